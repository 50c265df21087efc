//! `tokbin worst`, as a script sees it.

use crate::support::tokbin;
use serde_json::Value;

/// Checks that `tokbin run` makes the same of the link.
fn assert_replays(found: &Value) {
    let replay = tokbin(&format!("run {} --json", found["link"].as_str().unwrap())).json();
    for field in ["outcome", "step", "period", "names"] {
        assert_eq!(replay[field], found[field], "{field}");
    }
}

#[test]
fn a_livelock_is_printed_as_a_link_with_status_1() {
    let ran = tokbin("worst grid:4x4 --rules prose --site https://a.test/");
    let lines: Vec<&str> = ran.out.lines().collect();
    assert!(ran.status == 1 && lines[0].starts_with("Never stabilizes"));
    assert!(lines[1].starts_with("https://a.test/#v=1&"));
    assert!(lines[1].contains("&graph=grid:4x4&rules=prose&init=0t1,"));
    assert!(
        tokbin(&format!("run {}", lines[1]))
            .out
            .starts_with(lines[0])
    );
}

#[test]
fn it_reaches_the_worst_cases_of_the_vectors_on_four_nodes() {
    let vectors = include_str!("../../../../tests/vectors/check.tsv").lines();
    let cases: Vec<Vec<&str>> = vectors
        .map(|line| line.split('\t').collect())
        .filter(|cells: &Vec<&str>| ["93312", "5488"].contains(&cells[3]))
        .collect();
    assert_eq!(cases.len(), 22);
    for case in cases {
        let (rules, graph, worst) = (case[0], case[2], case[5]);
        let ran = tokbin(&format!(
            "worst {graph} --rules {rules} --starts 10000 --json"
        ));
        assert_eq!(
            (ran.status, &ran.json()["step"]),
            (0, &worst.into()),
            "{case:?}"
        );
        assert_eq!(ran.json()["starts"], 10_000);
        assert_replays(&ran.json());
    }
}

#[test]
fn a_counterexample_that_is_given_shrinks_with_its_graph() {
    let large = tokbin("worst grid:5x5 --rules prose --json").json();
    let link = large["link"].as_str().unwrap();
    let small = tokbin(&format!("worst {link} --mutate-graph --starts 1 --json")).json();
    assert_eq!(
        (&large["nodes"], &small["outcome"]),
        (&25.into(), &"cycle".into())
    );
    assert!(small["nodes"].as_u64().unwrap() <= 5, "{small}");
    assert_replays(&small);
}

#[test]
fn a_search_cut_short_by_time_is_repeated_by_its_count_of_starts() {
    let line = "worst ring:12 --rules pascal --mutate-graph --seed 3 --json";
    let timed = tokbin(&format!("{line} --seconds 0.05")).json();
    let counted = tokbin(&format!("{line} --starts {}", timed["starts"])).json();
    assert_eq!(counted, timed);
    assert_replays(&timed);
}

#[test]
fn runs_that_meet_a_limit_give_status_3_and_a_remedy() {
    for (options, remedy) in [
        ("path:60 --rules pascal --work 1000", "--work"),
        ("path:20002", "20000 levels"),
    ] {
        let ran = tokbin(&format!("worst {options} --starts 3 --json"));
        assert!(ran.status == 3 && ran.err.contains(remedy), "{}", ran.err);
        assert!(ran.json()["undecided_link"].is_string());
    }
    let ran = tokbin("worst path:50000 --rules pascal --seconds 0.001");
    assert!(
        ran.status == 3 && ran.err.contains("--seconds"),
        "{}",
        ran.err
    );
}

#[test]
fn bad_input_is_named() {
    for (options, named) in [
        ("--starts 0", "--starts"),
        ("--seconds 0", "above 0"),
        ("--seconds inf", "above 0"),
        ("--work 0", "work limit of 0"),
        ("--init 0t1,_f0", "4 nodes"),
    ] {
        let ran = tokbin(&format!("worst path:4 {options}"));
        assert!(
            ran.status == 2 && ran.err.contains(named),
            "{options}: {}",
            ran.err
        );
    }
}
