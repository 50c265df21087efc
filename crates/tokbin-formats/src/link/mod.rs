//! Permalinks and scenario files, format version 1. `docs/links.md` has the grammar.
//!
//! ```
//! use tokbin_formats::link::Link;
//!
//! let link = Link::parse("demo/#v=1&graph=0-1%2C1-2&init=reset&step=12")?;
//! assert_eq!(link.scenario.network.node_count(), 3);
//! assert_eq!(link.view.step, Some(12));
//! assert_eq!(link.fragment(), "#v=1&graph=0-1,1-2&init=reset&step=12");
//! # Ok::<(), tokbin::Error>(())
//! ```

mod decimal;
mod events;
mod file;
mod fragment;
mod mend;
mod open;
mod rules;
mod settings;
mod values;
mod words;

pub use open::Opened;
pub use rules::{rules_of, rules_value};
pub use settings::Settings;
use tokbin::{Daemon, Error, Graph, Point, Rules, Scenario, Source, Start, Step};
pub use words::words_value;

/// The version of links and scenario files that this release writes, and the latest that it reads.
pub const VERSION: u32 = 1;

/// How a scenario is shown. None of it changes the run.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct View {
    /// The step at which it opens, paused. Without one it plays from the start.
    ///
    /// A step beyond 128 bits shows here as `u128::MAX`. [`paused_at`](Self::paused_at) gives any.
    pub step: Option<u128>,
    /// The steps beyond `u128::MAX`.
    beyond: Step,
    /// Only the picture and its transport bar are shown.
    pub embed: bool,
    /// The layout's name.
    pub layout: Option<String>,
    /// The width over the height of the frame that the layout was made for.
    pub aspect: Option<f32>,
    /// Dragged nodes: each one's name, and its place in the layout's units.
    pub pins: Vec<(String, Point)>,
    /// The point in the middle of the frame, and the zoom, which is 1 where the graph just fits.
    pub camera: Option<(Point, f32)>,
    /// The name of the chosen node.
    pub node: Option<String>,
    /// The open panel's name.
    pub panel: Option<String>,
    /// A second rule set, shown beside the first: its name, or for typed rules its [`rules_value`].
    pub versus: Option<String>,
    /// Whether nodes show their names.
    pub names: bool,
    /// The steps a second at which the page plays it.
    pub speed: Option<f32>,
    /// Whether the page starts it again once it has stabilized, or has gone round its cycle.
    pub loops: bool,
    /// `light` or `dark`, in place of the reader's own theme for the page.
    pub theme: Option<String>,
    /// Whether the page and figures keep the outcome to themselves until the run has shown it.
    pub hides_outcome: bool,
    /// Opens as for a lecture: `1`, or `corrupt` if a click on a node then corrupts it.
    pub present: Option<String>,
    /// The author's heading: one line of plain text, of up to 100 characters.
    pub title: Option<String>,
    /// The author's plain text, of up to 1,000 characters.
    pub note: Option<String>,
}

impl View {
    /// The step at which it opens, paused.
    pub fn paused_at(&self) -> Option<Step> {
        self.step.map(|step| match step {
            u128::MAX => &self.beyond + u128::MAX,
            _ => step.into(),
        })
    }

    /// Has it open paused at `step`, or play from the start.
    pub fn pause_at(&mut self, step: Option<Step>) {
        self.step = step
            .as_ref()
            .map(|step| step.to_u128().unwrap_or(u128::MAX));
        self.beyond = step.unwrap_or_default().saturating_sub(&u128::MAX.into());
    }
}

/// A scenario and a view of it: all that a permalink or a scenario file holds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Link {
    /// The run.
    pub scenario: Scenario,
    /// How it is shown.
    pub view: View,
}

impl Link {
    /// A link to `scenario`, which plays it from the start.
    pub fn new(scenario: Scenario) -> Self {
        Self {
            scenario,
            view: View::default(),
        }
    }

    /// Reads a permalink, whole or from its `#` on.
    pub fn parse(text: &str) -> Result<Self, Error> {
        Ok(Settings::from_link(text)?.open()?.link)
    }

    /// The permalink from its `#` on: readable if it is small, and compressed if not.
    pub fn fragment(&self) -> String {
        self.settings().to_fragment()
    }

    /// Its keys and values. Defaults are left out, but for the start and its seed.
    pub fn settings(&self) -> Settings {
        let Self { scenario, view } = self;
        let (network, rules) = (&scenario.network, &scenario.rules);
        let (graph, generator) = (network.graph(), network.generator());
        let flag = |set: bool| set.then(|| "1".to_owned());
        let filled = |text: String| (!text.is_empty()).then_some(text);
        let seeded = scenario.seed != 0 || scenario.start == Start::Random;
        let name = rules_value(rules);
        let base = rules
            .counter_base()
            .filter(|_| matches!(rules.source(), Source::Named(..)));
        let versus = |value: &String| {
            if rules::holds_text(value) {
                value.clone()
            } else {
                Graph::escape_name(value)
            }
        };
        Settings::from_pairs([
            (
                "graph",
                Some(generator.map_or_else(|| graph.to_inline(), |made| made.to_string())),
            ),
            (
                "root",
                (network.root() != 0).then(|| Graph::escape_name(&graph.names()[network.root()])),
            ),
            ("ports", network.port_seed().map(|seed| seed.to_string())),
            ("rules", (name != Rules::default().name()).then_some(name)),
            (
                "base",
                base.filter(|&base| base != 2).map(|base| base.to_string()),
            ),
            ("const", filled(rules.overrides())),
            (
                "daemon",
                (scenario.daemon != Daemon::Sync).then(|| scenario.daemon.name().to_owned()),
            ),
            ("init", Some(scenario.start.to_text(rules))),
            ("seed", seeded.then(|| scenario.seed.to_string())),
            ("colouring", flag(scenario.colouring)),
            ("events", filled(events::write(&scenario.events, rules))),
            ("schedule", filled(scenario.schedule.to_string())),
            (
                "xy",
                generator
                    .is_none()
                    .then(|| values::write_positions(graph))
                    .flatten(),
            ),
            ("pins", filled(values::write_pins(&view.pins))),
            ("layout", view.layout.as_deref().map(Graph::escape_name)),
            (
                "aspect",
                view.aspect.map(|aspect| decimal::write(&[aspect])),
            ),
            (
                "camera",
                view.camera
                    .map(|([x, y], zoom)| decimal::write(&[x, y, zoom])),
            ),
            ("node", view.node.as_deref().map(Graph::escape_name)),
            ("panel", view.panel.as_deref().map(Graph::escape_name)),
            ("versus", view.versus.as_ref().map(versus)),
            ("names", flag(view.names)),
            ("speed", view.speed.map(|speed| decimal::write(&[speed]))),
            ("loop", flag(view.loops)),
            ("theme", view.theme.clone()),
            ("outcome", view.hides_outcome.then(|| "hidden".to_owned())),
            ("present", view.present.clone()),
            ("step", view.paused_at().map(|step| step.to_string())),
            ("embed", flag(view.embed)),
            (
                "title",
                view.title.as_deref().map(words_value).and_then(filled),
            ),
            (
                "note",
                view.note.as_deref().map(words_value).and_then(filled),
            ),
        ])
    }
}
