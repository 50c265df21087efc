//! Under a daemon: who is enabled, and who moved.

use tokbin::{Daemon, Point};

use super::Frame;
use super::nodes::Style;
use crate::geometry::{Vector, ease};
use crate::{Ink, Scene, Shape, Stroke};

/// A soft disc behind each node that moved.
pub(super) fn draw_moved(style: Style, nodes: Vec<Point>, opacity: f32, scene: &mut Scene) {
    let disc = |at| Shape::circle(at, 1.5 * style.radius + 2.0);
    scene.fill(
        Ink::Faint,
        0.6 * opacity,
        nodes.into_iter().map(disc).collect(),
    );
}

/// A play button's triangle at the lower right of each node that is enabled.
pub(super) fn draw_enabled(style: Style, nodes: Vec<Point>, scene: &mut Scene) {
    let size = 0.3 * style.radius + 2.0;
    let triangle = |at: Point| {
        let seat = at.plus([0.86, 0.8].times(style.radius));
        let corners = [[-0.75, -1.0], [1.05, 0.0], [-0.75, 1.0]];
        Shape::Polygon(
            corners
                .map(|corner: Point| seat.plus(corner.times(size)))
                .to_vec(),
        )
    };
    let rim = Stroke::solid(Ink::Paper, 0.6 * style.line());
    scene.paint(
        Some(Ink::Focus),
        rim,
        1.0,
        nodes.into_iter().map(triangle).collect(),
    );
}

impl Frame<'_> {
    /// Whether there is anything to mark, and room and time to see it.
    fn shows_turns(&self) -> bool {
        self.picture.run.daemon() != Daemon::Sync && self.style.is_round() && !self.picture.steady
    }

    /// In motion, marks the nodes that are moving.
    pub(super) fn draw_movers(&self, scene: &mut Scene) {
        if !self.shows_turns() {
            return;
        }
        let run = self.picture.run;
        let moves = |&node: &usize| run.configuration().state(node) != self.next.state(node);
        let moving: Vec<Point> = self
            .visible_nodes()
            .filter(moves)
            .map(|node| self.at[node])
            .collect();
        let begun = match (moving.is_empty(), self.phase > 0.0) {
            (true, _) => 0.0,
            (_, true) => ease(self.phase, 0.0, 0.25),
            _ => 1.0,
        };
        let moved = run.moved().iter().map(|&node| self.at[node]).collect();
        draw_moved(self.style, moved, 1.0 - begun, scene);
        draw_moved(self.style, moving, begun, scene);
    }

    pub(super) fn draw_enabled_nodes(&self, scene: &mut Scene) {
        if !self.shows_turns() {
            return;
        }
        let nearer = if self.change() < 0.5 {
            self.now
        } else {
            self.next
        };
        let is_enabled = |&node: &usize| nearer.configuration().is_enabled(node);
        let enabled = self
            .visible_nodes()
            .filter(is_enabled)
            .map(|node| self.at[node]);
        draw_enabled(self.style, enabled.collect(), scene);
    }
}
