//! How long one node waits for its next token.

use super::Run;
use super::verdict::depth_limit;
use crate::{Budget, Daemon, Step};

/// The answer of a [`TokenWait`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wait {
    /// The token arrives after exactly this many steps.
    Steps(u128),
    /// The run repeats, and no token ever arrives.
    Never,
    /// None arrives within what 128 bits can count. [`TokenWait::arrival`] may know when one does.
    Overflow,
}

/// Follows a run, errors and joins included, until a node takes a token.
#[derive(Clone, Debug)]
pub struct TokenWait {
    run: Run,
    node: usize,
    since: Step,
    limit: Option<Step>,
    arrival: Option<Step>,
    answer: Option<Wait>,
}

impl TokenWait {
    /// Watches `node` from the run's present step. Its methods panic if there is no such node.
    pub fn new(run: &Run, node: usize) -> Self {
        let run = Run {
            watched: Some(node),
            ..run.afresh()
        };
        Self {
            since: run.now.clone(),
            limit: depth_limit(run.network.eccentricity(), &run.now),
            arrival: None,
            run,
            node,
            answer: None,
        }
    }

    /// Works until the answer is known or the budget is spent.
    pub fn work(&mut self, budget: &mut Budget) -> Option<Wait> {
        while self.answer.is_none() && !budget.is_spent() {
            let look = |run: &Run| run.configuration().look(self.node);
            let before = look(&self.run);
            if self.run.recurrence.period.is_some() {
                self.answer = Some(Wait::Never);
            } else if self.limit.as_ref() == Some(&self.run.now) {
                self.answer = Some(Wait::Overflow);
            } else {
                self.run
                    .leap(self.limit.as_ref(), budget, &|_| true, &mut |_, _| {});
                let is_sync = self.run.daemon() == Daemon::Sync;
                let has_let_go =
                    before.offers && (is_sync || self.run.moved().contains(&self.node));
                if look(&self.run).token && (!before.token || has_let_go) {
                    let steps = self.run.now.saturating_sub(&self.since).to_u128();
                    self.answer = Some(steps.map_or(Wait::Overflow, Wait::Steps));
                    self.arrival = Some(self.run.now.clone());
                }
            }
        }
        self.answer
    }

    /// The step at which the token arrives, however far off, once [`work`](Self::work) has found it.
    pub fn arrival(&self) -> Option<&Step> {
        self.arrival.as_ref()
    }
}
