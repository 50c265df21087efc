//! From text to items. Commas, semicolons and white space all merely separate.

use tokbin::Error;

use super::calls;
use super::item::{Item, Kind, ONE_WORD, Sign, error_at, gap};
use crate::MAX_DEPTH;
use crate::text::{ABRIDGED, UNCLOSED_QUOTE, is_ellipsis, number, too_deep};

/// Each before any that it starts with. Mathematica has its own characters, by name and by code.
const SIGNS: [(&[&str], Sign); 4] = [
    (
        &[
            "-->",
            "->",
            "=>",
            "→",
            "\\[DirectedEdge]",
            "\\[Rule]",
            "\u{f3d5}",
            "\u{f522}",
        ],
        Sign::Arrow,
    ),
    (
        &[
            "<->",
            "<=>",
            "--",
            "- ",
            "↔",
            "\\[UndirectedEdge]",
            "\u{f3d4}",
        ],
        Sign::Edge,
    ),
    (&["<- ", ":=", "="], Sign::Equals),
    (&[":"], Sign::Colon),
];
const OPENING: [&str; 6] = ["(", "[", "{", "<|", "\\{", "⟨"];
const CLOSING: [&str; 6] = [")", "]", "}", "|>", "\\}", "⟩"];
const COMMENTS: [&str; 5] = ["#", "//", "% ", "/*", "(*"];
const COMMENT_ENDS: [&str; 5] = ["\n", "\n", "\n", "*/", "*)"];

/// Which of the marks the text starts with.
fn starting(marks: &[&str], text: &str) -> Option<usize> {
    let first = text.as_bytes().first();
    marks
        .iter()
        .position(|it| it.as_bytes().first() == first && text.starts_with(it))
}

fn sign(text: &str) -> Option<(&'static str, Sign)> {
    SIGNS
        .iter()
        .find_map(|&(marks, sign)| Some((marks[starting(marks, text)?], sign)))
}

/// All the items of a text.
pub(super) fn parse(whole: &str) -> Result<Vec<Item<'_>>, Error> {
    let (rest, has_commas, open) = (whole, whole.contains(','), 0);
    let mut parser = Parser {
        whole,
        rest,
        has_commas,
        open,
    };
    let (items, cause) = (
        parser.items(0)?,
        "a bracket is closed that was never opened; remove it",
    );
    match parser.rest {
        "" => Ok(items),
        rest => Err(error_at(whole, rest, cause)),
    }
}

struct Parser<'a> {
    whole: &'a str,
    rest: &'a str,
    /// Whether commas separate, so that words with only spaces between them are one name.
    has_commas: bool,
    /// How many brackets are open.
    open: usize,
}

impl<'a> Parser<'a> {
    fn fail<T>(&self, at: &str, cause: &str) -> Result<T, Error> {
        Err(error_at(self.whole, at, cause))
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    /// What has been taken since the rest was `start`.
    fn since(&self, start: &'a str) -> &'a str {
        &start[..start.len() - self.rest.len()]
    }

    fn line(&self) -> &'a str {
        self.rest.lines().next().unwrap_or_default()
    }

    /// Skips white space and comments, and these `marks` too.
    fn skip(&mut self, marks: &[char]) {
        let is_blank = |c: char| c.is_whitespace() || marks.contains(&c);
        self.rest = self.rest.trim_start_matches(is_blank);
        while let Some(comment) = starting(&COMMENTS, self.rest) {
            let after = self.rest.split_once(COMMENT_ENDS[comment]);
            self.rest = after
                .map_or(&self.rest[self.rest.len()..], |it| it.1)
                .trim_start_matches(is_blank);
        }
    }

    fn items(&mut self, depth: usize) -> Result<Vec<Item<'a>>, Error> {
        let mut items = Vec::with_capacity(2);
        self.skip(&[',', ';']);
        while !self.rest.is_empty() && starting(&CLOSING, self.rest).is_none() {
            items.push(self.item(depth)?);
            self.skip(&[',', ';']);
        }
        Ok(items)
    }

