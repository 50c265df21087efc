//! Spreading checks over threads: small graphs side by side, and a large one in parts.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, RwLock};
use std::thread;

use indicatif::ProgressBar;
use tokbin::check::{Checker, Report};
use tokbin::{Budget, Error};

use super::jobs::{Job, Jobs};
use crate::output::{Failure, SLICE};

/// From this many starts on, a graph of a family gets all threads to itself.
const LARGE: u64 = 10_000_000_000;
const PANICKED: &str = "another thread has panicked";

pub type Checked = Result<(Job, Report), Error>;

pub struct Pool {
    pub threads: usize,
    pub memory: u64,
}

/// Results that wait for those before them.
struct Queue<F> {
    waiting: BTreeMap<usize, Checked>,
    delivered: usize,
    deliver: F,
    result: Result<(), Failure>,
}

impl<F: FnMut(Checked) -> Result<(), Failure>> Queue<F> {
    fn add(&mut self, position: usize, checked: Checked) {
        self.waiting.insert(position, checked);
        while self.result.is_ok()
            && let Some(checked) = self.waiting.remove(&self.delivered)
        {
            self.result = (self.deliver)(checked);
            self.delivered += 1;
        }
    }
}

impl Pool {
    /// Delivers each result as soon as it and all before it are known.
    pub fn run(
        &self,
        jobs: Jobs,
        deliver: impl FnMut(Checked) -> Result<(), Failure> + Send,
    ) -> Result<(), Failure> {
        let (bar, is_family) = (jobs.bar.clone(), jobs.is_family());
        let jobs = Mutex::new(jobs.enumerate());
        let queue = Mutex::new(Queue {
            waiting: BTreeMap::new(),
            delivered: 0,
            deliver,
            result: Ok(()),
        });
        let (memory, stopped) = (RwLock::new(()), AtomicBool::new(false));
        let next = || {
            let mut jobs = jobs.lock().expect(PANICKED);
            if stopped.load(Ordering::Relaxed) {
                None
            } else {
                jobs.next()
            }
        };
        let check = |job: Job| {
            let within = |bytes| Checker::new(&job.scenario.network, &job.scenario.rules, bytes);
            let report = match within(self.memory / self.threads as u64) {
                Ok(checker) if is_family && checker.configurations() < LARGE => {
                    let _a_share = memory.read();
                    finish(checker, &bar, job.ticks)
                }
                _ => {
                    let _all_of_it = memory.write();
                    self.finish_in_parts(within(self.memory)?, &bar, job.ticks)
                }
            };
            Ok((job, report))
        };
        let workers = if is_family { self.threads } else { 1 };
        side_by_side(0..workers, |_| {
            while let Some((position, job)) = next() {
                let checked = job.and_then(check);
                let mut queue = queue.lock().expect(PANICKED);
                bar.suspend(|| queue.add(position, checked));
                stopped.store(queue.result.is_err(), Ordering::Relaxed);
            }
        });
        bar.finish_and_clear();
        queue.into_inner().expect(PANICKED).result
    }

    fn finish_in_parts(&self, mut checker: Checker, bar: &ProgressBar, ticks: u64) -> Report {
        let mut meter = Meter {
            bar,
            ticks,
            shown: 0,
        };
        let parts = loop {
            match checker.split(self.threads, &mut Budget::new(SLICE)) {
                Some(parts) => break parts,
                None => meter.show(checker.progress()),
            }
        };
        let (left, count) = (ticks - meter.shown, parts.len() as u64);
        bar.inc(left % count);
        let reports = side_by_side(parts, |part| finish(part, bar, left / count));
        reports.into_iter().fold(Report::default(), Report::merge)
    }
}

/// Does the first item on this thread, and each other on one of its own.
fn side_by_side<T: Send, R: Send>(
    items: impl IntoIterator<Item = T>,
    work: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    let mut items = items.into_iter();
    let first = items.next();
    thread::scope(|scope| {
        let others: Vec<_> = items.map(|item| scope.spawn(|| work(item))).collect();
        let others = others
            .into_iter()
            .map(|thread| thread.join().expect(PANICKED));
        first.map(&work).into_iter().chain(others).collect()
    })
}

fn finish(mut checker: Checker, bar: &ProgressBar, ticks: u64) -> Report {
    let mut meter = Meter {
        bar,
        ticks,
        shown: 0,
    };
    loop {
        let report = checker.work(&mut Budget::new(SLICE));
        meter.show(checker.progress());
        if let Some(report) = report {
            return report;
        }
    }
}

/// One checker's part of the bar.
struct Meter<'a> {
    bar: &'a ProgressBar,
    ticks: u64,
    shown: u64,
}

impl Meter<'_> {
    fn show(&mut self, progress: f64) {
        let due = (progress * self.ticks as f64) as u64;
        self.bar.inc(due.saturating_sub(self.shown));
        self.shown = self.shown.max(due);
    }
}
