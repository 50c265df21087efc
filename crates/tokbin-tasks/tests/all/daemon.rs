//! Choosing a daemon, being one, and missing a step.

use tokbin::{Budget, Run, Timeline};
use tokbin_formats::link::Link;
use tokbin_tasks::check::Subject;
use tokbin_tasks::daemon;

fn link(keys: &str) -> Link {
    Link::parse(&format!("#v=1&{keys}")).unwrap()
}

fn run_at(link: &Link, step: u128) -> Run {
    Timeline::new(link.scenario.clone()).unwrap().run_at(step)
}

#[test]
fn another_daemon_drops_what_suited_the_old_one() {
    let mut notices = Vec::new();
    let missed = link("graph=path:3&events=2:miss:1,5:add:0&step=3");
    let central = daemon::choose(&missed, "central", &mut notices).unwrap();
    assert_eq!(central, link("graph=path:3&daemon=central&events=5:add:0"));
    assert!(notices[0].starts_with("Dropped 1 fault"));
    let scheduled = link("graph=path:3&daemon=central&schedule=1,2");
    assert_eq!(
        daemon::choose(&scheduled, "sync", &mut notices).unwrap(),
        link("graph=path:3")
    );

    let key = |keys| Subject::of(&link(keys)).key().unwrap();
    assert_eq!(
        key("graph=path:3&daemon=central&schedule=1"),
        key("graph=path:3&daemon=central")
    );
    assert_ne!(key("graph=path:3"), key("graph=path:3&daemon=central"));
}

#[test]
fn a_choice_replaces_what_came_later_and_must_be_enabled() {
    let start = "graph=path:4&rules=naive&daemon=central&init=0,0,0,0";
    let given = link(&format!("{start}&schedule=3,2,1&events=9:join:0:3"));
    let run = run_at(&given, 1);
    let chosen = daemon::schedule(&given, &run, &[1]).unwrap();
    assert_eq!(chosen, link(&format!("{start}&schedule=3,1&step=1")));
    let released = daemon::schedule(&given, &run, &[]).unwrap();
    assert_eq!(released.scenario.schedule.to_string(), "3");
    assert!(
        daemon::schedule(&given, &run, &[3])
            .unwrap_err()
            .to_string()
            .contains("“3” is not enabled")
    );
    assert!(daemon::schedule(&given, &run, &[4]).is_err());
}

#[test]
fn a_node_misses_its_next_move_and_some_node_one_that_matters() {
    let healthy = link("graph=0-1,1-2,2-3,2-4&init=legal");
    let run = run_at(&healthy, 0);
    let (missed, node) = daemon::miss(&healthy, &run, Some(2)).unwrap();
    assert_eq!(
        (missed, node),
        (
            link("graph=0-1,1-2,2-3,2-4&init=legal&events=5:miss:2&step=4"),
            2
        )
    );
    assert!(
        daemon::miss(&healthy, &run, Some(0))
            .unwrap_err()
            .to_string()
            .contains("no move to miss")
    );

    let mut timeline =
        Timeline::new(daemon::miss(&healthy, &run, None).unwrap().0.scenario).unwrap();
    timeline.explore(&mut Budget::unlimited());
    let era = &timeline.eras()[1];
    assert!(era.verdict().unwrap().step() > era.first_step());
}
