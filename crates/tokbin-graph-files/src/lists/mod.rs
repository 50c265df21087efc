//! Adjacency lists in their many spellings, and the evidence that a text is one.

pub(super) mod dialects;
pub(super) mod marked;
pub(super) mod metis;
pub(super) mod rows;
pub(super) mod several;
pub(super) mod words;

use tokbin::Error;

use super::Format;
use super::draft::{Draft, check_size};
use super::entries::mirrored;

/// Nodes that head a list, each with its neighbours.
#[derive(Debug)]
pub(super) struct Lists {
    pub draft: Draft,
    /// The head of each list, in order.
    pub heads: Vec<usize>,
    /// From a head to a neighbour, in order.
    pub arcs: Vec<(u32, u32)>,
}

impl Lists {
    pub fn new() -> Self {
        let (draft, heads, arcs) = (Draft::new(Format::AdjacencyList), Vec::new(), Vec::new());
        Self { draft, heads, arcs }
    }

    /// Starts a node's list.
    pub fn head(&mut self, name: &str) -> Result<(), Error> {
        self.heads.push(self.draft.node(name)?);
        Ok(())
    }

    /// Adds a neighbour to the latest list.
    pub fn neighbour(&mut self, name: &str) -> Result<(), Error> {
        let node = self.draft.node(name)?;
        self.arc(node)
    }

    pub fn arc(&mut self, to: usize) -> Result<(), Error> {
        check_size(0, self.arcs.len() as u64 / 2)?;
        let from = self.heads.last().copied().unwrap_or(to);
        self.arcs.push((from as u32, to as u32));
        Ok(())
    }

    /// For each node, whether it heads a list.
    pub fn headed(&self) -> Vec<bool> {
        let mut headed = vec![false; self.draft.node_count()];
        self.heads.iter().for_each(|&head| headed[head] = true);
        headed
    }

    /// Whether no list has its own head, or a neighbour twice.
    pub fn is_simple(&self) -> bool {
        let mut arcs = self.arcs.clone();
        arcs.sort_unstable();
        arcs.iter().all(|(a, b)| a != b) && arcs.is_sorted_by(|a, b| a < b)
    }

    /// An arc that is not listed from its other end too.
    pub fn one_sided(&self) -> Option<(u32, u32)> {
        Some(self.arcs[mirrored(&self.arcs).iter().position(|is| !is)?])
    }

    pub fn is_symmetric(&self) -> bool {
        !self.arcs.is_empty() && self.one_sided().is_none()
    }

    /// Whether some neighbour has a list of its own.
    pub fn lists_a_head(&self) -> bool {
        let headed = self.headed();
        self.arcs.iter().any(|&(_, to)| headed[to as usize])
    }

    /// Whether two lists have a node in common. Settings and records have none.
    pub fn is_linked(&self) -> bool {
        self.heads.len() + self.arcs.len() > self.draft.node_count()
    }

    /// An edge that both of its ends list is one edge.
    pub fn finish(mut self) -> Result<Draft, Error> {
        let (mut twice, mut single) = (0, 0);
        for (&(a, b), has_mirror) in self.arcs.iter().zip(mirrored(&self.arcs)) {
            twice += usize::from(has_mirror && a != b);
            single += usize::from(!has_mirror);
            if a <= b || !has_mirror {
                self.draft.edge(a as usize, b as usize)?;
            }
        }
        self.draft.directed = if twice > 0 { single } else { 0 };
        self.draft.weighted = self.draft.weighted.min(self.draft.edge_count());
        Ok(self.draft)
    }
}
