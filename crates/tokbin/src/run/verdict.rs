//! How a run ends.

use crate::Step;

/// The greatest depth, ε, at which steps are counted without bound.
///
/// On a deeper network a run is judged up to step 2^128 − 1, and then left with [`Limit::Depth`].
/// Only a counter gets that far, and its work grows with the square of the depth.
pub const MAX_DEPTH: usize = 20_000;

/// How a run ends, in steps of any size.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// It reaches its [`Goal`](crate::Goal).
    Stabilized {
        /// The first step that is legitimate, or settled.
        step: Step,
    },
    /// It repeats for ever without reaching it. A dead end has period 1.
    Cycle {
        /// The first step on the cycle.
        step: Step,
        /// The cycle's length.
        period: Step,
    },
    /// A limit came first.
    Undecided {
        /// The step that was reached.
        step: Step,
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
    /// The largest step that 128 bits can count. Only an [`Outcome`](crate::Outcome) has it.
    Overflow,
    /// The network is deeper than [`MAX_DEPTH`], and the run needs 2^128 steps or more.
    Depth,
    /// The rules [fault](crate::Configuration::fault) at this step, and the run stands still.
    Fault,
}

impl Verdict {
    /// `stabilized`, `cycle` or `undecided`.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Stabilized { .. } => "stabilized",
            Self::Cycle { .. } => "cycle",
            Self::Undecided { .. } => "undecided",
        }
    }

    /// The step at which it stabilizes, enters its cycle, or was left.
    pub fn step(&self) -> &Step {
        let (Self::Stabilized { step } | Self::Cycle { step, .. } | Self::Undecided { step, .. }) =
            self;
        step
    }

    /// Whether the run stands still at a [fault](crate::Configuration::fault) of its rules.
    pub fn is_fault(&self) -> bool {
        matches!(self, Self::Undecided { limit, .. } if *limit == Limit::Fault)
    }

    /// The cycle's length, for a cycle.
    pub fn period(&self) -> Option<&Step> {
        if let Self::Cycle { period, .. } = self {
            Some(period)
        } else {
            None
        }
    }
}

/// The last step to which a search that begins at `since` may go, at this depth.
pub(super) fn depth_limit(depth: usize, since: &Step) -> Option<Step> {
    (depth > MAX_DEPTH).then(|| match *since < u128::MAX {
        true => u128::MAX.into(),
        false => since + u128::MAX,
    })
}
