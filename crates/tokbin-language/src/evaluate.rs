//! Evaluating a formula as far as a node's own state decides it.

use crate::diagram::{Diagrams, FALSE, TRUE, Term};
use crate::error::{Fallible, Span};
use crate::fault::{Cause, too_costly};
use crate::program::{Id, MOST_BOUND, Node, Program, apply, gather, is_decided};
use crate::space::Space;

/// The states that a formula speaks of.
#[derive(Clone, Copy, Default)]
struct Scope {
    own: u8,
    /// A state, or a number.
    element: i32,
    bound: [i32; MOST_BOUND],
}

pub(crate) struct Evaluator<'a> {
    pub(crate) program: &'a Program,
    pub(crate) space: &'a Space,
    pub(crate) diagrams: Diagrams,
    pub(crate) faults: Vec<Cause>,
    /// For each formula, its results so far. Each comes with an own state that gives it.
    known: Vec<Vec<(u8, Vec<Term>)>>,
}

impl<'a> Evaluator<'a> {
    pub(crate) fn new(program: &'a Program, space: &'a Space) -> Self {
        Self {
            program,
            space,
            diagrams: Diagrams::new(space.count as u32),
            faults: Vec::new(),
            known: vec![Vec::new(); program.formulas.len()],
        }
    }

    /// A formula's diagram at a node in state `own`.
    pub(crate) fn at(&mut self, id: Id, own: usize) -> Fallible<Term> {
        let term = self.evaluate(
            id,
            Scope {
                own: own as u8,
                ..Scope::default()
            },
        );
        self.check_cost().map(|()| term)
    }

    /// The place does not matter, since a text that costs too much goes without diagrams.
    pub(crate) fn check_cost(&mut self) -> Fallible<()> {
        match self.diagrams.spend(0) {
            true => Err(too_costly(Span::default())),
            false => Ok(()),
        }
    }

    pub(crate) fn fault(&mut self, fault: Cause) -> Term {
        self.diagrams.spend(32);
        self.faults.push(fault);
        Term::Fault(self.faults.len() as u32 - 1)
    }

    /// Goes on from each value that `term` can have. A fault stays one.
    pub(crate) fn then(
        &mut self,
        term: Term,
        next: &mut dyn FnMut(&mut Self, Term) -> Term,
    ) -> Term {
        match term {
            Term::Fault(_) => term,
            Term::Test(_) => {
                let leaves = self.diagrams.leaves(term);
                let mut results = Vec::new();
                for &leaf in &leaves {
                    results.push(self.then(leaf, next));
                }
                let position = |leaf| leaves.iter().position(|&known| known == leaf);
                self.diagrams.map(term, &mut |leaf| {
                    position(leaf).map_or(leaf, |at| results[at])
                })
            }
            _ if self.diagrams.spend(1) => FALSE,
            _ => next(self, term),
        }
    }

    fn evaluate(&mut self, id: Id, scope: Scope) -> Term {
        if self.diagrams.spend(1) {
            return FALSE;
        }
        match self.program.formulas[id].node {
            Node::Constant(value) => value,
            Node::Variable(index) => self.space.value(scope.own.into(), index),
            Node::State => Term::Number(scope.own.into()),
            Node::At(level, inner) => self.evaluate(
                inner,
                Scope {
                    own: scope.bound[level] as u8,
                    ..scope
                },
            ),
            Node::Member(level, set) => self.evaluate(
                set,
                Scope {
                    element: scope.bound[level],
                    ..scope
                },
            ),
            Node::If(condition, yes, no) => {
                let condition = self.evaluate(condition, scope);
                self.then(condition, &mut |this, value| {
                    this.evaluate(if value == TRUE { yes } else { no }, scope)
                })
            }
            Node::Apply(sign, left, right) => {
                let (left, right) = (self.evaluate(left, scope), self.evaluate(right, scope));
                self.then(left, &mut |this, a| {
                    this.then(right, &mut |_, b| apply(sign, a, b))
                })
            }
            Node::Bind(level, inner) if self.program.formulas[id].free != 0 => {
                self.bind(level, inner, scope)
            }
            Node::Bind(..) => self.recall(id, scope, scope.element as usize),
            Node::Fold(..) if self.program.formulas[id].free == 0 => self.recall(id, scope, 0),
            Node::Fold(..) => self.survey(id, scope)[0],
            Node::Let(level, inner) => self.bind(level, inner, scope),
            Node::Bound(level) => Term::Number(scope.bound[level]),
            Node::Numbers(.., inner) => self.evaluate(inner, scope),
            Node::Over(sign, from, to, inner) => {
                let (from, to) = (self.evaluate(from, scope), self.evaluate(to, scope));
                let result = self.then(from, &mut |this, from| {
                    this.then(to, &mut |this, to| {
                        this.over(sign, (from, to), inner, scope)
                    })
                });
                self.then(result, &mut |this, result| match result {
                    Term::Nothing => this.fault(Cause::Nobody(id as u32)),
                    _ => result,
                })
            }
            // A text that reads these has no diagrams.
            Node::Given(_) | Node::Sees(..) => FALSE,
        }
    }

