//! Writes a graph with each node's state and tree parent.

mod dot;
mod graphml;
mod json;
mod table;

use std::collections::HashSet;

use tokbin::{Error, Graph, Run};

use super::Format;
use super::text::{percent_encode, tidy};

/// What a run adds to a graph: the root, and each node's state and tree parent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Annotations {
    root: Option<usize>,
    states: Vec<String>,
    parents: Vec<Option<usize>>,
}

impl Annotations {
    /// `states` and `parents` have one entry for each node, in node order.
    pub fn new(root: usize, states: Vec<String>, parents: Vec<Option<usize>>) -> Self {
        Self {
            root: Some(root),
            states,
            parents,
        }
    }

    /// The root, the states and the tree parents of `run` at its present step. Under rules that
    /// treat all nodes alike, none is marked as the root.
    pub fn of_run(run: &Run) -> Self {
        let rules = run.rules();
        let states = rules.unpack(run.states()).map(|state| rules.spell(state));
        let is_marked = run.rules().has_root() || run.rules().needs().ring;
        Self {
            root: is_marked.then(|| run.network().root()),
            states: states.collect(),
            parents: run.parents(),
        }
    }
}

/// Writes a graph in one of [`Format::WRITABLE`]. [`read`](super::read) gives it back unchanged,
/// except that CSV has no positions.
///
/// ```
/// use tokbin_graph_files::{Annotations, Format, ReadOptions, read, write};
///
/// let graph = read(b"a-b", &ReadOptions::default())?.graph;
/// let notes = Annotations::new(0, vec!["0t1".into(), "1f0".into()], vec![None, Some(0)]);
/// let dot = write(Format::Dot, &graph, &notes)?;
/// assert!(dot.contains(r#""b" [state="1f0", parent="a"];"#));
/// assert_eq!(read(dot.as_bytes(), &ReadOptions::default())?.graph, graph);
/// # Ok::<(), tokbin::Error>(())
/// ```
pub fn write(format: Format, graph: &Graph, notes: &Annotations) -> Result<String, Error> {
    let count = graph.node_count();
    let mut mentioned = notes.parents.iter().flatten().chain(&notes.root);
    if notes.states.len() != count
        || notes.parents.len() != count
        || mentioned.any(|&node| node >= count)
    {
        return Err(Error::new(format!(
            "the annotations do not fit the graph; give a root, {count} states and {count} parents \
             among its nodes"
        )));
    }
    let export = |is_id| Export::new(graph, notes, is_id);
    let mut out = String::new();
    let written = match format {
        Format::EdgeList => table::edge_list(&mut out, &export(table::is_id)),
        Format::Csv => table::csv(&mut out, &export(|_| true)),
        Format::Dot => dot::write(&mut out, &export(dot::is_id)),
        Format::GraphMl => graphml::write(&mut out, &export(graphml::is_id)),
        Format::Json => json::write(&mut out, &export(|_| true)),
        _ => {
            return Err(Error::new(format!(
                "{format} can be read but not written; choose one of {}",
                Format::list(Format::WRITABLE)
            )));
        }
    };
    written.map_err(|error| Error::new(error.to_string()))?;
    Ok(out)
}

/// A graph whose nodes have ids that the format can hold.
struct Export<'a> {
    graph: &'a Graph,
    notes: &'a Annotations,
    ids: Vec<String>,
}

impl<'a> Export<'a> {
    /// A node's id is its name wherever `is_id` accepts that, and otherwise resembles it.
    fn new(graph: &'a Graph, notes: &'a Annotations, is_id: fn(&str) -> bool) -> Self {
        let names = graph.names();
        let mut taken: HashSet<String> = match names.iter().all(|name| is_id(name)) {
            true => HashSet::new(),
            false => names.iter().cloned().collect(),
        };
        let id = |(node, name): (usize, &String)| {
            if is_id(name) {
                return name.clone();
            }
            let mut id = name.replace(
                |c: char| !(c.is_alphanumeric() && is_id(&c.to_string())),
                "_",
            );
            while id.is_empty() || !taken.insert(id.clone()) {
                id += &format!("_{node}");
            }
            id
        };
        let ids = names.iter().enumerate().map(id).collect();
        Self { graph, notes, ids }
    }

    fn parent(&self, node: usize) -> Option<&str> {
        self.notes.parents[node].map(|parent| self.ids[parent].as_str())
    }

    /// The name as a label, where the id is something else.
    fn label(&self, node: usize) -> Option<String> {
        let name = &self.graph.names()[node];
        (*name != self.ids[node]).then(|| printable(name))
    }

    /// The name, percent-encoded, where neither the id nor the label gives it back.
    fn exact_name(&self, node: usize) -> Option<String> {
        let name = &self.graph.names()[node];
        (*name != self.ids[node] && !is_printable(name)).then(|| percent_encode(name))
    }

    fn is_tree_edge(&self, a: usize, b: usize) -> bool {
        self.notes.parents[a] == Some(b) || self.notes.parents[b] == Some(a)
    }
}

/// Text on one line, without the characters that XML forbids, reading drops or terminals obey.
fn printable(text: &str) -> String {
    let is_dropped =
        |c| matches!(c, '\u{feff}' | '\u{fffe}' | '\u{ffff}') || Error::is_unprintable(c);
    tidy(&tidy(text).replace(is_dropped, ""))
}

fn is_printable(name: &str) -> bool {
    !name.is_empty() && printable(name) == name
}
