//! The graph as a file gives it, before its nodes get their names.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use tokbin::{Error, GraphBuilder, MAX_EDGES, MAX_NODES};

use super::text::{counted, number, percent_decode, tidy};
use super::{Format, GraphFile};

/// The attribute that holds a name, percent-encoded, where a label cannot.
pub(super) const EXACT_NAME: &str = "tokbin_name";
/// The attribute that marks the root.
pub(super) const ROOT: &str = "tokbin_root";

/// What a node's attribute means to us.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Attribute {
    Name,
    Label,
    ExactName,
    Root,
    X,
    Y,
    Longitude,
    Latitude,
}

impl Attribute {
    pub(super) fn from_key(key: &str) -> Option<Self> {
        const KEYS: [(&str, Attribute); 11] = [
            ("label", Attribute::Label),
            ("name", Attribute::Name),
            ("x", Attribute::X),
            ("y", Attribute::Y),
            ("longitude", Attribute::Longitude),
            ("lon", Attribute::Longitude),
            ("lng", Attribute::Longitude),
            ("latitude", Attribute::Latitude),
            ("lat", Attribute::Latitude),
            (EXACT_NAME, Attribute::ExactName),
            (ROOT, Attribute::Root),
        ];
        let known = KEYS.iter().find(|(name, _)| key.eq_ignore_ascii_case(name));
        known.map(|&(_, attribute)| attribute)
    }
}

/// What a file says about one node, apart from its id.
#[derive(Clone, Debug, Default)]
pub(super) struct Details {
    /// With its precedence: a name yields to a label, and a label to an exact name.
    label: Option<(u8, Box<str>)>,
    plane: [Option<f32>; 2],
    globe: [Option<f32>; 2],
    root: bool,
}

impl Details {
    pub(super) fn set(&mut self, attribute: Attribute, value: &str) {
        let coordinate = || value.parse().ok().or(number(value).map(|wide| wide as f32));
        match attribute {
            Attribute::Name | Attribute::Label => {
                let label = tidy(value);
                if !label.is_empty() {
                    self.name(attribute as u8, label);
                }
            }
            Attribute::ExactName => self.name(attribute as u8, percent_decode(value)),
            Attribute::Root => self.root = matches!(value.trim(), "true" | "True" | "1"),
            Attribute::X => self.plane[0] = coordinate(),
            Attribute::Y => self.plane[1] = coordinate(),
            Attribute::Longitude => self.globe[0] = coordinate(),
            Attribute::Latitude => self.globe[1] = coordinate(),
        }
    }

    fn name(&mut self, precedence: u8, label: String) {
        if self
            .label
            .as_ref()
            .is_none_or(|(old, _)| *old <= precedence)
        {
            self.label = Some((precedence, label.into()));
        }
    }

    pub(super) fn label(&self) -> Option<&str> {
        self.label.as_ref().map(|(_, label)| &**label)
    }

    /// For formats whose `y` grows upwards.
    pub(super) fn flip(&mut self) {
        self.plane[1] = self.plane[1].map(|y| 0.0 - y);
    }
}

/// Nodes by id, their details, edges, and a tally of what the model has no use for.
#[derive(Debug, Default)]
pub(super) struct Draft {
    handles: HashMap<Rc<str>, u32>,
    ids: Vec<Rc<str>>,
    /// No longer than it need be, since most large files have none.
    details: Vec<Details>,
    edges: Vec<(u32, u32)>,
    /// Which of the file's graphs to read, from 1.
    pub(super) wanted: usize,
    /// How many graphs the file holds.
    pub(super) graphs: usize,
    pub(super) directed: usize,
    pub(super) weighted: usize,
    pub(super) notices: Vec<String>,
}

impl Draft {
    pub(super) fn new(index: Option<usize>) -> Result<Self, Error> {
        if index == Some(0) {
            return Err(Error::new(
                "graph numbers start at 1; set the graph number (--index) to 1 or more",
            ));
        }
        Ok(Self {
            wanted: index.unwrap_or(1),
            graphs: 1,
            ..Self::default()
        })
    }

    pub(super) fn node_count(&self) -> usize {
        self.ids.len()
    }

    pub(super) fn edge_count(&self) -> usize {
        self.edges.len()
    }

    pub(super) fn find(&self, id: &str) -> Option<usize> {
        self.handles.get(id).map(|&node| node as usize)
    }

