//! Sweeps: their plans, and that each row tells the truth about its run.

use tokbin::experiment::{Plan, PlanOptions, Row};
use tokbin::{Budget, Limit, Outcome, Timeline};

/// Options from words like `family=grid`.
fn options(words: &str) -> PlanOptions {
    let mut options = PlanOptions::default();
    for (key, value) in words.split(' ').filter_map(|word| word.split_once('=')) {
        let value = value.to_owned();
        match key {
            "family" => options.family = value,
            "sizes" => options.sizes = value,
            "rules" => options.rules = value,
            "bases" => options.bases = value,
            "seeds" => options.seeds = value,
            "init" => options.init = value,
            "root" => options.root = Some(value),
            "fault" => options.fault = value,
            "work" => options.work = value.parse().unwrap(),
            "search" => options.search = value.parse().unwrap(),
            "mutate" => options.mutate_graph = true,
            _ => panic!("no option {key}"),
        }
    }
    options
}

fn rows_in_slices(words: &str, slice: u64) -> Vec<Row> {
    let plan = Plan::new(&options(words)).unwrap();
    let finish = |index| {
        let mut job = plan.job(index).unwrap();
        std::iter::repeat_with(|| job.work(&mut Budget::new(slice))).find_map(|row| row)
    };
    (0..plan.len()).filter_map(finish).collect()
}

fn rows(words: &str) -> Vec<Row> {
    rows_in_slices(words, u64::MAX)
}

#[test]
fn families_patterns_and_sizes_name_these_graphs() {
    for (words, expected) in [
        ("sizes=3..5", "path:3 path:4 path:5"),
        ("sizes=4..13:4,2,8", "path:4 path:8 path:12 path:2"),
        ("sizes=3..20:x2", "path:3 path:6 path:12"),
        ("family=grid sizes=2,3", "grid:2x2 grid:3x3"),
        ("family=grid:4xN sizes=5", "grid:4x5"),
        ("family=fuse sizes=1..20", "fuse:8 fuse:13 fuse:18"),
        ("family=hypercube", "hypercube:4 hypercube:8 hypercube:16"),
        ("family=petersen", "petersen"),
        ("family=random sizes=9 seeds=4,7", "random:9@4 random:9@7"),
    ] {
        let rows = rows(&format!("seeds=1 {words}"));
        let graphs: Vec<_> = rows.iter().map(|row| row.generator().to_string()).collect();
        assert_eq!(graphs.join(" "), expected);
    }
}

#[test]
fn jobs_go_by_size_then_rules_then_seed_and_pascal_ignores_bases() {
    let rows = rows("sizes=3,4 rules=pascal,repaired bases=2,8 seeds=2");
    let key = |row: &Row| (row.nodes, row.rules().state_count(), row.seed());
    let expected = [3, 4].map(|n| [14, 36, 108].map(|states| [(n, states, 0), (n, states, 1)]));
    let keys: Vec<_> = rows.iter().map(key).collect();
    assert_eq!(keys, expected.as_flattened().as_flattened());
    assert!(rows.iter().map(|row| row.job).eq(0..12));
}

#[test]
fn a_bad_plan_is_refused_with_its_cause() {
    for (words, cause) in [
        ("family=pth", "unknown family “pth”"),
        ("family=grid:N", "write it like grid:4x5"),
        ("family=grid:4x5 sizes=3", "takes no sizes"),
        ("sizes=9..4", "smaller end first"),
        ("sizes=4..9:0", "never grows"),
        ("sizes=4..9:x1", "never grows"),
        ("sizes=four", "cannot read the sizes “four”"),
        ("sizes=2..18446744073709551615", "the limit is"),
        ("sizes=4,1", "two nodes or more"),
        ("sizes=4,9000000", "more than the limit"),
        ("family=fuse sizes=9..12", "has no graph of the sizes"),
        ("family=fuse sizes=9", "5K + 3"),
        ("rules=pascal,tokbin", "unknown rule set"),
        ("rules=,", "needs a rule set"),
        ("rules=pascal bases=258", "base 258 is out of range"),
        ("seeds=0", "no seeds"),
        ("sizes=2..2000 seeds=1000000", "give fewer sizes or seeds"),
        ("init=fuse", "needs a fuse graph"),
        (
            "init=0t1,_f0 sizes=2,3",
            "on path:3: the start has 2 states",
        ),
        ("family=ring fault=cycle", "found no cycle"),
        ("fault=101%", "unknown fault"),
        ("sizes=9,4 root=7", "on path:4: no node is named “7”"),
        ("mutate=yes", "only a search"),
        ("search=9 fault=node", "chooses its own starts"),
        ("work=0", "work limit of 0"),
    ] {
        let message = Plan::new(&options(words)).unwrap_err().to_string();
        assert!(message.contains(cause), "{words}: {message}");
    }
    let plan = Plan::new(&options("")).unwrap();
    assert!(plan.job(plan.len()).is_err());
}

