//! Bends the edges that would otherwise pass behind a node, and seem to end there.

use tokbin::{Network, Point};

use crate::geometry::Vector;

/// Nodes times edges, up to which each edge is tested against each node.
const MOST_TESTS: usize = 60_000;
/// How near an edge may come to the centre of another node, in layout units.
const CLEARANCE: f32 = 0.4;
/// How far the middle of an edge may move aside, the least first.
const BENDS: [f32; 9] = [0.0, 0.2, -0.2, 0.35, -0.35, 0.5, -0.5, 0.65, -0.65];

pub(super) struct Routes<'a> {
    network: &'a Network,
    positions: &'a [Point],
    thorough: bool,
}

impl<'a> Routes<'a> {
    pub(super) fn new(network: &'a Network, positions: &'a [Point]) -> Self {
        let tests = positions.len().saturating_mul(network.graph().edge_count());
        Self {
            network,
            positions,
            thorough: tests <= MOST_TESTS,
        }
    }

    /// The control point of a bent edge, in layout units. It is the same from either end.
    pub(super) fn control(&self, a: usize, b: usize) -> Option<Point> {
        let (mut from, mut to) = (self.positions[a], self.positions[b]);
        if from[0] - from[1] > to[0] - to[1] || (from[0] - from[1] == to[0] - to[1] && a > b) {
            (from, to) = (to, from);
        }
        let span = to.minus(from);
        if span.dot(span) < 1.5 {
            return None;
        }
        let in_one_layer =
            || span[0] * span[1] == 0.0 && self.network.depth(a) == self.network.depth(b);
        let bend = match self.thorough {
            true => self.best_bend(from, span),
            false if span.dot(span) > 3.9 && in_one_layer() => 0.5,
            false => 0.0,
        };
        let aside = || span.unit().turned().times(2.0 * bend);
        (bend != 0.0).then(|| from.towards(to, 0.5).plus(aside()))
    }

    fn best_bend(&self, from: Point, span: Point) -> f32 {
        let (forwards, sideways) = (span.times(1.0 / span.dot(span)), span.unit().turned());
        let mut costs = BENDS.map(|bend| 0.02 * bend.abs());
        for point in self.positions {
            let offset = point.minus(from);
            let (share, aside) = (offset.dot(forwards), offset.dot(sideways));
            if aside.abs() < 1.1 && (0.02..0.98).contains(&share) {
                for (cost, bend) in costs.iter_mut().zip(BENDS) {
                    let distance = (4.0 * share * (1.0 - share) * bend - aside).abs();
                    *cost += (CLEARANCE - distance).max(0.0).powi(2) * 4.0;
                }
            }
        }
        let cheaper = |best: usize, other: usize| match costs[other] < costs[best] - 1e-4 {
            true => other,
            false => best,
        };
        BENDS[(1..BENDS.len()).fold(0, cheaper)]
    }
}
