//! Texts of lists or matrices, one graph after another.

use tokbin::Error;

use crate::draft::Reading;
use crate::text::{content_lines, is_comment, with_lines};
use crate::{Format, ReadOptions};

/// The number of nodes in nauty's `Graph 1, order 4.`
fn order(line: &str) -> Option<usize> {
    let (_, order) = line.trim().strip_prefix("Graph ")?.split_once(", order ")?;
    order.strip_suffix('.')?.parse().ok()
}

/// The first line of each graph.
fn starts(text: &str) -> Option<Vec<usize>> {
    let (first_line, first) = content_lines(text).next()?;
    let is_heading = |line: &str| order(line).is_some() || line.starts_with("!Graph ");
    if is_heading(first) {
        return Some(
            content_lines(text)
                .filter(|it| is_heading(it.1))
                .map(|it| it.0)
                .collect(),
        );
    }
    // The House of Graphs leaves a line empty between graphs.
    let head = ["0:", "1:"]
        .into_iter()
        .find(|head| first.starts_with(head));
    let is_binary = |line: &str| line.len() > 2 && line.chars().all(|c| "01 \t".contains(c));
    let (mut starts, mut rows, mut width) = (Vec::new(), 0, 0);
    let lines = (1..).zip(text.lines().map(str::trim).chain([""]));
    for (number, line) in lines.skip(first_line - 1).filter(|it| !is_comment(it.1)) {
        if line.is_empty() {
            (head.is_some() || rows == width).then_some(())?;
            (rows, width) = (0, 0);
            continue;
        }
        if rows == 0 {
            width = line.matches(['0', '1']).count();
            starts.push(number);
        }
        let fits = head.map_or_else(|| is_binary(line), |it| rows > 0 || line.starts_with(it));
        rows += fits.then_some(1)?;
    }
    Some(starts)
}

/// Reads the wanted graph, with the others' lines left empty.
pub(crate) fn read_one(
    text: &str,
    options: &ReadOptions,
    read: impl Fn(&str) -> Reading,
) -> Reading {
    let starts = starts(text).unwrap_or_default();
    let index = options.wanted().min(starts.len()).saturating_sub(1);
    let declared = starts
        .get(index)
        .and_then(|start| order(text.lines().nth(start - 1)?));
    if starts.len() < 2 && declared.is_none() {
        return read(text);
    }
    let end = starts.get(index + 1).map_or(usize::MAX, |&it| it);
    let kept = starts[index] + usize::from(declared.is_some())..end;
    let mut draft = read(&with_lines(text, |at, line| {
        if kept.contains(&at) { line } else { "" }
    }))?;
    let found = draft.node_count();
    draft.graphs = starts.len();
    match declared
        .filter(|&order| options.is_wary() && order > found && draft.format != Format::EdgeList)
    {
        Some(order) => Err(Error::new(format!(
            "nauty's heading promises {order} nodes, but {found} follow; see if the text is cut short"
        )))?,
        None => Ok(draft),
    }
}
