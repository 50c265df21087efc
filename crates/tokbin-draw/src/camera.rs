//! The view of a layout.

use tokbin::Point;

use crate::geometry::{Vector, bounds, ease};

/// Layout units left round a fitted graph, for rings, tokens and bent edges.
const MARGIN: f32 = 0.65;
/// Pixels left round it besides.
const PADDING: f32 = 8.0;
/// Fitting stops at this scale, so that a tiny graph does not sprawl.
const LARGEST_FIT: f32 = 104.0;
const LARGEST_RADIUS: f32 = 22.0;

/// Which part of a layout a frame shows, and how large.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The point of the layout in the middle of the frame.
    pub centre: Point,
    /// Pixels a layout unit.
    pub scale: f32,
}

impl Camera {
    /// The camera that shows all of `points` in a frame of `size` pixels.
    pub fn fit(points: &[Point], size: [f32; 2]) -> Self {
        let [low, high] = bounds(points);
        let scale = |axis: usize| {
            (size[axis] - 2.0 * PADDING).max(1.0) / (high[axis] - low[axis] + 2.0 * MARGIN)
        };
        Self {
            centre: low.towards(high, 0.5),
            scale: scale(0).min(scale(1)).min(LARGEST_FIT),
        }
    }

    /// The pixel at which a point of the layout appears.
    #[inline]
    pub fn to_screen(&self, point: Point, size: [f32; 2]) -> Point {
        let offset = point.minus(self.centre).times(self.scale);
        offset.plus(size.times(0.5))
    }

    /// The point of the layout under a pixel.
    pub fn to_layout(&self, pixel: Point, size: [f32; 2]) -> Point {
        let offset = pixel.minus(size.times(0.5));
        offset.times(1.0 / self.scale).plus(self.centre)
    }

    /// A node's radius in pixels. Small nodes take more of their room, since no arrow needs it.
    pub fn node_radius(&self) -> f32 {
        let share = 0.5 - 0.23 * ease(self.scale, 1.0, 17.0);
        (self.scale * share).clamp(1.0, LARGEST_RADIUS)
    }
}
