//! Deciding how a run ends, in bounded memory and in slices.

use super::{Change, Run};
use crate::Budget;

/// How a run ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It becomes legitimate.
    Stabilized {
        /// The first legitimate step.
        step: u128,
    },
    /// It repeats for ever without becoming legitimate.
    Cycle {
        /// The first step on the cycle.
        step: u128,
        /// The cycle's length.
        period: u128,
    },
    /// A limit came first.
    Undecided {
        /// The step that was reached.
        step: u128,
        /// Which limit it was.
        limit: Limit,
    },
}

/// What left a run undecided.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// The last step allowed.
    Steps,
    /// The budget of work.
    Work,
    /// The largest step that 128 bits can count.
    Overflow,
}

impl Outcome {
    /// `stabilized`, `cycle` or `undecided`.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Stabilized { .. } => "stabilized",
            Self::Cycle { .. } => "cycle",
            Self::Undecided { .. } => "undecided",
        }
    }

    /// The step at which it stabilizes, enters its cycle, or was left.
    pub fn step(&self) -> u128 {
        let (Self::Stabilized { step } | Self::Cycle { step, .. } | Self::Undecided { step, .. }) =
            self;
        *step
    }

    /// The cycle's length, for a cycle.
    pub fn period(&self) -> Option<u128> {
        if let Self::Cycle { period, .. } = self {
            Some(*period)
        } else {
            None
        }
    }
}

/// Works out a run's [`Outcome`], a slice at a time.
///
/// ```
/// use tokbin::{Budget, Judge, Network, Outcome, Rules, Run};
///
/// let (network, rules) = (Network::parse("0-1,0-2,1-3,2-3")?, Rules::named("prose", 2)?);
/// let run = Run::new(&network, &rules, rules.parse_all("0t1 1f1 1wE _f0")?)?;
/// let mut judge = Judge::new(run, u128::MAX);
/// let outcome = loop {
///     if let Some(outcome) = judge.work(&mut Budget::new(1_000)) {
///         break outcome;
///     }
/// };
/// assert_eq!(outcome.period(), Some(4));
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Judge {
    run: Run,
    origin: Run,
    limit: u128,
    offender: usize,
    entry: Option<Box<EntrySearch>>,
    outcome: Option<Outcome>,
}

impl Judge {
    /// Judges `run` from its present step, up to step `limit`. `u128::MAX` sets no limit.
    pub fn new(run: Run, limit: u128) -> Self {
        Self {
            origin: run.afresh(),
            run: run.afresh(),
            limit,
            offender: 0,
            entry: None,
            outcome: None,
        }
    }

    /// The run: as far as it has got, and at the outcome's step once that is known.
    pub fn run(&self) -> &Run {
        &self.run
    }

    /// The outcome for a caller who stops here.
    pub fn give_up(&self) -> Outcome {
        self.outcome.unwrap_or(Outcome::Undecided {
            step: self.run.now,
            limit: Limit::Work,
        })
    }

    /// Works until the outcome is known or the budget is spent.
    pub fn work(&mut self, budget: &mut Budget) -> Option<Outcome> {
        self.work_observed(budget, |_, _| {})
    }

    /// As [`work`](Self::work), telling `observe` of each step reached and what it changed.
    pub(crate) fn work_observed(
        &mut self,
        budget: &mut Budget,
        mut observe: impl FnMut(u128, Change),
    ) -> Option<Outcome> {
        let (network, rules) = (self.run.network.clone(), self.run.rules.clone());
        while self.outcome.is_none() && !budget.is_spent() {
            let step = self.run.now;
            if let Some(entry) = &mut self.entry {
                self.outcome = entry.work(budget);
                if self.outcome.is_some() {
                    self.run = entry.probe[0].clone();
                }
                continue;
            }
            let Some(offender) = network.offender(&rules, self.run.states(), self.offender) else {
                self.outcome = Some(Outcome::Stabilized { step });
                break;
            };
            self.offender = offender;
            if let Some(period) = self.run.recurrence.period {
                self.entry = Some(Box::new(EntrySearch::new(&self.origin, period)));
            } else if step >= self.limit {
                let limit = if step == u128::MAX {
                    Limit::Overflow
                } else {
                    Limit::Steps
                };
                self.outcome = Some(Outcome::Undecided { step, limit });
            } else {
                // A jump to a legitimate configuration could pass over the first one.
                let still_wrong =
                    |states: &[_]| network.offender(&rules, states, offender).is_some();
                let change = self.run.leap(self.limit, budget, still_wrong);
                observe(self.run.now, change);
            }
        }
        self.outcome
    }
}

/// Finds the first step on a cycle: the first at which two runs one period apart agree.
///
/// The stride doubles until they agree and then halves, so that skipping does most of the way.
#[derive(Clone, Debug)]
struct EntrySearch {
    period: u128,
    /// The latest pair known to disagree.
    apart: Option<[Run; 2]>,
    probe: [Run; 2],
    target: u128,
    stride: u128,
    overshot: bool,
}

impl EntrySearch {
    fn new(origin: &Run, period: u128) -> Self {
        let probe = [origin.clone(), origin.clone()];
        Self {
            period,
            apart: None,
            probe,
            target: origin.now,
            stride: 1,
            overshot: false,
        }
    }

    fn work(&mut self, budget: &mut Budget) -> Option<Outcome> {
        let [early, late] = &mut self.probe;
        let Some(late_target) = self.target.checked_add(self.period) else {
            return Some(Outcome::Undecided {
                step: early.now,
                limit: Limit::Overflow,
            });
        };
        if !(early.advance_to(self.target, budget) && late.advance_to(late_target, budget)) {
            return None;
        }
        budget.spend(early.states().len() as u64);
        if early.states() != late.states() {
            if self.apart.replace(self.probe.clone()).is_some() && !self.overshot {
                self.stride = self.stride.saturating_mul(2);
            }
        } else if let Some(apart) = self.apart.as_ref().filter(|_| self.stride > 1) {
            self.probe = apart.clone();
            self.overshot = true;
            self.stride /= 2;
        } else {
            return Some(Outcome::Cycle {
                step: self.target,
                period: self.period,
            });
        }
        self.target = self.probe[0].now.saturating_add(self.stride);
        None
    }
}
