//! From text to items. Commas, semicolons and white space all merely separate.

use tokbin::Error;

use super::calls;
use super::item::{Item, Kind, Sign, gap, offset, span};
use crate::MAX_DEPTH;
use crate::text::{ABRIDGED, at_offset, is_ellipsis, number, too_deep};

/// Each before any that it starts with.
const SIGNS: [(&str, Sign); 19] = [
    ("<->", Sign::Edge),
    ("<=>", Sign::Edge),
    ("-->", Sign::Arrow),
    ("--", Sign::Edge),
    ("- ", Sign::Edge),
    ("->", Sign::Arrow),
    ("=>", Sign::Arrow),
    ("<- ", Sign::Equals),
    (":=", Sign::Equals),
    ("=", Sign::Equals),
    (":", Sign::Colon),
    ("→", Sign::Arrow),
    ("↔", Sign::Edge),
    // Mathematica's own characters, by name and by code.
    ("\\[UndirectedEdge]", Sign::Edge),
    ("\\[DirectedEdge]", Sign::Arrow),
    ("\\[Rule]", Sign::Arrow),
    ("\u{f3d4}", Sign::Edge),
    ("\u{f3d5}", Sign::Arrow),
    ("\u{f522}", Sign::Arrow),
];
const BRACKETS: [(&str, &str); 6] = [
    ("(", ")"),
    ("[", "]"),
    ("{", "}"),
    ("<|", "|>"),
    ("\\{", "\\}"),
    ("⟨", "⟩"),
];
const COMMENTS: [(&str, &str); 5] = [
    ("#", "\n"),
    ("//", "\n"),
    ("% ", "\n"),
    ("/*", "*/"),
    ("(*", "*)"),
];

pub(super) struct Parser<'a> {
    whole: &'a str,
    rest: &'a str,
    /// Whether commas separate, so that words with only spaces between them are one name.
    has_commas: bool,
    /// How many brackets are open.
    open: usize,
}

impl<'a> Parser<'a> {
    /// Starts at a `part` of the `whole` text, and may go on past it.
    pub fn new(whole: &'a str, part: &str, has_commas: bool) -> Self {
        let rest = &whole[offset(whole, part)..];
        Self {
            whole,
            rest,
            has_commas,
            open: 0,
        }
    }

    fn error(&self, at: &str, cause: &str) -> Error {
        at_offset(self.whole.as_bytes(), offset(self.whole, at), cause)
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    /// Skips white space and comments, and these `marks` too.
    fn skip(&mut self, marks: &[char]) {
        loop {
            self.rest = self
                .rest
                .trim_start_matches(|c: char| c.is_whitespace() || marks.contains(&c));
            let Some((_, end)) = COMMENTS
                .iter()
                .find(|(start, _)| self.rest.starts_with(start))
            else {
                return;
            };
            self.take(
                self.rest
                    .find(end)
                    .map_or(self.rest.len(), |at| at + end.len()),
            );
        }
    }

    /// All the items up to the end of the text.
    pub fn document(mut self) -> Result<Vec<Item<'a>>, Error> {
        let items = self.items(0)?;
        match self.rest.is_empty() {
            true => Ok(items),
            false => Err(self.error(
                self.rest,
                "a bracket is closed that was never opened; remove it",
            )),
        }
    }

