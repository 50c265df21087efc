//! Sets scenes side by side.

use tokbin::Point;

use super::size::{GAP, Page, Rows};
use crate::geometry::Vector;
use crate::scene::text_width;
use crate::{Anchor, Ink, Scene, Shape};

const FONT: f32 = 12.0;
/// The room between the sides of a comparison.
pub(super) const DIVIDE: f32 = 2.0 * GAP;

/// Scales a shape about the origin, and then moves it.
fn transform(shape: &mut Shape, factor: f32, offset: Point) {
    let (points, lengths): (Vec<&mut Point>, &mut [f32]) = match shape {
        Shape::Circle {
            centre: at,
            radius: size,
        }
        | Shape::Text { at, size, .. } => (vec![at], std::slice::from_mut(size)),
        Shape::Rect { corner, size } => (vec![corner], size),
        Shape::Line { from, to } => (vec![from, to], &mut []),
        Shape::Curve { from, control, to } => (vec![from, control, to], &mut []),
        Shape::Triangle(corners) => (corners.iter_mut().collect(), &mut []),
        Shape::Polygon(corners) => (corners.iter_mut().collect(), &mut []),
    };
    for point in points {
        *point = point.times(factor).plus(offset);
    }
    lengths.iter_mut().for_each(|length| *length *= factor);
}

fn paste(page: &mut Scene, part: Scene, corner: Point) {
    for mut layer in part.layers {
        for shape in &mut layer.shapes {
            transform(shape, 1.0, corner);
        }
        page.layers.push(layer);
    }
}

fn scaled(mut scene: Scene, factor: f32) -> Scene {
    scene.size = scene.size.times(factor);
    for layer in &mut scene.layers {
        if let Some(stroke) = &mut layer.stroke {
            stroke.width *= factor;
            stroke.dash = stroke.dash.map(|dash| dash.times(factor));
        }
        for shape in &mut layer.shapes {
            transform(shape, factor, [0.0; 2]);
        }
    }
    scene
}

/// The scene, shrunk if it is wider than `width`.
pub(super) fn within(scene: Scene, width: f32) -> Scene {
    let factor = (width / scene.size[0]).min(1.0);
    scaled(scene, factor)
}

pub(super) fn centred(scene: Scene, width: f32) -> Scene {
    let mut page = Scene::new([width, scene.size[1]]);
    let corner = [((width - scene.size[0]) / 2.0).max(0.0).floor(), 0.0];
    paste(&mut page, scene, corner);
    page
}

/// Panels of one size, in reading order.
pub(super) fn grid(panels: Vec<Scene>, captions: Vec<String>, rows: Rows) -> Scene {
    let ([width, height], count) = (panels[0].size, panels.len());
    let widths = captions.iter().map(|caption| text_width(caption, FONT));
    let caption_width = widths.fold(0.0, f32::max) + 4.0;
    let (columns, flat) = (rows.columns, rows.is_flat);
    let (cell, inset) = if flat {
        ([caption_width + width, height - 8.0], [caption_width, -4.0])
    } else {
        let cell = [width.max(caption_width), height + 1.5 * FONT];
        (cell, [(cell[0] - width) / 2.0, 0.0])
    };
    let pitch = cell.plus([GAP, if flat { 0.0 } else { GAP }]);
    let corner = |index: usize| {
        [
            (index % columns) as f32 * pitch[0],
            (index / columns) as f32 * pitch[1],
        ]
    };
    let mut page = Scene::new([corner(columns - 1)[0], corner(count - 1)[1]].plus(cell));
    let mut texts = Vec::new();
    for (index, (panel, caption)) in panels.into_iter().zip(captions).enumerate() {
        paste(&mut page, panel, corner(index).plus(inset));
        let (at, anchor) = match flat {
            true => ([2.0, cell[1] / 2.0], Anchor::Start),
            false => ([cell[0] / 2.0, height + 0.6 * FONT], Anchor::Middle),
        };
        texts.push(Shape::text(corner(index).plus(at), caption, FONT, anchor));
    }
    page.fill(Ink::Text, 1.0, texts);
    page
}

/// Two scenes with a line between them, each under its name and its verdict.
pub(super) fn pair(
    sides: [Scene; 2],
    heads: [(String, Option<String>); 2],
    is_stacked: bool,
) -> Scene {
    const TITLE: f32 = FONT + 2.0;
    let written = heads.iter().map(|(name, verdict)| {
        (1.1 * text_width(name, TITLE)).max(text_width(verdict.as_deref().unwrap_or(""), FONT))
    });
    let width = written.fold(sides[0].size[0].max(sides[1].size[0]), f32::max);
    let head = 1.6 * TITLE + heads[0].1.as_ref().map_or(0.0, |_| 1.4 * FONT);
    let height = sides[0].size[1].max(sides[1].size[1]) + head;
    let (offset, from, to) = match (is_stacked, width + GAP, height + GAP / 2.0) {
        (true, _, y) => ([0.0, height + GAP], [1.0, y], [width - 1.0, y]),
        (false, x, _) => ([width + DIVIDE, 0.0], [x, 1.0], [x, height - 1.0]),
    };
    let mut page = Scene::new([width, height].plus(offset));
    page.stroke(Ink::Parent, 0.75, 1.0, vec![Shape::Line { from, to }]);
    let mut texts = Vec::new();
    for ((side, (text, verdict)), corner) in sides.into_iter().zip(heads).zip([[0.0; 2], offset]) {
        let (at, anchor) = (corner.plus([width / 2.0, 0.8 * TITLE]), Anchor::Middle);
        let (size, bold, below) = (TITLE, true, at.plus([0.0, 1.4 * FONT]));
        texts.push(Shape::Text {
            at,
            text,
            size,
            bold,
            anchor,
        });
        texts.extend(verdict.map(|verdict| Shape::text(below, verdict, FONT, anchor)));
        let inset = [(width - side.size[0]) / 2.0, head];
        paste(&mut page, side, corner.plus(inset));
    }
    page.fill(Ink::Text, 1.0, texts);
    page
}

