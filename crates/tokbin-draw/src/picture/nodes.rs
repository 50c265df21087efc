//! How a node looks.

use std::f32::consts::TAU;

use tokbin::Point;

use super::face::{Aspects, Body, Face};
use crate::geometry::{Vector, polar};
use crate::scene::text_width;
use crate::theme::COLOURS;
use crate::{Ink, Scene, Shape, Stroke};

/// The sizes of things, and the detail that there is room for.
#[derive(Clone, Copy)]
pub(super) struct Style {
    pub(super) radius: f32,
    /// The radius of the part that shows the state, inside any two-colouring.
    body: f32,
    /// Whether the rules have a bit, a digit or a clock.
    has_digits: bool,
    pub(super) has_arrows: bool,
    /// Half of the side of the tile that holds it.
    pub(super) half_tile: f32,
}

impl Style {
    pub(super) fn new(radius: f32, aspects: Aspects, colouring: bool) -> Self {
        Self {
            radius,
            body: if colouring { 0.72 * radius } else { radius },
            half_tile: 0.2 * radius + 3.2,
            has_digits: aspects.digits,
            has_arrows: aspects.has_arrows(),
        }
    }

    fn has_numerals(self) -> bool {
        self.body >= 6.0
    }

    /// Whether there is room for outlines, arrowheads and stars. Without it a node is a flat dot.
    pub(super) fn is_detailed(self) -> bool {
        self.radius >= 4.5
    }

    pub(super) fn is_round(self) -> bool {
        self.radius >= 2.5
    }

    /// The width of an outline.
    pub(super) fn line(self) -> f32 {
        (0.11 * self.radius).max(0.9)
    }

    /// The radius of the root's ring.
    pub(super) fn ring(self) -> f32 {
        (1.3 * self.radius).max(self.radius + 2.5)
    }

    /// The radius of the halo round a chosen or lit node.
    pub(super) fn halo(self) -> f32 {
        1.6 * self.radius + 3.0
    }

    /// From a node's centre to the tile that holds its digit, and half of that tile's side.
    ///
    /// Arrows mostly arrive from below or from the right, so up to the left it hides no head.
    pub(super) fn tile(self) -> Option<(Point, f32)> {
        let half = self.half_tile;
        let offset = [-(0.62 * self.radius + 0.55 * half); 2];
        (self.has_digits && self.radius >= 9.0).then_some((offset, half))
    }

    /// From a node's centre to its token.
    pub(super) fn token_offset(self) -> Point {
        let share = if self.is_detailed() { 0.74 } else { 0.0 };
        [share, -share].times(self.radius)
    }

    pub(super) fn token_radius(self) -> f32 {
        match (self.is_detailed(), self.is_round()) {
            (true, _) => 0.33 * self.radius + 1.0,
            (_, true) => 0.85 * self.radius,
            _ => self.radius,
        }
    }
}

const LETTERING: [Ink; 3] = [Ink::Numeral, Ink::Text, Ink::Black];

/// Nodes, sorted into layers.
pub(super) struct Nodes {
    style: Style,
    shapes: Batches,
}

#[derive(Default)]
struct Batches {
    /// White, then black.
    colours: [Vec<Shape>; 2],
    /// By colour, and then strays.
    solid: [Vec<Shape>; COLOURS + 1],
    pale: [Vec<Shape>; COLOURS + 1],
    /// The filled parts of pale nodes.
    levels: [Vec<Shape>; COLOURS + 1],
    plain: Vec<Shape>,
    reset: Vec<Shape>,
    error: Vec<Shape>,
    wrong: Vec<Shape>,
    root: Vec<Shape>,
    /// The tiles of the digit 0, and of the others.
    tiles: [Vec<Shape>; 2],
    /// In each of the `LETTERING` inks.
    labels: [Vec<Shape>; 3],
}

impl Nodes {
    pub(super) fn new(style: Style) -> Self {
        let shapes = Batches::default();
        Self { style, shapes }
    }

    pub(super) fn add(&mut self, at: Point, face: Face) {
        self.add_colour(at, face);
        self.add_body(at, face, 1.0);
        self.add_marks(at, face);
    }

    fn disc(&self, at: Point, radius: f32) -> Shape {
        match self.style.is_round() {
            true => Shape::circle(at, (radius - self.style.line() / 2.0).max(0.0)),
            false => Shape::square(at, radius),
        }
    }

