//! `tokbin check`, as its users call it.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use crate::support::{Ran, piped, tokbin};
use serde_json::{Value, json};

const SQUARE: &str = "0-1,0-2,1-3,2-3";
/// What `geng -c 4` prints.
const FOUR_NODES: &str = "CF\nCU\nCV\nC]\nC^\nC~\n";

fn stream(options: &str, input: &str) -> Ran {
    let line = format!("check - {options}");
    piped(&line.split_whitespace().collect::<Vec<_>>(), input)
}

fn results(ran: &Ran) -> Vec<Value> {
    let parse = |line| serde_json::from_str(line).unwrap();
    ran.out.lines().map(parse).collect()
}

fn replay(link: &Value) -> Value {
    tokbin(&format!("run {} --json", link.as_str().unwrap())).json()
}

#[test]
fn a_graph_that_passes_exits_with_0_and_has_no_counterexample() {
    let ran = tokbin(&format!("check {SQUARE} --json"));
    let result = ran.json();
    let fields = [
        "configurations",
        "failing",
        "worst_steps",
        "counterexample",
        "closure_violations",
    ];
    assert_eq!(
        json!(fields.map(|field| &result[field])),
        json!([93_312, 0, 8, null, 0])
    );
    assert_eq!((ran.status, ran.err.as_str()), (0, ""));
}

#[test]
fn a_failure_exits_with_1_and_its_links_replay_its_starts() {
    let ran = tokbin(&format!("check {SQUARE} --rules prose --root 3 --json"));
    let result = ran.json();
    assert_eq!((ran.status, &result["failing"]), (1, &json!(2714)));
    assert_eq!(replay(&result["counterexample_link"])["outcome"], "cycle");
    assert_eq!(replay(&result["worst_link"])["step"], "11");
    for (start, link) in [
        ("worst_start", "worst_link"),
        ("counterexample", "counterexample_link"),
    ] {
        let traced = tokbin(&format!(
            "trace {} --steps 0",
            result[link].as_str().unwrap()
        ));
        assert_eq!(
            json!(traced.out.split_whitespace().collect::<Vec<_>>()),
            result[start]
        );
    }
}

#[test]
fn the_text_gives_the_verdict_and_whole_addresses() {
    let ran = tokbin(&format!(
        "check {SQUARE} --rules prose --site https://example.org/demo/"
    ));
    assert!(
        ran.out
            .starts_with("2714 of 46656 starts never stabilize under prose.\n")
    );
    assert!(ran.out.contains("at step 11") && ran.out.contains("Closure holds"));
    assert_eq!(
        ran.out.matches("  https://example.org/demo/#v=1&").count(),
        2
    );
}

#[test]
fn a_permalink_brings_its_rules_and_base() {
    let result = tokbin("check #v=1&graph=0-1,1-2&base=3&init=reset --json").json();
    assert_eq!(result["configurations"], 4608);
    assert_eq!(replay(&result["worst_link"])["step"], "7");
}

#[test]
fn all_roots_of_a_stream_are_the_rooted_graphs_of_the_vectors() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/vectors/check.tsv");
    let table = std::fs::read_to_string(path).unwrap();
    let rows = table.lines().filter(|row| row.starts_with("prose\t"));
    let mut expected: Vec<_> = rows
        .filter_map(|row| Some(row.split_once("\t46656\t")?.1))
        .collect();

    let ran = stream("--all-roots --rules prose --json", FOUR_NODES);
    let results = results(&ran);
    let row = |result: &Value| format!("{}\t{}", result["failing"], result["worst_steps"]);
    let mut found: Vec<_> = results.iter().map(row).collect();
    found.sort();
    expected.sort();
    assert_eq!(found, expected);
    let roots = results
        .iter()
        .flat_map(|result| result["roots"].as_array().unwrap());
    assert_eq!(roots.count(), 6 * 4);
    assert_eq!(ran.status, 1);
    assert!(ran.err.contains("Rooted graphs: 11. With a failure: 2."));
}

#[test]
fn equal_degrees_do_not_make_roots_equal() {
    let ran = tokbin("check path:6 --all-roots --rules pascal --json");
    let roots: Vec<Value> = results(&ran)
        .iter()
        .map(|result| result["roots"].clone())
        .collect();
    assert_eq!(json!(roots), json!([["0", "5"], ["1", "4"], ["2", "3"]]));
}

