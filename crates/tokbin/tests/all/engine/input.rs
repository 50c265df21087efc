//! Generators, roots and starts, and what bad ones are told.

use tokbin::{Error, Generator, Graph, Network, Rules, Run, Start};

use super::cases::{plain_trace, scenario};

fn refusal<T: std::fmt::Debug>(result: Result<T, Error>) -> String {
    result.unwrap_err().to_string()
}

#[test]
fn each_family_has_its_known_size_and_depth() {
    let expected = [
        ("path:8", 8, 7, 7),
        ("ring:9", 9, 9, 4),
        ("star:8", 8, 7, 1),
        ("complete:6", 6, 15, 1),
        ("grid:4x5", 20, 31, 7),
        ("torus:4x6", 24, 48, 5),
        ("tree:15", 15, 14, 3),
        ("tree:13:3", 13, 12, 2),
        ("hypercube:16", 16, 32, 4),
        ("petersen", 10, 15, 2),
        ("lollipop:10", 10, 15, 6),
        ("lollipop:10:3", 10, 10, 8),
        ("random:9:36", 9, 36, 1),
        ("fuse:128", 128, 177, 6),
    ];
    for (text, nodes, edges, depth) in expected {
        let network = Network::parse(text).unwrap();
        assert_eq!(
            (
                network.node_count(),
                network.graph().edge_count(),
                network.eccentricity()
            ),
            (nodes, edges, depth),
            "{text}"
        );
        assert_eq!(
            network
                .generator()
                .unwrap()
                .to_string()
                .trim_end_matches("@0"),
            text
        );
    }
}

#[test]
fn every_small_generator_is_connected_or_refused() {
    for example in Generator::examples() {
        let family = example.split(':').next().unwrap();
        for (first, second) in (0..20).flat_map(|first| {
            ["", ":0", ":1", ":7", "x1", "x2", "@3"].map(|second| (first, second))
        }) {
            if let Ok(generator) = Generator::parse(&format!("{family}:{first}{second}"), 0) {
                assert_eq!(
                    generator.network(None).unwrap().node_count() as u64,
                    generator.node_count(),
                    "{generator}"
                );
            }
        }
    }
}

#[test]
fn a_bad_graph_is_told_the_cause() {
    let cases = [
        ("grid:100000x100000", "limit of 5000000 nodes"),
        ("path:99999999999999999999999", "limit of 5000000 nodes"),
        ("complete:100000", "limit of 20000000 edges"),
        ("path:1", "two nodes or more"),
        ("0-0", "two nodes or more"),
        ("", "empty"),
        ("grid:4", "like grid:4x5"),
        ("hypercube:5", "power of two, such as 8"),
        ("fuse:25", "5K + 3 nodes, such as 28"),
        ("random:5:3", "4 to 10 edges"),
        ("blob:3", "unknown generator “blob”"),
        ("0-1,2-", "“2-” is not an edge"),
        ("0-1 1-2", "commas between"),
        ("a~zz-b", "two hexadecimal digits"),
    ];
    for (text, cause) in cases {
        let message = refusal(Network::parse(text));
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn bad_rules_and_starts_are_told_the_cause() {
    let (network, rules) = (Network::parse("path:3").unwrap(), Rules::default());
    let start = |text| {
        Run::new(
            &network,
            &rules,
            Start::parse(text, &rules)?.states(&network, &rules, 0)?,
        )
    };
    let cases = [
        (
            refusal(Rules::named("fixed", 2)),
            "choose one of repaired, prose, printed, pascal",
        ),
        (refusal(Rules::named("prose", 9)), "2 to 8"),
        (refusal(Rules::named("pascal", 3)), "no counter"),
        (
            refusal(start("0t1 1f0")),
            "2 states but the graph has 3 nodes",
        ),
        (refusal(start("1f0 1f0 2f0")), "it is 0t1 or 0tE"),
        (
            refusal(start("0t1 1f2 2f0")),
            "“1f2” is not a state of repaired at base 2",
        ),
        (refusal(start("rando")), "unknown start"),
        (refusal(start("fuse")), "needs a fuse graph"),
        (refusal(start("cycle")), "multiple of 3"),
    ];
    for (message, cause) in cases {
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn the_root_chooses_the_component() {
    let graph = || Graph::from_inline("x-y,9-3,3-5,p-q,q-r").unwrap().0;
    let kept = |root| {
        Network::new(graph(), root)
            .map(|network| (network.graph().names().join(" "), network.root()))
    };
    assert_eq!(kept(None), Ok(("3 5 9".to_owned(), 2)));
    assert_eq!(kept(Some("center")), Ok(("3 5 9".to_owned(), 0)));
    assert_eq!(kept(Some("y")), Ok(("x y".to_owned(), 1)));
    assert!(refusal(kept(Some("z"))).contains("no node is named “z”"));
}

#[test]
fn the_legal_start_is_legitimate() {
    for (graph, rules) in Generator::examples().zip(std::iter::repeat_with(Rules::names).flatten())
    {
        assert!(
            scenario(graph, rules, "legal")
                .run()
                .unwrap()
                .is_legitimate(),
            "{graph}"
        );
    }
}

#[test]
fn a_planted_false_cycle_is_a_cycle_of_parents_that_no_node_sees_at_once() {
    for (graph, rules) in [
        ("grid:4x5", "repaired"),
        ("grid:9x9", "pascal"),
        ("0-1,1-2,2-3,3-4,4-5,5-3", "repaired"),
    ] {
        let run = scenario(graph, rules, "cycle").run().unwrap();
        let parents = run.parents();
        let climbs_for_ever = |node| {
            std::iter::successors(Some(node), |&below| parents[below])
                .nth(parents.len())
                .is_some()
        };
        assert!((0..parents.len()).any(climbs_for_ever), "{graph}");
        assert!(
            plain_trace(&run, 2)
                .concat()
                .iter()
                .all(|&state| !run.rules().look(state).error),
            "{graph}"
        );
    }
}
