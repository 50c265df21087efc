//! Which two columns of a table hold the ends, where its first row does not plainly say.

use std::collections::HashSet;

use tokbin::Error;

use super::header::{self, Layout};
use super::sample::{loops, overlap};
use super::{Row, Rows, frames};
use crate::draft::Draft;
use crate::text::{counted, is_missing, number};
use crate::{ReadOptions, Table};

const SHOWN_ROWS: usize = 5;
const SHOWN_COLUMNS: usize = 50;

/// Settles the layout, and notes the top of the table in the draft.
pub(super) fn layout(
    rows: Rows,
    sample: &[Row],
    options: &ReadOptions,
    draft: &mut Draft,
) -> Result<Layout, Error> {
    let spaced = !rows.is_delimited();
    let mut layout = header::layout(sample, options.header, spaced);
    let mut refined = header::layout(sample, options.header, spaced);
    frames::refine(&mut refined, sample, options.header);
    if options.is_wary() || options.columns.is_some() {
        layout = refined;
    } else if refined.ends != layout.ends {
        let ([a, b], [c, d]) = (layout.ends.map(|it| it + 1), refined.ends.map(|it| it + 1));
        draft.notices.push(format!(
            "Took the ends from columns {a} and {b}, though they seem to be in {c} and {d}. For \
             those, set the columns (--columns) to {c},{d}."
        ));
    }
    let chosen = options
        .columns
        .as_ref()
        .map(|it| choose(it, sample, options.header, &mut layout));
    if options.is_wary() {
        if options.header.is_none() && layout.guessed && starts_with_counts(rows, &layout) {
            layout.header = true;
        }
        tell_shift(layout.body(sample), &layout, draft);
        layout.missing = has_missing_ends(layout.body(sample), layout.ends);
    }
    layout.complete(sample);
    draft.table = Some(top(sample, &layout));
    chosen.transpose()?;
    Ok(layout)
}

/// Points out row names that could as well be ends, under a header that leaves out the weights.
fn tell_shift(body: &[Row], layout: &Layout, draft: &mut Draft) {
    let is_bare = body.first().is_some_and(|row| !row.is_quoted(0));
    if layout.shift > 0
        && layout.ends == [1, 2]
        && is_bare
        && overlap(body, [0, 1])
        && loops(body, [0, 1]) == 0
    {
        let notice = "Took the first column for row numbers, since the header is one name short. \
                      If it is an end, set the columns (--columns) to 1,2.";
        draft.notices.push(notice.into());
        draft.offer("columns 1 and 2", "columns", "1,2");
    }
}

fn top(sample: &[Row], layout: &Layout) -> Table {
    let body = &layout.body(sample)[..layout.body(sample).len().min(SHOWN_ROWS)];
    let header = layout.header_row(sample).filter(|_| !layout.guessed);
    let named = header.map_or(0, |row| row.cells.len() + layout.shift);
    let widest = body.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let columns = 0..widest.max(named).min(SHOWN_COLUMNS);
    let shown = |cell: &str| cell.chars().take(100).collect::<String>();
    let name = |column: usize| Some(shown(header?.cell(column.checked_sub(layout.shift)?)));
    let cells = |row: &Row| columns.clone().map(|it| shown(row.cell(it))).collect();
    Table {
        columns: columns
            .clone()
            .map(|it| name(it).unwrap_or_default())
            .collect(),
        rows: body.iter().map(cells).collect(),
        ends: layout.ends,
    }
}

/// Takes the columns that the user has named or numbered.
fn choose(
    wanted: &[String; 2],
    sample: &[Row],
    header: Option<bool>,
    layout: &mut Layout,
) -> Result<(), Error> {
    let width = sample.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let mut column = |wanted: &String| -> Result<usize, Error> {
        if let Some(number) = wanted
            .parse()
            .ok()
            .filter(|it: &usize| (1..=width).contains(it))
        {
            return Ok(number - 1);
        }
        let names = sample.get(layout.titles).filter(|_| header != Some(false));
        let named = names.and_then(|row| {
            row.cells
                .iter()
                .position(|it| it.eq_ignore_ascii_case(wanted))
        });
        let column = named.ok_or_else(|| {
            Error::new(format!(
                "the table has {} and none named {}; set the columns (--columns) to two of its \
                 header's names, or to numbers from 1",
                counted(width, "column"),
                Error::quote(wanted)
            ))
        })?;
        (layout.header, layout.guessed) = (true, false);
        Ok(column + layout.shift)
    };
    let ends = [column(&wanted[0])?, column(&wanted[1])?];
    if ends[0] == ends[1] {
        return Err(Error::new(
            "the two columns (--columns) are one; choose two different ones",
        ));
    }
    (layout.ends, layout.certain) = (ends, true);
    Ok(())
}

/// Whether a first row such as `4 3` counts the nodes and the edges of the rows below it.
fn starts_with_counts(mut rows: Rows, layout: &Layout) -> bool {
    let mut row = Row::default();
    let is_read = (0..=layout.titles).all(|_| rows.read(&mut row) == Ok(true));
    let counts: Option<Vec<usize>> = row.cells.iter().map(|cell| cell.parse().ok()).collect();
    let (nodes, edges) = match counts.as_deref() {
        Some(&[nodes, edges]) if is_read => (nodes, edges),
        Some(&[nodes, again, edges]) if is_read && nodes == again => (nodes, edges),
        _ => return false,
    };
    let (first, mut names, mut found) = (row.clone(), HashSet::new(), 0);
    let mut is_odd = false;
    while found <= edges && rows.read(&mut row) == Ok(true) {
        let ends = [0, 1].map(|end| row.cell(end).to_owned());
        if found == 0 {
            is_odd = row.cells.len() != first.cells.len() || first.cell(0) == first.cell(1);
            // A ring written backwards starts `4 3`, `3 2`.
            if !is_odd && ends[0] == first.cell(1) && ends[1].parse() == Ok(edges.wrapping_sub(1)) {
                return false;
            }
        }
        names.extend(ends);
        found += 1;
    }
    let in_range = || {
        names
            .iter()
            .all(|name| name.parse().is_ok_and(|it: usize| it <= nodes))
    };
    found == edges && found > 1 && (names.len() == nodes || (is_odd && in_range()))
}

/// `NA` is a name only among other codes in capitals, or where it stands at both ends of edges.
fn has_missing_ends(body: &[Row], ends: [usize; 2]) -> bool {
    let cells = || {
        body.iter()
            .flat_map(|row| ends.map(|it| (row.cell(it), row.is_quoted(it))))
    };
    let others = || cells().filter(|(cell, _)| !cell.is_empty() && !is_missing(cell));
    let is_code = |cell: &str| cell.len() == 2 && cell.bytes().all(|it| it.is_ascii_uppercase());
    let stands = |[here, there]: [usize; 2]| {
        body.iter()
            .any(|row| is_missing(row.cell(here)) && !is_missing(row.cell(there)))
    };
    others().all(|(cell, quoted)| quoted || number(cell).is_some())
        || !(others().all(|(cell, _)| is_code(cell))
            || (stands(ends) && stands([ends[1], ends[0]])))
}
