//! The shipped texts. Links spell typed rules in terms of them, so not a byte may change.

/// Each rule set's name and text, the default first.
pub(super) const TEXTS: [(&str, &str); 14] = [
    ("repaired", include_str!("texts/repaired.rules")),
    ("prose", include_str!("texts/prose.rules")),
    ("printed", include_str!("texts/printed.rules")),
    ("pascal", include_str!("texts/pascal.rules")),
    ("classic", include_str!("texts/classic.rules")),
    ("naive", include_str!("texts/naive.rules")),
    ("forwarding", include_str!("texts/forwarding.rules")),
    ("hush", include_str!("texts/hush.rules")),
    ("distances", include_str!("texts/distances.rules")),
    ("dijkstra", include_str!("texts/dijkstra.rules")),
    ("greedy", include_str!("texts/greedy.rules")),
    ("mis", include_str!("texts/mis.rules")),
    ("unison", include_str!("texts/unison.rules")),
    ("matching", include_str!("texts/matching.rules")),
];

/// The name in its own spelling, and the text.
pub(super) fn find(name: &str) -> Option<(&'static str, &'static str)> {
    TEXTS
        .into_iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(name))
}

pub(super) fn at_base(text: &str, base: u8) -> String {
    match base {
        2 => text.to_owned(),
        _ => text
            .replace("const B = 2", &format!("const B = {base}"))
            .replace("\"bit\"", "\"digit\""),
    }
}

/// The shipped text that `text` calls itself, or else the one that has most of its lines.
pub(super) fn origin(text: &str) -> Option<&'static str> {
    let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty());
    let heading = lines().find_map(|line| line.strip_prefix("algorithm "));
    if let Some((name, _)) = heading.and_then(|rest| find(rest.split_whitespace().next()?)) {
        return Some(name);
    }
    let likeness = |shipped: &str| {
        let shared = lines()
            .filter(|&line| shipped.lines().any(|other| other == line))
            .count();
        (shared, usize::MAX - shipped.len())
    };
    let (name, best) = TEXTS
        .into_iter()
        .max_by_key(|(_, shipped)| likeness(shipped))?;
    (2 * likeness(best).0 > lines().count()).then_some(name)
}
