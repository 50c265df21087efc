//! Reading what goes over neighbours or numbers: quantifiers, sets, min and max.

use super::cursor::{Form, Parser};
use super::operators::{COMPUTES, IMPLIES, TIGHTEST};
use crate::diagram::{FALSE, TRUE};
use crate::error::{Fallible, Span};
use crate::lexer::{END, NAME};
use crate::program::{Id, MOST_BOUND, Node, Type};

const MIN_BAR: &str = "a bar, as in min {k_u | u ∈ P}";

impl Parser<'_> {
    /// Whether `u ∈` stands so far ahead, with a new name.
    pub(super) fn is_at_binding(&self, ahead: usize) -> bool {
        let (name, next) = (self.peek(ahead), self.peek(ahead + 1).kind);
        name.kind == NAME && next == '∈' && !self.is_taken(name.span.of(self.text))
    }

    /// Whether a list of numbers begins here, as `{0..2}` or `[0..2]`.
    pub(super) fn is_at_numbers(&self) -> bool {
        let is_list = self.kind() == '{' && self.peek(1).kind != '}' && self.peek(2).kind != '∈';
        is_list || self.kind() == '['
    }

    /// A set of neighbours or of numbers.
    pub(super) fn elements(&mut self) -> Fallible<Id> {
        let set = self.formula(COMPUTES)?;
        if self.take('…') {
            let (to, first) = (self.formula(COMPUTES)?, self.get(set).span);
            return self.listed(&[(set, to)], first);
        }
        if self.get(set).kind == Type::NUMBERS {
            Ok(set)
        } else {
            self.want(set, Type::SET)
        }
    }

    pub(super) fn numbers(&mut self) -> Fallible<Id> {
        let first = self.peek(0).span;
        let ranges = self.ranges(false)?;
        if matches!(self.kind(), '∪' | '∩' | '∖') {
            return Err(self.peek(0).span.problem(
                "this is for sets of neighbours; pick numbers as in {j ∈ {0..2} | …}",
                &[],
            ));
        }
        self.listed(&ranges, first)
    }

    fn listed(&mut self, ranges: &[(Id, Id)], first: Span) -> Fallible<Id> {
        let (mut least, mut greatest) = ranges[0];
        self.want(least, Type::NUMBER)
            .and(self.want(greatest, Type::NUMBER))?;
        let mut each = self.constant(TRUE, first)?;
        for &(from, to) in &ranges[1..] {
            (least, greatest) = (
                self.combine('↓', least, from)?,
                self.combine('↑', greatest, to)?,
            );
        }
        if ranges.len() > 1 {
            let (level, number) = self.unnamed(first)?;
            let among = self.is_among(number, ranges, first)?;
            each = self.make(Node::Let(level, among), Type::NUMBERS, first)?;
        }
        self.make(
            Node::Numbers(least, greatest, each),
            Type::NUMBERS,
            self.since(first),
        )
    }

    /// The next level, and the number there.
    fn unnamed(&mut self, span: Span) -> Fallible<(usize, Id)> {
        let level = self.bound.len();
        if level == MOST_BOUND {
            return Err(span.problem("more than 4 neighbours and numbers have names here, which is the limit; give a part a name", &[]));
        }
        Ok((level, self.make(Node::Bound(level), Type::NUMBER, span)?))
    }

    pub(super) fn has_number(&mut self, set: Id, value: Id, first: Span) -> Fallible<Id> {
        let (level, number) = self.unnamed(first)?;
        let is_it = self.combine('=', number, value)?;
        let each = self.each(level, set, is_it, first)?;
        self.fold('∃', set, each, self.since(first))
    }

    /// `value` at the members of a set, each bound at a level, and elsewhere false.
    fn each(&mut self, level: usize, set: Id, value: Id, span: Span) -> Fallible<Id> {
        let (kind, absent) = (self.get(set).kind, self.constant(FALSE, span)?);
        let counted = self.make(Node::If(set, value, absent), kind, span)?;
        self.make(
            if kind == Type::SET {
                Node::Bind(level, counted)
            } else {
                Node::Let(level, counted)
            },
            kind,
            span,
        )
    }

    /// `u, w ∈ S`. Gives the set, and leaves the names bound.
    fn variables(&mut self, several: bool) -> Fallible<Id> {
        let (outer, mut numbers) = (self.bound.len(), Vec::new());
        loop {
            numbers.push(self.unnamed(self.peek(0).span)?.1);
            let name = self.new_name()?;
            self.bound.push(name);
            if !(several && self.take(',')) {
                break;
            }
        }
        // The set cannot speak of them.
        let names = self.bound.split_off(outer);
        self.expect('∈', "∈ or in, and a set such as N")?;
        let set = self.elements()?;
        for (name, number) in names.into_iter().zip(numbers) {
            if self.get(set).kind == Type::SET {
                self.bound.push(name);
            } else {
                self.program.formulas[number].most = self.get(set).most;
                self.bound.push("");
                self.define_as(name, number, Form::Local);
            }
        }
        Ok(set)
    }

    /// The rest of `∃ u ∈ S | …`, `∀ u ∈ S | …` or `{u ∈ S | …`.
    pub(super) fn binding(&mut self, sign: char, first: Span) -> Fallible<Id> {
        let (outer, names) = (self.bound.len(), self.names.len());
        let set = self.variables(sign != '{')?;
        self.bar("| and a condition")?;
        let mut body = self.condition()?;
        if sign == '∀' {
            body = self.not(body)?;
        }
        for level in (outer..self.bound.len()).rev() {
            body = self.each(level, set, body, first)?;
            body = match self.program.peel(set) {
                _ if sign != '{' => self.fold('∃', set, body, first)?,
                Node::Numbers(from, to, _) => {
                    self.make(Node::Numbers(from, to, body), Type::NUMBERS, first)?
                }
                _ => body,
            };
        }
        self.bound.truncate(outer);
        self.names.truncate(names);
        if sign == '∀' {
            self.not(body)
        } else {
            Ok(body)
        }
    }

    /// The rest of `min(a, b)`, `min {d_u | u ∈ S}`, `min u ∈ S | d_u`, or `min` of some numbers.
    pub(super) fn extreme(&mut self, mut sign: char, first: Span) -> Fallible<Id> {
        if self.take('(') {
            let mut best = self.formula(IMPLIES)?;
            self.expect(',', "a comma and another number")?;
            loop {
                let other = self.formula(IMPLIES)?;
                best = self.combine(sign, best, other)?;
                if self.take(')') {
                    return Ok(best);
                }
                self.expect(',', "a comma or )")?;
            }
        }
        let (level, names, start) = (self.bound.len(), self.names.len(), self.at);
        let (set, value);
        if let Some(bar) = self.bar_before_binding() {
            // The value comes before the neighbour that it speaks of, so that is read first.
            self.at = bar + 1;
            set = self.variables(false)?;
            self.expect('}', "a closing }")?;
            let end = std::mem::replace(&mut self.at, start + 1);
            value = self.formula(IMPLIES)?;
            self.bar(MIN_BAR)?;
            self.at = end;
        } else if self.kind() == NAME && self.peek(1).kind == '∈' {
            set = self.variables(false)?;
            self.bar(MIN_BAR)?;
            value = self.formula(COMPUTES)?;
        } else {
            set = self.formula(TIGHTEST)?;
            if self.get(set).kind != Type::NUMBERS {
                return Err(self.get(set).span.problem(
                    "this is no set of numbers; say which number of each, as in min {k_u | u ∈ P}",
                    &[],
                ));
            }
            value = self.unnamed(first)?.1;
            self.program.formulas[value].most = self.get(set).most;
            sign = if sign == '↓' { '⌊' } else { sign };
        }
        self.bound.truncate(level);
        self.names.truncate(names);
        let each = self.each(level, set, self.want(value, Type::NUMBER)?, first)?;
        self.fold(sign, set, each, first)
    }

    fn bar(&mut self, wanted: &str) -> Fallible<()> {
        if self.take(':') {
            Ok(())
        } else {
            self.expect('|', wanted)
        }
    }

    /// The bar of `{… | u ∈ S}`, if that begins here. Each quantifier before it has one of its own.
    fn bar_before_binding(&self) -> Option<usize> {
        if self.kind() != '{' || self.is_at_binding(1) {
            return None;
        }
        let (mut depth, mut owed) = (0, 0);
        for ahead in 1.. {
            let token = self.peek(ahead);
            let binds = self.peek(ahead + 1).kind == NAME && self.peek(ahead + 2).kind == '∈';
            match token.kind {
                END => break,
                '(' | '{' | '[' => depth += 1,
                ')' | '}' | ']' if depth == 0 => break,
                ')' | '}' | ']' => depth -= 1,
                _ if depth > 0 => {}
                '∃' | '∀' => owed += 1,
                NAME if binds && matches!(token.span.of(self.text), "min" | "max") => owed += 1,
                '|' | ':' if owed > 0 => owed -= 1,
                '|' | ':' if binds => return Some(self.at + ahead),
                _ => {}
            }
        }
        None
    }
}
