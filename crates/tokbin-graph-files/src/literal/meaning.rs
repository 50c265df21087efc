//! In which shape a value has its graph.

use tokbin::Error;

use super::item::{self, Call, Entry, Item, Kind, Sign, gap};
use super::reader::{EMPTY, Reader};
use super::shapes::{as_entry, depth, is_deep, is_edge_record, is_link, names_a_graph};
use crate::Format;
use crate::column_names::{self, key};
use crate::draft::{Draft, Reading};
use crate::lists::rows;
use crate::text::{among, typed_edge};

/// A dictionary of more keys than this is one of nodes, and no wrapper around a graph.
const MOST_FIELDS: usize = 20;

impl<'a> Reader<'a> {
    pub fn value(&mut self, value: &Item<'a>, call: Call) -> Reading {
        let are_edges = |list: &Item| list.list().is_some_and(|it| !it.iter().any(Item::is_atom));
        match value
            .list()
            .ok_or_else(|| self.expected("a graph", value))?
        {
            // Mathematica, Maple and Sage may give the nodes before the edges.
            [nodes, edges]
                if nodes.list().is_some_and(|it| !it.is_empty())
                    && are_edges(edges)
                    && depth(edges) > depth(nodes) =>
            {
                let draft = self.value(edges, call)?;
                self.declare(nodes, draft)
            }
            items => self.list(items, call),
        }
    }

