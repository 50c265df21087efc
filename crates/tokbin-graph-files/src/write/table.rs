//! Writes edge lists and CSV.

use std::fmt::{Result, Write};

use tokbin::Error;

use super::{Export, json};
use crate::table::{CSV_HEADER, EDGE_LIST_TITLE, NODE_COMMENT};
use crate::text::percent_encode;

/// A word that other tools' edge-list readers take whole, and no spreadsheet runs.
pub(super) fn is_id(name: &str) -> bool {
    let plain = |c: char| c.is_alphanumeric() || "_-.".contains(c);
    name.parse::<i64>().is_ok_and(|number| number < 0)
        || (!name.is_empty() && !name.starts_with('-') && name.chars().all(plain))
}

pub(super) fn edge_list(out: &mut String, export: &Export) -> Result {
    writeln!(out, "{EDGE_LIST_TITLE}")?;
    for node in 0..export.ids.len() {
        out.push_str(NODE_COMMENT);
        json::node(out, export, node)?;
        out.push('\n');
    }
    let mut edges = export.graph.edges();
    edges.try_for_each(|(a, b)| writeln!(out, "{} {}", export.ids[a], export.ids[b]))
}

/// A cell that a spreadsheet shows as text, whichever separator it expects.
fn cell(text: &str) -> String {
    let is_sign = |c: char| "=+-@＝＋－＠".contains(c);
    // Where semicolons separate, a spreadsheet would start a cell after one, quotes or not.
    let mut after_semicolons = text.split(';').skip(1);
    let exposed =
        after_semicolons.any(|rest| rest.trim_start_matches([' ', '"']).starts_with(is_sign));
    if exposed
        || text.contains("\\\"")
        || text.contains(|c: char| Error::is_unprintable(c) || c == '\u{feff}')
    {
        return format!("'%{}", percent_encode(text));
    }
    let risky = |c: char| is_sign(c) || c == '\'' || c.is_whitespace();
    let guard = if text.is_empty() || text.starts_with(risky) {
        "'"
    } else {
        ""
    };
    match guard.is_empty() && text.chars().all(|c| c.is_alphanumeric() || c == '_') {
        true => text.to_owned(),
        false => format!("\"{guard}{}\"", text.replace('"', "\"\"")),
    }
}

pub(super) fn csv(out: &mut String, export: &Export) -> Result {
    let columns = |node: usize| {
        [
            cell(&export.ids[node]),
            cell(&export.notes.states[node]),
            export.parent(node).map(cell).unwrap_or_default(),
            node.to_string(),
            u8::from(Some(node) == export.notes.root).to_string(),
        ]
    };
    let nodes: Vec<[String; 5]> = (0..export.ids.len()).map(columns).collect();
    let nobody = <[String; 5]>::default();
    let edges = export.graph.edges().map(|(a, b)| (&nodes[a], &nodes[b]));
    let alone = (0..nodes.len()).filter(|&node| export.graph.neighbours(node).len() == 0);
    writeln!(out, "{CSV_HEADER}")?;
    for (source, target) in edges.chain(alone.map(|node| (&nodes[node], &nobody))) {
        for (a, b) in source.iter().zip(target) {
            write!(out, "{a},{b},")?;
        }
        out.pop();
        out.push('\n');
    }
    Ok(())
}
