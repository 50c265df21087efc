//! The check of one network: its limits, its phases and its progress.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::lockstep::LockStep;
use super::plan::{Automata, MAX_NODES, Plan, Planner};
use super::report::Report;
use super::schedules::{self, Schedules};
use crate::{Budget, Daemon, Error, Network, Role, Rules};

/// The most starts that a check takes on: 9 nodes of TokBin at base 2, or 12 of `pascal`.
const MAX_CONFIGURATIONS: u64 = 10_000_000_000_000;

enum Search {
    LockStep(Box<LockStep>),
    Schedules(Box<Schedules>),
}

/// An exhaustive check of one network under one rule set, which runs in slices.
pub struct Checker {
    network: Network,
    rules: Rules,
    daemon: Daemon,
    configurations: u64,
    memory: u64,
    share: Range<u64>,
    planner: Planner,
    plan: Option<Arc<Plan>>,
    /// The work units that planning has taken, and should take.
    planning: (u64, u64),
    search: Option<Search>,
}

impl Checker {
    /// A check that has not begun, and will keep its tables within `memory_limit_bytes`.
    ///
    /// It refuses, naming the size, more than 10¹³ starts or 16 nodes, or a network whose nodes
    /// have too many neighbourhoods to list within the limit. Otherwise less memory only costs time.
    pub fn new(network: &Network, rules: &Rules, memory_limit_bytes: u64) -> Result<Self, Error> {
        Self::under(network, rules, Daemon::Sync, memory_limit_bytes)
    }

    /// As [`new`](Self::new), for every weakly fair schedule of a daemon.
    ///
    /// A daemon that has choices needs 20 bytes for each start, of which there may be about 10⁹.
    /// So does lock-step, under rules that have a goal of their own, lack a root, or do not
    /// [fit masks](crate::Needs::fits_masks).
    pub fn under(
        network: &Network,
        rules: &Rules,
        daemon: Daemon,
        memory_limit_bytes: u64,
    ) -> Result<Self, Error> {
        rules.admits(network)?;
        let configurations = count(network, rules, daemon)?;
        let planner = Planner::new(network, rules);
        let tabled = (!has_automata(rules)).then(|| Schedules::new(network, rules, daemon, None));
        let (bytes, work) = tabled.as_ref().map_or_else(|| planner.cost(), |_| (0, 0));
        let (needed, remedy) = match shares_starts(rules, daemon) {
            true => (
                LockStep::least_bytes(network.node_count()),
                "edges at one node",
            ),
            false => {
                let tables = tabled.as_ref().map_or(0, Schedules::table_bytes);
                (configurations * Schedules::BYTES + tables, "nodes")
            }
        };
        let needed = needed.max(bytes);
        // Tables are indexed by `usize`, and number their rows in 32 bits.
        let memory = memory_limit_bytes.min(isize::MAX as u64).min(1 << 37);
        if needed > memory {
            return Err(Error::new(format!(
                "checking these {configurations} configurations needs {} MiB, and the memory limit \
                 is {} MiB; raise the limit, or choose a graph with fewer {remedy}",
                needed.div_ceil(1 << 20),
                memory >> 20
            )));
        }
        if daemon != Daemon::Sync && tabled.is_none() {
            schedules::check_root(network, rules)?;
        }
        Ok(Self {
            network: network.clone(),
            rules: rules.clone(),
            daemon,
            configurations,
            memory,
            share: 0..LockStep::PARTS,
            planner,
            plan: None,
            planning: (0, work),
            search: tabled.map(|search| Search::Schedules(Box::new(search))),
        })
    }

    /// The number of starts of the network, the root's states included.
    pub fn configurations(&self) -> u64 {
        self.configurations
    }

    /// Works until the budget is spent, or the report is ready.
    pub fn work(&mut self, budget: &mut Budget) -> Option<Report> {
        if self.search.is_none() {
            let (plan, network, rules) = (self.plan(budget)?, &self.network, &self.rules);
            self.search = Some(match self.daemon {
                Daemon::Sync => {
                    let share = self.share.clone();
                    Search::LockStep(Box::new(LockStep::new(
                        network,
                        rules,
                        plan,
                        share,
                        self.memory,
                    )))
                }
                daemon => {
                    Search::Schedules(Box::new(Schedules::new(network, rules, daemon, Some(plan))))
                }
            });
        }
        match self.search.as_mut()? {
            Search::LockStep(search) => search.work(budget),
            Search::Schedules(search) => search.work(budget),
        }
    }

