//! `tokbin render`.

use std::path::{Path, PathBuf};

use tokbin::{Error, Network, Timeline};
use tokbin_draw::{Figure, Layout, Theme, svg, tikz};
use tokbin_formats::graph_file::{self, Annotations, Format};
use tokbin_formats::link::View;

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
    step: Option<u128>,
    /// Draw a panel for each step up to this one
    #[arg(long, value_name = "LAST", help_heading = "The figure")]
    strip: Option<u128>,
    /// Draw the space-time diagram of the steps up to this one
    #[arg(long, value_name = "LAST", conflicts_with_all = ["strip", "layout", "names"], help_heading = "The figure")]
    space_time: Option<u128>,
    /// layered, radial, force or natural [default: a link's layout, or the one that suits]
    #[arg(long, help_heading = "The figure")]
    layout: Option<Layout>,
    /// light (default), dark or grey
    #[arg(long, help_heading = "The figure")]
    theme: Option<Theme>,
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

impl Args {
    fn figure(&self, view: View, network: &Network) -> Result<Figure, Error> {
        let mut figure = Figure::default();
        let linked = match &view.layout {
            Some(name) => name.parse(),
            None => Ok(Layout::best_for(network)),
        };
        figure.layout = Some(self.layout.map_or(linked.clone(), Ok)?);
        // A link's pins are places in its own layout, and mean nothing in another.
        if figure.layout == linked.ok() {
            figure.aspect = view.aspect.unwrap_or(figure.aspect);
            figure.pins = view.pins;
        }
        figure.names = self.names || view.names;
        figure.legend = !self.no_legend;
        Ok(figure)
    }
}

pub fn main(args: &Args) -> Exit {
    let kind = Kind::of(&args.output)?;
    let draws =
        args.strip.or(args.space_time).is_some() || args.layout.is_some() || args.theme.is_some();
    if kind == Kind::Dot && draws {
        return Err(Failure::Input(
            "a .dot file holds one step's states and tree, and no drawing; \
             write .svg or .tex for --strip, --space-time, --layout and --theme"
                .to_owned(),
        ));
    }
    let link = args.scenario.open()?.link;
    let first = args.step.or(link.view.step).unwrap_or(0);
    let mut timeline = Timeline::new(link.scenario)?;
    // This shows progress, and leaves checkpoints from which the figure gets there at once.
    let run = run_at(&mut timeline, first);
    let text = if kind == Kind::Dot {
        graph_file::write(
            Format::Dot,
            run.network().graph(),
            &Annotations::of_run(&run),
        )?
    } else {
        let figure = args.figure(link.view, &timeline.scenario().network)?;
        let scene = match (args.strip, args.space_time) {
            (Some(last), _) => figure.strip(&mut timeline, first..=last),
            (_, Some(last)) => figure.space_time(&mut timeline, first..=last),
            _ => figure.step(&mut timeline, first),
        }?;
        let theme = args.theme.unwrap_or_default();
        match kind {
            Kind::Tikz => tikz(&scene, theme)?,
            _ => svg(&scene, theme),
        }
    };
    write_file(&args.output, text)?;
    Ok(Status::Success)
}
