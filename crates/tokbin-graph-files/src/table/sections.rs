//! A table of nodes, and then one of links between them, as generators of topologies write them.
//! Read as one table, the nodes' rows would join each node to its coordinate.

use std::cmp::Reverse;

use tokbin::Error;

use super::header::usual_width;
use super::rows::{self, Row, Rows};
use super::separator;
use crate::draft::Draft;
use crate::judge::traits::{Holds, Traits};
use crate::survey::Choice;
use crate::text::{among, is_comment, number, on_line, whole_number};
use crate::{Format, ReadOptions, column_names};

const NODES: &str = "node nodes vertex vertices router routers bus buses";
const LINKS: &str = "link links edge edges arc arcs branch branches connections";
const UNFIT: &str = "the text has a section of nodes and one of links, but this row does not join \
    two of the nodes; keep only the rows of the links";
const MORE: &str = "a further section joins nodes too; keep only the rows of the links";
/// The rows that may stand between the sections, as a heading, a count and the columns' names.
const MOST_BETWEEN: usize = 3;
/// Where rows of links are wider than this, a first column that counts up numbers them.
const WIDEST_UNNUMBERED: usize = 5;
/// Without headings or counts, fewer nodes than this may be there by chance.
const FEWEST_NODES: usize = 3;

/// Whether a line starts with one of the words, as `EDGES 8` and `# links` do, and not `edge_8`.
fn heads(line: &str, words: &str) -> bool {
    let line = line.trim_start_matches(|c: char| !c.is_alphanumeric());
    let mut parts = line.split(|c: char| !c.is_alphanumeric() && !"_-".contains(c));
    line.starts_with(char::is_alphabetic)
        && parts
            .next()
            .is_some_and(|it| among(words, &it.to_lowercase()))
}

/// The rows up to a heading of links, or to the first that starts as an earlier one does.
#[derive(Default)]
struct Nodes<'a> {
    ids: Draft,
    /// The first few that say something of their node.
    rows: Vec<Row<'a>>,
    /// Whether a heading or a count announces the nodes, and whether a heading ends them.
    headings: [bool; 2],
    /// The numbers in a row above them.
    counts: Vec<usize>,
}

impl<'a> Nodes<'a> {
    /// Leaves the row that follows them in `row`.
    fn read(text: &str, rows: &mut Rows<'a>, row: &mut Row<'a>) -> Option<Self> {
        let (mut nodes, mut lines, mut reached) = (Self::default(), text.lines(), 0);
        let mut counts: Vec<usize> = Vec::new();
        while rows.read(row).ok()? {
            let above: Vec<_> = lines.by_ref().take(row.line - reached).collect();
            let is_told = |words| above.iter().any(|it| is_comment(it) && heads(it, words));
            // `edge core` is an edge.
            let is_pair = row.cells.len() == 2 && row.cell(1).starts_with(char::is_alphabetic);
            let names_ends = above.len() > 1 && column_names::plain_ends(&row.cells).is_some();
            let is_heading =
                is_told(LINKS) || names_ends || (heads(row.cell(0), LINKS) && !is_pair);
            let is_counted = (1..row.cells.len()).contains(&counts.len());
            nodes.headings[1] = reached > 0 && is_heading;
            if nodes.headings == [false; 2]
                && (is_counted || is_told(NODES) || heads(row.cell(0), NODES))
            {
                (nodes.ids, nodes.rows, nodes.counts) = (Draft::default(), Vec::new(), counts);
                nodes.headings[0] = true;
            }
            if nodes.headings[1] || nodes.ids.find(row.cell(0)).is_some() {
                return Some(nodes);
            } else if !heads(row.cell(0), NODES) {
                nodes.ids.node(row.cell(0)).ok()?;
            }
            if row.cells.len() > 1 && nodes.rows.len() < rows::FEW {
                nodes.rows.push(row.clone());
            }
            // A tree's edges start differently too, and may be millions.
            (nodes.headings[0] || nodes.ids.node_count() < rows::MANY).then_some(())?;
            let numbers = row
                .cells
                .iter()
                .map(|it| it.parse().ok().filter(|_| reached == 0));
            (counts, reached) = (numbers.collect::<Option<_>>().unwrap_or_default(), row.line);
        }
        None
    }

    /// Nodes with words for names may also go by their place in the list.
    fn has(&self, name: &str) -> bool {
        let is_place = |place| (0..=self.ids.node_count() as i64).contains(&place);
        let are_words = || self.rows.last().and_then(|it| number(it.cell(0))).is_none();
        self.ids.find(name).is_some()
            || (self.headings == [true; 2]
                && whole_number(name).is_some_and(is_place)
                && are_words())
    }

