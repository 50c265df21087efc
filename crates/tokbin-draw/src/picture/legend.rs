//! The key to the picture, drawn by the picture's own code.

use tokbin::Rules;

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

/// Eight swatches, each 28 pixels high, with what they mean under these rules.
pub fn legend(rules: &Rules, colouring: bool) -> Vec<(Scene, String)> {
    let style = Style::new(RADIUS, rules, false);
    let ranked = |rank, digit| Face::new(Body::Ranked(rank), digit);
    let [zero, one, two] = [0, 1, 2].map(|rank| ranked(rank, None));
    let (error, reset) = (Face::new(Body::Error, None), Face::new(Body::Reset, None));
    let (root, wrong) = (Face { root: true, ..zero }, Face { wrong: true, ..two });
    let mut entries = Vec::new();
    let mut add = |style, faces: &[Face], extra, meaning: &str| {
        entries.push((swatch(style, faces, extra), meaning.to_owned()));
    };
    add(
        style,
        &[zero, one, two],
        Extra::Nothing,
        "rank: distance mod 3",
    );
    add(
        style,
        &[root, one],
        Extra::Arrow,
        "root, and arrow to parent",
    );
    add(style, &[one], Extra::Token, "token");
    add(
        style,
        &[ranked(1, Some(1))],
        Extra::Nothing,
        rules.about().open,
    );
    add(
        style,
        &[ranked(1, Some(0))],
        Extra::Nothing,
        rules.about().shut,
    );
    add(style, &[wrong], Extra::Nothing, "wrong rank");
    if colouring {
        add(style, &[error, reset], Extra::Nothing, "error, then reset");
        let black = Some(true);
        let pair = [one, two].map(|face| Face { black, ..face });
        let style = Style::new(RADIUS, rules, true);
        add(style, &pair, Extra::Conflict, "both black or both white");
    } else {
        add(style, &[error], Extra::Nothing, "error");
        add(style, &[reset], Extra::Nothing, "reset");
    }
    entries
}
