//! Draws a space-time record, with its axes.

use tokbin::Point;

use super::{Cell, Shade, SpaceTime};
use crate::scene::text_width;
use crate::{Anchor, Ink, Scene, Shape, Stroke};

const FONT: f32 = 11.0;
/// The room left of, above, right of and below the cells.
const MARGINS: [f32; 4] = [42.0, 20.0, 10.0, 24.0];
const TALLEST_ROW: f32 = 30.0;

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
        let cell = [room(0) / record.columns as f32, height];
        let corner = [MARGINS[0], MARGINS[1]];
        Self {
            record,
            size,
            corner,
            cell,
        }
    }

    pub(super) fn natural_size(record: &SpaceTime, width: f32) -> [f32; 2] {
        let [left, top, right, bottom] = MARGINS;
        let (columns, rows) = (record.columns as f32, record.rows.len() as f32);
        let column = ((width - left - right) / columns).clamp(1.0, 24.0);
        let row = (300.0 / rows).clamp(2.0, 20.0);
        [left + column * columns + right, top + row * rows + bottom]
    }

    /// The cells alone, for a legend.
    pub(super) fn swatch(record: &'a SpaceTime) -> Scene {
        let (size, corner, cell) = ([30.0, 28.0], [3.0, 8.0], [8.0, 12.0]);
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
        let column = (x - MARGINS[0]) / self.cell[0];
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
            scene.stroke(Ink::Paper, 3.5, 0.8, vec![Shape::Line { from, to }]);
            scene.stroke(Ink::Text, 1.5, 1.0, vec![Shape::Line { from, to }]);
            let marker = Shape::Triangle([from, [x - 5.0, top - 7.0], [x + 5.0, top - 7.0]]);
            scene.fill(Ink::Text, 1.0, vec![marker]);
        }
        scene
    }

    /// A rectangle for each run of cells that pass a test. `band` is the share of the row's height.
    fn runs(&self, band: [f32; 2], test: &dyn Fn(Cell) -> bool) -> Vec<Shape> {
        let mut shapes = Vec::new();
        for (row, record) in self.record.rows.iter().enumerate() {
            let mut start = None;
            for column in 0..=record.cells.len() {
                if record.cells.get(column).is_some_and(|&cell| test(cell)) {
                    start = start.or(Some(column));
                } else if let Some(start) = start.take() {
                    let width = (column - start) as f32 * self.cell[0];
                    shapes.push(Shape::Rect {
                        corner: [self.x(start as f32), self.y(row as f32 + band[0])],
                        size: [width, (band[1] - band[0]) * self.cell[1]],
                    });
                }
            }
        }
        shapes
    }

    fn draw_cells(&self, scene: &mut Scene) {
        let [width, height] = self.cell;
        let inset = if height >= 14.0 { 0.06 } else { 0.0 };
        let whole = [inset, 1.0 - inset];
        let mut shade = |shade: Shade, ink, band| {
            scene.fill(ink, 1.0, self.runs(band, &|cell| cell.shade == shade));
        };
        for rank in 0..3 {
            shade(Shade::Pale(rank), Ink::Pale(rank), whole);
            shade(Shade::Solid(rank), Ink::Rank(rank), whole);
        }
        let thread = (0.5 / height).min(0.2);
        shade(Shade::Reset, Ink::Faint, [0.5 - thread, 0.5 + thread]);
        shade(Shade::Stray, Ink::Parent, whole);
        shade(Shade::Error, Ink::Error, [0.0, 1.0]);

        if self.record.rare_tokens {
            let rim = Stroke::solid(Ink::TokenRim, 0.5).filter(|_| width >= 3.0);
            scene.paint(
                Some(Ink::Token),
                rim,
                1.0,
                self.runs(whole, &|cell| cell.token),
            );
        } else if width.min(height) >= 4.0 {
            scene.fill(Ink::Token, 1.0, self.runs([0.4, 0.6], &|cell| cell.token));
        }

        let mut joins = Vec::new();
        let half = (0.3 * height).clamp(1.5, 5.0);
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
        label([left, MARGINS[1] - 10.0], "depth".into(), Anchor::End);
        label([left, bottom + 14.0], "step".into(), Anchor::End);

        let depth_of = |row: usize| record.network.depth(record.rows[row].node);
        let deepest = depth_of(record.rows.len() - 1);
        let stride = round_stride(1.15 * FONT * (deepest + 1) as f32 / (bottom - MARGINS[1]));
        let mut free_from = f32::MIN;
        for row in 0..record.rows.len() {
            let (depth, y) = (depth_of(row), self.y(row as f32 + 0.5));
            let starts = row == 0 || depth_of(row - 1) / stride < depth / stride;
            if starts && y >= free_from {
                label([left, y], depth.to_string(), Anchor::End);
                free_from = y + FONT;
            }
        }

        // Long step numbers are written once, and the ticks count on from there.
        let first = record.first_step;
        let origin = if first < 10_000_000 { 0 } else { first };
        let sign = if origin > 0 { "+" } else { "" };
        if origin > 0 {
            let at = [self.size[0] - MARGINS[2], MARGINS[1] - 10.0];
            label(at, format!("from step {origin}"), Anchor::End);
        }
        let start = (first - origin) as usize;
        let widest = text_width(&format!("{sign}{}", start + record.columns), FONT);
        let stride = round_stride((widest + 30.0) / self.cell[0]);
        for step in (start.next_multiple_of(stride)..start + record.columns).step_by(stride) {
            let (x, text) = (self.x((step - start) as f32 + 0.5), format!("{sign}{step}"));
            let (from, to) = ([x, bottom + 2.0], [x, bottom + 6.0]);
            ticks.push(Shape::Line { from, to });
            let half = text_width(&text, FONT) / 2.0;
            let x = x.max(left + 4.0 + half).min(self.size[0] - half);
            label([x, bottom + 14.0], text, Anchor::Middle);
        }
        scene.stroke(Ink::Parent, 1.0, 1.0, ticks);
        scene.fill(Ink::Muted, 1.0, labels);
    }
}

/// The least of 1, 2, 5, 10, 20 and so on that is at least `wanted`.
fn round_stride(wanted: f32) -> usize {
    let mut strides = (0..24).map(|index| [1, 2, 5][index % 3] * 10usize.pow(index as u32 / 3));
    strides
        .find(|&stride| stride as f32 >= wanted)
        .unwrap_or(100_000_000)
}
