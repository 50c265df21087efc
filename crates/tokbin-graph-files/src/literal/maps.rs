//! Dictionaries: of neighbours, of parents, of weights by edge, or of a table's columns.

use std::borrow::Cow;
use std::collections::HashSet;

use tokbin::Error;

use super::item::Item;
use super::reader::Reader;
use crate::details::Attribute;
use crate::draft::Draft;
use crate::entries::Entries;
use crate::lists::Lists;
use crate::strays::{self, Between};
use crate::{Format, column_names};

pub(super) type Entry<'i, 'a> = (&'i Item<'a>, &'i Item<'a>);

pub(super) const NEIGHBOURS: &[&str] = &[
    "neighbors",
    "neighbours",
    "adjacent",
    "adjacency",
    "adj",
    "connections",
    "children",
    "friends",
    "links",
    "edges",
];
const NEIGHBOUR: &[&str] = &[
    "to",
    "target",
    "node",
    "neighbor",
    "neighbour",
    "dest",
    "id",
    "name",
];
const NO_GRAPH: &str = "found no list named “links” or “edges”, and the keys are no nodes with \
    their neighbours; export the graph as node-link JSON";

impl<'a> Reader<'a> {
    pub fn map(&mut self, entries: &[Entry<'_, 'a>]) -> Result<Draft, Error> {
        if let Some(draft) = self.columns(entries).or_else(|| matrix(entries)) {
            return draft;
        }
        let is_edge = |(key, value): &Entry| {
            let is_data = |data: Vec<Entry>| data.iter().all(|(key, _)| key.is_atom());
            key.list().is_some_and(|ends| ends.len() == 2)
                && (value.is_atom() || value.entries().is_some_and(is_data))
        };
        let is_bare = |(key, value): &Entry| {
            key.items.len() == 2 && value.list().is_some_and(<[_]>::is_empty)
        };
        if entries.iter().all(|it| is_edge(it) || is_bare(it)) {
            return self.weights(entries);
        }
        self.neighbours(entries)
    }

    /// `{"source": […], "target": […]}`, as pandas gives a table.
    fn columns(&mut self, entries: &[Entry<'_, 'a>]) -> Option<Result<Draft, Error>> {
        let names: Vec<_> = entries
            .iter()
            .take(200)
            .map(|(key, _)| key.name())
            .collect();
        let (ends, _) = column_names::ends(&names).or(column_names::ends_in_more_words(&names))?;
        let column = |index: usize| -> Option<Vec<&Item<'a>>> {
            let items = entries[index].1.list()?.iter();
            Some(
                items
                    .map(|item| item.pair().map_or(item, |(_, _, value)| value))
                    .collect(),
            )
        };
        let (sources, targets) = (column(ends[0])?, column(ends[1])?);
        let mut cells = entries
            .iter()
            .flat_map(|(_, column)| &column.items)
            .take(1000);
        let is_key = |item: &Item| names.contains(&item.items.first().unwrap_or(item).name());
        let even = entries
            .iter()
            .all(|(_, column)| column.items.len() == sources.len());
        if !even || sources.is_empty() || cells.any(is_key) {
            return None;
        }
        let mut draft = Draft::new(Format::Json);
        draft.reading = "the columns of a table of edges";
        let joined = sources
            .into_iter()
            .zip(targets)
            .try_for_each(|(a, b)| self.join([a, b], &mut draft));
        Some(joined.map(|()| draft))
    }

    /// `{(0, 1): 5}`. Beside other numbers, 0 is an entry of a sparse matrix, and no edge.
    fn weights(&mut self, entries: &[Entry<'_, 'a>]) -> Result<Draft, Error> {
        let mut draft = Draft::new(Format::Json);
        let is_zero = |value: &Item| !value.is_null() && value.number() == Some(0.0);
        let is_matrix = entries
            .iter()
            .any(|(key, value)| is_zero(value) && key.items[0].text == key.items[1].text);
        for (key, value) in entries
            .iter()
            .filter(|(_, value)| !(is_matrix && is_zero(value)))
        {
            self.join([&key.items[0], &key.items[1]], &mut draft)?;
            draft.weighted += usize::from(
                value.number().is_some_and(|it| it != 1.0) || value.field(&["weight"]).is_some(),
            );
        }
        Ok(draft)
    }

    fn neighbours(&mut self, entries: &[Entry<'_, 'a>]) -> Result<Draft, Error> {
        let mut lists = Lists::new();
        let keys: HashSet<_> = entries.iter().map(|(key, _)| key.name()).collect();
        let keys_are_tuples = entries.iter().all(|(key, _)| !key.is_atom());
        let place = (!keys_are_tuples).then(|| place_in_tuples(entries, &keys));
        let has_such_node = NEIGHBOURS.iter().any(|name| keys.contains(*name));
        let (mut only_lists, mut only_names) = (true, true);
        for &(key, value) in entries {
            let head = self.name(key)?;
            lists.head(&head)?;
            let named = value
                .field(NEIGHBOURS)
                .filter(|it| it.list().is_some() && !has_such_node);
            let value = named.unwrap_or(value);
            let list = match value.list() {
                Some(items) if !(keys_are_tuples && value.is_flat()) => items,
                _ if value.is_null() => &[],
                _ => std::slice::from_ref(value),
            };
            only_names &= value.list().is_none();
            // A row of a matrix has its own node, and 0 for no edge.
            let is_row = list.len() >= entries.len()
                && list
                    .iter()
                    .filter_map(Item::pair)
                    .any(|(_, key, value)| key.name() == head && value.number() == Some(0.0));
            for item in list {
                only_lists &= value.list().is_some() && item.pair().is_none();
                let (neighbour, data) = self.neighbour(item, place)?;
                let weight = data
                    .filter(|data| !data.is_null())
                    .and_then(|data| data.field(&["weight"]).unwrap_or(data).number());
                if is_row && weight == Some(0.0) {
                    continue;
                }
                lists.draft.weighted += usize::from(weight.is_some_and(|it| it != 1.0));
                if !neighbour.is_null() {
                    lists.neighbour(&self.name(neighbour)?)?;
                }
            }
        }
        // Settings and attributes have the shape of neighbours, but do not name one another.
        let two_columns = entries.len() == 2
            && entries[0].1.items.len() == entries[1].1.items.len()
            && entries[0].1.items.len() > 2;
        let hangs_together = lists.lists_a_head()
            || (only_lists
                && !two_columns
                && lists.is_simple()
                && (lists.is_linked() || entries.len() == 1));
        if self.format.is_none() {
            if !hangs_together {
                return Err(self.error(entries[0].0, NO_GRAPH));
            }
            if !keys_are_tuples {
                strays::check(self.text, Between::Syntax, &lists.draft)?;
            }
        }
        let mut draft = lists.finish()?;
        draft.format = Format::Json;
        if only_names {
            draft.reading = "a dictionary with one neighbour for each node";
        }
        Ok(draft)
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
        match (item.pair(), item.list(), place) {
            (Some((_, _, data)), ..) if is_nested(data) => Err(self.error(data, NESTED)),
            (Some((_, neighbour, data)), ..) => Ok((neighbour, Some(data))),
            // As YAML's `- b: 5` gives.
            (_, Some([only]), Some(_)) => self.neighbour(only, place),
            (_, Some([name, weight]), _) if name.is_flat() && weight.is_atom() => {
                Ok((name, Some(weight)))
            }
            (_, Some(pair @ [_, _]), Some(place))
                if pair[1 - place].number().is_some() || pair[1 - place].list().is_some() =>
            {
                Ok((&pair[place], Some(&pair[1 - place])))
            }
            (_, Some(_), Some(_)) => Err(self.expected("a neighbour", item)),
            _ => Ok((item, None)),
        }
    }
}

