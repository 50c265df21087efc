//! Which of a text's values is the graph.

use std::collections::HashSet;

use tokbin::Error;

use super::item::{self, Call, Item, Kind, Sign, gap};
use super::maps::Entry;
use super::reader::{PROGRAM, Reader};
use super::shapes::{is_deep, is_whole_graph, names_a_graph};
use crate::column_names::key;
use crate::details::Attribute;
use crate::draft::Draft;
use crate::lists::rows;

const NODES: [&str; 7] = [
    "v",
    "nodes",
    "vertices",
    "labels",
    "names",
    "nodelist",
    "vertexlist",
];

impl<'a> Reader<'a> {
    /// A whole text: one value, values with names, or values without a bracket around them.
    pub fn document(&mut self, mut items: Vec<Item<'a>>, draft: &mut Draft) -> Result<(), Error> {
        // Prolog ends each fact with a full stop.
        items.retain(|item| item.text != "." && item.call() != Call::Idle);
        let is_statement = |item: &Item| {
            let is_named = item
                .pair()
                .is_some_and(|(sign, name, _)| sign == Sign::Equals && name.list().is_none());
            is_named || item.call() == Call::Edges
        };
        match &items[..] {
            [only] if only.list().is_some() => self.value(only, only.call(), draft),
            _ if items.iter().any(is_statement) => self.statements(items, draft),
            _ => self.lines(&items, draft),
        }
    }

    fn statements(&mut self, items: Vec<Item<'a>>, draft: &mut Draft) -> Result<(), Error> {
        const DECLARATIONS: &str = "const let var val export final static auto mut local my int";
        let (mut added, mut named, mut bare) = (Vec::new(), Vec::new(), Vec::new());
        for item in items {
            match (item.kind, item.pair()) {
                (_, Some((Sign::Equals, _, value))) if value.call() == Call::Unknown => {
                    return Err(self.error(value, PROGRAM));
                }
                (_, Some((Sign::Equals, name, _)))
                    if name.call() == Call::Unknown && !name.items.is_empty() =>
                {
                    return Err(self.error(name, PROGRAM));
                }
                (_, Some((Sign::Equals, ..))) => named.push(item),
                (Kind::Group(_, Call::Edges), _) => added.extend(item.items),
                (Kind::Group(_, Call::Edge), _) => {
                    let ends = item.items.into_iter().take(2).collect();
                    added.push(Item::new(item.text, Kind::Group(b'(', Call::Plain), ends));
                }
                (Kind::Group(_, Call::Plain | Call::Matrix), _) if !item.items.is_empty() => {
                    bare.push(item)
                }
                // A type, as `int[][]` or `vector<int>`.
                (Kind::Group(b'[', _), _) if item.items.is_empty() => {}
                (Kind::Word, _)
                    if item.text.contains(['<', '>'])
                        || DECLARATIONS.split(' ').any(|it| it == item.text) => {}
                _ => return Err(self.error(&item, PROGRAM)),
            }
        }
        let entries = item::entries(&named).unwrap_or_default();
        let is_data = |(name, value): &Entry| {
            names_a_graph(name.text) && !value.items.is_empty() && value.call() != Call::Idle
        };
        let has_graph = |(_, value): &Entry| is_deep(value);
        match (added.is_empty(), bare.is_empty()) {
            (true, true) => self.named(&entries, draft),
            (false, true)
                if !entries
                    .iter()
                    .any(|it| is_data(it) || has_graph(it) && it.0.text.len() == 1) =>
            {
                self.list(&added, Call::Plain, draft)
            }
            // MATLAB prints `A =` above its rows, and Sage's rows have brackets of their own.
            (true, false) if matches!(&entries[..], [(_, first)] if first.is_flat()) => {
                let first = named.swap_remove(0).items.into_vec().pop();
                self.list(
                    &first.into_iter().chain(bare).collect::<Vec<_>>(),
                    Call::Plain,
                    draft,
                )
            }
            (true, false) if !entries.iter().any(has_graph) => self.lines(&bare, draft),
            _ => Err(self.error(added.first().unwrap_or_else(|| &bare[0]), PROGRAM)),
        }
    }

