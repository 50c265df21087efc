//! Steps under a daemon: who moves, moves and rounds, seeking, schedules and missed steps.

use std::collections::HashMap;

use tokbin::{
    Action, Budget, Daemon, Event, Network, Rules, Run, Scenario, Schedule, Start, Step, Timeline,
    Verdict,
};

use super::rule_sets::{named, random};

pub fn scenario(graph: &str, rules: Rules, daemon: Daemon, seed: u64) -> Scenario {
    let mut scenario = Scenario::new(Network::parse(graph).unwrap());
    (scenario.rules, scenario.daemon, scenario.seed) = (rules, daemon, seed);
    scenario
}

/// All that a user can see of a step.
fn seen(run: &Run) -> String {
    let (states, colours) = (run.states(), run.colours());
    format!(
        "{states:?} {colours:?} {:?} {:?}",
        run.moved(),
        run.elapsed()
    )
}

#[test]
fn a_step_moves_enabled_nodes_and_counts_moves_and_rounds_as_defined() {
    let mut all_rounds = 0;
    for (seed, daemon) in
        (0..40).flat_map(|seed| [(seed, Daemon::Central), (seed, Daemon::Distributed)])
    {
        let rules = if seed % 2 == 0 {
            Rules::default()
        } else {
            random(seed)
        };
        let graph = ["grid:3x3", "star:5", "random:150"][seed as usize % 3];
        let mut run = scenario(graph, rules.clone(), daemon, seed).run().unwrap();
        let (mut moves, mut rounds, mut awaited) = (0, 0, run.enabled());
        for _ in 0..300 {
            let (mut states, enabled) = (run.states().to_vec(), run.enabled());
            let next = run.network().sweep(&rules, &states);
            assert!(
                (0..next.len())
                    .filter(|&node| next[node] != states[node])
                    .eq(enabled.clone())
            );
            run.step();
            let moved = run.moved();
            assert_eq!(moved.is_empty(), enabled.is_empty());
            assert!(moved.iter().all(|node| enabled.contains(node)));
            assert!(moved.len() <= 1 || daemon == Daemon::Distributed);
            moved.iter().for_each(|&node| states[node] = next[node]);
            assert_eq!(run.states(), states);

            moves += moved.len() as u128;
            let enabled = run.enabled();
            awaited.retain(|node| !moved.contains(node) && enabled.contains(node));
            if awaited.is_empty() && !moved.is_empty() {
                (rounds, awaited) = (rounds + 1, enabled);
            }
            let elapsed = run.elapsed().unwrap();
            assert!(elapsed.moves == moves && elapsed.rounds == rounds);
        }
        all_rounds += rounds;
    }
    assert!(all_rounds > 1_000);
}

#[test]
fn the_seed_chooses_uniformly() {
    // Three leaves are enabled, which lie in different words and blocks of the set.
    let mut star = scenario("star:4200", named("naive"), Daemon::Central, 0);
    let state = |node| tokbin::State(u8::from(![0, 1, 70, 4199].contains(&node)));
    star.start = Start::States((0..4200).map(state).collect());
    for (daemon, choices) in [(Daemon::Central, 3), (Daemon::Distributed, 7)] {
        let mut counts = HashMap::new();
        for seed in 0..200 * choices {
            (star.daemon, star.seed) = (daemon, seed);
            let mut run = star.run().unwrap();
            run.step();
            *counts.entry(run.moved().to_vec()).or_insert(0) += 1;
        }
        assert_eq!(counts.len() as u64, choices);
        assert!(
            counts.values().all(|count| (150..250).contains(count)),
            "{counts:?}"
        );
    }
}

/// Links depend on these, so they never change.
#[test]
fn the_seeds_choices_are_pinned() {
    let choices = |daemon| {
        let mut run = scenario("grid:3x3", Rules::default(), daemon, 7)
            .run()
            .unwrap();
        let choice = |_| {
            run.step();
            run.moved().iter().map(usize::to_string).collect::<String>()
        };
        (0..12).map(choice).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        [Daemon::Central, Daemon::Distributed].map(choices),
        [
            "7 3 1 6 1 1 3 5 3 7 1 6",
            "01235678 4678 47 1 0 1 13 0 234 1 24 0123"
        ]
    );
}

#[test]
fn seeking_in_any_order_equals_stepping() {
    let schedules = [
        "",
        "1,2,40:3",
        "2,loop,1,2,3,0",
        "loop,1,0,2,3,3,2,1",
        "loop,5:3,1",
    ];
    let mut skipped = 0;
    for seed in 0..60 {
        let rules = [Rules::default(), named("pascal"), random(seed)][seed as usize % 3].clone();
        let daemon = [Daemon::Central, Daemon::Distributed][seed as usize % 2];
        let mut scenario = scenario("0-1,1-2,2-3", rules, daemon, seed);
        scenario.schedule = schedules[seed as usize % 5].parse().unwrap_or_default();
        scenario.colouring = seed % 4 == 0;
        if seed % 7 < 3 {
            scenario.events = vec![
                Event::new(50, Action::Corrupt { percent: 50, seed }),
                Event::new(61, Action::RemoveNode(3)),
            ];
        }
        let mut timeline = Timeline::new(scenario.clone()).unwrap();
        let mut run = timeline.run_at(61);
        let mut steps = vec![];
        for _ in 61..2_000 {
            steps.push(seen(&run));
            run.step();
        }
        let mut timeline = Timeline::new(scenario).unwrap();
        let mut budget = Budget::unlimited();
        timeline.reach(&mut timeline.cursor(), &1_999.into(), &mut budget);
        skipped += usize::from(u64::MAX - budget.left() < 40 * 1_999);
        while !timeline.explore(&mut Budget::new(10_000)) {}
        let mut cursor = timeline.cursor();
        for step in [1_999, 61, 1_000, 1_001, 62, 777, 1_998] {
            while !timeline.reach(&mut cursor, &step.into(), &mut Budget::new(500)) {}
            assert_eq!(
                seen(cursor.run()),
                steps[step as usize - 61],
                "seed {seed}, step {step}"
            );
        }
    }
    assert!((10..50).contains(&skipped), "{skipped}");
}

