//! Looking for a counterexample on any graph, and tabulating one.

use serde::Serialize;
use tokbin::experiment::SearchOptions;
use tokbin_formats::link::Link;
use tokbin_tasks::check::Subject;
use tokbin_tasks::hunt::{self, WORK_A_RUN};
use tokbin_tasks::lap::Lap;
use wasm_bindgen::prelude::*;

use crate::scenario::Scenario;
use crate::{Result, budget, options, to_js};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("hunt.d.ts");

/// A search for a failure of a scenario's rules, under its daemon, on any graph. Small graphs are
/// checked from every start, and larger ones are sampled until the caller stops.
#[wasm_bindgen]
pub struct Hunt(hunt::Hunt);

#[derive(Serialize)]
struct HuntReport {
    verdict: String,
    summary: String,
    exhaustive_nodes: usize,
    sampled: u64,
    shrinking: bool,
    link: Option<String>,
}

#[wasm_bindgen]
impl Hunt {
    /// On graphs of up to `nodes` nodes, which is 2 to 200.
    #[wasm_bindgen(constructor)]
    pub fn new(
        scenario: &Scenario,
        #[wasm_bindgen(unchecked_param_type = "number")] nodes: JsValue,
    ) -> Result<Self> {
        let (link, mut given) = (&scenario.opened.link, SearchOptions::default());
        (given.seed, given.work, given.evaluations) = (link.scenario.seed, WORK_A_RUN, u64::MAX);
        let nodes = options::value("nodes", &nodes)?;
        Ok(Self(hunt::Hunt::new(&Subject::of(link), nodes, given)?))
    }

    /// Works for about so long, and says whether it has ended. For sound rules it may never end.
    pub fn work(&mut self, milliseconds: f64) -> Result<bool> {
        Ok(self.0.work(&mut budget(Some(milliseconds)))?)
    }

    /// What it has found so far.
    #[wasm_bindgen(unchecked_return_type = "HuntReport")]
    pub fn report(&self) -> Result<JsValue> {
        let hunt = &self.0;
        to_js(&HuntReport {
            verdict: hunt.verdict(),
            summary: hunt.summary(),
            exhaustive_nodes: hunt.coverage().nodes,
            sampled: hunt.sampled().evaluations,
            shrinking: hunt.is_shrinking(),
            link: hunt.failure().map(|run| Link::new(run.clone()).fragment()),
        })
    }
}

#[derive(Serialize)]
struct Explained {
    link: String,
    table: Lap,
}

#[wasm_bindgen]
impl Scenario {
    /// Its loop or dead end, step by step. Throws unless the run is known never to stabilize.
    #[wasm_bindgen(unchecked_return_type = "Lap")]
    pub fn lap(&self) -> Result<JsValue> {
        let table = Lap::of(&self.opened.link.scenario)?;
        let link = table.frame(self.opened.link.clone()).fragment();
        to_js(&Explained { link, table })
    }
}
