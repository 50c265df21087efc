//! A connected graph with a root and port numbers: what the algorithm runs on.

mod assumptions;
mod configuration;
mod kin;
mod legitimacy;

use std::sync::{Arc, OnceLock};

pub use configuration::{Configuration, Marks};
pub use kin::Kin;
pub(crate) use legitimacy::Legitimacy;

use crate::graph::{Quads, UNREACHED};
use crate::random::{Purpose, Random};
use crate::{Error, Generator, Graph, GraphBuilder, Look, Role};

/// The node and edge visits that finding the centre may take: some seconds.
const CENTRE_VISITS: u64 = 2_000_000_000;

/// What follows from a graph and its root.
#[derive(Debug)]
struct Rooting {
    root: usize,
    depths: Vec<u32>,
    nearest_first: Vec<u32>,
    /// Without and with the root's children in one class.
    legitimacy: [OnceLock<Legitimacy>; 2],
    quads: OnceLock<Quads>,
    successors: OnceLock<Vec<u32>>,
}

/// A simple connected graph of two nodes or more, with a root and port numbers.
///
/// Cloning it is cheap.
///
/// ```
/// let network = tokbin::Network::parse("0-1,1-2,2-0,2-3")?;
/// assert_eq!(network.eccentricity(), 2);
/// assert_eq!(network.dag_parents(3).collect::<Vec<_>>(), [2]);
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Network {
    graph: Arc<Graph>,
    rooting: Arc<Rooting>,
    ports: Option<u64>,
    generator: Option<Generator>,
}

impl Network {
    /// The root's component of `graph`.
    ///
    /// `root` is a node's name, or `center` for the first node of least eccentricity in the
    /// largest component. By default it is the first node of the largest component.
    pub fn new(graph: Graph, root: Option<&str>) -> Result<Self, Error> {
        let root = choose_root(&graph, root)?;
        let (depths, reached) = graph.distances_from(root);
        if reached.len() < 2 {
            let name = Error::quote(&graph.names()[root]);
            return Err(Error::new(format!(
                "the root {name} has no neighbour, and a network needs two nodes or more; \
                 add an edge, or choose another root"
            )));
        }
        if reached.len() == graph.node_count() {
            return Ok(Self::rooted(Arc::new(graph), root));
        }
        // Built anew, so that node order is what the kept names alone would give.
        let kept = graph.induced(|node| depths[node] != UNREACHED);
        let mut builder = GraphBuilder::new();
        for (node, name) in kept.names().iter().enumerate() {
            builder.node(name)?;
            kept.position(node)
                .into_iter()
                .for_each(|at| builder.place(node, at));
        }
        kept.edges().try_for_each(|(a, b)| builder.edge(a, b))?;
        Self::new(builder.finish().0, Some(&graph.names()[root]))
    }

    /// The network of a generator, as `grid:4x5`, or of edges in line, as `0-1,1-2`.
    pub fn parse(text: &str) -> Result<Self, Error> {
        if Generator::is_meant_by(text) {
            Generator::parse(text, 0)?.network(None)
        } else {
            Self::new(Graph::from_inline(text)?.0, None)
        }
    }

    /// `graph` must be connected.
    pub(crate) fn rooted(graph: Arc<Graph>, root: usize) -> Self {
        let (depths, nearest_first) = graph.distances_from(root);
        let (legitimacy, quads, successors) = Default::default();
        let rooting = Arc::new(Rooting {
            root,
            depths,
            nearest_first,
            legitimacy,
            quads,
            successors,
        });
        Self {
            graph,
            rooting,
            ports: None,
            generator: None,
        }
    }

    /// The same network with another root.
    pub fn with_root(&self, root: usize) -> Result<Self, Error> {
        self.check_node(root)?;
        Ok(Self {
            rooting: Self::rooted(Arc::clone(&self.graph), root).rooting,
            ..self.clone()
        })
    }

    /// The same network with its ports shuffled by a seed, or in node order for `None`.
    #[must_use]
    pub fn with_ports(self, seed: Option<u64>) -> Self {
        Self {
            ports: seed,
            ..self
        }
    }

    pub(crate) fn check_node(&self, node: usize) -> Result<(), Error> {
        match self.node_count() {
            count if node < count => Ok(()),
            count => Err(Error::new(format!(
                "there is no node at position {node}; the graph has positions 0 to {}",
                count - 1
            ))),
        }
    }

    /// The graph.
    #[inline]
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The number of nodes.
    #[inline]
    pub fn node_count(&self) -> usize {
        self.graph.node_count()
    }

    /// Nodes plus edges: the cost of looking at all of it once.
    pub fn size(&self) -> usize {
        self.node_count() + self.graph.edge_count()
    }

