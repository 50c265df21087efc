//! Writes DOT.

use std::fmt::{Result, Write};

use super::{Export, is_printable, printable};
use crate::details::{EXACT_NAME, ROOT};

/// Graphviz draws an id as a label, in which `\` and `&` start escapes, and keeps ids that start
/// with `%` for itself.
pub(super) fn is_id(name: &str) -> bool {
    is_printable(name) && !name.contains(['\\', '&']) && !name.starts_with('%')
}

fn quoted(text: &str) -> String {
    let text = text.replace('\\', "\\\\").replace('"', "\\\"");
    format!("\"{}\"", text.replace('&', "&amp;"))
}

pub(super) fn write(out: &mut String, export: &Export) -> Result {
    let ids: Vec<String> = export.ids.iter().map(|id| quoted(id)).collect();
    writeln!(out, "graph tokbin {{")?;
    for (node, id) in ids.iter().enumerate() {
        let state = quoted(&printable(&export.notes.states[node]));
        write!(out, "  {id} [state={state}")?;
        if let Some(parent) = export.parent(node) {
            write!(out, ", parent={}", quoted(parent))?;
        }
        if let Some(label) = export.label(node) {
            // A bar would make it look like the fields of a record.
            write!(out, ", label={}", quoted(&label).replace('|', "&#124;"))?;
        }
        if let Some(name) = export.exact_name(node) {
            write!(out, ", {EXACT_NAME}=\"{name}\"")?;
        }
        if let Some([x, y]) = export.graph.position(node) {
            write!(out, ", pos=\"{x},{}\"", 0.0 - y)?;
        }
        if Some(node) == export.notes.root {
            write!(out, ", {ROOT}=true, peripheries=2")?;
        }
        writeln!(out, "];")?;
    }
    for (a, b) in export.graph.edges() {
        let style = match export.is_tree_edge(a, b) {
            true => " [penwidth=3]",
            false => "",
        };
        writeln!(out, "  {} -- {}{style};", ids[a], ids[b])?;
    }
    writeln!(out, "}}")
}
