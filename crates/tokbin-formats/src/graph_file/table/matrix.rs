//! Adjacency matrices, and how to tell one from a list of weighted edges.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use tokbin::Error;

use super::header::{self, TITLE_ROWS};
use super::{Row, Rows};
use crate::graph_file::draft::{Attribute, Draft};
use crate::graph_file::entries::Entries;
use crate::graph_file::text::{counted, number, on_line};
use crate::graph_file::{Format, ReadOptions};

#[derive(Clone, Copy, Debug)]
struct Shape {
    titles: usize,
    size: usize,
    column_names: bool,
    row_names: bool,
}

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

fn entry(cell: &str) -> Option<f64> {
    let is = |words: &[&str]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
    match cell {
        "0" | "" => Some(0.0),
        _ => number(cell).or_else(|| {
            let absent = is(&["-", ".", "false", "na", "nan", "inf", "∞"]);
            absent.then_some(0.0).or(is(&["true", "x"]).then_some(1.0))
        }),
    }
}

/// Whether the rows start with the columns' names. A few may not, so that a damaged matrix gets
/// an error and is not read as an edge list.
fn names_the_rows(names: &[Cow<str>], rows: &[Row]) -> bool {
    let distinct: HashSet<&str> = names.iter().map(|name| &**name).collect();
    let named: HashSet<&str> = rows.iter().map(|row| row.cell(0)).collect();
    let shared = named.intersection(&distinct).count();
    let has_entries = |row: &&Row| row.cells[1..].iter().all(|cell| entry(cell).is_some());
    let enough = match names.len() {
        0 | 1 => false,
        2 => shared == 2 && named.len() == 2,
        _ => shared >= 3 && shared + 1 >= named.len().max(distinct.len().min(TITLE_ROWS)),
    };
    let repeats_numbers = distinct.len() < names.len() && number(&names[0]).is_some();
    enough
        && !repeats_numbers
        && rows.len() <= names.len() + 2
        && rows.iter().filter(has_entries).count() * 2 >= rows.len()
}

/// The shape whose first row names the columns as the first column names the rows.
fn named_both_ways(sample: &[Row]) -> Option<Shape> {
    (0..sample.len().min(TITLE_ROWS)).find_map(|titles| {
        let (top, below) = (&sample[titles], &sample[titles + 1..]);
        let cornerless = header::usual_width(below) > top.cells.len();
        let names = &top.cells[usize::from(!cornerless)..];
        // Rows of numbers that merely start alike, such as `1 2 3`, `2 3 1`, `3 1 2`.
        let plain = !cornerless && number(top.cell(0)).is_some();
        (!plain && names_the_rows(names, below)).then_some(Shape {
            titles,
            size: names.len(),
            column_names: true,
            row_names: true,
        })
    })
}

/// The shape that the first rows suggest, if they are a matrix at all.
fn likely_shape(sample: &[Row], header: Option<bool>) -> Option<Shape> {
    let numeric =
        |row: &Row| row.cells.len() >= 2 && row.cells[1..].iter().all(|cell| entry(cell).is_some());
    let first = sample.iter().take(TITLE_ROWS).position(numeric)?;
    let row_names = entry(sample[first].cell(0)).is_none();
    let size = header::usual_width(&sample[first..]) - usize::from(row_names);
    let worded = first > 0 && (size..=size + 1).contains(&sample[first - 1].cells.len());
    let counts_up = |from| {
        (from..)
            .zip(&sample[first].cells)
            .all(|(n, cell)| cell.parse() == Ok(n))
    };
    let numbered = size > 2 && (counts_up(0) || counts_up(1)) && sample.len() != first + size;
    let column_names = header.unwrap_or(worded || numbered);
    Some(Shape {
        titles: first - usize::from(column_names && worded),
        size,
        column_names,
        row_names,
    })
}

/// Whether rows without names both ways are a matrix. An error where they could be either.
fn is_matrix(sample: &[Row], shape: Shape, hint: Option<Format>) -> Result<bool, Error> {
    let body = &sample[shape.titles + usize::from(shape.column_names)..];
    let skip = usize::from(shape.row_names);
    let at = |row: usize, column: usize| entry(body[row].cell(skip + column));
    let seen = body.len().min(shape.size);
    let cells = || (0..seen).flat_map(|row| (0..shape.size).map(move |column| (row, column)));
    let binary = cells().all(|(row, column)| matches!(at(row, column), Some(0.0 | 1.0) | None));
    let width = shape.size + skip;
    if header::find(sample).is_some() || shape.size < 2 || body.is_empty() {
        return Ok(false);
    }
    // So many columns of 0 and 1 are a matrix, be it a damaged one.
    if binary && shape.size >= 4 && at(0, 0).is_some() && !shape.row_names {
        return Ok(true);
    }
    let square = body.len() == shape.size || (shape.size > body.len() && width > 20);
    if !square || cells().any(|(row, column)| at(row, column).is_none()) {
        return Ok(false);
    }
    let hollow = (0..seen).all(|node| at(node, node) == Some(0.0));
    let symmetric =
        cells().all(|(row, column)| column >= seen || at(row, column) == at(column, row));
    if (hollow && symmetric) || (binary && width > 2) || width > 20 {
        return Ok(true);
    }
    if width == 2 || !(hollow || symmetric) {
        return Ok(hint == Some(Format::Matrix));
    }
    if hint == Some(Format::Matrix) || width > 4 {
        return Ok(true);
    }
    Err(Error::new(format!(
        "the table is square, so it could be an adjacency matrix or a list of {seen} weighted \
         edges; set the format (--format) to matrix or to edgelist"
    )))
}

/// Whether the rows have about as many numbers as there are rows, most of them 0 or 1. As an edge
/// list, they would be a few edges between the nodes 0 and 1.
fn resembles_a_matrix(sample: &[Row]) -> bool {
    let numbers = |row: &Row| row.cells.iter().filter_map(|cell| number(cell)).collect();
    let rows = sample.iter().map(numbers);
    let rows: Vec<Vec<f64>> = rows.filter(|row: &Vec<f64>| row.len() >= 4).collect();
    let values = || rows.iter().flatten();
    let binary = values().filter(|&&value| value == 0.0 || value == 1.0);
    rows.len() >= 4
        && rows.iter().all(|row| row.len().abs_diff(rows.len()) <= 1)
        && 4 * binary.count() >= 3 * values().count()
        && header::find(sample).is_none()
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
    let shape = match (named, likely_shape(sample, options.header)) {
        (Some(shape), _) => shape,
        (_, Some(shape)) if forced || is_matrix(sample, shape, hint)? => shape,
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
    let mut columns = HashMap::new();
    for (node, name) in names.iter().enumerate() {
        draft.details(node).set(Attribute::Label, name);
        columns.insert(name.to_string(), node);
        columns.entry(name.to_lowercase()).or_insert(node);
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
            draft.details(node).set(Attribute::Label, row.cell(0));
        } else if shape.row_names && names.get(node) != row.cells.first() {
            let exact = columns.get(row.cell(0));
            let column = exact.or_else(|| columns.get(&row.cell(0).to_lowercase()));
            from = *column.ok_or_else(|| {
                let name = Error::quote(row.cell(0));
                on_line(
                    row.line,
                    format!("no column is named {name}; give rows and columns the same names"),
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
