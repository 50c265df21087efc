//! From settings to a checked scenario.

use tokbin::{Daemon, Era, Error, Generator, Graph, Network, Scenario, Start, Timeline};

use super::values::{self, flag, floats, malformed, number};
use super::{Link, Settings, View, decimal, events, rules, words};
use crate::graph_file::GraphFile;

/// A link, and what was done to its graph to fit the model.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Opened {
    /// The scenario and its view. Its start and its events have been checked.
    pub link: Link,
    /// The nodes of the whole graph, before the root's component was chosen.
    pub nodes: usize,
    /// Its edges, without loops and repeats.
    pub edges: usize,
    /// Its components.
    pub components: usize,
    /// A sentence for each thing that was dropped, and one if the rules assume another network.
    pub notices: Vec<String>,
}

impl Settings {
    /// Builds and checks the scenario.
    pub fn open(&self) -> Result<Opened, Error> {
        let text = self.get("graph").ok_or_else(|| {
            Error::new("the link names no graph, so it may be cut short; copy the whole of it, or add graph=grid:4x5")
        })?;
        if Generator::is_meant_by(text) {
            let generator = Generator::parse(text, self.seed()?)?;
            return self.open_network(generator.network(self.name("root")?.as_deref())?);
        }
        let (mut graph, cleanup) = Graph::from_inline(text)?;
        if let Some(positions) = self.get("xy") {
            graph = values::with_positions(&graph, positions)?;
        }
        let mut opened = self.open_on(graph)?;
        for (count, what) in [(cleanup.repeats, "repeated edge"), (cleanup.loops, "loop")] {
            if count > 0 {
                opened
                    .notices
                    .insert(0, format!("Dropped {}.", counted(count, what)));
            }
        }
        Ok(opened)
    }

    /// As [`open`](Self::open), on a file's graph. The root may be an id in the file, and by
    /// default is the one that the file marks. The file's notices come first.
    pub fn open_file(&self, file: GraphFile) -> Result<Opened, Error> {
        let mut settings = self.clone();
        let wanted = self.name("root")?.or_else(|| file.root.clone());
        if let Some(name) = wanted.and_then(|root| file.resolve(&root)) {
            settings.set("root", &Graph::escape_name(name))?;
        }
        let mut opened = settings.open_part(file.graph, file.omitted)?;
        opened.notices.splice(0..0, file.notices);
        Ok(opened)
    }

    /// As [`open`](Self::open), on a graph that came from elsewhere, such as a file.
    pub fn open_on(&self, graph: Graph) -> Result<Opened, Error> {
        self.open_part(graph, 0)
    }

    /// The whole graph has `alone` more nodes, without an edge.
    fn open_part(&self, graph: Graph, alone: usize) -> Result<Opened, Error> {
        let (nodes, edges, components) = (
            graph.node_count() + alone,
            graph.edge_count(),
            graph.component_count() + alone,
        );
        let mut opened = self.open_network(Network::new(graph, self.name("root")?.as_deref())?)?;
        if components > 1 {
            opened.notices.push(format!(
                "Kept the root's component, with {} and {}; left out {}, with {} and {}.",
                counted(opened.nodes, "node"),
                counted(opened.edges, "edge"),
                counted(components - 1, "other component"),
                counted(nodes - opened.nodes, "node"),
                counted(edges - opened.edges, "edge"),
            ));
        }
        Ok(Opened {
            nodes,
            edges,
            components,
            ..opened
        })
    }

