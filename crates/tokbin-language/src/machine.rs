//! The general evaluator: any formula, at a node with any neighbours.

use crate::diagram::{FALSE, TRUE, Term};
use crate::facts::Facts;
use crate::fault::{COSTLY, Cause};
use crate::program::{Given, Id, MOST_BOUND, Node, Program, apply, gather, is_decided};
use crate::space::Space;

/// The most operations in one stage of compiling.
const MOST_WORK: i32 = 20_000_000;
/// The most in a move, a goal or a picture: so many for the node, and for each of 999 neighbours.
pub(crate) const WORK_A_NODE: i32 = 200_000;

/// All that a formula can read at a node.
#[derive(Clone, Copy, Debug, Default)]
pub struct View<'a> {
    /// Whether it is the root.
    pub is_root: bool,
    /// Its state.
    pub own: u32,
    /// Its position in node order.
    pub id: u32,
    /// Its neighbours' states. On a ring they are `pred` and then `succ`.
    pub states: &'a [u32],
    /// Their ids, in the same order. A move or a goal needs them only if the text uses ids.
    pub ids: &'a [u32],
    /// Its distance from the root, which no rule reads.
    pub dist: u32,
}

/// What an assumption can read of a network.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shape {
    /// How many nodes it has.
    pub nodes: u32,
    /// The greatest degree.
    pub degree: u32,
    /// The greatest distance from the root.
    pub depth: u32,
    /// The greatest distance between two nodes.
    pub diameter: u32,
}

/// The rule that fires and the next state, if a guard holds.
pub(crate) type Outcome = Result<Option<(u8, u32)>, Cause>;

pub(crate) struct Machine {
    /// The text's formulas at their ids, and then the faster forms of its rules.
    pub(crate) code: Vec<Node>,
    pub(crate) space: Space,
    /// For a member and for the root, a formula that gives the rule that fires as a `Move`.
    pub(crate) choices: [Id; 2],
    /// For each rule, the variables that it writes, with their values.
    pub(crate) actions: Vec<Vec<(usize, Id)>>,
    pub(crate) facts: Facts,
    /// The faster forms that can fail, each with the formula to blame.
    pub(crate) origins: Vec<(Id, Id)>,
}

impl Machine {
    /// It has no variable and no rule yet.
    pub(crate) fn new(program: &Program) -> Self {
        Self {
            code: program
                .formulas
                .iter()
                .map(|formula| formula.node)
                .collect(),
            space: Space::new(
                program
                    .variables
                    .iter()
                    .any(|variable| variable.condition.is_some()),
            ),
            choices: [0; 2],
            actions: Vec::new(),
            facts: Facts::default(),
            origins: Vec::new(),
        }
    }

    #[inline]
    pub(crate) fn step(&self, view: &View) -> Outcome {
        let seen = self.facts.seen(view.own, view.states);
        let slot = self.facts.slot(view.is_root, view.own, seen);
        if let Some(fired) = slot.as_ref().and_then(|slot| slot.recall()) {
            return Ok(fired);
        }
        let mut visit = self.at_node(view);
        let (fuel, fired) = (visit.fuel, visit.decide(seen)?);
        // A move that only a node of high degree can afford must not pass for any other's.
        if let Some(slot) = slot.filter(|_| !visit.has_looked && fuel - visit.fuel < WORK_A_NODE) {
            slot.keep(fired);
        }
        Ok(fired)
    }

    pub(crate) fn at_node<'a>(&'a self, view: &View<'a>) -> Visit<'a> {
        let fuel = WORK_A_NODE * (1 + view.states.len().min(999) as i32);
        Visit {
            fuel,
            ..self.at(*view)
        }
    }

    pub(crate) fn at<'a>(&'a self, view: View<'a>) -> Visit<'a> {
        Visit {
            machine: self,
            view,
            shape: Shape::default(),
            fired: None,
            element: 0,
            bound: [0, 0, 0, 0, 0, 1],
            seen: 0,
            has_looked: false,
            fuel: MOST_WORK,
        }
    }
}

