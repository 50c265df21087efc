//! Drawing a network, what a verdict is about, and figures of comparisons.

use tokbin::{Action, Timeline};
use tokbin_draw::Layout;
use tokbin_formats::link::Link;
use tokbin_tasks::check::Subject;
use tokbin_tasks::figure::{self, Kind, Request};
use tokbin_tasks::{drawing, edit};

fn link(body: &str) -> Link {
    Link::parse(&format!("#v=1&{body}")).unwrap()
}

/// Node N stands at N:0.
fn redrawn(link: &Link, action: Action) -> Result<Link, tokbin::Error> {
    let network = &link.scenario.network;
    let names = network.graph().names().iter();
    let places: Vec<_> = names.map(|name| [name.parse().unwrap(), 0.0]).collect();
    drawing::redraw(link, network, &places, action)
}

#[test]
fn a_drawing_is_the_scenarios_own_network_and_survives_its_link() {
    let mut drawn = drawing::blank(&link("graph=ring:9&rules=pascal&events=3:cut:0:1")).unwrap();
    for action in [
        Action::AddNode(1),
        Action::AddNode(2),
        Action::AddEdge(3, 0),
        Action::RemoveNode(1),
        Action::MoveRoot(1),
        Action::AddNode(0),
    ] {
        drawn = redrawn(&drawn, action).unwrap();
        assert_eq!(drawn.scenario.events, []);
        assert_eq!(Link::parse(&drawn.fragment()).unwrap(), drawn);
    }
    let settings = drawn.settings();
    let values = ["root", "rules", "init", "pins", "node"].map(|key| settings.get(key).unwrap());
    assert_eq!(values, ["2", "pascal", "reset", "0:0:0,2:2:0,3:3:0", "4"]);
    let graph = drawn.scenario.network.graph();
    assert_eq!(graph.edges().collect::<Vec<_>>(), [(0, 2), (0, 3), (1, 2)]);
}

#[test]
fn a_drawing_keeps_given_states_while_the_root_stays() {
    let given = link("graph=0-1,1-2,2-0&init=0t1,1w0,2f1");
    let start = |action| {
        redrawn(&given, action)
            .unwrap()
            .settings()
            .get("init")
            .map(str::to_owned)
    };
    assert_eq!(start(Action::AddNode(2)).unwrap(), "0t1,1w0,2f1,_f0");
    assert_eq!(start(Action::RemoveNode(1)).unwrap(), "0t1,2f1");
    assert_eq!(start(Action::MoveRoot(1)).unwrap(), "random");
}

#[test]
fn a_drawing_stays_connected() {
    let error = redrawn(&link("graph=path:3"), Action::RemoveEdge(0, 1)).unwrap_err();
    assert!(error.to_string().contains("disconnect"), "{error}");
}

#[test]
fn dropped_events_are_counted() {
    let events = link("graph=0-1&events=5:add:1,8:add:2,11:corrupt:50:1")
        .scenario
        .events;
    let notice = |from: usize| edit::dropped(&events[from..]).unwrap_or_default();
    assert!(notice(0).starts_with("Dropped 1 fault and 2 edits."));
    assert!(notice(2).starts_with("Dropped 1 fault."));
    assert_eq!(notice(3), "");
}

#[test]
fn a_verdict_is_about_the_graph_the_root_and_the_rules_alone() {
    let key = |body: &str| Subject::of(&link(body)).key().unwrap();
    let plain = key("graph=0-1,1-2");
    for same in [
        "init=reset&step=4",
        "seed=3&ports=1",
        "xy=0:0,1:0,2:2&pins=1:4:4&panel=check",
    ] {
        assert_eq!(key(&format!("graph=0-1,1-2&{same}")), plain, "{same}");
    }
    for other in [",2-0", "&root=1", "&rules=prose", "&base=3"] {
        assert_ne!(key(&format!("graph=0-1,1-2{other}")), plain, "{other}");
    }
    assert_ne!(key("graph=random:9&seed=1"), key("graph=random:9&seed=2"));
}

#[test]
fn a_path_folds_in_a_tall_frame_unless_its_link_fixes_the_layout() {
    let layout = |body: &str, aspect| figure::layout_in(&link(body), aspect).unwrap();
    assert_eq!(layout("graph=path:12", 0.8), Layout::Folded);
    assert_eq!(layout("graph=path:12", 2.0), Layout::Natural);
    assert_eq!(layout("graph=ring:12", 0.8), Layout::Natural);
    for fixed in ["layout=natural", "aspect=0.8", "pins=1:0:3", "camera=0:0:2"] {
        assert_eq!(
            layout(&format!("graph=path:12&{fixed}"), 0.8),
            Layout::Natural
        );
    }
}

#[test]
fn a_figure_of_a_comparison_holds_both_sides_by_name() {
    for kind in [Kind::Step, Kind::Strip, Kind::SpaceTime] {
        let keys = ["", "&versus=pascal", "&versus=pascal&outcome=hidden"];
        let [alone, both, hidden] = keys.map(|versus| {
            let link = link(&format!("graph=path:4&init=legal{versus}"));
            let mut timeline = Timeline::new(link.scenario.clone()).unwrap();
            let request = Request {
                kind,
                legend: Some(false),
                ..Request::default()
            };
            figure::draw(&link, &mut timeline, request).unwrap()
        });
        assert!(both.contains(">repaired<") && both.contains(">pascal<"));
        assert!(kind == Kind::SpaceTime || both.contains(">step 0<"));
        assert!(!alone.contains(">repaired<"));
        assert_eq!(both.matches(">stabilizes at step 0<").count(), 2);
        assert_eq!(
            both.matches("<text").count(),
            hidden.matches("<text").count() + 2
        );
        assert_eq!(
            hidden.matches("<text").count(),
            2 * alone.matches("<text").count() + 2 + usize::from(kind == Kind::Step)
        );
    }
}

#[test]
fn one_can_draw_under_rules_that_have_no_reset_state() {
    let naive = link("graph=0-1&rules=naive&init=0,2");
    assert!(drawing::blank(&naive).unwrap().scenario.run().is_ok());
    let drawn = redrawn(&naive, Action::AddNode(1)).unwrap();
    assert_eq!(drawn.settings().get("init"), Some("0,2,0"));
}
