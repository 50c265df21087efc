//! `tokbin worst --up-to`, searches and sweeps under a daemon, and the table of a loop.

use serde_json::Value;
use tempfile::TempDir;

use crate::support::tokbin;

const LARGER: &str = include_str!("../../../../tests/vectors/larger-failures.jsonl");
const HUSH: &str = include_str!("../../../../tests/vectors/hush-without.jsonl");
const SQUARE: &str = "#v=1&graph=0-1,0-2,1-3,2-3&rules=prose&init=0t1,1f1,1wE,_f0";

/// A file with a shipped text after some replacements.
fn edited(folder: &TempDir, name: &str, edits: &Value) -> String {
    let mut text = tokbin(&format!("rules {name}")).out;
    for edit in edits.as_array().unwrap() {
        let [old, new] = [0, 1].map(|side| edit[side].as_str().unwrap());
        assert!(text.contains(old), "{old}");
        text = text.replace(old, new);
    }
    let file = folder.path().join("edited.rules");
    std::fs::write(&file, text).unwrap();
    file.to_str().unwrap().to_owned()
}

/// The search's answer, once `tokbin run` has agreed with it.
fn failure(arguments: &str) -> Value {
    let ran = tokbin(&format!("worst {arguments} --json"));
    assert_eq!(ran.status, 1, "{arguments}: {}{}", ran.out, ran.err);
    let found = ran.json();
    let replay = tokbin(&format!("run {} --json", found["link"].as_str().unwrap())).json();
    assert_eq!(replay["outcome"], "cycle");
    assert_eq!(replay["step"], found["step"]);
    assert_eq!(replay["period"], found["period"]);
    found
}

#[test]
fn failures_beyond_the_checkers_sizes_are_found_and_shrunk() {
    let folder = TempDir::new().unwrap();
    for line in LARGER.lines() {
        let row: Value = line.parse().unwrap();
        let file = edited(&folder, row["rules"].as_str().unwrap(), &row["edits"]);
        let found = failure(&format!("--up-to 12 --starts 200000 --rules {file}"));
        assert_eq!(found["nodes"], row["nodes"], "{row}");
        assert!(found["exhaustive_nodes"].as_u64() < row["nodes"].as_u64());
        assert_eq!(found["sampled_nodes"][1], 12);
    }
}

#[test]
fn a_sleeping_node_breaks_hush_without_its_poll_on_a_fair_loop() {
    let folder = TempDir::new().unwrap();
    let row: Value = HUSH
        .lines()
        .find(|row| row.contains("\"poll\""))
        .unwrap()
        .parse()
        .unwrap();
    let file = edited(&folder, "hush", &row["edits"]);
    for daemon in ["central", "locally-central", "distributed"] {
        let found = failure(&format!(
            "--up-to 4 --starts 5000 --rules {file} --daemon {daemon}"
        ));
        assert!(found["link"].as_str().unwrap().contains("names=1"));
    }
}

#[test]
fn sound_rules_get_no_failure_and_are_told_what_was_sampled() {
    for (rules, daemon) in [
        ("pascal", "sync"),
        ("hush", "distributed"),
        ("dijkstra", "central"),
        ("matching", "central"),
    ] {
        let ran = tokbin(&format!(
            "worst --up-to 9 --starts 60 --work 300000 --rules {rules} --daemon {daemon}"
        ));
        assert_eq!(ran.status, 0, "{rules}: {}{}", ran.out, ran.err);
        assert!(ran.out.starts_with("No counterexample was found."));
        assert!(
            ran.out.contains("Starts sampled on graphs of"),
            "{}",
            ran.out
        );
    }
}

#[test]
fn a_small_failure_is_a_smallest_one_and_a_small_pass_is_exhaustive() {
    let found = failure("--up-to 12 --rules prose");
    assert_eq!((&found["nodes"], &found["starts"]), (&4.into(), &0.into()));
    let ran = tokbin("worst --up-to 4");
    assert_eq!(ran.status, 0);
    assert!(ran.out.contains("all 15 rooted graphs") && !ran.out.contains("sampled"));
    for nodes in [0, 1, 201] {
        let ran = tokbin(&format!("worst --up-to {nodes}"));
        assert!(ran.status == 2 && ran.err.contains("2 to 200 nodes"));
    }
}

