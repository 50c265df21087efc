//! Runs, starts, faults and edits.

use std::collections::HashSet;

use tokbin::{
    Action, Budget, Census, Daemon, Limit, Network, Role, Rules, Scenario, Start, State, StateId,
    Step, Timeline, Verdict,
};

use super::{OVERFLOWS, judge, named, scenario};

fn at(scenario: &Scenario, step: u128) -> tokbin::Run {
    let mut timeline = Timeline::new(scenario.clone()).unwrap();
    let mut cursor = timeline.cursor();
    timeline.reach(&mut cursor, &step.into(), &mut Budget::unlimited());
    cursor.run().clone()
}

fn written(scenario: &Scenario, step: u128) -> String {
    scenario.rules.format(at(scenario, step).states(), " ")
}

fn from(graph: &str, rules: &Rules, start: &str) -> Scenario {
    let mut scenario = scenario(graph, rules, Daemon::Sync, 0);
    scenario.start = Start::parse(start, rules).unwrap();
    scenario
}

#[test]
fn a_text_runs_alike_by_masks_and_with_more_states() {
    for name in ["repaired", "pascal", "naive", "forwarding", "mis", "unison"] {
        let text = named(name, "").text().unwrap();
        let narrow = Rules::compile(&text).unwrap();
        // A last variable that no rule touches, so that state s becomes 200 s.
        let last = text.match_indices("\nvar ").last().unwrap().0 + 1;
        let (head, tail) = text.split_at(last + text[last..].find('\n').unwrap());
        let wide = Rules::compile(&format!("{head}\nvar pad ∈ {{0..199}}{tail}")).unwrap();
        assert!(narrow.needs().fits_masks && !wide.needs().fits_masks);
        let widened = |states: &[State]| {
            wide.pack(states.iter().map(|state| StateId(200 * u32::from(state.0))))
        };
        for (seed, daemon) in (0..12).zip(std::iter::repeat_with(Daemon::all).flatten()) {
            let graph = ["grid:2x3", "star:11", "ring:5"][seed as usize % 3];
            let (ours, mut theirs) = (
                scenario(graph, &narrow, daemon, seed),
                scenario(graph, &wide, daemon, seed),
            );
            let mut run = ours.run().unwrap();
            theirs.start = Start::States(widened(run.states()));
            let mut other = theirs.run().unwrap();
            for _ in 0..40 {
                assert_eq!(widened(run.states()), other.states(), "{name} {seed}");
                assert_eq!(
                    (run.parents(), run.elapsed()),
                    (other.parents(), other.elapsed())
                );
                assert_eq!(Census::of(&run), Census::of(&other));
                let (account, wide_account) = (run.explain(1), other.explain(1));
                assert_eq!(account.rule, wide_account.rule);
                assert_eq!(200 * account.after.0, wide_account.after.0);
                run.step();
                other.step();
            }
            if daemon == Daemon::Sync {
                assert_eq!(judge(&ours, Some(500)).0, judge(&theirs, Some(500)).0);
            }
        }
    }
}

#[test]
fn a_goal_is_watched_when_no_rank_changes() {
    // `classic` is called stabilized at step 2 here, as 15 and 3 are alike mod 3.
    let path = from("path:4", &named("distances", "D=15"), "0 15 15 15");
    assert_eq!(judge(&path, None).0, Verdict::Stabilized { step: 3.into() });

    // Right at every other step, so never settled.
    let blinks =
        Rules::compile("var x ∈ {0..1}\ngoal all: x = 0\nR :: true → x := 1 - x\n").unwrap();
    assert_eq!(
        judge(&from("path:3", &blinks, "0 0 0"), None).0.period(),
        Some(&2.into())
    );
}

#[test]
fn each_kind_of_goal_names_its_offenders() {
    for (goal, start, is_right, offenders) in [
        ("all: x = 1", "1 0 1", false, &[1][..]),
        ("none: x = 1", "1 0 1", false, &[0, 2]),
        ("one: x = 1", "1 0 1", false, &[0, 2]),
        ("one: x = 1", "0 0 0", false, &[]),
        ("one: x = 1", "0 1 0", true, &[]),
        ("some: x = 1", "0 0 0", false, &[]),
        ("some: x = 1\ngoal none: x = 2", "1 1 2", false, &[2]),
        ("some: x = 1\ngoal none: x = 2", "1 1 0", true, &[]),
    ] {
        let text = format!("var x ∈ {{0..2}}\ngoal {goal}\nR :: x = 2 → x := 0\n");
        let run = from("path:3", &Rules::compile(&text).unwrap(), start)
            .run()
            .unwrap();
        assert_eq!(run.configuration().is_right(), is_right, "{goal} {start}");
        assert_eq!(run.configuration().offenders(), offenders, "{goal} {start}");
        assert_eq!(Census::of(&run).wrong, offenders.len());
    }
}

