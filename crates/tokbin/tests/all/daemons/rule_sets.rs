//! Rule sets that are judged by "settled", some with random moves.

use std::sync::Arc;

use tokbin::{About, Goal, Look, Move, Role, Rule, RuleSet, Rules, State, StateSet};

struct Made<F> {
    looks: Vec<Look>,
    roots: Vec<State>,
    next: F,
}

impl<F: Fn(Role, State, StateSet) -> State + Send + Sync> RuleSet for Made<F> {
    fn about(&self) -> About {
        About::new("made", "made for a test", "")
    }
    fn list(&self) -> Vec<Rule> {
        Vec::new()
    }
    fn states(&self) -> Vec<(String, Look)> {
        let notations = (0..).map(|number: u8| number.to_string());
        notations.zip(self.looks.clone()).collect()
    }
    fn root_states(&self) -> Vec<State> {
        self.roots.clone()
    }
    fn fire(&self, role: Role, own: State, around: StateSet) -> Move {
        let next = (self.next)(role, own, around);
        Move { rule: None, next }
    }
    fn goal(&self) -> Goal {
        Goal::Settled
    }
}

/// Rules in which state `d` has rank `d` mod 3.
pub fn made(
    states: usize,
    roots: &[u8],
    next: impl Fn(Role, State, StateSet) -> State + Send + Sync + 'static,
) -> Rules {
    let looks = (0..states).map(Look::ranked).collect();
    let roots = roots.iter().copied().map(State).collect();
    Rules::custom(Arc::new(Made { looks, roots, next })).unwrap()
}

pub fn named(name: &str) -> Rules {
    Rules::named(name, 2).unwrap()
}

/// The textbook rules on 4 to 6 states, with a share of their moves replaced at random.
///
/// Many of those keep the rank, so that right configurations often move on.
pub fn random(seed: u64) -> Rules {
    let states = 4 + seed % 3;
    let roots: &[u8] = if seed % 4 == 1 { &[0, 3] } else { &[0] };
    made(states as usize, roots, move |role, own, around| {
        let members = (0..6).filter(|&state| around.contains(State(state)));
        let mix = |hash: u64, state: u8| {
            (hash.rotate_left(23) ^ u64::from(state + 1)).wrapping_mul(0x2545_f491_4f6c_dd1d)
        };
        let hash = mix(members.fold(mix(seed + 1, own.0), mix), 0) >> 24;
        let (is_altered, pick) = (hash % 16 <= seed % 5, hash / 64);
        let usual = (states - 1).min(u64::from(around.first().unwrap().0) + 1);
        State(match (role, is_altered, hash / 16 % 4) {
            (Role::Root, false, _) => own.0,
            (Role::Root, true, _) => roots[pick as usize % roots.len()],
            (_, false, _) => usual as u8,
            (_, true, 0) => (pick % states) as u8,
            (_, true, _) if own.0 >= 3 => own.0 - 3,
            (_, true, _) => (states - 1).min(u64::from(own.0) + 3) as u8,
        })
    })
}

/// The same moves, judged by "settled".
pub fn settled(rules: &Rules) -> Rules {
    let looks = rules.states().map(|state| rules.look(state)).collect();
    let (roots, rules) = (rules.root_states().to_vec(), rules.clone());
    let next = move |role, own, around| rules.fire(role, own, around).next;
    Rules::custom(Arc::new(Made { looks, roots, next })).unwrap()
}
