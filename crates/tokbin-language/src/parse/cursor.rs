//! The parser's place in the text, and the names so far.

use std::ops::Range;

use crate::diagram::{TRUE, Term};
use crate::error::{Fallible, Problem, Span, nearest};
use crate::lexer::{END, NAME, Token};
use crate::program::{Id, Node, Program, SYMBOLS, Type};

/// These begin a statement too, but a text may have them as names.
pub(super) const SOFT_STATEMENTS: [&str; 3] = ["goal", "assume", "all"];
pub(super) const STATEMENTS: [&str; 5] = ["algorithm", "const", "var", "root", "show"];
const KEYWORDS: [&str; 5] = ["if", "then", "else", "min", "max"];

#[derive(Clone, Copy)]
pub(super) struct Entry<'a> {
    pub(super) name: &'a str,
    pub(super) formula: Id,
    /// The listed predicates that naming it mentions, as bits.
    pub(super) mentions: u128,
    pub(super) form: Form,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Plain,
    /// A parameter, or a number that a quantifier binds.
    Local,
    /// Variables indexed from a number on, and how many. Their formulas are in a row.
    Array(i32, usize),
    /// A definition with parameters, and the token of the first.
    Template(usize),
}

pub(super) struct Parser<'a> {
    pub(super) text: &'a str,
    pub(super) tokens: Vec<Token>,
    pub(super) at: usize,
    pub(super) program: Program,
    pub(super) names: Vec<Entry<'a>>,
    /// The names that the definition being written out cannot see.
    pub(super) hidden: Range<usize>,
    /// The words of the text that this one was edited from.
    pub(super) former: &'a [(String, u64)],
    /// The names of neighbours, by level. A number, or one that is hidden, has an empty one.
    pub(super) bound: Vec<&'a str>,
    /// The listed predicates that this statement has named, as bits.
    pub(super) mentions: u128,
    pub(super) nesting: u32,
}

impl<'a> Parser<'a> {
    pub(super) fn new(
        text: &'a str,
        tokens: Vec<Token>,
        former: &'a [(String, u64)],
    ) -> Fallible<Self> {
        let (program, names, bound) = Default::default();
        let mut parser = Self {
            text,
            tokens,
            at: 0,
            program,
            names,
            hidden: 0..0,
            former,
            bound,
            mentions: 0,
            nesting: 0,
        };
        let nowhere = Span::default();
        for symbol in SYMBOLS {
            parser.add_symbol(symbol, nowhere)?;
        }
        let everyone = parser.make(Node::Constant(TRUE), Type::SET, nowhere)?;
        parser.define("N", everyone);
        let own = parser.make(Node::State, Type::STATE, nowhere)?;
        parser.define("v", own);
        Ok(parser)
    }

    pub(super) fn peek(&self, ahead: usize) -> Token {
        self.tokens[(self.at + ahead).min(self.tokens.len() - 1)]
    }

    pub(super) fn kind(&self) -> char {
        self.peek(0).kind
    }

