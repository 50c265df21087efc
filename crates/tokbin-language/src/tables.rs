//! Faster forms of the rules, for the general evaluator.
//!
//! A condition such as `∃ u ∈ N | k_u = k` that reads few variables is worked out beforehand for
//! all their values. Each set of neighbour states that it can ask about becomes a *fact*, one bit.
//! A state then supplies some facts and asks for some, and the condition is one test of a mask.

use crate::diagram::{FALSE, TRUE, Term};
use crate::machine::{KEPT, Machine, View};
use crate::program::{Given, Id, Node, Program, Type, apply};

const MOST_STATES: u64 = 1 << 16;
/// The most cases of one condition, and the most operations for all.
const MOST_CASES: usize = 1 << 14;
const MOST_WORK: usize = 40_000_000;

/// Gives the machine its rules.
pub(crate) fn load(program: &Program, machine: &mut Machine) {
    let has_room = machine.space.count <= MOST_STATES && !machine.space.is_listed();
    let mut loader = Loader {
        program,
        machine,
        known: Vec::new(),
        facts: 0,
        work: if has_room { 0 } else { MOST_WORK },
    };
    for is_root in [false, true] {
        let mut choice = loader.push(Node::Constant(Term::Nothing));
        for (number, rule) in program.rules.iter().enumerate().rev() {
            if rule.is_for(is_root) {
                let fires = loader.push(Node::Constant(Term::Move(number as u32)));
                choice = loader.branch(rule.condition, [fires, choice], Some(is_root));
            }
        }
        loader.machine.choices[usize::from(is_root)] = choice;
    }
    for rule in &program.rules {
        let mut action = Vec::new();
        for assignment in &rule.assignments {
            let kept = Some(assignment.variable).filter(|_| !loader.machine.space.is_listed());
            action.push((
                assignment.variable,
                loader.value(assignment.value, kept, None),
            ));
        }
        loader.machine.actions.push(action);
    }
    machine.facts.start_remembering();
}

fn sees(mask: u128, yes: Id, no: Id) -> Node {
    Node::Sees([mask as u64, (mask >> 64) as u64], yes as u32, no as u32)
}

struct Loader<'a> {
    program: &'a Program,
    machine: &'a mut Machine,
    /// For each mask, what its condition reads here and there, and its table.
    known: Vec<([u64; 2], Vec<bool>)>,
    facts: usize,
    work: usize,
}