    /// The generator that made the graph, if one did.
    pub fn generator(&self) -> Option<Generator> {
        self.generator
    }

    /// The root.
    #[inline]
    pub fn root(&self) -> usize {
        self.rooting.root
    }

    /// Which program a node runs.
    #[inline]
    pub fn role(&self, node: usize) -> Role {
        if node == self.root() {
            Role::Root
        } else {
            Role::Member
        }
    }

    /// A node's true distance from the root.
    #[inline]
    pub fn depth(&self, node: usize) -> usize {
        self.rooting.depths[node] as usize
    }

    /// Whether a look has this node's true distance mod 3 for its rank, with no error.
    #[inline]
    pub(crate) fn fits_depth(&self, node: usize, look: Look) -> bool {
        !look.error && look.rank == Some((self.depth(node) % 3) as u8)
    }

    /// ε, the greatest distance from the root.
    pub fn eccentricity(&self) -> usize {
        self.nearest_first()
            .next_back()
            .map_or(0, |node| self.depth(node))
    }

    /// Every node, in the order of a breadth-first search from the root.
    pub fn nearest_first(&self) -> impl DoubleEndedIterator<Item = usize> + '_ {
        self.rooting.nearest_first.iter().map(|&node| node as usize)
    }

    /// The nodes at one distance from the root.
    pub(crate) fn level(&self, depth: usize) -> &[u32] {
        let nodes = &self.rooting.nearest_first;
        let before = |depth| nodes.partition_point(|&node| self.depth(node as usize) < depth);
        &nodes[before(depth)..before(depth + 1)]
    }

    /// A node's parents in the BFS DAG: its neighbours that are truly nearer to the root.
    pub fn dag_parents(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        self.graph
            .neighbours(node)
            .filter(move |&other| self.depth(other) < self.depth(node))
    }

    /// The seed that shuffles the ports, if one does.
    pub fn port_seed(&self) -> Option<u64> {
        self.ports
    }

    /// A node's neighbours, by port number from 0.
    pub fn ports(&self, node: usize) -> Vec<usize> {
        self.by_port(node, self.graph.neighbours(node))
    }

    fn by_port(&self, node: usize, neighbours: impl Iterator<Item = usize>) -> Vec<usize> {
        let ports = crate::sort::sorted(neighbours.map(|other| self.port_key(node, other)));
        ports.into_iter().map(|(_, other)| other).collect()
    }

    /// Orders a node's ports. It hashes names, so that an edit leaves the other ports in order.
    fn port_key(&self, node: usize, other: usize) -> (u64, usize) {
        let names = self.graph.names();
        let shuffle = |seed| {
            Random::new(seed, Purpose::Ports)
                .absorb(&names[node])
                .absorb(&names[other])
                .next()
        };
        (self.ports.map_or(0, shuffle), other)
    }

    pub(crate) fn quads(&self) -> &Quads {
        self.rooting.quads.get_or_init(|| Quads::new(&self.graph))
    }
}

impl Generator {
    /// Builds the network. `root` is as for [`Network::new`]; by default it is node 0.
    pub fn network(&self, root: Option<&str>) -> Result<Network, Error> {
        // Every family is connected, so the largest component need not be looked for.
        let network = match root {
            None => Network::rooted(Arc::new(self.graph()), 0),
            Some(_) => Network::new(self.graph(), root)?,
        };
        let generator = Some(*self);
        Ok(Network {
            generator,
            ..network
        })
    }
}

impl PartialEq for Network {
    fn eq(&self, other: &Self) -> bool {
        (self.root(), self.ports) == (other.root(), other.ports)
            && (Arc::ptr_eq(&self.graph, &other.graph) || self.graph == other.graph)
    }
}

fn choose_root(graph: &Graph, wanted: Option<&str>) -> Result<usize, Error> {
    if let Some(node) = wanted.and_then(|name| graph.find(name)) {
        return Ok(node);
    }
    let largest = graph
        .components()
        .into_iter()
        .rev()
        .max_by_key(|&(_, size)| size);
    let Some((first, _)) = largest else {
        return Err(Error::new(
            "the graph is empty; give at least one edge, as in 0-1",
        ));
    };
    match wanted {
        None => Ok(first),
        Some("center") => graph.centre(first, CENTRE_VISITS).ok_or_else(|| {
            Error::new("the graph is too large and even to find its centre; name the root")
        }),
        Some(name) => Err(Error::new(format!(
            "no node is named {}; the root is a node's name, such as {}, or center",
            Error::quote(name),
            Error::quote(&graph.names()[first])
        ))),
    }
}
