//! A link's title and note, and its keys for a lecture.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};
use tokbin_formats::link::{Link, Settings};

const RING: &str = "#v=1&graph=ring:4&init=reset";

fn with(keys: &str) -> Result<Link, String> {
    Link::parse(&format!("{RING}&{keys}")).map_err(|error| error.to_string())
}

#[test]
fn frozen_links_keep_their_words() {
    let vectors = include_str!("../../../../tests/vectors/links-words.jsonl");
    assert!(vectors.lines().count() >= 8);
    for line in vectors.lines() {
        let frozen: Value = serde_json::from_str(line).unwrap();
        let saved = frozen["saved"].as_str().unwrap();
        let settings = Settings::from_file(saved.as_bytes()).unwrap().unwrap();
        let view = settings.open().unwrap().link.view;
        let read = json!({
            "title": view.title,
            "note": view.note,
            "hides_outcome": view.hides_outcome,
            "present": view.present,
        });
        assert_eq!(read, frozen["view"], "{saved}");
    }
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(25), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_plain_text_comes_back(title in r"[\PC +~&#%]{1,100}", note in r"([ -~\n]{1,60}|\PC{1,1000})") {
        let mut link = Link::parse(RING).unwrap();
        let trimmed = |text: &str| Some(text.trim().to_owned()).filter(|text| !text.is_empty());
        (link.view.title, link.view.note) = (trimmed(&title), trimmed(&note));
        prop_assert_eq!(&Link::parse(&format!("({}).", link.fragment())).unwrap(), &link);
        let file = Settings::from_file(link.to_json().as_bytes()).unwrap().unwrap();
        prop_assert_eq!(file.open().unwrap().link, link);
    }
}

#[test]
fn a_cut_in_a_long_note_is_noticed() {
    let note = (0..150).map(|word| format!("w{word}")).collect::<Vec<_>>();
    let fragment = with(&format!("note={}", note.join("+")))
        .unwrap()
        .fragment();
    assert!((0..fragment.len()).all(|end| Link::parse(&fragment[..end]).is_err()));
}

#[test]
fn the_limits_count_characters_and_are_named() {
    for (key, most) in [("title", 100), ("note", 1000)] {
        assert!(with(&format!("{key}={}", "é".repeat(most))).is_ok());
        let refusal = with(&format!("{key}={}", "é".repeat(most + 1))).unwrap_err();
        assert!(refusal.starts_with(key) && refusal.ends_with(&format!("limit is {most}")));
    }
    for (keys, cause) in [
        ("title=a~0Ab", "U+000A"),
        ("note=a~1Bb", "U+001B"),
        ("note=a~b", "note has a damaged character"),
        ("outcome=no", "hidden or shown"),
        ("present=yes", "1 or corrupt"),
    ] {
        assert!(with(keys).unwrap_err().contains(cause), "{keys}");
    }
}
