//! `tokbin worst`.

mod up_to;

use std::time::{Duration, Instant};

use clap::builder::ArgPredicate;
use serde_json::{Value, json};
use tokbin::experiment::{DEFAULT_WORK, Finding, Search};
use tokbin::{Budget, Limit, Scenario, Verdict};
use tokbin_formats::link::Link;
use tokbin_tasks::judge::too_deep;
use tokbin_tasks::lap::Lap;
use tokbin_tasks::report::state_names;
use tokbin_tasks::search;

use crate::Exit;
use crate::check::{ANY_GRAPH, on_any_graph};
use crate::input::{ScenarioArgs, SiteArg};
use crate::output::{Failure, SLICE, Status, notice, print, printable, progress_bar};

const DEFAULT_TIME: Duration = Duration::from_secs(10);
/// The progress bar's length.
const TICKS: u64 = 10_000;

#[derive(clap::Args)]
#[command(mut_arg("graph", |graph| graph.required(false).required_unless_present("up_to").default_value_if("up_to", ArgPredicate::IsPresent, ANY_GRAPH)))]
#[command(after_help = "\
Without --starts or --seconds, it stops after 100000 starts or 10 seconds, and with --up-to after a minute.
It begins from the start of --init or of a link, unless that is random.

Examples:
  tokbin worst grid:4x4 --rules prose
  tokbin worst path:30 --rules pascal --mutate-graph --seconds 60
  tokbin worst --up-to 12 --rules my.rules --daemon distributed")]
pub struct Args {
    #[command(flatten)]
    scenario: ScenarioArgs,
    #[command(flatten)]
    site: SiteArg,
    /// Look for a failure on any graph of up to N nodes: small ones from every start, the rest sampled
    #[arg(long, value_name = "N", conflicts_with_all = ["root", "init", "mutate_graph"], help_heading = "The search")]
    up_to: Option<usize>,
    /// Stop after this many starts
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..), help_heading = "The search")]
    starts: Option<u64>,
    /// Stop after this long. Shrinking a counterexample may take as long again
    #[arg(long, value_parser = parse_seconds, help_heading = "The search")]
    seconds: Option<Duration>,
    /// Also try other graphs, with as many nodes and no greater eccentricity
    #[arg(long, help_heading = "The search")]
    mutate_graph: bool,
    /// The work after which a run is left undecided; a second is about 1000000000
    /// [default: 2000000000, and with --up-to 10000000]
    #[arg(long, value_name = "UNITS", help_heading = "The search")]
    work: Option<u64>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

fn parse_seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|&seconds| seconds > 0.0);
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or_else(|| "give a number of seconds above 0, as 30 or 0.5".to_owned())
}

pub fn main(args: &Args) -> Exit {
    let link = match args.up_to.is_some() && args.scenario.graph == ANY_GRAPH {
        true => on_any_graph(&args.scenario)?,
        false => args.scenario.open()?.link,
    };
    let scenario = &link.scenario;
    if !scenario.events.is_empty() || scenario.colouring || !scenario.schedule.is_empty() {
        notice(
            "A search chooses its own runs, so it ignores events, a schedule and the colouring.",
        );
    }
    if let Some(nodes) = args.up_to {
        return up_to::hunt(&link, nodes, args);
    }
    let mut options = search::options(scenario)?;
    (options.work, options.mutate_graph) = (args.work.unwrap_or(DEFAULT_WORK), args.mutate_graph);
    let time = match (args.starts, args.seconds) {
        (None, None) => DEFAULT_TIME,
        (starts, seconds) => {
            options.evaluations = starts.unwrap_or(u64::MAX);
            seconds.unwrap_or(Duration::MAX)
        }
    };
    let mut search = Search::new(&scenario.network, &scenario.rules, &options)?;
    work(&mut search, options.evaluations, time);

    if args.json {
        print(as_json(&search, &args.site)?)?;
    } else {
        print_text(&search, args)?;
    }
    Ok(verdict(&search))
}

