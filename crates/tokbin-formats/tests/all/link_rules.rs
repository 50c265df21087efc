//! Rule sets in links and scenario files.

use std::sync::Arc;

use tokbin::{About, Look, Move, Network, Role, Rule, RuleSet, Rules, Scenario, State, StateSet};
use tokbin::{Action, Budget, Start, Timeline};
use tokbin_formats::link::{Link, Settings, rules_of, rules_value};

/// It takes the default rules' name, and never moves.
struct Impostor(Rules);

impl RuleSet for Impostor {
    fn about(&self) -> About {
        self.0.about()
    }
    fn list(&self) -> Vec<Rule> {
        Vec::new()
    }
    fn states(&self) -> Vec<(String, Look)> {
        self.0.definition().states()
    }
    fn root_states(&self) -> Vec<State> {
        self.0.root_states().to_vec()
    }
    fn fire(&self, _: Role, next: State, _: StateSet) -> Move {
        Move { rule: None, next }
    }
}

fn link(rules: Rules) -> Link {
    let mut scenario = Scenario::new(Network::parse("ring:5").unwrap());
    scenario.rules = rules;
    Link::new(scenario)
}

#[test]
fn altered_rules_never_open_as_the_built_in_ones() {
    let link = link(Rules::custom(Arc::new(Impostor(Rules::default()))).unwrap());
    let file = Settings::from_file(link.to_json().as_bytes())
        .unwrap()
        .unwrap();
    for error in [
        Link::parse(&link.fragment()).unwrap_err(),
        file.open().unwrap_err(),
    ] {
        assert!(error.to_string().contains("written in Rust"), "{error}");
    }
}

fn text_of(name: &str, base: u8) -> String {
    Rules::named(name, base).unwrap().text().unwrap()
}

fn reopened(link: &Link) -> [Link; 2] {
    let file = Settings::from_file(link.to_json().as_bytes())
        .unwrap()
        .unwrap();
    let sentence = format!("(see {}).", link.fragment());
    [Link::parse(&sentence).unwrap(), file.open().unwrap().link]
}

#[test]
fn every_shipped_text_comes_back_whole_from_a_short_link_after_an_edit() {
    let names = Rules::shipped().map(|name| (name, 2));
    for (name, base) in names.chain([("repaired", 7)]) {
        let named = link(Rules::named(name, base).unwrap());
        assert!(!named.fragment().contains("text1"));
        assert_eq!(reopened(&named), [named.clone(), named]);

        let text =
            text_of(name, base).replacen("\nroot ", "\n\n# & % ~20 \"format\": <b>\r\nroot ", 1);
        let typed = link(Rules::compile(&text).unwrap());
        assert!(typed.fragment().len() < 220, "{}", typed.fragment());
        for again in reopened(&typed) {
            assert_eq!(again, typed);
            assert_eq!(again.scenario.rules.text().unwrap(), text);
        }
    }
}

#[test]
fn typed_states_survive_in_a_start_and_in_a_fault() {
    let text = "\n var k in {0..11, bot}\nvar s in {wait, work, top}\nroot k = 0 and s = wait\nshow rank: k\n\n";
    let mut link = link(Rules::compile(text).unwrap());
    let states = link
        .scenario
        .rules
        .parse_all("0-wait 11-work _-top 3-top _-wait")
        .unwrap();
    link.scenario.start = Start::States(states.clone());
    link.scenario = link
        .scenario
        .fork(4, Action::Set(vec![(1, states[2]), (2, states[1])]));
    assert!(link.fragment().contains("rules=text1::"));
    assert_eq!(reopened(&link), [link.clone(), link]);
}

#[test]
fn either_side_of_a_comparison_can_be_typed() {
    let typed = Rules::compile(&text_of("prose", 2).replace("mod B", "mod 2 # ~")).unwrap();
    for (own, other) in [
        (Rules::default(), typed.clone()),
        (typed.clone(), Rules::default()),
        (typed.clone(), typed),
    ] {
        let mut link = link(own);
        link.view.versus = Some(rules_value(&other));
        assert!(link.to_json().contains("algorithm prose"));
        for again in reopened(&link) {
            assert_eq!(again, link);
            assert_eq!(rules_of(&again.view.versus.unwrap(), None).unwrap(), other);
        }
    }
}

#[test]
fn rules_that_cannot_be_read_are_refused_with_the_cause() {
    let text = text_of("prose", 3);
    let value = rules_value(&Rules::compile(&text).unwrap());
    let refusal = |value: &str, base| rules_of(value, base).unwrap_err().to_string();
    for end in "text1:".len()..value.len() {
        assert!(refusal(&value[..end], None).contains("cut short"), "{end}");
    }
    assert!(refusal(&value.replace("prose", "fixed"), None).contains("damaged"));
    assert!(refusal(&value.replace("text1", "text2"), None).contains("later release"));
    assert!(refusal(&value, Some(2)).contains("base from their text"));
    assert!(rules_of(&value, Some(3)).is_ok());
    assert!(
        refusal(&format!("\n{}", text.replace("const B", "const C")), None)
            .contains("line 7, column 13")
    );
}

/// Its links were packed by zlib. Between them they depend on every byte of every shipped text.
#[test]
fn the_frozen_corpus_opens_as_the_same_texts_and_runs() {
    let lines = include_str!("../../../../tests/vectors/links-text1.jsonl");
    assert_eq!(lines.lines().count(), 9);
    for line in lines.lines() {
        let entry: serde_json::Value = serde_json::from_str(line).unwrap();
        let scenario = Link::parse(entry["link"].as_str().unwrap())
            .unwrap()
            .scenario;
        assert_eq!(entry["text"], scenario.rules.text().unwrap());
        let mut run = scenario.run().unwrap();
        for expected in entry["trace"].as_array().unwrap() {
            assert_eq!(*expected, scenario.rules.format(run.states(), " "));
            run.step();
        }
    }
}

/// Constants, the locally central daemon, and starts and faults under the later texts.
#[test]
fn the_frozen_links_of_other_algorithms_open_as_the_same_runs() {
    let lines = include_str!("../../../../tests/vectors/links-textbook.jsonl");
    assert_eq!(lines.lines().count(), 16);
    for line in lines.lines() {
        let entry: serde_json::Value = serde_json::from_str(line).unwrap();
        let link = Link::parse(entry["link"].as_str().unwrap()).unwrap();
        assert_eq!(reopened(&link), [link.clone(), link.clone()]);
        let mut timeline = Timeline::new(link.scenario).unwrap();
        let mut cursor = timeline.cursor();
        for (step, expected) in (0u128..).zip(entry["trace"].as_array().unwrap()) {
            timeline.reach(&mut cursor, &step.into(), &mut Budget::unlimited());
            let run = cursor.run();
            assert_eq!(*expected, run.rules().format(run.states(), " "), "{line}");
        }
    }
}
