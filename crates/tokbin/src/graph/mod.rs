//! Simple undirected graphs with named nodes.

mod builder;
mod inline;
mod quads;
mod search;

pub use builder::{Cleanup, GraphBuilder};
pub(crate) use quads::Quads;
pub(crate) use search::UNREACHED;

/// The most nodes a graph may have.
pub const MAX_NODES: usize = 5_000_000;
/// The most edges a graph may be given, repeats included.
pub const MAX_EDGES: usize = 20_000_000;

/// A place in the plane as `[x, y]`, in any unit. `y` grows downwards.
pub type Point = [f32; 2];

/// A simple undirected graph. It need not be connected.
///
/// A node is its position in node order, from 0. Each has a name that no other has.
#[derive(Clone, Debug, PartialEq)]
pub struct Graph {
    names: Vec<String>,
    /// Node `v`'s neighbours are `targets[offsets[v]..offsets[v + 1]]`, ascending.
    offsets: Vec<u32>,
    targets: Vec<u32>,
    /// Empty where no node has a position.
    positions: Vec<Option<Point>>,
}

impl Graph {
    /// Builds the adjacency lists. Loops and repeated edges are dropped.
    pub(crate) fn assemble(
        names: Vec<String>,
        mut edges: Vec<(u32, u32)>,
        mut positions: Vec<Option<Point>>,
    ) -> Self {
        edges.retain(|(a, b)| a != b);
        for edge in &mut edges {
            *edge = (edge.0.min(edge.1), edge.0.max(edge.1));
        }
        edges.sort_unstable();
        edges.dedup();

        let mut offsets = vec![0u32; names.len() + 1];
        for &(a, b) in &edges {
            offsets[a as usize + 1] += 1;
            offsets[b as usize + 1] += 1;
        }
        for node in 0..names.len() {
            offsets[node + 1] += offsets[node];
        }
        let mut free = offsets.clone();
        let mut targets = vec![0; 2 * edges.len()];
        for (from, to) in edges.iter().flat_map(|&(a, b)| [(a, b), (b, a)]) {
            targets[free[from as usize] as usize] = to;
            free[from as usize] += 1;
        }
        if positions.iter().all(Option::is_none) {
            positions = Vec::new();
        } else {
            positions.resize(names.len(), None);
        }
        Self {
            names,
            offsets,
            targets,
            positions,
        }
    }

    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.names.len()
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.targets.len() / 2
    }

    /// Every node's name, in node order.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The node with this name.
    pub fn find(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|other| other == name)
    }

    /// Where the file or the generator placed a node, if it did.
    pub fn position(&self, node: usize) -> Option<Point> {
        self.positions.get(node).copied().flatten()
    }

    /// A node's neighbours, in node order.
    #[inline]
    pub fn neighbours(&self, node: usize) -> impl ExactSizeIterator<Item = usize> + Clone + '_ {
        self.adjacent(node).iter().map(|&other| other as usize)
    }

    #[inline]
    pub(crate) fn adjacent(&self, node: usize) -> &[u32] {
        &self.targets[self.offsets[node] as usize..self.offsets[node + 1] as usize]
    }

    /// Whether an edge joins the two nodes.
    pub fn has_edge(&self, a: usize, b: usize) -> bool {
        a.max(b) < self.node_count() && self.adjacent(a).binary_search(&(b as u32)).is_ok()
    }

    /// Each edge once, lower node first, in ascending order.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        (0..self.node_count()).flat_map(|a| {
            self.neighbours(a)
                .filter(move |&b| a < b)
                .map(move |b| (a, b))
        })
    }

    /// The graph on the nodes that `keep` accepts, in their old order.
    pub(crate) fn induced(&self, keep: impl Fn(usize) -> bool) -> Self {
        let kept: Vec<usize> = (0..self.node_count()).filter(|&node| keep(node)).collect();
        let mut renumbered = vec![None; self.node_count()];
        for (new, &old) in kept.iter().enumerate() {
            renumbered[old] = Some(new as u32);
        }
        Self::assemble(
            kept.iter().map(|&node| self.names[node].clone()).collect(),
            self.edges()
                .filter_map(|(a, b)| renumbered[a].zip(renumbered[b]))
                .collect(),
            kept.iter().map(|&node| self.position(node)).collect(),
        )
    }
}
