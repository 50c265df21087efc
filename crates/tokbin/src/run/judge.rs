//! Deciding how a run ends, in bounded memory and in slices.

use super::entry::EntrySearch;
use super::settling::{Settling, Trend};
use super::verdict::depth_limit;
use super::{Change, Limit, Run, Verdict};
use crate::{Budget, Goal, Step};

/// Works out a run's [`Verdict`], a slice at a time.
///
/// ```
/// use tokbin::{Budget, Judge, Network, Rules, Run};
///
/// let (network, rules) = (Network::parse("0-1,0-2,1-3,2-3")?, Rules::named("prose", 2)?);
/// let run = Run::new(&network, &rules, rules.parse_all("0t1 1f1 1wE _f0")?)?;
/// let mut judge = Judge::until(run, None);
/// let verdict = loop {
///     if let Some(verdict) = judge.decide(&mut Budget::new(1_000)) {
///         break verdict;
///     }
/// };
/// assert_eq!(verdict.period(), Some(&4.into()));
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Judge {
    run: Run,
    /// The last step to judge, and why it is the last.
    limit: Option<(Step, Limit)>,
    method: Method,
    verdict: Option<Verdict>,
}

#[derive(Clone, Debug)]
enum Method {
    /// Looks for the first legitimate step. `offender` kept the last one from being so.
    Seeking { origin: Box<Run>, offender: usize },
    /// That search has met a cycle, whose first step is wanted.
    Entering(Box<EntrySearch>),
    /// For [`Goal::Settled`].
    Settling(Box<Settling>),
}

impl Judge {
    /// Judges `run` from its present step, up to step `limit` if there is one.
    ///
    /// A daemon may never let a run repeat. Without a limit, such a run of n nodes is left with
    /// [`Limit::Work`] after 10·n² steps, and at least 10,000. Rules of more than 128 states can be
    /// slow and seldom repeat, so their runs go on until a [`Trend`] has lasted, in lock-step too.
    pub fn until(run: Run, limit: Option<Step>) -> Self {
        let deep = depth_limit(run.network.eccentricity(), &run.now);
        let method = match run.goal() {
            Goal::Settled => Method::Settling(Box::new(Settling::new(&run, limit.is_none()))),
            Goal::Legitimate => Method::Seeking {
                origin: Box::new(run.afresh()),
                offender: 0,
            },
        };
        let limits = [(limit, Limit::Steps), (deep, Limit::Depth)];
        Self {
            run: run.afresh(),
            limit: limits
                .into_iter()
                .filter_map(|(step, limit)| Some((step?, limit)))
                .min_by(|a, b| a.0.cmp(&b.0)),
            method,
            verdict: None,
        }
    }

    /// Makes it give up on a run that cannot be skipped, at the same step however it is sliced.
    pub(crate) fn with_patience(mut self, patience: u64) -> Self {
        if let Method::Settling(settling) = &mut self.method {
            settling.set_patience(patience);
        }
        self
    }

    /// How the run has gone, where its goal is [`Goal::Settled`] and it is so far undecided.
    pub fn trend(&self) -> Option<Trend> {
        match (&self.method, self.verdict()) {
            (Method::Settling(settling), Verdict::Undecided { step, .. }) => {
                Some(settling.trend(&step))
            }
            _ => None,
        }
    }

    /// The run: as far as it has got, and at the verdict's step once that is known.
    pub fn run(&self) -> &Run {
        &self.run
    }

    /// The verdict for a caller who stops here.
    pub fn verdict(&self) -> Verdict {
        self.verdict.clone().unwrap_or_else(|| Verdict::Undecided {
            step: self.run.now.clone(),
            limit: Limit::Work,
        })
    }

    /// Works until the verdict is known or the budget is spent.
    pub fn decide(&mut self, budget: &mut Budget) -> Option<Verdict> {
        self.decide_observed(budget, &mut |_, _| {})
    }

    /// As [`decide`](Self::decide), telling `observe` of steps reached and what they changed.
    pub(crate) fn decide_observed(
        &mut self,
        budget: &mut Budget,
        observe: &mut dyn FnMut(&Step, Change),
    ) -> Option<Verdict> {
        let (network, rules) = (self.run.network.clone(), self.run.rules.clone());
        while self.verdict.is_none() && !budget.is_spent() {
            let now = &self.run.now;
            let limit = self.limit.as_ref().filter(|(last, _)| now >= last);
            let limit = limit.map(|&(_, limit)| limit);
            let (origin, hint) = match &mut self.method {
                Method::Seeking { origin, offender } => (origin, offender),
                Method::Entering(entry) => {
                    self.verdict = entry.work(&mut self.run, budget);
                    continue;
                }
                Method::Settling(settling) => {
                    self.verdict = settling.advance(&mut self.run, limit, budget, observe);
                    continue;
                }
            };
            let Some(offender) = network.offender(&rules, self.run.states(), *hint) else {
                self.verdict = Some(Verdict::Stabilized { step: now.clone() });
                break;
            };
            *hint = offender;
            if let Some(entry) = EntrySearch::new(origin, &self.run) {
                self.method = Method::Entering(entry);
            } else if let Some(limit) = limit {
                let step = now.clone();
                self.verdict = Some(Verdict::Undecided { step, limit });
            } else {
                // A jump to a legitimate configuration could pass over the first one.
                let still_wrong =
                    |states: &[_]| network.offender(&rules, states, offender).is_some();
                let last = self.limit.as_ref().map(|(last, _)| last);
                self.run.leap(last, budget, &still_wrong, observe);
            }
        }
        self.verdict.clone()
    }
}