/// A scene with a legend: in a column beside it where that fits, and otherwise in lines below it.
pub(super) fn with_legend(scene: Scene, entries: Vec<(Scene, String)>, page: Page) -> Scene {
    const SWATCH: f32 = 0.68;
    let entries = entries
        .into_iter()
        .map(|(swatch, text)| (scaled(swatch, SWATCH), text));
    let entries: Vec<_> = entries.collect();
    let widest = entries
        .iter()
        .map(|entry| entry.0.size[0])
        .fold(0.0, f32::max);
    let column = stacked(
        entries
            .iter()
            .map(|entry| captioned(entry, widest))
            .collect(),
        false,
    );
    let ([width, height], [across, down]) = (scene.size, column.size);
    // With the gap between neighbours, these keep the legend from the edges.
    let edge = || Scene::new([3.0, 0.0]);
    let gap = |height| Scene::new([0.0, height]);
    if width + across + GAP + 3.0 <= page.width && down + GAP <= height {
        return in_line(vec![scene, column, edge()]);
    }
    let items = entries
        .iter()
        .map(|entry| captioned(entry, entry.0.size[0]));
    let items: Vec<Scene> = items.collect();
    let room = if page.is_exact {
        page.width
    } else {
        width.max(0.7 * page.width)
    } - (GAP + 6.0);
    // The narrowest lines of which there are no more, so that the last has no lone entry.
    let fewest = wrapped(&items, room).len();
    let mut narrower = (10..=20).map(|part| wrapped(&items, room * part as f32 / 20.0));
    let lines = narrower.find(|lines| lines.len() == fewest);
    let lines = lines.unwrap_or_else(|| wrapped(&items, room));
    let block = stacked(lines.into_iter().map(in_line).collect(), false);
    let block = in_line(vec![edge(), block, edge()]);
    stacked(vec![scene, gap(GAP / 4.0), block, gap(0.6 * GAP)], true)
}

/// A swatch in the middle of a space of this width, and its meaning.
fn captioned((swatch, meaning): &(Scene, String), width: f32) -> Scene {
    const FONT: f32 = 10.0;
    let mut scene = centred(swatch.clone(), width);
    let at = [width + 2.0, scene.size[1] / 2.0];
    let text = Shape::text(at, meaning.clone(), FONT, Anchor::Start);
    scene.fill(Ink::Text, 1.0, vec![text]);
    // With room for a font that is wider than the one reckoned with.
    scene.size[0] = (at[0] + 1.08 * text_width(meaning, FONT)).ceil();
    scene
}

/// Each item goes into the first line that has room for it.
fn wrapped(items: &[Scene], room: f32) -> Vec<Vec<Scene>> {
    let mut lines: Vec<Vec<Scene>> = Vec::new();
    for item in items {
        let length = |line: &[Scene]| line.iter().map(|it| it.size[0] + GAP / 2.0).sum::<f32>();
        match lines
            .iter_mut()
            .find(|line| length(line) + item.size[0] <= room)
        {
            Some(line) => line.push(item.clone()),
            None => lines.push(vec![item.clone()]),
        }
    }
    lines
}

/// Scenes from left to right, with their middles level.
fn in_line(parts: Vec<Scene>) -> Scene {
    let height = parts.iter().map(|part| part.size[1]).fold(0.0, f32::max);
    let mut page = Scene::new([-GAP / 2.0, height]);
    for part in parts {
        let corner = [
            page.size[0] + GAP / 2.0,
            ((height - part.size[1]) / 2.0).floor(),
        ];
        page.size[0] = corner[0] + part.size[0];
        paste(&mut page, part, corner);
    }
    page
}

/// Scenes from top to bottom, centred or at the left.
fn stacked(parts: Vec<Scene>, is_centred: bool) -> Scene {
    let width = parts.iter().map(|part| part.size[0]).fold(0.0, f32::max);
    let mut page = Scene::new([width, 0.0]);
    for part in parts {
        let corner = [0.0, page.size[1]];
        page.size[1] += part.size[1].ceil();
        let part = if is_centred {
            centred(part, width)
        } else {
            part
        };
        paste(&mut page, part, corner);
    }
    page
}
