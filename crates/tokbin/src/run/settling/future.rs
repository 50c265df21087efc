//! Whether a right configuration is settled, by visiting all that the daemon can reach from it.

use std::collections::HashSet;

use crate::daemon::{Movers, adjacency};
use crate::run::Run;
use crate::{Budget, Configuration, Daemon, State};

/// The work after which a search gives up, which also bounds its memory to a few megabytes.
const ALLOWANCE: u64 = 40_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Answer {
    Settled,
    Unsettled,
    /// Too much can be reached.
    Unknown,
}

#[derive(Clone, Debug)]
pub(super) struct Future {
    seen: HashSet<Vec<State>>,
    open: Vec<Vec<State>>,
    spent: u64,
}

impl Future {
    pub(super) fn of(run: &Run) -> Self {
        Self {
            seen: HashSet::from([run.states().to_vec()]),
            open: vec![run.states().to_vec()],
            spent: 0,
        }
    }

    /// Looks at the steps from one more configuration. `run` gives the network, rules and daemon.
    pub(super) fn visit(&mut self, run: &Run, budget: &mut Budget) -> Option<Answer> {
        let Some(states) = self.open.pop() else {
            return Some(Answer::Settled);
        };
        let (network, rules, daemon) = (run.network(), run.rules(), run.daemon());
        let of = |states| Configuration::new(network, rules, states);
        let reading = rules.move_cost() * network.size() as u64;
        budget.spend(reading);
        let Some(next) = of(&states).successor() else {
            return Some(Answer::Unsettled);
        };
        // Every daemon may move each enabled node, so one move to a wrong rank is enough.
        if !of(if rules.has_own_goal() { &states } else { &next }).is_right() {
            return Some(Answer::Unsettled);
        }
        let is_enabled = |&node: &usize| rules.read(&next, node) != rules.read(&states, node);
        let enabled: Vec<usize> = (0..network.node_count()).filter(is_enabled).collect();
        // In lock-step all move together, so they can share places.
        let places = enabled.len().min(Movers::BITS as usize);
        if enabled.is_empty() {
            return None;
        } else if places < enabled.len() && daemon != Daemon::Sync {
            return Some(Answer::Unknown);
        }
        let all = Movers::MAX >> (Movers::BITS as usize - places);
        let adjacent = match daemon {
            Daemon::LocallyCentral => adjacency(network.graph(), &enabled),
            _ => Vec::new(),
        };
        let onwards = |&movers: &Movers| Some(daemon.next_choice(all, movers, &adjacent));
        let choices = std::iter::successors(Some(0), onwards).skip(1);
        let choices = choices.take_while(|&movers| movers != 0);
        let writing = 100 + 4 * states.len() as u64;
        let count = choices
            .clone()
            .take((ALLOWANCE / writing) as usize + 1)
            .count() as u64;
        self.spent += reading + count * writing;
        if self.spent > ALLOWANCE {
            budget.spend(count);
            return Some(Answer::Unknown);
        }
        budget.spend(count * writing);
        for movers in choices {
            let mut after = states.clone();
            for (place, &node) in enabled.iter().enumerate() {
                if movers >> (place % places) & 1 == 1 {
                    rules.write(&mut after, node, rules.read(&next, node));
                }
            }
            if self.seen.insert(after.clone()) {
                self.open.push(after);
            }
        }
        None
    }
}
