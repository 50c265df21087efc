//! nauty's graph6, sparse6 and digraph6: one graph a line, six bits a character.

use tokbin::{Error, Graph};

use super::Format;
use super::draft::Draft;
use super::entries::Entries;
use super::finish::finish;
use super::text::{content_lines, counted, on_line};

const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];
/// The character that stands for 0.
const ZERO: u8 = b'?';
/// The six bits that announce a longer size.
const LONG: u8 = b'~';

fn without_header(line: &str) -> &str {
    let stripped = HEADERS.iter().find_map(|header| line.strip_prefix(header));
    stripped.unwrap_or(line).trim()
}

fn is_digit(byte: u8) -> bool {
    (ZERO..=LONG).contains(&byte)
}

/// The number of nodes, and the digits after it.
fn split_size(digits: &[u8]) -> Option<(u64, &[u8])> {
    let (size, rest) = match digits {
        [LONG, LONG, rest @ ..] => rest.split_at_checked(6)?,
        [LONG, rest @ ..] => rest.split_at_checked(3)?,
        _ => digits.split_at_checked(1)?,
    };
    let append = |size: u64, digit: &u8| size << 6 | u64::from(digit - ZERO);
    Some((size.iter().fold(0, append), rest))
}

fn bits(digits: &[u8]) -> impl Iterator<Item = bool> {
    let six = |&digit: &u8| (0..6).rev().map(move |bit| (digit - ZERO) >> bit & 1 == 1);
    digits.iter().flat_map(six)
}

/// The pairs of nodes in graph6's order.
fn pairs(nodes: usize) -> impl Iterator<Item = (usize, usize)> {
    (1..nodes).flat_map(|b| (0..b).map(move |a| (a, b)))
}

fn digits_needed(nodes: u64, directed: bool) -> u128 {
    let nodes = u128::from(nodes);
    let cells = match directed {
        true => nodes * nodes,
        false => nodes * nodes.saturating_sub(1) / 2,
    };
    cells.div_ceil(6)
}

pub(super) fn starts(text: &str, hinted: bool) -> bool {
    let lines = || content_lines(text).take(20).map(|(_, line)| line);
    let encoded = |line: &str| {
        line.trim_start_matches([':', '&', ';'])
            .bytes()
            .all(is_digit)
    };
    let Some(first) = lines().next() else {
        return false;
    };
    let whole = || {
        let size = first
            .bytes()
            .all(is_digit)
            .then(|| split_size(first.as_bytes()))
            .flatten();
        size.is_some_and(|(nodes, rest)| digits_needed(nodes, false) == rest.len() as u128)
    };
    let marked = first.starts_with([':', '&']);
    without_header(first) != first
        || (hinted && !first.contains([' ', '\t', ',', '-']))
        || (lines().map(without_header).all(encoded) && (marked || whole()))
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let mut graphs = content_lines(text).filter(|(_, line)| !without_header(line).is_empty());
    draft.graphs = graphs.clone().count();
    match graphs.nth(draft.wanted - 1) {
        Some((line, graph)) => read_line(graph, draft).map_err(|cause| on_line(line, cause)),
        None => Ok(()),
    }
}

fn read_line(line: &str, draft: &mut Draft) -> Result<(), Error> {
    let line = without_header(line.trim());
    if line.starts_with(';') {
        return Err(Error::new(
            "incremental sparse6 cannot be read; convert it with nauty's “copyg -s”",
        ));
    }
    let digits = line.strip_prefix([':', '&']).unwrap_or(line);
    if let Some(stray) = digits
        .matches(|c| !u8::try_from(c).is_ok_and(is_digit))
        .next()
    {
        return Err(Error::new(format!(
            "graph6 has only the characters from ? to ~, and not {}; copy the line again",
            Error::quote(stray)
        )));
    }
    let (nodes, digits) = split_size(digits.as_bytes()).ok_or_else(|| {
        Error::new("the line ends before its number of nodes does; copy the whole line")
    })?;
    if line.starts_with(':') {
        draft.numbered(nodes, 0)?;
        return read_sparse(nodes as usize, digits, draft);
    }
    let directed = line.starts_with('&');
    let needed = digits_needed(nodes, directed);
    if needed != digits.len() as u128 {
        return Err(Error::new(format!(
            "a graph of {nodes} nodes takes {needed} characters after its size, but the line has \
             {}; copy the whole line, and nothing else",
            counted(digits.len(), "character")
        )));
    }
    draft.numbered(nodes, 0)?;
    let nodes = nodes as usize;
    if directed {
        let mut entries = Entries::default();
        let cells = (0..nodes).flat_map(|a| (0..nodes).map(move |b| (a, b)));
        for ((a, b), bit) in cells.zip(bits(digits)) {
            entries.push(a, b, f64::from(bit))?;
        }
        entries.add_to(draft)?;
        draft.directed = draft.edge_count();
        return Ok(());
    }
    let mut edges = pairs(nodes).zip(bits(digits)).filter(|&(_, bit)| bit);
    edges.try_for_each(|((a, b), _)| draft.edge(a, b))
}

fn read_sparse(nodes: usize, digits: &[u8], draft: &mut Draft) -> Result<(), Error> {
    let width = usize::BITS - nodes.saturating_sub(1).leading_zeros();
    let mut bits = bits(digits);
    let mut take =
        |count| (0..count).try_fold(0, |value, _| Some(value << 1 | usize::from(bits.next()?)));
    let mut current = 0;
    while let Some((advance, other)) = take(1).zip(take(width)) {
        current += advance;
        if current.max(other) >= nodes {
            break;
        } else if other > current {
            current = other;
        } else {
            draft.edge(other, current)?;
        }
    }
    Ok(())
}

/// Reads one line of graph6 or sparse6, with or without its `>>graph6<<` header.
///
/// ```
/// let petersen = tokbin_graph_files::read_graph6_line("IheA@GUAo")?;
/// assert_eq!((petersen.node_count(), petersen.edge_count()), (10, 15));
/// # Ok::<(), tokbin::Error>(())
/// ```
pub fn read_graph6_line(line: &str) -> Result<Graph, Error> {
    let mut draft = Draft::new(Format::Graph6);
    read_line(line, &mut draft)?;
    Ok(finish(draft, usize::MAX)?.graph)
}

/// The graph as one line of graph6, without its names. `None` above 4,095 nodes, since the line
/// grows with the square of their number.
pub fn graph6(graph: &Graph) -> Option<String> {
    let nodes = graph.node_count();
    let mut digits = match nodes {
        0..63 => vec![nodes as u8],
        63..4096 => vec![63, 0, (nodes >> 6) as u8, (nodes & 63) as u8],
        _ => return None,
    };
    let start = digits.len();
    digits.resize(start + digits_needed(nodes as u64, false) as usize, 0);
    for (a, b) in graph.edges() {
        let bit = b * (b - 1) / 2 + a;
        digits[start + bit / 6] |= 32 >> (bit % 6);
    }
    Some(
        digits
            .iter()
            .map(|digit| char::from(digit + ZERO))
            .collect(),
    )
}