    /// Values under names, of which one is the graph, and another may list its nodes.
    pub fn named(&mut self, entries: &[Entry<'_, 'a>], draft: &mut Draft) -> Result<(), Error> {
        let is_nodes = |(name, _): &&Entry| NODES.contains(&&*key(&name.name()));
        let holds_data =
            |entry: &&Entry| !is_nodes(entry) && entry.1.list().is_some_and(|it| !it.is_empty());
        let mut graphs: Vec<&Entry> = entries.iter().filter(holds_data).collect();
        let is_telling = |(name, _): &&Entry| {
            names_a_graph(&name.name()) && !key(name.text).contains("weight")
                || ["E", "A"].contains(&name.text)
        };
        let all = graphs.len();
        for test in [
            &(|it: &&Entry| is_deep(it.1)) as &dyn Fn(&&Entry) -> bool,
            &is_telling,
        ] {
            if graphs.iter().any(test) {
                graphs.retain(test);
            }
        }
        let Some(&&(name, graph)) = graphs.get(draft.wanted - 1).or(graphs.first()) else {
            return Err(Error::new(PROGRAM));
        };
        let call = if key(&name.name()) == "edgeindex" {
            Call::Tensor
        } else {
            graph.call()
        };
        self.value(graph, call, draft)?;
        draft.graphs = draft.graphs.max(graphs.len());
        draft.tell(
            "Skipped",
            all - graphs.len(),
            "other list",
            &format!(", and read {}", Error::quote(&name.name())),
        );
        entries
            .iter()
            .find(is_nodes)
            .map_or(Ok(()), |(_, nodes)| self.declare(nodes, draft))
    }

    /// Adds a list's nodes, or names a matrix's nodes by it.
    pub fn declare(&mut self, nodes: &Item<'a>, draft: &mut Draft) -> Result<(), Error> {
        let names = nodes.items.iter().map(|node| self.name(node));
        let Ok(names) = names.collect::<Result<Vec<_>, _>>() else {
            return Ok(());
        };
        if draft.is_numbered() && names.len() == draft.node_count() {
            (0..)
                .zip(&names)
                .for_each(|(node, name)| draft.details(node).set(Attribute::Label, name));
        } else if names.iter().any(|name| draft.find(name).is_some()) {
            names
                .iter()
                .try_for_each(|name| draft.node(name).map(drop))?;
        }
        Ok(())
    }

    /// Items with no bracket around them. If tuples recur, they are names, and each line an edge.
    fn lines(&mut self, items: &[Item<'a>], draft: &mut Draft) -> Result<(), Error> {
        let text = self.text;
        let lines: Vec<&[Item]> = items
            .chunk_by(|a, b| !gap(text, a.text, b.text).contains('\n'))
            .collect();
        let is_headed = |line: &&[Item]| matches!(line, [head, list] if head.is_atom() && list.list().is_some() && !list.is_tuple());
        if lines.len() > 1 && lines.iter().all(is_headed) {
            let entries: Vec<Entry> = lines.iter().map(|line| (&line[0], &line[1])).collect();
            draft.adopt(self.map(&entries)?);
            return Ok(());
        }
        if items.len() > 1 && items.iter().all(is_whole_graph) {
            let wanted = &items[draft.wanted.min(items.len()) - 1];
            draft.graphs = items.len();
            return self.value(wanted, Call::Plain, draft);
        }
        let mut seen = HashSet::new();
        let recurs = items
            .iter()
            .any(|item| item.is_flat() && !seen.insert(item.name().replace(' ', "")));
        let has_data = lines.iter().any(|line| {
            line.len() > 1
                && line.iter().any(|it| {
                    !it.is_flat()
                        && it.pair().is_none()
                        && it.call() != Call::Edge
                        && it.items.iter().all(|it| it.pair().is_some())
                })
        });
        let starts_with_tuples = lines.iter().all(|line| line[0].is_flat());
        let is_wide = lines.iter().any(|line| line.len() > 1);
        let is_loop = |item: &Item| matches!(&*item.items, [a, b] if a.text == b.text);
        let are_names = match items {
            [a, b] => is_loop(a) || gap(text, a.text, b.text).contains('\t'),
            _ => recurs && lines.len() > 1,
        };
        if !(starts_with_tuples && is_wide && (has_data || are_names)) {
            return self.list(items, Call::Plain, draft);
        }
        if lines
            .iter()
            .all(|line| matches!(line, [_, weight] if weight.is_atom()))
        {
            let entries: Vec<Entry> = lines.iter().map(|line| (&line[0], &line[1])).collect();
            draft.adopt(self.map(&entries)?);
            return Ok(());
        }
        let is_list = |line: &&[Item]| line.len() != 2 && line.iter().all(Item::is_flat);
        if lines.iter().any(is_list) {
            let rows = lines
                .iter()
                .map(|line| line.iter().map(|it| self.name(it)).collect());
            let rows: Vec<_> = rows.collect::<Result<_, _>>()?;
            let rival = rows::headed(&|| Box::new(rows.iter().cloned()), true);
            draft.adopt(
                rival
                    .ok_or_else(|| self.expected("two names on each line", &items[0]))?
                    .draft,
            );
            return Ok(());
        }
        self.grid(&lines, Call::Plain, true, draft)
    }
}
