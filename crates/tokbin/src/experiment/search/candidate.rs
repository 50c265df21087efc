//! A graph with a start and a way to schedule it: what the search varies.

use std::sync::Arc;

use super::habits::Habit;
use crate::{Graph, Network, Rules, Scenario, Start, StateId};

#[derive(Clone, Debug)]
pub(super) struct Candidate {
    pub(super) network: Network,
    pub(super) states: Vec<StateId>,
    /// When each node moves. Empty in lock-step.
    pub(super) habits: Vec<Habit>,
}

impl Candidate {
    pub(super) fn new(network: Network, states: Vec<StateId>) -> Self {
        Self {
            network,
            states,
            habits: Vec::new(),
        }
    }

    /// Its graph and start, in lock-step.
    pub(super) fn scenario(&self, rules: &Rules) -> Scenario {
        Scenario {
            rules: rules.clone(),
            start: Start::States(rules.pack(self.states.iter().copied())),
            ..Scenario::new(self.network.clone())
        }
    }

    /// Whether the rules are meant for its graph. A failure on another would show nothing.
    pub(super) fn suits(&self, rules: &Rules) -> bool {
        rules.admits(&self.network).is_ok() && rules.unmet(&self.network).is_none()
    }

    pub(super) fn edges(&self) -> Vec<(usize, usize)> {
        self.network.graph().edges().collect()
    }

    /// The same nodes on other edges. See [`assemble`](Self::assemble).
    pub(super) fn rewired(&self, edges: &[(usize, usize)]) -> Option<Self> {
        Self::assemble(&self.states, &self.habits, edges, self.network.root())
    }

    /// The root's component, numbered from the root outwards; `None` where the root is alone.
    pub(super) fn assemble(
        states: &[StateId],
        habits: &[Habit],
        edges: &[(usize, usize)],
        root: usize,
    ) -> Option<Self> {
        let compact = edges.iter().map(|&(a, b)| (a as u32, b as u32)).collect();
        let whole = Graph::assemble(vec![String::new(); states.len()], compact, Vec::new());
        let (_, kept) = whole.distances_from(root);
        (kept.len() >= 2).then(|| Self::select(&whole, states, habits, &kept, 0))
    }

    /// The same candidate with two nodes' numbers exchanged, which are their identifiers.
    pub(super) fn renumbered(&self, a: usize, b: usize) -> Self {
        let mut order: Vec<u32> = (0..self.states.len() as u32).collect();
        order.swap(a, b);
        let root = order[self.network.root()] as usize;
        Self::select(
            self.network.graph(),
            &self.states,
            &self.habits,
            &order,
            root,
        )
    }

    /// The nodes `kept`, numbered in that order.
    fn select(
        whole: &Graph,
        states: &[StateId],
        habits: &[Habit],
        kept: &[u32],
        root: usize,
    ) -> Self {
        let mut numbers = vec![None; states.len()];
        for (new, &old) in kept.iter().enumerate() {
            numbers[old as usize] = Some(new as u32);
        }
        let renumber = |(a, b): (usize, usize)| numbers[a].zip(numbers[b]);
        let graph = Graph::assemble(
            (0..kept.len()).map(|node| node.to_string()).collect(),
            whole.edges().filter_map(renumber).collect(),
            Vec::new(),
        );
        let kept = || kept.iter().map(|&old| old as usize);
        Self {
            network: Network::rooted(Arc::new(graph), root),
            states: kept().map(|old| states[old]).collect(),
            habits: kept().filter_map(|old| habits.get(old).copied()).collect(),
        }
    }
}
