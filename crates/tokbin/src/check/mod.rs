//! Trying every initial configuration of a small network.
//!
//! The counts are exact, but the starts are not visited one by one. Nodes get their states one at
//! a time, and partial starts that no later choice can tell apart go on as one. What is left after
//! the last node is the set of configurations of step 1, which is far smaller, and each of those
//! is followed to its end. Only [`Rules::fire`] is asked, so [custom](Rules::custom) rules work too.
//!
//! ```
//! use tokbin::check::Checker;
//! use tokbin::{Budget, Network, Rules};
//!
//! let square = Network::parse("0-1,0-2,1-3,2-3")?;
//! let mut checker = Checker::new(&square, &Rules::named("prose", 2)?, 64 << 20)?;
//! let report = loop {
//!     if let Some(report) = checker.work(&mut Budget::new(1_000_000)) {
//!         break report;
//!     }
//!     println!("{:.0}%", 100.0 * checker.progress());
//! };
//! assert_eq!((report.configurations, report.failing), (46_656, 2_714));
//! # Ok::<(), tokbin::Error>(())
//! ```

mod fate;
mod plan;
mod report;
mod sweep;
mod table;
mod view;

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

pub use report::Report;

use crate::{Budget, Error, Network, Role, Rules};
use plan::{Plan, Planner};
use sweep::Sweep;

const MAX_NODES: usize = 16;
/// The most starts that a check takes on: 9 nodes of TokBin at base 2, or 12 of `pascal`.
const MAX_CONFIGURATIONS: u64 = 10_000_000_000_000;

enum Phase {
    Planning(Box<Planner>),
    Planned(Arc<Plan>),
}

/// An exhaustive check of one network under one rule set, which runs in slices.
pub struct Checker {
    network: Network,
    rules: Rules,
    configurations: u64,
    memory: u64,
    share: Range<u64>,
    phase: Phase,
    /// The work units that planning has taken, and should take.
    planning: (u64, u64),
    sweep: Option<Sweep>,
}

impl Checker {
    /// A check that has not begun, and will keep its tables within `memory_limit_bytes`.
    ///
    /// It refuses, naming the size, more than 10¹³ starts or 16 nodes, or a network whose nodes
    /// have too many neighbourhoods to list within the limit. Otherwise less memory only costs time.
    pub fn new(network: &Network, rules: &Rules, memory_limit_bytes: u64) -> Result<Self, Error> {
        let configurations = count(network, rules)?;
        let planner = Planner::new(network, rules);
        let (bytes, work) = planner.cost();
        let needed = bytes.max(Sweep::least_bytes(network.node_count()));
        // Tables are indexed by `usize`, and number their rows in 32 bits.
        let memory = memory_limit_bytes.min(isize::MAX as u64).min(1 << 37);
        if needed > memory {
            return Err(Error::new(format!(
                "checking these {configurations} configurations needs {} MiB, and the memory limit \
                 is {} MiB; raise the limit, or choose a graph with fewer edges at one node",
                needed.div_ceil(1 << 20),
                memory >> 20
            )));
        }
        Ok(Self {
            network: network.clone(),
            rules: rules.clone(),
            configurations,
            memory,
            share: 0..Sweep::PARTS,
            phase: Phase::Planning(Box::new(planner)),
            planning: (0, work),
            sweep: None,
        })
    }

    /// The number of starts of the network, the root's states included.
    pub fn configurations(&self) -> u64 {
        self.configurations
    }

    /// Works until the budget is spent, or the report is ready.
    pub fn work(&mut self, budget: &mut Budget) -> Option<Report> {
        let plan = self.plan(budget)?;
        let begin = || {
            Sweep::new(
                &self.network,
                &self.rules,
                plan,
                self.share.clone(),
                self.memory,
            )
        };
        self.sweep.get_or_insert_with(begin).work(budget)
    }

    /// An estimate of the part done. It never falls, and is 1 once the report is ready.
    pub fn progress(&self) -> f64 {
        let (spent, planning) = (self.planning.0 as f64, self.planning.1 as f64);
        let sweeping = 30.0 * (self.configurations as f64).powf(0.8);
        let weight = planning / (planning + sweeping);
        match &self.sweep {
            Some(sweep) => 1.0 - (1.0 - weight) * (1.0 - sweep.progress()),
            None => 0.999 * weight * (spent / planning.max(1.0)).min(1.0),
        }
    }

    /// Shares all of the starts, and the memory, among `parts` new checkers, as for threads.
    ///
    /// It first builds the tables that they have in common, and gives `None` if the budget is spent
    /// before that. Their reports [merge](Report::merge) into the one that this checker would give.
    pub fn split(&mut self, parts: usize, budget: &mut Budget) -> Option<Vec<Self>> {
        let plan = self.plan(budget)?;
        let most = self.memory / Sweep::least_bytes(self.network.node_count());
        let parts = (parts as u64).min(most).max(1);
        let bound = |part| self.share.start + (self.share.end - self.share.start) * part / parts;
        let part = |part| Self {
            network: self.network.clone(),
            rules: self.rules.clone(),
            configurations: self.configurations,
            memory: self.memory / parts,
            share: bound(part)..bound(part + 1),
            phase: Phase::Planned(Arc::clone(&plan)),
            planning: (0, 0),
            sweep: None,
        };
        Some((0..parts).map(part).collect())
    }

    fn plan(&mut self, budget: &mut Budget) -> Option<Arc<Plan>> {
        let planner = match &mut self.phase {
            Phase::Planned(plan) => return Some(Arc::clone(plan)),
            Phase::Planning(planner) => planner,
        };
        let before = budget.left();
        let plan = planner.work(budget);
        self.planning.0 += before - budget.left();
        let plan = Arc::new(plan?);
        self.phase = Phase::Planned(Arc::clone(&plan));
        Some(plan)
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

/// The number of starts, if they are few enough.
fn count(network: &Network, rules: &Rules) -> Result<u64, Error> {
    let roots = view::choices(rules, Role::Root).len() as u64;
    let (states, nodes) = (rules.state_count() as u64, network.node_count());
    let starts = |nodes: usize| {
        let starts = states.checked_pow(nodes as u32 - 1)?.checked_mul(roots)?;
        (nodes <= MAX_NODES && starts <= MAX_CONFIGURATIONS).then_some(starts)
    };
    starts(nodes).ok_or_else(|| {
        let digits = (roots as f64).log10() + (nodes - 1) as f64 * (states as f64).log10();
        let most = (2..=MAX_NODES).take_while(|&nodes| starts(nodes).is_some()).count() + 1;
        Error::new(format!(
            "{nodes} nodes have {roots} × {states}^{} configurations, about 10^{digits:.0}, which is \
             too many to check; under {rules:?}, choose a graph of at most {most} nodes",
            nodes - 1
        ))
    })
}
