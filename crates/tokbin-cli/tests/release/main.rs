//! What was released still works: the libraries' items, and the command's flags and fields.

#[rustfmt::skip]
mod libraries;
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
        (Value::Array(old), Value::Array(new)) => {
            (!by_value || old.len() == new.len())
                && (old.iter().zip(new)).all(|(old, new)| keeps(old, new, by_value))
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

#[test]
fn every_released_call_is_answered_as_it_was() {
    let mut written = HashMap::new();
    for line in include_str!("calls.jsonl").lines() {
        let frozen: Value = serde_json::from_str(line).unwrap();
        let text = |key: &str| frozen[key].as_str().unwrap_or_default();
        let (call, folder) = (text("call"), tempfile::tempdir().unwrap());
        let file = folder.path().join("out").display().to_string();
        let words: Vec<String> = call.split(' ').map(|w| w.replace("OUT", &file)).collect();
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        let ran = support::piped(&words, text("input"));

        let report = format!(
            "tokbin {call}\nwas {}\nis {}{}",
            text("out"),
            ran.out,
            ran.err
        );
        assert_eq!(frozen["status"], ran.status, "{report}");
        assert_eq!(text("out").is_empty(), ran.out.is_empty(), "{report}");
        if text("promise") != "presence" {
            let (old, new) = (parsed(text("out")), parsed(&ran.out));
            assert!(keeps(&old, &new, text("promise") == "values"), "{report}");
        }
        if let Some(path) = words.iter().find(|word| word.starts_with(&file)) {
            let content = fs::read_to_string(path).unwrap();
            assert!(content.starts_with(text("file")), "{report}");
            // Figures may be drawn anew, but a flag that changed one still must.
            let twin = written.insert(content, call.to_owned());
            assert_eq!(twin, None, "tokbin {call} writes the same file");
        }
    }
    assert!(!written.is_empty());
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
