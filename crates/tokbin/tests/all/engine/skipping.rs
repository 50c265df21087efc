//! Skipping and the fast kernels against plain stepping.

use proptest::prelude::*;
use tokbin::{Budget, Judge, Limit, Outcome, Rules, TokenWait, Wait};

use super::cases::{
    inline, mostly_decided, outcome, plain_outcome, plain_trace, scenario, scenarios, seeded,
};

proptest! {
    #![proptest_config(seeded(2500))]

    #[test]
    fn advancing_gives_the_configuration_of_plain_stepping(
        scenario in scenarios(),
        mut targets in prop::collection::vec(0..1500usize, 1..6),
        slice in 1..20_000u64,
    ) {
        targets.sort_unstable();
        let mut run = scenario.run().unwrap();
        let trace = plain_trace(&run, targets[targets.len() - 1]);
        for target in targets {
            while !run.advance_to(target as u128, &mut Budget::new(slice)) {}
            prop_assert_eq!(run.now(), target as u128);
            prop_assert_eq!(run.states(), &trace[target][..]);
        }
    }
}

#[test]
fn the_outcome_is_that_of_plain_stepping() {
    mostly_decided(
        2500,
        30,
        (scenarios(), 1..20_000u64),
        |(scenario, slice)| {
            let run = scenario.run().unwrap();
            let mut judge = Judge::new(run.clone(), u128::MAX);
            while judge.work(&mut Budget::new(slice)).is_none() {}
            let found = judge.give_up();
            let Some(expected) = plain_outcome(&run, 4000) else {
                prop_assert!(found.step() + found.period().unwrap_or(0) > 4000);
                return Ok(false);
            };
            prop_assert_eq!(found, expected);
            prop_assert_eq!(judge.run().now(), expected.step());
            let last = plain_trace(&run, expected.step() as usize).pop().unwrap();
            prop_assert_eq!(judge.run().states(), last);
            Ok(true)
        },
    );
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_wait_for_a_token_is_that_of_plain_stepping(scenario in scenarios(), pick: usize) {
        let run = scenario.run().unwrap();
        let node = pick % run.states().len();
        let looks: Vec<_> = plain_trace(&run, 1000).iter().map(|states| run.rules().look(states[node])).collect();
        let arrival = looks.windows(2).position(|pair| pair[1].token && (!pair[0].token || pair[0].offers));
        let wait = TokenWait::new(&run, node).work(&mut Budget::new(20_000_000));
        match arrival {
            Some(before) => prop_assert_eq!(wait, Some(Wait::Steps(before as u128 + 1))),
            None => prop_assert!(!matches!(wait, Some(Wait::Steps(..=1000)))),
        }
    }

    /// Too far for plain stepping, but two different routes must meet.
    #[test]
    fn far_steps_do_not_depend_on_the_route(scenario in scenarios(), first: u64, second: u64) {
        prop_assume!(scenario.rules.name() == "repaired" || scenario.network.eccentricity() < 5);
        let (mut direct, mut by_stages) = (scenario.run().unwrap(), scenario.run().unwrap());
        let target = (u128::from(first) << 30) + u128::from(second) + 50;
        direct.advance_to(target, &mut Budget::unlimited());
        by_stages.advance_to(u128::from(second), &mut Budget::unlimited());
        by_stages.advance_to(target - 50, &mut Budget::unlimited());
        prop_assert_eq!(direct.states(), &plain_trace(&by_stages, 50)[50][..]);
    }
}

