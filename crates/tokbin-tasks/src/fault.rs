//! Faults and edits that strike a run where it stands.

use tokbin::{Action, Error, Role, Run, StateId};
use tokbin_formats::link::Link;

use crate::Result;

/// The link with `action` at the run's step, paused there, and without the events that came later.
pub fn strike(link: &Link, run: &Run, action: Action) -> Link {
    let mut struck = link.clone();
    struck.scenario = link.scenario.fork_at(run.current_step().clone(), action);
    struck.view.pause_at(Some(run.current_step().clone()));
    struck
}

/// Puts these nodes in random states, which are not all their present ones.
pub fn corrupt(run: &Run, nodes: &[usize], seed: u64) -> Result<Action> {
    nodes.iter().try_for_each(|&node| check_node(run, node))?;
    let changes = |action: &Action| {
        let differs = |&(node, state): &(usize, StateId)| run.configuration().state(node) != state;
        action.writes().iter().any(differs)
    };
    let draw = |seed| Action::scramble(run.network(), run.rules(), nodes, seed);
    (seed..seed + 64).map(draw).find(changes).ok_or_else(|| {
        Error::new("under these rules the root has only one state; choose another node")
    })
}

/// Sets one variable of a node, and changes the others only as far as its states require.
pub fn set_variable(run: &Run, node: usize, symbol: &str, value: &str) -> Result<Action> {
    check_node(run, node)?;
    let (rules, now) = (run.rules(), run.configuration().state(node));
    match rules.with_value(rules.role(run.network(), node), now, symbol, value) {
        Some(state) => Ok(Action::put(rules, vec![(node, state)])),
        None => Err(Error::new(format!(
            "this node has no state with {symbol} = {value}"
        ))),
    }
}

/// Removes the edge between two nodes if there is one, and adds it if not.
pub fn toggle_edge(run: &Run, a: usize, b: usize) -> Result<Action> {
    check_node(run, a.max(b))?;
    Ok(match run.network().graph().has_edge(a, b) {
        true => Action::RemoveEdge(a, b),
        false => Action::AddEdge(a, b),
    })
}

pub fn move_root(run: &Run, node: usize) -> Result<Action> {
    match run.rules().role(run.network(), node) == Role::Root {
        true => Err(Error::new("that node is the root already; choose another")),
        false => Ok(Action::MoveRoot(node)),
    }
}

fn check_node(run: &Run, node: usize) -> Result {
    match node < run.network().node_count() {
        true => Ok(()),
        false => Err(Error::new("that node is not in the graph at this step")),
    }
}
