//! What a check finds.

use std::cmp::Reverse;

use crate::{Daemon, Error, Schedule, State};

/// The last step that has a count of its own.
const MOST_LISTED: u64 = 1 << 20;

/// The verdict on every initial configuration.
///
/// Each example is the first of its kind, comparing states in node order. A report therefore
/// does not depend on the memory limit, the slices or the split.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The number of starts, the root's states included.
    pub configurations: u64,
    /// The number of starts that never stabilize; under a daemon, on some weakly fair schedule.
    pub failing: u64,
    /// The most steps that a start takes, among those that stabilize.
    pub worst_steps: u64,
    /// A start that takes that many, unless none stabilizes or there is no most.
    pub worst_start: Option<Vec<State>>,
    /// The daemon's choices that make it take that many.
    pub worst_schedule: Schedule,
    /// The number of starts that always stabilize, but as late as the daemon likes.
    pub unbounded: u64,
    /// A start that never stabilizes.
    pub counterexample: Option<Vec<State>>,
    /// The daemon's choices that keep it from stabilizing. They end in a dead end, or a fair loop.
    pub counterexample_schedule: Schedule,
    /// The number of legitimate configurations that a step takes to one that is not.
    pub closure_violations: u64,
    /// One of those.
    pub closure_counterexample: Option<Vec<State>>,
    /// How many starts stabilize at step 0, at step 1, and so on up to `worst_steps`. Under a
    /// daemon a start counts at its slowest, and the unbounded are left out. Any beyond step
    /// 2²⁰ count there.
    pub starts_by_steps: Vec<u64>,
    /// A start from which the rules [fault](crate::Configuration::fault). Then nothing is counted.
    pub fault: Option<Error>,
}

impl Report {
    /// Whether every start stabilizes, and the legitimate configurations are closed.
    pub fn passes(&self) -> bool {
        self.failing == 0 && self.closure_violations == 0 && self.fault.is_none()
    }

    /// Whether every schedule of a daemon that has choices stabilizes, fair or not. Papers call
    /// that the *unfair* daemon.
    pub fn needs_no_fairness(&self, daemon: Daemon) -> bool {
        daemon != Daemon::Sync && self.passes() && self.unbounded == 0
    }

    /// Joins the reports of two parts of a [split](super::Checker::split), in either order.
    #[must_use]
    pub fn merge(self, other: Self) -> Self {
        // Only a check in lock-step has two parts, and it has no schedules.
        let either = |a: Schedule, b: Schedule| if a.is_empty() { b } else { a };
        let first = |a: Option<Vec<State>>, b| a.into_iter().chain(b).min();
        let worst = [
            (self.worst_steps, self.worst_start),
            (other.worst_steps, other.worst_start),
        ]
        .into_iter()
        .filter_map(|(steps, start)| Some((steps, Reverse(start?))))
        .max();
        let mut starts_by_steps = self.starts_by_steps;
        starts_by_steps.resize(starts_by_steps.len().max(other.starts_by_steps.len()), 0);
        for (sum, starts) in starts_by_steps.iter_mut().zip(other.starts_by_steps) {
            *sum += starts;
        }
        Self {
            configurations: self.configurations + other.configurations,
            failing: self.failing + other.failing,
            worst_steps: self.worst_steps.max(other.worst_steps),
            worst_start: worst.map(|(_, Reverse(start))| start),
            worst_schedule: either(self.worst_schedule, other.worst_schedule),
            unbounded: self.unbounded + other.unbounded,
            counterexample_schedule: either(
                self.counterexample_schedule,
                other.counterexample_schedule,
            ),
            counterexample: first(self.counterexample, other.counterexample),
            closure_violations: self.closure_violations + other.closure_violations,
            closure_counterexample: first(
                self.closure_counterexample,
                other.closure_counterexample,
            ),
            starts_by_steps,
            fault: self.fault.or(other.fault),
        }
    }
}

/// Some starts: how many they are, and the number of the first.
#[derive(Clone, Copy, Default)]
pub(super) struct Starts {
    pub(super) count: u64,
    pub(super) first: u64,
}

impl Starts {
    #[inline]
    pub(super) fn add(&mut self, more: Self) {
        self.first = if self.count == 0 {
            more.first
        } else {
            self.first.min(more.first)
        };
        self.count += more.count;
    }

    pub(super) fn example(&self) -> Option<u64> {
        (self.count > 0).then_some(self.first)
    }
}

/// A report in the making.
#[derive(Default)]
pub(super) struct Tally {
    by_steps: Vec<u64>,
    /// The most steps, and the starts that take them.
    worst: (u64, Starts),
    pub(super) failing: Starts,
    pub(super) unbounded: Starts,
    pub(super) unclosed: Starts,
}

impl Tally {
    /// Counts starts that stabilize at this step, or never.
    pub(super) fn add(&mut self, starts: Starts, steps: Option<u64>) {
        let Some(steps) = steps else {
            return self.failing.add(starts);
        };
        if steps > self.worst.0 {
            self.worst = (steps, starts);
        } else if steps == self.worst.0 {
            self.worst.1.add(starts);
        }
        let steps = steps.min(MOST_LISTED) as usize;
        if self.by_steps.len() <= steps {
            self.by_steps.resize(steps + 1, 0);
        }
        self.by_steps[steps] += starts.count;
    }

    /// The first of the starts that take the most steps, if there is a most.
    pub(super) fn slowest(&self) -> Option<u64> {
        self.worst.1.example().filter(|_| self.unbounded.count == 0)
    }

    pub(super) fn report(&self, start: impl Fn(u64) -> Vec<State>) -> Report {
        let example = |starts: &Starts| starts.example().map(&start);
        let starts_by_steps = self.by_steps.clone();
        Report {
            configurations: self.failing.count
                + self.unbounded.count
                + starts_by_steps.iter().sum::<u64>(),
            failing: self.failing.count,
            worst_steps: self.worst.0,
            worst_start: self.slowest().map(&start),
            unbounded: self.unbounded.count,
            counterexample: example(&self.failing),
            closure_violations: self.unclosed.count,
            closure_counterexample: example(&self.unclosed),
            starts_by_steps,
            ..Report::default()
        }
    }
}