#[test]
fn each_algorithm_has_a_legal_start_and_heals_after_a_fault() {
    for (name, graph, daemon) in [
        ("dijkstra", "ring:7", Daemon::Distributed),
        ("greedy", "grid:4x4", Daemon::LocallyCentral),
        ("mis", "petersen", Daemon::Central),
        ("unison", "grid:3x3", Daemon::Sync),
        ("matching", "grid:4x5", Daemon::Distributed),
        ("distances", "grid:5x5", Daemon::Distributed),
    ] {
        let mut legal = scenario(graph, &named(name, ""), daemon, 1);
        legal.start = Start::Legal;
        let struck = legal.fork_at(
            20.into(),
            Action::Corrupt {
                percent: 100,
                seed: 3,
            },
        );
        let mut timeline = Timeline::new(struck).unwrap();
        assert!(timeline.explore(&mut Budget::unlimited()));
        let [before, after] = [0, 1].map(|era| timeline.eras()[era].verdict().unwrap());
        assert_eq!(*before, Verdict::Stabilized { step: Step::ZERO }, "{name}");
        assert!(
            after.name() == "stabilized" && *after.step() > 20,
            "{name}: {after:?}"
        );
    }
}

#[test]
fn a_ring_runs_from_the_root_to_its_first_neighbour() {
    let rules = named("dijkstra", "");
    let mut ring = from("0-2,2-1,1-3,3-0", &rules, "0 0 0 0");
    assert_eq!(
        [1, 2, 3].map(|step| written(&ring, step)),
        ["1 0 0 0", "1 0 1 0", "1 1 1 0"]
    );
    let run = at(&ring, 1);
    assert_eq!(
        [0, 2].map(|node| run.configuration().look(node).token),
        [false, true]
    );
    ring.network = ring.network.with_root(1).unwrap();
    assert_eq!(written(&ring, 2), "0 1 1 0");

    let refusal = |scenario: Scenario| Timeline::new(scenario).unwrap_err().to_string();
    assert!(refusal(from("path:4", &rules, "random")).contains("needs a ring"));
    for edit in [
        Action::AddNode(0),
        Action::RemoveNode(0),
        Action::AddEdge(0, 1),
        Action::RemoveEdge(0, 2),
    ] {
        assert!(refusal(ring.fork_at(3.into(), edit)).contains("break the ring"));
    }
    assert!(Timeline::new(ring.fork_at(3.into(), Action::MoveRoot(2))).is_ok());
}

#[test]
fn other_assumptions_give_a_notice() {
    for (name, constants, fits, exceeds) in [
        ("dijkstra", "", "ring:7", "ring:8"),
        ("greedy", "K=4", "star:4", "star:5"),
        ("distances", "D=3", "path:4", "path:5"),
        // The root is in the middle, so the depth is half of the diameter.
        ("unison", "M=5", "0-1,0-2,1-3", "0-1,0-2,1-3,2-4"),
    ] {
        let rules = named(name, constants);
        let unmet = |graph| rules.unmet(&Network::parse(graph).unwrap());
        assert_eq!(unmet(fits), None);
        assert!(
            unmet(exceeds)
                .unwrap()
                .contains(&rules.needs().assumptions[0])
        );
        assert!(from(exceeds, &rules, "random").run().is_ok());
    }
}

#[test]
fn without_a_root_all_nodes_are_alike() {
    let rules = named("mis", "");
    assert!(!rules.has_root());
    let path = from("path:3", &rules, "1 0 1");
    assert_eq!(
        written(&path.fork_at(0.into(), Action::RemoveNode(0)), 0),
        "0 1"
    );
    let mut last = path.clone();
    last.network = last.network.with_root(2).unwrap();
    assert_eq!(
        written(&last.fork_at(0.into(), Action::RemoveNode(2)), 0),
        "1 0"
    );
    assert_eq!(
        written(&path.fork_at(0.into(), Action::AddNode(1)), 1),
        "1 0 1 1"
    );
    assert!(Timeline::new(path.fork_at(0.into(), Action::MoveRoot(1))).is_err());
}

#[test]
fn faults_and_edits_keep_wide_states_apart() {
    let rules = named("distances", "D=70000");
    let mut path = from("path:4", &rules, "0 300 69999 256");
    for (action, expected) in [
        (
            Action::put(&rules, vec![(1, StateId(65_536))]),
            "0 65536 69999 256",
        ),
        (Action::AddEdge(1, 3), "0 65536 69999 256"),
        (Action::RemoveNode(2), "0 65536 256"),
        (Action::MoveRoot(2), "0 65536 0"),
    ] {
        path = path.fork_at(Step::ZERO, action);
        assert_eq!(written(&path, 0), expected);
    }
    assert_eq!(
        written(&path.fork_at(1.into(), Action::Miss(1)), 1),
        "65537 65536 0"
    );
    let smaller = path.with_rules(&named("distances", "D=66000")).unwrap();
    assert_eq!(written(&smaller, 0), "0 65536 0");
    let beyond = Action::put(&rules, vec![(1, StateId(70_001))]);
    assert!(Timeline::new(path.fork_at(1.into(), beyond)).is_err());
    assert!(rules.parse("300").is_err() && rules.states().count() == 0);
}

