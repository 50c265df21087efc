//! Results, under the names that `--json` and the JavaScript API share.

use serde::Serialize;
use tokbin::{Rules, Run, State};
use tokbin_formats::link::Opened;

/// The size of what was read, and of what was kept.
#[derive(Serialize)]
pub struct Info<'a> {
    nodes: usize,
    edges: usize,
    components: usize,
    kept_nodes: usize,
    kept_edges: usize,
    root: &'a str,
    eccentricity: usize,
}

pub fn info(opened: &Opened) -> Info<'_> {
    let network = &opened.link.scenario.network;
    Info {
        nodes: opened.nodes,
        edges: opened.edges,
        components: opened.components,
        kept_nodes: network.node_count(),
        kept_edges: network.graph().edge_count(),
        root: &network.graph().names()[network.root()],
        eccentricity: network.eccentricity(),
    }
}

pub fn state_names(run: &Run) -> Vec<String> {
    spelt(run.rules(), run.states())
}

pub fn spelt(rules: &Rules, states: &[State]) -> Vec<String> {
    rules
        .unpack(states)
        .map(|state| rules.spell(state))
        .collect()
}

pub fn colour_names(run: &Run) -> Option<Vec<&'static str>> {
    let name = |&black: &bool| if black { "black" } else { "white" };
    Some(run.colours()?.iter().map(name).collect())
}
