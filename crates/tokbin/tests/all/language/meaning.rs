//! What each part of the language means.

use tokbin::{Role, Rules, Start};

use super::{compiled, text_of};

const HEAD: &str = "var k in {0..2, bot}\nvar t in {false, true, wait}\nroot k = 0 and t = true\nshow rank: k\n\
                    P := {u in N | k_u = k - 1 mod 3}\nT := {u in N | t_u = true}\n";

#[track_caller]
fn holds(formula: &str, own: &str, around: &str) -> bool {
    let rules = compiled(&format!("{HEAD}R :: {formula} -> t := wait"));
    let around = rules.parse_all(around).unwrap().into_iter().collect();
    rules
        .fire(Role::Member, rules.parse(own).unwrap(), around)
        .rule
        .is_some()
}

#[test]
fn each_formula_tells_a_case_from_its_opposite() {
    let cases = [
        // The formula, the node, neighbours among which it holds, and others.
        ("P = ∅", "0f", "1f _f", "2f"),
        ("P != {}", "0f", "2f", "0f"),
        ("P = empty and T /= empty", "_f", "_t 2f", "2f"),
        ("P ⊆ T", "1f", "0t 1f", "0t 0f"),
        ("P subset T", "1f", "1f", "0f"),
        ("P ∪ T = N", "1f", "0f 2t", "0f 2f"),
        ("P union T inter P = N", "1f", "0f", "0f 2t"),
        ("P ∩ T ≠ ∅", "1f", "0t", "0f 1t"),
        ("N ∖ P = T", "1f", "0f 1t", "0t"),
        ("N - P = N \\ T", "1f", "0t 2f", "0f"),
        ("N minus P == T", "1f", "0f 1t", "0t"),
        ("∃ u ∈ T | u ∉ P", "1f", "2t", "0t"),
        ("exists u in T : u not in P", "1f", "2t", "0t"),
        ("∀ u ∈ N | u ∈ T ⇒ k_u > k", "1f", "2t 0f", "1t"),
        (
            "forall u in N | u.t = true implies u.k >= k",
            "1f",
            "1t",
            "_t",
        ),
        ("∃ u ∈ N | u = v", "1f", "1f 0t", "1t"),
        ("∃ u ∈ N(v) | k_v <= k(u) < 2", "1f", "1t", "0t 2t _t"),
        (
            "∃ u ∈ N | t_u ∈ {true, wait} && !(k_u ∈ 1..2)",
            "1f",
            "_w",
            "1w 0f",
        ),
        (
            "max {k_u | u ∈ N ∖ {w ∈ N | k_w = ⊥} ∪ N ∩ ∅} = 1 \\/ false",
            "1f",
            "0f 1f",
            "2f 1f",
        ),
        (
            "P ≠ ∅ /\\ (min u ∈ N | 2 * k_u − 1) = -1",
            "1f",
            "0f _f",
            "1f",
        ),
        ("(if T = ∅ then P else T) = N", "1f", "0f", "0f 1t"),
        ("∃ u ∈ N | max(k_u, k, 1) = 1", "_f", "_f", "2f"),
    ];
    for (formula, own, yes, no) in cases {
        // A max needs a neighbour with a number.
        let guarded = if formula.starts_with("max") {
            format!("(∃ u ∈ N | k_u ≠ ⊥) ∧ ({formula})")
        } else {
            formula.to_owned()
        };
        assert!(
            holds(&guarded, own, yes) && !holds(&guarded, own, no),
            "{formula}"
        );
    }
}

#[test]
fn assignments_happen_at_once_and_the_first_rule_wins() {
    let rules = compiled(
        "var a in 0..2\nvar b in 0..2\nroot a = b = 0\nshow rank: a\n\
        Swap :: a < b # a comment\n  -> a := b;\n b := a;\nClear :: a <= b --> a := 0, b_v := 0",
    );
    let next = |own| {
        rules.notation(
            rules
                .fire(
                    Role::Member,
                    rules.parse(own).unwrap(),
                    rules.states().collect(),
                )
                .next,
        )
    };
    assert_eq!([next("12"), next("11"), next("21")], ["21", "00", "21"]);
    assert_eq!(
        (rules.list()[0].guard, rules.list()[1].action),
        ("a < b", "a := 0, b_v := 0")
    );
}

