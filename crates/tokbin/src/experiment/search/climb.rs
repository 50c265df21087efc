//! Local search with restarts: which candidate to try next.

use super::candidate::Candidate;
use super::dice::Dice;
use super::{SearchOptions, graphs, habits, starts};
use crate::{Daemon, Network, Rules, StateId, Step};

/// After so many graphs in a row that the rules are not meant for, a size is given up.
const MOST_MISFITS: usize = 200;

/// What a climb prefers. Counting errors leads towards livelocks, which slow counting hides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Aim {
    Steps,
    Errors,
}

#[derive(Clone, Debug)]
pub(super) struct Climb {
    given: Network,
    first: Option<Vec<StateId>>,
    mutate_graph: bool,
    /// Only failures count, and `given` only fixes the number of nodes.
    hunts: bool,
    has_daemon: bool,
    /// The work that its candidates have taken.
    pub(super) spent: u64,
    dice: Dice,
    aim: Aim,
    /// The best of this climb, and its score.
    top: Option<(Candidate, Step)>,
    tried: u64,
    tried_at_last_gain: u64,
    restarts: u64,
}

impl Climb {
    pub(super) fn new(network: &Network, rules: &Rules, options: &SearchOptions) -> Self {
        Self {
            given: network.clone(),
            first: (options.first.as_ref()).map(|first| rules.unpack(first).collect()),
            mutate_graph: options.changes_graph(),
            hunts: options.sizes.is_some(),
            has_daemon: options.daemon != Daemon::Sync,
            spent: 0,
            dice: Dice::new(rules, options.seed),
            aim: Aim::Steps,
            top: None,
            tried: 0,
            tried_at_last_gain: 0,
            restarts: 0,
        }
    }

    pub(super) fn restarts(&self) -> u64 {
        self.restarts
    }

    pub(super) fn node_count(&self) -> usize {
        self.given.node_count()
    }

    /// `None` if the rules seem meant for no graph of this size.
    pub(super) fn propose(&mut self) -> Option<Candidate> {
        let mut next = if let Some(states) = self.first.take() {
            self.tried = self.draws();
            Candidate::new(self.given.clone(), states)
        } else {
            // A failure seldom lies at the top of a slope, so a hunt keeps drawing.
            let climbs = self.tried >= self.draws() && !(self.hunts && self.dice.one_in(2));
            let new_graph = self.mutate_graph && self.dice.one_in(2);
            match self.top.as_ref().filter(|_| climbs) {
                Some((top, _)) => self.vary(top.clone(), new_graph),
                None => self.draw(new_graph)?,
            }
        };
        if self.has_daemon && next.habits.is_empty() {
            next.habits = habits::draw(next.states.len(), &mut self.dice);
        }
        if self.hunts && self.dice.rules.needs().identifiers {
            for node in 1..next.states.len() {
                next = next.renumbered(node, self.dice.below(node + 1));
            }
        }
        Some(next)
    }

    fn draw(&mut self, new_graph: bool) -> Option<Candidate> {
        let (given, dice) = (&self.given, &mut self.dice);
        if self.hunts {
            return (0..MOST_MISFITS).find_map(|_| graphs::draw_treacherous(given, dice));
        }
        let drawn = new_graph.then(|| graphs::draw(given, dice)).flatten();
        drawn.or_else(|| Some(Candidate::new(given.clone(), starts::draw(given, dice))))
    }

    fn vary(&mut self, mut next: Candidate, new_graph: bool) -> Candidate {
        let dice = &mut self.dice;
        if self.has_daemon && dice.one_in(3) {
            habits::vary(&mut next.habits, dice);
            return next;
        }
        let rewired = new_graph.then(|| graphs::vary(&next, &self.given, dice));
        if let Some(rewired) = rewired.flatten() {
            next = rewired;
            if !dice.one_in(3) {
                return next;
            }
        }
        starts::vary(&next.network, &mut next.states, dice);
        next
    }

    /// Learns the last proposal's steps and its steps with a new error; `None` if undecided.
    pub(super) fn learn(&mut self, candidate: Candidate, measured: Option<(Step, u64)>) {
        self.tried += 1;
        if let Some((steps, errors)) = measured {
            let score = match self.aim {
                Aim::Steps => steps,
                Aim::Errors => u128::from(errors).into(),
            };
            let top = self.top.as_ref().map(|(_, score)| score);
            if Some(&score) > top {
                self.tried_at_last_gain = self.tried;
            }
            // An equal score is taken too, so that the climb drifts along a plateau.
            if Some(&score) >= top {
                self.top = Some((candidate, score));
            }
        }
        if self.tried - self.tried_at_last_gain > self.patience() {
            self.restart();
        }
    }

    /// Fresh starts that a climb draws before it varies the best of them. No small change turns
    /// one kind of graph into another, so each kind has to be drawn.
    fn draws(&self) -> u64 {
        if self.mutate_graph { 100 } else { 12 }
    }

    fn patience(&self) -> u64 {
        let per_node = if self.mutate_graph { 60 } else { 30 };
        per_node * self.given.node_count() as u64
    }

    fn restart(&mut self) {
        (self.tried, self.tried_at_last_gain) = (0, 0);
        // The peak of errors is a good place from which to climb for steps.
        if let Some((_, score)) = self.top.as_mut().filter(|_| self.aim == Aim::Errors) {
            (self.aim, *score) = (Aim::Steps, Step::ZERO);
            self.tried = self.draws();
            return;
        }
        self.restarts += 1;
        self.top = None;
        self.aim = [Aim::Steps, Aim::Errors][(self.restarts % 2) as usize];
    }
}
