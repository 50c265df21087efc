//! Lists whose head has a mark after it: `1: 2 3`, `0 : 1 3;`, `a -> b, c`.

use std::borrow::Cow;

use tokbin::Error;

use super::Lists;
use super::rows::Row;
use crate::draft::Draft;
use crate::strays::{self, Between};
use crate::text::{is_brief, is_comment, is_missing};

/// A head, and the rest of its line.
type Entry<'a> = (&'a str, Cow<'a, str>);

const MOST_TITLES: usize = 3;
const ARROWS: [&str; 7] = ["-->", "<->", "->", "=>", "--", "→", " - "];

fn unquoted(name: &str) -> &str {
    let name = name.trim();
    let inside = |mark| name.strip_prefix(mark)?.strip_suffix(mark);
    inside('"').or(inside('\'')).unwrap_or(name)
}

/// The names in a list, split at its commas, or else at its spaces if `at_spaces`.
fn names(list: &str, at_spaces: bool) -> Vec<&str> {
    let list = list.split(" # ").next().unwrap_or_default().trim_end();
    // dreadnaut ends its last list with a full stop.
    let stop = list
        .strip_suffix('.')
        .filter(|rest| !rest.ends_with(char::is_alphabetic));
    let list = stop.unwrap_or(list).trim_end_matches([';', ',']);
    let at_spaces = at_spaces && !list.contains([',', ';']);
    let mut quoted = false;
    let splits = |c: char| {
        quoted ^= c == '"';
        !quoted && (",;\t".contains(c) || (at_spaces && c.is_whitespace()))
    };
    let names = list.split(splits).map(unquoted);
    names
        .filter(|name| !name.is_empty() && *name != "-" && !is_missing(name))
        .collect()
}

/// The head and the rest. A colon inside a name, as in `GO:12`, has no space after it.
fn at_colon(line: &str) -> Option<(&str, &str)> {
    let loose = line.split_once(": ").or(line.split_once(":\t"));
    let tight = || line.split_once(':').filter(|(_, rest)| !rest.contains(':'));
    let (head, rest) = loose
        .or(line.strip_suffix(':').zip(Some("")))
        .or_else(tight)?;
    let nested = head.starts_with("- ")
        || line.contains(['[', '{'])
        || rest.contains(": ")
        || [head, rest.trim()].iter().any(|it| it.starts_with('('))
        || ARROWS.iter().any(|it| head.contains(it));
    (!nested && !head.trim().is_empty()).then_some((unquoted(head), rest))
}

/// The lines as heads and rests, and how many lines of title stand above them.
fn entries(text: &str) -> Option<(Vec<Entry<'_>>, usize)> {
    let (mut entries, mut titles, mut indent) = (Vec::<Entry>::new(), 0, 0);
    for raw in text.lines() {
        let line = raw.trim();
        if line.is_empty() || is_comment(line) || ["---", "$$", "."].contains(&line) {
            continue;
        }
        let depth = raw.len() - raw.trim_start().len();
        let after_opening = entries.last().is_some_and(|(_, rest)| rest.is_empty());
        match (at_colon(line), entries.last_mut()) {
            // A deeper line below a head without a list is YAML's nesting.
            (_, Some(_)) if after_opening && depth > indent => return None,
            (Some((head, rest)), _) => {
                entries.push((head, rest.into()));
                indent = depth;
            }
            (None, None) if titles < MOST_TITLES && strays::excess(line) == 0 => titles += 1,
            // nauty wraps long lists.
            (None, Some((_, rest))) if depth > 0 && !rest.is_empty() && !rest.ends_with(';') => {
                rest.to_mut().extend([" ", line]);
            }
            (None, _) => return None,
        }
    }
    (entries.len() > titles.min(1)).then_some((entries, titles))
}

/// The words that all heads start with, as `Node ` in `Node 1`, if no list has them.
fn shared_title<'a>(entries: &[Entry<'a>]) -> &'a str {
    let first = entries[0].0;
    let title = first.rfind(' ').map_or("", |space| &first[..=space]);
    let shared = entries
        .iter()
        .all(|(head, rest)| head.starts_with(title) && !rest.contains(title));
    if shared && entries.len() > 1 {
        title
    } else {
        ""
    }
}

/// Reads the text if each line is a head, a colon and a list, and the lists hang together.
pub(crate) fn with_colons(text: &str, wary: bool) -> Option<Result<Draft, Error>> {
    let (mut entries, mut titles) = entries(text)?;
    let (first, rest) = &entries[0];
    let is_mentioned = entries.iter().any(|(_, rest)| rest.contains(first));
    if rest.trim().is_empty() && !is_brief(first) && !is_mentioned && entries.len() > 1 {
        entries.remove(0);
        titles += 1;
    }
    let title = shared_title(&entries).len();
    let has_commas = |rest: &str| rest.trim_end().trim_end_matches(',').contains(',');
    let at_spaces = !entries
        .iter()
        .any(|(head, rest)| head[title..].contains(' ') || has_commas(rest));
    let (mut lists, mut widths) = (Lists::new(), Vec::new());
    let mut add = |(head, rest): &Entry| {
        let names = names(rest, at_spaces);
        widths.push(names.len());
        lists.head(&head[title..])?;
        names.iter().try_for_each(|name| lists.neighbour(name))
    };
    if let Err(error) = entries.iter().try_for_each(&mut add) {
        return Some(Err(error));
    }
    let all_have = |width: usize| widths.iter().all(|&it| it == width);
    let distinct = lists.headed().iter().filter(|&&is| is).count() == entries.len();
    let loose = text.contains(": ") || text.contains(":\t");
    let plain_heads = !entries
        .iter()
        .any(|(head, _)| head[title..].contains([' ', ',', '\t']));
    // Rows such as `e1: a b` are named edges, and `1: 0 1 0` those of a matrix.
    let fits = match lists.lists_a_head() {
        true => {
            (distinct || all_have(1))
                && (lists.is_simple() || !all_have(widths[0]) || lists.is_symmetric())
        }
        false if entries.len() == 1 => lists
            .draft
            .ids()
            .skip(usize::from(loose && plain_heads))
            .all(is_brief),
        false => {
            loose && plain_heads && lists.is_linked() && !all_have(2) && (distinct || all_have(1))
        }
    };
    if wary && !fits {
        return None;
    }
    lists.draft.tell("Skipped", titles, "line", " of title");
    let checked = match wary {
        true => strays::check(text, Between::Syntax, &lists.draft),
        false => Ok(()),
    };
    Some(checked.and_then(|()| lists.finish()))
}

/// A line with arrows as a head and its neighbours, and whether it is a chain of them.
pub(crate) fn at_arrows(line: &str) -> Option<(Row<'_>, bool)> {
    let arrow = ARROWS.iter().find(|arrow| line.contains(**arrow))?;
    let mut parts = line.split(arrow);
    let head = parts.next()?.trim().trim_end_matches(':');
    let neighbours = parts
        .clone()
        .flat_map(|list| names(list, !head.contains(' ')));
    let row = [unquoted(head)]
        .into_iter()
        .chain(neighbours)
        .map(Cow::from);
    Some((row.collect(), parts.count() > 1))
}
