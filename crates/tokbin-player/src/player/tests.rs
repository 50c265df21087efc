use tokbin::{Rules, Run};
use tokbin_tasks::typing;

use super::Player;
use crate::diagram::Diagram;

fn opened(link: &str) -> Player {
    let mut player = Player::new(1.6).unwrap();
    player.open(link).unwrap();
    player
}

#[test]
fn undo_and_redo_pass_through_every_change() {
    let mut player = opened("#v=1&graph=ring:5&init=reset&step=3");
    let mut seen = vec![player.fragment(false, false)];
    player.move_root(2).unwrap();
    seen.push(player.fragment(false, false));
    player.choose_rules("pascal", 2).unwrap();
    let last = player.fragment(false, false);
    assert_eq!(
        last,
        "#v=1&graph=ring:5&rules=pascal&init=reset&events=3:root:2"
    );

    for earlier in seen.iter().rev() {
        player.undo().unwrap();
        assert_eq!(player.fragment(false, false), *earlier);
    }
    assert!(player.undo().is_err());
    player.redo().unwrap();
    player.redo().unwrap();
    assert_eq!(player.fragment(false, false), last);
}

#[test]
fn a_refused_change_leaves_all_as_it_was() {
    let link = "#v=1&graph=path:4&init=reset&step=2";
    let mut player = opened(link);
    assert!(player.toggle_edge(1, 2).is_err());
    assert!(player.choose_start("init", "0t1 1f0").is_err());
    assert!(player.choose_graph("#v=1&graph=grid:900x900").is_err());
    assert!(player.choose_layout("spiral".to_owned()).is_err());
    assert_eq!(player.fragment(true, false), link);
    assert!(player.undo().is_err());
}

#[test]
fn drawing_changes_the_start_and_breaking_the_present_step() {
    let link = "#v=1&graph=0-1&init=reset&events=2:add:1,2:set:1.1wE,9:add:0&step=5&panel=";
    let mut breaking = opened(&format!("{link}break"));
    breaking.add_neighbour(2).unwrap();
    assert!(breaking.fragment(true, false).contains("1wE,5:add:2&"));

    let mut drawing = opened(&format!("{link}draw"));
    drawing.add_neighbour(2).unwrap();
    assert!(drawing.take_notices()[0].starts_with("Dropped 1 fault and 1 edit."));
    let (scenario, pins) = (drawing.scenario(), &drawing.view.pins);
    assert_eq!(
        (scenario.network.eccentricity(), scenario.events.len()),
        (3, 0)
    );
    assert_eq!((pins.len(), drawing.selected()), (4, Some(3)));
}

#[test]
fn a_held_view_gives_way_to_a_frame_that_would_crop_the_graph() {
    let link = "#v=1&graph=0-1&pins=1:4:0&layout=layered&aspect=2.2&camera=0:0:";
    for (zoom, width, kept) in [(1, 1000.0, true), (1, 500.0, false), (2, 500.0, true)] {
        let mut player = opened(&format!("{link}{zoom}"));
        player.keep_in_view(width, 450.0);
        assert_eq!(player.view.camera.is_some(), kept, "{zoom} in {width}");
    }
}

#[test]
fn a_stretch_of_typing_is_one_change_and_loses_no_state_on_the_way() {
    let link = "#v=1&graph=path:3&rules=classic&init=0,9,12";
    let mut player = opened(link);
    let text = player.rules_text();
    for bound in ["D = 1", "D = 14"] {
        let typed = typing::compile(&text.replace("D = 15", bound)).unwrap();
        player.replay_under(&typed).unwrap();
    }
    let run = player.run();
    assert_eq!(run.rules().format(run.states(), " "), "0 9 12");
    assert_eq!(run.rules().state_count(), 15);
    player.undo().unwrap();
    assert_eq!(player.fragment(false, false), link);
}

#[test]
fn a_mistake_is_placed_as_a_browser_counts() {
    let text = opened("#v=1&graph=0-1&rules=naive").rules_text();
    assert_eq!(typing::compile(&text).unwrap().name(), "naive");
    let text = format!("# 😀\n{text}R :: ¬Orfan → k := 0");
    let mistake = typing::compile(&text).unwrap_err();
    let units: Vec<u16> = text.encode_utf16().collect();
    assert_eq!(
        String::from_utf16_lossy(&units[mistake.from..mistake.to]),
        "Orfan"
    );
}

#[test]
fn a_livelocks_errors_are_marked_in_every_lap_and_its_diagram_holds_whole_laps() {
    let link = "#v=1&graph=0-1,0-2,1-3,2-3&rules=prose&init=0t1,1f1,1wE,_f0";
    let mut player = opened(&format!("{link}&events=90:set:1.1f1:2.1f1:3.2f0"));
    while !player.explore(1_000_000) {}
    let (marks, mut run) = (player.marks(), player.scenario().run().unwrap());
    let errs = |run: &Run, node: usize| run.rules().look(run.states()[node]).error;
    let mut entered = false;
    for step in 1..120_u32 {
        let before = run.clone();
        run.step();
        let enters = step <= 90 && (0..4).any(|node| errs(&run, node) && !errs(&before, node));
        let is_marked = |earlier: f64| {
            let at = (f64::from(step) - earlier).log10();
            let covers = |mark: &[f64]| mark[0] - 1e-9 < at && at < mark[1] + 1e-9;
            marks.chunks(3).any(|mark| mark[2] == 1.0 && covers(mark))
        };
        assert_eq!(
            [0.0, 0.5].map(is_marked),
            [enters, enters && entered],
            "step {step}"
        );
        entered = enters;
    }
    let timeline = &player.track.timeline;
    let start = timeline.eras()[0].verdict().unwrap().step();
    assert_eq!(Diagram::page(timeline, &(start + 11), None), (start + 8, 8));
}

#[test]
fn the_menus_titles_are_the_rule_sets_own() {
    for (name, title) in Rules::shipped_titles() {
        assert_eq!(title, Rules::named(name, 2).unwrap().about().title);
    }
}