    fn open_network(&self, network: Network) -> Result<Opened, Error> {
        let (nodes, edges) = (network.node_count(), network.graph().edge_count());
        let ports = self
            .get("ports")
            .map(|text| values::seed("ports", text))
            .transpose()?;
        let mut scenario = Scenario::new(network.with_ports(ports));
        let base = self
            .get("base")
            .map(|text| number("base", text, "2 to 8"))
            .transpose()?;
        scenario.rules = rules::rules_of(self.get("rules").unwrap_or(scenario.rules.name()), base)?
            .with_constants(self.get("const").unwrap_or_default())?;
        scenario.start = self.get("init").map_or(Ok(Start::Random), |text| {
            Start::parse(text, &scenario.rules)
        })?;
        scenario.seed = self.seed()?;
        scenario.daemon = self.get("daemon").map_or(Ok(Daemon::Sync), Daemon::named)?;
        if let Some(text) = self.get("schedule") {
            scenario.schedule = text.parse()?;
        }
        scenario.colouring = flag("colouring", self.get("colouring"))?;
        if let Some(text) = self.get("events") {
            scenario.events = events::read(text, &scenario.rules)?;
        }
        let timeline = Timeline::new(scenario.clone())?;
        // The networks between the first and the last edit go unasked: a diameter takes time.
        let last = timeline.eras().last().map(Era::network);
        let edited = last.filter(|&last| *last != scenario.network);
        let unmet = |network| scenario.rules.unmet(network);
        let notices = Vec::from_iter(unmet(&scenario.network).or_else(|| unmet(edited?)));
        Ok(Opened {
            link: Link {
                scenario,
                view: self.view()?,
            },
            nodes,
            edges,
            components: 1,
            notices,
        })
    }

    fn view(&self) -> Result<View, Error> {
        let positive = |key, value: f32| match value {
            1e-6..=1e6 => Ok(value),
            _ => Err(malformed(
                key,
                self.get(key).unwrap_or_default(),
                "a last number above 0 and below a million",
            )),
        };
        let camera = |text| {
            floats("camera", text).and_then(|[x, y, zoom]| Ok(([x, y], positive("camera", zoom)?)))
        };
        let aspect = |text| floats("aspect", text).and_then(|[aspect]| positive("aspect", aspect));
        let speed = |text: &str| match decimal::parse(text) {
            Some(speed @ 0.01..=1e6) => Ok(speed),
            _ => Err(malformed(
                "speed",
                text,
                "steps a second, from 0.01 to a million",
            )),
        };
        let either = |key, [one, other]: [&str; 2]| match self.get(key) {
            Some(text) if text != one && text != other => {
                Err(malformed(key, text, &format!("{one} or {other}")))
            }
            text => Ok(text.map(str::to_owned)),
        };
        let words = |key| {
            self.get(key)
                .map_or(Ok(None), |text| words::read(key, text))
        };
        let mut paused = View::default();
        paused.pause_at(self.get("step").map(values::step).transpose()?);
        Ok(View {
            embed: flag("embed", self.get("embed"))?,
            layout: self.name("layout")?,
            aspect: self.get("aspect").map(aspect).transpose()?,
            pins: self
                .get("pins")
                .map(values::read_pins)
                .transpose()?
                .unwrap_or_default(),
            camera: self.get("camera").map(camera).transpose()?,
            node: self.name("node")?,
            panel: self.name("panel")?,
            versus: match self.get("versus") {
                Some(text) if rules::holds_text(text) => {
                    Some(rules::rules_value(&rules::rules_of(text, None)?))
                }
                _ => self.name("versus")?,
            },
            names: flag("names", self.get("names"))?,
            speed: self.get("speed").map(speed).transpose()?,
            loops: flag("loop", self.get("loop"))?,
            theme: either("theme", ["light", "dark"])?,
            hides_outcome: either("outcome", ["hidden", "shown"])?.is_some_and(|it| it == "hidden"),
            present: either("present", ["1", "corrupt"])?,
            title: words("title")?,
            note: words("note")?,
            ..paused
        })
    }

    fn seed(&self) -> Result<u64, Error> {
        self.get("seed")
            .map_or(Ok(0), |text| values::seed("seed", text))
    }

    fn name(&self, key: &str) -> Result<Option<String>, Error> {
        self.get(key).map(Graph::unescape_name).transpose()
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
