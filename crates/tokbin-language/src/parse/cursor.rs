//! The parser's place in the text, the names so far, and the making of typed formulas.

use std::ops::Range;

use crate::diagram::{TRUE, Term};
use crate::error::{Fallible, Problem, Span, nearest};
use crate::fault::too_costly;
use crate::lexer::{END, NAME, NUMBER, Token, WORDS};
use crate::program::{Formula, Given, Id, MOST_BOUND, Node, Program, SYMBOLS, Type, uses};

/// The most operations in a chain, through definitions too. The evaluator recurses this far.
const MOST_DEPTH: u32 = 200;
/// The most formulas, with every use of a definition with parameters written out.
const MOST_FORMULAS: usize = 100_000;
/// What a count, an id or a distance is taken to stay below, in a warning of overflow.
const USUAL_NODES: u32 = 1 << 15;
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

    pub(super) fn warn(&mut self, span: Span, message: &str) {
        if self.program.warnings.iter().all(|known| known.span != span) {
            self.program.warnings.push(*span.problem(message, &[]));
        }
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

    pub(super) fn get(&self, id: Id) -> Formula {
        self.program.formulas[id]
    }

    pub(super) fn make(&mut self, node: Node, kind: Type, span: Span) -> Fallible<Id> {
        let mut formula = Formula {
            node,
            kind,
            span,
            reads: 0,
            peeks: 0,
            uses: 0,
            free: 0,
            looks_around: kind == Type::SET,
            passes: 0,
            depth: 0,
            size: 1,
            most: 0,
        };
        node.map(&mut |id| {
            let part = self.get(id);
            formula.reads |= part.reads;
            formula.peeks |= part.peeks;
            formula.uses |= part.uses;
            formula.free |= part.free;
            formula.looks_around |= part.looks_around;
            formula.passes = formula.passes.max(part.passes);
            formula.depth = formula.depth.max(part.depth + 1);
            formula.size = formula.size.saturating_add(part.size);
            formula.most = formula.most.max(part.most);
            id
        });
        match node {
            Node::Constant(Term::Number(number)) => formula.most = number.unsigned_abs(),
            Node::Variable(index) => formula.reads = 1 << index,
            Node::State => formula.reads = u64::MAX,
            Node::At(level, _) => {
                formula.peeks = std::mem::take(&mut formula.reads);
                if level < MOST_BOUND {
                    formula.free = 1 << level;
                } else {
                    (formula.uses, formula.looks_around) = (formula.uses | uses::RING, true);
                }
            }
            Node::Member(level, _) if level >= MOST_BOUND => formula.uses |= uses::RING,
            Node::Member(level, _) | Node::Bound(level) => formula.free |= 1 << level,
            Node::Bind(level, _) | Node::Let(level, _) => formula.free &= !(1 << level),
            Node::If(_, yes, no) => formula.most = self.get(yes).most.max(self.get(no).most),
            Node::Fold('#', _) => {
                (formula.uses, formula.most) = (formula.uses | uses::COUNT, USUAL_NODES)
            }
            Node::Fold(..) => formula.passes += 1,
            Node::Given(given) => {
                formula.most = USUAL_NODES;
                formula.uses = match given {
                    Given::Id => uses::ID,
                    Given::Root => uses::ROOT,
                    Given::Enabled | Given::Fires(_) => uses::MOVE,
                    Given::Dist => uses::DIST,
                    Given::Diameter => uses::SHAPE | uses::DIAMETER,
                    Given::Nodes | Given::Degree | Given::Depth => uses::SHAPE,
                };
            }
            Node::Apply(sign, left, right) => {
                let (left, right) = (self.get(left).most, self.get(right).most);
                let within = formula.most <= i32::MAX as u32;
                formula.most = match sign {
                    '+' | '-' => left.saturating_add(right),
                    '*' => left.saturating_mul(right),
                    '%' => right,
                    _ => formula.most,
                };
                if within && formula.most > i32::MAX as u32 {
                    self.warn(span, "this can pass 2,147,483,647, and then has no value; take a mod sooner, or use smaller numbers");
                }
            }
            _ => {}
        }
        if !kind.meets(Type(Type::NUMBER.0 | Type::SET.0 | Type::NUMBERS.0)) {
            formula.most = 0;
        }
        if self.program.formulas.len() >= MOST_FORMULAS {
            return Err(too_costly(span));
        }
        if formula.depth > MOST_DEPTH {
            return Err(span.problem(
                "this is more than 200 operations deep, with the names that it uses; simplify it",
                &[],
            ));
        }
        self.program.formulas.push(formula);
        Ok(self.program.formulas.len() - 1)
    }

    /// The same formula, as it stands at another place.
    pub(super) fn restate(&mut self, id: Id, span: Span) -> Fallible<Id> {
        let yes = self.constant(TRUE, span)?;
        self.make(Node::If(yes, id, yes), self.get(id).kind, span)
    }

    pub(super) fn constant(&mut self, value: Term, span: Span) -> Fallible<Id> {
        let kind = if let Term::Symbol(code) = value {
            Type::symbol(code)
        } else {
            Type::NUMBER
        };
        self.make(Node::Constant(value), kind, span)
    }
}
