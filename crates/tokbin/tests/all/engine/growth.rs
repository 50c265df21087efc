//! Trees that grow under a jump, against plain stepping, on graphs deep enough for many lanes.

use proptest::prelude::*;
use tokbin::Timeline;
use tokbin::{Action, Budget, Judge, MarkKind, Network, Outcome, Rules, Scenario, Start, State};

use super::cases::{inline, plain_trace, scenario, seeded};
use super::timeline::plain_history;
use crate::altered::altered_but_counting;

/// A spine with teeth. The last tooth may join the spine again, or end in a triangle.
fn combs() -> impl Strategy<Value = String> {
    let teeth = prop::collection::vec((any::<usize>(), 1..70usize), 0..5);
    (2..140usize, teeth, 0..4u8, any::<usize>()).prop_map(|(spine, teeth, ending, pick)| {
        let mut edges: Vec<_> = (0..spine).map(|node| (node, node + 1)).collect();
        for (from, length) in teeth {
            let first = edges.len() + 1;
            edges.push((from % spine.min(12 + from % 99), first));
            edges.extend((first..first + length - 1).map(|node| (node, node + 1)));
        }
        let last = edges.len();
        match ending {
            0 => edges.push((last, pick % last)),
            1 => edges.extend([
                (last, last + 1),
                (last + 1, last + 2),
                (last + 2, last + 3),
                (last + 3, last + 1),
            ]),
            _ => {}
        }
        inline(edges)
    })
}

/// Each branch is sound down to some depth, with digits of its own, and Reset below. A triangle at
/// the end is a stale island.
fn half_grown(network: &Network, rules: &Rules, noise: &[usize]) -> Vec<State> {
    let count = network.node_count();
    let mut states = vec![rules.reset(); count];
    states[0] = rules.root_states()[0];
    for node in network.nearest_first().skip(1) {
        let (depth, parent) = (
            network.depth(node),
            network.dag_parents(node).next().unwrap(),
        );
        // The children of one node must agree, so all that is drawn depends on the parent.
        let draw = noise[(depth + noise[0] % 2 * 7 * parent) % noise.len()];
        if rules.look(states[parent]).reset || draw.is_multiple_of(3 + noise[1] % 150) {
            continue;
        }
        let fits = |&state: &State| {
            let look = rules.look(state);
            let is_idle = rules.name() == "pascal" || !(look.token || look.waiting);
            network.is_rightly_ranked(rules, node, state) && is_idle
        };
        let choices: Vec<State> = rules.states().filter(fits).collect();
        states[node] = choices[draw / 256 % choices.len()];
    }
    if count > 5 && network.graph().has_edge(count - 1, count - 3) {
        (0..3).for_each(|rank| states[count - 3 + rank] = rules.resting(rank));
    }
    states
}

fn growing() -> impl Strategy<Value = Scenario> {
    let graphs = prop_oneof![
        5 => combs(),
        1 => (2..4u32, 2..80u32).prop_map(|(rows, columns)| format!("grid:{rows}x{columns}")),
        1 => (3..200u32).prop_map(|nodes| format!("ring:{nodes}")),
        1 => (20..200u32, 0..99u32).prop_map(|(nodes, seed)| format!("random:{nodes}:{}@{seed}", nodes + seed % 9)),
    ];
    let rules = prop::sample::select(vec![
        ("pascal", 2),
        ("pascal", 2),
        ("repaired", 2),
        ("repaired", 8),
        ("prose", 5),
        ("printed", 8),
    ]);
    let noise = prop::collection::vec(any::<usize>(), 61);
    (graphs, rules, noise, 0..5u8, any::<u64>()).prop_map(
        |(graph, (name, base), noise, kind, seed)| {
            let mut scenario = Scenario::new(Network::parse(&graph).unwrap());
            (scenario.rules, scenario.seed) = (Rules::named(name, base).unwrap(), seed);
            scenario.start = match kind {
                0 => Start::Random,
                _ => Start::States(half_grown(&scenario.network, &scenario.rules, &noise)),
            };
            scenario
        },
    )
}