impl Loader<'_> {
    fn push(&mut self, node: Node) -> Id {
        self.machine.code.push(node);
        self.machine.code.len() - 1
    }

    /// Goes on to `yes` where a condition holds, and elsewhere to `no`.
    fn branch(&mut self, id: Id, [yes, no]: [Id; 2], is_root: Option<bool>) -> Id {
        match (self.program.peel(id), is_root) {
            (Node::Constant(value), _) => return if value == TRUE { yes } else { no },
            (Node::Given(Given::Root), Some(is_root)) => return if is_root { yes } else { no },
            _ => {}
        }
        if let Some(mask) = self.mask(id) {
            return self.push(sees(mask, yes, no));
        }
        if let Node::If(condition, first, second) = self.program.peel(id) {
            let ends = [first, second].map(|part| self.branch(part, [yes, no], is_root));
            return self.branch(condition, ends, is_root);
        }
        let condition = self.value(id, None, is_root);
        self.push(Node::If(condition, yes, no))
    }

    /// A formula's faster form. It may be the value for a variable, which is then often `kept`.
    fn value(&mut self, id: Id, kept: Option<usize>, is_root: Option<bool>) -> Id {
        let node = match self.program.peel(id) {
            Node::Variable(index) if kept == Some(index) => Node::Constant(KEPT),
            Node::If(condition, yes, no) => {
                let ends = [yes, no].map(|part| self.value(part, kept, is_root));
                return self.branch(condition, ends, is_root);
            }
            // There the facts would be another node's.
            Node::At(level, inner) => Node::At(
                level,
                match self.program.peel(inner) {
                    node @ Node::Variable(_) => self.push(node),
                    _ => inner,
                },
            ),
            node => match self.mask(id) {
                Some(mask) => sees(
                    mask,
                    self.push(Node::Constant(TRUE)),
                    self.push(Node::Constant(FALSE)),
                ),
                None => node.map(&mut |part| self.value(part, None, is_root)),
            },
        };
        let code = &self.machine.code;
        let node = match node {
            Node::Apply(sign, left, right) => match (code[left], code[right]) {
                (Node::Constant(left), Node::Constant(right)) => {
                    Node::Constant(apply(sign, left, right))
                }
                _ => node,
            },
            _ => node,
        };
        if let Node::Fold(..) | Node::Over(..) = node {
            self.machine.origins.push((self.machine.code.len(), id));
        }
        self.push(node)
    }

    /// A condition's mask, if it can have one.
    fn mask(&mut self, id: Id) -> Option<u128> {
        let formula = self.program.formulas[id];
        let is_simple = match self.program.peel(id) {
            Node::Fold('∃', _) => formula.passes == 1,
            Node::Constant(_) => false,
            _ => !formula.looks_around && formula.kind.is_within(Type::CONDITION),
        };
        if !is_simple || formula.free != 0 || formula.uses != 0 || self.work >= MOST_WORK {
            return None;
        }
        let variables = [formula.reads, formula.peeks];
        let [owns, others] = variables.map(|variables| self.spread(variables, true));
        let cases = owns.len().saturating_mul(others.len());
        self.work += 2 * (owns.len() + others.len());
        if cases > MOST_CASES {
            return None;
        }
        self.work = self
            .work
            .saturating_add(cases.saturating_mul(formula.size as usize));
        let (mut visit, mut table) = (self.machine.at(View::default()), Vec::new());
        for &own in &owns {
            for other in others.chunks(1) {
                (visit.view.own, visit.view.states) = (own, other);
                match visit.value(id) {
                    Term::Fault(_) => {
                        self.work = if visit.is_spent() {
                            MOST_WORK
                        } else {
                            self.work
                        };
                        return None;
                    }
                    value => table.push(value == TRUE),
                }
            }
        }
        let key = (variables, table);
        if let Some(known) = self.known.iter().position(|known| *known == key) {
            return Some(self.machine.facts.masks[known]);
        }
        let (mut rows, mut asked, mut supplied) = (Vec::new(), Vec::new(), vec![0; others.len()]);
        for row in key.1.chunks(others.len()) {
            if row.contains(&true) && !rows.contains(&row) {
                rows.push(row);
            }
            if self.facts + rows.len() > 128 {
                return None;
            }
            let fact = rows
                .iter()
                .position(|known| *known == row)
                .map_or(0, |at| 1u128 << (self.facts + at));
            for (supplied, &holds) in supplied.iter_mut().zip(row) {
                *supplied |= if holds { fact } else { 0 };
            }
            asked.push(fact);
        }
        let mask = asked.iter().fold(0, |all, fact| all | fact);
        self.facts += rows.len();
        self.machine
            .facts
            .by_state
            .resize(self.machine.space.count as usize, [0; 2]);
        for (side, variables, facts) in [(0, formula.peeks, supplied), (1, formula.reads, asked)] {
            for (case, state) in self
                .spread(variables, false)
                .into_iter()
                .zip(&mut self.machine.facts.by_state)
            {
                state[side] |= facts[case as usize];
            }
        }
        self.work += 4 * self.machine.facts.by_state.len();
        self.machine.facts.own |= if formula.looks_around { 0 } else { mask };
        self.machine.facts.masks.push(mask);
        self.known.push(key);
        Some(mask)
    }

    /// The cases that some variables make: a state for each case, or else the case of each state.
    fn spread(&self, variables: u64, by_case: bool) -> Vec<u32> {
        let mut list = vec![0];
        for (index, digit) in self.machine.space.digits.iter().enumerate() {
            let is_read = variables >> index & 1 == 1;
            let (positions, scale) = if by_case {
                (is_read, true)
            } else {
                (true, is_read)
            };
            let mut longer = Vec::new();
            for &number in &list {
                for position in 0..if positions { digit.size } else { 1 } {
                    longer.push(if scale {
                        number * digit.size + position
                    } else {
                        number
                    });
                }
            }
            list = longer;
        }
        list
    }
}
