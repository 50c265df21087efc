//! Finds where an edge list's rows begin, and which columns hold the ends.

use super::Row;
use crate::graph_file::text::{number, whole_number};

/// How far down a title may reach.
pub(super) const TITLE_ROWS: usize = 20;

/// Names of the two ends' columns, most telling first.
const ENDS: [(&str, &str); 22] = [
    ("source", "target"),
    ("from", "to"),
    ("source", "destination"),
    ("source", "dest"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("src", "trg"),
    ("origin", "destination"),
    ("origin", "dest"),
    ("source", "cible"),
    ("quelle", "ziel"),
    ("origen", "destino"),
    ("sender", "receiver"),
    ("sender", "recipient"),
    ("parent", "child"),
    ("ego", "alter"),
    ("start", "end"),
    ("tail", "head"),
    ("von", "nach"),
    ("u", "v"),
    ("i", "j"),
];
/// From here on in [`ENDS`], the words could as well be the names of nodes.
const FIRST_DOUBTFUL: usize = 15;

#[derive(Debug)]
pub(super) struct Layout {
    pub titles: usize,
    pub header: bool,
    /// Whether the first row was taken as an edge for want of evidence.
    pub guessed: bool,
    pub ends: [usize; 2],
    /// Whether all ends are whole numbers, so that `2.0` and `2e+00` are the node `2`.
    pub whole: bool,
    pub weight: Option<usize>,
    /// Gephi's column that says `Directed` or `Undirected`.
    pub kind: Option<usize>,
}

/// A column's name in lower case, without punctuation.
fn key(cell: &str) -> String {
    let letters = cell.chars().filter(|c| c.is_alphanumeric());
    letters.take(40).flat_map(char::to_lowercase).collect()
}

/// `sourceid` and `fromnode` as `source` and `from`.
fn stem(key: &str) -> &str {
    let affixes = ["id", "name", "label", "node", "vertex"];
    affixes.iter().fold(key, |key, affix| {
        let shorter = key.strip_suffix(affix).or(key.strip_prefix(affix));
        shorter.unwrap_or(key)
    })
}

/// The columns that a row names as the two ends, and whether nodes might have such names too.
fn named_ends(row: &Row) -> Option<([usize; 2], bool)> {
    let keys: Vec<String> = row.cells.iter().take(200).map(|cell| key(cell)).collect();
    let column = |name: &str| {
        let exact = keys.iter().position(|key| key == name);
        exact.or_else(|| keys.iter().position(|key| stem(key) == name))
    };
    let listed = (0..).zip(ENDS).find_map(|(rank, (source, target))| {
        Some(([column(source)?, column(target)?], rank >= FIRST_DOUBTFUL))
    });
    listed.or_else(|| {
        let stems = ["node", "vertex", "id", "name", "nodeid"];
        let ends = |stem: &str, [a, b]: [char; 2]| {
            let find = |last| {
                keys.iter()
                    .position(|key| key.strip_suffix(last) == Some(stem))
            };
            Some(([find(a)?, find(b)?], true))
        };
        let mut stems = stems.into_iter();
        stems.find_map(|stem| ends(stem, ['1', '2']).or(ends(stem, ['a', 'b'])))
    })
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
        let (ends, doubtful) = named_ends(row)?;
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
        whole: false,
        weight: Some(2),
        kind: None,
    };
    if let Some((row, ends)) = find(sample).filter(|_| header != Some(false)) {
        (layout.titles, layout.header, layout.ends) = (row, true, ends);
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
        let column = |names: &[&str]| {
            let mut cells = row.cells.iter();
            cells.position(|cell| names.contains(&key(cell).as_str()))
        };
        layout.weight = column(&["weight", "value", "cost", "length", "distance", "w"]);
        layout.kind = column(&["type"]);
        // R's write.table gives the row names no column name.
        let mut below = sample[layout.titles + 1..].iter().zip(1u32..);
        let row_names = |(below, number): (&Row, u32)| {
            below.starts_quoted
                && below.cells.len() == row.cells.len() + 1
                && below.cell(0).parse() == Ok(number)
        };
        if sample.len() > layout.titles + 1 && below.all(row_names) {
            layout.ends = layout.ends.map(|column| column + 1);
            layout.weight = layout.weight.map(|column| column + 1);
        }
    }
    let body = sample
        .iter()
        .skip(layout.titles + usize::from(layout.header));
    let mut ends = body.flat_map(|row| layout.ends.map(|column| row.cell(column)));
    layout.whole = ends.all(|end| end.is_empty() || whole_number(end).is_some());
    layout
}
