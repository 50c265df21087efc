//! The engine against a plain sweep of the readable rules. Each time is the best of several.
//!
//! Given `GRAPH RULES STEP`, it prints only the milliseconds to reach that step, for the page's
//! benchmark to compare with WebAssembly.

use std::hint::black_box;
use std::time::Instant;

use peak_alloc::PeakAlloc;
use tokbin::{Budget, Network, Rules, Run, Scenario, Start};

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

fn start(graph: &str, rules: &str, start: Start) -> Run {
    let mut scenario = Scenario::new(Network::parse(graph).expect("a valid graph"));
    (scenario.rules, scenario.start) = (Rules::named(rules, 2).expect("known rules"), start);
    scenario.run().expect("a valid start")
}

fn milliseconds<T>(tries: usize, mut job: impl FnMut() -> T) -> f64 {
    let time = |_| {
        let began = Instant::now();
        black_box(job());
        began.elapsed().as_secs_f64() * 1e3
    };
    (0..tries).map(time).fold(f64::INFINITY, f64::min)
}

fn swept(run: &Run, steps: usize) -> f64 {
    milliseconds(3, || {
        (0..steps).fold(run.states().to_vec(), |states, _| {
            run.network().sweep(run.rules(), &states)
        })
    })
}

fn stepped(run: &Run, steps: usize) -> f64 {
    milliseconds(5, || {
        let mut run = run.clone();
        (0..steps).for_each(|_| run.step());
        run
    })
}

fn row(work: &str, ours: f64, baseline: f64, target: &str) {
    let ratio = baseline / ours;
    let ratio = if ratio < 1e5 {
        format!("{ratio:.1}")
    } else {
        format!("{ratio:.1e}")
    };
    println!("{work:<58} {ours:>9.2} {baseline:>11.3e} {ratio:>8}  {target}");
}

/// The baseline is the time of one sweep, multiplied by the steps that the run takes.
fn to_stabilized(graph: &str, init: Start, target: &str) {
    let run = || start(graph, "repaired", init.clone());
    let verdict = || run().verdict(&mut Budget::unlimited());
    let steps: f64 = verdict().step().to_string().parse().expect("digits");
    let baseline = swept(&run(), 1000) / 1000.0 * steps;
    row(
        &format!("{graph} from {init:?} to stabilized (baseline extrapolated)"),
        milliseconds(5, verdict),
        baseline,
        target,
    );
}

/// Nothing is skipped under a text, and its run is judged only when it has gone round its cycle.
fn typed_to_stabilized(graph: &str) {
    let mut scenario = Scenario::new(Network::parse(graph).expect("a valid graph"));
    scenario.rules = Rules::compile(&scenario.rules.text().expect("a text")).expect("valid rules");
    let run = scenario.run().expect("a valid start");
    let verdict = || run.clone().verdict(&mut Budget::unlimited());
    let steps = verdict().step().to_u128().expect("few steps");
    row(
        &format!("{graph} to stabilized, under the text of repaired"),
        milliseconds(3, verdict),
        swept(&run, 10_000) / 10_000.0 * steps as f64,
        "",
    );
}

fn stepping(rules: &str, init: Start, steps: usize, target: &str) {
    let run = start("grid:100x100", rules, init.clone());
    row(
        &format!("{steps} plain steps of {rules}, grid:100x100 from {init:?}"),
        stepped(&run, steps),
        swept(&run, steps),
        target,
    );
}

/// Time for a step with every node busy, and the peak memory of the network and the run.
fn scaling(rules: &str, init: Start, steps: usize) {
    let mut previous: Option<(f64, f64)> = None;
    for graph in ["grid:100x100", "grid:100x1000", "grid:1000x1000"] {
        MEMORY.reset_peak_usage();
        let run = start(graph, rules, init.clone());
        let time = stepped(&run, steps) / steps as f64;
        let megabytes = MEMORY.peak_usage() as f64 / 1e6;
        let growth = previous.map(|(before, held)| {
            format!(
                "{:.1} times the time, {:.1} times the memory",
                time / before,
                megabytes / held
            )
        });
        println!(
            "{rules:<9} {graph:<15} {time:>8.3} ms a step {megabytes:>7.1} MB  {}",
            growth.unwrap_or_default()
        );
        previous = Some((time, megabytes));
    }
}

fn main() {
    let arguments: Vec<String> = std::env::args()
        .skip(1)
        .filter(|word| word != "--bench")
        .collect();
    if let [graph, rules, step] = &arguments[..] {
        let step = step.parse().expect("a step");
        // A fresh run fills in its own table of moves, as one made from JavaScript does.
        let time = |_| {
            let mut run = start(graph, rules, Start::Random);
            milliseconds(1, || run.reach(&step, &mut Budget::unlimited()))
        };
        println!("{}", (0..7).map(time).fold(f64::INFINITY, f64::min));
        return;
    }
    println!(
        "{:<58} {:>9} {:>11} {:>8}  target",
        "", "ms", "baseline ms", "ratio"
    );
    to_stabilized("path:101", Start::Reset, "under 50 ms");
    to_stabilized("grid:40x40", Start::Random, "under 1 s");
    typed_to_stabilized("grid:10x10");
    stepping("repaired", Start::Random, 5000, "ratio 20");
    stepping("repaired", Start::Random, 3, "");
    stepping("pascal", Start::Random, 5000, "ratio 3");
    stepping("pascal", Start::Legal, 5000, "ratio 3");
    println!("\nTen times the nodes, in the first steps from a random start (target: about 10)");
    scaling("repaired", Start::Random, 2);
    scaling("pascal", Start::Random, 2);
}
