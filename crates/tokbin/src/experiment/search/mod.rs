//! The search for a slow start, or for one that never stabilizes.

mod candidate;
mod climb;
mod dice;
mod graphs;
mod habits;
mod rehearsal;
mod shrink;
mod starts;
mod terms;

pub use terms::{Finding, SearchOptions, SearchProgress};

use std::cmp::Reverse;

use super::DEFAULT_WORK;
use super::trial::{Trial, check_work};
use crate::{Budget, Daemon, Error, Network, Outcome, Rules, Run, Scenario, Step, Verdict};
use candidate::Candidate;
use climb::Climb;
use rehearsal::Rehearsal;
use shrink::Shrink;
use terms::is_failure;

/// The most nodes of a search over [`sizes`](SearchOptions::sizes).
const MOST_NODES: usize = 200;
/// Shrinking can stick, so such a search then gives smaller sizes this much more work.
const ENCORE: u64 = 300_000_000;

/// A local search with restarts for the slowest start. It ends at the first that never stabilizes.
///
/// It samples: the slowest start that it finds is a lower bound on the worst case.
///
/// ```
/// use tokbin::experiment::{Search, SearchOptions};
/// use tokbin::{Budget, Network, Rules};
///
/// let (network, rules) = (Network::parse("grid:4x4")?, Rules::named("prose", 2)?);
/// let mut search = Search::new(&network, &rules, &SearchOptions::default())?;
/// while !search.work(&mut Budget::new(1_000_000)) {}
/// assert_eq!(search.best().unwrap().outcome.name(), "cycle");
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Search {
    rules: Rules,
    options: SearchOptions,
    /// One for each size, the one at work last.
    climbs: Vec<Climb>,
    shrink: Option<Shrink>,
    /// The work left for finding a smaller counterexample than the one at hand.
    encore: Option<u64>,
    current: Option<(Candidate, Stage)>,
    progress: SearchProgress,
    /// The most steps of a rehearsal that has been judged.
    record: Option<usize>,
    best: Option<Finding>,
    undecided: Option<Finding>,
    finished: bool,
}

#[derive(Clone, Debug)]
enum Stage {
    Rehearsing(Box<Rehearsal>),
    Judging(Box<(Scenario, Trial)>),
}

impl Search {
    /// A search that has tried nothing yet.
    pub fn new(network: &Network, rules: &Rules, options: &SearchOptions) -> Result<Self, Error> {
        check_work(options.work)?;
        if options.evaluations == 0 {
            return Err(Error::new(
                "a search of 0 evaluations finds nothing; allow 1 or more",
            ));
        }
        let mut options = options.clone();
        let networks = match options.sizes.clone() {
            Some(sizes) if *sizes.start() < 2 || *sizes.end() > MOST_NODES => {
                return Err(Error::new(format!(
                    "a search takes graphs of 2 to {MOST_NODES} nodes"
                )));
            }
            Some(sizes) => {
                options.first = None;
                let paths = sizes
                    .rev()
                    .map(|size| Network::parse(&format!("path:{size}")));
                paths.collect::<Result<_, _>>()?
            }
            None => {
                rules.admits(network)?;
                vec![network.clone()]
            }
        };
        if let Some(first) = &options.first {
            Run::new(network, rules, first.clone())?;
        }
        let climb = |network| Climb::new(network, rules, &options);
        Ok(Self {
            rules: rules.clone(),
            climbs: networks.iter().map(climb).collect(),
            options,
            shrink: None,
            encore: None,
            current: None,
            progress: SearchProgress::default(),
            record: None,
            best: None,
            undecided: None,
            finished: false,
        })
    }

    /// Works until the search ends or the budget is spent, and says whether it has ended.
    pub fn work(&mut self, budget: &mut Budget) -> bool {
        while !self.finished && !budget.is_spent() {
            // A meter of its own counts what overshoots the budget too.
            let mut meter = Budget::unlimited();
            self.current = match self.current.take() {
                Some((candidate, stage)) => self.go_on(candidate, stage, &mut meter),
                None => self.begin(&mut meter),
            };
            let spent = u64::MAX - meter.left();
            budget.spend(spent);
            self.encore = self.encore.map(|left| left.saturating_sub(spent));
            if let Some(climb) = self.climbs.last_mut() {
                climb.spent += spent;
            }
        }
        self.finished
    }

    /// How far it has got.
    pub fn progress(&self) -> SearchProgress {
        SearchProgress {
            restarts: self.climbs.iter().map(Climb::restarts).sum(),
            shrinking: self.has_failure() && !self.finished,
            ..self.progress
        }
    }

    /// The simplest counterexample so far, or else the slowest start that stabilizes.
    pub fn best(&self) -> Option<&Finding> {
        self.best.as_ref()
    }

    /// Of the starts left undecided, the one that ran furthest. It may or may not stabilize.
    pub fn undecided(&self) -> Option<&Finding> {
        self.undecided.as_ref()
    }

    /// What a report of one run must not hide: a counterexample, or else an undecided run.
    pub(super) fn worst(&self) -> Option<&Finding> {
        let undecided = self.undecided().filter(|_| !self.has_failure());
        undecided.or(self.best())
    }

    fn has_failure(&self) -> bool {
        self.best().is_some_and(Finding::is_failure)
    }

