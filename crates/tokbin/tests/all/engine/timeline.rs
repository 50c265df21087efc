//! Seeking, faults, edits and marks.

use proptest::prelude::*;
use tokbin::{Action, Budget, Event, MarkKind, Outcome, Progress, Scenario, State, Timeline};

use super::cases::{mostly_decided, plain_outcome, plain_trace, scenario, scenarios, seeded};

/// A scenario with whichever of some random events it allows.
pub fn eventful() -> impl Strategy<Value = Scenario> {
    let events = prop::collection::vec(
        (0..250u128, 0..9, 0..40usize, 0..40usize, any::<u64>()),
        0..5,
    );
    (scenarios(), events).prop_map(|(mut scenario, events)| {
        let mut step = 0;
        for (delay, kind, a, b, seed) in events {
            step += delay / 10 * 10;
            let network = Timeline::new(scenario.clone())
                .unwrap()
                .eras()
                .last()
                .unwrap()
                .network()
                .clone();
            let (a, b) = (a % network.node_count(), b % network.node_count());
            let action = match kind {
                0 => Action::Corrupt {
                    percent: (seed % 40) as u8,
                    seed,
                },
                1 => Action::FalseCycle(seed),
                2 => Action::AddNode(a),
                3 => Action::RemoveNode(a),
                4 => Action::AddEdge(a, b),
                5 => Action::RemoveEdge(a, network.ports(a)[0]),
                6 => Action::MoveRoot(a),
                _ => Action::scramble(&network, &scenario.rules, &[a], seed),
            };
            let fork = scenario.fork(step, action);
            if Timeline::new(fork.clone()).is_ok() {
                scenario = fork;
            }
        }
        scenario
    })
}

/// Steps 0 to `last` by plain stepping. Only the application of each event is the engine's.
pub fn plain_history(scenario: &Scenario, last: usize) -> Vec<Vec<State>> {
    let mut run = scenario.run().unwrap();
    let mut history = Vec::new();
    for event in scenario
        .events
        .iter()
        .filter(|event| event.step <= last as u128)
    {
        history.extend(plain_trace(&run, event.step as usize - history.len()));
        let mut instant = Scenario::new(run.network().clone());
        instant.rules = scenario.rules.clone();
        instant.start = tokbin::Start::States(history.pop().unwrap());
        run = Timeline::new(instant.fork(0, event.action.clone()))
            .unwrap()
            .run_at(0);
    }
    history.extend(plain_trace(&run, last - history.len()));
    history
}

