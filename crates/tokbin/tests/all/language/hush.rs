//! The text of `hush`, against traces from a separate program, and without each of its mechanisms.

use std::collections::HashMap;

use serde_json::Value;
use tokbin_language::{Algorithm, View, compile};

const HUSH: &str = include_str!("../../../src/rules/texts/hush.rules");

fn rows(lines: &str) -> Vec<Value> {
    lines
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

/// A network whose root is node 0, and its states.
struct Play<'a> {
    rules: &'a Algorithm,
    neighbours: Vec<Vec<usize>>,
    states: Vec<u32>,
}

impl<'a> Play<'a> {
    fn new(rules: &'a Algorithm, row: &Value) -> Self {
        let states = row["init"].as_str().unwrap().split(' ');
        let states: Vec<u32> = states
            .map(|state| rules.parse_state(state).unwrap())
            .collect();
        let mut neighbours = vec![Vec::new(); states.len()];
        for edge in row["graph"].as_str().unwrap().split(',') {
            let (a, b) = edge.split_once('-').unwrap();
            let (a, b): (usize, usize) = (a.parse().unwrap(), b.parse().unwrap());
            neighbours[a].push(b);
            neighbours[b].push(a);
        }
        Self {
            rules,
            neighbours,
            states,
        }
    }

    fn step(&mut self, moves: impl Fn(usize) -> bool) {
        let before = self.states.clone();
        for node in (0..before.len()).filter(|&node| moves(node)) {
            let states: Vec<u32> = self.neighbours[node].iter().map(|&u| before[u]).collect();
            let view = View {
                is_root: node == 0,
                own: before[node],
                states: &states,
                ..View::default()
            };
            if let Some((_, next)) = self.rules.step(&view).unwrap() {
                self.states[node] = next;
            }
        }
    }

    fn distances(&self) -> Vec<u8> {
        let mut distances = vec![99; self.states.len()];
        distances[0] = 0;
        for node in (1..distances.len()).cycle().take(100) {
            distances[node] = 1 + self.neighbours[node]
                .iter()
                .map(|&u| distances[u])
                .min()
                .unwrap();
        }
        distances
    }

    /// Runs until a configuration repeats at one point of the schedule. Gives the first step at
    /// which a rank is wrong, and whether one is in the loop.
    fn outcome(mut self, row: &Value) -> (Option<u64>, bool) {
        let (period, distances) = (row["period"].as_u64().unwrap_or(1), self.distances());
        let (mut seen, mut wrong) = (HashMap::new(), Vec::new());
        for step in 0.. {
            if step % period == 0
                && let Some(first) = seen.insert(self.states.clone(), step)
            {
                return (wrong.first().copied(), wrong.last() >= Some(&first));
            }
            let ranks = self.states.iter().map(|&state| self.rules.look(state).rank);
            if !ranks.eq(distances.iter().map(|distance| Some(distance % 3))) {
                wrong.push(step);
            }
            self.step(|node| step % period == 0 || row["sleeper"] != node);
        }
        unreachable!()
    }
}

#[test]
fn its_traces_equal_the_vectors() {
    let hush = compile(HUSH).unwrap();
    assert_eq!(
        (
            hush.state_count(),
            hush.root_state_count(),
            hush.rules.len()
        ),
        (11_520, 3_840, 6)
    );
    let mut compared = 0;
    for row in rows(include_str!("../../../../../tests/vectors/hush.jsonl")) {
        let (mut play, expected) = (Play::new(&hush, &row), row["at"].as_object().unwrap());
        let mut schedule = row["schedule"].as_str().map(|schedule| schedule.split(','));
        for step in 1..=expected
            .keys()
            .map(|step| step.parse::<u32>().unwrap())
            .max()
            .unwrap()
        {
            let chosen = schedule.as_mut().map(|schedule| schedule.next().unwrap());
            play.step(|node| {
                chosen.is_none_or(|nodes| nodes.split('.').any(|it| it.parse() == Ok(node)))
            });
            if let Some(expected) = expected.get(&step.to_string()) {
                let states: Vec<String> = play
                    .states
                    .iter()
                    .map(|&state| hush.notation(state))
                    .collect();
                assert_eq!(
                    *expected,
                    states.join(" "),
                    "step {step} of {}",
                    row["graph"]
                );
                compared += 1;
            }
        }
    }
    assert!(compared > 300, "{compared}");
}

#[test]
fn without_any_one_mechanism_it_fails_where_the_whole_does_not() {
    let hush = compile(HUSH).unwrap();
    for row in rows(include_str!(
        "../../../../../tests/vectors/hush-without.jsonl"
    )) {
        let (mut text, name) = (HUSH.to_owned(), &row["without"]);
        for edit in row["edits"].as_array().unwrap() {
            let [old, new] = [0, 1].map(|side| edit[side].as_str().unwrap());
            assert_eq!(text.matches(old).count(), 1, "{old}");
            text = text.replace(old, new);
        }
        let (first_wrong, fails) = Play::new(&compile(&text).unwrap(), &row).outcome(&row);
        assert!(fails, "{name}");
        assert_eq!(
            first_wrong,
            row["first_wrong"].as_u64().or(Some(0)),
            "{name}"
        );
        assert!(!Play::new(&hush, &row).outcome(&row).1, "{name}");
    }
}

#[test]
fn it_shows_its_beat_its_voice_and_whom_it_hushes() {
    let hush = compile(HUSH).unwrap();
    let show = |own: &str, around: [&str; 2]| {
        let states = around.map(|state| hush.parse_state(state).unwrap());
        hush.show(&View {
            own: hush.parse_state(own).unwrap(),
            states: &states,
            ..View::default()
        })
    };
    let (loud_parent, child) = ("00000041000", "20000020000");
    let called = show("10000030000", [child, loud_parent]);
    assert_eq!(
        (called.pulse, called.gauge, called.signals),
        (true, Some((3, 4)), vec![])
    );
    let hushing = show("11000140000", [child, loud_parent]);
    assert_eq!(
        (hushing.pulse, hushing.gauge, hushing.signals),
        (false, Some((4, 4)), vec![1])
    );
}
