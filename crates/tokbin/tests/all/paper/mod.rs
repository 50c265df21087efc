//! The evidence for `docs/paper.md`: the theorem, formulas and figures of arXiv:2505.06596v1.

mod lemmas;
mod pascal;
mod system;

use system::{SMALL, SQUARE, System, TWO_PATHS};
use tokbin::{Budget, Network, Outcome, Role, Rules, Scenario, State, StateSet};

/// The steps at which a node holds a token.
fn token_steps(system: &System, start: &[State], node: usize) -> impl Iterator<Item = usize> {
    let steps = system.execution(start).take(100_000).enumerate();
    steps.filter_map(move |(step, states)| system.look(&states, node).token.then_some(step))
}

#[test]
fn the_rule_sets_have_their_states_and_fail_on_their_share_of_the_small_graphs() {
    for (rules, states, bits, graphs) in [
        ("printed", 36, 6, 15),
        ("prose", 36, 6, 2),
        ("repaired", 36, 6, 0),
        ("pascal", 14, 4, 0),
    ] {
        let fails = |graph: &&&str| !System::new(graph, rules).check().passes();
        assert_eq!(SMALL.iter().filter(fails).count(), graphs, "{rules}");
        let rules = Rules::named(rules, 2).unwrap();
        assert_eq!(rules.state_count(), states);
        let stored = |state| -> String {
            let variables = rules.variables(state).into_iter();
            variables.map(|variable| variable.bits).collect()
        };
        let codes: std::collections::BTreeSet<String> = rules.states().map(stored).collect();
        assert_eq!(codes.len(), states);
        assert!(codes.iter().all(|code| code.len() == bits));
    }
}

#[test]
fn as_printed_an_error_without_a_rank_stays_for_ever() {
    let printed = System::new("0-1", "printed");
    let start = printed.start("0t1 _wE");
    assert_eq!(printed.after(&start, 1), start);
    assert_eq!(System::new("0-1", "prose").steps_to_stabilize("0t1 _wE"), 2);
}

#[test]
fn as_printed_neither_er_prg_nor_er_pi_raises_an_error() {
    for (graph, start, node, predicate) in [
        ("path:3", "0t1 1f0 2wE", 1, "Er_prg"),
        (SQUARE, "0t1 1f0 1f1 _f0", 3, "Er_π"),
    ] {
        for (rules, raises) in [("printed", false), ("prose", true)] {
            let system = System::new(graph, rules);
            let start = system.start(start);
            assert_eq!(system.holds(&start, node, &[predicate]), raises);
            assert_eq!(system.look(&system.after(&start, 1), node).error, raises);
        }
    }
}

#[test]
fn as_the_text_means_it_a_square_repeats_every_four_steps_and_is_never_legal() {
    let (prose, start) = (System::new(SQUARE, "prose"), "0t1 1f1 1wE _f0");
    let states = prose.start(start);
    assert_eq!(
        prose.outcome(&states),
        Outcome::Cycle { step: 0, period: 4 }
    );
    // The paper's own, weaker definition is not met either.
    assert!(
        !prose
            .execution(&states)
            .take(4)
            .any(|states| prose.is_legal(&states))
    );
    assert_eq!(System::new(SQUARE, "repaired").steps_to_stabilize(start), 7);
}

#[test]
fn prose_can_fail_after_one_fault_in_a_legitimate_configuration() {
    let prose = System::new(SQUARE, "prose");
    assert_eq!(prose.steps_to_stabilize("0t1 1f1 1f1 2f0"), 0);
    assert_eq!(
        prose.outcome(&prose.start("0t1 1f1 1wE 2f0")).period(),
        Some(4)
    );
}

#[test]
fn time_grows_with_the_nodes_at_a_fixed_eccentricity() {
    for rules in ["prose", "repaired"] {
        for (nodes, steps) in [(128, 121), (503, 199), (2003, 499), (8003, 1699)] {
            let fuse = System::new(&format!("fuse:{nodes}"), rules);
            assert_eq!(fuse.network.eccentricity(), 6);
            assert_eq!(fuse.steps_to_stabilize("fuse"), steps);
        }
    }
}

#[test]
fn a_reset_path_takes_exponential_time() {
    let steps = |depth| System::path(depth, "repaired").steps_to_stabilize("reset");
    assert_eq!([4, 8, 12].map(steps), [23, 387, 6151]);
    for depth in 3..=126 {
        assert_eq!(steps(depth), (3 << (depth - 1)) + depth as u128 - 5);
    }
}

