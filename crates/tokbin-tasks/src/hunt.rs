//! Looking for a counterexample on any graph: small ones exhaustively, larger ones by sampling.

use tokbin::check::{Coverage, Finding, UpTo};
use tokbin::experiment::{Search, SearchOptions, SearchProgress};
use tokbin::{Budget, Scenario};

use crate::Result;
use crate::check::{Subject, coverage_in_words};

/// There are too many larger graphs to list beside a search.
const MOST_CHECKED: usize = 7;
/// A graph that needs more would keep the checker to itself for minutes.
const MEMORY: u64 = 256 << 20;
/// The checker's counterexample is a smallest one, so it works alone for about a second, or until
/// the graphs of so many nodes have passed. From then on it gets one portion in three.
const HEAD_START: u64 = 500;
const HEAD_START_NODES: usize = 6;
const PORTION: u64 = 2_000_000;
/// Many short runs find more than one long one.
pub const WORK_A_RUN: u64 = 10_000_000;

pub struct Hunt {
    subject: Subject,
    nodes: usize,
    options: SearchOptions,
    /// `None` once it has ended.
    check: Option<UpTo>,
    coverage: Coverage,
    search: Option<Search>,
    portions: u64,
    /// The checker's counterexample, and the words for it.
    smallest: Option<(Scenario, String)>,
}

impl Hunt {
    /// On graphs of up to so many nodes, under the subject's rules and daemon.
    pub fn new(subject: &Subject, nodes: usize, mut options: SearchOptions) -> Result<Self> {
        let scenario = subject.scenario();
        (options.daemon, options.sizes) = (scenario.daemon, Some(nodes..=nodes));
        // What is wrong with the options is said now, and not after the check.
        Search::new(&scenario.network, &scenario.rules, &options)?;
        Ok(Self {
            check: Some(subject.up_to(nodes.min(MOST_CHECKED), MEMORY)?),
            subject: subject.clone(),
            nodes,
            options,
            coverage: Coverage::default(),
            search: None,
            portions: 0,
            smallest: None,
        })
    }

    /// Works until the budget is spent, and says whether the hunt has ended.
    pub fn work(&mut self, budget: &mut Budget) -> Result<bool> {
        while !budget.is_spent() && self.smallest.is_none() {
            budget.spend(PORTION);
            self.portions += 1;
            let leads = self.portions <= HEAD_START && self.coverage.nodes < HEAD_START_NODES;
            let is_due = leads || self.portions.is_multiple_of(3);
            let portion = &mut Budget::new(PORTION);
            if is_due && self.check.is_some() && !self.is_shrinking() {
                self.check_on(portion);
            } else if self.coverage.nodes >= self.nodes || self.search()?.work(portion) {
                return Ok(true);
            }
        }
        Ok(self.smallest.is_some())
    }

    fn check_on(&mut self, budget: &mut Budget) {
        let Some(check) = &mut self.check else { return };
        let finding = check.work(budget);
        self.coverage = check.coverage();
        if finding.is_some() {
            self.check = None;
        }
        let Some(Finding::Fails(network, report)) = finding else {
            return;
        };
        // Without a start, as where closure alone fails, it is left to the search.
        let Some(start) = report.counterexample else {
            return;
        };
        let subject = self.subject.on(network);
        let scenario = subject
            .example(&start, &report.counterexample_schedule)
            .scenario;
        let words = format!(
            "The smallest counterexample has {}: {} of its {} starts can fail to stabilize.",
            size_in_words(&scenario),
            grouped(report.failing),
            grouped(report.configurations),
        );
        self.smallest = Some((scenario, words));
    }

    fn search(&mut self) -> Result<&mut Search> {
        let search = match self.search.take() {
            Some(search) => search,
            None => {
                let Scenario { network, rules, .. } = self.subject.scenario();
                self.options.sizes = Some(self.coverage.nodes + 1..=self.nodes);
                Search::new(network, rules, &self.options)?
            }
        };
        Ok(self.search.insert(search))
    }

    pub fn is_shrinking(&self) -> bool {
        self.search
            .as_ref()
            .is_some_and(|search| search.progress().shrinking)
    }

    /// What has passed exhaustively.
    pub fn coverage(&self) -> Coverage {
        self.coverage
    }

    /// What has been sampled.
    pub fn sampled(&self) -> SearchProgress {
        self.search
            .as_ref()
            .map(Search::progress)
            .unwrap_or_default()
    }

    /// The simplest failure so far.
    pub fn failure(&self) -> Option<&Scenario> {
        let found = || {
            self.search
                .as_ref()?
                .best()
                .filter(|best| best.is_failure())
        };
        let smallest = self.smallest.as_ref().map(|(scenario, _)| scenario);
        smallest.or_else(|| Some(&found()?.scenario))
    }

    /// A sentence on the failure, or on there being none.
    pub fn verdict(&self) -> String {
        match (&self.smallest, self.failure()) {
            (Some((_, words)), _) => words.clone(),
            (_, Some(found)) => format!("A counterexample has {}.", size_in_words(found)),
            _ => "No counterexample was found.".to_owned(),
        }
    }

    /// Which sizes were exhaustive, and which were sampled.
    pub fn summary(&self) -> String {
        let exhaustive = match self.coverage.graphs {
            0 if self.smallest.is_some() => "No graph is smaller.".to_owned(),
            0 => "No graph could be checked from every start.".to_owned(),
            _ => coverage_in_words(&self.coverage, &self.subject.scenario().rules),
        };
        let sampled = self.sampled();
        let Some((least, most)) = sampled.sizes else {
            return exhaustive;
        };
        let sizes = match least == most {
            true => least.to_string(),
            false => format!("{least} to {most}"),
        };
        let open = match sampled.undecided {
            0 => String::new(),
            count => format!(", of which {} ran too long to tell", grouped(count)),
        };
        let starts = grouped(sampled.evaluations);
        format!("{exhaustive} Starts sampled on graphs of {sizes} nodes: {starts}{open}.")
    }
}

fn size_in_words(scenario: &Scenario) -> String {
    let graph = scenario.network.graph();
    let edges = match graph.edge_count() {
        1 => "1 edge".to_owned(),
        count => format!("{count} edges"),
    };
    format!("{} nodes and {edges}", graph.node_count())
}

fn grouped(count: u64) -> String {
    match count {
        ..1_000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1_000), count % 1_000),
    }
}
