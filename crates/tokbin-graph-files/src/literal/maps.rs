//! Dictionaries: of neighbours, of parents, of weights by edge, or of a table's columns.

use std::borrow::Cow;
use std::collections::HashSet;

use tokbin::Error;

use super::item::{Entry, Item};
use super::reader::Reader;
use super::shapes::NEIGHBOURS;
use crate::details::Attribute;
use crate::draft::{Draft, Reading};
use crate::entries::Entries;
use crate::lists::Lists;
use crate::strays::{self, Between};
use crate::{Format, column_names};

const NEIGHBOUR: &str = "to target node neighbor neighbour dest id name";
const NO_GRAPH: &str = "found no list named “links” or “edges”, and the keys are no nodes with \
    their neighbours; export the graph as node-link JSON";
const ONE_FIELD: &str = "each record has one field with two values, which may be nodes or their \
    ports; write the edges as pairs of nodes, as in - [a, b]";
const NESTED: &str = "the dictionary nests deeper than nodes and their neighbours; give each node \
    a key of its own, as in {\"a\": [\"b\"], \"b\": [\"c\"]}";

impl<'a> Reader<'a> {
    pub fn map(&mut self, entries: &[Entry<'_, 'a>]) -> Reading {
        let is_data = |value: &Item| {
            let is_field = |item: &Item| item.pair().is_some_and(|(_, key, _)| key.is_atom());
            value.is_atom() || value.list().is_some_and(|it| it.iter().all(is_field))
        };
        let is_edge =
            |(key, value): &Entry| key.list().is_some_and(|it| it.len() == 2) && is_data(value);
        match self.columns(entries).or_else(|| matrix(entries)) {
            Some(table) => table,
            None if entries.iter().all(is_edge) => self.weights(entries),
            None => self.neighbours(entries),
        }
    }

    /// `{"source": […], "target": […]}`, as pandas gives a table.
    fn columns(&mut self, entries: &[Entry<'_, 'a>]) -> Option<Reading> {
        let names: Vec<_> = entries.iter().take(200).map(|it| it.0.name()).collect();
        let named = column_names::ends(&names)?;
        let [sources, targets] = named.ends.map(|column| entries[column].1.list());
        let (sources, targets) = (sources.filter(|it| !it.is_empty())?, targets?);
        let mut cells = entries.iter().flat_map(|it| &it.1.items).take(1000);
        let is_key = |item: &Item| names.contains(&item.items.first().unwrap_or(item).name());
        let is_even = entries.iter().all(|it| it.1.items.len() == sources.len());
        (is_even && !cells.any(is_key)).then(|| {
            let mut draft = Draft::new(Format::Json);
            draft.reading = "the columns of a table of edges";
            draft.found_ends(named, &names);
            for ends in sources.iter().zip(targets).map(<[_; 2]>::from) {
                self.join(ends.map(|it| it.pair().map_or(it, |it| it.2)), &mut draft)?;
            }
            Ok(draft)
        })
    }

    /// `{(0, 1): 5}`. Beside other numbers, 0 is an entry of a sparse matrix, and no edge.
    fn weights(&mut self, entries: &[Entry<'_, 'a>]) -> Reading {
        let mut draft = Draft::new(Format::Json);
        let is_zero = |value: &Item| !value.is_null() && value.number() == Some(0.0);
        let is_hollow =
            |(key, value): &Entry| is_zero(value) && key.items[0].text == key.items[1].text;
        let is_matrix = entries.iter().any(is_hollow);
        for (key, value) in entries.iter().filter(|it| !(is_matrix && is_zero(it.1))) {
            self.join([&key.items[0], &key.items[1]], &mut draft)?;
            let is_heavy = value.number().is_some_and(|it| it != 1.0);
            draft.weighted += usize::from(is_heavy || value.field("weight").is_some());
        }
        Ok(draft)
    }

    fn neighbours(&mut self, entries: &[Entry<'_, 'a>]) -> Reading {
        let mut lists = Lists::new();
        let keys: HashSet<_> = entries.iter().map(|(key, _)| key.name()).collect();
        let keys_are_tuples = entries.iter().all(|(key, _)| !key.is_atom());
        let place = (!keys_are_tuples).then(|| place_in_tuples(entries, &keys));
        let has_such_node = NEIGHBOURS.split(' ').any(|name| keys.contains(name));
        let (mut only_lists, mut only_names) = (true, true);
        for &(key, value) in entries {
            let head = self.name(key)?;
            lists.head(&head)?;
            let named = value.field(NEIGHBOURS).filter(|it| it.list().is_some());
            let value = named.filter(|_| !has_such_node).unwrap_or(value);
            let list = match value.list() {
                Some(items) if !(keys_are_tuples && value.is_flat()) => items,
                _ if value.is_null() => &[],
                _ => std::slice::from_ref(value),
            };
            only_names &= value.list().is_none();
            // A row of a matrix has its own node, and 0 for no edge.
            let mut cells = list.iter().filter_map(Item::pair);
            let is_row = list.len() >= entries.len()
                && cells.any(|it| it.1.name() == head && it.2.number() == Some(0.0));
            for item in list {
                only_lists &= value.list().is_some() && item.pair().is_none();
                let (neighbour, data) = self.neighbour(item, place)?;
                let data = data.filter(|data| !data.is_null());
                let weight = data.and_then(|it| it.field("weight").unwrap_or(it).number());
                if !(neighbour.is_null() || (is_row && weight == Some(0.0))) {
                    lists.draft.weighted += usize::from(weight.is_some_and(|it| it != 1.0));
                    lists.neighbour(&self.name(neighbour)?)?;
                }
            }
        }
        // Settings, attributes and records have the shape of neighbours, but do not name one another.
        let are_columns = matches!(entries, [(_, a), (_, b)] if a.items.len() == b.items.len() && a.items.len() > 2);
        let is_linked = entries.len() == 1 || lists.is_linked();
        let are_lists = only_lists && !are_columns && is_linked && lists.is_simple();
        let are_records =
            keys.len() == 1 && entries.len() > 1 && entries.iter().all(|it| it.1.items.len() == 2);
        if self.format.is_none() && are_records && !lists.lists_a_head() {
            return Err(self.error(entries[0].0, ONE_FIELD).into());
        } else if self.format.is_none() && !(are_lists || lists.lists_a_head()) {
            return Err(self.error(entries[0].0, NO_GRAPH).into());
        } else if self.format.is_none() && !keys_are_tuples {
            strays::check(self.text, Between::Syntax, &lists.draft)?;
        }
        lists.draft.is_guess = only_names || !lists.lists_a_head();
        lists.draft.format = Format::Json;
        if only_names {
            lists.draft.reading = "a dictionary with one neighbour for each node";
        }
        Ok(lists.finish()?)
    }

