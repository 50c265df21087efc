//! One reading of a file: the graph as it gives it, before its nodes get their names.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use tokbin::{Error, MAX_EDGES, MAX_NODES};

use super::column_names::{Named, Naming};
use super::details::Details;
use super::ids::Ids;
use super::survey::{Choice, Refusal, Table};
use super::text::counted;
use super::{Format, unicode};

pub(super) type Reading = Result<Draft, Refusal>;

/// Nodes by id, their details, edges, and a tally of what the model has no use for.
#[derive(Debug, Default)]
pub(super) struct Draft {
    /// In Unicode's composed form.
    ids: Ids,
    /// The ids that the file has in one other form throughout.
    spellings: BTreeMap<usize, String>,
    /// How many nodes go by number, and the first number. They take no memory.
    numbers: (usize, u64),
    pub details: BTreeMap<usize, Details>,
    pub edges: Vec<(u32, u32)>,
    pub format: Format,
    /// What the text is, to follow “read as”.
    pub reading: &'static str,
    /// Whether the text could have been meant otherwise, so that a notice has to say what was read.
    pub is_guess: bool,
    /// Where the ends were found, to follow “with the ends in”.
    pub place: Option<String>,
    /// Whether they could be taken from other columns.
    pub has_columns: bool,
    /// Which of the file's graphs to read, from 1.
    pub wanted: usize,
    /// How many graphs the file holds.
    pub graphs: usize,
    pub directed: usize,
    pub weighted: usize,
    /// How many ends were written as `NA`, `None` or the like.
    pub missing: usize,
    /// How many times an id came again in another normal form.
    pub respelt: usize,
    pub notices: Vec<String>,
    pub choices: Vec<Choice>,
    pub table: Option<Table>,
}

impl Draft {
    pub fn new(format: Format) -> Self {
        Self {
            format,
            reading: format.phrase(),
            wanted: 1,
            graphs: 1,
            ..Self::default()
        }
    }

    pub fn guessed(mut self) -> Self {
        self.is_guess = true;
        self
    }

    /// Notes that the ends were taken from the fields of records with these names.
    pub fn found_ends(&mut self, named: Named, names: &[impl AsRef<str>]) {
        let [a, b] = named.ends.map(|at| Error::quote(names[at].as_ref()));
        self.place = Some(format!("the fields {a} and {b}"));
        self.is_guess = named.naming != Naming::Plain;
    }

    pub fn node_count(&self) -> usize {
        self.numbers.0 + self.ids.len()
    }

    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    pub fn is_numbered(&self) -> bool {
        self.numbers.0 > 0
    }

    pub fn id(&self, node: usize) -> Cow<'_, str> {
        let (count, first) = self.numbers;
        match node.checked_sub(count) {
            Some(index) => self.spelt(index).into(),
            None => (first + node as u64).to_string().into(),
        }
    }

    fn spelt(&self, index: usize) -> &str {
        self.spellings
            .get(&index)
            .map_or(self.ids.get(index), |it| it)
    }

    /// The ids that were written out, in the order of their nodes.
    pub fn ids(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.ids.len()).map(|index| self.spelt(index))
    }

    pub fn find(&self, id: &str) -> Option<usize> {
        let composed = || self.ids.find(&unicode::composed(id)?);
        Some(self.numbers.0 + self.ids.find(id).or_else(composed)?)
    }

    /// The node with this id, which is added if new.
    pub fn node(&mut self, id: &str) -> Result<usize, Error> {
        let composed = unicode::composed(id);
        let (key, new) = (composed.as_deref().unwrap_or(id), self.ids.len());
        let index = self.ids.find(key).unwrap_or(new);
        if index == new {
            check_size(self.node_count() as u64 + 1, 0)?;
            self.ids.push(key);
            self.spellings
                .extend(composed.map(|_| (new, id.to_owned())));
        } else if !id.is_ascii() && self.spelt(index) != id {
            self.spellings.remove(&index);
            self.respelt += 1;
        }
        Ok(self.numbers.0 + index)
    }

    /// Starts with nodes whose ids are `first`, `first + 1` and so on. [`Self::find`] does not
    /// know them.
    pub fn numbered(&mut self, count: u64, first: u64) -> Result<(), Error> {
        check_size(count, 0)?;
        self.numbers = (count as usize, first);
        Ok(())
    }

    pub fn details(&mut self, node: usize) -> &mut Details {
        self.details.entry(node).or_default()
    }

    pub fn edge(&mut self, a: usize, b: usize) -> Result<(), Error> {
        check_size(0, self.edges.len() as u64 + 1)?;
        self.edges.push((a as u32, b as u32));
        Ok(())
    }

    /// Adds an edge, and its ends if they are new.
    pub fn join(&mut self, a: &str, b: &str) -> Result<(), Error> {
        let (a, b) = (self.node(a)?, self.node(b)?);
        self.edge(a, b)
    }

    /// Adds a notice such as "Dropped 2 loops.", unless the count is 0.
    pub fn tell(&mut self, before: &str, count: usize, noun: &str, after: &str) {
        if count > 0 {
            let things = counted(count, noun);
            self.notices.push(format!("{before} {things}{after}."));
        }
    }

    /// Adds a notice that `subject` could also be something else, and offers that.
    pub fn mention(&mut self, subject: &str, other: Choice) {
        let (label, how) = (&other.label, other.how());
        self.notices
            .push(format!("{subject} could also be {label}: for that, {how}."));
        self.choices.push(other);
    }

    /// Whether the two have the same edges by the ids of their ends, loops and repeats aside.
    pub fn has_the_edges_of(&self, other: &Self) -> bool {
        let mut ids = Self::default();
        let [ours, theirs] = [self, other].map(|draft| {
            let mut node = |end: u32| ids.node(&draft.id(end as usize)).ok();
            let proper = draft.edges.iter().filter(|(a, b)| a != b);
            let ends = proper.map(|&(a, b)| (node(a), node(b)));
            ends.map(|(a, b)| (a.min(b), a.max(b)))
                .collect::<BTreeSet<_>>()
        });
        ours == theirs
    }

    /// Whether the edges join all the nodes that have one.
    pub fn is_connected(&self) -> bool {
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
