//! The account that a node gives of its move.

use proptest::prelude::*;
use tokbin::{Role, Rules};

use super::cases::{scenario, scenarios, seeded};

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn an_account_predicts_the_step_and_cites_only_neighbours(scenario in scenarios()) {
        let mut run = scenario.run().unwrap();
        for _ in 0..6 {
            let before = run.clone();
            run.step();
            for node in 0..run.states().len() {
                let account = before.explain(node);
                let around = before.network().around(before.states(), node);
                prop_assert_eq!(account.next, run.states()[node]);
                prop_assert!(account.rule.is_some() || account.next == before.states()[node]);
                for predicate in account.predicates {
                    prop_assert!(!(predicate.witnesses - around).any());
                    prop_assert!(predicate.holds || !predicate.witnesses.any());
                }
            }
        }
    }
}

#[test]
fn a_token_that_nobody_sent_is_named_as_the_cause() {
    let run = scenario("0-1,1-2", "repaired", "0t1 1f0 2t0")
        .run()
        .unwrap();
    let account = run.explain(1);
    let holding: Vec<_> = account
        .predicates
        .iter()
        .filter(|seen| seen.holds)
        .map(|seen| (seen.name, seen.witnesses.first()))
        .collect();
    assert_eq!(
        holding,
        [
            ("Er_tp", Some(run.states()[2])),
            ("Er", None),
            ("TakeP", Some(run.states()[0])),
            ("TakeR", Some(run.states()[0]))
        ]
    );
    assert_eq!(account.rule.unwrap().name, "R_er");
    assert_eq!(
        account.reason,
        "A child holds a token that it did not send, so it enters an error."
    );
}

#[test]
fn each_rule_is_listed_under_its_own_name() {
    let cases = [
        ("repaired", Role::Member, "1wE", "0t1", "R_reset"),
        ("repaired", Role::Member, "1f0", "0t1 2t1 1f0", "R_er"),
        ("repaired", Role::Member, "1f0", "0t1 0f0", "R_erRank"),
        ("repaired", Role::Member, "_f0", "0t1", "R_join"),
        ("repaired", Role::Member, "1f0", "0t1", "R_tok"),
        ("repaired", Role::Member, "1t0", "0t1", "R_add"),
        ("repaired", Role::Member, "1w0", "0t1", "R_ready"),
        ("repaired", Role::Root, "0t1", "1f0 1f1", "R_erRoot"),
        ("repaired", Role::Root, "0tE", "_f0", "R_go"),
        ("pascal", Role::Member, "E", "011", "R_reset"),
        ("pascal", Role::Member, "100", "E", "R_er"),
        ("pascal", Role::Member, "_", "011", "R_join"),
        ("pascal", Role::Member, "100", "011", "R_tick"),
        ("pascal", Role::Root, "011", "100 _", "R_erRoot"),
        ("pascal", Role::Root, "E", "E", "R_go"),
    ];
    for (name, role, own, around, expected) in cases {
        let rules = Rules::named(name, 2).unwrap();
        let around = rules.parse_all(around).unwrap().into_iter().collect();
        assert_eq!(
            rules
                .explain(role, rules.parse(own).unwrap(), around)
                .rule
                .unwrap()
                .name,
            expected
        );
    }
}

#[test]
fn a_state_takes_six_bits_or_four_and_no_two_share_them() {
    for (name, width) in [("repaired", 6), ("pascal", 4)] {
        let rules = Rules::named(name, 2).unwrap();
        let bits = |state| {
            rules
                .variables(state)
                .into_iter()
                .map(|variable| variable.bits)
                .collect::<String>()
        };
        let all: std::collections::HashSet<String> = rules.states().map(bits).collect();
        assert_eq!(all.len(), rules.state_count());
        assert!(all.iter().all(|bits| bits.len() == width));
    }
}

#[test]
fn explicit_states_carry_over_to_other_rules() {
    let tokbin = scenario("path:5", "repaired", "0tE 1t1 2f0 _f0 1wE");
    let translated = |name| {
        tokbin
            .with_rules(&Rules::named(name, 2).unwrap())
            .map(|other| other.start.to_text(&other.rules))
    };
    assert_eq!(translated("pascal").unwrap(), "E,111,200,_,E");
    assert_eq!(translated("prose").unwrap(), "0t1,1t1,2f0,_f0,1wE");
}

#[test]
fn the_words_of_er_var_leave_out_a_node_in_error_as_its_formula_does() {
    for name in ["printed", "prose", "repaired"] {
        let er_var = |start| {
            let account = scenario("0-1", name, start).run().unwrap().explain(1);
            let mut predicates = account.predicates.into_iter();
            predicates.find(|seen| seen.name == "Er_var").unwrap()
        };
        assert!(er_var("0t1 _w0").holds && !er_var("0t1 _wE").holds);
        assert!(er_var("0t1 _wE").meaning.ends_with("nor in error"));
    }
}
