//! The quantities that the paper's proof drives to zero, over time.

use super::{Cursor, Timeline};
use crate::{Budget, Daemon, Look, Run, Step};

/// The nodes of one step, counted by kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Census {
    /// The step, or `u128::MAX` if it is later.
    pub step: u128,
    /// Nodes in error.
    pub error: usize,
    /// Nodes with no rank and no error.
    pub reset: usize,
    /// Nodes whose rank is not their distance mod 3, or that break the rules' own goal.
    pub wrong: usize,
    /// The rest.
    pub right: usize,
    /// Tokens that descend from those present at the start, or just after the latest event.
    pub stale_tokens: usize,
}

impl Census {
    /// Counts the nodes of `run`. Its stale tokens are left at 0: a [`Progress`] follows those.
    pub fn of(run: &Run) -> Self {
        let mut census = Self {
            step: run.current_step().clamped(),
            ..Self::default()
        };
        let (rules, configuration) = (run.rules(), run.configuration());
        let offenders = rules.has_own_goal().then(|| configuration.offenders());
        for node in 0..run.network().node_count() {
            let look = configuration.own_look(node);
            *match &offenders {
                _ if look.error => &mut census.error,
                Some(nodes) if nodes.binary_search(&node).is_ok() => &mut census.wrong,
                None if look.rank.is_none() => &mut census.reset,
                None if !run.network().fits_depth(node, look) => &mut census.wrong,
                _ => &mut census.right,
            } += 1;
        }
        census
    }
}

/// Takes a [`Census`] at each of some steps, a slice at a time.
#[derive(Clone, Debug)]
pub struct Progress {
    steps: Vec<Step>,
    taken: Vec<Census>,
    cursor: Cursor,
    /// The era in which stale tokens are being followed, and their holders at the cursor's step.
    followed: Option<usize>,
    stale: Vec<usize>,
}

impl Progress {
    /// Prepares to count at `steps` of `timeline`. Make a new one if its scenario changes.
    pub fn at(timeline: &Timeline, steps: Vec<Step>) -> Self {
        let mut steps = crate::sort::sorted(steps);
        steps.dedup();
        Self {
            steps,
            taken: Vec::new(),
            cursor: timeline.cursor(),
            followed: None,
            stale: Vec::new(),
        }
    }

    /// Its steps, in order of time and without repeats.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The counts so far, at the first of those steps.
    pub fn taken(&self) -> &[Census] {
        &self.taken
    }

    /// Counts until all are taken, which it then says, or until the budget is spent.
    pub fn work(&mut self, timeline: &mut Timeline, budget: &mut Budget) -> bool {
        while let Some(step) = self.steps.get(self.taken.len()) {
            let era = timeline.era_of(step);
            if budget.is_spent() {
                return false;
            } else if self.followed != Some(era) {
                let start = timeline.eras()[era].first_step().clone();
                if timeline.reach(&mut self.cursor, &start, budget) {
                    let run = self.cursor.run();
                    let holds = |&node: &usize| look(run, node).token;
                    self.stale = run
                        .network()
                        .nearest_first()
                        .skip(1)
                        .filter(holds)
                        .collect();
                    self.followed = Some(era);
                }
            } else if !self.stale.is_empty() && self.cursor.run.current_step() < step {
                budget.spend(10 * self.cursor.run.network().size() as u64);
                self.stale = follow(&mut self.cursor.run, &self.stale);
            } else if timeline.reach(&mut self.cursor, step, budget) {
                budget.spend(3 * self.cursor.run.states().len() as u64);
                self.taken.push(Census {
                    stale_tokens: self.stale.len(),
                    ..Census::of(self.cursor.run())
                });
            }
        }
        true
    }
}

/// Takes a step, and gives the nodes that then hold what `holders` held.
fn follow(run: &mut Run, holders: &[usize]) -> Vec<usize> {
    let mut heirs = Vec::new();
    for &holder in holders {
        let held = look(run, holder);
        if let Some(rank) = held.rank.filter(|_| held.offers) {
            let is_child = |&other: &usize| look(run, other).rank == Some((rank + 1) % 3);
            heirs.extend(run.network().graph().neighbours(holder).filter(is_child));
        }
        // A daemon may leave a node that offers where it is.
        if !held.offers || run.daemon() != Daemon::Sync {
            heirs.push(holder);
        }
    }
    let mut heirs = crate::sort::as_set(heirs);
    run.step();
    heirs.retain(|&node| node != run.network().root() && look(run, node).token);
    heirs
}

fn look(run: &Run, node: usize) -> Look {
    run.configuration().own_look(node)
}
