//! The exhaustive checker.

use serde::Serialize;
use tokbin::check::{Checker, Finding, UpTo};
use tokbin_formats::link::Link;
use tokbin_tasks::check::{Findings, Subject, coverage_in_words};
use wasm_bindgen::prelude::*;

use crate::scenario::Scenario;
use crate::{Result, budget, options, to_js};

/// What a browser on a phone can be expected to grant.
const MEMORY_LIMIT: u64 = 512 << 20;

/// A check of every start of a scenario's first network, under its rules, within 512 MiB.
#[wasm_bindgen]
pub struct Check {
    checker: Checker,
    subject: Subject,
}

#[wasm_bindgen]
impl Check {
    /// Throws, with the size, if there are too many starts.
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: &Scenario) -> Result<Self> {
        let subject = Subject::of(&scenario.opened.link);
        let checker = subject.checker(MEMORY_LIMIT)?;
        Ok(Self { checker, subject })
    }

    /// The number of starts.
    #[wasm_bindgen(getter)]
    pub fn configurations(&self) -> f64 {
        self.checker.configurations() as f64
    }

    /// An estimate of the part done, from 0 to 1.
    #[wasm_bindgen(getter)]
    pub fn progress(&self) -> f64 {
        self.checker.progress()
    }

    /// Works for about so long, or to the end. Gives the report once there is one.
    ///
    /// Throws, with a start, if a value of the rules can leave its domain.
    #[wasm_bindgen(unchecked_return_type = "CheckReport | null")]
    pub fn work(&mut self, milliseconds: Option<f64>) -> Result<JsValue> {
        let report = self.checker.work(&mut budget(milliseconds));
        if let Some(fault) = report.as_ref().and_then(|report| report.fault.clone()) {
            return Err(fault.into());
        }
        to_js(&report.map(|report| self.subject.findings(&report, Link::fragment)))
    }
}

/// A check of a scenario's rules on every rooted graph of a few nodes, the smallest first.
///
/// It stops at the first graph that fails. The scenario's own graph plays no part.
#[wasm_bindgen]
pub struct CheckUpTo {
    check: UpTo,
    subject: Subject,
}

#[derive(Serialize)]
struct Coverage {
    nodes: usize,
    graphs: usize,
    configurations: u64,
    progress: f64,
    summary: String,
    needs_no_fairness: bool,
}

#[derive(Default, Serialize)]
struct UpToReport {
    outcome: &'static str,
    graph: Option<String>,
    check: Option<Findings>,
    refusal: Option<String>,
}

#[wasm_bindgen]
impl CheckUpTo {
    /// `nodes` is 2 to 8.
    #[wasm_bindgen(constructor)]
    pub fn new(
        scenario: &Scenario,
        #[wasm_bindgen(unchecked_param_type = "number")] nodes: JsValue,
    ) -> Result<Self> {
        let subject = Subject::of(&scenario.opened.link);
        let check = subject.up_to(options::value("nodes", &nodes)?, MEMORY_LIMIT)?;
        Ok(Self { check, subject })
    }

    /// What has passed so far.
    #[wasm_bindgen(unchecked_return_type = "Coverage")]
    pub fn coverage(&self) -> Result<JsValue> {
        let coverage = self.check.coverage();
        to_js(&Coverage {
            nodes: coverage.nodes,
            graphs: coverage.graphs,
            configurations: coverage.configurations,
            needs_no_fairness: coverage.needs_no_fairness,
            progress: self.check.progress(),
            summary: coverage_in_words(&coverage, &self.subject.scenario().rules),
        })
    }

    /// Works for about so long, or to the end. Gives the report once there is one.
    #[wasm_bindgen(unchecked_return_type = "UpToReport | null")]
    pub fn work(&mut self, milliseconds: Option<f64>) -> Result<JsValue> {
        let report = |finding| match finding {
            Finding::Fails(network, report) => UpToReport {
                outcome: "fails",
                graph: Some(network.graph().to_inline()),
                check: Some(self.subject.on(network).findings(&report, Link::fragment)),
                refusal: None,
            },
            Finding::Refused(error) => UpToReport {
                outcome: "refused",
                refusal: Some(error.to_string()),
                ..UpToReport::default()
            },
            Finding::Passes => UpToReport {
                outcome: "passes",
                ..UpToReport::default()
            },
        };
        to_js(&self.check.work(&mut budget(milliseconds)).map(report))
    }
}
