//! Node-link JSON, as NetworkX, D3, Cytoscape, vis.js, graphology and the JSON Graph Format have it.

mod value;

use tokbin::Error;
use value::{Object, Value};

use super::details::Attribute;
use super::draft::{Draft, check_size};
use super::entries::Entries;
use super::lists::Lists;
use super::text::number;
use super::{Format, column_names};

const NODES: &[&str] = &["nodes", "vertices"];
const EDGES: &[&str] = &["links", "edges"];
const ID: &[&str] = &["id", "key"];
const ENDS: [&[&str]; 2] = [&["source", "from", "src"], &["target", "to", "dst"]];
const WRAPPERS: [&str; 3] = ["graph", "elements", "data"];
const NAME: &[&str] = &["name", "label"];

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    match Value::parse(text) {
        Ok(top) => Reader { text, draft }.document(top),
        Err(_) => {
            let text = &value::from_python(text);
            Reader { text, draft }.document(Value::parse(text)?)
        }
    }
}

/// Reads the text if it is JSON with a list of edges under a name, and says whether it is.
pub(super) fn read_records(text: &str, draft: &mut Draft) -> Result<bool, Error> {
    let has_edges = |value: Value| {
        let graph = value.object().unwrap_or_default();
        let is_list = |edges: Value| edges.is_array();
        graph.get(EDGES).is_some_and(is_list) || adjacency(&graph).is_some()
    };
    let Ok(top) = Value::parse(text) else {
        return Ok(false);
    };
    let object = top.object().unwrap_or_default();
    let first = || {
        object
            .get(&["graphs"])
            .unwrap_or(top)
            .array()?
            .first()
            .copied()
    };
    let is_node = |value: &Value| {
        value
            .object()
            .is_some_and(|it| it.get(&["id", "name"]).is_some() && it.get(NODES).is_none())
    };
    let mut inner = WRAPPERS.iter().filter_map(|wrapper| object.get(&[wrapper]));
    let is_edge = |value: Value| fields(value).is_some_and(|it| it.get(ENDS[0]).is_some());
    let first = first();
    if !(has_edges(top)
        || inner.any(has_edges)
        || first.filter(|it| !is_node(it)).is_some_and(has_edges)
        || first.is_some_and(is_edge))
    {
        return Ok(false);
    }
    Reader { text, draft }.document(top).map(|()| true)
}

/// NetworkX's `adjacency_data`: the nodes' records, and for each a list of its neighbours' records.
fn adjacency<'a>(graph: &Object<'a>) -> Option<(Value<'a>, Vec<Value<'a>>)> {
    let (nodes, lists) = (graph.get(NODES)?, graph.get(&["adjacency"])?.array()?);
    let is_records = nodes.array()?.first()?.object().is_some();
    let mut neighbours = lists
        .iter()
        .flat_map(|list| list.array().unwrap_or_default());
    (is_records && neighbours.next()?.object().is_some()).then_some((nodes, lists))
}

