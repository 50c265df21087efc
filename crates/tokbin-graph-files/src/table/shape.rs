//! How to tell an adjacency matrix from a list of weighted edges, and where its names are.

use std::borrow::Cow;
use std::collections::HashSet;

use tokbin::Error;

use super::Row;
use super::header::{self, TITLE_ROWS};
use crate::draft::Draft;
use crate::text::number;
use crate::{Format, column_names};

#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    pub titles: usize,
    pub size: usize,
    pub column_names: bool,
    pub row_names: bool,
    pub naming: Naming,
}

/// Which names count, where both rows and columns have some.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Naming {
    Both,
    Rows,
    Columns,
}

pub(super) fn entry(cell: &str) -> Option<f64> {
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
pub(super) fn named_both_ways(sample: &[Row]) -> Option<Shape> {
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
            naming: Naming::Both,
        })
    })
}

/// The shape of a data frame that has names one way, and the other way R's or pandas's numbers.
pub(super) fn named_one_way(sample: &[Row]) -> Option<Shape> {
    let titles = sample.iter().position(|row| row.filled() > 1)?;
    let (top, below) = sample[titles..].split_first()?;
    let size = header::usual_width(below) - 1;
    let names = top.cells.get(top.cells.len().checked_sub(size)?..)?;
    let at = |row: usize, column: usize| entry(below[row].cell(column + 1));
    let is_square = size >= 3 && top.cells.len() <= size + 1 && (below.len() == size || size > 20);
    let is_hollow = || (0..below.len().min(size)).all(|node| at(node, node) == Some(0.0));
    let cornerless = top.cells.len() == size || column_names::is_row_number(top.cell(0));
    if !(is_square && cornerless && is_hollow()) || column_names::ends(names).is_some() {
        return None;
    }
    let counts_up = |names: Vec<&str>| {
        let numbers = names
            .iter()
            .map(|it| it.trim_start_matches(['V', 'v', 'X', 'x']).parse().ok());
        (0..2).any(|from| numbers.clone().eq((from..from + names.len()).map(Some)))
    };
    let row_numbers = counts_up(below.iter().map(|row| row.cell(0)).collect());
    let column_numbers = counts_up(names.iter().map(|name| &**name).collect())
        || names
            .iter()
            .zip(below)
            .all(|(name, row)| name.strip_prefix('X') == Some(row.cell(0)));
    (row_numbers || column_numbers).then_some(Shape {
        titles,
        size,
        column_names: true,
        row_names: true,
        naming: if column_numbers {
            Naming::Rows
        } else {
            Naming::Columns
        },
    })
}

/// The shape that the first rows suggest, if they are a matrix at all.
pub(super) fn likely_shape(sample: &[Row], header: Option<bool>) -> Option<Shape> {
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
        naming: Naming::Both,
    })
}

/// Whether rows without names both ways are a matrix. An error where they could be either.
pub(super) fn is_matrix(
    sample: &[Row],
    shape: Shape,
    hint: Option<Format>,
    draft: &mut Draft,
) -> Result<bool, Error> {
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
    for format in [Format::Matrix, Format::EdgeList] {
        draft.offer(format.phrase(), "format", format);
    }
    Err(Error::new(format!(
        "the table is square, so it could be an adjacency matrix or a list of {seen} weighted \
         edges; set the format (--format) to matrix or to edgelist"
    )))
}

/// Whether the rows have about as many numbers as there are rows, most of them 0 or 1. As an edge
/// list, they would be a few edges between the nodes 0 and 1.
pub(super) fn resembles_a_matrix(sample: &[Row]) -> bool {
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

/// Whether the rows are edges under pandas's default names, `,0,1` or `,0,1,2`, which number the
/// rows and the columns alike by chance.
pub(super) fn is_small_frame(sample: &[Row]) -> bool {
    let Some((top, below)) = sample.split_first() else {
        return false;
    };
    let is_default = top.cells == ["", "0", "1"] || top.cells == ["", "0", "1", "2"];
    let size = top.cells.len() - 1;
    let at = |row: usize, column: usize| entry(below[row].cell(column + 1));
    let cells = || (0..size).flat_map(|row| (0..size).map(move |column| (row, column)));
    let is_matrix = || {
        cells().any(|(a, b)| at(a, b).is_some_and(|it| it < 0.0))
            || cells().all(|(a, b)| matches!(at(a, b), Some(0.0 | 1.0)))
            || (0..size).all(|node| at(node, node) == Some(0.0))
    };
    is_default && !(below.len() == size && is_matrix())
}
