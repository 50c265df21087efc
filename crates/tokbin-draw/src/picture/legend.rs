//! The key to the picture, drawn by the picture's own code.

use tokbin::{Configuration, Network, Rules, Run};

use super::edges::{Edges, Strength, Tie, curve};
use super::face::{Aspects, Body, Face, Label};
use super::moment::Moment;
use super::nodes::{Nodes, Style, Tokens};
use super::signs::{paint_signals, signal, waves};
use super::turns::{draw_enabled, draw_moved};
use crate::geometry::Vector;
use crate::theme::COLOURS;
use crate::{Ink, Scene};

const HEIGHT: f32 = 28.0;
const RADIUS: f32 = 9.5;

/// What a swatch shows besides its nodes.
#[derive(Clone, Copy, PartialEq)]
enum Extra {
    Nothing,
    Token,
    Arrow(Strength),
    Conflict,
    Signal,
    Pulse,
}

fn swatch(mut style: Style, faces: &[Face], extra: Extra) -> Scene {
    let joined = matches!(extra, Extra::Arrow(_) | Extra::Conflict | Extra::Signal);
    let pitch = if joined { 38.0 } else { 23.0 };
    // A tile is drawn large enough to read, and its node makes way for it.
    style.half_tile = 6.8;
    let middle = HEIGHT / 2.0 + if faces[0].digit.is_some() { 3.5 } else { 0.0 };
    let aside = if extra == Extra::Pulse { 6.0 } else { 0.0 };
    let at = |place: usize| [aside + middle + pitch * place as f32, middle];
    let width = pitch * (faces.len() - 1) as f32 + HEIGHT + 2.0 * aside;
    let mut scene = Scene::new([width, HEIGHT]);
    let mut edges = [(); 3].map(|()| (Edges::new(style), 1.0));
    if joined {
        let conflict = extra == Extra::Conflict;
        let tie = Tie {
            strength: match extra {
                Extra::Arrow(strength) => strength,
                _ => Strength::Faint,
            },
            backwards: false,
            conflict,
        };
        edges[0]
            .0
            .add(tie, curve(at(1), None, at(0)), faces[0].root);
    }
    Edges::draw(edges, &mut scene);
    if extra == Extra::Signal {
        let shapes = signal(style, curve(at(1), None, at(0)), 1.0);
        paint_signals(style, shapes.to_vec(), 1.0, &mut scene);
    } else if extra == Extra::Pulse {
        let arcs = waves(style, at(0), [1.0, 0.0], 0.0).collect();
        scene.stroke(Ink::Rank(1), style.line(), 1.0, arcs);
    }
    let mut nodes = Nodes::new(style);
    for (place, &face) in faces.iter().enumerate() {
        nodes.add(at(place), face);
    }
    nodes.draw(&mut scene);
    if extra == Extra::Token {
        let mut tokens = Tokens::new(style);
        tokens.add(at(0).plus(style.token_offset()), 1.0);
        tokens.draw(&mut scene);
    }
    scene
}

/// The marks that not every picture has.
#[derive(Clone, Copy)]
enum Mark {
    Arrow,
    SecondParent,
    Bond,
    Token,
    Open,
    Shut,
    Gauge,
    Pulse,
    Signal,
    Wrong,
    Error,
    Reset,
    Stray,
    Conflict,
    Daemon,
}

/// Which marks occur.
#[derive(Clone, Copy, Default)]
pub struct Seen(u16);

impl Seen {
    fn add(&mut self, mark: Mark, occurs: bool) {
        self.0 |= u16::from(occurs) << mark as u8;
    }

    fn has(self, mark: Mark) -> bool {
        self.0 >> mark as u8 & 1 == 1
    }

