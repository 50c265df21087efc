//! The choices that make a scenario and its view.

use serde::Serialize;
use tokbin::{Generator, Goal, Rules, Start};
use tokbin_formats::link::{Link, Settings, rules_value};
use tokbin_tasks::check::Subject;
use tokbin_tasks::{edit, rules};
use wasm_bindgen::prelude::*;

use super::Player;
use crate::bridge::{Refusal, Result, fresh_seed, to_js};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Choices<'a> {
    generator: Option<String>,
    edited: bool,
    edited_later: bool,
    nodes: usize,
    edges: usize,
    eccentricity: usize,
    root: &'a str,
    ports: Option<String>,
    rules: &'a str,
    rules_value: String,
    summary: &'a str,
    built_in: bool,
    needs: String,
    rooted: bool,
    ring: bool,
    own_goal: bool,
    shows: Vec<&'static str>,
    constants: Vec<(String, i32)>,
    base: Option<u8>,
    start: &'a str,
    states: Option<&'a str>,
    seed: String,
    daemon: &'static str,
    scheduled: bool,
    settles: bool,
    colouring: bool,
    layout: &'a str,
    names: bool,
    node: Option<&'a str>,
    panel: Option<&'a str>,
    versus: Option<&'a str>,
    versus_name: Option<&'a str>,
    embed: bool,
    speed: Option<f32>,
    loops: bool,
    theme: Option<&'a str>,
    hides_outcome: bool,
    present: Option<&'a str>,
    title: Option<&'a str>,
    note: Option<&'a str>,
    zoomed: bool,
    can_undo: bool,
    can_redo: bool,
}

#[derive(Serialize)]
struct RuleSetEntry {
    name: &'static str,
    title: &'static str,
}

