//! Where configurations end, by plain steps, with a memory of those seen.

use super::MAX_NODES;
use super::table::Table;
use super::view::FIRE_COST;
use crate::{Budget, Network, Rules, State};

/// One state for each node, and then padding.
pub(super) type Configuration = [State; MAX_NODES];

const NEVER: u64 = u64::MAX;

pub(super) struct Fates {
    network: Network,
    rules: Rules,
    /// Each configuration's steps to its first legitimate one, or [`NEVER`].
    known: Table<u64>,
    capacity: usize,
}

impl Fates {
    pub(super) fn new(network: &Network, rules: &Rules, capacity: usize) -> Self {
        Self {
            network: network.clone(),
            rules: rules.clone(),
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
        let (network, mut next) = (&self.network, Configuration::default());
        for node in 0..network.node_count() {
            let around = network.around(states, node);
            next[node] = self
                .rules
                .fire(network.role(node), states[node], around)
                .next;
        }
        budget.spend(2 * FIRE_COST * network.node_count() as u64);
        next
    }
}