    fn propose(&mut self) -> Option<Candidate> {
        if let Some(shrink) = &mut self.shrink {
            if let Some(simpler) = shrink.propose(&self.rules) {
                return Some(simpler);
            }
            self.options.sizes.as_ref()?;
            let size = self.best.as_ref()?.scenario.network.node_count();
            self.climbs.retain(|climb| climb.node_count() < size);
            (self.shrink, self.encore) = (None, Some(ENCORE));
        }
        while self.progress.evaluations < self.options.evaluations && self.encore != Some(0) {
            // Most faults show on a small graph, so a size's share of the work is one over it.
            let debt = |climb: &Climb| Reverse(climb.spent * climb.node_count() as u64);
            self.climbs.sort_by_key(debt);
            match self.climbs.last_mut()?.propose() {
                None => self.climbs.pop(),
                candidate => return candidate,
            };
        }
        None
    }

    fn begin(&mut self, meter: &mut Budget) -> Option<(Candidate, Stage)> {
        let candidate = self.propose();
        self.finished = candidate.is_none();
        let (candidate, options) = (candidate?, &self.options);
        let per_item = if options.changes_graph() { 100 } else { 10 };
        meter.spend(1_000 + per_item * candidate.network.size() as u64);
        let stage = match options.daemon {
            Daemon::Sync => judging(candidate.scenario(&self.rules), options.work)?,
            daemon => {
                let rehearsal = Rehearsal::new(&candidate, &self.rules, daemon, options.work);
                Stage::Rehearsing(Box::new(rehearsal))
            }
        };
        Some((candidate, stage))
    }

    /// Does one portion of work on a candidate, and gives it back if there is more.
    fn go_on(
        &mut self,
        candidate: Candidate,
        mut stage: Stage,
        meter: &mut Budget,
    ) -> Option<(Candidate, Stage)> {
        match &mut stage {
            Stage::Rehearsing(rehearsal) => {
                if rehearsal.work(&candidate, &self.rules, meter) {
                    return self.review(candidate, rehearsal);
                }
            }
            Stage::Judging(judging) => {
                let (scenario, trial) = &mut **judging;
                if let Some(verdict) = trial.work_a_portion(meter) {
                    self.note(candidate, scenario, &verdict, trial.erring_steps());
                    return None;
                }
            }
        }
        Some((candidate, stage))
    }

    /// Hands a rehearsed run to a judge, if it might be reported.
    fn review(&mut self, candidate: Candidate, run: &Rehearsal) -> Option<(Candidate, Stage)> {
        let measure = run.measure();
        let steps = Some(measure.map_or(run.length(), |(steps, _)| steps));
        let wants_slow = self.options.sizes.is_none() && self.shrink.is_none();
        // A calmer start or schedule is no gain if its loop is longer.
        let is_worse = self.shrink.is_some()
            && self.best.as_ref().is_some_and(|best| {
                best.scenario.network.size() == candidate.network.size()
                    && best
                        .scenario
                        .schedule
                        .looping()
                        .map_or(0, |(_, length)| length)
                        < run.loop_length() as u64
            });
        if (run.fails() && !is_worse) || (wants_slow && steps > self.record) {
            self.record = self.record.max(steps);
            let work = self.options.work.max(DEFAULT_WORK);
            let stage = judging(run.scenario(&candidate, &self.rules), work)?;
            return Some((candidate, stage));
        }
        let measure = measure.map(|(steps, setbacks)| ((steps as u128).into(), setbacks));
        self.learn(candidate, measure);
        None
    }

    fn note(&mut self, candidate: Candidate, scenario: &Scenario, verdict: &Verdict, errors: u64) {
        let finding = || Finding {
            scenario: scenario.clone(),
            verdict: verdict.clone(),
            outcome: Outcome::of(verdict),
        };
        if is_failure(verdict) {
            self.best = Some(finding());
            match &mut self.shrink {
                Some(shrink) => shrink.accept(candidate),
                None => {
                    self.count(&candidate);
                    self.shrink = Some(Shrink::new(candidate, self.options.changes_graph()));
                }
            }
        } else if self.shrink.is_none() {
            let may_keep = !self.has_failure();
            let (kept, measure) = match verdict {
                Verdict::Stabilized { step } => (&mut self.best, Some((step.clone(), errors))),
                _ => (&mut self.undecided, None),
            };
            if may_keep && kept.as_ref().map(|old| old.verdict.step()) < Some(verdict.step()) {
                *kept = Some(finding());
            }
            self.learn(candidate, measure);
        }
    }

    fn count(&mut self, candidate: &Candidate) {
        let size = candidate.states.len();
        let (least, most) = self.progress.sizes.unwrap_or((size, size));
        self.progress.sizes = Some((least.min(size), most.max(size)));
        self.progress.evaluations += 1;
    }

    /// Takes in a candidate that did not fail.
    fn learn(&mut self, candidate: Candidate, measure: Option<(Step, u64)>) {
        if self.shrink.is_some() {
            return;
        }
        self.count(&candidate);
        self.progress.undecided += u64::from(measure.is_none());
        if let Some(climb) = self.climbs.last_mut() {
            climb.learn(candidate, measure);
        }
    }
}

fn judging(scenario: Scenario, work: u64) -> Option<Stage> {
    let trial = Trial::new(scenario.run().ok()?, work);
    Some(Stage::Judging(Box::new((scenario, trial))))
}
