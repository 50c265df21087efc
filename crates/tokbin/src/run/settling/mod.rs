//! Judging a run by what it does: it has stabilized once it is right, and can only stay so.
//!
//! In lock-step that is certain when the run has gone round a cycle that is right throughout.
//! Under a daemon one run shows little, so all that can follow a configuration is searched.

mod future;
mod goal_watch;

use super::entry::EntrySearch;
use super::{Change, Limit, Run, Verdict};
use crate::{Budget, Daemon, Step};
use future::{Answer, Future};
use goal_watch::GoalWatch;

/// Under a daemon, the first search comes after so many right steps, and each next 4 times as late.
const FIRST_SEARCH: u128 = 32;
/// It takes so many setbacks, in so many steps, to say that a run keeps falling apart.
const SETBACKS: u64 = 10;
const STEPS_TO_TELL: u128 = 1_000;
/// Slow rules get so many times the work. Under the central daemon, `hush` can take millions of
/// steps to heal a network of depth 5.
const SLOW_PATIENCE: u64 = 10;
/// In lock-step they get at least so many steps, in which `hush` goes round its cycle at that depth.
const SLOW_LOCK_STEPS: u128 = 1 << 19;

/// What can be said of a run that is judged by [`Goal::Settled`](crate::Goal), while undecided.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Trend {
    /// The [goal](crate::Rules::goal_words) has held since this step.
    RightSince(Step),
    /// Nodes have often erred or broken the goal, and still do in the later half of the run.
    FallingApart,
    /// Neither.
    NotRight,
}

/// Why a configuration's future is being searched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Occasion {
    Routine,
    /// The run repeats, and is right throughout.
    Cycle,
    Limit(Limit),
}

#[derive(Clone, Debug)]
enum Phase {
    Running,
    Searching(Future, Occasion),
    /// The judge's run is settled. This looks for the first step that is.
    Bisecting {
        /// The earliest step that may be.
        earliest: Box<Run>,
        probe: Box<Run>,
        target: Step,
        future: Option<Future>,
    },
    Entering(Box<EntrySearch>),
}

#[derive(Clone, Debug)]
pub(super) struct Settling {
    origin: Run,
    goal: GoalWatch,
    /// The run at the step since which it has been right.
    right: Option<Run>,
    next_search: Step,
    setbacks: u64,
    last_setback: Step,
    /// The step at which the run is left, unless it is worth watching for longer.
    deadline: Option<Step>,
    /// The work units that its steps may still take.
    patience: u64,
    phase: Phase,
}

impl Settling {
    /// `is_open_ended` says that the caller has set no last step.
    pub(super) fn new(run: &Run, is_open_ended: bool) -> Self {
        let watched = watching_time(run).filter(|_| is_open_ended);
        let mut settling = Self {
            origin: run.afresh(),
            goal: GoalWatch::new(run),
            right: None,
            next_search: Step::ZERO,
            setbacks: 0,
            last_setback: Step::ZERO,
            deadline: watched.map(|steps| &run.now + steps),
            patience: u64::MAX,
            phase: Phase::Running,
        };
        settling.note(run, Change::default());
        settling
    }

    /// Has it give up after so many work units of steps, or more under slow rules.
    pub(super) fn set_patience(&mut self, units: u64) {
        let factor = if may_be_slow(&self.origin) {
            SLOW_PATIENCE
        } else {
            1
        };
        self.patience = units.saturating_mul(factor);
    }

    pub(super) fn trend(&self, now: &Step) -> Trend {
        let span = now.saturating_sub(&self.origin.now);
        let is_recent = now.saturating_sub(&self.last_setback).times(2) < span;
        match &self.right {
            _ if is_recent && self.setbacks >= SETBACKS && span >= STEPS_TO_TELL => {
                Trend::FallingApart
            }
            Some(first) => Trend::RightSince(first.now.clone()),
            None => Trend::NotRight,
        }
    }

    /// Does a little work. `limit` is set if the run may go no further.
    pub(super) fn advance(
        &mut self,
        run: &mut Run,
        limit: Option<Limit>,
        budget: &mut Budget,
        observe: &mut dyn FnMut(&Step, Change),
    ) -> Option<Verdict> {
        match &mut self.phase {
            Phase::Running => return self.run_on(run, limit, budget, observe),
            Phase::Searching(future, occasion) => {
                let (answer, occasion) = (future.visit(run, budget)?, *occasion);
                return self.conclude(run, answer, occasion);
            }
            Phase::Entering(entry) => return entry.work(run, budget),
            Phase::Bisecting { earliest, .. } if earliest.now == run.now => {
                return Some(Verdict::Stabilized {
                    step: run.now.clone(),
                });
            }
            Phase::Bisecting {
                earliest,
                probe,
                target,
                future,
            } => {
                probe.reach(target, budget).then_some(())?;
                if future
                    .get_or_insert_with(|| Future::of(probe))
                    .visit(probe, budget)?
                    == Answer::Settled
                {
                    run.clone_from(probe);
                    probe.clone_from(earliest);
                } else {
                    probe.step();
                    earliest.clone_from(probe);
                }
                (*target, *future) = ((&earliest.now + &run.now).div_rem(2).0, None);
            }
        }
        None
    }

