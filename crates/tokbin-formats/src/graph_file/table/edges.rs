//! Reads the rows of an edge list.

use std::borrow::Cow;

use tokbin::Error;

use super::header::Layout;
use super::{Row, Rows};
use crate::graph_file::draft::Draft;
use crate::graph_file::text::{number, on_line, tidy, whole_number};

const NO_ENDS: &str = "the row names neither end of an edge; fill them in, or remove the row";
const NO_EDGES: &str = "found no edges; give two names a line, such as “a,b” or “a b”, or set the \
    format (--format) if this is not an edge list";
const UNCLEAR_WORDS: &str = "the row has more than two words, so its two names are unclear; put \
    commas between names or quotes around them, or set the format (--format) to edgelist to take \
    the first two words";
const ADJACENCY_LIST: &str = "rows of many lengths look like an adjacency list, which cannot be \
    read; write one edge a line, or set the format (--format) to edgelist to take the first two \
    numbers of each row";
const COLONS: &str = "rows such as “a: b c” are an adjacency list, which cannot be read; write one \
    edge a line, or set the format (--format) to edgelist if the colon is part of the name";

/// Signs that rows of words are not two names and their attributes.
#[derive(Default)]
struct Doubts {
    /// A bit for each number of cells that a row has had.
    widths: u64,
    first_wordy: Option<usize>,
    first_long: Option<usize>,
    /// The first row that starts as `a:` does, and whether any starts otherwise.
    first_colon: Option<usize>,
    colonless: bool,
}

impl Doubts {
    fn note(&mut self, row: &Row, header: &Row) {
        self.widths |= 1 << row.cells.len().min(63);
        if row.cell(0).ends_with(':') || row.cell(1) == ":" {
            self.first_colon.get_or_insert(row.line);
        } else {
            self.colonless = true;
        }
        let is_word = |column| number(row.cell(column)).is_none();
        let third = row.cell(2);
        if third.is_empty() || third.starts_with('{') || row.cells.len() == header.cells.len() {
            return;
        }
        if is_word(2) && (is_word(0) || is_word(1)) {
            self.first_wordy.get_or_insert(row.line);
        } else if row.cells.len() > 3 && row.cells.iter().all(|cell| cell.parse::<u64>().is_ok()) {
            self.first_long.get_or_insert(row.line);
        }
    }

    fn settle(self, headed: bool) -> Result<(), Error> {
        if let Some(line) = self.first_colon.filter(|_| !self.colonless) {
            return Err(on_line(line, COLONS));
        }
        let edge_widths = (self.widths >> 2).count_ones();
        match (self.first_wordy, self.first_long) {
            (Some(line), _) if headed || edge_widths > 1 => Err(on_line(line, UNCLEAR_WORDS)),
            (_, Some(line)) if self.widths.count_ones() > 2 => Err(on_line(line, ADJACENCY_LIST)),
            _ => Ok(()),
        }
    }
}

/// A node's name, the same however a spreadsheet or a web page has dressed it.
fn name(cell: &str, whole: bool) -> Cow<'_, str> {
    if whole
        && cell.contains(['.', '+'])
        && let Some(number) = whole_number(cell)
    {
        number.to_string().into()
    } else if cell.contains(|c: char| c != ' ' && (c.is_whitespace() || c.is_control())) {
        tidy(cell).into()
    } else {
        cell.trim().into()
    }
}

/// Tallies an edge's weight and direction, and counts its other columns.
fn count_extras(row: &Row, layout: &Layout, draft: &mut Draft) -> usize {
    let cell = |column: Option<usize>| column.map_or("", |column| row.cell(column));
    let weight = cell(layout.weight);
    let weighted = number(weight).is_some() || weight.contains("'weight'");
    draft.weighted += usize::from(weighted);
    draft.directed += usize::from(cell(layout.kind).eq_ignore_ascii_case("directed"));
    let told = weighted || weight == "{}";
    row.filled().saturating_sub(2 + usize::from(told))
}

/// Points out a first row that was read as an edge but looks like something else.
fn question_first_row(first: &Row, recurs: bool, draft: &mut Draft) {
    let (nodes, others) = (draft.node_count(), draft.edge_count() - 1);
    let claims = |column, count: usize| first.cell(column).parse() == Ok(count);
    let counts =
        others > 2 && claims(1, others) && (0..3).any(|extra| claims(0, nodes - extra.min(nodes)));
    let doubt = match (counts, recurs) {
        (true, _) => "it could count the nodes and the edges",
        (_, false) if others > 0 => "no other row has either of its names",
        _ => return,
    };
    draft.notices.push(format!(
        "Read line {} as an edge, though {doubt}. If it is a header, set the header (--header) \
         to yes.",
        first.line
    ));
}

/// `wary` refuses rows of words that may mean something else.
pub(super) fn read(
    mut rows: Rows,
    layout: &Layout,
    wary: bool,
    draft: &mut Draft,
) -> Result<(), Error> {
    let (mut row, mut header) = (Row::default(), Row::default());
    for _ in 0..layout.titles {
        rows.read(&mut row)?;
    }
    draft.tell("Skipped", layout.titles, "line", " of title");
    if layout.header && rows.read(&mut header)? {
        let notice = format!("Read line {} as a header.", header.line);
        draft.notices.push(notice);
        rows.hashtags = true;
    }
    let (mut alone, mut first_alone, mut headers, mut extras) = (0, 0, 0, 0);
    let (mut first, mut first_recurs, mut doubts) = (None, false, Doubts::default());
    while rows.read(&mut row)? {
        if row.cells == header.cells {
            headers += 1;
            continue;
        }
        if wary && layout.ends == [0, 1] {
            doubts.note(&row, &header);
        }
        let [a, b] = layout
            .ends
            .map(|column| name(row.cell(column), layout.whole));
        match [&*a, &*b] {
            ["", ""] => return Err(on_line(row.line, NO_ENDS)),
            ["", name] | [name, ""] => {
                draft.node(name)?;
                first_alone = if alone == 0 { row.line } else { first_alone };
                alone += 1;
            }
            [a, b] => {
                let (a, b) = (draft.node(a)?, draft.node(b)?);
                draft.edge(a, b)?;
                first_recurs |= first.is_some() && a.min(b) < 2;
                first.get_or_insert_with(|| row.clone());
                extras = extras.max(count_extras(&row, layout, draft));
            }
        }
    }
    doubts.settle(layout.header)?;
    match first {
        Some(first) if layout.guessed => question_first_row(&first, first_recurs, draft),
        None if alone > 0 => return Err(Error::new(NO_EDGES)),
        _ => {}
    }
    let after = format!(" with one name as a node alone, first on line {first_alone}");
    draft.tell("Read", alone, "row", &after);
    draft.tell("Skipped", rows.comments, "comment line", "");
    draft.tell("Skipped", headers, "repeated header", "");
    draft.tell("Ignored", extras, "extra column", "");
    Ok(())
}