#[test]
fn a_path_from_reset_takes_the_steps_of_the_closed_form() {
    for row in rows("sizes=4..100:8 init=reset seeds=1") {
        let depth = row.eccentricity as u128;
        assert_eq!(row.steps(), (3 << (depth - 1)) + depth - 5);
        assert_eq!(
            (row.nodes, row.edges),
            (row.eccentricity + 1, row.eccentricity)
        );
    }
}

#[test]
fn rows_do_not_depend_on_the_slices_even_where_work_runs_out() {
    let words = "family=grid sizes=3,14 rules=pascal,prose seeds=3 fault=node work=60000";
    let whole = rows(words);
    let ran_out = |row: &Row| {
        matches!(
            row.outcome,
            Outcome::Undecided {
                limit: Limit::Work,
                ..
            }
        )
    };
    assert!(whole.iter().any(ran_out) && !whole.iter().all(ran_out));
    for slice in [1, 777, 50_000] {
        assert_eq!(rows_in_slices(words, slice), whole);
    }
}

#[test]
fn each_row_replays_to_its_outcome_and_its_firings() {
    let mut outcomes = std::collections::BTreeSet::new();
    for fault in ["none", "node", "30%", "cycle"] {
        let words = "family=grid:3xN sizes=4 rules=repaired,prose,pascal bases=2,3 seeds=8";
        for row in rows(&format!("{words} fault={fault}")) {
            let mut timeline = Timeline::new(row.scenario()).unwrap();
            let mut run = timeline.run_at(row.fault_step().unwrap_or(0));
            assert_eq!(
                run.clone().outcome(u128::MAX, &mut Budget::unlimited()),
                row.outcome
            );
            let mut firings = vec![0; row.rules().list().len()];
            for _ in 0..row.steps() {
                for rule in (0..row.nodes).filter_map(|node| run.explain(node).rule) {
                    let position = row.rules().list().iter().position(|known| *known == rule);
                    firings[position.unwrap()] += 1;
                }
                run.step();
            }
            assert_eq!(row.firings, Some(firings));
            outcomes.insert(row.outcome.name());
        }
    }
    assert!(outcomes.into_iter().eq(["cycle", "stabilized"]));
}

#[test]
fn firings_are_unknown_where_the_run_is_too_long_to_replay() {
    let rows = rows("sizes=6,60 init=reset seeds=1");
    assert!(rows[0].firings.is_some() && rows[1].firings.is_none());
}

#[test]
fn the_fault_changes_one_member_at_the_first_legitimate_step() {
    let plain = rows("sizes=6 seeds=60");
    for (row, plain) in rows("sizes=6 seeds=60 fault=node").iter().zip(plain) {
        let step = plain.steps();
        assert_eq!(row.fault_step(), Some(step));
        let [after, before] =
            [row, &plain].map(|row| Timeline::new(row.scenario()).unwrap().run_at(step));
        let changed: Vec<_> = (0..6)
            .filter(|&node| after.states()[node] != before.states()[node])
            .collect();
        assert!(matches!(changed[..], [1..=5]), "{changed:?}");
    }
}

#[test]
fn a_search_gives_the_row_of_the_run_that_it_found() {
    let rows = rows("family=grid sizes=3 rules=prose,pascal seeds=1 search=2000 mutate=yes");
    let outcomes: Vec<_> = rows.iter().map(|row| row.outcome.name()).collect();
    assert_eq!(outcomes, ["cycle", "stabilized"]);
    for row in rows {
        let run = row.scenario().run().unwrap();
        assert_eq!(run.network().size(), row.nodes + row.edges);
        assert_eq!(
            run.outcome(u128::MAX, &mut Budget::unlimited()),
            row.outcome
        );
    }
}
