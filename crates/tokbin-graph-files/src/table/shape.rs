//! How to tell an adjacency matrix from a list of weighted edges, and where its names are.

use std::borrow::Cow;
use std::collections::HashSet;

use super::Row;
use super::header::{self, TITLE_ROWS, usual_width};
use crate::column_names::{self, Naming};
use crate::judge::Fit;
use crate::text::number;

/// A table of numbers that is wider than this, and no longer than wide, is no list of edges.
const WIDEST_EDGES: usize = 20;
/// A square that is hollow or symmetric may be so by chance up to this width.
const WIDEST_BY_CHANCE: usize = 4;

/// Which of the first row and the first column hold names, and which of those count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Names {
    None,
    Counted,
    /// Numbers that R or pandas has put there.
    Ignored,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    pub titles: usize,
    pub size: usize,
    pub columns: Names,
    pub rows: Names,
}

impl Shape {
    fn new(titles: usize, size: usize, [columns, rows]: [Names; 2]) -> Self {
        Self {
            titles,
            size,
            columns,
            rows,
        }
    }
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

fn has_entries(row: &Row) -> bool {
    row.cells.iter().skip(1).all(|cell| entry(cell).is_some())
}

/// Whether there is a 0 in each row's own column, after `skip` columns of names.
fn is_hollow(rows: &[Row], skip: usize, size: usize) -> bool {
    (0..rows.len().min(size)).all(|node| entry(rows[node].cell(skip + node)) == Some(0.0))
}

/// Whether the names are 0, 1, 2… or 1, 2, 3…, perhaps after R's `V` or `X`.
fn count_up<'n>(names: impl Iterator<Item = &'n str> + Clone) -> bool {
    let numbers = names.map(|it| it.trim_start_matches(['V', 'v', 'X', 'x']).parse());
    (0..2).any(|from: usize| numbers.clone().zip(from..).all(|(it, at)| it == Ok(at)))
}

/// Whether the rows start with the columns' names. A few may not, so that a damaged matrix gets
/// an error and is not read as an edge list.
fn names_the_rows(names: &[Cow<str>], rows: &[Row]) -> bool {
    let distinct: HashSet<&str> = names.iter().map(|name| &**name).collect();
    let named: HashSet<&str> = rows.iter().map(|row| row.cell(0)).collect();
    let shared = named.intersection(&distinct).count();
    let enough = match names.len() {
        0 | 1 => false,
        2 => shared == 2 && named.len() == 2,
        _ => shared >= 3 && shared + 1 >= named.len().max(distinct.len().min(TITLE_ROWS)),
    };
    let repeats_numbers = distinct.len() < names.len() && number(&names[0]).is_some();
    let entries = || rows.iter().filter(|row| has_entries(row)).count();
    enough && !repeats_numbers && rows.len() <= names.len() + 2 && 2 * entries() >= rows.len()
}

/// The shape whose first row names the columns as the first column names the rows.
pub(super) fn named_both_ways(sample: &[Row]) -> Option<Shape> {
    (0..sample.len().min(TITLE_ROWS)).find_map(|titles| {
        let (top, below) = (&sample[titles], &sample[titles + 1..]);
        let cornerless = usual_width(below) > top.cells.len();
        let names = top.cells.get(usize::from(!cornerless)..)?;
        // Rows of numbers that merely start alike, such as `1 2 3`, `2 3 1`, `3 1 2`.
        let is_short = titles > 0 && names.len() == 2 && number(sample[0].cell(1)).is_some();
        let plain = (!cornerless || is_short) && number(top.cell(0)).is_some();
        let shape = Shape::new(titles, names.len(), [Names::Counted; 2]);
        (!plain && names_the_rows(names, below)).then_some(shape)
    })
}

/// The shape of a data frame that has names one way, and the other way R's or pandas's numbers.
pub(super) fn named_one_way(sample: &[Row]) -> Option<Shape> {
    let titles = sample.iter().position(|row| row.filled() > 1)?;
    let (top, below) = sample[titles..].split_first()?;
    let size = usual_width(below) - 1;
    let names = top.cells.get(top.cells.len().checked_sub(size)?..)?;
    let is_square = size >= 3 && (below.len() == size || size > WIDEST_EDGES);
    let cornerless = top.cells.len() == size
        || (top.cells.len() == size + 1 && column_names::is_row_number(top.cell(0)));
    let names_ends = || {
        column_names::ends(names)
            .is_some_and(|it| matches!(it.naming, Naming::Plain | Naming::Doubtful))
    };
    (is_square && cornerless && is_hollow(below, 1, size) && !names_ends()).then_some(())?;
    let is_mangled = |(name, row): (&Cow<str>, &Row)| name.strip_prefix('X') == Some(row.cell(0));
    if count_up(names.iter().map(|it| &**it)) || names.iter().zip(below).all(is_mangled) {
        return Some(Shape::new(titles, size, [Names::Ignored, Names::Counted]));
    }
    let shape = Shape::new(titles, size, [Names::Counted, Names::Ignored]);
    count_up(below.iter().map(|row| row.cell(0))).then_some(shape)
}

