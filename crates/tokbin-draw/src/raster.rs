//! Paints crowded scenes into pixels. A canvas takes too long over tens of thousands of shapes.

use tokbin::Point;

use crate::geometry::{Vector, bounds, on_curve};
use crate::{Ink, Layer, Shape, Theme};

/// With fewer shapes, a canvas is quick enough.
const CROWD: usize = 6000;
/// Lines that would cover the frame more often than this are dotted, with heavier dots. It bounds
/// the work, and so dense a tangle looks the same.
const MOST_COATS: f32 = 4.0;

/// An opaque image.
pub struct Raster {
    size: [usize; 2],
    /// Its pixels to one of a scene's.
    scale: f32,
    theme: Theme,
    pixels: Vec<[u8; 4]>,
    /// The layers up to the last of lines, and their image. They are the dearest, and change least.
    ground: (Vec<Layer>, Vec<[u8; 4]>),
}

impl Raster {
    /// An image of `size` pixels, `scale` of which make one of a scene's.
    pub fn new(size: [usize; 2], scale: f32, theme: Theme) -> Self {
        Self {
            size,
            scale,
            theme,
            pixels: Vec::new(),
            ground: Default::default(),
        }
    }

    /// How many of the lowest layers it should paint: none unless they are crowded.
    pub fn share_of(layers: &[Layer]) -> usize {
        let is_simple = |shape: &Shape| match shape {
            Shape::Polygon(corners) => corners.len() <= 4,
            other => !matches!(other, Shape::Text { .. }),
        };
        // Short dashes can pass for a paler line.
        let dash = |layer: &Layer| layer.stroke.and_then(|stroke| stroke.dash);
        let can_paint = |layer: &&Layer| {
            dash(layer).is_none_or(|dash| dash[0] < 3.0) && layer.shapes.iter().all(is_simple)
        };
        let lowest = layers.iter().take_while(can_paint);
        let (count, shapes) = lowest.fold((0, 0), |(n, sum), of| (n + 1, sum + of.shapes.len()));
        if shapes > CROWD { count } else { 0 }
    }

    /// Paints its [share](Self::share_of) of a scene on paper, and gives the rows as RGBA.
    pub fn paint(&mut self, mut layers: Vec<Layer>) -> &[u8] {
        let has_lines = |layer: &Layer| layer.shapes.first().is_some_and(is_line);
        let above = layers.split_off(layers.iter().rposition(has_lines).map_or(0, |at| at + 1));
        if self.ground.1.is_empty() || self.ground.0 != layers {
            let [red, green, blue] = self.theme.colour(Ink::Paper);
            self.pixels.clear();
            (self.pixels).resize(self.size[0] * self.size[1], [red, green, blue, 255]);
            let strands: Vec<_> = layers.iter().map(|layer| self.strands(layer)).collect();
            let ink: f32 = strands.iter().flatten().map(Strand::length).sum();
            let stride = 1 + (ink / (MOST_COATS * self.pixels.len() as f32)) as usize;
            for (layer, strands) in layers.iter().zip(strands) {
                match has_lines(layer) {
                    true => self.paint_lines(layer, &strands, stride),
                    false => self.paint_areas(layer),
                }
            }
            self.ground.0 = layers;
            self.ground.1.clone_from(&self.pixels);
        } else {
            self.pixels.copy_from_slice(&self.ground.1);
        }
        above.iter().for_each(|layer| self.paint_areas(layer));
        self.pixels.as_flattened()
    }

    fn strands(&self, layer: &Layer) -> Vec<Strand> {
        let width = self.scale * layer.stroke.map_or(0.0, |stroke| stroke.width);
        let mut strands = Vec::with_capacity(layer.shapes.len());
        let mut add = |from: Point, to: Point| {
            let ends = [from.times(self.scale), to.times(self.scale)];
            Strand::cut(ends, width, self.size, &mut strands);
        };
        for shape in &layer.shapes {
            match *shape {
                Shape::Line { from, to } => add(from, to),
                Shape::Curve { from, control, to } => {
                    let at = |eighths: u8| on_curve([from, control, to], f32::from(eighths) / 8.0);
                    (0..8).for_each(|piece| add(at(piece), at(piece + 1)));
                }
                _ => {}
            }
        }
        strands
    }

