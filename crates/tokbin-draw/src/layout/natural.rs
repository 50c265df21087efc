//! The positions that came with the graph, with the missing ones filled in.

use tokbin::{Budget, Network, Point};

use super::spacing::{Scaling, Unit};
use super::{Next, Site, Stage};
use crate::geometry::{Vector, bounds, is_finite};

const ROUNDS: usize = 20;

fn given(network: &Network, node: usize) -> Option<Point> {
    network.graph().position(node).filter(is_finite)
}

/// Whether half of the nodes or more have positions, and not all the same one.
pub(super) fn is_placed(network: &Network) -> bool {
    let nodes = network.node_count();
    let points: Vec<Point> = (0..nodes).filter_map(|node| given(network, node)).collect();
    2 * points.len() >= nodes && points.iter().any(|point| *point != points[0])
}

/// Moves each node that has no position to the middle of its neighbours.
pub(super) struct Natural {
    missing: Vec<usize>,
    tick: usize,
}

impl Natural {
    pub(super) fn new(site: &mut Site) -> Self {
        let (network, positions) = (&site.network, &mut site.positions);
        let mut known = vec![false; positions.len()];
        let mut queue = Vec::new();
        for (node, position) in positions.iter_mut().enumerate() {
            // Halved, so that no difference overflows.
            *position = given(network, node).unwrap_or([f32::NAN; 2]).times(0.5);
            known[node] = is_finite(position);
            queue.extend(known[node].then_some(node));
        }
        let [low, high] = bounds(positions);
        let extent = (high[0] - low[0]).max(high[1] - low[1]).max(1e-30);
        let side = (positions.len() as f32).sqrt();
        for position in positions.iter_mut() {
            let [x, y] = position.minus(low);
            *position = [x / extent, y / extent].times(side);
        }
        let (placed, mut head) = (queue.len(), 0);
        while queue.len() < positions.len() {
            for other in network.graph().neighbours(queue[head]) {
                if !std::mem::replace(&mut known[other], true) {
                    positions[other] = positions[queue[head]];
                    queue.push(other);
                }
            }
            head += 1;
        }
        let missing = queue.split_off(placed);
        Self { missing, tick: 0 }
    }
}

impl Stage for Natural {
    fn advance(&mut self, site: &mut Site, budget: &mut Budget) -> Next {
        if self.tick == ROUNDS * self.missing.len() {
            let family = site.network.generator().map(|made| made.family());
            let unit = match family {
                None | Some("geometric") => Unit::Typical,
                Some(_) => Unit::Tightest,
            };
            // A map keeps its north.
            return Next::Then(Box::new(Scaling::new(unit, family.is_some())));
        }
        let node = self.missing[self.tick % self.missing.len()];
        self.tick += 1;
        let neighbours = site.network.graph().neighbours(node);
        let share = 1.0 / neighbours.len() as f32;
        budget.spend(20 + 10 * neighbours.len() as u64);
        site.positions[node] = neighbours.fold([0.0; 2], |sum, other| {
            sum.plus(site.positions[other].times(share))
        });
        Next::Again
    }
}
