//! Sweeps, with their table and their plot.

use js_sys::Object;
use serde::Serialize;
use tokbin::experiment::{Job, Plan, PlanOptions, Row};
use tokbin::{Daemon, Point};
use tokbin_draw::svg;
use tokbin_formats::link::Link;
use tokbin_formats::table::Columns;
use tokbin_tasks::js::Big;
use wasm_bindgen::prelude::*;

use crate::options::Options;
use crate::{Ending, Result, budget, to_js};

/// Rows are kept in memory, and each is a point of the plot.
const MOST_RUNS: usize = 50_000;
const KEYS: [&str; 10] = [
    "family", "sizes", "rules", "bases", "seeds", "init", "root", "fault", "daemon", "const",
];

/// Runs of a graph family over sizes, rule sets, bases and seeds: up to 50,000.
#[wasm_bindgen]
pub struct Sweep {
    plan: Plan,
    sizes: String,
    job: Option<Job>,
    rows: Vec<Row>,
}

#[derive(Serialize)]
struct Plot<'a> {
    svg: String,
    points: &'a [Point],
}

#[derive(Serialize)]
struct SweepRow {
    graph: String,
    rules: &'static str,
    base: u8,
    seed: String,
    ending: Ending,
    steps: Big,
    link: String,
    notice: Option<String>,
}

#[wasm_bindgen]
impl Sweep {
    /// A sweep that has run nothing yet.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_optional_param_type = "SweepOptions")] options: Option<Object>,
    ) -> Result<Self> {
        let (given, mut options) = (Options::new(options, &[&KEYS])?, PlanOptions::default());
        for (key, field) in [
            ("family", &mut options.family),
            ("sizes", &mut options.sizes),
            ("bases", &mut options.bases),
            ("seeds", &mut options.seeds),
            ("init", &mut options.init),
            ("fault", &mut options.fault),
            ("const", &mut options.constants),
        ] {
            if let Some(text) = given.text(key)? {
                *field = text;
            }
        }
        options.root = given.text("root")?;
        if let Some(daemon) = given.text("daemon")? {
            options.daemon = Daemon::named(&daemon)?;
        }
        if let Some(rules) = given.raw("rules") {
            options.rules = crate::rules::list(rules)?;
        }
        let plan = tokbin_tasks::sweep::plan(&mut options)?;
        if plan.len() > MOST_RUNS {
            return Err(JsError::new(&format!(
                "the sweep has {} runs, and the limit here is {MOST_RUNS}; \
                 give fewer sizes or seeds, or use the command tokbin sweep",
                plan.len()
            )));
        }
        Ok(Self {
            plan,
            sizes: options.sizes,
            job: None,
            rows: Vec::new(),
        })
    }

    /// The sizes that it takes, which `auto` leaves to the rules.
    #[wasm_bindgen(getter)]
    pub fn sizes(&self) -> String {
        self.sizes.clone()
    }

    /// The number of runs in all.
    #[wasm_bindgen(getter)]
    pub fn total(&self) -> usize {
        self.plan.len()
    }

    /// The number of runs that have ended. Each has a row.
    #[wasm_bindgen(getter)]
    pub fn done(&self) -> usize {
        self.rows.len()
    }

    /// Works for about so long, or to the end, and says whether every run has ended.
    pub fn work(&mut self, milliseconds: Option<f64>) -> Result<bool> {
        let mut budget = budget(milliseconds);
        while self.done() < self.total() && !budget.is_spent() {
            let mut job = match self.job.take() {
                Some(job) => job,
                None => self.plan.job(self.done())?,
            };
            match job.work(&mut budget) {
                Some(row) => self.rows.push(row),
                None => self.job = Some(job),
            }
        }
        Ok(self.done() == self.total())
    }

    /// One of the rows, from 0.
    #[wasm_bindgen(unchecked_return_type = "SweepRow")]
    pub fn row(&self, index: usize) -> Result<JsValue> {
        let row = self.rows.get(index).ok_or_else(|| {
            JsError::new(&format!(
                "there is no row {index}; {} runs have ended",
                self.done()
            ))
        })?;
        let mut link = Link::new(row.scenario());
        link.view.pause_at(row.struck_at());
        to_js(&SweepRow {
            graph: row.generator().to_string(),
            rules: row.rules().name(),
            base: row.rules().base(),
            seed: row.seed().to_string(),
            ending: (&row.verdict).into(),
            steps: Big(row.duration()),
            link: link.fragment(),
            notice: row.notice.clone(),
        })
    }

    /// The rows so far, as `tokbin sweep` writes them. `site` goes before each link's `#`.
    pub fn csv(&self, site: Option<String>) -> String {
        let site = site.unwrap_or_default();
        let columns = Columns::of(self.plan.rule_sets());
        let lines = self.rows.iter().map(|row| columns.line(row, &site));
        std::iter::once(columns.header()).chain(lines).collect()
    }

    /// The rows so far as a plot, with a median and a range for each rule set and base.
    #[wasm_bindgen(unchecked_return_type = "Plot")]
    pub fn plot(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "PlotOptions")] options: Option<Object>,
    ) -> Result<JsValue> {
        let options = Options::new(options, &[&["axis", "scale", "theme", "width", "height"]])?;
        let side = |key, default: u16| -> Result<f32> {
            Ok(options.value(key)?.unwrap_or(default).max(200).into())
        };
        let plot = tokbin_draw::Plot::new(
            &self.rows,
            options.choice("axis")?.unwrap_or_default(),
            options.choice("scale")?.unwrap_or_default(),
            [side("width", 720)?, side("height", 420)?],
        );
        to_js(&Plot {
            svg: svg(plot.scene(), options.choice("theme")?.unwrap_or_default()),
            points: plot.points(),
        })
    }
}
