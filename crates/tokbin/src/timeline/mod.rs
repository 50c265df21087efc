//! "The configuration at step N", for a scenario with faults and edits.

mod checkpoints;
mod marks;
mod progress;

pub use marks::{Mark, MarkKind};
pub use progress::{Census, Progress};

use std::ops::RangeInclusive;

use crate::scenario::Effect;
use crate::{Budget, Daemon, Error, Judge, Network, Run, Scenario, Step, Trend, Verdict};
use checkpoints::Checkpoints;
use marks::Marks;

/// The most faults and edits in a scenario.
pub const MAX_EVENTS: usize = 2_000;
/// The most nodes and edges that they may touch in all. An edit touches the whole graph.
const MOST_TOUCHED: usize = 20_000_000;
/// The work after which an era that is judged by "settled" is left undecided: some seconds.
const PATIENCE: u64 = 1_000_000_000;

/// The part of a run from its start or an event to the next event.
#[derive(Clone, Debug)]
pub struct Era {
    start: Step,
    end: Option<Step>,
    effect: Effect,
    verdict: Option<Verdict>,
    trend: Option<Trend>,
    fault: Option<Error>,
    /// The marks made before this era was explored.
    marks_before: usize,
}

impl Era {
    /// Its first step.
    pub fn first_step(&self) -> &Step {
        &self.start
    }

    /// The step of the next event, if there is one. Before a missed step it is one less.
    pub fn next_event(&self) -> Option<&Step> {
        self.end.as_ref()
    }

    /// Its network.
    pub fn network(&self) -> &Network {
        &self.effect.network
    }

    /// How it ends, once [`Timeline::explore`] knows. It is undecided if the next event comes first.
    pub fn verdict(&self) -> Option<&Verdict> {
        self.verdict.as_ref()
    }

    /// How it went, if it is judged by "settled" and its verdict is undecided.
    pub fn trend(&self) -> Option<&Trend> {
        self.verdict.as_ref().and(self.trend.as_ref())
    }

    /// The line and the case at which its rules fail, if its verdict has [`Limit::Fault`](crate::Limit::Fault).
    pub fn fault(&self) -> Option<&Error> {
        self.verdict.as_ref().and(self.fault.as_ref())
    }
}

/// A place on a [`Timeline`]. Use it only with the timeline that made it.
#[derive(Clone, Debug)]
pub struct Cursor {
    run: Run,
    era: usize,
    revision: u64,
    /// Work done since a checkpoint.
    unsaved: u64,
}

impl Cursor {
    /// The run, at the cursor's step.
    pub fn run(&self) -> &Run {
        &self.run
    }

    pub(crate) fn into_run(self) -> Run {
        self.run
    }

    /// The position of its era in [`Timeline::eras`].
    pub fn era(&self) -> usize {
        self.era
    }
}

#[derive(Clone, Debug)]
enum Explorer {
    Approaching(Box<Cursor>),
    Judging { judge: Box<Judge>, unsaved: u64 },
}

/// Every step of a scenario, reachable in any order.
///
/// ```
/// use tokbin::{Action, Budget, Network, Scenario, Timeline};
///
/// let scenario = Scenario::new(Network::parse("grid:30x30")?);
/// let fault = Action::Corrupt { percent: 5, seed: 1 };
/// let struck: tokbin::Step = "1e21".parse()?;
/// let mut timeline = Timeline::new(scenario.fork_at(struck.clone(), fault))?;
/// let mut cursor = timeline.cursor();
/// timeline.reach(&mut cursor, &struck, &mut Budget::unlimited());
/// assert!(!cursor.run().is_legitimate());
/// timeline.reach(&mut cursor, &struck.saturating_sub(&1.into()), &mut Budget::unlimited());
/// assert!(cursor.run().is_legitimate());
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Timeline {
    scenario: Scenario,
    eras: Vec<Era>,
    checkpoints: Checkpoints,
    marks: Marks,
    explorer: Option<Explorer>,
    /// Counts changes of scenario, which leave cursors stale.
    revision: u64,
}

impl Timeline {
    /// Checks the scenario, its start and each of its events.
    pub fn new(scenario: Scenario) -> Result<Self, Error> {
        let checkpoints = Checkpoints::new(&scenario.run()?);
        let effect = Effect::none(&scenario.network);
        let mut eras = vec![Era {
            start: Step::ZERO,
            end: None,
            effect,
            verdict: None,
            trend: None,
            fault: None,
            marks_before: 0,
        }];
        extend_eras(&mut eras, &scenario)?;
        Ok(Self {
            scenario,
            eras,
            checkpoints,
            marks: Marks::default(),
            explorer: None,
            revision: 0,
        })
    }

