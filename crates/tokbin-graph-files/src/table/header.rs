//! Where a table's rows begin, and what its columns are called.

use tokbin::Error;

use super::rows::{self, Row};
use crate::Table;
use crate::column_names::{self, Named, Naming, key};
use crate::judge::columns::is_better;
use crate::judge::traits::{Holds, Traits};
use crate::text::{is_date, is_missing, number};

/// How far down a title may reach.
pub(super) const TITLE_ROWS: usize = 20;
const SHOWN_ROWS: usize = 5;
const SHOWN_COLUMNS: usize = 50;

#[derive(Debug, Default)]
pub(super) struct Layout {
    pub titles: usize,
    pub header: bool,
    /// Whether nothing has shown the first row to be a header or an edge.
    pub guessed: bool,
    /// Each column's name. R gives its rows' names none, so the header may start at the second.
    pub names: Vec<String>,
    /// The first column that is neither empty nor the rows' numbers.
    pub first: usize,
    pub ends: [usize; 2],
    /// Whether the header or the user has left no doubt about the ends.
    pub certain: bool,
    /// Whether the user has chosen them.
    pub chosen: bool,
    /// Whether an end such as `NA`, without quotes, is an empty one.
    pub missing: bool,
    /// Whether all ends are whole numbers, so that `2.0` and `2e+00` are the node `2`.
    pub whole: bool,
}

impl Layout {
    /// The rows of the sample that are edges.
    pub fn body<'s, 'a>(&self, sample: &'s [Row<'a>]) -> &'s [Row<'a>] {
        let above = self.titles + usize::from(self.header);
        sample.get(above..).unwrap_or_default()
    }

    pub fn name(&self, column: usize) -> &str {
        self.names.get(column).map_or("", |name| name)
    }

    /// The ends' columns, for a notice.
    pub fn place(&self) -> String {
        let [a, b] = self.ends.map(|column| match self.name(column) {
            "" => format!("{}", column + 1),
            name => format!("{} ({})", column + 1, Error::quote(name)),
        });
        format!("columns {a} and {b}")
    }

    pub fn top(&self, sample: &[Row]) -> Table {
        let body = self.body(sample).iter().take(SHOWN_ROWS);
        let widest = body.clone().map(|row| row.cells.len()).max().unwrap_or(0);
        let columns = || 0..widest.max(self.names.len()).min(SHOWN_COLUMNS);
        let shown = |cell: &str| cell.chars().take(100).collect::<String>();
        let cells = |row: &Row| columns().map(|it| shown(row.cell(it))).collect();
        Table {
            columns: columns().map(|it| shown(self.name(it))).collect(),
            rows: body.map(cells).collect(),
            ends: self.ends,
        }
    }
}

/// The commonest number of cells among rows of two or more. Ties go to the later row.
pub(super) fn usual_width(sample: &[Row]) -> usize {
    let widths = sample.iter().map(|row| row.cells.len()).filter(|&n| n >= 2);
    let mut counts = std::collections::BTreeMap::<usize, usize>::new();
    widths
        .clone()
        .for_each(|width| *counts.entry(width).or_default() += 1);
    widths.max_by_key(|width| counts[width]).unwrap_or(2)
}

/// Whether one of a row's ends is an end in a later row too.
fn recurs(sample: &[Row], row: usize, ends: [usize; 2]) -> bool {
    let names = ends.map(|column| sample[row].cell(column));
    let later = sample[row + 1..].iter();
    let mut cells = later.flat_map(|row| ends.map(|column| row.cell(column)));
    cells.any(|cell| !cell.is_empty() && names.contains(&cell))
}

/// The row that has the usual names of the two ends, below any title.
pub(super) fn find(sample: &[Row]) -> Option<usize> {
    let width = usual_width(sample);
    let names_ends = |&index: &usize| {
        let (ends, doubtful) = match column_names::ends(&sample[index].cells) {
            Some(Named {
                ends,
                naming: Naming::Plain,
            }) => (ends, false),
            Some(Named {
                ends,
                naming: Naming::Doubtful,
            }) => (ends, true),
            _ => return false,
        };
        // Rows above it that share a node with those below are edges, and so is this one.
        let is_full =
            |above: &usize| sample[*above].filled() >= 2 && sample[*above].cells.len() == width;
        let amid_edges = (0..index)
            .filter(is_full)
            .any(|above| doubtful || recurs(sample, above, ends));
        let is_edge = doubtful && (sample.len() == 1 || recurs(sample, index, ends));
        ends[0].max(ends[1]) < width && !amid_edges && !is_edge
    };
    let mut found = (0..sample.len().min(TITLE_ROWS)).filter(names_ends);
    let first = found.next()?;
    // A title such as "Flights from here to there" names the ends by chance.
    let is_odd = sample[first].cells.len() != width;
    found
        .find(|&it| is_odd && sample[it].cells != sample[first].cells)
        .or(Some(first))
}

