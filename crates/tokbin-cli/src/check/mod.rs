//! `tokbin check`.

mod handed_in;
mod jobs;
mod pool;
mod print;
mod up_to;

use clap::builder::ArgPredicate;
use tokbin_formats::link::Link;
use tokbin_tasks::check::Subject;
use tokbin_tasks::open;

use self::jobs::Jobs;
use self::pool::Pool;
use self::print::Printer;
use crate::Exit;
use crate::input::{ScenarioArgs, SiteArg};
use crate::output::{Failure, Status, notice};
use crate::threads::ThreadsArg;

/// Stands in for GRAPH where `--up-to` needs none. Rules for rings take it too.
pub const ANY_GRAPH: &str = "0-1,1-2,2-0";

#[derive(clap::Args)]
#[command(mut_arg("graph", |graph| graph.required(false).required_unless_present("up_to").default_value_if("up_to", ArgPredicate::IsPresent, ANY_GRAPH)))]
#[command(after_help = "\
GRAPH may also be graph6 lines, in a file or on standard input:
  nauty-geng -c 6 | tokbin check - --all-roots --rules pascal")]
pub struct Args {
    #[command(flatten)]
    scenario: ScenarioArgs,
    #[command(flatten)]
    site: SiteArg,
    /// Check every root, once for each set of roots that a symmetry of the graph exchanges
    #[arg(long, conflicts_with = "root")]
    all_roots: bool,
    /// Check every rooted graph of 2 to N nodes that the rules assume, the smallest first, up to the first that fails
    #[arg(long, value_name = "N", conflicts_with_all = ["root", "all_roots"])]
    up_to: Option<usize>,
    /// Check the rules of each link in this file, one a line after a name, in place of GRAPH's
    #[arg(long, value_name = "FILE", conflicts_with_all = ["rules", "base", "constants", "all_roots"])]
    handed_in: Option<std::path::PathBuf>,
    /// The memory for the checker's tables, over all threads, as 500M or 8G
    #[arg(long, value_name = "SIZE", default_value = "2G", value_parser = parse_size)]
    memory: u64,
    #[command(flatten)]
    threads: ThreadsArg,
    /// Print one JSON object for each rooted graph
    #[arg(long)]
    json: bool,
}

pub fn main(args: &Args) -> Exit {
    let scenario = &args.scenario;
    if scenario.init.is_some() || scenario.events.is_some() || scenario.colouring {
        notice("A check tries every start, so it ignores --init, --events and --colouring.");
    }
    if scenario.schedule.is_some() {
        notice("A check tries every schedule, so it ignores --schedule.");
    }
    if let Some(file) = &args.handed_in {
        return handed_in::check(args, &scenario.open()?.link, file);
    }
    let pool = Pool {
        threads: args.threads.count(),
        memory: args.memory,
    };
    if let Some(nodes) = args.up_to {
        if scenario.graph != ANY_GRAPH {
            notice(
                "--up-to tries every graph, so it takes only the rules and the daemon from GRAPH.",
            );
        }
        let mut scenario = scenario.clone();
        (scenario.init, scenario.events, scenario.schedule) = (None, None, None);
        let subject = Subject::of(&match scenario.graph == ANY_GRAPH {
            true => on_any_graph(&scenario)?,
            false => scenario.open()?.link,
        });
        let printer = Printer::new(args.site.clone(), args.json, false);
        return up_to::check(&subject, nodes, &pool, &printer);
    }
    let jobs = Jobs::open(scenario, args.all_roots, args.memory)?;
    let (bar, is_family) = (jobs.bar.clone(), jobs.is_family());
    let mut printer = Printer::new(args.site.clone(), args.json, is_family);
    match pool
        .run(jobs, &bar, is_family, |result| printer.print(result))
        .map_err(Failure::report)
    {
        // A reader that has left, as `head` does, does not undo a failure that was found.
        Ok(()) | Err(Status::Success) => Ok(printer.finish()),
        Err(status) => Ok(status),
    }
}

/// The options that hold for every graph, on one that stands in for them.
pub fn on_any_graph(args: &ScenarioArgs) -> Result<Link, Failure> {
    let mut args = args.clone();
    (args.root, args.init, args.events, args.schedule) = (None, None, None, None);
    Ok(open::text(ANY_GRAPH, &args.overrides())?.opened.link)
}

/// Bytes, from a number and a binary unit. A bare number is in MiB.
fn parse_size(text: &str) -> Result<u64, String> {
    let number = text.trim_end_matches(char::is_alphabetic);
    let shift = match text[number.len()..].to_ascii_lowercase().as_str() {
        "b" => Some(0),
        "k" | "kb" | "kib" => Some(10),
        "" | "m" | "mb" | "mib" => Some(20),
        "g" | "gb" | "gib" => Some(30),
        "t" | "tb" | "tib" => Some(40),
        _ => None,
    };
    match (number.trim().parse::<f64>(), shift) {
        (Ok(number), Some(shift)) if number > 0.0 => Ok((number * (1u64 << shift) as f64) as u64),
        _ => Err("give a size such as 500M or 8G".to_owned()),
    }
}