    /// Changes to another scenario, and keeps what is known of the past that they share.
    ///
    /// After an error it is as it was.
    pub fn switch_to(&mut self, scenario: Scenario) -> Result<(), Error> {
        let revision = self.revision + 1;
        let without_events = |scenario: &Scenario| Scenario {
            events: Vec::new(),
            ..scenario.clone()
        };
        if without_events(&scenario) != without_events(&self.scenario) {
            *self = Self {
                revision,
                ..Self::new(scenario)?
            };
            return Ok(());
        }
        let shared = self
            .scenario
            .events
            .iter()
            .zip(&scenario.events)
            .take_while(|(a, b)| a == b)
            .count();
        scenario.check_daemon()?;
        let mut eras = self.eras[..=shared].to_vec();
        (eras[shared].end, eras[shared].verdict) = (None, None);
        extend_eras(&mut eras, &scenario)?;
        self.checkpoints
            .forget_after(shared, eras[shared].next_event());
        let unexplored = eras
            .iter()
            .position(|era| era.verdict.is_none())
            .unwrap_or(shared);
        self.marks.truncate(eras[unexplored].marks_before);
        (self.scenario, self.eras, self.explorer, self.revision) = (scenario, eras, None, revision);
        Ok(())
    }

    /// The scenario.
    pub fn scenario(&self) -> &Scenario {
        &self.scenario
    }

    /// The era before any event, and then one for each event.
    pub fn eras(&self) -> &[Era] {
        &self.eras
    }

    /// The position of the era that `step` is in: the one after all events up to that step.
    pub fn era_of(&self, step: &Step) -> usize {
        self.eras.partition_point(|era| era.start <= *step) - 1
    }

    /// A cursor at the start, before any event of step 0. [`reach`](Self::reach) a step with it before use.
    pub fn cursor(&self) -> Cursor {
        self.restore(0, &Step::ZERO)
    }

    /// Moves `cursor` towards `step`, backwards or forwards, and says whether it is there.
    pub fn reach(&mut self, cursor: &mut Cursor, step: &Step, budget: &mut Budget) -> bool {
        self.seek_in(cursor, self.era_of(step), step, budget)
    }

    fn restore(&self, era: usize, step: &Step) -> Cursor {
        let saved = self.checkpoints.latest(era, step).clone();
        let network = self.eras[saved.era].network();
        let run = Run::resume(
            network,
            &self.scenario.rules,
            saved.step,
            saved.states,
            saved.colours,
        )
        .paced(saved.pace);
        Cursor {
            run,
            era: saved.era,
            revision: self.revision,
            unsaved: 0,
        }
    }

    fn seek_in(
        &mut self,
        cursor: &mut Cursor,
        era: usize,
        step: &Step,
        budget: &mut Budget,
    ) -> bool {
        let saved = self.checkpoints.latest(era, step);
        let useful = (saved.era, &saved.step)..=(era, step);
        if cursor.revision != self.revision
            || !useful.contains(&(cursor.era, cursor.run.current_step()))
        {
            *cursor = self.restore(era, step);
        }
        loop {
            let stop = match &self.eras[cursor.era].end {
                Some(end) if cursor.era < era => end,
                _ => step,
            };
            if cursor.run.current_step() == stop && cursor.era == era {
                return true;
            }
            if budget.is_spent() {
                return false;
            }
            let before = budget.left();
            if cursor.run.current_step() == stop {
                cursor.era += 1;
                cursor.run = self.eras[cursor.era].effect.apply(&cursor.run);
                budget.spend(cursor.run.states().len() as u64);
            } else {
                budget.lend(self.checkpoints.spacing, |share| {
                    cursor.run.reach(stop, share)
                });
            }
            cursor.unsaved += before - budget.left();
            if cursor.unsaved >= self.checkpoints.spacing {
                self.checkpoints.save(cursor.era, &cursor.run);
                cursor.unsaved = 0;
            }
        }
    }

    /// Works out each era's verdict and marks, in order, and says whether all are known.
    pub fn explore(&mut self, budget: &mut Budget) -> bool {
        while let Some(index) = self.eras.iter().position(|era| era.verdict.is_none()) {
            if budget.is_spent() {
                return false;
            }
            let explorer = self
                .explorer
                .take()
                .unwrap_or_else(|| Explorer::Approaching(Box::new(self.cursor())));
            self.explorer = self.explore_era(index, explorer, budget);
        }
        true
    }