fn explored(scenario: Scenario) -> Timeline {
    let mut timeline = Timeline::new(scenario).unwrap();
    assert!(timeline.explore(&mut Budget::unlimited()));
    timeline
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn seeking_in_any_order_gives_plain_stepping(
        scenario in eventful(),
        targets in prop::collection::vec(0..900usize, 1..8),
        slice in 1..50_000u64,
    ) {
        let history = plain_history(&scenario, 900);
        let mut timeline = Timeline::new(scenario).unwrap();
        let mut cursor = timeline.cursor();
        for target in targets {
            while !timeline.seek(&mut cursor, target as u128, &mut Budget::new(slice)) {
                timeline.explore(&mut Budget::new(slice));
            }
            prop_assert_eq!(cursor.run().states(), &history[target][..]);
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_fork_is_the_same_as_a_fresh_timeline(scenario in eventful(), at in 0..500u128, seed: u64, head_start in 0..400_000u64) {
        prop_assume!(scenario.rules.name() != "printed");
        let mut forked = Timeline::new(scenario.clone()).unwrap();
        let mut cursor = forked.cursor();
        forked.explore(&mut Budget::new(head_start));
        forked.seek(&mut cursor, 520, &mut Budget::unlimited());
        let fork = scenario.fork(at, Action::Corrupt { percent: 20, seed });
        forked.switch_to(fork.clone()).unwrap();
        forked.seek(&mut cursor, 520, &mut Budget::unlimited());
        prop_assert_eq!(cursor.run().states(), &plain_history(&fork, 520)[520][..]);

        let mut fresh = Timeline::new(fork).unwrap();
        prop_assert!(fresh.explore(&mut Budget::new(1 << 30)));
        forked.explore(&mut Budget::unlimited());
        prop_assert_eq!(forked.marks(), fresh.marks());
        let outcomes = |timeline: &Timeline| timeline.eras().iter().map(|era| era.outcome()).collect::<Vec<_>>();
        prop_assert_eq!(outcomes(&forked), outcomes(&fresh));
    }
}

#[test]
fn marks_are_the_joins_and_errors_of_plain_stepping() {
    mostly_decided(400, 10, scenarios(), |scenario| {
        let run = scenario.run().unwrap();
        let Some(end) = plain_outcome(&run, 1500).as_ref().map(Outcome::step) else {
            return Ok(false);
        };
        let timeline = explored(scenario);
        let trace = plain_trace(&run, end as usize);
        for step in 1..=end {
            let (old, new) = (&trace[step as usize - 1], &trace[step as usize]);
            let looks = || {
                old.iter()
                    .zip(new)
                    .map(|(&old, &new)| (run.rules().look(old), run.rules().look(new)))
            };
            let marked = |kind| {
                timeline
                    .marks()
                    .iter()
                    .any(|mark| mark.kind == kind && (mark.first..=mark.last).contains(&step))
            };
            prop_assert_eq!(
                marked(MarkKind::Join),
                looks()
                    .any(|(old, new)| !new.error && new.rank.is_some() && (old.reset || old.error))
            );
            prop_assert_eq!(
                marked(MarkKind::Error),
                looks().any(|(old, new)| !old.error && new.error)
            );
            if timeline
                .quiet_until(step - 1)
                .is_some_and(|next| next > step)
            {
                prop_assert!(
                    looks().all(|(old, new)| (old.rank, old.error) == (new.rank, new.error))
                );
            }
        }
        Ok(true)
    });
}

#[test]
fn each_edit_does_what_it_says() {
    let base = scenario("a-b,b-c,c-a,c-d", "repaired", "0t1 1f0 1f1 2f0");
    let after = |action| {
        let run = Timeline::new(base.fork(0, action)).unwrap().run_at(0);
        format!(
            "{} root {}: {}",
            run.network().graph().to_inline(),
            run.network().root(),
            run.rules().format(run.states(), " ")
        )
    };
    assert_eq!(
        after(Action::AddNode(3)),
        "a-b,a-c,b-c,c-d,d-4 root 0: 0t1 1f0 1f1 2f0 _f0"
    );
    assert_eq!(after(Action::RemoveNode(1)), "a-c,c-d root 0: 0t1 1f1 2f0");
    assert_eq!(
        after(Action::AddEdge(3, 1)),
        "a-b,a-c,b-c,b-d,c-d root 0: 0t1 1f0 1f1 2f0"
    );
    assert_eq!(
        after(Action::RemoveEdge(2, 0)),
        "a-b,b-c,c-d root 0: 0t1 1f0 1f1 2f0"
    );
    assert_eq!(
        after(Action::MoveRoot(3)),
        "a-b,a-c,b-c,c-d root 3: 0t1 1f0 1f1 0t1"
    );
    assert_eq!(
        after(Action::Set(vec![(1, base.rules.reset())])),
        "a-b,a-c,b-c,c-d root 0: 0t1 _f0 1f1 2f0"
    );
}

#[test]
fn an_impossible_event_is_refused_and_the_timeline_stays() {
    let base = scenario("a-b,b-c,c-a,c-d", "repaired", "legal");
    let mut timeline = Timeline::new(base.clone()).unwrap();
    let mut backwards = base.fork(9, Action::AddNode(0));
    backwards.events.push(Event::new(8, Action::AddNode(0)));
    let refused = [
        (Action::RemoveEdge(2, 3), "disconnect"),
        (Action::RemoveNode(2), "disconnect"),
        (Action::RemoveNode(0), "move the root first"),
        (Action::RemoveEdge(0, 3), "no edge"),
        (Action::AddEdge(1, 1), "no loops"),
        (Action::AddEdge(0, 9), "no node at position 9"),
        (Action::FalseCycle(0), "multiple of 3"),
        (
            Action::Corrupt {
                percent: 101,
                seed: 0,
            },
            "0 to 100",
        ),
        (Action::Set(vec![(0, base.rules.reset())]), "the root"),
        (Action::Set(vec![(1, State(99))]), "no state number 99"),
    ];
    for (fork, cause) in refused
        .map(|(action, cause)| (base.fork(3, action), cause))
        .into_iter()
        .chain([(backwards, "order of time")])
    {
        let message = timeline.switch_to(fork).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
        assert_eq!(timeline.scenario(), &base);
    }
}

#[test]
fn each_era_has_its_own_outcome() {
    let base = scenario("path:5", "repaired", "reset");
    let wipe = || Action::Set((1..5).map(|node| (node, base.rules.reset())).collect());
    let timeline = explored(base.fork(10, wipe()).fork(100, wipe()));
    let found: Vec<_> = timeline
        .eras()
        .iter()
        .map(|era| {
            era.outcome()
                .map(|outcome| (outcome.name(), outcome.step()))
        })
        .collect();
    assert_eq!(
        found,
        [
            Some(("undecided", 10)),
            Some(("stabilized", 33)),
            Some(("stabilized", 123))
        ]
    );
    assert_eq!(timeline.quiet_until(40), Some(100));
}

#[test]
fn the_census_counts_every_node_and_follows_stale_tokens() {
    let mut timeline = Timeline::new(scenario(
        "path:7",
        "repaired",
        "0t1 1w0 2t1 0f1 1f0 1wE _f0",
    ))
    .unwrap();
    let mut progress = Progress::new(&timeline, vec![0, 1, 2, 1 << 40]);
    while !progress.work(&mut timeline, &mut Budget::new(50)) {}
    let rows: Vec<_> = progress
        .taken()
        .iter()
        .map(|c| [c.error, c.reset, c.wrong, c.right, c.stale_tokens])
        .collect();
    assert_eq!(
        rows,
        [
            [1, 1, 0, 5, 1],
            [1, 2, 0, 4, 1],
            [1, 3, 0, 3, 0],
            [0, 0, 0, 7, 0]
        ]
    );
}
