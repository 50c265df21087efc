//! Writing a scenario out as a file.

use std::str::FromStr;

use tokbin::{Error, Run, Step};
use tokbin_formats::graph_file::{self, Annotations, Format};
use tokbin_formats::link::Link;

use crate::Result;
use crate::lap::Lap;

#[derive(Clone, Copy)]
pub enum Target {
    Scenario,
    /// The loop of a run that never stabilizes, in LaTeX.
    Table,
    /// The graph, with each node's state and tree parent.
    Graph(Format),
}

impl FromStr for Target {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match name {
            "scenario" => Ok(Self::Scenario),
            "table" => Ok(Self::Table),
            _ => name.parse().map(Self::Graph),
        }
    }
}

/// The file's text at `step`, or else at the link's. `run_at` reaches a step of the link's run.
pub fn write(
    link: &Link,
    target: Target,
    step: Option<Step>,
    run_at: impl FnOnce(&Step) -> Run,
) -> Result<String> {
    let mut link = link.clone();
    link.view.pause_at(step.or(link.view.paused_at()));
    let format = match target {
        Target::Scenario => return Ok(link.to_json()),
        Target::Table => return Ok(Lap::of(&link.scenario)?.to_latex()),
        Target::Graph(format) => format,
    };
    let run = run_at(&link.view.paused_at().unwrap_or_default());
    graph_file::write(format, run.network().graph(), &Annotations::of_run(&run))
}
