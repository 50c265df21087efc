//! A text at a limit compiles, and one past it is refused in little memory.

use peak_alloc::PeakAlloc;
use tokbin_language::compile;

use super::{compiled, next};

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

const HEAD: &str = "goal all: true\nvar k ∈ {0, 1}\n";

fn each(count: usize, line: impl Fn(usize) -> String) -> String {
    (1..=count).map(line).collect()
}

#[test]
fn each_limit_is_as_the_manual_states() {
    type Text = fn(usize) -> String;
    let limits: [(usize, Text, &str); 13] = [
        (16_384, |n| "#".repeat(n - HEAD.len()), "16 KiB"),
        (
            32,
            |n| each(n - 1, |at| format!("var x{at} ∈ {{0, 1}}\n")),
            "the limit is 2³²",
        ),
        (65_536, |n| format!("var x ∈ {{2..{n}}} if k = 1"), "65,536"),
        (64, |n| format!("var x[2..{n}] ∈ {{0}}"), "64 variables"),
        (
            56,
            |n| format!("var s ∈ {{{}0}}", each(n, |at| format!("s{at}, "))),
            "56 symbols",
        ),
        (
            100,
            |n| each(n, |at| format!("R{at} :: true → k := 0\n")),
            "100 rules",
        ),
        (
            100,
            |n| each(n, |at| format!("A{at} ≡ N = ∅\n")) + "B ≡ k",
            "100 predicates",
        ),
        (8, |n| "goal all: true\n".repeat(n - 1), "8 goals"),
        (
            999_999_999,
            |n| format!("var x ∈ {{0..{n}}}"),
            "999,999,999",
        ),
        (32, |n| format!("{} ≡ k", "a".repeat(n)), "32 characters"),
        (
            200,
            |n| format!("A ≡ k \"{}\"", "é".repeat(n)),
            "200 characters",
        ),
        (
            39,
            |n| format!("A ≡ {}k{}", "(".repeat(n), ")".repeat(n)),
            "nested",
        ),
        (
            4,
            |n| {
                format!(
                    "A ≡ {}true",
                    each(n, |at| format!("∃ u{at} ∈ {} | ", ["N", "{0..1}"][at % 2]))
                )
            },
            "4 neighbours and numbers",
        ),
    ];
    for (limit, text, expected) in limits {
        compiled(&format!("{HEAD}{}", text(limit)));
        let error = compile(&format!("{HEAD}{}", text(limit + 1)))
            .err()
            .expect(expected);
        assert!(error.cause.contains(expected), "{expected}: {error}");
    }
}

#[test]
fn a_text_that_would_take_for_ever_is_refused_in_little_memory() {
    let doubling =
        "A0 ≡ k = 0\n".to_owned() + &each(60, |at| format!("A{at} ≡ A{0} = A{0}\n", at - 1));
    let calls =
        "F0(j) ≡ j\n".to_owned() + &each(30, |at| format!("F{at}(j) ≡ F{0}(F{0}(j))\n", at - 1));
    let huge = "∃ i, j ∈ {0..999999999} | i + j < 0";
    for text in [
        format!("{doubling}R :: A60 → k := 0"),
        format!("{doubling}goal all: A60"),
        format!("{doubling}show colour: A60"),
        format!("{doubling}root A60"),
        format!("{doubling}var x ∈ {{0, 1}} if A60"),
        calls,
        format!("var x ∈ {{0..if {huge} then 1 else 2}}"),
        format!("R :: {huge} → k := 0"),
        format!("assume {huge}"),
        "var x[0..999999999] ∈ {0}".to_owned(),
        "var x ∈ {0..999999999}\nvar y ∈ {0..999999999}".to_owned(),
        "var x ∈ {0..999999999}\nvar y ∈ {0} if x = 0".to_owned(),
        "var x ∈ {0..999999999}\nroot x mod 2 = 0".to_owned(),
        "var x ∈ {0..999999999}\nroot x + 1 = 0".to_owned(),
    ] {
        let error = compile(&format!("{HEAD}{text}")).err().expect(&text);
        assert!(
            error.cause.contains("limit") || error.cause.contains("deep"),
            "{error}"
        );
    }
    // The other tests run beside this one, and count too.
    assert!(MEMORY.peak_usage() < 64 << 20, "{}", MEMORY.peak_usage());
}

#[test]
fn rules_too_costly_for_masks_run_without_them_until_a_move_is_too_costly() {
    let rules = compiled(
        "var x ∈ {0..119}\ngoal all: true\nR :: ∀ a, b, c, d ∈ N | x_a + x_b ≠ x_c + x_d + 1 → x := 0",
    );
    assert!(!rules.has_masks());
    assert_eq!([next(&rules, "9 2 4"), next(&rules, "9 2 3")], ["0", "9"]);
    assert!(next(&rules, &["2"; 100].join(" ")).contains("passes the limit on cost"));
}