    fn joins(&self, row: &Row, ends: [usize; 2]) -> bool {
        ends.iter().all(|&end| self.has(row.cell(end)))
    }

    /// Of the columns that hold nothing but nodes, those that have the most of them.
    fn ends(&self, links: &[Row]) -> Option<[usize; 2]> {
        let columns = [0, 1, 2, 3].map(|column| rows::column(links, column, ""));
        let nodes = |first: usize| {
            let traits = Traits::of(&columns[first], &columns[first + 1]);
            let fits = links.iter().all(|row| self.joins(row, [first, first + 1]));
            // A column that numbers the links may hold nothing but nodes by chance.
            let is_likelier = usual_width(links) <= WIDEST_UNNUMBERED
                || first > 0
                || columns[0].counts_from.is_none();
            (fits && !traits.is_loopy()).then_some((traits.nodes, is_likelier, Reverse(first)))
        };
        let (.., Reverse(first)) = (0..3).filter_map(nodes).max()?;
        Some([first, first + 1])
    }
}

/// Reads the links, if the text has such sections.
pub(crate) fn read(text: &str, options: &ReadOptions) -> Option<Result<Draft, Error>> {
    let (mut rows, mut row) = (Rows::new(text, separator::choose(text)), Row::default());
    let nodes = Nodes::read(text, &mut rows, &mut row).filter(|it| it.rows.len() > 1)?;
    let sample = [vec![row.clone()], rows.sample(rows::FEW)].concat();
    let is_end =
        |name| nodes.ids.find(name).is_some() || sample.iter().any(|it| it.cell(1) == name);
    let edges = nodes.rows.iter().filter(|row| is_end(row.cell(1)));
    let are_edges = 2 * edges.count() >= nodes.rows.len();
    // Comments about nodes and links also stand in lists of edges.
    let is_headed = nodes.headings == [true; 2] && (!are_edges || heads(row.cell(0), LINKS));
    let unfit = |line| is_headed.then(|| Err(on_line(line, UNFIT)));
    let is_link = |row: &Row| (0..3).any(|first| nodes.joins(row, [first, first + 1]));
    let Some(start) = sample.iter().take(MOST_BETWEEN + 1).position(is_link) else {
        return unfit(row.line);
    };
    let (above, below) = sample.split_at(start);
    let links = below.split(|row| !is_link(row)).next()?;
    // After a heading on the same line, the names do not stand over their columns.
    let is_header =
        |row: &&Row| row.cells.len() == links[0].cells.len() && !row.cell(1).starts_with('(');
    let header = above.last().filter(is_header);
    let named = header.and_then(|it| column_names::plain_ends(&it.cells));
    let named = named.filter(|&ends| nodes.joins(&links[0], ends));
    let column = |number: &String| number.parse::<usize>().ok()?.checked_sub(1);
    let wanted = options
        .columns
        .as_ref()
        .and_then(|[a, b]| Some([column(a)?, column(b)?]));
    let Some(ends) = wanted.or(named).or_else(|| nodes.ends(links)) else {
        return unfit(links[0].line);
    };
    let (mut draft, mut after) = (Draft::new(Format::EdgeList), 0);
    while !row.cells.is_empty() {
        let may_end = after > 0 || (nodes.headings[1] && row.cells.len() != links[0].cells.len());
        match nodes.joins(&row, ends) {
            true if after > 0 => return is_headed.then(|| Err(on_line(row.line, MORE))),
            true => draft.join(row.cell(ends[0]), row.cell(ends[1])).ok()?,
            false if row.line < links[0].line => {}
            false if may_end => after += 1,
            false => return unfit(row.line),
        }
        rows.read(&mut row).ok()?;
    }
    // Other rows of whole numbers, or rows as wide as the links, may be edges to other nodes.
    let [id, x, y] = [0, 1, 2].map(|column| rows::column(&nodes.rows, column, ""));
    let is_list = id.counts_from.is_some() || x.holds != Holds::WholeNumbers;
    let is_unlike = (is_list && usual_width(&nodes.rows) != usual_width(links))
        || (x.has_no_names() && y.has_no_names());
    let (declared, joined) = (nodes.ids.node_count(), draft.node_count());
    let is_evident = is_unlike && !are_edges && joined >= FEWEST_NODES && 2 * joined > declared;
    (is_evident || is_headed || nodes.counts == [declared, draft.edge_count()]).then_some(())?;
    (draft.reading, draft.has_columns) = ("a section of nodes and one of links", true);
    draft.place = Some(Choice::columns(ends).label);
    draft.tell("Skipped", after, "line", " below the links");
    Some(Ok(draft.guessed()))
}
