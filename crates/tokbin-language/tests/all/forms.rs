//! What goals, rings, identifiers, counting, parameters, arrays and many states mean.

use tokbin_language::{
    Aspect, Quantity, Reading, Shape, Uses, View, compile_edited, with_constants,
};

use super::{at, compiled, next};

macro_rules! shipped {
    ($name:literal) => {
        include_str!(concat!("../../../tokbin/src/rules/texts/", $name, ".rules"))
    };
}

#[test]
fn each_formula_has_its_value() {
    let head = "assume ring\nvar k ∈ {0..9}\nvar x ∈ {0..9}\ngoal all: true\n\
        Free(j) ≡ ∀ u ∈ N | k_u ≠ j\nSpare ≡ {j ∈ {0..9} | Free(j)}\nGap(a, b) ≡ max(a - b, b - a)\n\
        Bit(p) ≡ if p then 1 else 0\nAbove(j) ≡ {u ∈ N | k_u > j}\nMine ≡ k + id\n";
    // The node has k = 2, `pred` has 0 and `succ` has 3.
    for (formula, value) in [
        ("k_pred + 2 * succ.k", 6),
        ("id_succ - id", 2),
        ("min {Mine(u) | u ∈ N}", 6),
        ("Bit(succ ∈ Above(k) ∧ pred ∉ Above(k) ∧ pred ≠ succ)", 1),
        ("count(N) + |Above(0)|", 3),
        ("count(Spare)", 8),
        ("min Spare", 1),
        ("max {j ∈ {0..3} | Free(j)}", 2),
        ("min {j ∈ {7, 3..4, 0} | Free(j)}", 4),
        ("min {Gap(j, 3) | j ∈ Spare}", 1),
        ("max j ∈ k..k + 3 | j", 5),
        ("min {4, 8}", 4),
        ("Bit(∃ i, j ∈ [0..3] | i * j = 6)", 1),
        ("Bit(∀ j ∈ {3..2} | false)", 1),
        ("Bit(k ∈ Spare) + 2 * Bit(3 ∈ Spare)", 1),
        ("Bit({j ∈ Spare | j = 3} = ∅ ∧ Spare ≠ ∅)", 1),
        // A definition's own names are not those of its caller.
        ("count({u ∈ N | Free(k_u + 3)})", 1),
        ("count({j ∈ {0..3} | Free(3 - j) ∧ j > 1})", 1),
        (
            "min {if exists w in N | k_w > k_u then 4 else 7 | u in N}",
            4,
        ),
        (
            "max {if forall w in N : w in Above(0) or k_u = 0 then 4 else 1 : u in N}",
            4,
        ),
        ("max {min w ∈ N | k_w + k_u | u ∈ N}", 3),
        ("max {|Above(k_u)| | u ∈ N}", 1),
    ] {
        let rules = compiled(&format!("{head}R :: k = 2 ∧ id = 5 → x := {formula}"));
        assert_eq!(next(&rules, "20 00 30"), format!("2{value}"), "{formula}");
    }
}

#[test]
fn the_new_words_are_still_names_for_a_text_that_defines_them() {
    let rules = compiled(
        "var id ∈ {0..2}\nvar goal ∈ {enabled, dist, ring}\nroot id = 0\nshow rank: id\nconst nodes = 1\n\
         assume(v) ≡ ∃ pred ∈ N | id_pred = nodes\ncount ≡ nodes\nall ≡ count(v) = 1\nAND ≡ all\nland ≡ N\n\
         R :: assume ∧\n AND ∧ N \\land = ∅ → id := 2;\n goal := dist",
    );
    assert!(
        rules.has_masks()
            && rules.uses
                == Uses {
                    root: true,
                    ..Uses::default()
                }
    );
    assert_eq!([next(&rules, "0e 1r"), next(&rules, "0e 2r")], ["2d", "0e"]);
}

#[test]
fn an_array_is_read_and_written_at_an_index() {
    let text = "var i ∈ {0..3}\nvar a[1..3] ∈ {0..5}\ngoal all: true\n\
        A :: i = 3 → a[1] := a[2]; a[2] := a[1]\nB :: id > 0 → a[i] := max {a_u[i] | u ∈ N}";
    let rules = compiled(text);
    assert_eq!(rules.variables[3].name, "a[3]");
    assert_eq!(
        [next(&rules, "3123 0000"), next(&rules, "2123 0545 0500")],
        ["3213", "2143"]
    );
    let beyond = compiled(&text.replace("max {a_u[i] | u ∈ N}", "0"));
    assert!(next(&beyond, "0123 0000").contains("a[1] is left without a value"));
}

