//! What is wrong with a text, and where.

use std::fmt;
use std::ops::Range;

/// A mistake in the text of a rule set.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TextError {
    /// The line, from 1.
    pub line: usize,
    /// The column, in characters from 1.
    pub column: usize,
    /// The bytes to underline. There are none where something is missing.
    pub span: Range<usize>,
    /// What is wrong.
    pub cause: String,
    /// What is likely to mend it.
    pub remedy: String,
}

impl fmt::Display for TextError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            line,
            column,
            cause,
            remedy,
            ..
        } = self;
        write!(formatter, "line {line}, column {column}: {cause}; {remedy}")
    }
}

impl std::error::Error for TextError {}

/// Some bytes of the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub(crate) start: usize,
    pub(crate) end: usize,
}

pub(crate) struct Problem {
    pub(crate) span: Span,
    message: String,
}

pub(crate) type Fallible<T> = Result<T, Box<Problem>>;

/// Parts a message's cause from its remedy.
const THEN: &str = "; ";

impl Span {
    pub(crate) fn to(self, last: Self) -> Self {
        Self {
            end: last.end,
            ..self
        }
    }

    pub(crate) fn of(self, text: &str) -> &str {
        text.get(self.start..self.end).unwrap_or_default()
    }

    /// Its bytes, widened to whole characters: it may have been found in a tidied copy of `text`.
    pub(crate) fn within(self, text: &str) -> Range<usize> {
        let start = (0..=self.start).rfind(|&at| text.is_char_boundary(at));
        let end = (self.end..text.len()).find(|&at| text.is_char_boundary(at));
        start.unwrap_or(0)..end.unwrap_or(text.len())
    }

    /// `message` is a cause and a remedy, with `; ` between. Each `$` takes the next of `words`.
    ///
    /// One routine for all messages is much less WebAssembly than a `format!` for each.
    pub(crate) fn problem(self, message: &str, words: &[&str]) -> Box<Problem> {
        let (mut filled, mut words) = (String::new(), words.iter());
        // No text has a NUL, so one marks the parting even if a quoted word has a semicolon.
        for character in message.replacen(THEN, "\0", 1).chars() {
            match character {
                '$' => filled += words.next().unwrap_or(&""),
                _ => filled.push(character),
            }
        }
        Box::new(Problem {
            span: self,
            message: filled,
        })
    }
}

impl Problem {
    pub(crate) fn locate(&self, text: &str) -> TextError {
        let (mut line, mut column) = (1, 1);
        let span = self.span.within(text);
        for (at, character) in text[..span.start].char_indices() {
            match character {
                '\r' if text[at + 1..].starts_with('\n') => {}
                '\n' | '\r' => (line, column) = (line + 1, 1),
                '\u{feff}' => {}
                _ => column += 1,
            }
        }
        let (cause, remedy) = self.message.split_once('\0').unwrap_or((&self.message, ""));
        TextError {
            line,
            column,
            span,
            cause: cause.to_owned(),
            remedy: remedy.to_owned(),
        }
    }
}

/// The known name that a misspelt one most likely means.
pub(crate) fn nearest<'a>(name: &str, known: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    let mut best = (2 + name.len() / 4, None);
    for candidate in known.filter(|candidate| candidate.len().abs_diff(name.len()) < 8) {
        let distance = edit_distance(name, candidate);
        if distance < best.0 && distance < name.len() {
            best = (distance, Some(candidate));
        }
    }
    best.1
}

/// The fewest letters to add, drop, change or swap with the next. Case does not count.
fn edit_distance(a: &str, b: &str) -> usize {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let width = b.len() + 1;
    let mut table = vec![0; (a.len() + 1) * width];
    for at in 0..table.len() {
        let (i, j) = (at / width, at % width);
        table[at] = i + j;
        if i > 0 && j > 0 {
            let changed =
                table[at - width - 1] + usize::from(!a[i - 1].eq_ignore_ascii_case(&b[j - 1]));
            table[at] = changed.min(table[at - 1] + 1).min(table[at - width] + 1);
        }
        if i > 1 && j > 1 && (a[i - 1], a[i - 2]) == (b[j - 2], b[j - 1]) {
            table[at] = table[at].min(table[at - 2 * width - 2] + 1);
        }
    }
    table[table.len() - 1]
}
