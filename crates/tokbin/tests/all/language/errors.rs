//! Bad texts: each is refused with its place, its cause and a remedy.

use proptest::prelude::*;
use tokbin::{Rules, TextError};

use super::{seeded, text_of};

const HEAD: &str = "var k ∈ {0..2, ⊥}\nvar t ∈ {false, true, wait}\nroot k = 0 ∧ t = true\nshow rank: k\nP ≡ {u ∈ N | k_u = (k - 1) mod 3}\n";

#[track_caller]
fn refusal(text: &str) -> TextError {
    let error = Rules::compile(text).expect_err(text);
    assert!(
        !error.cause.is_empty() && !error.remedy.is_empty(),
        "{error}"
    );
    error
}

#[test]
fn each_mistake_is_underlined_and_named() {
    // What is to be underlined stands between « and ».
    let cases = [
        (
            "R :: t = «wiat» -> k := 0",
            "wiat is not defined; did you mean wait?",
        ),
        ("R :: «Later» -> k := 0\nLater := k = 0", "further down"),
        ("Loop := not «Loop»", "by itself"),
        ("R :: «k_u» = 0 -> k := 0", "no neighbour is called u"),
        ("R :: «size»(P) > 1 -> k := 0", "write count(S)"),
        (
            "R :: ∃ u ∈ N | «P(u)» = ∅ -> k := 0",
            "neighbours' neighbours",
        ),
        (
            "R :: «t» -> k := 0",
            "false or true or wait, where a condition is needed",
        ),
        ("R :: «P» -> k := 0", "add ≠ ∅"),
        (
            "R :: t = «⊥» -> k := 0",
            "never is; that is false or true or wait",
        ),
        ("R :: «t» + 1 = 2 -> k := 0", "where a number is needed"),
        (
            "R :: ∃ u ∈ «k» | true -> k := 0",
            "where a set of neighbours is needed",
        ),
        ("R :: true -> t := «1»", "this is a number"),
        (
            "R :: k = 2 -> «k := k + 1»",
            "k becomes 3, which is outside its domain, when a node is 2f",
        ),
        (
            "R :: true -> «k := (k + 1) mod 3»",
            "k is left without a value when a node is _f",
        ),
        (
            "R :: true -> k := «min {k_u | u ∈ P}»",
            "over nobody when a node is 0f and its neighbours are _w",
        ),
        ("root R :: true -> «k := 4»", "when the root is 0t"),
        ("R :: true -> k := 0; «k» := 1", "assigned twice"),
        ("R :: true -> «P» := 0", "not one of the node's variables"),
        ("R :: true -> k «=» 0", "here write :="),
        ("R :: true -> k := 0\n«t» := true", "semicolon"),
        ("R :: k = 0 and«»\nS :: true -> k := 0", "stops short"),
        ("R :: k = 0«»\nS :: true -> k := 0", "go on with → or ->"),
        ("R :: (k = 0 «->» k := 1", "a closing )"),
        ("R :: k mod 2 «+» 1 = 0 -> k := 1", "add brackets"),
        ("R :: «root» and k = 0 -> k := 1", "as in root R ::"),
        (
            "R :: true -> k := 0\n«R» :: true -> k := 1",
            "a rule R already",
        ),
        ("R :: true -> k := 0 «\"»never closed", "never closed"),
        ("R :: k = «$» -> k := 0", "“$” is not a sign"),
        ("# «\u{1b}»[2J", "control character"),
        ("«vra» x in 0..1", "did you mean var?"),
        ("«P» := N", "has a meaning already"),
        (
            "var «x ∈ {0..357913941}»",
            "4294967304 states, and the limit is 2³²",
        ),
        ("var x ∈ {«2..1»}", "ranges that rise"),
        ("var x ∈ {0..2, «1»}", "1 is in this domain twice"),
        ("var x ∈ {0..«k»}", "not constant"),
        ("var «x ∈ {x, y}»", "in terms of itself"),
        ("const M = «1000000000»", "above 999,999,999"),
        ("show error: «P = ∅»", "own variables"),
        ("show «size»: k", "rank, bit, error"),
        ("root «k = 0 ∧ k = 1»", "no state is like this"),
    ];
    for (marked, expected) in cases {
        let marked = format!("{HEAD}{marked}");
        let (before, rest) = marked.split_once('«').unwrap();
        let (inside, after) = rest.split_once('»').unwrap();
        let error = refusal(&[before, inside, after].concat());
        assert!(error.to_string().contains(expected), "{marked}\n{error}");
        assert_eq!(
            error.span,
            before.len()..before.len() + inside.len(),
            "{marked}\n{error}"
        );
        let lines: Vec<_> = before.split('\n').collect();
        assert_eq!(
            (error.line, error.column),
            (lines.len(), lines.last().unwrap().chars().count() + 1)
        );
    }
}

