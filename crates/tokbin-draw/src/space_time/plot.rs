//! Draws a space-time record, with its axes.

use std::ops::Range;

use tokbin::Point;

use super::{Cell, Order, Shade, SpaceTime};
use crate::scene::text_width;
use crate::theme::COLOURS;
use crate::{Anchor, Ink, Scene, Shape, Stroke};

const FONT: f32 = 11.0;
/// The room left of, above, right of and below the cells.
const MARGINS: [f32; 4] = [42.0, 20.0, 10.0, 24.0];
const TALLEST_ROW: f32 = 30.0;
/// Thinner rows have no room for their nodes' names.
const THINNEST_NAMED: f32 = 9.0;

pub(super) struct Plot<'a> {
    record: &'a SpaceTime,
    size: [f32; 2],
    /// The top left of the cells.
    corner: Point,
    cell: [f32; 2],
}

impl<'a> Plot<'a> {
    pub(super) fn new(record: &'a SpaceTime, size: [f32; 2]) -> Self {
        let room = |axis: usize| (size[axis] - MARGINS[axis] - MARGINS[axis + 2]).max(1.0);
        let height = (room(1) / record.rows.len() as f32).min(TALLEST_ROW);
        let names = Self::room_for_names(record, height).min(room(0) / 2.0);
        let cell = [(room(0) - names) / record.columns as f32, height];
        let corner = [MARGINS[0] + names, MARGINS[1]];
        Self {
            record,
            size,
            corner,
            cell,
        }
    }

    fn room_for_names(record: &SpaceTime, row_height: f32) -> f32 {
        let widths = record.names().map(|name| text_width(&name, FONT));
        let widest = widths.fold(text_width("node", FONT), f32::max);
        match row_height >= THINNEST_NAMED {
            true if record.order == Order::Depth => widest + 8.0,
            // They take the depths' place.
            true => (widest + 9.0 - MARGINS[0]).max(0.0),
            false => 0.0,
        }
    }

    pub(super) fn natural_size(record: &SpaceTime, width: f32) -> [f32; 2] {
        let [left, top, right, bottom] = MARGINS;
        let (columns, rows) = (record.columns as f32, record.rows.len() as f32);
        let row = (300.0 / rows).clamp(2.0, 20.0).floor();
        let left = left + Self::room_for_names(record, row);
        let column = ((width - left - right) / columns).clamp(1.0, 24.0);
        [left + column * columns + right, top + row * rows + bottom]
    }

    /// The cells alone, for a legend.
    pub(super) fn swatch(record: &'a SpaceTime) -> Scene {
        let size = [6.0 + 8.0 * record.columns as f32, 28.0];
        let (corner, cell) = ([3.0, 8.0], [8.0, 12.0]);
        let mut scene = Scene::new(size);
        Self {
            record,
            size,
            corner,
            cell,
        }
        .draw_cells(&mut scene);
        scene
    }

    fn x(&self, column: f32) -> f32 {
        self.corner[0] + column * self.cell[0]
    }

    fn y(&self, row: f32) -> f32 {
        self.corner[1] + row * self.cell[1]
    }

    fn bottom(&self) -> f32 {
        self.y(self.record.rows.len() as f32)
    }

    pub(super) fn column_at(&self, [x, y]: Point) -> Option<usize> {
        let column = (x - self.corner[0]) / self.cell[0];
        let inside = (0.0..self.record.columns as f32).contains(&column);
        (inside && (0.0..=self.size[1]).contains(&y)).then_some(column as usize)
    }

