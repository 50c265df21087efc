//! Where configurations end, step by step, with a memory of those seen.

use std::sync::Arc;

use super::plan::{Configuration, Plan};
use super::table::Table;
use super::view::FIRE_COST;
use crate::{Budget, Network, Rules, State};

const NEVER: u64 = u64::MAX;

pub(super) struct Fates {
    network: Network,
    rules: Rules,
    plan: Arc<Plan>,
    /// Each configuration's steps to its first legitimate one, or [`NEVER`].
    known: Table<u64>,
    capacity: usize,
}

impl Fates {
    pub(super) fn new(network: &Network, rules: &Rules, plan: Arc<Plan>, capacity: usize) -> Self {
        Self {
            network: network.clone(),
            rules: rules.clone(),
            plan,
            known: Table::new(2, 1),
            capacity,
        }
    }

    pub(super) fn is_legitimate(&self, states: &[State]) -> bool {
        self.network
            .is_legitimate(&self.rules, &states[..self.network.node_count()])
    }

    /// The steps that this configuration takes to stabilize, if it ever does.
    pub(super) fn steps(&mut self, first: &Configuration, budget: &mut Budget) -> Option<u64> {
        if self.is_legitimate(first) {
            return Some(0);
        }
        if self.known.len() >= self.capacity {
            self.known.clear();
        }
        // `first` is seldom asked about twice, so only what follows it is remembered.
        let (mut states, walk) = (self.step(first, budget), self.known.len());
        let mut end = walk;
        let mut steps = loop {
            let bytes = u128::from_le_bytes(states.map(|state| state.0));
            let (row, is_new) = self
                .known
                .find_or_add(&[bytes as u64, (bytes >> 64) as u64]);
            if !is_new || self.is_legitimate(&states) {
                break self.known.value(row)[0];
            }
            // A walk that meets itself is in a cycle, and finds this.
            self.known.value(row)[0] = NEVER;
            end += 1;
            states = self.step(&states, budget);
        };
        for row in (walk..end).rev() {
            steps = steps.saturating_add(1);
            self.known.value(row)[0] = steps;
        }
        (steps != NEVER).then(|| steps + 1)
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
