//! Reads the rows of an edge list.

use tokbin::Error;

use super::header::Layout;
use super::{Row, Rows};
use crate::graph_file::draft::Draft;
use crate::graph_file::text::{number, on_line};

/// `wary` refuses rows that may be names with spaces in them, rather than names and attributes.
pub(super) fn read(
    mut rows: Rows,
    layout: &Layout,
    wary: bool,
    draft: &mut Draft,
) -> Result<(), Error> {
    let (mut row, mut header) = (Row::default(), Row::default());
    for _ in 0..layout.titles {
        rows.read(&mut row)?;
    }
    draft.tell("Skipped", layout.titles, "line", " of title");
    if layout.header && rows.read(&mut header)? {
        let notice = format!("Read line {} as a header.", header.line);
        draft.notices.push(notice);
        rows.hashtags = true;
    }
    let (mut alone, mut headers, mut extra, mut widest) = (0, 0, 0, 0);
    let mut first: Option<Row> = None;
    let mut first_recurs = false;
    let (mut first_alone, mut wordy_line) = (None, None);
    let mut ragged = false;
    while rows.read(&mut row)? {
        if row.cells == header.cells {
            headers += 1;
            continue;
        }
        let [a, b] = layout.ends.map(|column| row.cell(column).trim());
        if a.is_empty() || b.is_empty() {
            match [a, b].into_iter().find(|name| !name.is_empty()) {
                Some(name) => draft.node(name)?,
                None => return Err(on_line(row.line, NO_ENDS)),
            };
            alone += 1;
            first_alone.get_or_insert(row.line);
            continue;
        }
        let (a, b) = (draft.node(a)?, draft.node(b)?);
        first_recurs |= first.is_some() && a.min(b) < 2;
        let width = first.get_or_insert_with(|| row.clone()).cells.len();
        draft.edge(a, b)?;

        let weight = layout.weight.map_or("", |column| row.cell(column));
        let weighted = number(weight).is_some() || weight.contains("'weight'");
        let kind = layout.kind.map_or("", |column| row.cell(column));
        draft.weighted += usize::from(weighted);
        draft.directed += usize::from(kind.eq_ignore_ascii_case("directed"));
        let others = row.filled() - 2 - usize::from(weighted && row.filled() > 2);
        if others > 0 && row.cell(2) != "{}" {
            extra += 1;
            widest = widest.max(others);
        }
        if wary && layout.ends == [0, 1] {
            ragged |= row.cells.len() != width;
            let third = row.cell(2);
            let worded = || number(row.cell(0)).is_none() || number(row.cell(1)).is_none();
            let is_word = !third.is_empty() && !third.starts_with('{') && number(third).is_none();
            if is_word && worded() && header.cells.len() != row.cells.len() {
                wordy_line = wordy_line.or(Some(row.line));
            }
        }
    }
    if let Some(line) = wordy_line.filter(|_| ragged || layout.header) {
        return Err(on_line(line, UNCLEAR_WORDS));
    }
    if draft.edge_count() == 0 && alone > 0 {
        return Err(Error::new(NO_EDGES));
    }
    if let Some(first) = first.filter(|_| layout.guessed && !first_recurs && draft.edge_count() > 1)
    {
        draft.notices.push(format!(
            "Read line {} as an edge, though no other row has either of its names. If it is a \
             header, set the header (--header) to yes.",
            first.line
        ));
    }
    draft.tell("Skipped", rows.comments, "comment line", "");
    draft.tell("Skipped", headers, "repeated header", "");
    if let Some(line) = first_alone {
        let after = format!(" with one name as a node alone, first on line {line}");
        draft.tell("Read", alone, "row", &after);
    }
    if extra > 0 {
        draft.tell("Ignored", widest, "extra column", "");
    }
    Ok(())
}

const NO_ENDS: &str = "the row names neither end of an edge; fill them in, or remove the row";
const NO_EDGES: &str = "found no edges; give two names a line, such as “a,b” or “a b”, or set the \
    format (--format) if this is not an edge list";
const UNCLEAR_WORDS: &str = "the row has more than two words, so its two names are unclear; put \
    commas between names or quotes around them, or set the format (--format) to edgelist to take \
    the first two words";