fn work(search: &mut Search, starts: u64, time: Duration) {
    let (bar, began) = (progress_bar(TICKS, "{msg}"), Instant::now());
    while !search.work(&mut Budget::new(SLICE)) {
        let progress = search.progress();
        let share_of_time = began.elapsed().div_duration_f64(time);
        if share_of_time >= if progress.shrinking { 2.0 } else { 1.0 } {
            if progress.shrinking {
                bar.suspend(|| notice("Time ran out while the counterexample was being shrunk."));
            }
            break;
        }
        let share = share_of_time.max(progress.evaluations as f64 / starts as f64);
        bar.set_position((share * TICKS as f64) as u64);
        let tried = progress.evaluations;
        bar.set_message(match search.best() {
            _ if progress.shrinking => "shrinking a counterexample".to_owned(),
            Some(best) => format!("{tried} starts, slowest {:#} steps", best.verdict.step()),
            None => format!("{tried} starts"),
        });
    }
    bar.finish_and_clear();
}

/// Says what to do about runs that met a limit, and gives the exit status.
fn verdict(search: &Search) -> Status {
    let status = search.best().map(|best| Status::from(&best.verdict));
    let remedy = match (status, search.undecided().map(|left| &left.verdict)) {
        _ if search.best().is_some_and(Finding::is_failure) => return Status::NeverStabilizes,
        (Some(status), None) => return status,
        (None, None) => "No run ended in the time given. Give more --seconds.",
        (
            _,
            Some(Verdict::Undecided {
                limit: Limit::Depth,
                ..
            }),
        ) => &too_deep(),
        _ => {
            "Some runs met the limit on work. Give more --work, or follow the undecided link with tokbin run."
        }
    };
    notice(remedy);
    Status::Undecided
}

fn address(found: &Finding, site: &SiteArg) -> String {
    site.address(&Link::new(found.scenario.clone()))
}

/// The fields that describe what was found, which are null where nothing was.
fn found_as_json(found: Option<(&Scenario, &Verdict)>) -> Result<Value, Failure> {
    let (scenario, verdict) = found.unzip();
    let network = scenario.map(|scenario| &scenario.network);
    let run = scenario.map(Scenario::run).transpose()?;
    Ok(json!({
        "outcome": verdict.map_or("undecided", Verdict::name),
        "step": verdict.map(|verdict| verdict.step().to_string()),
        "period": verdict.and_then(Verdict::period).map(|period| period.to_string()),
        "nodes": network.map(|network| network.node_count()),
        "edges": network.map(|network| network.graph().edge_count()),
        "eccentricity": network.map(|network| network.eccentricity()),
        "names": network.map(|network| network.graph().names()),
        "start": run.as_ref().map(state_names),
    }))
}

fn as_json(search: &Search, site: &SiteArg) -> Result<Value, Failure> {
    let (best, progress) = (search.best(), search.progress());
    let mut fields = found_as_json(best.map(|best| (&best.scenario, &best.verdict)))?;
    fields["link"] = json!(best.map(|best| address(best, site)));
    fields["starts"] = json!(progress.evaluations);
    fields["undecided"] = json!(progress.undecided);
    fields["undecided_link"] = json!(search.undecided().map(|left| address(left, site)));
    Ok(fields)
}

fn print_text(search: &Search, args: &Args) -> Result<(), Failure> {
    let progress = search.progress();
    if let Some(best) = search.best() {
        print(match &best.verdict {
            Verdict::Cycle { step, period } => {
                format!("Never stabilizes: from step {step} it repeats with period {period}")
            }
            _ if best.is_failure() => "The rules stop at a fault.".to_owned(),
            verdict => format!("Slowest start found: stabilizes at step {}", verdict.step()),
        })?;
        if args.mutate_graph {
            let network = &best.scenario.network;
            print(format!(
                "Its graph: {} nodes, {} edges, eccentricity {}",
                network.node_count(),
                network.graph().edge_count(),
                network.eccentricity()
            ))?;
        }
        print(address(best, &args.site))?;
        if let Some(Ok(lap)) = best.is_failure().then(|| Lap::of(&best.scenario)) {
            print(lap.to_text(printable))?;
        }
    }
    if let Some(left) = search.undecided() {
        print(format!(
            "Undecided: {}, the longest at step {}\n{}",
            progress.undecided,
            left.verdict.step(),
            address(left, &args.site)
        ))?;
    }
    print(format!("Starts tried: {}", progress.evaluations))
}
