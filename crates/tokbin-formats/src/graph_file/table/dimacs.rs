//! The DIMACS challenges' edge lists, whose lines start with a letter that is not a node.

use tokbin::Error;

use crate::graph_file::draft::Draft;
use crate::graph_file::text::{content_lines, on_line};

/// Reads the text if it starts with a line such as `p edge 5 8`, and says whether it does.
pub(super) fn read(text: &str, draft: &mut Draft) -> Result<bool, Error> {
    let words = |line| str::split_whitespace(line).take(5).collect::<Vec<_>>();
    let lines = content_lines(text).map(|(number, line)| (number, words(line)));
    let mut lines = lines.filter(|(_, words)| words[0] != "c");
    let (line, problem) = lines.next().unwrap_or_default();
    let ["p", "edge" | "edges" | "col" | "sp" | "tw", nodes, _] = problem[..] else {
        return Ok(false);
    };
    let Ok(nodes) = nodes.parse::<u64>() else {
        return Ok(false);
    };
    draft
        .numbered(nodes, 1)
        .map_err(|cause| on_line(line, cause))?;
    for (line, words) in lines.filter(|(_, words)| words[0] != "n") {
        let first = usize::from(matches!(words[0], "e" | "a"));
        let end = |index: usize| {
            words
                .get(index)?
                .parse()
                .ok()
                .filter(|end| (1..=nodes).contains(end))
        };
        let Some((a, b)) = end(first).zip(end(first + 1)) else {
            let cause = format!("expected an edge between nodes from 1 to {nodes}; write “e 1 2”");
            return Err(on_line(line, cause));
        };
        draft.edge(a as usize - 1, b as usize - 1)?;
        draft.directed += usize::from(words[0] == "a");
        draft.weighted += usize::from(words.len() > first + 2);
    }
    Ok(true)
}
