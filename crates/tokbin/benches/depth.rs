//! Whole runs, from the generator's text to the verdict, in CPU time.
//!
//! The baseline is the method of release 013f166: a survey for each level under TokBin, and a
//! table look-up for each node and step under `pascal`. The engine still runs rules from outside
//! that way, so the baseline is the same rules in a wrapper.
//!
//! Given `GRAPH RULES`, it times that run alone, for a profiler.

#[path = "../tests/all/altered.rs"]
#[allow(dead_code, reason = "the tests use the rest")]
mod altered;

use cpu_time::ProcessTime;
use peak_alloc::PeakAlloc;
use tokbin::{Budget, Network, Rules, Scenario, Start, Step};

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

#[derive(Clone, Copy)]
struct Work<'a> {
    graph: &'a str,
    rules: &'a str,
    init: &'a str,
}

struct Measure {
    step: Step,
    depth: usize,
    milliseconds: f64,
    megabytes: f64,
}

impl<'a> Work<'a> {
    fn new(graph: &'a str, rules: &'a str, init: &'a str) -> Self {
        Self { graph, rules, init }
    }

    fn once(self, is_baseline: bool) -> Measure {
        MEMORY.reset_peak_usage();
        let began = ProcessTime::now();
        let mut scenario = Scenario::new(Network::parse(self.graph).expect("a valid graph"));
        scenario.rules = match is_baseline {
            true => altered::altered_but_counting(self.rules, |_, _, _, next| next),
            false => Rules::named(self.rules, 2).expect("known rules"),
        };
        scenario.start = Start::parse(self.init, &scenario.rules).expect("a known start");
        let verdict = scenario
            .run()
            .expect("a valid start")
            .verdict(&mut Budget::unlimited());
        assert_eq!(verdict.name(), "stabilized");
        Measure {
            step: verdict.step().clone(),
            depth: scenario.network.eccentricity(),
            milliseconds: began.elapsed().as_secs_f64() * 1e3,
            megabytes: MEMORY.peak_usage() as f64 / 1e6,
        }
    }

    /// The best of up to nine runs, or of as many as begin within a second and a half.
    fn best(self, is_baseline: bool) -> Measure {
        let began = ProcessTime::now();
        (0..9)
            .take_while(|_| began.elapsed().as_millis() < 1500)
            .map(|_| self.once(is_baseline))
            .min_by(|a, b| a.milliseconds.total_cmp(&b.milliseconds))
            .expect("one run or more")
    }

    fn title(self) -> String {
        format!("{}, {}, from {}", self.graph, self.rules, self.init)
    }
}

fn against_baseline(work: Work, target: &str) {
    let (ours, baseline) = (work.best(false), work.best(true));
    assert_eq!(ours.step, baseline.step);
    let (ours, baseline) = (ours.milliseconds, baseline.milliseconds);
    let ratio = baseline / ours;
    println!(
        "{:<44} {ours:>9.1} {baseline:>12.1} {ratio:>7.1}  {target}",
        work.title()
    );
}

/// Each row's ratios are to the row before.
fn series(rules: &str, graphs: &[&str]) {
    let mut previous: Option<Measure> = None;
    for graph in graphs {
        let work = Work::new(graph, rules, "random");
        let now = work.best(false);
        let ratios = previous.map(|before| {
            let time = now.milliseconds / before.milliseconds;
            format!("{time:>7.1} {:>7.1}", now.megabytes / before.megabytes)
        });
        println!(
            "{:<44} {:>6} {:>9.1} {:>7.1} {}",
            work.title(),
            now.depth,
            now.milliseconds,
            now.megabytes,
            ratios.unwrap_or_default()
        );
        previous = Some(now);
    }
}

fn main() {
    let arguments: Vec<String> = std::env::args()
        .skip(1)
        .filter(|word| word != "--bench")
        .collect();
    if let [graph, rules] = &arguments[..] {
        return series(rules, &[graph]);
    }
    println!(
        "{:<44} {:>9} {:>12} {:>7}  target",
        "", "CPU ms", "baseline ms", "ratio"
    );
    against_baseline(Work::new("path:1025", "repaired", "reset"), "under 1 s");
    against_baseline(
        Work::new("grid:100x100", "repaired", "random"),
        "under 0.5 s",
    );
    against_baseline(Work::new("path:3000", "pascal", "reset"), "ratio 20");
    against_baseline(Work::new("grid:250x250", "pascal", "random"), "ratio 20");
    against_baseline(Work::new("random:500000", "repaired", "random"), "ratio 4");

    println!("\nTen times the nodes at about one depth (target: ratios of at most 12)");
    println!(
        "{:<44} {:>6} {:>9} {:>7} {:>7} {:>7}",
        "", "depth", "CPU ms", "MB", "time", "memory"
    );
    for rules in ["repaired", "pascal"] {
        series(rules, &["grid:5x1996", "grid:51x1950", "grid:700x1301"]);
        series(rules, &["random:10000", "random:100000", "random:1000000"]);
    }
    println!("\nThe largest runs");
    series("pascal", &["grid:1000x1000"]);
    series("repaired", &["path:2001", "path:20001"]);
}
