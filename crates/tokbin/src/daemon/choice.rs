//! The sets of nodes that each daemon may choose: testing one, drawing one, and listing them all.

use super::Daemon;
use crate::Graph;
use crate::random::Random;

/// Some of at most 64 nodes, as bits.
pub(crate) type Movers = u64;

impl Daemon {
    /// Whether it lets these distinct nodes move in one step.
    pub fn allows(self, graph: &Graph, nodes: &[usize]) -> bool {
        let mut kept = crate::sort::sorted(nodes.iter().copied());
        self.thin(graph, &mut kept);
        kept.len() == nodes.len()
    }

    /// Drops each of these nodes, which ascend, that may not move with one before it.
    pub(crate) fn thin(self, graph: &Graph, nodes: &mut Vec<usize>) {
        match self {
            Self::Sync | Self::Distributed => {}
            Self::Central => nodes.truncate(1),
            Self::LocallyCentral => {
                for node in std::mem::take(nodes) {
                    let is_kept = |other| nodes.binary_search(&other).is_ok();
                    if node >= graph.node_count() || !graph.neighbours(node).any(is_kept) {
                        nodes.push(node);
                    }
                }
            }
        }
    }

    /// Fills `movers` at random from `count` enabled nodes, of which there is one or more.
    ///
    /// `visit(skip, take)` hands `take` those nodes in order, but for the first `skip`, while it says
    /// so. Links depend on how the seed chooses, so that never changes.
    #[inline]
    pub(crate) fn draw(
        self,
        graph: &Graph,
        random: &mut Random,
        count: usize,
        visit: impl Fn(usize, &mut dyn FnMut(usize) -> bool),
        movers: &mut Vec<usize>,
    ) {
        let is_central = self == Self::Central;
        while movers.is_empty() {
            let skip = if is_central { random.below(count) } else { 0 };
            visit(skip, &mut |node| {
                if is_central || random.below(2) == 1 {
                    movers.push(node);
                }
                !is_central
            });
        }
        if self == Self::LocallyCentral {
            // Each draws a lot, and yields to a drawn neighbour with a lower one.
            let lots: Vec<u64> = movers.iter().map(|_| random.next()).collect();
            let drawn = std::mem::take(movers);
            let lot = |node| drawn.binary_search(&node).ok().map(|at| (lots[at], node));
            let wins = |&node: &usize| {
                let (own, mut rivals) = (lot(node), graph.neighbours(node).filter_map(lot));
                rivals.all(|rival| Some(rival) > own)
            };
            movers.extend(drawn.iter().copied().filter(wins));
        }
    }

    /// Its next choice among `enabled` after `movers`, in a fixed order that starts and ends with
    /// none. `adjacent` has each node's neighbours.
    #[inline]
    pub(crate) fn next_choice(
        self,
        enabled: Movers,
        movers: Movers,
        adjacent: &[Movers],
    ) -> Movers {
        match self {
            Self::Sync => enabled & !movers,
            Self::Central => {
                let later = enabled & !(movers | movers.saturating_sub(1));
                later & later.wrapping_neg()
            }
            Self::Distributed => movers.wrapping_sub(enabled) & enabled,
            Self::LocallyCentral => {
                // As in counting: the lowest node that can join does, and those below it leave.
                let mut candidates = enabled & !movers;
                while candidates != 0 {
                    let node = candidates.trailing_zeros();
                    let staying = movers >> node << node;
                    if staying & adjacent[node as usize] == 0 {
                        return staying | 1 << node;
                    }
                    candidates &= candidates - 1;
                }
                0
            }
        }
    }
}

/// For each of at most 64 nodes, which of them are its neighbours.
pub(crate) fn adjacency(graph: &Graph, nodes: &[usize]) -> Vec<Movers> {
    let among = |&node: &usize| {
        let append = |bits, &other: &usize| bits << 1 | Movers::from(graph.has_edge(node, other));
        nodes.iter().rev().fold(0, append)
    };
    nodes.iter().map(among).collect()
}
