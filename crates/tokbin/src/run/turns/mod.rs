//! Steps in which a daemon chooses who moves, and the moves and rounds that they add up to.

mod node_set;

use super::recurrence::Recurrence;
use super::{Run, Timing};
use crate::random::{Purpose, Random};
use crate::rules::Change;
use crate::{Budget, Daemon, Graph, Schedule, StateId, Step};
use node_set::NodeSet;

/// Work units for a step's choice, and for a node besides its move.
const CHOICE_COST: u64 = 40;
const NODE_COST: u64 = 3;

/// Time under a daemon, besides its steps.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Elapsed {
    /// How many times a node has moved.
    pub moves: Step,
    /// The rounds that have ended. A round ends when every node that was enabled at its start has
    /// moved or been disabled. A fault or an edit cuts one short, which then does not count.
    pub rounds: Step,
}

/// What a run under a daemon carries from step to step, beyond its configuration.
#[derive(Clone, Debug)]
pub(crate) struct Pace {
    daemon: Daemon,
    seed: u64,
    schedule: Schedule,
    elapsed: Elapsed,
    /// The nodes that this round waits for. `None` begins a round.
    awaited: Option<NodeSet>,
    moved: Vec<usize>,
}

impl Pace {
    /// That of step 0; `None` in lock-step.
    pub(crate) fn first(daemon: Daemon, seed: u64, schedule: &Schedule) -> Option<Self> {
        (daemon != Daemon::Sync).then(|| Self {
            daemon,
            seed,
            schedule: schedule.clone(),
            elapsed: Elapsed::default(),
            awaited: None,
            moved: Vec::new(),
        })
    }

    /// The pace after a fault or an edit.
    pub(crate) fn interrupted(self) -> Self {
        Self {
            awaited: None,
            moved: Vec::new(),
            ..self
        }
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&self.moved[..]) + self.awaited.as_ref().map_or(0, NodeSet::bytes)
    }
}

#[derive(Clone, Debug)]
pub(super) struct Turns {
    pace: Pace,
    enabled: NodeSet,
    /// Each node's next state.
    next: Vec<StateId>,
    /// The nodes that moved in the last step, and their neighbours.
    pub(super) touched: Vec<u32>,
    /// Since this step the schedule's loop has made every choice.
    pub(super) looping_since: Step,
    /// What had elapsed at the cycle detector's anchor; once a lap is known, what that adds.
    lap: Elapsed,
}

impl Turns {
    /// Fills in who moves on from `now`, and says whether the schedule chose them.
    fn choose(&mut self, graph: &Graph, now: &Step) -> bool {
        let (pace, enabled) = (&mut self.pace, &self.enabled);
        let listed = pace.schedule.at(now).iter().copied();
        pace.moved.clear();
        pace.moved
            .extend(listed.filter(|&node| enabled.contains(node)));
        // An edit may have joined two of them.
        pace.daemon.thin(graph, &mut pace.moved);
        let is_listed = !pace.moved.is_empty();
        if !is_listed && enabled.len() > 0 {
            let mut random = Random::new(pace.seed, Purpose::Daemon).at(now.div_rem(1 << 63).1);
            let visit = |skip, take: &mut dyn FnMut(usize) -> bool| enabled.visit(skip, take);
            let (daemon, count) = (pace.daemon, enabled.len());
            daemon.draw(graph, &mut random, count, visit, &mut pace.moved);
        }
        is_listed
    }

    /// Finds the moves of the touched nodes, and gives the cost. If the rules fault, none is enabled.
    fn look_again(&mut self, run: &mut Run) -> u64 {
        let (configuration, graph, mut cost) = (run.configuration(), run.network.graph(), 0);
        for node in self.touched.iter().map(|&node| node as usize) {
            let Some(next) = configuration.next(node) else {
                (self.enabled, run.is_halted) = (NodeSet::empty(self.next.len()), true);
                break;
            };
            self.next[node] = next;
            self.enabled.set(node, next != configuration.state(node));
            cost += NODE_COST + run.rules.move_cost() + graph.adjacent(node).len() as u64;
        }
        cost
    }
}

impl Run {
    /// What chooses the nodes that move.
    pub fn daemon(&self) -> Daemon {
        self.turns().map_or(Daemon::Sync, |turns| turns.pace.daemon)
    }

    /// The moves and rounds so far. In lock-step, where steps are skipped, they are not counted.
    pub fn elapsed(&self) -> Option<&Elapsed> {
        Some(&self.turns()?.pace.elapsed)
    }

    /// The nodes that the daemon moved in the step that led here; none in lock-step.
    pub fn moved(&self) -> &[usize] {
        self.turns().map_or(&[], |turns| &turns.pace.moved)
    }

    /// The nodes whose next state differs from their present one.
    pub fn enabled(&self) -> Vec<usize> {
        let is_enabled = |&node: &usize| match &self.timing {
            Timing::Turns(turns) => turns.enabled.contains(node),
            Timing::LockStep(_) => self.configuration().is_enabled(node),
        };
        (0..self.network.node_count()).filter(is_enabled).collect()
    }

    #[inline]
    pub(super) fn turns(&self) -> Option<&Turns> {
        match &self.timing {
            Timing::Turns(turns) => Some(turns),
            Timing::LockStep(_) => None,
        }
    }

    pub(crate) fn pace(&self) -> Option<Pace> {
        Some(self.turns()?.pace.clone())
    }