/// An object's fields, with those of the wrappers in which some programs keep them.
fn fields(value: Value<'_>) -> Option<Object<'_>> {
    let mut object = value.object()?;
    for wrapper in ["data", "attributes", "position", "metadata"] {
        let inner = object.get(&[wrapper]).and_then(Value::object);
        object.0.extend(inner.unwrap_or_default().0);
    }
    Some(object)
}

struct Reader<'a, 'd> {
    text: &'a str,
    draft: &'d mut Draft,
}

impl<'a> Reader<'a, '_> {
    fn document(&mut self, top: Value<'a>) -> Result<(), Error> {
        let is_graph = |value: &Value| value.object().is_some_and(|it| it.get(EDGES).is_some());
        let object = top.object().unwrap_or_default();
        self.draft.reading = "node-link JSON";
        if let Some((nodes, lists)) = adjacency(&object).filter(|_| object.get(EDGES).is_none()) {
            return self.lists(nodes, &lists);
        }
        let list = object.get(&["graphs"]).unwrap_or(top).array();
        let graph = match list {
            Some(graphs) if graphs.first().is_some_and(is_graph) => {
                self.draft.graphs = graphs.len();
                match graphs.get(self.draft.wanted - 1) {
                    Some(&graph) => graph.object(),
                    None => return Ok(()),
                }
            }
            Some(rows) => return self.rows(&rows),
            None if object.get(EDGES).is_some() => Some(object),
            None => {
                let mut inner = WRAPPERS.iter().filter_map(|wrapper| object.get(&[wrapper]));
                inner.find(is_graph).and_then(Value::object)
            }
        };
        let graph = graph.unwrap_or_default();
        let Some(edges) = graph.get(EDGES).and_then(Value::array) else {
            let cause =
                "found no list named “links” or “edges”; export the graph as node-link JSON";
            return Err(top.error(self.text, cause));
        };
        self.graph(graph.get(NODES), &edges)?;
        if graph
            .get(&["directed"])
            .is_some_and(|flag| flag.text() == "true")
        {
            self.draft.directed = edges.len();
        }
        Ok(())
    }

    fn lists(&mut self, nodes: Value<'a>, rows: &[Value<'a>]) -> Result<(), Error> {
        let listed = self.nodes(nodes, true)?;
        if listed.len() != rows.len() {
            let cause =
                "“adjacency” should have a list for each of “nodes”; export the graph again";
            return Err(nodes.error(self.text, cause));
        }
        let mut lists = Lists::new();
        std::mem::swap(&mut lists.draft, self.draft);
        for (head, row) in listed.into_iter().zip(rows) {
            lists.heads.push(head);
            for neighbour in row.array().unwrap_or_default() {
                let id = neighbour.object().and_then(|record| record.get(ID));
                let node = id.and_then(|id| lists.draft.find(&id.text()));
                let cause = "the neighbour's id is no node's; add the node, or correct the id";
                lists.arc(node.ok_or_else(|| neighbour.error(self.text, cause))?)?;
            }
        }
        *self.draft = lists.finish()?;
        self.draft.reading = Format::AdjacencyList.phrase();
        Ok(())
    }

    /// A bare list: of edges, or of the rows of a matrix.
    fn rows(&mut self, rows: &[Value<'a>]) -> Result<(), Error> {
        let size = rows.len();
        self.draft.is(Format::Json);
        let numbers = |row: &Value| -> Option<Vec<f64>> {
            let cells = row.array().filter(|cells| cells.len() == size)?;
            cells.iter().map(|cell| number(&cell.text())).collect()
        };
        // Three rows of three may as well be weighted edges.
        let fits = |row: Vec<f64>| size > 3 || row.iter().all(|&cell| cell == 0.0 || cell == 1.0);
        if size < 3 || !rows.iter().all(|row| numbers(row).is_some_and(fits)) {
            return self.graph(None, rows);
        }
        self.draft.reading = Format::Matrix.phrase();
        self.draft.numbered(size as u64, 0)?;
        let mut entries = Entries::default();
        for (a, row) in rows.iter().enumerate() {
            let mut cells = numbers(row).into_iter().flatten().enumerate();
            cells.try_for_each(|(b, cell)| entries.push(a, b, cell))?;
        }
        entries.add_to(self.draft)
    }

    fn ends(&mut self, edge: Value<'a>) -> Result<[Value<'a>; 2], Error> {
        let ends = if let Some(object) = fields(edge) {
            self.draft.weighted += usize::from(object.get(&["weight", "value"]).is_some());
            let named = ENDS.map(|keys| object.get(keys));
            let names = || object.0.iter().map(|(name, _)| name).collect::<Vec<_>>();
            let otherwise =
                || column_names::ends(&names()).or(column_names::ends_in_more_words(&names()));
            match named {
                [Some(_), Some(_)] => named,
                _ => otherwise().map_or(named, |(ends, _)| {
                    ends.map(|at| object.get(&[&object.0[at].0]))
                }),
            }
        } else {
            let items = edge.array().unwrap_or_default();
            self.draft.weighted += usize::from(items.len() > 2);
            [0, 1].map(|end| items.get(end).copied())
        };
        // Once D3 has run, each end is the whole node.
        let id = |end: Value<'a>| match end.object() {
            Some(node) => node.get(ID).or(node.get(&["index"])).or(node.get(NAME)),
            None => Some(end),
        };
        match ends.map(|end| id(end?)) {
            [Some(source), Some(target)] => Ok([source, target]),
            _ => Err(edge.error(
                self.text,
                "the edge lacks a source or a target; give it both",
            )),
        }
    }

    /// The node at each position in the list. Nodes without an id go by name if `named`.
    fn nodes(&mut self, nodes: Value<'a>, named: bool) -> Result<Vec<usize>, Error> {
        let entries: Vec<(Option<String>, Value)> = match (nodes.array(), nodes.object()) {
            (Some(list), _) => list.into_iter().map(|node| (None, node)).collect(),
            (_, Some(map)) => map
                .0
                .into_iter()
                .map(|(id, node)| (Some(id), node))
                .collect(),
            _ => return Err(nodes.error(self.text, "“nodes” is not a list; make it one")),
        };
        let mut listed = Vec::new();
        for (key, entry) in entries {
            let object = fields(entry);
            let id = match &object {
                Some(object) => object.get(ID).or(object.get(NAME).filter(|_| named)),
                None => Some(entry),
            };
            let id = key.or(id.map(|id| id.text().into_owned()));
            let node = self
                .draft
                .node(&id.unwrap_or_else(|| listed.len().to_string()))?;
            listed.push(node);
            self.describe(node, &object.unwrap_or_default());
        }
        Ok(listed)
    }

    fn describe(&mut self, node: usize, object: &Object) {
        for (key, value) in &object.0 {
            let text = || {
                Some(value.text())
                    .filter(|text| value.is_string() || number(text).is_some() || text == "true")
            };
            if let Some(attribute) = Attribute::from_key(key)
                && let Some(text) = text()
            {
                self.draft.details(node).set(attribute, &text);
            }
        }
        // NetworkX's layouts are pairs, with y upwards.
        if let Some([x, y, ..]) = object.get(&["pos"]).and_then(Value::array).as_deref() {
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
        let nodes = match (as_ids, as_positions) {
            (Some(ids), Some(positions))
                if ids != positions && !ends.iter().any(|end| end.is_string()) =>
            {
                self.draft.notices.push(EITHER_WAY.into());
                ids
            }
            (Some(ids), _) => ids,
            (None, Some(positions)) => {
                self.draft
                    .notices
                    .push("Read the edges' ends as positions in the list of nodes.".into());
                positions
            }
            (None, None) => {
                let unknown = ends
                    .iter()
                    .find(|end| by_id(end).is_none() && by_position(end).is_none());
                let unknown = unknown.or(ends.iter().find(|end| by_id(end).is_none()));
                if let Some(end) = unknown.filter(|_| !listed.is_empty()) {
                    let cause = format!(
                        "the edge ends at {}, which is no node's id; add the node, or correct the edge",
                        Error::quote(&end.text())
                    );
                    return Err(end.error(self.text, &cause));
                }
                let added = ends.iter().map(|end| self.draft.node(&end.text()));
                added.collect::<Result<_, _>>()?
            }
        };
        let mut pairs = nodes.chunks_exact(2);
        pairs.try_for_each(|pair| self.draft.edge(pair[0], pair[1]))
    }
}

const EITHER_WAY: &str = "Read the edges' ends as ids, though they could be positions in the list \
    of nodes. If they are, rename the nodes' “id” field to “name”.";
