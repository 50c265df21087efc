//! Where a cycle begins.

use super::{Run, Verdict};
use crate::{Budget, Step};

/// Finds the first step on a cycle: the first at which two runs one period apart agree.
///
/// The stride doubles until they agree and then halves, so that skipping does most of the way.
#[derive(Clone, Debug)]
pub(super) struct EntrySearch {
    period: Step,
    /// The latest pair known to disagree.
    apart: Option<[Run; 2]>,
    probe: [Run; 2],
    target: Step,
    stride: Step,
    overshot: bool,
}

impl EntrySearch {
    /// For `run`, which came from `origin`, if it has found its period.
    pub(super) fn new(origin: &Run, run: &Run) -> Option<Box<Self>> {
        let period = run.recurrence.period.clone()?;
        // Before a schedule's loop takes over, runs that agree may part again.
        let looping = run.turns().map(|turns| &turns.looping_since);
        Some(Box::new(Self {
            period,
            apart: None,
            probe: [origin.clone(), origin.clone()],
            target: looping.unwrap_or(&origin.now).clone(),
            stride: 1.into(),
            overshot: false,
        }))
    }

    /// Puts `run` at that step once it is known.
    pub(super) fn work(&mut self, run: &mut Run, budget: &mut Budget) -> Option<Verdict> {
        let [early, late] = &mut self.probe;
        if !(early.reach(&self.target, budget)
            && late.reach(&(&self.target + &self.period), budget))
        {
            return None;
        }
        budget.spend(early.states().len() as u64);
        if early.states() != late.states() {
            if self.apart.replace(self.probe.clone()).is_some() && !self.overshot {
                self.stride = self.stride.times(2);
            }
        } else if let Some(apart) = self.apart.as_ref().filter(|_| self.stride > 1) {
            self.probe = apart.clone();
            self.overshot = true;
            self.stride = self.stride.div_rem(2).0;
        } else {
            run.clone_from(early);
            return Some(Verdict::Cycle {
                step: self.target.clone(),
                period: self.period.clone(),
            });
        }
        self.target = &self.probe[0].now + &self.stride;
        None
    }
}
