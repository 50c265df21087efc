//! A scenario: reading one, running it, and writing it out.

use js_sys::{Object, Uint8Array};
use serde::Serialize;
use tokbin::{Budget, Generator, Graph, Judge, Limit, Outcome, Run, Timeline};
use tokbin_formats::graph_file::{self, Annotations, ReadOptions};
use tokbin_formats::link::{Opened, Settings};
use wasm_bindgen::prelude::*;

use crate::options::{self, Options};
use crate::{Ending, Result, budget, to_js};

const SCENARIO_KEYS: [&str; 8] = [
    "rules",
    "base",
    "init",
    "seed",
    "root",
    "ports",
    "colouring",
    "events",
];
const FILE_KEYS: [&str; 4] = ["name", "format", "header", "index"];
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
struct Info<'a> {
    nodes: usize,
    edges: usize,
    components: usize,
    kept_nodes: usize,
    kept_edges: usize,
    root: &'a str,
    eccentricity: usize,
}

#[derive(Serialize)]
struct Configuration<'a> {
    names: &'a [String],
    states: Vec<&'a str>,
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
        Self::from_text(&graph, &Options::new(options, &[&SCENARIO_KEYS])?)
    }

    /// From the content of a graph file or a scenario file. A link or a generator will do too.
    pub fn read(
        #[wasm_bindgen(unchecked_param_type = "Uint8Array | string")] content: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "FileOptions")] options: Option<Object>,
    ) -> Result<Self> {
        let options = Options::new(options, &[&SCENARIO_KEYS, &FILE_KEYS])?;
        let bytes = match content.dyn_ref::<Uint8Array>() {
            Some(bytes) => Some(bytes.to_vec()),
            None => content.as_string().map(String::into_bytes),
        };
        let bytes =
            bytes.ok_or_else(|| JsError::new("the content must be a Uint8Array or a string"))?;
        let mut how = ReadOptions::default();
        (how.file_name, how.format) = (options.text("name")?, options.choice("format")?);
        (how.header, how.index) = (options.value("header")?, options.value("index")?);
        if how.format.is_none() {
            if let Some(settings) = Settings::from_file(&bytes) {
                return Self::of(over(settings?, &options)?.open()?, "scenario");
            }
            let word = std::str::from_utf8(&bytes).unwrap_or_default().trim();
            if !word.contains(char::is_whitespace) && Generator::is_meant_by(word) {
                return Self::from_text(word, &options);
            }
        }
        let file = graph_file::read(&bytes, &how)?;
        let source = file.format.name();
        Self::of(
            over(Settings::default(), &options)?.open_file(file)?,
            source,
        )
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
        let network = &self.timeline.scenario().network;
        to_js(&Info {
            nodes: self.opened.nodes,
            edges: self.opened.edges,
            components: self.opened.components,
            kept_nodes: network.node_count(),
            kept_edges: network.graph().edge_count(),
            root: &network.graph().names()[network.root()],
            eccentricity: network.eccentricity(),
        })
    }

    /// The permalink, from its `#` on.
    pub fn link(&self) -> String {
        self.opened.link.fragment()
    }

    /// Runs until it stabilizes after its last event, cycles, or reaches a limit.
    #[wasm_bindgen(unchecked_return_type = "Ending & Configuration")]
    pub fn run(
        &mut self,
        #[wasm_bindgen(unchecked_optional_param_type = "RunOptions")] options: Option<Object>,
    ) -> Result<Object> {
        let options = Options::new(options, &[&["steps", "milliseconds"]])?;
        let limit = options.value("steps")?.unwrap_or(u128::MAX);
        let mut budget = budget(options.value("milliseconds")?.or(Some(60_000.0)));
        let last_event = self.timeline.eras().last().map_or(0, |era| era.start());
        let mut cursor = self.timeline.cursor();
        self.timeline
            .seek(&mut cursor, last_event.min(limit), &mut budget);
        let (mut run, step) = (cursor.run().clone(), cursor.run().now());
        let mut outcome = Outcome::Undecided {
            step,
            limit: Limit::Steps,
        };
        if cursor.era() + 1 == self.timeline.eras().len() {
            let mut judge = Judge::new(run, limit);
            judge.work(&mut budget);
            (outcome, run) = (judge.give_up(), judge.run().clone());
        }
        let [ending, end] =
            [to_js(&Ending::from(outcome))?, configuration(&run)?].map(Object::from);
        Ok(Object::assign(&ending, &end))
    }

    /// The configuration at a step.
    #[wasm_bindgen(unchecked_return_type = "Configuration")]
    pub fn at(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Whole")] step: JsValue,
    ) -> Result<JsValue> {
        configuration(&self.timeline.run_at(options::value("step", &step)?))
    }

    /// The configurations of the steps `from` to `to`, as `tokbin trace` prints them.
    pub fn trace(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Whole")] from: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Whole")] to: JsValue,
    ) -> Result<Vec<String>> {
        let (from, to): (u128, u128) = (options::value("from", &from)?, options::value("to", &to)?);
        let most = LONGEST_TRACE / self.timeline.scenario().network.node_count().max(25) as u128;
        if to.checked_sub(from).is_none_or(|span| span >= most) {
            return Err(JsError::new(&format!(
                "a trace of this graph has 1 to {most} steps, so it cannot go from {from} to {to}"
            )));
        }
        let mut cursor = self.timeline.cursor();
        let line = |step| {
            self.timeline
                .seek(&mut cursor, step, &mut Budget::unlimited());
            cursor.run().rules().format(cursor.run().states(), " ")
        };
        Ok((from..=to).map(line).collect())
    }

    /// The scenario file, or the graph with each node's state and tree parent at a step.
    pub fn write(
        &mut self,
        #[wasm_bindgen(
            unchecked_param_type = "\"scenario\" | \"edgelist\" | \"csv\" | \"dot\" | \"graphml\" | \"json\""
        )]
        format: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "Whole")] step: JsValue,
    ) -> Result<String> {
        let (format, mut link) = (
            format.as_string().unwrap_or_default(),
            self.opened.link.clone(),
        );
        if !step.is_undefined() {
            link.view.step = Some(options::value("step", &step)?);
        }
        if format == "scenario" {
            return Ok(link.to_json());
        }
        let (format, run) = (
            format.parse()?,
            self.timeline.run_at(link.view.step.unwrap_or(0)),
        );
        Ok(graph_file::write(
            format,
            run.network().graph(),
            &Annotations::of_run(&run),
        )?)
    }
}

