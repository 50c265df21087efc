//! What the picture of a step shows.

use crate::support::*;
use tokbin::{Network, Point, Rules, Run, Scenario};
use tokbin_draw::{Camera, Ink, Layout, Picture, Scene, Shape, Theme, legend};

const SIZE: [f32; 2] = [640.0, 480.0];

/// A run with its layout, which tells whose a shape is.
struct Drawn {
    run: Run,
    positions: Vec<Point>,
    camera: Camera,
}

impl Drawn {
    fn of(scenario: &Scenario) -> Self {
        let positions = placed(&scenario.network, Layout::Layered, 1.3);
        let (run, camera) = (scenario.run().unwrap(), Camera::fit(&positions, SIZE));
        Self {
            run,
            positions,
            camera,
        }
    }

    fn new(graph: &str, start: &str) -> Self {
        Self::of(&scenario(graph, start))
    }

    fn picture(&self) -> Picture<'_> {
        Picture::new(&self.run, &self.positions, self.camera, SIZE)
    }

    fn at_phase(&self, phase: f32) -> Scene {
        let next = self
            .run
            .network()
            .sweep(self.run.rules(), self.run.states());
        let mut picture = self.picture();
        picture.motion = Some((&next, phase));
        picture.scene()
    }

    fn pixel(&self, node: usize) -> Point {
        self.camera.to_screen(self.positions[node], SIZE)
    }

    fn nearest(&self, at: Point) -> usize {
        let far = |node: &usize| distance(self.pixel(*node), at);
        (0..self.positions.len())
            .min_by(|a, b| far(a).total_cmp(&far(b)))
            .unwrap()
    }

    /// The node nearest to each shape, in node order.
    fn owners(&self, shapes: Vec<&Shape>) -> Vec<usize> {
        let mut nodes: Vec<_> = shapes
            .iter()
            .map(|shape| self.nearest(middle(shape)))
            .collect();
        nodes.sort_unstable();
        nodes
    }

    /// The nodes that each line in this ink runs from and to.
    fn lines(&self, scene: &Scene, ink: Ink) -> Vec<[usize; 2]> {
        let ends = |line: &Shape| [0, 1].map(|end| self.nearest(points(line)[end]));
        let mut lines: Vec<_> = stroked(scene, ink).into_iter().map(ends).collect();
        lines.sort_unstable();
        lines
    }
}

#[test]
fn every_node_shows_its_state() {
    for (seed, rules) in (0..40).zip(Rules::names().collect::<Vec<_>>().into_iter().cycle()) {
        let mut scenario = scenario("grid:4x5", "random");
        (scenario.seed, scenario.rules) = (seed, Rules::named(rules, 2).unwrap());
        let drawn = Drawn::of(&scenario);
        let (scene, run) = (drawn.picture().scene(), &drawn.run);
        let those = |test: &dyn Fn(usize, tokbin::Look) -> bool| -> Vec<usize> {
            (0..20)
                .filter(|&node| test(node, run.rules().look(run.states()[node])))
                .collect()
        };
        let shown = |ink| drawn.owners(filled(&scene, ink));
        let is_central = |shape: &&Shape| {
            distance(middle(shape), drawn.pixel(drawn.nearest(middle(shape)))) < 1.0
        };
        for rank in 0..3 {
            let has = |solid| {
                those(&|_, look| {
                    !look.error && look.rank == Some(rank) && (look.digit > 0) == solid
                })
            };
            assert_eq!(
                (shown(Ink::Rank(rank)), shown(Ink::Pale(rank))),
                (has(true), has(false))
            );
            let says = |shape: &&Shape| matches!(shape, Shape::Text { text, .. } if *text == rank.to_string());
            let numerals = drawn.owners(shapes(&scene).filter(says).filter(is_central).collect());
            assert_eq!(
                numerals,
                those(&|_, look| !look.error && look.rank == Some(rank))
            );
        }
        assert_eq!(shown(Ink::Error), those(&|_, look| look.error));
        let (hollow, zeros): (Vec<_>, _) =
            filled(&scene, Ink::Paper).into_iter().partition(is_central);
        assert_eq!(drawn.owners(hollow), those(&|_, look| look.reset));
        let has_zero =
            |node, look: tokbin::Look| node > 0 && !look.error && !look.reset && look.digit == 0;
        assert_eq!(drawn.owners(zeros), those(&has_zero));
        assert_eq!(shown(Ink::Token), those(&|_, look| look.token));
        let wrong = those(&|node, look| {
            !look.error
                && look
                    .rank
                    .is_some_and(|rank| usize::from(rank) != (node / 5 + node % 5) % 3)
        });
        assert_eq!(drawn.owners(stroked(&scene, Ink::Error)), wrong);
        assert_eq!(drawn.owners(stroked(&scene, Ink::Text)), [0]);
        assert!(is_within_frame(&scene));
    }
}

