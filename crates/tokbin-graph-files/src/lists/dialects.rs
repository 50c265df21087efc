//! Lists and edges as particular programs write them, each told by counts or marks of its own.

use std::str::SplitWhitespace;

use tokbin::Error;

use super::Lists;
use crate::Format;
use crate::details::Attribute;
use crate::draft::Draft;
use crate::text::{content_lines, number, on_line};

/// NetworkX's multiline lists: a node and its degree, and then a line for each neighbour.
pub(crate) fn multiline(text: &str) -> Option<Draft> {
    let (mut lines, mut lists) = (content_lines(text).map(|(_, line)| line), Lists::new());
    while let Some(line) = lines.next() {
        let (head, degree) = line.rsplit_once([' ', '\t', ','])?;
        lists.head(head.trim()).ok()?;
        for _ in 0..degree.parse::<u32>().ok()? {
            let (name, data) = lines.next()?.split_once('{')?;
            let name = name.trim_end_matches([' ', '\t', ',']);
            lists.neighbour(name).ok()?;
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

/// A line of counts and then the edges, any number of them on a line, as `showg -e` prints them.
pub(crate) fn counted_pairs(text: &str) -> Option<Draft> {
    let mut lines = content_lines(text).map(|(_, line)| line.split_whitespace());
    let numbers = |words: SplitWhitespace| {
        words
            .map(|it| it.parse().ok())
            .collect::<Option<Vec<u64>>>()
    };
    let (&[nodes, edges] | &[nodes, edges, 1]) = &numbers(lines.next()?)?[..] else {
        return None;
    };
    lines.clone().next()?.nth(3)?;
    let ends = lines.map(numbers).collect::<Option<Vec<_>>>()?.concat();
    let (first, mut draft) = (
        u64::from(ends.contains(&nodes)),
        Draft::new(Format::EdgeList),
    );
    draft.numbered(nodes, first).ok()?;
    let node = |end: u64| {
        end.checked_sub(first)
            .filter(|&it| it < nodes)
            .map(|it| it as usize)
    };
    for pair in ends.chunks_exact(2) {
        (pair[0] != pair[1]).then_some(())?;
        draft.edge(node(pair[0])?, node(pair[1])?).ok()?;
    }
    (ends.len() as u64 == edges.checked_mul(2)?).then_some(draft)
}
