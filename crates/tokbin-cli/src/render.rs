//! `tokbin render`.

use std::path::{Path, PathBuf};

use tokbin::{Error, Step, Timeline};
use tokbin_draw::{Layout, Theme};
use tokbin_formats::graph_file::Format;
use tokbin_tasks::export::{self, Target};
use tokbin_tasks::figure::{self, Request};

use crate::Exit;
use crate::input::{ScenarioArgs, run_at};
use crate::output::{Failure, Status, write_file};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    scenario: ScenarioArgs,
    /// The file to write: .svg, .tex (TikZ) or .dot
    #[arg(short, long, value_name = "FILE", help_heading = "The figure")]
    output: PathBuf,
    /// The step to draw, or the first of several [default: a link's step, or 0]
    #[arg(long, value_name = "N", help_heading = "The figure")]
    step: Option<Step>,
    /// Draw a panel for each step up to this one
    #[arg(long, value_name = "LAST", help_heading = "The figure")]
    strip: Option<Step>,
    /// Draw the space-time diagram of the steps up to this one
    #[arg(long, value_name = "LAST", conflicts_with_all = ["strip", "layout", "names"], help_heading = "The figure")]
    space_time: Option<Step>,
    /// layered, radial, force or natural [default: a link's layout, or the one that suits]
    #[arg(long, help_heading = "The figure")]
    layout: Option<Layout>,
    /// light (default), dark or grey
    #[arg(long, help_heading = "The figure")]
    theme: Option<Theme>,
    /// The figure's width in centimetres, from 3 to 60 [default: what suits the graph]
    #[arg(long, value_name = "CM", help_heading = "The figure")]
    width: Option<f32>,
    /// The panels in each row of a strip [default: as many as fit]
    #[arg(
        long,
        value_name = "N",
        requires = "strip",
        help_heading = "The figure"
    )]
    per_row: Option<usize>,
    /// Show the nodes' names
    #[arg(long, help_heading = "The figure")]
    names: bool,
    /// Leave out the legend
    #[arg(long, help_heading = "The figure")]
    no_legend: bool,
}

#[derive(PartialEq)]
enum Kind {
    Svg,
    Tikz,
    Dot,
}

impl Kind {
    fn of(path: &Path) -> Result<Self, Failure> {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        match extension.to_str() {
            Some("svg") => Ok(Self::Svg),
            Some("tex" | "tikz") => Ok(Self::Tikz),
            Some("dot" | "gv") => Ok(Self::Dot),
            _ => Err(Failure::Input(format!(
                "cannot tell what to write to {}; end its name in .svg, .tex or .dot",
                Error::quote(&path.to_string_lossy())
            ))),
        }
    }
}

pub fn main(args: &Args) -> Exit {
    let kind = Kind::of(&args.output)?;
    let last = args.strip.clone().or(args.space_time.clone());
    let draws =
        last.is_some() || args.layout.is_some() || args.theme.is_some() || args.width.is_some();
    if kind == Kind::Dot && draws {
        return Err(Failure::Input(
            "a .dot file holds one step's states and tree, and no drawing; \
             write .svg or .tex for --strip, --space-time, --layout, --theme and --width"
                .to_owned(),
        ));
    }
    let link = args.scenario.open()?.link;
    let mut timeline = Timeline::new(link.scenario.clone())?;
    let step = args.step.clone().or(link.view.paused_at());
    // This shows progress, and leaves checkpoints from which the figure gets there at once.
    let run = run_at(&mut timeline, &step.clone().unwrap_or_default());
    let request = Request {
        kind: match (&args.strip, &args.space_time) {
            (Some(_), _) => figure::Kind::Strip,
            (_, Some(_)) => figure::Kind::SpaceTime,
            _ => figure::Kind::Step,
        },
        tikz: kind == Kind::Tikz,
        step: step.clone(),
        last,
        theme: args.theme,
        layout: args.layout,
        positions: None,
        names: args.names.then_some(true),
        legend: Some(!args.no_legend),
        width: args.width,
        columns: args.per_row,
    };
    let text = match kind {
        Kind::Dot => export::write(&link, Target::Graph(Format::Dot), step, |_| run),
        _ => figure::draw(&link, &mut timeline, request),
    }?;
    write_file(&args.output, text)?;
    Ok(Status::Success)
}
