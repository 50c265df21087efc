//! Reading a name: at the node or at a neighbour, with an index, or with arguments.

use super::cursor::{Form, Parser};
use super::operators::IMPLIES;
use crate::diagram::Term;
use crate::error::{Fallible, Span};
use crate::lexer::NAME;
use crate::program::{Given, Id, MOST_BOUND, Node, Type, uses};

impl Parser<'_> {
    /// Refuses a formula that reads more than is `allowed` where it stands.
    pub(super) fn readable(&self, mut id: Id, allowed: u8) -> Fallible<Id> {
        let beyond = self.get(id).uses & !allowed;
        if beyond == 0 {
            return Ok(id);
        }
        // The innermost part that is still within the statement.
        let whole = self.get(id).span;
        let is_culprit = |&part: &Id| {
            self.get(part).uses & beyond != 0 && self.get(part).span.start >= whole.start
        };
        id = (0..id).find(is_culprit).unwrap_or(id);
        Err(self.get(id).span.problem(match beyond & uses::SHAPE {
            0 => "no rule can read this; keep enabled, dist and the names of rules for goal and show",
            _ => "a node cannot know this of the network; keep it for assume, and use a constant or count(N)",
        }, &[]))
    }

    /// Refuses a formula that looks beyond the node's variables.
    pub(super) fn own(&self, id: Id) -> Fallible<Id> {
        match self.get(id) {
            formula if formula.looks_around || formula.uses != 0 => Err(formula.span.problem(
                "this looks beyond the node's state; here use only its own variables",
                &[],
            )),
            _ => Ok(id),
        }
    }

    /// Refuses a formula that reads anything but constants, and what is `allowed`.
    pub(super) fn fixed(&self, id: Id, allowed: u8) -> Fallible<Id> {
        let formula = self.get(id);
        if formula.looks_around || formula.reads != 0 || formula.uses & !allowed != 0 {
            let more = if allowed == 0 {
                "numbers, symbols"
            } else {
                "nodes, degree, depth, diameter"
            };
            return Err(formula.span.problem(
                "this is not constant; here use only $ and constants",
                &[more],
            ));
        }
        Ok(id)
    }

    /// The level of a neighbour's name.
    fn neighbour(&self, name: &str) -> Option<usize> {
        let on_ring = ["pred", "succ"].iter().position(|&side| side == name);
        self.level(name).or(on_ring.map(|side| MOST_BOUND + side))
    }

    /// What a word means unless the text defines it.
    fn given(&self, name: &str) -> Option<(Given, Type)> {
        Some(match name {
            "id" => (Given::Id, Type::NUMBER),
            "root" => (Given::Root, Type::CONDITION),
            "enabled" => (Given::Enabled, Type::CONDITION),
            "dist" => (Given::Dist, Type::NUMBER),
            "nodes" => (Given::Nodes, Type::NUMBER),
            "degree" => (Given::Degree, Type::NUMBER),
            "depth" => (Given::Depth, Type::NUMBER),
            "diameter" => (Given::Diameter, Type::NUMBER),
            _ => {
                let rule = self
                    .program
                    .rules
                    .iter()
                    .position(|rule| rule.name == name)?;
                (Given::Fires(rule as u8), Type::CONDITION)
            }
        })
    }

    /// A name, which may be read at a neighbour: `k`, `k_u`, `u.k`, `k[u]`, `Reset(u)`, or `u` itself.
    pub(super) fn reference(&mut self, word: &str, first: Span) -> Fallible<Id> {
        let is_node = |name: &str| name == "v" || self.neighbour(name).is_some();
        let is_known = |name: &str| self.find(name).is_some() || self.given(name).is_some();
        let (mut name, mut node, found) = (word, "v", self.find(word));
        if word == "v" || (is_node(word) && found.is_none()) {
            (name, node) = ("v", word);
            if self.take('.') {
                name = self.word();
                self.expect(NAME, "a variable")?;
            }
        } else if !is_known(word) || (found.is_none() && word.contains('_')) {
            if let Some((stem, subscript)) = word.rsplit_once('_').filter(|parts| is_known(parts.0))
            {
                let is_variable = self
                    .find(stem)
                    .is_some_and(|it| matches!(self.get(it.formula).node, Node::Variable(_)));
                if is_node(subscript) || (is_variable && !subscript.is_empty() && !is_known(word)) {
                    (name, node) = (stem, subscript);
                }
            }
        } else if found.is_none_or(|entry| matches!(entry.form, Form::Plain | Form::Local)) {
            let (closing, wanted) = if self.kind() == '[' {
                (']', "a closing ]")
            } else {
                (')', "a closing )")
            };
            if self.take('(') || self.take('[') {
                node = self.word();
                self.expect(NAME, "v, or the name of a neighbour")?;
                self.expect(closing, wanted)?;
            }
        }
        let span = self.since(first);
        let (formula, form, mentions) = match (self.find(name), self.given(name)) {
            (Some(entry), _) => (entry.formula, entry.form, entry.mentions),
            (None, Some((given, kind))) => {
                (self.make(Node::Given(given), kind, span)?, Form::Plain, 0)
            }
            _ => return Err(self.unknown(name, span)),
        };
        if node == "v" {
            self.mentions |= mentions;
        }
        match form {
            Form::Template(_) if node != "v" => Err(span.problem("$ has parameters, and cannot be read at a neighbour; pass it a value, as in $(k_$)", &[name, name, node])),
            Form::Template(parameters) => self.call(name, parameters, first),
            Form::Array(from, count) => {
                let (index, mut elements) = (self.subscript()?, Vec::new());
                for element in formula..formula + count {
                    elements.push(self.read_at(element, (name, node), span)?);
                }
                self.select(index, from, &elements, self.since(first))
            }
            _ => self.read_at(formula, (name, node), span),
        }
    }

    fn read_at(&mut self, id: Id, (name, node): (&str, &str), span: Span) -> Fallible<Id> {
        let formula = self.get(id);
        let message = match self.neighbour(node) {
            None if node == "v" => return self.restate(id, span),
            None if self
                .find(node)
                .is_some_and(|entry| entry.form == Form::Local) =>
            {
                return Err(span.problem("$ is a value, not a neighbour; define a name of the node itself, and read that at a neighbour, as in Reset(u)", &[node]));
            }
            None => {
                return Err(span.problem(
                    "no neighbour is called $ here; name it first, as in ∃ $ ∈ N | …",
                    &[node, node],
                ));
            }
            Some(_) if formula.looks_around => {
                "$ looks at neighbours, and a node cannot see its neighbours' neighbours; read only the variables of $"
            }
            Some(_)
                if formula.uses & !uses::ID != 0
                    || formula.free != 0
                    || formula.kind == Type::NUMBERS =>
            {
                "$ cannot be read at a neighbour; read only the variables and the id of $"
            }
            Some(level) => return self.make(Node::At(level, id), formula.kind, span),
        };
        Err(span.problem(message, &[name, node]))
    }

    /// An array's `[index]`.
    pub(super) fn subscript(&mut self) -> Fallible<Id> {
        self.expect('[', "an index, as in [0]")?;
        let index = self.formula(IMPLIES)?;
        self.expect(']', "a closing ]")?;
        self.want(index, Type::NUMBER)
    }

    pub(super) fn is_index(&mut self, index: Id, number: i32, span: Span) -> Fallible<Id> {
        let number = self.constant(Term::Number(number), span)?;
        self.make(Node::Apply('=', index, number), Type::CONDITION, span)
    }

    /// The element at an index, where the first is at `from`. Beyond them there is no value.
    pub(super) fn select(
        &mut self,
        index: Id,
        from: i32,
        elements: &[Id],
        span: Span,
    ) -> Fallible<Id> {
        let kind = self.get(elements[0]).kind;
        let mut chosen = self.make(Node::Constant(Term::Nothing), kind, span)?;
        for (at, &element) in elements.iter().enumerate().rev() {
            let is_it = self.is_index(index, from + at as i32, span)?;
            chosen = self.make(Node::If(is_it, element, chosen), kind, span)?;
        }
        Ok(chosen)
    }

    /// Reads the arguments, and then the definition again, with them for its parameters.
    fn call(&mut self, name: &str, mut at: usize, first: Span) -> Fallible<Id> {
        let mut arguments = Vec::new();
        self.expect('(', "( and a value for each parameter")?;
        loop {
            let argument = self.formula(IMPLIES)?;
            arguments.push((
                self.tokens[at].span.of(self.text),
                self.want(argument, Type::VALUE)?,
            ));
            let (next, is_last) = (self.tokens[at + 1].kind, self.tokens[at + 1].kind == ')');
            self.expect(
                next,
                if is_last {
                    "a closing ), as there are no more parameters"
                } else {
                    "a comma, and a value for the next parameter"
                },
            )?;
            at += 2;
            if is_last {
                break;
            }
        }
        let (span, names) = (self.since(first), self.names.len());
        let hidden = self.index(name).unwrap_or(names)..names;
        let unnamed = vec![""; self.bound.len()];
        let outer = (
            std::mem::replace(&mut self.at, at + 1),
            std::mem::replace(&mut self.hidden, hidden),
            std::mem::replace(&mut self.bound, unnamed),
        );
        for (parameter, argument) in arguments {
            self.define_as(parameter, argument, Form::Local);
        }
        let body = self.formula(IMPLIES)?;
        self.names.truncate(names);
        (self.at, self.hidden, self.bound) = outer;
        self.restate(body, span)
    }
}
