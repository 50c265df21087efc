//! Editing a scenario: its graph, its root and its start.

use tokbin::{Error, Event, GraphBuilder, Network, Point, Schedule, Start};
use tokbin_formats::link::{Link, Settings, View, words_value};

use crate::{Result, values};

/// The link without its events and its schedule, at step 0, on the network that its edits have led to.
///
/// That network's nodes stay at their `places`.
pub fn afresh(link: &Link, network: &Network, places: &[Point]) -> Result<Link> {
    let mut link = link.clone();
    link.scenario.events.clear();
    link.scenario.schedule = Schedule::default();
    link.view.pause_at(None);
    if *network == link.scenario.network {
        return Ok(link);
    }
    // Built anew, since edits can leave numeric names out of the order that a link gives them.
    let (graph, mut builder) = (network.graph(), GraphBuilder::new());
    for (name, &place) in graph.names().iter().zip(places) {
        let node = builder.node(name)?;
        builder.place(node, place);
    }
    graph.edges().try_for_each(|(a, b)| builder.edge(a, b))?;
    let placed = Network::new(builder.finish().0, Some(&graph.names()[network.root()]))?;
    Ok(on_network(link, placed, &View::default()))
}

/// What to tell a user whose change has cost these events, if there are any.
pub fn dropped(events: &[Event]) -> Option<String> {
    let edits = events.iter().filter(|event| event.action.is_edit()).count();
    let counted = |(count, noun): (usize, &str)| match count {
        0 => None,
        1 => Some(format!("1 {noun}")),
        _ => Some(format!("{count} {noun}s")),
    };
    let kinds = [(events.len() - edits, "fault"), (edits, "edit")];
    let what: Vec<String> = kinds.into_iter().filter_map(counted).collect();
    (!what.is_empty()).then(|| format!("Dropped {}. Undo takes this back.", what.join(" and ")))
}

/// The link on the graph of `other`. It keeps its rules and, where it can, its start.
pub fn with_graph_of(link: &Link, other: Link) -> Link {
    let is_fuse = |generator: tokbin::Generator| generator.family() == "fuse";
    let was_struck = !link.scenario.events.is_empty();
    let mut link = on_network(link.clone(), other.scenario.network, &other.view);
    // Without its faults, a start that is already right would have nothing to heal.
    if was_struck && link.scenario.start == Start::Legal {
        link.scenario.start = Start::Random;
    }
    let can_burn = link.scenario.rules.try_failed().is_ok();
    if can_burn && link.scenario.network.generator().is_some_and(is_fuse) {
        link.scenario.start = Start::Fuse;
    }
    link
}

/// Sets the `root`, `ports`, `seed` or `init` of a link without events, from a user's text.
pub fn set(link: &mut Link, key: &str, text: &str) -> Result {
    let scenario = &mut link.scenario;
    let read = || values::read(&[(key, text)]);
    match key {
        "root" => {
            let root = Network::new(scenario.network.graph().clone(), Some(text))?.root();
            scenario.network = scenario.network.with_root(root)?;
            // States that were written for one root need not suit another.
            if let Start::States(_) = scenario.start {
                scenario.start = Start::Random;
            }
        }
        "ports" => {
            scenario.network = scenario
                .network
                .clone()
                .with_ports(read()?.network.port_seed())
        }
        "seed" => scenario.seed = read()?.seed,
        "init" if text.trim().is_empty() => scenario.start = Start::Random,
        "init" => scenario.start = Start::parse(text, &scenario.rules)?,
        _ => return Err(Error::new(format!("{key} is no part of a start"))),
    }
    Ok(())
}

/// Sets the `title` or the `note` of a link from a user's text. An empty one removes it.
pub fn reword(link: &mut Link, key: &str, text: &str) -> Result {
    let mut settings = Settings::default();
    settings.set("graph", "0-1")?;
    settings.set(
        key,
        &words_value(&text.replace("\r\n", "\n").replace('\t', " ")),
    )?;
    let read = settings.open()?.link.view;
    match key {
        "title" => link.view.title = read.title,
        _ => link.view.note = read.note,
    }
    Ok(())
}

/// Gives the link another random start, or another false cycle if it starts with one.
pub fn reseed(link: &mut Link, seed: u64) {
    link.scenario.seed = seed;
    if link.scenario.start != Start::FalseCycle {
        link.scenario.start = Start::Random;
    }
}

/// Names another layout, or none. The pins and the camera meant something in the old one alone.
pub fn lay_out(view: &mut View, layout: Option<String>) {
    (view.layout, view.aspect, view.camera) = (layout, None, None);
    view.pins.clear();
}

/// Replaces all that belongs to one graph, and means nothing on another.
pub(crate) fn on_network(mut link: Link, network: Network, seen: &View) -> Link {
    let (scenario, view) = (&mut link.scenario, &mut link.view);
    scenario.network = network.with_ports(scenario.network.port_seed());
    scenario.events.clear();
    scenario.schedule = Schedule::default();
    if !matches!(scenario.start, Start::Reset | Start::Legal) {
        scenario.start = Start::Random;
    }
    view.pause_at(None);
    (view.aspect, view.camera) = (seen.aspect, seen.camera);
    view.layout.clone_from(&seen.layout);
    view.pins.clone_from(&seen.pins);
    view.node.clone_from(&seen.node);
    link
}
