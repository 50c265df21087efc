//! The picture follows the text: each mark is there because a line of the rules asks for it.

use tokbin::{Daemon, Network, Point, Rules, Run, Scenario, Start, Timeline};
use tokbin_draw::{
    Camera, Figure, Ink, Layout, Memory, Picture, Scene, Shape, SpaceTime, Theme, legend,
};

use crate::support::*;

const SIZE: [f32; 2] = [600.0, 200.0];
const ROW: [Point; 4] = [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], [3.0, 0.0]];

fn under(rules: &str, graph: &str, start: &str) -> Scenario {
    let mut scenario = Scenario::new(Network::parse(graph).unwrap());
    scenario.rules = Rules::named(rules, 2).unwrap_or_else(|_| Rules::compile(rules).unwrap());
    scenario.start = Start::parse(start, &scenario.rules).unwrap();
    scenario
}

fn run(rules: &str, graph: &str, start: &str) -> Run {
    under(rules, graph, start).run().unwrap()
}

fn picture(run: &Run) -> Picture<'_> {
    Picture::new(run, &ROW, Camera::fit(&ROW, SIZE), SIZE)
}

/// Where each shape is along the row, in tenths of the way from one node to the next.
fn places(shapes: Vec<&Shape>) -> Vec<i32> {
    let along = |shape| Camera::fit(&ROW, SIZE).to_layout(middle(shape), SIZE)[0];
    let mut places = Vec::from_iter(
        shapes
            .into_iter()
            .map(|at| (10.0 * along(at)).round() as i32),
    );
    places.sort_unstable();
    places
}

fn labels(scene: &Scene) -> Vec<&str> {
    let mut all = Vec::from_iter(shapes(scene).filter(|shape| matches!(shape, Shape::Text { .. })));
    all.sort_by(|a, b| middle(a)[0].total_cmp(&middle(b)[0]));
    all.into_iter()
        .map(|shape| match shape {
            Shape::Text { text, .. } => text.as_str(),
            _ => "",
        })
        .collect()
}

#[test]
fn a_colouring_has_labelled_colours_no_root_and_rings_round_its_clashes() {
    let scene = picture(&run("greedy", "path:4", "5 3 3 0")).scene();
    assert_eq!(labels(&scene), ["5", "3", "3", "0"]);
    assert_eq!(places(filled(&scene, Ink::Rank(3))), [10, 20]);
    assert_eq!(places(stroked(&scene, Ink::Error)), [10, 20]);
    assert!(stroked(&scene, Ink::Text).is_empty(), "the root's ring");
    assert!(filled(&scene, Ink::Tree).is_empty(), "an arrow's head");
}

#[test]
fn a_pair_is_one_bar_in_the_one_colour_and_a_proposal_is_an_arrow() {
    let scene = picture(&run("matching", "path:4", "1 0 3 _")).scene();
    assert_eq!(places(filled(&scene, Ink::Rank(0))), [0, 10]);
    assert_eq!(places(filled(&scene, Ink::Plain)), [20, 30]);
    assert_eq!(places(stroked(&scene, Ink::Tree)), [5, 23]);
    assert_eq!(places(filled(&scene, Ink::Tree)), [27]);
}

#[test]
fn a_token_that_is_a_condition_glides_to_the_next_node() {
    let mut scenario = under("dijkstra", "ring:4", "1 0 0 0");
    scenario.daemon = Daemon::Central;
    let run = scenario.run().unwrap();
    let next = run.network().sweep(run.rules(), run.states());
    let token = |phase| {
        let mut picture = picture(&run);
        picture.motion = Some((&next, phase));
        places(filled(&picture.scene(), Ink::Token))
    };
    assert_eq!([0.0, 0.45, 1.0].map(token), [[12], [15], [22]]);
}

#[test]
fn a_text_that_shows_nothing_shows_its_states_however_many_there_are() {
    let text = "var x ∈ {0..99999999}\ngoal all: x < 1000\nR :: x > 0 → x := x - 1";
    let scene = picture(&run(text, "path:4", "7 1234 87654321 0")).scene();
    assert_eq!(labels(&scene), ["7", "1234", "8765…", "0"]);
    assert_eq!(places(stroked(&scene, Ink::Error)), [10, 20]);
}

#[test]
fn colours_that_keep_changing_do_not_flash_at_high_speed() {
    let mut run = run("unison", "path:4", "3 3 3 3");
    let scenes = [true, true, false, false].map(|steady| {
        run.step();
        let mut picture = picture(&run);
        picture.steady = steady;
        picture.scene()
    });
    assert!(scenes[0] == scenes[1] && scenes[2] != scenes[3]);
}

#[test]
fn hush_shows_each_beat_voice_and_hush_and_memory_changes_nothing() {
    let (mut run, mut memory) = (run("hush", "path:4", "legal"), Memory::default());
    let mut seen = [0; 3];
    for _ in 0..300 {
        let scene = picture(&run).scene_with(&mut memory);
        assert_eq!(scene, picture(&run).scene());
        let (of, count) = (run.configuration(), |shapes: [Vec<&Shape>; 3]| {
            shapes.concat().len()
        });
        let beats = (0..4).filter(|&node| {
            run.explain(node)
                .rule
                .is_some_and(|rule| rule.name == "Beat")
        });
        let voices = (0..4).map(|node| run.rules().spell(of.state(node)).as_bytes()[6]);
        let expected = [
            4 * beats.count(),
            voices.filter(|voice| (b'1'..b'4').contains(voice)).count(),
            (0..4).map(|node| 2 * of.marks(node).signals.len()).sum(),
        ];
        let drawn = [
            count([0, 1, 2].map(|rank| stroked(&scene, Ink::Rank(rank)))),
            count([0, 1, 2].map(|rank| filled(&scene, Ink::Dim(rank)))),
            stroked(&scene, Ink::Token).len(),
        ];
        assert_eq!(drawn, expected);
        seen = [0, 1, 2].map(|mark| seen[mark] + drawn[mark]);
        run.step();
    }
    assert!(seen.iter().all(|&count| count > 20), "{seen:?}");
}

