//! `hush`: its traces, and what is said of its slow runs.

use serde_json::Value;
use tokbin::{Budget, Daemon, Start, Timeline, Trend};

use super::{named, scenario};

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

#[test]
fn a_false_cycle_at_depth_5_is_seen_to_heal() {
    for daemon in [Daemon::Sync, Daemon::Central] {
        let mut lollipop = scenario(
            "0-1,1-2,2-3,3-4,4-5,5-6,6-7,7-5",
            &named("hush", ""),
            daemon,
            0,
        );
        lollipop.start = Start::FalseCycle;
        let mut timeline = Timeline::new(lollipop).unwrap();
        assert!(timeline.explore(&mut Budget::unlimited()));
        let era = &timeline.eras()[0];
        let Some(Trend::RightSince(healed)) = era.trend().cloned() else {
            panic!("{:?} {:?}", era.verdict(), era.trend());
        };
        let mut cursor = timeline.cursor();
        for (step, is_right) in [(healed.saturating_sub(&1.into()), false), (healed, true)] {
            timeline.reach(&mut cursor, &step, &mut Budget::unlimited());
            assert_eq!(cursor.run().configuration().is_right(), is_right);
        }
    }
}
