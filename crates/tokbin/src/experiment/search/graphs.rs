//! Other graphs to try. Each has the given graph's number of nodes, and at most its ε.
//!
//! Without the bound on ε, every climb under TokBin would end at the path.

use super::candidate::Candidate;
use super::dice::Dice;
use super::starts;
use crate::Network;

fn is_allowed(candidate: &Candidate, given: &Network, dice: &Dice) -> bool {
    candidate.network.node_count() == given.node_count()
        && candidate.network.eccentricity() <= given.eccentricity()
        && candidate.suits(&dice.rules)
}

/// A graph and a start for a climb to begin at, if the dice gave an allowed one.
pub(super) fn draw(given: &Network, dice: &mut Dice) -> Option<Candidate> {
    let candidate = if dice.one_in(2) {
        comb(given, dice)
    } else {
        sparse(given, dice)
    };
    candidate.filter(|candidate| is_allowed(candidate, given, dice))
}

/// As [`draw`], with the shapes on which rules tend to break as well. `given` is a path.
pub(super) fn draw_treacherous(given: &Network, dice: &mut Dice) -> Option<Candidate> {
    let count = given.node_count();
    let mut edges: Vec<_> = (1..count).map(|node| (node - 1, node)).collect();
    let candidate = match dice.below(8) {
        _ if dice.rules.needs().ring => {
            edges.push((count - 1, 0));
            with_any_start(&edges, count, dice)
        }
        0 => with_any_start(&edges, count, dice),
        1 | 2 => lollipop(edges, dice),
        3 | 4 => uneven_branches(count, dice),
        _ => return draw(given, dice),
    };
    candidate.filter(|candidate| is_allowed(candidate, given, dice))
}

fn with_any_start(edges: &[(usize, usize)], count: usize, dice: &mut Dice) -> Option<Candidate> {
    let network = Candidate::assemble(&vec![dice.blank; count], &[], edges, 0)?.network;
    let states = starts::draw(&network, dice);
    Some(Candidate::new(network, states))
}

/// A path whose end closes into a false cycle. Some of the stick may take its ranks from that.
fn lollipop(mut edges: Vec<(usize, usize)>, dice: &mut Dice) -> Option<Candidate> {
    let count = edges.len() + 1;
    let cycles = (count - 1) / 3;
    let length = 3 + 3 * dice.below(cycles.max(1)) * usize::from(dice.one_in(2));
    let gate = count.checked_sub(length)?;
    edges.push((count - 1, gate));
    let (last_true, at_rest) = (dice.below(gate + 1), dice.one_in(3));
    let shift = if dice.one_in(2) { gate } else { dice.below(3) };
    let mut states = vec![dice.usual_root_state()];
    for node in 1..count {
        let depth = match node <= last_true {
            true => node,
            false => shift + node.abs_diff(gate),
        };
        states.push(match at_rest {
            true => dice.resting(depth),
            false => dice.ranked(depth),
        });
    }
    Candidate::assemble(&states, &[], &edges, 0)
}

/// Two paths from one fork, whose ends meet, and leaves that can hold either one up.
fn uneven_branches(count: usize, dice: &mut Dice) -> Option<Candidate> {
    let core = count - dice.below(3).min(count - 2) * usize::from(dice.one_in(2));
    let fork = dice.below(core) * usize::from(dice.one_in(3));
    let second = fork + 1 + dice.below(core - fork);
    let parent = |node| if node == second { fork } else { node - 1 };
    let mut edges: Vec<_> = (1..core).map(|node| (parent(node), node)).collect();
    edges.push((second - 1, core - 1));
    edges.extend((core..count).map(|leaf| (dice.below(leaf), leaf)));
    with_any_start(&edges, count, dice)
}

/// A random tree with long branches, and some more edges.
fn sparse(given: &Network, dice: &mut Dice) -> Option<Candidate> {
    let (count, deepest) = (given.node_count(), 1 + dice.below(given.eccentricity()));
    let (mut edges, mut depths) = (Vec::new(), vec![0]);
    for node in 1..count {
        let mut parent = node - 1;
        while depths[parent] == deepest || (parent > 0 && dice.one_in(4)) {
            parent = dice.below(parent);
        }
        edges.push((parent, node));
        depths.push(depths[parent] + 1);
    }
    for _ in 0..dice.below(count) {
        edges.push((dice.below(count), dice.below(count)));
    }
    with_any_start(&edges, count, dice)
}

