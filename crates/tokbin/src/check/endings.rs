//! Where configurations end, step by step, with a memory of those seen.

use std::sync::Arc;
use std::task::Poll;

use super::plan::{Configuration, Plan};
use super::table::Table;
use super::view::FIRE_COST;
use crate::{Budget, Goal, Judge, Network, Rules, Run, State, Step, Verdict};

const NEVER: u64 = u64::MAX;

pub(super) struct Endings {
    network: Network,
    rules: Rules,
    goal: Goal,
    plan: Arc<Plan>,
    /// Each configuration's steps to stabilize, or [`NEVER`].
    known: Table<u64>,
    capacity: usize,
    /// Follows a walk that is too long for the table, in slices and with no memory.
    judge: Option<Box<Judge>>,
}

impl Endings {
    pub(super) fn new(network: &Network, rules: &Rules, plan: Arc<Plan>, capacity: usize) -> Self {
        Self {
            network: network.clone(),
            rules: rules.clone(),
            goal: rules.goal(),
            plan,
            known: Table::new(2, 1),
            capacity,
            judge: None,
        }
    }

    pub(super) fn is_legitimate(&self, states: &[State]) -> bool {
        self.network
            .is_legitimate(&self.rules, &states[..self.network.node_count()])
    }

    /// The steps to stabilize of a configuration, from those of the next and whether it is right.
    pub(super) fn one_earlier(&self, steps: u64, is_right: bool) -> u64 {
        match steps {
            0 if is_right && self.goal == Goal::Settled => 0,
            _ => steps.saturating_add(1),
        }
    }

    /// The steps that this configuration takes to stabilize, if it ever does.
    ///
    /// While that is pending, it must be asked again about the same configuration.
    pub(super) fn steps(
        &mut self,
        first: &Configuration,
        budget: &mut Budget,
    ) -> Poll<Option<u64>> {
        if let Some(judge) = &mut self.judge {
            let steps = match judge.decide(budget) {
                None => return Poll::Pending,
                Some(Verdict::Stabilized { step }) => Some(step.clamped() as u64),
                Some(_) => None,
            };
            self.judge = None;
            return Poll::Ready(steps);
        } else if self.ends_walk(first) {
            return Poll::Ready(Some(0));
        }
        if 2 * self.known.len() >= self.capacity {
            self.known.clear();
        }
        // `first` is seldom asked about twice, so only what follows it is remembered.
        let (mut states, walk) = (self.step(first, budget), self.known.len());
        let (mut end, mut last_wrong) = (walk, None);
        let mut steps = loop {
            let bytes = u128::from_le_bytes(states.map(|state| state.0));
            let (row, is_new) = self
                .known
                .find_or_add(&[bytes as u64, (bytes >> 64) as u64]);
            if (walk..end).contains(&row) {
                // The walk has met itself, and has settled if all of its cycle is right.
                break if last_wrong < Some(row) { 0 } else { NEVER };
            } else if !is_new || self.ends_walk(&states) {
                break self.known.value(row)[0];
            } else if !self.may_be_settled(&states) {
                last_wrong = Some(row);
            }
            end += 1;
            if end == self.capacity {
                let states = first[..self.network.node_count()].to_vec();
                let run = Run::resume(&self.network, &self.rules, Step::ZERO, states, None);
                self.judge = Some(Box::new(Judge::until(run, None)));
                self.known.clear();
                return Poll::Pending;
            }
            states = self.step(&states, budget);
        };
        for row in (walk..end).rev() {
            steps = self.one_earlier(steps, last_wrong < Some(row));
            self.known.value(row)[0] = steps;
        }
        let is_right = steps == 0 && self.may_be_settled(first);
        Poll::Ready((steps != NEVER).then(|| self.one_earlier(steps, is_right)))
    }

    fn ends_walk(&self, states: &Configuration) -> bool {
        self.goal == Goal::Legitimate && self.is_legitimate(states)
    }

    fn may_be_settled(&self, states: &Configuration) -> bool {
        let is_right = |node| {
            self.network
                .is_rightly_ranked(&self.rules, node, states[node])
        };
        self.goal == Goal::Settled && (0..self.network.node_count()).all(is_right)
    }

    fn step(&self, states: &Configuration, budget: &mut Budget) -> Configuration {
        let nodes = self.network.node_count();
        budget.spend(FIRE_COST * nodes as u64);
        self.plan.step(states).unwrap_or_else(|| {
            // Custom rules may take the root out of the states that they list for it.
            let mut next = Configuration::default();
            next[..nodes].copy_from_slice(&self.network.sweep(&self.rules, &states[..nodes]));
            next
        })
    }
}
