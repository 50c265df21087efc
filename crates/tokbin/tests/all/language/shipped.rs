//! The seven texts, against the built-in rules and against separate implementations.

use std::sync::LazyLock;

use proptest::prelude::*;
use serde_json::Value;
use tokbin::check::Checker;
use tokbin::{Budget, Goal, Network, Role, Rules, Run, Source, Start, State, StateSet};

use super::{compiled, seeded, text_of};

/// Each built-in rule set at each base, and what its text compiles to.
static PAIRS: LazyLock<Vec<(Rules, Rules)>> = LazyLock::new(|| {
    let all =
        Rules::names().flat_map(|name| (2..=8).flat_map(move |base| Rules::named(name, base)));
    all.map(|rules| (rules.clone(), compiled(&rules.text().unwrap())))
        .collect()
});

#[test]
fn a_text_has_the_states_of_its_built_in_rules() {
    assert_eq!(PAIRS.len(), 22);
    for (built_in, typed) in PAIRS.iter() {
        assert_eq!(typed.definition().states(), built_in.definition().states());
        assert_eq!(typed.root_states(), built_in.root_states());
        assert_eq!(
            (typed.base(), typed.counter_base()),
            (built_in.base(), None)
        );
        assert_eq!(
            (typed.about().open, typed.goal()),
            (built_in.about().open, Goal::Settled)
        );
        assert_eq!(typed.name(), format!("{}-typed", built_in.name()));
        assert_eq!(typed.origin().as_ref(), Some(built_in));
        assert_ne!(typed, built_in);
    }
    let (built_in, typed) = &PAIRS[0];
    assert!(
        built_in
            .states()
            .all(|state| built_in.variables(state) == typed.variables(state))
    );
}

#[test]
fn the_texts_give_every_trace_of_the_vectors() {
    let lines = include_str!("../../../../../tests/vectors/runs.jsonl");
    assert_eq!(lines.lines().count(), 120);
    for line in lines.lines() {
        let vector: Value = serde_json::from_str(line).unwrap();
        let is_meant =
            |rules: &Rules| vector["rules"] == rules.name() && vector["base"] == rules.base();
        let (_, rules) = PAIRS.iter().find(|pair| is_meant(&pair.0)).unwrap();
        let network = Network::parse(vector["graph"].as_str().unwrap()).unwrap();
        let trace = vector["trace"].as_array().unwrap();
        let mut run = Run::new(
            &network,
            rules,
            rules.parse_all(trace[0].as_str().unwrap()).unwrap(),
        )
        .unwrap();
        for expected in trace {
            assert_eq!(&rules.format(run.states(), " "), expected, "{line}");
            run.step();
        }
    }
}

#[test]
fn the_texts_give_the_synchronous_counts_of_the_vectors() {
    let table = include_str!("../../../../../tests/vectors/daemons.tsv");
    let rows: Vec<Vec<&str>> = table
        .lines()
        .map(|line| line.split('\t').collect())
        .collect();
    let rows: Vec<_> = rows.iter().filter(|cells| cells[1] == "sync").collect();
    assert_eq!(rows.len(), 45);
    for cells in rows {
        let (network, rules) = (
            Network::parse(cells[2]).unwrap(),
            compiled(&text_of(cells[0])),
        );
        let mut checker = Checker::new(&network, &rules, 1 << 30).unwrap();
        let report = checker.work(&mut Budget::unlimited()).unwrap();
        let worst = report
            .worst_start
            .map_or("null".to_owned(), |_| report.worst_steps.to_string());
        assert_eq!(
            [
                report.configurations.to_string(),
                report.failing.to_string(),
                worst
            ],
            cells[3..]
        );
    }
}

