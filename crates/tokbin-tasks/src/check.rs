//! Setting up a check of every start, and telling what it finds.

use serde::Serialize;
use tokbin::check::{Checker, Coverage, Report, UpTo};
use tokbin::{Goal, Network, Rules, Schedule, Start, State};
use tokbin_formats::link::Link;

use crate::Result;

/// What a check is about: a link's first network, its rules and its daemon, seen as the link sees them.
#[derive(Clone)]
pub struct Subject(Link);

/// A [`Report`] with its examples as links, under the names of `--json` and the JavaScript API.
#[derive(Serialize)]
pub struct Findings {
    pub configurations: u64,
    pub failing: u64,
    /// 0 where there is no `worst_link`.
    pub worst_steps: u64,
    pub worst_link: Option<String>,
    pub counterexample_link: Option<String>,
    /// The starts that always stabilize, but as late as the daemon likes.
    pub unbounded: u64,
    pub closure_violations: u64,
    pub closure_link: Option<String>,
    /// `legitimate` or `settled`.
    pub goal: &'static str,
    /// What is the case in a configuration that is right.
    pub goal_words: String,
    /// Every schedule of a daemon that has choices stabilizes, fair or not.
    pub needs_no_fairness: bool,
}

impl Subject {
    pub fn of(link: &Link) -> Self {
        let mut link = link.clone();
        link.scenario.events.clear();
        link.scenario.schedule = Schedule::default();
        (link.scenario.seed, link.scenario.colouring) = (0, false);
        link.view.pause_at(None);
        Self(link)
    }

    pub fn with_root(&self, root: usize) -> Result<Self> {
        let mut link = self.0.clone();
        link.scenario.network = link.scenario.network.with_root(root)?;
        Ok(Self(link))
    }

    /// The same question about another network.
    pub fn on(&self, network: Network) -> Self {
        let mut link = Link::new(self.0.scenario.clone());
        link.scenario.network = network;
        link.view.panel.clone_from(&self.0.view.panel);
        Self(link)
    }

    pub fn scenario(&self) -> &tokbin::Scenario {
        &self.0.scenario
    }

    /// A text that two subjects share only if one verdict holds for both.
    pub fn key(&self) -> Result<String> {
        let mut settings = Link::new(self.0.scenario.clone()).settings();
        for unrelated in ["ports", "init", "seed", "xy"] {
            settings.set(unrelated, "")?;
        }
        Ok(settings.open()?.link.fragment())
    }

    /// Refuses, with the size, a check that needs more than `memory` bytes.
    pub fn checker(&self, memory: u64) -> Result<Checker> {
        let scenario = self.scenario();
        Checker::under(&scenario.network, &scenario.rules, scenario.daemon, memory)
    }

    /// A check of its rules on every graph of at most so many nodes.
    pub fn up_to(&self, nodes: usize, memory: u64) -> Result<UpTo> {
        UpTo::new(
            nodes,
            &self.scenario().rules,
            self.scenario().daemon,
            memory,
        )
    }

    /// One of the runs that a report names.
    pub fn example(&self, start: &[State], schedule: &Schedule) -> Link {
        let mut link = self.0.clone();
        link.scenario.start = Start::States(start.to_vec());
        link.scenario.schedule = schedule.clone();
        link
    }

    /// `address` writes a link out.
    pub fn findings(&self, report: &Report, address: impl Fn(&Link) -> String) -> Findings {
        let example = |start: &Option<Vec<State>>, schedule: &Schedule| {
            Some(address(&self.example(start.as_ref()?, schedule)))
        };
        Findings {
            configurations: report.configurations,
            failing: report.failing,
            worst_steps: report
                .worst_start
                .as_ref()
                .map_or(0, |_| report.worst_steps),
            worst_link: example(&report.worst_start, &report.worst_schedule),
            counterexample_link: example(&report.counterexample, &report.counterexample_schedule),
            unbounded: report.unbounded,
            closure_violations: report.closure_violations,
            closure_link: example(&report.closure_counterexample, &Schedule::default()),
            goal: match self.scenario().daemon.goal(&self.scenario().rules) {
                Goal::Legitimate => "legitimate",
                _ => "settled",
            },
            goal_words: self.scenario().rules.goal_words(),
            needs_no_fairness: report.needs_no_fairness(self.scenario().daemon),
        }
    }
}

/// A sentence on what has passed, in a check of all small graphs.
pub fn coverage_in_words(coverage: &Coverage, rules: &Rules) -> String {
    let (nodes, more, needs) = (coverage.nodes, coverage.next_passed, rules.needs());
    let kind = match () {
        () if needs.ring => "ring",
        () if needs.root => "rooted graph",
        () => "connected graph",
    };
    let whole = match coverage.graphs - more {
        0 => return "No graph has passed.".to_owned(),
        1 if nodes == 2 => "the one graph of 2 nodes".to_owned(),
        1 => format!("the one {kind} of up to {nodes} nodes"),
        count => format!("all {count} {kind}s of up to {nodes} nodes"),
    };
    let whole = match needs.assumptions.is_empty() {
        true => whole,
        false => format!("{whole} with {}", needs.assumptions.join(" and ")),
    };
    let part = match more {
        0 => String::new(),
        _ => format!(
            ", and on {more} of the {} with {}",
            coverage.next_graphs(),
            nodes + 1
        ),
    };
    let numbered = if needs.identifiers {
        ", in every numbering"
    } else {
        ""
    };
    format!("Every start stabilizes on {whole}{part}{numbered}.")
}
