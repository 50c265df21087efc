//! `--daemon`, in runs, links and checks.

use crate::support::tokbin;
use serde_json::{Value, json};

#[test]
fn a_run_reports_moves_and_rounds_and_its_link_is_the_same_run() {
    let options = "grid:3x3 --rules classic --daemon Distributed --seed 4";
    let result = tokbin(&format!("run {options} --json")).json();
    assert_eq!(result["outcome"], "stabilized");
    let link = tokbin(&format!("link {options}")).out;
    assert_eq!(
        link.trim(),
        "#v=1&graph=grid:3x3&rules=classic&daemon=distributed&init=random&seed=4"
    );
    assert_eq!(
        tokbin(&format!("run {} --json", link.trim())).json(),
        result
    );

    let trace = tokbin(&format!(
        "trace {options} --json --steps {}",
        result["step"].as_str().unwrap()
    ));
    let steps: Vec<Value> = trace
        .out
        .lines()
        .map(|line| line.parse().unwrap())
        .collect();
    let moves: usize = steps
        .iter()
        .map(|step| step["moved"].as_array().unwrap().len())
        .sum();
    assert_eq!(result["moves"], moves.to_string());
    assert_eq!(result["rounds"], steps.last().unwrap()["rounds"]);
    assert!(moves > steps.len());
    assert!(
        tokbin(&format!("run {options}"))
            .out
            .contains(&format!("Moves by then: {moves}. Rounds: "))
    );
}

#[test]
fn an_undecided_run_says_how_it_has_gone() {
    let ran = tokbin("run grid:3x3 --daemon central");
    assert_eq!(ran.status, 3);
    assert!(
        ran.out
            .starts_with("Undecided at step 10000: it keeps falling apart\n")
    );
    assert_eq!(
        tokbin("run grid:3x3 --daemon central --json").json()["falling_apart"],
        true
    );

    let line = "run path:3 --daemon central --init legal --schedule 1,1,1 --steps 2";
    assert!(
        tokbin("run path:9 --rules classic --init reset --steps 3")
            .out
            .starts_with("Undecided at step 3: not right yet\n")
    );
    assert_eq!(tokbin(&format!("{line} --json")).json()["right_since"], "0");
    assert!(
        tokbin(line)
            .out
            .starts_with("Undecided at step 2: right since step 0\n")
    );
}

#[test]
fn a_schedule_and_a_missed_step_travel_in_the_link() {
    let link =
        "#v=1&graph=path:3&rules=naive&daemon=distributed&init=0,0,0&schedule=2,1.2,loop,7:1,2";
    let written = tokbin(&format!("link {link}")).out;
    assert!(written.trim().ends_with(&link[5..]), "{written}");
    assert_eq!(
        tokbin(&format!("trace {} --steps 1", written.trim())).out,
        "0 0 0\n0 0 1\n"
    );
    assert_eq!(
        tokbin(&format!("trace {link} --daemon sync --steps 1")).out,
        "0 0 0\n0 1 1\n"
    );

    let missed = "#v=1&graph=0-1,0-2&init=legal&events=1:miss:2";
    assert_eq!(tokbin(&format!("link {missed}")).out.trim(), missed);
    assert_eq!(
        tokbin(&format!("trace {missed} --from 1 --steps 1")).out,
        "0t1 1t0 1f0\n"
    );
}

#[test]
fn a_check_gives_a_counterexample_that_replays() {
    let ran = tokbin("check 0-1,1-2 --rules pascal --daemon central --json");
    let result = ran.json();
    assert_eq!(
        (ran.status, &result["failing"], &result["worst_steps"]),
        (1, &json!(376), &json!(0))
    );
    let link = result["counterexample_link"].as_str().unwrap();
    assert!(link.ends_with(&format!(
        "&schedule={}",
        result["counterexample_schedule"].as_str().unwrap()
    )));
    assert_eq!(
        tokbin(&format!("run {link} --json")).json()["outcome"],
        "cycle"
    );
    assert_eq!(tokbin(&format!("check {link} --json")).json(), result);

    let all_fail = tokbin("check 0-1,0-2 --rules pascal --daemon distributed --json").json();
    assert_eq!(all_fail["worst_steps"], Value::Null);

    let passes = tokbin("check path:4 --rules naive --daemon central --json").json();
    let slowest = tokbin(&format!(
        "run {} --json",
        passes["worst_link"].as_str().unwrap()
    ))
    .json();
    assert_eq!(
        (&passes["worst_steps"], &slowest["step"]),
        (&json!(9), &json!("9"))
    );
}

#[test]
fn what_a_daemon_cannot_do_is_refused() {
    for (line, cause) in [
        (
            "run path:3 --daemon unfair",
            "choose one of sync, central, locally-central, distributed",
        ),
        ("run path:3 --schedule 1", "needs a daemon"),
        (
            "run path:3 --daemon central --schedule 1,x",
            "cannot use “x” in the schedule",
        ),
        (
            "run path:3 --daemon central --events 3:miss:1",
            "only in lock-step",
        ),
        ("check ring:6 --daemon central", "needs 2307 MiB"),
    ] {
        let ran = tokbin(line);
        assert!(
            ran.status == 2 && ran.err.contains(cause),
            "{line}: {}",
            ran.err
        );
    }
}

/// Graphs of 5 nodes take seconds, so a row that claims them is checked up to 4.
#[test]
fn the_table_in_the_docs_is_what_the_checker_finds() {
    let page = include_str!("../../../../docs/daemons.md");
    let table = page
        .split("\n## ")
        .find(|part| part.starts_with("Which rules"))
        .unwrap();
    let rows: Vec<&str> = table
        .lines()
        .filter(|line| line.starts_with("| `"))
        .collect();
    assert_eq!(rows.len(), 7 * 3);
    for row in rows {
        let cells: Vec<&str> = row
            .split('|')
            .map(|cell| cell.trim().trim_matches('`'))
            .collect();
        let (rules, daemon, verdict, link) = (cells[1], cells[2], cells[4], cells[5]);
        let nodes = if verdict == "passes" { 4 } else { 8 };
        let ran = tokbin(&format!(
            "check --up-to {nodes} --rules {rules} --daemon {daemon} --json"
        ));
        let last: Value = ran.out.lines().last().unwrap().parse().unwrap();
        let example = last["counterexample_link"].as_str().unwrap_or("");
        let body = |link: &str| link.split_once("graph=").map(|(_, body)| body.to_owned());
        assert_eq!(body(example), body(link), "{row}");
        let found = format!(
            "{} of {} starts fail",
            last["failing"], last["configurations"]
        );
        assert!(
            ran.status == 0 || verdict.replace(',', "") == found,
            "{row}"
        );
    }
}
