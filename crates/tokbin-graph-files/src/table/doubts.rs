//! The evidence against a table's rows being edges at all, whichever columns are taken.

use tokbin::Error;

use super::header::Layout;
use super::rows::{self, Row};
use super::shape::entry;
use crate::Format;
use crate::column_names::key;
use crate::draft::Draft;
use crate::judge::traits::{Holds, Sharing, Traits};
use crate::strays::{self, Between};
use crate::survey::{Choice, Refusal};
use crate::text::{among, is_brief, number, on_line, typed_edge};

const UNCLEAR_WORDS: &str = "the row has more than two words, so its two names are unclear; put \
    commas between names or quotes around them";
const MANY_LENGTHS: &str = "rows of many lengths look like an adjacency list, but do not add up \
    to one; write one edge a line";
const TOO_LONG: &str = "the row has more cells than the header, so its ends are unclear; put quotes \
    around a name that has the separator in it";
const FURTHER_NODE: &str = "a further column holds a node, so the ends are unclear; write one edge \
    a line, or set the columns (--columns)";
const ONE_ROW: &str = "the one row is too long for an edge; write one edge a line";
const ZEROS: &str = "the table looks like a matrix, but not a square one with the same names both \
    ways: a two-mode, incidence or triangular one, perhaps; write it as edges, one a line";
const SQUARE: &str = "the table is square, as an adjacency matrix is; for that, set the format \
    (--format) to matrix";
const NODES: &str = "the table looks like a list of nodes; open the table of edges instead";
const WEIGHTED: &str = "the rows look like edges with a weight after each; write them as “a b 5”";
const UNLIKE: &str = "the row is not split as the others are; use one separator throughout";
/// How many words of further columns are looked up among the nodes.
const MOST_KEPT: usize = 1000;

