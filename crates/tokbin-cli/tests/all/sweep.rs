//! `tokbin sweep`, as a script sees it.

use std::collections::HashMap;
use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::time::Duration;

use crate::support::{Ran, piped, tokbin};
use serde_json::{Value, json};

/// Runs of very different lengths, so that threads finish out of order. Some never stabilize.
const MIXED: &str = "sweep grid --sizes 9,2,6,3 --rules prose,pascal --base 2,3 --seeds 4";

fn rows(csv: &str) -> Vec<HashMap<&str, &str>> {
    let names: Vec<&str> = csv.lines().next().unwrap().split(',').collect();
    let row = |line| {
        let cells = str::splitn(line, names.len(), ',').map(|cell| cell.trim_matches('"'));
        names.iter().copied().zip(cells).collect()
    };
    csv.lines().skip(1).map(row).collect()
}

/// Runs `line` with a path as its last word.
fn with_path(line: &str, path: &std::path::Path) -> Ran {
    let words = line.split(' ').chain(path.to_str());
    piped(&words.collect::<Vec<_>>(), "")
}

#[test]
fn the_rows_have_the_known_times_of_the_path() {
    let ran = tokbin("sweep path --sizes 5..13:4 --rules repaired,pascal --init reset --seeds 1");
    let columns = ["n", "m", "eccentricity", "states", "steps"];
    let seen: Vec<String> = rows(&ran.out)
        .iter()
        .map(|row| columns.map(|name| row[name]).join(" "))
        .collect();
    let expected =
        "5 4 4 36 23,5 4 4 14 12,9 8 8 36 387,9 8 8 14 34,13 12 12 36 6151,13 12 12 14 64";
    assert_eq!((seen.join(",").as_str(), ran.status), (expected, 0));
    assert_eq!(
        ran.err,
        "Stabilized: 6. Never stabilize: 0. Undecided: 0.\n"
    );
}

#[test]
fn each_link_replays_its_row() {
    let mut outcomes = Vec::new();
    for line in [
        "sweep grid:3xN --sizes 3,4 --rules prose --seeds 5",
        "sweep random --sizes 12 --rules repaired,pascal --fault node --seeds 2 --root center",
        "sweep ring:9 --rules pascal --search 300 --mutate-graph --seed 7",
    ] {
        for row in rows(&tokbin(line).out) {
            let replay = tokbin(&format!("run {} --json", row["link"])).json();
            let [steps, before] =
                ["steps", "fault_step"].map(|name| row[name].parse().unwrap_or(0));
            assert_eq!(replay["step"], u64::to_string(&(before + steps)), "{row:?}");
            assert_eq!(replay["outcome"], row["outcome"]);
            outcomes.push(row["outcome"].to_owned());
        }
    }
    assert!(outcomes.len() == 15 && outcomes.contains(&"cycle".to_owned()));
}

#[test]
fn the_output_is_the_same_for_any_number_of_threads() {
    let alone = tokbin(&format!("{MIXED} --threads 1")).out;
    assert_eq!(rows(&alone).len(), 48);
    for threads in [2, 7, 100] {
        assert_eq!(tokbin(&format!("{MIXED} --threads {threads}")).out, alone);
    }
}

#[test]
fn the_shards_together_are_the_whole() {
    let whole = tokbin(MIXED).out;
    let shards = [1, 2, 3, 4, 5].map(|shard| tokbin(&format!("{MIXED} --shard {shard}/5")).out);
    let mut joined: Vec<_> = shards.iter().flat_map(|shard| rows(shard)).collect();
    joined.sort_by_key(|row| row["job"].parse::<usize>().unwrap());
    assert_eq!(joined, rows(&whole));
    let spare = tokbin(&format!("{MIXED} --shard 49/49"));
    assert_eq!((spare.status, rows(&spare.out).len()), (0, 0));
}

#[test]
fn a_killed_sweep_keeps_its_rows() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("runs.csv");
    // The runs of the last size would take hours.
    let line = "sweep path --rules pascal --seeds 2 --work 99999999999999 --sizes 4,5";
    let mut child = Command::new(env!("CARGO_BIN_EXE_tokbin"))
        .args(format!("{line},100000 -o").split(' '))
        .arg(&path)
        .spawn()
        .unwrap();
    let read = || fs::read_to_string(&path).unwrap_or_default();
    for _ in (0..3_000).take_while(|_| read().lines().count() < 5) {
        std::thread::sleep(Duration::from_millis(10));
    }
    let was_running = child.try_wait().unwrap().is_none();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert!(was_running);
    assert_eq!(read(), tokbin(line).out);
}

