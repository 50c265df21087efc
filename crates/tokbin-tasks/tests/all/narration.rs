//! The line that tells a run: each thing that it says is checked against the steps that follow.

use tokbin::{Budget, Run, Step, Timeline};
use tokbin_formats::link::Link;
use tokbin_tasks::narration::{Line, Phase, tell};

/// The run and its line at each of the first steps.
fn told(body: &str, steps: u128, foretell: bool) -> Vec<(Run, Option<Line>)> {
    let link = Link::parse(&format!("#v=1&graph={body}")).unwrap();
    let mut timeline = Timeline::new(link.scenario).unwrap();
    timeline.explore(&mut Budget::new(2_000_000));
    let mut cursor = timeline.cursor();
    let at = |step| {
        timeline.reach(&mut cursor, &Step::from(step), &mut Budget::unlimited());
        let line = tell(&timeline, cursor.run(), foretell);
        (cursor.run().clone(), line)
    };
    (0..=steps).map(at).collect()
}

fn facts(body: &str, steps: u128) -> Vec<String> {
    let lines = told(body, steps, true).into_iter();
    let mut facts: Vec<String> = lines.map(|(_, line)| line.unwrap().fact).collect();
    facts.dedup();
    facts
}

#[test]
fn a_fault_is_told_from_health_to_health() {
    assert_eq!(
        facts("path:5&init=legal&events=3:set:4.0f0", 60),
        [
            "A healthy tree.",
            "One rank is wrong.",
            "Errors are spreading.",
            "Errors are dying out.",
            "No junk is left.",
            "The tree is growing.",
            "Healed.",
        ]
    );
}

#[test]
fn runs_that_never_heal_are_not_told_that_they_do() {
    let stuck = facts("0-1&rules=printed&init=0t1,_wE", 9);
    assert_eq!(stuck, ["An error is stuck."]);
    let livelock = facts("0-1,0-2,1-3,2-3&rules=prose&init=0t1,1f1,1wE,_f0", 20);
    assert!(livelock.iter().all(|fact| !fact.contains("Heal")));
    let daemon = facts("ring:4&daemon=central&init=legal", 0);
    assert_eq!(daemon, ["Every rank is right, for now."]);
    assert_eq!(told("path:3&rules=naive", 0, true)[0].1, None);
}

#[test]
fn what_is_said_of_random_runs_comes_true() {
    let mut waits = 0;
    for seed in 0..60 {
        let rules = ["repaired", "pascal", "prose", "printed"][seed % 4];
        let body = format!("random:9:11&rules={rules}&seed={seed}&events=30:add:3");
        let steps = told(&body, 90, true);
        let count = |step: usize, kind: fn(tokbin::Look) -> bool| {
            let (run, _) = &steps[step];
            let states = run.states().iter();
            states.filter(|&&it| kind(run.rules().look(it))).count()
        };
        for (step, (run, line)) in steps.iter().enumerate().take(50) {
            let Line { phase, gloss, .. } = line.as_ref().unwrap();
            let at = format!("{body} at {step}");
            assert_eq!(*phase == Phase::Healthy, run.is_legitimate(), "{at}");
            let errors = count(step, |look| look.error);
            assert_eq!(*phase == Phase::Erring, errors > 0, "{at}");
            let wait = gloss.split(' ').rev().nth(2).and_then(|it| it.parse().ok());
            let Some(wait) = wait.filter(|wait: &usize| step + wait <= 90) else {
                continue;
            };
            let ranked = |step| count(step, |look| look.rank.is_some());
            assert_eq!(ranked(step + wait - 1), ranked(step), "{at}");
            assert!(ranked(step + wait) > ranked(step), "{at}");
            waits += 1;
        }
    }
    assert!(waits > 300, "{waits}");
}

#[test]
fn a_wait_is_exact_and_can_be_kept_secret() {
    let gloss = |foretell| {
        let (_, line) = told("path:6&init=reset", 11, foretell).remove(11);
        line.unwrap().gloss
    };
    let waiting = "Level 4 waits for a token to let it join";
    assert_eq!(gloss(true), format!("{waiting}: 12 steps away."));
    assert_eq!(gloss(false), format!("{waiting}."));
}
