//! What should hold of every graph and start, sampled.

use std::collections::VecDeque;

use proptest::prelude::*;
use tokbin::{Budget, Graph, Judge, Network, Outcome, Run, Scenario};

use super::cases::{inline, networks, plain_trace, scenarios, seeded};

/// A breadth-first search that shares no code with the engine's.
fn distances(graph: &Graph, source: usize) -> Vec<usize> {
    let mut found = vec![usize::MAX; graph.node_count()];
    let mut queue = VecDeque::from([(source, 0)]);
    while let Some((node, distance)) = queue.pop_front() {
        if found[node] == usize::MAX {
            found[node] = distance;
            queue.extend(graph.neighbours(node).map(|other| (other, distance + 1)));
        }
    }
    found
}

fn judged(scenario: &Scenario) -> (Option<Outcome>, Run) {
    let mut judge = Judge::new(scenario.run().unwrap(), u128::MAX);
    (
        judge.work(&mut Budget::new(20_000_000)),
        judge.run().clone(),
    )
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn legitimate_configurations_are_closed(scenario in scenarios()) {
        if let (Some(Outcome::Stabilized { .. }), run) = judged(&scenario) {
            for states in plain_trace(&run, 100) {
                prop_assert!(scenario.network.is_legitimate(&scenario.rules, &states));
            }
        }
    }

    #[test]
    fn repaired_and_pascal_end_in_a_bfs_tree(mut scenario in scenarios(), ports: Option<u64>) {
        if scenario.rules.root_states().len() == 1 {
            scenario = scenario.with_rules(&tokbin::Rules::default()).unwrap();
        }
        scenario.network = scenario.network.with_ports(ports);
        let (outcome, run) = judged(&scenario);
        prop_assert_eq!(outcome.map(|outcome| outcome.name()), Some("stabilized"));
        let parents = run.parents();
        let network = run.network();
        for (node, distance) in distances(network.graph(), 0).into_iter().enumerate() {
            let climb = std::iter::successors(Some(node), |&below| parents[below]);
            prop_assert_eq!(climb.take(parents.len() + 1).count() - 1, distance);
            let by_port = network.ports(node).into_iter().find(|&other| network.depth(other) < distance);
            prop_assert_eq!(parents[node], by_port);
        }
    }

    #[test]
    fn renaming_nodes_changes_nothing(scenario in scenarios(), keys in prop::collection::vec(any::<u32>(), 64)) {
        let run = scenario.run().unwrap();
        let mut old_of: Vec<usize> = (0..run.states().len()).collect();
        old_of.sort_by_key(|&node| keys[node]);
        let new_of = |old| old_of.iter().position(|&node| node == old).unwrap();
        let edges = inline(scenario.network.graph().edges().map(|(a, b)| (new_of(a), new_of(b))));
        let network = Network::parse(&edges).unwrap().with_root(new_of(0)).unwrap();
        let renamed = |run: &Run| old_of.iter().map(|&old| run.states()[old]).collect::<Vec<_>>();
        let twin = Run::new(&network, run.rules(), renamed(&run)).unwrap();

        let [mut one, mut other] = [run, twin].map(|run| Judge::new(run, 20_000));
        let outcome = one.work(&mut Budget::unlimited());
        prop_assert_eq!(outcome, other.work(&mut Budget::unlimited()));
        prop_assert_eq!(renamed(one.run()), other.run().states());
    }

    #[test]
    fn the_centre_is_the_first_node_of_least_eccentricity(network in networks()) {
        let graph = network.graph();
        let expected = (0..graph.node_count()).min_by_key(|&node| distances(graph, node).into_iter().max());
        prop_assert_eq!(Some(Network::new(graph.clone(), Some("center")).unwrap().root()), expected);
    }

    #[test]
    fn edges_in_line_keep_any_names_and_their_order(
        names in prop::collection::vec(prop_oneof![".{0,4}", "-?0?[0-9]"], 2..9),
        edges in prop::collection::vec(any::<(usize, usize)>(), 0..12),
    ) {
        let mut builder = tokbin::GraphBuilder::new();
        let nodes: Vec<usize> = names.iter().map(|name| builder.node(name).unwrap()).collect();
        for (a, b) in edges {
            builder.edge(nodes[a % nodes.len()], nodes[b % nodes.len()]).unwrap();
        }
        let graph = builder.finish().0;
        prop_assert_eq!(Graph::from_inline(&graph.to_inline()).unwrap().0, graph);
    }
}

#[test]
fn shuffled_ports_change_the_tree_and_no_state() {
    let mut scenario = super::cases::scenario("grid:5x5", "repaired", "random");
    let (_, in_order) = judged(&scenario);
    scenario.network = scenario.network.with_ports(Some(1));
    let (_, shuffled) = judged(&scenario);
    assert_eq!(in_order.states(), shuffled.states());
    assert_ne!(in_order.parents(), shuffled.parents());
}
