//! Reading formulas, by precedence climbing.

use super::cursor::Parser;
use super::operators::{COMPARES, COMPUTES, IMPLIES, TIGHTEST, strength};
use crate::diagram::{FALSE, Term};
use crate::error::{Fallible, Span};
use crate::lexer::{NAME, NUMBER};
use crate::program::{Id, Node, Type};

const MOST_NESTING: u32 = 40;

impl Parser<'_> {
    pub(super) fn condition(&mut self) -> Fallible<Id> {
        let formula = self.formula(IMPLIES)?;
        self.want(formula, Type::CONDITION)
    }

    /// A formula whose operators all bind at least as tightly as `weakest`.
    pub(super) fn formula(&mut self, weakest: u8) -> Fallible<Id> {
        self.nesting += 1;
        if self.nesting > MOST_NESTING {
            return Err(self.peek(0).span.problem(
                "this is nested more than 40 deep, which is the limit; give a part a name",
                &[],
            ));
        }
        let mut left = self.operand()?;
        // The right side of the last comparison, so that `a = b ≠ c` reads as in print.
        let mut middle = None;
        loop {
            let not_in = (self.kind(), self.peek(1).kind) == ('¬', '∈');
            let sign = if not_in { '∉' } else { self.kind() };
            let tightness = strength(sign);
            if tightness < weakest || self.is_at_statement() {
                break;
            }
            self.at += 1 + usize::from(not_in);
            let chained = middle.take().filter(|_| tightness == COMPARES);
            let subject = chained.unwrap_or(left);
            let result = if matches!(sign, '∈' | '∉') {
                let member = self.membership(subject)?;
                if sign == '∈' {
                    member
                } else {
                    self.not(member)?
                }
            } else {
                let right = self.formula(match sign {
                    '⇒' => IMPLIES,
                    '%' => TIGHTEST,
                    _ => tightness + 1,
                })?;
                if sign == '%' && strength(self.kind()) > COMPUTES {
                    return Err(self
                        .peek(0)
                        .span
                        .problem("it is unclear where the mod ends; add brackets", &[]));
                }
                middle = (tightness == COMPARES).then_some(right);
                self.combine(sign, subject, right)?
            };
            left = if chained.is_some() {
                self.combine('∧', left, result)?
            } else {
                result
            };
        }
        self.nesting -= 1;
        Ok(left)
    }

    /// After `∈`: a set for a neighbour, or a list of values and ranges for a value.
    fn membership(&mut self, subject: Id) -> Fallible<Id> {
        let first = self.get(subject).span;
        if self.get(subject).kind == Type::STATE {
            let Node::At(level, _) = self.get(subject).node else {
                return Err(first.problem(
                    "only a neighbour can be in a set; name one with ∃ or ∀",
                    &[],
                ));
            };
            let set = self.set()?;
            return self.make(Node::Member(level, set), Type::CONDITION, self.since(first));
        }
        self.want(subject, Type::VALUE)?;
        let is_named = self
            .find(self.word())
            .is_some_and(|it| self.get(it.formula).kind == Type::NUMBERS);
        if is_named || (self.kind() == '{' && self.is_at_binding(1)) {
            let set = self.elements()?;
            return self.has_number(set, subject, first);
        }
        let ranges = self.ranges(false)?;
        self.is_among(subject, &ranges, first)
    }

    pub(super) fn is_among(
        &mut self,
        subject: Id,
        ranges: &[(Id, Id)],
        first: Span,
    ) -> Fallible<Id> {
        let mut any = self.constant(FALSE, first)?;
        for &(from, to) in ranges {
            let within = if from == to {
                self.combine('=', subject, from)?
            } else {
                let (above, below) = (
                    self.combine('≥', subject, from)?,
                    self.combine('≤', subject, to)?,
                );
                self.combine('∧', above, below)?
            };
            any = self.combine('∨', any, within)?;
        }
        self.restate(any, self.since(first))
    }

    /// `{0..2, ⊥}`, or one range without braces. A domain `declares` the symbols that are new.
    pub(super) fn ranges(&mut self, declares: bool) -> Fallible<Vec<(Id, Id)>> {
        let (first, mut ranges) = (self.peek(0).span, Vec::new());
        let is_square = self.take('[');
        let has_braces = !is_square && self.take('{');
        loop {
            let is_alone = self.kind() == NAME && matches!(self.peek(1).kind, ',' | '}');
            if declares && is_alone && !self.is_taken(self.word()) {
                if !self.word().is_ascii() {
                    return Err(self.peek(0).span.problem(
                        "a symbol is a part of a state's name in links; spell it in ASCII",
                        &[],
                    ));
                }
                self.add_symbol(self.word(), self.peek(0).span)?;
            }
            let from = self.formula(COMPUTES)?;
            let to = if self.take('…') {
                self.formula(COMPUTES)?
            } else {
                from
            };
            ranges.push((self.want(from, Type::VALUE)?, self.want(to, Type::VALUE)?));
            if is_square && (from == to || !self.take(']')) {
                return Err(first.problem(
                    "square brackets hold one range; write [0..2], or a list such as {0, 2}",
                    &[],
                ));
            }
            if !has_braces && from == to {
                return Err(self.get(from).span.problem(
                    "this is no list of values; put them in braces, as in {0..2, ⊥}",
                    &[],
                ));
            }
            if !has_braces || self.take('}') {
                return Ok(ranges);
            }
            self.expect(',', "a comma or }")?;
        }
    }

    pub(super) fn set(&mut self) -> Fallible<Id> {
        let set = self.formula(COMPUTES)?;
        self.want(set, Type::SET)
    }

    fn operand(&mut self) -> Fallible<Id> {
        let (kind, first, word) = (self.kind(), self.peek(0).span, self.word());
        let is_keyword = matches!(word, "then" | "else");
        if self.is_at_numbers() {
            return self.numbers();
        }
        if self.is_at_statement() || is_keyword || !"a0⊥⊤∅({¬-∃∀|".contains(kind) {
            return Err(self.missing("a name, a number or a bracket"));
        }
        self.at += 1;
        let formula = match kind {
            NUMBER => {
                return self.constant(
                    Term::Number(
                        word.bytes()
                            .fold(0, |number, digit| number * 10 + i32::from(digit - b'0')),
                    ),
                    first,
                );
            }
            '⊥' => return self.constant(Term::Symbol(2), first),
            '⊤' => return self.constant(Term::Symbol(3), first),
            '|' => self.count('|', first)?,
            '(' => {
                let inner = self.formula(IMPLIES)?;
                self.expect(')', "a closing )")?;
                inner
            }
            '∅' | '{' if kind == '∅' || self.take('}') => {
                self.make(Node::Constant(FALSE), Type::SET, first)?
            }
            '{' => {
                let set = self.binding('{', first)?;
                self.expect('}', "a closing }")?;
                set
            }
            '¬' => {
                let inner = self.formula(COMPARES)?;
                self.not(self.want(inner, Type::CONDITION)?)?
            }
            '-' => {
                let (zero, inner) = (
                    self.constant(Term::Number(0), first)?,
                    self.formula(TIGHTEST)?,
                );
                self.combine('-', zero, inner)?
            }
            '∃' | '∀' => self.binding(kind, first)?,
            _ => match word {
                "if" => self.choice(first)?,
                "min" => self.extreme('↓', first)?,
                "max" => self.extreme('↑', first)?,
                "count" if !self.is_taken(word) && self.take('(') => self.count(')', first)?,
                _ => return self.reference(word, first),
            },
        };
        // It is new, so nothing else has it, and it can take in the signs around it.
        self.program.formulas[formula].span = self.since(first);
        Ok(formula)
    }

    fn count(&mut self, closing: char, first: Span) -> Fallible<Id> {
        let set = self.elements()?;
        self.expect(
            closing,
            if closing == '|' {
                "a closing |"
            } else {
                "a closing )"
            },
        )?;
        self.fold('#', set, set, first)
    }

    fn choice(&mut self, first: Span) -> Fallible<Id> {
        let condition = self.condition()?;
        let mut branches = [0; 2];
        for (branch, keyword) in branches.iter_mut().zip(["then", "else"]) {
            if !self.take_word(keyword) {
                return Err(self.missing(keyword));
            }
            *branch = self.formula(IMPLIES)?;
        }
        let [yes, no] = branches;
        let family = if self.get(yes).kind == Type::SET {
            Type::SET
        } else {
            Type::VALUE
        };
        let kinds =
            self.get(self.want(yes, family)?).kind.0 | self.get(self.want(no, family)?).kind.0;
        self.make(Node::If(condition, yes, no), Type(kinds), first)
    }
}
