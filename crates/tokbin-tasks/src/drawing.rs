//! Drawing a network. Unlike a [strike](crate::fault::strike), this changes it from step 0 on.

use std::collections::HashMap;

use tokbin::{
    Action, Graph, Network, Point, Role, Scenario, Start, State, StateId, Step, Timeline,
};
use tokbin_formats::link::{Link, View};

use crate::{Result, edit};

/// The link on the least network that there is, a root and one neighbour, with nothing begun.
pub fn blank(link: &Link) -> Result<Link> {
    let mut blank = edit::on_network(link.clone(), Network::parse("0-1")?, &View::default());
    let has_reset = link.scenario.rules.shows("reset");
    blank.scenario.start = if has_reset {
        Start::Reset
    } else {
        Start::Random
    };
    Ok(blank)
}

/// The link on `network` as `action` leaves it, without events. The nodes are pinned at `places`.
///
/// A new node is not pinned, and is the chosen one.
pub fn redraw(link: &Link, network: &Network, places: &[Point], action: Action) -> Result<Link> {
    let is_new = matches!(action, Action::AddNode(_));
    let timeline = Timeline::new(Scenario::new(network.clone()).fork_at(Step::ZERO, action))?;
    let edited = timeline.eras()[1].network();
    let names = edited.graph().names();
    // Read back, since edits can leave numeric names out of the order that a link gives them.
    let (graph, _) = Graph::from_inline(&edited.graph().to_inline())?;
    let drawn = Network::new(graph, Some(&names[edited.root()]))?;

    let old_names = network.graph().names().iter().cloned();
    let mut seen = View::default();
    seen.pins = old_names
        .zip(places.iter().map(|at| at.map(rounded)))
        .collect();
    if names.len() < places.len() {
        let gone = seen
            .pins
            .iter()
            .zip(names)
            .take_while(|(pin, name)| pin.0 == **name);
        seen.pins.remove(gone.count());
    }
    // With every node pinned any layout would do, and this one is quick.
    seen.layout = Some("layered".to_owned());
    seen.node = match is_new {
        true => names.last().cloned(),
        false => link.view.node.clone().filter(|name| names.contains(name)),
    };
    let states = carried_states(&link.scenario, &drawn);
    let mut redrawn = edit::on_network(link.clone(), drawn, &seen);
    if let Some(states) = states {
        redrawn.scenario.start = Start::States(states);
    }
    Ok(redrawn)
}

/// Keeps links short.
pub fn rounded(value: f32) -> f32 {
    (value * 1000.0).round() / 1000.0
}

/// The start's given states on another network with the same root.
///
/// New nodes are Reset, or under rules without that, in the state of a root.
fn carried_states(scenario: &Scenario, drawn: &Network) -> Option<Vec<State>> {
    let Start::States(states) = &scenario.start else {
        return None;
    };
    let (before, after) = (scenario.network.graph().names(), drawn.graph().names());
    let rules = &scenario.rules;
    let known: HashMap<&String, StateId> = before.iter().zip(rules.unpack(states)).collect();
    let fresh = match rules.shows("reset") {
        true => rules.blank(),
        false => rules.choice(Role::Root, 0),
    };
    let state_of = |name| known.get(name).copied().unwrap_or(fresh);
    let same_root = before[scenario.network.root()] == after[drawn.root()];
    same_root.then(|| rules.pack(after.iter().map(state_of)))
}