    pub(super) fn scene(&self, playhead: Option<u128>) -> Scene {
        let mut scene = Scene::new(self.size);
        self.draw_cells(&mut scene);
        self.draw_axes(&mut scene);
        let column = playhead.and_then(|step| step.checked_sub(self.record.first_step));
        if let Some(column) = column.filter(|&column| column < self.record.columns as u128) {
            let (x, top) = (self.x(column as usize as f32 + 0.5), MARGINS[1] - 1.0);
            let (from, to) = ([x, top], [x, self.bottom()]);
            // A wide column is framed, since a line would strike out its labels.
            let (corner, size) = ([x - self.cell[0] / 2.0, top], [self.cell[0], to[1] - top]);
            let line = match self.cell[0] >= 9.0 {
                true => Shape::Rect { corner, size },
                false => Shape::Line { from, to },
            };
            scene.stroke(Ink::Paper, 3.5, 0.8, vec![line.clone()]);
            scene.stroke(Ink::Text, 1.5, 1.0, vec![line]);
            let marker = Shape::Triangle([from, [x - 5.0, top - 7.0], [x + 5.0, top - 7.0]]);
            scene.fill(Ink::Text, 1.0, vec![marker]);
        }
        scene
    }

    /// How a shade is painted: its layer, its ink, and its share of the row's height.
    fn pen(&self, shade: Shade) -> Option<(usize, Ink, f32)> {
        let height = self.cell[1];
        Some(match shade {
            Shade::Blank => return None,
            Shade::Pale(rank) => (rank.into(), Ink::Pale(rank), self.band()),
            Shade::Solid(rank) => (COLOURS + usize::from(rank), Ink::Rank(rank), self.band()),
            Shade::Reset => (2 * COLOURS, Ink::Faint, (1.0 / height).min(0.4)),
            Shade::Stray => (2 * COLOURS + 1, Ink::Parent, self.band()),
            Shade::Plain => (2 * COLOURS + 2, Ink::Plain, self.band()),
            Shade::Error => (2 * COLOURS + 3, Ink::Error, 1.0),
        })
    }

    /// Tall rows have a gap between them.
    fn band(&self) -> f32 {
        if self.cell[1] >= 14.0 { 0.88 } else { 1.0 }
    }

    fn rectangle(&self, row: usize, columns: Range<usize>, band: f32) -> Shape {
        Shape::Rect {
            corner: [
                self.x(columns.start as f32),
                self.y(row as f32 + 0.5 - band / 2.0),
            ],
            size: [columns.len() as f32 * self.cell[0], band * self.cell[1]],
        }
    }

    fn draw_cells(&self, scene: &mut Scene) {
        let ([width, height], rare) = (self.cell, self.record.rare_tokens);
        let mut layers: [(Option<Ink>, Vec<Shape>); 2 * COLOURS + 4] = Default::default();
        let mut tokens = Vec::new();
        for (row, record) in self.record.rows.iter().enumerate() {
            for (shade, columns) in runs(&record.cells, |cell| cell.shade) {
                if let Some((layer, ink, band)) = self.pen(shade) {
                    layers[layer].0 = Some(ink);
                    layers[layer].1.push(self.rectangle(row, columns, band));
                }
            }
            if rare || width.min(height) >= 4.0 {
                let band = if rare { self.band() } else { 0.2 };
                let held = runs(&record.cells, |cell| cell.token).filter(|run| run.0);
                tokens.extend(held.map(|(_, columns)| self.rectangle(row, columns, band)));
            }
        }
        for (ink, shapes) in layers {
            // Thin pale rows would be stripes that compete with the pattern.
            let quiet = matches!(ink, Some(Ink::Pale(_))) && height < 6.0;
            scene.paint(ink, None, if quiet { 0.55 } else { 1.0 }, shapes);
        }
        self.draw_gauges_and_pulses(scene);
        let rim = Stroke::solid(Ink::TokenRim, 0.5).filter(|_| rare && width >= 3.0);
        scene.paint(Some(Ink::Token), rim, 1.0, tokens);
        self.draw_offences(scene);
        self.draw_labels(scene);
        self.draw_joins(scene);
    }

    /// The lowest `share` of a row's band.
    fn foot(&self, row: usize, columns: Range<usize>, share: f32) -> Shape {
        let (band, height) = (self.band(), self.cell[1]);
        let top = self.y(row as f32 + 0.5 + band * (0.5 - share));
        Shape::Rect {
            corner: [self.x(columns.start as f32), top],
            size: [columns.len() as f32 * self.cell[0], share * band * height],
        }
    }

