//! Writes a scene as TikZ.

use std::fmt::{self, Write};

use tokbin::{Error, Point};

use super::tex_text::escape;
use super::{BASELINE, Number, printed};
use crate::geometry::Vector;
use crate::{Anchor, Ink, Layer, Scene, Shape, Theme};

/// More would outgrow the memory that pdflatex has by default.
const MOST_SHAPES: usize = 15_000;
/// TikZ takes time quadratic in a path's length.
const SHAPES_A_PATH: usize = 40;
/// TeX's lengths end at 16,384 points, and TikZ adds and subtracts these.
const LARGEST_SIDE: f32 = 3_000.0;
const FARTHEST: f32 = 5_000.0;

/// Inside a document, LaTeX has made `\@nodocument` a `\relax`.
const PREAMBLE: &str = r"% Compile this file with pdflatex, or \input it in a document that loads tikz.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\tokbinbegin{}\def\tokbinend{}%
\else
  \documentclass{article}
  \usepackage{tikz}
  \def\tokbinbegin{\begin{document}\hoffset=-1in \voffset=-1in \setbox0=\hbox\bgroup}
  \def\tokbinend{\egroup
    \ifdefined\pdfpagewidth \pdfpagewidth=\wd0 \pdfpageheight=\ht0
    \else \pagewidth=\wd0 \pageheight=\ht0 \fi
    \shipout\box0 \end{document}}
\fi
\tokbinbegin
";

