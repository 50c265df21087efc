//! What a frame and a layout cost, against a plain step of the rules over the same graph.
//!
//! Each time is the best of several. For the longest slice, that is taken slice by slice.

use std::hint::black_box;
use std::time::Instant;

use tokbin::{Action, Budget, Network, Rules, Run, Scenario, Start, Timeline};
use tokbin_draw::{Camera, Layout, Picture, Placement};

const SIZE: [f32; 2] = [1000.0, 600.0];
const SLICE: u64 = 2_000_000;

fn milliseconds<T>(tries: usize, mut job: impl FnMut() -> T) -> f64 {
    let time = |_| {
        let began = Instant::now();
        black_box(job());
        began.elapsed().as_secs_f64() * 1e3
    };
    (0..tries).map(time).fold(f64::INFINITY, f64::min)
}

/// A run with tokens in flight and error waves spreading.
fn busy(graph: &str) -> Run {
    let mut scenario = Scenario::new(Network::parse(graph).expect("a valid graph"));
    scenario.rules = Rules::named("pascal", 2).expect("known rules");
    scenario.start = Start::Legal;
    let fault = Action::Corrupt {
        percent: 1,
        seed: 1,
    };
    let mut timeline =
        Timeline::new(scenario.fork_at(100.into(), fault)).expect("a valid scenario");
    let mut cursor = timeline.cursor();
    timeline.reach(&mut cursor, &101.into(), &mut tokbin::Budget::unlimited());
    cursor.run().clone()
}

fn plain_step(run: &Run) -> f64 {
    milliseconds(20, || run.network().sweep(run.rules(), run.states()))
}

fn frames(graph: &str) {
    let run = busy(graph);
    let layout = Layout::best_for(run.network());
    let mut placement = Placement::new(run.network(), layout, SIZE[0] / SIZE[1]);
    placement.work(&mut Budget::unlimited());
    let camera = Camera::fit(placement.positions(), SIZE);
    let mut picture = Picture::new(&run, placement.positions(), camera, SIZE);
    let still = milliseconds(50, || picture.scene());
    let next = run.network().sweep(run.rules(), run.states());
    picture.motion = Some((&next, 0.7));
    let (moving, plain_step) = (milliseconds(50, || picture.scene()), plain_step(&run));
    let ratio = moving / plain_step;
    println!("{graph:<26} {still:>9.2} {moving:>9.2} {plain_step:>9.2} {ratio:>9.1}");
}

/// The time of `Placement::new`, and then of each slice.
fn slices(network: &Network, layout: Layout) -> Vec<f64> {
    let start = || Placement::new(network, layout, SIZE[0] / SIZE[1]);
    let (mut times, mut placement, mut done) = (vec![milliseconds(1, start)], start(), false);
    while !done {
        times.push(milliseconds(1, || {
            done = placement.work(&mut Budget::new(SLICE))
        }));
    }
    times
}

fn layouts(graph: &str, layout: Layout) {
    let run = busy(graph);
    let least = |a: Vec<f64>, b: Vec<f64>| a.iter().zip(b).map(|(a, b)| a.min(b)).collect();
    let tries = (0..4).map(|_| slices(run.network(), layout));
    let times = tries.reduce(least).expect("there is a try");
    let (longest, whole) = (
        times.iter().copied().fold(0.0, f64::max),
        times.iter().sum::<f64>(),
    );
    let (name, plain_step) = (format!("{graph}, {}", layout.name()), plain_step(&run));
    let ratio = longest / plain_step;
    println!("{name:<26} {whole:>9.1} {longest:>9.2} {plain_step:>9.2} {ratio:>9.1}");
}

fn heading([work, first, second]: [&str; 3]) {
    println!(
        "{work:<26} {first:>9} {second:>9} {:>9} {:>9}",
        "step", "ratio"
    );
}

fn main() {
    heading(["One scene, ms", "still", "moving"]);
    let small = ["random:200", "grid:40x50", "geometric:2000", "random:2000"];
    let large = ["grid:125x160", "geometric:20000", "random:20000"];
    small.into_iter().chain(large).for_each(frames);

    heading(["A layout in slices, ms", "whole", "longest"]);
    for graph in large
        .into_iter()
        .chain(["star:20000", "path:20000", "complete:600"])
    {
        for layout in [
            Layout::Layered,
            Layout::Radial,
            Layout::Force,
            Layout::Natural,
        ] {
            layouts(graph, layout);
        }
    }
}
