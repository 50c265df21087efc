//! The superseded forms, with steps as `u128`. Each function here wraps one that takes or gives a
//! [`Step`], and gives `u128::MAX` for a step that is larger. They are not `#[deprecated]`, which
//! would break a released program that denies warnings.

use crate::{Action, Budget, Cursor, Era, Event, Judge, Limit, Progress, Run, Scenario, Step};
use crate::{Timeline, Verdict};

/// Superseded by [`Verdict`]. This has 128 bits, and one that needs more is undecided, with [`Limit::Overflow`].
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

impl Outcome {
    pub(crate) fn of(verdict: &Verdict) -> Self {
        let narrowed = || {
            let step = verdict.step().to_u128()?;
            Some(match *verdict {
                Verdict::Stabilized { .. } => Self::Stabilized { step },
                Verdict::Cycle { ref period, .. } => Self::Cycle {
                    step,
                    period: period.to_u128()?,
                },
                Verdict::Undecided { .. } if step == u128::MAX => return None,
                Verdict::Undecided { limit, .. } => Self::Undecided { step, limit },
            })
        };
        narrowed().unwrap_or(Self::Undecided {
            step: u128::MAX,
            limit: Limit::Overflow,
        })
    }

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

/// Superseded: with steps in 128 bits.
impl Run {
    /// Superseded by [`current_step`](Self::current_step).
    pub fn now(&self) -> u128 {
        self.current_step().clamped()
    }

    /// Superseded by [`reach`](Self::reach).
    pub fn advance_to(&mut self, target: u128, budget: &mut Budget) -> bool {
        self.reach(&target.into(), budget)
    }

    /// Superseded by [`verdict`](Self::verdict), or a [`Judge`] for a `limit`.
    pub fn outcome(self, limit: u128, budget: &mut Budget) -> Outcome {
        let mut judge = Judge::new(self, limit);
        judge.work(budget).unwrap_or_else(|| judge.give_up())
    }
}

/// Superseded: with steps in 128 bits.
impl Judge {
    /// Superseded by [`until`](Self::until).
    pub fn new(run: Run, limit: u128) -> Self {
        Self::until(run, Some(limit.into()))
    }

    /// Superseded by [`verdict`](Self::verdict).
    pub fn give_up(&self) -> Outcome {
        Outcome::of(&self.verdict())
    }

    /// Superseded by [`decide`](Self::decide).
    pub fn work(&mut self, budget: &mut Budget) -> Option<Outcome> {
        self.decide(budget).as_ref().map(Outcome::of)
    }
}

/// Superseded: with steps in 128 bits.
impl Event {
    /// Superseded by [`at`](Self::at).
    pub fn new(step: u128, action: Action) -> Self {
        Self::at(step.into(), action)
    }
}

/// Superseded: with steps in 128 bits.
impl Scenario {
    /// Superseded by [`fork_at`](Self::fork_at).
    #[must_use]
    pub fn fork(&self, step: u128, action: Action) -> Self {
        self.fork_at(step.into(), action)
    }
}

/// Superseded: with steps in 128 bits.
impl Era {
    /// Superseded by [`first_step`](Self::first_step).
    pub fn start(&self) -> u128 {
        self.first_step().clamped()
    }

    /// Superseded by [`next_event`](Self::next_event).
    pub fn end(&self) -> Option<u128> {
        self.next_event().map(Step::clamped)
    }

    /// Superseded by [`verdict`](Self::verdict).
    pub fn outcome(&self) -> Option<Outcome> {
        self.verdict().map(Outcome::of)
    }
}

/// Superseded: with steps in 128 bits.
impl Timeline {
    /// Superseded by [`era_of`](Self::era_of).
    pub fn era_at(&self, step: u128) -> usize {
        self.era_of(&step.into())
    }

    /// The run at `step`, however long that takes. [`reach`](Self::reach) does it in slices.
    pub fn run_at(&mut self, step: u128) -> Run {
        let mut cursor = self.cursor();
        self.seek(&mut cursor, step, &mut Budget::unlimited());
        cursor.into_run()
    }

    /// Superseded by [`reach`](Self::reach).
    pub fn seek(&mut self, cursor: &mut Cursor, step: u128, budget: &mut Budget) -> bool {
        self.reach(cursor, &step.into(), budget)
    }

    /// Superseded by [`explored`](Self::explored).
    pub fn explored_to(&self) -> u128 {
        self.explored().clamped()
    }

    /// Superseded by [`mark_after`](Self::mark_after).
    pub fn next_mark(&self, step: u128) -> Option<u128> {
        self.mark_after(&step.into())?.to_u128()
    }

    /// Superseded by [`quiet_after`](Self::quiet_after).
    pub fn quiet_until(&self, step: u128) -> Option<u128> {
        self.quiet_after(&step.into())?.to_u128()
    }
}

/// Superseded: with steps in 128 bits.
impl Progress {
    /// Superseded by [`at`](Self::at).
    pub fn new(timeline: &Timeline, steps: Vec<u128>) -> Self {
        Self::at(timeline, steps.into_iter().map(Step::from).collect())
    }
}