    fn items(&mut self, depth: usize) -> Result<Vec<Item<'a>>, Error> {
        let mut items: Vec<Item> = Vec::new();
        loop {
            self.skip(&[',', ';']);
            if self.rest.is_empty()
                || BRACKETS
                    .iter()
                    .any(|(_, close)| self.rest.starts_with(close))
            {
                return Ok(items);
            }
            items.push(self.item(depth)?);
        }
    }

    /// A value, or two with a sign between them.
    fn item(&mut self, depth: usize) -> Result<Item<'a>, Error> {
        if depth > MAX_DEPTH {
            return Err(self.error(self.rest, &too_deep()));
        }
        let (start, left) = (self.rest, self.value(depth)?);
        let after = self.rest;
        self.skip(&[]);
        let Some((written, sign)) = sign(self.rest) else {
            self.rest = after;
            return Ok(left);
        };
        let at = self.take(written.len());
        // Maple ends a statement with a colon.
        if self.open == 0
            && sign == Sign::Colon
            && !left.is_atom()
            && self
                .rest
                .lines()
                .next()
                .is_none_or(|it| it.trim().is_empty())
        {
            return Ok(left);
        }
        self.skip(&[]);
        if self.rest.is_empty() {
            return Err(self.error(at, "the text ends too soon; see if it is cut short"));
        }
        let right = self.item(depth + 1)?;
        let text = &start[..start.len() - self.rest.len()];
        Ok(Item::new(text, Kind::Pair(sign), vec![left, right]))
    }

    pub fn value(&mut self, depth: usize) -> Result<Item<'a>, Error> {
        let start = self.rest;
        if let Some(text) = self.quoted()? {
            return Ok(Item::new(text, Kind::Quoted, Vec::new()));
        }
        let mut word = self.word();
        let may_go_on =
            self.open > 0 && self.has_commas && !word.is_empty() && number(word).is_none();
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
            word = span(self.whole, word, next);
        }
        let Some(&(open, close)) = BRACKETS
            .iter()
            .find(|(open, _)| self.rest.starts_with(open))
        else {
            return match word {
                "" => {
                    let found = Error::quote(self.rest.lines().next().unwrap_or_default());
                    Err(self.error(
                        self.rest,
                        &format!("expected a name or a list at {found}; correct it"),
                    ))
                }
                _ if is_ellipsis(word) || word.starts_with("<<") => Err(self.error(word, ABRIDGED)),
                _ => Ok(Item::new(word, Kind::Word, Vec::new())),
            };
        };
        let opened = self.take(open.len());
        self.open += 1;
        let items = self.items(depth + 1)?;
        self.open -= 1;
        if !self.rest.starts_with(close) {
            let cause = format!("this “{open}” is never closed; see if the text is cut short");
            return Err(self.error(opened, &cause));
        }
        self.take(close.len());
        let bracket = if open.len() == 1 {
            open.as_bytes()[0]
        } else {
            b'{'
        };
        Ok(calls::apply(
            &start[..start.len() - self.rest.len()],
            word,
            bracket,
            items,
        ))
    }

    fn quoted(&mut self) -> Result<Option<&'a str>, Error> {
        // Python 2 puts a `u` before its strings.
        self.rest = self
            .rest
            .strip_prefix('u')
            .filter(|it| it.starts_with('\''))
            .unwrap_or(self.rest);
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
        Err(self.error(
            self.rest,
            "a quotation mark is never closed; add the closing one",
        ))
    }

    fn word(&mut self) -> &'a str {
        if let Some(class) = self
            .rest
            .strip_prefix("<class ")
            .and_then(|it| it.get(..it.len().min(60))?.find('>'))
        {
            return self.take("<class ".len() + class + 1);
        }
        let ends = |&(at, c): &(usize, char)| {
            let rest = &self.rest[at..];
            // Maple's `GraphTheory:-Graph` is one word.
            let scoped = rest.starts_with(":-") && rest[2..].starts_with(char::is_uppercase);
            !c.is_ascii_alphanumeric()
                && !scoped
                && (c.is_whitespace()
                    || ",;\"".contains(c)
                    || sign(rest).is_some()
                    || BRACKETS
                        .iter()
                        .any(|(open, close)| rest.starts_with(open) || rest.starts_with(close)))
        };
        let end = self.rest.char_indices().find(ends);
        self.take(end.map_or(self.rest.len(), |(at, _)| at))
    }
}

fn sign(text: &str) -> Option<(&'static str, Sign)> {
    SIGNS
        .into_iter()
        .find(|(written, _)| text.starts_with(written))
}