#[test]
fn edges_are_strong_to_the_tree_parent_lighter_to_other_parents_and_else_faint() {
    let drawn = Drawn::new("0-1,0-2,1-2,1-3,2-3", "legal");
    let scene = drawn.picture().scene();
    assert_eq!(drawn.lines(&scene, Ink::Tree), [[1, 0], [2, 0], [3, 1]]);
    assert_eq!(drawn.lines(&scene, Ink::Parent), [[3, 2]]);
    assert_eq!(drawn.lines(&scene, Ink::Faint), [[1, 2]]);
    let mut heads = filled(&scene, Ink::Tree);
    heads.retain(|shape| matches!(shape, Shape::Triangle(_)));
    assert_eq!(drawn.owners(heads), [0, 0, 1]);
}

#[test]
fn a_false_cycle_is_drawn_as_the_nodes_believe_it() {
    let drawn = Drawn::new("0-1,1-2,2-3,3-1", "0t1 0f0 1f0 2f0");
    assert_eq!(
        drawn.lines(&drawn.picture().scene(), Ink::Tree),
        [[1, 3], [2, 1], [3, 2]]
    );
}

#[test]
fn two_tokens_glide_to_their_child_and_merge() {
    let drawn = Drawn::new("0-1,0-2,1-3,2-3", "0t1 1t1 1t1 2f1");
    let moving = |phase| {
        let scene = drawn.at_phase(phase);
        let tokens = filled(&scene, Ink::Token).into_iter().map(middle);
        tokens
            .filter(|&at| drawn.nearest(at) != 0)
            .collect::<Vec<_>>()
    };
    for (token, giver) in moving(0.45).into_iter().zip([1, 2]) {
        let halfway = [0, 1].map(|axis| (drawn.pixel(giver)[axis] + drawn.pixel(3)[axis]) / 2.0);
        assert!(distance(token, halfway) < 1.0);
    }
    assert_eq!(moving(0.45).len(), 2);
    assert_eq!(moving(0.95), [moving(1.0)[0]; 2]);
}

#[test]
fn a_token_bursts_where_the_bit_is_0() {
    let drawn = Drawn::new("path:3", "0t1 1t0 2f0");
    let scene = drawn.at_phase(0.65);
    assert_eq!(drawn.owners(filled(&scene, Ink::Token)), [0]);
    assert_eq!(drawn.owners(stroked(&scene, Ink::Token)), [1; 8]);
}

#[test]
fn an_error_runs_along_edges_to_ranked_neighbours_only() {
    let drawn = Drawn::new("path:4", "0t1 1f0 2wE _f0");
    assert_eq!(drawn.lines(&drawn.at_phase(0.4), Ink::Error), [[2, 1]]);
}

#[test]
fn motion_runs_from_one_still_picture_to_the_next() {
    for seed in 0..10 {
        let mut scenario = scenario("random:16", "random");
        (scenario.seed, scenario.colouring) = (seed, seed % 2 == 0);
        scenario.rules =
            Rules::named(["repaired", "pascal", "prose"][seed as usize % 3], 2).unwrap();
        let mut drawn = Drawn::of(&scenario);
        for _ in 0..30 {
            assert_eq!(drawn.at_phase(0.0), drawn.picture().scene());
            assert!(is_within_frame(&drawn.at_phase(0.7)));
            let end = drawn.at_phase(1.0);
            drawn.run.step();
            assert_eq!(end, drawn.picture().scene());
        }
    }
}

