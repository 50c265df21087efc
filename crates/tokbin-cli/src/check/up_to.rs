//! `tokbin check --up-to`.

use tokbin::check::Finding;
use tokbin::{Budget, Network};
use tokbin_tasks::check::{Subject, coverage_in_words};

use super::jobs::{Job, TICKS};
use super::pool::Pool;
use super::print::Printer;
use crate::Exit;
use crate::output::{Failure, Status, notice, print, progress_bar};

/// Has all threads check the networks that [`UpTo`](tokbin::check::UpTo) asks for.
pub fn check(subject: &Subject, nodes: usize, pool: &Pool, printer: &Printer) -> Exit {
    let mut up_to = subject.up_to(nodes, pool.memory)?;
    let tell = |text: &str| match printer.is_json() {
        true => {
            notice(text);
            Ok(())
        }
        false => print(text),
    };
    let job = |network: Network| Job {
        roots: vec![network.root()],
        subject: subject.on(network),
        ticks: TICKS,
    };
    let finding = loop {
        let jobs: Vec<Job> = up_to.upcoming().cloned().map(job).collect();
        if let Some(finding) = up_to.work(&mut Budget::new(0)) {
            break finding;
        }
        let size = up_to.coverage().nodes + 1;
        let title = format!("{{percent}}% of {} graphs of {size} nodes", jobs.len());
        let bar = progress_bar(jobs.len() as u64 * TICKS, &title);
        let mut finding = None;
        let ended = pool.run(jobs.into_iter().map(Ok), &bar, true, |checked| {
            if let Ok((job, report)) = &checked
                && report.passes()
                && printer.is_json()
            {
                printer.print_alone(job, report)?;
            }
            finding = up_to.record(checked.map(|(_, report)| report));
            // Any failure of delivery stops the pool.
            finding
                .as_ref()
                .map_or(Ok(()), |_| Err(Failure::Input(String::new())))
        });
        if finding.is_none() {
            ended?;
        }
    };
    let rules = &subject.scenario().rules;
    let told = tell(&coverage_in_words(&up_to.coverage(), rules));
    match finding {
        Finding::Passes if up_to.coverage().graphs == 0 => Err(Failure::Input(format!(
            "no graph of up to {nodes} nodes is one that {} assumes; give more nodes, or other constants",
            rules.name()
        ))),
        Finding::Passes => {
            told?;
            if up_to.coverage().needs_no_fairness {
                tell("It needs no fairness there: it stabilizes under the unfair daemon too.")?;
            }
            Ok(Status::Success)
        }
        Finding::Refused(refusal) => {
            told?;
            notice(&format!("The next graph was not checked: {refusal}"));
            Ok(Status::Undecided)
        }
        Finding::Fails(network, report) => {
            let root = rules
                .has_root()
                .then(|| format!(", with root {}", network.root()));
            let (graph, root) = (network.graph().to_inline(), root.unwrap_or_default());
            let told = told
                .and_then(|()| tell(&format!("The first graph to fail is {graph}{root}.")))
                .and_then(|()| printer.print_alone(&job(network), &report));
            // A reader that has left does not undo the failure.
            Ok(match told.map_err(Failure::report) {
                Ok(()) | Err(Status::Success) => Status::NeverStabilizes,
                Err(status) => status,
            })
        }
    }
}
