//! The canvas painter.

use std::cell::Cell;
use std::f64::consts::TAU;

use js_sys::Array;
use tokbin::Point;
use tokbin_draw::{Anchor, Ink, Layer, Raster, Scene, Shape, Theme};
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use crate::bridge::{Refusal, Result};

const FONTS: &str = "Inter, system-ui, sans-serif";
/// Rasterising one path costs more than linear time in its length, so a long layer is cut up.
const SHAPES_PER_PATH: usize = 64;
/// A circle of a smaller radius looks like a square of its area, which is far cheaper to paint.
const SPECK: f32 = 1.5;

/// A canvas, with its size in CSS pixels and its theme.
#[wasm_bindgen]
pub struct Surface {
    canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
    pub(crate) size: [f32; 2],
    theme: Theme,
    /// What painted the last scene, if that was crowded, and the format that it was made for.
    raster: Cell<Option<(Format, Raster)>>,
}

type Format = ([f32; 2], [u32; 2], Theme);

#[wasm_bindgen]
impl Surface {
    #[wasm_bindgen(constructor)]
    pub fn new(canvas: HtmlCanvasElement) -> Result<Self> {
        let context = canvas.get_context("2d").ok().flatten().ok_or_else(|| {
            Refusal::new("this browser cannot draw on a canvas; allow that, or use another")
        })?;
        Ok(Self {
            canvas,
            context: context.unchecked_into(),
            size: [1.0; 2],
            theme: Theme::Light,
            raster: Cell::new(None),
        })
    }

    /// Gives the canvas `ratio` device pixels for each CSS pixel.
    pub fn resize(&mut self, width: f32, height: f32, ratio: f32) {
        self.size = [width.max(1.0), height.max(1.0)];
        let [across, down] = self.size.map(|side| (side * ratio).round().max(1.0) as u32);
        if (across, down) != (self.canvas.width(), self.canvas.height()) {
            self.canvas.set_width(across);
            self.canvas.set_height(down);
        }
        self.scale_to_size();
    }

    #[wasm_bindgen(js_name = setTheme)]
    pub fn set_theme(&mut self, name: &str) -> Result {
        self.theme = name.parse()?;
        Ok(())
    }
}

impl Surface {
    pub fn paint(&self, mut scene: Scene) {
        let (context, format @ (size, [across, down], theme)) = (&self.context, self.format());
        let rest = scene.layers.split_off(Raster::share_of(&scene.layers));
        let known = self.raster.take().filter(|known| known.0 == format);
        if scene.layers.is_empty() {
            context.set_global_alpha(1.0);
            context.set_fill_style_str(&self.css(Ink::Paper));
            context.fill_rect(0.0, 0.0, size[0].into(), size[1].into());
        } else {
            let (pixels, scale) = ([across as usize, down as usize], across as f32 / size[0]);
            let mut raster = known.map_or_else(|| Raster::new(pixels, scale, theme), |old| old.1);
            let rows = Clamped(raster.paint(scene.layers));
            let image = ImageData::new_with_u8_clamped_array(rows, across);
            let _ = image.and_then(|image| context.put_image_data(&image, 0.0, 0.0));
            self.raster.set(Some((format, raster)));
        }
        rest.iter().for_each(|layer| self.layer(layer));
    }

    fn format(&self) -> Format {
        (
            self.size,
            [self.canvas.width(), self.canvas.height()],
            self.theme,
        )
    }

    fn scale_to_size(&self) {
        // Each side was rounded on its own, so each has its own scale.
        let (size, pixels, _) = self.format();
        let [x, y] = [0, 1].map(|side| f64::from(pixels[side]) / f64::from(size[side]));
        let _ = self.context.set_transform(x, 0.0, 0.0, y, 0.0, 0.0);
    }

    fn css(&self, ink: Ink) -> String {
        let [red, green, blue] = self.theme.colour(ink);
        format!("rgb({red},{green},{blue})")
    }

    fn layer(&self, layer: &Layer) {
        let context = &self.context;
        context.set_global_alpha(layer.opacity.into());
        if let Some(ink) = layer.fill {
            context.set_fill_style_str(&self.css(ink));
        }
        if let Some(stroke) = layer.stroke {
            context.set_stroke_style_str(&self.css(stroke.ink));
            context.set_line_join("round");
            context.set_line_width(stroke.width.into());
            context.set_line_cap(if stroke.width > 1.0 { "round" } else { "butt" });
            let dash = Array::new();
            for length in stroke.dash.into_iter().flatten() {
                dash.push(&length.into());
            }
            let _ = context.set_line_dash(&dash);
        }
        let mut font = None;
        for shapes in layer.shapes.chunks(SHAPES_PER_PATH) {
            context.begin_path();
            shapes.iter().for_each(|shape| self.trace(shape, &mut font));
            if layer.fill.is_some() {
                context.fill();
            }
            if layer.stroke.is_some() {
                context.stroke();
            }
        }
    }

    /// Adds a shape to the path. Text is painted at once, and sets `font` where it differs.
    fn trace(&self, shape: &Shape, font: &mut Option<(f32, bool, Anchor)>) {
        let context = &self.context;
        let wide = |point: Point| point.map(f64::from);
        match *shape {
            Shape::Circle { centre, radius } if radius < SPECK => {
                let ([x, y], half) = (wide(centre), f64::from(0.89 * radius));
                context.rect(x - half, y - half, 2.0 * half, 2.0 * half);
            }
            Shape::Circle { centre, radius } => {
                let ([x, y], radius) = (wide(centre), f64::from(radius.max(0.0)));
                context.move_to(x + radius, y);
                let _ = context.arc(x, y, radius, 0.0, TAU);
            }
            Shape::Line { from, to } => self.polyline(&[from, to]),
            Shape::Curve { from, control, to } => {
                let ([control_x, control_y], [x, y]) = (wide(control), wide(to));
                self.polyline(&[from]);
                context.quadratic_curve_to(control_x, control_y, x, y);
            }
            Shape::Rect { corner, size } => {
                let ([x, y], [width, height]) = (wide(corner), wide(size));
                context.rect(x, y, width, height);
            }
            Shape::Triangle(ref corners) => self.polygon(corners),
            Shape::Polygon(ref corners) => self.polygon(corners),
            Shape::Text {
                at,
                ref text,
                size,
                bold,
                anchor,
            } => {
                if font.replace((size, bold, anchor)) != Some((size, bold, anchor)) {
                    self.set_font(size, bold, anchor);
                }
                let [x, y] = wide([at[0], at[1] + 0.36 * size]);
                let _ = context.fill_text(text, x, y);
            }
        }
    }

    fn set_font(&self, size: f32, bold: bool, anchor: Anchor) {
        let (weight, tenths) = (if bold { 650 } else { 400 }, (size * 10.0) as u32);
        let (whole, tenth) = (tenths / 10, tenths % 10);
        self.context
            .set_font(&format!("{weight} {whole}.{tenth}px {FONTS}"));
        self.context.set_text_align(match anchor {
            Anchor::Start => "left",
            Anchor::Middle => "center",
            Anchor::End => "right",
        });
    }

    fn polyline(&self, points: &[Point]) {
        for (index, &[x, y]) in points.iter().enumerate() {
            match index {
                0 => self.context.move_to(x.into(), y.into()),
                _ => self.context.line_to(x.into(), y.into()),
            }
        }
    }

    fn polygon(&self, corners: &[Point]) {
        self.polyline(corners);
        self.context.close_path();
    }
}