    /// A value, or two with a sign between them.
    fn item(&mut self, depth: usize) -> Result<Item<'a>, Error> {
        if depth > MAX_DEPTH {
            return self.fail(self.rest, &too_deep());
        }
        let (start, left, after) = (self.rest, self.value(depth)?, self.rest);
        self.skip(&[]);
        let Some((written, sign)) = sign(self.rest) else {
            self.rest = after;
            return Ok(left);
        };
        let at = self.take(written.len());
        // Maple ends a statement with a colon.
        if self.open == 0 && sign == Sign::Colon && !left.is_atom() && self.line().trim().is_empty()
        {
            return Ok(left);
        }
        self.skip(&[]);
        if self.rest.is_empty() {
            return self.fail(at, "the text ends too soon; see if it is cut short");
        }
        let items = vec![left, self.item(depth + 1)?];
        Ok(Item::new(self.since(start), Kind::Pair(sign), items))
    }

    fn value(&mut self, depth: usize) -> Result<Item<'a>, Error> {
        let start = self.rest;
        if let Some((word, rest)) = start
            .strip_prefix(ONE_WORD)
            .and_then(|it| it.split_once(ONE_WORD))
        {
            self.rest = rest;
            return Ok(Item::new(word, Kind::Word, Vec::new()));
        } else if let Some(text) = self.quoted()? {
            return Ok(Item::new(text, Kind::Quoted, Vec::new()));
        }
        let mut word = self.word();
        let may_go_on = self.open > 0
            && self.has_commas
            && self.rest.starts_with(' ')
            && !word.is_empty()
            && number(word).is_none();
        while may_go_on && self.rest.starts_with(' ') {
            let before = self.rest;
            self.rest = before.trim_start_matches(' ');
            let next = self.word();
            if next.is_empty()
                || next.starts_with(['#', '\''])
                || gap(self.whole, word, next).is_empty()
            {
                self.rest = before;
                break;
            }
            word = self.since(start);
        }
        let Some(kind) = starting(&OPENING, self.rest) else {
            let found = || Error::quote(self.line());
            return match word {
                "" => self.fail(
                    word,
                    &format!("expected a name or a list at {}; correct it", found()),
                ),
                _ if is_ellipsis(word) || word.starts_with("<<") => self.fail(word, ABRIDGED),
                _ => Ok(Item::new(word, Kind::Word, Vec::new())),
            };
        };
        let open = self.take(OPENING[kind].len());
        self.open += 1;
        let items = self.items(depth + 1)?;
        self.open -= 1;
        if !self.rest.starts_with(CLOSING[kind]) {
            return self.fail(
                open,
                &format!("this “{open}” is never closed; see if the text is cut short"),
            );
        }
        self.take(CLOSING[kind].len());
        Ok(calls::apply(
            self.since(start),
            word,
            b"([{{{{"[kind],
            items,
        ))
    }

    fn quoted(&mut self) -> Result<Option<&'a str>, Error> {
        // Python 2 puts a `u` before its strings.
        self.take(usize::from(self.rest.starts_with("u'")));
        let mut characters = self.rest.char_indices();
        let close = match characters.next() {
            Some((_, mark @ ('"' | '\''))) => mark,
            Some((_, '“')) => '”',
            Some((_, '‘')) => '’',
            _ => return Ok(None),
        };
        while let Some((at, character)) = characters.next() {
            match character {
                '\\' => drop(characters.next()),
                '\n' => break,
                _ if character == close => return Ok(Some(self.take(at + close.len_utf8()))),
                _ => {}
            }
        }
        self.fail(self.rest, UNCLOSED_QUOTE)
    }

    fn word(&mut self) -> &'a str {
        let class = self
            .rest
            .starts_with("<class ")
            .then(|| self.rest.bytes().take(60).position(|it| it == b'>'));
        let ends = |&(at, c): &(usize, char)| {
            let rest = &self.rest[at..];
            let is_bracket = || {
                starting(&OPENING, rest)
                    .or(starting(&CLOSING, rest))
                    .is_some()
            };
            // Maple's `GraphTheory:-Graph` is one word.
            let scoped = || rest.starts_with(":-") && rest[2..].starts_with(char::is_uppercase);
            !c.is_ascii_alphanumeric()
                && (c.is_whitespace()
                    || matches!(c, ',' | ';' | '"')
                    || is_bracket()
                    || (sign(rest).is_some() && !scoped()))
        };
        let end = || {
            self.rest
                .char_indices()
                .find(ends)
                .map_or(self.rest.len(), |it| it.0)
        };
        self.take(class.flatten().map_or_else(end, |at| at + 1))
    }
}
