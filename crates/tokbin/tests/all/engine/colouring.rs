//! The paper's two-colouring.

use proptest::prelude::*;
use tokbin::{Budget, Run};

use super::cases::{outcome, plain_trace, scenario, scenarios, seeded};

fn settled(graph: &str, rules: &str) -> Run {
    let mut scenario = scenario(graph, rules, "random");
    scenario.colouring = true;
    let mut run = scenario.run().unwrap();
    run.advance_to(
        outcome(&run).step() + scenario.network.eccentricity() as u128,
        &mut Budget::unlimited(),
    );
    run
}

proptest! {
    #![proptest_config(seeded(800))]

    #[test]
    fn colours_are_those_of_plain_stepping(mut scenario in scenarios(), target in 0..900usize, ports: Option<u64>) {
        scenario.colouring = true;
        scenario.network = scenario.network.with_ports(ports);
        let mut run = scenario.run().unwrap();
        let mut colours = run.colours().unwrap().to_vec();
        for states in &plain_trace(&run, target)[..target] {
            let parent = |node| scenario.network.tree_parent(&scenario.rules, states, node);
            colours = (0..states.len()).map(|node| parent(node).map_or(colours[node], |parent| !colours[parent])).collect();
        }
        run.advance_to(target as u128, &mut Budget::unlimited());
        prop_assert_eq!(run.colours(), Some(&colours[..]));
    }
}

#[test]
fn a_bipartite_graph_ends_properly_coloured_with_a_black_root() {
    for (graph, rules) in [
        ("grid:20x20", "repaired"),
        ("hypercube:32", "pascal"),
        ("tree:40", "prose"),
    ] {
        let run = settled(graph, rules);
        assert_eq!(run.conflicts(), [], "{graph}");
        assert!(run.colours().unwrap()[0]);
    }
}

#[test]
fn an_odd_ring_keeps_one_edge_in_conflict() {
    assert_eq!(settled("ring:7", "repaired").conflicts(), [(3, 4)]);
}