#[test]
fn the_formula_for_the_period_is_the_wait_for_the_first_token() {
    for depth in 1..=10 {
        let path = System::path(depth, "prose");
        let start = path.start("legal");
        let origin = token_steps(&path, &start, 1).next().unwrap();
        let steps: Vec<usize> = token_steps(&path, &start, depth).take(3).collect();
        let (tokens, period) = (1 << (depth - 1), 3 << (depth - 1));
        assert_eq!(steps[0] - origin, (tokens - 1) * 3 + depth - 1);
        assert_eq!([steps[1] - steps[0], steps[2] - steps[1]], [period; 2]);
    }
}

#[test]
fn a_node_joins_without_a_token() {
    let rules = Rules::named("prose", 2).unwrap();
    let sender = StateSet::of(rules.parse("1t1").unwrap());
    let joined = rules.fire(Role::Member, rules.reset(), sender).next;
    assert_eq!(rules.notation(joined), "2f1");
}

#[test]
fn figure_1_is_reproduced_frame_by_frame() {
    let frames = [
        ("2t1 0f1 1f1 2f0 0f1", "R_add R_tok - - -"),
        ("2w0 0t1 1f1 2f0 0f1", "R_ready R_add R_tok - -"),
        ("2f0 0w0 1t1 2f0 0f1", "- R_ready R_add R_tok -"),
        ("2f0 0f0 1w0 2t0 0f1", "- - R_ready R_add -"),
        ("2f0 0f0 1f0 2w1 0f1", "- - - R_ready -"),
    ];
    for rules in ["printed", "prose", "repaired"] {
        let path = System::path(6, rules);
        let start = path.start("0t1 1w0 2t1 0f1 1f1 2f0 0f1");
        for (states, (frame, labels)) in path.execution(&start).zip(frames) {
            assert_eq!(path.text(&states[2..]), frame);
            let fired = [2, 3, 4, 5, 6].map(|node| path.rule(&states, node).unwrap_or("-"));
            assert_eq!(fired.join(" "), labels);
        }
    }
}

#[test]
fn figure_3_counts_tokens_and_its_last_node_waits_308_steps() {
    let path = System::path(9, "prose");
    let start = path.start("0t1 1t1 2f1 0w0 1t0 2f1 0w0 1t1 2f0 0f0");
    let worth = |node| {
        let look = path.look(&start, node);
        (usize::from(look.digit) + usize::from(look.token)) << (node - 1)
    };
    assert_eq!(path.members().map(worth).sum::<usize>(), 156);
    assert_eq!(token_steps(&path, &start, 9).next(), Some(308));
}

#[test]
fn figure_4_ends_in_an_error_at_step_4_but_not_through_take_o() {
    for rules in ["prose", "repaired"] {
        for (v, cause) in [("1f0", "ErP"), ("_f0", "Er_π")] {
            let system = System::new(TWO_PATHS, rules);
            let start = system.start(&format!("0t1 1f1 1f1 2f1 2f0 0f0 0f0 {v}"));
            let mut execution = system.execution(&start).take(10);
            assert_eq!(
                execution.position(|states| system.look(&states, 7).error),
                Some(4)
            );
            let before = system.after(&start, 3);
            assert_eq!(system.rule(&before, 7), Some("R_er"));
            assert!(system.holds(&before, 7, &[cause]) && !system.holds(&before, 7, &["TakeO"]));
        }
    }
}

#[test]
fn a_larger_base_is_faster_and_still_exponential() {
    for base in 3..=8 {
        let steps = |depth| {
            let mut path = System::path(depth, "repaired");
            path.rules = Rules::named("repaired", base).unwrap();
            path.steps_to_stabilize("reset") as f64
        };
        let growth = (steps(80) / steps(60)).powf(1.0 / 20.0);
        let expected = f64::from(base) / f64::from(base - 1);
        assert!((growth - expected).abs() < 0.01, "{growth} at base {base}");
    }
}

#[test]
fn the_colouring_ends_proper_exactly_on_bipartite_graphs() {
    for (graph, is_bipartite) in [("grid:3x4", true), ("ring:8", true), ("ring:7", false)] {
        for seed in 0..20 {
            let mut scenario = Scenario::new(Network::parse(graph).unwrap());
            (scenario.colouring, scenario.seed) = (true, seed);
            let (mut run, budget) = (scenario.run().unwrap(), &mut Budget::unlimited());
            let stabilized = run.clone().outcome(u128::MAX, budget).step();
            run.advance_to(stabilized + scenario.network.eccentricity() as u128, budget);
            assert_eq!(run.conflicts().is_empty(), is_bipartite, "{graph} {seed}");
        }
    }
}