/// A line, and what is wrong with it.
type Doubt = Option<(usize, &'static str)>;

/// What a pass over all the rows has noticed.
#[derive(Debug, Default)]
pub(super) struct Seen {
    /// A bit for each number of cells that a row has had.
    widths: u64,
    /// The first row with a word after its ends, where a name may have been cut in two.
    wordy: Doubt,
    has_arrow: bool,
    /// The first row of four whole numbers or more, and its fourth.
    long: Option<(usize, String)>,
    /// Words in columns that no header explains, each with its line.
    extras: Vec<(usize, String)>,
}

impl Seen {
    pub fn note(&mut self, row: &Row, layout: &Layout, format: Format) {
        self.widths |= 1 << row.cells.len().min(63);
        let next = layout.ends[0].max(layout.ends[1]) + 1;
        let (third, named) = (
            row.cell(next),
            if layout.header { layout.names.len() } else { 0 },
        );
        if third.is_empty() || third.starts_with('{') || row.cells.len() <= named {
            return;
        }
        let is_word = |column| number(row.cell(column)).is_none();
        let is_arrow = ["->", "=>", "--", "<->", "→"].contains(&third);
        self.has_arrow |= is_arrow;
        if is_arrow || (is_word(next) && layout.ends.into_iter().any(is_word)) {
            if is_arrow || (format == Format::EdgeList && layout.ends == [0, 1]) {
                self.wordy.get_or_insert((row.line, UNCLEAR_WORDS));
            } else if named == next {
                self.wordy.get_or_insert((row.line, TOO_LONG));
            }
            if named == 0 && self.extras.len() < MOST_KEPT {
                self.extras.push((row.line, third.to_owned()));
            }
        } else if self.long.is_none()
            && row.cells.len() > 3
            && row.cells.iter().all(|it| it.parse::<u64>().is_ok())
        {
            self.long = Some((row.line, row.cell(3).to_owned()));
        }
    }

    fn doubt(&self, layout: &Layout, draft: &Draft) -> Doubt {
        let ragged = (self.widths >> 2).count_ones() > 1;
        let is_node = |(_, name): &&(usize, String)| draft.find(name).is_some();
        let is_list = |it: &_| self.widths.count_ones() > 2 || (ragged && is_node(it));
        let is_cut =
            |(_, cause): &_| ragged || self.has_arrow || (layout.header && *cause == UNCLEAR_WORDS);
        let long = self
            .long
            .as_ref()
            .filter(is_list)
            .map(|it| (it.0, MANY_LENGTHS));
        let further = || Some((self.extras.iter().find(is_node)?.0, FURTHER_NODE));
        self.wordy.filter(is_cut).or(long).or_else(further)
    }
}

/// The refusal, with the way to take `what` all the same.
pub(super) fn overrulable(error: Error, choice: Choice, what: &str) -> Refusal {
    let words = format!(", or {} to take {what}", choice.how());
    Refusal::from(error).or(choice, &words)
}

pub(super) fn check(
    text: &str,
    sample: &[Row],
    layout: &Layout,
    seen: &Seen,
    draft: &mut Draft,
) -> Result<(), Refusal> {
    let body = layout.body(sample);
    let is_even = body.iter().all(|row| row.cells.len() <= layout.names.len());
    let between = match draft.format {
        Format::EdgeList => Between::Spaces,
        _ if is_even && (layout.certain || layout.names.len() > 3) => Between::Columns,
        _ => Between::Marks,
    };
    let choice = match layout.ends[0] == layout.first || layout.header {
        true => Choice::format(&format!("{} all the same", draft.reading), draft.format),
        false => Choice::columns(layout.ends),
    };
    let refuse = |doubt: Doubt| doubt.map_or(Ok(()), |(line, cause)| Err(on_line(line, cause)));
    let titles = &sample[..layout.titles.min(sample.len())];
    let checked = refuse(edge_among(titles, draft).or_else(|| other_shape(sample, layout)))
        .and_then(|()| strays::check(text, between, draft));
    checked.map_err(|error| overrulable(error, choice.clone(), "the names as they stand"))?;
    let checked = refuse(seen.doubt(layout, draft));
    checked.map_err(|error| overrulable(error, choice, "two names from each row"))?;
    // SNAP's files count their edges in a comment, once or twice for each.
    let mut comments = text.lines().take(20).filter(|line| line.starts_with('#'));
    let declared = comments.find_map(|it| it.split_once(" Edges: ")?.1.trim().parse().ok());
    let found = draft.edge_count();
    if let Some(declared) = declared.filter(|&it: &usize| it > found && it != 2 * found) {
        let claim = format!("A comment promises {declared} edges, but the file has {found}");
        draft.notices.push(format!("{claim}. It may be cut short."));
    }
    Ok(())
}

/// A skipped line that has a node's name among short words was an edge, spelt otherwise.
fn edge_among(titles: &[Row], draft: &Draft) -> Doubt {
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
    Some((titles.iter().find(is_edge)?.line, UNLIKE))
}

/// What the table has the look of, if not of edges.
fn other_shape(sample: &[Row], layout: &Layout) -> Doubt {
    let (body, [a, b]) = (layout.body(sample), layout.ends);
    let first = body.first().filter(|_| !layout.certain)?;
    let is_alike = |cell: &str| {
        let is_date = first.cells.len() == 4 && cell.len() >= 5 && number(cell).is_some();
        number(cell).is_some() == number(first.cell(0)).is_some() && !cell.contains('.') && !is_date
    };
    let is_long = first.cells.len() > 3 && first.cells.iter().all(|cell| is_alike(cell));
    let columns = [0, 1, a, b].map(|column| rows::column(body, column, ""));
    let (front, ends) = (
        Traits::of(&columns[0], &columns[1]),
        Traits::of(&columns[2], &columns[3]),
    );
    let [id, second] = [0, 1].map(|column| key(sample[0].cell(column)));
    let are_nodes = a == 0 && id == "id" && among("label name x lat latitude group type", &second);
    let width = body.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let entries = |from| {
        body.iter()
            .flat_map(move |row| row.cells.iter().skip(from).map(|it| entry(it)))
    };
    let is_binary = |from| entries(from).all(|it| matches!(it, Some(-1.0 | 0.0 | 1.0)));
    let is_numeric = |from| entries(from).all(|it| it.is_some());
    let has_zero = |column| body.iter().any(|row| entry(row.cell(column)) == Some(0.0));
    let (is_sparse, is_grid) = (has_zero(a) && has_zero(b), width > 2 && body.len() > 1);
    let is_named = layout.header && layout.name(0).is_empty() && columns[0].holds == Holds::Words;
    let is_two_mode = front.names[0] == body.len()
        && (((width > 3 || is_named) && is_binary(1) && front.names[1] > 1)
            || (width > 3 && is_named && is_numeric(1) && is_sparse));
    let is_square = width > 4 && body.len() == width && is_numeric(0);
    let is_typed = |row: &Row| typed_edge(row.cell(a)).is_some() && !row.cell(b).contains('-');
    let cause = match () {
        _ if is_grid && (is_binary(0) || is_two_mode) => ZEROS,
        _ if is_square && (is_sparse || ends.loops > 0) => SQUARE,
        _ if body.len() == 1 && !layout.header && is_long => ONE_ROW,
        _ if are_nodes && front.sharing == Sharing::None => NODES,
        _ if body.iter().all(is_typed) => WEIGHTED,
        _ => return None,
    };
    Some((first.line, cause))
}
