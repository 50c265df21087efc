//! Schedules that show a verdict: a fair one that never settles, and the slowest.

use super::components::{FAILING, SETTLED, WorstCase};
use super::space::{Nodes, STEP_COST, Space, members};
use crate::{Budget, Schedule};

const UNREACHED: u32 = u32::MAX;

/// Where the next part of a failing run goes, by a shortest way.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Leg {
    ToTrap,
    /// To a configuration of the trap that is not right, if it has one.
    ToWrong,
    /// To where one more node has moved or is disabled.
    ToServe,
    /// Back to where the loop began.
    Home,
}

/// Finds a way into a trap, and a fair loop in it, in slices.
pub(super) struct Lasso {
    run: Vec<u32>,
    /// The place in `run` of the trap's first configuration.
    entry: usize,
    leg: Leg,
    /// The nodes that the loop has so far left enabled and unmoved.
    starved: Nodes,
    /// A breadth-first search from the end of `run`.
    came_from: Vec<u32>,
    queue: Vec<u32>,
    head: usize,
}

impl Lasso {
    pub(super) fn new(space: &Space, start: u32) -> Self {
        let mut lasso = Self {
            run: vec![start],
            entry: 0,
            leg: Leg::ToTrap,
            starved: Nodes::MAX,
            came_from: vec![UNREACHED; space.len()],
            queue: Vec::with_capacity(space.len()),
            head: 0,
        };
        lasso.set_out(Leg::ToTrap);
        lasso
    }

    pub(super) fn work(
        &mut self,
        space: &Space,
        cases: &[WorstCase],
        budget: &mut Budget,
    ) -> Option<Schedule> {
        while !budget.is_spent() {
            let Some(&here) = self.queue.get(self.head) else {
                assert!(
                    self.leg == Leg::ToWrong,
                    "a trap is fair and strongly connected"
                );
                self.set_out(Leg::ToServe);
                continue;
            };
            self.head += 1;
            budget.spend(2 * space.cost());
            let (options, home) = (space.options(here), self.run[self.entry]);
            let has_arrived = match self.leg {
                Leg::ToTrap => cases[here as usize] > FAILING,
                Leg::ToWrong => !options.is_right,
                Leg::ToServe => {
                    self.starved & (!options.enabled | space.movers(self.queue[0], here)) != 0
                }
                Leg::Home => here == home,
            };
            if has_arrived {
                self.go_to(space, here);
                match self.leg {
                    Leg::Home => {
                        return Some(schedule(space, &self.run, self.run.len() - 1 - self.entry));
                    }
                    Leg::ToTrap => {
                        (self.entry, self.starved) = (self.run.len() - 1, options.enabled);
                        self.set_out(Leg::ToWrong);
                    }
                    _ if self.starved == 0 => self.set_out(Leg::Home),
                    _ => self.set_out(Leg::ToServe),
                }
                continue;
            }
            for next in space.successors(options) {
                budget.spend(STEP_COST);
                let is_allowed = match self.leg {
                    Leg::ToTrap => cases[next as usize] >= FAILING,
                    _ => cases[next as usize] == cases[home as usize],
                };
                if is_allowed && self.came_from[next as usize] == UNREACHED {
                    self.came_from[next as usize] = here;
                    self.queue.push(next);
                }
            }
        }
        None
    }

    fn set_out(&mut self, leg: Leg) {
        for number in self.queue.drain(..) {
            self.came_from[number as usize] = UNREACHED;
        }
        let from = self.run[self.run.len() - 1];
        self.came_from[from as usize] = from;
        self.queue.push(from);
        (self.leg, self.head) = (leg, 0);
    }

    fn go_to(&mut self, space: &Space, mut there: u32) {
        let known = self.run.len();
        while there != self.queue[0] {
            let before = self.came_from[there as usize];
            self.starved &= space.options(there).enabled & !space.movers(before, there);
            self.run.push(there);
            there = before;
        }
        self.run[known..].reverse();
    }
}

/// A longest way to a settled configuration, from one whose steps are bounded.
pub(super) fn slowest(space: &Space, cases: &[WorstCase], start: u32) -> Schedule {
    let onwards = |&here: &u32| {
        let case = Some(cases[here as usize]).filter(|&case| case > SETTLED)?;
        space
            .successors(space.options(here))
            .find(|&next| cases[next as usize] == case - 1)
    };
    let run: Vec<u32> = std::iter::successors(Some(start), onwards).collect();
    schedule(space, &run, 0)
}

fn schedule(space: &Space, run: &[u32], looped: usize) -> Schedule {
    let movers = |pair: &[u32]| members(space.movers(pair[0], pair[1])).collect();
    Schedule::from_start(run.windows(2).map(movers), looped)
}
