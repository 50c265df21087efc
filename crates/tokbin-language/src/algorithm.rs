//! A compiled text: what it declares, how it moves, and why.

use crate::diagram::{Term, members};
use crate::error::TextError;
use crate::fault::{Cause, Fault};
use crate::machine::{Machine, Shape, View, Visit};
use crate::masks::Masks;
use crate::program::{Goal, Id, Program, Rule, Variable, uses};
use crate::roots::Roots;

/// A rule set. Its states are the numbers below [`state_count`](Self::state_count).
pub struct Algorithm {
    /// The name that the text gives itself.
    pub name: Option<String>,
    /// Its title and its summary, or empty.
    pub words: [String; 2],
    /// Its words for a set bit and for a clear one, or empty.
    pub legend: [String; 2],
    /// Whether it shows a bit.
    pub has_bit: bool,
    /// A node's variables.
    pub variables: Vec<Variable>,
    /// The rules, in order of priority.
    pub rules: Vec<Rule>,
    /// What makes a configuration right. With none, it is that ranks are distances mod 3.
    pub goals: Vec<Goal>,
    /// What it assumes of the network, as it is written.
    pub assumptions: Vec<String>,
    /// The constants that are numbers.
    pub constants: Vec<(String, i32)>,
    /// What is allowed, but likely to be a mistake.
    pub warnings: Vec<TextError>,
    /// What it needs of the model.
    pub uses: Uses,
    pub(crate) text: String,
    pub(crate) program: Program,
    pub(crate) machine: Machine,
    pub(crate) colours: std::sync::OnceLock<Vec<(u32, String)>>,
    pub(crate) masks: Masks,
    pub(crate) roots: Roots,
    pub(crate) root_may_stray: bool,
}

/// What a text needs besides the set of a node's neighbours' states.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Uses {
    /// One node is the root.
    pub root: bool,
    /// A rule or a goal reads identifiers.
    pub ids: bool,
    /// A rule counts neighbours.
    pub counting: bool,
    /// The network is a ring, with a direction.
    pub ring: bool,
    /// An assumption reads the diameter.
    pub diameter: bool,
}

/// A predicate's value at one node.
pub struct Finding<'a> {
    /// Its name.
    pub name: &'a str,
    /// Its words, or else its formula.
    pub meaning: &'a str,
    /// Whether it holds.
    pub holds: bool,
    /// Whether the rule that fires rests on it, and it on no other predicate.
    pub is_cause: bool,
    /// The neighbours that it holds by: states from `findings`, and positions from `explain`.
    pub witnesses: u128,
}

fn mask_of(states: &[u32]) -> u128 {
    states
        .iter()
        .fold(0, |mask, state| mask | 1 << (state & 127))
}

impl Algorithm {
    /// How many states a node has.
    pub fn state_count(&self) -> u64 {
        self.machine.space.count
    }

    /// How many bits hold a state.
    pub fn bits(&self) -> u32 {
        self.state_count().next_power_of_two().ilog2()
    }

    /// How many states the root can be in.
    pub fn root_state_count(&self) -> u64 {
        self.roots.count
    }

    /// One of the root's states. The first is its normal one.
    pub fn root_state(&self, index: u32) -> u32 {
        self.roots.get(index)
    }

    /// Whether the root can be in a state.
    pub fn is_root_state(&self, state: u32) -> bool {
        self.roots.contains(state)
    }

    /// How a state is written: letters, digits, `_` and `-`.
    pub fn notation(&self, state: u32) -> String {
        self.machine.space.notation(state)
    }

    /// The state that is written so.
    pub fn parse_state(&self, notation: &str) -> Option<u32> {
        self.machine.space.parse(notation)
    }

    /// A variable's position in its domain and its value, unless the state lacks it.
    pub fn value(&self, state: u32, variable: usize) -> Option<(u32, String)> {
        let (space, value) = (
            &self.machine.space,
            self.machine.space.value(state, variable),
        );
        (value != Term::Nothing)
            .then(|| (space.position(state, variable), self.program.spell(value)))
    }

    /// The value at a position in a variable's domain.
    pub fn value_text(&self, variable: usize, position: u32) -> String {
        self.program
            .spell(self.machine.space.digits[variable].value(position))
    }

    /// The state with one variable set. A variable that it gains by that has its first value.
    pub fn with_value(&self, state: u32, variable: usize, position: u32) -> Option<u32> {
        let space = &self.machine.space;
        let found = space.find(&mut |at| match space.value(state, at) {
            _ if at == variable => space.digits[at].value(position),
            Term::Nothing => space.digits[at].value(0),
            kept => kept,
        });
        found
            .ok()
            .filter(|&found| space.position(found, variable) == position)
    }

    /// Whether [`fire`](Self::fire) and [`findings`](Self::findings) work. Then no move can fail.
    pub fn has_masks(&self) -> bool {
        !self.masks.is_empty()
    }

    /// The rule that fires and the next state, if a guard holds, from a mask of states.
    #[inline]
    pub fn fire(&self, is_root: bool, own: u8, around: u128) -> Option<(u8, u8)> {
        self.masks.fire(is_root, own, around)
    }

