//! Making a formula, with all that follows from its parts: what it reads, and how large it is.

use super::cursor::Parser;
use crate::diagram::{TRUE, Term};
use crate::error::{Fallible, Span};
use crate::fault::too_costly;
use crate::program::{Formula, Given, Id, MOST_BOUND, Node, Type, uses};

/// The most operations in a chain, through definitions too. The evaluator recurses this far.
const MOST_DEPTH: u32 = 200;
/// The most formulas, with every use of a definition with parameters written out.
const MOST_FORMULAS: usize = 100_000;
/// What a count, an id or a distance is taken to stay below, in a warning of overflow.
const USUAL_NODES: u32 = 1 << 15;

impl Parser<'_> {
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
