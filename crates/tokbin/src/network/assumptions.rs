//! Whether a network is one that some rules are for.

use tokbin_language::Shape;

use crate::{Error, Network, Role, Rules};

/// The node and edge visits that finding the diameter may take: a tenth of a second.
const DIAMETER_VISITS: usize = 20_000_000;

impl Rules {
    /// Which program a node runs. Under rules without a root, all are members.
    #[inline]
    pub fn role(&self, network: &Network, node: usize) -> Role {
        match self.has_root() {
            true => network.role(node),
            false => Role::Member,
        }
    }

    /// Refuses a network on which these rules mean nothing: any but a ring, if they are for rings.
    pub fn admits(&self, network: &Network) -> Result<(), Error> {
        let degree = |node: usize| network.graph().neighbours(node).len();
        let mut nodes = (0..network.node_count()).filter(|_| self.is_for_rings());
        nodes.find(|&node| degree(node) != 2).map_or(Ok(()), |node| {
            Err(Error::new(format!(
                "{} needs a ring, where every node has 2 neighbours, but node {} has {}; choose a graph such as ring:5, or other rules",
                self.name(),
                Error::quote(&network.graph().names()[node]),
                degree(node)
            )))
        })
    }

    /// A notice, if the network is outside what these rules assume. They run there all the same.
    pub fn unmet(&self, network: &Network) -> Option<String> {
        let algorithm = self.algorithm().filter(|all| !all.assumptions.is_empty())?;
        let degrees = (0..network.node_count()).map(|node| network.graph().neighbours(node).len());
        let assumption = algorithm.unmet(Shape {
            nodes: network.node_count() as u32,
            degree: degrees.max()? as u32,
            depth: network.eccentricity() as u32,
            diameter: match algorithm.uses.diameter {
                true => network.diameter(),
                false => 0,
            },
        })?;
        let values = algorithm.constants.iter();
        let values = values.filter(|(name, _)| assumption.contains(&name[..]));
        let values: String = values
            .map(|(name, value)| format!(", with {name} = {value}"))
            .collect();
        Some(format!(
            "The rules of {} assume {assumption}{values}. That is not so on this network, and they may never stabilize here.",
            self.name()
        ))
    }
}

impl Network {
    #[inline]
    pub(super) fn is_ring(&self) -> bool {
        !self.successors().is_empty()
    }

    /// On a ring, the neighbour before a node and the one after it.
    #[inline]
    pub(super) fn pred_and_succ(&self, node: usize) -> [u32; 2] {
        let (both, after) = (self.graph.adjacent(node), self.successors()[node]);
        [both[0] ^ both[1] ^ after, after]
    }

    /// Each node's successor, going from the root to its first neighbour. Empty unless it is a ring.
    #[inline]
    fn successors(&self) -> &[u32] {
        self.rooting.successors.get_or_init(|| {
            let mut successors = vec![0; self.node_count()];
            let (mut before, mut node) = (None, self.root() as u32);
            for _ in 0..successors.len() {
                let &[first, second] = self.graph.adjacent(node as usize) else {
                    return Vec::new();
                };
                let after = if before == Some(first) { second } else { first };
                successors[node as usize] = after;
                (before, node) = (Some(node), after);
            }
            successors
        })
    }

    /// The greatest distance between two nodes. On a large graph it is the greatest found in time.
    ///
    /// The search starts from the deepest nodes, as two at depth d are no more than 2d apart.
    fn diameter(&self) -> u32 {
        let mut longest = 0;
        for node in self
            .nearest_first()
            .rev()
            .take(DIAMETER_VISITS / self.size() + 1)
        {
            if longest as usize >= 2 * self.depth(node) {
                break;
            }
            let distances = self.graph.distances_from(node).0;
            longest = distances.into_iter().fold(longest, u32::max);
        }
        longest
    }
}
