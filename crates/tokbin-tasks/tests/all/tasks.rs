//! The tasks, as every front end calls them.

use tokbin::{Action, Budget, Limit, Network, Start, Timeline, Verdict};
use tokbin_formats::graph_file::ReadOptions;
use tokbin_formats::link::Link;
use tokbin_tasks::check::Subject;
use tokbin_tasks::figure::{self, Request};
use tokbin_tasks::judge::{Judgement, Judging};
use tokbin_tasks::open::{self, Overrides};
use tokbin_tasks::{edit, fault, report, rules, search};

fn overrides(pairs: &[(&'static str, &str)]) -> Overrides {
    let mut overrides = Overrides::default();
    for (key, value) in pairs {
        overrides.set(key, Some(value));
    }
    overrides
}

fn link(body: &str) -> Link {
    Link::parse(&format!("#v=1&{body}")).unwrap()
}

fn timeline(link: &Link) -> Timeline {
    Timeline::new(link.scenario.clone()).unwrap()
}

fn judged(body: &str, limit: Option<u128>, slice: u64) -> Judgement {
    let mut timeline = timeline(&link(body));
    let mut judging = Judging::new(&mut timeline, limit.map(Into::into));
    while !judging.work(&mut Budget::new(slice)) {}
    judging.judgement()
}

#[test]
fn other_rules_convert_a_links_base_and_states_as_the_page_does() {
    for body in [
        "graph=ring:5&base=4",
        "graph=0-1,1-2&init=0t1,1wE,_f0&events=3:set:1.2f1&step=2",
    ] {
        let asked = overrides(&[("rules", "pascal")]);
        let opened = open::text(&format!("#v=1&{body}"), &asked).unwrap().opened;
        let (pascal, mut notices) = (rules::near("pascal", 4).unwrap(), Vec::new());
        let switched = rules::switch(&link(body), &pascal, &mut notices).unwrap();
        assert_eq!((opened.link, opened.notices), (switched, notices));
    }
}

#[test]
fn a_start_given_with_other_rules_is_read_in_their_notation() {
    let asked = overrides(&[("rules", "pascal"), ("init", "011 E")]);
    let input = open::text("#v=1&graph=0-1&init=0t1,1f0&events=3:set:1._f0", &asked);
    let expected = link("graph=0-1&rules=pascal&init=011,E&events=3:set:1._");
    assert_eq!(input.unwrap().opened.link, expected);
}

#[test]
fn a_smaller_base_converts_digits_and_says_so() {
    let input = open::text(
        "#v=1&graph=0-1&base=4&init=0t1,1f3",
        &overrides(&[("base", "2")]),
    );
    let opened = input.unwrap().opened;
    assert_eq!(opened.link, link("graph=0-1&init=0t1,1f1"));
    assert!(opened.notices[0].contains("became the nearest"));
}

#[test]
fn options_that_contradict_each_other_are_still_refused() {
    let asked = overrides(&[("rules", "pascal"), ("base", "4")]);
    let error = open::text("#v=1&graph=ring:5", &asked).unwrap_err();
    assert!(error.to_string().contains("leave the base at 2"), "{error}");
}

#[test]
fn a_file_may_hold_a_graph_a_link_or_a_generator() {
    for (content, source) in [
        ("a b\nb c\n", "edgelist"),
        ("#v=1&graph=a-b-c\n", "scenario"),
        ("path:3\n", "generator"),
    ] {
        let asked = overrides(&[("root", "center")]);
        let input = open::file(content.as_bytes(), &ReadOptions::default(), &asked).unwrap();
        let root = input.opened.link.scenario.network.root();
        assert_eq!((input.source, root), (source, 1));
    }
}

#[test]
fn a_run_is_judged_after_its_last_event_however_it_is_sliced() {
    let body = "graph=ring:6&init=reset&events=40:cut:0:1";
    let [whole, sliced] = [u64::MAX, 50].map(|slice| judged(body, None, slice));
    assert_eq!(whole.last_event, 40);
    assert!(matches!(&whole.verdict, Verdict::Stabilized { step } if *step > 40));
    assert_eq!(sliced.verdict, whole.verdict);
    let (step, limit) = (39, Limit::Steps);
    assert_eq!(
        judged(body, Some(step), 50).verdict,
        Verdict::Undecided {
            step: step.into(),
            limit
        }
    );
}

#[test]
fn colours_are_followed_until_they_settle() {
    let trailing = (0..40).filter(|seed| {
        let verdict = judged(
            &format!("graph=path:3&colouring=1&seed={seed}"),
            None,
            u64::MAX,
        );
        let coloured = verdict.coloured.unwrap();
        assert_eq!(
            report::colour_names(&coloured).unwrap(),
            ["black", "white", "black"]
        );
        coloured.now() > verdict.run.now()
    });
    assert!(trailing.count() > 0);
}

#[test]
fn a_search_begins_from_the_scenarios_start() {
    let given = link("graph=0-1,0-2,1-3,2-3&rules=prose&init=0t1,1f1,1wE,_f0").scenario;
    let mut options = search::options(&given).unwrap();
    options.evaluations = 1;
    let mut search =
        tokbin::experiment::Search::new(&given.network, &given.rules, &options).unwrap();
    search.work(&mut Budget::unlimited());
    assert_eq!(search.best().unwrap().outcome.name(), "cycle");
    assert_eq!(
        search::options(&link("graph=ring:4").scenario)
            .unwrap()
            .first,
        None
    );
}

#[test]
fn a_checks_example_has_the_view_and_none_of_the_events() {
    let given = link("graph=path:2&seed=5&events=3:add:1&layout=radial&step=9");
    let states = given.scenario.rules.parse_all("0t1 1f0").unwrap();
    let expected = link("graph=path:2&init=0t1,1f0&layout=radial");
    let mut report = tokbin::check::Report::default();
    report.counterexample = Some(states);
    let findings = Subject::of(&given).findings(&report, Link::fragment);
    assert_eq!(findings.counterexample_link, Some(expected.fragment()));
}

#[test]
fn a_links_bad_layout_matters_only_if_it_is_used() {
    let given = link("graph=ring:5&layout=spiral");
    let draw = |layout| {
        let request = Request {
            layout,
            ..Request::default()
        };
        figure::draw(&given, &mut timeline(&given), request)
    };
    assert!(draw(None).unwrap_err().to_string().contains("spiral"));
    assert!(draw("radial".parse().ok()).unwrap().contains("<svg"));
}

#[test]
fn a_fresh_start_keeps_the_edits_and_the_places() {
    let given = link("graph=0-1,1-2&ports=3&init=0t1,1f0,2f0&events=2:add:2,4:root:1&step=6");
    let run = timeline(&given).run_at(6);
    let places = [[0.0, 0.0], [1.0, 0.5], [2.0, 0.0], [3.0, 1.0]];
    let fresh = edit::afresh(&given, run.network(), &places).unwrap();
    let expected = link("graph=0-1,1-2,2-3&root=1&ports=3&xy=0:0,1:0.5,2:0,3:1");
    assert_eq!(fresh.fragment(), expected.fragment());
}

#[test]
fn each_part_of_a_start_is_set_as_a_link_would_read_it() {
    let mut edited = link("graph=path:5&init=0t1,1f0,2f0,0f0,1f0");
    for (key, text) in [("root", "center"), ("ports", " 7"), ("seed", "-1")] {
        edit::set(&mut edited, key, text).unwrap();
    }
    let expected = link("graph=path:5&root=2&ports=7&seed=-1");
    assert_eq!(edited.fragment(), expected.fragment());
    for (key, text) in [("root", "nobody"), ("seed", "1.5"), ("init", "rest")] {
        let error = edit::set(&mut edited, key, text).unwrap_err();
        assert!(error.to_string().contains(text), "{error}");
    }
    assert_eq!(edited, expected);
}

#[test]
fn another_graph_keeps_the_rules_and_drops_what_belonged_to_the_old_one() {
    let given = link("graph=ring:4&rules=pascal&init=reset&events=1:cut:0:1&node=3&names=1");
    let moved = edit::with_graph_of(&given, link("graph=path:3&root=1"));
    assert_eq!(
        moved,
        link("graph=path:3&root=1&rules=pascal&init=reset&names=1")
    );
    for (events, start) in [("", Start::Legal), ("&events=3:miss:1", Start::Random)] {
        let healthy = link(&format!("graph=ring:6&init=legal{events}"));
        let moved = edit::with_graph_of(&healthy, link("graph=path:3"));
        assert_eq!(moved.scenario.start, start);
    }
    let fuse = edit::with_graph_of(
        &given,
        Link::new(tokbin::Scenario::new(Network::parse("fuse:33").unwrap())),
    );
    assert_eq!(fuse.scenario.start, Start::Fuse);
}

#[test]
fn swapping_sides_twice_changes_nothing() {
    let given = link("graph=ring:4&init=reset&versus=prose&step=4");
    let swapped = rules::swap_sides(&given, &mut Vec::new()).unwrap();
    assert_eq!(swapped.scenario.rules.name(), "prose");
    assert_eq!(rules::swap_sides(&swapped, &mut Vec::new()).unwrap(), given);
}

#[test]
fn a_fault_changes_what_it_names_and_forks_the_run() {
    let given = link("graph=path:3&init=0t1,1f1,2w0&events=9:add:0");
    let run = given.scenario.run().unwrap();
    let struck = fault::strike(
        &given,
        &run,
        fault::set_variable(&run, 2, "k", "0").unwrap(),
    );
    assert_eq!(
        struck,
        link("graph=path:3&init=0t1,1f1,2w0&events=0:set:2.0w0&step=0")
    );
    for seed in 0..100 {
        let unchanged = Action::Set(vec![(0, run.states()[0])]);
        assert_ne!(fault::corrupt(&run, &[0], seed).unwrap(), unchanged);
    }
    assert!(fault::set_variable(&run, 0, "k", "2").is_err());
    assert!(fault::toggle_edge(&run, 7, 0).is_err());
}
