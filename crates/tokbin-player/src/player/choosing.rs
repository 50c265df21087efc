//! The choices that make a scenario and its view.

use std::collections::HashMap;

use serde::Serialize;
use tokbin::{Generator, Graph, Point, Rules, Start};
use tokbin_formats::link::{Link, Settings};
use wasm_bindgen::prelude::*;

use super::{Player, rules_near};
use crate::bridge::{Refusal, Result, fresh_seed, to_js};

/// The keys that belong to one graph, and mean nothing on another.
const OF_THE_GRAPH: [&str; 8] = [
    "graph", "root", "xy", "pins", "layout", "aspect", "camera", "node",
];

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Choices<'a> {
    generator: Option<String>,
    edited: bool,
    nodes: usize,
    edges: usize,
    eccentricity: usize,
    root: &'a str,
    ports: Option<String>,
    rules: &'a str,
    base: Option<u8>,
    start: &'a str,
    states: Option<&'a str>,
    seed: String,
    colouring: bool,
    layout: &'a str,
    names: bool,
    node: Option<&'a str>,
    panel: Option<&'a str>,
    versus: Option<&'a str>,
    embed: bool,
    zoomed: bool,
    can_undo: bool,
    can_redo: bool,
}

#[derive(Serialize)]
struct RuleSetEntry {
    name: &'static str,
    title: &'static str,
    summary: &'static str,
}

#[wasm_bindgen(js_name = ruleSets, unchecked_return_type = "RuleSetEntry[]")]
pub fn rule_sets() -> JsValue {
    let abouts = Rules::names().flat_map(|name| Rules::named(name, 2).map(|rules| rules.about()));
    let entries = abouts.map(|about| RuleSetEntry {
        name: about.name,
        title: about.title,
        summary: about.summary,
    });
    to_js(&entries.collect::<Vec<_>>())
}

/// A small example of each family of graphs.
#[wasm_bindgen]
pub fn generators() -> Vec<String> {
    Generator::examples().map(str::to_owned).collect()
}

#[wasm_bindgen]
impl Player {
    #[wasm_bindgen(unchecked_return_type = "Choices")]
    pub fn choices(&self) -> JsValue {
        let (scenario, view, network) = (self.scenario(), &self.view, self.run().network());
        let (names, generator) = (network.graph().names(), scenario.network.generator());
        let start = scenario.start.to_text(&scenario.rules);
        let is_given = matches!(scenario.start, Start::States(_));
        to_js(&Choices {
            generator: generator.map(|generator| generator.to_string()),
            edited: *network != scenario.network,
            nodes: network.node_count(),
            edges: network.graph().edge_count(),
            eccentricity: network.eccentricity(),
            root: &names[network.root()],
            ports: network.port_seed().map(|seed| seed.to_string()),
            rules: scenario.rules.name(),
            base: scenario.rules.counter_base(),
            start: if is_given { "states" } else { &start },
            states: is_given.then_some(&start),
            seed: scenario.seed.to_string(),
            colouring: scenario.colouring,
            layout: self.stage.layout.name(),
            names: view.names,
            node: self.selected().map(|node| names[node].as_str()),
            panel: view.panel.as_deref(),
            versus: view.versus.as_deref(),
            embed: view.embed,
            zoomed: view.camera.is_some(),
            can_undo: self.history.can_undo(),
            can_redo: self.history.can_redo(),
        })
    }

    /// Changes the rules, and keeps the rest of the scenario as nearly as they allow.
    #[wasm_bindgen(js_name = chooseRules)]
    pub fn choose_rules(&mut self, name: &str, base: u8) -> Result {
        let mut link = self.under(&rules_near(name, base)?)?;
        link.view.step = None;
        self.change(link)
    }

    /// Exchanges the two rule sets that are side by side, and stays at the same step.
    #[wasm_bindgen(js_name = swapSides)]
    pub fn swap_sides(&mut self) -> Result {
        let (own, other) = (
            self.run().rules().name(),
            self.pane(1).run().rules().clone(),
        );
        let mut link = self.under(&other)?;
        link.view.versus = Some(own.to_owned());
        self.change(link)
    }

    /// Starts afresh on the graph as it now is, with a link's key set to `value`.
    #[wasm_bindgen(js_name = chooseStart)]
    pub fn choose_start(&mut self, key: &str, value: &str) -> Result {
        let mut settings = self.afresh()?;
        match key {
            "root" => {
                settings.set(key, &Graph::escape_name(value))?;
                // States that were written for one root need not suit another.
                if let Start::States(_) = self.scenario().start {
                    settings.set("init", "random")?;
                }
            }
            "seed" if value.is_empty() => {
                settings.set(key, &fresh_seed()?.to_string())?;
                if self.scenario().start != Start::FalseCycle {
                    settings.set("init", "random")?;
                }
            }
            _ => settings.set(key, value)?,
        }
        let link = self.build(&settings)?;
        self.change(link)
    }

