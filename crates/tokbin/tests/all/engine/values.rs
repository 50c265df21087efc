//! Rule sets as values: when they are equal, and what happens where one lacks a state.

use std::sync::Arc;

use tokbin::{About, Action, Goal, Look, Move, Network, Role, Rule, RuleSet, Rules};
use tokbin::{Scenario, Source, Start, State, StateSet, Timeline};

use crate::altered::altered;

/// Ranks that never change, and nothing else.
struct Frozen(usize);

impl RuleSet for Frozen {
    fn about(&self) -> About {
        About::new("frozen", "", "")
    }
    fn list(&self) -> Vec<Rule> {
        Vec::new()
    }
    fn states(&self) -> Vec<(String, Look)> {
        (0..self.0)
            .map(|k| (k.to_string(), Look::ranked(k)))
            .collect()
    }
    fn root_states(&self) -> Vec<State> {
        vec![State(0)]
    }
    fn fire(&self, _: Role, next: State, _: StateSet) -> Move {
        Move { rule: None, next }
    }
    fn base(&self) -> u8 {
        5
    }
}

fn frozen(states: usize) -> Rules {
    Rules::custom(Arc::new(Frozen(states))).unwrap()
}

#[test]
fn an_altered_rule_set_is_not_the_one_whose_name_it_keeps() {
    for name in ["repaired", "pascal"] {
        let (original, stuck) = (
            Rules::named(name, 2).unwrap(),
            altered(name, |_, own, _, _| own),
        );
        assert_eq!(stuck.name(), original.name());
        assert_ne!(stuck, original);
        assert_eq!(stuck.source(), Source::Custom);
        assert_eq!(stuck, Rules::custom(stuck.definition()).unwrap());
        assert_eq!(original, Rules::custom(original.definition()).unwrap());
    }
    assert_ne!(Rules::default(), Rules::named("repaired", 3).unwrap());
}

#[test]
fn small_custom_rule_sets_are_compared_move_by_move() {
    let everyone: StateSet = (0..14).map(State).collect();
    let but_for = |odd: Role| {
        altered("pascal", move |role, own, around, next| {
            if (role, around) == (odd, everyone) {
                own
            } else {
                next
            }
        })
    };
    let same = altered("pascal", |_, _, _, next| next);
    assert_eq!(but_for(Role::Root), but_for(Role::Root));
    assert_ne!(but_for(Role::Root), same);
    assert_ne!(but_for(Role::Member), same);
    assert_ne!(frozen(3), frozen(4));
}

#[test]
fn a_start_or_a_fault_that_needs_a_missing_state_is_refused() {
    let on = |graph, states, start| {
        let mut scenario = Scenario::new(Network::parse(graph).unwrap());
        (scenario.rules, scenario.start) = (frozen(states), start);
        scenario
    };
    let refusal = |scenario| Timeline::new(scenario).err().unwrap().to_string();
    assert!(refusal(on("path:3", 3, Start::Reset)).contains("frozen has no Reset state"));
    assert!(refusal(on("fuse:33", 3, Start::Fuse)).contains("no Reset state"));
    assert!(refusal(on("path:3", 2, Start::Legal)).contains("no state of rank 2"));
    let random = on("grid:4x5", 2, Start::Random);
    let mut grown = Timeline::new(random.fork(1, Action::AddNode(0))).unwrap();
    assert_eq!(grown.run_at(1).states()[20], State(0));
    assert!(refusal(random.fork(1, Action::FalseCycle(0))).contains("no state of rank 2"));
    assert!(Timeline::new(random).is_ok());
    assert!(Timeline::new(on("path:3", 3, Start::Legal)).is_ok());
    assert!(frozen(3).try_failed().is_err());
}

#[test]
fn a_base_is_no_permission_to_skip() {
    let rules = frozen(3);
    assert_eq!((rules.base(), rules.counter_base()), (5, None));
    assert_eq!(rules.goal(), Goal::Legitimate);
}
