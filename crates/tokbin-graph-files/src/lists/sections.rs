//! Texts whose lines come in sections, which account for one another.

use std::borrow::Cow;

use tokbin::Error;

use super::Lists;
use crate::Format;
use crate::details::Attribute;
use crate::draft::Draft;
use crate::text::{content_lines, is_comment, number, on_line, with_lines};

/// NetworkX's multiline lists: a node and its degree, and then a line for each neighbour.
pub(crate) fn multiline(text: &str) -> Option<Draft> {
    let (mut lines, mut lists) = (content_lines(text).map(|(_, line)| line), Lists::new());
    while let Some(line) = lines.next() {
        let (head, degree) = line.rsplit_once([' ', '\t', ','])?;
        lists.head(head.trim()).ok()?;
        for _ in 0..degree.parse::<u32>().ok()? {
            let (name, data) = lines.next()?.split_once('{')?;
            lists
                .neighbour(name.trim_end_matches([' ', '\t', ',']))
                .ok()?;
            lists.draft.weighted += usize::from(data.contains("'weight'"));
        }
    }
    let headed = lists.headed().iter().all(|&is| is);
    (headed && !lists.arcs.is_empty()).then(|| lists.finish().ok())?
}

/// The Trivial Graph Format: nodes with their labels, a line with `#`, and then edges.
pub(crate) fn trivial(text: &str) -> Option<Draft> {
    let (nodes, edges) = text.split_once("\n#\n")?;
    let (mut draft, mut labels) = (Draft::new(Format::EdgeList), Vec::new());
    for (index, (_, line)) in content_lines(nodes).enumerate() {
        let (id, label) = line.split_once([' ', '\t']).unwrap_or((line, ""));
        (draft.node(id).ok()? == index).then_some(())?;
        draft.details(index).set(Attribute::Label, label);
        labels.push((index, label.trim()));
    }
    // Where the labels are other nodes, the lines are edges, and `#` is a comment.
    let is_edge = |&(node, label): &(usize, &str)| draft.find(label).is_some_and(|it| it != node);
    let is_word = |(_, label): &(usize, &str)| number(label).is_none();
    if labels.iter().any(is_edge) && !labels.iter().any(is_word) || labels.iter().all(is_edge) {
        return None;
    }
    for (_, line) in content_lines(edges) {
        let mut ends = line.split_whitespace().map(|id| draft.find(id));
        let (a, b) = (ends.next()??, ends.next()??);
        draft.edge(a, b).ok()?;
    }
    draft.reading = "the Trivial Graph Format";
    (draft.edge_count() > 0).then_some(draft)
}

/// KONECT's two-mode networks, which number each side from 1.
pub(crate) fn two_mode(text: &str) -> Option<Result<Draft, Error>> {
    let first = text.trim_start().strip_prefix('%')?;
    (first.split_whitespace().next()? == "bip").then_some(())?;
    let mut draft = Draft::new(Format::EdgeList);
    draft.reading = "a two-mode network";
    let notice =
        "Line 1 says that the two columns number different nodes. Named them L1, L2… and R1, R2…";
    draft.notices.push(notice.into());
    let read = content_lines(text).try_for_each(|(line, content)| {
        let mut words = content.split_whitespace();
        let ends = words.next().zip(words.next());
        let (a, b) = ends.ok_or_else(|| on_line(line, "expected two nodes; write “1 2”"))?;
        draft.weighted += usize::from(words.next().is_some());
        draft.join(&format!("L{a}"), &format!("R{b}"))
    });
    Some(read.map(|()| draft))
}

/// The number of nodes in nauty's `Graph 1, order 4.`
fn order(line: &str) -> Option<usize> {
    let (_, order) = line.strip_prefix("Graph ")?.split_once(", order ")?;
    order.strip_suffix('.')?.parse().ok()
}

/// The first line of each graph, in a text of lists or matrices one after another.
fn starts(text: &str) -> Vec<usize> {
    let lines = || content_lines(text);
    let Some((first_line, first)) = lines().next() else {
        return Vec::new();
    };
    let those = |is_start: &dyn Fn(&str) -> bool| {
        let starts = lines().filter(|(_, line)| is_start(line));
        starts.map(|(line, _)| line).collect()
    };
    if order(first).is_some() {
        return those(&|line| order(line).is_some());
    }
    if first.starts_with("!Graph ") {
        return those(&|line| line.starts_with("!Graph "));
    }
    // The House of Graphs leaves a line empty between graphs.
    let is_list = ["0:", "1:"].iter().find(|head| first.starts_with(**head));
    let is_binary = |line: &str| line.len() > 2 && line.chars().all(|c| "01 \t".contains(c));
    let (mut starts, mut rows, mut width) = (Vec::new(), 0, 0);
    for (number, line) in (1..)
        .zip(text.lines().map(str::trim).chain([""]))
        .skip(first_line - 1)
    {
        if line.is_empty() {
            if is_list.is_none() && rows != width {
                return Vec::new();
            }
            (rows, width) = (0, 0);
        } else if !is_comment(line) {
            if rows == 0 {
                width = line.matches(['0', '1']).count();
                starts.push(number);
            }
            if !is_list.map_or_else(
                || is_binary(line),
                |head| rows > 0 || line.starts_with(head),
            ) {
                return Vec::new();
            }
            rows += 1;
        }
    }
    starts
}

/// Of several graphs, the wanted one with the others' lines left empty. Also gives the number of
/// nodes that nauty's heading declares.
pub(crate) fn wanted<'a>(text: &'a str, draft: &mut Draft) -> (Cow<'a, str>, Option<usize>) {
    let starts = starts(text);
    let index = draft.wanted.min(starts.len()).saturating_sub(1);
    let Some(&start) = starts.get(index) else {
        return (text.into(), None);
    };
    let declared = text
        .lines()
        .nth(start - 1)
        .and_then(|line| order(line.trim()));
    if starts.len() == 1 && declared.is_none() {
        return (text.into(), None);
    }
    draft.graphs = starts.len();
    let lines =
        start + usize::from(declared.is_some())..starts.get(index + 1).map_or(usize::MAX, |&it| it);
    let kept = with_lines(
        text,
        |number, line| if lines.contains(&number) { line } else { "" },
    );
    (kept.into(), declared)
}

/// A line of counts and then the edges, any number of them on a line, as `showg -e` prints them.
pub(crate) fn counted_pairs(text: &str) -> Option<Draft> {
    let mut lines = content_lines(text).map(|(_, line)| line.split_whitespace());
    let counts: Vec<u64> = lines
        .next()?
        .take(4)
        .map(|it| it.parse().ok())
        .collect::<Option<_>>()?;
    let (&[nodes, edges] | &[nodes, edges, 1]) = &counts[..] else {
        return None;
    };
    let wide = lines.clone().next()?.count() > 3;
    let ends = wide.then(|| {
        lines
            .flatten()
            .map(|it| it.parse().ok())
            .collect::<Option<Vec<u64>>>()
    })??;
    let first = u64::from(ends.contains(&nodes));
    let fits = ends
        .iter()
        .all(|end| (first..nodes.saturating_add(first)).contains(end));
    (fits && ends.len() as u64 == edges.checked_mul(2)?).then_some(())?;
    let mut draft = Draft::new(Format::EdgeList);
    draft.numbered(nodes, first).ok()?;
    for pair in ends.chunks_exact(2) {
        (pair[0] != pair[1]).then_some(())?;
        draft
            .edge((pair[0] - first) as usize, (pair[1] - first) as usize)
            .ok()?;
    }
    Some(draft)
}
