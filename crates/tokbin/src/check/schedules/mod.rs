//! Every weakly fair schedule from every start.

mod components;
mod local;
mod numbering;
mod space;
mod witness;

use std::sync::Arc;

use super::plan::Plan;
use super::report::{Report, Tally};
use crate::{Budget, Daemon, Error, Network, Role, Rules, StateSet};
use components::{Components, WorstCase};
use local::LocalTables;
use numbering::Numbering;
use space::{Moves, Space};
use witness::Lasso;

/// The part of the progress that comes before the search for a counterexample.
const JUDGING: f64 = 0.95;

enum Phase {
    Preparing,
    Judging(Components),
    Showing {
        cases: Vec<WorstCase>,
        lasso: Lasso,
        report: Report,
    },
    Done(Report),
}

/// A check that visits every configuration. It suits any rules and any daemon.
pub(super) struct Schedules {
    space: Space,
    phase: Phase,
}

impl Schedules {
    /// The most starts that it takes on.
    pub(super) const MOST: u64 = Components::MOST;
    /// The bytes that it may need for each.
    pub(super) const BYTES: u64 = Components::BYTES;

    /// Without a plan, it fills in tables of the nodes' moves first.
    pub(super) fn new(
        network: &Network,
        rules: &Rules,
        daemon: Daemon,
        plan: Option<Arc<Plan>>,
    ) -> Self {
        let numbering = Numbering::new(network, rules);
        let moves = plan.map_or_else(
            || Moves::Tables(LocalTables::new(&numbering)),
            Moves::Automata,
        );
        Self {
            space: Space::new(numbering, moves, daemon),
            phase: Phase::Preparing,
        }
    }

    /// The bytes of those tables.
    pub(super) fn table_bytes(&self) -> u64 {
        match &self.space.moves {
            Moves::Tables(tables) => tables.bytes(),
            Moves::Automata(_) => 0,
        }
    }

    pub(super) fn progress(&self) -> f64 {
        let (filled, entries) = match &self.space.moves {
            Moves::Tables(tables) => tables.entries(),
            Moves::Automata(_) => (0, 0),
        };
        let (filled, starts) = (filled as f64, self.space.len() as f64);
        let part = |judged: f64| JUDGING * (filled + judged * starts) / (entries as f64 + starts);
        match &self.phase {
            Phase::Preparing => part(0.0),
            Phase::Judging(components) => part(components.progress()).min(JUDGING),
            Phase::Showing { .. } => JUDGING,
            Phase::Done(_) => 1.0,
        }
    }

    pub(super) fn work(&mut self, budget: &mut Budget) -> Option<Report> {
        loop {
            match &mut self.phase {
                Phase::Preparing => {
                    let filled = match &mut self.space.moves {
                        Moves::Tables(tables) => tables.fill(&self.space.numbering, budget)?,
                        Moves::Automata(_) => Ok(()),
                    };
                    self.phase = match filled {
                        Ok(()) => Phase::Judging(Components::new(self.space.len())),
                        Err(fault) => Phase::Done(Report {
                            fault: Some(fault),
                            ..Report::default()
                        }),
                    };
                }
                Phase::Judging(components) => {
                    let (cases, tally) = components.work(&self.space, budget)?;
                    // The search's stacks go first, to make room for the next search.
                    self.phase = Phase::Done(Report::default());
                    self.phase = self.conclude(cases, &tally);
                }
                Phase::Showing {
                    cases,
                    lasso,
                    report,
                } => {
                    report.counterexample_schedule = lasso.work(&self.space, cases, budget)?;
                    self.phase = Phase::Done(std::mem::take(report));
                }
                Phase::Done(report) => return Some(report.clone()),
            }
        }
    }

    fn conclude(&self, cases: Vec<WorstCase>, tally: &Tally) -> Phase {
        let mut report = tally.report(|number| self.space.numbering.start(number));
        if self.space.daemon == Daemon::Sync {
            return Phase::Done(report);
        }
        if let Some(start) = tally.slowest() {
            report.worst_schedule = witness::slowest(&self.space, &cases, start as u32);
        }
        match tally.failing.example() {
            Some(start) => Phase::Showing {
                cases,
                lasso: Lasso::new(&self.space, start as u32),
                report,
            },
            None => Phase::Done(report),
        }
    }
}

/// Refuses rules that take the root out of its listed states, where configurations have no number.
pub(super) fn check_root(network: &Network, rules: &Rules) -> Result<(), Error> {
    let degree = network.graph().neighbours(network.root()).len();
    // Each set of neighbours' states, with its size and the first state that may still join it.
    let mut sets = vec![(StateSet::EMPTY, 0, 0)];
    while let Some((set, size, from)) = sets.pop() {
        for state in rules.states().skip(from) {
            let around = set | StateSet::of(state);
            for &own in rules.root_states() {
                let next = rules.fire(Role::Root, own, around).next;
                if !rules.root_states().contains(&next) {
                    return Err(Error::new(format!(
                        "the root can move from {} to {}, which is not one of its states; list it among them",
                        rules.notation(own),
                        rules.notation(next)
                    )));
                }
            }
            if size + 1 < degree {
                sets.push((around, size + 1, state.index() + 1));
            }
        }
    }
    Ok(())
}