#[test]
fn threads_and_memory_change_neither_the_results_nor_their_order() {
    let family = |options| {
        stream(
            &format!("--all-roots --rules printed {options}"),
            FOUR_NODES,
        )
        .out
    };
    assert_eq!(family("--threads 1").lines().count(), 11);
    assert_eq!(family("--threads 1"), family("--threads 5 --memory 2M"));
    let single = |options| tokbin(&format!("check ring:5 --rules printed --json {options}")).json();
    assert_eq!(single("--threads 1"), single("--threads 7 --memory 1M"));
}

#[test]
fn a_result_is_printed_while_the_input_is_still_open() {
    let mut child = Command::new(env!("CARGO_BIN_EXE_tokbin"))
        .args(["check", "-"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    for graph in FOUR_NODES.lines() {
        writeln!(input, "{graph}").unwrap();
        assert!(
            lines
                .next()
                .unwrap()
                .unwrap()
                .starts_with(&format!("{graph} root 0: 93312 starts"))
        );
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_bad_line_is_named_and_the_others_are_still_checked() {
    let ran = stream(
        "--json",
        ">>graph6<<CF\r\n\nnot a graph\nI~~~~~~~w\n:Cdv\nC~",
    );
    assert_eq!((ran.status, results(&ran).len()), (2, 3), "{}", ran.err);
    for part in [
        "error: line 3: ",
        "error: line 4: 10 nodes",
        "Not checked: 2.",
    ] {
        assert!(ran.err.contains(part), "{}", ran.err);
    }
}

#[test]
fn any_other_format_is_read_as_one_graph() {
    let result = stream("--json --root b", "graph { a -- b -- c }").json();
    assert_eq!(
        (&result["root"], &result["worst_steps"]),
        (&json!("b"), &json!(5))
    );
}

#[test]
fn what_cannot_be_checked_is_refused_once_with_the_reason() {
    for (ran, reason) in [
        (tokbin("check grid:4x5"), "2 × 36^19 configurations"),
        (tokbin("check grid:40x50 --all-roots"), "at most 9 nodes"),
        (
            tokbin("check complete:6 --memory 1M"),
            "the memory limit is 1 MiB",
        ),
        (tokbin("check 0-1 --memory lots"), "such as 500M"),
        (tokbin("check 0-1 --threads 0"), "from 1 to"),
        (
            tokbin("check 0-1 --all-roots --root 1"),
            "cannot be used with",
        ),
        (tokbin("check missing.g6"), "cannot read"),
        (stream("--rules other", FOUR_NODES), "unknown rule set"),
        (stream("", ""), "empty"),
    ] {
        assert_eq!((ran.status, ran.out.as_str()), (2, ""), "{reason}");
        assert_eq!(ran.err.matches(reason).count(), 1, "{}", ran.err);
    }
}

#[test]
fn up_to_stops_at_the_smallest_graph_that_fails_whatever_the_threads() {
    let ran = tokbin("check --up-to 6 --rules prose --threads 1");
    assert_eq!(ran.status, 1);
    assert!(
        ran.out
            .starts_with("Every start stabilizes on all 4 rooted graphs of up to 3 nodes, and on ")
    );
    assert!(
        ran.out
            .contains(&format!("is {SQUARE}, with root 0.\n2714 of 46656"))
    );
    assert_eq!(
        tokbin("check #v=1&graph=ring:9&rules=prose --up-to 6 --threads 3").out,
        ran.out
    );

    let all = results(&tokbin("check --up-to 6 --rules prose --json"));
    let (last, passed) = all.split_last().unwrap();
    assert!(passed.len() >= 4 && passed.iter().all(|result| result["failing"] == 0));
    assert_eq!(replay(&last["counterexample_link"])["outcome"], "cycle");
}

#[test]
fn up_to_says_how_far_it_got() {
    let ran = tokbin("check --up-to 5 --rules pascal");
    let passed = "Every start stabilizes on all 73 rooted graphs of up to 5 nodes.\n";
    assert_eq!((ran.status, ran.out.as_str()), (0, passed));

    let ran = tokbin("check --up-to 6 --memory 1M");
    assert_eq!(ran.status, 3);
    assert!(ran.out.contains("all 15 rooted graphs") && ran.err.contains("limit is 1 MiB"));

    for bad in [
        "check",
        "check --up-to 1",
        "check --up-to 9",
        "check --up-to 4 --all-roots",
    ] {
        assert_eq!(tokbin(bad).status, 2, "{bad}");
    }
}
