//! The search for the worst start.

use tokbin::experiment::{Finding, Search, SearchOptions, SearchProgress};
use tokbin::{Budget, Network, Outcome, Rules, Run, Start};

fn options(evaluations: u64, mutate_graph: bool) -> SearchOptions {
    let mut options = SearchOptions::default();
    (options.evaluations, options.mutate_graph) = (evaluations, mutate_graph);
    options
}

fn search_in_slices(graph: &str, rules: &str, options: &SearchOptions, slice: u64) -> Search {
    let (network, rules) = (
        Network::parse(graph).unwrap(),
        Rules::named(rules, 2).unwrap(),
    );
    let mut search = Search::new(&network, &rules, options).unwrap();
    while !search.work(&mut Budget::new(slice)) {}
    search
}

/// The best finding, once a replay has confirmed it.
fn best(graph: &str, rules: &str, options: &SearchOptions) -> Finding {
    let found = search_in_slices(graph, rules, options, u64::MAX)
        .best()
        .unwrap()
        .clone();
    assert_eq!(outcome(found.scenario.run().unwrap()), found.outcome);
    found
}

fn outcome(run: Run) -> Outcome {
    run.outcome(u128::MAX, &mut Budget::unlimited())
}

#[test]
fn it_finds_a_prose_livelock_on_the_grid_within_a_thousand_starts() {
    for seed in 0..20 {
        let mut options = options(1_000, false);
        options.seed = seed;
        let found = best("grid:4x4", "prose", &options);
        assert_eq!(found.outcome.name(), "cycle", "seed {seed}");
        assert_eq!(found.scenario.network, Network::parse("grid:4x4").unwrap());
    }
}

#[test]
fn no_node_of_a_shrunk_counterexample_can_be_reset() {
    let Finding { scenario, .. } = best("grid:4x4", "prose", &options(1_000, false));
    let (rules, run) = (&scenario.rules, scenario.run().unwrap());
    let needed: Vec<_> = (1..16)
        .filter(|&node| run.states()[node] != rules.reset())
        .collect();
    assert!((1..=4).contains(&needed.len()), "{needed:?}");
    for node in needed {
        let mut states = run.states().to_vec();
        states[node] = rules.reset();
        let simpler = Run::new(&scenario.network, rules, states).unwrap();
        assert_eq!(outcome(simpler).name(), "stabilized");
    }
}

#[test]
fn the_graph_of_a_counterexample_shrinks_where_it_may_change() {
    // It finds no `prose` livelock on a path, so there it has to make a ring first.
    for (graph, rules) in [
        ("grid:5x5", "printed"),
        ("grid:5x5", "prose"),
        ("path:12", "prose"),
    ] {
        let found = best(graph, rules, &options(5_000, true));
        assert_eq!(found.outcome.name(), "cycle");
        let edges = found.scenario.network.graph().to_inline();
        assert!(found.scenario.network.node_count() <= 5, "{rules}: {edges}");
    }
}

#[test]
fn other_graphs_keep_the_node_count_and_the_bound_on_eccentricity() {
    for graph in [
        "path:2",
        "path:5",
        "star:7",
        "ring:9",
        "grid:3x4",
        "a-b,b-c,c-a",
    ] {
        let given = Network::parse(graph).unwrap();
        for rules in ["repaired", "pascal"] {
            let found = best(graph, rules, &options(3_000, true)).scenario.network;
            assert_eq!(found.node_count(), given.node_count());
            assert!(found.eccentricity() <= given.eccentricity());
        }
    }
}

#[test]
fn the_result_depends_on_the_seed_and_not_on_the_slices() {
    let mut options = options(400, true);
    options.work = 20_000;
    let result = |options: &SearchOptions, slice| {
        let search = search_in_slices("grid:3x4", "pascal", options, slice);
        (
            search.best().cloned(),
            search.undecided().cloned(),
            search.progress(),
        )
    };
    let whole = result(&options, u64::MAX);
    assert_eq!(whole.2.evaluations, 400);
    assert_eq!(result(&options, 1), whole);
    assert_eq!(result(&options, 12_345), whole);
    options.seed = 1;
    assert_ne!(result(&options, u64::MAX), whole);
}

#[test]
fn an_undecided_run_is_counted_and_is_never_the_best() {
    let mut options = options(50, false);
    options.work = 1_000;
    let search = search_in_slices("path:60", "pascal", &options, u64::MAX);
    assert!(
        search
            .best()
            .is_none_or(|found| found.outcome.name() == "stabilized")
    );
    let SearchProgress {
        evaluations,
        undecided,
        ..
    } = search.progress();
    assert!(undecided > 0 && evaluations == 50);
    let left = search.undecided().unwrap();
    assert_eq!(left.outcome.name(), "undecided");
    assert!(matches!(left.scenario.start, Start::States(_)));
}

#[test]
fn a_search_with_nothing_to_spend_is_refused() {
    let network = Network::parse("path:3").unwrap();
    let refusal = Search::new(&network, &Rules::default(), &options(0, false)).unwrap_err();
    assert!(refusal.to_string().contains("0 evaluations"));
}

#[test]
fn a_given_start_is_tried_first_and_must_fit() {
    let (network, rules) = (Network::parse("fuse:128").unwrap(), Rules::default());
    let mut options = options(1, false);
    options.first = Start::Fuse.states(&network, &rules, 0).ok();
    assert_eq!(best("fuse:128", "repaired", &options).outcome.step(), 121);
    let smaller = Network::parse("path:3").unwrap();
    assert!(Search::new(&smaller, &rules, &options).is_err());
}
