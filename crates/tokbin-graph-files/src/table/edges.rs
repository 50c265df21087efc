//! Reads the rows of an edge list.

use std::borrow::Cow;

use tokbin::Error;

use super::doubts::Seen;
use super::header::Layout;
use super::{Row, Rows};
use crate::Format;
use crate::column_names::key;
use crate::draft::Draft;
use crate::survey::Choice;
use crate::text::{MISSING, among, is_brief, is_missing, number, on_line, tidy, whole_number};

const NO_ENDS: &str = "the row names neither end of an edge; fill them in, or remove the row";
const NO_EDGES: &str = "found no edges; give two names a line, such as “a,b” or “a b”, or set the \
    format (--format) if this is not an edge list";
const WEIGHTS: &str = "weight value cost length distance w";

/// An end's name, the same however a spreadsheet or a web page has dressed it. `None` if missing.
fn name<'r>(row: &'r Row, column: usize, layout: &Layout) -> Option<Cow<'r, str>> {
    let cell = row.cell(column);
    let is_odd = |c: char| c != ' ' && (c.is_whitespace() || c.is_control());
    Some(match () {
        _ if cell.bytes().all(|it| it.is_ascii_digit()) => cell.into(),
        _ if layout.missing && !row.is_quoted(column) && is_missing(cell) => return None,
        _ if layout.whole && cell.contains(['.', '+']) => {
            whole_number(cell).map_or(cell.into(), |it| it.to_string().into())
        }
        _ if cell.contains(is_odd) => tidy(cell).into(),
        _ => cell.trim().into(),
    })
}

/// Whether a first row such as `4 3` counts the nodes and the edges of the rows below it.
pub(super) fn are_counted(body: &[Row], draft: &Draft) -> bool {
    let [first, second, ..] = body else {
        return false;
    };
    let counts: Vec<usize> = first.cells.iter().map_while(|it| it.parse().ok()).collect();
    let (Some(&nodes), Some(&edges)) = (counts.first(), counts.last()) else {
        return false;
    };
    let is_square = counts.len() == 2 || counts == [nodes, nodes, edges];
    if !is_square
        || counts.len() < first.cells.len()
        || edges < 2
        || edges + 1 != draft.edge_count()
    {
        return false;
    }
    let mut is_end = vec![false; draft.node_count()];
    let ends = draft.edges[1..].iter().flat_map(|&(a, b)| [a, b]);
    ends.for_each(|end| is_end[end as usize] = true);
    let mut names = draft.ids().zip(is_end).filter(|it| it.1).map(|it| it.0);
    if second.cells.len() != counts.len() || counts[0] == counts[1] {
        return names.clone().count() == nodes
            || names.all(|name| name.parse().is_ok_and(|it: usize| it <= nodes));
    }
    // A ring written backwards starts `4 3`, `3 2`.
    let is_ring = second.cell(0) == first.cell(1) && second.cell(1).parse() == Ok(edges - 1);
    !is_ring && names.count() == nodes
}

/// Points out a first row that was read as an edge but looks like something else.
fn question_first_row(first: &Row, draft: &mut Draft) {
    let (nodes, others) = (draft.node_count(), &draft.edges[1..]);
    let recurs = |node: u32| others.iter().any(|&(a, b)| a == node || b == node);
    let claim = |column| first.cell(column).parse::<usize>().ok();
    // In a file that is cut short, the second count is no other row's name, and too large.
    let is_cut = || claim(1) > Some(others.len().max(nodes)) && !recurs(1);
    let counts = others.len() > 2
        && (nodes.saturating_sub(2)..=nodes).any(|it| claim(0) == Some(it))
        && (claim(1) == Some(others.len()) || is_cut());
    let doubt = match () {
        _ if counts => "it could count the nodes and the edges",
        _ if others.is_empty() || recurs(0) || recurs(1) => return,
        _ => "no other row has either of its names",
    };
    let (line, how) = (first.line, "set the header (--header) to yes");
    let notice = format!("Read line {line} as an edge, though {doubt}. If it is a header, {how}.");
    draft.notices.push(notice);
    draft.choices.push(Choice::new(
        &format!("line {line} as a header"),
        "header",
        true,
    ));
}

