//! Edges as people type them: `0-1,1-2`, `a -- b`, `a -> b -> c`.

use tokbin::Error;

use super::doubts::overrulable;
use super::header::TITLE_ROWS;
use crate::draft::Draft;
use crate::strays::{self, Between};
use crate::text::{content_lines, is_brief, on_line};

/// Each arrow before any that is a part of it, and whether it has a direction.
const ARROWS: [(&str, bool); 11] = [
    ("<-->", false),
    ("<->", false),
    ("-->", true),
    ("<--", true),
    ("---", false),
    ("->", true),
    ("<-", true),
    ("--", false),
    ("→", true),
    ("↔", false),
    ("—", false),
];
/// Names have these in them too.
const DASHES: [&str; 4] = [" - ", " – ", "-", "–"];

/// Splits at a pattern, except between double quotes.
fn split_unquoted(
    text: &str,
    length_at: impl Fn(&str) -> Option<usize> + Clone,
) -> impl Iterator<Item = &str> + Clone {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest.take()?;
        let mut quoted = false;
        for (start, character) in text.char_indices() {
            quoted ^= character == '"';
            if let Some(length) = length_at(&text[start..]).filter(|_| !quoted) {
                rest = Some(&text[start + length..]);
                return Some(text[..start].trim());
            }
        }
        Some(text.trim())
    })
}

/// The edges on a line, without any attributes in brackets or comment after them.
fn pieces(line: &str) -> impl Iterator<Item = &str> + Clone {
    let note = |rest: &str| (rest.starts_with(" [") || rest.starts_with(" # ")).then_some(2);
    let line = split_unquoted(line, note).next().unwrap_or_default();
    let mut words = line.split_whitespace();
    let spaced = words.all(|word| word.trim_matches(['-', '<', '>']).contains('-'));
    let ends = move |c| c == ',' || c == ';' || (spaced && (c == ' ' || c == '\t'));
    split_unquoted(line, move |rest| rest.starts_with(ends).then_some(1))
        .filter(|piece| !piece.is_empty())
}

struct Chain<'a> {
    names: Vec<&'a str>,
    arrow: bool,
    directed: bool,
}

fn chain(piece: &str) -> Option<Chain<'_>> {
    let dashes = DASHES.into_iter().map(|dash| (dash, false));
    let mut links = ARROWS.into_iter().chain(dashes);
    let split = |link: &'static str| {
        split_unquoted(piece, move |rest| {
            rest.starts_with(link).then_some(link.len())
        })
    };
    let (link, directed) =
        links.find(|(link, _)| piece.contains(link) && split(link).nth(1).is_some())?;
    let names: Vec<&str> = split(link).collect();
    let (arrow, tight) = (!DASHES.contains(&link), matches!(link, "-" | "–"));
    let is_name = |name: &&str| {
        let plain = !(name.contains('\t') || (tight && name.contains(' ')));
        let linked = ARROWS.iter().any(|(arrow, _)| name.contains(arrow));
        !name.is_empty() && ((plain && !linked) || name.starts_with('"'))
    };
    let clear = !tight || names.len() == 2 || names.iter().all(|name| is_brief(name));
    (clear && names.iter().all(is_name)).then_some(Chain {
        names,
        arrow,
        directed,
    })
}

