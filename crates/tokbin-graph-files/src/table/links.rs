//! Edges as people type them: `0-1,1-2`, `a -- b`, `a -> b -> c`.

use tokbin::Error;

use super::doubts::overrulable;
use super::header::TITLE_ROWS;
use super::printed::without_number;
use super::rows::FEW;
use crate::draft::{Draft, Reading};
use crate::strays::{self, Between};
use crate::survey::Choice;
use crate::text::{among, content_lines, is_brief, on_line};
use crate::{Format, ReadOptions};

/// Each arrow before any that is a part of it.
const ARROWS: [&str; 11] = [
    "<-->", "<->", "-->", "<--", "---", "->", "<-", "--", "→", "↔", "—",
];
const DIRECTED: &str = "--> <-- -> <- →";
/// Names have these in them too.
const DASHES: [&str; 4] = [" - ", " – ", "-", "–"];
const MORE: &str = "looks like a name with a weight, a label or more names after it; write one edge \
    a line, as “a b 5”";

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
            let may_split = !quoted && !character.is_ascii_alphanumeric();
            if let Some(length) = may_split.then(|| length_at(&text[start..])).flatten() {
                rest = Some(&text[start + length..]);
                return Some(text[..start].trim());
            }
        }
        Some(text.trim())
    })
}

/// The edges on a line, without its number before them, or attributes or a comment after them.
fn pieces(line: &str) -> impl Iterator<Item = &str> + Clone {
    let line = without_number(line);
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
    link: &'static str,
}

impl Chain<'_> {
    fn has_arrow(&self) -> bool {
        !DASHES.contains(&self.link)
    }
}

fn chain(piece: &str) -> Option<Chain<'_>> {
    let length =
        |link: &'static str| move |rest: &str| rest.starts_with(link).then_some(link.len());
    let split = |link| split_unquoted(piece, length(link));
    let mut links = ARROWS.into_iter().chain(DASHES);
    let link = links.find(|link| piece.contains(link) && split(link).nth(1).is_some())?;
    let (names, tight) = (split(link).collect::<Vec<_>>(), matches!(link, "-" | "–"));
    let is_name = |name: &&str| {
        let plain = !(name.contains('\t') || (tight && name.contains(' ')));
        let linked = ARROWS.iter().any(|arrow| name.contains(arrow));
        !name.is_empty() && ((plain && !linked) || name.starts_with('"'))
    };
    let clear = !tight || names.len() == 2 || names.iter().all(|name| is_brief(name));
    (clear && names.iter().all(is_name)).then_some(Chain { names, link })
}

/// The line on which such edges start, if the text is made of them.
pub(super) fn start(text: &str) -> Option<usize> {
    let linked = |line: &str| {
        let mut pieces = pieces(line).take(100).peekable();
        pieces.peek().is_some() && pieces.all(|piece| chain(piece).is_some())
    };
    let lines: Vec<_> = content_lines(text).take(FEW).collect();
    let titles = lines.iter().take(TITLE_ROWS).position(|it| linked(it.1))?;
    let (good, rows): (Vec<_>, Vec<_>) = lines[titles..].iter().partition(|it| linked(it.1));
    let rows = rows
        .iter()
        .filter(|it: &&&(_, &str)| it.1.contains([' ', '\t', ',', ';', '|']));
    if good.len() < titles || good.len() <= rows.count() {
        return None;
    }
    // Two hyphenated words on each line are more likely two names than two edges.
    let chains = |line| pieces(line).take(3).filter_map(chain).collect::<Vec<_>>();
    let is_pair = |line| matches!(&chains(line)[..], [a, b] if !a.has_arrow() && !b.has_arrow());
    let are_names = match good[..] {
        [(_, line)] if is_pair(line) => {
            let [a, b] = [0, 1].map(|index| chains(line).swap_remove(index).names);
            titles > 0 || (a.last() != b.first() && !a.iter().chain(&b).all(|name| is_brief(name)))
        }
        _ => {
            let width = |line| pieces(line).take(100).count();
            let arrows = chains(good[0].1).iter().any(Chain::has_arrow);
            let even = good.iter().all(|(_, line)| width(line) == width(good[0].1));
            !arrows && even && width(good[0].1) >= 2 && good.len() + titles > 1
        }
    };
    (!are_names).then_some(good[0].0)
}

pub(super) fn read(text: &str, first_line: usize, options: &ReadOptions) -> Reading {
    let mut draft = Draft::new(Format::EdgeList);
    let mut lines = content_lines(text).peekable();
    let titles = std::iter::from_fn(|| lines.next_if(|&(line, _)| line < first_line)).count();
    draft.tell("Skipped", titles, "line", " of title");
    let names_ends = |&(_, line): &(usize, &str)| {
        let names = chain(line).map_or(String::new(), |chain| chain.names.join(" "));
        ["source target", "from to"].contains(&names.to_lowercase().as_str())
    };
    let is_header = |line: &_| {
        options
            .header
            .map_or(names_ends(line), |is| is && titles == 0)
    };
    if let Some((line, _)) = lines.next_if(is_header) {
        draft.notices.push(format!("Read line {line} as a header."));
    }
    let mut alone = 0;
    for (line, content) in lines {
        for piece in pieces(content) {
            if let Some(chain) = chain(piece) {
                for pair in chain.names.windows(2) {
                    draft.join(pair[0].trim_matches('"'), pair[1].trim_matches('"'))?;
                    draft.directed += usize::from(among(DIRECTED, chain.link));
                }
            } else if piece.chars().all(|c| c.is_alphanumeric() || c == '_') {
                draft.node(piece)?;
                alone += 1;
            } else {
                let (piece, remedy) = (Error::quote(piece), "write it as “a -- b”");
                let cause = format!("{piece} is not clearly one edge, as the others are; {remedy}");
                return Err(on_line(line, cause).into());
            }
        }
    }
    draft.tell("Read", alone, "name", " without an edge as a node alone");
    let checked = if options.is_wary() {
        check(text, &draft)
    } else {
        Ok(())
    };
    let choice = Choice::format("an edge list all the same", Format::EdgeList);
    checked.map_err(|error| overrulable(error, choice, "the names as they stand"))?;
    Ok(draft)
}

/// Refuses edges that have more after a name than the name.
fn check(text: &str, draft: &Draft) -> Result<(), Error> {
    let is_spaced: Vec<_> = draft.ids().map(|name| name.contains([' ', ':'])).collect();
    let targets = draft.edges.iter().filter(|it| is_spaced[it.1 as usize]);
    let mut targets = targets.map(|it| draft.id(it.1 as usize));
    let spaced = targets.clone().filter(|name| name.contains(' ')).count();
    let has_more = |name: &str| {
        let (front, rest) = name.split_once([' ', ':']).unwrap_or_default();
        let is_node = |word: &str| draft.find(word).is_some();
        let is_note = !rest.trim().starts_with(char::is_alphabetic) || rest.contains('=');
        let is_more = is_note || rest.split(' ').any(is_node) || spaced > 1;
        is_brief(front) || (2 * spaced >= draft.edge_count() && is_node(front) && is_more)
    };
    let has_plain_sources = !draft.edges.iter().any(|it| is_spaced[it.0 as usize]);
    match targets.find(|name| has_plain_sources && has_more(name)) {
        Some(name) => Err(strays::at(
            text,
            &name,
            &format!("{} {MORE}", Error::quote(&name)),
        )),
        None => strays::check(text, Between::Syntax, draft),
    }
}