    /// Takes the graph of another link, and keeps the rules and, where it can, the start.
    #[wasm_bindgen(js_name = chooseGraph)]
    pub fn choose_graph(&mut self, link: &str) -> Result {
        let (other, mut settings) = (Settings::from_link(link)?, self.link().settings());
        for key in OF_THE_GRAPH.into_iter().chain(["events", "step"]) {
            settings.set(key, other.get(key).unwrap_or_default())?;
        }
        if !matches!(self.scenario().start, Start::Reset | Start::Legal) {
            settings.set("init", "random")?;
        }
        if other
            .get("graph")
            .is_some_and(|text| text.starts_with("fuse:"))
        {
            settings.set("init", "fuse")?;
        }
        let link = self.build(&settings)?;
        self.change(link)
    }

    #[wasm_bindgen(js_name = chooseColouring)]
    pub fn choose_colouring(&mut self, colouring: bool) -> Result {
        let mut link = self.link();
        link.scenario.colouring = colouring;
        self.change(link)
    }

    #[wasm_bindgen(js_name = chooseLayout)]
    pub fn choose_layout(&mut self, name: String) -> Result {
        let mut link = self.link();
        let view = &mut link.view;
        (view.layout, view.aspect, view.camera) = (Some(name), None, None);
        view.pins.clear();
        self.change(link)
    }

    #[wasm_bindgen(js_name = chooseVersus)]
    pub fn choose_versus(&mut self, name: Option<String>) -> Result {
        let mut link = self.link();
        link.view.versus = name;
        self.show(link)
    }

    #[wasm_bindgen(js_name = choosePanel)]
    pub fn choose_panel(&mut self, name: Option<String>) {
        self.view.panel = name;
        self.stop_studies();
    }

    #[wasm_bindgen(js_name = showNames)]
    pub fn show_names(&mut self, names: bool) {
        self.view.names = names;
    }

    /// The link to a fresh start on the graph as it now is, for the checker and the search.
    #[wasm_bindgen(js_name = freshFragment)]
    pub fn fresh_fragment(&mut self) -> Result<String> {
        let mut settings = self.afresh()?;
        settings.set("init", "reset")?;
        Ok(self.build(&settings)?.fragment())
    }

    /// The position in node order of the node with this name.
    #[wasm_bindgen(js_name = nodeNamed)]
    pub fn node_named(&self, name: &str) -> Result<usize> {
        let graph = self.run().network().graph();
        graph.find(name).or(graph.find(name.trim())).ok_or_else(|| {
            Refusal::new(format!(
                "no node is named {}; give a name such as {}",
                tokbin::Error::quote(name),
                tokbin::Error::quote(&graph.names()[1])
            ))
        })
    }
}

impl Player {
    /// The link under other rules, with a notice if its states cannot all be kept.
    fn under(&mut self, rules: &Rules) -> Result<Link> {
        let mut link = self.link();
        link.scenario = link.scenario.with_rules(rules)?;
        if link.scenario.with_rules(&self.scenario().rules)? != *self.scenario() {
            self.notices.push(format!(
                "Some given states do not exist under {}, and became the nearest that do. \
                 Undo brings them back.",
                rules.name()
            ));
        }
        Ok(link)
    }

    /// The scenario without its events. Edits that have happened become part of its graph.
    fn afresh(&mut self) -> Result<Settings> {
        let mut link: Link = self.link();
        let network = self.run().network().clone();
        link.scenario.events.clear();
        link.view.step = None;
        if network == link.scenario.network {
            return Ok(link.settings());
        }
        let mut settings = link.settings();
        OF_THE_GRAPH
            .iter()
            .try_for_each(|key| settings.set(key, ""))?;
        let (graph, inline) = (network.graph(), network.graph().to_inline());
        // Edits can leave numeric names out of order, and reading them back sorts them.
        let (reread, _) = Graph::from_inline(&inline)?;
        let places: HashMap<&String, &Point> = graph.names().iter().zip(self.places()).collect();
        let placed = reread.names().iter().filter_map(|name| places.get(name));
        let xy: Vec<String> = placed.map(|[x, y]| format!("{x}:{y}")).collect();
        settings.set("graph", &inline)?;
        settings.set("xy", &xy.join(","))?;
        settings.set("root", &Graph::escape_name(&graph.names()[network.root()]))?;
        if !matches!(link.scenario.start, Start::Reset | Start::Legal) {
            settings.set("init", "random")?;
        }
        Ok(settings)
    }
}