    fn draw_gauges_and_pulses(&self, scene: &mut Scene) {
        let mut layers: [[Vec<Shape>; COLOURS + 1]; 2] = Default::default();
        let colour = |shade| match shade {
            Shade::Pale(colour) | Shade::Solid(colour) => usize::from(colour),
            _ => COLOURS,
        };
        for (row, record) in self.record.rows.iter().enumerate() {
            for ((shade, level), columns) in runs(&record.cells, |cell| (cell.shade, cell.gauge)) {
                let filled = self.foot(row, columns, f32::from(level) / 255.0);
                layers[0][colour(shade)].extend((level > 0).then_some(filled));
            }
            let cells = record.cells.iter().enumerate();
            for (column, cell) in cells.filter(|(_, cell)| cell.pulsed) {
                // A stroke with air beside it, so that pulses in a row can be counted.
                let (width, band) = ((0.4 * self.cell[0]).clamp(0.9, 4.0), self.band());
                layers[1][colour(cell.shade)].push(Shape::Rect {
                    corner: [self.x(column as f32), self.y(row as f32 + 0.5 - band / 2.0)],
                    size: [width, band * self.cell[1]],
                });
            }
        }
        let inks = [Ink::Dim, Ink::Rank]
            .into_iter()
            .zip([Ink::Blank, Ink::Text]);
        for (colours, (ink, otherwise)) in layers.into_iter().zip(inks) {
            for (ink, shapes) in (0..COLOURS as u8).map(ink).chain([otherwise]).zip(colours) {
                scene.fill(ink, 1.0, shapes);
            }
        }
    }

    /// Underlines the cells that break the goal.
    fn draw_offences(&self, scene: &mut Scene) {
        let (mut lines, share) = (Vec::new(), (2.0 / self.cell[1]).min(0.14));
        for (row, record) in self.record.rows.iter().enumerate() {
            let wrong = runs(&record.cells, |cell| cell.wrong).filter(|run| run.0);
            lines.extend(wrong.map(|(_, columns)| self.foot(row, columns, share)));
        }
        scene.fill(Ink::Error, 1.0, lines);
    }

    /// Only where every label fits its cell.
    fn draw_labels(&self, scene: &mut Scene) {
        let cells = || self.record.rows.iter().flat_map(|row| &row.cells);
        let size = FONT.min(self.cell[1] - 3.0);
        let fits = |cell: &Cell| text_width(cell.label.text(), size) + 3.0 <= self.cell[0];
        if size < 8.0 || !cells().all(fits) {
            return;
        }
        for ink in [Ink::Text, Ink::Numeral, Ink::Black] {
            let label = |(index, cell): (usize, &Cell)| {
                let is_gold = cell.token && self.record.rare_tokens;
                let wanted = if is_gold {
                    Ink::Black
                } else {
                    self.pen(cell.shade)?.1.lettering()
                };
                let (row, column) = (index / self.record.columns, index % self.record.columns);
                let at = [self.x(column as f32 + 0.5), self.y(row as f32 + 0.5)];
                let text = Some(cell.label.text()).filter(|text| wanted == ink && !text.is_empty());
                Some(Shape::text(at, text?.to_owned(), size, Anchor::Middle))
            };
            scene.fill(ink, 1.0, cells().enumerate().filter_map(label).collect());
        }
    }

    fn draw_joins(&self, scene: &mut Scene) {
        let mut joins = Vec::new();
        let half = (0.3 * self.cell[1]).clamp(1.5, 5.0);
        for (row, record) in self.record.rows.iter().enumerate() {
            for (column, _) in record
                .cells
                .iter()
                .enumerate()
                .filter(|(_, cell)| cell.joins)
            {
                let (x, y) = (self.x(column as f32), self.y(row as f32 + 0.5));
                let back = x - 1.4 * half;
                joins.push(Shape::Triangle([
                    [x, y],
                    [back, y + half],
                    [back, y - half],
                ]));
            }
        }
        scene.fill(Ink::Text, 1.0, joins);
    }

