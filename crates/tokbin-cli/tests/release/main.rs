//! What was released still works: the libraries' items, and the command's flags and fields.

#[rustfmt::skip]
mod libraries_0_1;
#[rustfmt::skip]
mod libraries_0_2;
#[path = "../all/support.rs"]
#[allow(dead_code)]
mod support;

use std::collections::HashMap;
use std::fs;

use serde_json::{Value, json};
use tokbin::Start;
use tokbin_formats::link::Link;

/// Whether a program that read `old` can read `new`. Objects may have gained fields.
fn keeps(old: &Value, new: &Value, by_value: bool) -> bool {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => old
            .iter()
            .all(|(key, old)| new.get(key).is_some_and(|new| keeps(old, new, by_value))),
        (Value::Array(old), Value::Array(new)) if by_value => {
            old.len() == new.len() && old.iter().zip(new).all(|(old, new)| keeps(old, new, true))
        }
        (Value::Array(old), Value::Array(new)) => {
            let is_known = |new| old.iter().any(|old| keeps(old, new, false));
            old.is_empty() || !new.is_empty() && new.iter().all(is_known)
        }
        _ if !by_value => std::mem::discriminant(old) == std::mem::discriminant(new),
        (Value::String(old), Value::String(new)) => old == new || is_same_link(old, new),
        _ => old == new,
    }
}

/// A link may be spelt anew, and may leave out a seed that nothing uses.
fn is_same_link(old: &str, new: &str) -> bool {
    let read = |text: &str| {
        let mut link = Link::parse(text).ok()?;
        if matches!(link.scenario.start, Start::States(_)) && !link.scenario.colouring {
            link.scenario.seed = 0;
        }
        Some((text.split_once('#')?.0.to_owned(), link))
    };
    read(old).is_some() && read(old) == read(new)
}

/// JSON as its values, and other text as lines, cut at the quotes around a link.
fn parsed(output: &str) -> Value {
    let values = serde_json::Deserializer::from_str(output).into_iter();
    let values: Result<Value, _> = values.collect::<Result<Vec<Value>, _>>().map(Value::Array);
    values.unwrap_or_else(|_| output.split(['\n', '"']).collect())
}

/// Whether `new` keeps the promise that was made of an output or a file.
fn fulfils(frozen: &Value, new: &str) -> bool {
    let old = frozen["out"].as_str().unwrap();
    let mut words = new.split(|c: char| !c.is_alphanumeric() && !"_.-".contains(c));
    match frozen["promise"].as_str().unwrap() {
        _ if old.is_empty() || new.is_empty() => old == new,
        // The next release's calls say more of each of these.
        "presence" => true,
        "words" => (old.split(' ')).all(|old| words.any(|new| new.trim_end_matches('.') == old)),
        promise => keeps(&parsed(old), &parsed(new), promise == "values"),
    }
}

fn replay(calls: &str) {
    let mut written = HashMap::new();
    for line in calls.lines() {
        let frozen: Value = serde_json::from_str(line).unwrap();
        let text = |key: &str| frozen[key].as_str().unwrap_or_default();
        let (call, folder) = (text("call"), tempfile::tempdir().unwrap());
        let [file, given] =
            ["out", "in"].map(|name| folder.path().join(name).display().to_string());
        fs::write(format!("{given}.rules"), text("input")).unwrap();
        let place = |word: &str| match word.strip_prefix("OUT") {
            Some(extension) => file.clone() + extension,
            None => word.replace("IN", &given),
        };
        let words: Vec<String> = call.split(' ').map(place).collect();
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        let ran = support::piped(&words, text("input"));

        let report = format!("was {line}\nis {}{}", ran.out, ran.err);
        assert_eq!(frozen["status"], ran.status, "{report}");
        assert!(fulfils(&frozen, &ran.out), "{report}");
        assert!(ran.status != 2 || !ran.err.is_empty(), "{report}");
        if let Some(path) = words.iter().find(|word| word.starts_with(&file)) {
            let content = fs::read_to_string(path).unwrap();
            let is_kept = match frozen.get("written") {
                Some(promise) => fulfils(promise, &content),
                None => content.starts_with(text("file")),
            };
            assert!(is_kept, "{report}{content}");
            // Figures may be drawn anew, but a flag that changed one still must.
            let twin = written.insert(content, call.to_owned());
            assert_eq!(twin, None, "tokbin {call} writes the same file");
        }
    }
    assert!(!written.is_empty());
}

#[test]
fn every_call_of_0_1_is_answered_as_it_was() {
    replay(include_str!("calls_0_1.jsonl"));
}

#[test]
fn every_call_of_0_2_is_answered_as_it_was() {
    replay(include_str!("calls_0_2.jsonl"));
}

#[test]
fn words_may_come_but_not_go_or_move() {
    let frozen = json!({"promise": "words", "out": "a state 0t1 -- b"});
    assert!(fulfils(&frozen, "a [new=1, state=\"0t1\"] -- b"));
    for new in [
        "",
        "a [state=0t10] -- b",
        "a -- b [state=0t1]",
        "a [0t1] -- b",
    ] {
        assert!(!fulfils(&frozen, new), "{new}");
    }
}

#[test]
fn a_list_keeps_the_types_of_its_items() {
    let keeps = |new| keeps(&json!([null, 1]), &new, false);
    assert!(keeps(json!([2, null, 3])));
    assert!(!keeps(json!([])) && !keeps(json!([null, 1, "2"])));
}

#[test]
fn a_field_may_come_but_not_go_or_change() {
    let old = json!({"step": "5", "link": "#v=1&graph=path:3&seed=0"});
    let keeps = |new, by_value| keeps(&old, &new, by_value);
    let link = "#v=1&graph=path:3";
    assert!(keeps(json!({"step": "5", "link": link, "more": 1}), true));
    assert!(keeps(json!({"step": "6", "link": ""}), false));
    assert!(!keeps(json!({"step": "6", "link": link}), true));
    assert!(!keeps(
        json!({"step": "5", "link": "#v=1&graph=path:4"}),
        true
    ));
    assert!(!keeps(json!({"step": 5, "link": link}), false));
    assert!(!keeps(json!({"link": link}), false));
}
