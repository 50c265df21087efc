//! The checker, on rules that its automata cannot hold.

use tokbin::check::{Checker, Coverage, Finding, UpTo};
use tokbin::{Budget, Daemon, Network, Rules, Start, Verdict};

use super::{OVERFLOWS, check, judge, named, scenario};

fn up_to(nodes: usize, rules: &Rules, daemon: Daemon) -> (Finding, Coverage) {
    let mut check = UpTo::new(nodes, rules, daemon, 64 << 20).unwrap();
    (
        check.work(&mut Budget::unlimited()).unwrap(),
        check.coverage(),
    )
}

#[test]
fn every_row_of_the_vectors_matches_and_its_examples_replay() {
    let table = include_str!("../../../../../tests/vectors/textbook.tsv");
    assert_eq!(table.lines().count(), 132);
    for line in table.lines().skip(1) {
        let cells: Vec<&str> = line.split('\t').collect();
        let (rules, daemon) = (named(cells[0], cells[1]), Daemon::named(cells[2]).unwrap());
        let report = check(cells[3], &rules, daemon);
        let worst = report
            .worst_start
            .as_ref()
            .map(|_| report.worst_steps.to_string());
        let found = [
            report.configurations.to_string(),
            report.failing.to_string(),
            worst.unwrap_or("null".to_owned()),
        ];
        assert_eq!(found, cells[4..], "{line}");

        let mut replay = scenario(cells[3], &rules, daemon, 0);
        if let Some(start) = report.counterexample {
            (replay.start, replay.schedule) =
                (Start::States(start), report.counterexample_schedule);
            assert_eq!(judge(&replay, None).0.name(), "cycle", "{line}");
        }
        if let Some(start) = report.worst_start {
            (replay.start, replay.schedule) = (Start::States(start), report.worst_schedule);
            let step = u128::from(report.worst_steps).into();
            assert_eq!(
                judge(&replay, None).0,
                Verdict::Stabilized { step },
                "{line}"
            );
        }
    }
}

#[test]
fn the_figures_of_the_literature_come_out() {
    let ring = check("ring:6", &named("dijkstra", "K=6"), Daemon::Central);
    assert_eq!((ring.failing, ring.worst_steps), (0, 38));
    assert!(ring.needs_no_fairness(Daemon::Central));
    let path = check("path:5", &named("unison", "M=7"), Daemon::Sync);
    assert_eq!((path.failing, path.worst_steps), (0, 10));
    assert!(!path.needs_no_fairness(Daemon::Sync));
}

#[test]
fn rules_that_need_fairness_are_not_said_to_do_without() {
    let text = "var x ∈ {0..1}\nvar y ∈ {0..1}\ngoal all: x = 1\n\
        R_set :: x = 0 → x := 1\nR_spin :: true → y := 1 - y\n";
    let report = check("0-1", &Rules::compile(text).unwrap(), Daemon::Central);
    assert!(report.passes() && report.unbounded > 0);
    assert!(!report.needs_no_fairness(Daemon::Central));
    let (finding, coverage) = up_to(3, &Rules::compile(text).unwrap(), Daemon::Central);
    assert_eq!(
        (finding, coverage.needs_no_fairness),
        (Finding::Passes, false)
    );
}

#[test]
fn tables_give_the_reports_that_automata_do() {
    for (name, goal) in [
        ("naive", "k = dist mod 3"),
        ("classic", "d mod 3 = dist mod 3"),
    ] {
        let rules = named(name, "");
        let text = format!("{}\ngoal all: {goal}\n", rules.text().unwrap());
        let tabled = Rules::compile(&text).unwrap();
        for graph in ["path:4", "0-1,1-2,1-3,2-3"] {
            for daemon in Daemon::all() {
                assert_eq!(check(graph, &tabled, daemon), check(graph, &rules, daemon));
            }
        }
    }
}

#[test]
fn more_than_128_states_are_checked() {
    let rules = named("distances", "D=300");
    let report = check("path:3", &rules, Daemon::Distributed);
    assert_eq!((report.configurations, report.failing), (301 * 301, 0));
    assert_eq!(report.starts_by_steps[0], 1);
    let mut replay = scenario("path:3", &rules, Daemon::Distributed, 0);
    (replay.start, replay.schedule) = (
        Start::States(report.worst_start.unwrap()),
        report.worst_schedule,
    );
    assert_eq!(
        *judge(&replay, None).0.step(),
        u128::from(report.worst_steps)
    );
}

#[test]
fn all_small_graphs_are_those_that_the_rules_are_for() {
    let covered = |nodes, rules: Rules| {
        let (finding, coverage) = up_to(nodes, &rules, Daemon::Central);
        assert_eq!((finding, coverage.nodes), (Finding::Passes, nodes));
        (coverage.graphs, coverage.configurations)
    };
    // Connected graphs without a root: 1, 2, 6 and 21.
    assert_eq!(
        covered(5, named("mis", "")),
        (30, 4 + 2 * 8 + 6 * 16 + 21 * 32)
    );
    // Rings of 3 and 4. Those of 5 and 6 have more nodes than K.
    assert_eq!(covered(6, named("dijkstra", "K=4")), (2, 64 + 256));
    // Labelled connected graphs: 1, 4 and 38.
    assert_eq!(
        covered(4, named("matching", "K=4")),
        (9, 25 + 4 * 125 + 38 * 625)
    );
    // Paths and rings.
    assert_eq!(covered(5, named("greedy", "K=3")).0, 1 + 2 + 2 + 2);
}

#[test]
fn a_failure_that_needs_one_numbering_is_found() {
    let text = "var x ∈ {0..1}\nroot true\ngoal all: x = 0\nroot R_a :: x = 1 → x := 0\n\
        R_b :: x = 1 ∧ ¬(id = 0 ∧ count(N) = 2) → x := 0\n";
    let (Finding::Fails(network, _), _) = up_to(4, &Rules::compile(text).unwrap(), Daemon::Sync)
    else {
        panic!("node 0 is stuck where it has two neighbours and is not the root");
    };
    assert_eq!(network.graph().to_inline(), "0-1,0-2");
    assert_eq!(network.root(), 1);
}

#[test]
fn rules_that_fault_do_not_pass() {
    let rules = Rules::compile(OVERFLOWS).unwrap();
    let report = check("0-1", &rules, Daemon::Sync);
    assert!(!report.passes());
    let fault = report.fault.unwrap().to_string();
    assert!(
        fault.contains("from the start 199-0,0-0 on 0-1") && fault.contains("line 4"),
        "{fault}"
    );
    assert!(matches!(
        up_to(3, &rules, Daemon::Central).0,
        Finding::Refused(_)
    ));
}

#[test]
fn what_cannot_be_checked_is_refused_at_once() {
    let refusal = |graph, rules: Rules| {
        let network = Network::parse(graph).unwrap();
        Checker::new(&network, &rules, 64 << 20)
            .unwrap_err()
            .to_string()
    };
    assert!(refusal("path:4", named("dijkstra", "")).contains("needs a ring"));
    assert!(refusal("path:3", named("hush", "")).contains("at most 2 nodes"));
    assert!(refusal("path:2", named("hush", "")).contains("raise the limit"));
    assert!(refusal("ring:3", named("dijkstra", "K=100000")).contains("too many"));
}
