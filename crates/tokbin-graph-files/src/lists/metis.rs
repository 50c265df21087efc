//! METIS: a line of counts, and then a line for each node with its neighbours, numbered from 1.

use std::cell::LazyCell;

use tokbin::{Error, MAX_NODES};

use super::Lists;
use crate::Format;
use crate::draft::Draft;
use crate::text::{content_lines, counted, is_comment, on_line};

const NO_COUNTS: &str = "a METIS graph starts with its nodes and edges; add a line such as “5 6”";
const NO_WEIGHTS: &str = "the METIS header promises sizes or weights, but the rows have only \
    neighbours; leave out all but its first two numbers";

#[derive(Clone, Copy)]
struct Counts {
    line: usize,
    nodes: u64,
    edges: u64,
    /// How many sizes and weights start each node's line, and how many follow each neighbour.
    extras: [usize; 2],
}

fn counts(text: &str) -> Option<Counts> {
    let (line, first) = content_lines(text).next()?;
    let numbers = first.split_whitespace().take(5).map(|it| it.parse().ok());
    let (nodes, edges, code, weights) = match numbers.collect::<Option<Vec<u64>>>()?[..] {
        [nodes, edges] => (nodes, edges, 0, 1),
        [nodes, edges, code] => (nodes, edges, code, 1),
        [nodes, edges, code, weights @ 0..1000] => (nodes, edges, code, weights.max(1)),
        _ => return None,
    };
    [0, 1, 10, 11, 100, 101, 110, 111]
        .contains(&code)
        .then_some(())?;
    let extras = [code / 100 + code / 10 % 10 * weights, code % 10].map(|it| it as usize);
    Some(Counts {
        line,
        nodes,
        edges,
        extras,
    })
}

/// Whether the text has METIS's outline, be it a damaged one: its counts, and rows of several
/// lengths that number nodes, about as many as it counts.
pub(crate) fn resembles(text: &str) -> bool {
    counts(text).is_some_and(
        |Counts {
             nodes,
             edges,
             extras,
             ..
         }| {
            let rows = content_lines(text)
                .skip(1)
                .map(|it| it.1.split_whitespace());
            let is_node = |word: &str| word.parse().is_ok_and(|it| (1..=nodes).contains(&it));
            let widths = rows.clone().map(Iterator::count);
            edges.saturating_add(1) >= nodes
                && count_to(rows.clone(), nodes).abs_diff(nodes) <= 1
                && widths.clone().min() != widths.max()
                && (extras != [0, 0] || rows.flatten().all(is_node))
        },
    )
}

/// How many there are, unless far more than expected, as in a long list of edges.
fn count_to(rows: impl Iterator, expected: u64) -> u64 {
    rows.take(expected.min(MAX_NODES as u64) as usize + 2)
        .count() as u64
}

/// Whether the rows add up only without the sizes or weights that the header promises.
pub(crate) fn lacks_weights(text: &str) -> bool {
    let bare = counts(text).filter(|it| it.extras != [0, 0] && it.edges > 0);
    bare.is_some_and(|it| {
        read_rows(
            text,
            Counts {
                extras: [0, 0],
                ..it
            },
        )
        .is_ok()
    })
}

pub(crate) fn read(text: &str) -> Result<Draft, Error> {
    let line = content_lines(text).next().map_or(1, |(line, _)| line);
    match read_rows(text, counts(text).ok_or_else(|| on_line(line, NO_COUNTS))?) {
        Err(_) if lacks_weights(text) => Err(on_line(line, NO_WEIGHTS)),
        read => read,
    }
}

fn read_rows(text: &str, counts: Counts) -> Result<Draft, Error> {
    let (
        Counts {
            nodes,
            edges,
            extras: [before, after],
            ..
        },
        mut lists,
    ) = (counts, Lists::new());
    let promised = |found: &str| {
        let claim = format!("the METIS graph promises {nodes} nodes and {edges} edges");
        let remedy = "correct the counts, or see if the file is cut short";
        on_line(counts.line, format!("{claim}, but has {found}; {remedy}"))
    };
    lists.draft = Draft::new(Format::Metis);
    let sized = lists.draft.numbered(nodes, 1);
    sized.map_err(|cause| on_line(counts.line, cause))?;
    let lines = (1..).zip(text.lines().map(str::trim)).skip(counts.line);
    let lines = lines.filter(|(_, line)| !is_comment(line));
    // An empty line is a node without neighbours, unless every node has a line that is not.
    let spaced_out =
        LazyCell::new(|| count_to(lines.clone().filter(|it| !it.1.is_empty()), nodes) == nodes);
    for (line, content) in lines.clone() {
        let own = lists.heads.len() as u64 + 1;
        if content.is_empty() && (own > nodes || *spaced_out) {
            continue;
        } else if own > nodes {
            return Err(promised("more lines than that"));
        }
        lists.heads.push(lists.heads.len());
        for word in content.split_whitespace().skip(before).step_by(1 + after) {
            let Some(node) = word
                .parse()
                .ok()
                .filter(|it| (1..=nodes).contains(it) && *it != own)
            else {
                let cause = format!(
                    "{} should be another node from 1 to {nodes}",
                    Error::quote(word)
                );
                return Err(on_line(
                    line,
                    format!("in a METIS graph, {cause}; correct it"),
                ));
            };
            lists.arc(node as usize - 1)?;
        }
    }
    let (lines, ends) = (counted(lists.heads.len(), "line"), lists.arcs.len());
    if ends as u64 != edges.saturating_mul(2) {
        return Err(promised(&format!("{lines} with {ends} ends of edges")));
    }
    if let Some((a, b)) = lists.one_sided().map(|(a, b)| (a + 1, b + 1)) {
        let cause = format!("node {a} lists {b}, but {b} does not list {a}");
        return Err(Error::new(format!("in the METIS graph, {cause}; add it")));
    }
    lists.draft.weighted = after * ends;
    lists.finish()
}