#[test]
fn an_interrupted_shard_goes_on_after_its_last_row() {
    let folder = tempfile::tempdir().unwrap();
    let (path, line) = (
        folder.path().join("runs.csv"),
        format!("{MIXED} --shard 2/3"),
    );
    let whole = tokbin(&line).out;
    let kept: String = whole.split_inclusive('\n').take(4).collect();
    fs::write(&path, &kept).unwrap();
    assert_eq!(with_path(&format!("{line} --after 6 -o"), &path).status, 2);
    assert_eq!(with_path(&format!("{line} --after 7 -o"), &path).status, 0);
    assert_eq!(fs::read_to_string(&path).unwrap(), whole);
}

#[test]
fn a_sweep_goes_on_only_in_a_file_of_its_own_columns() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("runs");
    let [csv, json] = ["sweep path:4 --seeds 2", "sweep path:4 --seeds 2 --json"];
    let [table, objects] = [csv, json].map(|line| tokbin(line).out);
    for (line, earlier, named) in [
        (csv, table.replace(",link", ",link,adopt"), "“adopt”"),
        (csv, table.replace(",R_go,", ","), "“R_go”"),
        (csv, objects.clone(), "--json"),
        (json, table.clone(), "--json"),
        (json, objects.replace("\"n\"", "\"size\""), "“size”"),
        (csv, table.trim_end().to_owned(), "cut short"),
    ] {
        fs::write(&path, &earlier).unwrap();
        let ran = with_path(&format!("{line} --after 0 -o"), &path);
        assert!(ran.status == 2 && ran.err.contains(named), "{}", ran.err);
        assert_eq!(fs::read_to_string(&path).unwrap(), earlier);
    }
    fs::write(&path, objects.split_inclusive('\n').next().unwrap()).unwrap();
    assert_eq!(with_path(&format!("{json} --after 0 -o"), &path).status, 0);
    assert_eq!(fs::read_to_string(&path).unwrap(), objects);
}

#[test]
fn a_reader_that_has_seen_enough_ends_the_sweep() {
    let mut child = Command::new(env!("CARGO_BIN_EXE_tokbin"))
        .args("sweep path --sizes 4..100 --seeds 1000000".split(' '))
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let third = BufReader::new(child.stdout.take().unwrap()).lines().nth(2);
    assert!(third.unwrap().unwrap().starts_with("1,path:4,"));
    assert!(child.wait().unwrap().success());
}

#[test]
fn json_has_the_cells_of_the_csv() {
    let line = "sweep path:101 --init reset --seed 18446744073709551615 --site https://a.test/\"";
    let (csv, object) = (tokbin(line).out, tokbin(&format!("{line} --json")).json());
    for (name, cell) in rows(&csv).remove(0) {
        let written = match &object[name] {
            Value::Null => String::new(),
            Value::String(text) => text.replace('"', "\"\""),
            number => number.to_string(),
        };
        assert_eq!(written, cell, "{name}");
    }
    assert_eq!(object["steps"], ((3u128 << 99) + 95).to_string());
    assert_eq!(
        (&object["n"], &object["period"]),
        (&json!(101), &json!(null))
    );
}

#[test]
fn the_plot_is_svg_or_tikz_by_its_name() {
    let folder = tempfile::tempdir().unwrap();
    for (name, mark) in [("a.svg", "width=\"400\""), ("a.tex", "tikzpicture")] {
        let path = folder.path().join(name);
        let ran = with_path(&format!("{MIXED} --axis n --width 400 --plot"), &path);
        let plot = fs::read_to_string(path).unwrap();
        assert_eq!(ran.status, 0, "{}", ran.err);
        for part in [mark, "pascal", "base", "never", "Nodes"] {
            assert!(plot.contains(part), "{name} lacks {part}");
        }
    }
}

#[test]
fn bad_input_is_named_before_any_file_is_touched() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("runs.csv");
    fs::write(&path, "earlier rows").unwrap();
    for (options, named) in [
        ("pth", "unknown family"),
        ("path --sizes 9..3", "smaller end first"),
        ("path --rules tokbin", "pascal"),
        ("path --shard 0/4", "count from 1"),
        ("path --shard 5/4", "count from 1"),
        ("path --after 130", "job 130"),
        ("path --threads 0", "from 1 to"),
        ("path --init fuse", "needs a fuse graph"),
        ("path --mutate-graph", "--search"),
        ("path --plot runs.png", ".svg or .tex"),
        ("path --plot no/such/folder.svg", "cannot write"),
        (
            "path --seeds 100000 --plot runs.svg",
            "at most 1000000 runs",
        ),
    ] {
        let ran = with_path(&format!("sweep {options} -o"), &path);
        assert!(
            ran.status == 2 && ran.err.contains(named),
            "{options}: {}",
            ran.err
        );
        assert_eq!(fs::read_to_string(&path).unwrap(), "earlier rows");
    }
}
