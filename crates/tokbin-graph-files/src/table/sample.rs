//! What the columns of a table's first rows hold.

use std::collections::HashSet;

use super::Row;
use crate::text::{number, whole_number};

pub(super) fn values<'s>(body: &'s [Row], column: usize) -> HashSet<&'s str> {
    let cells = body.iter().map(|row| row.cell(column));
    cells.filter(|cell| !cell.is_empty()).collect()
}

/// Whether two columns have a name in common.
pub(super) fn overlap(body: &[Row], [a, b]: [usize; 2]) -> bool {
    !values(body, a).is_disjoint(&values(body, b))
}

/// How many rows have one name in both columns.
pub(super) fn loops(body: &[Row], [a, b]: [usize; 2]) -> usize {
    body.iter().filter(|row| row.cell(a) == row.cell(b)).count()
}

/// How many different pairs the two columns have.
pub(super) fn distinct(body: &[Row], pair: [usize; 2]) -> usize {
    let pairs = body.iter().map(|row| pair.map(|column| row.cell(column)));
    pairs.collect::<HashSet<_>>().len()
}

pub(super) fn is_wordy(body: &[Row], column: usize) -> bool {
    let values = values(body, column);
    2 * values
        .iter()
        .filter(|value| number(value).is_none())
        .count()
        > values.len()
}

/// Whether the first column numbers the rows, perhaps with some left out.
pub(super) fn is_indexed(body: &[Row]) -> bool {
    let numbers = body.iter().map(|row| whole_number(row.cell(0)));
    let numbers: Option<Vec<i64>> = numbers.collect();
    numbers.is_some_and(|numbers| !numbers.is_empty() && numbers.is_sorted_by(|a, b| a < b))
}

/// Whether a column holds `first`, `first + 1` and so on.
pub(super) fn counts_from(body: &[Row], column: usize, first: i64) -> bool {
    let mut rows = body.iter().zip(first..);
    rows.all(|(row, number)| whole_number(row.cell(column)) == Some(number))
}
