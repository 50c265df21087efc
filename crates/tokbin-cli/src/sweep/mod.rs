//! `tokbin sweep`.

mod plot;
mod resume;
mod share;

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use tokbin::experiment::{DEFAULT_WORK, Plan, PlanOptions, Row};
use tokbin::{Budget, Daemon, Error, Verdict};
use tokbin_formats::table::Columns;

use self::plot::PlotArgs;
use self::share::ShareArgs;
use crate::Exit;
use crate::input::SiteArg;
use crate::output::{Failure, SLICE, Status, cannot_write, notice, progress_bar};
use crate::threads::{ThreadsArg, in_order};

#[derive(clap::Args)]
#[command(after_help = "\
A LIST is like 8,16,32 or 4..32 or 4..64:4 (in steps of 4) or 4..256:x2 (doubling).

Examples:
  tokbin sweep path --sizes 4..32 --rules repaired,pascal -o runs.csv --plot runs.svg
  tokbin sweep grid:4xN --fault node --seeds 100 --shard 1/8")]
pub struct Args {
    /// A family (path), a pattern with N for the size (grid:4xN), or one generator (grid:4x5)
    family: String,
    /// The sizes, or auto for those that the rules get through quickly [default: 4..16]
    #[arg(long, value_name = "LIST")]
    sizes: Option<String>,
    /// Names that tokbin rules lists, and FILE.rules, separated by commas
    #[arg(long, default_value = "repaired", value_parser = crate::rules::values)]
    rules: String,
    /// The bases of TokBin's counter, from 2 to 8
    #[arg(long, alias = "bases", value_name = "LIST", default_value = "2")]
    base: String,
    /// Another value for a constant, for each rule set that has it
    #[arg(long = "const", value_name = "NAME=VALUE")]
    constants: Vec<String>,
    /// Who moves in a step: sync, central, locally-central or distributed
    #[arg(long, default_value = "sync")]
    daemon: String,
    /// How many seeds, from 0, or a LIST of them
    #[arg(long, default_value = "10")]
    seeds: String,
    /// One seed, in place of --seeds
    #[arg(long, conflicts_with = "seeds")]
    seed: Option<u64>,
    /// random, reset, legal, cycle, fuse, or one state for each node
    #[arg(long, default_value = "random")]
    init: String,
    /// A node's name, or center [default: node 0]
    #[arg(long)]
    root: Option<String>,
    /// Measure the recovery from a fault: node, cycle, or a share of the nodes, as 10%
    #[arg(long, default_value = "none", hide_default_value = true)]
    fault: String,
    /// Make each row the worst of a search of this many starts, as in tokbin worst
    #[arg(long, value_name = "STARTS", value_parser = clap::value_parser!(u64).range(1..))]
    search: Option<u64>,
    /// Let those searches change the graph
    #[arg(long, requires = "search")]
    mutate_graph: bool,
    /// The work after which a run is left undecided; a second is about 1000000000
    #[arg(long, value_name = "UNITS", default_value_t = DEFAULT_WORK)]
    work: u64,
    /// The file for the rows [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write one JSON object for each run, in place of CSV
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    site: SiteArg,
    #[command(flatten)]
    threads: ThreadsArg,
    #[command(flatten)]
    share: ShareArgs,
    #[command(flatten)]
    plot: PlotArgs,
}

impl Args {
    fn plan(&self) -> Result<Plan, Error> {
        let mut options = PlanOptions::default();
        options.family = self.family.clone();
        options.sizes = self.sizes.clone().unwrap_or_default();
        (options.rules, options.bases) = (self.rules.clone(), self.base.clone());
        options.constants = self.constants.join(",");
        options.seeds = match self.seed {
            Some(seed) => format!("{seed}..{seed}"),
            None => self.seeds.clone(),
        };
        (options.init, options.root) = (self.init.clone(), self.root.clone());
        (options.fault, options.work) = (self.fault.clone(), self.work);
        (options.search, options.mutate_graph) = (self.search.unwrap_or(0), self.mutate_graph);
        options.daemon = Daemon::named(&self.daemon)?;
        tokbin_tasks::sweep::plan(&mut options)
    }

    /// Unbuffered beyond a line, so that whatever ends the sweep leaves whole rows.
    fn open_output(&self) -> Result<Box<dyn Write + Send>, Failure> {
        let Some(path) = &self.output else {
            return Ok(Box::new(io::stdout()));
        };
        let file = match self.share.resumes() {
            true => File::options().append(true).open(path),
            false => File::create(path),
        };
        Ok(Box::new(file.map_err(|error| cannot_write(path, error))?))
    }

    fn line(&self, columns: &Columns, row: &Row) -> String {
        let site = self.site.site.as_deref().unwrap_or_default();
        match self.json {
            true => columns.json_line(row, site),
            false => columns.line(row, site),
        }
    }
}

pub fn main(args: &Args) -> Exit {
    let plan = args.plan()?;
    let jobs = args.share.jobs(plan.len())?;
    let columns = Columns::of(plan.rule_sets());
    if let Some(path) = args.output.as_ref().filter(|_| args.share.resumes()) {
        resume::check(path, &columns, args.json)?;
    }
    let mut plot = args.plot.prepare(jobs.len())?;
    let mut output = args.open_output()?;
    if !args.json && !args.share.resumes() {
        output.write_all(columns.header().as_bytes())?;
    }

    let bar = progress_bar(jobs.len() as u64, "{pos} of {len} runs");
    let shares_the_terminal = args.output.is_none() && io::stdout().is_terminal();
    let measure = |index: usize| {
        let mut job = plan.job(index)?;
        loop {
            if let Some(row) = job.work(&mut Budget::new(SLICE)) {
                return Ok((args.line(&columns, &row), row));
            }
            bar.tick();
        }
    };
    let (mut tally, mut noticed) = (Tally::default(), HashSet::new());
    let deliver = |measured: Result<(String, Row), Error>| {
        bar.inc(1);
        match measured {
            Ok((line, row)) => {
                let mut write = || output.write_all(line.as_bytes());
                match shares_the_terminal {
                    true => bar.suspend(write)?,
                    false => write()?,
                }
                tally.count(&row.verdict);
                if let Some(text) = row
                    .notice
                    .as_ref()
                    .filter(|_| noticed.insert(row.rules().name()))
                {
                    bar.suspend(|| notice(&format!("First on {}: {text}", row.generator())));
                }
                if let Some(plot) = &mut plot {
                    plot.add(row);
                }
            }
            Err(error) => {
                tally.refused += 1;
                bar.suspend(|| Failure::from(error).report());
            }
        }
        Ok(())
    };
    let result = in_order(args.threads.count(), jobs, measure, deliver);
    bar.finish_and_clear();
    result?;
    if let Some(plot) = plot {
        plot.write()?;
    }
    Ok(tally.report())
}

#[derive(Default)]
struct Tally {
    stabilized: u64,
    cycles: u64,
    undecided: u64,
    refused: u64,
}

impl Tally {
    fn count(&mut self, verdict: &Verdict) {
        *match verdict {
            Verdict::Stabilized { .. } => &mut self.stabilized,
            Verdict::Cycle { .. } => &mut self.cycles,
            _ => &mut self.undecided,
        } += 1;
    }

    /// A run's outcome is data, and leaves the exit status alone.
    fn report(&self) -> Status {
        notice(&format!(
            "Stabilized: {}. Never stabilize: {}. Undecided: {}.",
            self.stabilized, self.cycles, self.undecided
        ));
        if self.refused == 0 {
            return Status::Success;
        }
        notice(&format!("Runs that could not start: {}.", self.refused));
        Status::BadInput
    }
}