/// The line on which such edges start, if the text is made of them.
pub(super) fn start(text: &str) -> Option<usize> {
    let linked = |line: &str| {
        let mut pieces = pieces(line).take(100).peekable();
        pieces.peek().is_some() && pieces.all(|piece| chain(piece).is_some())
    };
    let lines: Vec<_> = content_lines(text).take(200).collect();
    let titles = lines
        .iter()
        .take(TITLE_ROWS)
        .position(|(_, line)| linked(line))?;
    let body = &lines[titles..];
    let good: Vec<_> = body.iter().filter(|(_, line)| linked(line)).collect();
    let is_row = |line: &str| line.contains([' ', '\t', ',', ';', '|']);
    let rows = body
        .iter()
        .filter(|(_, line)| is_row(line) && !linked(line));
    if good.len() < titles || good.len() <= rows.count() {
        return None;
    }
    // Two hyphenated words on each line are more likely two names than two edges.
    let chains = |line| pieces(line).take(3).filter_map(chain).collect::<Vec<_>>();
    let is_pair = |line| matches!(&chains(line)[..], [a, b] if !a.arrow && !b.arrow);
    let are_names = match good[..] {
        [(_, line)] if is_pair(line) => {
            let [a, b] = [0, 1].map(|index| chains(line).swap_remove(index).names);
            titles > 0 || (a.last() != b.first() && !a.iter().chain(&b).all(|name| is_brief(name)))
        }
        _ => {
            let width = |line| pieces(line).take(100).count();
            let arrows = chains(good[0].1).iter().any(|chain| chain.arrow);
            let even = good.iter().all(|(_, line)| width(line) == width(good[0].1));
            !arrows && even && width(good[0].1) >= 2 && good.len() + titles > 1
        }
    };
    (!are_names).then_some(body[0].0)
}

pub(super) fn read(
    text: &str,
    first_line: usize,
    header: Option<bool>,
    draft: &mut Draft,
) -> Result<(), Error> {
    let mut lines = content_lines(text).peekable();
    let titles = std::iter::from_fn(|| lines.next_if(|&(line, _)| line < first_line)).count();
    draft.tell("Skipped", titles, "line", " of title");
    let names_ends = |&(_, line): &(usize, &str)| {
        let names = chain(line).map_or(String::new(), |chain| chain.names.join(" "));
        ["source target", "from to"].contains(&names.to_lowercase().as_str())
    };
    if let Some((line, _)) =
        lines.next_if(|line| header.map_or(names_ends(line), |header| header && titles == 0))
    {
        draft.notices.push(format!("Read line {line} as a header."));
    }
    let mut alone = 0;
    for (line, content) in lines {
        for piece in pieces(content) {
            if let Some(chain) = chain(piece) {
                for pair in chain.names.windows(2) {
                    draft.join(pair[0].trim_matches('"'), pair[1].trim_matches('"'))?;
                    draft.directed += usize::from(chain.directed);
                }
            } else if piece.chars().all(|c| c.is_alphanumeric() || c == '_') {
                draft.node(piece)?;
                alone += 1;
            } else {
                let cause = format!(
                    "{} is not clearly one edge, as the others are; write it as “a -- b”",
                    Error::quote(piece)
                );
                return Err(on_line(line, cause));
            }
        }
    }
    draft.tell("Read", alone, "name", " without an edge as a node alone");
    Ok(())
}

/// Refuses edges that have more after a name than the name.
pub(super) fn check(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let is_spaced = |node: u32| draft.id(node as usize).contains(' ');
    let spaced_targets = draft.edges.iter().filter(|&&(_, b)| is_spaced(b)).count();
    let has_more = |&(_, target): &(u32, u32)| {
        let name = draft.id(target as usize);
        let (front, rest) = name.split_once([' ', ':'])?;
        let is_node = |word: &str| draft.find(word).is_some();
        let is_note = !rest.trim().starts_with(char::is_alphabetic)
            || rest.contains('=')
            || front.ends_with(':');
        let mostly = 2 * spaced_targets >= draft.edge_count();
        let suspect = is_brief(front)
            || (mostly
                && is_node(front)
                && (is_note || rest.split(' ').any(is_node) || spaced_targets > 1));
        suspect.then(|| name.to_string())
    };
    let plain_sources = draft
        .edges
        .iter()
        .all(|&(a, _)| !draft.id(a as usize).contains([' ', ':']));
    let checked = match draft
        .edges
        .iter()
        .filter(|_| plain_sources)
        .find_map(has_more)
    {
        Some(name) => {
            let cause = format!(
                "{} looks like a name with a weight, a label or more names after it; write one \
                 edge a line, as “a b 5”",
                Error::quote(&name)
            );
            Err(strays::at(text, &name, &cause))
        }
        None => strays::check(text, Between::Syntax, draft),
    };
    overrulable(checked, "the names as they stand", draft)
}
