//! Scenarios to draw, and ways to read a scene.

use tokbin::{Budget, GraphBuilder, Network, Point, Scenario, Start};
use tokbin_draw::{Ink, Layout, Placement, Scene, Shape};

pub fn scenario(graph: &str, start: &str) -> Scenario {
    let mut scenario = Scenario::new(Network::parse(graph).unwrap());
    scenario.start = Start::parse(start, &scenario.rules).unwrap();
    scenario
}

/// A path through nodes of these names.
pub fn path_of(names: &[&str]) -> Network {
    let mut builder = GraphBuilder::new();
    for pair in names.windows(2) {
        let [a, b] = [pair[0], pair[1]].map(|name| builder.node(name).unwrap());
        builder.edge(a, b).unwrap();
    }
    Network::new(builder.finish().0, None).unwrap()
}

pub fn placed(network: &Network, layout: Layout, aspect: f32) -> Vec<Point> {
    let mut placement = Placement::new(network, layout, aspect);
    assert!(placement.work(&mut Budget::unlimited()));
    placement.positions().to_vec()
}

pub fn distance(a: Point, b: Point) -> f32 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

pub fn shapes(scene: &Scene) -> impl Iterator<Item = &Shape> {
    scene.layers.iter().flat_map(|layer| &layer.shapes)
}

pub fn filled(scene: &Scene, ink: Ink) -> Vec<&Shape> {
    let layers = scene.layers.iter().filter(|layer| layer.fill == Some(ink));
    layers.flat_map(|layer| &layer.shapes).collect()
}

/// The shapes that have an outline in this ink, and no fill.
pub fn stroked(scene: &Scene, ink: Ink) -> Vec<&Shape> {
    let unfilled = scene.layers.iter().filter(|layer| layer.fill.is_none());
    let layers = unfilled.filter(|layer| layer.stroke.is_some_and(|stroke| stroke.ink == ink));
    layers.flat_map(|layer| &layer.shapes).collect()
}

pub fn texts(scene: &Scene) -> Vec<&str> {
    let texts = shapes(scene).filter_map(|shape| match shape {
        Shape::Text { text, .. } => Some(text.as_str()),
        _ => None,
    });
    texts.collect()
}

/// A shape's corners, ends or centre.
pub fn points(shape: &Shape) -> Vec<Point> {
    match *shape {
        Shape::Circle { centre: at, .. } | Shape::Text { at, .. } => vec![at],
        Shape::Line { from, to } | Shape::Curve { from, to, .. } => vec![from, to],
        Shape::Rect { corner, size } => vec![corner, [corner[0] + size[0], corner[1] + size[1]]],
        Shape::Triangle(corners) => corners.to_vec(),
        Shape::Polygon(ref corners) => corners.clone(),
    }
}

pub fn middle(shape: &Shape) -> Point {
    let points = points(shape);
    [0, 1].map(|axis| points.iter().map(|at| at[axis]).sum::<f32>() / points.len() as f32)
}

pub fn is_within_frame(scene: &Scene) -> bool {
    let inside = |at: Point| (0..2).all(|axis| (0.0..=scene.size[axis]).contains(&at[axis]));
    shapes(scene).flat_map(points).all(inside)
}
