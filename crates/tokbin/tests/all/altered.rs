//! A rule set with some moves changed.

use std::sync::Arc;

use tokbin::{About, Look, Move, Role, Rule, RuleSet, Rules, State, StateSet};

struct Altered<F>(Rules, F, Option<u8>);

impl<F: Fn(Role, State, StateSet, State) -> State + Send + Sync> RuleSet for Altered<F> {
    fn about(&self) -> About {
        self.0.about()
    }
    fn list(&self) -> Vec<Rule> {
        self.0.list().to_vec()
    }
    fn states(&self) -> Vec<(String, Look)> {
        self.0.definition().states()
    }
    fn root_states(&self) -> Vec<State> {
        self.0.root_states().to_vec()
    }
    fn may_follow(&self, child: Look, parent: Look) -> bool {
        self.0.definition().may_follow(child, parent)
    }
    fn counter_base(&self) -> Option<u8> {
        self.2
    }
    fn fire(&self, role: Role, own: State, around: StateSet) -> Move {
        let next = self.1(role, own, around, self.0.fire(role, own, around).next);
        Move { rule: None, next }
    }
}

/// The named rules, with each next state replaced by `change(role, own, around, next)`.
pub fn altered(
    name: &str,
    change: impl Fn(Role, State, StateSet, State) -> State + Send + Sync + 'static,
) -> Rules {
    Rules::custom(Arc::new(Altered(
        Rules::named(name, 2).unwrap(),
        change,
        None,
    )))
    .unwrap()
}

/// The same, with the promise that tokens still move as they did, where they are TokBin's.
pub fn altered_but_counting(
    name: &str,
    change: impl Fn(Role, State, StateSet, State) -> State + Send + Sync + 'static,
) -> Rules {
    let rules = Rules::named(name, 2).unwrap();
    let base = rules.counter_base();
    Rules::custom(Arc::new(Altered(rules, change, base))).unwrap()
}
