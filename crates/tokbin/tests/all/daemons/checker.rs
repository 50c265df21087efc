//! The checker under each daemon, and the check of all small graphs.

use std::collections::HashSet;

use tokbin::check::{Checker, Finding, Report, RootedGraphs, UpTo};
use tokbin::{Budget, Daemon, Network, Role, Rules, State};

use super::plain::Plain;
use super::rule_sets::{made, named, random};

const MEMORY: u64 = 256 << 20;

pub fn check(network: &Network, rules: &Rules, daemon: Daemon) -> Report {
    let mut checker = Checker::under(network, rules, daemon, MEMORY).unwrap();
    checker.work(&mut Budget::unlimited()).unwrap()
}

fn up_to(nodes: usize, rules: &Rules, daemon: Daemon, memory: u64) -> (Finding, UpTo) {
    let mut check = UpTo::new(nodes, rules, daemon, memory).unwrap();
    loop {
        assert!((0.0..=1.0).contains(&check.progress()));
        if let Some(finding) = check.work(&mut Budget::new(200_000)) {
            return (finding, check);
        }
    }
}

#[test]
fn every_row_of_the_vectors_matches() {
    let table = include_str!("../../../../../tests/vectors/daemons.tsv");
    assert_eq!(table.lines().count(), 106);
    for line in table.lines().skip(1) {
        let cells: Vec<&str> = line.split('\t').collect();
        let (network, daemon) = (
            Network::parse(cells[2]).unwrap(),
            Daemon::named(cells[1]).unwrap(),
        );
        let built_in = named(cells[0]);
        for rules in [super::rule_sets::settled(&built_in), built_in] {
            let report = check(&network, &rules, daemon);
            let worst = report
                .worst_start
                .map_or("null".to_owned(), |_| report.worst_steps.to_string());
            let found = [
                report.configurations.to_string(),
                report.failing.to_string(),
                worst,
            ];
            assert_eq!(found, cells[3..], "{line}");
        }
    }
}

/// What has come up: a dead end, a loop, no bound, a pass, and a right start that is not settled.
type Cases = [usize; 5];

fn assert_agrees(network: &Network, rules: &Rules, daemon: Daemon, cases: &mut Cases) {
    let (report, plain) = (
        check(network, rules, daemon),
        Plain::new(network, rules, daemon),
    );
    let (failing, longest) = (plain.failing(), plain.longest());
    let mut expected = Report::default();
    for (number, start) in plain.starts.iter().enumerate() {
        expected.configurations += 1;
        if failing[number] {
            expected.failing += 1;
            expected.counterexample.get_or_insert(start.clone());
        } else if let Some(steps) = longest[number] {
            if steps as usize >= expected.starts_by_steps.len() {
                expected.starts_by_steps.resize(steps as usize + 1, 0);
                (expected.worst_steps, expected.worst_start) = (steps, Some(start.clone()));
            }
            expected.starts_by_steps[steps as usize] += 1;
        } else {
            expected.unbounded += 1;
        }
    }
    expected.worst_start.take_if(|_| expected.unbounded > 0);
    if daemon != Daemon::Sync {
        if let Some(start) = &report.counterexample {
            cases[usize::from(plain.assert_fails(start, &report.counterexample_schedule))] += 1;
            expected.counterexample_schedule = report.counterexample_schedule.clone();
        }
        if let Some(start) = &report.worst_start {
            let run = plain.follow(start, &report.worst_schedule);
            let settles = run.iter().position(|&number| plain.settled[number]);
            assert_eq!(settles, Some(report.worst_steps as usize));
            expected.worst_schedule = report.worst_schedule.clone();
        }
    }
    assert_eq!(report, expected, "{daemon:?} on {network:?}");
    cases[2] += usize::from(report.unbounded > 0);
    cases[3] += usize::from(report.passes());
    cases[4] += usize::from(plain.right != plain.settled);
}

#[test]
fn random_rules_are_checked_as_by_a_plain_search() {
    let mut cases = Cases::default();
    for seed in 0..60 {
        for graph in RootedGraphs::up_to(4)
            .unwrap()
            .skip(seed as usize % 3)
            .step_by(3)
        {
            let network = graph.with_root(seed as usize % 2).unwrap();
            for daemon in Daemon::all() {
                assert_agrees(&network, &random(seed), daemon, &mut cases);
            }
        }
    }
    assert!(cases.iter().all(|&count| count >= 10), "{cases:?}");
}

#[test]
fn the_built_in_rules_fail_under_a_daemon_as_a_plain_search_says() {
    let mut cases = Cases::default();
    for name in ["repaired", "prose", "printed", "pascal"] {
        for network in RootedGraphs::up_to(3).unwrap() {
            for daemon in Daemon::all().skip(1) {
                assert_agrees(&network, &named(name), daemon, &mut cases);
            }
        }
    }
    assert!(cases[1] > 0);
}

