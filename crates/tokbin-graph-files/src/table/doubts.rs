//! The evidence against a table's rows being edges between the chosen columns.

use tokbin::Error;

use super::header::Layout;
use super::sample::{is_wordy, loops, overlap, values};
use super::shape::entry;
use super::{Row, other_columns};
use crate::column_names;
use crate::draft::Draft;
use crate::strays::{self, Between};
use crate::text::{is_brief, number, on_line};

const UNCLEAR_WORDS: &str = "the row has more than two words, so its two names are unclear; put \
    commas between names or quotes around them";
const MANY_LENGTHS: &str = "rows of many lengths look like an adjacency list, but do not add up \
    to one; write one edge a line";
const TOO_LONG: &str = "the row has more cells than the header, so its ends are unclear; put quotes \
    around a name that has the separator in it";
const ONE_ROW: &str = "the one row is too long for an edge; write one edge a line";
const ZEROS: &str = "the table looks like a matrix, but not a square one with the same names both \
    ways: a two-mode, incidence or triangular one, perhaps; write it as edges, one a line";
const SQUARE: &str = "the table is square, as an adjacency matrix is; for that, set the format \
    (--format) to matrix";
const NODES: &str = "the table looks like a list of nodes; open the table of edges instead";
/// How many words of further columns are looked up among the nodes.
const MOST_KEPT: usize = 1000;

/// What a pass over all the rows has noticed.
#[derive(Debug, Default)]
pub(super) struct Seen {
    spaced: bool,
    /// A bit for each number of cells that a row has had.
    widths: u64,
    first_wordy: Option<usize>,
    has_arrow: bool,
    /// The first row of four whole numbers or more, and its fourth.
    first_long: Option<(usize, String)>,
    first_past_header: Option<usize>,
    /// Words in columns that no header explains, each with its line.
    extras: Vec<(usize, String)>,
}

impl Seen {
    pub fn new(spaced: bool) -> Self {
        Self {
            spaced,
            ..Self::default()
        }
    }

    pub fn note(&mut self, row: &Row, header: &Row, layout: &Layout) {
        self.widths |= 1 << row.cells.len().min(63);
        let (last, named) = (
            layout.ends[0].max(layout.ends[1]),
            header.cells.len() + layout.shift,
        );
        let third = row.cell(last + 1);
        if third.is_empty() || third.starts_with('{') || row.cells.len() <= named {
            return;
        }
        let is_word = |column| number(row.cell(column)).is_none();
        if ["->", "=>", "--", "<->", "→"].contains(&third) {
            self.first_wordy.get_or_insert(row.line);
            self.has_arrow = true;
        }
        if is_word(last + 1) && layout.ends.into_iter().any(is_word) {
            if self.spaced && layout.ends == [0, 1] {
                self.first_wordy.get_or_insert(row.line);
            } else if named == last + 1 {
                self.first_past_header.get_or_insert(row.line);
            }
            if named == 0 && !layout.certain && self.extras.len() < MOST_KEPT {
                self.extras.push((row.line, third.to_owned()));
            }
        } else if row.cells.len() > 3 && row.cells.iter().all(|cell| cell.parse::<u64>().is_ok()) {
            self.first_long
                .get_or_insert_with(|| (row.line, row.cell(3).to_owned()));
        }
    }

    fn check(&self, layout: &Layout, draft: &Draft) -> Result<(), Error> {
        let ragged = (self.widths >> 2).count_ones() > 1;
        let mut extras = self.extras.iter();
        let (line, cause) = if let Some(line) = self
            .first_wordy
            .filter(|_| layout.header || ragged || self.has_arrow)
        {
            (line, UNCLEAR_WORDS.into())
        } else if let Some((line, fourth)) = &self.first_long
            && (self.widths.count_ones() > 2 || (ragged && draft.find(fourth).is_some()))
        {
            (*line, MANY_LENGTHS.into())
        } else if let Some(line) = self.first_past_header.filter(|_| ragged) {
            (line, TOO_LONG.into())
        } else if let Some((line, name)) = extras.find(|(_, name)| draft.find(name).is_some()) {
            let cause = format!(
                "a further column holds the node {}, so the ends are unclear; write one edge a \
                 line, or set the columns (--columns)",
                Error::quote(name)
            );
            (*line, cause)
        } else {
            return Ok(());
        };
        Err(on_line(line, cause))
    }
}

/// An error says how to take the reading all the same.
pub(super) fn overrulable(
    checked: Result<(), Error>,
    what: &str,
    draft: &mut Draft,
) -> Result<(), Error> {
    checked.map_err(|error| {
        let format = draft.format;
        draft.offer(&format!("{} all the same", draft.reading), "format", format);
        Error::new(format!(
            "{error}, or set the format (--format) to {format} to take {what}"
        ))
    })
}

