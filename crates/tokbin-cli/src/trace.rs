//! `tokbin trace`.

use std::io::{BufWriter, Write};

use serde_json::json;
use tokbin::{Budget, Run, Step, Timeline};
use tokbin_tasks::report::{colour_names, state_names};

use crate::Exit;
use crate::input::{ScenarioArgs, cursor_at};
use crate::output::{Failure, Status};
use crate::run::{add_elapsed, stopped};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    scenario: ScenarioArgs,
    /// The last step to print
    #[arg(long, value_name = "N")]
    steps: Step,
    /// The first step to print
    #[arg(long, value_name = "M", default_value = "0")]
    from: Step,
    /// Print one JSON object a step
    #[arg(long)]
    json: bool,
}

pub fn main(args: &Args) -> Exit {
    if args.from > args.steps {
        return Err(Failure::Input(format!(
            "--from {} is after --steps {}; --steps is the last step to print, not a count",
            args.from, args.steps
        )));
    }
    let mut timeline = Timeline::new(args.scenario.open()?.link.scenario)?;
    let mut cursor = cursor_at(&mut timeline, &args.from);
    let mut out = BufWriter::new(std::io::stdout().lock());
    let steps = std::iter::successors(Some(args.from.clone()), |step| Some(step + 1));
    for step in steps.take_while(|step| *step <= args.steps) {
        timeline.reach(&mut cursor, &step, &mut Budget::unlimited());
        writeln!(out, "{}", line(cursor.run(), args.json))?;
        if let Some(fault) = cursor.run().configuration().fault() {
            out.flush()?;
            return Err(stopped(cursor.run(), &fault));
        }
    }
    out.flush()?;
    Ok(Status::Success)
}

fn line(run: &Run, as_json: bool) -> String {
    let (states, colours) = (state_names(run), colour_names(run));
    if as_json {
        let mut object = json!({ "step": run.current_step().to_string(), "states": states });
        if let Some(colours) = colours {
            object["colours"] = json!(colours);
        }
        if run.elapsed().is_some() {
            (object["moved"], object["enabled"]) = (json!(run.moved()), json!(run.enabled()));
        }
        add_elapsed(&mut object, run);
        return object.to_string();
    }
    match colours {
        Some(colours) => states
            .iter()
            .zip(colours)
            .map(|(state, colour)| format!("{state}/{colour}"))
            .collect::<Vec<_>>()
            .join(" "),
        None => states.join(" "),
    }
}
