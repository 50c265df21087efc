//! `run`, `trace`, `info`, `link` and `export`, as a script sees them.

use crate::support::{piped, tokbin};
use serde_json::json;

const LIVELOCK: &str = "#v=1&graph=0-1,0-2,1-3,2-3&rules=prose&init=0t1,1f1,1wE,_f0";

#[test]
fn run_reports_the_outcome_and_the_tree() {
    let ran = tokbin("run b-a,a-c --init reset --json");
    let expected = json!({
        "outcome": "stabilized", "step": "3", "period": null,
        "names": ["b", "a", "c"], "states": ["0t1", "1w0", "2f1"], "parents": [null, 0, 1],
    });
    assert_eq!((ran.json(), ran.status), (expected, 0));
    assert!(
        tokbin("run b-a,a-c --init reset")
            .out
            .starts_with("Stabilized at step 3\n")
    );
}

#[test]
fn the_exit_status_tells_a_cycle_from_a_limit() {
    let cycle = tokbin(&format!("run {LIVELOCK} --json"));
    assert_eq!(
        (
            cycle.status,
            &cycle.json()["outcome"],
            &cycle.json()["period"]
        ),
        (1, &json!("cycle"), &json!("4"))
    );
    let limited = tokbin("run path:9 --init reset --steps 100 --json");
    assert_eq!(
        (
            limited.status,
            &limited.json()["outcome"],
            &limited.json()["step"]
        ),
        (3, &json!("undecided"), &json!("100"))
    );
}

#[test]
fn steps_are_exact_up_to_the_limit_on_depth_and_beyond_that_it_says_so() {
    assert_eq!(
        tokbin("run path:101 --init reset --json").json()["step"],
        ((3u128 << 99) + 95).to_string()
    );
    // 3·2^199 + 195
    let far = "2410407066388485413312943138511743903783304490674189252952259";
    assert_eq!(
        tokbin("run path:201 --init reset --json").json()["step"],
        far
    );
    let traced = tokbin(&format!(
        "trace path:201 --init reset --from {far} --steps {far}"
    ));
    assert!(traced.out.ends_with(" 1w0 2f1\n"), "{}", traced.out);
    assert_eq!(tokbin("run path:201 --init reset --steps 1e60").status, 3);
    assert_eq!(tokbin("run path:20002 --init legal").status, 0);
    let beyond = tokbin("run path:20002 --init reset");
    assert!(
        beyond.status == 3 && beyond.err.contains("20000 levels") && beyond.err.contains("pascal"),
        "{}",
        beyond.err
    );
}

#[test]
fn an_option_overrides_a_link() {
    assert_eq!(
        tokbin(&format!(
            "run https://example.org/a.html{LIVELOCK} --rules repaired --json"
        ))
        .json()["step"],
        "7"
    );
}

#[test]
fn trace_prints_a_range_of_steps() {
    assert_eq!(
        tokbin("trace path:3 --init reset --steps 2").out,
        "0t1 _f0 _f0\n0t1 1f1 _f0\n0t1 1t1 _f0\n"
    );
    let far = tokbin(&format!(
        "trace path:3 --init legal --from {0} --steps {0} --json",
        12u128 << 100
    ));
    assert_eq!(
        far.json()["states"],
        tokbin("trace path:3 --init legal --from 12 --steps 12 --json").json()["states"]
    );
}

#[test]
fn run_follows_faults_and_edits() {
    let ran = tokbin("run path:3 --init legal --events 50:add:2");
    assert!(
        ran.out
            .lines()
            .next()
            .unwrap()
            .ends_with("steps after the last fault or edit"),
        "{}",
        ran.out
    );
    assert_eq!(
        tokbin("run path:3 --init legal --events 50:add:2 --json").json()["parents"],
        json!([null, 0, 1, 2])
    );
}