    /// A list's item as a neighbour and its edge's data. `place` is `None` where tuples are names.
    fn neighbour<'i>(
        &self,
        item: &'i Item<'a>,
        place: Option<usize>,
    ) -> Result<(&'i Item<'a>, Option<&'i Item<'a>>), Error> {
        if let Some(neighbour) = item.field(NEIGHBOUR) {
            return Ok((neighbour, Some(item)));
        }
        let is_data = |data: &Item| data.number().is_some() || data.list().is_some();
        match (item.pair(), item.list(), place) {
            (Some((_, _, data)), ..) if is_nested(data) => Err(self.error(data, NESTED)),
            (Some((_, neighbour, data)), ..) => Ok((neighbour, Some(data))),
            // As YAML's `- b: 5` gives.
            (_, Some([only]), Some(_)) => self.neighbour(only, place),
            (_, Some([name, data]), _) if name.is_flat() && data.is_atom() => {
                Ok((name, Some(data)))
            }
            (_, Some([name, data]), Some(0)) if is_data(data) => Ok((name, Some(data))),
            (_, Some([data, name]), Some(1)) if is_data(data) => Ok((name, Some(data))),
            (_, Some(_), Some(_)) => Err(self.expected("a neighbour", item)),
            _ => Ok((item, None)),
        }
    }
}

/// Which of `(neighbour, weight)` and `(weight, neighbour)` the lists have. Neighbours are keys.
fn place_in_tuples(entries: &[Entry], keys: &HashSet<Cow<str>>) -> usize {
    let tuples = || {
        entries
            .iter()
            .flat_map(|it| &it.1.items)
            .filter(|it| it.is_flat())
    };
    let all = |at, test: &dyn Fn(&Item) -> bool| {
        tuples().all(|it| it.items.get::<usize>(at).is_some_and(test))
    };
    let is_key = |item: &Item| keys.contains(&item.name());
    let is_number = |item: &Item| item.number().is_some();
    let are_weights = all(0, &|it| is_number(it) && !is_key(it));
    usize::from(are_weights && (all(1, &is_key) || !all(1, &is_number)))
}

/// Whether an edge's data is rather a further level of a tree. A multigraph's keys are numbers.
fn is_nested(data: &Item) -> bool {
    let is_level = |value: &Item| {
        value
            .list()
            .is_some_and(|it| it.is_empty() || value.entries().is_some())
    };
    let is_branch =
        |(key, value): &Entry| key.number().is_none() && (value.is_null() || is_level(value));
    match data.entries() {
        Some(entries) => entries.iter().all(is_branch),
        None => data.is_flat() && data.items.iter().any(|it| it.number().is_none()),
    }
}

/// `{"a": [0, 1, 0], …}`: the rows of a matrix, by name.
fn matrix(entries: &[Entry]) -> Option<Reading> {
    let is_row = |(index, (_, row)): (usize, &Entry)| {
        row.is_flat()
            && row.items.len() == entries.len()
            && row.items.iter().all(|it| it.number().is_some())
            && row.items[index].number() == Some(0.0)
    };
    (entries.len() > 2 && entries.iter().enumerate().all(is_row)).then(|| {
        let mut draft = square(&entries.iter().map(|it| &*it.1.items).collect::<Vec<_>>())?;
        for (node, (key, _)) in entries.iter().enumerate() {
            draft.details(node).set(Attribute::Label, &key.name());
        }
        Ok(draft)
    })
}

/// The graph of a square of numbers.
pub(super) fn square(rows: &[&[Item]]) -> Reading {
    let (mut draft, mut entries) = (Draft::new(Format::Json), Entries::default());
    draft.reading = Format::Matrix.phrase();
    draft.numbered(rows.len() as u64, 0)?;
    for (a, row) in rows.iter().enumerate() {
        for (b, entry) in row.iter().enumerate() {
            entries.push(a, b, entry.number().unwrap_or(0.0))?;
        }
    }
    entries.add_to(&mut draft)?;
    Ok(draft)
}