    /// The two-colouring, which lies below the body.
    pub(super) fn add_colour(&mut self, at: Point, face: Face) {
        if let Some(black) = face.black {
            let disc = self.disc(at, 1.14 * self.style.radius);
            self.shapes.colours[usize::from(black)].push(disc);
        }
    }

    /// A small node has room for its colour or its state, and not both.
    fn is_all_colour(&self, face: Face) -> bool {
        face.black.is_some() && !self.style.is_detailed() && face.body != Body::Error && !face.root
    }

    /// `size` is 1 for a whole body.
    pub(super) fn add_body(&mut self, at: Point, face: Face, size: f32) {
        if self.is_all_colour(face) {
            return;
        }
        let shape = match face.body {
            Body::Error => burst(at, self.style, size * if face.root { 0.88 } else { 1.0 }),
            _ => self.disc(at, size * self.style.body),
        };
        let (style, shapes) = (self.style, &mut self.shapes);
        let colour = match face.body {
            Body::Coloured(colour) => usize::from(colour),
            _ => COLOURS,
        };
        match face.body {
            Body::Error => shapes.error.push(shape),
            Body::Reset => shapes.reset.push(shape),
            Body::Plain => shapes.plain.push(shape),
            _ if face.is_pale() => shapes.pale[colour].push(shape),
            _ => return shapes.solid[colour].push(shape),
        }
        if let Some(level) = face.gauge.filter(|&level| level > 0 && style.is_detailed()) {
            let radius = size * style.body - style.line();
            shapes.levels[colour].push(filled_part(at, radius, level));
        }
    }

    /// The numeral, the digit's tile and the rings.
    pub(super) fn add_marks(&mut self, at: Point, face: Face) {
        if self.is_all_colour(face) {
            return;
        }
        let (style, shapes) = (self.style, &mut self.shapes);
        let mut write = |ground: Ink, text: Shape| {
            let ink = LETTERING.iter().position(|&ink| ink == ground.lettering());
            shapes.labels[ink.unwrap_or(0)].push(text);
        };
        if style.has_numerals() && !face.label.text().is_empty() {
            let label = face.label.text();
            let size = (0.95 * style.body + 2.5).min(1.4 * style.body / text_width(label, 1.0));
            let ground = match face.body {
                Body::Error => Ink::Error,
                Body::Coloured(colour) if !face.is_pale() => Ink::Rank(colour),
                Body::Stray if !face.is_pale() => Ink::Muted,
                _ => Ink::Paper,
            };
            write(ground, Shape::glyph(at, label, size));
        }
        // The root's digit is no part of any counter.
        if let (Some(digit), Some((offset, half)), false) = (face.digit, style.tile(), face.root) {
            let at = at.plus(offset);
            let numeral = char::from_digit(digit.into(), 36).unwrap_or('+');
            let ground = if digit > 0 { Ink::Tree } else { Ink::Paper };
            write(ground, Shape::glyph(at, numeral, 1.7 * half));
            shapes.tiles[usize::from(digit > 0)].push(Shape::square(at, half));
        }
        if face.root {
            shapes.root.push(Shape::circle(at, style.ring()));
        }
        if face.wrong && style.is_round() {
            // Outside the root's ring there is room for just three more dashes.
            let radius = if face.root { 1.625 } else { 1.3 } * style.radius;
            shapes.wrong.push(Shape::circle(at, radius));
        }
    }

