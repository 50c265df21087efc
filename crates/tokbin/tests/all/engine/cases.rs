//! Seeded random scenarios, and a plain model to compare the engine with.

use std::cell::Cell;
use std::collections::HashMap;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use tokbin::{Budget, Network, Outcome, Rules, Run, Scenario, Start, State};

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2505),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Runs a property that says whether its oracle had an answer, and bounds the cases without one.
pub fn mostly_decided<S: Strategy>(
    cases: u32,
    most_undecided: u32,
    strategy: S,
    property: impl Fn(S::Value) -> Result<bool, TestCaseError>,
) {
    let undecided = Cell::new(0);
    let counted =
        |value| property(value).map(|decided| undecided.set(undecided.get() + u32::from(!decided)));
    if let Err(failure) = TestRunner::new(seeded(cases)).run(&strategy, counted) {
        panic!("{failure}");
    }
    let undecided = undecided.get();
    println!("the oracle gave up on {undecided} of {cases} cases");
    assert!(
        undecided <= most_undecided,
        "more than {most_undecided} cases went unchecked"
    );
}

pub fn scenario(graph: &str, rules: &str, init: &str) -> Scenario {
    let mut scenario = Scenario::new(Network::parse(graph).unwrap());
    scenario.rules = Rules::named(rules, 2).unwrap();
    scenario.start = Start::parse(init, &scenario.rules).unwrap();
    scenario
}

pub fn outcome(run: &Run) -> Outcome {
    run.clone().outcome(u128::MAX, &mut Budget::unlimited())
}

pub fn inline(edges: impl IntoIterator<Item = (usize, usize)>) -> String {
    edges
        .into_iter()
        .map(|(a, b)| format!("{a}-{b}"))
        .collect::<Vec<_>>()
        .join(",")
}

/// A tree that is as stringy as `reach` makes it, with a few more edges.
fn tangled(most: usize) -> impl Strategy<Value = String> {
    let picks = prop::collection::vec(any::<usize>(), 1..most);
    let extras = prop::collection::vec(any::<(usize, usize)>(), 0..4);
    (picks, 1..6usize, extras).prop_map(|(picks, reach, extras)| {
        let nodes = picks.len() + 1;
        let tree = picks
            .iter()
            .enumerate()
            .map(|(last, pick)| (last - pick % reach.min(last + 1), last + 1));
        inline(tree.chain(extras.iter().map(|(a, b)| (a % nodes, b % nodes))))
    })
}

pub fn networks() -> impl Strategy<Value = Network> {
    prop_oneof![
        6 => tangled(18),
        1 => (3..18u32).prop_map(|nodes| format!("ring:{nodes}")),
        2 => (1..7u32, 2..7u32).prop_map(|(rows, columns)| format!("grid:{rows}x{columns}")),
        1 => (1..8u32).prop_map(|k| format!("fuse:{}", 5 * k + 3)),
        1 => (5..60u32, 0..99u32).prop_map(|(nodes, seed)| format!("geometric:{nodes}@{seed}")),
    ]
    .prop_map(|text| Network::parse(&text).unwrap())
}

pub fn rule_sets() -> impl Strategy<Value = Rules> {
    let names = prop::sample::select(vec!["repaired", "repaired", "prose", "printed", "pascal"]);
    let bases = prop::sample::select(vec![2, 2, 2, 2, 3, 4, 5, 8]);
    (names, bases).prop_map(|(name, base)| {
        Rules::named(name, if name == "pascal" { 2 } else { base }).unwrap()
    })
}

/// Uniform starts all end in one error wave. The others keep tokens, islands and branches alive.
pub fn scenarios() -> impl Strategy<Value = Scenario> {
    let noise = prop::collection::vec(any::<usize>(), 64);
    (networks(), rule_sets(), 0..8u32, any::<u64>(), noise).prop_map(
        |(network, rules, kind, seed, noise)| {
            let mut scenario = Scenario::new(network.clone());
            (scenario.rules, scenario.seed) = (rules.clone(), seed);
            scenario.start = match kind {
                0 => Start::Random,
                1 => Start::Reset,
                2 => [Start::Fuse, Start::FalseCycle, Start::Legal]
                    .into_iter()
                    .find(|start| start.states(&network, &rules, seed).is_ok())
                    .unwrap(),
                _ => Start::States(nearly_right(&network, &rules, kind, &noise)),
            };
            scenario
        },
    )
}

/// Right ranks, with digits that differ between branches, and by `kind` a flaw or a Reset tail.
fn nearly_right(network: &Network, rules: &Rules, kind: u32, noise: &[usize]) -> Vec<State> {
    let count = network.node_count();
    let mut states = vec![rules.root_states()[0]; count];
    for node in network.nearest_first().skip(1) {
        let depth = network.depth(node);
        let parent = network.dag_parents(node).next().unwrap();
        let fits = |&state: &State| {
            let look = rules.look(state);
            network.is_rightly_ranked(rules, node, state)
                && (kind == 7 || !(look.token || look.waiting))
        };
        let choices: Vec<State> = rules.states().filter(fits).collect();
        let draw = noise[(depth
            + if kind.is_multiple_of(2) {
                7 * parent
            } else {
                0
            })
            % 60];
        let beyond = kind >= 5 && depth > 1 + noise[60] % 9;
        states[node] = if beyond {
            rules.reset()
        } else {
            choices[draw % choices.len()]
        };
    }
    if noise[61].is_multiple_of(3) {
        states[1 + noise[62] % (count - 1)] = State((noise[63] % rules.state_count()) as u8);
    }
    states
}

/// Steps 0 to `last`, by the readable rules alone.
pub fn plain_trace(run: &Run, last: usize) -> Vec<Vec<State>> {
    let next = |states: &Vec<State>| Some(run.network().sweep(run.rules(), states));
    std::iter::successors(Some(run.states().to_vec()), next)
        .take(last + 1)
        .collect()
}

/// The outcome, by remembering every configuration, if it shows within `steps`.
pub fn plain_outcome(run: &Run, steps: u128) -> Option<Outcome> {
    let mut seen = HashMap::new();
    let mut states = run.states().to_vec();
    for step in 0..=steps {
        if run.network().is_legitimate(run.rules(), &states) {
            return Some(Outcome::Stabilized { step });
        }
        let next = run.network().sweep(run.rules(), &states);
        if let Some(first) = seen.insert(std::mem::replace(&mut states, next), step) {
            return Some(Outcome::Cycle {
                step: first,
                period: step - first,
            });
        }
    }
    None
}
