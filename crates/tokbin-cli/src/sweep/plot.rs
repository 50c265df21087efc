//! A sweep's plot, as a file.

use std::fs::File;
use std::path::{Path, PathBuf};

use tokbin::Error;
use tokbin::experiment::Row;
use tokbin_draw::{Axis, Plot, Scale, Theme, svg, tikz};

use crate::output::{Failure, cannot_write, write_file};

/// A plot keeps its rows in memory.
const MOST_ROWS: usize = 1_000_000;

#[derive(clap::Args)]
#[command(next_help_heading = "The plot")]
pub struct PlotArgs {
    /// Also plot the steps, as .svg or .tex (TikZ)
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    /// What lies across: eccentricity (default) or n
    #[arg(long, requires = "plot")]
    axis: Option<Axis>,
    /// log (default), log-log or linear
    #[arg(long, requires = "plot")]
    scale: Option<Scale>,
    /// light (default), dark or grey
    #[arg(long, requires = "plot")]
    theme: Option<Theme>,
    /// Its width, from 300 to 2000 [default: 720]
    #[arg(long, value_name = "PIXELS", requires = "plot", value_parser = clap::value_parser!(u16).range(300..=2000))]
    width: Option<u16>,
}

/// A plot that waits for its rows.
pub struct PlotFile<'a> {
    args: &'a PlotArgs,
    path: &'a Path,
    is_tikz: bool,
    rows: Vec<Row>,
}

impl PlotArgs {
    /// Refuses before the sweep what would otherwise fail after it.
    pub fn prepare(&self, runs: usize) -> Result<Option<PlotFile<'_>>, Failure> {
        let Some(path) = &self.plot else {
            return Ok(None);
        };
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        let is_tikz = extension == "tex" || extension == "tikz";
        if !is_tikz && extension != "svg" {
            return Err(Failure::Input(format!(
                "cannot tell what to write to {}; end its name in .svg or .tex",
                Error::quote(&path.to_string_lossy())
            )));
        }
        if runs > MOST_ROWS {
            return Err(Failure::Input(format!(
                "a plot holds at most {MOST_ROWS} runs, and this sweep has {runs}; \
                 give fewer seeds, or leave out --plot"
            )));
        }
        let opened = File::options().append(true).create(true).open(path);
        opened.map_err(|error| cannot_write(path, error))?;
        Ok(Some(PlotFile {
            args: self,
            path,
            is_tikz,
            rows: Vec::with_capacity(runs),
        }))
    }
}

impl PlotFile<'_> {
    pub fn add(&mut self, row: Row) {
        self.rows.push(row);
    }

    pub fn write(self) -> Result<(), Failure> {
        let args = self.args;
        let width = f32::from(args.width.unwrap_or(720));
        let size = [width, (0.56 * width).round().max(300.0)];
        let (axis, scale) = (
            args.axis.unwrap_or_default(),
            args.scale.unwrap_or_default(),
        );
        let plot = Plot::new(&self.rows, axis, scale, size);
        let theme = args.theme.unwrap_or_default();
        let text = match self.is_tikz {
            true => tikz(plot.scene(), theme)?,
            false => svg(plot.scene(), theme),
        };
        write_file(self.path, text)
    }
}
