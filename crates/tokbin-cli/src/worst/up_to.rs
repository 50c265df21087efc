//! `tokbin worst --up-to`.

use std::time::{Duration, Instant};

use serde_json::json;
use tokbin::Budget;
use tokbin::experiment::SearchOptions;
use tokbin_formats::link::Link;
use tokbin_tasks::check::Subject;
use tokbin_tasks::hunt::{Hunt, WORK_A_RUN};
use tokbin_tasks::lap::Lap;

use super::{Args, TICKS, found_as_json};
use crate::Exit;
use crate::output::{SLICE, Status, print, printable, progress_bar};

const DEFAULT_TIME: Duration = Duration::from_secs(60);

pub fn hunt(link: &Link, nodes: usize, args: &Args) -> Exit {
    let mut options = SearchOptions::default();
    options.seed = link.scenario.seed;
    options.work = args.work.unwrap_or(WORK_A_RUN);
    options.evaluations = args.starts.unwrap_or(u64::MAX);
    let time = args.seconds.or(args.starts.map(|_| Duration::MAX));
    let time = time.unwrap_or(DEFAULT_TIME);
    let mut hunt = Hunt::new(&Subject::of(link), nodes, options)?;

    let (bar, began) = (progress_bar(TICKS, "{msg}"), Instant::now());
    while !hunt.work(&mut Budget::new(SLICE))? {
        let share = began.elapsed().div_duration_f64(time);
        if share >= if hunt.is_shrinking() { 2.0 } else { 1.0 } {
            break;
        }
        bar.set_position((share * TICKS as f64) as u64);
        bar.set_message(format!("{} starts", hunt.sampled().evaluations));
    }
    bar.finish_and_clear();

    let lap = hunt.failure().map(Lap::of).transpose()?;
    let found = hunt.failure().zip(lap.as_ref());
    let address = found.map(|(run, lap)| args.site.address(&lap.frame(Link::new(run.clone()))));
    if args.json {
        let mut fields = found_as_json(found.map(|(run, lap)| (run, &lap.verdict)))?;
        let sampled = hunt.sampled();
        fields["link"] = json!(address);
        fields["starts"] = json!(sampled.evaluations);
        fields["undecided"] = json!(sampled.undecided);
        fields["exhaustive_nodes"] = json!(hunt.coverage().nodes);
        fields["sampled_nodes"] = json!(sampled.sizes);
        print(fields)?;
    } else {
        let table = lap.as_ref().map(|lap| lap.to_text(printable));
        let lines = [Some(hunt.verdict()), Some(hunt.summary()), address, table];
        lines.into_iter().flatten().try_for_each(print)?;
    }
    Ok(match lap {
        Some(_) => Status::NeverStabilizes,
        None => Status::Success,
    })
}