#[test]
fn the_steady_picture_of_a_stabilized_run_never_changes() {
    let mut drawn = Drawn::new("grid:3x4", "legal");
    let scenes = |drawn: &Drawn| {
        [false, true].map(|steady| {
            let mut picture = drawn.picture();
            picture.steady = steady;
            picture.scene()
        })
    };
    let first = scenes(&drawn);
    for _ in 0..50 {
        drawn.run.step();
        let now = scenes(&drawn);
        assert!(now[0] != first[0] && now[1] == first[1]);
    }
}

#[test]
fn a_tile_holds_a_digit_above_base_2() {
    let mut scenario = scenario("path:2", "legal");
    scenario.rules = Rules::named("repaired", 8).unwrap();
    scenario.start = tokbin::Start::parse("0t1 1f7", &scenario.rules).unwrap();
    assert!(texts(&Drawn::of(&scenario).picture().scene()).contains(&"7"));
}

#[test]
fn two_colouring_marks_exactly_the_edges_that_clash() {
    let mut scenario = scenario("ring:5", "legal");
    scenario.colouring = true;
    let drawn = Drawn::of(&scenario);
    let scene = drawn.picture().scene();
    assert_eq!(drawn.owners(filled(&scene, Ink::Black)), [0, 2, 3]);
    assert_eq!(drawn.owners(filled(&scene, Ink::White)), [1, 4]);
    assert_eq!(drawn.lines(&scene, Ink::Error), [[2, 3]]);
}

#[test]
fn detail_drops_out_as_nodes_shrink_and_what_is_far_off_is_left_out() {
    let mut drawn = Drawn::new("grid:12x12", "legal");
    let mut at_scale = |scale| {
        drawn.camera.scale = scale;
        drawn.picture().scene()
    };
    let (large, small, specks) = (at_scale(200.0), at_scale(10.0), at_scale(3.0));
    assert!((1..72).contains(&texts(&large).len()));
    assert!(texts(&small).is_empty() && filled(&small, Ink::Tree).is_empty());
    assert_eq!(
        stroked(&small, Ink::Parent).len() + stroked(&small, Ink::Faint).len(),
        264
    );
    let dim: usize = (0..3)
        .map(|rank| filled(&specks, Ink::Dim(rank)).len())
        .sum();
    assert_eq!(dim, 143);
    assert!(stroked(&specks, Ink::Faint).is_empty());
}

#[test]
fn specks_far_apart_keep_their_tree_while_it_changes() {
    let mut drawn = Drawn::new("random:30", "random");
    drawn
        .positions
        .iter_mut()
        .for_each(|at| *at = at.map(|part| 8.0 * part));
    drawn.camera = Camera {
        centre: [0.0; 2],
        scale: 2.0,
    };
    let tree = |run: &Run| -> Vec<[usize; 2]> {
        let parents = run.parents().into_iter().enumerate();
        parents
            .filter_map(|(node, parent)| Some([node, parent?]))
            .collect()
    };
    for _ in 0..20 {
        let (mut both, lines) = (
            tree(&drawn.run),
            drawn.lines(&drawn.at_phase(0.7), Ink::Parent),
        );
        drawn.run.step();
        both.extend(tree(&drawn.run));
        both.sort_unstable();
        both.dedup();
        assert_eq!(lines, both);
    }
}

#[test]
fn an_edge_bends_round_a_node_in_its_way() {
    let mut drawn = Drawn::new("0-1,1-2,0-2", "reset");
    drawn.positions = vec![[-1.5, 0.0], [0.0, 0.0], [1.5, 0.0]];
    let scene = drawn.picture().scene();
    let curves = shapes(&scene).filter(|shape| matches!(shape, Shape::Curve { .. }));
    assert_eq!(
        curves.map(points).collect::<Vec<_>>(),
        [[drawn.pixel(0), drawn.pixel(2)]]
    );
}