    /// Adds the marks of the run's picture.
    pub fn note(&mut self, run: &Run) {
        let moment = Moment::new(run.configuration(), None);
        for (face, look) in moment.faces.iter().zip(&moment.looks) {
            self.add(Mark::Token, look.token);
            self.add(Mark::Open, !face.root && face.digit > Some(0));
            self.add(Mark::Shut, face.digit == Some(0));
            self.add(Mark::Gauge, face.gauge.is_some());
            self.add(Mark::Pulse, face.pulse);
            self.add(Mark::Wrong, face.wrong);
            self.add(Mark::Error, face.body == Body::Error);
            self.add(Mark::Reset, face.body == Body::Reset);
            self.add(Mark::Stray, face.body == Body::Stray);
        }
        for (a, b) in run.network().graph().edges() {
            let strength = Tie::between(&moment, a, b).strength;
            self.add(Mark::Arrow, strength == Strength::Tree);
            self.add(Mark::SecondParent, strength == Strength::Parent);
            self.add(Mark::Bond, strength == Strength::Bond);
        }
        self.add(Mark::Signal, !moment.signals.is_empty());
        self.add(Mark::Daemon, run.elapsed().is_some());
        self.add(Mark::Conflict, !run.conflicts().is_empty());
    }
}

/// Swatches, each 28 pixels high, with what they mean under these rules.
///
/// Marks that the rules do not have are left out.
pub fn legend(rules: &Rules, colouring: bool) -> Vec<(Scene, String)> {
    let (aspects, mut all) = (Aspects::of(rules), Seen::default());
    let mut looks = rules.states().map(|state| rules.look(state));
    let strays = looks.any(|look| look.rank.is_none() && !look.error && !look.reset);
    for (mark, can_occur) in [
        (Mark::Arrow, aspects.has_arrows()),
        (Mark::SecondParent, aspects.has_arrows() && aspects.root),
        (Mark::Bond, aspects.own_parents && !aspects.root),
        (Mark::Token, rules.shows("token")),
        (Mark::Open, aspects.digits),
        (Mark::Shut, aspects.digits),
        (Mark::Gauge, rules.shows("gauge")),
        (Mark::Pulse, rules.shows("pulse")),
        (Mark::Signal, rules.shows("signal")),
        (Mark::Wrong, true),
        (Mark::Error, rules.shows("error")),
        (Mark::Reset, rules.shows("reset") && !aspects.own_colours),
        (Mark::Stray, strays && aspects.ranks && !aspects.own_colours),
        (Mark::Conflict, colouring),
    ] {
        all.add(mark, can_occur);
    }
    legend_of(rules, all)
}

/// The legend without the marks that were not seen.
pub fn legend_of(rules: &Rules, seen: Seen) -> Vec<(Scene, String)> {
    use Extra::{Arrow, Conflict, Nothing, Pulse, Signal, Token};
    let (aspects, mut entries) = (Aspects::of(rules), Vec::new());
    let mut add = |is_shown: bool, faces: &[Face], extra, meaning: &str| {
        if is_shown {
            let style = Style::new(RADIUS, aspects, extra == Conflict);
            entries.push((swatch(style, faces, extra), meaning.to_owned()));
        }
    };
    let words = |aspect| rules.legend_words(aspect).unwrap_or_default();
    for (faces, meaning) in bodies(rules, aspects) {
        add(true, &faces, Nothing, &meaning);
    }
    // These bear no numeral, or a reader takes it for what they name.
    let is_coloured = aspects.ranks && !aspects.own_colours;
    let body = |colour| {
        if is_coloured {
            Body::Coloured(colour)
        } else {
            Body::Plain
        }
    };
    let [parent, child, other] = [0, 1, 2].map(|colour| Face::blank(body(colour)));
    let root = Face {
        root: true,
        ..parent
    };
    let is_tree = aspects.root && seen.has(Mark::Arrow);
    let arrow = Arrow(Strength::Tree);
    add(is_tree, &[root, child], arrow, "root, and arrow to parent");
    add(aspects.root && !is_tree, &[root], Nothing, "root");
    add(
        !is_tree && seen.has(Mark::Arrow),
        &[parent, child],
        arrow,
        &words("parent"),
    );
    let [shut, open] = [Some(0), Some(1)].map(|digit| Face { digit, ..child });
    let wrong = Face {
        wrong: true,
        ..other
    };
    let blacks = [child, other].map(|face| Face {
        black: Some(true),
        ..face
    });
    let [error, reset, stray] = [Body::Error, Body::Reset, Body::Stray].map(Face::lettered);
    let levels = [0, 128, 255].map(|level| Face {
        gauge: Some(level),
        ..child
    });
    let offence = if aspects.own_goal {
        "breaks the goal"
    } else {
        "wrong rank"
    };
    let token = if aspects.ranks {
        "token".to_owned()
    } else {
        words("token")
    };
    let pair = [parent, child];
    let marked: [(Mark, &[Face], Extra, &str); 10] = [
        (
            Mark::SecondParent,
            &pair,
            Arrow(Strength::Parent),
            "another parent, off the tree",
        ),
        (
            Mark::Bond,
            &pair,
            Arrow(Strength::Bond),
            "an arrow each way",
        ),
        (Mark::Token, &[child], Token, &token),
        (Mark::Open, &[open], Nothing, rules.about().open),
        (Mark::Shut, &[shut], Nothing, rules.about().shut),
        (Mark::Gauge, &levels, Nothing, &words("gauge")),
        (Mark::Pulse, &[child], Pulse, &words("pulse")),
        (Mark::Signal, &pair, Signal, &words("signal")),
        (Mark::Wrong, &[wrong], Nothing, offence),
        (Mark::Error, &[error], Nothing, "error"),
    ];
    for (mark, faces, extra, meaning) in marked {
        add(seen.has(mark), faces, extra, meaning);
    }
    let [resets, strays] = [Mark::Reset, Mark::Stray].map(|mark| seen.has(mark));
    let hollow = if aspects.own_colours {
        "no colour"
    } else {
        "reset (hollow)"
    };
    add(
        resets && strays,
        &[reset, stray],
        Nothing,
        "reset (hollow), no rank (?)",
    );
    add(resets && !strays, &[reset], Nothing, hollow);
    add(strays && !resets, &[stray], Nothing, "no rank (?)");
    add(
        seen.has(Mark::Conflict),
        &blacks,
        Conflict,
        "both black or both white",
    );
    if seen.has(Mark::Daemon) {
        entries.extend(daemon_legend(rules));
    }
    entries
}