#[test]
fn a_node_can_have_two_to_the_32_states() {
    let text = "var a ∈ {0..65535}\nvar b ∈ {0..65535}\ngoal all: ∀ u ∈ N | a_u = a\n\
        R :: true → a := max(a, max {a_u | u ∈ N})\n";
    let rules = Rules::compile(text).unwrap();
    assert_eq!((rules.needs().states, rules.needs().bits), (1 << 32, 32));
    assert_eq!(
        written(&from("path:3", &rules, "65535-65535 0-1 2-3"), 2),
        "65535-65535 65535-1 65535-3"
    );
    let random = scenario("path:9", &rules, Daemon::Central, 4);
    assert!(
        rules
            .unpack(random.run().unwrap().states())
            .any(|state| state.0 >= 1 << 31)
    );
    assert_eq!(judge(&random, None).0.name(), "stabilized");
    let changed = rules
        .with_value(Role::Member, StateId(5), "a", "2")
        .unwrap();
    assert_eq!(rules.spell(changed), "2-5");
}

#[test]
fn a_value_that_leaves_its_domain_stops_the_run() {
    let rules = Rules::compile(OVERFLOWS).unwrap();
    for daemon in Daemon::all() {
        let mut path = from("path:3", &rules, "0-0 190-0 0-0");
        path.daemon = daemon;
        let mut timeline = Timeline::new(path.clone()).unwrap();
        assert!(timeline.explore(&mut Budget::unlimited()));
        let era = &timeline.eras()[0];
        let Some(Verdict::Undecided {
            step,
            limit: Limit::Fault,
        }) = era.verdict()
        else {
            panic!("{:?}", era.verdict());
        };
        let (step, fault) = (step.to_u128().unwrap(), era.fault().unwrap().to_string());
        assert!(
            fault.contains("node “1”") && fault.contains("line 4") && fault.contains("198"),
            "{fault}"
        );
        assert!(at(&path, step - 1).configuration().fault().is_none());
        assert!(written(&path, step).contains("198-0"));
        assert_eq!(written(&path, step), written(&path, 1 << 100));

        // A fault of the scenario's can set it going again.
        let mended = path.fork_at(
            (step + 5).into(),
            Action::put(&rules, vec![(1, StateId(0))]),
        );
        assert_ne!(written(&mended, step + 5), written(&mended, step + 6));
    }
}

#[test]
fn the_locally_central_daemon_draws_every_set_without_neighbours() {
    let restless =
        Rules::compile("var x ∈ {0..1}\ngoal all: x = 0\nR :: true → x := 1 - x\n").unwrap();
    let mut ring = scenario("ring:5", &restless, Daemon::LocallyCentral, 0);
    let (mut run, mut seen) = (ring.run().unwrap(), HashSet::new());
    for _ in 0..300 {
        run.step();
        seen.insert(run.moved().to_vec());
    }
    let apart = |nodes: &Vec<usize>| matches!(nodes[..], [_] | [0, 2 | 3] | [1, 3 | 4] | [2, 4]);
    assert!(seen.len() == 10 && seen.iter().all(apart), "{seen:?}");

    ring.schedule = "0.2,1.2".parse().unwrap();
    assert!(ring.run().unwrap_err().to_string().contains("neighbours"));
    ring.schedule = "loop,0.2".parse().unwrap();
    let joined = ring.fork_at(1.into(), Action::AddEdge(0, 2));
    assert_eq!(
        [at(&joined, 3).moved(), at(&ring, 3).moved()],
        [&[0][..], &[0, 2]]
    );
}

#[test]
fn constants_are_part_of_what_rules_are() {
    let (usual, small) = (named("dijkstra", ""), named("dijkstra", "K=9, K=3"));
    assert_eq!(
        (small.overrides(), small.state_count()),
        ("K=3".to_owned(), 3)
    );
    assert_ne!(small, usual);
    assert_eq!(small.with_constants("K=7").unwrap(), usual);
    assert_eq!(
        Rules::compile(&small.text().unwrap())
            .unwrap()
            .state_count(),
        3
    );
    for (rules, values, words) in [
        (&usual, "M=3", "K"),
        (&usual, "K", "as in K=7"),
        (&usual, "K=1e99", "whole number"),
        (&usual, "K=0", "line"),
        (&Rules::default(), "B=3", "base"),
    ] {
        let error = rules.with_constants(values).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn rules_say_what_they_cost() {
    for (name, expected) in [
        ("repaired", "36 states (6 bits) a node; uses a root"),
        ("hush", "11520 states (14 bits) a node; uses a root"),
        (
            "mis",
            "2 states (1 bit) a node; uses no root and no identifiers",
        ),
        (
            "matching",
            "33 states (6 bits) a node; uses identifiers; assumes nodes ≤ K",
        ),
    ] {
        assert_eq!(named(name, "").needs().to_string(), expected);
    }
}
