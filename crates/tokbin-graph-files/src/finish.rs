//! From a draft to a graph: which nodes are kept, and their names and places.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use tokbin::{Error, GraphBuilder};

use super::details::Details;
use super::draft::Draft;
use super::text::counted;
use super::{GraphFile, unicode};

/// Where more than `most_alone` numbered nodes have no edge and no details, they are only counted.
pub(super) fn finish(mut draft: Draft, most_alone: usize) -> Result<GraphFile, Error> {
    let (wanted, graphs, format) = (draft.wanted, draft.graphs, draft.format);
    if graphs > 0 && wanted > graphs {
        return Err(Error::new(format!(
            "there is no graph {wanted}: the file holds {}; lower the graph number (--index)",
            counted(graphs, "graph")
        )));
    }
    if draft.node_count() == 0 {
        return Err(Error::new(format!(
            "read as {format}, the file holds no nodes; choose a file with a graph in it"
        )));
    }
    if graphs > 1 {
        draft.notices.push(format!(
            "Read graph {wanted} of {graphs}. Set the graph number (--index) for another."
        ));
    }
    draft.close();
    let kept = kept_nodes(&draft, most_alone);
    let omitted = draft.node_count() - kept.len();
    let handle = |node: usize| match omitted {
        0 => node,
        _ => kept.partition_point(|&other| other < node),
    };
    let (edges, mut told) = (std::mem::take(&mut draft.edges), Draft::new(format));
    let names = names(&draft, &kept, &mut told);
    let mut builder = GraphBuilder::new();
    for name in &names {
        builder.node(name)?;
    }
    // Longitudes and latitudes count only where no node has `x` and `y`: the two do not mix.
    let both = |[x, y]: [Option<f32>; 2]| Some([x?, y?]);
    let planar = draft.details.values().any(|it| both(it.plane).is_some());
    for (&node, details) in &draft.details {
        let position = match planar {
            true => both(details.plane),
            false => both(details.globe).map(|[east, north]| [east, 0.0 - north]),
        };
        if let Some(position) = position {
            builder.place(handle(node), position);
        }
    }
    for (a, b) in edges {
        builder.edge(handle(a as usize), handle(b as usize))?;
    }
    let (graph, cleanup) = builder.finish();
    if draft.respelt > 0 {
        let notice = "Took names that differ only in Unicode normal form as one node.";
        told.notices.push(notice.into());
    }
    told.notices.extend(lookalikes(&names));
    told.tell("Ignored the direction of", draft.directed, "edge", "");
    told.tell("Ignored the weight of", draft.weighted, "edge", "");
    told.tell("Dropped", cleanup.loops, "loop", "");
    told.tell("Dropped", cleanup.repeats, "repeated edge", "");
    let root = draft.details.iter().find(|(_, details)| details.root);
    let alias = |&node: &usize| {
        let (id, name) = (draft.id(node), &names[handle(node)]);
        (id != *name).then(|| (id.into_owned(), name.to_string()))
    };
    Ok(GraphFile {
        graph,
        format,
        reading: draft.reading,
        omitted,
        root: root.map(|(&node, _)| names[handle(node)].to_string()),
        aliases: draft.details.keys().filter_map(alias).collect(),
        notices: [&draft.notices[..], &told.notices].concat(),
    })
}

/// In ascending order.
fn kept_nodes(draft: &Draft, most_alone: usize) -> Vec<usize> {
    let count = draft.node_count();
    if draft.is_numbered() && count > most_alone {
        let mut used = vec![false; count];
        let ends = draft.edges.iter().flat_map(|&(a, b)| [a, b]);
        let described = draft.details.keys().copied();
        for node in ends.map(|end| end as usize).chain(described) {
            used[node] = true;
        }
        // A file without edges keeps a node, of which its error can speak.
        used[0] |= draft.edges.is_empty();
        let kept: Vec<_> = (0..count).filter(|&node| used[node]).collect();
        if count - kept.len() > most_alone {
            return kept;
        }
    }
    (0..count).collect()
}

fn composed(name: Cow<str>) -> Cow<str> {
    unicode::composed(&name).map_or(name, Cow::from)
}

/// A name for each node that no other has: its label, else its id, else both.
fn names<'d>(draft: &'d Draft, kept: &[usize], told: &mut Draft) -> Vec<Cow<'d, str>> {
    let label = |node: usize| draft.details.get(&node).and_then(Details::label);
    let ids = || kept.iter().map(|&node| draft.id(node)).collect();
    if draft.details.values().all(|node| node.label().is_none()) {
        return ids();
    }
    let mut uses = HashMap::<Cow<str>, u32>::new();
    for &node in kept {
        let name = label(node).map_or_else(|| draft.id(node), Cow::from);
        *uses.entry(composed(name)).or_default() += 1;
    }
    if uses.len() == 1 && kept.len() > 1 {
        let after = " by id, since all have one label";
        told.tell("Named", kept.len(), "node", after);
        return ids();
    }
    let mut coined = HashSet::new();
    let name = |&node: &usize| match label(node) {
        None => draft.id(node),
        Some(label) if uses[&composed(label.into())] == 1 => label.into(),
        Some(label) => {
            let suffix = format!(" ({})", draft.id(node));
            let mut name = composed(format!("{label}{suffix}").into()).into_owned();
            while uses.contains_key(name.as_str()) || !coined.insert(name.clone()) {
                name += &suffix;
            }
            name.into()
        }
    };
    let names = kept.iter().map(name).collect();
    let after = ", to tell repeated labels apart";
    told.tell("Added the id to", coined.len(), "name", after);
    names
}

/// Points out names that are probably one, mistyped.
fn lookalikes(names: &[Cow<str>]) -> Option<String> {
    let is_wide = |c: char| ('！'..='～').contains(&c);
    if !names
        .iter()
        .any(|name| name.ends_with('.') || name.contains(|c: char| c.is_uppercase() || is_wide(c)))
    {
        return None;
    }
    let narrow = |c: char| {
        if is_wide(c) {
            char::from((c as u32 - 0xfee0) as u8)
        } else {
            c
        }
    };
    let plain = |name: &str| -> String {
        name.strip_suffix('.')
            .filter(|word| word.ends_with(char::is_alphabetic))
            .unwrap_or(name)
            .chars()
            .map(narrow)
            .flat_map(char::to_lowercase)
            .collect()
    };
    let mut seen = HashMap::new();
    let mut twins = names
        .iter()
        .filter_map(|name| Some((seen.insert(plain(name), name)?, name)));
    let (a, b) = twins.next()?;
    let how = match a.to_lowercase() == b.to_lowercase() {
        true => "case",
        false => "a full stop or the width of their characters",
    };
    let more = match twins.count() {
        0 => String::new(),
        count => format!(" So too with {}.", counted(count, "more name")),
    };
    let (a, b) = (Error::quote(a), Error::quote(b));
    Some(format!(
        "Kept {a} and {b} apart, though they differ only in {how}.{more}"
    ))
}
