//! Playing a candidate's habits as a daemon, until the run repeats.
//!
//! A judge must look at all that a daemon could do instead, which is slow. So only a run that
//! looks like a failure, or a record, is written out as a schedule and handed to one.

use super::candidate::Candidate;
use super::habits;
use crate::{Budget, Configuration, Daemon, Rules, Scenario, Schedule, Start, State, StateId};

/// A longer schedule makes too long a link.
const MOST_STEPS: usize = 100_000;
/// A longer way into a failing loop explains nothing, so the run then starts on the loop.
const LONGEST_WAY_IN: usize = 24;
/// Work units for one node's move, and for its part in the goal.
const MOVE_COST: u64 = 60;
const GOAL_COST: u64 = 10;

#[derive(Clone, Debug)]
pub(super) struct Rehearsal {
    daemon: Daemon,
    states: Vec<State>,
    /// The nodes in order of their turns.
    order: Vec<usize>,
    beat: u32,
    lap: u32,
    laps: u64,
    /// The nodes that moved in each step.
    steps: Vec<Vec<usize>>,
    /// The step and the configuration at the start of some earlier lap, as in Brent's method.
    anchor: (usize, Vec<State>),
    repeats: bool,
    faults: bool,
    /// The step since which the goal has held, which is in the future while it does not.
    right_since: usize,
    setbacks: u64,
    work_left: u64,
}

impl Rehearsal {
    pub(super) fn new(candidate: &Candidate, rules: &Rules, daemon: Daemon, work: u64) -> Self {
        let states = rules.pack(candidate.states.iter().copied());
        let mut order: Vec<usize> = (0..candidate.states.len()).collect();
        order.sort_by_key(|&node| candidate.habits[node].turn);
        let is_right = Configuration::new(&candidate.network, rules, &states).is_right();
        Self {
            daemon,
            order,
            beat: 0,
            lap: habits::lap(&candidate.habits).unwrap_or(u32::MAX),
            laps: 0,
            steps: Vec::new(),
            anchor: (0, states.clone()),
            states,
            repeats: false,
            faults: false,
            right_since: usize::from(!is_right),
            setbacks: 0,
            work_left: work,
        }
    }

    /// Plays one beat, and says whether the run has repeated or met a limit.
    pub(super) fn work(&mut self, of: &Candidate, rules: &Rules, budget: &mut Budget) -> bool {
        let cost = self.play_beat(of, rules);
        budget.spend(cost);
        self.work_left = self.work_left.saturating_sub(cost);
        self.beat += 1;
        if self.beat == self.lap && !self.faults {
            (self.beat, self.laps) = (0, self.laps + 1);
            self.repeats = self.states == self.anchor.1;
            if !self.repeats && self.laps.is_power_of_two() {
                self.anchor = (self.steps.len(), self.states.clone());
            }
        }
        self.repeats || self.faults || self.work_left == 0 || self.steps.len() >= MOST_STEPS
    }

    /// Offers a move to each node that is due, and returns the cost.
    fn play_beat(&mut self, of: &Candidate, rules: &Rules) -> u64 {
        let (mut cost, mut turn) = (self.order.len() as u64, 0);
        let (mut movers, mut writes) = (Vec::new(), Vec::new());
        for place in 0..self.order.len() {
            let node = self.order[place];
            let habit = of.habits[node];
            if self.beat % habit.period != habit.phase {
                continue;
            }
            let mut beside = of.network.graph().neighbours(node);
            let may_join = match self.daemon {
                Daemon::Central => false,
                Daemon::LocallyCentral => !beside.any(|other| movers.contains(&other)),
                _ => true,
            };
            if habit.turn != turn || !may_join {
                cost += self.take_step(of, rules, &mut movers, &mut writes);
            }
            turn = habit.turn;
            cost += MOVE_COST;
            let now = Configuration::new(&of.network, rules, &self.states);
            match now.next(node) {
                None => {
                    self.faults = true;
                    return cost;
                }
                Some(next) if next == now.state(node) => {}
                Some(next) => {
                    movers.push(node);
                    writes.push(next);
                }
            }
        }
        cost + self.take_step(of, rules, &mut movers, &mut writes)
    }

    fn take_step(
        &mut self,
        of: &Candidate,
        rules: &Rules,
        movers: &mut Vec<usize>,
        writes: &mut Vec<StateId>,
    ) -> u64 {
        if movers.is_empty() {
            return 0;
        }
        for (&node, next) in movers.iter().zip(writes.drain(..)) {
            rules.write(&mut self.states, node, next);
        }
        let was_right = self.right_since <= self.steps.len();
        movers.sort_unstable();
        self.steps.push(std::mem::take(movers));
        if !Configuration::new(&of.network, rules, &self.states).is_right() {
            self.right_since = self.steps.len() + 1;
            self.setbacks += u64::from(was_right);
        }
        GOAL_COST * self.order.len() as u64
    }

    /// Whether it ended in a dead end or a loop that breaks the goal, or in a fault of the rules.
    pub(super) fn fails(&self) -> bool {
        self.faults || (self.repeats && self.right_since > self.anchor.0)
    }

    /// The steps until it was right for good, and how often it fell back; `None` if it did not end.
    pub(super) fn measure(&self) -> Option<(usize, u64)> {
        self.repeats.then_some((self.right_since, self.setbacks))
    }

    /// The steps that it took.
    pub(super) fn length(&self) -> usize {
        self.steps.len()
    }

    /// The steps that repeat, which are none at a dead end.
    pub(super) fn loop_length(&self) -> usize {
        usize::from(self.repeats) * (self.steps.len() - self.anchor.0)
    }

    /// The run, with every choice spelt out.
    pub(super) fn scenario(&self, of: &Candidate, rules: &Rules) -> Scenario {
        let mut scenario = of.scenario(rules);
        let (way_in, entry) = &self.anchor;
        let mut steps = &self.steps[..];
        if self.repeats && self.fails() && *way_in > LONGEST_WAY_IN {
            (scenario.start, steps) = (Start::States(entry.clone()), &steps[*way_in..]);
        }
        scenario.daemon = self.daemon;
        scenario.schedule = Schedule::from_start(steps.iter().cloned(), self.loop_length());
        scenario
    }
}