/// Which of `(neighbour, weight)` and `(weight, neighbour)` the lists have. Neighbours are keys.
fn place_in_tuples(entries: &[Entry], keys: &HashSet<Cow<str>>) -> usize {
    let tuples = entries
        .iter()
        .flat_map(|(_, value)| &value.items)
        .filter(|it| it.is_flat());
    let all = |at: usize, test: &dyn Fn(&Item) -> bool| {
        tuples.clone().all(|it| it.items.get(at).is_some_and(test))
    };
    let (is_key, is_number) = (
        |it: &Item| keys.contains(&it.name()),
        |it: &Item| it.number().is_some(),
    );
    usize::from(
        all(0, &is_number) && all(0, &|it| !is_key(it)) && (all(1, &is_key) || !all(1, &is_number)),
    )
}

const NESTED: &str = "the dictionary nests deeper than nodes and their neighbours; give each node \
    a key of its own, as in {\"a\": [\"b\"], \"b\": [\"c\"]}";

/// Whether an edge's data is rather a further level of a tree. A multigraph's keys are numbers.
fn is_nested(data: &Item) -> bool {
    let is_branch = |(key, value): &Entry| {
        key.number().is_none()
            && (value.is_null()
                || value
                    .list()
                    .is_some_and(|it| it.is_empty() || value.entries().is_some()))
    };
    data.entries().map_or(
        data.is_flat() && data.items.iter().any(|it| it.number().is_none()),
        |entries| entries.iter().all(is_branch),
    )
}

/// `{"a": [0, 1, 0], …}`: the rows of a matrix, by name.
fn matrix(entries: &[Entry]) -> Option<Result<Draft, Error>> {
    let size = entries.len();
    let is_row = |(index, (_, row)): (usize, &Entry)| {
        row.is_flat()
            && row.items.len() == size
            && row.items.iter().all(|it| it.number().is_some())
            && row.items[index].number() == Some(0.0)
    };
    (size > 2 && entries.iter().enumerate().all(is_row)).then(|| {
        let rows: Vec<&[Item]> = entries.iter().map(|(_, row)| &*row.items).collect();
        let mut draft = square(&rows)?;
        for (node, (key, _)) in entries.iter().enumerate() {
            draft.details(node).set(Attribute::Label, &key.name());
        }
        Ok(draft)
    })
}

/// The graph of a square of numbers.
pub(super) fn square(rows: &[&[Item]]) -> Result<Draft, Error> {
    let (mut draft, mut entries) = (Draft::new(Format::Json), Entries::default());
    draft.reading = Format::Matrix.phrase();
    draft.numbered(rows.len() as u64, 0)?;
    for (a, row) in rows.iter().enumerate() {
        for (b, entry) in row.iter().enumerate() {
            entries.push(a, b, entry.number().unwrap_or(0.0))?;
        }
    }
    entries.add_to(&mut draft).map(|()| draft)
}
