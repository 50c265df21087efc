//! Reading what gives a name its meaning: constants, definitions and variables.

use super::cursor::{Form, Parser};
use super::operators::{COMPUTES, IMPLIES};
use super::rules::{MOST_LISTED, check_room};
use crate::diagram::Term;
use crate::error::Fallible;
use crate::lexer::WORDS;
use crate::machine::{Machine, View};
use crate::program::{MOST_VARIABLES, Node, Predicate, Type, Variable, uses};

impl Parser<'_> {
    pub(super) fn definition(&mut self, is_constant: bool) -> Fallible<()> {
        let (name, names) = (self.new_name()?, self.names.len());
        let parameters = self.at + 1;
        if self.take('(') {
            let is_of_itself = self.take_word("v");
            while !is_of_itself && (self.at == parameters || self.take(',')) {
                let (span, parameter) = (self.peek(0).span, self.new_name()?);
                let any = self.make(Node::Constant(Term::Nothing), Type::VALUE, span)?;
                self.define_as(parameter, any, Form::Local);
            }
            self.expect(')', "a closing )")?;
        }
        if !self.take('≡') && !self.take('=') {
            self.expect('≔', "≡ or :=")?;
        }
        let (start, first) = (self.at, self.peek(0).span);
        let formula = self.formula(IMPLIES)?;
        let (span, has_words) = (
            self.since(first),
            self.kind() == WORDS && self.word().len() > 2,
        );
        let (quoted, words, found) = (self.quote(start), self.words(start), self.get(formula));
        if is_constant {
            self.fixed(formula, 0)?;
        }
        if self.names.len() > names {
            self.names.truncate(names);
            self.define_as(name, formula, Form::Template(parameters));
            return Ok(());
        }
        let has_value = found.kind == Type::SET || found.kind.is_within(Type::VALUE);
        if !is_constant && has_value && found.uses & uses::SHAPE == 0 {
            self.program.definitions.push((name.to_owned(), formula));
        }
        if is_constant {
            self.program
                .constants
                .push((name.to_owned(), formula, span));
        } else if found.kind.is_within(Type::CONDITION)
            && (found.looks_around || has_words)
            && found.uses & !uses::LOCAL == 0
        {
            check_room(
                self.program.predicates.len(),
                MOST_LISTED,
                "predicates",
                span,
            )?;
            let itself = 1 << self.program.predicates.len();
            self.program.predicates.push(Predicate {
                name: name.to_owned(),
                meaning: if words.is_empty() { quoted } else { words },
                formula,
                mentions: std::mem::replace(&mut self.mentions, itself),
            });
        }
        self.define(name, formula);
        Ok(())
    }

    pub(super) fn variable(&mut self) -> Fallible<()> {
        let (index, first) = (self.program.variables.len(), self.peek(0).span);
        let name = self.new_name()?;
        let indices = if self.take('[') {
            Some(self.indices()?)
        } else {
            None
        };
        if !self.take(':') {
            self.expect('∈', "∈ or in, and a domain such as {0..2, ⊥}")?;
        }
        let (ranges, mut kind, mut most) = (self.ranges(true)?, Type(0), 0);
        for &(from, to) in &ranges {
            self.fixed(from, 0).and(self.fixed(to, 0))?;
            kind.0 |= self.get(from).kind.0;
            most = most.max(self.get(to).most);
        }
        let (span, mut condition) = (self.since(first), None);
        if self.is_taken(name) || (index == 0 && self.word() == "if") {
            return Err(span.problem(
                "$ is declared in terms of itself; give it a plain domain, such as {0..2, ⊥}",
                &[name],
            ));
        }
        if self.take_word("if") {
            let formula = self.condition()?;
            condition = Some(self.own(formula)?);
        }
        let (words, formula) = (self.quoted(), self.program.formulas.len());
        let (from, count) = indices.unwrap_or((0, 1));
        for at in 0..count {
            check_room(index + at, MOST_VARIABLES, "variables", span)?;
            let variable = self.make(Node::Variable(index + at), kind, first)?;
            self.program.formulas[variable].most = most;
            self.program.variables.push(Variable {
                name: match indices {
                    Some(_) => [name, "[", &(from + at as i32).to_string(), "]"].concat(),
                    None => name.to_owned(),
                },
                words: words.clone(),
                size: 0,
                span,
                ranges: ranges.clone(),
                condition,
            });
        }
        self.mentions = 0;
        self.define_as(
            name,
            formula,
            if indices.is_some() {
                Form::Array(from, count)
            } else {
                Form::Plain
            },
        );
        Ok(())
    }

    /// The rest of an array's `[0..2]`: its first index, and how many it has.
    fn indices(&mut self) -> Fallible<(i32, usize)> {
        let (first, from) = (self.peek(0).span, self.formula(COMPUTES)?);
        self.expect('…', "a range, as in [0..2]")?;
        let to = self.formula(COMPUTES)?;
        self.expect(']', "a closing ]")?;
        self.fixed(from, 0).and(self.fixed(to, 0))?;
        let machine = Machine::new(&self.program);
        let mut visit = machine.at(View::default());
        match (visit.value(from), visit.value(to)) {
            (Term::Number(from), Term::Number(to)) if from <= to => {
                Ok((from, (to.abs_diff(from) as usize).saturating_add(1)))
            }
            _ => Err(self.since(first).problem(
                "these are no indices; use a range of numbers that rises",
                &[],
            )),
        }
    }
}
