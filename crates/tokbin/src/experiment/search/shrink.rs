//! Making a counterexample simpler, for as long as it stays one.

use std::ops::Range;

use super::candidate::Candidate;
use super::habits::{self, Habit};
use crate::{Role, Rules};

/// The most simpler versions to try, which bounds the time on a large graph.
const MOST_TRIES: u32 = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Pass {
    DropNodes,
    MergeNodes,
    DropEdges,
    ResetStates,
    RestStates,
    /// Nodes move in lock-step.
    Wake,
    HalveSleep,
    TrimSleep,
}

const PASSES: [Pass; 8] = [
    Pass::DropNodes,
    Pass::MergeNodes,
    Pass::DropEdges,
    Pass::ResetStates,
    Pass::RestStates,
    Pass::Wake,
    Pass::HalveSleep,
    Pass::TrimSleep,
];

/// Each pass simplifies runs of nodes or edges, in lengths that halve down to one.
#[derive(Clone, Debug)]
pub(super) struct Shrink {
    simplest: Candidate,
    passes: &'static [Pass],
    pass: usize,
    /// The nodes or edges to try next.
    window: Range<usize>,
    gained: bool,
    tries: u32,
}

impl Shrink {
    pub(super) fn new(counterexample: Candidate, mutate_graph: bool) -> Self {
        Self {
            window: 0..counterexample.states.len(),
            simplest: counterexample,
            passes: &PASSES[if mutate_graph { 0 } else { 3 }..],
            pass: 0,
            gained: false,
            tries: 0,
        }
    }

    /// The last proposal is a counterexample too.
    pub(super) fn accept(&mut self, simpler: Candidate) {
        (self.simplest, self.gained) = (simpler, true);
    }

    /// The next simpler version; `None` after a round of passes that gained nothing.
    pub(super) fn propose(&mut self, rules: &Rules) -> Option<Candidate> {
        while self.tries < MOST_TRIES {
            let (pass, length) = (self.passes[self.pass], self.window.len());
            let count = match pass {
                Pass::DropEdges => self.simplest.network.graph().edge_count(),
                _ => self.simplest.states.len(),
            };
            if self.window.start < count {
                let window = self.window.start..self.window.end.min(count);
                self.window = window.end..window.end + length;
                if let Some(simpler) = self.simplify(pass, window, rules) {
                    self.tries += 1;
                    return Some(simpler);
                }
            } else if length > 1 {
                self.window = 0..length / 2;
            } else {
                self.pass = (self.pass + 1) % self.passes.len();
                self.window = 0..self.simplest.states.len();
                if self.pass == 0 && !std::mem::take(&mut self.gained) {
                    break;
                }
            }
        }
        None
    }

    fn simplify(&self, pass: Pass, window: Range<usize>, rules: &Rules) -> Option<Candidate> {
        let from = &self.simplest;
        let mut edges = from.edges();
        match pass {
            Pass::DropNodes => edges.retain(|(a, b)| !window.contains(a) && !window.contains(b)),
            Pass::DropEdges => drop(edges.drain(window)),
            Pass::MergeNodes => {
                // Each merges into a parent, which shortens paths and rings without cutting them.
                let mut into: Vec<usize> = (0..from.states.len()).collect();
                for node in from
                    .network
                    .nearest_first()
                    .filter(|node| window.contains(node))
                {
                    into[node] = into[from.network.dag_parents(node).next()?];
                }
                edges
                    .iter_mut()
                    .for_each(|edge| *edge = (into[edge.0], into[edge.1]));
            }
            Pass::ResetStates | Pass::RestStates => return self.calm(pass, window, rules),
            Pass::Wake | Pass::HalveSleep | Pass::TrimSleep => return self.hurry(pass, window),
        }
        from.rewired(&edges).filter(|next| next.suits(rules))
    }

    fn hurry(&self, pass: Pass, window: Range<usize>) -> Option<Candidate> {
        let mut next = self.simplest.clone();
        for habit in next.habits.get_mut(window)? {
            let period = habit.period;
            *habit = match pass {
                Pass::Wake => Habit::LOCK_STEP,
                Pass::HalveSleep => habit.with_period(period.div_ceil(2)),
                _ => habit.with_period((period - period.div_ceil(8)).max(1)),
            };
        }
        let is_new = next.habits != self.simplest.habits;
        (is_new && habits::lap(&next.habits).is_some()).then_some(next)
    }

    fn calm(&self, pass: Pass, window: Range<usize>, rules: &Rules) -> Option<Candidate> {
        let from = &self.simplest;
        let (blank, resting) = (
            rules.blank(),
            [0, 1, 2].map(|rank| rules.resting_id(rank).ok()),
        );
        let simpler = |node: usize| match rules.look_of(from.states[node]).rank {
            _ if rules.role(&from.network, node) == Role::Root => rules.choice(Role::Root, 0),
            _ if pass == Pass::ResetStates || from.states[node] == blank => blank,
            Some(rank) => resting[usize::from(rank % 3)].unwrap_or(from.states[node]),
            None => from.states[node],
        };
        if window
            .clone()
            .all(|node| simpler(node) == from.states[node])
        {
            return None;
        }
        let mut next = from.clone();
        window.for_each(|node| next.states[node] = simpler(node));
        Some(next)
    }
}
