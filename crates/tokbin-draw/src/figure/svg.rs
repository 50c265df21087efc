//! Writes a scene as SVG.

use std::fmt::{self, Write};

use tokbin::Point;

use super::{BASELINE, Number, printed};
use crate::{Anchor, Ink, Layer, Scene, Shape, Theme};

/// Shapes in one path. XML readers refuse a very long attribute.
const SHAPES_A_PATH: usize = 20_000;

/// A scene as an SVG document that needs no other file. The light theme is on white.
pub fn svg(scene: &Scene, theme: Theme) -> String {
    let mut out = String::new();
    write_document(&mut out, scene, theme).expect("a string takes any text");
    out
}

fn colour(theme: Theme, ink: Option<Ink>) -> String {
    match ink.map(|ink| printed(theme, ink)) {
        Some([red, green, blue]) => format!("#{red:02x}{green:02x}{blue:02x}"),
        None => "none".to_owned(),
    }
}

fn write_document(out: &mut String, scene: &Scene, theme: Theme) -> fmt::Result {
    let ([width, height], paper) = (scene.size.map(Number), colour(theme, Some(Ink::Paper)));
    writeln!(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"Helvetica, Arial, sans-serif\" \
         stroke-linecap=\"round\" stroke-linejoin=\"round\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"{paper}\"/>"
    )?;
    for layer in &scene.layers {
        write_layer(out, layer, theme)?;
    }
    writeln!(out, "</svg>")
}

fn write_layer(out: &mut String, layer: &Layer, theme: Theme) -> fmt::Result {
    write!(out, r#"<g fill="{}""#, colour(theme, layer.fill))?;
    if let Some(stroke) = layer.stroke {
        let (ink, width) = (colour(theme, Some(stroke.ink)), Number(stroke.width));
        write!(out, r#" stroke="{ink}" stroke-width="{width}""#)?;
        if let Some([dash, gap]) = stroke.dash.map(|dash| dash.map(Number)) {
            write!(out, r#" stroke-dasharray="{dash} {gap}""#)?;
        }
    }
    if layer.opacity < 1.0 {
        write!(out, r#" opacity="{}""#, Number(layer.opacity))?;
    }
    out.push_str(">\n");
    for shapes in layer.shapes.chunks(SHAPES_A_PATH) {
        // Rectangles that touch show no seam if they are one path.
        let mut path = String::new();
        for shape in shapes {
            write_shape(out, &mut path, shape)?;
        }
        if !path.is_empty() {
            writeln!(out, r#"<path d="{path}"/>"#)?;
        }
    }
    writeln!(out, "</g>")
}

fn pair(&[x, y]: &Point) -> String {
    format!("{} {}", Number(x), Number(y))
}

/// Circles and text become elements, and the rest parts of `path`.
fn write_shape(out: &mut String, path: &mut String, shape: &Shape) -> fmt::Result {
    let outline = |corners: &[Point]| corners.iter().map(pair).collect::<Vec<_>>().join("L");
    match shape {
        Shape::Circle { centre, radius } => {
            let ([x, y], radius) = (centre.map(Number), Number(*radius));
            writeln!(out, r#"<circle cx="{x}" cy="{y}" r="{radius}"/>"#)
        }
        Shape::Line { from, to } => write!(path, "M{}L{}", pair(from), pair(to)),
        Shape::Curve { from, control, to } => {
            write!(path, "M{}Q{} {}", pair(from), pair(control), pair(to))
        }
        Shape::Rect { corner, size } => {
            let [right, bottom] = [0, 1].map(|axis| Number(corner[axis] + size[axis]));
            write!(
                path,
                "M{}H{right}V{bottom}H{}Z",
                pair(corner),
                Number(corner[0])
            )
        }
        Shape::Triangle(corners) => write!(path, "M{}Z", outline(corners)),
        Shape::Polygon(corners) if corners.is_empty() => Ok(()),
        Shape::Polygon(corners) => write!(path, "M{}Z", outline(corners)),
        Shape::Text {
            at,
            text,
            size,
            bold,
            anchor,
        } => {
            let [x, y, size] = [at[0], at[1] + BASELINE * size, *size].map(Number);
            let weight = if *bold { r#" font-weight="bold""# } else { "" };
            let anchor = match anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            write!(
                out,
                r#"<text x="{x}" y="{y}" font-size="{size}"{weight} text-anchor="{anchor}">"#
            )?;
            for character in text.chars() {
                match character {
                    '<' => out.push_str("&lt;"),
                    '>' => out.push_str("&gt;"),
                    '&' => out.push_str("&amp;"),
                    // XML has no way to write these.
                    '\u{fffe}' | '\u{ffff}' => out.push('\u{fffd}'),
                    _ if character.is_control() => out.push('\u{fffd}'),
                    _ => out.push(character),
                }
            }
            writeln!(out, "</text>")
        }
    }
}