/// Guards the properties above against passing because nothing was ever skipped.
#[test]
fn deep_graphs_finish_within_a_budget_that_stepping_would_exhaust() {
    let flipped = format!(
        "0t1,1f0,2f1{}",
        (3..120)
            .map(|node| format!(",{}f0", node.min(120 - node) % 3))
            .collect::<String>()
    );
    for (graph, init) in [
        ("grid:40x40", "random"),
        ("path:101", "reset"),
        ("ring:120", &flipped),
        ("grid:30x30", "cycle"),
    ] {
        let found = scenario(graph, "repaired", init)
            .run()
            .unwrap()
            .outcome(u128::MAX, &mut Budget::new(1 << 30));
        assert!(
            matches!(found, Outcome::Stabilized { step } if step > 1 << 50),
            "{graph}: {found:?}"
        );
    }
}

#[test]
fn a_path_from_reset_follows_the_closed_form_up_to_128_bits() {
    for depth in 2..=127u32 {
        let run = scenario(&format!("path:{}", depth + 1), "repaired", "reset")
            .run()
            .unwrap();
        assert_eq!(
            outcome(&run),
            Outcome::Stabilized {
                step: (3 << (depth - 1)) + u128::from(depth) - 5
            }
        );
    }
    let beyond = scenario("path:129", "repaired", "reset").run().unwrap();
    assert_eq!(
        outcome(&beyond),
        Outcome::Undecided {
            step: u128::MAX,
            limit: Limit::Overflow
        }
    );
}

#[test]
fn larger_bases_skip_too() {
    for base in 3..=8 {
        let mut deep = scenario("path:120", "repaired", "reset");
        deep.rules = Rules::named("repaired", base).unwrap();
        let found = deep
            .run()
            .unwrap()
            .outcome(u128::MAX, &mut Budget::new(1 << 28));
        assert!(
            matches!(found, Outcome::Stabilized { step } if step > 50_000_000),
            "{base}: {found:?}"
        );
    }
}

#[test]
fn a_cycle_of_exponential_period_is_found_exactly() {
    // One branch is stuck at once, and the other grows and then counts for ever.
    for depth in [3, 4, 5, 8, 60] {
        let edges = inline(
            (0..depth)
                .map(|node| (node, node + 1))
                .chain([(0, depth + 1)]),
        );
        let run = scenario(
            &edges,
            "printed",
            &format!("0t1{} _wE", " _f0".repeat(depth)),
        )
        .run()
        .unwrap();
        let expected = Outcome::Cycle {
            step: (3 << (depth - 1)) + depth as u128 - 3,
            period: 3 << depth,
        };
        assert_eq!(outcome(&run), expected);
        if depth < 60 {
            assert_eq!(plain_outcome(&run, 2000), Some(expected));
        }
    }
}

#[test]
fn a_livelock_is_skipped_by_whole_laps() {
    let mut run = scenario("0-1,0-2,1-3,2-3", "prose", "0t1 1f1 1wE _f0")
        .run()
        .unwrap();
    let expected = plain_trace(&run, 11).pop().unwrap();
    assert!(run.advance_to((1 << 100) + 3, &mut Budget::new(100_000)));
    assert_eq!(run.states(), expected);
}

#[test]
fn limits_leave_a_run_undecided() {
    let run = scenario("path:9", "repaired", "reset").run().unwrap();
    let within = |limit| run.clone().outcome(limit, &mut Budget::unlimited());
    assert_eq!(
        within(386),
        Outcome::Undecided {
            step: 386,
            limit: Limit::Steps
        }
    );
    assert_eq!(within(387), Outcome::Stabilized { step: 387 });
    assert!(matches!(
        run.outcome(u128::MAX, &mut Budget::new(10)),
        Outcome::Undecided {
            limit: Limit::Work,
            ..
        }
    ));
}

#[test]
fn the_table_kernel_equals_the_readable_rules_on_large_graphs() {
    for graph in [
        "grid:20x20",
        "random:300:1200",
        "path:200",
        "star:70",
        "geometric:400",
    ] {
        let mut run = scenario(graph, "pascal", "random").run().unwrap();
        for expected in plain_trace(&run, 700) {
            assert_eq!(run.states(), expected, "{graph} at step {}", run.now());
            run.step();
        }
    }
}