#[test]
fn the_selection_has_a_ring_its_witnesses_halos_and_its_ports_numbers() {
    let drawn = Drawn::new("star:4", "reset");
    let mut picture = drawn.picture();
    (picture.selected, picture.lit, picture.ports) = (Some(0), &[1, 3], true);
    let scene = picture.scene();
    assert_eq!(drawn.owners(filled(&scene, Ink::Focus)), [1, 3]);
    let is_ring = |shape: &&Shape| matches!(shape, Shape::Circle { .. });
    let (ring, bands): (Vec<_>, _) = stroked(&scene, Ink::Focus).into_iter().partition(is_ring);
    assert_eq!((drawn.owners(ring), bands.len()), (vec![0], 2));
    assert!(texts(&scene).ends_with(&["0", "1", "2"]));
}

#[test]
fn names_are_cut_short_and_cannot_reorder_their_neighbours() {
    let long = "x".repeat(500);
    let drawn = Drawn::of(&Scenario::new(path_of(&[&long, "a\u{202e}b\nc"])));
    let mut picture = drawn.picture();
    picture.names = true;
    let scene = picture.scene();
    assert_eq!(
        texts(&scene)[..2],
        [&format!("{}…", &long[..23]), "a\u{fffd}b\u{fffd}c"]
    );
}

#[test]
fn what_does_not_fit_the_network_is_ignored() {
    let drawn = Drawn::new("grid:3x3", "random");
    let other = Scenario::new(Network::parse("path:2").unwrap())
        .run()
        .unwrap();
    let mut picture = drawn.picture();
    (picture.selected, picture.lit, picture.ports) = (Some(9), &[usize::MAX], true);
    picture.motion = Some((other.states(), 0.5));
    assert_eq!(picture.scene(), drawn.picture().scene());
    assert_eq!(drawn.at_phase(f32::NAN), drawn.picture().scene());
    picture.positions = &drawn.positions[1..];
    assert!(picture.scene().layers.is_empty());
}

#[test]
fn an_absurd_frame_or_camera_does_not_panic() {
    let drawn = Drawn::new("grid:3x3", "random");
    for value in [0.0, -5.0, 1e30, f32::INFINITY, f32::NAN] {
        let mut picture = drawn.picture();
        (picture.names, picture.selected, picture.ports) = (true, Some(4), true);
        let mut zoomed = picture;
        zoomed.camera.scale = value;
        picture.size = [value; 2];
        assert!(
            zoomed
                .scene()
                .layers
                .len()
                .max(picture.scene().layers.len())
                < 40
        );
    }
}

#[test]
fn the_legend_speaks_of_the_rules_in_use_and_its_swatches_hold_their_shapes() {
    for name in Rules::names() {
        let rules = Rules::named(name, 2).unwrap();
        let entries = legend(&rules, true);
        assert_eq!((legend(&rules, false).len(), entries.len()), (9, 10));
        assert!(
            entries
                .iter()
                .any(|(_, meaning)| meaning == rules.about().shut)
        );
        assert!(
            entries
                .iter()
                .all(|(swatch, _)| !swatch.layers.is_empty() && is_within_frame(swatch))
        );
    }
}

#[test]
fn text_has_the_contrast_that_wcag_asks_for_in_every_theme() {
    for theme in [Theme::Light, Theme::Dark, Theme::Grey] {
        let luminance = |ink| {
            let linear = |part: u8| match f64::from(part) / 255.0 {
                low if low <= 0.04045 => low / 12.92,
                high => ((high + 0.055) / 1.055).powf(2.4),
            };
            let [red, green, blue] = theme.colour(ink).map(linear);
            0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
        };
        let mut pairs = vec![
            (Ink::Muted, Ink::Paper),
            (Ink::Numeral, Ink::Error),
            (Ink::Numeral, Ink::Muted),
        ];
        pairs.extend((0..3).flat_map(|rank| {
            [
                (Ink::Numeral, Ink::Rank(rank)),
                (Ink::Text, Ink::Pale(rank)),
            ]
        }));
        pairs.extend([(Ink::Numeral, Ink::Tree), (Ink::Text, Ink::Faint)]);
        pairs.extend((3..6).map(|colour| (Ink::Black, Ink::Rank(colour))));
        pairs.extend((0..6).map(|colour| (Ink::Text, Ink::Dim(colour))));
        pairs.push((Ink::Text, Ink::Plain));
        let contrast = |ink, ground| {
            let ratio: f64 = luminance(ink) / luminance(ground);
            ratio.max(1.0 / ratio)
        };
        for (text, ground) in pairs {
            assert!(
                contrast(text, ground) >= 4.5,
                "{text:?} on {ground:?} in {theme:?}"
            );
        }
        // A Reset node's outline, and the edges that should stand back and still be seen.
        assert!(contrast(Ink::Parent, Ink::Paper) >= 3.0, "{theme:?}");
        assert!(contrast(Ink::Faint, Ink::Paper) >= 1.9, "{theme:?}");
    }
}

