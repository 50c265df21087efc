//! Why a run fails: one lap of its loop, or its dead end, as a table of states and rules.

mod parting;
mod write;

use serde::Serialize;
use tokbin::{Budget, Error, Event, Rules, Run, Scenario, StateId, Step, Timeline, Verdict};
use tokbin_formats::link::Link;

use crate::Result;
pub use parting::Parting;

/// A table has at most so many cells. A longer loop is cut off, and a wider graph refused.
const MOST_CELLS: usize = 6_000;
const MOST_NODES: usize = 200;
/// The work for finding the loop: some seconds.
const WORK: u64 = 4_000_000_000;

#[derive(Serialize)]
pub struct Lap {
    /// How the run ends, and which goal it misses.
    pub summary: String,
    /// Whether the loop goes on past the last row.
    pub is_cut: bool,
    /// The variables, in the order in which a state writes them.
    pub variables: Vec<&'static str>,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// The rules that the cells name.
    pub rules: Vec<RuleLine>,
    pub parting: Option<Parting>,
    #[serde(skip)]
    pub verdict: Verdict,
}

#[derive(Serialize)]
pub struct Column {
    pub name: String,
    /// Its true distance, under rules with a root.
    pub depth: Option<usize>,
    pub neighbours: Vec<String>,
}

#[derive(Serialize)]
pub struct Row {
    /// In decimal digits.
    pub step: String,
    pub is_right: bool,
    pub cells: Vec<Cell>,
}

#[derive(Serialize)]
pub struct Cell {
    pub state: String,
    /// The rule that takes it to the next row.
    pub rule: Option<&'static str>,
    /// The variables that change then, as `k 1 → 2, b 0 → 1`.
    pub changes: String,
    /// A rule whose guard holds, but which changes nothing.
    pub idles: Option<&'static str>,
    /// It is enabled, and the daemon passes it over.
    pub waits: bool,
    pub breaks_goal: bool,
}

#[derive(Serialize)]
pub struct RuleLine {
    pub name: &'static str,
    pub guard: &'static str,
    pub action: &'static str,
}

/// The run from its last event on.
fn last_era(scenario: &Scenario) -> Result<Run> {
    let last = scenario.events.last().map(Event::when).unwrap_or_default();
    let mut timeline = Timeline::new(scenario.clone())?;
    let mut cursor = timeline.cursor();
    timeline.reach(&mut cursor, &last, &mut Budget::new(WORK));
    Ok(cursor.run().clone())
}

impl Lap {
    /// Refuses a run that is not known to fail.
    pub fn of(scenario: &Scenario) -> Result<Self> {
        let mut run = last_era(scenario)?;
        let verdict = run.clone().verdict(&mut Budget::new(WORK));
        let length = match &verdict {
            Verdict::Cycle { period, .. } => period.to_u128().unwrap_or(u128::MAX),
            _ if verdict.is_fault() => 1,
            _ => {
                return Err(Error::new(
                    "only a run that never stabilizes has a loop to tabulate; open a counterexample first",
                ));
            }
        };
        let count = run.network().node_count();
        if count > MOST_NODES {
            return Err(Error::new(format!(
                "a table has at most {MOST_NODES} nodes, and this graph has {count}; tokbin worst --mutate-graph can shrink it"
            )));
        }
        let parting = Parting::of(run.clone(), &(verdict.step() + length));
        run.reach(verdict.step(), &mut Budget::unlimited());
        let (columns, fault) = (columns(&run), run.configuration().fault());
        let variables = run.rules().variables_of(run.configuration().state(0));
        let shown = length.min((MOST_CELLS / count) as u128);
        let rows: Vec<Row> = (0..shown).map(|_| take_row(&mut run)).collect();
        let is_named = |name| {
            (rows.iter().flat_map(|row| &row.cells)).any(|c| c.rule.or(c.idles) == Some(name))
        };
        let fired = run.rules().list().iter().filter(|rule| is_named(rule.name));
        Ok(Self {
            summary: match fault {
                Some(fault) => format!("At step {} the rules stop: {fault}.", verdict.step()),
                None => summary(&run, verdict.step(), length, &rows),
            },
            rules: Vec::from_iter(fired.map(|rule| RuleLine {
                name: rule.name,
                guard: rule.guard,
                action: rule.action,
            })),
            is_cut: shown < length,
            variables: variables.iter().map(|variable| variable.symbol).collect(),
            columns,
            rows,
            parting,
            verdict,
        })
    }

    /// Has a link to its run show the nodes' names, and open where the loop begins.
    pub fn frame(&self, mut link: Link) -> Link {
        link.view.names = true;
        link.view.pause_at(Some(self.verdict.step().clone()));
        link
    }
}

fn columns(run: &Run) -> Vec<Column> {
    let (network, names) = (run.network(), run.network().graph().names());
    let column = |(node, name): (usize, &String)| Column {
        name: name.clone(),
        depth: run.rules().has_root().then(|| network.depth(node)),
        neighbours: Vec::from_iter(network.graph().neighbours(node).map(|n| names[n].clone())),
    };
    names.iter().enumerate().map(column).collect()
}

/// Describes the run's present step, and takes it.
fn take_row(run: &mut Run) -> Row {
    let before = run.clone();
    run.step();
    let (now, next) = (before.configuration(), run.configuration());
    let offenders = now.offenders();
    let cell = |node| {
        let moves = now.state(node) != next.state(node);
        let rule = now
            .rule(node)
            .map(|at| now.rules.list()[usize::from(at)].name);
        Cell {
            state: now.rules.spell(now.state(node)),
            rule: rule.filter(|_| moves),
            idles: rule.filter(|_| !now.is_enabled(node)),
            changes: changes(now.rules, now.state(node), next.state(node)),
            waits: !moves && now.is_enabled(node),
            breaks_goal: offenders.contains(&node),
        }
    };
    Row {
        step: before.current_step().to_string(),
        is_right: now.is_right(),
        cells: (0..now.network.node_count()).map(cell).collect(),
    }
}

fn changes(rules: &Rules, before: StateId, after: StateId) -> String {
    let pairs = rules
        .variables_of(before)
        .into_iter()
        .zip(rules.variables_of(after));
    let changed = pairs.filter(|(old, new)| old.value != new.value);
    let words = changed.map(|(old, new)| format!("{} {} → {}", old.symbol, old.value, new.value));
    Vec::from_iter(words).join(", ")
}

fn summary(run: &Run, first: &Step, length: u128, rows: &[Row]) -> String {
    let goal = run.rules().goal_words();
    let moves = |cell: &Cell| cell.rule.is_some();
    if length == 1 && !rows[0].cells.iter().any(moves) {
        return format!(
            "From step {first} no node can move, and the goal is not met. It is that {goal}."
        );
    }
    let wrong = rows.iter().filter(|row| !row.is_right).count();
    let miss = match wrong {
        0 => "It is never safe from breaking the goal".to_owned(),
        _ if (rows.len() as u128) < length => "Each time round, it breaks the goal".to_owned(),
        _ if wrong == rows.len() => "None of them meets the goal".to_owned(),
        _ => format!("In {wrong} of them it breaks the goal"),
    };
    format!(
        "From step {first} the same {length} steps repeat for ever. {miss}, which is that {goal}."
    )
}
