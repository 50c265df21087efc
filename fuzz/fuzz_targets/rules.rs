//! The rule language: a text is refused at a place in it, or runs, is drawn, survives a link, and
//! moves alike with and without masks.
#![no_main]

use tokbin::{Configuration, Network, Rules, Scenario, Start};
use tokbin_formats::link::Link;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let compiled = Rules::compile(&text);
    let warnings = compiled.iter().flat_map(Rules::warnings);
    for error in warnings.chain(compiled.as_ref().err()) {
        assert!(text.get(error.span.clone()).is_some() && !error.remedy.is_empty());
    }
    let Ok(rules) = compiled else { return };
    // A predicate that counts takes the masks away, and changes no move.
    let counting = || Rules::compile(&format!("{text}\nFuzzed ≡ count(N) > 0")).ok();
    let twin = rules.needs().fits_masks.then(counting).flatten();

    let network = Network::parse(if rules.needs().ring {
        "ring:5"
    } else {
        "grid:2x3"
    })
    .unwrap();
    rules.unmet(&network);
    rules.colours();
    let mut scenario = Scenario::new(network.clone());
    scenario.rules = rules.clone();
    let mut run = scenario.run().unwrap();
    for node in 0..4 {
        let now = run.configuration();
        if now.fault().is_some() {
            break;
        }
        let (own, after) = (now.state(node), now.explain(node).after);
        now.marks(node);
        now.readings(node);
        now.offenders();
        assert_eq!(rules.parse_id(&rules.spell(own)).unwrap(), own);
        assert_eq!(
            rules.variables_of(own).len(),
            rules.variables_of(after).len()
        );
        if let Some(twin) = &twin {
            assert_eq!(
                Configuration::new(&network, twin, run.states()).next(node),
                Some(after)
            );
        }
        run.step();
        assert_eq!(run.configuration().state(node), after);
    }
    scenario.start = Start::States(run.states().to_vec());
    // This refuses a state that the root cannot be in.
    scenario.run().unwrap();
    let link = Link::new(scenario);
    assert_eq!(Link::parse(&link.fragment()).unwrap(), link);
});
