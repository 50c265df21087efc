//! Reading a guarded command.

use super::cursor::{Entry, Form, Parser};
use super::operators::IMPLIES;
use crate::diagram::Term;
use crate::error::{Fallible, Span};
use crate::lexer::NAME;
use crate::program::{Assignment, Node, Rule, Type, uses};

/// The most rules, and the most predicates.
pub(super) const MOST_LISTED: usize = 100;

pub(super) fn check_room(count: usize, limit: usize, what: &str, span: Span) -> Fallible<()> {
    if count < limit {
        return Ok(());
    }
    Err(span.problem(
        "there are more than $ $, which is the limit; merge some",
        &[&limit.to_string(), what],
    ))
}

impl<'a> Parser<'a> {
    pub(super) fn rule(&mut self, is_for_root: bool, is_for_members: bool) -> Fallible<()> {
        let (name, span) = (self.word(), self.peek(0).span);
        check_room(self.program.rules.len(), MOST_LISTED, "rules", span)?;
        if self.kind() != NAME {
            self.new_name()?;
        }
        if self.program.rules.iter().any(|rule| rule.name == name) {
            return Err(span.problem("there is a rule $ already; choose another name", &[name]));
        }
        self.at += 2;
        // The inspector shows the root's rules in this form, so some will type them so.
        if self.word() == "root" && !self.peek(0).starts_line && !is_for_root {
            return Err(self.peek(0).span.problem(
                "the root does not run this rule; begin the line with root, as in root $ :: …",
                &[name],
            ));
        }
        let start = self.at;
        let condition = self.condition()?;
        self.readable(condition, uses::LOCAL)?;
        let (guard, mentions) = (self.quote(start), self.mentions);
        self.expect('→', "→ or ->, and an action")?;
        let (action, mut assignments) = (self.at, Vec::new());
        loop {
            self.assignment(&mut assignments)?;
            if !self.take(';') && !self.take(',') {
                break;
            }
            let is_closing = self.peek(0).starts_line || self.kind() != NAME;
            if is_closing && self.target().is_none() {
                break;
            }
        }
        let (name, action, words) = (name.to_owned(), self.quote(action), self.words(start));
        self.program.rules.push(Rule {
            name,
            is_for_root,
            is_for_members,
            guard,
            action,
            words,
            span,
            condition,
            assignments,
            mentions,
        });
        Ok(())
    }

    /// The variable or array that comes next, as `k`, `k_v` or `v.k`, and its first position.
    pub(super) fn target(&self) -> Option<(Entry<'a>, usize)> {
        let named = |name| {
            let entry = self.find(name)?;
            match self.get(entry.formula).node {
                Node::Variable(index) => Some((entry, index)),
                _ => None,
            }
        };
        match self.word() {
            "v" if self.peek(1).kind == '.' => named(self.peek(2).span.of(self.text)),
            word => named(word).or_else(|| named(word.strip_suffix("_v")?)),
        }
    }

    fn assignment(&mut self, all: &mut Vec<Assignment>) -> Fallible<()> {
        let (word, first) = (self.word(), self.peek(0).span);
        let Some((entry, variable)) = self.target() else {
            return Err(match self.kind() {
                NAME if !self.peek(0).starts_line => first.problem("$ is not one of the node's variables; a node writes only those that var declares", &[word]),
                _ => self.missing("an action, such as k := 0"),
            });
        };
        self.at += if word == "v" { 3 } else { 1 };
        let index = match entry.form {
            Form::Array(..) => Some(self.subscript()?),
            _ => None,
        };
        let target = match index {
            None if word != "v" => self.reference(word, first)?,
            _ => entry.formula,
        };
        self.expect('≔', ":= and a value")?;
        let value = self.formula(IMPLIES)?;
        self.check_comparable(target, self.readable(value, uses::LOCAL)?)?;
        let (span, mut written) = (self.since(first), vec![(variable, value)]);
        if let (Form::Array(from, count), Some(index)) = (entry.form, index) {
            self.readable(index, uses::LOCAL)?;
            written.clear();
            let fixed = match self.program.peel(index) {
                Node::Constant(Term::Number(index)) => {
                    Some(index.wrapping_sub(from) as usize).filter(|&at| at < count)
                }
                _ => None,
            };
            for at in (0..count).filter(|&at| fixed.is_none_or(|fixed| fixed == at)) {
                let mut kept = entry.formula + at;
                if at == 0 && fixed.is_none() {
                    // An index beyond the array leaves this one without a value, which is a fault.
                    kept = self.select(index, from, &vec![kept; count], span)?;
                }
                let is_it = self.is_index(index, from + at as i32, span)?;
                written.push((
                    variable + at,
                    self.make(Node::If(is_it, value, kept), Type::VALUE, span)?,
                ));
            }
        }
        for (variable, value) in written {
            if all.iter().any(|earlier| earlier.variable == variable) {
                return Err(first.problem(
                    "$ is assigned twice; keep one, as all assignments happen at once",
                    &[word],
                ));
            }
            all.push(Assignment {
                variable,
                value,
                span,
            });
        }
        Ok(())
    }
}
