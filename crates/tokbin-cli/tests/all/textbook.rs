//! The command under rules with constants, goals, assumptions and many states.

use crate::support::{piped, tokbin};

#[test]
fn constants_travel_in_links_and_files_and_can_be_changed_there() {
    let link = tokbin("link ring:4 --rules dijkstra --const K=300 --init 0,299,5,5").out;
    let link = link.trim();
    assert_eq!(
        link,
        "#v=1&graph=ring:4&rules=dijkstra&const=K=300&init=0,299,5,5"
    );
    let file = tokbin(&format!("export {link} --to scenario")).out;
    assert_eq!(piped(&["link", "-"], &file).out.trim(), link);

    let changed = |options: &str| tokbin(&format!("link {link} {options}"));
    assert_eq!(changed("--rules dijkstra").out.trim(), link);
    assert!(
        changed("--const K=400")
            .out
            .contains("const=K=400&init=0,299,5,5")
    );
    let smaller = changed("--const K=7");
    assert!(
        !smaller.out.contains("const") && smaller.out.ends_with(",5,5\n"),
        "{}",
        smaller.out
    );
    assert!(smaller.err.contains("nearest"));
    assert!(!changed("--rules greedy").out.contains("const"));
    for (options, words) in [
        ("--const M=3", "K"),
        ("--rules pascal --const K=3", "no constants"),
    ] {
        let refused = changed(options);
        assert!(
            refused.status == 2 && refused.err.contains(words),
            "{}",
            refused.err
        );
    }
}

#[test]
fn a_verdict_names_its_goal() {
    let line = "run petersen --rules mis --daemon locally-central";
    let (text, json) = (tokbin(line), tokbin(&format!("{line} --json")).json());
    let goal = json["goal_words"].as_str().unwrap();
    assert!(text.status == 0 && text.out.contains(&format!("Goal: {goal}.")));
    assert!(!goal.contains("rank") && !text.out.contains("parent"));
    assert!(
        tokbin("run path:4 --rules naive")
            .err
            .contains("every rank is the distance mod 3")
    );
}

#[test]
fn assumptions_refuse_or_warn() {
    let path = tokbin("run path:4 --rules dijkstra");
    assert!(path.status == 2 && path.err.contains("needs a ring"));
    let large = tokbin("run ring:5 --rules dijkstra --const K=4 --init legal");
    assert!(
        large.status == 0 && large.err.contains("assume nodes ≤ K, with K = 4"),
        "{}",
        large.err
    );
    let grown = tokbin("run path:3 --rules distances --const D=2 --events 5:add:2");
    assert!(grown.status == 1 && grown.err.contains("assume depth ≤ D"));

    let rings = tokbin("check --up-to 6 --rules dijkstra --const K=4 --daemon distributed");
    assert_eq!(
        rings.out,
        "Every start stabilizes on all 2 rings of up to 6 nodes with nodes ≤ K.\n\
         It needs no fairness there: it stabilizes under the unfair daemon too.\n"
    );
    let none = tokbin("check --up-to 2 --rules dijkstra");
    assert!(none.status == 2 && none.err.contains("no graph"));
    assert!(
        tokbin("check --up-to 3 --rules matching --const K=3")
            .out
            .contains("in every numbering")
    );
    let stream = piped(&["check", "-", "--rules", "dijkstra", "--json"], "Bw\n");
    assert_eq!(stream.json()["configurations"], 343);
}

#[test]
fn a_check_says_when_fairness_is_not_needed() {
    let line = "check ring:4 --rules greedy --const K=4 --daemon";
    assert!(
        tokbin(&format!("{line} locally-central"))
            .out
            .contains("needs no fairness")
    );
    let distributed = tokbin(&format!("{line} distributed --json"));
    assert_eq!(distributed.json()["needs_no_fairness"], false);
    let link = distributed.json()["counterexample_link"]
        .as_str()
        .unwrap()
        .to_owned();
    assert_eq!(
        (distributed.status, tokbin(&format!("run {link}")).status),
        (1, 1)
    );
}

#[test]
fn rules_that_fault_stop_with_the_line_and_the_case() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("up.rules");
    let text = "var x ∈ {0..199}\nvar y ∈ {0..1}\ngoal all: x = 0\nR_up :: true → x := x + count({u ∈ N | x_u ≥ 0})\n";
    std::fs::write(&file, text).unwrap();
    let run = |words: &str| {
        let words: Vec<&str> = words
            .split(' ')
            .chain(["--rules", file.to_str().unwrap()])
            .collect();
        piped(&words, "")
    };
    let trace = run("trace 0-1 --init 0-0,197-0 --steps 9");
    assert_eq!(trace.out, "0-0 197-0\n1-0 198-0\n2-0 199-0\n");
    let json = run("run 0-1 --init 0-0,197-0 --json");
    assert_eq!(
        (&json.json()["step"], &json.json()["outcome"]),
        (&"2".into(), &"undecided".into())
    );
    for ran in [trace, json, run("check 0-1")] {
        assert!(
            ran.status == 2 && ran.err.contains("line 4") && ran.err.contains("200"),
            "{}",
            ran.err
        );
    }
    assert!(run("sweep path --sizes 3 --seeds 2").err.contains("line 4"));
}

#[test]
fn sweeps_and_exports_hold_many_states() {
    let sweep = tokbin(
        "sweep ring --sizes 5 --seeds 1 --rules dijkstra,pascal --const K=1000 --fault node --json",
    );
    let row: serde_json::Value = serde_json::from_str(sweep.out.lines().next().unwrap()).unwrap();
    assert_eq!(
        (&row["states"], &row["outcome"]),
        (&1000.into(), &"stabilized".into())
    );
    let replay = tokbin(&format!("run {} --json", row["link"].as_str().unwrap())).json();
    let step = |value: &serde_json::Value| value.as_str().unwrap().parse::<u64>().unwrap();
    assert_eq!(
        step(&replay["step"]),
        step(&row["fault_step"]) + step(&row["steps"])
    );
    assert_eq!(tokbin("sweep path --const K=3").status, 2);

    let csv = tokbin("export path:3 --rules distances --const D=999 --init 0,1,700 --to csv").out;
    assert!(csv.contains(",700,"), "{csv}");
}
