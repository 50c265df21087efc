//! Every connected graph of a few nodes with every root, once for each shape.

use std::cmp::Reverse;
use std::sync::Arc;

use crate::{Error, Graph, Network, Rules};

/// The most nodes for which all graphs are listed. One more has over two million.
const MOST_NODES: usize = 8;
/// How many there are of each size.
pub(super) const COUNTS: [usize; MOST_NODES + 1] = [0, 1, 1, 3, 11, 58, 407, 4_306, 72_489];

/// Each node's neighbours, as bits. Node 0 is the root.
type Adjacency = [u8; MOST_NODES];

/// Every rooted connected graph of 2 nodes up to a limit, with none isomorphic to another.
///
/// Those with fewer nodes come first, and then those with fewer edges. Node 0 is the root, and the
/// others follow in a breadth-first order.
///
/// ```
/// let graphs = tokbin::check::RootedGraphs::up_to(5)?;
/// assert_eq!(graphs.count(), 1 + 3 + 11 + 58);
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RootedGraphs {
    most: usize,
    nodes: usize,
    /// The codes of all graphs of that many nodes, and how many have been given.
    codes: Vec<u32>,
    given: usize,
}

impl RootedGraphs {
    /// The graphs of at most `nodes` nodes, which is 2 to 8.
    pub fn up_to(nodes: usize) -> Result<Self, Error> {
        if !(2..=MOST_NODES).contains(&nodes) {
            return Err(Error::new(format!(
                "cannot list every graph of up to {nodes} nodes; choose 2 to {MOST_NODES}"
            )));
        }
        Ok(Self {
            most: nodes,
            nodes: 1,
            codes: vec![0],
            given: 1,
        })
    }

    /// A node farthest from the root can be removed, so each graph is a smaller one and a node.
    fn grow(&mut self) {
        let newcomer = self.nodes;
        let mut codes = Vec::new();
        for &code in &self.codes {
            for neighbours in 1..1u8 << newcomer {
                let joined = (0..newcomer).filter(|node| neighbours >> node & 1 == 1);
                let joined = joined.map(|node| (node, newcomer));
                let adjacency = adjacency(edges(code, newcomer).chain(joined));
                codes.push(greatest_code(&adjacency[..=newcomer], &mut vec![0]));
            }
        }
        codes.sort_unstable_by_key(|&code| (code.count_ones(), Reverse(code)));
        codes.dedup();
        debug_assert_eq!(codes.len(), COUNTS[newcomer + 1]);
        (self.nodes, self.codes, self.given) = (newcomer + 1, codes, 0);
    }

    /// The next size, and the codes of its graphs that these rules are for.
    ///
    /// Under rules without a root, graphs that differ only in theirs come once.
    pub(super) fn next_size(&mut self, rules: &Rules) -> Option<(usize, Vec<u32>)> {
        (self.nodes < self.most).then(|| self.grow())?;
        let (nodes, needs) = (self.nodes, rules.needs());
        let has_first_root = |code: u32| {
            let (adjacency, order) = (adjacency(edges(code, nodes)), &mut Vec::new());
            greatest_code(&adjacency[..nodes], order) == code
        };
        let is_assumed = |code: u32| {
            let network = network(code, nodes, 0);
            rules.admits(&network).is_ok() && rules.unmet(&network).is_none()
        };
        let assumes_nothing = !needs.ring && needs.assumptions.is_empty();
        let suits = |&code: &u32| {
            (needs.root || has_first_root(code)) && (assumes_nothing || is_assumed(code))
        };
        Some((nodes, self.codes.iter().copied().filter(suits).collect()))
    }
}

impl Iterator for RootedGraphs {
    type Item = Network;

    fn next(&mut self) -> Option<Network> {
        if self.given == self.codes.len() && self.nodes < self.most {
            self.grow();
        }
        let code = *self.codes.get(self.given)?;
        self.given += 1;
        Some(network(code, self.nodes, 0))
    }
}

/// The graph of a code, as itself or in each order of its nodes that these rules can tell apart.
pub(super) fn numberings(code: u32, nodes: usize, rules: &Rules) -> Vec<Network> {
    let needs = rules.needs();
    // A ring's direction starts from the root, so that matters there too.
    let is_root_told = needs.root || needs.ring;
    let (mut found, mut orders) = (Vec::new(), vec![Vec::new()]);
    while let Some(order) = orders.pop().filter(|_| needs.identifiers) {
        let unused = (0..nodes).filter(|node| !order.contains(node));
        orders.extend(unused.map(|node| [&order[..], &[node]].concat()));
        if order.len() == nodes {
            let renumbered = adjacency(edges(code, nodes).map(|(a, b)| (order[a], order[b])));
            let append =
                |code, (a, b): (usize, usize)| code << 1 | u32::from(renumbered[a] >> b & 1);
            let root = if is_root_told { order[0] } else { 0 };
            found.push((root, Reverse(pairs(nodes).fold(0, append))));
        }
    }
    found.push((0, Reverse(code)));
    found.sort_unstable();
    found.dedup();
    found
        .into_iter()
        .map(|(root, Reverse(code))| network(code, nodes, root))
        .collect()
}

fn network(code: u32, nodes: usize, root: usize) -> Network {
    let names = (0..nodes).map(|node| node.to_string()).collect();
    let edges = edges(code, nodes).map(|(a, b)| (a as u32, b as u32));
    let graph = Graph::assemble(names, edges.collect(), Vec::new());
    Network::rooted(Arc::new(graph), root)
}

fn adjacency(edges: impl Iterator<Item = (usize, usize)>) -> Adjacency {
    let mut adjacency = Adjacency::default();
    for (a, b) in edges {
        adjacency[a] |= 1 << b;
        adjacency[b] |= 1 << a;
    }
    adjacency
}

fn pairs(nodes: usize) -> impl Iterator<Item = (usize, usize)> {
    (1..nodes).flat_map(|b| (0..b).map(move |a| (a, b)))
}

/// A graph's *code* has a bit for each of the pairs 0-1, 0-2, 1-2, 0-3 and so on, from the top.
fn edges(code: u32, nodes: usize) -> impl Iterator<Item = (usize, usize)> {
    let bits = (0..nodes * (nodes - 1) / 2).rev();
    pairs(nodes)
        .zip(bits)
        .filter_map(move |(pair, bit)| (code >> bit & 1 == 1).then_some(pair))
}

/// The greatest that the rest of the code can be, over the orders of nodes that begin with `order`.
fn greatest_code(adjacency: &[u8], order: &mut Vec<usize>) -> u32 {
    let column = |node: usize, order: &[usize]| {
        let bit =
            |column, &earlier: &usize| column << 1 | u32::from(adjacency[node] >> earlier & 1);
        (!order.contains(&node)).then(|| order.iter().fold(0, bit))
    };
    let nodes = 0..adjacency.len();
    let Some(best) = nodes.clone().filter_map(|node| column(node, order)).max() else {
        return 0;
    };
    let mut rest = 0;
    for node in nodes {
        if column(node, order) == Some(best) {
            order.push(node);
            rest = rest.max(greatest_code(adjacency, order));
            order.pop();
        }
    }
    best << (order.len() + 1..adjacency.len()).sum::<usize>() | rest
}
