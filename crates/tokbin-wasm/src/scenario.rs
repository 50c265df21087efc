//! A scenario: reading one, running it, and writing it out.

use js_sys::{Object, Uint8Array};
use serde::Serialize;
use tokbin::{Budget, Goal, Run, Step, Timeline};
use tokbin_formats::graph_file::ReadOptions;
use tokbin_formats::link::Opened;
use tokbin_tasks::js::Big;
use tokbin_tasks::judge::Judging;
use tokbin_tasks::open::{self, Input, Overrides};
use tokbin_tasks::{export, report};
use wasm_bindgen::prelude::*;

use crate::options::{self, Options};
use crate::{Ending, Result, budget, to_js};

const READING_KEYS: [&str; 5] = ["format", "header", "index", "columns", "encoding"];
/// The most states in one trace.
const LONGEST_TRACE: u128 = 50_000_000;

/// A graph with its root, a rule set, a start, and timed faults and edits. It fixes a whole run.
#[wasm_bindgen]
pub struct Scenario {
    pub(crate) opened: Opened,
    pub(crate) timeline: Timeline,
    source: &'static str,
}

#[derive(Serialize)]
struct SettledColours {
    colour_step: Big,
    colours: Option<Vec<&'static str>>,
    conflicts: Vec<(usize, usize)>,
}

#[derive(Serialize)]
struct Trend {
    right_since: Option<Big>,
    falling_apart: bool,
    goal_words: String,
    fault: Option<String>,
}

#[derive(Serialize)]
struct Turn<'a> {
    moves: Big,
    rounds: Big,
    moved: &'a [usize],
    enabled: Vec<usize>,
}

#[derive(Serialize)]
struct Configuration<'a> {
    names: &'a [String],
    states: Vec<String>,
    parents: Vec<Option<usize>>,
    colours: Option<Vec<&'static str>>,
}

#[wasm_bindgen]
impl Scenario {
    /// From a generator (`grid:4x5`), edges in line (`0-1,1-2`) or a permalink.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "string")] graph: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "ScenarioOptions")] options: Option<Object>,
    ) -> Result<Self> {
        let graph = graph
            .as_string()
            .ok_or_else(|| JsError::new("the graph must be a string, such as \"grid:4x5\""))?;
        let options = Options::new(options, &[&Overrides::KEYS])?;
        Self::of(open::text(&graph, &overrides(&options)?)?)
    }

    /// From the content of a graph file or a scenario file. A link or a generator will do too.
    pub fn read(
        #[wasm_bindgen(unchecked_param_type = "Uint8Array | string")] content: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "FileOptions")] options: Option<Object>,
    ) -> Result<Self> {
        let (bytes, how, overrides) = file_arguments(&content, options)?;
        Self::of(open::file(&bytes, &how, &overrides)?)
    }

    /// What it was made from: `generator`, `edges`, `scenario`, or a graph format's name.
    #[wasm_bindgen(getter)]
    pub fn source(&self) -> String {
        self.source.to_owned()
    }

    /// A sentence for each thing that was guessed or dropped to make the graph fit the model.
    #[wasm_bindgen(getter)]
    pub fn notices(&self) -> Vec<String> {
        self.opened.notices.clone()
    }

    /// The size of what was read, and of what was kept.
    #[wasm_bindgen(unchecked_return_type = "Info")]
    pub fn info(&self) -> Result<JsValue> {
        to_js(&report::info(&self.opened))
    }

    /// Its rule set, with the text.
    #[wasm_bindgen(js_name = ruleSet, unchecked_return_type = "RuleSet")]
    pub fn rule_set(&self) -> Result<JsValue> {
        to_js(&tokbin_tasks::rules::listing(
            &self.opened.link.scenario.rules,
        ))
    }

    /// The permalink, from its `#` on.
    pub fn link(&self) -> String {
        self.opened.link.fragment()
    }

    /// Runs until it stabilizes after its last event, cycles, or reaches a limit.
    #[wasm_bindgen(unchecked_return_type = "Ending & Configuration & SettledColours & Trend")]
    pub fn run(
        &mut self,
        #[wasm_bindgen(unchecked_optional_param_type = "RunOptions")] options: Option<Object>,
    ) -> Result<Object> {
        let options = Options::new(options, &[&["steps", "milliseconds"]])?;
        let mut judging = Judging::new(&mut self.timeline, options.value("steps")?);
        judging.work(&mut budget(
            options.value("milliseconds")?.or(Some(60_000.0)),
        ));
        let judgement = judging.judgement();
        let trend = (judgement.run.goal() == Goal::Settled).then(|| Trend {
            right_since: judgement.right_since().map(Big::from),
            falling_apart: judgement.is_falling_apart(),
            goal_words: judgement.run.rules().goal_words(),
            fault: judgement.fault.as_ref().map(ToString::to_string),
        });
        let coloured = judgement.coloured.map(|run| SettledColours {
            colour_step: run.current_step().into(),
            colours: report::colour_names(&run),
            conflicts: run.conflicts(),
        });
        let parts = [
            to_js(&Ending::from(&judgement.verdict))?,
            configuration(&judgement.run)?,
            to_js(&coloured)?,
            to_js(&trend)?,
        ];
        Ok(joined(parts))
    }

    /// The configuration at a step.
    #[wasm_bindgen(unchecked_return_type = "Configuration")]
    pub fn at(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Whole")] step: JsValue,
    ) -> Result<JsValue> {
        configuration(&run_at(&mut self.timeline, &options::value("step", &step)?))
    }

    /// The configurations of the steps `from` to `to`, as `tokbin trace` prints them.
    pub fn trace(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Whole")] from: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Whole")] to: JsValue,
    ) -> Result<Vec<String>> {
        let (from, to): (Step, Step) = (options::value("from", &from)?, options::value("to", &to)?);
        let most = LONGEST_TRACE / self.timeline.scenario().network.node_count().max(25) as u128;
        let span = to
            .saturating_sub(&from)
            .to_u128()
            .filter(|&span| from <= to && span < most);
        let Some(span) = span else {
            return Err(JsError::new(&format!(
                "a trace of this graph has 1 to {most} steps, so it cannot go from {from:#} to {to:#}"
            )));
        };
        let mut cursor = self.timeline.cursor();
        let line = |offset: u128| {
            self.timeline
                .reach(&mut cursor, &(&from + offset), &mut Budget::unlimited());
            cursor.run().rules().format(cursor.run().states(), " ")
        };
        Ok((0..=span).map(line).collect())
    }

    /// The scenario file, a failing run's loop in LaTeX, or the graph with each node's state and tree parent at a step.
    pub fn write(
        &mut self,
        #[wasm_bindgen(
            unchecked_param_type = "\"scenario\" | \"table\" | \"edgelist\" | \"csv\" | \"dot\" | \"graphml\" | \"json\""
        )]
        format: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "Whole")] step: JsValue,
    ) -> Result<String> {
        let target = format.as_string().unwrap_or_default().parse()?;
        let step = (!step.is_undefined()).then(|| options::value("step", &step));
        Ok(export::write(
            &self.opened.link,
            target,
            step.transpose()?,
            |step| run_at(&mut self.timeline, step),
        )?)
    }
}

