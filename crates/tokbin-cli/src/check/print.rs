//! What `tokbin check` prints.

use serde_json::{Value, json};
use tokbin::check::Report;
use tokbin::{Daemon, State};
use tokbin_formats::graph_file::graph6;
use tokbin_tasks::check::Findings;
use tokbin_tasks::lap::Lap;
use tokbin_tasks::report::spelt;

use super::jobs::Job;
use super::pool::Checked;
use crate::input::SiteArg;
use crate::output::{Failure, Status, notice, print, printable};

pub struct Printer {
    site: SiteArg,
    json: bool,
    is_family: bool,
    checked: u64,
    failed: u64,
    refused: u64,
    starts: u128,
    worst_steps: u64,
    is_unbounded: bool,
}

impl Printer {
    pub fn new(site: SiteArg, json: bool, is_family: bool) -> Self {
        Self {
            site,
            json,
            is_family,
            checked: 0,
            failed: 0,
            refused: 0,
            starts: 0,
            worst_steps: 0,
            is_unbounded: false,
        }
    }

    pub fn print(&mut self, checked: Checked) -> Result<(), Failure> {
        let (job, report) = match checked {
            Ok(checked) => checked,
            Err(error) => {
                self.refused += 1;
                Failure::from(error).report();
                return Ok(());
            }
        };
        self.checked += 1;
        self.failed += u64::from(!report.passes());
        self.starts += u128::from(report.configurations);
        self.worst_steps = self.worst_steps.max(report.worst_steps);
        self.is_unbounded |= report.unbounded > 0;
        match self.is_family && !self.json {
            true => print(self.as_line(&job, &report)),
            false => self.print_alone(&job, &report),
        }
    }

    /// Prints all that is known of one graph.
    pub fn print_alone(&self, job: &Job, report: &Report) -> Result<(), Failure> {
        match self.json {
            true => print(self.as_json(job, report)),
            false => print(self.as_text(job, report)),
        }
    }

    pub fn is_json(&self) -> bool {
        self.json
    }

    pub fn finish(self) -> Status {
        if self.is_family {
            let refused = match self.refused {
                0 => String::new(),
                count => format!(" Not checked: {count}."),
            };
            let most = match self.is_unbounded {
                true => "no bound".to_owned(),
                false => self.worst_steps.to_string(),
            };
            notice(&format!(
                "Rooted graphs: {}. With a failure: {}. Starts: {}. Most steps: {most}.{refused}",
                self.checked, self.failed, self.starts
            ));
        }
        match (self.refused, self.failed) {
            (0, 0) => Status::Success,
            (0, _) => Status::NeverStabilizes,
            _ => Status::BadInput,
        }
    }

    fn findings(&self, job: &Job, report: &Report) -> Findings {
        job.subject.findings(report, |link| self.site.address(link))
    }

    fn as_json(&self, job: &Job, report: &Report) -> Value {
        let (graph, rules) = (
            job.subject.scenario().network.graph(),
            &job.subject.scenario().rules,
        );
        let states = |start: &Option<Vec<State>>| Some(spelt(rules, start.as_ref()?));
        let roots: Vec<&String> = job.roots.iter().map(|&root| &graph.names()[root]).collect();
        let findings = self.findings(job, report);
        let schedule = &report.counterexample_schedule;
        json!({
            "configurations": report.configurations,
            "failing": report.failing,
            "worst_steps": report.worst_start.as_ref().map(|_| report.worst_steps),
            "worst_start": states(&report.worst_start),
            "worst_link": findings.worst_link,
            "counterexample": states(&report.counterexample),
            "counterexample_link": findings.counterexample_link,
            "closure_violations": report.closure_violations,
            "closure_link": findings.closure_link,
            "starts_by_steps": report.starts_by_steps,
            "rules": rules.name(),
            "base": rules.base(),
            "graph6": graph6(graph),
            "names": graph.names(),
            "root": roots[0],
            "roots": roots,
            "goal": findings.goal,
            "goal_words": findings.goal_words,
            "needs_no_fairness": findings.needs_no_fairness,
            "const": rules.overrides(),
            "daemon": job.subject.scenario().daemon.name(),
            "unbounded": report.unbounded,
            "counterexample_schedule": (!schedule.is_empty()).then(|| schedule.to_string()),
        })
    }

