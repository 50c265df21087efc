//! Writes GraphML.

use std::fmt::{Result, Write};

use quick_xml::escape::escape;

use super::{Export, printable};
use crate::details::{EXACT_NAME, ROOT};

const KEYS: [(&str, &str); 7] = [
    ("label", "string"),
    (EXACT_NAME, "string"),
    ("state", "string"),
    ("parent", "string"),
    (ROOT, "boolean"),
    ("x", "double"),
    ("y", "double"),
];

/// The schema wants a name token. Validators follow XML's older list of letters, so only the
/// ranges that both lists hold whole are taken.
pub(super) fn is_id(name: &str) -> bool {
    let allowed = |c: char| {
        matches!(c, '0'..='9' | 'A'..='Z' | 'a'..='z' | '.' | '-' | '_' | ':')
            || matches!(c, 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ı' | 'Α'..='Ρ' | 'Σ'..='ώ' | 'А'..='я')
            || matches!(c, 'ぁ'..='ゔ' | 'ァ'..='ヺ' | '一'..='龥' | '가'..='힣')
    };
    !name.is_empty() && name.chars().all(allowed)
}

pub(super) fn write(out: &mut String, export: &Export) -> Result {
    let ids = &export.ids;
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(
        out,
        r#"<graphml xmlns="http://graphml.graphdrawing.org/xmlns">"#
    )?;
    for (key, kind) in KEYS {
        writeln!(
            out,
            r#"  <key id="{key}" for="node" attr.name="{key}" attr.type="{kind}"/>"#
        )?;
    }
    writeln!(out, r#"  <graph id="tokbin" edgedefault="undirected">"#)?;
    for (node, id) in ids.iter().enumerate() {
        let position = export.graph.position(node);
        let values = [
            export.label(node),
            export.exact_name(node),
            Some(printable(&export.notes.states[node])),
            export.parent(node).map(str::to_owned),
            (Some(node) == export.notes.root).then(|| "true".into()),
            position.map(|[x, _]| x.to_string()),
            position.map(|[_, y]| y.to_string()),
        ];
        write!(out, r#"    <node id="{id}">"#)?;
        for ((key, _), value) in KEYS.iter().zip(values) {
            if let Some(value) = value {
                write!(out, r#"<data key="{key}">{}</data>"#, escape(value))?;
            }
        }
        writeln!(out, "</node>")?;
    }
    for (a, b) in export.graph.edges() {
        writeln!(
            out,
            r#"    <edge source="{}" target="{}"/>"#,
            ids[a], ids[b]
        )?;
    }
    writeln!(out, "  </graph>\n</graphml>")
}