    fn explore_era(
        &mut self,
        index: usize,
        explorer: Explorer,
        budget: &mut Budget,
    ) -> Option<Explorer> {
        let (start, end) = (
            &self.eras[index].start.clone(),
            self.eras[index].end.clone(),
        );
        match explorer {
            Explorer::Approaching(mut cursor) => {
                if !self.seek_in(&mut cursor, index, start, budget) {
                    return Some(Explorer::Approaching(cursor));
                }
                self.marks.truncate(self.marks.all.len());
                if let Some(event) = index
                    .checked_sub(1)
                    .map(|event| &self.scenario.events[event])
                {
                    self.marks.add(
                        if event.action.is_edit() {
                            MarkKind::Edit
                        } else {
                            MarkKind::Fault
                        },
                        start,
                    );
                }
                Some(Explorer::Judging {
                    judge: Box::new(Judge::until(cursor.run, end).with_patience(PATIENCE)),
                    unsaved: 0,
                })
            }
            Explorer::Judging {
                mut judge,
                mut unsaved,
            } => {
                let (before, marks) = (budget.left(), &mut self.marks);
                let verdict = budget.lend(self.checkpoints.spacing, |share| {
                    judge.decide_observed(share, &mut |step, change| marks.record(step, change))
                });
                unsaved += before - budget.left();
                let within_era = end.is_none_or(|end| *judge.run().current_step() <= end);
                if within_era && (unsaved >= self.checkpoints.spacing || verdict.is_some()) {
                    self.checkpoints.save(index, judge.run());
                    unsaved = 0;
                }
                let Some(verdict) = verdict else {
                    return Some(Explorer::Judging { judge, unsaved });
                };
                if let Verdict::Stabilized { step } = &verdict {
                    self.marks.add(MarkKind::Stabilized, step);
                }
                let fault = verdict
                    .is_fault()
                    .then(|| judge.run().configuration().fault());
                self.eras[index].fault = fault.flatten();
                (self.eras[index].verdict, self.eras[index].trend) = (Some(verdict), judge.trend());
                if let Some(next) = self.eras.get_mut(index + 1) {
                    next.marks_before = self.marks.all.len();
                }
                None
            }
        }
    }

    /// The step that [`explore`](Self::explore) has reached.
    pub fn explored(&self) -> &Step {
        let unexplored = self.eras.iter().find(|era| era.verdict.is_none());
        match (&self.explorer, unexplored) {
            (Some(Explorer::Judging { judge, .. }), _) => judge.run().current_step(),
            (_, Some(era)) => &era.start,
            (_, None) => {
                let last = &self.eras[self.eras.len() - 1];
                last.verdict().map_or(&last.start, Verdict::step)
            }
        }
    }

    /// The marks found so far, in order. Only the first 20,000 joins and error waves are kept.
    pub fn marks(&self) -> &[Mark] {
        &self.marks.all
    }

    /// The steps of each of those marks, however large.
    pub fn marked_steps(&self) -> &[RangeInclusive<Step>] {
        &self.marks.steps
    }

    fn marks_up_to(&self, step: &Step) -> usize {
        self.marks
            .steps
            .partition_point(|steps| steps.start() <= step)
    }

    /// The first step after `step` at which a mark begins.
    pub fn mark_after(&self, step: &Step) -> Option<&Step> {
        Some(self.marks.steps.get(self.marks_up_to(step))?.start())
    }

    /// The next step that has a mark, if nothing but tokens moves from `step` until then.
    pub fn quiet_after(&self, step: &Step) -> Option<&Step> {
        let next = self.mark_after(step)?;
        let cycles = matches!(
            self.eras[self.era_of(step)].verdict,
            Some(Verdict::Cycle { .. })
        );
        let unrecorded = self.marks.full_at.as_ref().is_some_and(|full| full < next);
        // A node that enters an error resets one step later.
        let past = &self.marks.steps[..self.marks_up_to(step)];
        let busy = past.iter().any(|steps| steps.end() >= step);
        let is_sync = self.scenario.daemon == Daemon::Sync;
        // Under other rules, much may happen that leaves no mark.
        let is_marked = self.scenario.rules.fits_masks() && !self.scenario.rules.has_own_goal();
        (is_sync && is_marked && !cycles && !unrecorded && !busy && *step > 0).then_some(next)
    }
}

/// Adds the eras that `eras` lacks.
fn extend_eras(eras: &mut Vec<Era>, scenario: &Scenario) -> Result<(), Error> {
    if scenario.events.len() > MAX_EVENTS {
        return Err(Error::new(format!(
            "a scenario holds at most {MAX_EVENTS} faults and edits; undo some, or start afresh"
        )));
    }
    let mut touched = 0;
    for (index, event) in scenario.events.iter().enumerate() {
        if index + 1 == eras.len() {
            let (last, step) = (&mut eras[index], event.when());
            if step < last.start {
                return Err(Error::new(format!(
                    "the event at step {} follows one at step {}; put them in order of time",
                    step, last.start
                )));
            }
            let effect = event.action.effect(last.network(), &scenario.rules)?;
            if effect.absent.is_some() && step == last.start {
                return Err(Error::new(format!(
                    "no node can miss the step that leads to {step}; a missed step comes after step 0, and before any other event of its step"
                )));
            }
            last.end = Some(step.saturating_sub(&u128::from(effect.absent.is_some()).into()));
            eras.push(Era {
                start: step,
                end: None,
                effect,
                verdict: None,
                trend: None,
                fault: None,
                marks_before: 0,
            });
        }
        let effect = &eras[index + 1].effect;
        touched += effect.write_count()
            + if event.action.is_edit() {
                effect.network.size()
            } else {
                0
            };
        if touched > MOST_TOUCHED {
            return Err(Error::new(format!(
                "the faults and edits touch more than {MOST_TOUCHED} nodes and edges in all; use fewer on a graph this large"
            )));
        }
    }
    Ok(())
}
