//! The key to the picture, drawn by the picture's own code.

use tokbin::{Rules, Run};

use super::edges::{Edges, Strength, Tie, curve};
use super::nodes::{Body, Face, Nodes, Style, Tokens};
use crate::Scene;
use crate::geometry::Vector;

const HEIGHT: f32 = 28.0;
const RADIUS: f32 = 9.5;

/// What a swatch shows besides its nodes.
#[derive(Clone, Copy, PartialEq)]
enum Extra {
    Nothing,
    Token,
    Arrow,
    Conflict,
}

fn swatch(style: Style, faces: &[Face], extra: Extra) -> Scene {
    let joined = matches!(extra, Extra::Arrow | Extra::Conflict);
    let pitch = if joined { 38.0 } else { 23.0 };
    let at = |place: usize| [HEIGHT / 2.0 + pitch * place as f32, HEIGHT / 2.0];
    let mut scene = Scene::new([at(faces.len() - 1)[0] + HEIGHT / 2.0, HEIGHT]);
    let mut edges = [(); 3].map(|()| (Edges::new(style), 1.0));
    if joined {
        let conflict = extra == Extra::Conflict;
        let tie = Tie {
            strength: if conflict {
                Strength::Faint
            } else {
                Strength::Tree
            },
            backwards: false,
            conflict,
        };
        edges[0]
            .0
            .add(tie, curve(at(1), None, at(0)), faces[0].root);
    }
    Edges::draw(edges, &mut scene);
    let mut nodes = Nodes::new(style);
    for (place, &face) in faces.iter().enumerate() {
        nodes.add(at(place), face);
    }
    nodes.draw(1.0, &mut scene);
    if extra == Extra::Token {
        let mut tokens = Tokens::new(style);
        tokens.add(at(0).plus(style.token_offset()), 1.0);
        tokens.draw(&mut scene);
    }
    scene
}

/// Which of the marks of a faulty run occur.
#[derive(Clone, Copy, Default)]
pub(crate) struct Seen {
    wrong: bool,
    error: bool,
    unranked: bool,
    conflict: bool,
}

impl Seen {
    pub(crate) fn note(&mut self, run: &Run) {
        let (network, rules) = (run.network(), run.rules());
        for (node, &state) in run.states().iter().enumerate() {
            match Face::of(rules.look(state)).body {
                Body::Error => self.error = true,
                Body::Reset | Body::Stray => self.unranked = true,
                Body::Ranked(_) => self.wrong |= !network.is_rightly_ranked(rules, node, state),
            }
        }
        self.conflict |= !run.conflicts().is_empty();
    }
}

/// Swatches, each 28 pixels high, with what they mean under these rules.
///
/// There are eight, and a ninth with `colouring`.
pub fn legend(rules: &Rules, colouring: bool) -> Vec<(Scene, String)> {
    let all = Seen {
        wrong: true,
        error: true,
        unranked: true,
        conflict: colouring,
    };
    legend_of(rules, all)
}

/// The legend without the faults that were not seen.
pub(crate) fn legend_of(rules: &Rules, seen: Seen) -> Vec<(Scene, String)> {
    use Extra::{Arrow, Conflict, Nothing, Token};
    let [zero, one, two] = [0, 1, 2].map(|rank| Face::new(Body::Ranked(rank), None));
    let [shut, open] = [0, 1].map(|digit| Face::new(one.body, Some(digit)));
    let [error, reset, stray] =
        [Body::Error, Body::Reset, Body::Stray].map(|of| Face::new(of, None));
    let (root, wrong) = (Face { root: true, ..zero }, Face { wrong: true, ..two });
    let black = Some(true);
    let blacks = [one, two].map(|face| Face { black, ..face });
    let entries: [(bool, &[Face], Extra, &str); 9] = [
        (true, &[zero, one, two], Nothing, "rank: distance mod 3"),
        (true, &[root, one], Arrow, "root, and arrow to parent"),
        (true, &[one], Token, "token"),
        (true, &[open], Nothing, rules.about().open),
        (true, &[shut], Nothing, rules.about().shut),
        (seen.wrong, &[wrong], Nothing, "wrong rank"),
        (seen.error, &[error], Nothing, "error"),
        (seen.unranked, &[reset, stray], Nothing, "reset, or no rank"),
        (seen.conflict, &blacks, Conflict, "both black or both white"),
    ];
    let entry = |(_, faces, extra, meaning): (bool, &[Face], Extra, &str)| {
        let style = Style::new(RADIUS, rules, extra == Conflict);
        (swatch(style, faces, extra), meaning.to_owned())
    };
    let shown = entries.into_iter().filter(|entry| entry.0);
    shown.map(entry).collect()
}
