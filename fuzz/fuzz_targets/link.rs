//! Links and scenario files: opening and stepping never panic, and what opened survives saving.
#![no_main]

use tokbin::{Budget, Timeline};
use tokbin_formats::link::{Link, Settings};

/// A few bytes may lawfully ask for millions of nodes, which would take all of the fuzzer's time.
const LARGEST: u64 = 200;

fn check(settings: &Settings) {
    if settings.size_estimate() > LARGEST {
        return;
    }
    let Ok(opened) = settings.open() else {
        return;
    };
    let link = opened.link;
    let saved = Settings::from_file(link.to_json().as_bytes()).unwrap();
    assert_eq!(saved.unwrap().open().unwrap().link, link);
    assert_eq!(Link::parse(&link.fragment()).unwrap(), link);

    let mut timeline = Timeline::new(link.scenario).unwrap();
    let mut cursor = timeline.cursor();
    for step in [3, link.view.step.unwrap_or(100)] {
        timeline.seek(&mut cursor, step, &mut Budget::new(20_000));
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let settings = Settings::from_file(bytes)
        .unwrap_or_else(|| Settings::from_link(&String::from_utf8_lossy(bytes)));
    if let Ok(settings) = settings {
        check(&settings);
    }
});
