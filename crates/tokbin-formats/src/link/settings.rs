//! A link's keys and values, as text.

use tokbin::{Error, Generator};

use super::VERSION;
use super::rules::is_text;

/// Every key, in the order in which they are written.
pub(super) const KEYS: [&str; 30] = [
    "graph",
    "root",
    "ports",
    "rules",
    "base",
    "const",
    "daemon",
    "init",
    "seed",
    "colouring",
    "events",
    "schedule",
    "xy",
    "pins",
    "layout",
    "aspect",
    "camera",
    "node",
    "panel",
    "versus",
    "names",
    "speed",
    "loop",
    "theme",
    "outcome",
    "present",
    "step",
    "embed",
    "title",
    "note",
];
/// The keys from here on hold the author's words.
pub(super) const WORDS: usize = KEYS.len() - 2;
/// The first so many keys hold the run. A checksum covers them.
pub(super) const GUARDED: usize = 14;

/// The keys of a link with their values, not yet checked, so that some can be changed first.
///
/// ```
/// use tokbin_formats::link::Settings;
///
/// let mut settings = Settings::from_link("#v=1&graph=ring:9&rules=prose")?;
/// settings.set("rules", "pascal")?;
/// assert_eq!(settings.open()?.link.scenario.rules.state_count(), 14);
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Settings([Option<String>; KEYS.len()]);

impl Settings {
    pub(super) fn from_pairs(pairs: [(&str, Option<String>); KEYS.len()]) -> Self {
        debug_assert!(pairs.iter().map(|(key, _)| key).eq(&KEYS));
        Self(pairs.map(|(_, value)| value))
    }

    /// A key's value.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.0[KEYS.iter().position(|known| *known == key)?].as_deref()
    }

    /// Gives a key a value, as a link would spell it. An empty value brings back the default.
    pub fn set(&mut self, key: &str, value: &str) -> Result<(), Error> {
        let Some(index) = KEYS.iter().position(|known| *known == key) else {
            return Err(Error::new(format!(
                "unknown key {}; the keys are v, {}",
                Error::quote(key),
                KEYS.join(", ")
            )));
        };
        self.0[index] = Some(tidy(key, value).to_owned()).filter(|value| !value.is_empty());
        Ok(())
    }

    /// Like [`set`](Self::set), for reading: a key that comes twice is ambiguous.
    pub(super) fn add(&mut self, key: &str, value: &str) -> Result<(), Error> {
        if self.get(key).is_some_and(|known| known != tidy(key, value)) {
            return Err(Error::new(format!(
                "the key {} is given twice; keep one",
                Error::quote(key)
            )));
        }
        self.set(key, value)
    }

    /// The keys that have values, of those at these positions in [`KEYS`].
    pub(super) fn pairs(
        &self,
        range: std::ops::Range<usize>,
    ) -> impl Iterator<Item = (&'static str, &str)> {
        range.filter_map(|index| Some((KEYS[index], self.0[index].as_deref()?)))
    }

    /// About how many nodes and edges the graph has, found without building it.
    pub fn size_estimate(&self) -> u64 {
        let graph = self.get("graph").unwrap_or_default();
        match Generator::parse(graph, 0) {
            Ok(generator) => generator.node_count() + generator.edge_estimate(),
            Err(_) => graph.bytes().filter(|byte| b"-,".contains(byte)).count() as u64 * 3 / 4,
        }
    }
}

/// A value without the space around it. A text keeps that, and so its line numbers.
fn tidy<'a>(key: &str, value: &'a str) -> &'a str {
    match key {
        "rules" | "versus" if is_text(value) => value,
        _ => value.trim(),
    }
}

/// Refuses any version but those that this release reads.
pub(super) fn check_version(version: &str, what: &str) -> Result<(), Error> {
    match version.parse::<u64>() {
        Ok(number) if number == u64::from(VERSION) => Ok(()),
        Ok(later @ 2..) => Err(Error::new(format!(
            "this {what} has format version {later}, from a later release of tokbin; this one reads version {VERSION}, so use a newer one"
        ))),
        _ => Err(Error::new(format!(
            "the {what} is cut short or damaged: its version is {}, where {VERSION} is expected; get it again from its source",
            Error::quote(version)
        ))),
    }
}
