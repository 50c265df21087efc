//! The search for a smallest graph on which rules fail.

use std::collections::VecDeque;
use std::fmt;

use super::checker::Checker;
use super::graphs::{COUNTS, RootedGraphs, numberings};
use super::plan::Automata;
use super::report::Report;
use crate::{Budget, Daemon, Error, Network, Rules};

/// Work units for setting up one graph's check.
const GRAPH_COST: u64 = 50_000;
/// About so many networks are built ahead of their checks.
const BATCH: usize = 8_192;

/// How far an [`UpTo`] has got. Every graph that it counts has passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Coverage {
    /// All graphs of up to this many nodes have passed. At first it is 1.
    pub nodes: usize,
    /// So have this many of the next size.
    pub next_passed: usize,
    /// The graphs of all sizes.
    pub graphs: usize,
    /// Their starts.
    pub configurations: u64,
    /// Whether each of them [needs no fairness](Report::needs_no_fairness) under an [`UpTo`]'s daemon.
    pub needs_no_fairness: bool,
    /// The graphs of the next size that the rules are not for.
    next_left_out: usize,
}

impl Default for Coverage {
    fn default() -> Self {
        Self {
            nodes: 1,
            next_passed: 0,
            graphs: 0,
            configurations: 0,
            needs_no_fairness: false,
            next_left_out: 0,
        }
    }
}

impl Coverage {
    /// The number of graphs of the next size; 0 beyond those that can be listed.
    pub fn next_graphs(&self) -> usize {
        COUNTS.get(self.nodes + 1).copied().unwrap_or(0) - self.next_left_out
    }

    /// Counts the next of the [`RootedGraphs`], which has passed with this report.
    pub fn pass(&mut self, report: &Report) {
        self.graphs += 1;
        self.configurations += report.configurations;
        self.next_passed += 1;
        self.close_size();
    }

    fn close_size(&mut self) {
        if self.next_passed == self.next_graphs() {
            (self.nodes, self.next_passed, self.next_left_out) = (self.nodes + 1, 0, 0);
        }
    }
}

/// How an [`UpTo`] ends.
#[derive(Clone, Debug, PartialEq)]
pub enum Finding {
    /// Every graph passes.
    Passes,
    /// This is the first that does not.
    Fails(Network, Box<Report>),
    /// The next graph is too large to check, or the rules fault on it.
    Refused(Error),
}

/// A check of every start of every [rooted graph](RootedGraphs), up to the first that fails.
///
/// It tries only the graphs that the rules assume, and each in every numbering if they read
/// identifiers.
///
/// ```
/// use tokbin::check::{Finding, UpTo};
/// use tokbin::{Budget, Daemon, Network, Rules};
///
/// let mut check = UpTo::new(6, &Rules::named("prose", 2)?, Daemon::Sync, 64 << 20)?;
/// let Some(Finding::Fails(network, report)) = check.work(&mut Budget::unlimited()) else {
///     unreachable!()
/// };
/// assert_eq!(network, Network::parse("0-1,0-2,1-3,2-3")?);
/// assert_eq!((report.failing, check.coverage().nodes), (2_714, 3));
/// # Ok::<(), tokbin::Error>(())
/// ```
pub struct UpTo {
    rules: Rules,
    daemon: Daemon,
    memory: u64,
    graphs: RootedGraphs,
    /// The codes of the present size that are still to be built.
    codes: std::vec::IntoIter<u32>,
    /// The networks to check next, each with whether it is the last numbering of its graph.
    queue: VecDeque<(Network, bool)>,
    /// The check of the first of those.
    current: Option<Checker>,
    /// Nodes of one degree move alike in every graph, so this work is done once.
    automata: Automata,
    coverage: Coverage,
    finding: Option<Finding>,
}

