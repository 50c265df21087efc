//! Where the nodes go.

mod framing;
mod layers;
mod natural;
mod ordering;
mod pivots;
mod spacing;
mod stress;
mod tidy;

use std::collections::BinaryHeap;
use std::str::FromStr;

use tokbin::{Budget, Error, Network, Point, Rules};

use framing::Framing;
use layers::{Layers, Spread};
use natural::Natural;
use ordering::Ordering;
use pivots::Pivots;
use tidy::Tidy;

/// The greatest width over height at which a straight path would leave most of its frame empty.
const TALL: f32 = 1.2;

/// A way to place a network's nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// In layers by true distance from the root, with few crossings.
    Layered,
    /// On circles round the root, by true distance.
    Radial,
    /// With distances in the plane as near as can be to those in the graph.
    Force,
    /// Where the file or the generator put them; as `Force` if that is under half of them.
    Natural,
    /// As [`best_for`](Self::best_for) has it, but a strip is folded even where that gains little.
    Folded,
}

impl Layout {
    const ALL: [Self; 5] = [
        Self::Layered,
        Self::Radial,
        Self::Force,
        Self::Natural,
        Self::Folded,
    ];

    /// Its name in commands and links.
    pub fn name(self) -> &'static str {
        ["layered", "radial", "force", "natural", "folded"][self as usize]
    }

    /// The layout that suits a network in a frame whose width over its height is `aspect`.
    pub fn best_in(network: &Network, aspect: f32) -> Self {
        let is_path = match network.generator() {
            Some(made) => made.family() == "path",
            None => {
                network.eccentricity() + 1 == network.node_count() && !natural::is_placed(network)
            }
        };
        match is_path && aspect <= TALL {
            true => Self::Folded,
            false => Self::best_for(network),
        }
    }

    /// This layout, unless it hangs from the root and the rules have none, or are for a ring.
    #[must_use]
    pub fn under(self, rules: &Rules) -> Self {
        match self {
            Self::Layered | Self::Radial if !rules.has_root() || rules.needs().ring => Self::Force,
            other => other,
        }
    }

    /// The layout that suits a network.
    pub fn best_for(network: &Network) -> Self {
        // In layers a hypercube is the lattice of subsets, which reads better than any projection.
        let family = network.generator().map(|made| made.family());
        if family == Some("hypercube") && network.node_count() <= 64 {
            return Self::Layered;
        }
        if natural::is_placed(network) {
            return Self::Natural;
        }
        let (nodes, widest) = (network.node_count(), Layers::new(network).widest());
        let sparse = network.graph().edge_count() <= 2 * nodes;
        match is_tree(network) {
            true if widest > 24 && widest > 4 * network.eccentricity() => Self::Radial,
            true => Self::Layered,
            false if nodes <= 60 && widest <= 12 && sparse => Self::Layered,
            false => Self::Force,
        }
    }
}

impl FromStr for Layout {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL.into_iter().find(|layout| layout.name() == name);
        found.ok_or_else(|| {
            Error::new(format!(
                "unknown layout {}; choose one of layered, radial, force, natural, folded",
                Error::quote(name)
            ))
        })
    }
}

/// What every stage of a layout works on.
struct Site {
    network: Network,
    aspect: f32,
    folds_readily: bool,
    positions: Vec<Point>,
}

enum Next {
    Again,
    Then(Box<dyn Stage>),
    Done,
}

trait Stage: Send {
    /// Does a small piece of work, which never depends on the budget, and pays for it.
    fn advance(&mut self, site: &mut Site, budget: &mut Budget) -> Next;
}

/// A layout being worked out, in slices. The result does not depend on the slicing.
///
/// ```
/// use tokbin::{Budget, Network};
/// use tokbin_draw::{Layout, Placement};
///
/// let mut placement = Placement::new(&Network::parse("tree:7")?, Layout::Layered, 1.0);
/// while !placement.work(&mut Budget::new(5_000_000)) {}
/// let [root, left, right] = [0, 1, 2].map(|node| placement.positions()[node]);
/// assert_eq!(root[0], (left[0] + right[0]) / 2.0);
/// # Ok::<(), tokbin::Error>(())
/// ```
pub struct Placement {
    site: Site,
    stage: Option<Box<dyn Stage>>,
}

impl Placement {
    /// Starts a layout for a frame whose width over its height is `aspect`.
    pub fn new(network: &Network, layout: Layout, aspect: f32) -> Self {
        let aspect = if aspect > 0.0 { aspect } else { 1.0 };
        let mut site = Site {
            network: network.clone(),
            aspect: aspect.clamp(0.1, 10.0),
            folds_readily: layout == Layout::Folded,
            positions: vec![[0.0; 2]; network.node_count()],
        };
        let layout = match layout {
            Layout::Folded => Layout::best_for(network),
            other => other,
        };
        let layers = Layers::new(network);
        let spread = match layout {
            Layout::Radial => Spread::Circles,
            _ => Spread::Lines,
        };
        layers.place(spread, &mut site);
        let stage: Box<dyn Stage> = match layout {
            Layout::Natural if natural::is_placed(network) => Box::new(Natural::new(&mut site)),
            Layout::Natural | Layout::Force => Box::new(Pivots::new(network)),
            _ if is_tree(network) => Box::new(Tidy::new(layers, spread)),
            _ => Box::new(Ordering::new(layers, spread, network)),
        };
        let stage = Some(stage);
        Self { site, stage }
    }

    /// Works until it is finished or the budget is spent, and says whether it is finished.
    ///
    /// It overruns the budget by at most about one pass over the graph.
    pub fn work(&mut self, budget: &mut Budget) -> bool {
        while let Some(stage) = self.stage.as_mut().filter(|_| !budget.is_spent()) {
            match stage.advance(&mut self.site, budget) {
                Next::Again => {}
                Next::Then(stage) => self.stage = Some(stage),
                Next::Done => self.stage = None,
            }
        }
        self.stage.is_none()
    }

    /// Each node's position so far. In the end, near neighbours are about 1 apart.
    pub fn positions(&self) -> &[Point] {
        &self.site.positions
    }
}

fn is_tree(network: &Network) -> bool {
    network.graph().edge_count() < network.node_count()
}

/// Sorts `items` by `key`, keeping the order of ties. It is the one sort that the layouts link.
fn sort_by(items: &mut [usize], key: &dyn Fn(usize) -> f32) {
    let pack = |(place, &item): (usize, &usize)| {
        let bits = key(item).to_bits();
        let ascending = if bits >> 31 == 1 {
            !bits
        } else {
            bits | 1 << 31
        };
        u64::from(ascending) << 32 | place as u64
    };
    // Heapsort is far less code than a slice's sorts, and the page downloads it.
    let heap: BinaryHeap<u64> = items.iter().enumerate().map(pack).collect();
    let before = items.to_vec();
    for (item, packed) in items.iter_mut().zip(heap.into_sorted_vec()) {
        *item = before[packed as u32 as usize];
    }
}

/// A number in [0, 1) that looks random, and is fixed by its arguments.
fn noise(first: usize, second: usize) -> f32 {
    let mut bits = (first as u32).wrapping_mul(0x9e37_79b1) ^ (second as u32).rotate_left(17);
    for _ in 0..3 {
        bits = (bits ^ bits >> 15)
            .wrapping_mul(0x2c1b_3c6d)
            .wrapping_add(1);
    }
    (bits >> 8) as f32 / (1 << 24) as f32
}