/// Text is set at one size and scaled, since TeX's default fonts come in few sizes. A character
/// that they lack becomes a box round its code point, about as wide as a letter.
const DEFINITIONS: &str = r"\tikzset{font=\normalfont\fontsize{10}{10}\sffamily}
\def\tokbincode#1#2#3\relax{\vbox{\offinterlineskip\lineskip=.5pt\hbox{#1#2}\hbox{#3}}}
\providecommand\tokbinchar[1]{{\fontsize{5}{5}\selectfont\fboxrule=.2pt\fboxsep=.4pt
  \kern.3pt\fbox{\tokbincode#1\relax}\kern.3pt}}
";

/// A scene as a LaTeX file that pdflatex compiles to a page of the picture's size.
///
/// The same file can be `\input`, and its `tikzpicture` pasted. The light theme is on white. A
/// scene of more than 15,000 shapes is refused, since TeX would run out of memory. A character
/// beyond ASCII counts as a shape.
pub fn tikz(scene: &Scene, theme: Theme) -> Result<String, Error> {
    let weight = |shape: &Shape| match shape {
        Shape::Text { text, .. } => 1 + text.chars().filter(|c| !c.is_ascii()).count(),
        _ => 1,
    };
    let shapes: usize = scene
        .layers
        .iter()
        .flat_map(|layer| &layer.shapes)
        .map(weight)
        .sum();
    if shapes > MOST_SHAPES {
        return Err(Error::new(format!(
            "the figure has {shapes} shapes, and TeX has memory for about {MOST_SHAPES}; \
             choose SVG, a smaller graph or fewer steps"
        )));
    }
    let mut writer = Writer {
        out: PREAMBLE.to_owned(),
        // A CSS pixel is three quarters of a big point.
        unit: (LARGEST_SIDE / scene.size[0].max(scene.size[1])).min(0.75),
    };
    writer
        .picture(scene, theme)
        .expect("a string takes any text");
    Ok(writer.out)
}

fn name(ink: Ink) -> String {
    format!("tokbin{ink:?}").replace(['(', ')'], "")
}

struct Writer {
    out: String,
    /// Big points a pixel.
    unit: f32,
}

impl Writer {
    fn length(&self, pixels: f32) -> Number {
        Number((pixels * self.unit).clamp(-FARTHEST, FARTHEST))
    }

    fn point(&self, [x, y]: Point) -> String {
        format!("({},{})", self.length(x), self.length(y))
    }

    fn picture(&mut self, scene: &Scene, theme: Theme) -> fmt::Result {
        self.out.push_str(
            "\\begin{tikzpicture}[x=1bp, y=-1bp, line cap=round, line join=round, inner sep=0]\n",
        );
        self.out.push_str(DEFINITIONS);
        let mut inks = vec![Ink::Paper];
        for layer in &scene.layers {
            for ink in [layer.fill, layer.stroke.map(|stroke| stroke.ink)] {
                inks.extend(ink.filter(|ink| !inks.contains(ink)));
            }
        }
        for ink in inks {
            let ([red, green, blue], name) = (printed(theme, ink), name(ink));
            writeln!(
                self.out,
                r"\definecolor{{{name}}}{{RGB}}{{{red},{green},{blue}}}"
            )?;
        }
        let frame = format!("(0,0) rectangle {}", self.point(scene.size));
        writeln!(self.out, "\\clip {frame};\n\\fill[tokbinPaper] {frame};")?;
        for layer in &scene.layers {
            self.layer(layer)?;
        }
        writeln!(self.out, "\\end{{tikzpicture}}%\n\\tokbinend")
    }

    fn layer(&mut self, layer: &Layer) -> fmt::Result {
        let mut options = Vec::from_iter(layer.fill.map(|ink| format!("fill={}", name(ink))));
        if let Some(stroke) = layer.stroke {
            let (ink, width) = (name(stroke.ink), self.length(stroke.width));
            options.push(format!("draw={ink}, line width={width}bp"));
            if let Some([dash, gap]) = stroke.dash.map(|dash| dash.map(|of| self.length(of))) {
                options.push(format!("dash pattern=on {dash}bp off {gap}bp"));
            }
        }
        let opacity = match layer.opacity < 1.0 {
            true => format!(", opacity={}", Number(layer.opacity)),
            false => String::new(),
        };
        let options = options.join(", ") + &opacity;
        for shapes in layer.shapes.chunks(SHAPES_A_PATH) {
            let parts: Vec<String> = shapes.iter().filter_map(|shape| self.path(shape)).collect();
            if !parts.is_empty() {
                writeln!(self.out, "\\path[{options}]\n  {};", parts.join("\n  "))?;
            }
        }
        for shape in &layer.shapes {
            if let (
                Shape::Text {
                    at,
                    text,
                    size,
                    bold,
                    anchor,
                },
                Some(ink),
            ) = (shape, layer.fill)
            {
                let anchor = match anchor {
                    Anchor::Start => "base west",
                    Anchor::Middle => "base",
                    Anchor::End => "base east",
                };
                let at = self.point(at.plus([0.0, BASELINE * size]));
                let (size, ink, text) = (self.length(size / 10.0), name(ink), escape(text));
                let series = if *bold { r"\bfseries " } else { "" };
                writeln!(
                    self.out,
                    r"\node[anchor={anchor}, text={ink}, scale={size}{opacity}] at {at} {{{series}{text}}};"
                )?;
            }
        }
        Ok(())
    }

    fn path(&self, shape: &Shape) -> Option<String> {
        let outline = |corners: &[Point]| {
            let sides = corners.iter().map(|&corner| self.point(corner) + " -- ");
            (!corners.is_empty()).then(|| sides.collect::<String>() + "cycle")
        };
        Some(match *shape {
            Shape::Circle { centre, radius } => {
                format!(
                    "{} circle[radius={}bp]",
                    self.point(centre),
                    self.length(radius)
                )
            }
            Shape::Line { from, to } => format!("{} -- {}", self.point(from), self.point(to)),
            Shape::Curve { from, control, to } => {
                let [first, second] =
                    [from, to].map(|end| self.point(end.towards(control, 2.0 / 3.0)));
                let [from, to] = [from, to].map(|end| self.point(end));
                format!("{from} .. controls {first} and {second} .. {to}")
            }
            Shape::Rect { corner, size } => {
                format!(
                    "{} rectangle {}",
                    self.point(corner),
                    self.point(corner.plus(size))
                )
            }
            Shape::Triangle(ref corners) => outline(corners)?,
            Shape::Polygon(ref corners) => outline(corners)?,
            Shape::Text { .. } => return None,
        })
    }
}
