//! Choosing a daemon, being one, and letting a node miss a step of lock-step.

use std::rc::Rc;

use tokbin::{Action, Daemon, Error, Event, Run, Schedule};
use tokbin_formats::link::Link;

use crate::{Result, edit};

/// The nodes and edges that may be stepped over, in the search for a step to miss.
const MOST_VISITS: usize = 2_000_000;
/// The moves that are tried, in the search for one that the tree cannot do without.
const MOST_TRIES: usize = 60;

/// The link under another daemon, from its start, and without what suited the old one alone.
pub fn choose(link: &Link, name: &str, notices: &mut Vec<String>) -> Result<Link> {
    let mut link = link.clone();
    let scenario = &mut link.scenario;
    (scenario.daemon, scenario.schedule) = (Daemon::named(name)?, Schedule::default());
    if scenario.daemon != Daemon::Sync {
        let is_miss = |event: &mut Event| matches!(event.action, Action::Miss(_));
        let missed: Vec<Event> = scenario.events.extract_if(.., is_miss).collect();
        notices.extend(edit::dropped(&missed));
    }
    link.view.pause_at(None);
    Ok(link)
}

/// The link in which `nodes` move on from the run's step, paused there. The seed chooses from then
/// on, and with no nodes from now.
pub fn schedule(link: &Link, run: &Run, nodes: &[usize]) -> Result<Link> {
    let enabled = run.enabled();
    if let Some(&node) = nodes.iter().find(|node| !enabled.contains(node)) {
        return Err(Error::new(format!(
            "{} is not enabled: no rule would change its state; choose a marked node",
            named(run, node)?
        )));
    }
    if run.daemon() == Daemon::LocallyCentral && !run.daemon().allows(run.network().graph(), nodes)
    {
        return Err(Error::new(
            "the locally central daemon never moves two neighbours in one step; choose nodes that are apart",
        ));
    }
    let mut link = without_later_events(link, run);
    link.scenario.schedule = link.scenario.schedule.fork(run.current_step(), nodes)?;
    Ok(link)
}

/// The link in which a node misses its next move, paused just before that, and which node it is.
///
/// Where none is given, it is one whose absence is soon noticed, if there is one.
pub fn miss(link: &Link, run: &Run, node: Option<usize>) -> Result<(Link, usize)> {
    let name = node.map(|node| named(run, node)).transpose()?;
    let mut moves = moves_ahead(run).filter(|(_, mover)| node.is_none_or(|node| node == *mover));
    let first = moves.next().ok_or_else(|| {
        Error::new(match name {
            Some(name) => {
                format!("{name} has no move to miss in the steps ahead; choose a busier node")
            }
            None => {
                "no node will move again, so none can miss a step; corrupt some first".to_owned()
            }
        })
    })?;
    let candidates = std::iter::once(first.clone()).chain(moves);
    let tries = if node.is_some() { 0 } else { MOST_TRIES };
    let noticed = candidates
        .take(tries)
        .find(|(before, node)| is_noticed(before, *node));
    let (before, node) = noticed.unwrap_or(first);

    let mut link = without_later_events(link, run);
    let step = before.current_step();
    link.scenario
        .events
        .push(Event::at(step + 1, Action::Miss(node)));
    link.view.pause_at(Some(step.clone()));
    Ok((link, node))
}

/// Each move to come in lock-step, as the run before it and the node that makes it.
fn moves_ahead(run: &Run) -> impl Iterator<Item = (Rc<Run>, usize)> {
    let onwards = |run: &Run| {
        let mut next = run.clone();
        next.step();
        (next.states() != run.states()).then_some(next)
    };
    let runs = std::iter::successors(Some(run.clone()), onwards);
    let runs = runs.take(MOST_VISITS / run.network().size() + 4);
    runs.map(Rc::new).flat_map(|run| {
        run.enabled()
            .into_iter()
            .map(move |node| (Rc::clone(&run), node))
    })
}

/// Whether some node is in error just after this one has missed the next step.
fn is_noticed(run: &Run, node: usize) -> bool {
    let (network, rules) = (run.network(), run.rules());
    let mut states = network.sweep(rules, run.states());
    rules.write(&mut states, node, run.configuration().state(node));
    let after = network.sweep(rules, &states);
    rules.unpack(&after).any(|state| rules.look_of(state).error)
}

fn without_later_events(link: &Link, run: &Run) -> Link {
    let (mut link, now) = (link.clone(), run.current_step());
    link.scenario.events.retain(|event| event.when() <= *now);
    link.view.pause_at(Some(now.clone()));
    link
}

fn named(run: &Run, node: usize) -> Result<String> {
    let name = run.network().graph().names().get(node);
    let name = name.ok_or_else(|| Error::new("that node is not in the graph at this step"))?;
    Ok(format!("node {}", Error::quote(name)))
}
