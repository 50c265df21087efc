//! `tokbin info`.

use serde_json::json;

use crate::Exit;
use crate::input::ScenarioArgs;
use crate::output::{Status, print, printable};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    scenario: ScenarioArgs,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn main(args: &Args) -> Exit {
    let opened = args.scenario.open()?;
    let network = &opened.link.scenario.network;
    let fields = json!({
        "nodes": opened.nodes,
        "edges": opened.edges,
        "components": opened.components,
        "kept_nodes": network.node_count(),
        "kept_edges": network.graph().edge_count(),
        "root": network.graph().names()[network.root()],
        "eccentricity": network.eccentricity(),
    });
    if args.json {
        print(fields)?;
        return Ok(Status::Success);
    }
    for (key, value) in fields.as_object().into_iter().flatten() {
        let value = value.as_str().map_or_else(|| value.to_string(), printable);
        print(format!("{:13} {value}", key.replace('_', " ")))?;
    }
    Ok(Status::Success)
}
