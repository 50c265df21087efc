//! The family that the nodes believe in, which their ranks define.

use crate::{Configuration, Network, Rules, State, StateSet};

/// What a neighbour is to a node, by their ranks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kin {
    /// Its rank is one less, mod 3.
    Parent,
    /// Its rank is the same.
    Sibling,
    /// Its rank is one more, mod 3.
    Child,
}

impl Rules {
    /// What a neighbour in state `other` is to a node in state `own`. Nothing, if one has no rank.
    #[inline]
    pub fn kin(&self, own: State, other: State) -> Option<Kin> {
        let difference = 3 + self.look(other).rank? - self.look(own).rank?;
        Some([Kin::Sibling, Kin::Child, Kin::Parent][usize::from(difference % 3)])
    }
}

/// In these methods `states` has one state for each node. They panic if it has fewer.
impl Network {
    /// The set of the states of a node's neighbours.
    #[inline]
    pub fn around(&self, states: &[State], node: usize) -> StateSet {
        self.graph
            .neighbours(node)
            .map(|other| states[other])
            .collect()
    }

    /// A node's tree parent: its parent by rank with the lowest port number. The root has none.
    pub fn tree_parent(&self, rules: &Rules, states: &[State], node: usize) -> Option<usize> {
        Configuration::new(self, rules, states).tree_parent(node)
    }

    /// Whether a state's rank is this node's true distance mod 3, with no error.
    #[inline]
    pub fn is_rightly_ranked(&self, rules: &Rules, node: usize, state: State) -> bool {
        self.fits_depth(node, rules.look(state))
    }

    /// The next configuration, by asking the readable rules about every node.
    ///
    /// This is the definition of a step. [`Run`](crate::Run) is tested equal to it. Where the rules
    /// [fault](Configuration::fault), the configuration stays.
    pub fn sweep(&self, rules: &Rules, states: &[State]) -> Vec<State> {
        if rules.fits_masks() {
            let next = |node| self.next_by_masks(rules, states, node);
            return (0..self.node_count()).map(next).collect();
        }
        let next = Configuration::new(self, rules, states).successor();
        next.unwrap_or_else(|| states.to_vec())
    }

    /// A node's next state, under rules that [fit masks](crate::Needs::fits_masks).
    #[inline(always)]
    pub(crate) fn next_by_masks(&self, rules: &Rules, states: &[State], node: usize) -> State {
        let around = self.around(states, node);
        rules
            .fire(rules.role(self, node), states[node], around)
            .next
    }
}