    fn as_line(&self, job: &Job, report: &Report) -> String {
        let graph = job.subject.scenario().network.graph();
        let findings = self.findings(job, report);
        let example = findings
            .counterexample_link
            .or(findings.closure_link)
            .or(findings.worst_link);
        format!(
            "{} root {}: {} starts, {} failing, {} closure violations, {}  {}",
            graph6(graph).unwrap_or_default(),
            printable(&graph.names()[job.roots[0]]),
            report.configurations,
            report.failing,
            report.closure_violations,
            match report.worst_start {
                Some(_) => format!("at most {} steps", report.worst_steps),
                None => "no bound on the steps".to_owned(),
            },
            example.unwrap_or_default()
        )
    }

    fn as_text(&self, job: &Job, report: &Report) -> String {
        let (starts, rules) = (report.configurations, &job.subject.scenario().rules);
        let name = match rules.base() {
            2 if rules.overrides().is_empty() => rules.name().to_owned(),
            _ => format!("{rules:?}"),
        };
        let daemon = job.subject.scenario().daemon;
        let schedule = format!("weakly fair schedule of the {} daemon", daemon.name());
        let mut lines = vec![match (report.failing, daemon) {
            (0, Daemon::Sync) => format!("All {starts} starts stabilize under {name}."),
            (0, _) => format!("All {starts} starts stabilize under {name}, on every {schedule}."),
            (failing, Daemon::Sync) => {
                format!("{failing} of {starts} starts never stabilize under {name}.")
            }
            (failing, _) => format!(
                "{failing} of {starts} starts never stabilize under {name}, on some {schedule}."
            ),
        }];
        let findings = self.findings(job, report);
        let mut example = |title: String, start: &Option<Vec<State>>, link: Option<String>| {
            if let Some((states, link)) = start.as_ref().zip(link) {
                lines.push(format!("{title}: {}\n  {link}", rules.format(states, " ")));
            }
        };
        let ending = match (daemon, report.counterexample_schedule.looping()) {
            (Daemon::Sync, _) => String::new(),
            (_, Some((first, length))) => {
                format!(", with a loop of {length} steps from step {first}")
            }
            (_, None) => format!(", stuck from step {}", report.counterexample_schedule.len()),
        };
        example(
            format!("Counterexample{ending}"),
            &report.counterexample,
            findings.counterexample_link,
        );
        example(
            format!("Slowest to stabilize, at step {}", report.worst_steps),
            &report.worst_start,
            findings.worst_link,
        );
        let stable = report.starts_by_steps.first().unwrap_or(&0);
        let violations = report.closure_violations;
        example(
            format!(
                "Closure fails for {violations} of {stable} legitimate configurations, such as"
            ),
            &report.closure_counterexample,
            findings.closure_link,
        );
        if report.unbounded > 0 {
            lines.push(format!(
                "Starts that stabilize, but as late as the daemon likes: {}.",
                report.unbounded
            ));
        }
        if findings.needs_no_fairness {
            lines.push(
                "It needs no fairness: it stabilizes under the unfair daemon too.".to_owned(),
            );
        }
        if findings.goal == "settled" {
            lines.push(format!(
                "A configuration is right when {}.",
                printable(&findings.goal_words)
            ));
            lines.push(format!(
                "Settled configurations, which are right and stay so: {stable}."
            ));
        } else if violations == 0 {
            lines.push(format!(
                "Closure holds for all {stable} legitimate configurations."
            ));
        }
        let example = (report.counterexample.as_ref())
            .map(|start| job.subject.example(start, &report.counterexample_schedule));
        if let Some(Ok(lap)) = example.map(|link| Lap::of(&link.scenario)) {
            lines.push(format!(
                "\nIn the counterexample:\n{}",
                lap.to_text(printable)
            ));
        }
        lines.join("\n")
    }
}