    fn paint_lines(&mut self, layer: &Layer, strands: &[Strand], stride: usize) {
        let Some(stroke) = layer.stroke else { return };
        // A border takes what spills over the sides.
        let pitch = self.size[0] + 3;
        let mut mask = vec![0; pitch * (self.size[1] + 3)];
        for (index, strand) in strands.iter().enumerate() {
            strand.lay(&mut mask, pitch, index % stride, stride);
        }
        let (colour, opacity) = (self.colour(stroke.ink), (layer.opacity * 257.0) as u32);
        let rows = mask[pitch + 1..].chunks(pitch);
        for (pixels, covers) in self.pixels.chunks_mut(self.size[0]).zip(rows) {
            for (pixel, &cover) in pixels.iter_mut().zip(covers) {
                if cover > 0 {
                    blend(pixel, colour, (u32::from(cover) * opacity + 128) >> 8);
                }
            }
        }
    }

    fn paint_areas(&mut self, layer: &Layer) {
        for shape in &layer.shapes {
            if let Some(ink) = layer.fill {
                self.cover(shape, self.colour(ink), layer.opacity, None);
            }
            if let Some(stroke) = layer.stroke {
                let inked = stroke.dash.map_or(1.0, |[dash, gap]| dash / (dash + gap));
                let colour = self.colour(stroke.ink);
                self.cover(shape, colour, inked * layer.opacity, Some(stroke.width));
            }
        }
    }

    /// Paints a convex shape's inside, or its outline, by each pixel's distance from its rim.
    #[inline]
    fn cover(&mut self, shape: &Shape, colour: u32, opacity: f32, outline: Option<f32>) {
        let pen = (colour, opacity, outline);
        let corners: &[Point] = match *shape {
            Shape::Circle { centre, radius } => {
                let frame = [centre.minus([radius; 2]), centre.plus([radius; 2])];
                return self.scan(frame, pen, |at| at.distance(centre) - radius);
            }
            Shape::Rect { corner, size } if outline.is_none() => {
                return self.fill_box([corner, corner.plus(size)], colour, opacity);
            }
            Shape::Rect { corner, size } => {
                let far = corner.plus(size);
                let beyond = |[x, y]: Point| {
                    larger(
                        larger(corner[0] - x, x - far[0]),
                        larger(corner[1] - y, y - far[1]),
                    )
                };
                return self.scan([corner, far], pen, beyond);
            }
            Shape::Triangle(ref corners) => corners,
            Shape::Polygon(ref corners) if corners.len() > 2 => corners,
            _ => return,
        };
        let sides: [(Point, Point); 4] = std::array::from_fn(|side| {
            let [from, to, third] = [0, 1, 2].map(|on| corners[(side + on) % corners.len()]);
            let normal = to.minus(from).unit().turned();
            (from, normal.times(-normal.dot(third.minus(from)).signum()))
        });
        self.scan(bounds(corners), pen, |at| {
            let beyond = sides
                .iter()
                .map(|&(from, outwards)| at.minus(from).dot(outwards));
            beyond.fold(f32::MIN, larger)
        });
    }

    /// Most shapes of a large scene are small squares, whose share of each pixel is quickly found.
    #[inline]
    fn fill_box(&mut self, [low, high]: [Point; 2], colour: u32, opacity: f32) {
        // In 256ths of a pixel.
        let fixed =
            |at: f32, axis: usize| ((at * self.scale * 256.0) as usize).min(self.size[axis] << 8);
        let [left, top, right, bottom] = [
            fixed(low[0], 0),
            fixed(low[1], 1),
            fixed(high[0], 0),
            fixed(high[1], 1),
        ];
        let share = |pixel: usize, from: usize, to: usize| {
            to.min((pixel + 1) << 8)
                .saturating_sub(from.max(pixel << 8))
        };
        let opacity = ((opacity * 256.0) as usize).min(256);
        for row in top >> 8..bottom.div_ceil(256) {
            let weight = opacity * share(row, top, bottom);
            for column in left >> 8..right.div_ceil(256) {
                let cover = (weight * share(column, left, right)) >> 16;
                blend(
                    &mut self.pixels[row * self.size[0] + column],
                    colour,
                    cover as u32,
                );
            }
        }
    }

