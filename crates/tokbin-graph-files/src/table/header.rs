//! Finds where an edge list's rows begin, and which columns hold the ends.

use super::Row;
use crate::column_names::{self, key};
use crate::text::{is_missing, number, whole_number};

/// How far down a title may reach.
pub(super) const TITLE_ROWS: usize = 20;

#[derive(Debug)]
pub(super) struct Layout {
    pub titles: usize,
    pub header: bool,
    /// Whether the first row was taken as an edge for want of evidence.
    pub guessed: bool,
    pub ends: [usize; 2],
    /// Whether the header or the user has left no doubt about the ends.
    pub certain: bool,
    /// How many columns at the left the header has no name for, as with R's row names.
    pub shift: usize,
    /// Whether an end such as `NA`, without quotes, is an empty one.
    pub missing: bool,
    /// Whether all ends are whole numbers, so that `2.0` and `2e+00` are the node `2`.
    pub whole: bool,
    pub weight: Option<usize>,
    /// Gephi's column that says `Directed` or `Undirected`.
    pub kind: Option<usize>,
}

/// Whether one of a row's ends is an end in a later row too.
fn recurs(sample: &[Row], row: usize, ends: [usize; 2]) -> bool {
    let names = ends.map(|column| sample[row].cell(column));
    let later = sample[row + 1..].iter();
    let mut cells = later.flat_map(|row| ends.map(|column| row.cell(column)));
    cells.any(|cell| !cell.is_empty() && names.contains(&cell))
}

/// The row that names the ends' columns, and those columns.
pub(super) fn find(sample: &[Row]) -> Option<(usize, [usize; 2])> {
    let width = usual_width(sample);
    let candidates = sample.iter().take(TITLE_ROWS).enumerate();
    let mut found = candidates.filter_map(|(index, row)| {
        let (ends, doubtful) = column_names::ends(&row.cells)?;
        // Rows above it that share a node with those below are edges, and so is this one.
        let amid_edges = (0..index).any(|above| {
            sample[above].filled() >= 2 && sample[above].cells.len() == width && {
                doubtful || recurs(sample, above, ends)
            }
        });
        let is_edge = doubtful && (sample.len() == 1 || recurs(sample, index, ends));
        let fits = ends[0].max(ends[1]) < width;
        (fits && !amid_edges && !is_edge).then_some((index, ends))
    });
    let first = found.next()?;
    // A title such as "Flights from here to there" names the ends by chance.
    match sample[first.0].cells.len() == width {
        true => Some(first),
        false => found
            .find(|&(index, _)| sample[index].cells != sample[first.0].cells)
            .or(Some(first)),
    }
}

/// The commonest number of cells among rows of two or more. Ties go to the later row.
pub(super) fn usual_width(sample: &[Row]) -> usize {
    let widths = || sample.iter().map(|row| row.cells.len()).filter(|&n| n >= 2);
    let usual = widths().max_by_key(|&width| widths().filter(|&other| other == width).count());
    usual.unwrap_or(2)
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
    let rows = sample.iter().enumerate().take(TITLE_ROWS);
    let titles = rows.take_while(is_title).count();
    if titles == sample.len().min(TITLE_ROWS) {
        0
    } else {
        titles
    }
}

/// How many rows of words stand above columns of numbers.
fn count_words_above_numbers(sample: &[Row]) -> usize {
    let numeric = |row: &Row, column| number(row.cell(column)).is_some();
    let above = |column| {
        sample
            .iter()
            .take_while(|row| !numeric(row, column))
            .count()
    };
    let holds_numbers = |column, from: usize| {
        let mut below = sample[from..].iter();
        from < sample.len().min(TITLE_ROWS)
            && below.all(|row| numeric(row, column) || row.cell(column).is_empty())
    };
    let rows = above(0).max(above(1));
    if holds_numbers(0, rows) && holds_numbers(1, rows) {
        let wordy = |row: &Row| !numeric(row, 0) || row.filled() < 2;
        let is_edge = |row: usize| sample[row].filled() >= 2 && recurs(sample, row, [0, 1]);
        let all_titles = (0..rows).all(|row| wordy(&sample[row]) && !is_edge(row));
        return if all_titles { rows } else { 0 };
    }
    let titled = |column| !sample[0].cell(column).is_empty() && above(column) == 1;
    let weights = |column| titled(column) && holds_numbers(column, 1);
    usize::from(!sample.is_empty() && (2..20).any(weights) && !recurs(sample, 0, [0, 1]))
}

