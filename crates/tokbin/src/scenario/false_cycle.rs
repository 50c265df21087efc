//! Planting a cycle of ranks that no root feeds.

use std::collections::VecDeque;

use crate::random::{Purpose, Random};
use crate::{Error, Network, Rules, StateId};

/// The most searches for a cycle, and the nodes and edges that they may visit in all.
const MOST_SEARCHES: usize = 32;
const MOST_VISITS: usize = 200_000;

/// The states that make a false cycle: ranks 0, 1, 2, 0, … round it, and the nodes at its depth or
/// below hanging from it. Each has a parent, so only the root's tokens can show the lie.
///
/// Of the cycles found it takes one that the tree's arrows follow, as deep as it can.
pub(super) fn plant(
    network: &Network,
    rules: &Rules,
    seed: u64,
) -> Result<Vec<(usize, StateId)>, Error> {
    let resting = rules.resting_ranks()?;
    let searches = (MOST_VISITS / network.size()).clamp(2, MOST_SEARCHES);
    let sources = Random::new(seed, Purpose::Fault).sample(searches, network.node_count());
    let mut best = None;
    for mut cycle in sources
        .into_iter()
        .filter_map(|source| cycle_near(network, source))
    {
        let top = cycle
            .iter()
            .map(|&node| network.depth(node))
            .min()
            .unwrap_or(0);
        for turn in 0..6 {
            if turn == 3 {
                cycle.reverse()
            } else {
                cycle.rotate_left(1)
            }
            let ranks = ranks_from(network, &cycle, top);
            let merit = (top > 1, traps_arrows(network, &ranks, cycle[0]), top);
            if best.as_ref().is_none_or(|(known, _)| merit > *known) {
                best = Some((merit, ranks));
            }
        }
    }
    let (_, ranks) = best.ok_or_else(|| {
        Error::new(
            "found no cycle that avoids the root and whose length is a multiple of 3, which a \
             false cycle needs; try a graph such as grid:4x5",
        )
    })?;
    Ok(ranks
        .into_iter()
        .enumerate()
        .filter_map(|(node, rank)| Some((node, resting[rank?])))
        .collect())
}

/// The first cycle of a fitting length that a breadth-first search from `source` closes.
fn cycle_near(network: &Network, source: usize) -> Option<Vec<usize>> {
    let root = network.root();
    let mut above = vec![None; network.node_count()];
    let mut depth = vec![0; network.node_count()];
    above[source] = Some(source);
    let mut queue = VecDeque::from_iter((source != root).then_some(source));
    let mut climbs_left = 4 * network.size();
    while let Some(node) = queue.pop_front() {
        for other in network
            .graph()
            .neighbours(node)
            .filter(|&other| other != root)
        {
            if above[other].is_none() {
                (above[other], depth[other]) = (Some(node), depth[node] + 1);
                queue.push_back(other);
            } else if depth[other] >= depth[node] {
                let (mut left, mut right) = (vec![node], vec![other]);
                while left.last() != right.last() {
                    climbs_left = climbs_left.checked_sub(1)?;
                    let side = if depth[*left.last()?] > depth[*right.last()?] {
                        &mut left
                    } else {
                        &mut right
                    };
                    side.push(above[*side.last()?]?);
                }
                left.extend(right.iter().rev().skip(1));
                if left.len() % 3 == 0 {
                    return Some(left);
                }
            }
        }
    }
    None
}

/// Ranks round `cycle`, and outwards from it over the nodes of depth `top` or more.
fn ranks_from(network: &Network, cycle: &[usize], top: usize) -> Vec<Option<usize>> {
    let mut ranks = vec![None; network.node_count()];
    let mut queue: VecDeque<(usize, usize)> = cycle
        .iter()
        .enumerate()
        .map(|(at, &node)| (node, at % 3))
        .collect();
    queue
        .iter()
        .for_each(|&(node, rank)| ranks[node] = Some(rank));
    while let Some((node, rank)) = queue.pop_front() {
        for other in network.graph().neighbours(node) {
            if network.depth(other) >= top && ranks[other].is_none() {
                ranks[other] = Some((rank + 1) % 3);
                queue.push_back((other, (rank + 1) % 3));
            }
        }
    }
    ranks
}

/// Whether following first parents from `start` never leaves the planted nodes.
fn traps_arrows(network: &Network, ranks: &[Option<usize>], start: usize) -> bool {
    let rank = |node: usize| ranks[node].unwrap_or(network.depth(node) % 3);
    let mut seen = vec![false; ranks.len()];
    let mut at = Some(start);
    while let Some(node) = at.filter(|&node| ranks[node].is_some()) {
        if std::mem::replace(&mut seen[node], true) {
            return true;
        }
        at = network
            .graph()
            .neighbours(node)
            .find(|&other| (rank(other) + 1) % 3 == rank(node));
    }
    false
}
