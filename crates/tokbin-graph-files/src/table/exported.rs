//! Our own edge lists and CSV, which also carry node order, exact names and the root.

use serde_json::{Map, Value};
use tokbin::Error;

use super::{Row, Rows, Separator};
use crate::Format;
use crate::details::Attribute;
use crate::draft::Draft;
use crate::text::{number, on_line, percent_decode};

pub(crate) const EDGE_LIST_TITLE: &str = "# tokbin edge list";
/// Starts a comment that describes one node, as a JSON object.
pub(crate) const NODE_COMMENT: &str = "# node ";
pub(crate) const CSV_HEADER: &str = "source,target,source_state,target_state,source_parent,\
    target_parent,source_order,target_order,source_is_root,target_is_root";
const ORDER: usize = 6;
const IS_ROOT: usize = 8;

pub(crate) fn is_export(text: &str) -> bool {
    let text = text.trim_start();
    text.starts_with(EDGE_LIST_TITLE) || text.starts_with(CSV_HEADER)
}

pub(super) fn read_edge_list(text: &str) -> Result<Draft, Error> {
    let mut draft = Draft::new(Format::EdgeList);
    for (line, content) in (1..).zip(text.lines()) {
        let Some(object) = content.trim_start().strip_prefix(NODE_COMMENT) else {
            continue;
        };
        let fields: Map<String, Value> = serde_json::from_str(object).unwrap_or_default();
        let Some(id) = fields.get("id").and_then(Value::as_str) else {
            return Err(on_line(line, "the node's comment is damaged; remove it"));
        };
        let node = draft.node(id)?;
        for (key, value) in &fields {
            if let Some(attribute) = Attribute::from_key(key) {
                let text = value.as_str().map_or(value.to_string(), str::to_owned);
                draft.details(node).set(attribute, &text);
            }
        }
    }
    let (mut rows, mut row) = (Rows::new(text, Separator::Spaces), Row::default());
    while rows.read(&mut row)? {
        let [a, b] = &row.cells[..] else {
            return Err(on_line(row.line, "expected two names; write “a b”"));
        };
        draft.join(a, b)?;
    }
    Ok(draft)
}

pub(super) fn is_csv(sample: &[Row]) -> bool {
    sample
        .first()
        .is_some_and(|row| row.cells.join(",") == CSV_HEADER)
}

/// Undoes the apostrophe that keeps a spreadsheet from running a name as a formula.
fn unguard(cell: &str) -> String {
    match cell.strip_prefix("'%") {
        Some(encoded) => percent_decode(encoded),
        None => cell.strip_prefix('\'').unwrap_or(cell).to_owned(),
    }
}

pub(super) fn read_csv(mut rows: Rows) -> Result<Draft, Error> {
    let (mut row, mut found, mut orders) = (Row::default(), Draft::default(), Vec::new());
    rows.read(&mut row)?;
    while rows.read(&mut row)? {
        let mut ends = Vec::new();
        for end in (0..2).filter(|&end| !row.cell(end).is_empty()) {
            let node = found.node(&unguard(row.cell(end)))?;
            if node == orders.len() {
                // Rows that someone has added since come last.
                let order = number(row.cell(ORDER + end)).map_or(u64::MAX, |order| order as u64);
                orders.push((order, node, row.cell(IS_ROOT + end) == "1"));
            }
            ends.push(node);
        }
        if let [a, b] = ends[..] {
            found.edge(a, b)?;
        }
    }
    orders.sort_unstable();
    let (mut draft, mut renumbered) = (Draft::new(Format::Csv), vec![0; orders.len()]);
    for (_, old, is_root) in orders {
        renumbered[old] = draft.node(&found.id(old))?;
        if is_root {
            draft.details(renumbered[old]).root = true;
        }
    }
    let mut edges = found.edges.iter().map(|&(a, b)| (a as usize, b as usize));
    edges.try_for_each(|(a, b)| draft.edge(renumbered[a], renumbered[b]))?;
    Ok(draft)
}
