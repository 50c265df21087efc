//! What the space-time diagram shows.

use crate::support::*;
use tokbin::{Action, Rules, Scenario, Timeline};
use tokbin_draw::{Ink, Scene, SpaceTime};

const SIZE: [f32; 2] = [700.0, 400.0];

fn recorded(scenario: Scenario, columns: usize, steps: u128) -> SpaceTime {
    let mut diagram = SpaceTime::new(&scenario.network, 0, columns);
    let mut timeline = Timeline::new(scenario).unwrap();
    (0..steps).for_each(|step| diagram.record(&timeline.run_at(step)));
    diagram
}

/// For each row in which they occur, from the top, the steps that are painted in these inks.
fn rows(diagram: &SpaceTime, inks: &[Ink]) -> Vec<Vec<u128>> {
    let scene: Scene = diagram.scene(SIZE, None);
    let mut runs: Vec<_> = inks
        .iter()
        .flat_map(|&ink| filled(&scene, ink))
        .map(points)
        .collect();
    runs.sort_by(|a, b| {
        a[0][1]
            .total_cmp(&b[0][1])
            .then(a[0][0].total_cmp(&b[0][0]))
    });
    let step = |x: f32| diagram.step_at([x, 100.0], SIZE).unwrap();
    let steps = |run: &Vec<[f32; 2]>| step(run[0][0] + 0.1)..=step(run[1][0] - 0.1);
    let rows = runs.chunk_by(|a, b| a[0][1] == b[0][1]);
    rows.map(|row| row.iter().flat_map(steps).collect())
        .collect()
}

#[test]
fn tokbins_tokens_are_the_marks_of_a_ruler() {
    let tokens = rows(
        &recorded(scenario("path:6", "legal"), 200, 200),
        &[Ink::Token],
    );
    assert_eq!(tokens.len(), 6);
    for (depth, steps) in tokens.iter().enumerate().skip(1) {
        let period = 3 << (depth - 1);
        let first = period - 3 + depth as u128;
        assert_eq!(
            *steps,
            Vec::from_iter((first..200).step_by(period as usize))
        );
    }
}

#[test]
fn pascals_clocks_are_sierpinskis_triangle() {
    let mut scenario = scenario("path:33", "legal");
    scenario.rules = Rules::named("pascal", 2).unwrap();
    let clocks = rows(&recorded(scenario, 64, 64), &[0, 1, 2].map(Ink::Rank));
    // By Lucas's theorem, these are the odd binomial coefficients.
    let odd = |depth: u128| Vec::from_iter((0..64).filter(|step| step & depth == depth));
    assert_eq!(clocks, Vec::from_iter((0..33).map(odd)));
}

#[test]
fn it_scrolls_to_keep_the_latest_steps() {
    let diagram = recorded(scenario("path:3", "legal"), 10, 25);
    assert_eq!(rows(&diagram, &[Ink::Token])[1], [16, 19, 22]);
    assert_eq!(diagram.step_at([2.0, 100.0], SIZE), None);
    let has_playhead = |step| !stroked(&diagram.scene(SIZE, Some(step)), Ink::Text).is_empty();
    assert_eq!(
        [14, 15, 24, 25].map(has_playhead),
        [false, true, true, false]
    );
}

#[test]
fn a_node_that_is_added_gets_a_row_and_the_others_keep_theirs() {
    let diagram = recorded(
        scenario("path:2", "legal").fork(8, Action::AddNode(0)),
        9,
        9,
    );
    assert_eq!(rows(&diagram, &[Ink::Token])[1], [1, 4, 7]);
    assert_eq!(rows(&diagram, &[Ink::Faint]), [[8]]);
}

#[test]
fn a_large_network_is_sampled_down_to_its_deepest_node() {
    let row_count = |graph| {
        let diagram = recorded(scenario(graph, "legal"), 1, 1);
        rows(&diagram, &[0, 1, 2].map(Ink::Pale)).len() + 1
    };
    assert_eq!(
        ["grid:8x8", "grid:50x50", "path:5000"].map(row_count),
        [64, 99, 260]
    );
}

#[test]
fn huge_steps_are_written_once_and_any_frame_can_be_drawn() {
    let scenario = scenario("path:3", "legal");
    let diagram = SpaceTime::new(&scenario.network, u128::MAX - 3, usize::MAX);
    let scene = diagram.scene(SIZE, None);
    assert!(texts(&scene).contains(&format!("from step {}", u128::MAX - 3).as_str()));
    assert_eq!(diagram.step_at([600.0, 100.0], SIZE), None);
    for side in [0.0, -1.0, 1e30, f32::NAN] {
        assert!(texts(&diagram.scene([side; 2], Some(0))).contains(&"depth"));
    }
}

#[test]
fn rows_bear_their_nodes_names_where_they_are_tall_enough() {
    let diagram = recorded(scenario("far-mid,mid-top,top-side", "legal"), 4, 4);
    let named = |height| {
        let scene = diagram.scene([400.0, height], None);
        let are_names = |texts: &[&str]| texts == ["far", "mid", "top", "side"];
        texts(&scene).windows(4).any(are_names) && is_within_frame(&scene)
    };
    assert_eq!([named(200.0), named(70.0)], [true, false]);
}