#[test]
fn the_shipped_texts_say_what_they_cost_and_use() {
    for (text, states, bits, needs) in [
        (shipped!("dijkstra"), 7, 3, "root ring"),
        (shipped!("greedy"), 6, 3, "masks"),
        (shipped!("mis"), 2, 1, "masks"),
        (shipped!("unison"), 12, 4, "diameter masks"),
        (shipped!("matching"), 33, 6, "ids"),
        (shipped!("distances"), 100, 7, "root masks"),
        (shipped!("hush"), 11_520, 14, "root"),
        (
            "var k ∈ {0, 1}\ngoal one: k = 1\nR :: count(N) = 1 → k := 1",
            2,
            1,
            "counting",
        ),
    ] {
        let rules = compiled(text);
        let Uses {
            root,
            ids,
            counting,
            ring,
            diameter,
        } = rules.uses;
        let all = [root, ids, counting, ring, diameter, rules.has_masks()]
            .into_iter()
            .zip(["root", "ids", "counting", "ring", "diameter", "masks"]);
        let found: Vec<&str> = all.filter_map(|(has, name)| has.then_some(name)).collect();
        assert_eq!(
            (rules.state_count(), rules.bits(), found.join(" ").as_str()),
            (states, bits, needs)
        );
        assert_eq!(rules.warnings, []);
        let is_worded = rules.rules.iter().all(|rule| !rule.words.is_empty());
        assert_eq!(is_worded, rules.name.is_some());
    }
}

#[test]
fn goals_and_the_picture_read_the_move_and_the_distance() {
    let ring = compiled(shipped!("dijkstra"));
    assert_eq!(ring.goals[0].quantity, Quantity::One);
    for (case, is_root, has_token) in [
        ("1 2 1", false, true),
        ("1 1 2", false, false),
        ("1 1 2", true, true),
    ] {
        at(&ring, case, |view| {
            let view = View { is_root, ..view };
            assert_eq!(
                [ring.meets(0, &view), ring.show(&view).shown.token],
                [has_token; 2]
            );
        });
    }
    let distances = compiled(shipped!("distances"));
    assert!(
        at(&distances, "2 9", |view| distances.meets(0, &view))
            && !at(&distances, "5 4", |view| distances.meets(0, &view))
    );
    let marks = at(&distances, "14 13 15 13", |view| distances.show(&view));
    assert_eq!(
        (marks.label.as_deref(), marks.colour, marks.parents),
        (Some("14"), Some(2), vec![0, 2])
    );
    assert_eq!(
        [Aspect::Parent, Aspect::Gauge].map(|it| distances.aspect(it)),
        [Some("parent"), None]
    );
    assert_eq!(distances.reset_state(), Some(99));

    let idle = compiled(
        "var k ∈ {⊥, 0, 1, work, rest}\ngoal none: enabled\nshow colour: k\nR :: true → k := k",
    );
    assert!(!at(&idle, "0 0", |view| idle.meets(0, &view)));
    assert_eq!(at(&idle, "_ 0", |view| idle.show(&view)).colour, None);
    assert_eq!(
        idle.colours(),
        [(0, "0"), (1, "1"), (2, "work"), (3, "rest")].map(|(at, name)| (at, name.to_owned()))
    );
}

#[test]
fn an_overridden_constant_changes_the_states_and_the_assumptions() {
    let text = with_constants(shipped!("dijkstra"), &[("K", 5000)]).unwrap();
    let rules = compile_edited(&text, shipped!("dijkstra")).unwrap();
    assert_eq!(
        (rules.state_count(), &rules.constants[..]),
        (5000, &[("K".to_owned(), 5000)][..])
    );
    assert_eq!(rules.words[0], "token ring");
    let unmet = |nodes| {
        rules.unmet(Shape {
            nodes,
            ..Shape::default()
        })
    };
    assert_eq!([unmet(5000), unmet(5001)], [None, Some("nodes ≤ K")]);
    let error = with_constants(&text, &[("M", 3)]).unwrap_err();
    assert_eq!(
        [error.cause, error.remedy],
        ["the rules have no constant M", "they have K"]
    );
}

