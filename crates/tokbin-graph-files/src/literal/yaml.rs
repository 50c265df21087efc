//! YAML's blocks, as the items that brackets would give.

use tokbin::Error;

use super::item::{Call, Item, Kind, Sign, offset, span};
use super::parser::Parser;
use crate::MAX_DEPTH;
use crate::strays::excess;
use crate::text::{at_offset, too_deep};

/// A line's indentation, and the rest of it.
type Line<'a> = (usize, &'a str);

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let lines = text
        .lines()
        .map(|line| (line.len() - line.trim_start().len(), line.trim()));
    lines.filter(|(_, line)| {
        !(line.is_empty() || line.starts_with(['#', '%']) || ["---", "..."].contains(line))
    })
}

/// What follows the dash of a sequence's item.
fn after_dash(line: &str) -> Option<&str> {
    let rest = line.strip_prefix('-')?;
    (rest.is_empty() || rest.starts_with(' ')).then(|| rest.trim_start())
}

fn key_and_value(line: &str) -> Option<(&str, &str)> {
    let from = match line.chars().next()? {
        mark @ ('"' | '\'') => line[1..].find(mark)? + 2,
        '[' | '{' => return None,
        _ => 0,
    };
    let colon = line[from..].find(": ").map(|at| from + at);
    let (key, value) = line.split_at(colon.or(line.strip_suffix(':').map(str::len))?);
    let is_code =
        from == 0 && (excess(key) != 0 || ["=", "->", "--"].iter().any(|it| key.contains(it)));
    (!is_code).then(|| (key.trim_end(), value[1..].trim_start()))
}

pub(super) fn starts(text: &str) -> bool {
    let is_yaml = |(_, line): Line| after_dash(line).is_some() || key_and_value(line).is_some();
    let mut top = lines(text).take(20);
    top.next().is_some_and(is_yaml)
        && top.all(|line| {
            line.0 > 0 || is_yaml(line) || line.1.starts_with(['(', '[', '{', ']', '}'])
        })
}

pub(super) fn parse(text: &str) -> Result<Item<'_>, Error> {
    let mut reader = Reader {
        text,
        lines: lines(text).collect(),
        next: 0,
    };
    let item = reader.block(0)?;
    match reader.peek() {
        Some((_, line)) => {
            Err(reader.error(line, "the line does not fit the YAML above it; correct it"))
        }
        None => Ok(item),
    }
}

struct Reader<'a> {
    text: &'a str,
    lines: Vec<Line<'a>>,
    next: usize,
}

impl<'a> Reader<'a> {
    fn peek(&self) -> Option<Line<'a>> {
        self.lines.get(self.next).copied()
    }

    fn error(&self, at: &str, cause: &str) -> Error {
        at_offset(self.text.as_bytes(), offset(self.text, at), cause)
    }

    /// The sequence, the mapping or the one value that starts on the next line.
    fn block(&mut self, depth: usize) -> Result<Item<'a>, Error> {
        let (indent, first) = self.peek().unwrap_or((0, self.text));
        if depth > MAX_DEPTH {
            return Err(self.error(first, &too_deep()));
        }
        let (is_sequence, mut items) = (after_dash(first).is_some(), Vec::new());
        while let Some((_, line)) = self.peek().filter(|line| line.0 == indent) {
            match (after_dash(line), key_and_value(line)) {
                (Some(rest), _) if is_sequence && !bare(rest).is_empty() => {
                    // The item is a block that starts in the middle of the line.
                    self.lines[self.next] = (indent + offset(line, rest), rest);
                    items.push(self.block(depth + 1)?);
                }
                (Some(rest), _) if is_sequence => {
                    items.push(self.value(rest, indent + 1, depth)?)
                }
                (None, Some((key, rest))) if !is_sequence => {
                    let value = self.value(rest, indent, depth)?;
                    let name = match key.starts_with('(') {
                        true => {
                            Parser::new(&self.text[..offset(self.text, key) + key.len()], key, true)
                                .value(depth + 1)?
                        }
                        false => scalar(key),
                    };
                    let text = span(self.text, key, value.text);
                    items.push(Item::new(text, Kind::Pair(Sign::Colon), vec![name, value]));
                }
                _ if items.is_empty() => return self.value(line, indent, depth),
                _ => break,
            }
        }
        let text = span(
            self.text,
            first,
            items.last().map_or(first, |last| last.text),
        );
        Ok(Item::new(
            text,
            Kind::Group(if is_sequence { b'[' } else { b'{' }, Call::Plain),
            items,
        ))
    }

    /// The value that is the `rest` of the next line, or else the block below that line. A
    /// sequence may stand at `indent`, and a mapping has to be deeper.
    fn value(&mut self, rest: &'a str, indent: usize, depth: usize) -> Result<Item<'a>, Error> {
        let rest = bare(rest);
        self.next += 1;
        if rest.starts_with(['[', '{', '(']) {
            let item = Parser::new(self.text, rest, true).value(depth + 1)?;
            let end = offset(self.text, item.text) + item.text.len();
            let after = self.text[end..]
                .lines()
                .next()
                .unwrap_or_default()
                .trim_start_matches([' ', ',']);
            if !(after.is_empty() || after.starts_with('#')) {
                return Err(self.error(
                    after,
                    "there is more after the list; put one pair of brackets around it all",
                ));
            }
            while self
                .peek()
                .is_some_and(|(_, line)| offset(self.text, line) < end)
            {
                self.next += 1;
            }
            return Ok(item);
        }
        let is_below = |(deeper, line): Line| {
            deeper > indent || (deeper == indent && after_dash(line).is_some())
        };
        match rest.is_empty() && self.peek().is_some_and(is_below) {
            true => self.block(depth + 1),
            false => Ok(scalar(rest)),
        }
    }
}

/// A value without its tag, its anchor and its comment.
fn bare(mut value: &str) -> &str {
    while value.starts_with(['!', '&']) {
        value = value[value.find(' ').unwrap_or(value.len())..].trim_start();
    }
    match value.starts_with(['"', '\'', '[', '{']) {
        true => value,
        false if value.starts_with('#') => &value[..0],
        false => value[..value.find(" #").unwrap_or(value.len())].trim_end(),
    }
}

fn scalar(text: &str) -> Item<'_> {
    let closing = |mark| Some(text.strip_prefix(mark)?.rfind(mark)? + 2);
    match closing('"').or(closing('\'')) {
        Some(end) => Item::new(&text[..end], Kind::Quoted, Vec::new()),
        None => Item::new(text, Kind::Word, Vec::new()),
    }
}
