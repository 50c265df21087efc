//! How long one node waits for its next token.

use super::Run;
use crate::Budget;

/// The answer of a [`TokenWait`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wait {
    /// The token arrives after exactly this many steps.
    Steps(u128),
    /// The run repeats, and no token ever arrives.
    Never,
    /// None arrives within what 128 bits can count.
    Overflow,
}

/// Follows a run, errors and joins included, until a node takes a token.
#[derive(Clone, Debug)]
pub struct TokenWait {
    run: Run,
    node: usize,
    since: u128,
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
            since: run.now,
            run,
            node,
            answer: None,
        }
    }

    /// Works until the answer is known or the budget is spent.
    pub fn work(&mut self, budget: &mut Budget) -> Option<Wait> {
        while self.answer.is_none() && !budget.is_spent() {
            let look = |run: &Run| run.rules.look(run.states()[self.node]);
            let before = look(&self.run);
            if self.run.recurrence.period.is_some() {
                self.answer = Some(Wait::Never);
            } else if self.run.now == u128::MAX {
                self.answer = Some(Wait::Overflow);
            } else {
                self.run.leap(u128::MAX, budget, |_| true);
                if look(&self.run).token && (!before.token || before.offers) {
                    self.answer = Some(Wait::Steps(self.run.now - self.since));
                }
            }
        }
        self.answer
    }
}
