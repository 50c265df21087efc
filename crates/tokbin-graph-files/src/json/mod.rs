//! Node-link JSON, as NetworkX, D3, Cytoscape, vis.js, graphology and the JSON Graph Format have it.

mod value;

use tokbin::Error;
use value::{Object, Value};

use super::details::Attribute;
use super::draft::{Draft, check_size};
use super::lists::Lists;
use super::text::{LACKS_AN_END, number};
use super::{Format, column_names};

const NODES: &str = "nodes vertices";
const EDGES: &str = "links edges";
const ID: &str = "id key";
const ENDS: [&str; 2] = ["source from src", "target to dst"];
const WRAPPERS: [&str; 3] = ["graph", "elements", "data"];
const NAME: &str = "name label";
const NO_LIST: &str = "found no list named “links” or “edges”; export the graph as node-link JSON";
const BY_POSITION: &str = "Read the edges' ends as positions in the list of nodes.";
const EITHER_WAY: &str = "Read the edges' ends as ids, though they could be positions in the list \
    of nodes. If they are, rename the nodes' “id” field to “name”.";

/// Reads the `wanted` graph, from 1.
pub(super) fn read(text: &str, wanted: usize) -> Result<Draft, Error> {
    let mut draft = Draft::new(Format::Json);
    (draft.wanted, draft.reading) = (wanted, "node-link JSON");
    let mut reader = Reader { text, draft };
    reader.document(Value::parse(text)?).map(|()| reader.draft)
}

/// Whether the text is JSON with a list of edges under a name, or a list of edges' records.
pub(super) fn has_records(text: &str) -> bool {
    let Ok(top) = Value::parse(text) else {
        return false;
    };
    let has_edges = |graph: &Object| {
        graph.get(EDGES).is_some_and(Value::is_array) || adjacency(graph).is_some()
    };
    let object = top.object().unwrap_or_default();
    let mut inner = WRAPPERS.iter().filter_map(|it| object.get(it)?.object());
    let first = || {
        object
            .get("graphs")
            .unwrap_or(top)
            .array()?
            .first()
            .copied()
    };
    let is_node = |it: &Object| it.get("id name").is_some() && it.get(NODES).is_none();
    let is_record = |first: Value| {
        first
            .object()
            .is_some_and(|it| !is_node(&it) && has_edges(&it))
            || fields(first).is_some_and(|it| it.get(ENDS[0]).is_some())
    };
    has_edges(&object) || inner.any(|it| has_edges(&it)) || first().is_some_and(is_record)
}

/// NetworkX's `adjacency_data`: the nodes' records, and for each a list of its neighbours' records.
fn adjacency<'a>(graph: &Object<'a>) -> Option<(Value<'a>, Vec<Value<'a>>)> {
    let (nodes, lists) = (graph.get(NODES)?, graph.get("adjacency")?.array()?);
    let is_records = nodes.array()?.first()?.object().is_some();
    let mut neighbours = lists.iter().flat_map(|it| it.array()).flatten();
    (is_records && neighbours.next()?.object().is_some()).then_some((nodes, lists))
}

/// An object's fields, with those of the wrappers in which some programs keep them.
fn fields(value: Value<'_>) -> Option<Object<'_>> {
    let mut object = value.object()?;
    for wrapper in ["data", "attributes", "position", "metadata"] {
        let inner = object.get(wrapper).and_then(Value::object);
        object.0.extend(inner.unwrap_or_default().0);
    }
    Some(object)
}

struct Reader<'a> {
    text: &'a str,
    draft: Draft,
}

impl<'a> Reader<'a> {
    fn document(&mut self, top: Value<'a>) -> Result<(), Error> {
        let is_graph = |value: &Value| value.object().is_some_and(|it| it.get(EDGES).is_some());
        let object = top.object().unwrap_or_default();
        if let Some((nodes, lists)) = adjacency(&object).filter(|_| object.get(EDGES).is_none()) {
            return self.lists(nodes, &lists);
        }
        let list = object.get("graphs").unwrap_or(top).array();
        let graph = match list {
            Some(graphs) if graphs.first().is_some_and(is_graph) => {
                self.draft.graphs = graphs.len();
                match graphs.get(self.draft.wanted - 1) {
                    Some(&graph) => graph.object(),
                    None => return Ok(()),
                }
            }
            Some(edges) => {
                self.draft.reading = Format::Json.phrase();
                return self.graph(None, &edges);
            }
            None if object.get(EDGES).is_some() => Some(object),
            None => {
                let mut inner = WRAPPERS.iter().filter_map(|wrapper| object.get(wrapper));
                inner.find(is_graph).and_then(Value::object)
            }
        };
        let graph = graph.unwrap_or_default();
        let edges = graph.get(EDGES).and_then(Value::array);
        let edges = edges.ok_or_else(|| top.error(self.text, NO_LIST))?;
        if graph.get("directed").is_some_and(|it| it.text() == "true") {
            self.draft.directed = edges.len();
        }
        self.graph(graph.get(NODES), &edges)
    }