pub(super) fn layout(sample: &[Row], header: Option<bool>, spaced: bool) -> Layout {
    let mut layout = Layout {
        titles: 0,
        header: false,
        guessed: false,
        ends: [0, 1],
        certain: false,
        shift: 0,
        missing: false,
        whole: false,
        weight: Some(2),
        kind: None,
    };
    if let Some((row, ends)) = find(sample).filter(|_| header != Some(false)) {
        (layout.titles, layout.header, layout.ends) = (row, true, ends);
        layout.certain =
            column_names::ends(&sample[row].cells).is_some_and(|(_, doubtful)| !doubtful);
    } else {
        layout.titles = count_titles(sample, spaced);
        let body = &sample[layout.titles..];
        let words = match header {
            Some(false) => 0,
            _ => count_words_above_numbers(body),
        };
        layout.titles += words.saturating_sub(1);
        layout.header = header.unwrap_or(words > 0);
        layout.guessed = header.is_none() && words == 0;
        // Empty columns at the left, or the row numbers that pandas and R write under no name.
        let first = sample.get(layout.titles);
        let margin = first.filter(|row| row.filled() >= 2).map_or(0, Row::margin);
        if margin > 0 && !layout.header && header.is_none() {
            layout.header = body.get(1).is_some_and(|row| row.margin() < margin);
        }
        (layout.ends, layout.weight) = ([margin, margin + 1], Some(margin + 2));
    }
    if let Some(row) = sample.get(layout.titles).filter(|_| layout.header) {
        // R's write.table gives the row names no column name.
        let mut below = layout.body(sample).iter().zip(1u32..);
        let row_names = |(below, number): (&Row, u32)| {
            below.is_quoted(0)
                && below.cells.len() == row.cells.len() + 1
                && below.cell(0).parse() == Ok(number)
        };
        if sample.len() > layout.titles + 1 && below.all(row_names) {
            layout.shift_right();
        }
    }
    layout
}

impl Layout {
    /// The rows of the sample that are edges.
    pub fn body<'s, 'a>(&self, sample: &'s [Row<'a>]) -> &'s [Row<'a>] {
        let above = self.titles + usize::from(self.header);
        sample.get(above..).unwrap_or_default()
    }

    pub fn header_row<'s, 'a>(&self, sample: &'s [Row<'a>]) -> Option<&'s Row<'a>> {
        sample.get(self.titles).filter(|_| self.header)
    }

    pub fn shift_right(&mut self) {
        (self.shift, self.ends) = (1, self.ends.map(|column| column + 1));
    }

    /// Works out what follows from the header and the ends, once those are settled.
    pub fn complete(&mut self, sample: &[Row]) {
        if let Some(row) = self.header_row(sample) {
            let column = |names: &[&str]| {
                let mut cells = row.cells.iter();
                let named = cells.position(|cell| names.contains(&key(cell).as_str()));
                named.map(|column| column + self.shift)
            };
            let weight = column(&["weight", "value", "cost", "length", "distance", "w"]);
            (self.weight, self.kind) = (weight, column(&["type"]));
        }
        self.weight = self.weight.filter(|column| !self.ends.contains(column));
        let rows = self.body(sample).iter();
        let mut ends = rows.flat_map(|row| self.ends.map(|column| row.cell(column)));
        let is_empty = |end: &str| end.is_empty() || (self.missing && is_missing(end));
        self.whole = ends.all(|end| is_empty(end) || whole_number(end).is_some());
    }
}
