//! Rules beyond masks and ranks: goals, many states, identifiers, rings, and faults of the rules.

mod checks;
mod hush;
mod runs;

use tokbin::check::{Checker, Report};
use tokbin::{Budget, Daemon, Judge, Network, Rules, Scenario, Verdict};

/// A counter that runs out of its domain, with too many states for the compiler to notice.
const OVERFLOWS: &str = "var x ∈ {0..199}\nvar y ∈ {0..1}\ngoal all: y = 1\n\
    R_up :: true → x := x + count({u ∈ N | x_u ≥ 0})\n";

fn named(name: &str, constants: &str) -> Rules {
    let rules = Rules::named(name, 2).unwrap();
    rules.with_constants(constants).unwrap()
}

fn scenario(graph: &str, rules: &Rules, daemon: Daemon, seed: u64) -> Scenario {
    let mut scenario = Scenario::new(Network::parse(graph).unwrap());
    (scenario.rules, scenario.daemon, scenario.seed) = (rules.clone(), daemon, seed);
    scenario
}

fn judge(scenario: &Scenario, limit: Option<u128>) -> (Verdict, Judge) {
    let mut judge = Judge::until(scenario.run().unwrap(), limit.map(Into::into));
    loop {
        if let Some(verdict) = judge.decide(&mut Budget::new(5_000)) {
            return (verdict, judge);
        }
    }
}

fn check(graph: &str, rules: &Rules, daemon: Daemon) -> Report {
    let network = Network::parse(graph).unwrap();
    let (mut checker, mut progress) = (
        Checker::under(&network, rules, daemon, 64 << 20).unwrap(),
        0.0,
    );
    loop {
        let report = checker.work(&mut Budget::new(20_000));
        assert!((progress..=1.0).contains(&checker.progress()));
        progress = checker.progress();
        if let Some(report) = report {
            return report;
        }
    }
}