fn count_titles(sample: &[Row], spaced: bool) -> usize {
    let width = usual_width(sample);
    let is_title = |&(index, row): &(usize, &Row)| {
        let wordy = |cell: usize| number(row.cell(cell)).is_none();
        let odd = row.cells.len() != width && wordy(0) && !recurs(sample, index, [0, 1]);
        let prose = match spaced {
            true => wordy(2) || width > 2,
            false => row.cell(0).contains(' '),
        };
        row.filled() < 2 || (odd && prose)
    };
    let titles = sample.iter().enumerate().take_while(is_title).count();
    if titles < sample.len().min(TITLE_ROWS) {
        titles
    } else {
        0
    }
}

/// How many rows of words stand above columns of numbers or dates.
fn count_words_above_numbers(sample: &[Row]) -> usize {
    let is_value = |cell: &str| number(cell).is_some() || is_date(cell);
    let above = |column| {
        sample
            .iter()
            .take_while(|row| !is_value(row.cell(column)))
            .count()
    };
    let holds_values = |column, from: usize| {
        let mut below = sample[from..].iter().map(|row| row.cell(column));
        from < sample.len().min(TITLE_ROWS)
            && below.all(|it| is_value(it) || it.is_empty() || is_missing(it))
    };
    let first = sample.last().map_or(0, Row::margin);
    let (ends, rows) = ([first, first + 1], above(first).max(above(first + 1)));
    if ends.iter().all(|&column| holds_values(column, rows)) {
        let is_title = |row: usize| {
            sample[row].filled() < 2
                || !(is_value(sample[row].cell(first)) || recurs(sample, row, ends))
        };
        return if (0..rows).all(is_title) { rows } else { 0 };
    }
    // Of two columns, one may well have numbers for names. Of more, any will do.
    let mut columns = if usual_width(sample) > 2 {
        0..SHOWN_COLUMNS
    } else {
        2..3
    };
    let is_titled = |column| above(column) == 1 && !sample[0].cell(column).is_empty();
    usize::from(columns.any(|it| is_titled(it) && holds_values(it, 1)) && !recurs(sample, 0, ends))
}

/// Whether a row names the ends in more words. `v1 v2` does only if no node is named like that.
fn names_ends(row: &Row, below: &[Row], spaced: bool) -> bool {
    let Some(Named { ends, naming }) = column_names::ends(&row.cells) else {
        return false;
    };
    let (width, named) = (usual_width(below), row.cells.len());
    let stem = |name: &str| {
        name.trim_end_matches(|c: char| !c.is_alphabetic())
            .to_owned()
    };
    let is_alike = |cell: &str| {
        ends.iter().any(|&end| row.cell(end) == cell)
            || (naming == Naming::Numbered && stem(cell) == stem(row.cell(ends[0])))
    };
    let shift = width.saturating_sub(named);
    let mut cells = below
        .iter()
        .flat_map(|row| ends.map(|end| [row.cell(end), row.cell(end + shift)]));
    match below {
        [] => named > 2 && ends != [0, 1] && naming != Naming::Doubtful,
        _ => {
            shift <= 1
                && (named <= width || !spaced)
                && !cells.any(|it| it.into_iter().any(is_alike))
        }
    }
}

/// As `Unnamed: 0` or `edge_id` above numbers that grow. `x,y,z` and `n,m,weight` are no such case.
fn names_row_numbers(names: &Row, body: &[Row]) -> bool {
    names.cells.len() >= 3
        && column_names::is_row_number(names.cell(0))
        && rows::column(body, 0, "").grows
        && key(names.cell(1)) != "y"
        && key(names.cell(2)) != "weight"
}

