//! Traces and outcomes from a separate implementation of the rules.

use serde_json::Value;
use tokbin::{Budget, Network, Rules, Run};

#[test]
fn every_vector_matches_in_trace_and_outcome() {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../tests/vectors/runs.jsonl"
    );
    let lines = std::fs::read_to_string(path).unwrap();
    assert_eq!(lines.lines().count(), 120);
    for line in lines.lines() {
        let vector: Value = serde_json::from_str(line).unwrap();
        let text = |key: &str| vector[key].as_str().unwrap();
        let rules = Rules::named(text("rules"), vector["base"].as_u64().unwrap() as u8).unwrap();
        let network = Network::parse(text("graph")).unwrap();
        let trace = vector["trace"].as_array().unwrap();
        let start = rules.parse_all(trace[0].as_str().unwrap()).unwrap();
        let mut run = Run::new(&network, &rules, start).unwrap();

        let outcome = run.clone().outcome(u128::MAX, &mut Budget::unlimited());
        assert_eq!(outcome.name(), text("outcome"), "{line}");
        assert_eq!(
            Some(outcome.step()),
            vector["step"].as_u64().map(u128::from),
            "{line}"
        );
        assert_eq!(
            outcome.period(),
            vector["period"].as_u64().map(u128::from),
            "{line}"
        );
        for expected in trace {
            assert_eq!(
                rules.format(run.states(), " "),
                expected.as_str().unwrap(),
                "{line}"
            );
            run.step();
        }
    }
}
