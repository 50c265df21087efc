//! The definitions, worked out by fixed points over a list of all steps. Nothing here is clever.

use std::collections::HashMap;

use tokbin::{Daemon, Network, Rules, Schedule, State};

pub struct Plain {
    pub starts: Vec<Vec<State>>,
    numbers: HashMap<Vec<State>, usize>,
    /// Each configuration's enabled nodes, and its steps: who moves, and where to.
    enabled: Vec<Vec<usize>>,
    steps: Vec<Vec<(Vec<usize>, usize)>>,
    pub right: Vec<bool>,
    pub settled: Vec<bool>,
}

impl Plain {
    pub fn new(network: &Network, rules: &Rules, daemon: Daemon) -> Self {
        let nodes = 0..network.node_count();
        let mut starts = vec![Vec::new()];
        for node in nodes.clone() {
            let allowed =
                |state: &State| node != network.root() || rules.root_states().contains(state);
            let longer = |start: &Vec<State>| {
                let states = rules.states().filter(allowed);
                states
                    .map(|state| [start, &[state][..]].concat())
                    .collect::<Vec<_>>()
            };
            starts = starts.iter().flat_map(longer).collect();
        }
        let numbers: HashMap<_, _> = starts.iter().cloned().zip(0..).collect();
        let (mut all_enabled, mut steps) = (Vec::new(), Vec::new());
        for states in &starts {
            let next = network.sweep(rules, states);
            let enabled: Vec<usize> = nodes
                .clone()
                .filter(|&node| next[node] != states[node])
                .collect();
            let subset = |bits: usize| -> Vec<usize> {
                let places = (0..enabled.len()).filter(|place| bits >> place & 1 == 1);
                places.map(|place| enabled[place]).collect()
            };
            let is_allowed = |movers: &Vec<usize>| match daemon {
                Daemon::Sync => *movers == enabled,
                Daemon::Central => movers.len() == 1,
                Daemon::LocallyCentral => {
                    let is_alone =
                        |&a: &usize| movers.iter().all(|&b| !network.graph().has_edge(a, b));
                    movers.iter().all(is_alone)
                }
                _ => true,
            };
            let step = |movers: Vec<usize>| {
                let mut after = states.clone();
                movers.iter().for_each(|&node| after[node] = next[node]);
                (movers, numbers[&after])
            };
            steps.push(
                (1..1 << enabled.len())
                    .map(subset)
                    .filter(is_allowed)
                    .map(step)
                    .collect(),
            );
            all_enabled.push(enabled);
        }
        let is_right = |states: &Vec<State>| {
            nodes
                .clone()
                .all(|node| network.is_rightly_ranked(rules, node, states[node]))
        };
        let mut plain = Self {
            right: starts.iter().map(is_right).collect(),
            settled: Vec::new(),
            enabled: all_enabled,
            starts,
            numbers,
            steps,
        };
        plain.settled = not(&plain.reaching(not(&plain.right), &vec![true; plain.starts.len()]));
        plain
    }

    pub fn number(&self, states: &[State]) -> usize {
        self.numbers[states]
    }

    /// The configurations from which steps through those `within` lead to a target.
    fn reaching(&self, mut targets: Vec<bool>, within: &[bool]) -> Vec<bool> {
        loop {
            let before = targets.clone();
            for (here, steps) in self.steps.iter().enumerate() {
                targets[here] |= within[here] && steps.iter().any(|step| targets[step.1]);
            }
            if targets == before {
                return targets;
            }
        }
    }

    /// Emerson and Lei's fixed point: from each of these, every node can be served again.
    pub fn failing(&self) -> Vec<bool> {
        let mut failing = not(&self.settled);
        loop {
            let before = failing.clone();
            for node in 0..self.starts[0].len() {
                let serves = |here: usize| {
                    let mut onwards = self.steps[here].iter().filter(|step| failing[step.1]);
                    let rests = !self.enabled[here].contains(&node);
                    failing[here]
                        && (self.steps[here].is_empty()
                            || onwards.any(|step| rests || step.0.contains(&node)))
                };
                failing = self.reaching((0..failing.len()).map(serves).collect(), &failing);
            }
            if failing == before {
                return failing;
            }
        }
    }

    /// The most steps to settle from each configuration, where every schedule does.
    pub fn longest(&self) -> Vec<Option<u64>> {
        let mut longest: Vec<_> = self
            .settled
            .iter()
            .map(|&settled| settled.then_some(0))
            .collect();
        loop {
            let before = longest.clone();
            for (here, steps) in self.steps.iter().enumerate() {
                let later: Option<Vec<u64>> = steps.iter().map(|step| longest[step.1]).collect();
                longest[here] =
                    longest[here].or(later.and_then(|later| Some(later.iter().max()? + 1)));
            }
            if longest == before {
                return longest;
            }
        }
    }

    /// The configurations along a schedule, with one turn of its loop. Each choice must be allowed.
    pub fn follow(&self, start: &[State], schedule: &Schedule) -> Vec<usize> {
        let mut run = vec![self.number(start)];
        for step in 0..schedule.len() {
            let mut steps = self.steps[run[step]].iter();
            let taken = steps.find(|(movers, _)| movers == schedule.at(&(step as u128).into()));
            run.push(taken.expect("the daemon may choose these nodes").1);
        }
        run
    }

    /// Asserts that a schedule never settles, and ends in a dead end or a fair loop. Says which.
    pub fn assert_fails(&self, start: &[State], schedule: &Schedule) -> bool {
        let run = self.follow(start, schedule);
        let last = run[schedule.len()];
        assert!(!self.settled[last]);
        let Some((first, _)) = schedule.looping() else {
            assert!(self.enabled[last].is_empty());
            return false;
        };
        assert_eq!(run[first as usize], last);
        for node in 0..start.len() {
            let is_served = |step: usize| {
                !self.enabled[run[step]].contains(&node)
                    || schedule.at(&(step as u128).into()).contains(&node)
            };
            assert!(
                (first as usize..schedule.len()).any(is_served),
                "node {node} starves"
            );
        }
        true
    }
}

fn not(set: &[bool]) -> Vec<bool> {
    set.iter().map(|member| !member).collect()
}
