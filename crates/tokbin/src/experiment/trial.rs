//! One run under a work limit of its own.

use crate::{Budget, Error, Judge, Run, Verdict};

/// A [`Judge`] that gives up at the same step however its caller slices the work.
///
/// A judge overshoots each budget a little, so it gets equal portions, whatever the caller lends.
#[derive(Clone, Debug)]
pub(super) struct Trial {
    judge: Judge,
    portion: u64,
    left: u64,
    erring_steps: u64,
}

impl Trial {
    pub(super) fn new(run: Run, work: u64) -> Self {
        Self {
            portion: 100_000 + 50 * run.network().size() as u64,
            judge: Judge::until(run, None),
            left: work,
            erring_steps: 0,
        }
    }

    pub(super) fn work(&mut self, budget: &mut Budget) -> Option<Verdict> {
        while !budget.is_spent() {
            if let Some(verdict) = self.work_a_portion(budget) {
                return Some(verdict);
            }
        }
        None
    }

    pub(super) fn work_a_portion(&mut self, budget: &mut Budget) -> Option<Verdict> {
        let lent = self.portion.min(self.left);
        let mut portion = Budget::new(lent);
        let verdict = self.judge.decide_observed(&mut portion, &mut |_, change| {
            self.erring_steps += u64::from(change.erred());
        });
        let used = lent - portion.left();
        budget.spend(used);
        self.left -= used;
        (verdict.is_some() || self.left == 0).then(|| self.judge.verdict())
    }

    /// The run, as far as it has got.
    pub(super) fn run(&self) -> &Run {
        self.judge.run()
    }

    /// The steps so far in which some node entered an error.
    pub(super) fn erring_steps(&self) -> u64 {
        self.erring_steps
    }
}

pub(super) fn check_work(work: u64) -> Result<(), Error> {
    if work == 0 {
        return Err(Error::new(
            "a work limit of 0 decides no run; a second is about 1000000000",
        ));
    }
    Ok(())
}
