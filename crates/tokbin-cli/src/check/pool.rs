//! Spreading checks over threads: small graphs side by side, and a large one in parts.

use std::sync::RwLock;

use indicatif::ProgressBar;
use tokbin::check::{Checker, Report};
use tokbin::{Budget, Error};

use super::jobs::Job;
use crate::output::{Failure, SLICE};
use crate::threads::{in_order, side_by_side};

/// From this many starts on, a graph of a family gets all threads to itself.
const LARGE: u64 = 10_000_000_000;

pub type Checked = Result<(Job, Report), Error>;

pub struct Pool {
    pub threads: usize,
    pub memory: u64,
}

impl Pool {
    /// Delivers each result as soon as it and all before it are known.
    pub fn run(
        &self,
        jobs: impl Iterator<Item = Result<Job, Error>> + Send,
        bar: &ProgressBar,
        is_family: bool,
        mut deliver: impl FnMut(Checked) -> Result<(), Failure> + Send,
    ) -> Result<(), Failure> {
        let memory = RwLock::new(());
        let check = |job: Job| {
            let within = |bytes| job.subject.checker(bytes);
            let report = match within(self.memory / self.threads as u64) {
                Ok(checker) if is_family && checker.configurations() < LARGE => {
                    let _a_share = memory.read();
                    finish(checker, bar, job.ticks)
                }
                _ => {
                    let _all_of_it = memory.write();
                    self.finish_in_parts(within(self.memory)?, bar, job.ticks)
                }
            };
            report.fault.clone().map_or(Ok((job, report)), Err)
        };
        let workers = if is_family { self.threads } else { 1 };
        let deliver = |checked| bar.suspend(|| deliver(checked));
        let result = in_order(workers, jobs, |job| job.and_then(check), deliver);
        bar.finish_and_clear();
        result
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
