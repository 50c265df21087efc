//! Tables as they are printed for people: in Markdown, in boxes, in LaTeX, or by a program.
//! Each line keeps its number.

use super::printed;
use super::undressed::{Undressed, top};
use crate::text::{content_lines, with_lines};

const BARS: [char; 5] = ['|', '│', '┃', '║', '┆'];

pub(crate) fn undress(text: &str) -> Option<Undressed> {
    let ways = [
        printed::igraph,
        ruled,
        latex,
        printed::frame,
        printed::pretty,
        printed::tuples,
        printed::tsplib,
        run_together,
    ];
    ways.iter().find_map(|way| way(text))
}

/// As `|---|:-:|`, `+----+`, `---+---` or `├──┼──┤`.
fn is_rule(line: &str) -> bool {
    let is_stroke =
        |c: char| "-=–—".contains(c) || (('─'..='╿').contains(&c) && !BARS.contains(&c));
    line.contains(is_stroke)
        && line.chars().count() >= 3
        && line
            .chars()
            .all(|c| is_stroke(c) || BARS.contains(&c) || "+: \t".contains(c))
}

fn cells(line: &str, framed: bool) -> String {
    let line = line.replace("\\|", "\0");
    let inner = match framed {
        true => line
            .strip_prefix(BARS)
            .map(|it| it.strip_suffix(BARS).unwrap_or(it)),
        false => None,
    };
    let cells = inner.unwrap_or(&line).split(BARS).map(|cell| {
        let cell = cell.trim();
        let inside = |mark: &str| cell.strip_prefix(mark)?.strip_suffix(mark);
        inside("**")
            .or(inside("`"))
            .unwrap_or(cell)
            .replace('\0', "|")
            .replace("\\_", "_")
    });
    cells.collect::<Vec<_>>().join("\t")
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
    if !(top(text).any(is_rule) || (framed && rows.all(|row| row.starts_with(BARS)))) {
        return None;
    }
    let is_outside = |line: &&str| !(is_rule(line.trim()) || line.contains(BARS));
    let mut after = text
        .lines()
        .skip_while(|line| !line.contains(BARS))
        .skip_while(|it| !is_outside(it));
    let skipped = content_lines(text)
        .filter(|(_, line)| is_outside(line))
        .count();
    if after.any(|line| is_rule(line.trim()) && line.contains(BARS)) {
        // A second table follows, and nothing says which has the edges.
        return None;
    }
    let mut below = top(text).skip_while(|line| *line != first).skip(1);
    let is_types = |line: &str| {
        const TYPES: &str = "--- str i32 i64 u32 u64 f64 int32 int64 varchar double";
        let cells = cells(line, framed);
        cells
            .split('\t')
            .all(|cell| TYPES.split(' ').any(|it| it == cell))
    };
    let headed = below
        .find(|line| !is_types(line) || is_rule(line))
        .is_some_and(is_rule);
    let original = text;
    let text = with_lines(text, |_, line| match line.trim() {
        line if is_rule(line) || !line.contains(BARS) || is_types(line) => String::new(),
        line => cells(line, framed),
    });
    // People write Markdown tables with an edge where the header belongs. Programs align them.
    let mut rows = content_lines(&text).map(|(_, line)| line.split('\t').collect::<Vec<_>>());
    let names = rows.next()?;
    let recurs = rows.take(200).any(|row| {
        row.iter()
            .take(2)
            .any(|it| names[..2.min(names.len())].contains(it))
    });
    let is_printed = top(original).any(|line| is_rule(line) && line.contains(':'));
    Some(Undressed {
        header: (headed && (is_printed || !recurs)).then_some(true),
        skipped,
        ..Undressed::tabbed(text)
    })
}

/// The rows of a `tabular`, a `pmatrix` or the like.
fn latex(text: &str) -> Option<Undressed> {
    top(text)
        .any(|line| line.contains('&') && line.contains("\\\\"))
        .then_some(())?;
    let text = with_lines(text, |_, line| {
        let (before, after) = line.split_once("\\begin{").unwrap_or(("", line));
        let opened = after.len() < line.len() - before.len();
        let line = if opened {
            after.rsplit('}').find(|it| it.contains('&')).unwrap_or("")
        } else {
            line
        };
        let line = line.split("\\end{").next().unwrap_or_default();
        let line = line.replace("\\hline", "").replace('$', "");
        match line.contains('&') {
            true => line
                .trim()
                .trim_end_matches('\\')
                .replace("\\\\", "\n")
                .replace('&', "\t"),
            false => String::new(),
        }
    });
    Some(Undressed::tabbed(text))
}

/// A matrix of 0 and 1 with nothing between the digits.
fn run_together(text: &str) -> Option<Undressed> {
    let is_binary = |line: &str| line.len() > 1 && line.bytes().all(|it| it == b'0' || it == b'1');
    let (title, _) = content_lines(text)
        .take(2)
        .find(|(_, line)| is_binary(line))?;
    let mut rows = content_lines(text).skip_while(|&(line, _)| line < title);
    (rows.clone().count() > 1 && rows.all(|(_, line)| is_binary(line))).then_some(())?;
    Some(Undressed::plain(with_lines(
        text,
        |_, line| match is_binary(line.trim()) {
            true => line.chars().flat_map(|digit| [digit, ' ']).collect(),
            false => line.to_owned(),
        },
    )))
}
