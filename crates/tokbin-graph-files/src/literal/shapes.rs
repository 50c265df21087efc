//! What an item's shape, or its name, suggests that it is.

use super::item::{Call, Item, Kind, Sign};
use super::maps::{Entry, NEIGHBOURS};
use crate::column_names::{self, key};

const ID: &[&str] = &["id", "name", "node", "key", "label"];

/// Whether a variable or a key of this name is likely to hold a graph's edges.
pub(super) fn names_a_graph(name: &str) -> bool {
    let name = key(name);
    [
        "edge",
        "adj",
        "graph",
        "link",
        "matrix",
        "neighb",
        "network",
        "topology",
        "connections",
    ]
    .iter()
    .any(|it| name.contains(it))
}

/// Whether it is a list of edges or a dictionary of lists, and so no edge itself.
pub(super) fn is_whole_graph(item: &Item) -> bool {
    let is_part = |part: &Item| match part.pair() {
        Some((sign, _, value)) => {
            sign == Sign::Edge || (item.items.len() > 1 && value.is_flat() && !value.is_tuple())
        }
        None => part.is_tuple(),
    };
    !item.is_tuple()
        && item
            .list()
            .is_some_and(|parts| !parts.is_empty() && parts.iter().all(is_part))
}

pub(super) fn is_edge_record(item: &Item) -> bool {
    let names = |record: &Item| -> Vec<_> {
        record
            .entries()
            .iter()
            .flatten()
            .map(|(key, _)| key.name().into_owned())
            .collect()
    };
    let names = names(item.field(&["data"]).unwrap_or(item));
    column_names::ends(&names)
        .or(column_names::ends_in_more_words(&names))
        .is_some()
}

/// An item that stands for a key and its value: `(0, [1, 2])`, `[{1, 2}, 5]`, or a node's record.
pub(super) fn as_entry<'i, 'a>(item: &'i Item<'a>) -> Option<Entry<'i, 'a>> {
    match item.list()? {
        [only] => only.pair().map(|(_, key, value)| (key, value)),
        [key, value] if key.pair().is_none() && depth(key) != depth(value) => Some((key, value)),
        _ => item.field(ID).zip(item.field(NEIGHBOURS)),
    }
}

/// How many brackets deep its first items go. An edge with a sign counts as one.
pub(super) fn depth(item: &Item) -> usize {
    match item.kind {
        Kind::Word | Kind::Quoted => 0,
        Kind::Group(_, Call::Unknown) => 0,
        _ => 1 + item.items.first().map_or(0, depth),
    }
}

/// Whether it is more than a list of names.
pub(super) fn is_deep(item: &Item) -> bool {
    item.list().is_some_and(|items| {
        items.iter().any(|it| !it.is_atom())
            || item.call() == Call::Matrix
            || item.text.contains(';')
    })
}
