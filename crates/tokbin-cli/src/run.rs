//! `tokbin run`.

use serde_json::{Value, json};
use tokbin::{Budget, Error, Goal, Limit, Run, Step, Timeline, Trend, Verdict};
use tokbin_tasks::judge::{Judgement, Judging, too_deep};
use tokbin_tasks::report::{colour_names, state_names};

use crate::Exit;
use crate::input::ScenarioArgs;
use crate::output::{Failure, in_slices, notice, print, printable};

/// Without `--steps`, a run gets about a minute or two of work.
const DEFAULT_WORK: u64 = 100_000_000_000;
const MOST_ROWS: usize = 100;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    scenario: ScenarioArgs,
    /// The last step to try [default: as many as a minute or two of work allow]
    #[arg(long, value_name = "LIMIT")]
    steps: Option<Step>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn main(args: &Args) -> Exit {
    let mut timeline = Timeline::new(args.scenario.open()?.link.scenario)?;
    let mut judging = Judging::new(&mut timeline, args.steps.clone());
    let mut budget = match args.steps {
        Some(_) => Budget::unlimited(),
        None => Budget::new(DEFAULT_WORK),
    };
    in_slices(&mut budget, |slice| match judging.work(slice) {
        true => Ok(()),
        false => Err(judging.run().current_step().clone()),
    });
    let judgement = judging.judgement();
    if args.json {
        print(as_json(&judgement))?;
    } else {
        print_text(&judgement)?;
    }
    if let Some(fault) = &judgement.fault {
        return Err(stopped(&judgement.run, fault));
    }
    let rules = judgement.run.rules();
    if !args.json && rules.goal() == Goal::Settled && !rules.has_own_goal() {
        notice(&format!(
            "These rules state no goal, so a configuration is right when {}.",
            rules.goal_words()
        ));
    }
    match judgement.verdict {
        Verdict::Undecided {
            limit: Limit::Depth,
            ..
        } => notice(&too_deep()),
        Verdict::Undecided {
            limit: Limit::Work, ..
        } => notice("The default limit on work was reached. Give --steps to go further."),
        _ => {}
    }
    Ok((&judgement.verdict).into())
}

/// The failure of a run whose rules fault at its present step.
pub fn stopped(run: &Run, fault: &Error) -> Failure {
    Failure::Input(format!(
        "the run stops at step {}: {}",
        run.current_step(),
        printable(&fault.to_string())
    ))
}

fn as_json(judgement: &Judgement) -> Value {
    let (verdict, run) = (&judgement.verdict, &judgement.run);
    let mut object = json!({
        "outcome": verdict.name(),
        "step": verdict.step().to_string(),
        "period": verdict.period().map(|period| period.to_string()),
        "names": run.network().graph().names(),
        "states": state_names(run),
        "parents": run.parents(),
    });
    if let Some(fault) = &judgement.fault {
        object["fault"] = json!(fault.to_string());
    }
    if run.goal() == Goal::Settled {
        object["right_since"] = json!(judgement.right_since().map(Step::to_string));
        object["falling_apart"] = json!(judgement.is_falling_apart());
        object["goal_words"] = json!(run.rules().goal_words());
    }
    add_elapsed(&mut object, run);
    if let Some(coloured) = &judgement.coloured {
        object["colour_step"] = json!(coloured.current_step().to_string());
        object["colours"] = json!(colour_names(coloured));
        object["conflicts"] = json!(coloured.conflicts());
    }
    object
}

/// Adds the moves and rounds of a run under a daemon.
pub fn add_elapsed(object: &mut Value, run: &Run) {
    if let Some(elapsed) = run.elapsed() {
        object["moves"] = json!(elapsed.moves.to_string());
        object["rounds"] = json!(elapsed.rounds.to_string());
    }
}

fn print_text(judgement: &Judgement) -> Result<(), Failure> {
    let (verdict, last_event) = (&judgement.verdict, &judgement.last_event);
    let (run, coloured) = (&judgement.run, judgement.coloured.as_ref());
    print(match verdict {
        Verdict::Stabilized { step } if *last_event > 0 => {
            format!(
                "Stabilized at step {step}, {} steps after the last fault or edit",
                step.saturating_sub(last_event)
            )
        }
        Verdict::Stabilized { step } => format!("Stabilized at step {step}"),
        Verdict::Cycle { step, period } => {
            format!("Never stabilizes: from step {step} it repeats with period {period}")
        }
        _ if judgement.fault.is_some() => {
            format!("Stopped at step {}: the rules fail", verdict.step())
        }
        _ => {
            let trend = match &judgement.trend {
                Some(Trend::RightSince(step)) => format!(": right since step {step}"),
                Some(Trend::FallingApart) => ": it keeps falling apart".to_owned(),
                Some(_) => ": not right yet".to_owned(),
                None => String::new(),
            };
            format!("Undecided at step {}{trend}", verdict.step())
        }
    })?;
    if run.rules().has_own_goal() {
        print(format!("Goal: {}.", printable(&run.rules().goal_words())))?;
    }
    if let Some(elapsed) = run.elapsed() {
        print(format!(
            "Moves by then: {}. Rounds: {}.",
            elapsed.moves, elapsed.rounds
        ))?;
    }
    let names = run.network().graph().names();
    if let Some(coloured) = coloured {
        let conflicts = coloured.conflicts();
        let edge = |&(a, b): &(usize, usize)| {
            format!(" {}-{}", printable(&names[a]), printable(&names[b]))
        };
        let listed: String = conflicts.iter().take(MOST_ROWS).map(edge).collect();
        print(match conflicts.len() {
            0 => format!("Properly two-coloured at step {}", coloured.current_step()),
            count => format!(
                "Edges in conflict at step {} ({count}):{listed}",
                coloured.current_step()
            ),
        })?;
    }
    if names.len() > MOST_ROWS {
        notice(&format!(
            "Give --json for the states and parents of all {} nodes.",
            names.len()
        ));
        return Ok(());
    }
    let names: Vec<String> = names.iter().map(|name| printable(name)).collect();
    let width = names
        .iter()
        .map(|name| name.chars().count())
        .max()
        .unwrap_or(0)
        .clamp(6, 40);
    let colours = coloured.and_then(colour_names);
    let states = state_names(run);
    let wide = states.iter().map(String::len).fold(5, usize::max);
    let has_parents = run.rules().shows("rank") || run.rules().shows("parent");
    let row = |name: &str, state: &str, parent: &str, colour: &str| {
        let parent = if has_parents { parent } else { "" };
        print(format!("{name:width$}  {state:wide$}  {parent:width$}  {colour}").trim_end())
    };
    row(
        "node",
        "state",
        "parent",
        if colours.is_some() { "colour" } else { "" },
    )?;
    for (node, (state, parent)) in states.iter().zip(run.parents()).enumerate() {
        row(
            &names[node],
            state,
            parent.map_or("-", |parent| &names[parent]),
            colours.as_ref().map_or("", |all| all[node]),
        )?;
    }
    Ok(())
}
