//! Tables as they are printed for people: in Markdown, in boxes, in LaTeX, or by a program.
//! Each line keeps its number.

use super::printed::{self, Undressed, top};
use super::rows::FEW;
use crate::text::{among, content_lines, with_lines};

const BARS: [char; 5] = ['|', '│', '┃', '║', '┆'];
/// The row that Polars and DuckDB print below the header.
const TYPES: &str = "--- str i32 i64 u32 u64 f64 int32 int64 varchar double";

pub(crate) fn undress(text: &str) -> Option<Undressed> {
    use printed::{frame, igraph, pretty, tsplib, tuples};
    let ways = [igraph, ruled, latex, frame, pretty, tuples, tsplib, digits];
    ways.iter().find_map(|way| way(text))
}

/// As `|---|:-:|`, `+----+`, `---+---` or `├──┼──┤`.
fn is_rule(line: &str) -> bool {
    let is_stroke =
        |c: char| "-=–—".contains(c) || (('─'..='╿').contains(&c) && !BARS.contains(&c));
    let is_part = |c: char| is_stroke(c) || BARS.contains(&c) || "+: \t".contains(c);
    line.chars().all(is_part) && line.contains(is_stroke) && line.chars().count() >= 3
}

fn cells(line: &str, framed: bool) -> String {
    let line = line.replace("\\|", "\0");
    let inner = line.strip_prefix(BARS).filter(|_| framed);
    let inner = inner.map_or(&*line, |it| it.strip_suffix(BARS).unwrap_or(it));
    let cells = inner.split(BARS).map(str::trim).map(|cell| {
        let inside = |mark: &str| cell.strip_prefix(mark)?.strip_suffix(mark);
        inside("**").or(inside("`")).unwrap_or(cell)
    });
    let cells = cells.collect::<Vec<_>>().join("\t");
    cells.replace('\0', "|").replace("\\_", "_")
}

/// Markdown, and the boxes of databases and data frames.
fn ruled(text: &str) -> Option<Undressed> {
    let mut rows = top(text).filter(|line| line.contains(BARS) && !is_rule(line));
    let Some(first) = rows.next() else {
        let is_yaml = top(text).any(|line| line.contains(':') || line.starts_with("- "));
        let has_rule = top(text).any(|line| is_rule(line) && !(is_yaml && line == "---"));
        let bare = || with_lines(text, |_, line| if is_rule(line.trim()) { "" } else { line });
        return has_rule.then(|| Undressed::plain(bare()));
    };
    let framed = first.starts_with(BARS) && first.ends_with(BARS);
    (top(text).any(is_rule) || (framed && rows.all(|it| it.starts_with(BARS)))).then_some(())?;
    let is_outside = |line: &&str| !(is_rule(line.trim()) || line.contains(BARS));
    let table = text.lines().skip_while(|line| !line.contains(BARS));
    let mut after = table.skip_while(|line| !is_outside(line));
    // Where a second table follows, nothing says which has the edges.
    (!after.any(|line| is_rule(line.trim()) && line.contains(BARS))).then_some(())?;
    let is_types = |line: &str| cells(line, framed).split('\t').all(|it| among(TYPES, it));
    let mut below = top(text).skip_while(|line| *line != first).skip(1);
    let second = below.find(|line| !is_types(line) || is_rule(line));
    let table = with_lines(text, |_, line| match line.trim() {
        line if is_rule(line) || !line.contains(BARS) || is_types(line) => String::new(),
        line => cells(line, framed),
    });
    // People write Markdown tables with an edge where the header belongs. Programs align them.
    let mut ends = content_lines(&table).map(|it| it.1.split('\t').take(2));
    let names: Vec<_> = ends.next()?.collect();
    let recurs = ends.take(FEW).flatten().any(|it| names.contains(&it));
    let is_printed = top(text).any(|line| is_rule(line) && line.contains(':'));
    Some(Undressed {
        header: (second.is_some_and(is_rule) && (is_printed || !recurs)).then_some(true),
        skipped: content_lines(text).filter(|it| is_outside(&it.1)).count(),
        ..Undressed::tabbed(table)
    })
}

/// The rows of a `tabular`, a `pmatrix` or the like.
fn latex(text: &str) -> Option<Undressed> {
    top(text).find(|line| line.contains('&') && line.contains("\\\\"))?;
    let text = with_lines(text, |_, line| {
        let begun = line
            .split_once("\\begin{")
            .map(|it| it.1.rsplit('}').find(|it| it.contains('&')));
        let line = begun.map_or(line, Option::unwrap_or_default);
        let line = line.split("\\end{").next().filter(|it| it.contains('&'));
        let line = line
            .unwrap_or_default()
            .replace("\\hline", "")
            .replace('$', "");
        let rows = line.trim().trim_end_matches('\\');
        rows.replace("\\\\", "\n").replace('&', "\t")
    });
    Some(Undressed::tabbed(text))
}

/// A matrix of 0 and 1 with nothing between the digits.
fn digits(text: &str) -> Option<Undressed> {
    let is_binary = |line: &str| line.len() > 1 && line.bytes().all(|it| it == b'0' || it == b'1');
    let title = top(text).take(2).position(is_binary)?;
    let mut rows = content_lines(text).skip(title);
    (rows.clone().nth(1).is_some() && rows.all(|it| is_binary(it.1))).then_some(())?;
    let spaced = |_, line: &str| match is_binary(line.trim()) {
        true => line.chars().flat_map(|digit| [digit, ' ']).collect(),
        false => line.to_owned(),
    };
    Some(Undressed::plain(with_lines(text, spaced)))
}
