//! What the nodes hold, and why they do what they do next.

use serde::Serialize;
use tokbin::{Look, Role, Run, Variable};
use tokbin_tasks::js::Big;
use wasm_bindgen::prelude::*;

use super::Player;
use crate::bridge::to_js;
use crate::countdown::Countdown;

const MOST_NEIGHBOURS: usize = 64;
const LONGEST_WORD: usize = 160;

#[derive(Serialize)]
struct VariableRow {
    symbol: &'static str,
    name: &'static str,
    value: String,
    bits: String,
    choices: Vec<String>,
}

#[derive(Serialize)]
struct Neighbour<'a> {
    node: usize,
    name: &'a str,
    state: String,
    kin: &'static str,
}

#[derive(Serialize)]
struct PredicateRow {
    name: &'static str,
    meaning: &'static str,
    holds: bool,
    alarm: bool,
    witnesses: Vec<usize>,
}

#[derive(Serialize)]
struct Inspection<'a> {
    name: &'a str,
    depth: usize,
    state: String,
    next: String,
    offends: bool,
    rule: Option<&'static str>,
    reason: &'a str,
    variables: Vec<VariableRow>,
    degree: usize,
    neighbours: Vec<Neighbour<'a>>,
    predicates: Vec<PredicateRow>,
}

#[derive(Serialize)]
struct RuleRow {
    name: &'static str,
    guard: &'static str,
    action: &'static str,
    firing: usize,
}

#[derive(Serialize)]
struct Digit<'a> {
    node: usize,
    name: &'a str,
    value: String,
    token: bool,
}

#[derive(Serialize)]
struct Counter<'a> {
    word: Vec<Digit<'a>>,
    wait: &'static str,
    steps: Big,
}

#[derive(Serialize)]
struct NodeRow<'a> {
    name: &'a str,
    depth: usize,
    state: String,
    remark: String,
    parent: Option<&'a str>,
    black: Option<bool>,
}

#[wasm_bindgen]
impl Player {
    /// The chosen node's state, family and next move.
    #[wasm_bindgen(unchecked_return_type = "Inspection | undefined")]
    pub fn inspect(&self) -> JsValue {
        let Some(node) = self.selected() else {
            return JsValue::UNDEFINED;
        };
        let run = self.run();
        let (network, rules, of) = (run.network(), run.rules(), run.configuration());
        let (names, account) = (network.graph().names(), of.explain(node));
        let (ports, parents) = (network.ports(node), of.parents(node));
        let rank = |node| of.look(node).rank;
        let neighbour = |&other: &usize| Neighbour {
            node: other,
            name: &names[other],
            state: rules.spell(of.state(other)),
            kin: match rank(node).zip(rank(other)) {
                _ if parents.first() == Some(&other) => "tree parent",
                Some((own, its)) => ["sibling", "child", "parent"][usize::from(3 + its - own) % 3],
                _ if parents.contains(&other) => "parent",
                _ => "none",
            },
        };
        let predicates = account.predicates.iter().map(|predicate| PredicateRow {
            name: predicate.name,
            meaning: predicate.meaning,
            holds: predicate.holds,
            alarm: predicate.alarm,
            witnesses: predicate.neighbours.clone(),
        });
        to_js(&Inspection {
            name: &names[node],
            depth: network.depth(node),
            state: rules.spell(of.state(node)),
            next: rules.spell(account.after),
            offends: rules.has_own_goal() && of.offenders().contains(&node),
            rule: account.rule.map(|rule| rule.name),
            reason: &account.reason,
            variables: self.variables(node),
            degree: ports.len(),
            neighbours: ports.iter().take(MOST_NEIGHBOURS).map(neighbour).collect(),
            predicates: predicates.collect(),
        })
    }

    /// The rules, each with the number of nodes that fire it in the next step.
    #[wasm_bindgen(unchecked_return_type = "RuleRow[]")]
    pub fn rules(&self) -> JsValue {
        let of = self.run().configuration();
        let rows = of.rules.list().iter().map(|rule| RuleRow {
            name: rule.name,
            guard: rule.guard,
            action: rule.action,
            firing: 0,
        });
        let mut rows: Vec<RuleRow> = rows.collect();
        for rule in (0..of.network.node_count()).filter_map(|node| of.rule(node)) {
            rows[usize::from(rule)].firing += 1;
        }
        to_js(&rows)
    }

