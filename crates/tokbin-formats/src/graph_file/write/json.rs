//! Writes node-link JSON.

use std::fmt::{Result, Write};

use serde_json::Value;

use super::Export;
use crate::graph_file::draft::{EXACT_NAME, ROOT};

/// A JSON string that can also stand inside a web page's `<script>`.
fn quoted(text: &str) -> String {
    let json = Value::from(text).to_string();
    json.replace('<', "\\u003c").replace('\u{feff}', "\\ufeff")
}

/// One node as an object, on one line.
pub(super) fn node(out: &mut String, export: &Export, node: usize) -> Result {
    let (id, state) = (&export.ids[node], &export.notes.states[node]);
    let parent = export.parent(node).map_or("null".into(), quoted);
    write!(
        out,
        r#"{{"id": {}, "state": {}, "parent": {parent}"#,
        quoted(id),
        quoted(state)
    )?;
    if let Some(label) = export.label(node) {
        write!(out, r#", "label": {}"#, quoted(&label))?;
    }
    if let Some(name) = export.exact_name(node) {
        write!(out, r#", "{EXACT_NAME}": "{name}""#)?;
    }
    if let Some([x, y]) = export.graph.position(node) {
        write!(out, r#", "x": {x:?}, "y": {y:?}"#)?;
    }
    if node == export.notes.root {
        write!(out, r#", "{ROOT}": true"#)?;
    }
    write!(out, "}}")
}

pub(super) fn write(out: &mut String, export: &Export) -> Result {
    let comma = |index: usize| if index == 0 { "" } else { "," };
    write!(
        out,
        r#"{{"directed": false, "multigraph": false, "graph": {{}},"#
    )?;
    write!(out, "\n \"nodes\": [")?;
    for index in 0..export.ids.len() {
        write!(out, "{}\n  ", comma(index))?;
        node(out, export, index)?;
    }
    write!(out, "],\n \"edges\": [")?;
    let ids: Vec<String> = export.ids.iter().map(|id| quoted(id)).collect();
    for (index, (a, b)) in export.graph.edges().enumerate() {
        write!(out, "{}\n  ", comma(index))?;
        write!(out, r#"{{"source": {}, "target": {}}}"#, ids[a], ids[b])?;
    }
    writeln!(out, "]}}")
}
