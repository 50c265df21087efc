//! What is pasted, what is likely to be a slip, and what is refused.

use tokbin_language::compile;

use super::{compiled, next};

const HEAD: &str = "const D = 3\nvar k ∈ {0..D}\ngoal all: k = 0\n";

/// What is underlined stands between « and ».
fn unmarked(marked: &str) -> (String, std::ops::Range<usize>) {
    let marked = format!("{HEAD}{marked}");
    let (start, end) = (marked.find('«').unwrap(), marked.find('»').unwrap());
    (marked.replace(['«', '»'], ""), start..end - '«'.len_utf8())
}

#[test]
fn what_is_pasted_from_a_paper_means_what_it_says() {
    for rule in [
        r"R :: \forall u \in N \mid k_{u} \neq k \land \lnot (k_u \geq D) \rightarrow k \gets \min \{ k_{u} : u \in N \}",
        "R_{min} :: FORALL u IN N | k[u] != k[v] AND NOT k[u] IN [D..D] -> k[v] ← min {k[u] | u ∈ N}",
        "R :: ∀ 𝑢 ∈ 𝑁 | 𝑘ᵤ ≠ 𝑘 ⋀ 𝑘_𝑢 ⩽ 𝐷 – 1 → v.k ⟵ min {u.k | u ∈ N} “It isn't \\alone # AND”",
        "R :: ∀ u ∈ N |\u{200b} k_\u{200b}u ≠ k ∧ k_u < D → k := m\u{ad}in {k_u | u ∈ N}\u{2060} # \\textbf{AND}",
    ] {
        let rules = compiled(&format!("{HEAD}{rule}"));
        assert_eq!(
            ["0 2 1", "1 2 1", "0 2 3"].map(|case| next(&rules, case)),
            ["1", "1", "0"],
            "{rule}"
        );
        assert!(["", "It isn't \\alone # AND"].contains(&rules.rules[0].words.as_str()));
    }
    assert_eq!(
        compiled("# Old line ends\rconst D = 3\rvar d ∈ [0..D]\rgoal all: true").state_count(),
        4
    );
}

#[test]
fn each_mistake_is_underlined_and_named() {
    for (marked, expected) in [
        (
            r"R :: k = 0 \land «\mathit»{Er} → k := 1",
            r"\mathit is LaTeX",
        ),
        (
            r"R :: \forall u \in N | «Kk» = 0 → k ← 1",
            "Kk is not defined; did you mean k?",
        ),
        ("R :: k = «k_»{i-1} → k := 1", "pred or succ"),
        ("A ≡ «min_»{u ∈ N} k_u", "as in min {k_u | u ∈ N}"),
        ("var x ∈ «[»0, D]", "square brackets hold one range"),
        ("R :: k «/» 2 = 1 → k := 0", "no division"),
        ("R :: k = «\u{200e}»1 → k := 0", "invisible character"),
        ("var «min» ∈ {0, 1}", "min is a reserved word"),
        ("var «top» ∈ {0, 1}", "top is a reserved word"),
        ("«N» ≡ 3", "N is a reserved word"),
        ("«show» ≡ 3", "show is a reserved word"),
        ("«union» :: true → k := 0", "union is a reserved word"),
        ("A ≡ ∃ «v» ∈ N | true", "v is a reserved word"),
        ("R :: «enabled» → k := 0", "no rule can read this"),
        (
            "Far ≡ dist > 2\nR :: k = 0 ∧ «Far» → k := 1",
            "no rule can read this",
        ),
        ("R :: true → k := «degree»", "keep it for assume"),
        (
            "goal one: ∃ u ∈ N | «enabled_u»",
            "cannot be read at a neighbour",
        ),
        ("goal «most»: true", "all, some, one or none"),
        ("goal all: k = «dist»", "needs a root"),
        ("root «R» :: true → k := 0", "needs a root"),
        ("R :: true → k := «k_pred»", "assume ring"),
        ("assume «k < nodes»", "nodes, degree, depth, diameter"),
        (
            "assume ring\nR :: true → «k := k_pred + k_succ»",
            "k becomes 4, which is outside its domain, when a node is 0 and its neighbours are 3, 1",
        ),
        (
            "R :: true → k := «min {j ∈ {0..D} | ∀ u ∈ N | k_u ≠ j}»",
            "its neighbours are 0, 1, 2, 3",
        ),
        ("R :: true → k := min «N»", "as in min {k_u | u ∈ P}"),
        ("Low(u) ≡ «k_u» = 0", "u is a value, not a neighbour"),
        ("Is(j) ≡ k = j\nA ≡ Is(1«,» 2)", "no more parameters"),
        ("Loop(j) ≡ «Loop»(j)", "defined by itself"),
        ("show parent: «k»", "a set of neighbours is needed"),
        ("show gauge: k«»", "the number at which it is full"),
        ("show reset: «id = 0»", "only its own variables"),
        (
            "var a[0..1] ∈ {0, 1}\nR :: true → a[k mod 2] := 0; «a»[1] := 1",
            "assigned twice",
        ),
    ] {
        let (text, span) = unmarked(marked);
        let error = compile(&text).err().expect(marked);
        assert!(error.to_string().contains(expected), "{marked}\n{error}");
        assert_eq!(error.span, span, "{marked}\n{error}");
    }
}

#[test]
fn a_slip_that_compiles_is_warned_of() {
    for (marked, expected) in [
        ("R :: true → k := k «//» 2", "does not divide"),
        ("R :: true → k := (k + 0)«//»D mod 2", "does not divide"),
        ("A ≡ 6 «//» (k + 1)", "does not divide"),
        (
            "A ≡ «k * 999 * 999 * 999» * 2 > 0",
            "can pass 2,147,483,647",
        ),
        (
            "Cube(j) ≡ «j * j * j»\nA ≡ Cube(9) + Cube(2000) mod 7",
            "can pass",
        ),
    ] {
        let (text, span) = unmarked(marked);
        let warnings = compiled(&text).warnings;
        assert!(
            warnings.len() == 1 && warnings[0].span == span && warnings[0].cause.contains(expected),
            "{marked}\n{warnings:?}"
        );
    }
    let sound = "A ≡ k // 2 bits hold it\nB ≡ k // the rank (mod 3)\n// 2\nC ≡ (k * 999 mod 7) * 999 * 999 // k is small";
    assert_eq!(compiled(&format!("{HEAD}{sound}")).warnings, []);
}