#[test]
fn two_to_the_32_states_are_numbered_written_and_moved() {
    let rules = compiled(
        "var a ∈ {0..65535}\nvar b ∈ {1..65535, ⊥}\nroot b = 7 ∧ a = 65000\nroot a = 1\ngoal all: true\nR :: true → a := max {a_u | u ∈ N}; b := ⊥",
    );
    assert_eq!((rules.state_count(), rules.bits()), (1 << 32, 32));
    assert_eq!(rules.notation(u32::MAX), "65535-_");
    for state in (0..=u32::MAX).step_by(65_521) {
        assert_eq!(rules.value(state, 0).unwrap().0, state >> 16);
        assert_eq!(rules.parse_state(&rules.notation(state)), Some(state));
    }
    assert_eq!(
        ["0-0", "00-1", "1", "1-1-1", "65536-1", ""].map(|it| rules.parse_state(it)),
        [None; 6]
    );
    assert_eq!(next(&rules, "3-4 65535-1 2-_"), "65535-_");
    assert_eq!(rules.root_state_count(), 65_537);
    assert_eq!(
        [0, 1, 65_536].map(|at| rules.notation(rules.root_state(at))),
        ["65000-7", "1-1", "1-_"]
    );
    assert_eq!(
        rules
            .with_value(0, 1, 65_535)
            .map(|it| rules.notation(it))
            .as_deref(),
        Some("0-_")
    );
}

#[test]
fn a_fault_that_was_not_examined_comes_with_its_line_and_case() {
    let rules = compiled(
        "var d ∈ {0..9999}\ngoal all: true\nA :: d = 0 → d := min {d_u | u ∈ {w ∈ N | d_w > 0}}\nB :: true → d := d + 1",
    );
    assert_eq!(next(&rules, "0 0 17"), "17");
    assert!(next(&rules, "0 0").starts_with("line 3, column 19: this is a min or max over nobody when a node is 0 and its neighbours are 0;"));
    assert!(next(&rules, "9999 1 2").starts_with("line 4, column 13: d becomes 10000, which is outside its domain, when a node is 9999 and its neighbours are 1, 2;"));
}

#[test]
fn the_root_of_a_large_text_gains_the_states_that_are_found_and_stops_at_others() {
    let rules = compiled(
        "var d ∈ {0..199}\nroot d = 0\nshow rank: d\nroot A :: count(N) = 2 → d := 2\nroot B :: true → d := 1",
    );
    assert_eq!((rules.root_state_count(), rules.root_state(1)), (2, 1));
    let view = View {
        is_root: true,
        states: &[5, 5],
        ..View::default()
    };
    let error = rules.blame(rules.step(&view).unwrap_err(), &view);
    assert_eq!(
        (error.line, error.remedy.as_str()),
        (4, "add a root line for it")
    );
}

#[test]
fn predicates_and_definitions_are_read_at_a_node() {
    let rules = compiled(shipped!("matching"));
    at(&rules, "7 _ 5 5", |view| {
        let findings: Vec<_> = rules
            .explain(&view)
            .iter()
            .map(|it| (it.name, it.holds, it.witnesses))
            .collect();
        assert_eq!(findings, [("Paired", true, 0b10), ("Waiting", false, 0)]);
        let readings = rules.readings(&view);
        assert_eq!(readings[0], ("Suitors", Reading::Neighbours(vec![1, 2])));
        assert_eq!(readings[3], ("Waiting", Reading::Value("false".to_owned())));
    });
}

#[test]
fn the_words_of_what_was_changed_are_dropped() {
    let original = shipped!("repaired");
    let words = |old: &str, new: &str| {
        assert!(original.contains(old));
        let rules = compile_edited(&original.replace(old, new), original).unwrap();
        let findings = rules.findings(true, 0, 1);
        let cleared = findings
            .iter()
            .find(|it| it.name == "Cleared")
            .unwrap()
            .meaning;
        [
            &rules.words[0],
            &rules.words[1],
            cleared,
            &rules.rules[8].words,
        ]
        .map(str::to_owned)
    };
    let kept = words("\n", "\n");
    assert_eq!(words("∧", " and "), kept);
    assert_eq!(words("\n", " # mine\n"), kept);
    let cleared = "(∀ u ∈ N | Reset(u)) ∨ (∀ u ∈ N | b_u = ⊤)";
    assert_eq!(
        words(cleared, "∃ u ∈ N | Reset(u)"),
        ["", "", "∃ u ∈ N | Reset(u)", &kept[3]]
    );
    assert_eq!(words("b = ⊤ ∧ Cleared", "Cleared"), ["", "", &kept[2], ""]);
    assert_eq!(
        words(&format!("{cleared}  \"Its"), "N = ∅ \"Now its")[2],
        "Now its neighbours are all Reset, or all in error"
    );
}
