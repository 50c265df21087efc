//! How long `tokbin worst --up-to 12` takes to find the failure of each faulty text.

use std::fs;
use std::process::{Command, Stdio};
use std::time::Duration;

use serde_json::Value;
use tokbin::Rules;
use wait4::Wait4;

const LARGER: &str = include_str!("../../../tests/vectors/larger-failures.jsonl");
const HUSH: &str = include_str!("../../../tests/vectors/hush-without.jsonl");
const SEEDS: [&str; 3] = ["0", "1", "2"];

/// The CPU time of one hunt, if it finds a failure within its minute.
fn hunt(rules: &str, daemon: &str, seed: &str) -> Option<Duration> {
    let mut child = Command::new(env!("CARGO_BIN_EXE_tokbin"))
        .args(["worst", "--up-to", "12", "--rules", rules])
        .args(["--daemon", daemon, "--seed", seed])
        .stdout(Stdio::null())
        .spawn()
        .expect("the command is built");
    let ended = child.wait4().expect("the command ends");
    (ended.status.code() == Some(1)).then(|| ended.rusage.utime + ended.rusage.stime)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let baseline = hunt("prose", "sync", "0").ok_or("prose fails on the square")?;
    println!("baseline: prose, whose failure the checker finds, {baseline:.1?}");
    let folder = tempfile::tempdir()?;
    let file = folder.path().join("faulty.rules");
    for line in LARGER.lines().chain(HUSH.lines()) {
        let row: Value = line.parse()?;
        let (name, daemon) = match row["rules"].as_str() {
            Some(name) => (name, "sync"),
            None => ("hush", "distributed"),
        };
        let mut text = Rules::named(name, 2)?.text().unwrap_or_default();
        for edit in row["edits"].as_array().into_iter().flatten() {
            let [old, new] = [0, 1].map(|side| edit[side].as_str().unwrap_or_default());
            text = text.replace(old, new);
        }
        fs::write(&file, text)?;
        let times = SEEDS.map(|seed| hunt(&file.to_string_lossy(), daemon, seed));
        let found = times.iter().flatten();
        let slowest = found.clone().max().copied().unwrap_or_default();
        println!(
            "{name} without {}: found with {} of {} seeds, at most {slowest:.1?}, {:.0} times the baseline",
            row["without"],
            found.count(),
            SEEDS.len(),
            slowest.div_duration_f64(baseline),
        );
    }
    Ok(())
}