    pub(super) fn draw(self, scene: &mut Scene) {
        let (style, shapes) = (self.style, self.shapes);
        let line = style.line();
        let outline = |ink, width| Stroke::solid(ink, width).filter(|_| style.is_detailed());
        for (ink, discs) in [Ink::White, Ink::Black].into_iter().zip(shapes.colours) {
            let rim = Stroke::solid(Ink::Muted, 0.6 * line).filter(|_| style.is_round());
            scene.paint(Some(ink), rim, 1.0, discs);
        }
        let bodies = shapes.solid.into_iter().zip(shapes.pale).zip(shapes.levels);
        for (rank, ((solid, pale), levels)) in (0..).zip(bodies) {
            let is_stray = usize::from(rank) == COLOURS;
            let (ink, tint) = match rank {
                _ if is_stray => (Ink::Muted, Ink::Faint),
                _ if style.is_detailed() => (Ink::Rank(rank), Ink::Pale(rank)),
                _ => (Ink::Rank(rank), Ink::Dim(rank)),
            };
            scene.paint(Some(ink), outline(ink, line), 1.0, solid);
            scene.paint(Some(tint), outline(ink, line), 1.0, pale);
            scene.fill(
                if is_stray { Ink::Blank } else { Ink::Dim(rank) },
                1.0,
                levels,
            );
        }
        let plain = if style.is_detailed() {
            Ink::Plain
        } else {
            Ink::Blank
        };
        scene.paint(Some(plain), outline(Ink::Parent, line), 1.0, shapes.plain);
        let (hollow, rim) = match style.is_round() {
            true => (Ink::Paper, Stroke::solid(Ink::Parent, line)),
            false => (Ink::Blank, None),
        };
        scene.paint(Some(hollow), rim, 1.0, shapes.reset);
        scene.paint(
            Some(Ink::Error),
            outline(Ink::Error, line),
            1.0,
            shapes.error,
        );

        // A whole number of dashes, so that the ring has no seam.
        let period = TAU * 1.3 * style.radius / if style.has_numerals() { 12.0 } else { 6.0 };
        let dashes = Stroke {
            ink: Ink::Error,
            width: 0.85 * line,
            dash: Some([0.45 * period, 0.55 * period]),
        };
        scene.paint(None, Some(dashes), 1.0, shapes.wrong);
        scene.stroke(Ink::Text, line.max(1.2), 1.0, shapes.root);
        for (ink, tiles) in [Ink::Paper, Ink::Tree].into_iter().zip(shapes.tiles) {
            scene.paint(Some(ink), outline(Ink::Tree, 0.55 * line), 1.0, tiles);
        }
        for (ink, labels) in LETTERING.into_iter().zip(shapes.labels) {
            scene.fill(ink, 1.0, labels);
        }
    }
}

/// The part of a disc that lies below a level, out of 255.
fn filled_part(at: Point, radius: f32, level: u8) -> Shape {
    let surface = radius * (1.0 - f32::from(level) / 127.5);
    let half = (radius * radius - surface * surface).max(0.0).sqrt();
    let rim = (0..32).map(|part| polar(TAU * (part as f32 / 32.0 - 0.25), radius));
    let corners = [[-half, surface], [half, surface]].into_iter();
    let corners = corners.chain(rim.filter(|point| point[1] > surface));
    Shape::Polygon(corners.map(|corner| at.plus(corner)).collect())
}

/// An error's shape: a star, or a diamond or a square where that would be a blur.
fn burst(at: Point, style: Style, size: f32) -> Shape {
    const STAR: [Point; 4] = [[1.16, 0.0], [0.776, 0.321], [0.82, 0.82], [0.321, 0.776]];
    let quarter: &[Point] = match (style.is_detailed(), style.is_round()) {
        (true, _) => &STAR,
        (_, true) => &[[1.25, 0.0]],
        _ => return Shape::square(at, 1.2 * style.radius),
    };
    let mut corners = Vec::with_capacity(4 * quarter.len());
    let mut axis = [size * style.body, 0.0];
    for _ in 0..4 {
        let corner = |&[x, y]: &Point| at.plus(axis.times(x)).plus(axis.turned().times(y));
        corners.extend(quarter.iter().map(corner));
        axis = axis.turned();
    }
    Shape::Polygon(corners)
}

/// Tokens, with all rims below all gold, so that two that meet merge like drops.
pub(super) struct Tokens {
    style: Style,
    rims: Vec<Shape>,
    dots: Vec<Shape>,
}

impl Tokens {
    pub(super) fn new(style: Style) -> Self {
        Self {
            style,
            rims: Vec::new(),
            dots: Vec::new(),
        }
    }

    /// `size` is 1 for a whole token.
    pub(super) fn add(&mut self, at: Point, size: f32) {
        let radius = self.style.token_radius() * size;
        if size <= 0.0 {
        } else if self.style.is_round() {
            let rim = 0.6 * self.style.line() * size;
            self.rims.push(Shape::circle(at, radius + rim));
            self.dots.push(Shape::circle(at, radius));
        } else {
            self.dots.push(Shape::square(at, radius));
        }
    }

    pub(super) fn draw(self, scene: &mut Scene) {
        scene.fill(Ink::TokenRim, 1.0, self.rims);
        scene.fill(Ink::Token, 1.0, self.dots);
    }
}
