//! What holds of every layout, and what each promises of its own.

use crate::support::{distance, placed};
use tokbin::{Budget, Generator, GraphBuilder, Network, Point};
use tokbin_draw::{Camera, Layout, Placement};

const LAYOUTS: [Layout; 4] = [
    Layout::Layered,
    Layout::Radial,
    Layout::Force,
    Layout::Natural,
];

fn parse(text: &str) -> Network {
    Network::parse(text).unwrap()
}

/// Every family, the extremes of shape, and seeded graphs, each with a frame's aspect.
fn cases() -> Vec<(String, Network, f32)> {
    let extremes = ["path:2", "path:45", "star:40", "complete:14", "grid:2x22"];
    let fixed = Generator::examples().chain(extremes).map(str::to_owned);
    let seeded =
        (0..16).map(|index| format!("{}:{}", ["random", "geometric"][index % 2], 5 + 2 * index));
    let case = |(seed, text): (usize, String)| {
        let network = Generator::parse(&text, seed as u64)
            .unwrap()
            .network(None)
            .unwrap();
        let root = seed % 2 * seed % network.node_count();
        let network = network.with_root(root).unwrap();
        (text, network, [1.6, 0.9, 3.0][seed % 3])
    };
    fixed.chain(seeded).enumerate().map(case).collect()
}

fn assert_apart(positions: &[Point], what: &str) {
    for (node, &at) in positions.iter().enumerate() {
        assert!(at.iter().all(|part| part.is_finite()), "{what}");
        for &other in &positions[..node] {
            // A node's radius is at most half of a unit.
            assert!(distance(at, other) > 0.9, "{what}: {at:?} and {other:?}");
        }
    }
}

fn crossings(network: &Network, at: &[Point]) -> usize {
    let side = |(a, b): (usize, usize), c: usize| {
        (at[b][0] - at[a][0]) * (at[c][1] - at[a][1])
            - (at[b][1] - at[a][1]) * (at[c][0] - at[a][0])
    };
    let splits = |edge, (c, d)| side(edge, c) * side(edge, d) < -1e-6;
    let edges: Vec<_> = network.graph().edges().collect();
    let crossed = |&edge| {
        edges
            .iter()
            .filter(|&&other| splits(edge, other) && splits(other, edge))
            .count()
    };
    edges.iter().map(crossed).sum::<usize>() / 2
}

#[test]
fn nodes_are_apart_and_slicing_changes_nothing() {
    for (text, network, aspect) in cases() {
        for layout in LAYOUTS {
            let (whole, what) = (
                placed(&network, layout, aspect),
                format!("{text}, {layout:?}"),
            );
            assert_eq!(whole.len(), network.node_count());
            assert_apart(&whole, &what);
            let mut sliced = Placement::new(&network, layout, aspect);
            while !sliced.work(&mut Budget::new(3_000)) {
                assert!(
                    sliced
                        .positions()
                        .as_flattened()
                        .iter()
                        .all(|part| part.is_finite()),
                    "{what}"
                );
            }
            assert_eq!(sliced.positions(), whole, "{what}");
        }
    }
}

#[test]
fn a_graph_too_large_for_all_pairs_is_spread_out_too() {
    let network = parse("random:320");
    assert_apart(&placed(&network, Layout::Force, 1.6), "random:320");
}

#[test]
fn a_slice_stops_with_its_budget() {
    for layout in LAYOUTS {
        let mut placement = Placement::new(&parse("geometric:500"), layout, 1.6);
        let before = placement.positions().to_vec();
        assert!(!placement.work(&mut Budget::new(0)));
        assert_eq!(placement.positions(), before);
        let mut budget = Budget::new(10_000);
        assert!(!placement.work(&mut budget) && budget.is_spent());
    }
}

#[test]
fn layers_and_circles_follow_the_distance_from_the_root() {
    let network = parse("random:40");
    let (lines, circles) = (
        placed(&network, Layout::Layered, 1.0),
        placed(&network, Layout::Radial, 1.0),
    );
    let radius = |node: usize| distance(circles[node], circles[network.root()]);
    for (a, b) in (0..40).flat_map(|a| (0..40).map(move |b| (a, b))) {
        let order = |difference: f32| (difference.abs() > 1e-3).then_some(difference > 0.0);
        let deeper = order(network.depth(a) as f32 - network.depth(b) as f32);
        assert_eq!(order(lines[a][1] - lines[b][1]), deeper);
        assert_eq!(order(radius(a) - radius(b)), deeper);
    }
}

#[test]
fn trees_rings_and_grids_have_no_crossing() {
    for text in ["tree:31", "random:30:29", "ring:11", "grid:4x5"] {
        let network = parse(text);
        let is_tree = network.graph().edge_count() < network.node_count();
        for layout in &LAYOUTS[..if is_tree { 1 } else { 4 }] {
            assert_eq!(
                crossings(&network, &placed(&network, *layout, 1.6)),
                0,
                "{text}, {layout:?}"
            );
        }
    }
    let petersen = parse("petersen");
    assert_eq!(
        crossings(&petersen, &placed(&petersen, Layout::Natural, 1.6)),
        5
    );
}

