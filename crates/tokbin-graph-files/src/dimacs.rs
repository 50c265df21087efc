//! The problems of the DIMACS and PACE challenges, whose lines start with a letter that is no node.

use tokbin::Error;

use super::draft::{Draft, Reading};
use super::survey::{Choice, Refusal};
use super::text::{among, content_lines, counted, on_line};
use super::{Format, ReadOptions, foreign};

/// The kinds whose line is `p KIND NODES EDGES`. Any other is taken on trust if its lines fit.
const KINDS: &str = "edge edges col clq sp tw td min max asn mat cut cep ds ocr tww";
const FORMULAS: &str = "cnf wcnf sat hs";
/// Lines about nodes, coordinates, parameters and the title.
const ASIDES: [&str; 7] = ["c", "n", "v", "d", "x", "t", "s"];

type Line<'a> = (usize, Vec<&'a str>);

/// Reads the text if it starts with a line such as `p edge 5 8`.
pub(super) fn read(text: &str, options: &ReadOptions) -> Option<Reading> {
    let lines =
        content_lines(text).map(|(at, line)| (at, line.split_whitespace().take(6).collect()));
    let mut lines =
        lines.skip_while(|(_, words): &Line| words[0] == "t" || words[0].starts_with(['c', 'C']));
    let ((line, problem), wary) = (lines.next()?, options.is_wary());
    let ["p" | "P", kind, ref sizes @ ..] = problem[..] else {
        return None;
    };
    let size = |at: usize| sizes.get(at)?.parse::<u64>().ok();
    let refuse = |what| Some(Err(foreign::refusal(what).into()));
    let kind = kind.to_lowercase();
    let (nodes, edges) = match (&*kind, size(0), size(1), size(2)) {
        (_, Some(_), ..) if wary && among(FORMULAS, &kind) => {
            return refuse("a DIMACS formula or hypergraph, and no graph");
        }
        ("aux", ..) | ("geom", _, Some(_), _) if wary => {
            return refuse("DIMACS points or queries, without edges");
        }
        ("ocr", Some(left), Some(right), Some(edges)) => (left.saturating_add(right), Some(edges)),
        (_, nodes, edges, _) => (nodes.filter(|_| sizes.len() >= 2)?, edges),
    };
    let is_lettered = |(_, words): Line| among("a e", words[0]) && words.len() > 2;
    let is_known = among(KINDS, &kind) || (wary && lines.clone().take(1000).any(is_lettered));
    is_known.then(|| read_edges(lines, (line, nodes, edges), options))
}

/// `promise` is the line of the first problem, with its nodes and edges.
fn read_edges<'a>(
    lines: impl Iterator<Item = Line<'a>>,
    mut promise: (usize, u64, Option<u64>),
    options: &ReadOptions,
) -> Reading {
    let (mut draft, wanted) = (Draft::new(Format::EdgeList), options.wanted());
    draft.reading = "a DIMACS problem";
    draft
        .numbered(promise.1, 1)
        .map_err(|it| on_line(promise.0, it))?;
    for (line, words) in lines.filter(|(_, words)| !ASIDES.contains(&words[0])) {
        let is_problem = words.len() == 4 && words[0] == "p";
        draft.graphs += usize::from(is_problem);
        if draft.graphs == wanted && is_problem {
            promise = (line, words[2].parse().unwrap_or(0), words[3].parse().ok());
            draft
                .numbered(promise.1, 1)
                .map_err(|it| on_line(line, it))?;
        } else if draft.graphs == wanted {
            edge(&words, &mut draft).map_err(|it| on_line(line, it))?;
        }
    }
    let (line, found) = (promise.0, draft.edge_count() as u64);
    let promised = promise
        .2
        .filter(|_| options.is_wary() && draft.graphs >= wanted)
        .unwrap_or(found);
    let claim = format!(
        "promises {promised} edges, but has {}",
        counted(found as usize, "edge")
    );
    // Published files count each edge once or twice, however often they list it.
    if found < promised && 2 * found != promised {
        let choice = Choice::format("the edges that it has", Format::EdgeList);
        let words = format!(
            "; see if the file is cut short, or {} to take those",
            choice.how()
        );
        let error = on_line(line, format!("the DIMACS problem {claim}"));
        return Err(Refusal::from(error).or(choice, &words));
    } else if found != promised && found != promised.saturating_mul(2) {
        draft.notices.push(format!("Line {line} {claim}."));
    }
    Ok(draft)
}

fn edge(words: &[&str], draft: &mut Draft) -> Result<(), Error> {
    let (nodes, first) = (
        draft.node_count(),
        usize::from(matches!(words[0], "e" | "a")),
    );
    let end = |at: usize| {
        words
            .get(at)?
            .parse::<usize>()
            .ok()?
            .checked_sub(1)
            .filter(|&it| it < nodes)
    };
    let (a, b) = end(first).zip(end(first + 1)).ok_or_else(|| {
        let cause = format!("expected an edge between nodes from 1 to {nodes}, as DIMACS has them");
        Error::new(format!("{cause}; write “e 1 2”"))
    })?;
    draft.directed += usize::from(words[0] == "a");
    draft.weighted += usize::from(words.len() > first + 2);
    draft.edge(a, b)
}