    /// The digits from the root down to the chosen node, and the wait for its next token.
    #[wasm_bindgen(unchecked_return_type = "Counter | undefined")]
    pub fn counter(&mut self) -> JsValue {
        let Some(node) = self.selected() else {
            return JsValue::UNDEFINED;
        };
        let (run, era) = (self.track.run(), self.track.era());
        let known = self.studies.countdown.take();
        let countdown = known.filter(|known| known.covers(run.current_step(), era, node));
        let wait = match node == run.network().root() {
            true => Err("root"),
            false => {
                let countdown = countdown.unwrap_or_else(|| Countdown::new(run, era, node));
                let countdown = self.studies.countdown.insert(countdown);
                countdown.wait_from(run.current_step())
            }
        };
        let (wait, steps) = (
            wait.as_ref().err().map_or("steps", |why| why),
            Big(wait.unwrap_or_default()),
        );
        let word = word(run, node);
        to_js(&Counter { word, wait, steps })
    }

    /// Some rows of the table of nodes, in node order.
    #[wasm_bindgen(js_name = nodeRows, unchecked_return_type = "NodeRow[]")]
    pub fn node_rows(&self, first: usize, count: usize) -> JsValue {
        let run = self.run();
        let (network, rules, of) = (run.network(), run.rules(), run.configuration());
        let (names, offenders) = (network.graph().names(), of.offenders());
        let remark = |node: usize| {
            let (marks, offends) = (of.marks(node), offenders.contains(&node));
            let standing = match marks.look {
                Look { error: true, .. } => "error",
                _ if rules.has_own_goal() && offends => "breaks the goal",
                _ if rules.has_own_goal() => "",
                Look { reset: true, .. } => "reset",
                Look { rank: None, .. } => "no rank",
                _ if offends => "wrong rank",
                _ => "right rank",
            };
            let words = |aspect| rules.legend_words(aspect).unwrap_or_default();
            let parts = [
                marks.label.map(|label| format!("label {label}")),
                Some(standing.to_owned()).filter(|words| !words.is_empty()),
                marks.look.token.then(|| "token".to_owned()),
                marks.pulse.then(|| words("pulse")),
                marks.signals.first().map(|_| words("signal")),
            ];
            Vec::from_iter(parts.into_iter().flatten()).join(", ")
        };
        let row = |node: usize| NodeRow {
            name: &names[node],
            depth: network.depth(node),
            state: rules.spell(of.state(node)),
            remark: remark(node),
            parent: of.tree_parent(node).map(|parent| &*names[parent]),
            black: run.colours().map(|colours| colours[node]),
        };
        to_js(
            &(first..names.len())
                .take(count)
                .map(row)
                .collect::<Vec<_>>(),
        )
    }
}

impl Player {
    fn variables(&self, node: usize) -> Vec<VariableRow> {
        let of = self.run().configuration();
        let (rules, own, role) = (of.rules, of.state(node), of.rules.role(of.network, node));
        // A root with few states is offered only their values.
        let count =
            Some(rules.choice_count(role)).filter(|&count| role == Role::Root && count <= 16);
        let states = (0..count.unwrap_or(0)).map(|index| rules.choice(role, index));
        let few: Vec<Variable> = states.flat_map(|state| rules.variables_of(state)).collect();
        let row = |variable: Variable| {
            let mut choices = rules.domain(variable.symbol);
            let is_it = |known: &Variable, value: &String| {
                known.symbol == variable.symbol && known.value == *value
            };
            choices.retain(|value| few.is_empty() || few.iter().any(|known| is_it(known, value)));
            VariableRow {
                symbol: variable.symbol,
                name: variable.name,
                value: variable.value,
                bits: variable.bits,
                choices,
            }
        };
        rules.variables_of(own).into_iter().map(row).collect()
    }
}

/// Along a shortest path, which follows the tree wherever that is right.
fn word(run: &Run, node: usize) -> Vec<Digit<'_>> {
    let (network, of) = (run.network(), run.configuration());
    let upwards = |&node: &usize| {
        let believed = of.tree_parent(node);
        let rightly = believed.filter(|&parent| network.depth(parent) < network.depth(node));
        rightly.or_else(|| network.dag_parents(node).next())
    };
    let digit = |node: usize| {
        let look = of.look(node);
        Digit {
            node,
            name: &network.graph().names()[node],
            value: match look {
                Look { error: true, .. } => "!".to_owned(),
                Look { rank: None, .. } => "–".to_owned(),
                _ => look.digit.to_string(),
            },
            token: look.token,
        }
    };
    let path = std::iter::successors(Some(node), upwards);
    let below_root = path.take(network.depth(node).min(LONGEST_WORD));
    let mut word: Vec<Digit> = below_root.map(digit).collect();
    word.reverse();
    word
}