    fn lists(&mut self, nodes: Value<'a>, rows: &[Value<'a>]) -> Result<(), Error> {
        let listed = self.nodes(nodes, true)?;
        if listed.len() != rows.len() {
            let cause =
                "“adjacency” should have a list for each of “nodes”; export the graph again";
            return Err(nodes.error(self.text, cause));
        }
        let mut lists = Lists::new();
        std::mem::swap(&mut lists.draft, &mut self.draft);
        for (head, row) in listed.into_iter().zip(rows) {
            lists.heads.push(head);
            for neighbour in row.array().unwrap_or_default() {
                let id = neighbour.object().and_then(|record| record.get(ID));
                let node = id.and_then(|id| lists.draft.find(&id.text()));
                let cause = "the neighbour's id is no node's; add the node, or correct the id";
                lists.arc(node.ok_or_else(|| neighbour.error(self.text, cause))?)?;
            }
        }
        self.draft = lists.finish()?;
        self.draft.reading = Format::AdjacencyList.phrase();
        Ok(())
    }

    fn ends(&mut self, edge: Value<'a>) -> Result<[Value<'a>; 2], Error> {
        let ends = if let Some(object) = fields(edge) {
            self.draft.weighted += usize::from(object.get("weight value").is_some());
            let mut ends = ENDS.map(|keys| object.get(keys));
            let names = || object.0.iter().map(|(name, _)| name).collect::<Vec<_>>();
            if ends.iter().any(Option::is_none)
                && let Some(named) = column_names::ends(&names())
            {
                self.draft.found_ends(named, &names());
                ends = named
                    .ends
                    .map(|at| Some(object.0[at].1).filter(|it| !it.is_null()));
            }
            ends
        } else {
            let items = edge.array().unwrap_or_default();
            self.draft.weighted += usize::from(items.len() > 2);
            [0, 1].map(|end| items.get(end).copied())
        };
        // Once D3 has run, each end is the whole node.
        let id = |end: Value<'a>| match end.object() {
            Some(node) => node.get(ID).or(node.get("index")).or(node.get(NAME)),
            None => Some(end),
        };
        let [Some(source), Some(target)] = ends.map(|end| id(end?)) else {
            return Err(edge.error(self.text, LACKS_AN_END));
        };
        Ok([source, target])
    }

    /// The node at each position in the list. Nodes without an id go by name if `named`.
    fn nodes(&mut self, nodes: Value<'a>, named: bool) -> Result<Vec<usize>, Error> {
        let entries: Vec<_> = match (nodes.array(), nodes.object()) {
            (Some(list), _) => list.into_iter().map(|node| (None, node)).collect(),
            (_, Some(map)) => map.0.into_iter().map(|it| (Some(it.0), it.1)).collect(),
            _ => return Err(nodes.error(self.text, "“nodes” is not a list; make it one")),
        };
        let mut listed = Vec::new();
        for (key, entry) in entries {
            let object = fields(entry);
            let id = match &object {
                Some(object) => object.get(ID).or(object.get(NAME).filter(|_| named)),
                None => Some(entry),
            };
            let id = key.or(id.map(Value::text));
            let id = id.unwrap_or_else(|| listed.len().to_string().into());
            let node = self.draft.node(&id)?;
            listed.push(node);
            self.describe(node, &object.unwrap_or_default());
        }
        Ok(listed)
    }

    fn describe(&mut self, node: usize, object: &Object) {
        for (key, value) in &object.0 {
            let is_plain =
                || value.is_string() || number(&value.text()).is_some() || value.text() == "true";
            if let Some(attribute) = Attribute::from_key(key).filter(|_| is_plain()) {
                self.draft.details(node).set(attribute, &value.text());
            }
        }
        // NetworkX's layouts are pairs, with y upwards.
        if let Some([x, y, ..]) = object.get("pos").and_then(Value::array).as_deref() {
            let details = self.draft.details(node);
            details.set(Attribute::X, &x.text());
            details.set(Attribute::Y, &y.text());
            details.flip();
        }
    }

    fn graph(&mut self, nodes: Option<Value<'a>>, edges: &[Value<'a>]) -> Result<(), Error> {
        check_size(0, edges.len() as u64)?;
        let mut ends = Vec::with_capacity(2 * edges.len());
        for &edge in edges {
            ends.extend(self.ends(edge)?);
        }
        let is_word = |end: &Value| end.is_string() && end.text().parse::<u32>().is_err();
        let listed = match nodes {
            Some(nodes) => self.nodes(nodes, ends.iter().any(is_word))?,
            None => Vec::new(),
        };
        let by_id = |end: &Value| self.draft.find(&end.text());
        let by_position = |end: &Value| listed.get(end.text().parse::<usize>().ok()?).copied();
        let as_ids: Option<Vec<usize>> = ends.iter().map(by_id).collect();
        let as_positions: Option<Vec<usize>> = ends.iter().map(by_position).collect();
        let (nodes, notice) = match (as_ids, as_positions) {
            (Some(ids), Some(positions))
                if ids != positions && !ends.iter().any(|it| it.is_string()) =>
            {
                (ids, Some(EITHER_WAY))
            }
            (Some(ids), _) => (ids, None),
            (None, Some(positions)) => (positions, Some(BY_POSITION)),
            (None, None) => {
                let unknown = || ends.iter().filter(|end| by_id(end).is_none());
                let lost = unknown()
                    .find(|it| by_position(it).is_none())
                    .or(unknown().next());
                if let Some(end) = lost.filter(|_| !listed.is_empty()) {
                    let (id, remedy) = (
                        Error::quote(&end.text()),
                        "add the node, or correct the edge",
                    );
                    let cause = format!("the edge ends at {id}, which is no node's id; {remedy}");
                    return Err(end.error(self.text, &cause));
                }
                let added = ends.iter().map(|end| self.draft.node(&end.text()));
                (added.collect::<Result<_, _>>()?, None)
            }
        };
        self.draft.notices.extend(notice.map(String::from));
        let mut pairs = nodes.chunks_exact(2);
        pairs.try_for_each(|pair| self.draft.edge(pair[0], pair[1]))
    }
}
