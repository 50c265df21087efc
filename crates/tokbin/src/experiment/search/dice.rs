//! The search's random choices of nodes and states.

use crate::random::{Purpose, Random};
use crate::{Network, Role, Rules, StateId};

/// Of rules with more states, so many are drawn to stand for all.
const MOST_LISTED: u64 = 1_024;

#[derive(Clone, Debug)]
pub(super) struct Dice {
    random: Random,
    pub(super) rules: Rules,
    /// Reset, or under rules without it any one state: a guess needs no more.
    pub(super) blank: StateId,
    /// States of each rank that are not errors.
    sound: [Vec<StateId>; 3],
    /// A state of each rank at rest. Finding one can take a pass over thousands.
    resting: [StateId; 3],
}

impl Dice {
    pub(super) fn new(rules: &Rules, seed: u64) -> Self {
        let mut dice = Self {
            random: Random::new(seed, Purpose::Start).absorb("search"),
            rules: rules.clone(),
            blank: rules.blank(),
            sound: Default::default(),
            resting: [0, 1, 2].map(|rank| rules.resting_id(rank).unwrap_or(rules.blank())),
        };
        let count = rules.choice_count(Role::Member);
        for index in 0..count.min(MOST_LISTED) {
            let state = match count > MOST_LISTED {
                true => dice.any_state(),
                false => rules.choice(Role::Member, index),
            };
            let look = rules.look_of(state);
            if let Some(rank) = look.rank.filter(|_| !look.error) {
                dice.sound[usize::from(rank % 3)].push(state);
            }
        }
        dice
    }

    pub(super) fn seed(&mut self) -> u64 {
        self.random.next()
    }

    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.random.below(bound)
    }

    pub(super) fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    /// A node other than the root.
    pub(super) fn member(&mut self, network: &Network) -> usize {
        let node = self.below(network.node_count() - 1);
        node + usize::from(node >= network.root())
    }

    pub(super) fn neighbour(&mut self, network: &Network, node: usize) -> usize {
        let adjacent = network.graph().adjacent(node);
        adjacent[self.below(adjacent.len())] as usize
    }

    fn state_of(&mut self, role: Role) -> StateId {
        let choice = self.random.below_u64(self.rules.choice_count(role));
        self.rules.choice(role, choice)
    }

    pub(super) fn any_state(&mut self) -> StateId {
        self.state_of(Role::Member)
    }

    pub(super) fn root_state(&mut self) -> StateId {
        match self.rules.has_root() {
            true => self.state_of(Role::Root),
            false => self.any_state(),
        }
    }

    /// The root's normal state, if the rules have a root.
    pub(super) fn usual_root_state(&mut self) -> StateId {
        match self.rules.has_root() {
            true => self.rules.choice(Role::Root, 0),
            false => self.any_state(),
        }
    }

    /// A state of this depth's rank that is not an error.
    pub(super) fn ranked(&mut self, depth: usize) -> StateId {
        let count = self.sound[depth % 3].len();
        if count == 0 {
            return self.any_state();
        }
        let choice = self.below(count);
        self.sound[depth % 3][choice]
    }

    /// A state of this depth's rank at rest.
    pub(super) fn resting(&self, depth: usize) -> StateId {
        self.resting[depth % 3]
    }

    /// A state of this depth's rank that offers a token.
    pub(super) fn sender(&self, depth: usize) -> StateId {
        let mut states = self.sound[depth % 3].iter().copied();
        let sender = states.find(|&state| self.rules.look_of(state).offers);
        sender.unwrap_or_else(|| self.resting(depth))
    }
}
