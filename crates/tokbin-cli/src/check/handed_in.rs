//! `tokbin check --handed-in`: the rules of many links, each tried on one task.

use std::path::Path;

use serde_json::json;
use tokbin::check::{Finding, Report};
use tokbin::{Budget, Error, Start};
use tokbin_formats::link::{Link, Settings};
use tokbin_tasks::check::{Findings, Subject};
use tokbin_tasks::open;

use super::Args;
use crate::Exit;
use crate::output::{Failure, Status, notice, print, printable};
use crate::threads::in_order;

/// In nodes and edges. A handed-in link's own graph is built only to be thrown away.
const LARGEST_GRAPH: u64 = 300_000;

struct Marked {
    rules: String,
    /// The first graph on which they fail.
    failure: Option<Findings>,
}

pub fn check(args: &Args, task: &Link, file: &Path) -> Exit {
    let bytes = std::fs::read(file)
        .map_err(|error| Failure::Input(format!("cannot read {}: {error}", file.display())))?;
    let text = String::from_utf8_lossy(&bytes);
    let lines = text.trim_start_matches('\u{feff}').lines().zip(1..);
    let lines = lines.filter(|(line, _)| !line.trim().is_empty());
    let threads = args.threads.count();
    let work = |(line, number): (&str, usize)| {
        let (name, link) = split(line);
        let marked = mark(args, task, link, args.memory / threads as u64);
        (number, name.to_owned(), marked)
    };
    let (mut passed, mut failed, mut unchecked) = (0, 0, 0);
    in_order(threads, lines, work, |(line, name, marked)| {
        let found = marked.as_ref().ok().and_then(|it| it.failure.as_ref());
        let example =
            found.and_then(|it| it.counterexample_link.as_ref().or(it.closure_link.as_ref()));
        let (outcome, count) = match (&marked, found) {
            (Err(_), _) => ("not checked", &mut unchecked),
            (_, Some(_)) => ("fails", &mut failed),
            (_, None) => ("passes", &mut passed),
        };
        *count += 1;
        if args.json {
            return print(json!({
                "line": line,
                "name": name,
                "outcome": outcome,
                "rules": marked.as_ref().ok().map(|it| &it.rules),
                "counterexample_link": example,
                "error": marked.as_ref().err().map(Error::to_string),
            }));
        }
        let detail = match (&marked, example) {
            (Err(error), _) => format!(": {error}"),
            (Ok(it), Some(link)) => format!(" under {}  {link}", it.rules),
            (Ok(it), None) => format!(" under {}", it.rules),
        };
        let name = if name.is_empty() {
            format!("Line {line}")
        } else {
            name
        };
        print(printable(&format!("{name}: {outcome}{detail}")))
    })?;
    if passed + failed + unchecked == 0 {
        return Err(Failure::Input(format!(
            "{} is empty; give a link on each line",
            file.display()
        )));
    }
    notice(&format!(
        "Passed: {passed}. Failed: {failed}. Not checked: {unchecked}."
    ));
    Ok(match (unchecked, failed) {
        (0, 0) => Status::Success,
        (0, _) => Status::NeverStabilizes,
        _ => Status::BadInput,
    })
}

/// The words before a line's link, and the link from its `#` to the next space.
fn split(line: &str) -> (&str, Option<&str>) {
    let start = line.find("#v=").or(line.rfind('#'));
    let (before, link) = line.split_at(start.unwrap_or(line.len()));
    let site = before
        .find("://")
        .map(|at| before[..at].trim_end_matches(char::is_alphabetic));
    let is_gap = |c: char| c.is_whitespace() || ",;:\"".contains(c);
    (
        site.unwrap_or(before).trim_matches(is_gap),
        link.split_whitespace().next(),
    )
}

/// Only the rules are taken from `link`, so an easier graph or daemon gains nothing.
fn mark(args: &Args, task: &Link, link: Option<&str>, memory: u64) -> Result<Marked, Error> {
    let link = link.ok_or_else(|| Error::new("the line has no link, which begins at #v=1"))?;
    let handed_in = open::at_most(&Settings::from_link(link)?, LARGEST_GRAPH)?.link;
    let mut task = task.clone();
    (task.scenario.rules, task.scenario.start) = (handed_in.scenario.rules, Start::Random);
    let (subject, budget) = (Subject::of(&task), &mut Budget::unlimited());
    let findings = |subject: &Subject, report: &Report| {
        let found = || Ok(subject.findings(report, |link| args.site.address(link)));
        report.fault.clone().map_or_else(found, Err)
    };
    let unfinished = || Error::new("the check did not finish");
    let failure = match args.up_to {
        Some(nodes) => match subject
            .up_to(nodes, memory)?
            .work(budget)
            .ok_or_else(unfinished)?
        {
            Finding::Passes => None,
            Finding::Fails(network, report) => Some(findings(&subject.on(network), &report)?),
            Finding::Refused(error) => return Err(error),
        },
        None => {
            let report = subject
                .checker(memory)?
                .work(budget)
                .ok_or_else(unfinished)?;
            (!report.passes())
                .then(|| findings(&subject, &report))
                .transpose()?
        }
    };
    let rules = task.scenario.rules.name().to_owned();
    Ok(Marked { rules, failure })
}