/// R writes the rows' names under no column name. A header that has merely left out the weights
/// is as short, and then its own columns give the better graph.
fn has_row_names(names: &Row, body: &[Row]) -> bool {
    let width = names.cells.len() + 1;
    if body.iter().any(|row| row.cells.len() > width) || usual_width(body) != width {
        return false;
    }
    let body: Vec<_> = body
        .iter()
        .filter(|row| row.filled() > 1)
        .cloned()
        .collect();
    let ends = column_names::ends(&names.cells).map_or([0, 1], |it| it.ends);
    let (shifted, last) = (ends.map(|it| it + 1), ends[0].max(ends[1]) + 1);
    let all: Vec<_> = (0..=last)
        .map(|column| rows::column(&body, column, ""))
        .collect();
    let [before, after, first] = [ends, shifted, [0, 0]].map(|[a, b]| Traits::of(&all[a], &all[b]));
    let is_quoted = body.iter().all(|row| row.is_quoted(0));
    let but_last = &body[..body.len().saturating_sub(1).max(1).min(body.len())];
    let is_path = rows::column(but_last, 1, "").counts_from == Some(2) && before.loops == 0;
    let [a, b] = shifted.map(|column| all[column].holds == Holds::Words);
    let counts = all[0].counts_from == Some(1);
    (is_quoted && counts)
        || (first.nodes == body.len()
            && a == b
            && ((counts && !is_path)
                || after.loops < before.loops
                || ((all[0].grows || is_quoted) && is_better(&all, shifted, ends))))
}

/// The header's row, if it is one that [`find`] does not know. `titles` rows seem to be a title.
fn find_unusual(sample: &[Row], titles: usize, spaced: bool) -> Option<usize> {
    (0..sample.len().min(titles + 1)).find(|&index| {
        let (row, below) = (&sample[index], &sample[index + 1..]);
        let is_last = index + 1 >= titles && row.cells.iter().all(|cell| number(cell).is_none());
        // Above rows that are edges as they stand, a row of two words is rather a title.
        let heads_row_names = || {
            let all = [0, 1, 2].map(|column| rows::column(below, column, ""));
            all[0].grows
                && (row.is_quoted(0) || !is_better(&all, [0, 1], [1, 2]))
                && has_row_names(row, below)
        };
        row.cells.len() >= 2
            && (names_ends(row, below, spaced)
                || (is_last && (names_row_numbers(row, below) || heads_row_names())))
    })
}

/// How many rows are a title, and whether a header follows, if that can be told.
fn start(sample: &[Row], header: Option<bool>, spaced: bool) -> (usize, Option<bool>) {
    let titles = count_titles(sample, spaced);
    if header == Some(false) {
        return (titles, header);
    }
    let words = count_words_above_numbers(&sample[titles..]);
    let titles = titles + words.saturating_sub(1);
    if let Some(row) = find(sample).or_else(|| find_unusual(sample, titles, spaced)) {
        return (row, Some(true));
    }
    match &sample[titles..] {
        [row, ..] if words > 0 && row.filled() < 2 => (titles + 1, header),
        // pandas and R leave the name above the rows' numbers empty.
        [row, next, ..] if row.filled() >= 2 && next.margin() < row.margin() => {
            (titles, Some(true))
        }
        _ => (titles, header.or((words > 0).then_some(true))),
    }
}

pub(super) fn layout(sample: &[Row], header: Option<bool>, spaced: bool) -> Layout {
    let (titles, header) = start(sample, header, spaced);
    let mut layout = Layout {
        titles,
        header: header == Some(true),
        guessed: header.is_none(),
        ..Layout::default()
    };
    let (top, body) = (sample.get(titles), layout.body(sample));
    let margin = |row: Option<&Row>| row.filter(|it| it.filled() >= 2).map_or(0, Row::margin);
    layout.first = margin(top).max(body.iter().map(Row::margin).min().unwrap_or(0));
    if let Some(names) = top.filter(|_| layout.header) {
        let is_short = has_row_names(names, body);
        layout.names.extend(is_short.then(String::new));
        layout
            .names
            .extend(names.cells.iter().map(|name| name.to_string()));
        layout.first = layout
            .first
            .max((is_short || names_row_numbers(names, body)).into());
    }
    layout.ends = [layout.first, layout.first + 1];
    layout
}
