//! One reading of a file: the graph as it gives it, before its nodes get their names.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use tokbin::{Error, MAX_EDGES, MAX_NODES};

use super::details::Details;
use super::survey::{Choice, Table};
use super::text::counted;
use super::{Format, unicode};

/// Nodes by id, their details, edges, and a tally of what the model has no use for.
#[derive(Debug)]
pub(super) struct Draft {
    /// By id, in Unicode's composed form.
    handles: HashMap<Rc<str>, u32>,
    ids: Vec<Rc<str>>,
    /// How many nodes go by number, and the first number. They take no memory.
    numbers: (usize, u64),
    pub(super) details: BTreeMap<usize, Details>,
    pub(super) edges: Vec<(u32, u32)>,
    pub(super) format: Format,
    /// What the text is, to follow “read as”.
    pub(super) reading: &'static str,
    /// Which of the file's graphs to read, from 1.
    pub(super) wanted: usize,
    /// How many graphs the file holds.
    pub(super) graphs: usize,
    pub(super) directed: usize,
    pub(super) weighted: usize,
    /// How many times an id came again in another normal form.
    pub(super) respelt: usize,
    pub(super) notices: Vec<String>,
    pub(super) choices: Vec<Choice>,
    pub(super) table: Option<Table>,
}

impl Draft {
    pub(super) fn new(format: Format) -> Self {
        Self {
            handles: HashMap::new(),
            ids: Vec::new(),
            numbers: (0, 0),
            details: BTreeMap::new(),
            edges: Vec::new(),
            format,
            reading: format.phrase(),
            wanted: 1,
            graphs: 1,
            directed: 0,
            weighted: 0,
            respelt: 0,
            notices: Vec::new(),
            choices: Vec::new(),
            table: None,
        }
    }

    pub(super) fn is(&mut self, format: Format) {
        (self.format, self.reading) = (format, format.phrase());
    }

    /// Takes another reading of the same text in place of this one.
    pub(super) fn adopt(&mut self, other: Self) {
        *self = Self {
            wanted: self.wanted,
            graphs: self.graphs,
            ..other
        };
    }

    pub(super) fn node_count(&self) -> usize {
        self.numbers.0 + self.ids.len()
    }

    pub(super) fn edge_count(&self) -> usize {
        self.edges.len()
    }

    pub(super) fn is_numbered(&self) -> bool {
        self.numbers.0 > 0
    }

    pub(super) fn id(&self, node: usize) -> Cow<'_, str> {
        let (count, first) = self.numbers;
        match node.checked_sub(count) {
            Some(index) => (*self.ids[index]).into(),
            None => (first + node as u64).to_string().into(),
        }
    }

    /// The ids that were written out, in the order of their nodes.
    pub(super) fn ids(&self) -> impl Iterator<Item = &str> + Clone {
        self.ids.iter().map(|id| &**id)
    }

    pub(super) fn find(&self, id: &str) -> Option<usize> {
        let composed = || self.handles.get(unicode::composed(id)?.as_str());
        let node = self.handles.get(id).or_else(composed);
        node.map(|&node| node as usize)
    }

    /// The node with this id, which is added if new.
    pub(super) fn node(&mut self, id: &str) -> Result<usize, Error> {
        let composed = unicode::composed(id);
        let key = composed.as_deref().unwrap_or(id);
        if let Some(&node) = self.handles.get(key) {
            let known = &mut self.ids[node as usize - self.numbers.0];
            if !id.is_ascii() && **known != *id {
                *known = key.into();
                self.respelt += 1;
            }
            return Ok(node as usize);
        }
        let node = self.node_count();
        check_size(node as u64 + 1, 0)?;
        let id: Rc<str> = id.into();
        let key = composed.map_or_else(|| id.clone(), Rc::from);
        self.handles.insert(key, node as u32);
        self.ids.push(id);
        Ok(node)
    }

    /// Starts with nodes whose ids are `first`, `first + 1` and so on. [`Self::find`] does not
    /// know them.
    pub(super) fn numbered(&mut self, count: u64, first: u64) -> Result<(), Error> {
        check_size(count, 0)?;
        self.numbers = (count as usize, first);
        Ok(())
    }

    /// Frees the table that [`Self::find`] and [`Self::node`] need.
    pub(super) fn close(&mut self) {
        self.handles = HashMap::new();
    }

    pub(super) fn details(&mut self, node: usize) -> &mut Details {
        self.details.entry(node).or_default()
    }

    pub(super) fn edge(&mut self, a: usize, b: usize) -> Result<(), Error> {
        check_size(0, self.edges.len() as u64 + 1)?;
        self.edges.push((a as u32, b as u32));
        Ok(())
    }

    /// Adds an edge, and its ends if they are new.
    pub(super) fn join(&mut self, a: &str, b: &str) -> Result<(), Error> {
        let (a, b) = (self.node(a)?, self.node(b)?);
        self.edge(a, b)
    }

    /// Adds a notice such as "Dropped 2 loops.", unless the count is 0.
    pub(super) fn tell(&mut self, before: &str, count: usize, noun: &str, after: &str) {
        if count > 0 {
            let things = counted(count, noun);
            self.notices.push(format!("{before} {things}{after}."));
        }
    }

    /// Notes another way to read the text, which a notice or an error has to name too.
    pub(super) fn offer(&mut self, label: &str, option: &'static str, value: impl ToString) {
        self.choices.push(Choice::new(label, option, value));
    }

    /// Whether the edges join all the nodes that have one.
    pub(super) fn is_connected(&self) -> bool {
        let mut parents: Vec<u32> = (0..self.node_count() as u32).collect();
        fn top(parents: &mut [u32], mut node: u32) -> u32 {
            while parents[node as usize] != node {
                parents[node as usize] = parents[parents[node as usize] as usize];
                node = parents[node as usize];
            }
            node
        }
        for &(a, b) in &self.edges {
            let (a, b) = (top(&mut parents, a), top(&mut parents, b));
            parents[a as usize] = b;
        }
        let mut tops = self.edges.iter().map(|&(a, _)| top(&mut parents, a));
        let first = tops.next();
        tops.all(|other| Some(other) == first)
    }
}

/// Refuses a size past the limits, so that nothing is allocated for it.
pub(super) fn check_size(nodes: u64, edges: u64) -> Result<(), Error> {
    let (limit, things) = if nodes > MAX_NODES as u64 {
        (MAX_NODES, "nodes")
    } else if edges > MAX_EDGES as u64 {
        (MAX_EDGES, "edges")
    } else {
        return Ok(());
    };
    Err(Error::new(format!(
        "the file asks for more than {limit} {things}, which is the limit; use a part of the graph"
    )))
}