    pub fn list(&mut self, items: &[Item<'a>], call: Call) -> Reading {
        if items.is_empty() {
            Err(Error::new(EMPTY).into())
        } else if items.iter().all(Item::is_atom) {
            self.flat(items, call)
        } else if items.iter().all(is_link) {
            self.links(items)
        } else if let Some(entries) = item::entries(items) {
            self.dictionary(items, &entries)
        } else if items.iter().take(100).any(is_edge_record) {
            self.records(items, b'[')
        } else if let Some(entries) = items.iter().map(as_entry).collect::<Option<Vec<_>>>() {
            self.map(&entries)
        } else if let Some(lists) = self.positional(items) {
            lists
        } else {
            let is_row = |item: &Item| item.list().is_some() && item.entries().is_none();
            // Among edges with a sign or a call, the fault is in the first that is none.
            let is_odd = |it: &&Item| {
                if is_link(&items[0]) {
                    !is_link(it)
                } else {
                    !is_row(it)
                }
            };
            if let Some(odd) = items.iter().find(is_odd) {
                return Err(self.expected("an edge", odd).into());
            }
            let mut rows: Vec<&[Item]> = items.iter().map(|item| &*item.items).collect();
            // Maple prints an empty row between each two of a matrix.
            let is_spaced = rows.iter().skip(1).step_by(2).all(|it| it.is_empty());
            if is_spaced && rows.len() == 2 * rows[0].len().max(2) - 1 {
                rows.retain(|row| !row.is_empty());
            }
            self.grid(&rows, call, items.iter().all(Item::is_tuple))
        }
    }

    fn dictionary(&mut self, items: &[Item<'a>], entries: &[Entry<'_, 'a>]) -> Reading {
        let under = |keys| {
            entries
                .iter()
                .find(|it| among(keys, &key(&it.0.name())))
                .map(|it| it.1)
        };
        let has_records = |list: &&Item| list.items.first().and_then(Item::entries).is_some();
        let is_neighbour = |name: &Item| {
            let mut listed = entries.iter().flat_map(|it| &it.1.items).take(10_000);
            listed.any(|it| it.pair().map_or(it, |pair| pair.1).text == name.text)
        };
        let is_wrapper = |&(name, value): &Entry| {
            name.is_atom() && names_a_graph(&name.name()) && is_deep(value) && !is_neighbour(name)
        };
        let has_wrapper = entries.iter().take(MOST_FIELDS).any(is_wrapper);
        let has_lists = |value: &Item| value.entries().iter().flatten().any(|it| it.1.is_flat());
        let nodes = under("nodes vertices").filter(has_records);
        match (nodes, under("columns").zip(under("data")), entries) {
            (Some(_), ..) if under("links edges adjacency").is_some() => self.records(items, b'{'),
            (Some(nodes), ..) if !has_wrapper => self.value(nodes, Call::Plain),
            (_, Some((columns, data)), _) => self.frame(columns, data),
            _ if has_wrapper && entries.len() <= MOST_FIELDS => self.named(entries),
            (.., [(name, only)])
                if has_lists(only) || (only.is_flat() && names_a_graph(name.text)) =>
            {
                self.value(only, Call::Plain)
            }
            _ => self.map(entries),
        }
    }

    /// A data frame that pandas has split into the names of its columns and its rows.
    fn frame(&mut self, columns: &Item<'a>, data: &Item<'a>) -> Reading {
        let names: Vec<_> = columns.items.iter().map(Item::name).collect();
        if column_names::plain_ends(&names).is_some() {
            let rows = [columns]
                .into_iter()
                .chain(&data.items)
                .map(|row| &*row.items);
            return self.grid(&rows.collect::<Vec<_>>(), Call::Plain, true);
        }
        match self.value(data, Call::Plain)? {
            draft if draft.is_numbered() => self.declare(columns, draft),
            draft => Ok(draft),
        }
    }

    /// `a <-> b`, `a -> b -> c` and `Edge(a, b)`.
    fn links(&mut self, items: &[Item<'a>]) -> Reading {
        let mut draft = Draft::new(Format::Json);
        for mut item in items {
            loop {
                let [a, rest, ..] = &*item.items else {
                    return Err(self.expected("two ends", item).into());
                };
                if [a, rest]
                    .iter()
                    .any(|end| end.kind == Kind::Pair(Sign::Equals))
                {
                    return Err(self.expected("a name", rest).into());
                }
                let chained = item.pair().and(rest.pair());
                self.join([a, chained.map_or(rest, |(_, b, _)| b)], &mut draft)?;
                let is_arrow = item.kind == Kind::Pair(Sign::Arrow);
                draft.directed += usize::from(is_arrow || item.text.starts_with("Directed"));
                draft.weighted += usize::from(item.items.len() > 2);
                match chained {
                    Some((Sign::Edge | Sign::Arrow, ..)) => item = rest,
                    _ => break,
                }
            }
        }
        Ok(draft)
    }

    /// `[[(1, 5), (2, 3)], [(0, 5)], …]`: each node's neighbours in turn, with weights.
    fn positional(&mut self, items: &[Item<'a>]) -> Option<Reading> {
        let is_pair = |item: &Item| item.is_flat() && item.items.len() == 2;
        let is_row = |row: &Item| {
            row.kind == Kind::Group(b'[', Call::Plain) && row.items.iter().all(is_pair)
        };
        items.iter().all(is_row).then_some(())?;
        let row = |row: &Item<'a>| row.items.iter().map(|it| it.items[0].name()).collect();
        let rows: Vec<_> = items.iter().map(row).collect();
        let uneven = items.iter().any(|row| row.items.len() != 2);
        match rows::by_position(&|| Box::new(rows.iter().cloned()), uneven) {
            Some(rival) => Some(Ok(rival.draft.guessed())),
            None => uneven.then(|| Err(self.expected("an edge", &items[0]).into())),
        }
    }

    /// Names alone: MATLAB's rows, a matrix's entries one after another, or edges as `1-2`.
    fn flat(&mut self, items: &[Item<'a>], call: Call) -> Reading {
        let typed = items
            .iter()
            .map(|it| typed_edge(it.text.trim_matches(['"', '\''])));
        if let Some(edges) = typed.collect::<Option<Vec<_>>>() {
            let mut draft = Draft::new(Format::Json);
            edges.into_iter().try_for_each(|[a, b]| draft.join(a, b))?;
            return Ok(draft);
        }
        let (text, side) = (self.text, items.len().isqrt());
        let ends_row = |gap: &str| gap.contains(';') || (gap.contains('\n') && !gap.contains(','));
        let mut rows: Vec<_> = items
            .chunk_by(|a, b| !ends_row(gap(text, a.text, b.text)))
            .collect();
        let is_hollow = (0..side).all(|it| items[it * side + it].number() == Some(0.0));
        if call == Call::Matrix && rows.len() == 1 && side > 2 && is_hollow {
            rows = items.chunks(side).collect();
        }
        match rows.len() > 1 && rows.iter().all(|row| row.len() == rows[0].len().max(2)) {
            true => self.grid(&rows, call, false),
            false => Err(self.expected("edges", &items[0]).into()),
        }
    }
}