#[test]
fn slices_memory_and_splits_do_not_change_the_report() {
    let network = Network::parse("0-1,1-2,2-3,3-4,4-5,5-1").unwrap();
    for (seed, daemon) in (0..9).zip(Daemon::all().collect::<Vec<_>>().repeat(3)) {
        let rules = random(seed + seed / 3);
        let begin = || Checker::under(&network, &rules, daemon, 400_000).unwrap();
        let (mut cramped, mut progress) = (begin(), 0.0);
        let sliced = loop {
            let report = cramped.work(&mut Budget::new(100));
            assert!((progress..=1.0).contains(&cramped.progress()));
            progress = cramped.progress();
            if let Some(report) = report {
                break report;
            }
        };
        assert_eq!((&sliced, progress), (&check(&network, &rules, daemon), 1.0));
        let parts = begin().split(2, &mut Budget::unlimited()).unwrap();
        let reports = parts
            .into_iter()
            .map(|mut part| part.work(&mut Budget::unlimited()).unwrap());
        assert_eq!(reports.fold(Report::default(), Report::merge), sliced);
    }
}

#[test]
fn what_cannot_be_checked_under_a_daemon_is_refused_at_once() {
    let refusal = |graph, rules: &Rules| {
        let checker = Checker::under(
            &Network::parse(graph).unwrap(),
            rules,
            Daemon::Central,
            MEMORY,
        );
        checker.unwrap_err().to_string()
    };
    let rules = Rules::default();
    assert!(refusal("ring:6", &rules).contains("needs 2307 MiB, and the memory limit is 256 MiB"));
    assert!(
        refusal("ring:7", &rules).contains("central daemon, choose a graph of at most 6 nodes")
    );
    let strays = made(4, &[0], |role, own, around| match role {
        Role::Root if around.differ() => State(3),
        _ => own,
    });
    assert!(refusal("0-1,0-2", &strays).contains("the root can move from 0 to 3"));
}

#[test]
fn every_rooted_graph_is_listed_once_and_the_smallest_first() {
    let graphs: Vec<Network> = RootedGraphs::up_to(7).unwrap().collect();
    let of_size = |nodes| {
        graphs
            .iter()
            .filter(move |graph| graph.node_count() == nodes)
    };
    assert_eq!(
        [2, 3, 4, 5, 6, 7].map(|nodes| of_size(nodes).count()),
        [1, 3, 11, 58, 407, 4306]
    );
    assert!(graphs.is_sorted_by_key(|graph| (graph.node_count(), graph.size())));
    assert!(
        graphs
            .iter()
            .all(|graph| graph.graph().component_count() == 1)
    );

    // Renamed in every way, those of 5 nodes give each of the 728 connected graphs on 5 names.
    let names = (0..256).map(|code: usize| {
        [
            0,
            code % 4 + 1,
            code / 4 % 4 + 1,
            code / 16 % 4 + 1,
            code / 64 + 1,
        ]
    });
    let renamings: Vec<_> = names
        .filter(|names| (0..5).all(|name| names.contains(&name)))
        .collect();
    let mut labelled = HashSet::new();
    for (graph, names) in
        of_size(5).flat_map(|graph| renamings.iter().map(move |names| (graph, names)))
    {
        let bits = |(a, b): (usize, usize)| {
            1 << (5 * names[a] + names[b]) | 1 << (5 * names[b] + names[a])
        };
        labelled.insert(graph.graph().edges().map(bits).sum::<u32>());
    }
    assert_eq!(labelled.len(), 728);
    assert!(RootedGraphs::up_to(1).is_err() && RootedGraphs::up_to(9).is_err());
}

#[test]
fn a_check_of_all_graphs_stops_at_the_first_failure_and_says_how_far_it_got() {
    let prose = super::rule_sets::settled(&named("prose"));
    let (finding, stopped) = up_to(6, &prose, Daemon::Sync, MEMORY);
    let square = Network::parse("0-1,0-2,1-3,2-3").unwrap();
    let report = Box::new(check(&square, &prose, Daemon::Sync));
    assert_eq!(finding, Finding::Fails(square, report));
    assert_eq!(
        (stopped.coverage().nodes, stopped.coverage().next_graphs()),
        (3, 11)
    );

    let (finding, passed) = up_to(
        5,
        &super::rule_sets::settled(&Rules::default()),
        Daemon::Sync,
        MEMORY,
    );
    let coverage = passed.coverage();
    assert_eq!(
        (finding, coverage.nodes, coverage.graphs),
        (Finding::Passes, 5, 73)
    );
    assert_eq!(
        coverage.configurations,
        2 * (36 + 3 * 1_296 + 11 * 46_656 + 58 * 1_679_616)
    );

    let (finding, refused) = up_to(6, &Rules::default(), Daemon::Sync, 1 << 20);
    assert!(matches!(finding, Finding::Refused(_)));
    assert_eq!(refused.coverage().nodes, 4);
}

#[test]
fn classic_passes_under_every_daemon() {
    for daemon in Daemon::all() {
        let (finding, passed) = up_to(4, &named("classic"), daemon, MEMORY);
        assert_eq!((finding, passed.coverage().graphs), (Finding::Passes, 15));
    }
}
