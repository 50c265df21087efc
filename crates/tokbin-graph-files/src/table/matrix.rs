//! Adjacency matrices.

use std::collections::HashMap;

use tokbin::Error;

use super::shape::{
    Naming, Shape, entry, is_matrix, is_small_frame, likely_shape, named_both_ways, named_one_way,
    resembles_a_matrix,
};
use super::{Row, Rows};
use crate::details::Attribute;
use crate::draft::Draft;
use crate::entries::Entries;
use crate::text::{counted, on_line};
use crate::{Format, ReadOptions, unicode};

/// The columns that hold the matrix, without empty ones to its left or notes to its right.
#[derive(Clone, Copy, Debug)]
struct Frame {
    margin: usize,
    width: usize,
}

impl Frame {
    fn crop(self, row: &mut Row) {
        if row.margin() >= self.margin {
            row.cells.drain(..self.margin);
        }
        row.cells.truncate(self.width);
    }

    fn cropped<'a>(self, sample: &[Row<'a>]) -> Vec<Row<'a>> {
        let mut rows = sample.to_vec();
        rows.iter_mut().for_each(|row| self.crop(row));
        rows
    }
}

/// How many of the last columns hold nothing but words, if a matrix could stand before them.
fn count_notes(sample: &[Row], width: usize) -> usize {
    let is_note = |&column: &usize| {
        let cells = sample.iter().map(|row| row.cell(column));
        let mut filled = cells.filter(|cell| !cell.is_empty());
        filled.clone().count() >= 2 && filled.all(|cell| entry(cell).is_none())
    };
    (4..width).rev().take_while(is_note).count()
}

/// A name without its case and its Unicode normal form.
fn loosely(name: &str) -> String {
    unicode::composed(name)
        .as_deref()
        .unwrap_or(name)
        .to_lowercase()
}

/// Reads the table if it is a matrix, and says whether it was.
pub(super) fn read(
    rows: Rows,
    sample: &[Row],
    options: &ReadOptions,
    draft: &mut Draft,
) -> Result<bool, Error> {
    let forced = options.format == Some(Format::Matrix);
    if options.format.is_some() && !forced {
        return Ok(false);
    }
    if !forced && is_small_frame(sample) {
        return Ok(false);
    }
    let hint = options.hint();
    let margins = sample.iter().filter(|row| row.filled() >= 2);
    let mut frame = Frame {
        margin: margins.map(Row::margin).min().unwrap_or(0),
        width: usize::MAX,
    };
    let sample = &frame.cropped(sample)[..];
    let width = sample.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let notes = count_notes(sample, width);
    let bare = Frame {
        margin: 0,
        width: width - notes,
    };
    let named = named_both_ways(&bare.cropped(sample)).filter(|_| options.header != Some(false));
    if named.is_some() && notes > 0 {
        frame.width = bare.width;
        draft.tell("Ignored", notes, "extra column", "");
    }
    let one_way = || named_one_way(sample).filter(|_| options.header != Some(false));
    let shape = match (named.or_else(one_way), likely_shape(sample, options.header)) {
        (Some(shape), _) => shape,
        (_, Some(shape)) if forced || is_matrix(sample, shape, hint, draft)? => shape,
        _ if forced => {
            let cause = "found no row of numbers, which an adjacency matrix needs; \
                         choose another format (--format)";
            return Err(on_line(sample.first().map_or(1, |row| row.line), cause));
        }
        _ if resembles_a_matrix(sample) => {
            return Err(Error::new(
                "the table looks like an adjacency matrix with something more; leave only the \
                 numbers, with any names in the first row and column, or set the format \
                 (--format) to edgelist if each row is an edge",
            ));
        }
        _ => return Ok(false),
    };
    read_shape(rows, frame, shape, draft).map(|()| true)
}

fn read_shape(mut rows: Rows, frame: Frame, shape: Shape, draft: &mut Draft) -> Result<(), Error> {
    let (mut row, size) = (Row::default(), shape.size);
    for _ in 0..shape.titles {
        rows.read(&mut row)?;
    }
    draft.tell("Skipped", shape.titles, "line", " of title");
    draft.numbered(size as u64, 0)?;
    let mut names = Vec::new();
    if shape.column_names && rows.read(&mut row)? {
        frame.crop(&mut row);
        names = row.cells.split_off(row.cells.len().saturating_sub(size));
    }
    if shape.naming == Naming::Rows {
        names.clear();
    }
    let mut columns = HashMap::new();
    for (node, name) in names.iter().enumerate() {
        draft.details(node).set(Attribute::Label, name);
        columns.insert(name.to_string(), node);
        columns.entry(loosely(name)).or_insert(node);
    }
    let skip = usize::from(shape.row_names);
    let not_square = |line, found: String| {
        let cause = format!("the matrix has {size} columns but {found}; make it square");
        on_line(line, cause)
    };
    let (mut entries, mut node, mut last_line) = (Entries::default(), 0, row.line);
    while rows.read(&mut row)? {
        frame.crop(&mut row);
        if node == size {
            return Err(not_square(row.line, "more rows than that".into()));
        }
        // Only a row that has its name can be seen to leave its last cells empty.
        let given = row.cells.len() - skip;
        if given > size || (given < size && !(shape.row_names && rows.is_delimited())) {
            return Err(not_square(row.line, format!("this row has {given}")));
        }
        // Named rows may come in another order than the columns.
        let mut from = node;
        if shape.row_names && names.is_empty() {
            draft
                .details(node)
                .set(Attribute::Label, row.cell(0).trim_end_matches(':'));
        } else if shape.row_names
            && shape.naming == Naming::Both
            && names.get(node) != row.cells.first()
        {
            let exact = columns.get(row.cell(0));
            let column = exact.or_else(|| columns.get(&loosely(row.cell(0))));
            from = *column.ok_or_else(|| {
                let name = Error::quote(row.cell(0));
                on_line(
                    row.line,
                    format!("no column is named {name}, as in a two-mode table; give rows and columns the same names"),
                )
            })?;
        }
        for (column, cell) in row.cells[skip..].iter().enumerate() {
            let value = entry(cell).ok_or_else(|| {
                let cause = format!("{} is not a number; write 0 or 1", Error::quote(cell));
                on_line(row.line, cause)
            })?;
            entries.push(from, column, value)?;
        }
        (node, last_line) = (node + 1, row.line);
    }
    if node < size {
        return Err(not_square(last_line, counted(node, "row")));
    }
    entries.add_to(draft)
}
