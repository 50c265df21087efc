use std::collections::HashMap;

use super::{Graph, MAX_EDGES, MAX_NODES, Point};
use crate::Error;

/// What [`GraphBuilder::finish`] dropped to make the graph simple.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cleanup {
    /// Edges from a node to itself.
    pub loops: usize,
    /// Edges given again, in either direction.
    pub repeats: usize,
}

/// Collects named nodes and edges into a [`Graph`].
///
/// ```
/// let mut builder = tokbin::GraphBuilder::new();
/// let (ten, two) = (builder.node("10")?, builder.node("2")?);
/// builder.edge(ten, two)?;
/// builder.edge(two, ten)?;
/// let (graph, cleanup) = builder.finish();
/// assert_eq!(graph.names(), ["2", "10"]);
/// assert_eq!(cleanup.repeats, 1);
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct GraphBuilder {
    handles: HashMap<String, u32>,
    edges: Vec<(u32, u32)>,
    positions: Vec<Option<Point>>,
}

impl GraphBuilder {
    /// A builder with no nodes.
    pub fn new() -> Self {
        Self::default()
    }

    /// The handle of the node with this name, which is added if new. Handles count from 0.
    pub fn node(&mut self, name: &str) -> Result<usize, Error> {
        if let Some(&handle) = self.handles.get(name) {
            return Ok(handle as usize);
        }
        let handle = self.handles.len();
        if handle == MAX_NODES {
            return Err(Error::new(format!(
                "the graph has more than {MAX_NODES} nodes, which is the limit; use a part of it"
            )));
        }
        self.handles.insert(name.to_owned(), handle as u32);
        Ok(handle)
    }

    /// Joins two nodes, given by their handles.
    pub fn edge(&mut self, a: usize, b: usize) -> Result<(), Error> {
        if a.max(b) >= self.handles.len() {
            return Err(Error::new("an edge ends at a node that was never added"));
        }
        if self.edges.len() == MAX_EDGES {
            return Err(Error::new(format!(
                "the graph has more than {MAX_EDGES} edges, which is the limit; use a part of it"
            )));
        }
        self.edges.push((a as u32, b as u32));
        Ok(())
    }

    /// Gives a node a position. An unknown handle, or a position that is not finite, is ignored.
    pub fn place(&mut self, handle: usize, position: Point) {
        if handle < self.handles.len() && position.iter().all(|value| value.is_finite()) {
            self.positions.resize(self.handles.len(), None);
            self.positions[handle] = Some(position);
        }
    }

    /// The graph. Node order is numeric where all names are integers, and otherwise the order in
    /// which the nodes were added.
    pub fn finish(self) -> (Graph, Cleanup) {
        let mut names = vec![String::new(); self.handles.len()];
        for (name, handle) in self.handles {
            names[handle as usize] = name;
        }
        Graph::of_distinct_names(names, self.edges, self.positions)
    }
}

impl Graph {
    /// What [`GraphBuilder::finish`] gives, for a reader that has told the names apart and kept to
    /// the limits itself. Edges and positions go by places in `names`, and positions are finite.
    #[doc(hidden)]
    pub fn of_distinct_names(
        mut names: Vec<String>,
        mut edges: Vec<(u32, u32)>,
        positions: Vec<Option<Point>>,
    ) -> (Self, Cleanup) {
        let mut order: Vec<usize> = (0..names.len()).collect();
        let numbers: Option<Vec<i128>> = names.iter().map(|name| name.parse().ok()).collect();
        if let Some(numbers) = numbers {
            let numbered = crate::sort::sorted(numbers.into_iter().zip(order));
            order = numbered.into_iter().map(|(_, handle)| handle).collect();
        }
        let mut node_of = vec![0; order.len()];
        for (node, &handle) in order.iter().enumerate() {
            node_of[handle] = node as u32;
        }
        for (a, b) in &mut edges {
            (*a, *b) = (node_of[*a as usize], node_of[*b as usize]);
        }

        let given = edges.len();
        let loops = edges.iter().filter(|(a, b)| a == b).count();
        let graph = Self::assemble(
            order
                .iter()
                .map(|&handle| std::mem::take(&mut names[handle]))
                .collect(),
            edges,
            order
                .iter()
                .map(|&handle| positions.get(handle).copied().flatten())
                .collect(),
        );
        let repeats = given - loops - graph.edge_count();
        (graph, Cleanup { loops, repeats })
    }
}