impl Scenario {
    fn of(opened: Opened, source: &'static str) -> Result<Self> {
        Ok(Self {
            timeline: Timeline::new(opened.link.scenario.clone())?,
            opened,
            source,
        })
    }

    fn from_text(text: &str, options: &Options) -> Result<Self> {
        if text.contains('#') || Settings::is_link(text) {
            return Self::of(
                over(Settings::from_link(text)?, options)?.open()?,
                "scenario",
            );
        }
        let mut settings = over(Settings::default(), options)?;
        settings.set("graph", text)?;
        let source = if Generator::is_meant_by(text) {
            "generator"
        } else {
            "edges"
        };
        Self::of(settings.open()?, source)
    }
}

fn over(mut settings: Settings, options: &Options) -> Result<Settings> {
    for key in SCENARIO_KEYS {
        match options.text(key)? {
            Some(name) if key == "root" => settings.set(key, &Graph::escape_name(&name))?,
            Some(value) => settings.set(key, &value)?,
            None => {}
        }
    }
    Ok(settings)
}

fn configuration(run: &Run) -> Result<JsValue> {
    let colour = |&black: &bool| if black { "black" } else { "white" };
    let notation = |&state| run.rules().notation(state);
    to_js(&Configuration {
        names: run.network().graph().names(),
        states: run.states().iter().map(notation).collect(),
        parents: run.parents(),
        colours: run.colours().map(|all| all.iter().map(colour).collect()),
    })
}