    pub(super) fn word(&self) -> &'a str {
        self.peek(0).span.of(self.text)
    }

    /// From `first` to the last token taken.
    pub(super) fn since(&self, first: Span) -> Span {
        first.to(self.tokens[self.at - 1].span)
    }

    pub(super) fn take(&mut self, kind: char) -> bool {
        let found = self.kind() == kind;
        self.at += usize::from(found);
        found
    }

    pub(super) fn take_word(&mut self, word: &str) -> bool {
        self.word() == word && self.take(NAME)
    }

    pub(super) fn expect(&mut self, kind: char, wanted: &str) -> Fallible<()> {
        if self.take(kind) {
            Ok(())
        } else {
            Err(self.missing(wanted))
        }
    }

    /// What is missing at the end of a line is blamed on that line, and not on the next.
    pub(super) fn missing(&self, wanted: &str) -> Box<Problem> {
        let token = self.peek(0);
        if token.starts_line && self.at > 0 {
            let end = self.tokens[self.at - 1].span.end;
            return Span { start: end, end }
                .problem("the line stops short; go on with $", &[wanted]);
        }
        token
            .span
            .problem("“$” is out of place; here write $", &[self.word(), wanted])
    }

    pub(super) fn warn(&mut self, span: Span, message: &str) {
        if self.program.warnings.iter().all(|known| known.span != span) {
            self.program.warnings.push(*span.problem(message, &[]));
        }
    }

    /// Whether a statement begins here, so that the one before cannot go on.
    pub(super) fn is_at_statement(&self) -> bool {
        let defines = matches!(self.peek(1).kind, '∷' | '≡' | '≔');
        let is_soft = SOFT_STATEMENTS.contains(&self.word()) && !self.is_taken(self.word());
        self.kind() == END
            || (self.peek(0).starts_line
                && (defines || is_soft || STATEMENTS.contains(&self.word())))
    }

    pub(super) fn find(&self, name: &str) -> Option<Entry<'a>> {
        Some(self.names[self.index(name)?])
    }

    pub(super) fn index(&self, name: &str) -> Option<usize> {
        (0..self.hidden.start)
            .chain(self.hidden.end..self.names.len())
            .find(|&at| self.names[at].name == name)
    }

    pub(super) fn level(&self, name: &str) -> Option<usize> {
        self.bound
            .iter()
            .position(|bound| *bound == name && !name.is_empty())
    }

    pub(super) fn is_taken(&self, name: &str) -> bool {
        self.find(name).is_some()
            || self.level(name).is_some()
            || KEYWORDS.contains(&name)
            || STATEMENTS.contains(&name)
    }

    /// Takes a name that means nothing yet.
    pub(super) fn new_name(&mut self) -> Fallible<&'a str> {
        let (name, span) = (self.word(), self.peek(0).span);
        let is_spelt_sign =
            self.kind() != NAME && name.starts_with(|first: char| first.is_ascii_alphabetic());
        if is_spelt_sign
            || KEYWORDS.contains(&name)
            || STATEMENTS.contains(&name)
            || matches!(name, "N" | "v" | "true" | "false")
        {
            return Err(span.problem("$ is a reserved word; choose another name", &[name]));
        }
        self.expect(NAME, "a name")?;
        if self.is_taken(name) {
            return Err(span.problem("$ has a meaning already; choose another name", &[name]));
        }
        Ok(name)
    }

    pub(super) fn unknown(&self, name: &str, span: Span) -> Box<Problem> {
        let defines_it = |pair: &[Token]| {
            let declares = matches!(pair[0].span.of(self.text), "var" | "const")
                && pair[1].span.of(self.text) == name;
            declares
                || (pair[0].starts_line
                    && pair[0].span.of(self.text) == name
                    && matches!(pair[1].kind, '≡' | '≔' | '=' | '(' | '∷'))
        };
        let mut known = self
            .names
            .iter()
            .map(|entry| entry.name)
            .chain(self.bound.iter().copied());
        let (message, other) = match self.tokens.windows(2).position(defines_it) {
            Some(at) if at < self.at => (
                "$ is defined by itself; a formula may use only the names above it",
                "",
            ),
            Some(_) => (
                "$ is defined further down; move that line above this one",
                "",
            ),
            None if matches!(name, "count" | "card" | "size" | "sum" | "deg") => (
                "$ is not defined; to count the neighbours in a set S, write count(S)",
                "",
            ),
            None if matches!(name, "min_" | "max_") => (
                "$ takes no subscript here; write it as in min {k_u | u ∈ N}",
                "",
            ),
            None if name.ends_with('_') => (
                "$ lacks a plain subscript; name a neighbour with ∃ or ∀, or on a ring write pred or succ",
                "",
            ),
            None => match nearest(name, &mut known) {
                Some(other) => ("$ is not defined; did you mean $?", other),
                None => ("$ is not defined; define it on a line above", ""),
            },
        };
        span.problem(message, &[name, other])
    }

    pub(super) fn define(&mut self, name: &'a str, formula: Id) {
        self.define_as(name, formula, Form::Plain);
    }

    pub(super) fn define_as(&mut self, name: &'a str, formula: Id, form: Form) {
        self.names.push(Entry {
            form,
            name,
            formula,
            mentions: if form == Form::Local {
                0
            } else {
                self.mentions
            },
        });
    }

    pub(super) fn add_symbol(&mut self, name: &'a str, span: Span) -> Fallible<()> {
        let code = self.program.symbols.len();
        if code == Type::MOST_SYMBOLS {
            return Err(span.problem(
                "there are more than 56 symbols besides false, true, ⊥ and ⊤, which is the limit; use numbers",
                &[],
            ));
        }
        let symbol = self.make(
            Node::Constant(Term::Symbol(code as u32)),
            Type::symbol(code as u32),
            span,
        )?;
        self.program.symbols.push(name.to_owned());
        self.define(name, symbol);
        Ok(())
    }
}