    /// Hands a run that has just been made to a daemon.
    pub(crate) fn paced(mut self, pace: Option<Pace>) -> Self {
        let (Some(pace), nodes) = (pace, self.network.node_count()) else {
            return self;
        };
        let mut turns = Box::new(Turns {
            pace,
            enabled: NodeSet::empty(nodes),
            next: vec![StateId::default(); nodes],
            touched: (0..nodes as u32).collect(),
            looping_since: self.now.clone(),
            lap: Elapsed::default(),
        });
        turns.look_again(&mut self);
        turns.touched = Vec::new();
        turns
            .pace
            .awaited
            .get_or_insert_with(|| turns.enabled.clone());
        self.timing = Timing::Turns(turns);
        self
    }

    /// Whether a daemon has nobody to choose.
    pub(super) fn is_at_dead_end(&self) -> bool {
        self.turns().is_some_and(|turns| turns.enabled.len() == 0)
    }

    /// The steps that its schedule lists, under a daemon.
    pub(super) fn scheduled_steps(&self) -> Option<usize> {
        Some(self.turns()?.pace.schedule.len())
    }

    /// One step under a daemon.
    pub(super) fn take_turn(&mut self, turns: &mut Turns, budget: &mut Budget) -> Change {
        self.advance_colours(&1.into(), budget);
        let graph = self.network.graph();
        let is_listed = turns.choose(graph, &self.now);
        let mut change = Change::default();
        turns.touched.clear();
        for &node in &turns.pace.moved {
            let old = self.kernel.write(&self.rules, node, turns.next[node]);
            change.0 |= self.rules.change(old, turns.next[node]).0;
            turns.touched.extend(graph.adjacent(node));
            turns.touched.push(node as u32);
        }
        // Once each, or a hub would read all of its neighbours again for each that moved.
        if turns.pace.moved.len() > 1 {
            turns.touched = crate::sort::as_set(std::mem::take(&mut turns.touched));
        }
        budget.spend(CHOICE_COST + turns.look_again(self));

        let (pace, enabled) = (&mut turns.pace, &turns.enabled);
        let awaited = pace.awaited.get_or_insert_with(|| enabled.clone());
        let touched = turns.touched.iter().map(|&node| node as usize);
        let disabled = touched.filter(|&node| !enabled.contains(node));
        for node in disabled.chain(pace.moved.iter().copied()) {
            awaited.set(node, false);
        }
        pace.elapsed.moves += pace.moved.len() as u128;
        if awaited.len() == 0 && !pace.moved.is_empty() {
            pace.elapsed.rounds += 1;
            awaited.clone_from(enabled);
        }
        self.end_step(change);
        self.look_for_lap(turns, is_listed);
        change
    }

    /// A configuration that comes again is a cycle only if the daemon will also choose as before:
    /// at a dead end, or at the same place of a loop that has made every choice in between.
    fn look_for_lap(&mut self, turns: &mut Turns, is_listed: bool) {
        let pace = &turns.pace;
        if pace.moved.is_empty() {
            self.recurrence.period = Some(1.into());
            return;
        }
        let looping = pace.schedule.looping();
        let Some((first, length)) =
            looping.filter(|&(first, _)| is_listed && self.now > u128::from(first))
        else {
            (self.recurrence, turns.looping_since) = (Recurrence::default(), self.now.clone());
            return;
        };
        let place = self
            .now
            .saturating_sub(&u128::from(first).into())
            .div_rem(length)
            .1;
        if place != 0 || self.recurrence.lap.is_some() {
            return;
        }
        // Rounds, like colours, can take longer to repeat than the states do.
        let is_awaited = |node| pace.awaited.as_ref().is_some_and(|set| set.contains(node));
        let mut rest: Vec<bool> = (0..self.network.node_count()).map(is_awaited).collect();
        rest.extend(self.colours().unwrap_or_default());
        self.recurrence
            .observe(&self.now, self.kernel.states(), Some(&rest));
        if self.recurrence.lap.is_some() {
            turns.lap.moves = pace.elapsed.moves.saturating_sub(&turns.lap.moves);
            turns.lap.rounds = pace.elapsed.rounds.saturating_sub(&turns.lap.rounds);
        } else if self.recurrence.wants_anchor() {
            self.recurrence
                .anchor(&self.now, self.kernel.states(), Some(&rest));
            turns.lap = pace.elapsed.clone();
        }
    }

    /// Under a daemon, jumps over whole laps, stays in a dead end, or else takes a step.
    pub(super) fn turn_towards(&mut self, turns: &mut Turns, target: &Step, budget: &mut Budget) {
        let ahead = target.saturating_sub(&self.now);
        if turns.enabled.len() == 0 {
            turns.pace.moved.clear();
            self.advance_colours(&ahead, budget);
            self.now = target.clone();
            return;
        }
        let Some(lap) = self.recurrence.lap.as_ref().filter(|&lap| *lap <= ahead) else {
            self.take_turn(turns, budget);
            return;
        };
        // A lap has been stepped through, so its counts are small.
        let small = |count: &Step| count.clamped() as u64;
        let (laps, rest) = ahead.div_rem(small(lap));
        let elapsed = &mut turns.pace.elapsed;
        elapsed.moves = &elapsed.moves + &laps.times(small(&turns.lap.moves));
        elapsed.rounds = &elapsed.rounds + &laps.times(small(&turns.lap.rounds));
        self.now = target.saturating_sub(&u128::from(rest).into());
    }
}
