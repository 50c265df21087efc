//! How large a figure's panels are drawn, and how many stand in a row.

use tokbin::Point;

use crate::Camera;
use crate::geometry::{Vector, bounds};
use crate::picture::name_size;

/// About the width of a page's text, in CSS pixels: 16 cm.
pub(super) const PAGE_WIDTH: f32 = 605.0;
pub(super) const GAP: f32 = 14.0;
/// A figure outgrows the page, up to this size, to keep its numerals.
const LARGEST: f32 = 1600.0;
/// Pixels a layout unit: the most, alone and in a strip, and the least at which numerals show.
const ROOMY: f32 = 76.0;
const ROOMY_IN_A_STRIP: f32 = 44.0;
const TIGHT: f32 = 24.0;
/// The room for a caption beside a flat panel.
const CAPTION: f32 = 48.0;

/// The space that a drawing is to fill.
#[derive(Clone, Copy)]
pub(super) struct Page {
    pub width: f32,
    /// Whether the width was asked for, so that the drawing may not outgrow it.
    pub is_exact: bool,
    pub columns: Option<usize>,
}

/// What all the panels of a drawing share.
pub(super) struct Frame {
    pub camera: Camera,
    pub size: [f32; 2],
    pub rows: Rows,
}

#[derive(Clone, Copy)]
pub(super) struct Rows {
    pub columns: usize,
    /// Flat panels have their captions at the left, so that the eye can follow a token down the page.
    pub is_flat: bool,
}

impl Page {
    /// `widest_name` is in ems.
    pub fn frame(self, points: &[Point], panels: usize, widest_name: Option<f32>) -> Frame {
        let [low, high] = bounds(points);
        let extent = high.minus(low).plus([1.1, 1.1]);
        let is_flat = panels > 1 && extent[1] < 1.5;
        let columns = match self.columns {
            Some(columns) => columns.min(panels),
            None if is_flat => 1,
            None => {
                let pitch = extent[0] * (TIGHT + 6.0) + 8.0 + GAP;
                let fitting = ((self.width + GAP) / pitch) as usize;
                // Where it may outgrow the page, a long strip does so in both directions.
                let square = (panels as f32 * extent[1] / extent[0] / 1.4).sqrt().round() as usize;
                let most = fitting.max(if self.is_exact { 0 } else { square });
                panels.div_ceil(panels.div_ceil(most.max(1)))
            }
        };
        let camera = |scale| Camera {
            centre: low.towards(high, 0.5),
            scale,
        };
        let margin = |scale| {
            let font = name_size(camera(scale).node_radius());
            widest_name.map_or([8.0; 2], |ems| [ems * font + 8.0, 2.0 * font + 8.0])
        };
        let cell = (self.width + GAP) / columns as f32 - GAP - if is_flat { CAPTION } else { 0.0 };
        let roomy = if panels > 1 { ROOMY_IN_A_STRIP } else { ROOMY };
        let across = ((cell - margin(roomy)[0] - 1.0) / extent[0]).max(0.5 * cell / extent[0]);
        let fitting = across.min(PAGE_WIDTH / extent[1]).min(roomy);
        let largest = LARGEST / (panels as f32).sqrt().min(2.0) / extent[0].max(extent[1]);
        let least = if self.is_exact {
            TIGHT / extent[0]
        } else {
            TIGHT
        };
        let scale = fitting.max(least).min(largest);
        Frame {
            camera: camera(scale),
            size: extent.times(scale).plus(margin(scale)).map(f32::ceil),
            rows: Rows { columns, is_flat },
        }
    }
}