#[test]
fn colouring_names_the_edges_in_conflict() {
    assert_eq!(
        tokbin("run ring:5 --colouring --json").json()["conflicts"],
        json!([[2, 3]])
    );
    assert_eq!(
        tokbin("run path:3 --colouring --rules pascal --json").json()["colours"],
        json!(["black", "white", "black"])
    );
}

#[test]
fn info_counts_the_whole_file_and_what_was_kept() {
    let ran = piped(
        &["info", "-", "--json", "--root", "center"],
        "1 2\nx y\n2 3\n3 2\n3 3\n",
    );
    let expected = json!({
        "nodes": 5, "edges": 3, "components": 2, "kept_nodes": 3, "kept_edges": 2, "root": "2", "eccentricity": 1,
    });
    assert_eq!(ran.json(), expected, "{}", ran.err);
    assert!(
        ["1 loop", "1 repeated edge", "1 other component"]
            .iter()
            .all(|told| ran.err.contains(told)),
        "{}",
        ran.err
    );
}

#[test]
fn a_link_and_a_scenario_file_replay_a_file() {
    let edges = "Saint-Denis,Aix & Co\nAix & Co,Köln\nKöln,Saint-Denis\nKöln,#5\n";
    let with = |command: &[&str]| {
        piped(
            &[
                command,
                &["-", "--seed", "-3", "--root", "Köln", "--ports", "1"],
            ]
            .concat(),
            edges,
        )
        .out
    };
    let expected = with(&["run", "--json"]);
    let link = with(&["link", "--site", "https://example.org/demo/#old"]);
    assert!(link.starts_with("https://example.org/demo/#v=1&"), "{link}");
    assert_eq!(tokbin(&format!("run {} --json", link.trim())).out, expected);
    for saved in [link, with(&["export", "--to", "scenario"])] {
        assert_eq!(piped(&["run", "-", "--json"], &saved).out, expected);
    }
}

#[test]
fn export_writes_a_file_that_reads_back_with_its_root() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("my-tree.graphml");
    let path = path.to_str().unwrap();
    assert_eq!(
        piped(
            &[
                "export", "grid:3x3", "--root", "4", "--step", "40", "-o", path
            ],
            ""
        )
        .status,
        0
    );
    assert_eq!(
        piped(&["info", path], "").out,
        tokbin("info grid:3x3 --root 4").out
    );
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    let cases = [
        ("run path:3 --rules fixed", "unknown rule set"),
        ("run path:3 --base 9", "2 to 8"),
        ("run path:3 --init 0t1,1f0", "2 states"),
        ("run path:2 --init 1f0,1f0", "the root"),
        ("run path:1", "two nodes"),
        ("run path:3 --root 7", "no node is named"),
        ("run grid:100000x100000", "limit"),
        ("run #v=1&z=AAAA", "cut short"),
        ("run my-network.csv", "cannot read"),
        ("trace path:3 --from 5 --steps 2", "last step"),
        ("export path:3", "say what to write"),
    ];
    for (line, cause) in cases {
        let ran = tokbin(line);
        assert!(
            ran.status == 2 && ran.out.is_empty() && ran.err.contains(cause),
            "{line}: {}",
            ran.err
        );
    }
}

#[test]
fn released_links_open_as_the_same_run() {
    let corpus = std::fs::read_to_string(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../tests/vectors/links-v1.jsonl"
    ))
    .unwrap();
    assert!(corpus.lines().count() >= 20);
    for line in corpus.lines() {
        let frozen: serde_json::Value = serde_json::from_str(line).unwrap();
        let (saved, step) = (
            frozen["saved"].as_str().unwrap(),
            frozen["at"]["step"].as_str().unwrap(),
        );
        assert_eq!(
            piped(
                &["trace", "-", "--from", step, "--steps", step, "--json"],
                saved
            )
            .json(),
            frozen["at"],
            "{saved}"
        );
        assert_eq!(
            piped(&["run", "-", "--json"], saved).json(),
            frozen["end"],
            "{saved}"
        );
    }
}
