//! The exhaustive checker, against the vectors and against plain stepping.

use std::collections::HashSet;

use crate::altered::altered;
use tokbin::check::{Checker, Report};
use tokbin::{Budget, Network, Role, Rules, State};

const MEMORY: u64 = 256 << 20;
const SQUARE: &str = "0-1,0-2,1-3,2-3";

fn named(name: &str) -> Rules {
    Rules::named(name, 2).unwrap()
}

fn checker(graph: &str, rules: &Rules, memory: u64) -> Checker {
    Checker::new(&Network::parse(graph).unwrap(), rules, memory).unwrap()
}

fn finish(mut checker: Checker) -> Report {
    checker.work(&mut Budget::unlimited()).unwrap()
}

/// The same report from the definitions alone: each start in turn, stepped until it ends.
fn by_plain_stepping(network: &Network, rules: &Rules) -> Report {
    let mut starts = vec![Vec::new()];
    for node in 0..network.node_count() {
        let allowed = |state: &State| node != network.root() || rules.root_states().contains(state);
        let longer = |start: &Vec<State>| {
            let states = rules.states().filter(allowed);
            states
                .map(|state| [start, &[state][..]].concat())
                .collect::<Vec<_>>()
        };
        starts = starts.iter().flat_map(longer).collect();
    }
    let mut report = Report::default();
    for start in starts {
        report.configurations += 1;
        let (mut states, mut seen) = (start.clone(), HashSet::new());
        while !network.is_legitimate(rules, &states) && seen.insert(states.clone()) {
            states = network.sweep(rules, &states);
        }
        if !network.is_legitimate(rules, &states) {
            report.failing += 1;
            report.counterexample.get_or_insert(start);
            continue;
        }
        let steps = seen.len();
        if steps == 0 && !network.is_legitimate(rules, &network.sweep(rules, &start)) {
            report.closure_violations += 1;
            report.closure_counterexample.get_or_insert(start.clone());
        }
        if steps >= report.starts_by_steps.len() {
            report.starts_by_steps.resize(steps + 1, 0);
            (report.worst_steps, report.worst_start) = (steps as u64, Some(start));
        }
        report.starts_by_steps[steps] += 1;
    }
    report
}

fn agreed_report(network: &Network, rules: &Rules) -> Report {
    let report = finish(Checker::new(network, rules, MEMORY).unwrap());
    assert_eq!(
        report,
        by_plain_stepping(network, rules),
        "{rules:?} on {network:?}"
    );
    report
}

#[test]
fn every_row_of_the_vectors_matches() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/vectors/check.tsv");
    let table = std::fs::read_to_string(path).unwrap();
    assert_eq!(table.lines().count(), 207);
    for line in table.lines().skip(1) {
        let cells: Vec<&str> = line.split('\t').collect();
        let rules = Rules::named(cells[0], cells[1].parse().unwrap()).unwrap();
        let report = finish(checker(cells[2], &rules, MEMORY));
        let found = [report.configurations, report.failing, report.worst_steps];
        assert_eq!(found.map(|number| number.to_string()), cells[3..], "{line}");
        assert_eq!(report.closure_violations, 0, "{line}");
    }
}

#[test]
fn the_whole_report_equals_that_of_plain_stepping() {
    for rules in Rules::names().map(named) {
        for (graph, root) in [("0-1", 1), ("0-1,1-2", 1), ("0-1,1-2,2-0", 2), (SQUARE, 3)] {
            agreed_report(
                &Network::parse(graph).unwrap().with_root(root).unwrap(),
                &rules,
            );
        }
    }
    agreed_report(
        &Network::parse("path:3").unwrap(),
        &Rules::named("repaired", 8).unwrap(),
    );
    agreed_report(
        &Network::parse("0-1,1-2,1-3,1-4,2-3,3-4").unwrap(),
        &named("pascal"),
    );
}

#[test]
fn rules_with_no_pattern_are_checked_as_by_plain_stepping() {
    for seed in 0..4u64 {
        let rules = altered("pascal", move |_, own, around, next| {
            let members = (0..14).filter(|&state| around.contains(State(state)));
            let mix = |hash: u64, state: u8| {
                (hash.rotate_left(23) ^ u64::from(state)).wrapping_mul(0x2545_f491_4f6c_dd1d)
            };
            let hash = members.fold(mix(seed + 1, own.0), mix) >> 32;
            // The root, too, may go to any state.
            if hash % 8 <= 2 * seed {
                State((hash / 8 % 14) as u8)
            } else {
                next
            }
        });
        for graph in ["path:4", "complete:4", "0-1,1-2,1-3,2-3"] {
            agreed_report(&Network::parse(graph).unwrap(), &rules);
        }
    }
}

#[test]
fn a_root_that_never_signals_an_error_is_caught_in_a_livelock() {
    let sending = named("repaired").root_states()[0];
    let rules = altered(
        "repaired",
        move |role, _, _, next| if role == Role::Root { sending } else { next },
    );
    let report = agreed_report(&Network::parse(SQUARE).unwrap(), &rules);
    assert!(report.failing > 0 && report.counterexample.is_some() && !report.passes());
    assert_eq!(report.closure_violations, 0);
}

#[test]
fn a_rule_that_leaves_a_legitimate_configuration_is_caught() {
    let sound = named("repaired");
    let (victim, reset) = (sound.parse("2w0").unwrap(), sound.reset());
    let rules = altered(
        "repaired",
        move |_, own, _, next| if own == victim { reset } else { next },
    );
    let report = agreed_report(&Network::parse("path:3").unwrap(), &rules);
    assert_eq!((report.failing, report.closure_violations), (0, 6));
    assert!(!report.passes());
    assert_eq!(
        rules.format(&report.closure_counterexample.unwrap(), " "),
        "0t1 1f0 2w0"
    );
}

#[test]
fn slices_memory_and_splits_do_not_change_the_report() {
    for (graph, rules) in [
        ("0-1", "printed"),
        ("path:3", "printed"),
        ("ring:5", "printed"),
        ("ring:6", "pascal"),
    ] {
        let rules = named(rules);
        let whole = finish(checker(graph, &rules, MEMORY));

        let (mut cramped, mut progress) = (checker(graph, &rules, 400_000), 0.0);
        let sliced = loop {
            let report = cramped.work(&mut Budget::new(500));
            assert!((progress..=1.0).contains(&cramped.progress()));
            progress = cramped.progress();
            if let Some(report) = report {
                break report;
            }
        };
        assert_eq!((&sliced, progress), (&whole, 1.0));

        for parts in [0, 2, 7, 100] {
            let parts = checker(graph, &rules, MEMORY).split(parts, &mut Budget::unlimited());
            let reports = parts.unwrap().into_iter().rev().map(finish);
            assert_eq!(reports.reduce(Report::merge).unwrap(), whole);
        }
    }
}

#[test]
fn a_space_that_is_too_large_is_refused_with_its_size() {
    let refusal = |graph, memory| {
        let network = Network::parse(graph).unwrap();
        Checker::new(&network, &Rules::default(), memory)
            .unwrap_err()
            .to_string()
    };
    assert!(refusal("grid:4x5", MEMORY).contains("2 × 36^19 configurations, about 10^30"));
    assert!(refusal("path:10", u64::MAX).contains("at most 9 nodes"));
    assert!(refusal("path:100000", MEMORY).contains("36^99999"));
    let dense = refusal("complete:8", MEMORY);
    assert!(dense.contains("156728328192 configurations") && dense.contains("limit is 256 MiB"));
    assert!(refusal("0-1", 0).contains("needs 1 MiB"));
}