#[test]
fn the_tiles_of_a_path_read_as_its_counter() {
    let drawn = Drawn::new("path:5", "0t1 1f1 2f0 0f1 1f0");
    let scene = drawn.picture().scene();
    let mut word = [' '; 5];
    for tile in shapes(&scene).filter(|shape| matches!(shape, Shape::Rect { .. })) {
        for shape in shapes(&scene).filter(|shape| distance(middle(shape), middle(tile)) < 0.1) {
            if let Shape::Text { text, .. } = shape {
                word[drawn.nearest(middle(tile))] = text.parse().unwrap();
            }
        }
    }
    assert_eq!(String::from_iter(word), " 1010");
}

#[test]
fn the_legend_shows_a_bit_by_its_own_numeral_alone() {
    let entries = legend(&Rules::default(), false);
    for bit in ["0", "1"] {
        let entry = entries
            .iter()
            .find(|entry| entry.1.starts_with(&format!("bit {bit}")));
        assert_eq!(texts(&entry.unwrap().0), [bit]);
    }
}

#[test]
fn rules_without_bits_or_tokens_show_none() {
    let mut scenario = scenario("path:4", "legal");
    scenario.rules = Rules::named("naive", 2).unwrap();
    let meanings: Vec<_> = legend(&scenario.rules, false)
        .into_iter()
        .map(|entry| entry.1)
        .collect();
    assert_eq!(
        meanings[1..],
        [
            "root, and arrow to parent",
            "another parent, off the tree",
            "wrong rank"
        ]
    );
    assert_eq!(
        texts(&Drawn::of(&scenario).picture().scene()),
        ["0", "1", "2", "0"]
    );
}

#[test]
fn a_changing_node_is_never_seen_through() {
    let drawn = Drawn::new("path:5", "0t1 1t1 2wE 0f1 _f0");
    let scene = drawn.at_phase(0.72);
    assert_ne!(
        filled(&scene, Ink::Error),
        filled(&drawn.picture().scene(), Ink::Error)
    );
    let is_body = |shape: &Shape| matches!(shape, Shape::Circle { .. } | Shape::Polygon(_));
    for layer in scene.layers.iter().filter(|layer| layer.fill.is_some()) {
        assert!(layer.opacity == 1.0 || !layer.shapes.iter().any(is_body));
    }
}

#[test]
fn the_selections_ring_cuts_no_name() {
    let drawn = Drawn::new("Oslo-Rome,Oslo-Bern,Rome-Riga,Bern-Riga,Riga-Kyiv", "reset");
    for node in 0..5 {
        let mut picture = drawn.picture();
        (picture.names, picture.selected) = (true, Some(node));
        let scene = picture.scene();
        assert_eq!(
            texts(&scene).iter().filter(|text| text.len() == 4).count(),
            5
        );
        let Shape::Circle { centre, radius } = *stroked(&scene, Ink::Focus)[0] else {
            panic!("the ring is a circle");
        };
        for backing in shapes(&scene).filter(|shape| matches!(shape, Shape::Rect { .. })) {
            let corners = points(backing);
            let nearest = [0, 1].map(|axis| centre[axis].clamp(corners[0][axis], corners[1][axis]));
            assert!(distance(nearest, centre) >= radius, "node {node}");
        }
    }
}
