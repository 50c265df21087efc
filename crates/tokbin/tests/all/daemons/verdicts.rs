//! Runs that are judged by "settled".

use tokbin::check::{Checker, RootedGraphs};
use tokbin::{
    Action, Budget, Daemon, Judge, Limit, Network, Role, Rules, Scenario, Start, State, Timeline,
    Trend, Verdict,
};

use super::checker::check;
use super::plain::Plain;
use super::rule_sets::{made, named, random, settled};
use super::runs::scenario;

fn judge(scenario: &Scenario, limit: Option<u128>) -> (Verdict, Judge) {
    let mut judge = Judge::until(scenario.run().unwrap(), limit.map(Into::into));
    loop {
        if let Some(verdict) = judge.decide(&mut Budget::new(300)) {
            assert_eq!(judge.run().current_step(), verdict.step());
            return (verdict, judge);
        }
    }
}

#[test]
fn a_verdict_is_true_and_a_run_that_settles_gets_one() {
    const LIMIT: usize = 400;
    let mut cases = [0; 4];
    for (seed, daemon) in (0..60).flat_map(|seed| Daemon::all().map(move |daemon| (seed, daemon))) {
        let graph = ["path:4", "ring:4", "0-1,1-2,1-3,2-3"][seed as usize / 3 % 3];
        let mut scenario = scenario(graph, random(seed), daemon, 0);
        let plain = Plain::new(&scenario.network, &scenario.rules, daemon);
        for seed in 0..12 {
            scenario.seed = seed;
            if daemon != Daemon::Sync {
                let schedule = ["", "", "1,loop,2,3", "loop,1,2,3,0"][seed as usize % 4];
                scenario.schedule = schedule.parse().unwrap_or_default();
            }
            let mut run = scenario.run().unwrap();
            let visit = |_| {
                let number = plain.number(run.states());
                run.step();
                number
            };
            let numbers: Vec<usize> = (0..2 * LIMIT).map(visit).collect();
            let settles = numbers[..=LIMIT]
                .iter()
                .position(|&number| plain.settled[number]);
            let (verdict, judge) = judge(&scenario, Some(LIMIT as u128));
            let step = verdict.step().to_u128().unwrap() as usize;
            assert_eq!(plain.number(judge.run().states()), numbers[step]);
            assert_eq!(
                settles,
                (verdict.name() == "stabilized").then_some(step),
                "{scenario:?}"
            );
            if let Some(period) = verdict.period() {
                let period = period.to_u128().unwrap() as usize;
                assert_eq!(numbers[step..2 * LIMIT - period], numbers[step + period..]);
                assert!(
                    daemon != Daemon::Sync
                        || step == 0
                        || numbers[step - 1] != numbers[step - 1 + period]
                );
                assert!(
                    daemon == Daemon::Sync || period == 1 || scenario.schedule.looping().is_some()
                );
                cases[0] += 1;
            } else if let Some(Trend::RightSince(since)) = judge.trend() {
                let wrong = numbers[..=LIMIT]
                    .iter()
                    .rposition(|&number| !plain.right[number]);
                assert_eq!(since, wrong.map_or(0, |step| step as u128 + 1));
                cases[1] += 1;
            } else if let Some(step) = settles {
                cases[2 + usize::from(step > 0 && plain.right[numbers[step - 1]])] += 1;
            }
        }
    }
    assert!(cases.iter().all(|&count| count >= 5), "{cases:?}");
}

#[test]
fn every_example_of_the_checker_replays_as_what_it_is() {
    let (mut failures, mut slowest) = (0, 0);
    let shipped = ["naive", "pascal", "repaired", "printed"].map(named);
    for rules in (0..30).map(random).chain(shipped) {
        for (network, daemon) in RootedGraphs::up_to(4)
            .unwrap()
            .flat_map(|graph| Daemon::all().map(move |daemon| (graph.clone(), daemon)))
        {
            let report = check(&network, &rules, daemon);
            let mut scenario = Scenario::new(network);
            (scenario.rules, scenario.daemon) = (rules.clone(), daemon);
            if let Some(start) = report.counterexample {
                (scenario.start, scenario.schedule) =
                    (Start::States(start), report.counterexample_schedule);
                let verdict = judge(&scenario, None).0;
                let period = verdict
                    .period()
                    .unwrap_or_else(|| panic!("{verdict:?} for {scenario:?}"));
                let looped = scenario.schedule.looping().map_or(1, |(_, length)| length);
                assert!(daemon == Daemon::Sync || *period == u128::from(looped));
                failures += 1;
            }
            if let Some(start) = report.worst_start {
                (scenario.start, scenario.schedule) = (Start::States(start), report.worst_schedule);
                let step = u128::from(report.worst_steps).into();
                assert_eq!(judge(&scenario, None).0, Verdict::Stabilized { step });
                slowest += 1;
            }
        }
    }
    assert!(failures > 300 && slowest > 300, "{failures} {slowest}");
}

#[test]
fn a_counter_settles_when_its_ranks_are_right_for_good() {
    let mut path = scenario("path:9", settled(&Rules::default()), Daemon::Sync, 0);
    path.start = Start::Reset;
    let step = (3 * (1 << 7) + 8 - 5).into();
    assert_eq!(judge(&path, None).0, Verdict::Stabilized { step });

    // An event comes before the cycle has been seen, and the era still gets its verdict.
    let mut timeline = Timeline::new(path.fork(400, Action::AddNode(0))).unwrap();
    assert!(timeline.explore(&mut Budget::unlimited()));
    assert_eq!(timeline.eras()[0].verdict().unwrap().step(), &387u128);
}

#[test]
fn an_undecided_run_says_how_it_has_gone() {
    let trend = |scenario: &Scenario, limit, why| {
        let (verdict, judge) = judge(scenario, limit);
        assert!(matches!(verdict, Verdict::Undecided { limit, .. } if limit == why));
        judge.trend().unwrap()
    };
    let mut deep = scenario("path:40", settled(&Rules::default()), Daemon::Sync, 0);
    assert_eq!(trend(&deep, Some(5_000), Limit::Steps), Trend::NotRight);
    deep.start = Start::Legal;
    assert_eq!(
        trend(&deep, Some(5_000), Limit::Steps),
        Trend::RightSince(0.into())
    );
    for daemon in Daemon::all().skip(1) {
        let grid = scenario("grid:3x3", Rules::default(), daemon, 0);
        assert_eq!(trend(&grid, None, Limit::Work), Trend::FallingApart);
    }
}

#[test]
fn a_cycle_that_is_too_long_for_the_checkers_table_is_still_judged() {
    // Each node counts in steps of 3, and carries when its parent is at the top.
    let odometer = made(126, &[123], |role, own, around| {
        let parent = State(123 + (own.0 + 2) % 3);
        match role {
            Role::Member if around.contains(parent) => State((own.0 + 3) % 126),
            _ => own,
        }
    });
    let network = Network::parse("path:3").unwrap();
    let mut cramped = Checker::new(&network, &odometer, 200_000).unwrap();
    let report = loop {
        if let Some(report) = cramped.work(&mut Budget::new(1_000)) {
            break report;
        }
    };
    assert_eq!(report.starts_by_steps, [42 * 42]);
    assert_eq!(report, check(&network, &odometer, Daemon::Sync));
}