#[test]
fn the_root_has_the_states_that_its_rules_can_lead_to() {
    let rules = compiled(
        "var k in 0..5\nroot k = 3\nroot k = 5\nshow rank: k\n\
        root Up :: k = 3 -> k := 4\nroot Round :: k = 4 -> k := 0\n\
        root Never :: (exists u in N | k_u = 1) and (forall u in N | k_u = 2) -> k := 1",
    );
    assert_eq!(rules.format(rules.root_states(), " "), "3 5 4 0");
}

#[test]
fn every_notation_is_distinct_and_reads_back() {
    let cases = [
        ("var k in {0..2, bot, top}\nvar s in {idle, busy}", "Eb"),
        ("var k in 0..11\nvar s in {idle, busy}", "11-b"),
        ("var k in 0..2\nvar s in {wait, work}", "2-work"),
        ("var k in {0, E, top}", "top"),
        ("var k in {0, reset, random}", "random"),
        ("var k in {0, bot}\nvar s in {a, b} if k = 0", "_"),
    ];
    for (variables, last) in cases {
        let rules = compiled(&format!("{variables}\nroot k = 0\nshow rank: k"));
        let all = Start::States(rules.states().collect());
        assert!(
            all.to_text(&rules).ends_with(&format!(",{last}")),
            "{variables}"
        );
        assert_eq!(Start::parse(&all.to_text(&rules), &rules).unwrap(), all);
    }
}

#[test]
fn an_error_is_put_down_to_the_predicate_behind_the_rule_that_fires() {
    let rules = compiled(&text_of("prose"));
    let account = |own, around| {
        rules.explain(
            Role::Member,
            rules.parse(own).unwrap(),
            rules.parse_all(around).unwrap().into_iter().collect(),
        )
    };
    assert_eq!(
        account("1f0", "0t1 2t0").reason,
        "A child holds a token that it did not send, so it enters an error."
    );
    assert_eq!(
        account("1f0", "0f0 2f0 2f1").reason,
        "Two of its children differ, so it enters an error."
    );
    // ErP holds too, but TakeO keeps it from counting.
    let both = account("1f0", "0t1 0f0");
    let alarms: Vec<_> = both
        .predicates
        .iter()
        .filter(|seen| seen.alarm)
        .map(|seen| seen.name)
        .collect();
    assert_eq!(alarms, ["TakeO"]);
}

#[test]
fn spelling_changes_the_text_and_no_move() {
    let text = text_of("repaired");
    let signs = [
        ("∃", "exists"),
        ("∀", "forall"),
        ("∧", "and"),
        ("∨", "or"),
        ("¬", "not "),
        ("≠", "!="),
        ("⊥", "bot"),
        ("⊤", "top"),
        ("→", "->"),
        ("≡", ":="),
        ("∈", "in"),
        ("∉", "not in"),
        ("∅", "{}"),
        ("π", "pi"),
        ("\n", "\r\n"),
    ];
    let ascii = signs
        .iter()
        .fold(text.clone(), |text, (sign, word)| text.replace(sign, word));
    assert!(ascii.is_ascii());
    let (rules, same) = (compiled(&text), compiled(&format!("\u{feff}{ascii}")));
    assert_eq!(rules, Rules::compile(&text).unwrap());
    assert_ne!(rules, same);
    let network = tokbin::Network::parse("grid:9x9").unwrap();
    let states = Start::Random.states(&network, &rules, 1).unwrap();
    assert_eq!(
        network.sweep(&rules, &states),
        network.sweep(&same, &states)
    );
}

#[test]
fn the_largest_rule_sets_fit_the_limits() {
    let classic = compiled(&text_of("classic").replace("D = 15", "D = 127"));
    let around = classic.parse_all("127 99").unwrap().into_iter().collect();
    assert_eq!(
        classic.notation(
            classic
                .fire(Role::Member, classic.parse("3").unwrap(), around)
                .next
        ),
        "100"
    );
    assert_eq!(
        compiled(&text_of("repaired").replace("B = 2", "B = 9")).state_count(),
        120
    );
}
