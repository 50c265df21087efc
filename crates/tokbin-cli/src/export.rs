//! `tokbin export`.

use std::path::PathBuf;

use tokbin::Timeline;
use tokbin_formats::graph_file::Format;
use tokbin_tasks::export::{self, Target};

use crate::Exit;
use crate::input::{ScenarioArgs, run_at};
use crate::output::{Failure, Status, print, write_file};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    scenario: ScenarioArgs,
    /// The step whose states and parents to write [default: a link's step, or 0]
    #[arg(long, value_name = "N")]
    step: Option<tokbin::Step>,
    /// edgelist, csv, dot, graphml, json, scenario, or table for a failing run's loop in LaTeX [default: by the file's extension]
    #[arg(long, value_name = "FORMAT")]
    to: Option<String>,
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn main(args: &Args) -> Exit {
    let extension = args
        .output
        .as_ref()
        .and_then(|path| path.extension()?.to_str());
    let target = match args.to.as_deref() {
        Some(name) => name.parse()?,
        None => Target::Graph(extension.and_then(Format::from_extension).ok_or_else(|| {
            Failure::Input(
                "say what to write, with --to or with an extension such as -o tree.graphml"
                    .to_owned(),
            )
        })?),
    };
    let link = args.scenario.open()?.link;
    let mut timeline = Timeline::new(link.scenario.clone())?;
    let text = export::write(&link, target, args.step.clone(), |step| {
        run_at(&mut timeline, step)
    })?;
    match &args.output {
        Some(path) => write_file(path, text)?,
        None => print(text.trim_end_matches('\n'))?,
    }
    Ok(Status::Success)
}