    /// The rule that fires and the next state, if a guard holds.
    pub fn step(&self, view: &View) -> Result<Option<(u8, u32)>, Fault> {
        if self.has_masks() {
            let fired = self.fire(view.is_root, view.own as u8, mask_of(view.states));
            return Ok(fired.map(|(rule, next)| (rule, next.into())));
        }
        match self.machine.step(view).map_err(Fault)? {
            Some((rule, next))
                if view.is_root && self.root_may_stray && !self.is_root_state(next) =>
            {
                Err(Fault(Cause::Strays(rule)))
            }
            fired => Ok(fired),
        }
    }

    /// The place of a fault that [`step`](Self::step) gave, and the case.
    pub fn blame(&self, fault: Fault, view: &View) -> TextError {
        let case = std::iter::once(&view.own).chain(view.states).take(14);
        let states: Vec<String> = case.map(|&state| self.notation(state)).collect();
        let problem = fault
            .0
            .blame(&self.program, view.is_root && self.uses.root, &states);
        problem.locate(&self.text)
    }

    /// An evaluation that can answer these formulas.
    pub(crate) fn visit<'a>(&'a self, view: &View<'a>, formulas: &[Id]) -> Visit<'a> {
        let mut visit = self.machine.at_node(view);
        if self.program.uses(formulas) & uses::MOVE != 0 {
            let fired = self.step(view).ok().flatten();
            visit.fired = fired
                .filter(|fired| fired.1 != view.own)
                .map(|fired| fired.0);
        }
        visit
    }

    /// Whether the condition of one of the goals holds at a node.
    pub fn meets(&self, goal: usize, view: &View) -> bool {
        let condition = self.goals[goal].condition;
        self.visit(view, &[condition]).holds(condition)
    }

    /// The first assumption that a network fails. That of a ring is not tested.
    pub fn unmet(&self, shape: Shape) -> Option<&str> {
        let mut visit = self.machine.at(View::default());
        visit.shape = shape;
        let mut assumptions = self.program.assumptions.iter();
        let unmet = assumptions.find(|it| it.1.is_some_and(|id| !visit.holds(id)))?;
        Some(&unmet.0)
    }

    /// The predicates that this role's rules read, and those that no rule reads yet.
    pub fn findings(&self, is_root: bool, own: u8, around: u128) -> Vec<Finding<'_>> {
        let fired = self.fire(is_root, own, around).map(|fired| fired.0);
        self.account(is_root, fired, &self.masks.witnesses(own, around))
    }

    /// The same for any text. Only the first 128 neighbours can be witnesses.
    pub fn explain(&self, view: &View) -> Vec<Finding<'_>> {
        let positions = |is_witness: &mut dyn FnMut(usize) -> bool| {
            (0..view.states.len().min(128))
                .fold(0, |all, at| all | u128::from(is_witness(at)) << at)
        };
        let mut witnesses = self.masks.witnesses(view.own as u8, mask_of(view.states));
        for states in witnesses.iter_mut().flatten() {
            *states = positions(&mut |at| *states & mask_of(&view.states[at..=at]) != 0);
        }
        let mut visit = self.machine.at(*view);
        for predicate in &self.program.predicates[witnesses.len()..] {
            // Its witnesses each make it hold alone, where it would not with nobody around.
            let mut holds_among = |from: usize, to: usize| {
                visit.view.states = &view.states[from..to];
                visit.view.ids = view.ids.get(from..to).unwrap_or_default();
                visit.holds(predicate.formula)
            };
            let holds = holds_among(0, view.states.len());
            let needs_some = holds && !self.uses.ring && !holds_among(0, 0);
            witnesses
                .push(holds.then(|| positions(&mut |at| needs_some && holds_among(at, at + 1))));
        }
        let fired = self.step(view).ok().flatten();
        self.account(view.is_root, fired.map(|fired| fired.0), &witnesses)
    }

    /// `witnesses` has those of each predicate that holds.
    fn account(
        &self,
        is_root: bool,
        fired: Option<u8>,
        witnesses: &[Option<u128>],
    ) -> Vec<Finding<'_>> {
        let holding = witnesses
            .iter()
            .rfold(0, |all, it| all << 1 | u128::from(it.is_some()));
        let read_by = |is_root| {
            let rules = self.rules.iter().filter(|rule| rule.is_for(is_root));
            self.beneath(rules.fold(0, |all, rule| all | rule.mentions), u128::MAX)
        };
        let listed = match is_root && self.uses.root {
            true => read_by(true),
            false => read_by(false) | !read_by(true),
        };
        let grounds = fired.map_or(0, |rule| {
            self.beneath(self.rules[usize::from(rule)].mentions, holding)
        });
        let finding = |index: usize| {
            let predicate = &self.program.predicates[index];
            Finding {
                name: &predicate.name,
                meaning: &predicate.meaning,
                holds: witnesses[index].is_some(),
                is_cause: grounds >> index & 1 == 1 && predicate.mentions & holding == 0,
                witnesses: witnesses[index].unwrap_or(0),
            }
        };
        let indices = members(listed).map(usize::from);
        indices
            .take_while(|&index| index < witnesses.len())
            .map(finding)
            .collect()
    }

    /// The predicates `mentioned`, those that they name, and so on, as far as they are `among`.
    fn beneath(&self, mut mentioned: u128, among: u128) -> u128 {
        for (index, predicate) in self.program.predicates.iter().enumerate().rev() {
            if (mentioned & among) >> index & 1 == 1 {
                mentioned |= predicate.mentions;
            }
        }
        mentioned & among
    }
}
