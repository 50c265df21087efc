//! Where a run under edited rules first differs from what the unedited ones would do.

use serde::Serialize;
use tokbin::{Configuration, Run, Step};

use super::changes;

/// The steps that are compared.
const MOST_STEPS: usize = 20_000;

#[derive(Serialize)]
pub struct Parting {
    /// In decimal digits.
    pub step: String,
    pub node: usize,
    /// The rule that fires in the edited text.
    pub rule: Option<&'static str>,
    pub words: String,
}

impl Parting {
    /// Looks at the steps before `end`. `None` also where the unedited rules lack one of the states.
    pub(super) fn of(mut run: Run, end: &Step) -> Option<Self> {
        let unedited = run.rules().origin()?;
        if unedited.text() == run.rules().text() {
            return None;
        }
        unedited.admits(run.network()).ok()?;
        for _ in 0..MOST_STEPS {
            if run.current_step() >= end {
                break;
            }
            let written = run.rules().format(run.states(), " ");
            let states = unedited.parse_all(&written).ok()?;
            let theirs = Configuration::new(run.network(), &unedited, &states);
            let ours = run.configuration();
            let next = |now: Configuration, node| now.next(node).map(|to| now.rules.spell(to));
            let mut nodes = 0..run.network().node_count();
            if let Some(node) = nodes.find(|&node| next(ours, node) != next(theirs, node)) {
                return Some(Self::at(run.current_step(), node, ours, theirs));
            }
            run.step();
        }
        None
    }

    fn at(step: &Step, node: usize, ours: Configuration, theirs: Configuration) -> Self {
        let rule = |now: Configuration| {
            let account = now.is_enabled(node).then(|| now.explain(node))?;
            Some((
                account.rule?.name,
                changes(now.rules, now.state(node), account.after),
            ))
        };
        let deed = |now| match rule(now) {
            Some((name, changes)) => format!("fires {name} ({changes})"),
            None => "stays".to_owned(),
        };
        Self {
            step: step.to_string(),
            node,
            rule: rule(ours).map(|(name, _)| name),
            words: format!(
                "The edit first matters at step {step}: node {}, in state {}, {}. Under {} it {}.",
                ours.network.graph().names()[node],
                ours.rules.spell(ours.state(node)),
                deed(ours),
                theirs.rules.name(),
                deed(theirs),
            ),
        }
    }
}