#[test]
fn a_text_must_have_a_variable_a_root_and_a_rank() {
    assert!(refusal("").remedy.contains("var k"));
    assert!(refusal("var k in 0..2").remedy.contains("root k = 0"));
    assert!(
        refusal("var k in 0..2\nroot k = 0")
            .remedy
            .contains("show rank")
    );
}

#[test]
fn a_fault_that_no_neighbours_can_cause_is_none() {
    let earlier = "A :: P = ∅ -> k := ⊥\nB :: true -> k := min {k_u | u ∈ P}";
    assert!(Rules::compile(&format!("{HEAD}{earlier}")).is_ok());
}

#[test]
fn each_limit_is_stated() {
    let lines = |line: &dyn Fn(usize) -> String| (1..=101).map(line).collect::<String>();
    let doubling = (1..45)
        .map(|n| format!("A{n} := A{0} and A{0}\n", n - 1))
        .collect::<String>();
    let cases = [
        ("#".repeat(20_000), "16 KiB"),
        (format!("A := {}", "(".repeat(5_000)), "nested more than 40"),
        (
            format!("A := {}k", "¬".repeat(5_000)),
            "nested more than 40",
        ),
        (format!("A := k{}", "+1".repeat(5_000)), "200 operations"),
        (
            "A := ∃ a, b, c, d, e ∈ N | true".to_owned(),
            "more than 4 neighbours",
        ),
        (format!("{} := k", "a".repeat(33)), "32 characters"),
        (format!("A := k \"{}\"", "a".repeat(201)), "200 characters"),
        (lines(&|n| format!("R{n} :: true -> k := 0\n")), "100 rules"),
        (lines(&|n| format!("A{n} := P = ∅\n")), "100 predicates"),
        (lines(&|n| format!("var x{n} in {{0}}\n")), "64 variables"),
        (
            format!("var s in {{{}z}}", lines(&|n| format!("s{n}, "))),
            "56 symbols",
        ),
        (
            format!("A0 := k = 0\n{doubling}R :: A44 -> k := 0"),
            "limit on cost",
        ),
        (
            format!(
                "A0(j) := k = j\n{}",
                doubling
                    .replace(" :=", "(j) :=")
                    .replace(" and", "(j) and")
                    .replace("\n", "(j)\n")
            ),
            "limit on cost",
        ),
    ];
    for (text, expected) in cases {
        let error = refusal(&format!("{HEAD}{text}"));
        assert!(error.cause.contains(expected), "{expected}: {error}");
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_damaged_text_compiles_or_is_refused_at_a_place_in_it(
        name in prop::sample::select(Rules::shipped().collect::<Vec<_>>()),
        cuts in prop::collection::vec((0..9999usize, 0..9999usize, 0..4usize, 0..4usize), 1..3),
    ) {
        let text = text_of(name);
        let mut pieces: Vec<&str> = text.split_inclusive([' ', '\n', '(', '{']).filter(|piece| *piece != " ").collect();
        for (at, from, removed, inserted) in cuts {
            let (at, from) = (at % (pieces.len() - 4), from % (pieces.len() - 4));
            let copy = pieces[from..from + inserted].to_vec();
            pieces.splice(at..at + removed, copy);
        }
        let text = pieces.concat();
        if let Err(error) = Rules::compile(&text) {
            prop_assert!(text.get(error.span.clone()).is_some() && !error.remedy.is_empty(), "{}", error);
        }
    }
}
