//! `tokbin export`.

use std::path::PathBuf;

use tokbin::Timeline;
use tokbin_formats::graph_file::{self, Annotations, Format};

use crate::Exit;
use crate::input::{ScenarioArgs, run_at};
use crate::output::{Failure, Status, print, write_file};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    scenario: ScenarioArgs,
    /// The step whose states and parents to write [default: a link's step, or 0]
    #[arg(long, value_name = "N")]
    step: Option<u128>,
    /// edgelist, csv, dot, graphml, json, or scenario [default: by the file's extension]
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
    let format = match args.to.as_deref() {
        Some("scenario") => None,
        Some(name) => Some(name.parse::<Format>()?),
        None => Some(extension.and_then(Format::from_extension).ok_or_else(|| {
            Failure::Input(
                "say what to write, with --to or with an extension such as -o tree.graphml"
                    .to_owned(),
            )
        })?),
    };
    let mut link = args.scenario.open()?.link;
    link.view.step = args.step.or(link.view.step);
    let text = match format {
        None => link.to_json(),
        Some(format) => {
            let run = run_at(
                &mut Timeline::new(link.scenario)?,
                link.view.step.unwrap_or(0),
            );
            graph_file::write(format, run.network().graph(), &Annotations::of_run(&run))?
        }
    };
    match &args.output {
        Some(path) => write_file(path, text)?,
        None => print(text.trim_end_matches('\n'))?,
    }
    Ok(Status::Success)
}
