//! What R, pandas, SymPy and igraph print, and TSPLIB's edges, as plain tables.

use std::borrow::Cow;

use super::rows::FEW;
use crate::column_names;
use crate::text::{among, content_lines, is_comment, number, with_lines};

/// A table that has been taken out of the dress in which it was printed.
#[derive(Default)]
pub(crate) struct Undressed {
    pub text: String,
    /// Whether tabs, and nothing else, now separate the cells.
    pub tabbed: bool,
    /// Whether the first row is a header, if the dress says.
    pub header: Option<bool>,
    /// How many edges the dress has promised.
    pub edges: Option<usize>,
    /// How many lines of text stood around the table.
    pub skipped: usize,
}

impl Undressed {
    pub fn plain(text: String) -> Self {
        Self {
            text,
            ..Self::default()
        }
    }

    pub fn tabbed(text: String) -> Self {
        Self {
            tabbed: true,
            ..Self::plain(text)
        }
    }
}

/// The lines by which a dress is told.
pub(super) fn top(text: &str) -> impl Iterator<Item = &str> + Clone {
    content_lines(text).take(20).map(|(_, line)| line)
}

/// A line without the `[3] ` with which R and igraph number what they print.
pub(super) fn without_number(line: &str) -> &str {
    let numbered = line.strip_prefix('[').and_then(|it| it.split_once("] "));
    numbered
        .filter(|it| it.0.trim().parse::<u64>().is_ok())
        .map_or(line, |it| it.1)
}

fn names_ends(line: &str) -> bool {
    let names = line
        .split([' ', '\t', ',', ';'])
        .filter(|it| !it.is_empty());
    column_names::ends(&names.take(200).collect::<Vec<_>>()).is_some()
}

/// A line without R's `[,1]` and `[1,]`, a data table's `1:`, a tibble's types or pandas's size.
fn bare(line: &str, is_data_table: bool) -> Cow<'_, str> {
    const TYPES: &str = "<chr> <int> <dbl> <fct> <lgl> <char> <num>";
    let is_types = line.split_whitespace().all(|word| among(TYPES, word));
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
    let cells = line.split("  ").map(str::trim);
    cells.filter(|it| !it.is_empty()).collect()
}

/// A data frame or a matrix whose header stands over all columns but that of the rows' names.
pub(super) fn frame(text: &str) -> Option<Undressed> {
    let is_data_table = top(text).any(|it| it.starts_with("1: ")) && names_ends(top(text).next()?);
    let lines = text.lines().map(|line| bare(line, is_data_table));
    let lines: Vec<_> = lines.filter(|line| !line.is_empty()).take(FEW).collect();
    let (header, rows) = lines.split_first()?;
    let indent = |line: &str| line.len() - line.trim_start().len();
    let is_left = |row: &Cow<str>| indent(row) < indent(header) && !row.contains('\t');
    (header.starts_with(' ') && rows.iter().all(is_left)).then_some(())?;
    let splits = |line| [at_gaps(line), str::split_whitespace(line).collect()];
    let has_gaps = rows.iter().all(|row| at_gaps(row).len() > 2);
    let first = &splits(rows.first()?)[usize::from(!has_gaps)];
    let width = first.len();
    let cells = |line: &str, count: usize| {
        let splits = [at_gaps(line), line.split_whitespace().collect()];
        Some(splits.iter().find(|it| it.len() == count)?.join("\t"))
    };
    let names = cells(header, width - 1).filter(|_| width > 2)?;
    let is_default = names
        .split('\t')
        .zip(0..)
        .all(|(it, at)| it.parse() == Ok(at));
    let is_numbered = among("0 1", first[0]) || names_ends(header);
    let is_worded = names.split('\t').all(|name| number(name).is_none());
    ((is_numbered && (is_worded || is_default)) || rows.len() + 1 == width).then_some(())?;
    let (mut header, mut fits) = (Some(format!("\t{names}")), true);
    let text = with_lines(text, |_, line| {
        let line = Some(bare(line, is_data_table)).filter(|it| !it.is_empty());
        let row = line.map(|line| header.take().or_else(|| cells(&line, width)));
        fits &= row != Some(None);
        row.flatten().unwrap_or_default()
    });
    fits.then(|| Undressed::tabbed(text))
}

/// SymPy's matrices, between tall brackets.
pub(super) fn pretty(text: &str) -> Option<Undressed> {
    let bare = || text.replace(['⎡', '⎢', '⎣', '⎤', '⎥', '⎦'], " ");
    let is_tall = top(text).next()?.starts_with('⎡');
    is_tall.then(|| Undressed::plain(bare()))
}

/// A header above names such as `(0, 1)`, which get quotes.
pub(super) fn tuples(text: &str) -> Option<Undressed> {
    let mut lines = top(text);
    let header = lines.next().filter(|line| !line.contains('('))?;
    let is_bare =
        |it: &str| it.starts_with('(') && it.matches('(').count() == 2 && !it.contains('"');
    let quoted = || Undressed::plain(text.replace('(', "\"(").replace(')', ")\""));
    (lines.clone().next().is_some() && lines.all(is_bare) && names_ends(header)).then(quoted)
}

/// The Hamiltonian cycle problems of TSPLIB.
pub(super) fn tsplib(text: &str) -> Option<Undressed> {
    top(text).find(|line| line.starts_with("EDGE_DATA_FORMAT") && line.ends_with("EDGE_LIST"))?;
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
    let promised = summary.split(" --").next()?.rsplit(' ').next()?;
    let lines = text.lines().map(str::trim);
    let lines = lines.skip_while(|line| !line.starts_with("+ edges"));
    let lines = lines.filter(|it| !it.starts_with('+')).map(without_number);
    let has = |line: &str, marks: [&str; 2]| marks.iter().any(|it| line.contains(it));
    let are_lists = lines.clone().any(|line| has(line, [" -- ", " -> "]));
    // A line without an edge's mark is the rest of a list that was wrapped.
    let gap = |line| ["   ", " "][usize::from(!are_lists || !has(line, [" --", " ->"]))];
    let edges: String = lines.flat_map(|line| [gap(line), line]).collect();
    let arrow = if edges.contains("->") { "->" } else { "--" };
    let (before_head, between) = match (edges.contains(','), are_lists) {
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
        let names = list
            .split(between)
            .map(str::trim)
            .filter(|it| !it.is_empty());
        let once = names.filter(|&name| !are_lists || arrow == "->" || head <= name);
        rows.extend(once.flat_map(|name| [head, "\t", name, "\n"]));
        head = next.trim();
    }
    Some(Undressed {
        header: Some(false),
        edges: promised.parse().ok(),
        ..Undressed::tabbed(rows)
    })
}
