//! The steps to a node's next token, kept up as the playhead moves.

use tokbin::{Budget, Run, TokenWait, Wait};

/// Some seconds of work, after which the wait is left unknown.
const MOST_WORK: u64 = 3_000_000_000;

pub struct Countdown {
    node: usize,
    era: usize,
    since: u128,
    job: TokenWait,
    allowance: u64,
    answer: Option<Wait>,
}

impl Countdown {
    pub fn new(run: &Run, era: usize, node: usize) -> Self {
        Self {
            node,
            era,
            since: run.now(),
            job: TokenWait::new(run, node),
            allowance: MOST_WORK,
            answer: None,
        }
    }

    /// Whether it still stands at `step`: whether its token has not come yet.
    pub fn covers(&self, step: u128, era: usize, node: usize) -> bool {
        let ahead = |passed| !matches!(self.answer, Some(Wait::Steps(steps)) if steps <= passed);
        (self.era, self.node) == (era, node) && step.checked_sub(self.since).is_some_and(ahead)
    }

    pub fn is_done(&self) -> bool {
        self.answer.is_some() || self.allowance == 0
    }

    pub fn work(&mut self, budget: &mut Budget) {
        self.allowance = self.allowance.saturating_sub(budget.left());
        self.answer = self.job.work(budget);
    }

    /// The wait from `step`, which it must cover.
    pub fn wait_from(&self, step: u128) -> Option<Wait> {
        self.answer.map(|wait| match wait {
            Wait::Steps(steps) => Wait::Steps(steps - (step - self.since)),
            other => other,
        })
    }
}
