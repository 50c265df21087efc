//! Adjacency matrices.

use std::collections::HashMap;
use std::ops::Range;

use tokbin::Error;

use super::shape::{self, Names, Shape, entry};
use super::{Row, Rows};
use crate::details::Attribute;
use crate::draft::Draft;
use crate::entries::Entries;
use crate::judge::Fit;
use crate::text::{counted, not_a_number, on_line, whole_number};
use crate::{Format, ReadOptions, unicode};

const NO_NUMBERS: &str = "found no row of numbers, which an adjacency matrix needs; choose another \
    format (--format)";
const SOMETHING_MORE: &str = "the table looks like an adjacency matrix with something more; leave \
    only the numbers, with any names in the first row and column, or set the format (--format) to \
    edgelist if each row is an edge";

/// Keeps the columns that hold the matrix, without empty ones to its left or notes to its right.
fn crop(row: &mut Row, frame: &Range<usize>) {
    row.cells.truncate(frame.end);
    if row.margin() >= frame.start {
        row.cells.drain(..frame.start);
    }
}

/// How many of the last columns hold nothing but words, if a matrix could stand before them.
fn count_notes(sample: &[Row], columns: Range<usize>) -> usize {
    let is_note = |&column: &usize| {
        let cells = sample.iter().map(|row| row.cell(column));
        let mut filled = cells.filter(|cell| !cell.is_empty());
        filled.clone().count() >= 2 && filled.all(|cell| entry(cell).is_none())
    };
    columns.skip(4).rev().take_while(is_note).count()
}

/// A name without its case and its Unicode normal form.
fn loosely(name: &str) -> String {
    unicode::composed(name).map_or_else(|| name.to_lowercase(), |it| it.to_lowercase())
}

/// Reads the table if it could be a matrix, and says how well it fits one.
pub(super) fn read(
    rows: Rows,
    sample: &[Row],
    options: &ReadOptions,
) -> Result<Option<(Draft, Fit)>, Error> {
    let forced = options.format == Some(Format::Matrix);
    if !forced && (options.format.is_some() || shape::is_small_frame(sample)) {
        return Ok(None);
    }
    let cropped = |frame: &Range<usize>| {
        let mut rows = sample.to_vec();
        rows.iter_mut().for_each(|row| crop(row, frame));
        rows
    };
    let margins = sample.iter().filter(|row| row.filled() >= 2);
    let margin = margins.map(Row::margin).min().unwrap_or(0);
    let width = sample.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let (notes, has_names) = (
        count_notes(sample, margin..width),
        options.header != Some(false),
    );
    let named = shape::named_both_ways(&cropped(&(margin..width - notes))).filter(|_| has_names);
    let notes = if named.is_some() { notes } else { 0 };
    let frame = margin..if notes > 0 { width - notes } else { usize::MAX };
    let sample = &cropped(&frame)[..];
    let named = named.or_else(|| shape::named_one_way(sample).filter(|_| has_names));
    let is_hinted = options.hint() == Some(Format::Matrix);
    let fit = |shape| {
        if forced {
            Some(Fit::Sure)
        } else {
            shape::fit(sample, shape, is_hinted)
        }
    };
    let likely =
        || shape::likely_shape(sample, options.header, forced).and_then(|it| Some((it, fit(it)?)));
    match named.map(|shape| (shape, Fit::Sure)).or_else(likely) {
        Some((shape, fit)) => {
            let mut draft = read_shape(rows, &frame, shape)?;
            draft.tell("Ignored", notes, "extra column", "");
            draft.is_guess = !forced && named.is_none() && draft.weighted > 0;
            Ok(Some((draft, fit)))
        }
        None if forced => Err(on_line(sample.first().map_or(1, |it| it.line), NO_NUMBERS)),
        None if shape::resembles_a_matrix(sample) => Err(Error::new(SOMETHING_MORE)),
        None => Ok(None),
    }
}

fn read_shape(mut rows: Rows, frame: &Range<usize>, shape: Shape) -> Result<Draft, Error> {
    let (mut draft, mut row, size) = (Draft::new(Format::Matrix), Row::default(), shape.size);
    for _ in 0..shape.titles + usize::from(shape.columns != Names::None) {
        rows.read(&mut row)?;
    }
    draft.tell("Skipped", shape.titles, "line", " of title");
    draft.numbered(size as u64, 0)?;
    crop(&mut row, frame);
    let kept = if shape.columns == Names::Counted {
        size
    } else {
        0
    };
    let names = row.cells.split_off(row.cells.len().saturating_sub(kept));
    let mut columns = HashMap::new();
    for (node, name) in names.iter().enumerate() {
        draft.details(node).set(Attribute::Label, name);
        columns.insert(name.to_string(), node);
        columns.entry(loosely(name)).or_insert(node);
    }
    let skip = usize::from(shape.rows != Names::None);
    let not_square = |line, found: &str| {
        let cause = format!("the matrix has {size} columns but {found}; make it square");
        Err(on_line(line, cause))
    };
    let (mut entries, mut node, mut last_line) = (Entries::default(), 0, row.line);
    while rows.read(&mut row)? {
        crop(&mut row, frame);
        // Only a row that has its name can be seen to leave its last cells empty.
        let (given, name) = (row.cells.len().saturating_sub(skip), row.cell(0));
        if node == size {
            return not_square(row.line, "more rows than that");
        } else if given > size || (given < size && !(skip > 0 && rows.is_delimited())) {
            return not_square(row.line, &format!("this row has {given}"));
        }
        // Named rows may come in another order than the columns.
        let mut from = node;
        if skip > 0 && names.is_empty() {
            // A spreadsheet may have saved R's row numbers as `1.0`.
            let is_own = whole_number(name) == Some(node as i64 + 1) && name.contains(['.', '+']);
            let own = (node + 1).to_string();
            let label = if is_own {
                &own
            } else {
                name.trim_end_matches(':')
            };
            draft.details(node).set(Attribute::Label, label);
        } else if shape.rows == Names::Counted && names.get(node) != row.cells.first() {
            from = *columns
                .get(name)
                .or_else(|| columns.get(&loosely(name)))
                .ok_or_else(|| {
                    let cause = format!(
                        "no column is named {}, as in a two-mode table",
                        Error::quote(name)
                    );
                    on_line(row.line, cause + "; give rows and columns the same names")
                })?;
        }
        for (column, cell) in row.cells.iter().skip(skip).enumerate() {
            let value = entry(cell).ok_or_else(|| on_line(row.line, not_a_number(cell)))?;
            entries.push(from, column, value)?;
        }
        (node, last_line) = (node + 1, row.line);
    }
    if node < size {
        return not_square(last_line, &counted(node, "row"));
    }
    entries.add_to(&mut draft).map(|()| draft)
}
