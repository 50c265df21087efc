//! The check under the central daemon, against Spin with weak fairness.

use std::io;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

use crate::{best_time, run};

/// Builds Spin's verifier for a model, which is not timed, and gives the time of one search.
fn spin(model: &str, defines: &[String], options: &[&str], verdict: &str) -> io::Result<f64> {
    let folder = TempDir::new()?;
    std::fs::write(folder.path().join("model.pml"), defines.concat() + model)?;
    run(Command::new("spin")
        .args(["-a", "model.pml"])
        .current_dir(&folder))?;
    let flags = ["-O2", "-w", "-DNFAIR=3", "-DNOREDUCE", "-o", "pan", "pan.c"];
    run(Command::new("gcc").args(flags).current_dir(&folder))?;
    let mut pan = Command::new(folder.path().join("pan"));
    let (output, time) = run(pan.args(["-a", "-n"]).args(options).current_dir(&folder))?;
    assert!(
        output.contains(verdict) && !output.contains("too small"),
        "no “{verdict}” in: {output}"
    );
    Ok(time)
}

fn tokbin(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tokbin"));
    command.args(line.split(' '));
    command
}

/// Times `check` and Spin on one ring. `bound` names the model's constant, and gives a value that is
/// too low for that ring, which shows that the model can fail, and then the rules' own.
fn race(rules: &str, nodes: u8, bound: (&str, u8, u8), model: &str, target: u8) -> io::Result<()> {
    let line = format!("check ring:{nodes} --rules {rules} --daemon central");
    let ours = best_time(&mut tokbin(&line), "starts stabilize under")?;
    let (name, too_low, enough) = bound;
    let ring = |value: u8| [format!("#define N {nodes}\n#define {name} {value}\n")];
    spin(model, &ring(too_low), &["-f"], "pan:1: acceptance cycle")?;
    let theirs = spin(model, &ring(enough), &["-f", "-w24"], "errors: 0")?;
    let ratio = format!("1/{:.0}", theirs / ours);
    println!("{line:<58} {ours:>9.2} {theirs:>11.0} {ratio:>8}  target 1/{target}");
    Ok(())
}

pub fn compare() -> io::Result<()> {
    println!(
        "{:<58} {:>9} {:>11} {:>8}",
        "Every fair schedule from every start, CPU time", "ours, ms", "Spin, ms", "ratio"
    );
    race("classic", 6, ("D", 2, 15), include_str!("classic.pml"), 10)?;
    race("dijkstra", 7, ("K", 3, 7), include_str!("dijkstra.pml"), 20)?;
    confirm_counterexample()
}

/// Has Spin follow the checker's schedule, and then find a fair one of its own from that start.
fn confirm_counterexample() -> io::Result<()> {
    let output = tokbin("check ring:3 --rules pascal --daemon central --json").output()?;
    let report: Value = serde_json::from_slice(&output.stdout)?;
    // As the model numbers its states: Spin takes no arithmetic in an initializer.
    let define = |node: usize| {
        let state = match report["counterexample"][node].as_str().map(str::as_bytes) {
            Some(b"_") => 0,
            Some(b"E") => 1,
            Some(&[k, x, y]) => 2 + 4 * (k - b'0') + 2 * (x - b'0') + (y - b'0'),
            _ => panic!("no counterexample in {report}"),
        };
        format!("#define START{node} {state}\n")
    };
    let mut defines: Vec<String> = (0..3).map(define).collect();
    let model = include_str!("triangle.pml");
    spin(model, &defines, &["-f"], "pan:1: acceptance cycle")?;

    let schedule = report["counterexample_schedule"]
        .as_str()
        .unwrap_or_default();
    let statement = |item| match item {
        "loop" => "do :: ".to_owned(),
        node => format!("MOVE({node}); "),
    };
    let statements: String = schedule.split(',').map(statement).collect();
    defines.push(format!("#define SCHEDULE {statements} od\n"));
    spin(model, &defines, &[], "pan:1: acceptance cycle")?;
    println!(
        "Spin confirms that the schedule {schedule} keeps pascal from stabilizing on ring:3, and that a weakly fair one does."
    );
    Ok(())
}
