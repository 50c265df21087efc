//! Which of a text's values is the graph.

use std::collections::{BTreeSet, HashSet};

use tokbin::Error;

use super::item::{self, Call, Entry, Item, Kind, Sign, gap};
use super::reader::{PROGRAM, Reader};
use super::shapes::{is_deep, is_whole_graph, names_a_graph};
use crate::column_names::key;
use crate::details::Attribute;
use crate::draft::{Draft, Reading};
use crate::lists::rows;
use crate::text::{among, number};

const NODES: &str = "v nodes vertices labels names nodelist vertexlist";
const DECLARATIONS: &str = "const let var val export final static auto mut local my int";
const OTHER_NODES: &str = "no edge ends at any of these nodes, as where the ends name ports; write \
    the edges as pairs of nodes";

/// The `G` of `G.add_edge(0, 1)`.
fn receiver<'a>(item: &Item<'a>) -> Option<&'a str> {
    let (callee, _) = item.text.split_once('(')?;
    let (receiver, method) = callee.rsplit_once('.')?;
    (method.starts_with("add") && matches!(item.call(), Call::Edge | Call::Edges))
        .then_some(receiver)
}

impl<'a> Reader<'a> {
    /// A whole text: one value, values with names, or values without a bracket around them.
    pub fn document(&mut self, mut items: Vec<Item<'a>>) -> Reading {
        // Prolog ends each fact with a full stop.
        items.retain(|item| item.text != "." && item.call() != Call::Idle);
        let mut seen = BTreeSet::new();
        let graphs: Vec<_> = items
            .iter()
            .filter_map(receiver)
            .filter(|&it| seen.insert(it))
            .collect();
        let wanted = graphs.get(self.wanted - 1).or(graphs.first()).copied();
        items.retain(|item| receiver(item).is_none_or(|it| Some(it) == wanted));
        let is_statement = |item: &Item| match item.pair() {
            Some((sign, name, _)) => sign == Sign::Equals && name.list().is_none(),
            None => item.call() == Call::Edges || receiver(item).is_some(),
        };
        let mut draft = match &items[..] {
            [only] if only.list().is_some() => self.value(only, only.call()),
            _ if items.iter().any(is_statement) => self.statements(items),
            _ => self.lines(&items),
        }?;
        draft.graphs = draft.graphs.max(graphs.len());
        Ok(draft)
    }

    fn statements(&mut self, items: Vec<Item<'a>>) -> Reading {
        let (mut added, mut named, mut bare) = (Vec::new(), Vec::new(), Vec::new());
        let is_unknown = |item: &Item| item.call() == Call::Unknown;
        for item in items {
            match (item.kind, item.pair()) {
                (_, Some((Sign::Equals, name, value)))
                    if is_unknown(value) || (is_unknown(name) && !name.items.is_empty()) =>
                {
                    Err(self.error(&item, PROGRAM))?
                }
                (_, Some((Sign::Equals, ..))) => named.push(item),
                (Kind::Group(_, Call::Edges), _) => added.extend(item.items),
                (Kind::Group(_, Call::Edge), _) => {
                    let ends = item.items.into_iter().take(2).collect();
                    added.push(Item::new(item.text, Kind::Group(b'(', Call::Plain), ends));
                }
                // A type, as `int[][]` or `vector<int>`.
                (Kind::Group(b'[', _), _) if item.items.is_empty() => {}
                (Kind::Word, _)
                    if item.text.contains(['<', '>']) || among(DECLARATIONS, item.text) => {}
                (Kind::Group(_, Call::Plain | Call::Matrix), _) if !item.items.is_empty() => {
                    bare.push(item)
                }
                _ => Err(self.error(&item, PROGRAM))?,
            }
        }
        let entries = item::entries(&named).unwrap_or_default();
        let is_data = |(name, value): &Entry| {
            (names_a_graph(name.text) && !value.items.is_empty() && value.call() != Call::Idle)
                || (is_deep(value) && name.text.len() == 1)
        };
        match (added.is_empty(), bare.is_empty()) {
            (true, true) => self.named(&entries),
            (false, true) if !entries.iter().any(is_data) => self.list(&added, Call::Plain),
            // MATLAB prints `A =` above its rows, and Sage's rows have brackets of their own.
            (true, false) if matches!(&entries[..], [(_, first)] if first.is_flat()) => {
                bare.splice(..0, named.swap_remove(0).items.into_vec().pop());
                self.list(&bare, Call::Plain)
            }
            (true, false) if !entries.iter().any(|it| is_deep(it.1)) => self.lines(&bare),
            _ => Err(self.error(added.first().unwrap_or_else(|| &bare[0]), PROGRAM))?,
        }
    }