    fn run_on(
        &mut self,
        run: &mut Run,
        limit: Option<Limit>,
        budget: &mut Budget,
        observe: &mut dyn FnMut(&Step, Change),
    ) -> Option<Verdict> {
        let (step, is_sync) = (run.now.clone(), run.daemon() == Daemon::Sync);
        if run.is_halted {
            let limit = Limit::Fault;
            return Some(Verdict::Undecided { step, limit });
        }
        let limit = limit.or(self.has_seen_enough(run).then_some(Limit::Work));
        let right_for = self
            .right
            .as_ref()
            .map(|first| step.saturating_sub(&first.now));
        let occasion = match (&run.recurrence.period, &right_for, limit) {
            (_, None, _) if run.is_at_dead_end() => {
                return Some(Verdict::Cycle {
                    step,
                    period: 1.into(),
                });
            }
            _ if run.is_at_dead_end() => {
                return self.conclude(run, Answer::Settled, Occasion::Cycle);
            }
            (Some(period), Some(steps), _) if steps >= period && is_sync => {
                return self.conclude(run, Answer::Settled, Occasion::Cycle);
            }
            (Some(period), Some(steps), _) if steps >= period => Occasion::Cycle,
            (Some(_), ..) => return self.conclude(run, Answer::Unsettled, Occasion::Cycle),
            (_, None, Some(limit)) => return Some(Verdict::Undecided { step, limit }),
            (_, Some(_), Some(limit)) => Occasion::Limit(limit),
            (_, Some(steps), _) if !is_sync && step >= self.next_search => {
                self.next_search = &step + &steps.times(3);
                Occasion::Routine
            }
            _ => {
                let mut meter = Budget::unlimited();
                let change = run.step_and_anchor(&mut meter);
                if run.is_halted && is_sync {
                    // That step could not be taken.
                    run.now = step;
                    return None;
                }
                let cost = u64::MAX - meter.left() + self.goal.note(run, change);
                budget.spend(cost);
                self.patience = self.patience.saturating_sub(cost);
                observe(&run.now, change);
                self.note(run, change);
                return None;
            }
        };
        self.phase = Phase::Searching(Future::of(run), occasion);
        None
    }

    /// Whether to leave the run here. One of slow rules goes on, for twice as long each time, until
    /// it has been right for three quarters of its steps or keeps falling apart.
    #[inline]
    fn has_seen_enough(&mut self, run: &Run) -> bool {
        if self.deadline.as_ref().is_none_or(|last| run.now < *last) {
            return self.patience == 0;
        }
        let span = run.now.saturating_sub(&self.origin.now);
        let has_lasted = match self.trend(&run.now) {
            Trend::RightSince(first) => first.saturating_sub(&self.origin.now).times(4) <= span,
            trend => trend == Trend::FallingApart,
        };
        if may_be_slow(run) && !has_lasted {
            self.deadline = Some(&run.now + &span);
        }
        self.deadline.as_ref().is_some_and(|last| run.now >= *last)
    }

    /// Takes in the step that led to `run`, after the goal's watch has.
    #[inline]
    fn note(&mut self, run: &Run, change: Change) {
        let (was_right, is_right) = (self.right.is_some(), self.goal.is_right(run));
        if is_right && !was_right {
            self.next_search = &run.now + FIRST_SEARCH;
            self.right = Some(run.afresh());
        } else if !is_right && (was_right || change.erred()) {
            (self.setbacks, self.last_setback) = (self.setbacks + 1, run.now.clone());
            self.right = None;
        }
    }

    /// Acts on what is known of the run's present configuration.
    fn conclude(&mut self, run: &mut Run, answer: Answer, occasion: Occasion) -> Option<Verdict> {
        let step = run.now.clone();
        self.phase = match (answer, &self.right, occasion) {
            (Answer::Settled, Some(first), _) => {
                if run.daemon() == Daemon::Sync {
                    run.clone_from(first);
                }
                Phase::Bisecting {
                    earliest: Box::new(first.clone()),
                    probe: Box::new(first.clone()),
                    target: first.now.clone(),
                    future: None,
                }
            }
            (_, _, Occasion::Routine) => Phase::Running,
            (_, _, Occasion::Limit(limit)) => return Some(Verdict::Undecided { step, limit }),
            (Answer::Unknown, ..) => {
                return Some(Verdict::Undecided {
                    step,
                    limit: Limit::Work,
                });
            }
            _ => Phase::Entering(EntrySearch::new(&self.origin, run)?),
        };
        None
    }
}

/// A node with many states can count for long before anything shows, as those of `hush` do.
fn may_be_slow(run: &Run) -> bool {
    run.rules.width() > 1
}

/// The least steps for which a run that may never repeat is watched.
fn watching_time(run: &Run) -> Option<u128> {
    let usual = (10 * (run.network.node_count() as u128).pow(2)).max(10_000);
    match run.scheduled_steps() {
        Some(listed) => Some(usual + 16 * listed as u128),
        None => may_be_slow(run).then(|| usual.max(SLOW_LOCK_STEPS)),
    }
}