#[wasm_bindgen(js_name = ruleSets, unchecked_return_type = "RuleSetEntry[]")]
pub fn rule_sets() -> JsValue {
    let entries = Rules::shipped_titles().map(|(name, title)| RuleSetEntry { name, title });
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
        let (needs, constants) = (
            scenario.rules.needs(),
            scenario.rules.constants().into_iter(),
        );
        let aspects = "rank error reset token parent pulse gauge".split(' ');
        to_js(&Choices {
            generator: generator.map(|generator| generator.to_string()),
            edited: *network != scenario.network,
            edited_later: scenario.events[self.track.era()..]
                .iter()
                .any(|event| event.action.is_edit()),
            nodes: network.node_count(),
            edges: network.graph().edge_count(),
            eccentricity: network.eccentricity(),
            root: &names[network.root()],
            ports: network.port_seed().map(|seed| seed.to_string()),
            rules: scenario.rules.name(),
            rules_value: rules_value(&scenario.rules),
            summary: scenario.rules.about().summary,
            built_in: scenario.rules.goal() == Goal::Legitimate,
            needs: needs.to_string(),
            rooted: needs.root,
            ring: needs.ring,
            own_goal: scenario.rules.has_own_goal(),
            shows: aspects.filter(|of| scenario.rules.shows(of)).collect(),
            constants: constants.map(|of| (of.name, of.value)).collect(),
            base: scenario.rules.counter_base(),
            start: if is_given { "states" } else { &start },
            states: is_given.then_some(&start),
            seed: scenario.seed.to_string(),
            daemon: scenario.daemon.name(),
            scheduled: !scenario.schedule.is_empty(),
            settles: self.run().goal() == Goal::Settled,
            colouring: scenario.colouring,
            layout: self.stage.layout.name(),
            names: view.names,
            node: self.selected().map(|node| names[node].as_str()),
            panel: view.panel.as_deref(),
            versus: view.versus.as_deref(),
            versus_name: self.rival.as_ref().map(|rival| rival.run().rules().name()),
            embed: view.embed,
            speed: view.speed,
            loops: view.loops,
            theme: view.theme.as_deref(),
            hides_outcome: view.hides_outcome,
            present: view.present.as_deref(),
            title: view.title.as_deref(),
            note: view.note.as_deref(),
            zoomed: view.camera.is_some() || self.held.is_some(),
            can_undo: self.history.can_undo(),
            can_redo: self.history.can_redo(),
        })
    }

    /// Changes the rules, and keeps the rest of the scenario as nearly as they allow.
    #[wasm_bindgen(js_name = chooseRules)]
    pub fn choose_rules(&mut self, name: &str, base: u8) -> Result {
        let mut link = rules::switch(&self.link(), &rules::near(name, base)?, &mut self.notices)?;
        link.view.pause_at(None);
        self.commit(link)
    }

    /// Opens a run that shows what some rules do. With `keeps_graph` it is moved to the present
    /// graph, if they can run there.
    #[wasm_bindgen(js_name = openExample)]
    pub fn open_example(&mut self, link: &str, keeps_graph: bool) -> Result {
        let (mut example, present) = (self.read(&Settings::from_link(link)?)?, self.afresh()?);
        let (rules, network) = (&example.scenario.rules, &present.scenario.network);
        if keeps_graph && rules.admits(network).is_ok() {
            example = edit::with_graph_of(&example, present);
        }
        (example.view.panel, example.view.theme) =
            (self.view.panel.clone(), self.view.theme.clone());
        self.commit(example)
    }

    /// Gives a constant of the rules another value, and keeps the rest as nearly as that allows.
    #[wasm_bindgen(js_name = chooseConstant)]
    pub fn choose_constant(&mut self, name: &str, value: &str) -> Result {
        let changed = self
            .scenario()
            .rules
            .with_constants(&[name, value].join("="))?;
        let mut link = rules::switch(&self.link(), &changed, &mut self.notices)?;
        link.view.pause_at(None);
        self.commit(link)
    }

    /// What the rules assume that is not so of the network at the playhead.
    pub fn unmet(&self) -> Option<String> {
        self.run().rules().unmet(self.run().network())
    }

    /// Exchanges the two rule sets that are side by side, and stays at the same step.
    #[wasm_bindgen(js_name = swapSides)]
    pub fn swap_sides(&mut self) -> Result {
        let link = rules::swap_sides(&self.link(), &mut self.notices)?;
        self.commit(link)
    }

    /// Starts afresh on the graph as it now is, with a link's key set to `value`. An empty seed is
    /// a new one.
    #[wasm_bindgen(js_name = chooseStart)]
    pub fn choose_start(&mut self, key: &str, value: &str) -> Result {
        let mut link = self.afresh()?;
        match (key, value) {
            ("seed", "") => edit::reseed(&mut link, fresh_seed()?),
            _ => edit::set(&mut link, key, value)?,
        }
        let later = edit::dropped(&self.scenario().events[self.track.era()..]);
        self.notices.extend(later);
        self.commit(link)
    }

    /// Takes the graph of another link, and keeps the rules and, where it can, the start.
    #[wasm_bindgen(js_name = chooseGraph)]
    pub fn choose_graph(&mut self, link: &str) -> Result {
        let mut settings = Settings::from_link(link)?;
        // A random family that names no seed of its own takes the scenario's.
        settings.set("seed", &self.scenario().seed.to_string())?;
        let other = self.read(&settings)?;
        self.commit(edit::with_graph_of(&self.link(), other))
    }

    #[wasm_bindgen(js_name = chooseColouring)]
    pub fn choose_colouring(&mut self, colouring: bool) -> Result {
        let mut link = self.link();
        link.scenario.colouring = colouring;
        self.commit(link)
    }

    #[wasm_bindgen(js_name = chooseLayout)]
    pub fn choose_layout(&mut self, name: String) -> Result {
        let mut link = self.link();
        edit::lay_out(&mut link.view, Some(name));
        self.commit(link)
    }

    /// Frees every pinned node, and returns to the layout that suits the graph.
    pub fn tidy(&mut self) -> Result {
        let mut link = self.link();
        edit::lay_out(&mut link.view, None);
        self.commit(link)
    }

    #[wasm_bindgen(js_name = chooseVersus)]
    pub fn choose_versus(&mut self, name: Option<String>) -> Result {
        let mut link = self.link();
        link.view.versus = name;
        self.show(link)
    }

    #[wasm_bindgen(js_name = choosePanel)]
    pub fn choose_panel(&mut self, name: Option<String>) {
        (self.view.panel, self.held) = (name, None);
        self.stop_studies();
    }

    #[wasm_bindgen(js_name = chooseSpeed)]
    pub fn choose_speed(&mut self, speed: Option<f32>) {
        self.view.speed = speed;
    }

    #[wasm_bindgen(js_name = chooseLoop)]
    pub fn choose_loop(&mut self, loops: bool) {
        self.view.loops = loops;
    }

    #[wasm_bindgen(js_name = chooseTheme)]
    pub fn choose_theme(&mut self, theme: Option<String>) {
        self.view.theme = theme;
    }

    #[wasm_bindgen(js_name = hideOutcome)]
    pub fn hide_outcome(&mut self, hides: bool) {
        self.view.hides_outcome = hides;
    }

    #[wasm_bindgen(js_name = choosePresent)]
    pub fn choose_present(&mut self, present: Option<String>) {
        self.view.present = present;
    }

    /// Sets the `title` or the `note`.
    pub fn reword(&mut self, key: &str, text: &str) -> Result {
        let mut link = self.link();
        edit::reword(&mut link, key, text)?;
        self.commit(link)
    }

    #[wasm_bindgen(js_name = showNames)]
    pub fn show_names(&mut self, names: bool) {
        self.view.names = names;
    }

    /// The link to a fresh start on the graph as it now is, for the checker and the search.
    #[wasm_bindgen(js_name = freshFragment)]
    pub fn fresh_fragment(&mut self) -> Result<String> {
        let mut link = self.afresh()?;
        link.scenario.start = Start::Random;
        Ok(link.fragment())
    }

    /// A text that stays the same for as long as a verdict on the graph and the rules would hold.
    pub fn subject(&mut self) -> Result<String> {
        Ok(Subject::of(&self.afresh()?).key()?)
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
    /// The scenario without its events. Edits that have happened become part of its graph.
    fn afresh(&mut self) -> Result<Link> {
        let (link, network) = (self.link(), self.run().network().clone());
        Ok(edit::afresh(&link, &network, self.places())?)
    }
}
