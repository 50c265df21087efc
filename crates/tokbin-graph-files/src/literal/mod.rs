//! Lists and dictionaries as Python, NumPy, Sage, Mathematica, Maple, MATLAB and YAML print them.
//! One tolerant syntax covers them all, and the shape of the value says what it means.

mod calls;
mod grid;
mod item;
mod maps;
mod meaning;
mod parser;
mod reader;
mod shapes;
mod statements;
mod yaml;

use std::borrow::Cow;

use item::Item;
use parser::Parser;
use reader::Reader;
use tokbin::Error;

use super::draft::Draft;
use super::text::{content_lines, with_lines};
use super::{Format, ReadOptions, json};

/// Reads a text that starts as JSON does, or that the user says is JSON or its kin.
pub(super) fn read_json(text: &str, options: &ReadOptions, draft: &mut Draft) -> Result<(), Error> {
    if json::read_records(text, draft)? {
        return Ok(());
    }
    let as_json = |draft: &mut Draft| {
        let mut plain = Draft::new(Format::Json);
        plain.wanted = draft.wanted;
        json::read(text, &mut plain).map(|()| *draft = plain)
    };
    if !options.is_wary() && as_json(draft).is_ok() {
        return Ok(());
    }
    let text = &*without_session(text);
    match items(text) {
        Ok(items) => read(text, items, options, draft),
        // JSON's own errors are the more exact, and its reader has no limit on nesting.
        Err(error) if text.contains('\'') || text.contains("...") => Err(error),
        Err(error) => Err(as_json(draft).err().unwrap_or(error)),
    }
}

/// Reads the text if it looks like such a value. `draft` stays as it is, unless that succeeds or
/// the text is one for certain.
pub(super) fn attempt(
    text: &str,
    options: &ReadOptions,
    draft: &mut Draft,
) -> Option<Result<(), Error>> {
    let opens_a_value = |(_, line): (usize, &str)| {
        line.find("<|")
            .or(line.find(['(', '[', '{', '⟨']))
            .is_some_and(|at| {
                let before = &line[..at];
                let is_word = !before.contains([' ', '\t', ',', ';', '|']);
                let follows_word = !before.trim_end().contains([' ', '\t', ',', ';', '|'])
                    && !line[at..].starts_with('(');
                is_word
                    || follows_word
                    || before.contains('=')
                    || before.contains("<- ")
                    || after_prompt(line).is_some()
                    || before.trim_end().ends_with([':', '>'])
            })
    };
    let has_sign = |line: &str| {
        ["\\[", "\u{f3d4}", "\u{f3d5}", "=>"]
            .iter()
            .any(|it| line.contains(it))
    };
    let mut top = content_lines(text).take(20);
    if !yaml::starts(text) && !top.any(|line| opens_a_value(line) || has_sign(line.1)) {
        return None;
    }
    let text = &*without_session(text);
    Some(items(text).and_then(|items| read(text, items, options, draft)))
}

fn items(text: &str) -> Result<Vec<Item<'_>>, Error> {
    let bracketed = || Parser::new(text, text, text.contains(',')).document();
    match yaml::starts(text) {
        true => yaml::parse(text).map(|item| vec![item]).or_else(|error| {
            // `Edges: (1, 2), (2, 3)` has a title, and no key.
            let mut items = bracketed().map_err(|_| error.clone())?;
            let titled = items.first().is_some_and(|it| it.pair().is_some())
                && items[1..].iter().all(|it| it.is_flat());
            titled.then_some(()).ok_or(error)?;
            let first = std::mem::take(&mut items[0].items).into_vec().pop();
            items.splice(..1, first);
            Ok(items)
        }),
        false => bracketed(),
    }
}

fn read<'a>(
    text: &'a str,
    items: Vec<Item<'a>>,
    options: &ReadOptions,
    draft: &mut Draft,
) -> Result<(), Error> {
    let mut own = Draft::new(Format::Json);
    own.wanted = draft.wanted;
    let read = Reader::new(text, options.format).document(items, &mut own);
    match read {
        Ok(()) => *draft = own,
        Err(_) => draft.choices = own.choices,
    }
    read
}

/// What follows the prompt of Python, Sage, IPython, Mathematica, Julia or Maple.
fn after_prompt(line: &str) -> Option<&str> {
    let prompts = [">>> ", "sage: ", "julia> ", ">> ", "> "];
    let numbered = || after_number(line.strip_prefix("In")?.trim_start());
    prompts
        .iter()
        .find_map(|it| line.strip_prefix(it))
        .or_else(numbered)
}

/// What follows `[3]:`, `[3]:=` or `[3]//MatrixForm=`.
fn after_number(text: &str) -> Option<&str> {
    let (number, rest) = text.strip_prefix('[')?.split_once(']')?;
    let (_, rest) = rest.split_once([':', '='])?;
    number
        .parse::<u32>()
        .ok()
        .map(|_| rest.trim_start_matches('='))
}

/// A pasted session as what it printed, or as what was typed if it printed nothing. Imports and
/// SciPy's heading go too.
fn without_session(text: &str) -> Cow<'_, str> {
    let is_aside = |line: &str| {
        [
            "import ",
            "using ",
            "<Compressed Sparse",
            "<COOrdinate",
            "Coords\t",
        ]
        .iter()
        .any(|it| line.starts_with(it))
            || (line.starts_with("from ") && line.contains(" import "))
            || (line.starts_with("with ") && line.contains(" stored elements"))
    };
    let output = |line| str::strip_prefix(line, "Out").and_then(after_number);
    let lines = || content_lines(text).map(|(_, line)| line);
    if !lines()
        .take(50)
        .any(|it| is_aside(it) || after_prompt(it).or(output(it)).is_some())
    {
        return text.into();
    }
    let typed = |line| after_prompt(line).or(str::strip_prefix(line, "... "));
    let has_output = lines().any(|line| typed(line).is_none() && !is_aside(line));
    with_lines(text, |_, raw| {
        let line = raw.trim();
        let line = match typed(line) {
            Some(_) if has_output => "",
            typed => typed.or(output(line)).unwrap_or(raw),
        };
        if is_aside(line.trim()) { "" } else { line }
    })
    .into()
}