/// The shape that the first rows suggest, if they are a matrix at all.
pub(super) fn likely_shape(sample: &[Row], header: Option<bool>, forced: bool) -> Option<Shape> {
    let first = sample
        .iter()
        .take(TITLE_ROWS)
        .position(|row| row.cells.len() >= 2 && has_entries(row))?;
    let has_corner = first > 0 && sample[first - 1].margin() == 1 && sample[first].margin() == 0;
    let row_names = has_corner || entry(sample[first].cell(0)).is_none();
    let size = usual_width(&sample[first..]) - usize::from(row_names);
    let worded = first > 0 && (size..=size + 1).contains(&sample[first - 1].cells.len());
    // Under a first row of 0, 1, 2, the rest has to be hollow. A path with weights is symmetric too.
    let is_count = size > 2 && count_up(sample[first].cells.iter().map(|it| &**it));
    let below = &sample[first + 1..];
    let is_binary = || {
        below
            .iter()
            .flat_map(|row| &row.cells)
            .all(|it| matches!(entry(it), Some(0.0 | 1.0)))
    };
    let numbered = is_count
        && below.len() + 1 != size
        && (forced || size > WIDEST_BY_CHANCE || is_hollow(below, 0, size) || is_binary());
    let column_names = header.unwrap_or(worded || numbered);
    let names = [column_names, row_names].map(|is| if is { Names::Counted } else { Names::None });
    Some(Shape::new(
        first - usize::from(column_names && worded),
        size,
        names,
    ))
}

/// How well rows without names both ways fit a matrix, against weighted edges.
pub(super) fn fit(sample: &[Row], shape: Shape, is_hinted: bool) -> Option<Fit> {
    let body = &sample[shape.titles + usize::from(shape.columns != Names::None)..];
    let (size, skip) = (shape.size, usize::from(shape.rows != Names::None));
    let at = |row: usize, column: usize| entry(body[row].cell(skip + column));
    let (seen, width) = (body.len().min(size), size + skip);
    let cells = || (0..seen).flat_map(|row| (0..size).map(move |column| (row, column)));
    (size >= 2 && !body.is_empty() && header::find(sample).is_none()).then_some(())?;
    let binary = cells().all(|(row, column)| matches!(at(row, column), Some(0.0 | 1.0) | None));
    // So many columns of 0 and 1 are a matrix, be it a damaged one.
    if binary && size >= WIDEST_BY_CHANCE && at(0, 0).is_some() && skip == 0 {
        return Some(Fit::Sure);
    }
    let square = body.len() == size || (size > body.len() && width > WIDEST_EDGES);
    (square && cells().all(|(row, column)| at(row, column).is_some())).then_some(())?;
    let symmetric =
        cells().all(|(row, column)| column >= seen || at(row, column) == at(column, row));
    match (is_hollow(body, skip, size), symmetric) {
        _ if is_hinted || (binary && width > 2) || width > WIDEST_EDGES => Some(Fit::Sure),
        (true, true) => Some(Fit::Sure),
        (false, false) => None,
        _ if width > WIDEST_BY_CHANCE => Some(Fit::Sure),
        _ => (width > 2).then_some(Fit::Even),
    }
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
    sample.split_first().is_some_and(|(top, below)| {
        let size = top.cells.len() - 1;
        let entries = || {
            below
                .iter()
                .flat_map(|row| (1..=size).map(|it| entry(row.cell(it))))
        };
        let is_matrix = || {
            entries().flatten().any(|it| it < 0.0)
                || entries().all(|it| matches!(it, Some(0.0 | 1.0)))
                || is_hollow(below, 1, size)
        };
        let is_default = top.cells == ["", "0", "1"] || top.cells == ["", "0", "1", "2"];
        is_default && !(below.len() == size && is_matrix())
    })
}
