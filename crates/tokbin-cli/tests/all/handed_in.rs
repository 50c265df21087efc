//! An exercise: its link, and the check of the links that are handed in.

use serde_json::Value;

use crate::support::{Ran, piped, tokbin};

const TASK: &str = "#v=1&graph=0-1,0-2,1-3,2-3&rules=prose&title=Mend+it";

fn check(lines: &str, options: &[&str]) -> Ran {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, lines).unwrap();
    let arguments = ["check", "--handed-in", file.path().to_str().unwrap()];
    piped(&[&arguments, options].concat(), "")
}

/// A link to a built-in rule set as typed text, on a graph where all rules pass.
fn typed(rules: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.rules");
    std::fs::write(&path, tokbin(&format!("rules {rules}")).out + "\n").unwrap();
    let ran = piped(&["link", "0-1", "--rules", path.to_str().unwrap()], "");
    assert_eq!(ran.status, 0, "{}", ran.err);
    ran.out.trim().to_owned()
}

#[test]
fn each_links_rules_are_checked_on_the_tasks_graph() {
    let lines = format!(
        "\u{feff}Group A {}\r\n\n\"Group B\",\"https://example.org/tokbin/{}\"\n#v=1&graph=0-1 late\n",
        typed("repaired"),
        typed("prose")
    );
    let ran = check(&lines, &[TASK, "--json"]);
    let rows: Vec<Value> = ran
        .out
        .lines()
        .map(|row| serde_json::from_str(row).unwrap())
        .collect();
    let column = |field: &str| Value::from_iter(rows.iter().map(|row| row[field].clone()));
    assert_eq!(column("name"), Value::from(["Group A", "Group B", ""]));
    assert_eq!(column("line"), Value::from([1, 3, 4]));
    assert_eq!(
        column("outcome"),
        Value::from(["passes", "fails", "passes"])
    );
    assert_eq!(
        (ran.status, ran.err.trim()),
        (1, "Passed: 2. Failed: 1. Not checked: 0.")
    );
    let replay = piped(
        &[
            "run",
            rows[1]["counterexample_link"].as_str().unwrap(),
            "--json",
        ],
        "",
    );
    assert_eq!(
        (
            replay.status,
            replay.json()["names"].as_array().unwrap().len()
        ),
        (1, 4)
    );
}

#[test]
fn up_to_tries_all_small_graphs() {
    let lines = "#v=1&graph=ring:9&rules=prose\n";
    assert_eq!(
        check(lines, &["--up-to", "2"]).out,
        "Line 1: passes under prose\n"
    );
    let ran = check(lines, &["--up-to", "4"]);
    assert!(ran.status == 1 && ran.out.starts_with("Line 1: fails under prose  #v=1"));
}

#[test]
fn a_bad_line_is_named_and_the_rest_are_checked() {
    let cut = &typed("prose")[..60];
    let ran = check(
        &format!("A\u{1b} forgot\nB {cut}\nC #v=1&graph=0-1\n"),
        &[TASK],
    );
    let lines: Vec<&str> = ran.out.lines().collect();
    assert!(lines[0].starts_with("A\\u{1b} forgot: not checked: the line has no link"));
    assert!(lines[1].starts_with("B: not checked: ") && lines[1].contains("cut short"));
    assert_eq!((ran.status, lines[2]), (2, "C: passes under repaired"));
    assert!(check("\n", &[TASK]).err.contains("is empty"));
}

#[test]
fn link_takes_a_title_and_a_note() {
    let ran = piped(&["link", TASK, "--title", "", "--note", "Why not?"], "");
    assert!(ran.out.ends_with("&note=Why+not~3F\n") && !ran.out.contains("title"));
    let ran = piped(&["link", TASK, "--title", &"x".repeat(101)], "");
    assert!(ran.status == 2 && ran.err.contains("the limit is 100"));
}
