//! How a node looks.

use std::f32::consts::TAU;

use tokbin::{Look, Point, Rules};

use crate::geometry::Vector;
use crate::{Ink, Scene, Shape, Stroke};

/// The sizes of things, and the detail that there is room for.
#[derive(Clone, Copy)]
pub(super) struct Style {
    pub(super) radius: f32,
    /// The radius of the part that shows the state, inside any two-colouring.
    body: f32,
    badges: bool,
}

impl Style {
    pub(super) fn new(radius: f32, rules: &Rules, colouring: bool) -> Self {
        Self {
            radius,
            body: if colouring { 0.72 * radius } else { radius },
            badges: rules.base() > 2 && radius >= 9.0,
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

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Body {
    Ranked(u8),
    /// Without a rank, and yet not Reset.
    Stray,
    Reset,
    Error,
}

/// All that shows of a node, but for its token.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Face {
    pub(super) body: Body,
    pub(super) digit: Option<u8>,
    pub(super) wrong: bool,
    pub(super) root: bool,
    pub(super) black: Option<bool>,
}

impl Face {
    pub(super) fn new(body: Body, digit: Option<u8>) -> Self {
        Self {
            body,
            digit,
            wrong: false,
            root: false,
            black: None,
        }
    }

    pub(super) fn of(look: Look) -> Self {
        match look.rank {
            _ if look.error => Self::new(Body::Error, None),
            _ if look.reset => Self::new(Body::Reset, None),
            Some(rank) => Self::new(Body::Ranked(rank % 3), Some(look.digit)),
            None => Self::new(Body::Stray, Some(look.digit)),
        }
    }
}

/// Nodes, sorted into layers.
pub(super) struct Nodes {
    style: Style,
    shapes: Batches,
}

#[derive(Default)]
struct Batches {
    /// White, then black.
    colours: [Vec<Shape>; 2],
    /// By rank, and then strays.
    solid: [Vec<Shape>; 4],
    pale: [Vec<Shape>; 4],
    reset: Vec<Shape>,
    error: Vec<Shape>,
    wrong: Vec<Shape>,
    root: Vec<Shape>,
    badges: Vec<Shape>,
    on_solid: Vec<Shape>,
    on_pale: Vec<Shape>,
}

impl Nodes {
    pub(super) fn new(style: Style) -> Self {
        let shapes = Batches::default();
        Self { style, shapes }
    }

    pub(super) fn add(&mut self, at: Point, face: Face) {
        let (style, shapes) = (self.style, &mut self.shapes);
        let disc = |radius: f32| match style.is_round() {
            true => Shape::circle(at, radius - style.line() / 2.0),
            false => Shape::square(at, radius),
        };
        if let Some(black) = face.black {
            shapes.colours[usize::from(black)].push(disc(1.14 * style.radius));
            if !style.is_detailed() && face.body != Body::Error && !face.root {
                return;
            }
        }
        let solid = face.digit != Some(0);
        let bodies = match solid {
            true => &mut shapes.solid,
            false => &mut shapes.pale,
        };
        let (batch, shape, glyph) = match face.body {
            Body::Ranked(rank) => (
                &mut bodies[usize::from(rank)],
                disc(style.body),
                b'0' + rank,
            ),
            Body::Stray => (&mut bodies[3], disc(style.body), b'?'),
            Body::Reset => (&mut shapes.reset, disc(style.body), b' '),
            Body::Error => (&mut shapes.error, burst(at, style, face.root), b'!'),
        };
        batch.push(shape);
        if style.has_numerals() && face.body != Body::Reset {
            let numerals = match solid {
                true => &mut shapes.on_solid,
                false => &mut shapes.on_pale,
            };
            numerals.push(Shape::glyph(at, glyph.into(), 0.95 * style.body + 2.5));
        }
        if let Some(digit) = face.digit.filter(|_| style.badges) {
            let at = at.plus([0.8, 0.8].times(style.radius));
            let digit = char::from_digit(digit.into(), 36).unwrap_or('+');
            let size = 0.45 * style.radius + 3.5;
            shapes.badges.push(Shape::circle(at, 0.62 * size));
            shapes.on_pale.push(Shape::glyph(at, digit, size));
        }
        if face.root {
            shapes.root.push(Shape::circle(at, style.ring()));
        } else if face.wrong && style.is_round() {
            shapes.wrong.push(Shape::circle(at, 1.3 * style.radius));
        }
    }

    pub(super) fn draw(self, opacity: f32, scene: &mut Scene) {
        let (style, shapes) = (self.style, self.shapes);
        let line = style.line();
        let outline = |ink, width| Stroke::solid(ink, width).filter(|_| style.is_detailed());
        for (ink, discs) in [Ink::White, Ink::Black].into_iter().zip(shapes.colours) {
            let rim = Stroke::solid(Ink::Muted, 0.6 * line).filter(|_| style.is_round());
            scene.paint(Some(ink), rim, opacity, discs);
        }
        for (rank, (solid, pale)) in (0..).zip(shapes.solid.into_iter().zip(shapes.pale)) {
            let (ink, tint) = match rank {
                3 => (Ink::Muted, Ink::Faint),
                _ if style.is_detailed() => (Ink::Rank(rank), Ink::Pale(rank)),
                _ => (Ink::Rank(rank), Ink::Dim(rank)),
            };
            scene.paint(Some(ink), outline(ink, line), opacity, solid);
            scene.paint(Some(tint), outline(ink, line), opacity, pale);
        }
        let (hollow, rim) = match (style.is_detailed(), style.is_round()) {
            (true, _) => (Ink::Paper, outline(Ink::Parent, line)),
            (_, true) => (Ink::Paper, Stroke::solid(Ink::Faint, line)),
            _ => (Ink::Blank, None),
        };
        scene.paint(Some(hollow), rim, opacity, shapes.reset);
        scene.paint(
            Some(Ink::Error),
            outline(Ink::Error, line),
            opacity,
            shapes.error,
        );

        // A whole number of dashes, so that the ring has no seam.
        let period = TAU * 1.3 * style.radius / if style.has_numerals() { 12.0 } else { 6.0 };
        let dashes = Stroke {
            ink: Ink::Error,
            width: 0.85 * line,
            dash: Some([0.45 * period, 0.55 * period]),
        };
        scene.paint(None, Some(dashes), opacity, shapes.wrong);
        scene.stroke(Ink::Text, line.max(1.2), opacity, shapes.root);
        let rim = outline(Ink::Muted, 0.5 * line);
        scene.paint(Some(Ink::Paper), rim, opacity, shapes.badges);
        scene.fill(Ink::Numeral, opacity, shapes.on_solid);
        scene.fill(Ink::Text, opacity, shapes.on_pale);
    }
}

/// An error's shape: a star, or a diamond or a square where that would be a blur.
fn burst(at: Point, style: Style, in_ring: bool) -> Shape {
    const STAR: [Point; 4] = [[1.16, 0.0], [0.776, 0.321], [0.82, 0.82], [0.321, 0.776]];
    let quarter: &[Point] = match (style.is_detailed(), style.is_round()) {
        (true, _) => &STAR,
        (_, true) => &[[1.25, 0.0]],
        _ => return Shape::square(at, 1.2 * style.radius),
    };
    let size = style.body * if in_ring { 0.88 } else { 1.0 };
    let mut corners = Vec::with_capacity(4 * quarter.len());
    let mut axis = [size, 0.0];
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
