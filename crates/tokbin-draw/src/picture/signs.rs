//! Pulses round nodes, and signals along edges.

use tokbin::Point;

use super::Frame;
use super::face::Body;
use super::nodes::Style;
use crate::geometry::{Vector, ease, on_curve};
use crate::theme::COLOURS;
use crate::{Ink, Scene, Shape};

/// Two pairs of arcs, like sound leaving a node along `axis`. They have gone `travel` of their way, up to 1.
pub(super) fn waves(
    style: Style,
    at: Point,
    axis: Point,
    travel: f32,
) -> impl Iterator<Item = Shape> {
    let arcs = [[-1.0, 0.0], [1.0, 0.0], [-1.0, 1.0], [1.0, 1.0]].into_iter();
    arcs.map(move |[side, outer]| {
        let reach = (1.52 + 0.32 * outer + 0.9 * travel) * style.radius;
        let point = |x: f32, y| {
            at.plus(
                axis.times(side * x)
                    .plus(axis.turned().times(y))
                    .times(reach),
            )
        };
        Shape::Curve {
            from: point(0.866, -0.5),
            control: point(1.134, 0.0),
            to: point(0.866, 0.5),
        }
    })
}

/// A stroke from the sender's rim that ends in a bar, `share` of the way to the receiver's.
pub(super) fn signal(style: Style, path: [Point; 3], share: f32) -> [Shape; 2] {
    let [from, control, to] = path;
    let length = from.distance(control) + control.distance(to);
    // It stops short of an arrow's head, and of one that comes the other way.
    let first = style.radius / length;
    let last = (1.0 - (1.9 * style.radius + 5.0) / length).max(0.55);
    let head = first + share * (last - first);
    let legs = |at| [from.towards(control, at), control.towards(to, at)];
    let ([behind, ahead], tip) = (legs(head), on_curve(path, head));
    let wing = ahead
        .minus(behind)
        .unit()
        .turned()
        .times(0.42 * style.radius);
    let stem = Shape::Curve {
        from: on_curve(path, first),
        control: behind.towards(ahead, first),
        to: tip,
    };
    let (from, to) = (tip.minus(wing), tip.plus(wing));
    [stem, Shape::Line { from, to }]
}

pub(super) fn paint_signals(style: Style, shapes: Vec<Shape>, opacity: f32, scene: &mut Scene) {
    scene.stroke(Ink::TokenRim, 2.3 * style.line(), opacity, shapes.clone());
    scene.stroke(Ink::Token, 1.6 * style.line(), opacity, shapes);
}

impl Frame<'_> {
    /// A line through a node that keeps clear of its edges, as far as one can.
    fn quiet_axis(&self, node: usize) -> Point {
        let crowding = |axis: &Point| {
            let along = |other: usize| self.at[other].minus(self.at[node]).unit().dot(*axis).abs();
            let edges = self.network.graph().neighbours(node).take(16);
            (100.0 * edges.map(along).fold(0.75, f32::max)) as u8
        };
        let axes = [[1.0, 0.0], [0.707, -0.707], [0.707, 0.707], [0.0, 1.0]];
        axes.into_iter().min_by_key(crowding).unwrap_or(axes[0])
    }

    /// A node whose next move is a pulse has waves beside it, which leave as it moves.
    pub(super) fn draw_pulses(&self, scene: &mut Scene) {
        let (style, phase) = (self.style, self.phase);
        if self.picture.steady || !style.is_round() {
            return;
        }
        let travel = ease(phase, 0.0, 0.8);
        let mut layers: [[Vec<Shape>; COLOURS + 1]; 4] = Default::default();
        let pulses = |&node: &usize| self.now.faces[node].pulse || self.next.faces[node].pulse;
        for node in self.visible_nodes().filter(pulses) {
            let (at, moves) = (self.at[node], self.now.state(node) != self.next.state(node));
            let [before, after] = [self.now, self.next].map(|moment| moment.faces[node]);
            let colour = match before.body {
                Body::Coloured(colour) => usize::from(colour),
                _ => COLOURS,
            };
            let [staying, leaving, coming, glowing] = layers.each_mut().map(|of| &mut of[colour]);
            let axis = self.quiet_axis(node);
            if before.pulse && moves {
                leaving.extend(waves(style, at, axis, travel));
                glowing.push(Shape::circle(at, (1.0 + 1.1 * travel) * style.radius));
            }
            match (before.pulse && !moves, after.pulse) {
                (true, _) => staying.extend(waves(style, at, axis, 0.0)),
                (_, true) => coming.extend(waves(style, at, axis, 0.0)),
                _ => {}
            }
        }
        let fading = 1.0 - ease(phase, 0.35, 0.9);
        let opacities = [1.0, fading, self.change(), 0.4 * fading];
        for (kind, (colours, opacity)) in layers.into_iter().zip(opacities).enumerate() {
            let inks = (0..COLOURS as u8).map(Ink::Rank).chain([Ink::Muted]);
            for (ink, shapes) in inks.zip(colours) {
                match kind {
                    3 => scene.fill(ink, opacity, shapes),
                    _ => scene.stroke(ink, style.line(), opacity, shapes),
                }
            }
        }
    }

    /// A new signal runs along its edge, and one that ends fades.
    pub(super) fn draw_signals(&self, scene: &mut Scene) {
        if self.picture.steady || !self.style.is_detailed() {
            return;
        }
        let (before, after) = (&self.now.signals, &self.next.signals);
        let (mut going, mut present) = (Vec::new(), Vec::new());
        let shows = |&&[from, to]: &&[usize; 2]| self.may_show(from, to);
        for pair @ &[from, to] in before.iter().filter(shows) {
            if after.binary_search(pair).is_err() {
                going.extend(signal(self.style, self.curve(from, to), 1.0));
            }
        }
        for pair @ &[from, to] in after.iter().filter(shows) {
            match before
                .binary_search(pair)
                .map_or(ease(self.phase, 0.1, 1.0), |_| 1.0)
            {
                0.0 => {}
                share => present.extend(signal(self.style, self.curve(from, to), share)),
            }
        }
        paint_signals(self.style, going, 1.0 - self.change(), scene);
        paint_signals(self.style, present, 1.0, scene);
    }
}
