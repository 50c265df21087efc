//! A whole experiment as a plain value.

mod event;
mod false_cycle;
mod start;

pub(crate) use event::Effect;
pub use event::{Action, Event};
pub use start::Start;

use crate::random::{Purpose, Random};
use crate::run::Pace;
use crate::{Daemon, Error, Network, Rules, Run, Schedule, Step};

/// A network, a rule set, a start, and timed faults and edits. It fixes every step of a run.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scenario {
    /// The network at the start.
    pub network: Network,
    /// The rule set.
    pub rules: Rules,
    /// The initial configuration.
    pub start: Start,
    /// Seeds what is random in the start, and the daemon's choices.
    pub seed: u64,
    /// What chooses the nodes that move.
    pub daemon: Daemon,
    /// The daemon's choices that are not left to the seed.
    pub schedule: Schedule,
    /// Whether the nodes also keep the paper's two-colouring.
    pub colouring: bool,
    /// Faults and edits, in order of time.
    pub events: Vec<Event>,
}

impl Scenario {
    /// The default rules on `network`, from a random start with seed 0.
    pub fn new(network: Network) -> Self {
        Self {
            network,
            rules: Rules::default(),
            start: Start::Random,
            seed: 0,
            daemon: Daemon::Sync,
            schedule: Schedule::default(),
            colouring: false,
            events: Vec::new(),
        }
    }

    /// The run at step 0, before any event. A [`Timeline`](crate::Timeline) applies the events.
    pub fn run(&self) -> Result<Run, Error> {
        self.rules.admits(&self.network)?;
        let states = self.start.states(&self.network, &self.rules, self.seed)?;
        let run = Run::new(&self.network, &self.rules, states)?;
        self.check_daemon()?;
        let pace = Pace::first(self.daemon, self.seed, &self.schedule);
        if !self.colouring {
            return Ok(run.paced(pace));
        }
        let mut random = Random::new(self.seed, Purpose::Colours);
        let colour = |node| match self.start {
            _ if node == self.network.root() => true,
            Start::Random => random.below(2) == 1,
            Start::Legal => self.network.depth(node).is_multiple_of(2),
            _ => false,
        };
        let colours = (0..self.network.node_count()).map(colour).collect();
        Ok(Run::resume(
            &self.network,
            &self.rules,
            Step::ZERO,
            run.states().to_vec(),
            Some(colours),
        )
        .paced(pace))
    }

    pub(crate) fn check_daemon(&self) -> Result<(), Error> {
        let actions = || self.events.iter().map(|event| &event.action);
        let added = actions().filter(|action| matches!(action, Action::AddNode(_)));
        let count = self.network.node_count() + added.count();
        let objection = match self.daemon {
            Daemon::Sync if !self.schedule.is_empty() => {
                "a schedule needs a daemon that has choices; choose central or distributed".into()
            }
            Daemon::Sync => return Ok(()),
            Daemon::Central if self.schedule.choices().any(|nodes| nodes.len() > 1) => {
                "the central daemon moves one node in a step, and the schedule lists several; choose distributed".into()
            }
            daemon if !actions().any(Action::is_edit) && !self.schedule.choices().all(|nodes| daemon.allows(self.network.graph(), nodes)) => {
                "the locally central daemon never moves two neighbours in one step, and the schedule does; choose distributed".into()
            }
            _ if actions().any(|action| matches!(action, Action::Miss(_))) => {
                "a node can miss a step only in lock-step; choose the sync daemon, or remove that fault".into()
            }
            _ => match self.schedule.choices().flatten().find(|&&node| node >= count) {
                Some(node) => format!("the schedule moves position {node}, and the graph has positions 0 to {}", count - 1),
                None => return Ok(()),
            },
        };
        Err(Error::new(objection))
    }

    /// The scenario with `action` at `step`, and without the events that came later.
    #[must_use]
    pub fn fork_at(&self, step: Step, action: Action) -> Self {
        let mut fork = self.clone();
        fork.events.retain(|event| event.when() <= step);
        fork.events.push(Event::at(step, action));
        fork
    }

    /// The scenario under other rules. States that it spells out become the most alike.
    pub fn with_rules(&self, rules: &Rules) -> Result<Self, Error> {
        let mut other = Self {
            rules: rules.clone(),
            ..self.clone()
        };
        let translate = |network: &Network, (node, state)| {
            rules.translate_id(rules.role(network, node), state, &self.rules)
        };
        if let Start::States(states) = &mut other.start {
            let given = self.rules.unpack(states).enumerate();
            *states = rules.pack(given.map(|write| translate(&self.network, write)));
        }
        let mut network = self.network.clone();
        for event in &mut other.events {
            let after = event.action.effect(&network, &self.rules)?.network;
            if let Action::Set(_) | Action::SetIds(_) = event.action {
                let writes = event.action.writes().into_iter();
                let writes = writes.map(|write| (write.0, translate(&network, write)));
                event.action = Action::put(rules, writes.collect());
            }
            network = after;
        }
        Ok(other)
    }
}
