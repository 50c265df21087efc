//! DOT's tokens.

use std::borrow::Cow;
use std::fmt::Display;

use tokbin::Error;

use crate::text::at_offset;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    /// An id without quotes, or a keyword.
    Word(&'a str),
    Quoted(Cow<'a, str>),
    Html(&'a str),
    Edge {
        directed: bool,
    },
    Mark(char),
    End,
}

impl Token<'_> {
    pub fn is(&self, keyword: &str) -> bool {
        matches!(self, Self::Word(word) if word.eq_ignore_ascii_case(keyword))
    }

    pub fn id(&self) -> Option<&str> {
        match self {
            Self::Word(text) | Self::Html(text) => Some(text),
            Self::Quoted(text) => Some(text),
            _ => None,
        }
    }
}

pub(super) struct Lexer<'a> {
    text: &'a str,
    rest: &'a str,
    /// The token that comes next, and where it starts.
    pub token: Token<'a>,
    pub start: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Result<Self, Error> {
        let mut lexer = Self {
            text,
            rest: text,
            token: Token::End,
            start: 0,
        };
        lexer.advance()?;
        Ok(lexer)
    }

    pub fn error(&self, offset: usize, cause: impl Display) -> Error {
        at_offset(self.text.as_bytes(), offset, cause)
    }

    pub fn expected(&self, wanted: &str) -> Error {
        let cause = match self.token {
            Token::End => format!("expected {wanted}, but the file ends; see if it is cut short"),
            _ => format!(
                "expected {wanted}, but found {}; if that is part of a name, put the name in quotes",
                Error::quote(self.text[self.start..self.offset()].trim_end())
            ),
        };
        self.error(self.start.min(self.text.trim_end().len()), cause)
    }

    /// Takes the next token if it is this mark.
    pub fn eat(&mut self, mark: char) -> Result<bool, Error> {
        let found = self.token == Token::Mark(mark);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    pub fn take_id(&mut self, wanted: &str) -> Result<Token<'a>, Error> {
        match self.token.id() {
            Some(_) => self.advance(),
            None => Err(self.expected(wanted)),
        }
    }

    /// Takes the next token.
    pub fn advance(&mut self) -> Result<Token<'a>, Error> {
        self.skip_space()?;
        self.start = self.offset();
        let in_word = |c: char| {
            c.is_ascii_alphanumeric()
                || c == '_'
                || c == '.'
                || !(c.is_ascii() || c.is_whitespace())
        };
        // A minus sign starts a number, unless it is the hyphen of a name that lacks its quotes.
        let before = &self.text[..self.start];
        let exponent = matches!(before.as_bytes(), [.., b'0'..=b'9', b'e' | b'E']);
        let signed = exponent || !before.ends_with(in_word);
        let token = match self.rest.as_bytes() {
            [] => Token::End,
            [b'-', second @ (b'-' | b'>'), ..] => {
                self.take(2);
                Token::Edge {
                    directed: *second == b'>',
                }
            }
            [b'"', ..] => Token::Quoted(self.strings()?),
            [b'<', ..] => Token::Html(self.html()?),
            bytes => {
                let sign = usize::from(signed && matches!(bytes, [b'-', b'0'..=b'9' | b'.', ..]));
                let after = self.rest[sign..].trim_start_matches(in_word);
                match self.rest.len() - after.len() {
                    0 => Token::Mark(char::from(self.take(1).as_bytes()[0])),
                    length => Token::Word(self.take(length)),
                }
            }
        };
        Ok(std::mem::replace(&mut self.token, token))
    }

    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn unclosed(&self, what: &str) -> Error {
        self.error(self.offset(), format!("{what} is never closed; close it"))
    }

    fn skip_space(&mut self) -> Result<(), Error> {
        loop {
            self.rest = self.rest.trim_start();
            if self.rest.starts_with('#') || self.rest.starts_with("//") {
                self.take(self.rest.find('\n').unwrap_or(self.rest.len()));
            } else if let Some(comment) = self.rest.strip_prefix("/*") {
                let end = comment.split_once("*/");
                self.rest = end.ok_or_else(|| self.unclosed("a comment"))?.1;
            } else {
                return Ok(());
            }
        }
    }

    /// A string, with any others that `+` joins to it.
    fn strings(&mut self) -> Result<Cow<'a, str>, Error> {
        let mut joined = self.string()?;
        loop {
            self.skip_space()?;
            let Some(rest) = self.rest.strip_prefix('+') else {
                return Ok(joined);
            };
            self.rest = rest;
            self.skip_space()?;
            if !self.rest.starts_with('"') {
                return Err(self.error(
                    self.offset(),
                    "“+” joins strings; put quotes around what follows it",
                ));
            }
            let next = self.string()?;
            joined.to_mut().push_str(&next);
        }
    }

    /// Only `\"` and a backslash before a line end are escapes here. Labels have more.
    fn string(&mut self) -> Result<Cow<'a, str>, Error> {
        let mut rest = &self.rest[1..];
        let mut string = String::new();
        while let Some(stop) = rest.find(['"', '\\']) {
            let (plain, tail) = rest.split_at(stop);
            let (kept, length) = match tail.as_bytes() {
                [b'"', ..] => {
                    self.rest = &tail[1..];
                    return Ok(if string.is_empty() {
                        plain.into()
                    } else {
                        (string + plain).into()
                    });
                }
                [_, b'"', ..] => ("\"", 2),
                [_, b'\n', ..] => ("", 2),
                [_, b'\\', ..] => ("\\\\", 2),
                _ => ("\\", 1),
            };
            string.extend([plain, kept]);
            rest = &tail[length..];
        }
        Err(self.unclosed("a quotation mark"))
    }

    fn html(&mut self) -> Result<&'a str, Error> {
        let mut depth = 0usize;
        for (offset, bracket) in self.rest.match_indices(['<', '>']) {
            depth = if bracket == "<" { depth + 1 } else { depth - 1 };
            if depth == 0 {
                return Ok(&self.take(offset + 1)[1..offset]);
            }
        }
        Err(self.unclosed("the “<” of an HTML label"))
    }
}