#[test]
fn a_loop_reaches_any_step_with_its_moves_and_rounds() {
    // The one neighbour of the root takes a token, adds it and gets ready, for ever.
    let mut scenario = scenario("0-1", Rules::default(), Daemon::Central, 0);
    (scenario.start, scenario.schedule) = (Start::Legal, "loop,1".parse().unwrap());
    let (mut run, far) = (
        scenario.run().unwrap(),
        tokbin::parse_count::<Step>("6e300").unwrap(),
    );
    assert!(run.reach(&far, &mut Budget::new(100_000)));
    assert_eq!(run.states(), scenario.run().unwrap().states());
    assert_eq!(
        [
            &run.elapsed().unwrap().moves,
            &run.elapsed().unwrap().rounds
        ],
        [&far, &far]
    );
}

#[test]
fn a_schedule_is_written_read_and_forked() {
    let schedule = |text: &str| text.parse::<Schedule>();
    for text in [
        "3",
        "3,1.2,17:0,4",
        "loop,1,2",
        "0,loop,9:1,2",
        "18446744073709551615:1",
    ] {
        assert_eq!(schedule(text).unwrap().to_string(), text);
    }
    let fork = |text, step: u128, nodes: &[usize]| {
        let fork = schedule(text).unwrap().fork(&step.into(), nodes);
        fork.map(|fork| fork.to_string())
    };
    assert_eq!(fork("1,2,3", 1, &[5, 4, 5]).unwrap(), "1,4.5");
    assert_eq!(fork("1,2", 7, &[0]).unwrap(), "1,2,7:0");
    assert_eq!(fork("1,loop,2,3", 4, &[0]).unwrap(), "1,2,3,2,0");
    assert!(fork("loop,1", 1 << 40, &[0]).is_err() && fork("1", 1 << 64, &[0]).is_err());
    for (bad, cause) in [
        ("1,,2", "give the nodes"),
        ("a", "give the nodes"),
        ("5:1,5:2", "order of time"),
        ("18446744073709551615:1,2", "give the nodes"),
        ("loop,1,7:2", "leave out"),
        ("loop,1,loop,2", "only one loop"),
        ("1,loop", "loop is empty"),
    ] {
        assert!(
            schedule(bad).unwrap_err().to_string().contains(cause),
            "{bad}"
        );
    }
}

#[test]
fn a_scenario_that_does_not_suit_its_daemon_is_refused() {
    let refusal = |daemon, schedule: &str, events: &[Event]| {
        let mut scenario = scenario("path:3", Rules::default(), daemon, 0);
        (scenario.schedule, scenario.events) =
            (schedule.parse().unwrap_or_default(), events.to_vec());
        Timeline::new(scenario).unwrap_err().to_string()
    };
    let miss = |step| Event::new(step, Action::Miss(1));
    assert!(refusal(Daemon::Sync, "1", &[]).contains("needs a daemon"));
    assert!(refusal(Daemon::Central, "1.2", &[]).contains("moves one node"));
    assert!(refusal(Daemon::Distributed, "1.3", &[]).contains("positions 0 to 2"));
    assert!(refusal(Daemon::Central, "", &[miss(4)]).contains("only in lock-step"));
    assert!(refusal(Daemon::Sync, "", &[miss(0)]).contains("after step 0"));
    assert!(refusal(Daemon::Sync, "", &[miss(4), miss(4)]).contains("before any other event"));
}

#[test]
fn a_node_that_misses_one_step_keeps_its_state_and_breaks_the_tree() {
    let mut whole = scenario("grid:3x3", Rules::default(), Daemon::Sync, 0);
    whole.start = Start::Legal;
    let far = 3 << 100;
    let mut unbroken = Timeline::new(whole.clone()).unwrap();
    let (before, mut expected) = (
        unbroken.run_at(far),
        unbroken.run_at(far + 1).states().to_vec(),
    );
    assert!(before.enabled().contains(&1));
    expected[1] = before.states()[1];

    let mut timeline = Timeline::new(whole.fork(far + 1, Action::Miss(1))).unwrap();
    assert!(timeline.explore(&mut Budget::unlimited()));
    assert_eq!(timeline.run_at(far + 1).states(), expected);
    assert_eq!(timeline.run_at(far).states(), before.states());
    assert!(
        matches!(timeline.eras()[1].verdict(), Some(Verdict::Stabilized { step }) if *step > far + 10)
    );
}
