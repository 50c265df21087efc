//! `hush`: its traces, and what is said of its slow runs.

use serde_json::Value;
use tokbin::{Budget, Daemon, Judge, Rules, Start, Timeline, Trend};

use super::{judge, named, scenario};

#[test]
fn every_vector_matches() {
    let (lines, rules) = (
        include_str!("../../../../../tests/vectors/hush.jsonl"),
        named("hush", ""),
    );
    assert_eq!(lines.lines().count(), 50);
    for line in lines.lines() {
        let vector: Value = serde_json::from_str(line).unwrap();
        let text = |key: &str| vector[key].as_str().unwrap();
        let mut scenario = scenario(
            text("graph"),
            &rules,
            Daemon::named(text("daemon")).unwrap(),
            0,
        );
        scenario.start = Start::parse(text("init"), &rules).unwrap();
        if let Some(schedule) = vector["schedule"].as_str() {
            scenario.schedule = schedule.parse().unwrap();
        }
        let mut timeline = Timeline::new(scenario).unwrap();
        let mut cursor = timeline.cursor();
        for (step, expected) in vector["at"].as_object().unwrap() {
            timeline.reach(
                &mut cursor,
                &step.parse().unwrap(),
                &mut Budget::unlimited(),
            );
            let found = rules.format(cursor.run().states(), " ");
            assert_eq!(found, expected.as_str().unwrap(), "step {step} of {line}");
        }
    }
}

/// A path to depth 5, and a triangle there.
const LOLLIPOP: &str = "0-1,1-2,2-3,3-4,4-5,5-6,6-7,7-5";

#[test]
fn a_false_cycle_at_depth_5_is_watched_until_it_has_healed() {
    let mut lollipop = scenario(LOLLIPOP, &named("hush", ""), Daemon::Distributed, 0);
    lollipop.start = Start::FalseCycle;
    let mut timeline = Timeline::new(lollipop).unwrap();
    assert!(timeline.explore(&mut Budget::unlimited()));
    let era = &timeline.eras()[0];
    let Some(Trend::RightSince(healed)) = era.trend().cloned() else {
        panic!("{:?} {:?}", era.verdict(), era.trend());
    };
    // That is long after a run of other rules would have been left.
    assert!(healed > 20_000);
    let mut cursor = timeline.cursor();
    for (step, is_right) in [(healed.saturating_sub(&1.into()), false), (healed, true)] {
        timeline.reach(&mut cursor, &step, &mut Budget::unlimited());
        assert_eq!(cursor.run().configuration().is_right(), is_right);
    }
}

#[test]
fn in_lock_step_a_small_run_gets_a_certain_verdict() {
    let square = scenario("grid:3x3", &named("hush", ""), Daemon::Sync, 0);
    assert_eq!(judge(&square, None).0.name(), "stabilized");
}

#[test]
fn only_rules_that_lack_a_mechanism_keep_falling_apart() {
    let falls_apart = |graph, rules: &Rules, seed| {
        let run = scenario(graph, rules, Daemon::Central, seed).run().unwrap();
        let (mut judge, mut has_fallen) = (Judge::until(run, None), false);
        while *judge.run().current_step() < 6_000
            && judge.decide(&mut Budget::new(50_000)).is_none()
        {
            has_fallen |= judge.trend() == Some(Trend::FallingApart);
        }
        has_fallen
    };
    let hush = named("hush", "");
    for (seed, graph) in (0..).zip([LOLLIPOP, "torus:5x6", "random:20", "petersen"]) {
        assert!(!falls_apart(graph, &hush, seed), "{graph}");
    }
    // A node adopts any rival that calls, and does not wait to hear it twice.
    let text = hush.text().unwrap();
    let hasty = text.replace("Free ∧ Twice", "Free ∧ RivalCalls").replace(
        "heard[last] := 1 - heard[last]; hushing := 1; rank := (last + 1)",
        "heard[Rival] := 1 - heard[Rival]; last := Rival; hushing := 1; rank := (Rival + 1)",
    );
    assert!(falls_apart("path:3", &Rules::compile(&hasty).unwrap(), 0));
}
