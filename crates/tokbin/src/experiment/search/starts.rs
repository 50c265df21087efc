//! Where a climb begins: random states, or a structure that chance would seldom make.

use super::dice::Dice;
use crate::{Configuration, Network, Start, StateId};

/// The states that [`disguise`] may draw for one patch.
const DISGUISES: usize = 60;

pub(super) fn draw(network: &Network, dice: &mut Dice) -> Vec<StateId> {
    let mut states = match dice.below(8) {
        0 => false_cycle(network, dice),
        1 => Some(out_of_phase(network, dice)),
        2 => Some(detours(network, dice)),
        3 => Some(rival_senders(network, dice)),
        4 => Some(one_fault(network, dice)),
        _ => None,
    }
    .unwrap_or_else(|| {
        (0..network.node_count())
            .map(|_| dice.any_state())
            .collect()
    });
    states[network.root()] = if dice.one_in(4) {
        dice.root_state()
    } else {
        dice.usual_root_state()
    };
    states
}

fn all_reset(network: &Network, dice: &Dice) -> Vec<StateId> {
    vec![dice.blank; network.node_count()]
}

/// A cycle of parents: at rest, with any clocks and tokens, or burning as on the fuse.
fn false_cycle(network: &Network, dice: &mut Dice) -> Option<Vec<StateId>> {
    let seed = dice.seed();
    let named = |start: Start| start.states(network, &dice.rules, seed).ok();
    let fuse = named(Start::Fuse).filter(|_| seed.is_multiple_of(2));
    let planted = fuse.or_else(|| named(Start::FalseCycle))?;
    let mut states: Vec<StateId> = dice.rules.unpack(&planted).collect();
    if dice.one_in(2) {
        for state in &mut states {
            if let Some(rank) = dice.rules.look_of(*state).rank {
                *state = dice.ranked(rank.into());
            }
        }
    }
    Some(states)
}

/// Right ranks, with each branch of the root in a phase of its own, and some of them Reset.
fn out_of_phase(network: &Network, dice: &mut Dice) -> Vec<StateId> {
    let mut states = all_reset(network, dice);
    let fork = 1 + dice.below(network.eccentricity());
    // For each node, the state that its children share.
    let mut below: Vec<StateId> = states.clone();
    for node in network.nearest_first().skip(1) {
        let (depth, parent) = (network.depth(node), network.dag_parents(node).next());
        states[node] = match parent {
            Some(parent) if depth != fork && depth > 1 => below[parent],
            _ if dice.one_in(4) => dice.blank,
            _ => dice.ranked(depth),
        };
        if states[node] != dice.blank {
            below[node] = dice.ranked(depth + 1);
        }
    }
    states
}

/// Ranks that count the steps of a winding walk from the root, and not the distance.
fn detours(network: &Network, dice: &mut Dice) -> Vec<StateId> {
    let mut states = all_reset(network, dice);
    let mut seen = vec![false; states.len()];
    let mut stack = vec![(network.root(), 0)];
    let (mut left, at_rest) = (1 + dice.below(2 * states.len()), dice.one_in(2));
    while let Some((node, length)) = stack.pop().filter(|_| left > 0) {
        if std::mem::replace(&mut seen[node], true) {
            continue;
        }
        left -= 1;
        states[node] = if at_rest {
            dice.resting(length)
        } else {
            dice.ranked(length)
        };
        let first = dice.neighbour(network, node);
        let onward = network.graph().neighbours(node).chain([first]);
        stack.extend(onward.map(|other| (other, length + 1)));
    }
    states
}

/// Nodes in a row, from one that is not the root, after this many tries to go further.
fn walk(network: &Network, tries: usize, dice: &mut Dice) -> Vec<usize> {
    let mut walk = vec![dice.member(network)];
    for _ in 0..tries {
        let next = dice.neighbour(network, walk[walk.len() - 1]);
        if !walk.contains(&next) {
            walk.push(next);
        }
    }
    walk
}

/// A walk of Reset nodes that all join in the first step, from senders of ranks 0, 1, 2, 0, …
fn rival_senders(network: &Network, dice: &mut Dice) -> Vec<StateId> {
    let mut states = all_reset(network, dice);
    let walk = walk(network, 2 + dice.below(8), dice);
    let first_rank = dice.below(3);
    for (rank, &joiner) in (first_rank..).zip(&walk) {
        let outside = |node: &usize| !walk.contains(node);
        for sender in network.graph().neighbours(joiner).filter(outside) {
            states[sender] = dice.sender(rank);
            for parent in network.graph().neighbours(sender).filter(outside) {
                if states[parent] == dice.blank {
                    states[parent] = dice.ranked(rank + 2);
                }
            }
        }
    }
    states
}

/// A tree at rest, or none, but for one node.
fn one_fault(network: &Network, dice: &mut Dice) -> Vec<StateId> {
    let mut states = all_reset(network, dice);
    if dice.one_in(2) {
        let resting = [0, 1, 2].map(|rank| dice.resting(rank));
        for (node, state) in states.iter_mut().enumerate() {
            *state = resting[network.depth(node) % 3];
        }
    }
    states[dice.member(network)] = dice.any_state();
    states
}

/// Changes one node, or with falling odds a few that lie close together.
pub(super) fn vary(network: &Network, states: &mut [StateId], dice: &mut Dice) {
    if dice.one_in(3) && dice.rules.shows("error") {
        return disguise(network, states, dice);
    }
    let mut node = dice.below(states.len());
    loop {
        let other = states[dice.neighbour(network, node)];
        let rank_of = |state| dice.rules.look_of(state).rank.map(usize::from);
        let (own_rank, other_rank) = (rank_of(states[node]), rank_of(other));
        states[node] = match (dice.below(8), own_rank, other_rank) {
            _ if node == network.root() => dice.root_state(),
            (0, ..) => dice.blank,
            (1, ..) => other,
            (2 | 3, Some(rank), _) => dice.ranked(rank),
            (4, _, Some(rank)) => dice.ranked(rank + 1),
            (5, _, Some(rank)) => dice.ranked(rank + 2),
            _ => dice.any_state(),
        };
        node = match dice.below(5) {
            0 | 1 => dice.neighbour(network, node),
            2 => dice.below(states.len()),
            _ => return,
        };
    }
}

/// Redraws a patch of nodes until none of them sees an error, if the dice allow.
///
/// The slowest starts hide their fault for a step or more. That takes several states that fit each
/// other, and no one of them is a gain alone.
fn disguise(network: &Network, states: &mut [StateId], dice: &mut Dice) {
    let mut patch = walk(network, 2 + dice.below(8), dice);
    patch.retain(|&node| node != network.root());
    let rules = dice.rules.clone();
    let mut cells = rules.pack(states.iter().copied());
    let mut redraw = |node: usize, cells: &mut [_], dice: &mut Dice| {
        states[node] = match dice.below(13) {
            0 => dice.blank,
            depth => dice.ranked(depth),
        };
        rules.write(cells, node, states[node]);
    };
    patch.iter().for_each(|&at| redraw(at, &mut cells, dice));
    for _ in 0..DISGUISES {
        let now = Configuration::new(network, &rules, &cells);
        let errs = |&node: &usize| now.next(node).is_some_and(|to| rules.look_of(to).error);
        let Some(witness) = patch.iter().copied().find(errs) else {
            return;
        };
        let other = patch[dice.below(patch.len())];
        let node = if dice.one_in(2) { witness } else { other };
        redraw(node, &mut cells, dice);
    }
}
