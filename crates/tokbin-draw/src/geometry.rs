//! Arithmetic on points.

use std::f64::consts::TAU;

use tokbin::{Graph, Point};

/// A point as a vector.
pub(crate) trait Vector: Copy {
    fn plus(self, other: Point) -> Point;
    fn minus(self, other: Point) -> Point;
    fn times(self, factor: f32) -> Point;
    fn dot(self, other: Point) -> f32;
    fn length(self) -> f32;
    fn distance(self, other: Point) -> f32;
    /// The point `share` of the way to `other`.
    fn towards(self, other: Point, share: f32) -> Point;
    /// Of length 1, even where it had no direction.
    fn unit(self) -> Point;
    /// A quarter turn clockwise on the screen.
    fn turned(self) -> Point;
}

impl Vector for Point {
    #[inline]
    fn plus(self, other: Point) -> Point {
        [self[0] + other[0], self[1] + other[1]]
    }

    #[inline]
    fn minus(self, other: Point) -> Point {
        [self[0] - other[0], self[1] - other[1]]
    }

    #[inline]
    fn times(self, factor: f32) -> Point {
        [self[0] * factor, self[1] * factor]
    }

    #[inline]
    fn dot(self, other: Point) -> f32 {
        self[0] * other[0] + self[1] * other[1]
    }

    #[inline]
    fn length(self) -> f32 {
        self.dot(self).sqrt()
    }

    #[inline]
    fn distance(self, other: Point) -> f32 {
        self.minus(other).length()
    }

    #[inline]
    fn towards(self, other: Point, share: f32) -> Point {
        self.plus(other.minus(self).times(share))
    }

    #[inline]
    fn unit(self) -> Point {
        match self.length() {
            length if length > 0.0 => self.times(1.0 / length),
            _ => [1.0, 0.0],
        }
    }

    #[inline]
    fn turned(self) -> Point {
        [-self[1], self[0]]
    }
}

/// The point at `radius` from the origin, `angle` radians clockwise from the right.
///
/// It sums the exponential's series, since each platform's sine rounds in its own way, and a
/// layout would magnify the difference.
pub(crate) fn polar(angle: f32, radius: f32) -> Point {
    let angle = f64::from(angle);
    let angle = angle - TAU * (angle / TAU + 0.5).floor();
    let horner = |[x, y]: [f64; 2], term: u8| {
        let factor = angle / f64::from(term);
        [1.0 - y * factor, x * factor]
    };
    let unit = (1..20).rev().fold([1.0, 0.0], horner);
    unit.map(|part| radius * part as f32)
}

/// The point `share` of the way along a quadratic Bézier curve.
pub(crate) fn on_curve([from, control, to]: [Point; 3], share: f32) -> Point {
    from.towards(control, share)
        .towards(control.towards(to, share), share)
}

/// To within the error of taking the curve for eight straight pieces.
pub(crate) fn distance_to_curve(point: Point, curve: [Point; 3]) -> f32 {
    let to_piece = |piece: u8| {
        let [from, to] = [piece, piece + 1].map(|end| on_curve(curve, f32::from(end) / 8.0));
        let span = to.minus(from);
        let share = point.minus(from).dot(span) / span.dot(span).max(f32::MIN_POSITIVE);
        point.distance(from.towards(to, share.clamp(0.0, 1.0)))
    };
    (0..8).map(to_piece).fold(f32::MAX, f32::min)
}

pub(crate) fn is_finite(point: &Point) -> bool {
    point[0].is_finite() && point[1].is_finite()
}

/// The least and the greatest corner of the box round the finite points.
pub(crate) fn bounds(points: &[Point]) -> [Point; 2] {
    let mut finite = points.iter().copied().filter(is_finite);
    let first = finite.next().unwrap_or_default();
    finite.fold([first; 2], |[low, high], [x, y]| {
        [
            [low[0].min(x), low[1].min(y)],
            [high[0].max(x), high[1].max(y)],
        ]
    })
}

/// Rises smoothly from 0 at `start` to 1 at `end`.
pub(crate) fn ease(value: f32, start: f32, end: f32) -> f32 {
    let share = ((value - start) / (end - start)).clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

/// Each node's place: the one `known` for its name, or else a roomy one beside a neighbour.
///
/// It carries a layout over to a graph that edits have changed.
pub fn fill_places(graph: &Graph, known: &dyn Fn(&String) -> Option<Point>) -> Vec<Point> {
    let mut places: Vec<Option<Point>> = graph.names().iter().map(known).collect();
    for node in 0..places.len() {
        if places[node].is_none() {
            let near = graph.neighbours(node).find_map(|other| places[other]);
            let taken = places.iter().flatten().copied();
            places[node] = Some(free_spot(near.unwrap_or_default(), taken));
        }
    }
    places.into_iter().flatten().collect()
}

/// Of a few places one layout unit from `near`, the furthest from those `taken`.
fn free_spot(near: Point, taken: impl Iterator<Item = Point> + Clone) -> Point {
    let room = |spot: &Point| {
        let distances = taken.clone().map(|at| at.distance(*spot));
        distances.fold(f32::MAX, f32::min)
    };
    let spots =
        (0..12).map(|hour| near.plus(polar(hour as f32 * std::f32::consts::TAU / 12.0, 1.0)));
    spots
        .max_by(|a, b| room(a).total_cmp(&room(b)))
        .unwrap_or(near)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn polar_agrees_with_the_platforms_sine_and_cosine() {
        for hundredths in -3000..3000 {
            let angle = hundredths as f32 / 100.0;
            let error = polar(angle, 1.0).distance([angle.cos(), angle.sin()]);
            assert!(error < 1e-6, "{error} at {angle}");
        }
    }
}