impl Scenario {
    fn of(Input { opened, source }: Input) -> Result<Self> {
        Ok(Self {
            timeline: Timeline::new(opened.link.scenario.clone())?,
            opened,
            source,
        })
    }
}

/// The bytes of a file, how to read them, and the options of the scenario.
pub(crate) fn file_arguments(
    content: &JsValue,
    options: Option<Object>,
) -> Result<(Vec<u8>, ReadOptions, Overrides)> {
    let known: [&[&str]; 3] = [&Overrides::KEYS, &["name", "maxBytes"], &READING_KEYS];
    let (options, mut how) = (Options::new(options, &known)?, ReadOptions::default());
    (how.file_name, how.max_bytes) = (options.text("name")?, options.value("maxBytes")?);
    for key in READING_KEYS {
        options
            .text(key)?
            .map_or(Ok(()), |value| how.set(key, &value))?;
    }
    let bytes = match (content.dyn_ref::<Uint8Array>(), content.as_string()) {
        (Some(bytes), _) => bytes.to_vec(),
        (_, Some(text)) => {
            // A string has been decoded already.
            how.encoding = None;
            text.into_bytes()
        }
        _ => return Err(JsError::new("the content must be a Uint8Array or a string")),
    };
    Ok((bytes, how, overrides(&options)?))
}

fn overrides(options: &Options) -> Result<Overrides> {
    let mut overrides = Overrides::default();
    for key in Overrides::KEYS {
        overrides.set(key, options.text(key)?.as_deref());
    }
    Ok(overrides)
}

fn run_at(timeline: &mut Timeline, step: &Step) -> Run {
    let mut cursor = timeline.cursor();
    timeline.reach(&mut cursor, step, &mut Budget::unlimited());
    cursor.run().clone()
}

fn configuration(run: &Run) -> Result<JsValue> {
    let turn = run.elapsed().map(|elapsed| Turn {
        moves: (&elapsed.moves).into(),
        rounds: (&elapsed.rounds).into(),
        moved: run.moved(),
        enabled: run.enabled(),
    });
    let configuration = to_js(&Configuration {
        names: run.network().graph().names(),
        states: report::state_names(run),
        parents: run.parents(),
        colours: report::colour_names(run),
    })?;
    Ok(joined([configuration, to_js(&turn)?]).into())
}

/// One object with the fields of all. A null part has none.
fn joined(parts: impl IntoIterator<Item = JsValue>) -> Object {
    let add = |all: Object, part: JsValue| Object::assign(&all, &part.into());
    parts.into_iter().fold(Object::new(), add)
}