    /// Values under names, of which one is the graph, and another may list its nodes.
    pub fn named(&mut self, entries: &[Entry<'_, 'a>]) -> Reading {
        let is_nodes = |(name, _): &&Entry| among(NODES, &key(&name.name()));
        let holds_data =
            |it: &&Entry| !is_nodes(it) && it.1.list().is_some_and(|it| !it.is_empty());
        let mut graphs: Vec<&Entry> = entries.iter().filter(holds_data).collect();
        let tests: [fn(&&Entry) -> bool; 2] = [
            |(_, value)| is_deep(value),
            |(name, _)| {
                names_a_graph(name.text) && !key(name.text).contains("weight")
                    || among("E A", name.text)
            },
        ];
        let all = graphs.len();
        for test in tests {
            if graphs.iter().any(test) {
                graphs.retain(test);
            }
        }
        let wanted = graphs.get(self.wanted - 1).or(graphs.first());
        let &&(name, graph) = wanted.ok_or_else(|| Error::new(PROGRAM))?;
        let is_index = key(name.text) == "edgeindex";
        let mut draft = self.value(graph, if is_index { Call::Tensor } else { graph.call() })?;
        draft.graphs = draft.graphs.max(graphs.len());
        let after = format!(", and read {}", Error::quote(&name.name()));
        draft.tell("Skipped", all - graphs.len(), "other list", &after);
        match entries.iter().find(is_nodes) {
            Some((_, nodes)) => self.declare(nodes, draft),
            None => Ok(draft),
        }
    }

    /// Adds the nodes of a list or the keys of a dictionary, or names a matrix's nodes by them.
    pub fn declare(&mut self, nodes: &Item<'a>, mut draft: Draft) -> Reading {
        let names = nodes
            .items
            .iter()
            .map(|it| self.name(it.pair().map_or(it, |it| it.1)));
        let names = names.collect::<Result<Vec<_>, _>>().unwrap_or_default();
        let is_list = nodes.entries().is_none();
        if draft.is_numbered() && names.len() == draft.node_count() && is_list {
            let labels = (0..).zip(&names);
            labels.for_each(|(node, name)| draft.details(node).set(Attribute::Label, name));
        } else if names.iter().any(|name| draft.find(name).is_some()) {
            names
                .iter()
                .filter(|_| is_list)
                .try_for_each(|it| draft.node(it).map(drop))?;
        } else if self.format.is_none()
            && names.iter().any(|name| {
                draft
                    .ids()
                    .take(100)
                    .any(|id| number(id).is_none() && id.contains(&**name))
            })
        {
            Err(self.error(nodes, OTHER_NODES))?;
        }
        Ok(draft)
    }

    /// Items with no bracket around them. If tuples recur, they are names, and each line an edge.
    fn lines(&mut self, items: &[Item<'a>]) -> Reading {
        let between = |a: &Item, b: &Item| gap(self.text, a.text, b.text);
        let lines: Vec<_> = items
            .chunk_by(|a, b| !between(a, b).contains('\n'))
            .collect();
        let entries = || {
            lines
                .iter()
                .map(|line| (&line[0], &line[1]))
                .collect::<Vec<_>>()
        };
        let is_headed = |line: &&[Item]| matches!(line, [head, list] if head.is_atom() && list.list().is_some() && !list.is_tuple());
        if lines.len() > 1 && lines.iter().all(is_headed) {
            return self.map(&entries());
        }
        if items.len() > 1 && items.iter().all(is_whole_graph) {
            let mut draft = self.value(&items[self.wanted.min(items.len()) - 1], Call::Plain)?;
            draft.graphs = items.len();
            return Ok(draft);
        }
        let mut seen = HashSet::new();
        let recurs = |item: &Item| item.is_flat() && !seen.insert(item.name().replace(' ', ""));
        let is_data = |it: &Item| {
            it.is_atom()
                || (it.pair().is_none()
                    && it.call() != Call::Edge
                    && it.items.iter().all(|it| it.pair().is_some()))
        };
        let mut wide = lines.iter().filter(|line| line.len() > 1);
        let are_names = match items {
            _ if wide.clone().next().is_none() || !lines.iter().all(|line| line[0].is_flat()) => {
                false
            }
            _ if wide.any(|line| line.iter().any(is_data)) => true,
            [a, b] => {
                matches!(&*a.items, [x, y] if x.text == y.text) || between(a, b).contains('\t')
            }
            _ => lines.len() > 1 && items.iter().any(recurs),
        };
        if !are_names {
            self.list(items, Call::Plain)
        } else if lines
            .iter()
            .all(|line| line.len() == 2 && line[1].is_atom())
        {
            self.map(&entries())
        } else if lines
            .iter()
            .any(|it| it.len() != 2 && it.iter().all(Item::is_flat))
        {
            let row = |line: &&[Item<'a>]| line.iter().map(|it| self.name(it)).collect();
            let rows: Vec<_> = lines.iter().map(row).collect::<Result<_, _>>()?;
            let rival = rows::headed(&|| Box::new(rows.iter().cloned()), true);
            let rival = rival.ok_or_else(|| self.expected("two names on each line", &items[0]))?;
            Ok(rival.draft.guessed())
        } else {
            self.grid(&lines, Call::Plain, true)
        }
    }
}
