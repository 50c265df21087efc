//! One line that tells what a run under the built-in rules is doing at a step.

use serde::Serialize;
use tokbin::{Daemon, Goal, Look, MarkKind, Run, Step, Timeline};

/// The stages of a recovery, in their usual order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Phase {
    Broken,
    Erring,
    Cleared,
    Growing,
    Healthy,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Line {
    pub phase: Phase,
    /// What is so, short enough to be read at a glance.
    pub fact: String,
    /// What it means. It changes less often, so that there is time to read it.
    pub gloss: String,
}

/// What one look at every node finds.
#[derive(Default)]
struct Census {
    errors: usize,
    resets: usize,
    wrong: usize,
    /// The depths of the nearest Reset node, and of the farthest that is not Reset.
    first_reset: Option<usize>,
    last_live: usize,
}

impl Census {
    fn of(run: &Run) -> Self {
        let (network, rules) = (run.network(), run.rules());
        let mut census = Self::default();
        for (node, &state) in run.states().iter().enumerate() {
            let (look, depth) = (rules.look(state), network.depth(node));
            if look.reset {
                census.resets += 1;
                census.first_reset = Some(census.first_reset.unwrap_or(depth).min(depth));
                continue;
            }
            census.last_live = census.last_live.max(depth);
            census.errors += usize::from(look.error);
            census.wrong += usize::from(!network.is_rightly_ranked(rules, node, state));
        }
        census
    }
}

/// The line for `run`, which is at some step of `timeline`. Other rules than the built-in ones have
/// none, since their tokens and errors may mean anything. Only with `foretell` does it say when
/// something will happen.
pub fn tell(timeline: &Timeline, run: &Run, foretell: bool) -> Option<Line> {
    if run.rules().goal() != Goal::Legitimate {
        return None;
    }
    let census = Census::of(run);
    let is_lock_step = timeline.scenario().daemon == Daemon::Sync;
    let is_right = census.wrong + census.errors + census.resets == 0;
    let line = |phase, fact: &str, gloss: &str| {
        let (fact, gloss) = (fact.to_owned(), gloss.to_owned());
        Some(Line { phase, fact, gloss })
    };
    if is_right && is_lock_step && run.is_legitimate() {
        let was_broken = |steps: &std::ops::RangeInclusive<Step>| {
            *steps.start() > 0 && steps.start() <= run.current_step()
        };
        let fact = match timeline.marked_steps().iter().any(was_broken) {
            true => "Healed.",
            false => "A healthy tree.",
        };
        let gloss = "Tokens flow from the root, so nodes can check that they are in step.";
        return line(Phase::Healthy, fact, gloss);
    }

    let will_err = any_move(run, |now, next| next.error && !now.error);
    if census.errors > 0 {
        let gloss = "A node that sees trouble raises one, and then wipes its memory.";
        return if will_err {
            line(Phase::Erring, "Errors are spreading.", gloss)
        } else if any_move(run, |now, next| now.error && !next.error) {
            line(Phase::Erring, "Errors are dying out.", gloss)
        } else {
            line(Phase::Erring, "An error is stuck.", "No rule clears it.")
        };
    }
    if will_err || census.wrong > 0 || is_right {
        let fact = match census.wrong {
            0 if will_err || is_lock_step => "Some nodes are out of step.".to_owned(),
            0 => "Every rank is right, for now.".to_owned(),
            1 => "One rank is wrong.".to_owned(),
            wrong => format!("{wrong} ranks are wrong."),
        };
        let gloss = match will_err {
            true => "Nodes see only their neighbours, but that is enough to notice.",
            false => "No node sees anything amiss among its neighbours.",
        };
        return line(Phase::Broken, &fact, gloss);
    }

    let level = census.first_reset?;
    let who = match census.resets {
        _ if census.last_live < level => format!("Level {level} waits for a token to let it join"),
        1 => "A reset node waits for a token to let it join".to_owned(),
        resets => format!("{resets} reset nodes wait for tokens to let them join"),
    };
    let gloss = match steps_to_join(timeline, run).filter(|_| foretell) {
        Some(steps) if steps == 1 => format!("{who}: 1 step away."),
        Some(steps) => format!("{who}: {steps} steps away."),
        None => format!("{who}."),
    };
    match census.last_live {
        0 | 1 => line(Phase::Cleared, "No junk is left.", &gloss),
        _ => line(Phase::Growing, "The tree is growing.", &gloss),
    }
}

/// Whether some node's next move, from the first look to the second, is of this kind.
fn any_move(run: &Run, kind: impl Fn(Look, Look) -> bool) -> bool {
    let (network, rules, states) = (run.network(), run.rules(), run.states());
    states.iter().enumerate().any(|(node, &state)| {
        let made = rules.fire(network.role(node), state, network.around(states, node));
        kind(rules.look(state), rules.look(made.next))
    })
}

/// The steps until a node joins, if the timeline knows that nothing else happens first.
fn steps_to_join(timeline: &Timeline, run: &Run) -> Option<Step> {
    let (now, steps) = (run.current_step(), timeline.marked_steps());
    let next = steps.partition_point(|steps| steps.start() <= now);
    let at = steps.get(next)?.start();
    // Only where the record of marks is known to be whole.
    let is_next = now + 1 == *at || timeline.quiet_after(&(now + 1)) == Some(at);
    (is_next && timeline.marks()[next].kind == MarkKind::Join).then(|| at.saturating_sub(now))
}
