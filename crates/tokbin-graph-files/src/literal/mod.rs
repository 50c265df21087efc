//! Lists and dictionaries as Python, NumPy, Sage, Mathematica, Maple, MATLAB and YAML print them.
//! One tolerant syntax covers them all, and the shape of the value says what it means.

mod calls;
mod grid;
mod item;
mod maps;
mod meaning;
mod parser;
mod reader;
mod session;
mod shapes;
mod statements;
mod yaml;

use parser::parse;
use reader::Reader;
use session::{after_prompt, without_session};
use tokbin::Error;

use super::draft::Reading;
use super::text::content_lines;
use super::{ReadOptions, json};

/// Reads a text that starts as JSON does, or that the user says is JSON or its kin.
pub(super) fn read_json(text: &str, options: &ReadOptions) -> Reading {
    if json::has_records(text) {
        return Ok(json::read(text, options.wanted())?);
    }
    let text = &*without_session(text);
    read(text, options).unwrap_or_else(|error| {
        // JSON's own errors are the more exact, and its reader has no limit on nesting.
        let is_json = !text.contains(['\'', '(']) && !text.contains("...");
        let own = is_json.then(|| json::read(text, 1).err()).flatten();
        Err(own.unwrap_or(error).into())
    })
}

/// Reads the text if it looks like such a value.
pub(super) fn attempt(text: &str, options: &ReadOptions) -> Option<Reading> {
    const JOINTS: [char; 5] = [' ', '\t', ',', ';', '|'];
    let opens_a_value = |line: &str| {
        let at = line.find("<|").or(line.find(['(', '[', '{', '⟨']));
        at.map(|at| line.split_at(at))
            .is_some_and(|(before, value)| {
                !before.contains(JOINTS)
                    || (!before.trim_end().contains(JOINTS) && !value.starts_with('('))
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
    let is_value = yaml::starts(text) || top.any(|(_, it)| opens_a_value(it) || has_sign(it));
    is_value.then(|| read(&without_session(text), options).unwrap_or_else(|it| Err(it.into())))
}

/// The outer error is one of syntax.
fn read(text: &str, options: &ReadOptions) -> Result<Reading, Error> {
    let read = |text: &str| Ok(Reader::new(text, options).document(parse(text)?));
    if !yaml::starts(text) {
        return read(text);
    }
    // The inside of a dictionary, with a comma after each line, only looks like YAML.
    let is_graph = |reading: &Result<Reading, Error>| matches!(reading, Ok(Ok(_)));
    let as_yaml = yaml::with_brackets(text).and_then(|text| read(&text));
    let otherwise = as_yaml.is_err().then(|| read(text)).filter(is_graph);
    otherwise.unwrap_or(as_yaml)
}