    #[inline]
    fn scan(
        &mut self,
        [low, high]: [Point; 2],
        (colour, opacity, outline): (u32, f32, Option<f32>),
        beyond: impl Fn(Point) -> f32,
    ) {
        let (scale, half) = (self.scale, outline.unwrap_or(0.0) / 2.0);
        let range = |axis: usize| {
            let end = ((high[axis] + half) * scale + 1.0) as usize;
            ((low[axis] - half) * scale) as usize..end.min(self.size[axis])
        };
        let (columns, rows, unit) = (range(0), range(1), 1.0 / scale);
        for row in rows {
            for column in columns.clone() {
                let depth = beyond([column as f32 + 0.5, row as f32 + 0.5].times(unit));
                let depth = if outline.is_some() {
                    depth.abs() - half
                } else {
                    depth
                };
                let cover = (((0.5 - depth * scale) * 256.0) as u32).min(256);
                let pixel = &mut self.pixels[row * self.size[0] + column];
                blend(pixel, colour, (cover as f32 * opacity) as u32);
            }
        }
    }

    fn colour(&self, ink: Ink) -> u32 {
        let [red, green, blue] = self.theme.colour(ink);
        u32::from_le_bytes([red, green, blue, 0])
    }
}

fn is_line(shape: &Shape) -> bool {
    matches!(shape, Shape::Line { .. } | Shape::Curve { .. })
}

/// `f32::max` minds NaN, and is a call in WebAssembly.
#[inline]
fn larger(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

/// `share` is out of 256. Red and blue are mixed in one multiplication.
#[inline]
fn blend(pixel: &mut [u8; 4], colour: u32, share: u32) {
    let (under, share) = (u32::from_le_bytes(*pixel), share.min(256));
    let mix = |part: u32| (((colour & part) * share + (under & part) * (256 - share)) >> 8) & part;
    *pixel = (mix(0xff_00ff) | mix(0xff00) | 0xff00_0000).to_le_bytes();
}

/// The part in the frame of a line that is at most a pixel wide.
struct Strand {
    /// The axis along which it runs furthest, and its first and last pixels on that.
    axis: usize,
    pixels: [usize; 2],
    /// Where it is on the other axis at its first pixel, and how that changes with each.
    across: f32,
    slope: f32,
    weight: f32,
}

impl Strand {
    /// Adds the strands that make up a line, side by side.
    fn cut([from, to]: [Point; 2], width: f32, size: [usize; 2], strands: &mut Vec<Self>) {
        let span = to.minus(from);
        let axis = usize::from(span[1].abs() > span[0].abs());
        let (slope, other) = (span[1 - axis] / span[axis], 1 - axis);
        let thickness = width * [1.0, slope].length();
        let count = thickness.ceil();
        for strand in 0..count as usize {
            let aside = (strand as f32 + 0.5 - count / 2.0) * thickness / count;
            let at_zero = from[other] + aside - slope * from[axis];
            // A level line's limits are infinite, and leave it whole or take it all.
            let sides = [-at_zero / slope, (size[other] as f32 - at_zero) / slope];
            let least = |a: f32, b: f32| -larger(-a, -b);
            let first = larger(least(from[axis], to[axis]), least(sides[0], sides[1]));
            let last = least(larger(from[axis], to[axis]), larger(sides[0], sides[1]));
            let pixels = [first, last].map(|end| ((end + 0.5) as usize).min(size[axis]));
            if pixels[0] < pixels[1] {
                strands.push(Self {
                    axis,
                    pixels,
                    across: at_zero + slope * (pixels[0] as f32 + 0.5),
                    slope,
                    weight: thickness / count,
                });
            }
        }
    }

    fn length(&self) -> f32 {
        (self.pixels[1] - self.pixels[0]) as f32
    }

    /// Shares its weight between the two nearest cells of `mask`, at every `stride`th pixel.
    fn lay(&self, mask: &mut [u8], pitch: usize, skipped: usize, stride: usize) {
        let (forwards, sideways) = if self.axis == 0 {
            (1, pitch)
        } else {
            (pitch, 1)
        };
        // In 65,536ths of a pixel, from the middle of the border's cell.
        let fixed = |value: f32| (value * 65536.0) as i32 as u32;
        let mut across = fixed(self.across + 0.5 + self.slope * skipped as f32);
        let rise = fixed(self.slope * stride as f32);
        let weight = ((self.weight * stride as f32 * 255.0) as u32).min(255);
        let mut along = (self.pixels[0] + skipped + 1) * forwards;
        while along <= self.pixels[1] * forwards {
            let cell = along + (across >> 16) as usize * sideways;
            let second = ((across & 0xffff) * weight) >> 16;
            if let Some([near, .., far]) = mask.get_mut(cell..cell + sideways + 1) {
                *near = near.saturating_add((weight - second) as u8);
                *far = far.saturating_add(second as u8);
            }
            (along, across) = (along + stride * forwards, across.wrapping_add(rise));
        }
    }
}