    /// The node with this id, which is added if new.
    pub(super) fn node(&mut self, id: &str) -> Result<usize, Error> {
        if let Some(node) = self.find(id) {
            return Ok(node);
        }
        check_size(self.ids.len() as u64 + 1, 0)?;
        let id: Rc<str> = id.into();
        self.handles.insert(id.clone(), self.ids.len() as u32);
        self.ids.push(id);
        Ok(self.ids.len() - 1)
    }

    /// Adds nodes with the ids `first`, `first + 1` and so on, which [`Self::find`] does not know.
    pub(super) fn numbered(&mut self, count: u64, first: u64) -> Result<(), Error> {
        check_size(count, 0)?;
        let ids = (first..first + count).map(|id| Rc::from(id.to_string()));
        self.ids.extend(ids);
        Ok(())
    }

    pub(super) fn details(&mut self, node: usize) -> &mut Details {
        if self.details.len() <= node {
            self.details.resize(node + 1, Details::default());
        }
        &mut self.details[node]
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

    /// A name for each node that no other has: its label, else its id, else both.
    fn names(&mut self) -> Vec<Rc<str>> {
        let label = |node: usize| self.details.get(node).and_then(Details::label);
        let nodes = 0..self.ids.len();
        if self.details.iter().all(|node| node.label.is_none()) {
            return self.ids.clone();
        }
        let mut uses = HashMap::<&str, u32>::new();
        for node in nodes.clone() {
            *uses
                .entry(label(node).unwrap_or(&self.ids[node]))
                .or_default() += 1;
        }
        if uses.len() == 1 && nodes.len() > 1 {
            let after = " by id, since all have one label";
            self.tell("Named", nodes.len(), "node", after);
            return self.ids.clone();
        }
        let mut coined = HashSet::new();
        let name = |node: usize| match label(node) {
            None => self.ids[node].clone(),
            Some(label) if uses[label] == 1 => label.into(),
            Some(label) => {
                let suffix = format!(" ({})", self.ids[node]);
                let mut name = format!("{label}{suffix}");
                while uses.contains_key(name.as_str()) || !coined.insert(name.clone()) {
                    name += &suffix;
                }
                name.into()
            }
        };
        let names = nodes.map(name).collect();
        let after = ", to tell repeated labels apart";
        self.tell("Added the id to", coined.len(), "name", after);
        names
    }

    /// Longitudes and latitudes count only where no node has `x` and `y`: the two do not mix.
    fn place(&self, builder: &mut GraphBuilder) {
        let both = |[x, y]: [Option<f32>; 2]| Some([x?, y?]);
        let planar = self.details.iter().any(|node| both(node.plane).is_some());
        for (node, details) in self.details.iter().enumerate() {
            let position = match planar {
                true => both(details.plane),
                false => both(details.globe).map(|[east, north]| [east, 0.0 - north]),
            };
            if let Some(position) = position {
                builder.place(node, position);
            }
        }
    }

    pub(super) fn finish(mut self, format: Format) -> Result<GraphFile, Error> {
        let (wanted, graphs) = (self.wanted, self.graphs);
        if graphs > 0 && wanted > graphs {
            return Err(Error::new(format!(
                "there is no graph {wanted}: the file holds {}; lower the graph number (--index)",
                counted(graphs, "graph")
            )));
        }
        if self.ids.is_empty() {
            return Err(Error::new(format!(
                "read as {format}, the file holds no nodes; choose a file with a graph in it"
            )));
        }
        if graphs > 1 {
            self.notices.push(format!(
                "Read graph {wanted} of {graphs}. Set the graph number (--index) for another."
            ));
        }
        self.handles = HashMap::new();
        let names = self.names();
        let mut builder = GraphBuilder::new();
        for name in &names {
            builder.node(name)?;
        }
        self.place(&mut builder);
        for (a, b) in std::mem::take(&mut self.edges) {
            builder.edge(a as usize, b as usize)?;
        }
        let (graph, cleanup) = builder.finish();
        self.tell("Ignored the direction of", self.directed, "edge", "");
        self.tell("Ignored the weight of", self.weighted, "edge", "");
        self.tell("Dropped", cleanup.loops, "loop", "");
        self.tell("Dropped", cleanup.repeats, "repeated edge", "");
        let root = self.details.iter().position(|node| node.root);
        let renamed = self.ids.iter().zip(&names).filter(|(id, name)| id != name);
        Ok(GraphFile {
            graph,
            format,
            notices: self.notices,
            root: root.map(|node| names[node].to_string()),
            aliases: renamed
                .map(|(id, name)| (id.to_string(), name.to_string()))
                .collect(),
        })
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