/// Also gives what speaks against the rows being edges.
pub(super) fn read(mut rows: Rows, layout: &Layout) -> Result<(Draft, Seen), Error> {
    let format = if rows.is_delimited() {
        Format::Csv
    } else {
        Format::EdgeList
    };
    let (mut draft, mut seen) = (Draft::new(format), Seen::default());
    let (mut row, mut header) = (Row::default(), Row::default());
    for _ in 0..layout.titles {
        rows.read(&mut row)?;
    }
    draft.tell("Skipped", layout.titles, "line", " of title");
    if layout.header && rows.read(&mut header)? {
        let (line, mut why) = (header.line, "");
        if layout.guessed {
            why = ", since it could count the nodes and the edges. If it is an edge, set the header \
                   (--header) to no";
            draft.choices.push(Choice::new(
                &format!("line {line} as an edge"),
                "header",
                false,
            ));
        }
        draft
            .notices
            .push(format!("Read line {line} as a header{why}."));
        rows.hashtags = true;
    }
    let named = |names| layout.names.iter().position(|it| among(names, &key(it)));
    let weight = if header.cells.is_empty() || layout.guessed {
        Some(layout.ends[1] + 1)
    } else {
        named(WEIGHTS)
    };
    let (weight, kind) = (weight.filter(|it| !layout.ends.contains(it)), named("type"));
    let [left, right] = layout.ends;
    // A row that equals a header such as `0,1` or `a,b` is an edge.
    let may_repeat = !header.cells.iter().all(|cell| is_brief(cell));
    let (mut alone, mut first_alone, mut headers, mut extras, mut first) = (0, None, 0, 0, None);
    let mut empty = 0;
    while rows.read(&mut row)? {
        if may_repeat && row.cells == header.cells {
            headers += 1;
            continue;
        }
        seen.note(&row, layout, format);
        let (a, b) = (name(&row, left, layout), name(&row, right, layout));
        let missing = usize::from(a.is_none()) + usize::from(b.is_none());
        draft.missing += missing;
        match [a.as_deref().unwrap_or(""), b.as_deref().unwrap_or("")] {
            ["", ""] if missing > 0 => {}
            // Units may stand below a header, and columns of the user's choice may have gaps.
            ["", ""] if layout.chosen || (layout.header && first.is_none()) => empty += 1,
            ["", ""] => return Err(on_line(row.line, NO_ENDS)),
            ["", name] | [name, ""] => {
                draft.node(name)?;
                first_alone.get_or_insert(row.line);
                alone += 1;
            }
            [a, b] => {
                draft.join(a, b)?;
                first.get_or_insert_with(|| row.clone());
                if row.cells.len() > 2 {
                    let [weight, kind] = [weight, kind].map(|it| it.map_or("", |it| row.cell(it)));
                    let weighted = number(weight).is_some() || weight.contains("'weight'");
                    draft.weighted += usize::from(weighted);
                    draft.directed += usize::from(kind.eq_ignore_ascii_case("directed"));
                    let told = 2 + usize::from(weighted || weight == "{}");
                    extras = extras.max(row.filled().saturating_sub(told));
                }
            }
        }
    }
    if draft.missing > 0 {
        let choice = Choice::format("NA and None as names", format);
        let (count, how) = (std::mem::take(&mut draft.missing), choice.how());
        draft.tell(
            "Took",
            count,
            "end",
            &format!("{MISSING}. If they are names, {how}"),
        );
        draft.choices.push(choice);
    }
    match first {
        Some(first) if layout.guessed && !layout.header => question_first_row(&first, &mut draft),
        None if alone > 0 => return Err(Error::new(NO_EDGES)),
        _ => {}
    }
    let line = first_alone.unwrap_or(0);
    draft.tell(
        "Read",
        alone,
        "row",
        &format!(" with one name as a node alone, first on line {line}"),
    );
    draft.tell("Skipped", empty, "row", " with neither end");
    draft.tell("Skipped", rows.comments, "comment line", "");
    draft.tell("Skipped", headers, "repeated header", "");
    draft.tell("Ignored", extras, "extra column", "");
    Ok((draft, seen))
}