/// An evaluation at one node.
pub(crate) struct Visit<'a> {
    machine: &'a Machine,
    pub(crate) view: View<'a>,
    pub(crate) shape: Shape,
    /// The rule that would change the node's state, for a formula that asks.
    pub(crate) fired: Option<u8>,
    /// The neighbour's position, or the number, that a set is asked about.
    element: i32,
    /// The elements that have names, and then `pred` and `succ`.
    bound: [i32; MOST_BOUND + 2],
    seen: u128,
    /// Whether it has read an id, or a neighbour other than through facts.
    has_looked: bool,
    fuel: i32,
}

impl Visit<'_> {
    pub(crate) fn is_spent(&self) -> bool {
        self.fuel < 0
    }

    pub(crate) fn holds(&mut self, id: Id) -> bool {
        self.value(id) == TRUE
    }

    /// Whether a condition on a node's own variables holds in a state.
    pub(crate) fn holds_in(&mut self, state: u32, id: Id) -> bool {
        self.view.own = state;
        self.holds(id)
    }

    /// The positions of the neighbours in a set.
    pub(crate) fn members(&mut self, set: Id) -> Vec<usize> {
        let positions = 0..self.view.states.len();
        let is_member = |&position: &usize| {
            self.element = position as i32;
            self.holds(set)
        };
        positions.filter(is_member).collect()
    }

    /// The node's move, given the facts that it has seen.
    pub(crate) fn decide(&mut self, seen: u128) -> Outcome {
        let (machine, own) = (self.machine, self.view.own);
        self.seen = seen;
        let rule = match self.value(machine.choices[usize::from(self.view.is_root)]) {
            Term::Move(rule) => rule as u8,
            fault @ Term::Fault(_) => return Err(Cause::of(fault)),
            _ => return Ok(None),
        };
        let (action, space) = (&machine.actions[usize::from(rule)], &machine.space);
        let outside = |variable: usize, value| match value {
            Term::Fault(_) => Cause::of(value),
            _ => Cause::Outside(rule, variable as u8, value),
        };
        let mut next = own;
        if space.is_listed() {
            let mut value = Term::Nothing;
            let found = space.find(&mut |variable| {
                let written = action.iter().find(|written| written.0 == variable);
                value = written.map_or(space.value(own, variable), |it| self.value(it.1));
                value
            });
            next = found.map_err(|variable| outside(variable, value))?;
        } else {
            for &(variable, id) in action {
                match self.value(id) {
                    KEPT => {}
                    value => {
                        next = space
                            .assign(own, next, variable, value)
                            .ok_or_else(|| outside(variable, value))?
                    }
                }
            }
        }
        Ok(Some((rule, next)))
    }

    #[inline]
    fn follow(&self, [low, high]: [u64; 2], yes: u32, no: u32) -> Id {
        let is_seen = self.seen & (u128::from(high) << 64 | u128::from(low)) != 0;
        (if is_seen { yes } else { no }) as Id
    }

    /// Tests of facts, constants and variables are most of a move, and need no call.
    #[inline(always)]
    pub(crate) fn value(&mut self, mut id: Id) -> Term {
        let machine = self.machine;
        loop {
            match machine.code[id] {
                Node::Sees(mask, yes, no) => id = self.follow(mask, yes, no),
                Node::Constant(value) => return value,
                Node::Variable(index) => return machine.space.value(self.view.own, index),
                _ => return self.compute(id),
            }
        }
    }

    fn compute(&mut self, mut id: Id) -> Term {
        loop {
            if self.fuel < 0 {
                return COSTLY;
            }
            self.fuel -= 1;
            return match self.machine.code[id] {
                Node::If(condition, yes, no) => {
                    id = match self.value(condition) {
                        TRUE => yes,
                        fault @ Term::Fault(_) => return fault,
                        _ => no,
                    };
                    continue;
                }
                Node::Sees(mask, yes, no) => {
                    id = self.follow(mask, yes, no);
                    continue;
                }
                Node::Constant(value) => value,
                Node::Variable(index) => self.machine.space.value(self.view.own, index),
                Node::Apply(sign, left, right) => match (self.value(left), self.value(right)) {
                    (fault @ Term::Fault(_), _) | (_, fault @ Term::Fault(_)) => fault,
                    (left, right) => apply(sign, left, right),
                },
                node => self.look(id, node),
            };
        }
    }

    /// The formulas that reach beyond a node's own variables.
    #[inline(never)]
    fn look(&mut self, id: Id, node: Node) -> Term {
        self.has_looked |= matches!(node, Node::At(..) | Node::Fold(..) | Node::Given(Given::Id));
        let number = |number: u32| Term::Number(number as i32);
        match node {
            Node::State => number(self.view.own),
            Node::Bound(level) => Term::Number(self.bound[level]),
            Node::At(level, inner) => {
                let (outer, position) = ((self.view.own, self.view.id), self.bound[level] as usize);
                self.view.own = self.view.states.get(position).copied().unwrap_or(0);
                self.view.id = self.view.ids.get(position).copied().unwrap_or(0);
                let value = self.value(inner);
                (self.view.own, self.view.id) = outer;
                value
            }
            Node::Bind(level, inner) | Node::Let(level, inner) => {
                let outer = std::mem::replace(&mut self.bound[level], self.element);
                let value = self.compute(inner);
                self.bound[level] = outer;
                value
            }
            Node::Member(level, set) => {
                let outer = std::mem::replace(&mut self.element, self.bound[level]);
                let value = self.compute(set);
                self.element = outer;
                value
            }
            Node::Numbers(.., inner) => self.compute(inner),
            Node::Fold(sign, inner) => {
                self.fold(id, sign, (0, self.view.states.len() as i32 - 1), inner)
            }
            Node::Over(sign, from, to, inner) => match (self.compute(from), self.compute(to)) {
                (fault @ Term::Fault(_), _) | (_, fault @ Term::Fault(_)) => fault,
                (Term::Number(from), Term::Number(to)) => self.fold(id, sign, (from, to), inner),
                _ => self.fold(id, sign, (0, -1), inner),
            },
            Node::Given(given) => match given {
                Given::Id => number(self.view.id),
                Given::Root => Term::of(self.view.is_root),
                Given::Enabled => Term::of(self.fired.is_some()),
                Given::Fires(rule) => Term::of(self.fired == Some(rule)),
                Given::Dist => number(self.view.dist),
                Given::Nodes => number(self.shape.nodes),
                Given::Degree => number(self.shape.degree),
                Given::Depth => number(self.shape.depth),
                Given::Diameter => number(self.shape.diameter),
            },
            _ => FALSE,
        }
    }

    fn fold(&mut self, id: Id, sign: char, (from, to): (i32, i32), inner: Id) -> Term {
        let (outer, mut result, mut fault) = (self.element, gather(sign, None, FALSE), None);
        for element in from..=to {
            self.element = element;
            match self.compute(inner) {
                value @ Term::Fault(_) => fault = Some(value),
                value => result = gather(sign, Some(result), value),
            }
            if is_decided(sign, result) || self.is_spent() {
                break;
            }
        }
        self.element = outer;
        match (result, fault) {
            // One neighbour that bears it out is enough, wherever it stands among them.
            (TRUE, _) => TRUE,
            _ if self.is_spent() => COSTLY,
            (_, Some(fault)) => fault,
            (Term::Nothing, _) => {
                let origin = self.machine.origins.iter().find(|origin| origin.0 == id);
                Term::Fault(origin.map_or(id, |origin| origin.1) as u32)
            }
            _ => result,
        }
    }
}

/// In the faster form of an assignment: the variable keeps its value.
pub(crate) const KEPT: Term = Term::Move(u32::MAX);
