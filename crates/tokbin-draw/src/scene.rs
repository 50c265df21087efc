//! A drawing as plain shapes, which a canvas, SVG and TikZ can all show.

use tokbin::Point;

use crate::Ink;

/// A drawing in pixels, with `y` growing downwards, on [`Ink::Paper`].
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    /// Its width and height.
    pub size: [f32; 2],
    /// Its layers, the lowest first.
    pub layers: Vec<Layer>,
}

/// Shapes that are painted alike, and can be one path: filled first, then stroked.
#[derive(Clone, Debug, PartialEq)]
pub struct Layer {
    /// The ink of their insides, and of text.
    pub fill: Option<Ink>,
    /// Their outlines. Text has none.
    pub stroke: Option<Stroke>,
    /// From 0, unseen, to 1.
    pub opacity: f32,
    /// The shapes.
    pub shapes: Vec<Shape>,
}

/// How lines are drawn. Their ends and joins are round.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    /// Their ink.
    pub ink: Ink,
    /// Their width.
    pub width: f32,
    /// The lengths of a dash and of a gap.
    pub dash: Option<[f32; 2]>,
}

/// One thing to paint.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// A circle.
    Circle {
        /// Its centre.
        centre: Point,
        /// Its radius.
        radius: f32,
    },
    /// A straight line.
    Line {
        /// Its start.
        from: Point,
        /// Its end.
        to: Point,
    },
    /// A quadratic Bézier curve.
    Curve {
        /// Its start.
        from: Point,
        /// The point that it bends towards.
        control: Point,
        /// Its end.
        to: Point,
    },
    /// An upright rectangle.
    Rect {
        /// Its top left corner.
        corner: Point,
        /// Its width and height.
        size: [f32; 2],
    },
    /// A triangle.
    Triangle([Point; 3]),
    /// A closed polygon.
    Polygon(Vec<Point>),
    /// One line of sans-serif text.
    Text {
        /// Its anchor, at the height of the middle of a numeral.
        at: Point,
        /// The text, which is never markup.
        text: String,
        /// The font's size.
        size: f32,
        /// Whether it is bold.
        bold: bool,
        /// Which part of it lies at `at`.
        anchor: Anchor,
    },
}

/// The part of a text that its position gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    /// Its left end.
    Start,
    /// Its middle.
    Middle,
    /// Its right end.
    End,
}

impl Scene {
    pub(crate) fn new(size: [f32; 2]) -> Self {
        Self {
            size,
            layers: Vec::new(),
        }
    }

    /// Adds a layer on top, unless it would show nothing.
    pub(crate) fn paint(
        &mut self,
        fill: Option<Ink>,
        stroke: Option<Stroke>,
        opacity: f32,
        shapes: Vec<Shape>,
    ) {
        if opacity > 0.0 && !shapes.is_empty() {
            self.layers.push(Layer {
                fill,
                stroke,
                opacity,
                shapes,
            });
        }
    }

    pub(crate) fn fill(&mut self, ink: Ink, opacity: f32, shapes: Vec<Shape>) {
        self.paint(Some(ink), None, opacity, shapes);
    }

    pub(crate) fn stroke(&mut self, ink: Ink, width: f32, opacity: f32, shapes: Vec<Shape>) {
        self.paint(None, Stroke::solid(ink, width), opacity, shapes);
    }
}

impl Stroke {
    pub(crate) fn solid(ink: Ink, width: f32) -> Option<Self> {
        let dash = None;
        Some(Self { ink, width, dash })
    }
}

impl Shape {
    pub(crate) fn circle(centre: Point, radius: f32) -> Self {
        Self::Circle { centre, radius }
    }

    pub(crate) fn square([x, y]: Point, half: f32) -> Self {
        Self::Rect {
            corner: [x - half, y - half],
            size: [2.0 * half; 2],
        }
    }

    pub(crate) fn text(at: Point, text: String, size: f32, anchor: Anchor) -> Self {
        Self::Text {
            at,
            text,
            size,
            bold: false,
            anchor,
        }
    }

    /// A few bold characters, centred.
    pub(crate) fn glyph(at: Point, text: impl Into<String>, size: f32) -> Self {
        Self::Text {
            at,
            text: text.into(),
            size,
            bold: true,
            anchor: Anchor::Middle,
        }
    }
}

/// About how wide a text is in a common sans-serif font. No font is at hand to measure it.
pub(crate) fn text_width(text: &str, size: f32) -> f32 {
    let ems = text.chars().map(|character| match character {
        ' ' | 'i' | 'j' | 'l' | 'f' | 't' | 'I' | '.' | ',' | ':' | ';' => 0.3,
        'r' | '-' => 0.38,
        'm' | 'w' | 'M' | 'W' | '%' | '@' => 0.9,
        'A'..='Z' => 0.72,
        '\u{2000}'.. => 1.0,
        _ => 0.58,
    });
    size * ems.sum::<f32>()
}
