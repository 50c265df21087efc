//! The search for a slow start.

use js_sys::Object;
use serde::Serialize;
use tokbin::experiment;
use tokbin_formats::link::Link;
use tokbin_tasks::search;
use wasm_bindgen::prelude::*;

use crate::options::Options;
use crate::scenario::Scenario;
use crate::{Ending, Result, budget, to_js};

/// A search for a start that is slow, or never stabilizes, on a scenario's first network and
/// under its daemon.
#[wasm_bindgen]
pub struct Search(experiment::Search);

#[derive(Serialize)]
struct Best {
    ending: Ending,
    link: String,
}

#[derive(Serialize)]
struct SearchReport {
    evaluations: u64,
    undecided: u64,
    shrinking: bool,
    best: Option<Best>,
}

#[wasm_bindgen]
impl Search {
    /// A search that has tried nothing yet. It begins from the scenario's start, unless that is random.
    #[wasm_bindgen(constructor)]
    pub fn new(
        scenario: &Scenario,
        #[wasm_bindgen(unchecked_optional_param_type = "SearchOptions")] options: Option<Object>,
    ) -> Result<Self> {
        let given = Options::new(options, &[&["seed", "evaluations", "mutateGraph"]])?;
        let scenario = scenario.timeline.scenario();
        let mut options = search::options(scenario)?;
        options.seed = given.value("seed")?.unwrap_or(options.seed);
        options.evaluations = given.value("evaluations")?.unwrap_or(options.evaluations);
        options.mutate_graph = given.value("mutateGraph")?.unwrap_or(options.mutate_graph);
        let search = experiment::Search::new(&scenario.network, &scenario.rules, &options)?;
        Ok(Self(search))
    }

    /// Works for about so long, or to the end, and says whether the search has ended.
    pub fn work(&mut self, milliseconds: Option<f64>) -> bool {
        self.0.work(&mut budget(milliseconds))
    }

    /// What it has found so far.
    #[wasm_bindgen(unchecked_return_type = "SearchReport")]
    pub fn report(&self) -> Result<JsValue> {
        let progress = self.0.progress();
        to_js(&SearchReport {
            evaluations: progress.evaluations,
            undecided: progress.undecided,
            shrinking: progress.shrinking,
            best: self.0.best().map(|finding| Best {
                ending: (&finding.verdict).into(),
                link: Link::new(finding.scenario.clone()).fragment(),
            }),
        })
    }
}
