//! Brings a drawing to the scale at which near neighbours are 1 apart, and parts nodes that overlap.

use tokbin::{Budget, Point};

use super::{Framing, Next, Site, Stage, noise, sort_by};
use crate::geometry::{Vector, bounds, polar};

const SAMPLES: usize = 100;
/// Nodes nearer than this push each other away.
const CLEARANCE: f32 = 0.9;
/// The parted drawing grows by this much, so that an arrow fits between the nearest nodes.
const AIR: f32 = 1.15;
const NONE: usize = usize::MAX;

/// The distance that sets a drawing's scale.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unit {
    /// From a node to its nearest, where that is least: a regular drawing stays regular.
    Tightest,
    /// The same, for a typical node.
    Typical,
    /// An edge of length 1, unless nodes are too crowded for that.
    Crowd,
}

pub(super) struct Scaling {
    unit: Unit,
    may_turn: bool,
    distances: Vec<f32>,
}

impl Scaling {
    pub(super) fn new(unit: Unit, may_turn: bool) -> Self {
        Self {
            unit,
            may_turn,
            distances: Vec::new(),
        }
    }

    fn quantile(&self, percent: usize) -> f32 {
        let mut order: Vec<usize> = (0..self.distances.len()).collect();
        sort_by(&mut order, &|sample| self.distances[sample]);
        self.distances[order[order.len() * percent / 100]]
    }
}

/// The distances from a point to the six nearest that are not on it, ascending.
fn nearest(points: &[Point], here: Point) -> [f32; 6] {
    let mut squares = [f32::MAX; 6];
    for point in points {
        let mut square = point.minus(here).dot(point.minus(here));
        if square < squares[5] && square > 1e-9 {
            for kept in &mut squares {
                (*kept, square) = (kept.min(square), kept.max(square));
            }
        }
    }
    squares.map(f32::sqrt)
}

/// Moves the centroid to the origin, and gives the root mean square of the distances from it.
fn centre(points: &mut [Point]) -> f32 {
    let share = 1.0 / points.len() as f32;
    let add = |sum: Point, point: &Point| sum.plus(point.times(share));
    let centroid = points.iter().fold([0.0; 2], add);
    let mut square = 0.0;
    for point in points {
        *point = point.minus(centroid);
        square += point.dot(*point) * share;
    }
    square.sqrt()
}

/// The scale for a drawing whose crowds want the scale `wanted`, which may shrink all the rest.
fn uncrowd(site: &mut Site, wanted: f32) -> f32 {
    let nodes = site.positions.len();
    let (largest, mut spread) = (
        1.0 + 0.55 * (nodes as f32).sqrt(),
        centre(&mut site.positions),
    );
    // A small world is a dense core with stragglers: a lens opens the one and draws in the others.
    let small_world = site.network.eccentricity() <= 2 * nodes.ilog2() as usize;
    if nodes > SAMPLES && small_world && wanted * spread > largest {
        for position in &mut site.positions {
            *position = position.times(1.0 / (1.0 + position.length() / spread));
        }
        spread = centre(&mut site.positions);
        return largest / spread;
    }
    wanted.min(largest / spread).max(1.1)
}

impl Stage for Scaling {
    fn advance(&mut self, site: &mut Site, budget: &mut Budget) -> Next {
        let nodes = site.positions.len();
        budget.spend(100 + 3 * nodes as u64);
        if self.distances.len() < nodes.min(SAMPLES) {
            let sample = match self.distances.len() {
                taken if nodes <= SAMPLES => taken,
                taken => (noise(taken, 0) * nodes as f32) as usize % nodes,
            };
            let near = nearest(&site.positions, site.positions[sample]);
            let rank = if self.unit == Unit::Crowd { 5 } else { 0 };
            self.distances.push(near[rank]);
            return Next::Again;
        }
        let scale = match self.unit {
            Unit::Tightest => 1.0 / self.quantile(4),
            Unit::Typical => 0.9 / self.quantile(50),
            Unit::Crowd => uncrowd(site, 1.6 / self.quantile(30)),
        };
        for position in &mut site.positions {
            *position = position.times(scale);
        }
        Next::Then(Box::new(Parting {
            may_turn: self.may_turn,
            ..Parting::default()
        }))
    }
}

/// Pushes apart the nodes that are too near, which it finds in a hashed grid of unit cells.
#[derive(Default)]
struct Parting {
    may_turn: bool,
    round: usize,
    node: usize,
    crowded: bool,
    corner: Point,
    width: usize,
    /// Each cell's first node, and each node's next in its cell.
    first: Vec<usize>,
    next: Vec<usize>,
}

impl Parting {
    fn cell(&self, point: Point) -> usize {
        let [x, y] = point.minus(self.corner);
        let cell = (y as u32).wrapping_mul(self.width as u32);
        cell.wrapping_add(x as u32) as usize % self.first.len()
    }

    fn index(&mut self, positions: &[Point]) {
        let [low, high] = bounds(positions);
        self.corner = low.minus([2.0; 2]);
        self.width = (high[0] - low[0] + 5.0) as usize;
        self.first.clear();
        self.first.resize(4 * positions.len() + 1, NONE);
        self.next.clear();
        for (node, &position) in positions.iter().enumerate() {
            let cell = self.cell(position);
            self.next
                .push(std::mem::replace(&mut self.first[cell], node));
        }
    }

    /// Spreads each heap of nodes like a sunflower's seeds, which pushing would take long to do.
    fn scatter(&self, positions: &mut [Point]) {
        for &top in self.first.iter().filter(|&&top| top != NONE) {
            let (mut node, mut heaped) = (self.next[top], 0.0f32);
            while node != NONE {
                let distance = positions[node].distance(positions[top]);
                if distance < 0.1 || (heaped > 3.0 && distance < 1.5) {
                    heaped += 1.0;
                    let offset = polar(2.399_963 * heaped, 0.55 * heaped.sqrt());
                    positions[node] = positions[node].plus(offset);
                }
                node = self.next[node];
            }
        }
    }
}

impl Stage for Parting {
    fn advance(&mut self, site: &mut Site, budget: &mut Budget) -> Next {
        let (positions, node) = (&mut site.positions, self.node);
        if node == 0 {
            self.index(positions);
            if self.round == 0 {
                self.scatter(positions);
            }
            budget.spend(30 * positions.len() as u64);
        }
        for around in 0..9 {
            let offset = [(around % 3 - 1) as f32, (around / 3 - 1) as f32];
            let mut other = self.first[self.cell(positions[node].plus(offset))];
            for _ in 0..32 {
                if other == NONE {
                    break;
                }
                let apart = positions[node].minus(positions[other]);
                let overlap = CLEARANCE - apart.length();
                if other != node && overlap > 0.02 {
                    let push = apart.unit().times(0.6 * overlap);
                    positions[node] = positions[node].plus(push);
                    positions[other] = positions[other].minus(push);
                    self.crowded = true;
                }
                other = self.next[other];
                budget.spend(15);
            }
        }
        budget.spend(100);
        self.node = (node + 1) % positions.len();
        if self.node > 0 {
            return Next::Again;
        }
        self.round += 1;
        let rounds = (1_000_000 / positions.len()).clamp(12, 100);
        if std::mem::take(&mut self.crowded) && self.round < rounds {
            return Next::Again;
        }
        for position in positions {
            *position = position.times(AIR);
        }
        let may_turn = self.may_turn;
        Next::Then(Box::new(Framing { may_turn }))
    }
}
