//! Whether a run's goal holds, kept up to date at a cost that follows the activity.

use crate::rules::GoalCounts;
use crate::run::{Change, Run};

#[derive(Clone, Debug)]
pub(super) struct GoalWatch {
    /// The lines of the goal that each node meets, as bits.
    met: Vec<u8>,
    counts: GoalCounts,
}

impl GoalWatch {
    pub(super) fn new(run: &Run) -> Self {
        let mut watch = Self {
            met: vec![0; run.network.node_count()],
            counts: GoalCounts::default(),
        };
        watch.look_at(run, 0..watch.met.len());
        watch
    }

    /// Takes in the step that led to `run`, and gives the work units that that took.
    #[inline]
    pub(super) fn note(&mut self, run: &Run, change: Change) -> u64 {
        let has_own_goal = run.rules.has_own_goal();
        // Ranks and errors are all that the usual goal reads. One from a text may read anything.
        if !has_own_goal && change == Change::default() {
            return 0;
        }
        let nodes = match run.touched() {
            Some(nodes) => self.look_at(run, nodes.iter().map(|&node| node as usize)),
            None => self.look_at(run, 0..self.met.len()),
        };
        u64::from(has_own_goal) * nodes * run.rules.move_cost()
    }

    #[inline]
    pub(super) fn is_right(&self, run: &Run) -> bool {
        self.counts.is_right(&run.rules, self.met.len())
    }

    fn look_at(&mut self, run: &Run, nodes: impl ExactSizeIterator<Item = usize>) -> u64 {
        let count = nodes.len() as u64;
        for node in nodes {
            let now = run.configuration().lines_met(node);
            self.counts
                .replace(std::mem::replace(&mut self.met[node], now), now);
        }
        count
    }
}
