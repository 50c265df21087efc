//! Steps beyond 2^128, and the limit on depth.

use num_bigint::BigUint;
use proptest::prelude::*;
use tokbin::{Action, Budget, Limit, MAX_DEPTH, MarkKind, Outcome, Rules, Run, Start, Step};
use tokbin::{Timeline, TokenWait, Verdict, Wait};

use super::cases::{inline, outcome, plain_trace, scenario, scenarios, seeded};

fn step(number: BigUint) -> Step {
    number.to_string().parse().unwrap()
}

/// 3·2^(ε−1) + ε − 5.
fn closed_form(depth: usize) -> Step {
    step((BigUint::from(3u8) << (depth - 1)) + depth - 5u8)
}

fn before(step: &Step, steps: u128) -> Step {
    step.saturating_sub(&steps.into())
}

fn reached(run: &Run, step: &Step) -> Run {
    let mut run = run.clone();
    assert!(run.reach(step, &mut Budget::new(1 << 32)));
    assert_eq!(run.current_step(), step);
    run
}

fn path(depth: usize) -> Run {
    scenario(&format!("path:{}", depth + 1), "repaired", "reset")
        .run()
        .unwrap()
}

#[test]
fn a_path_from_reset_follows_the_closed_form_at_any_depth() {
    for depth in (2..=170).chain([1024, 2500]) {
        let step = closed_form(depth);
        assert_eq!(
            path(depth).verdict(&mut Budget::new(1 << 30)),
            Verdict::Stabilized { step }
        );
    }
}

#[test]
fn past_the_limit_on_depth_only_runs_of_2_to_the_128_steps_are_refused() {
    let at_once = || Budget::new(20_000_000);
    let deep = path(MAX_DEPTH + 1);
    let (step, limit) = (u128::MAX, Limit::Depth);
    assert_eq!(
        deep.clone().verdict(&mut at_once()),
        Verdict::Undecided {
            step: step.into(),
            limit
        }
    );
    assert_eq!(
        outcome(&deep),
        Outcome::Undecided {
            step,
            limit: Limit::Overflow
        }
    );
    let mut wait = TokenWait::new(&deep, MAX_DEPTH);
    assert_eq!(
        (wait.work(&mut at_once()), wait.arrival()),
        (Some(Wait::Overflow), None)
    );

    // Seeking still works, and the first levels cannot tell how long the path is.
    let far = closed_form(300);
    assert_eq!(
        reached(&deep, &far).states()[..302],
        reached(&path(400), &far).states()[..302]
    );
    let legal = scenario("path:30000", "repaired", "legal").run().unwrap();
    assert!(reached(&legal, &far).is_legitimate());
    assert_eq!(outcome(&legal), Outcome::Stabilized { step: 0 });
}

#[test]
fn a_cycle_may_begin_and_last_beyond_128_bits() {
    let depth = 140;
    let edges = inline(
        (0..depth)
            .map(|node| (node, node + 1))
            .chain([(0, depth + 1)]),
    );
    let start = format!("0t1{} _wE", " _f0".repeat(depth));
    let run = scenario(&edges, "printed", &start).run().unwrap();
    let expected = Verdict::Cycle {
        step: closed_form(depth) + 2,
        period: step(BigUint::from(3u8) << depth),
    };
    assert_eq!(run.verdict(&mut Budget::new(1 << 30)), expected);
}