const STEPS: usize = 2000;

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn growth_under_faults_is_that_of_plain_stepping(
        mut scenario in growing(),
        fault in prop::option::of((0..STEPS as u128, any::<usize>(), any::<u64>())),
        targets in prop::collection::vec(0..STEPS, 1..12),
        slice in 1..30_000u64,
    ) {
        if let Some((step, node, seed)) = fault {
            let node = node % scenario.network.node_count();
            scenario = scenario.fork(step, Action::scramble(&scenario.network, &scenario.rules, &[node], seed));
        }
        let history = plain_history(&scenario, STEPS);
        let mut timeline = Timeline::new(scenario).unwrap();
        let mut cursor = timeline.cursor();
        for target in targets {
            while !timeline.seek(&mut cursor, target as u128, &mut Budget::new(slice)) {}
            prop_assert_eq!(cursor.run().states(), &history[target][..]);
        }
    }

    #[test]
    fn joins_and_the_first_legitimate_step_are_those_of_plain_stepping(scenario in growing(), slice in 1..30_000u64) {
        let run = scenario.run().unwrap();
        let (rules, trace) = (run.rules(), plain_trace(&run, STEPS));
        let stable = trace.iter().position(|states| run.network().is_legitimate(rules, states));
        let mut timeline = Timeline::new(scenario.fork(STEPS as u128, Action::Set(Vec::new()))).unwrap();
        while timeline.eras()[0].outcome().is_none() {
            timeline.explore(&mut Budget::new(slice));
        }
        let found = timeline.eras()[0].outcome().unwrap();
        let is_stable = matches!(found, Outcome::Stabilized { .. });
        prop_assert_eq!(is_stable.then_some(found.step() as usize), stable);
        // However the work is sliced, a cycle is noticed before the limit or it is not.
        prop_assert_eq!(found, run.clone().outcome(STEPS as u128, &mut Budget::unlimited()));

        let joins = |&step: &u128| {
            let moves = trace[step as usize - 1].iter().zip(&trace[step as usize]);
            moves.map(|(&old, &new)| (rules.look(old), rules.look(new)))
                .any(|(old, new)| (old.reset || old.error) && new.rank.is_some() && !new.error)
        };
        let marked = timeline.marks().iter().filter(|mark| mark.kind == MarkKind::Join && mark.first <= found.step());
        prop_assert_eq!(Vec::from_iter(marked.map(|mark| mark.first)), Vec::from_iter((1..=found.step()).filter(joins)));
    }
}

/// Guards the properties above against passing because no tree ever grew under a jump.
#[test]
fn the_work_follows_the_depth_and_not_the_nodes() {
    let pascal = scenario("path:1025", "pascal", "reset").run().unwrap();
    // Plain steps would take 1,025 units each.
    let found = pascal.outcome(u128::MAX, &mut Budget::new(2_000_000));
    assert_eq!(found, Outcome::Stabilized { step: 45_139 });
    for (graph, rules) in [
        ("grid:100x100", "pascal"),
        ("grid:100x100", "repaired"),
        ("random:10000", "repaired"),
    ] {
        let run = scenario(graph, rules, "random").run().unwrap();
        // A survey at each level would take 300,000 units a level, and the steps between as much.
        let found = run.verdict(&mut Budget::new(6_000_000));
        assert_eq!(found.name(), "stabilized", "{graph} under {rules}");
    }
}

#[test]
fn rules_from_elsewhere_are_not_assumed_to_join_as_the_named_ones_do() {
    let mut late = scenario("path:9", "repaired", "reset");
    let rules = late.rules.clone();
    // Nodes join with a bit of 0.
    late.rules = altered_but_counting("repaired", move |_, own, _, next| {
        match rules.look(next).rank {
            Some(rank) if rules.look(own).reset => rules.resting(rank.into()),
            _ => next,
        }
    });
    let run = late.run().unwrap();
    let trace = plain_trace(&run, 2000);
    let stable = trace
        .iter()
        .position(|states| late.network.is_legitimate(&late.rules, states));
    let mut judge = Judge::until(run, None);
    let step = judge
        .decide(&mut Budget::unlimited())
        .unwrap()
        .step()
        .to_u128();
    assert_eq!(step, stable.map(|step| step as u128));
    assert_ne!(step, Some(387));
}