#[test]
fn the_diagram_has_a_stroke_for_every_beat_and_each_level_has_far_fewer() {
    let mut run = run("hush", "path:3", "legal");
    let (mut diagram, mut beats) = (SpaceTime::new(run.network(), 1, 900), [0; 3]);
    diagram.record(&run);
    for _ in 0..900 {
        for (node, count) in beats.iter_mut().enumerate() {
            *count += usize::from(
                run.explain(node)
                    .rule
                    .is_some_and(|rule| rule.name == "Beat"),
            );
        }
        run.step();
        diagram.record(&run);
    }
    let scene = diagram.scene(SIZE, None);
    assert_eq!(
        [0, 1, 2].map(|rank| filled(&scene, Ink::Rank(rank)).len()),
        beats
    );
    assert!(beats[2] > 0 && beats.windows(2).all(|pair| pair[0] >= 4 * pair[1]));
}

#[test]
fn a_ring_is_round_and_its_diagram_goes_round_it_whatever_its_names() {
    let scenario = under("dijkstra", "0-3,3-1,1-4,4-2,2-5,5-0", "random");
    let layout = Layout::best_for(&scenario.network).under(&scenario.rules);
    let at = placed(&scenario.network, layout, 1.6);
    let across =
        [(0, 4), (3, 2), (1, 5)].map(|(a, b)| distance(at[a], at[b]) / distance(at[0], at[3]));
    assert!(
        across.iter().all(|ratio| (ratio - 2.0).abs() < 0.1),
        "{across:?}"
    );
    let mut figure = Figure::default();
    figure.legend = false;
    let scene = figure
        .space_time(&mut Timeline::new(scenario).unwrap(), 0..=99)
        .unwrap();
    assert_eq!(texts(&scene)[..6], ["0", "3", "1", "4", "2", "5"]);
    assert!(!texts(&scene).contains(&"depth"));
}

#[test]
fn a_legend_has_only_what_its_rules_have() {
    for (name, expected) in [
        (
            "dijkstra",
            "counter|root|has a token: it can move|breaks the goal",
        ),
        ("greedy", "colour|breaks the goal"),
        ("mis", "in the set|breaks the goal"),
        ("unison", "clock|breaks the goal"),
        (
            "matching",
            "paired|id|points at|an arrow each way|breaks the goal",
        ),
    ] {
        let entries = legend(&Rules::named(name, 2).unwrap(), false);
        assert!(entries.iter().all(|entry| is_within_frame(&entry.0)));
        assert_eq!(
            Vec::from_iter(entries.into_iter().map(|entry| entry.1)).join("|"),
            expected
        );
    }
}

#[test]
fn a_figures_legend_has_only_the_marks_in_it() {
    let legend = |rules, start, last| {
        let mut timeline = Timeline::new(under(rules, "path:2", start)).unwrap();
        let scene = Figure::default().strip(&mut timeline, 0..=last).unwrap();
        [
            "points at",
            "an arrow each way",
            "breaks the goal",
            "beat",
            "hush",
        ]
        .map(|entry| u8::from(texts(&scene).contains(&entry)))
    };
    assert_eq!(legend("matching", "1 0", 0), [0, 1, 0, 0, 0]);
    assert_eq!(legend("matching", "1 _", 1), [1, 1, 1, 0, 0]);
    assert_eq!(legend("hush", "legal", 0), [0, 0, 0, 1, 0]);
    assert_eq!(legend("hush", "legal", 30), [0, 0, 0, 1, 1]);
}

/// With the matrices of Machado, Oliveira and Fernandes (2009), and distances in Oklab.
#[test]
fn readers_who_lack_red_or_green_cones_can_tell_the_six_colours_apart() {
    type Matrix = [[f64; 3]; 3];
    const EYES: [Matrix; 3] = [
        [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
        [
            [0.152, 1.053, -0.205],
            [0.115, 0.786, 0.099],
            [-0.004, -0.048, 1.052],
        ],
        [
            [0.367, 0.861, -0.228],
            [0.280, 0.673, 0.047],
            [-0.012, 0.043, 0.969],
        ],
    ];
    const CONES: Matrix = [
        [0.412, 0.536, 0.051],
        [0.212, 0.681, 0.107],
        [0.088, 0.282, 0.630],
    ];
    const LAB: Matrix = [
        [0.210, 0.794, -0.004],
        [1.978, -2.429, 0.451],
        [0.026, 0.783, -0.809],
    ];
    let times =
        |by: Matrix, of: [f64; 3]| by.map(|row| (0..3).map(|at| row[at] * of[at]).sum::<f64>());
    for (theme, eye) in [Theme::Light, Theme::Dark]
        .into_iter()
        .flat_map(|of| EYES.map(|eye| (of, eye)))
    {
        let seen = |colour| {
            let linear = theme
                .colour(Ink::Rank(colour))
                .map(|part| (f64::from(part) / 255.0).powf(2.2));
            times(LAB, times(CONES, times(eye, linear)).map(f64::cbrt))
        };
        for (a, b) in (0..6).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let apart: f64 = (0..3)
                .map(|axis| (seen(a)[axis] - seen(b)[axis]).powi(2))
                .sum();
            // Twice the least difference that can be noticed.
            assert!(
                apart.sqrt() > 0.04,
                "{a} and {b} in {theme:?}: {}",
                apart.sqrt()
            );
        }
    }
}
