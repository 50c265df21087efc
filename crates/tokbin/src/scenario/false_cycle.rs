//! Planting a cycle of ranks that no root feeds.

use std::collections::BTreeMap;

use crate::random::{Purpose, Random};
use crate::{Error, Network, Rules, State};

/// The most searches for a cycle, and the nodes and edges that they may visit in all.
const MOST_SEARCHES: usize = 64;
const MOST_VISITS: usize = 4_000_000;

/// The states that make a false cycle: ranks 0, 1, 2, 0, … round it, and its neighbours as its
/// children, since a node with a child would take a Reset neighbour for an error.
///
/// Of the cycles found it takes one that no node can see through at once, as deep as it can.
pub(super) fn plant(
    network: &Network,
    rules: &Rules,
    seed: u64,
) -> Result<Vec<(usize, State)>, Error> {
    let searches = (MOST_VISITS / network.size()).clamp(2, MOST_SEARCHES);
    let sources = Random::new(seed, Purpose::Fault).sample(searches, network.node_count());
    let cycles = sources
        .into_iter()
        .filter_map(|source| cycle_near(network, source));
    let lifetime = |ranks: &BTreeMap<usize, usize>| {
        let nearest = ranks.keys().map(|&node| network.depth(node)).min();
        (is_plausible(network, ranks), nearest)
    };
    let best = cycles
        .map(|cycle| ranks_round(network, &cycle))
        .max_by_key(lifetime)
        .ok_or_else(|| {
            Error::new(
                "found no cycle that avoids the root and whose length is a multiple of 3, which a \
             false cycle needs; try a graph such as grid:4x5",
            )
        })?;
    Ok(best
        .into_iter()
        .map(|(node, rank)| (node, rules.resting(rank)))
        .collect())
}

/// The first cycle of a fitting length that a breadth-first search from `source` closes.
fn cycle_near(network: &Network, source: usize) -> Option<Vec<usize>> {
    let root = network.root();
    let mut above = vec![None; network.node_count()];
    let mut depth = vec![0; network.node_count()];
    above[source] = Some(source);
    let mut queue = std::collections::VecDeque::from_iter((source != root).then_some(source));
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

fn ranks_round(network: &Network, cycle: &[usize]) -> BTreeMap<usize, usize> {
    let mut ranks: BTreeMap<usize, usize> = cycle
        .iter()
        .enumerate()
        .map(|(at, &node)| (node, at % 3))
        .collect();
    for (at, &node) in cycle.iter().enumerate() {
        for other in network
            .graph()
            .neighbours(node)
            .filter(|&other| other != network.root())
        {
            ranks.entry(other).or_insert((at + 1) % 3);
        }
    }
    ranks
}

/// Whether no planted node has both a child and a neighbour left out.
fn is_plausible(network: &Network, ranks: &BTreeMap<usize, usize>) -> bool {
    ranks.iter().all(|(&node, &rank)| {
        let mut around = network
            .graph()
            .neighbours(node)
            .map(|other| ranks.get(&other));
        !around.clone().any(|other| other.is_none())
            || !around.any(|other| other == Some(&((rank + 1) % 3)))
    })
}
