//! The worst that a daemon can do from each configuration, by one depth-first search.
//!
//! Tarjan's algorithm completes each strongly connected component after all that it leads to. A
//! weakly fair schedule can stay in a component for ever exactly when each node moves inside it, or
//! is disabled somewhere in it. That takes in a dead end, where all are disabled. Such a component
//! is a *trap*, unless it is settled.

use super::space::{Nodes, STEP_COST, Space};
use crate::Budget;
use crate::check::report::{Starts, Tally};

/// What is known of a configuration. Worse cases are greater, so the worst is a maximum.
///
/// Between [`UNSEEN`] and [`SETTLED`], its component is still open, and this is the lowest place
/// on the stack, from 1, that it is known to reach. From there it counts the most steps to settle.
pub(super) type WorstCase = u32;

const UNSEEN: WorstCase = 0;
pub(super) const SETTLED: WorstCase = 1 << 30;
/// Every fair schedule settles, but can put that off as long as it likes.
const UNBOUNDED: WorstCase = FAILING - 1;
/// It can reach a trap. Each trap has a value of its own, above this.
pub(super) const FAILING: WorstCase = 1 << 31;

/// A configuration on the search's path.
#[derive(Clone, Copy)]
struct Visit {
    number: u32,
    /// The worst case that a step leads to.
    worst: WorstCase,
    /// The choice being followed.
    movers: Nodes,
    /// The nodes to which the component is known to be fair.
    served: Nodes,
}

pub(super) struct Components {
    cases: Vec<WorstCase>,
    /// The configurations whose components are open.
    stack: Vec<u32>,
    path: Vec<Visit>,
    /// All configurations below this have been seen.
    cursor: usize,
    seen: usize,
    traps: u32,
    tally: Tally,
}

impl Components {
    /// The bytes for each configuration, where all are on the path at once.
    pub(super) const BYTES: u64 = (2 * size_of::<u32>() + size_of::<Visit>()) as u64;
    /// The most configurations that a worst case can number.
    pub(super) const MOST: u64 = SETTLED as u64 - 2;

    pub(super) fn new(count: usize) -> Self {
        Self {
            cases: vec![UNSEEN; count],
            stack: Vec::with_capacity(count),
            path: Vec::with_capacity(count),
            cursor: 0,
            seen: 0,
            traps: 0,
            tally: Tally::default(),
        }
    }

    /// Half of the work on a configuration is done on the way down, and half on the way back.
    pub(super) fn progress(&self) -> f64 {
        (2 * self.seen - self.path.len()) as f64 / (2 * self.cases.len()) as f64
    }

    /// Gives each configuration's worst case and their tally, once.
    pub(super) fn work(
        &mut self,
        space: &Space,
        budget: &mut Budget,
    ) -> Option<(Vec<WorstCase>, Tally)> {
        while !budget.is_spent() {
            if let Some(visit) = self.path.pop() {
                budget.spend(self.resume(space, visit));
            } else if let Some(passed) = self.cases[self.cursor..]
                .iter()
                .position(|&case| case == UNSEEN)
            {
                self.cursor += passed;
                self.enter(self.cursor as u32);
            } else {
                return Some((
                    std::mem::take(&mut self.cases),
                    std::mem::take(&mut self.tally),
                ));
            }
        }
        None
    }

    #[inline]
    fn enter(&mut self, number: u32) {
        self.stack.push(number);
        self.cases[number as usize] = self.stack.len() as WorstCase;
        self.seen += 1;
        self.path.push(Visit {
            number,
            worst: SETTLED,
            movers: 0,
            served: 0,
        });
    }

    /// Follows a configuration's steps up to one that leads somewhere new, and says what that cost.
    #[inline]
    fn resume(&mut self, space: &Space, mut visit: Visit) -> u64 {
        let (options, mut cost) = (space.options(visit.number), space.cost());
        let mut low = self.cases[visit.number as usize];
        if visit.movers == 0 {
            visit.movers = space.next_choice(options.enabled, 0);
        }
        // One failing step decides its worst case, and that of all that lead to it.
        while visit.movers != 0 && visit.worst < FAILING {
            let next = options.after(visit.movers);
            let case = self.cases[next as usize];
            cost += STEP_COST;
            if case == UNSEEN {
                self.cases[visit.number as usize] = low;
                self.path.push(visit);
                self.enter(next);
                return cost;
            }
            visit.served |= if case < SETTLED { visit.movers } else { 0 };
            (low, visit.worst) = (low.min(case), visit.worst.max(case));
            visit.movers = space.next_choice(options.enabled, visit.movers);
        }
        self.cases[visit.number as usize] = low;
        visit.served |= !options.enabled;
        let case = match visit.worst {
            SETTLED if options.is_right => SETTLED,
            steps @ ..UNBOUNDED => steps + 1,
            worst => worst.min(FAILING),
        };
        let first = low as usize - 1;
        match self.path.last_mut() {
            Some(caller) if self.stack[first] != visit.number => {
                caller.worst = caller.worst.max(case);
                caller.served |= visit.served;
            }
            _ => self.close(first, case, visit.served == Nodes::MAX),
        }
        cost
    }

    /// Completes the component that begins at this place on the stack.
    #[inline]
    fn close(&mut self, first: usize, case: WorstCase, is_fair: bool) {
        let count = self.stack.len() - first;
        let case = match case {
            SETTLED | FAILING => case,
            _ if is_fair => {
                self.traps += 1;
                FAILING + self.traps
            }
            _ if count > 1 => UNBOUNDED,
            _ => case,
        };
        let mut starts = Starts {
            count: count as u64,
            first: u64::MAX,
        };
        for number in self.stack.drain(first..) {
            self.cases[number as usize] = case;
            starts.first = starts.first.min(number.into());
        }
        match case {
            ..UNBOUNDED => self.tally.add(starts, Some((case - SETTLED).into())),
            UNBOUNDED => self.tally.unbounded.add(starts),
            _ => self.tally.add(starts, None),
        }
    }
}
