//! What R, pandas, SymPy and igraph print, and TSPLIB's edges, as plain tables.

use std::borrow::Cow;

use super::undressed::{Undressed, top};
use crate::column_names;
use crate::text::{is_comment, number, with_lines};

fn names_ends(line: &str) -> bool {
    let names: Vec<_> = line
        .split([' ', '\t', ',', ';'])
        .filter(|it| !it.is_empty())
        .collect();
    column_names::ends(&names)
        .or(column_names::ends_in_more_words(&names))
        .is_some()
}

/// A line without R's `[,1]` and `[1,]`, a data table's `1:`, a tibble's types or pandas's size.
fn bare(line: &str, is_data_table: bool) -> Cow<'_, str> {
    const TYPES: &str = "<chr> <int> <dbl> <fct> <lgl> <char> <num>";
    let is_types = line
        .split_whitespace()
        .all(|word| TYPES.split(' ').any(|it| it == word));
    match line.trim() {
        it if is_types || is_comment(it) || (it.starts_with('[') && it.ends_with(" columns]")) => {
            "".into()
        }
        it if it.starts_with("[,") => line.replace("[,", "V").replace(']', "").into(),
        it if it.starts_with('[') && it.contains(",]") => it[1..].replacen(",]", " ", 1).into(),
        _ if is_data_table => line.replacen(": ", " ", 1).into(),
        _ => line.into(),
    }
}

fn at_gaps(line: &str) -> Vec<&str> {
    line.split("  ")
        .map(str::trim)
        .filter(|it| !it.is_empty())
        .collect()
}

/// A data frame or a matrix whose header stands over all columns but that of the rows' names.
pub(super) fn frame(text: &str) -> Option<Undressed> {
    let is_data_table = names_ends(top(text).next()?) && top(text).any(|it| it.starts_with("1: "));
    let lines = text.lines().map(|line| bare(line, is_data_table));
    let lines: Vec<_> = lines.filter(|line| !line.is_empty()).take(200).collect();
    let (header, rows) = lines.split_first()?;
    let indent = |line: &str| line.len() - line.trim_start().len();
    if !header.starts_with(' ')
        || rows
            .iter()
            .any(|row| indent(row) >= indent(header) || row.contains('\t'))
    {
        return None;
    }
    let at_spaces = |line| str::split_whitespace(line).collect::<Vec<_>>();
    let (first, has_gaps) = (rows.first()?, rows.iter().all(|row| at_gaps(row).len() > 2));
    let width = if has_gaps {
        at_gaps(first)
    } else {
        at_spaces(first)
    }
    .len();
    let cells = |line: &str, count: usize| {
        let splits = [at_gaps(line), line.split_whitespace().collect()];
        let cells = splits.into_iter().find(|cells| cells.len() == count)?;
        Some(cells.join("\t"))
    };
    let names = cells(header, width - 1).filter(|_| width > 2)?;
    let is_default = names
        .split('\t')
        .zip(0..)
        .all(|(name, index)| name.parse() == Ok(index));
    let is_numbered = ["0", "1"].contains(&at_spaces(first)[0]) || names_ends(header);
    let is_worded = names.split('\t').all(|name| number(name).is_none());
    if !((is_numbered && (is_worded || is_default)) || rows.len() + 1 == width) {
        return None;
    }
    let (mut header, mut fits) = (Some(format!("\t{names}")), true);
    let text = with_lines(text, |_, line| match bare(line, is_data_table) {
        line if line.is_empty() => String::new(),
        line => header
            .take()
            .or_else(|| cells(&line, width))
            .unwrap_or_else(|| {
                fits = false;
                String::new()
            }),
    });
    fits.then(|| Undressed::tabbed(text))
}

/// SymPy's matrices, between tall brackets.
pub(super) fn pretty(text: &str) -> Option<Undressed> {
    let bare = || text.replace(['⎡', '⎢', '⎣', '⎤', '⎥', '⎦'], " ");
    top(text)
        .next()?
        .starts_with('⎡')
        .then(|| Undressed::plain(bare()))
}

/// A header above names such as `(0, 1)`, which get quotes.
pub(super) fn tuples(text: &str) -> Option<Undressed> {
    let mut lines = top(text);
    let is_headed = lines
        .next()
        .is_some_and(|line| names_ends(line) && !line.contains('('));
    let is_bare =
        |line: &str| line.starts_with('(') && line.matches('(').count() == 2 && !line.contains('"');
    (is_headed && lines.clone().next().is_some() && lines.all(is_bare))
        .then(|| Undressed::plain(text.replace('(', "\"(").replace(')', ")\"")))
}

/// The Hamiltonian cycle problems of TSPLIB.
pub(super) fn tsplib(text: &str) -> Option<Undressed> {
    top(text)
        .any(|line| line.starts_with("EDGE_DATA_FORMAT") && line.ends_with("EDGE_LIST"))
        .then_some(())?;
    let mut inside = false;
    Some(Undressed::plain(with_lines(text, |_, line| {
        let kept = inside && !["-1", "EOF"].contains(&line.trim());
        inside = kept || line.starts_with("EDGE_DATA_SECTION");
        if kept { line } else { "" }
    })))
}

/// `IGRAPH U--- 4 4 --`, lines that start with `+`, and then `0--1 1--2` or `0 -- 1 3   1 -- 0 2`.
pub(super) fn igraph(text: &str) -> Option<Undressed> {
    let summary = top(text).next()?.strip_prefix("IGRAPH ")?;
    let promised = summary
        .split(" --")
        .next()?
        .split_whitespace()
        .next_back()?;
    let lines = text
        .lines()
        .map(str::trim)
        .skip_while(|line| !line.starts_with("+ edges"));
    let lines = lines.filter(|line| !line.starts_with('+')).map(|line| {
        let numbered = line.strip_prefix('[').and_then(|it| it.split_once(']'));
        numbered.map_or(line, |(_, edges)| edges)
    });
    let are_lists = lines
        .clone()
        .any(|line| line.contains(" -- ") || line.contains(" -> "));
    // A line without an edge's mark is the rest of a list that was wrapped.
    let gap = |line: &str| {
        if are_lists && (line.contains(" --") || line.contains(" ->")) {
            "   "
        } else {
            " "
        }
    };
    let edges: String = lines.flat_map(|line| [gap(line), line]).collect();
    let (arrow, has_commas) = (
        if edges.contains("->") { "->" } else { "--" },
        edges.contains(','),
    );
    let (before_head, between) = match (has_commas, are_lists) {
        (true, true) => ("  ", ','),
        (true, false) => (",", ','),
        _ => (" ", ' '),
    };
    let mut parts = edges.split(arrow).map(str::trim).peekable();
    let (mut head, mut rows) = (parts.next()?, String::new());
    while let Some(part) = parts.next() {
        let (list, next) = match parts.peek() {
            Some(_) => part.rsplit_once(before_head).unwrap_or(("", part)),
            None => (part, ""),
        };
        for name in list
            .split(between)
            .map(str::trim)
            .filter(|name| !name.is_empty())
        {
            if !are_lists || arrow == "->" || head <= name {
                rows.extend([head, "\t", name, "\n"]);
            }
        }
        head = next.trim();
    }
    Some(Undressed {
        header: Some(false),
        edges: promised.parse().ok(),
        ..Undressed::tabbed(rows)
    })
}
