//! The search for the worst start, judged by the checker, beside uniform random starts.

use std::collections::BTreeSet;
use std::time::Instant;

use tokbin::check::Checker;
use tokbin::experiment::{Search, SearchOptions};
use tokbin::{Budget, Network, Outcome, Rules, Scenario};

const NODES: usize = 5;
const SEEDS: u64 = 5;
const BUDGETS: [u64; 3] = [1_000, 10_000, 100_000];
const MOST_STARTS: u64 = BUDGETS[2];

/// How bad a run is: its steps, with a cycle above all.
fn badness(outcome: Outcome) -> u128 {
    outcome.period().map_or(outcome.step(), |_| u128::MAX)
}

/// Each connected graph with a root, once: the least numbering of the other nodes stands for all.
fn rooted_graphs() -> Vec<Network> {
    let pairs: Vec<_> = (0..NODES)
        .flat_map(|b| (0..b).map(move |a| [a, b]))
        .collect();
    let digits = |code: usize| (0..NODES as u32).map(move |at| code / NODES.pow(at) % NODES);
    let numberings: Vec<Vec<usize>> = (0..NODES.pow(NODES as u32))
        .map(|code| digits(code).collect::<Vec<_>>())
        .filter(|order| order[0] == 0 && BTreeSet::from_iter(order).len() == NODES)
        .collect();
    let least_form = |mask: usize| {
        let renumbered = |order: &Vec<usize>| -> BTreeSet<String> {
            let chosen = (0..pairs.len()).filter(|bit| mask >> bit & 1 == 1);
            let ends = chosen.map(|bit| pairs[bit].map(|node| order[node]));
            ends.map(|[a, b]| format!("{}-{}", a.min(b), a.max(b)))
                .collect()
        };
        numberings.iter().map(renumbered).min()
    };
    let forms: BTreeSet<_> = (1..1 << pairs.len()).filter_map(least_form).collect();
    let parse = |edges| Network::parse(&Vec::from_iter(edges).join(",")).ok();
    let networks = forms.into_iter().filter_map(parse);
    networks
        .filter(|network| network.node_count() == NODES)
        .collect()
}

fn true_worst(network: &Network, rules: &Rules) -> u128 {
    let mut checker = Checker::new(network, rules, 256 << 20).expect("a small graph");
    let report = checker.work(&mut Budget::unlimited()).expect("no limit");
    if report.failing > 0 {
        u128::MAX
    } else {
        report.worst_steps.into()
    }
}

/// The starts that a search tries until one is as bad as `target`.
fn by_search(network: &Network, rules: &Rules, seed: u64, target: u128) -> Option<u64> {
    let mut options = SearchOptions::default();
    (options.seed, options.evaluations) = (seed, MOST_STARTS);
    let mut search = Search::new(network, rules, &options).expect("valid options");
    loop {
        let has_ended = search.work(&mut Budget::new(1));
        let reached = search.best().map(|best| badness(best.outcome));
        assert!(reached <= Some(target), "the search beat the checker");
        if reached == Some(target) || has_ended {
            return (reached == Some(target)).then(|| search.progress().evaluations);
        }
    }
}

fn by_chance(network: &Network, rules: &Rules, seed: u64, target: u128) -> Option<u64> {
    let mut scenario = Scenario::new(network.clone());
    scenario.rules = rules.clone();
    (1..=MOST_STARTS).find(|start| {
        scenario.seed = seed * MOST_STARTS + start;
        let run = scenario.run().expect("a valid start");
        badness(run.outcome(u128::MAX, &mut Budget::unlimited())) == target
    })
}

fn against_the_checker() {
    let networks = rooted_graphs();
    println!(
        "Reaching the true worst case: {} rooted graphs of {NODES} nodes, {SEEDS} seeds each",
        networks.len()
    );
    println!("rules       starts   search   random    ratio");
    for rules in Rules::names().flat_map(|name| Rules::named(name, 2)) {
        let mut needed = Vec::new();
        for network in &networks {
            let target = true_worst(network, &rules);
            let both = |seed| [by_search, by_chance].map(|way| way(network, &rules, seed, target));
            needed.extend((0..SEEDS).map(both));
        }
        for budget in BUDGETS {
            let [search, random] = [0, 1].map(|way| {
                let hits = needed.iter().filter_map(|starts| starts[way]);
                100.0 * hits.filter(|&starts| starts <= budget).count() as f64 / needed.len() as f64
            });
            let (name, ratio) = (rules.name(), search / random);
            println!("{name:<10} {budget:>7} {search:>7.1}% {random:>7.1}% {ratio:>8.2}");
        }
    }
}

fn livelock_on_the_grid() {
    const TRIES: u64 = 100;
    let network = Network::parse("grid:4x4").expect("a valid graph");
    let rules = Rules::named("prose", 2).expect("known rules");
    println!("\nA prose livelock on grid:4x4, {TRIES} seeds (target: 1000 ms)");
    println!("way                 found   median ms   slowest ms");
    let row = |name: &str, finds: &dyn Fn(u64) -> bool| {
        let timed = |seed| {
            let began = Instant::now();
            finds(seed).then(|| began.elapsed().as_secs_f64() * 1e3)
        };
        let mut times: Vec<f64> = (0..TRIES).filter_map(timed).collect();
        times.sort_by(f64::total_cmp);
        let (found, median) = (times.len(), times[times.len() / 2]);
        println!(
            "{name:<19} {found:>5} {median:>11.3} {:>12.3}",
            times[found - 1]
        );
        median
    };
    let ours = row("search", &|seed| {
        by_search(&network, &rules, seed, u128::MAX).is_some()
    });
    row("search and shrink", &|seed| {
        let mut options = SearchOptions::default();
        options.seed = seed;
        let mut search = Search::new(&network, &rules, &options).expect("valid options");
        search.work(&mut Budget::unlimited());
        search
            .best()
            .is_some_and(|best| best.outcome.period().is_some())
    });
    let baseline = row("random", &|seed| {
        by_chance(&network, &rules, seed, u128::MAX).is_some()
    });
    println!("random over search: {:.2}", baseline / ours);
}

fn main() {
    against_the_checker();
    livelock_on_the_grid();
}
