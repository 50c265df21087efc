//! Reads the rows of an edge list.

use std::borrow::Cow;

use tokbin::Error;

use super::doubts::Seen;
use super::header::Layout;
use super::{Row, Rows};
use crate::draft::Draft;
use crate::text::{is_brief, is_missing, number, on_line, tidy, whole_number};

const NO_ENDS: &str = "the row names neither end of an edge; fill them in, or remove the row";
const NO_EDGES: &str = "found no edges; give two names a line, such as “a,b” or “a b”, or set the \
    format (--format) if this is not an edge list";

/// A node's name, the same however a spreadsheet or a web page has dressed it.
fn name(cell: &str, whole: bool) -> Cow<'_, str> {
    if whole
        && cell.contains(['.', '+'])
        && let Some(number) = whole_number(cell)
    {
        number.to_string().into()
    } else if cell.contains(|c: char| c != ' ' && (c.is_whitespace() || c.is_control())) {
        tidy(cell).into()
    } else {
        cell.trim().into()
    }
}

/// Tallies an edge's weight and direction, and counts its other columns.
fn count_extras(row: &Row, layout: &Layout, draft: &mut Draft) -> usize {
    let cell = |column: Option<usize>| column.map_or("", |column| row.cell(column));
    let weight = cell(layout.weight);
    let weighted = number(weight).is_some() || weight.contains("'weight'");
    draft.weighted += usize::from(weighted);
    draft.directed += usize::from(cell(layout.kind).eq_ignore_ascii_case("directed"));
    let told = weighted || weight == "{}";
    row.filled().saturating_sub(2 + usize::from(told))
}

/// Points out a first row that was read as an edge but looks like something else.
fn question_first_row(first: &Row, recurs: bool, draft: &mut Draft) {
    let (nodes, others) = (draft.node_count(), draft.edge_count() - 1);
    let claims = |column, count: usize| first.cell(column).parse() == Ok(count);
    // In a file that is cut short, the second count is no other row's name, and too large.
    let is_cut = first
        .cell(1)
        .parse()
        .is_ok_and(|edges: usize| edges > others.max(nodes))
        && !draft.edges[1..].iter().any(|&(a, b)| a == 1 || b == 1);
    let counts = others > 2
        && (claims(1, others) || is_cut)
        && (0..3).any(|extra| claims(0, nodes - extra.min(nodes)));
    let doubt = match (counts, recurs) {
        (true, _) => "it could count the nodes and the edges",
        (_, false) if others > 0 => "no other row has either of its names",
        _ => return,
    };
    draft.notices.push(format!(
        "Read line {} as an edge, though {doubt}. If it is a header, set the header (--header) \
         to yes.",
        first.line
    ));
    draft.offer(&format!("line {} as a header", first.line), "header", true);
}

/// If `wary`, notes what speaks against the rows being edges.
pub(super) fn read(
    mut rows: Rows,
    layout: &Layout,
    wary: bool,
    draft: &mut Draft,
) -> Result<Seen, Error> {
    let (mut row, mut header) = (Row::default(), Row::default());
    for _ in 0..layout.titles {
        rows.read(&mut row)?;
    }
    draft.tell("Skipped", layout.titles, "line", " of title");
    if layout.header && rows.read(&mut header)? {
        let (line, mut notice) = (header.line, String::new());
        if number(header.cell(0)).is_some() && layout.guessed {
            notice += ", since it could count the nodes and the edges. If it is an edge, set the \
                       header (--header) to no";
            draft.offer(&format!("line {line} as an edge"), "header", false);
        }
        draft
            .notices
            .push(format!("Read line {line} as a header{notice}."));
        rows.hashtags = true;
    }
    let (mut alone, mut first_alone, mut headers, mut extras) = (0, 0, 0, 0);
    let (mut first, mut first_recurs, mut missing) = (None, false, 0);
    // A row that equals a header such as `0,1` or `a,b` is an edge.
    let may_repeat = !wary || !header.cells.iter().all(|cell| is_brief(cell));
    let mut seen = Seen::new(!rows.is_delimited());
    while rows.read(&mut row)? {
        if row.cells == header.cells && may_repeat {
            headers += 1;
            continue;
        }
        if wary {
            seen.note(&row, &header, layout);
        }
        let is_absent =
            |column| layout.missing && !row.is_quoted(column) && is_missing(row.cell(column));
        let absent = layout
            .ends
            .into_iter()
            .filter(|&column| is_absent(column))
            .count();
        let [a, b] = layout.ends.map(|column| match is_absent(column) {
            true => "".into(),
            false => name(row.cell(column), layout.whole),
        });
        missing += absent;
        match [&*a, &*b] {
            ["", ""] if absent > 0 => {}
            ["", ""] => return Err(on_line(row.line, NO_ENDS)),
            ["", name] | [name, ""] => {
                draft.node(name)?;
                first_alone = if alone == 0 { row.line } else { first_alone };
                alone += 1;
            }
            [a, b] => {
                let (a, b) = (draft.node(a)?, draft.node(b)?);
                draft.edge(a, b)?;
                first_recurs |= first.is_some() && a.min(b) < 2;
                first.get_or_insert_with(|| row.clone());
                extras = extras.max(count_extras(&row, layout, draft));
            }
        }
    }
    if missing > 0 {
        let (format, after) = (draft.format, " such as NA or None as missing");
        let after = format!("{after}. If they are names, set the format (--format) to {format}");
        draft.tell("Took", missing, "end", &after);
        draft.offer("NA and None as names", "format", format);
    }
    match first {
        Some(first) if layout.guessed && !layout.header => {
            question_first_row(&first, first_recurs, draft)
        }
        None if alone > 0 => return Err(Error::new(NO_EDGES)),
        _ => {}
    }
    let after = format!(" with one name as a node alone, first on line {first_alone}");
    draft.tell("Read", alone, "row", &after);
    draft.tell("Skipped", rows.comments, "comment line", "");
    draft.tell("Skipped", headers, "repeated header", "");
    draft.tell("Ignored", extras, "extra column", "");
    Ok(seen)
}
