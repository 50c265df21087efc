//! METIS: a line of counts, and then a line for each node with its neighbours, numbered from 1.

use tokbin::Error;

use super::Lists;
use crate::Format;
use crate::draft::Draft;
use crate::text::{content_lines, counted, is_comment, on_line};

struct Counts {
    line: usize,
    nodes: u64,
    edges: u64,
    /// How many sizes and weights start each node's line.
    before: usize,
    weighted: bool,
}

fn counts(text: &str) -> Option<Counts> {
    let (line, first) = content_lines(text).next()?;
    let numbers = first
        .split_whitespace()
        .take(5)
        .map(|word| word.parse().ok());
    let (nodes, edges, code, weights) = match numbers.collect::<Option<Vec<u64>>>()?[..] {
        [nodes, edges] => (nodes, edges, 0, 1),
        [nodes, edges, code] => (nodes, edges, code, 1),
        [nodes, edges, code, weights @ 0..1000] => (nodes, edges, code, weights.max(1)),
        _ => return None,
    };
    [0, 1, 10, 11, 100, 101, 110, 111]
        .contains(&code)
        .then_some(Counts {
            line,
            nodes,
            edges,
            before: (code / 100 + code / 10 % 10 * weights) as usize,
            weighted: code % 10 == 1,
        })
}

/// Whether the text has METIS's outline, be it a damaged one: its counts, and rows of several
/// lengths that number nodes, about as many as it counts.
pub(crate) fn resembles(text: &str) -> bool {
    counts(text).is_some_and(|counts| {
        let rows = content_lines(text)
            .skip(1)
            .map(|(_, line)| line.split_whitespace());
        let is_node = |word: &str| {
            word.parse()
                .is_ok_and(|it| (1..=counts.nodes).contains(&it))
        };
        let widths = rows.clone().map(Iterator::count);
        let has_weights = counts.before > 0 || counts.weighted;
        (rows.clone().count() as u64).abs_diff(counts.nodes) <= 1
            && counts.edges.saturating_add(1) >= counts.nodes
            && widths.clone().min() != widths.max()
            && (has_weights || rows.flatten().all(is_node))
    })
}

pub(crate) fn read(text: &str) -> Result<Draft, Error> {
    let counts = counts(text).ok_or_else(|| {
        let line = content_lines(text).next().map_or(1, |(line, _)| line);
        on_line(
            line,
            "a METIS graph starts with its nodes and edges; add a line such as “5 6”",
        )
    })?;
    let (nodes, mut lists) = (counts.nodes, Lists::new());
    let promised = |found: String| {
        let cause = format!(
            "the METIS graph promises {nodes} nodes and {} edges, but has {found}; correct the \
             counts, or see if the file is cut short",
            counts.edges
        );
        on_line(counts.line, cause)
    };
    lists.draft.is(Format::Metis);
    lists
        .draft
        .numbered(nodes, 1)
        .map_err(|cause| on_line(counts.line, cause))?;
    let lines = (1..).zip(text.lines().map(str::trim)).skip(counts.line);
    let lines = lines.filter(|(_, line)| !is_comment(line));
    // An empty line is a node without neighbours, unless every node has a line that is not.
    let spaced_out = lines.clone().filter(|(_, line)| !line.is_empty()).count() as u64 == nodes;
    for (line, content) in lines {
        let is_full = lists.heads.len() as u64 == nodes;
        if content.is_empty() && (spaced_out || is_full) {
            continue;
        }
        if is_full {
            return Err(promised("more lines than that".into()));
        }
        lists.heads.push(lists.heads.len());
        let words = content.split_whitespace().skip(counts.before);
        for word in words.step_by(1 + usize::from(counts.weighted)) {
            let node = word.parse().ok().filter(|node| (1..=nodes).contains(node));
            let node = node.filter(|&node| node != lists.heads.len() as u64).ok_or_else(|| {
                let word = Error::quote(word);
                let cause = format!(
                    "in a METIS graph, {word} should be another node from 1 to {nodes}; correct it"
                );
                on_line(line, cause)
            })?;
            lists.arc(node as usize - 1)?;
        }
    }
    if lists.arcs.len() as u64 != counts.edges.saturating_mul(2) {
        let (lines, ends) = (counted(lists.heads.len(), "line"), lists.arcs.len());
        return Err(promised(format!("{lines} with {ends} ends of edges")));
    }
    if let Some((a, b)) = lists.one_sided() {
        let (a, b) = (a + 1, b + 1);
        return Err(Error::new(format!(
            "in the METIS graph, node {a} lists {b}, but {b} does not list {a}; add it"
        )));
    }
    lists.draft.weighted = if counts.weighted { lists.arcs.len() } else { 0 };
    lists.finish()
}
