//! YAML. A library reads it, and it is written again with brackets, each value on its own line.

use saphyr_parser::{Event, Parser, ScalarStyle};
use tokbin::Error;

use super::item::ONE_WORD;
use crate::strays::excess;
use crate::text::{content_lines, on_line};

fn is_entry(line: &str) -> bool {
    let key = line
        .split_once(": ")
        .map(|it| it.0)
        .or(line.strip_suffix(':'));
    let is_code =
        |key: &str| excess(key) != 0 || ["=", "->", "--"].iter().any(|it| key.contains(it));
    let is_key =
        |key: &str| key.starts_with(['"', '\'']) || !(key.starts_with(['[', '{']) || is_code(key));
    line == "-"
        || ["- ", "? ", ": "].iter().any(|it| line.starts_with(it))
        || key.is_some_and(is_key)
}

pub(super) fn starts(text: &str) -> bool {
    let lines = text
        .lines()
        .filter(|it| content_lines(it).any(|it| !["---", "..."].contains(&it.1)));
    let (mut top, opening) = (lines.take(20), [' ', '\t', '(', '[', '{', ']', '}']);
    top.next().is_some_and(|line| is_entry(line.trim()))
        && top.all(|line| line.starts_with(opening) || is_entry(line.trim_end()))
}

/// A value without quotes, as the parser of brackets has to see it. People write Python's tuples
/// in YAML's lists, and their pieces stay as they are, to be put together again.
fn plain(value: &str) -> String {
    let is_tuple = value.starts_with('(');
    let are_tuples = is_tuple && value[1..].contains('(') && !value.starts_with("((");
    let is_word = value
        .chars()
        .all(|c| c.is_alphanumeric() || "._".contains(c));
    match () {
        _ if are_tuples && excess(value) == 0 => format!("[{value}]"),
        _ if is_tuple || excess(value) < 0 || (is_word && !value.is_empty()) => value.into(),
        _ => format!("{ONE_WORD}{value}{ONE_WORD}"),
    }
}

pub(super) fn with_brackets(text: &str) -> Result<String, Error> {
    // For each open block, whether it is a mapping, and how many keys and values it has had.
    let (mut out, mut open, mut line) = (String::new(), Vec::<(bool, usize)>::new(), 1);
    for event in Parser::new_from_str(text) {
        let (event, span) = event.map_err(|error| {
            on_line(
                error.marker().line(),
                format!("{}; correct the YAML", error.info()),
            )
        })?;
        let opens = matches!(event, Event::MappingStart(..));
        let written = match event {
            Event::SequenceEnd | Event::MappingEnd => {
                out.extend(
                    open.pop()
                        .map(|(is_mapping, _)| if is_mapping { '}' } else { ']' }),
                );
                continue;
            }
            Event::SequenceStart(..) => "[".into(),
            Event::MappingStart(..) => "{".into(),
            Event::Scalar(value, ScalarStyle::Plain, ..) => plain(&value),
            Event::Scalar(value, ..) => serde_json::Value::from(value).to_string(),
            // What an alias repeats is never expanded, so it may be data, but no name.
            Event::Alias(_) => "*alias".into(),
            _ => continue,
        };
        if let Some((is_mapping, count)) = open.last_mut() {
            out += if *is_mapping && *count % 2 == 1 {
                ": "
            } else if *count > 0 {
                ", "
            } else {
                ""
            };
            *count += 1;
        }
        out.extend((line..span.start.line()).map(|_| '\n'));
        line = line.max(span.start.line());
        open.extend((opens || written == "[").then_some((opens, 0)));
        out += &written;
    }
    Ok(out)
}
