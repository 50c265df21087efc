//! Random rules, compiled, against reading them directly among every set of neighbours.

use std::sync::atomic::{AtomicUsize, Ordering};

use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use tokbin::{Role, Rules, State};

use super::seeded;

/// State `s` has `k = s / 2` and `b = s % 2`.
const HEAD: &str = "var k in 0..2\nvar b in 0..1\nroot k = 0 and b = 0\nshow rank: k\n";

/// A number picks one of the nodes that have names there, the node itself among them.
#[derive(Clone, Debug)]
enum Formula {
    Below(usize, usize),
    SameBit(usize, usize),
    Differ(usize, usize),
    Not(Box<Formula>),
    And(Box<Formula>, Box<Formula>),
    Or(Box<Formula>, Box<Formula>),
    Exists(Box<Formula>),
    Forall(Box<Formula>),
    SameSet(Box<Formula>, Box<Formula>),
}

use Formula::*;

impl Formula {
    fn text(&self, depth: usize) -> String {
        let (name, u) = (
            |pick: usize| ["v", "p", "q", "r", "s"][depth - pick % (depth + 1)],
            ["p", "q", "r", "s", ""][depth],
        );
        match self {
            Below(a, b) => format!("k_{} < {}.k", name(*a), name(*b)),
            SameBit(a, b) => format!("b_{} = b_{}", name(*a), name(*b)),
            Differ(a, b) => format!("{} ≠ {}", name(*a), name(*b)),
            Not(a) => format!("¬({})", a.text(depth)),
            And(a, b) => format!("({} ∧ {})", a.text(depth), b.text(depth)),
            Or(a, b) => format!("({} or {})", a.text(depth), b.text(depth)),
            Exists(a) => format!("(∃ {u} ∈ N | {})", a.text(depth + 1)),
            Forall(a) => format!("(forall {u} in N : {})", a.text(depth + 1)),
            SameSet(a, b) => format!(
                "{{{u} ∈ N | {}}} = {{{u} ∈ N | {}}}",
                a.text(depth + 1),
                b.text(depth + 1)
            ),
        }
    }

    fn holds(&self, named: &[u8], around: &[u8]) -> bool {
        let state = |pick: &usize| named[named.len() - 1 - pick % named.len()];
        let at = |formula: &Formula, &u: &u8| formula.holds(&[named, &[u]].concat(), around);
        match self {
            Below(a, b) => state(a) / 2 < state(b) / 2,
            SameBit(a, b) => state(a) % 2 == state(b) % 2,
            Differ(a, b) => state(a) != state(b),
            Not(a) => !a.holds(named, around),
            And(a, b) => a.holds(named, around) && b.holds(named, around),
            Or(a, b) => a.holds(named, around) || b.holds(named, around),
            Exists(a) => around.iter().any(|u| at(a, u)),
            Forall(a) => around.iter().all(|u| at(a, u)),
            SameSet(a, b) => around.iter().all(|u| at(a, u) == at(b, u)),
        }
    }
}

fn formulas() -> impl Strategy<Value = Formula> {
    let atom = (0..3usize, 0..2usize, 1..3usize)
        .prop_map(|(kind, a, b)| [Below, SameBit, Differ][kind](a, a + b));
    atom.prop_recursive(3, 24, 2, |inner| {
        (0..8, inner.clone(), inner).prop_map(|(kind, a, b)| {
            let (a, b) = (Box::new(a), Box::new(b));
            match kind {
                0 => Not(a),
                1 => And(a, b),
                2 => Or(a, b),
                3 => Forall(a),
                4 => SameSet(a, b),
                _ => Exists(a),
            }
        })
    })
}

#[test]
fn random_rules_compile_to_their_meaning_or_to_a_fault_that_can_happen() {
    let (sound, faulty) = (AtomicUsize::new(0), AtomicUsize::new(0));
    let rules = (formulas(), formulas(), formulas(), any::<bool>(), 0..2u8);
    let check = |(first, second, filter, greatest, shift): (
        Formula,
        Formula,
        Formula,
        bool,
        u8,
    )| {
        let text = format!(
            "{HEAD}A :: {} -> b := 1 - b\nB :: {} -> k := {shift} + {} {{k_p | p in {{p in N | {}}}}}",
            first.text(0),
            second.text(0),
            if greatest { "max" } else { "min" },
            filter.text(1),
        );
        // `None` is a fault.
        let meant = |own: u8, around: &[u8]| {
            let ranks = around
                .iter()
                .filter(|&&u| filter.holds(&[own, u], around))
                .map(|u| u / 2);
            match () {
                () if first.holds(&[own], around) => Some(own ^ 1),
                () if !second.holds(&[own], around) => Some(own),
                () => Some(shift + if greatest { ranks.max() } else { ranks.min() }?)
                    .filter(|&k| k < 3)
                    .map(|k| 2 * k + own % 2),
            }
        };
        let sets: Vec<Vec<u8>> = (1..64)
            .map(|set| (0..6).filter(|u| set >> u & 1 == 1).collect())
            .collect();
        match Rules::compile(&text) {
            Ok(rules) => {
                for (own, around) in (0..6).flat_map(|own| sets.iter().map(move |set| (own, set))) {
                    let next = rules
                        .fire(
                            Role::Member,
                            State(own),
                            around.iter().copied().map(State).collect(),
                        )
                        .next;
                    prop_assert_eq!(
                        Some(next.0),
                        meant(own, around),
                        "{} among {:?}\n{}",
                        own,
                        around,
                        text
                    );
                }
                sound.fetch_add(1, Ordering::Relaxed);
            }
            Err(error) => {
                let (_, case) = error
                    .cause
                    .split_once("when a node is ")
                    .expect(&error.cause);
                let words = case
                    .split([' ', ','])
                    .filter_map(|word| word.parse::<u8>().ok());
                let states: Vec<u8> = words.map(|digits| digits / 10 * 2 + digits % 10).collect();
                prop_assert_eq!(meant(states[0], &states[1..]), None, "{}\n{}", error, text);
                faulty.fetch_add(1, Ordering::Relaxed);
            }
        }
        Ok(())
    };
    TestRunner::new(seeded(1500)).run(&rules, check).unwrap();
    assert!(sound.into_inner() > 300 && faulty.into_inner() > 300);
}
