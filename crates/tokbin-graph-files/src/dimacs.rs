//! The problems of the DIMACS and PACE challenges, whose lines start with a letter that is no node.

use tokbin::Error;

use super::draft::Draft;
use super::foreign;
use super::text::{content_lines, counted, on_line};

/// The kinds whose line is `p KIND NODES EDGES`. Any other is taken on trust if its lines fit.
const KINDS: [&str; 16] = [
    "edge", "edges", "col", "clq", "sp", "tw", "td", "min", "max", "asn", "mat", "cut", "cep",
    "ds", "ocr", "tww",
];
const FORMULAS: [&str; 4] = ["cnf", "wcnf", "sat", "hs"];
/// Lines about nodes, coordinates, parameters and the title.
const ASIDES: [&str; 7] = ["c", "n", "v", "d", "x", "t", "s"];

fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().take(6).collect()
}

/// Reads the text if it starts with a line such as `p edge 5 8`, and says whether it does.
pub(super) fn read(text: &str, wary: bool, draft: &mut Draft) -> Result<bool, Error> {
    let lines = content_lines(text).map(|(number, line)| (number, words(line)));
    let is_remark = |word: &str| word == "t" || word.starts_with(['c', 'C']);
    let mut lines = lines.skip_while(|(_, words)| is_remark(words[0]));
    let (line, problem) = lines.next().unwrap_or_default();
    let ["p" | "P", kind, ref sizes @ ..] = problem[..] else {
        return Ok(false);
    };
    let (kind, size) = (kind.to_lowercase(), |at: usize| {
        sizes.get(at)?.parse::<u64>().ok()
    });
    if wary && size(0).is_some() && FORMULAS.contains(&&*kind) {
        return Err(foreign::refusal(
            "a DIMACS formula or hypergraph, and no graph",
        ));
    }
    if wary && (kind == "aux" || (kind == "geom" && size(1).is_some())) {
        return Err(foreign::refusal("DIMACS points or queries, without edges"));
    }
    let (nodes, promised) = match (&*kind, size(0), size(1), size(2)) {
        ("ocr", Some(left), Some(right), Some(edges)) => (left.saturating_add(right), Some(edges)),
        (_, Some(nodes), edges, _) if sizes.len() >= 2 => (nodes, edges),
        _ => return Ok(false),
    };
    let is_lettered =
        |(_, words): (_, Vec<&str>)| ["a", "e"].contains(&words[0]) && words.len() > 2;
    if !(KINDS.contains(&&*kind) || (wary && lines.clone().take(1000).any(is_lettered))) {
        return Ok(false);
    }
    draft.reading = "a DIMACS problem";
    draft
        .numbered(nodes, 1)
        .map_err(|cause| on_line(line, cause))?;
    let (mut graphs, mut promise) = (1, (line, promised));
    for (line, words) in lines.filter(|(_, words)| !ASIDES.contains(&words[0])) {
        if let ["p", _, nodes, edges] = words[..] {
            graphs += 1;
            if graphs == draft.wanted {
                let sized = draft.numbered(nodes.parse().unwrap_or(0), 1);
                sized.map_err(|cause| on_line(line, cause))?;
                promise = (line, edges.parse().ok());
            }
        } else if graphs == draft.wanted {
            edge(&words, draft).map_err(|cause| on_line(line, cause))?;
        }
    }
    draft.graphs = graphs;
    match promise {
        (line, Some(edges)) if wary && graphs >= draft.wanted => check_count(line, edges, draft)?,
        _ => {}
    }
    Ok(true)
}

fn edge(words: &[&str], draft: &mut Draft) -> Result<(), Error> {
    let (nodes, first) = (
        draft.node_count(),
        usize::from(matches!(words[0], "e" | "a")),
    );
    let end = |index: usize| {
        let end = words.get(index)?.parse().ok();
        end.filter(|end: &usize| (1..=nodes).contains(end))
    };
    let (a, b) = end(first).zip(end(first + 1)).ok_or_else(|| {
        Error::new(format!(
            "expected an edge between nodes from 1 to {nodes}, as DIMACS has them; write “e 1 2”"
        ))
    })?;
    draft.directed += usize::from(words[0] == "a");
    draft.weighted += usize::from(words.len() > first + 2);
    draft.edge(a - 1, b - 1)
}

/// Published files count each edge once or twice, however often they list it.
fn check_count(line: usize, promised: u64, draft: &mut Draft) -> Result<(), Error> {
    let found = draft.edge_count() as u64;
    let claim = format!(
        "promises {promised} edges, but has {}",
        counted(found as usize, "edge")
    );
    if found < promised && 2 * found != promised {
        let cause = format!(
            "the DIMACS problem {claim}; see if the file is cut short, or set the format \
             (--format) to edgelist to take those"
        );
        draft.offer("the edges that it has", "format", "edgelist");
        return Err(on_line(line, cause));
    }
    if found != promised && found != promised.saturating_mul(2) {
        draft.notices.push(format!("Line {line} {claim}."));
    }
    Ok(())
}