    fn draw_axes(&self, scene: &mut Scene) {
        let (record, bottom) = (self.record, self.bottom());
        let (mut labels, mut ticks) = (Vec::new(), Vec::new());
        let mut label = |at, text: String, anchor| labels.push(Shape::text(at, text, FONT, anchor));
        let left = MARGINS[0] - 7.0;
        let has_depths = record.order == Order::Depth;
        if has_depths {
            label([left, MARGINS[1] - 10.0], "depth".into(), Anchor::End);
        }
        let beside = self.corner[0] - 7.0;
        label([beside, bottom + 14.0], "step".into(), Anchor::End);
        if self.cell[1] >= THINNEST_NAMED {
            label([beside, MARGINS[1] - 10.0], "node".into(), Anchor::End);
            let name = |(row, name)| {
                let at = [beside, self.y(row as f32 + 0.5)];
                Shape::text(at, name, FONT.min(self.cell[1]), Anchor::End)
            };
            scene.fill(
                Ink::Text,
                1.0,
                record.names().enumerate().map(name).collect(),
            );
        }

        let depth_of = |row: usize| record.network.depth(record.rows[row].node);
        let deepest = depth_of(record.rows.len() - 1);
        let stride = round_stride(1.15 * FONT * (deepest + 1) as f32 / (bottom - MARGINS[1]));
        let mut free_from = f32::MIN;
        let mut top = 0;
        for layer in record
            .rows
            .chunk_by(|a, b| record.network.depth(a.node) == record.network.depth(b.node))
        {
            let (depth, y) = (depth_of(top), self.y(top as f32 + layer.len() as f32 / 2.0));
            let starts = top == 0 || depth_of(top - 1) / stride < depth / stride;
            if has_depths && starts && y >= free_from {
                label([left, y], depth.to_string(), Anchor::End);
                free_from = y + 0.9 * FONT;
            }
            top += layer.len();
        }

        // Long step numbers are written once, and the ticks count on from there.
        let first = &record.origin + record.first_step;
        let start = first.to_u128().filter(|&first| first < 10_000_000);
        let sign = if start.is_none() { "+" } else { "" };
        if start.is_none() {
            let at = [self.size[0] - MARGINS[2], MARGINS[1] - 10.0];
            label(at, format!("from step {first:#}"), Anchor::End);
        }
        let start = start.unwrap_or(0) as usize;
        let widest = text_width(&format!("{sign}{}", start + record.columns), FONT);
        let stride = round_stride((widest + 30.0) / self.cell[0]);
        for step in (start.next_multiple_of(stride)..start + record.columns).step_by(stride) {
            let (x, text) = (self.x((step - start) as f32 + 0.5), format!("{sign}{step}"));
            let (from, to) = ([x, bottom + 2.0], [x, bottom + 6.0]);
            ticks.push(Shape::Line { from, to });
            let half = text_width(&text, FONT) / 2.0;
            let x = x.max(beside + 4.0 + half).min(self.size[0] - half);
            label([x, bottom + 14.0], text, Anchor::Middle);
        }
        scene.stroke(Ink::Parent, 1.0, 1.0, ticks);
        scene.fill(Ink::Muted, 1.0, labels);
    }
}

/// Each run of cells with one key, and its columns.
fn runs<Key: PartialEq>(
    cells: &[Cell],
    key: fn(&Cell) -> Key,
) -> impl Iterator<Item = (Key, Range<usize>)> {
    let mut end = 0;
    cells
        .chunk_by(move |a, b| key(a) == key(b))
        .map(move |run| {
            end += run.len();
            (key(&run[0]), end - run.len()..end)
        })
}

/// The least of 1, 2, 5, 10, 20 and so on that is at least `wanted`.
fn round_stride(wanted: f32) -> usize {
    let mut strides = (0..24).map(|index| [1, 2, 5][index % 3] * 10usize.pow(index as u32 / 3));
    strides
        .find(|&stride| stride as f32 >= wanted)
        .unwrap_or(100_000_000)
}