#[test]
fn a_long_path_folds_to_fill_its_frame() {
    let scale = Camera::fit(&placed(&parse("path:60"), Layout::Layered, 1.0), [400.0; 2]).scale;
    assert!(scale > 3.0 * 400.0 / 60.0, "{scale}");
}

fn path_at(positions: &[Option<Point>]) -> Network {
    let mut builder = GraphBuilder::new();
    for (index, position) in positions.iter().enumerate() {
        let node = builder.node(&index.to_string()).unwrap();
        position.inspect(|&at| builder.place(node, at));
        if node > 0 {
            builder.edge(node - 1, node).unwrap();
        }
    }
    Network::new(builder.finish().0, None).unwrap()
}

#[test]
fn a_map_keeps_its_bearings_and_its_gaps_are_filled() {
    let map = path_at(&[
        Some([900.0, 900.0]),
        None,
        Some([100.0, 900.0]),
        Some([100.0, 0.0]),
    ]);
    assert_eq!(Layout::best_for(&map), Layout::Natural);
    let at = placed(&map, Layout::Natural, 3.0);
    assert!(
        at[0][0] > at[1][0] && at[1][0] > at[2][0] && at[3][1] < at[2][1],
        "{at:?}"
    );
}

#[test]
fn absurd_positions_and_aspects_still_give_a_drawing() {
    let (origin, max) = ([0.0; 2], f32::MAX);
    let maps = [
        [origin, origin, origin, origin],
        [origin, origin, origin, [1e-38, 0.0]],
        [origin, [1.0, 0.0], [0.0, 1.0], [1e30, 0.0]],
        [[max, max], [-max, -max], origin, [1.0, 1.0]],
        [[f32::NAN, 0.0], [f32::INFINITY, 0.0], origin, [1.0, 1.0]],
    ];
    for map in maps {
        assert_apart(
            &placed(&path_at(&map.map(Some)), Layout::Natural, 1.6),
            &format!("{map:?}"),
        );
    }
    for aspect in [0.0, -1.0, f32::NAN, f32::INFINITY, 1e-30] {
        for layout in LAYOUTS {
            assert_apart(
                &placed(&parse("grid:3x4"), layout, aspect),
                &format!("{aspect}"),
            );
        }
    }
}

#[test]
fn each_kind_of_graph_gets_the_layout_that_suits_it() {
    let graphs = [
        "grid:4x5",
        "random:20",
        "hypercube:16",
        "tree:500",
        "random:200",
    ];
    let chosen = graphs.map(|text| Layout::best_for(&parse(text)).name());
    assert_eq!(chosen, ["natural", "layered", "layered", "radial", "force"]);
    assert_eq!(
        LAYOUTS.map(|layout| layout.name().parse().ok()),
        LAYOUTS.map(Some)
    );
    assert!(
        "spiral"
            .parse::<Layout>()
            .unwrap_err()
            .to_string()
            .contains("layered, radial")
    );
}

/// Links pin nodes among these positions, so a change here shifts what published links show.
#[test]
fn layouts_stay_where_links_expect_them() {
    let fingerprint = |layout| {
        let graphs = [
            "random:24",
            "tree:15",
            "grid:4x5",
            "geometric:30",
            "path:40",
        ];
        let positions = graphs
            .map(|text| placed(&parse(text), layout, 1.6))
            .concat();
        let mix = |hash: u32, part: &f32| hash.wrapping_mul(31).wrapping_add(part.to_bits());
        positions.as_flattened().iter().fold(0, mix)
    };
    assert_eq!(
        LAYOUTS.map(fingerprint),
        [2079188502, 3649606810, 2033464127, 3375625201]
    );
}

#[test]
fn a_camera_fits_every_node_and_maps_pixels_back() {
    let positions = placed(&parse("random:30"), Layout::Layered, 1.0);
    for size in [[358.0, 380.0], [1200.0, 500.0]] {
        let camera = Camera::fit(&positions, size);
        for &at in &positions {
            let (pixel, room) = (camera.to_screen(at, size), 1.5 * camera.node_radius());
            assert!((0..2).all(|axis| (room..size[axis] - room).contains(&pixel[axis])));
            assert!(distance(camera.to_layout(pixel, size), at) < 1e-4);
        }
    }
}

#[test]
fn zooming_in_never_shrinks_a_node() {
    let radius = |tenths: u16| {
        Camera {
            centre: [0.0; 2],
            scale: f32::from(tenths) / 10.0,
        }
        .node_radius()
    };
    for tenths in 1..2000 {
        assert!(radius(tenths) <= radius(tenths + 1), "at {tenths} tenths");
    }
}

#[test]
fn a_folded_path_is_larger_in_a_tall_frame_than_a_straight_one() {
    for text in ["path:12", "path:14", "0-1-2-3-4-5-6-7-8-9-10-11"] {
        let network = parse(text);
        let [straight, folded] = [Layout::best_for(&network), Layout::best_in(&network, 0.8)]
            .map(|layout| placed(&network, layout, 0.8));
        assert_apart(&folded, text);
        let scale = |places: &[Point]| Camera::fit(places, [360.0, 450.0]).scale;
        assert!(scale(&folded) > 1.25 * scale(&straight), "{text}");
    }
}
