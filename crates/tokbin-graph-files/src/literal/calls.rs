//! The functions and constructors that may stand around a graph's data. Any other is a program,
//! whose result we cannot know.

use super::item::{Call, Item, Kind, Sign};
use crate::text::among;

const WRAPPERS: &str = "list set frozenset tuple dict sorted defaultdict ordereddict dict_items \
    array asarray vec! c int int64 any table association graph digraph multigraph multidigraph \
    simplegraph graphplot from_edgelist from_dict_of_lists from_dict_of_dicts tuplelist dataframe \
    inputform fullform";
const MATRICES: &str = "matrix matrixform adjacencygraph weightedadjacencygraph from_numpy_array \
    from_numpy_matrix adjacency csr_matrix csr_array";
const EDGE: &str = "edge addedge add_edge add_edge! undirectededge directededge twowayrule rule \
    pair arc link";
const EDGES: &str = "add_edges add_edges_from add_weighted_edges_from";
const IDLE: &str = "print println show draw draw_networkx plot add_node add_nodes_from add_vertex \
    add_vertices addnode addvertex node vertex with needs";
/// Mathematica's dress for one edge, and NumPy's for one number.
const FIRST_ARGUMENT: &str = "annotation labeled style property int64 int32 int16 int8 uint8 \
    float64 float32 str_ bool_ integer";
/// The keywords under which a constructor may get its data.
const DATA: &str = "data edges incoming_graph_data ebunch_to_add";

/// The item for `name(items)`, whose whole text is `text`, with any wrapper taken off.
pub(super) fn apply<'a>(text: &'a str, name: &str, open: u8, mut items: Vec<Item<'a>>) -> Item<'a> {
    let name = name.rsplit(['.', '-']).next().unwrap_or_default();
    let name = name.to_ascii_lowercase();
    let group = |call, items| Item::new(text, Kind::Group(open, call), items);
    let is_single = items.first().is_some_and(|first| first.list().is_none());
    let call = match name.as_str() {
        "" => return group(Call::Plain, items),
        name if among(FIRST_ARGUMENT, name) && is_single => return items.swap_remove(0),
        name if among(EDGE, name) => {
            // Julia's `add_edge!(g, 1, 2)` has the graph first.
            items.drain(..usize::from(name.ends_with('!') && items.len() > 2));
            return group(Call::Edge, items);
        }
        name if among(IDLE, name) => return group(Call::Idle, items),
        name if among(EDGES, name) => Call::Edges,
        name if among(MATRICES, name) => Call::Matrix,
        "tensor" | "longtensor" => Call::Tensor,
        name if among(WRAPPERS, name) || name.ends_with("view") => Call::Plain,
        _ => return group(Call::Unknown, items),
    };
    // Brackets of its own, as in `vec![…]` or `c(…)`, hold the data directly.
    if among("vec! c int int64 any association", &name) || (name == "list" && open == b'[') {
        return group(call, items);
    }
    let is_variable = |item: &Item| item.kind == Kind::Word && item.number().is_none();
    let only_variables = !items.is_empty() && items.iter().all(is_variable);
    let has_string = items.first().is_some_and(|it| it.kind == Kind::Quoted);
    let mut data: Vec<Item> = items.into_iter().filter_map(argument).collect();
    match data.len() {
        // A variable has its own line, and a string may be anything.
        0 if has_string => group(Call::Unknown, data),
        0 if only_variables || name.contains("graph") => group(Call::Idle, data),
        1 if data[0].list().is_some() => {
            let mut inner = data.swap_remove(0);
            if let (Kind::Group(open, _), true) = (inner.kind, call != Call::Plain) {
                inner.kind = Kind::Group(open, call);
            }
            // The wrapper's text says on which line it starts and ends.
            if !inner.is_flat() || call != Call::Plain {
                inner.text = text;
            }
            inner
        }
        _ => group(call, data),
    }
}

/// An argument that may be data, and not a size, a type or an option.
fn argument(item: Item) -> Option<Item> {
    match item.pair() {
        Some((Sign::Equals, key, _)) if among(DATA, &key.name()) => item.items.into_vec().pop(),
        Some((Sign::Edge, ..)) => Some(item),
        Some(_) => None,
        None => (!item.is_atom()).then_some(item),
    }
}