pub(super) fn check(
    text: &str,
    sample: &[Row],
    layout: &Layout,
    seen: &Seen,
    draft: &mut Draft,
) -> Result<(), Error> {
    let named = layout
        .header_row(sample)
        .map_or(0, |row| row.cells.len() + layout.shift);
    let between = match seen.spaced {
        true => Between::Spaces,
        false
            if layout.certain
                && layout
                    .body(sample)
                    .iter()
                    .all(|row| row.cells.len() <= named) =>
        {
            Between::Columns
        }
        false => Between::Marks,
    };
    let checked = check_titles(&sample[..layout.titles.min(sample.len())], draft)
        .and_then(|()| check_shape(sample, layout))
        .and_then(|()| strays::check(text, between, draft));
    overrulable(checked, "the names as they stand", draft)?;
    if !layout.certain {
        other_columns::check(sample, layout, draft)?;
    }
    overrulable(
        seen.check(layout, draft),
        "the first two names of each row",
        draft,
    )?;
    tell_declared_edges(text, draft);
    Ok(())
}

/// A skipped line that has a node's name among short words was an edge, spelt otherwise.
fn check_titles(titles: &[Row], draft: &Draft) -> Result<(), Error> {
    let is_node = |word: &&str| draft.find(word).is_some();
    let is_edge = |title: &&Row| {
        let words = title
            .cells
            .iter()
            .flat_map(|it| it.split([' ', ',', ';', '|', '\t', '-']));
        let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
        let counts = [draft.node_count(), draft.edge_count()].map(Ok);
        words.len() > 1
            && words.iter().all(|word| is_brief(word) || is_node(word))
            && words.iter().any(is_node)
            && !words.iter().map(|word| word.parse()).eq(counts)
    };
    let cause = "the row is not split as the others are; use one separator throughout";
    titles
        .iter()
        .find(is_edge)
        .map_or(Ok(()), |title| Err(on_line(title.line, cause)))
}

/// Refuses a table that has the look of something other than edges.
fn check_shape(sample: &[Row], layout: &Layout) -> Result<(), Error> {
    const OF_NODES: [&str; 7] = ["label", "name", "x", "lat", "latitude", "group", "type"];
    let (body, [a, b]) = (layout.body(sample), layout.ends);
    let Some(first) = body.first().filter(|_| !layout.certain) else {
        return Ok(());
    };
    let is_alike = |cell: &str| {
        let is_date = first.cells.len() == 4 && cell.len() >= 5 && number(cell).is_some();
        number(cell).is_some() == number(first.cell(0)).is_some() && !cell.contains('.') && !is_date
    };
    let is_long = first.cells.len() > 3 && first.cells.iter().all(|cell| is_alike(cell));
    let [id, second] = [0, 1].map(|column| column_names::key(sample[0].cell(column)));
    let cause = if let Some(cause) = as_matrix(sample, layout) {
        cause
    } else if body.len() == 1 && !layout.header && is_long {
        ONE_ROW
    } else if id == "id" && OF_NODES.contains(&&*second) && !overlap(body, [0, 1]) {
        NODES
    } else if body
        .iter()
        .all(|row| is_typed_edge(row.cell(a)) && !row.cell(b).contains('-'))
    {
        "the rows look like edges with a weight after each; write them as “a b 5”"
    } else {
        return Ok(());
    };
    Err(on_line(first.line, cause))
}

/// Why the table seems to be a matrix, though none that could be read.
fn as_matrix(sample: &[Row], layout: &Layout) -> Option<&'static str> {
    let body = layout.body(sample);
    let width = body
        .iter()
        .map(|row| row.cells.len())
        .max()
        .filter(|&it| it > 2 && body.len() > 1)?;
    let entries = |from| {
        body.iter()
            .flat_map(move |row| row.cells.iter().skip(from).map(|it| entry(it)))
    };
    let is_binary = |from| entries(from).all(|it| matches!(it, Some(-1.0 | 0.0 | 1.0)));
    let is_numeric = |from| entries(from).all(|it| it.is_some());
    let has_zero = |&column: &usize| body.iter().any(|row| entry(row.cell(column)) == Some(0.0));
    let is_sparse = layout.ends.iter().all(has_zero);
    let has_corner = layout
        .header_row(sample)
        .is_some_and(|it| it.cell(0).is_empty() || layout.shift > 0);
    let is_named = has_corner && is_wordy(body, 0);
    let is_two_mode = values(body, 0).len() == body.len()
        && (((width > 3 || is_named) && is_binary(1) && values(body, 1).len() > 1)
            || (width > 3 && is_named && is_numeric(1) && is_sparse));
    let is_square = width > 4 && body.len() == width && is_numeric(0);
    if is_binary(0) || is_two_mode {
        Some(ZEROS)
    } else {
        (is_square && (is_sparse || loops(body, layout.ends) > 0)).then_some(SQUARE)
    }
}

fn is_typed_edge(cell: &str) -> bool {
    let is_name = |name: &str| !name.is_empty() && is_brief(name);
    let ends = cell.split_once('-');
    ends.is_some_and(|(a, b)| is_name(a) && is_name(b.trim_start_matches('-')))
}

/// SNAP's files count their edges in a comment, once or twice for each.
fn tell_declared_edges(text: &str, draft: &mut Draft) {
    let mut comments = text.lines().take(20).filter(|line| line.starts_with('#'));
    let declared =
        comments.find_map(|line| line.split_once(" Edges: ")?.1.trim().parse::<usize>().ok());
    let found = draft.edge_count();
    if let Some(declared) = declared.filter(|&it| it > found && it != 2 * found) {
        draft.notices.push(format!(
            "A comment promises {declared} edges, but the file has {found}. It may be cut short."
        ));
    }
}
