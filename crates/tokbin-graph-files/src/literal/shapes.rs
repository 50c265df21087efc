//! What an item's shape, or its name, suggests that it is.

use super::item::{Call, Entry, Item, Kind, Sign};
use crate::column_names::{self, key};

pub(super) const NEIGHBOURS: &str =
    "neighbors neighbours adjacent adjacency adj connections children friends links edges";
const GRAPHS: &str = "edge adj graph link matrix neighb network topology connections branch";

/// Whether a variable or a key of this name is likely to hold a graph's edges.
pub(super) fn names_a_graph(name: &str) -> bool {
    let name = key(name);
    GRAPHS.split(' ').any(|it| name.contains(it))
}

/// Whether it is a list of edges or a dictionary of lists, and so no edge itself.
pub(super) fn is_whole_graph(item: &Item) -> bool {
    let is_part = |part: &Item| match part.pair() {
        Some((Sign::Edge, ..)) => true,
        Some((_, _, value)) => item.items.len() > 1 && value.is_flat() && !value.is_tuple(),
        None => part.is_tuple(),
    };
    let parts = item.list().filter(|parts| !parts.is_empty());
    !item.is_tuple() && parts.is_some_and(|parts| parts.iter().all(is_part))
}

/// As `a <-> b` or `Edge(a, b)`. An arrow from a name to a list is a dictionary's.
pub(super) fn is_link(item: &Item) -> bool {
    let shape = |end: &Item| (end.is_atom(), depth(end), end.items.len());
    match item.pair() {
        Some((Sign::Arrow, a, b)) => b.pair().is_some() || shape(a) == shape(b),
        Some((sign, ..)) => sign == Sign::Edge,
        None => item.call() == Call::Edge,
    }
}

pub(super) fn is_edge_record(item: &Item) -> bool {
    let fields = item.field("data").unwrap_or(item).entries();
    let names: Vec<_> = fields.iter().flatten().map(|it| it.0.name()).collect();
    column_names::ends(&names).is_some()
}

/// An item that stands for a key and its value: `(0, [1, 2])`, `[{1, 2}, 5]`, or a node's record.
pub(super) fn as_entry<'i, 'a>(item: &'i Item<'a>) -> Option<Entry<'i, 'a>> {
    match item.list()? {
        [only] => only.pair().map(|(_, key, value)| (key, value)),
        [key, value] if key.pair().is_none() && depth(key) != depth(value) => Some((key, value)),
        _ => item
            .field("id name node key label")
            .zip(item.field(NEIGHBOURS)),
    }
}

/// How many brackets deep its first items go. An edge with a sign counts as one.
pub(super) fn depth(item: &Item) -> usize {
    match item.kind {
        Kind::Word | Kind::Quoted | Kind::Group(_, Call::Unknown) => 0,
        _ => 1 + item.items.first().map_or(0, depth),
    }
}

/// Whether it is more than a list of names.
pub(super) fn is_deep(item: &Item) -> bool {
    let has_rows = || item.call() == Call::Matrix || item.text.contains(';');
    item.list()
        .is_some_and(|items| !items.iter().all(Item::is_atom) || has_rows())
}
