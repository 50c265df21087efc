//! The lemmas, under `prose`. Each counterexample meets its lemma's premise, read narrowly.

use tokbin::State;

use super::system::{SMALL, SQUARE, System, TWO_PATHS};

fn prose(graph: &str, start: &str) -> (System, Vec<State>) {
    let system = System::new(graph, "prose");
    let start = system.start(start);
    (system, start)
}

#[test]
fn lemmas_1_and_2_the_token_rules_alone_can_make_an_obvious_error() {
    let (system, start) = prose(TWO_PATHS, "0t1 1f1 1f1 2f1 2f0 0f0 0f0 1f0");
    for states in system.execution(&start).take(3) {
        assert!(system.has_no_obvious_error(&states));
        let mut fired = system
            .members()
            .filter_map(|node| system.rule(&states, node));
        assert!(fired.all(|rule| ["R_tok", "R_add", "R_ready"].contains(&rule)));
    }
    assert!(system.holds(&system.after(&start, 3), 7, &["Er_N"]));
}

#[test]
fn lemma_2_one_step_does_not_end_the_obvious_errors() {
    let (system, start) = prose("path:4", "0t1 1f0 1f0 0f0");
    assert!(!system.has_no_obvious_error(&start));
    assert!(!system.has_no_obvious_error(&system.after(&start, 1)));
}

#[test]
fn lemma_3_a_legal_configuration_can_lead_to_an_error() {
    for (graph, start, node, has_obvious_error) in [
        ("0-1,1-2", "0t1 1f0 2t0", 1, true),
        ("complete:4", "0t1 1t1 1t1 1f0", 3, false),
    ] {
        let (system, start) = prose(graph, start);
        assert!(system.is_legal(&start));
        assert_eq!(system.has_no_obvious_error(&start), !has_obvious_error);
        assert!(system.look(&system.after(&start, 1), node).error);
    }
}

#[test]
fn lemma_3_legitimate_configurations_are_legal_and_closed() {
    for graph in SMALL {
        let system = System::new(graph, "prose");
        let is_legitimate =
            |states: &Vec<State>| system.network.is_legitimate(&system.rules, states);
        let legitimate: Vec<_> = system.starts().filter(is_legitimate).collect();
        assert!(!legitimate.is_empty());
        for states in legitimate {
            assert!(system.is_legal(&states) && is_legitimate(&system.after(&states, 1)));
        }
    }
}

/// The steps until no token descends from one that a member held at the start.
fn lifetime_of_initial_tokens(system: &System, start: &[State]) -> Option<usize> {
    let holds_one = |&node: &usize| system.rules.notation(start[node]).contains('t');
    let mut holders: Vec<usize> = system.members().filter(holds_one).collect();
    system.execution(start).take(100).position(|states| {
        let are_gone = holders.is_empty();
        let senders = holders
            .iter()
            .filter(|&&node| system.look(&states, node).offers);
        let offered = senders.flat_map(|&node| system.network.graph().neighbours(node));
        holders = offered
            .filter(|&node| system.rule(&states, node) == Some("R_tok"))
            .collect();
        are_gone
    })
}

#[test]
fn lemma_4_initial_tokens_are_gone_in_fewer_steps_than_there_are_nodes() {
    for graph in SMALL {
        let system = System::new(graph, "prose");
        let starts = system
            .starts()
            .filter(|start| system.has_no_obvious_error(start));
        let longest = starts
            .map(|start| lifetime_of_initial_tokens(&system, &start).unwrap())
            .max();
        assert!(
            (1..system.network.node_count()).contains(&longest.unwrap()),
            "{graph}"
        );
    }
}

#[test]
fn lemma_5_a_token_from_the_root_can_reach_a_node_of_the_wrong_rank() {
    let (system, start) = prose("ring:9", "0t1 1f1 2f1 0f1 1f1 2f1 _f0 _f0 _f0");
    assert!(system.has_no_initial_token(&start));
    assert!(
        system
            .execution(&start)
            .take(6)
            .all(|states| system.has_no_obvious_error(&states))
    );
    let look = system.look(&system.after(&start, 5), 5);
    assert_eq!(
        (look.token, look.rank, system.network.depth(5) % 3),
        (true, Some(2), 1)
    );
}

#[test]
fn lemma_6_errors_can_last_for_ever_without_any_initial_token() {
    let (system, start) = prose(SQUARE, "0t1 1f1 1wE _f0");
    assert!(system.has_no_initial_token(&start));
    assert_eq!(system.after(&start, 4), start);
    for states in system.execution(&start).take(4) {
        assert!(
            system
                .members()
                .any(|node| system.look(&states, node).error)
        );
    }
}

#[test]
fn corollary_2_a_clean_component_can_have_two_words_at_one_distance() {
    let (system, start) = prose(TWO_PATHS, "0t1 1f1 1f1 2f1 2f0 0f0 0f0 _f0");
    assert!(system.is_clean(&start));
    assert_ne!(system.words(&start, 5), system.words(&start, 6));
}

#[test]
fn lemma_7_a_clean_configuration_can_fail_to_become_legal() {
    let (system, start) = prose("0-1,0-2,0-3,1-2,2-3", "0t1 _f0 1f0 1f0");
    assert!(system.is_clean(&start));
    let outcome = system.outcome(&start);
    let steps = (outcome.step() + outcome.period().unwrap()) as usize;
    // It touches Γ*, but the cycle is outside.
    assert!(system.is_legal(&system.after(&start, 5)));
    let mut cycle = system
        .execution(&start)
        .take(steps)
        .skip(outcome.step() as usize);
    assert!(!cycle.any(|states| system.is_legal(&states)));
}
