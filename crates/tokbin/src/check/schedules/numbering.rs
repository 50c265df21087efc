//! Configurations as numbers, with a digit for each node, so that numbers sort as starts do.

use crate::check::plan::MAX_NODES;
use crate::{Network, Role, Rules, State, StateId};

/// For each node, the place of its state among those that it can be in.
pub(super) type Digits = [u32; MAX_NODES];

struct Position {
    radix: u32,
    place: u32,
    /// The states of its digits, ascending. Empty where a digit is its state's number.
    states: Vec<StateId>,
}

pub(super) struct Numbering {
    pub(super) network: Network,
    pub(super) rules: Rules,
    positions: Vec<Position>,
}

impl Numbering {
    /// There must be fewer than 2³² configurations.
    pub(super) fn new(network: &Network, rules: &Rules) -> Self {
        let (mut positions, mut place) = (Vec::new(), 1);
        for node in (0..network.node_count()).rev() {
            let role = rules.role(network, node);
            let count = rules.choice_count(role);
            let listed = if role == Role::Root { count } else { 0 };
            let states = crate::sort::sorted((0..listed).map(|index| rules.choice(role, index)));
            let radix = count as u32;
            positions.insert(
                0,
                Position {
                    radix,
                    place,
                    states,
                },
            );
            place *= radix;
        }
        Self {
            network: network.clone(),
            rules: rules.clone(),
            positions,
        }
    }

    /// The number of configurations.
    pub(super) fn len(&self) -> usize {
        (self.positions[0].place * self.positions[0].radix) as usize
    }

    pub(super) fn radix(&self, node: usize) -> u32 {
        self.positions[node].radix
    }

    #[inline]
    pub(super) fn place(&self, node: usize) -> u32 {
        self.positions[node].place
    }

    pub(super) fn state(&self, node: usize, digit: u32) -> StateId {
        let listed = self.positions[node].states.get(digit as usize);
        listed.copied().unwrap_or(StateId(digit))
    }

    #[inline]
    pub(super) fn digit(&self, node: usize, state: StateId) -> Option<u32> {
        match &self.positions[node].states[..] {
            [] => Some(state.0),
            listed => Some(listed.binary_search(&state).ok()? as u32),
        }
    }

    #[inline]
    pub(super) fn spell(&self, mut number: u32) -> Digits {
        let mut digits = Digits::default();
        for (digit, position) in digits.iter_mut().zip(&self.positions).rev() {
            (*digit, number) = (number % position.radix, number / position.radix);
        }
        digits
    }

    pub(super) fn start(&self, number: u64) -> Vec<State> {
        let digits = self.spell(number as u32);
        let nodes = 0..self.positions.len();
        self.rules
            .pack(nodes.map(|node| self.state(node, digits[node])))
    }
}