    fn over(&mut self, sign: char, ends: (Term, Term), inner: Id, scope: Scope) -> Term {
        let mut result = gather(sign, None, FALSE);
        let (Term::Number(from), Term::Number(to)) = ends else {
            return result;
        };
        for element in from..=to {
            if self.diagrams.spend(1) {
                break;
            }
            let value = self.evaluate(inner, Scope { element, ..scope });
            result = self.then(result, &mut |this, so_far| match is_decided(sign, so_far) {
                true => so_far,
                false => this.then(value, &mut |_, value| gather(sign, Some(so_far), value)),
            });
        }
        result
    }

    fn bind(&mut self, level: usize, inner: Id, mut scope: Scope) -> Term {
        scope.bound[level] = scope.element;
        self.evaluate(inner, scope)
    }

    /// Surveys once for all the own states that agree on the variables read.
    fn recall(&mut self, id: Id, scope: Scope, slot: usize) -> Term {
        let (reads, space) = (self.program.formulas[id].reads, self.space);
        let agrees = |other: u8| {
            let is_alike =
                |at| space.position(scope.own.into(), at) == space.position(other.into(), at);
            other == scope.own
                || (0..space.digits.len()).all(|at| reads >> at & 1 == 0 || is_alike(at))
        };
        if let Some((_, results)) = self.known[id].iter().rfind(|entry| agrees(entry.0)) {
            return results[slot];
        }
        let results = self.survey(id, scope);
        let result = results[slot];
        self.known[id].push((scope.own, results));
        result
    }

    /// Looks at every state that a neighbour can be in. A set gives a result for each.
    fn survey(&mut self, id: Id, scope: Scope) -> Vec<Term> {
        let formula = self.program.formulas[id];
        let mut each = Vec::with_capacity(self.space.count as usize);
        for element in 0..self.space.count as i32 {
            let scope = Scope { element, ..scope };
            each.push(match formula.node {
                Node::Bind(level, inner) => self.bind(level, inner, scope),
                Node::Fold(_, inner) => self.evaluate(inner, scope),
                _ => FALSE,
            });
        }
        match formula.node {
            Node::Fold('∃', _) => vec![self.diagrams.exists(&each)],
            Node::Fold(sign, _) => vec![self.extreme(sign, &each, id)],
            _ => each,
        }
    }

    /// Asks for each number in turn, the best first, whether a neighbour has it.
    fn extreme(&mut self, sign: char, each: &[Term], id: Id) -> Term {
        let mut worst_first: Vec<Term> = Vec::new();
        for &term in each {
            for leaf in self.diagrams.leaves(term) {
                let at = worst_first.partition_point(|&known| apply(sign, known, leaf) != known);
                if matches!(leaf, Term::Number(_)) && worst_first.get(at) != Some(&leaf) {
                    worst_first.insert(at, leaf);
                }
            }
        }
        let mut result = self.fault(Cause::Nobody(id as u32));
        for value in worst_first {
            if self.diagrams.spend(0) {
                break;
            }
            let mut has_it = Vec::with_capacity(each.len());
            for &term in each {
                has_it.push(self.then(term, &mut |_, leaf| Term::of(leaf == value)));
            }
            let found = self.diagrams.exists(&has_it);
            result = self.diagrams.choose(found, value, result);
        }
        result
    }
}
