//! How an edge looks.

use tokbin::Point;

use super::Moment;
use super::nodes::Style;
use crate::geometry::{Vector, on_curve};
use crate::{Ink, Scene, Shape};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Strength {
    Faint,
    Parent,
    Tree,
    /// Each end is the other's tree parent.
    Bond,
}

/// What an edge is to its ends.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Tie {
    pub(super) strength: Strength,
    /// The first end is the parent.
    pub(super) backwards: bool,
    /// The ends have one colour.
    pub(super) conflict: bool,
}

impl Tie {
    pub(super) fn between(moment: &Moment, a: usize, b: usize) -> Self {
        let strength = |child: usize, parent: usize| match moment.parents[child] {
            Some(chosen) if chosen == parent => Strength::Tree,
            _ if moment.is_parent(child, parent) => Strength::Parent,
            _ => Strength::Faint,
        };
        // By ranks, a node's parent cannot also be its child.
        let both_ways = match strength(a, b) {
            Strength::Faint => (Strength::Faint, strength(b, a)),
            forwards if moment.aspects.own_parents => (forwards, strength(b, a)),
            forwards => (forwards, Strength::Faint),
        };
        let (strength, backwards) = match both_ways {
            (Strength::Tree, Strength::Tree) => (Strength::Bond, false),
            (forwards, back) if back > forwards => (back, true),
            (forwards, _) => (forwards, false),
        };
        let conflict = moment.colours.as_ref().is_some_and(|of| of[a] == of[b]);
        Self {
            strength,
            backwards,
            conflict,
        }
    }
}

/// An edge as a quadratic curve. A straight one has its control point in the middle.
pub(super) fn curve(from: Point, control: Option<Point>, to: Point) -> [Point; 3] {
    [from, control.unwrap_or(from.towards(to, 0.5)), to]
}

/// Edges, sorted into layers.
pub(super) struct Edges {
    style: Style,
    conflicts: Vec<Shape>,
    /// By strength.
    lines: [Vec<Shape>; 4],
    heads: [Vec<Shape>; 4],
}

impl Edges {
    pub(super) fn new(style: Style) -> Self {
        Self {
            style,
            conflicts: Vec::new(),
            lines: Default::default(),
            heads: Default::default(),
        }
    }

    /// Among specks an edge shows only where it spans a gap, and in a large graph only the tree.
    pub(super) fn shows(&self, tie: Tie, span: Point, is_sparse: bool) -> bool {
        let is_long = || span.dot(span) > (3.5 * self.style.radius).powi(2);
        self.style.is_round()
            || tie.conflict
            || ((is_sparse || tie.strength >= Strength::Tree) && is_long())
    }

    /// `path` runs from the child to the parent.
    pub(super) fn add(&mut self, tie: Tie, path: [Point; 3], to_root: bool) {
        let (style, [from, control, to]) = (self.style, path);
        let straight = control == from.towards(to, 0.5);
        let up_to = |share: f32| match straight {
            true => Shape::Line {
                from,
                to: from.towards(to, share),
            },
            false => Shape::Curve {
                from,
                control: from.towards(control, share),
                to: on_curve(path, share),
            },
        };
        if tie.conflict {
            self.conflicts.push(up_to(1.0));
        }
        let mut end = 1.0;
        if matches!(tie.strength, Strength::Parent | Strength::Tree) && style.is_detailed() {
            let weight = if tie.strength == Strength::Tree {
                1.0
            } else {
                0.8
            };
            let head = weight * (0.42 * style.radius + 2.6);
            let clear = if to_root {
                style.ring()
            } else {
                1.05 * style.radius
            } + style.line();
            // Near its end, a quadratic curve moves at twice the length of its last leg.
            let speed = 2.0 * control.distance(to);
            if speed > clear + head + 0.5 * style.radius {
                let tip = on_curve(path, 1.0 - clear / speed);
                let base = on_curve(path, 1.0 - (clear + head) / speed);
                let wing = tip.minus(base).turned().times(0.42);
                let corners = [tip, base.plus(wing), base.minus(wing)];
                self.heads[tie.strength as usize].push(Shape::Triangle(corners));
                end = 1.0 - (clear + 0.9 * head) / speed;
            }
        }
        self.lines[tie.strength as usize].push(up_to(end));
    }

    /// Draws batches with their opacities. A stronger edge lies over a weaker one of any batch.
    pub(super) fn draw(mut batches: [(Self, f32); 3], scene: &mut Scene) {
        use std::mem::take;
        let style = batches[0].0.style;
        for (edges, opacity) in &mut batches {
            let width = 0.36 * style.radius + 1.0;
            scene.stroke(
                Ink::Error,
                width,
                0.45 * *opacity,
                take(&mut edges.conflicts),
            );
        }
        let width = (0.085 * style.radius + 0.55).min(0.4 * style.radius);
        // Among small nodes the tree steps back, or it would hide their colours.
        let (parent, tree) = match style.is_detailed() {
            true => (Ink::Parent, Ink::Tree),
            false => (Ink::Faint, Ink::Parent),
        };
        let thinnest = (0.4 * style.radius).min(0.9);
        // Where there are no arrows, the other edges need not stand back.
        let plain = if style.has_arrows { Ink::Faint } else { parent };
        let pens = [(plain, 0.7), (parent, 0.7), (tree, 1.0), (Ink::Tree, 2.6)];
        for (strength, (ink, weight)) in pens.into_iter().enumerate() {
            for (edges, opacity) in &mut batches {
                scene.stroke(
                    ink,
                    (weight * width).max(thinnest),
                    *opacity,
                    take(&mut edges.lines[strength]),
                );
                scene.fill(ink, *opacity, take(&mut edges.heads[strength]));
            }
        }
    }
}
