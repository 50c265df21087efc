//! From a draft to a graph: which nodes are kept, and their names and places.

use std::borrow::Cow;

use hashbrown::{HashMap, HashSet};
use tokbin::{Error, Graph};

use super::details::Details;
use super::draft::Draft;
use super::text::{MISSING, counted};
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
    let kept = kept_nodes(&draft, most_alone);
    let omitted = draft.node_count() - kept.len();
    let handle = |node: usize| match omitted {
        0 => node,
        _ => kept.partition_point(|&other| other < node),
    };
    let (mut edges, mut told) = (std::mem::take(&mut draft.edges), Draft::new(format));
    for (a, b) in edges.iter_mut().filter(|_| omitted > 0) {
        (*a, *b) = (handle(*a as usize) as u32, handle(*b as usize) as u32);
    }
    let names = names(&draft, &kept, &mut told);
    // Longitudes and latitudes count only where no node has `x` and `y`: the two do not mix.
    let both =
        |[x, y]: [Option<f32>; 2]| Some([x?, y?]).filter(|it| it.iter().all(|it| it.is_finite()));
    let planar = draft
        .details
        .values()
        .any(|it| it.plane.iter().all(Option::is_some));
    let mut positions = vec![
        None;
        if draft.details.is_empty() {
            0
        } else {
            kept.len()
        }
    ];
    for (&node, details) in &draft.details {
        positions[handle(node)] = match planar {
            true => both(details.plane),
            false => both(details.globe).map(|[east, north]| [east, 0.0 - north]),
        };
    }
    let first = edges.iter().find(|(a, b)| a != b);
    let guess = draft.is_guess.then(|| {
        guess(
            &draft,
            first.map(|&(a, b)| [a, b].map(|end| &*names[end as usize])),
        )
    });
    let owned = names.iter().map(|name| name.to_string()).collect();
    let (graph, cleanup) = Graph::of_distinct_names(owned, edges, positions);
    if draft.respelt > 0 {
        let notice = "Took names that differ only in Unicode normal form as one node.";
        told.notices.push(notice.into());
    }
    told.notices.extend(lookalikes(&names));
    told.tell("Took", draft.missing, "end", MISSING);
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
        notices: [guess.as_slice(), &draft.notices, &told.notices].concat(),
    })
}

/// The one line that says what a guess was: the format, the two columns, and the first edge.
fn guess(draft: &Draft, first: Option<[&str; 2]>) -> String {
    let place = draft
        .place
        .as_ref()
        .map(|it| format!(", with the ends in {it}"));
    let first = first.map(|ends| ends.map(Error::quote));
    let first = first.map(|[a, b]| format!(" The first edge joins {a} and {b}."));
    let [place, first] = [place, first].map(Option::unwrap_or_default);
    format!("Read the text as {}{place}.{first}", draft.reading)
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
    let is_dressed = |name: &Cow<str>| {
        name.ends_with('.') || name.contains(|c: char| c.is_uppercase() || is_wide(c))
    };
    names.iter().any(is_dressed).then_some(())?;
    let narrow = |c: char| match is_wide(c) {
        true => char::from((c as u32 - 0xfee0) as u8),
        false => c,
    };
    let plain = |name: &str| -> String {
        let word = name
            .strip_suffix('.')
            .filter(|it| it.ends_with(char::is_alphabetic));
        let characters = word.unwrap_or(name).chars().map(narrow);
        characters.flat_map(char::to_lowercase).collect()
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
