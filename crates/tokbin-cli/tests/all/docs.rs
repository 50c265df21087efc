//! Each replay link in the pages on the rules and results is followed by a claim, and the claim is true.

use crate::support::tokbin;

const PAGES: [(&str, &str); 5] = [
    ("rules.md", include_str!("../../../../docs/rules.md")),
    ("paper.md", include_str!("../../../../docs/paper.md")),
    ("pascal.md", include_str!("../../../../docs/pascal.md")),
    ("proofs.md", include_str!("../../../../docs/proofs.md")),
    ("results.md", include_str!("../../../../docs/results.md")),
];

/// What is true of a link, in the words of the pages: its states if it has a step, or else its end.
fn truth(link: &str) -> String {
    if let Some((_, step)) = link.split_once("&step=") {
        let ran = tokbin(&format!("trace {link} --from {step} --steps {step}"));
        assert_eq!(ran.status, 0, "{link}: {}", ran.err);
        return format!("shows `{}`", ran.out.trim());
    }
    let result = tokbin(&format!("run {link} --json")).json();
    match ["outcome", "step", "period"].map(|field| result[field].as_str()) {
        [Some("stabilized"), Some(step), _] => format!("stabilizes at step {step}"),
        [Some("cycle"), Some(step), Some(period)] => {
            format!("repeats from step {step} with period {period}")
        }
        _ => panic!("{link} is undecided"),
    }
}

#[test]
fn every_replay_link_does_what_its_page_says() {
    for (name, page) in PAGES {
        let links = page.match_indices("`#v=1&graph=");
        assert!(links.clone().count() >= 2, "{name} has lost its links");
        for (start, _) in links {
            let (link, claim) = page[start + 1..].split_once("` ").unwrap();
            let truth = truth(link);
            let is_claimed = claim
                .strip_prefix(&truth)
                .is_some_and(|rest| rest.starts_with(['.', ',', ';']));
            assert!(is_claimed, "{name}: {link} {truth}");
        }
    }
}