impl UpTo {
    /// A check of the graphs of 2 to `nodes` nodes, each within `memory_limit_bytes`.
    pub fn new(
        nodes: usize,
        rules: &Rules,
        daemon: Daemon,
        memory_limit_bytes: u64,
    ) -> Result<Self, Error> {
        Ok(Self {
            rules: rules.clone(),
            daemon,
            memory: memory_limit_bytes,
            graphs: RootedGraphs::up_to(nodes)?,
            codes: Vec::new().into_iter(),
            queue: VecDeque::new(),
            current: None,
            automata: Automata::default(),
            coverage: Coverage {
                needs_no_fairness: daemon != Daemon::Sync,
                ..Coverage::default()
            },
            finding: None,
        })
    }

    /// What has passed so far.
    pub fn coverage(&self) -> Coverage {
        self.coverage
    }

    /// An estimate of the part done of the size being checked, from 0 to 1.
    pub fn progress(&self) -> f64 {
        let current = self
            .current
            .as_ref()
            .map_or(0.0, |checker| checker.progress());
        let is_last = self.queue.front().is_some_and(|&(_, is_last)| is_last);
        let current = if is_last { current } else { 0.0 };
        (self.coverage.next_passed as f64 + current) / self.coverage.next_graphs().max(1) as f64
    }

    /// Works until the budget is spent, or there is a finding.
    pub fn work(&mut self, budget: &mut Budget) -> Option<Finding> {
        while self.finding.is_none() && !budget.is_spent() {
            if let Some(checker) = &mut self.current {
                let report = checker.work(budget)?;
                self.automata = checker.take_automata();
                self.record(Ok(report));
                continue;
            }
            budget.spend(GRAPH_COST);
            let Some(network) = self.upcoming().next().cloned() else {
                break;
            };
            match Checker::under(&network, &self.rules, self.daemon, self.memory) {
                Ok(checker) => self
                    .current
                    .insert(checker)
                    .reuse(std::mem::take(&mut self.automata)),
                Err(error) => drop(self.record(Err(error))),
            }
        }
        self.finding.clone()
    }

    /// The networks to check next, all of one size; none once there is a finding.
    ///
    /// A caller with threads of its own checks them, and [`record`](Self::record)s each in turn.
    pub fn upcoming(&mut self) -> impl ExactSizeIterator<Item = &Network> {
        while self.queue.is_empty() && self.finding.is_none() {
            while self.queue.len() < BATCH
                && let Some(code) = self.codes.next()
            {
                let networks = numberings(code, self.coverage.nodes + 1, &self.rules);
                let are_last = (1..=networks.len()).rev().map(|left| left == 1);
                self.queue.extend(networks.into_iter().zip(are_last));
            }
            if self.queue.is_empty() {
                self.begin_size();
            }
        }
        self.queue.iter().map(|(network, _)| network)
    }

    /// Takes in the check of the first network that is [`upcoming`](Self::upcoming), and gives the
    /// finding, if there is one by then.
    pub fn record(&mut self, checked: Result<Report, Error>) -> Option<Finding> {
        if let Some((network, is_last)) = self.queue.pop_front() {
            match checked.and_then(|report| report.fault.clone().map_or(Ok(report), Err)) {
                Ok(report) if report.passes() => {
                    self.coverage.needs_no_fairness &= report.needs_no_fairness(self.daemon);
                    match is_last {
                        true => self.coverage.pass(&report),
                        false => self.coverage.configurations += report.configurations,
                    }
                }
                Ok(report) => self.finding = Some(Finding::Fails(network, Box::new(report))),
                Err(error) => self.finding = Some(Finding::Refused(error)),
            }
        }
        if self.finding.is_some() {
            self.queue.clear();
        }
        self.current = None;
        self.finding.clone()
    }

    fn begin_size(&mut self) {
        let Some((nodes, codes)) = self.graphs.next_size(&self.rules) else {
            self.finding = Some(Finding::Passes);
            return;
        };
        self.coverage.next_left_out = COUNTS[nodes] - codes.len();
        self.coverage.close_size();
        self.codes = codes.into_iter();
    }
}

impl fmt::Debug for UpTo {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "a check of {:?}, at {:?}",
            self.rules, self.coverage
        )
    }
}