#[test]
fn at_base_2_the_texts_make_every_move_among_up_to_three_states() {
    for (built_in, typed) in PAIRS.iter().filter(|pair| pair.0.base() == 2) {
        let count = built_in.state_count() as u8;
        let triples =
            (0..count).flat_map(|a| (0..=a).flat_map(move |b| (0..=b).map(move |c| [a, b, c])));
        for around in triples.map(|states| states.into_iter().map(State).collect()) {
            let members = built_in.states().map(|own| (Role::Member, own));
            let roots = built_in.root_states().iter().map(|&own| (Role::Root, own));
            for (role, own) in members.chain(roots) {
                assert_eq!(
                    typed.fire(role, own, around),
                    built_in.fire(role, own, around)
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn a_text_moves_and_accounts_as_its_built_in_rules_do(
        pair in 0..22usize,
        is_root in prop::bool::weighted(0.15),
        own in 0..255usize,
        around in prop::collection::vec(0..255usize, 1..7),
    ) {
        let (built_in, typed) = &PAIRS[pair];
        let state = |number: usize| State((number % built_in.state_count()) as u8);
        let around: StateSet = around.into_iter().map(state).collect();
        let (role, own) = match built_in.root_states() {
            states if is_root => (Role::Root, states[own % states.len()]),
            _ => (Role::Member, state(own)),
        };
        prop_assert_eq!(typed.fire(role, own, around), built_in.fire(role, own, around));
        let (ours, theirs) = (typed.explain(role, own, around), built_in.explain(role, own, around));
        prop_assert_eq!(ours.rule.map(|rule| (rule.name, rule.why)), theirs.rule.map(|rule| (rule.name, rule.why)));
        prop_assert_eq!(ours.predicates.len(), theirs.predicates.len());
        for seen in ours.predicates {
            let same = theirs.predicates.iter().find(|other| other.name == seen.name).unwrap();
            prop_assert_eq!((seen.holds, seen.meaning), (same.holds, same.meaning));
            prop_assert!(!(seen.witnesses - around).any() && (seen.holds || !seen.witnesses.any()));
            prop_assert!(!seen.alarm || (same.alarm && seen.holds));
            if ["Er_prg", "Er_tp", "ErC", "ErS", "Rt_nd", "TakeP"].contains(&seen.name) {
                prop_assert_eq!(seen.witnesses, same.witnesses, "{}", seen.name);
            }
        }
    }
}

#[test]
fn four_lines_of_ascii_turn_prose_into_repaired() {
    let edited = compiled(
        &(text_of("prose")
            + "Cleared := (forall u in N | Reset(u)) or (forall u in N | u.b = top)
           InStep := forall u, w in N | u = w and u.k = 1
           root R_erRoot :: b = 1 and not Cleared and not InStep -> b := top
           root R_go :: b = top and Cleared -> b := 1"),
    );
    let repaired = Rules::default();
    assert_eq!(edited.format(edited.root_states(), " "), "0t1 0tE");
    assert_eq!(
        (edited.name(), edited.origin().unwrap().name()),
        ("prose-edited", "prose")
    );
    let square = Network::parse("0-1,0-2,1-3,2-3").unwrap();
    for seed in 0..500 {
        let states = Start::Random.states(&square, &repaired, seed).unwrap();
        assert_eq!(
            square.sweep(&edited, &states),
            square.sweep(&repaired, &states)
        );
    }
}

#[test]
fn the_three_to_learn_from_are_their_texts() {
    let names: Vec<_> = Rules::shipped().skip(4).take(3).collect();
    assert_eq!(names, ["classic", "naive", "forwarding"]);
    for (name, states) in names.into_iter().zip([16, 3, 16]) {
        let rules = compiled(&text_of(name));
        assert_eq!(
            (rules.source(), rules.goal()),
            (Source::Named(name, 2), Goal::Settled)
        );
        assert_eq!((rules.name(), rules.state_count()), (name, states));
        assert!(Rules::named(name, 3).is_err());
    }
}

#[test]
fn forwarding_keeps_tokens_circling_on_a_false_cycle() {
    let rules = Rules::named("forwarding", 2).unwrap();
    let network = Network::parse("0-1,1-2,2-3,3-4,4-5,5-6,6-7,7-2").unwrap();
    let start = rules.parse_all("0t 1f 2w 0t 1f 2w 0t 1f").unwrap();
    let later = |steps| (0..steps).fold(start.clone(), |states, _| network.sweep(&rules, &states));
    assert_ne!(later(1), start);
    assert_eq!(later(3), start);
}

#[test]
fn the_legal_start_of_classic_has_whole_distances() {
    let (rules, path) = (
        Rules::named("classic", 2).unwrap(),
        Network::parse("path:16").unwrap(),
    );
    let legal = Start::Legal.states(&path, &rules, 0).unwrap();
    assert_eq!(legal, (0..16).map(State).collect::<Vec<_>>());
    let reset = Start::Reset.states(&path, &rules, 0).unwrap();
    assert_eq!(
        (0..14).fold(reset, |states, _| path.sweep(&rules, &states)),
        legal
    );
}

#[test]
fn a_text_without_a_heading_is_traced_by_its_lines() {
    for name in Rules::shipped() {
        let headless = text_of(name).split_once('\n').unwrap().1.to_owned();
        assert_eq!(compiled(&headless).origin().unwrap().name(), name);
    }
    assert!(
        compiled("var r in 0..2\nroot r = 0\nshow rank: r")
            .origin()
            .is_none()
    );
}