/// What the nodes' colours and labels stand for.
pub(crate) fn bodies(rules: &Rules, aspects: Aspects) -> Vec<(Vec<Face>, String)> {
    let mut entries = Vec::new();
    let [colour, label] = ["colour", "label"].map(|aspect| rules.legend_words(aspect));
    let label = label.filter(|label| Some(label) != colour.as_ref());
    let face = |body, text: &str| Face {
        label: Label::new(if label.is_some() { "" } else { text }),
        ..Face::blank(body)
    };
    if let Some(words) = colour {
        let mut colours = rules.colours();
        // Colours that depend on the neighbours are not known beforehand.
        if colours.is_empty() {
            colours.extend((0..3).map(|colour| (colour, colour.to_string())));
        }
        let colours = colours.into_iter();
        let shown = colours.skip(aspects.highlight.iter().len()).take(COLOURS);
        let faces = shown.map(|(colour, value)| face(aspects.body_of(colour), &value));
        entries.push((faces.collect(), words));
    } else if aspects.ranks {
        let faces = [0, 1, 2].map(|rank| face(Body::Coloured(rank), &rank.to_string()));
        entries.push((faces.to_vec(), "rank: distance mod 3".to_owned()));
    }
    let is_bare = entries.is_empty() && !aspects.own_parents;
    if let Some(words) = label.or(is_bare.then(|| "state".to_owned())) {
        // Any network will do for a sample of the label.
        let states = rules.pack([rules.blank(); 3]);
        let sample = Network::parse("ring:3").map(|ring| Face {
            label: Face::at(Configuration::new(&ring, rules, &states), aspects, 1)
                .0
                .label,
            ..Face::blank(Body::Plain)
        });
        entries.push((Vec::from_iter(sample), words));
    }
    entries
}

/// What follows the [`legend`] under a daemon that has choices.
pub fn daemon_legend(rules: &Rules) -> Vec<(Scene, String)> {
    let (style, at) = (
        Style::new(0.85 * RADIUS, Aspects::of(rules), false),
        [HEIGHT / 2.0; 2],
    );
    let mut enabled = swatch(style, &[Face::blank(Body::Reset)], Extra::Nothing);
    let mut moved = Scene::new(enabled.size);
    draw_moved(style, vec![at], 1.0, &mut moved);
    moved.layers.extend(enabled.layers.clone());
    draw_enabled(style, vec![at], &mut enabled);
    vec![
        (enabled, "enabled".to_owned()),
        (moved, "just moved".to_owned()),
    ]
}
