//! What is kept of a text for people to read: its words in quotes, and its formulas as written.

use super::cursor::Parser;
use crate::lexer::{NAME, NUMBER, WORDS};

impl Parser<'_> {
    /// The words between quotes that come next, or none.
    pub(super) fn quoted(&mut self) -> String {
        let quoted = self.word();
        if self.take(WORDS) {
            &quoted[1..quoted.len() - 1]
        } else {
            ""
        }
        .replace('\t', " ")
    }

    /// The words that come next, about the tokens from `first` on.
    pub(super) fn words(&mut self, first: usize) -> String {
        let (subject, words) = (self.hash(first), self.quoted());
        self.unless_stale(words, subject)
    }

    /// Drops words that the former text had for something else.
    pub(super) fn unless_stale(&mut self, words: String, subject: u64) -> String {
        let mut alike = self
            .former
            .iter()
            .filter(|former| former.0 == words)
            .peekable();
        let is_stale = alike.peek().is_some() && alike.all(|former| former.1 != subject);
        self.program.worded.push((words.clone(), subject));
        if is_stale { String::new() } else { words }
    }

    /// What the tokens taken from `first` on say, however their signs are spelt.
    pub(super) fn hash(&self, first: usize) -> u64 {
        let mix = |hash: u64, part: u32| {
            (hash.rotate_left(5) ^ u64::from(part)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        self.tokens[first..self.at]
            .iter()
            .fold(0, |hash, token| match token.kind {
                WORDS => hash,
                NAME | NUMBER => token
                    .span
                    .of(self.text)
                    .chars()
                    .fold(mix(hash, 1), |hash, it| mix(hash, it.into())),
                '≔' => mix(hash, '≡'.into()),
                sign => mix(hash, sign.into()),
            })
    }

    /// The tokens taken from `first` on, without comments and line breaks.
    pub(super) fn quote(&self, first: usize) -> String {
        let mut line = String::new();
        for at in first..self.at {
            if at > first && self.tokens[at - 1].span.end < self.tokens[at].span.start {
                line.push(' ');
            }
            line += self.tokens[at].span.of(self.text);
        }
        line
    }
}
