//! Headers that name the ends in more words, and the row numbers of R's and pandas's data frames.

use super::Row;
use super::header::{self, Layout};
use super::sample::{counts_from, is_indexed, is_wordy, loops, overlap, values};
use crate::column_names::{self, key};
use crate::text::number;

/// Corrects the layout where the first rows show it to be wrong.
pub(super) fn refine(layout: &mut Layout, sample: &[Row], header: Option<bool>) {
    if header != Some(false) && !layout.certain && layout.shift == 0 {
        find_header(layout, sample);
    }
    let (names, body) = (layout.header_row(sample), layout.body(sample));
    if names.is_some_and(|names| layout.shift == 0 && has_row_names(names, body, layout.ends)) {
        layout.shift_right();
    } else if !layout.certain
        && layout.ends == [0, 1]
        && (names.is_some_and(|names| names_row_numbers(names, body)) || is_plainly_numbered(body))
    {
        (layout.ends, layout.weight) = ([1, 2], Some(3));
    }
}

fn find_header(layout: &mut Layout, sample: &[Row]) {
    for (index, row) in sample.iter().enumerate().take(layout.titles + 1) {
        let below = &sample[index + 1..];
        let is_known =
            layout.header && index == layout.titles && column_names::ends(&row.cells).is_some();
        let missing = header::usual_width(below).wrapping_sub(row.cells.len());
        if below.is_empty()
            && row.cells.len() > 2
            && column_names::ends_in_more_words(&row.cells).is_some_and(|(ends, _)| ends != [0, 1])
        {
            (layout.titles, layout.header, layout.guessed) = (index, true, false);
        }
        if below.is_empty() || is_known || missing > 1 || row.cells.len() < 2 {
            continue;
        }
        let is_last = index + 1 >= layout.titles;
        let is_wordy = row.cells.iter().all(|cell| number(cell).is_none());
        if let Some((ends, numbered)) = named_ends(row, below, missing) {
            (layout.ends, layout.certain) = (ends, !numbered);
        } else if is_last
            && is_wordy
            && (names_row_numbers(row, below) || heads_row_names(row, below))
        {
            layout.ends = [0, 1];
        } else {
            continue;
        }
        (layout.titles, layout.header, layout.guessed) = (index, true, false);
        return;
    }
}

/// `v1 v2` names the ends only if no node below is named like that.
fn named_ends(row: &Row, below: &[Row], shift: usize) -> Option<([usize; 2], bool)> {
    let (ends, numbered) = column_names::ends_in_more_words(&row.cells)?;
    let stem = |name: &str| {
        name.trim_end_matches(|c: char| !c.is_alphabetic())
            .to_owned()
    };
    let is_alike = |cell: &str| {
        ends.iter().any(|&end| row.cell(end) == cell)
            || (numbered && stem(cell) == stem(row.cell(ends[0])))
    };
    let mut cells = below
        .iter()
        .flat_map(|row| ends.map(|end| [row.cell(end), row.cell(end + shift)]));
    (!cells.any(|cells| cells.into_iter().any(is_alike))).then_some((ends, numbered))
}

/// As `Unnamed: 0` or `edge_id` above numbers that grow. `x,y,z` and `n,m,weight` are no such case.
fn names_row_numbers(names: &Row, body: &[Row]) -> bool {
    names.cells.len() >= 3
        && column_names::is_row_number(names.cell(0))
        && is_indexed(body)
        && key(names.cell(1)) != "y"
        && key(names.cell(2)) != "weight"
}

/// Numbers that grow, before two columns of words that name the same things.
fn is_plainly_numbered(body: &[Row]) -> bool {
    is_indexed(body)
        && is_wordy(body, 1)
        && is_wordy(body, 2)
        && overlap(body, [1, 2])
        && loops(body, [1, 2]) == 0
}

/// Whether a row of words, which might be a title, is a header above R's row names.
fn heads_row_names(row: &Row, below: &[Row]) -> bool {
    let may_be_title = !row.is_quoted(0) && overlap(below, [0, 1]) && loops(below, [0, 1]) == 0;
    is_indexed(below) && !may_be_title && has_row_names(row, below, [0, 1])
}

/// R writes the rows' names under no column name. A header that has merely left out the weights
/// is as short, but has no column that counts the rows, unless the graph is a path.
fn has_row_names(names: &Row, body: &[Row], ends: [usize; 2]) -> bool {
    let body = &body
        .iter()
        .filter(|row| row.filled() > 1)
        .cloned()
        .collect::<Vec<_>>()[..];
    let shifted = ends.map(|column| column + 1);
    let width = names.cells.len() + 1;
    let is_short =
        body.iter().all(|row| row.cells.len() <= width) && header::usual_width(body) == width;
    let alike = |[a, b]: [usize; 2]| is_wordy(body, a) == is_wordy(body, b);
    let but_last = &body[..body.len().saturating_sub(1).max(1).min(body.len())];
    let is_path = counts_from(but_last, 1, 2) && loops(body, ends) == 0;
    is_short
        && values(body, 0).len() == body.len()
        && alike(shifted)
        && ((counts_from(body, 0, 1) && !is_path)
            || (is_indexed(body) && !alike(ends))
            || loops(body, shifted) < loops(body, ends)
            || (!overlap(body, ends)
                && overlap(body, shifted)
                && (is_indexed(body) || body[0].is_quoted(0))))
}
