//! What is pasted along with a value: prompts, imports and headings.

use std::borrow::Cow;

use crate::text::{content_lines, with_lines};

/// What follows the prompt of Python, Sage, IPython, Mathematica, Julia or Maple.
pub(super) fn after_prompt(line: &str) -> Option<&str> {
    let mut prompts = [">>> ", "sage: ", "julia> ", ">> ", "> "].into_iter();
    let numbered = || after_number(line.strip_prefix("In")?.trim_start());
    prompts
        .find_map(|it| line.strip_prefix(it))
        .or_else(numbered)
}

/// What follows `[3]:`, `[3]:=` or `[3]//MatrixForm=`.
fn after_number(text: &str) -> Option<&str> {
    let (number, rest) = text.strip_prefix('[')?.split_once(']')?;
    number.parse::<u32>().ok()?;
    Some(rest.split_once([':', '='])?.1.trim_start_matches('='))
}

fn is_aside(line: &str) -> bool {
    let mut starts = "import |using |<Compressed Sparse|<COOrdinate|Coords\t".split('|');
    starts.any(|it| line.starts_with(it))
        || (line.starts_with("from ") && line.contains(" import "))
        || (line.starts_with("with ") && line.contains(" stored elements"))
}

/// A pasted session as what it printed, or as what was typed if it printed nothing.
pub(super) fn without_session(text: &str) -> Cow<'_, str> {
    let output = |line| str::strip_prefix(line, "Out").and_then(after_number);
    let lines = || content_lines(text).map(|(_, line)| line);
    let is_dressed = |line| is_aside(line) || after_prompt(line).or(output(line)).is_some();
    if !lines().take(50).any(is_dressed) {
        return text.into();
    }
    let typed = |line| after_prompt(line).or(str::strip_prefix(line, "... "));
    let has_output = lines().any(|line| typed(line).is_none() && !is_aside(line));
    Cow::from(with_lines(text, |_, raw| {
        let line = match typed(raw.trim()) {
            Some(_) if has_output => "",
            typed => typed.or(output(raw.trim())).unwrap_or(raw),
        };
        if is_aside(line.trim()) { "" } else { line }
    }))
}
