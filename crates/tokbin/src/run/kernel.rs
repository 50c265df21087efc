//! One plain step, at a cost that follows the activity.

use super::dense;
use crate::rules::Change;
use crate::{Configuration, Network, Rules, State, StateId};

/// Work units for asking the readable rules about one node, and for reading one neighbour.
const NODE_COST: u64 = 12;
const NEIGHBOUR_COST: u64 = 1;
/// Below this many nodes, filling the move table costs more than it saves.
const TABLE_FROM: usize = 32;

/// A configuration, and the nodes in it that may move.
#[derive(Clone, Debug)]
pub(super) struct Kernel {
    states: Vec<State>,
    /// Too many may move for a list of them to pay.
    busy: bool,
    /// Otherwise, those beside a node that has just moved, and that node.
    active: Vec<u32>,
    listed: Vec<bool>,
    moves: Vec<(u32, StateId)>,
    spare: Vec<State>,
    /// There have been jumps since `spare` was the configuration, and `active` does not know.
    jumped: bool,
    scratch: Vec<u16>,
}

impl Kernel {
    pub(super) fn new(states: Vec<State>) -> Self {
        let (active, listed, moves, spare, scratch) = Default::default();
        Self {
            states,
            busy: true,
            active,
            listed,
            moves,
            spare,
            jumped: false,
            scratch,
        }
    }

    #[inline]
    pub(super) fn states(&self) -> &[State] {
        &self.states
    }

    /// The nodes that have just moved or are beside one that has, unless any may be.
    pub(super) fn touched(&self) -> Option<&[u32]> {
        (!self.busy && !self.jumped).then_some(&self.active)
    }

    /// Takes a step, and says what changed and what it cost. It takes none if the rules fault.
    #[inline]
    pub(super) fn step(&mut self, network: &Network, rules: &Rules) -> Option<(Change, u64)> {
        // A node that was about to move may be in the same state again, so the old list stays.
        if std::mem::take(&mut self.jumped) && !self.busy {
            self.list_differences(network);
        }
        if self.busy && rules.fits_masks() {
            return Some(self.step_all(network, rules));
        } else if std::mem::take(&mut self.busy) {
            self.active = (0..network.node_count() as u32).collect();
            self.listed.resize(network.node_count(), true);
        }
        self.step_active(network, rules)
    }

    /// Changes one state, and gives the old one.
    pub(super) fn write(&mut self, rules: &Rules, node: usize, state: StateId) -> StateId {
        debug_assert!(self.busy, "a daemon's run takes no step in lock-step");
        let old = rules.read(&self.states, node);
        rules.write(&mut self.states, node, state);
        old
    }

    /// Moves to a configuration reached by skipping.
    pub(super) fn replace(&mut self, states: Vec<State>) {
        let before = std::mem::replace(&mut self.states, states);
        if !std::mem::replace(&mut self.jumped, true) {
            self.spare = before;
        }
    }

    fn step_all(&mut self, network: &Network, rules: &Rules) -> (Change, u64) {
        let count = self.states.len();
        let table = if count >= TABLE_FROM {
            rules.move_table()
        } else {
            None
        };
        let (states, next) = (&self.states, &mut self.spare);
        next.resize(count, State::default());
        let fire = |node| network.next_by_masks(rules, states, node);
        let (mut change, cost, moved_at_most) = match table {
            Some(table) => {
                let change = dense::step_members(table, network, states, next, &mut self.scratch);
                (change, 20 + network.size() as u64 / 2, count / 48)
            }
            None => {
                let mut change = Change::default();
                for node in (0..count).filter(|&node| node != network.root()) {
                    next[node] = fire(node);
                    change.0 |= change_by(rules, states[node], next[node]).0;
                }
                (
                    change,
                    NODE_COST * count as u64 + NEIGHBOUR_COST * 2 * network.size() as u64,
                    count / 6,
                )
            }
        };
        let root = network.root();
        next[root] = fire(root);
        change.0 |= change_by(rules, states[root], next[root]).0;

        std::mem::swap(&mut self.states, &mut self.spare);
        if count_differences(&self.states, &self.spare) <= moved_at_most {
            self.busy = false;
            self.list_differences(network);
        }
        (change, cost)
    }

    fn step_active(&mut self, network: &Network, rules: &Rules) -> Option<(Change, u64)> {
        let (mut change, mut cost) = (Change::default(), NODE_COST);
        let mut moves = std::mem::take(&mut self.moves);
        let (states, move_cost) = (&self.states[..], rules.move_cost());
        // Rules in Rust are asked directly. Their moves are so cheap that a detour would show.
        let is_direct = rules.typed().is_none();
        for node in self.active.iter().map(|&node| node as usize) {
            self.listed[node] = false;
            cost += move_cost + NEIGHBOUR_COST * network.graph().adjacent(node).len() as u64;
            let (own, next) = match is_direct {
                true => (
                    states[node].into(),
                    network.next_by_masks(rules, states, node).into(),
                ),
                false => (
                    rules.read(states, node),
                    Configuration::new(network, rules, states).next(node)?,
                ),
            };
            if next != own {
                change.0 |= rules.change(own, next).0;
                moves.push((node as u32, next));
            }
        }
        self.active.clear();
        let count = network.node_count();
        let has_table = count >= TABLE_FROM && rules.move_table().is_some();
        self.busy = rules.fits_masks() && moves.len() > count / if has_table { 24 } else { 3 };
        for (node, next) in moves.drain(..) {
            rules.write(&mut self.states, node as usize, next);
            if !self.busy {
                self.list_around(network, node);
            }
        }
        self.moves = moves;
        Some((change, cost))
    }

    fn list_differences(&mut self, network: &Network) {
        self.listed.resize(self.states.len(), false);
        for node in 0..self.states.len() {
            if self.states[node] != self.spare[node] {
                self.list_around(network, node as u32);
            }
        }
    }

    #[inline]
    fn list_around(&mut self, network: &Network, node: u32) {
        for &other in network
            .graph()
            .adjacent(node as usize)
            .iter()
            .chain([&node])
        {
            if !std::mem::replace(&mut self.listed[other as usize], true) {
                self.active.push(other);
            }
        }
    }
}

#[inline]
fn change_by(rules: &Rules, old: State, new: State) -> Change {
    Change::between(rules.look(old), rules.look(new))
}

/// Counts in bytes, a chunk at a time, which the compiler turns into vector code.
fn count_differences(a: &[State], b: &[State]) -> usize {
    let in_chunk = |(a, b): (&[State], &[State])| {
        a.iter()
            .zip(b)
            .map(|(a, b)| u8::from(a != b))
            .fold(0, u8::wrapping_add)
    };
    a.chunks(240)
        .zip(b.chunks(240))
        .map(in_chunk)
        .map(usize::from)
        .sum()
}
