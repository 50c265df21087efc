//! The families without randomness, each with its usual drawing.

use std::f32::consts::TAU;

use super::Sketch;
use crate::Point;

/// The point `turns` of the way clockwise round a circle, from its top.
///
/// A series rounds alike on every platform, and spares the page the tables of a library's sine.
fn on_circle(turns: f32, radius: f32) -> Point {
    let angle = f64::from(turns * TAU);
    let (mut cosine, mut sine) = (1.0, 0.0);
    for term in (1..48).rev() {
        let factor = angle / f64::from(term);
        (cosine, sine) = (1.0 - sine * factor, cosine * factor);
    }
    [radius * sine as f32, -radius * cosine as f32]
}

fn circle(count: usize, radius: f32) -> impl Iterator<Item = Point> {
    (0..count).map(move |index| on_circle(index as f32 / count as f32, radius))
}

pub(super) fn ring(nodes: usize) -> Sketch {
    let edges = (0..nodes).map(|node| (node, (node + 1) % nodes)).collect();
    Sketch {
        edges,
        positions: circle(nodes, 1.0).collect(),
    }
}

pub(super) fn star(nodes: usize) -> Sketch {
    let positions = [[0.0, 0.0]]
        .into_iter()
        .chain(circle(nodes - 1, 1.0))
        .collect();
    Sketch {
        edges: (1..nodes).map(|leaf| (0, leaf)).collect(),
        positions,
    }
}

/// Numbered row by row. With `wrap`, a torus.
pub(super) fn grid(rows: usize, columns: usize, wrap: bool) -> Sketch {
    let (mut edges, mut positions) = (Vec::new(), Vec::new());
    for node in 0..rows * columns {
        let (row, column) = (node / columns, node % columns);
        if wrap || column + 1 < columns {
            edges.push((node, row * columns + (column + 1) % columns));
        }
        if wrap || row + 1 < rows {
            edges.push((node, (row + 1) % rows * columns + column));
        }
        positions.push(if wrap {
            // Twisted rings, so that an edge that wraps does not hide the row that it spans.
            let along = row as f32 / rows as f32;
            let twist = 0.5 * along * along;
            on_circle((column as f32 + twist) / columns as f32, 1.0 - 0.7 * along)
        } else {
            [column as f32, row as f32]
        });
    }
    Sketch { edges, positions }
}

/// Filled level by level.
pub(super) fn tree(nodes: usize, arity: usize) -> Sketch {
    Sketch {
        edges: (1..nodes).map(|node| ((node - 1) / arity, node)).collect(),
        positions: Vec::new(),
    }
}

pub(super) fn hypercube(nodes: usize) -> Sketch {
    let dimensions = nodes.ilog2();
    let ones = |node: usize| (0..dimensions).filter(move |axis| node >> axis & 1 == 1);
    let edges = (0..nodes).flat_map(|node| ones(node).map(move |axis| (node ^ 1 << axis, node)));
    // Axes of unequal length keep corners from landing on each other.
    let axis = |axis: u32| {
        on_circle(
            0.25 + (axis as f32 + 0.5) / (2 * dimensions) as f32,
            1.0 + 0.13 * axis as f32,
        )
    };
    let project = |node| {
        ones(node)
            .map(axis)
            .fold([0.0, 0.0], |[x, y], [dx, dy]| [x + dx, y + dy])
    };
    Sketch {
        edges: edges.collect(),
        positions: (0..nodes).map(project).collect(),
    }
}

pub(super) fn petersen() -> Sketch {
    let edges = (0..5).flat_map(|i| [(i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5)]);
    Sketch {
        edges: edges.collect(),
        positions: circle(5, 1.0).chain(circle(5, 0.5)).collect(),
    }
}

/// A clique, with a path of the other nodes hanging from its last node.
pub(super) fn lollipop(nodes: usize, clique: usize) -> Sketch {
    let pairs = (0..clique).flat_map(|a| (0..a).map(move |b| (b, a)));
    let edges = pairs
        .chain((clique..nodes).map(|node| (node - 1, node)))
        .collect();
    let radius = (clique as f32 / TAU).max(0.7);
    let head = (1..=clique).map(|node| on_circle(0.25 + node as f32 / clique as f32, radius));
    let tail = (1..=nodes - clique).map(|along| [radius + along as f32, 0.0]);
    Sketch {
        edges,
        positions: head.chain(tail).collect(),
    }
}

/// Numbered root, a, b, then the ring's 3K nodes f, then the K nodes l, then the K nodes m.
pub(super) fn fuse(k: usize) -> Sketch {
    let (f, l, m) = (
        |j| 3 + j % (3 * k),
        |i| 3 + 3 * k + i % k,
        |i| 3 + 4 * k + i,
    );
    let mut edges = vec![(0, 1), (1, 2)];
    edges.extend((0..3 * k).map(|j| (f(j), f(j + 1))));
    edges.extend((0..k).flat_map(|i| {
        [
            (l(i), f(3 * i + 2)),
            (m(i), 2),
            (m(i), l(i)),
            (m(i), l(i + 1)),
        ]
    }));
    let spoke = |i: usize, offset: f32, radius| {
        on_circle(((3 * i) as f32 + offset) / (3 * k) as f32, radius)
    };
    let mut positions = vec![spoke(0, 2.0, 0.5), spoke(0, 2.0, 0.25), [0.0, 0.0]];
    positions.extend(circle(3 * k, 1.0));
    positions.extend((0..k).map(|i| spoke(i, 2.0, 0.75)));
    positions.extend((0..k).map(|i| spoke(i, 3.5, 0.5)));
    Sketch { edges, positions }
}