#[test]
fn faults_marks_and_seeking_work_at_any_step() {
    let base = scenario("path:201", "repaired", "reset");
    let (took, struck) = (closed_form(200), step(BigUint::from(10u8).pow(100)));
    let wipe = Action::Set((1..=200).map(|node| (node, base.rules.reset())).collect());
    let mut timeline = Timeline::new(base.fork_at(struck.clone(), wipe)).unwrap();
    assert!(timeline.explore(&mut Budget::unlimited()));
    let healed = &struck + &took;
    let verdicts: Vec<_> = timeline
        .eras()
        .iter()
        .map(|era| era.verdict().unwrap().step())
        .collect();
    assert_eq!(verdicts, [&took, &healed]);
    assert_eq!(timeline.quiet_after(&(&took + 1)), Some(&struck));

    let marks = timeline.marks().iter().zip(timeline.marked_steps());
    let joins: Vec<_> = marks
        .filter(|(mark, _)| mark.kind == MarkKind::Join)
        .collect();
    assert_eq!(joins.len(), 400);
    assert_eq!(*joins[349].1.start(), &struck + &closed_form(150));

    let mut cursor = timeline.cursor();
    for (step, is_legitimate) in [
        (healed.clone(), true),
        (before(&healed, 1), false),
        (before(&struck, 1), true),
        (struck.clone(), false),
        (before(&took, 1), false),
    ] {
        while !timeline.reach(&mut cursor, &step, &mut Budget::new(10_000)) {}
        assert_eq!(cursor.run().current_step(), &step);
        assert_eq!(cursor.run().is_legitimate(), is_legitimate, "{step}");
    }

    // In 128 bits, all of that lies beyond the last step.
    let (step, limit) = (u128::MAX, Limit::Overflow);
    assert_eq!(
        timeline.eras()[0].outcome(),
        Some(Outcome::Undecided { step, limit })
    );
    assert_eq!(timeline.era_at(step), 0);
    assert_eq!(
        (cursor.run().now(), timeline.scenario().events[0].step),
        (step, step)
    );
}

fn far_steps() -> impl Strategy<Value = Step> {
    prop::collection::vec(any::<u32>(), 0..14).prop_map(|digits| step(BigUint::new(digits)))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn steps_beyond_128_bits_do_not_depend_on_the_route(scenario in scenarios(), first in far_steps(), second in far_steps()) {
        prop_assume!(scenario.rules.name() != "printed" || scenario.network.eccentricity() < 5);
        let run = scenario.run().unwrap();
        let by_stages = reached(&reached(&run, &first), &(&first + &second));
        let direct = reached(&run, &(&first + &second + 50));
        prop_assert_eq!(direct.states(), &plain_trace(&by_stages, 50)[50][..]);
    }

    /// The oracle takes one level at a time, in big integers throughout.
    #[test]
    fn a_deep_token_arrives_when_plain_arithmetic_says(
        base in 2..=8u8,
        digits in prop::collection::vec(0..8u8, 1..900),
        share in 0..1000u32,
    ) {
        let digits: Vec<u8> = digits.iter().map(|digit| digit % base).collect();
        let mut nth = BigUint::from(1u8);
        for &digit in digits.iter().rev().skip(1) {
            // Its tokens number (B − digit) mod B + 1, and each Bth after that, are stopped.
            let free = BigUint::from((base - digit) % base);
            if nth > free {
                nth = (&nth - free + (base - 2)) / (base - 1) + &nth;
            }
        }
        let expected = (nth - 1u8) * 3u8 + digits.len();

        let mut path = scenario(&format!("path:{}", digits.len() + 1), "repaired", "legal");
        path.rules = Rules::named("repaired", base).unwrap();
        let states: String = (1..).zip(&digits).map(|(depth, digit)| format!(" {}f{digit}", depth % 3)).collect();
        path.start = Start::parse(&format!("0t1{states}"), &path.rules).unwrap();
        let (run, last) = (path.run().unwrap(), digits.len());
        let mut wait = TokenWait::new(&run, last);
        wait.work(&mut Budget::new(1 << 30));
        let (midway, expected) = (step(&expected * share / 1000u32), step(expected));
        prop_assert_eq!(wait.arrival(), Some(&expected));

        let direct = reached(&run, &expected);
        let look = path.rules.look(direct.states()[last]);
        prop_assert_eq!((look.token, look.digit), (true, digits[last - 1]));
        let by_stages = reached(&reached(&run, &midway), &expected);
        prop_assert_eq!(direct.states(), by_stages.states());
    }
}
