//! The runs of one rule set and base, and how they are drawn.

use std::collections::BTreeMap;

use tokbin::{Point, Rules};

use crate::{Ink, Scene, Shape, Stroke};

const INKS: [Ink; 7] = [
    Ink::Rank(0),
    Ink::Rank(1),
    Ink::Rank(2),
    Ink::Error,
    Ink::Text,
    Ink::Focus,
    Ink::Muted,
];
const MARKER_RADIUS: f32 = 3.6;
/// Markers closer than this would hide their line.
const MARKER_SPACING: f32 = 18.0;

#[derive(Clone, Debug)]
pub(super) struct Series {
    pub(super) rules: Rules,
    /// Gives it an ink, and a marker for those who see no hue.
    pub(super) style: usize,
    /// How far it is drawn to one side, where it would hide another.
    pub(super) shift: f32,
    /// The steps of the runs that stabilized, rising, by their value across.
    pub(super) steps: BTreeMap<usize, Vec<f64>>,
    /// Where each of those runs is drawn.
    pub(super) dots: Vec<Point>,
    /// Where each of the others is drawn.
    pub(super) strays: Vec<Point>,
}

impl Series {
    pub(super) fn new(rules: &Rules) -> Self {
        let (steps, dots, strays) = Default::default();
        let rules = rules.clone();
        Self {
            rules,
            style: 0,
            shift: 0.0,
            steps,
            dots,
            strays,
        }
    }

    /// Its name in the legend, without what the one before it has said.
    pub(super) fn label(&self, with_base: bool, before: Option<&Self>) -> String {
        let is_named = before.is_some_and(|before| before.rules.name() == self.rules.name());
        match self.rules.counter_base().filter(|_| with_base) {
            Some(base) if is_named => format!("base {base}"),
            Some(base) => format!("{}, base {base}", self.rules.name()),
            None => self.rules.name().to_owned(),
        }
    }

    fn ink(&self) -> Ink {
        INKS[self.style % INKS.len()]
    }

    pub(super) fn shifted(&self, [x, y]: Point) -> Point {
        [x + self.shift, y]
    }

    /// Whether half of its medians or more are those of the other.
    pub(super) fn hides(&self, other: &Self) -> bool {
        let is_shared = |(across, steps): &(&usize, &Vec<f64>)| {
            let (own, other) = (median(steps), other.steps.get(across));
            other.is_some_and(|other| (median(other) - own).abs() <= 0.02 * own)
        };
        2 * self.steps.iter().filter(is_shared).count() >= self.steps.len().max(1)
    }

    /// The least, median and greatest steps at each value across, in pixels.
    pub(super) fn summary(&self, place: impl Fn(usize, f64) -> Point) -> Vec<[Point; 3]> {
        let column = |(&across, steps): (&usize, &Vec<f64>)| {
            let [least, most] = [steps[0], steps[steps.len() - 1]];
            [least, median(steps), most].map(|steps| self.shifted(place(across, steps)))
        };
        self.steps.iter().map(column).collect()
    }

    pub(super) fn draw_range(&self, scene: &mut Scene, summary: &[[Point; 3]]) {
        let band = match *summary {
            [] => return,
            [[[x, low], _, [_, high]]] => Shape::Rect {
                corner: [x - 6.0, high],
                size: [12.0, low - high],
            },
            _ => {
                let lower = summary.iter().map(|column| column[0]);
                let upper = summary.iter().rev().map(|column| column[2]);
                Shape::Polygon(lower.chain(upper).collect())
            }
        };
        scene.fill(self.ink(), 0.1, vec![band]);
        let dot = |at| Shape::circle(at, 1.6);
        scene.fill(self.ink(), 0.6, distinct(&self.dots).map(dot).collect());
    }

    pub(super) fn draw_median(&self, scene: &mut Scene, summary: &[[Point; 3]]) {
        let medians: Vec<Point> = summary.iter().map(|column| column[1]).collect();
        self.draw_line(scene, &medians);
        let mut marked = medians;
        // The line's end keeps its marker.
        marked.reverse();
        marked.dedup_by(|next, kept| (next[0] - kept[0]).hypot(next[1] - kept[1]) < MARKER_SPACING);
        marked.extend(distinct(&self.strays));
        self.draw_markers(scene, &marked);
    }

    /// A sample of its line, 22 pixels long.
    pub(super) fn draw_key(&self, scene: &mut Scene, [x, y]: Point) {
        self.draw_line(scene, &[[x, y], [x + 22.0, y]]);
        self.draw_markers(scene, &[[x + 11.0, y]]);
    }

    fn draw_line(&self, scene: &mut Scene, points: &[Point]) {
        let segment = |pair: &[Point]| Shape::Line {
            from: pair[0],
            to: pair[1],
        };
        scene.stroke(
            self.ink(),
            1.75,
            1.0,
            points.windows(2).map(segment).collect(),
        );
    }

    fn draw_markers(&self, scene: &mut Scene, points: &[Point]) {
        let (ink, r) = (self.ink(), MARKER_RADIUS);
        let marker = |&[x, y]: &Point| {
            let corner = |dx: f32, dy: f32| [x + dx * r, y + dy * r];
            let triangle = |up: f32| {
                [
                    corner(0.0, -1.3 * up),
                    corner(1.2, 0.8 * up),
                    corner(-1.2, 0.8 * up),
                ]
            };
            match self.style % 5 {
                0 => Shape::circle([x, y], r),
                1 => Shape::square([x, y], 0.9 * r),
                2 => Shape::Triangle(triangle(1.0)),
                3 => Shape::Polygon(vec![
                    corner(0.0, -1.3),
                    corner(1.3, 0.0),
                    corner(0.0, 1.3),
                    corner(-1.3, 0.0),
                ]),
                _ => Shape::Triangle(triangle(-1.0)),
            }
        };
        // Five shapes, solid and hollow by turns, tell ten series apart without colour.
        let inside = if self.style.is_multiple_of(2) {
            ink
        } else {
            Ink::Paper
        };
        scene.paint(
            Some(inside),
            Stroke::solid(ink, 1.3),
            1.0,
            points.iter().map(marker).collect(),
        );
    }
}

fn median(sorted: &[f64]) -> f64 {
    let last = sorted.len() - 1;
    sorted[last / 2].midpoint(sorted[last.div_ceil(2)])
}

/// One point for each pixel that has any, so that a scene's size is bounded by its area.
fn distinct(points: &[Point]) -> impl Iterator<Item = Point> {
    let by_pixel = points.iter().map(|&at| (at.map(|value| value as i32), at));
    by_pixel.collect::<BTreeMap<_, _>>().into_values()
}