#[test]
fn a_search_on_one_graph_takes_a_daemon() {
    failure("ring:6 --daemon central --starts 200");
    let slow = tokbin("worst ring:4 --rules classic --daemon central --starts 2000 --json").json();
    let replay = tokbin(&format!("run {} --json", slow["link"].as_str().unwrap())).json();
    assert_eq!(replay["outcome"], "stabilized");
    assert_eq!(replay["step"], slow["step"]);
    let exact = tokbin("check ring:4 --rules classic --daemon central --json").json();
    let steps: u64 = slow["step"].as_str().unwrap().parse().unwrap();
    assert!((4..=exact["worst_steps"].as_u64().unwrap()).contains(&steps));
}

#[test]
fn a_sweep_under_a_daemon_counts_the_moves_of_its_links() {
    let options = "--rules dijkstra --const K=9 --daemon central --json";
    let ran = tokbin(&format!("sweep ring --sizes 5,8 --seeds 3 {options}"));
    assert_eq!(ran.out.lines().count(), 6, "{}", ran.err);
    for line in ran.out.lines() {
        let row: Value = line.parse().unwrap();
        let replay = tokbin(&format!("run {} --json", row["link"].as_str().unwrap())).json();
        let fired = row["R_next"].as_u64().unwrap() + row["R_copy"].as_u64().unwrap();
        assert_eq!(
            (&row["states"], &row["steps"]),
            (&9.into(), &replay["step"])
        );
        assert_eq!(replay["moves"], fired.to_string());
    }
}

#[test]
fn automatic_sizes_end_where_the_rules_get_slow() {
    let folder = TempDir::new().unwrap();
    let largest = |rules: &str| {
        let ran = tokbin(&format!(
            "sweep path --sizes auto --seeds 1 --json --rules {rules}"
        ));
        let last: Value = ran.out.lines().last().unwrap().parse().unwrap();
        assert_eq!(last["outcome"], "stabilized");
        last["n"].as_u64().unwrap()
    };
    assert_eq!(largest("repaired"), 24);
    let slower = serde_json::json!([["R_ready ", "R_rest "], ["const B = 2", "const B = 2 # "]]);
    assert!((8..24).contains(&largest(&edited(&folder, "repaired", &slower))));
}

#[test]
fn the_table_has_each_state_and_rule_of_the_loop() {
    let out = tokbin(&format!("worst {SQUARE} --starts 1")).out;
    assert!(out.contains("the same 4 steps repeat for ever"), "{out}");
    let latex = tokbin(&format!("export {SQUARE} --to table")).out;
    let rows: Vec<&str> = latex
        .lines()
        .filter(|line| line.ends_with("\\\\"))
        .collect();
    let plain = |row: &str| {
        row.replace("{\\ttfamily\\char95}", "_")
            .replace("\\footnotesize ", "")
    };
    assert_eq!(rows.len(), 5);
    assert_eq!(
        plain(rows[1]),
        r"0 & \texttt{0t1} {} & \texttt{1f1} {R_tok} & \texttt{1wE}* {R_reset} & \texttt{_f0}* {R_er} \\"
    );
    let healthy = tokbin("export path:4 --to table");
    assert!(healthy.status == 2 && healthy.err.contains("never stabilizes"));
}

#[test]
fn an_edited_text_is_told_where_it_parts_from_the_original() {
    let folder = TempDir::new().unwrap();
    let edits = serde_json::json!([["d ≠ Best →", "d > Best →"]]);
    let file = edited(&folder, "classic", &edits);
    let out = tokbin(&format!("check 0-1 --rules {file}")).out;
    assert!(out.contains("From step 0 no node can move"), "{out}");
    let parting = "step 0: node 1, in state 0, stays. Under classic it fires R_min (d 0 → 1).";
    assert!(out.contains(parting), "{out}");
}
