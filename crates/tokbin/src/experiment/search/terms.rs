//! What a search is asked, and what it answers.

use std::ops::RangeInclusive;

use crate::experiment::DEFAULT_WORK;
use crate::{Daemon, Outcome, Scenario, State, Verdict};

/// How to search.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SearchOptions {
    /// Seeds every choice. By default 0.
    pub seed: u64,
    /// The starts to try. A longer search begins with the whole of a shorter. By default 100,000.
    pub evaluations: u64,
    /// Whether to try other graphs too, with as many nodes and no greater ε. A counterexample's
    /// graph is then shrunk as well.
    pub mutate_graph: bool,
    /// The [`Budget`](crate::Budget) units after which a run is left undecided.
    pub work: u64,
    /// A start to try first and to climb from, or to shrink if it never stabilizes.
    pub first: Option<Vec<State>>,
    /// Under a daemon with choices, it also varies a weakly fair schedule. By default lock-step.
    pub daemon: Daemon,
    /// Look for a counterexample alone, in place of the given network on any that the rules are
    /// meant for, with so many nodes: from 2 to 200.
    pub sizes: Option<RangeInclusive<usize>>,
}

impl SearchOptions {
    pub(super) fn changes_graph(&self) -> bool {
        self.mutate_graph || self.sizes.is_some()
    }
}

impl Default for SearchOptions {
    fn default() -> Self {
        Self {
            seed: 0,
            evaluations: 100_000,
            mutate_graph: false,
            work: DEFAULT_WORK,
            first: None,
            daemon: Daemon::Sync,
            sizes: None,
        }
    }
}

/// A start that a search tried, and how its run ends.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Finding {
    /// The graph, the rules and the start.
    pub scenario: Scenario,
    /// How it ends.
    pub verdict: Verdict,
    /// The same in 128 bits.
    pub outcome: Outcome,
}

impl Finding {
    /// Whether the run never stabilizes, or stops at a fault of the rules.
    pub fn is_failure(&self) -> bool {
        is_failure(&self.verdict)
    }
}

pub(super) fn is_failure(verdict: &Verdict) -> bool {
    verdict.is_fault() || verdict.period().is_some()
}

/// How far a search has got.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SearchProgress {
    /// The starts tried, not counting those of shrinking.
    pub evaluations: u64,
    /// How often the search began afresh.
    pub restarts: u64,
    /// The starts whose runs met a limit.
    pub undecided: u64,
    /// Whether it has a counterexample, and is making it simpler.
    pub shrinking: bool,
    /// The fewest and the most nodes among the starts tried.
    pub sizes: Option<(usize, usize)>,
}