/// A Reset path with a false triangle beside each of its last nodes.
///
/// The growing tree meets one triangle at a time. The error clears that triangle and the tree,
/// but does not cross the Reset nodes to the next, so the tree grows anew for each.
///
/// ```text
/// root - o - o - o - o - o
///                |   |   |
///                o   o   o    a child of the triangle, so that no node of it sees a Reset one
///                |   |   |
///                △   △   △
/// ```
fn comb(given: &Network, dice: &mut Dice) -> Option<Candidate> {
    let count = given.node_count();
    let longest = given.eccentricity().checked_sub(3)?;
    let teeth = (1 + dice.below((count - 1) / 5)).min(longest);
    let spine = (count - 1).checked_sub(4 * teeth)?.min(longest);
    let mut states = vec![dice.blank; spine + 1];
    states[0] = dice.usual_root_state();
    let mut edges: Vec<_> = (0..spine).map(|node| (node, node + 1)).collect();
    let at_rest = !dice.one_in(4);
    for foot in (1..=spine).rev().take(teeth) {
        let [child, a, b, c] = [0, 1, 2, 3].map(|offset| states.len() + offset);
        edges.extend([(foot, child), (child, a), (a, b), (b, c), (c, a)]);
        for rank in [1, 0, 1, 2] {
            states.push(if at_rest {
                dice.resting(rank)
            } else {
                dice.ranked(rank)
            });
        }
    }
    while states.len() < count {
        edges.push((dice.below(spine + 1), states.len()));
        states.push(dice.blank);
    }
    Candidate::assemble(&states, &[], &edges, 0)
}

/// The candidate with a small change to its graph, if the dice gave an allowed one.
pub(super) fn vary(from: &Candidate, given: &Network, dice: &mut Dice) -> Option<Candidate> {
    let (network, mut states, mut edges) = (&from.network, from.states.clone(), from.edges());
    let node = dice.member(network);
    let mut other = dice.below(states.len());
    if dice.one_in(2) {
        other = (0..2 + dice.below(3)).fold(node, |at, _| dice.neighbour(network, at));
    }
    let chosen = dice.below(edges.len());
    match dice.below(7) {
        0 => edges.push((node, other)),
        1 => drop(edges.swap_remove(chosen)),
        2 => edges[chosen] = (node, other),
        3 => {
            // The node moves elsewhere, as a leaf or into an edge, and its neighbours close up.
            let around: Vec<usize> = network.graph().neighbours(node).collect();
            let (a, b) = edges[chosen];
            edges.retain(|&(from, to)| from != node && to != node);
            edges.extend(around.windows(2).map(|pair| (pair[0], pair[1])));
            edges.push((a, node));
            if dice.one_in(2) {
                edges.retain(|&edge| edge != (a, b));
                edges.push((node, b));
            }
        }
        4 => {
            // It becomes another's twin, which later changes can set apart.
            edges.retain(|&(from, to)| from != node && to != node);
            edges.extend(network.graph().neighbours(other).map(|to| (node, to)));
            states[node] = states[other];
        }
        kind => {
            // A triangle: false and carrying a token, or Reset and about to join from three ranks.
            let second = dice.neighbour(network, node);
            let corners = [node, second, dice.neighbour(network, second)];
            edges.push((corners[2], node));
            for (rank, &corner) in corners.iter().enumerate() {
                if kind == 5 {
                    states[corner] = dice.ranked(rank);
                } else {
                    for sender in network.graph().neighbours(corner) {
                        states[sender] = dice.sender(rank);
                    }
                }
            }
            if kind == 5 {
                states[node] = dice.sender(0);
            } else {
                corners.iter().for_each(|&at| states[at] = dice.blank);
            }
            states[network.root()] = from.states[network.root()];
        }
    }
    Candidate::assemble(&states, &from.habits, &edges, network.root())
        .filter(|candidate| is_allowed(candidate, given, dice))
}
