//! Breadth-first search, as the observer does it: distances, components and the centre.

use super::Graph;

pub(crate) const UNREACHED: u32 = u32::MAX;

impl Graph {
    /// Fills in distances from `source` over unreached nodes, and lists them nearest first.
    pub(crate) fn flood(&self, source: usize, distances: &mut [u32]) -> Vec<u32> {
        distances[source] = 0;
        let mut order = vec![source as u32];
        let mut head = 0;
        while let Some(&node) = order.get(head) {
            head += 1;
            for &other in self.adjacent(node as usize) {
                if distances[other as usize] == UNREACHED {
                    distances[other as usize] = distances[node as usize] + 1;
                    order.push(other);
                }
            }
        }
        order
    }

    /// Each node's distance from `source`, and the reachable nodes nearest first.
    pub(crate) fn distances_from(&self, source: usize) -> (Vec<u32>, Vec<u32>) {
        let mut distances = vec![UNREACHED; self.node_count()];
        let order = self.flood(source, &mut distances);
        (distances, order)
    }

    /// The first node and the size of each component, in node order.
    pub(crate) fn components(&self) -> Vec<(usize, usize)> {
        let mut distances = vec![UNREACHED; self.node_count()];
        let mut components = Vec::new();
        for node in 0..self.node_count() {
            if distances[node] == UNREACHED {
                components.push((node, self.flood(node, &mut distances).len()));
            }
        }
        components
    }

    /// The number of connected components.
    pub fn component_count(&self) -> usize {
        self.components().len()
    }

    /// The first node of least eccentricity in `member`'s component, or `None` where finding it
    /// takes more than `visits` node and edge visits.
    ///
    /// Each search bounds every eccentricity from below, so few nodes need a search of their own.
    pub(crate) fn centre(&self, member: usize, visits: u64) -> Option<usize> {
        let component = self.distances_from(member).1;
        let mut lower = vec![0u32; self.node_count()];
        let mut tighten = |source: u32| {
            let (distances, order) = self.distances_from(source as usize);
            let farthest = order[order.len() - 1];
            let eccentricity = distances[farthest as usize];
            let bounds = component.iter().map(|&node| {
                let (distance, bound) = (distances[node as usize], &mut lower[node as usize]);
                *bound = (*bound).max(distance).max(eccentricity - distance);
                (*bound, node)
            });
            (eccentricity, farthest, bounds.min().unwrap_or((0, source)))
        };
        let mut best = (u32::MAX, 0);
        let mut candidate = member as u32;
        for _ in 0..=visits / (4 * (self.node_count() + self.edge_count()) as u64) {
            let (eccentricity, farthest, _) = tighten(candidate);
            best = best.min((eccentricity, candidate));
            let (_, _, hope) = tighten(farthest);
            if hope >= best {
                return Some(best.1 as usize);
            }
            candidate = hope.1;
        }
        None
    }
}