    /// An estimate of the part done. It never falls, and is 1 once the report is ready.
    pub fn progress(&self) -> f64 {
        let (spent, planning) = (self.planning.0 as f64, self.planning.1 as f64);
        let searching = match self.daemon {
            Daemon::Sync => 30.0 * (self.configurations as f64).powf(0.8),
            _ => 150.0 * self.configurations as f64,
        };
        let weight = planning / (planning + searching);
        let searched = match &self.search {
            Some(Search::LockStep(search)) => search.progress(),
            Some(Search::Schedules(search)) => search.progress(),
            None => return 0.999 * weight * (spent / planning.max(1.0)).min(1.0),
        };
        1.0 - (1.0 - weight) * (1.0 - searched)
    }

    /// Shares all of the starts, and the memory, among `parts` new checkers, as for threads.
    ///
    /// It first builds the tables that they have in common, and gives `None` if the budget is spent
    /// before that. Their reports [merge](Report::merge) into the one that this checker would give.
    /// A check that needs memory for each start stays in one part.
    pub fn split(&mut self, parts: usize, budget: &mut Budget) -> Option<Vec<Self>> {
        if !has_automata(&self.rules) {
            let whole = Self::under(&self.network, &self.rules, self.daemon, self.memory);
            return Some(whole.into_iter().collect());
        }
        let plan = self.plan(budget)?;
        let most = match self.daemon {
            Daemon::Sync => self.memory / LockStep::least_bytes(self.network.node_count()),
            _ => 1,
        };
        let parts = (parts as u64).min(most).max(1);
        let bound = |part| self.share.start + (self.share.end - self.share.start) * part / parts;
        let part = |part| Self {
            network: self.network.clone(),
            rules: self.rules.clone(),
            daemon: self.daemon,
            configurations: self.configurations,
            memory: self.memory / parts,
            share: bound(part)..bound(part + 1),
            planner: Planner::new(&self.network, &self.rules),
            plan: Some(Arc::clone(&plan)),
            planning: (0, 0),
            search: None,
        };
        Some((0..parts).map(part).collect())
    }

    /// Starts from automata that a check of the same rules has built.
    pub(super) fn reuse(&mut self, automata: Automata) {
        self.planner.automata = automata;
        if has_automata(&self.rules) {
            self.planning.1 = self.planner.cost().1;
        }
    }

    pub(super) fn take_automata(&mut self) -> Automata {
        std::mem::take(&mut self.planner.automata)
    }

    fn plan(&mut self, budget: &mut Budget) -> Option<Arc<Plan>> {
        if self.plan.is_none() {
            let before = budget.left();
            self.plan = self.planner.work(budget).map(Arc::new);
            self.planning.0 += before - budget.left();
        }
        self.plan.clone()
    }
}

impl fmt::Debug for Checker {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "a check of {} starts under {:?}",
            self.configurations, self.rules
        )
    }
}

/// Whether the fast path applies, on which a node's rule is an automaton that reads a set of states.
fn has_automata(rules: &Rules) -> bool {
    rules.fits_masks() && rules.has_root() && !rules.has_own_goal()
}

/// Whether starts that act alike can be tried as one.
fn shares_starts(rules: &Rules, daemon: Daemon) -> bool {
    daemon == Daemon::Sync && has_automata(rules)
}

/// The number of starts, if they are few enough.
fn count(network: &Network, rules: &Rules, daemon: Daemon) -> Result<u64, Error> {
    let limit = match shares_starts(rules, daemon) {
        true => MAX_CONFIGURATIONS,
        false => Schedules::MOST,
    };
    let setting = match daemon {
        Daemon::Sync => String::new(),
        _ => format!(" and the {} daemon", daemon.name()),
    };
    let (roots, states) = (
        rules.choice_count(Role::Root),
        rules.choice_count(Role::Member),
    );
    let nodes = network.node_count();
    let starts = |nodes: usize| {
        let starts = states.checked_pow(nodes as u32 - 1)?.checked_mul(roots)?;
        (nodes <= MAX_NODES && starts <= limit).then_some(starts)
    };
    starts(nodes).ok_or_else(|| {
        let digits = (roots as f64).log10() + (nodes - 1) as f64 * (states as f64).log10();
        let most = (2..=MAX_NODES).take_while(|&nodes| starts(nodes).is_some()).count() + 1;
        let mut remedy = format!("choose a graph of at most {most} nodes");
        if most < 2 {
            remedy = "so has every graph; give the nodes fewer states".to_owned();
        }
        Error::new(format!(
            "{nodes} nodes have {roots} × {states}^{} configurations, about 10^{digits:.0}, which is \
             too many to check; under {rules:?}{setting}, {remedy}",
            nodes - 1
        ))
    })
}
