//! Reingold and Tilford's tidy trees: subtrees packed side by side, each parent over its children.

use tokbin::Budget;

use super::layers::{Layers, Spread};
use super::{Next, Site, Stage};

/// The left and right ends of each level of a subtree, the deepest first, less `shift`.
#[derive(Clone, Default)]
struct Outline {
    levels: Vec<[f32; 2]>,
    shift: f32,
}

impl Outline {
    /// Sets `right` beside this outline, and gives how far it moved. Costs the lesser height.
    fn append(&mut self, mut right: Self) -> f32 {
        let pairs = self.levels.iter().rev().zip(right.levels.iter().rev());
        let overlaps = pairs.map(|(own, other)| own[1] + self.shift - other[0] - right.shift);
        let moved = overlaps.reduce(f32::max).map_or(0.0, |most| most + 1.0);
        right.shift += moved;
        let mut side = 1;
        if right.levels.len() > self.levels.len() {
            std::mem::swap(self, &mut right);
            side = 0;
        }
        for (kept, other) in self.levels.iter_mut().rev().zip(right.levels.iter().rev()) {
            kept[side] = other[side] + right.shift - self.shift;
        }
        moved
    }
}

pub(super) struct Tidy {
    layers: Layers,
    spread: Spread,
    outlines: Vec<Outline>,
    /// The nodes still to do, which are the first in the order.
    left: usize,
}

impl Tidy {
    pub(super) fn new(layers: Layers, spread: Spread) -> Self {
        let left = layers.order.len();
        Self {
            outlines: vec![Outline::default(); left],
            layers,
            spread,
            left,
        }
    }
}

impl Stage for Tidy {
    fn advance(&mut self, site: &mut Site, budget: &mut Budget) -> Next {
        let (network, across) = (&site.network, &mut self.layers.across);
        if self.left == 0 {
            // Until now, each place was relative to the parent's.
            for &node in &self.layers.order {
                let parent = network.dag_parents(node).next();
                across[node] = parent.map_or(0.0, |parent| across[parent] + across[node]);
            }
            return self.layers.finish(self.spread, site, budget);
        }
        self.left -= 1;
        let node = self.layers.order[self.left];
        let neighbours = network.graph().neighbours(node);
        budget.spend(100 * neighbours.len() as u64);
        let children = neighbours.filter(|&other| network.depth(other) > network.depth(node));
        let (mut outline, mut middle) = (Outline::default(), 0.0);
        for child in children.clone() {
            across[child] = outline.append(std::mem::take(&mut self.outlines[child]));
            middle = across[child] / 2.0;
        }
        children.for_each(|child| across[child] -= middle);
        outline.shift -= middle;
        outline.levels.push([-outline.shift; 2]);
        self.outlines[node] = outline;
        Next::Again
    }
}
