//! Finding the quiet stretch ahead of a TokBin configuration. `docs/skipping.md` has the argument.
//!
//! A node is *sound* when it hangs rightly from the root, along paths that all spell one word of
//! states. It is *free* when its neighbours are sound too and agree as the rules demand, so that
//! all it can do is count tokens. While only free nodes move, the run is arithmetic.

use super::counter::{Counters, ROOT};
use crate::{Network, Rules, State};

/// How long only free nodes will move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Horizon {
    /// For this many steps. It saturates: `u128::MAX` is too far to count.
    Steps(u128),
    Endless,
}

/// A stretch of steps in which only counters tick.
pub(super) struct Quiet {
    counters: Counters,
    /// Each sound node's counter.
    counter_of: Vec<Option<u32>>,
    pub(super) horizon: Horizon,
}

impl Quiet {
    /// The stretch that starts at `states`; `None` where a node that is not free moves at once.
    ///
    /// A `watched` node is never free, so the stretch ends before its next token.
    pub(super) fn find(
        network: &Network,
        rules: &Rules,
        states: &[State],
        watched: Option<usize>,
    ) -> Option<Self> {
        let root = network.root();
        let is_still = |node| {
            rules
                .fire(
                    network.role(node),
                    states[node],
                    network.around(states, node),
                )
                .next
                == states[node]
        };
        if states[root] != rules.root_states()[0] || !is_still(root) {
            return None;
        }
        let mut counters = Counters::new(rules.counter_base()?);
        let mut counter_of = vec![None; states.len()];
        counter_of[root] = Some(ROOT);
        for node in network.nearest_first().skip(1) {
            match sound_parent(network, rules, states, &counter_of, node) {
                Some(above) => {
                    counter_of[node] = Some(counters.below(above, rules.look(states[node])))
                }
                None if is_still(node) => {}
                None => return None,
            }
        }

        let mut horizon = Horizon::Endless;
        let mut timed = vec![false; counters.len()];
        for node in network.nearest_first().skip(1) {
            let Some(counter) = counter_of[node] else {
                continue;
            };
            if watched != Some(node) && is_free(network, &counter_of, node) {
                continue;
            }
            if !is_still(node) {
                return None;
            }
            if !std::mem::replace(&mut timed[counter as usize], true) {
                let steps = counters
                    .first_token(counter)
                    .map_or(u128::MAX, |step| step - 1);
                horizon = match horizon {
                    Horizon::Steps(least) if least < steps => horizon,
                    _ => Horizon::Steps(steps),
                };
            }
        }
        (horizon != Horizon::Steps(0)).then_some(Self {
            counters,
            counter_of,
            horizon,
        })
    }

    /// The fewest steps that [`states_after`](Self::states_after) takes.
    pub(super) fn shortest_jump(&self) -> u128 {
        self.counters.settling_time()
    }

    /// The period of the counters alone, if it fits.
    pub(super) fn period(&self) -> Option<u128> {
        self.counters.period()
    }

    /// The configuration `steps` later, for `steps` from the shortest jump to the horizon.
    pub(super) fn states_after(&self, rules: &Rules, states: &[State], steps: u128) -> Vec<State> {
        let later = self.counters.states_after(rules, steps);
        let state = |(&now, counter): (&State, &Option<u32>)| {
            counter.map_or(now, |counter| later[counter as usize])
        };
        states.iter().zip(&self.counter_of).map(state).collect()
    }
}

/// The counter that a node's parents share, if the node is sound.
fn sound_parent(
    network: &Network,
    rules: &Rules,
    states: &[State],
    counter_of: &[Option<u32>],
    node: usize,
) -> Option<u32> {
    let own = states[node];
    if !network.is_rightly_ranked(rules, node, own) {
        return None;
    }
    let mut shared = None;
    for other in network.graph().neighbours(node) {
        if network.depth(other) < network.depth(node) {
            let counter = counter_of[other]?;
            let misses_token = rules.look(own).waiting && rules.look(states[other]).offers;
            let out_of_turn =
                counter != ROOT && (misses_token || !rules.may_follow(own, states[other]));
            if out_of_turn || *shared.get_or_insert(counter) != counter {
                return None;
            }
        } else if rules.kin(own, states[other]) == Some(crate::Kin::Parent) {
            return None;
        }
    }
    shared
}

fn is_free(network: &Network, counter_of: &[Option<u32>], node: usize) -> bool {
    let mut children = None;
    network.graph().neighbours(node).all(|other| {
        counter_of[other].is_some_and(|counter| {
            match network.depth(other).cmp(&network.depth(node)) {
                std::cmp::Ordering::Less => true,
                std::cmp::Ordering::Equal => Some(counter) == counter_of[node],
                std::cmp::Ordering::Greater => *children.get_or_insert(counter) == counter,
            }
        })
    })
}
