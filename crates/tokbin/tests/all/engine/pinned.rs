//! Format version 1: what a seed means. A change here breaks published links.

use tokbin::{Action, Network, Timeline};

use super::cases::scenario;

#[test]
fn the_random_streams_and_generators_are_as_released() {
    let mut lines = Vec::new();
    let small = [
        "torus:3x3",
        "hypercube:8",
        "petersen",
        "lollipop:6",
        "tree:7:3",
        "fuse:13",
        "random:12@7",
        "geometric:12@7",
    ];
    for graph in tokbin::Generator::examples().chain(small) {
        lines.push(format!(
            "{graph} {}",
            Network::parse(graph).unwrap().graph().to_inline()
        ));
    }
    for (rules, init) in [
        ("repaired", "random"),
        ("prose", "random"),
        ("pascal", "random"),
        ("repaired", "cycle"),
    ] {
        let mut scenario = scenario("grid:4x5", rules, init);
        (scenario.seed, scenario.colouring) = (7, true);
        let corrupted = scenario.fork(
            0,
            Action::Corrupt {
                percent: 25,
                seed: u64::MAX,
            },
        );
        for run in [
            scenario.run().unwrap(),
            Timeline::new(corrupted).unwrap().run_at(0),
        ] {
            let colours: String = run
                .colours()
                .unwrap()
                .iter()
                .map(|&black| if black { 'b' } else { 'w' })
                .collect();
            lines.push(format!(
                "{rules} {init} {} {colours}",
                run.rules().format(run.states(), " ")
            ));
        }
    }
    let shuffled = Network::parse("complete:6").unwrap().with_ports(Some(7));
    lines.push(format!(
        "ports {:?}",
        (0..6).map(|node| shuffled.ports(node)).collect::<Vec<_>>()
    ));
    assert_eq!(
        lines,
        include_str!("pinned.txt").lines().collect::<Vec<_>>()
    );
}
