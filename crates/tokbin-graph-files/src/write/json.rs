//! Writes node-link JSON, with a line for each node and each edge.

use std::fmt::{Result, Write};

use tokbin::Error;

use super::Export;
use crate::details::{EXACT_NAME, ROOT};

/// A string that can stand inside a web page's `<script>`, and on a terminal.
fn string(text: &str) -> String {
    let mut safe = String::new();
    for c in serde_json::Value::from(text).to_string().chars() {
        match c == '<' || c == '\u{feff}' || Error::is_unprintable(c) {
            true => safe += &format!("\\u{:04x}", u32::from(c)),
            false => safe.push(c),
        }
    }
    safe
}

/// One node as an object, on one line.
pub(super) fn node(out: &mut String, export: &Export, node: usize) -> Result {
    let position = export.graph.position(node);
    let fields = [
        ("state", Some(string(&export.notes.states[node]))),
        (
            "parent",
            export.parent(node).map(string).or(Some("null".into())),
        ),
        ("label", export.label(node).map(|it| string(&it))),
        (EXACT_NAME, export.exact_name(node).map(|it| string(&it))),
        ("x", position.map(|[x, _]| format!("{x:?}"))),
        ("y", position.map(|[_, y]| format!("{y:?}"))),
        (
            ROOT,
            (Some(node) == export.notes.root).then(|| "true".into()),
        ),
    ];
    write!(out, r#"{{"id": {}"#, string(&export.ids[node]))?;
    for (key, value) in fields {
        value.map_or(Ok(()), |value| write!(out, r#", "{key}": {value}"#))?;
    }
    out.write_char('}')
}

pub(super) fn write(out: &mut String, export: &Export) -> Result {
    let joint = |index: usize| if index == 0 { "\n  " } else { ",\n  " };
    let ids: Vec<_> = export.ids.iter().map(|id| string(id)).collect();
    *out += "{\"directed\": false, \"multigraph\": false, \"graph\": {},\n \"nodes\": [";
    for index in 0..ids.len() {
        *out += joint(index);
        node(out, export, index)?;
    }
    *out += "],\n \"edges\": [";
    for (index, (a, b)) in export.graph.edges().enumerate() {
        let (joint, a, b) = (joint(index), &ids[a], &ids[b]);
        write!(out, r#"{joint}{{"source": {a}, "target": {b}}}"#)?;
    }
    out.write_str("]}\n")
}
