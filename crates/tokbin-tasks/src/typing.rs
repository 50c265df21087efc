//! Rules as an editor hands them over.

use std::cell::Cell;

use serde::Serialize;
use tokbin::{Configuration, Rules, TextError};

/// What is wrong with a text, and where.
#[derive(Debug, Serialize)]
pub struct Mistake {
    pub line: usize,
    pub column: usize,
    /// In UTF-16 units, as a browser counts.
    pub from: usize,
    pub to: usize,
    /// The cause and the remedy.
    pub message: String,
}

impl Mistake {
    fn new(text: &str, error: &TextError) -> Self {
        let units = |bytes| text.get(..bytes).unwrap_or(text).encode_utf16().count();
        Self {
            line: error.line,
            column: error.column,
            from: units(error.span.start),
            to: units(error.span.end),
            message: format!("{}; {}", error.cause, error.remedy),
        }
    }
}

/// The likely slips in `text`, which is that of `rules` but for its line ends.
pub fn warnings(rules: &Rules, text: &str) -> Vec<Mistake> {
    let again = (!rules.warnings().is_empty())
        .then(|| Rules::compile(text).ok())
        .flatten();
    again
        .iter()
        .flat_map(Rules::warnings)
        .map(|warning| Mistake::new(text, warning))
        .collect()
}

/// The name and the value at a node of each definition in the rules' text.
pub fn readings(configuration: Configuration, node: usize) -> Vec<(String, String)> {
    thread_local! {
        /// The text of the built-in rules last asked about, compiled. Its states are theirs.
        static TWIN: Cell<Option<Rules>> = const { Cell::new(None) };
    }
    let Configuration {
        network,
        rules,
        states,
        ..
    } = configuration;
    if !Rules::names().any(|name| name == rules.name()) {
        return configuration.readings(node);
    }
    let text = rules.text();
    let kept = TWIN.take().filter(|twin| twin.text() == text);
    let Some(twin) = kept.or_else(|| Rules::compile(&text?).ok()) else {
        return Vec::new();
    };
    let readings = Configuration::new(network, &twin, states).readings(node);
    TWIN.set(Some(twin));
    readings
}

/// The rules of a text. An edit that has been taken back gives the shipped rules again.
pub fn compile(text: &str) -> Result<Rules, Mistake> {
    let typed = Rules::compile(text).map_err(|error| Mistake::new(text, &error))?;
    let is_unchanged = |origin: &Rules| origin.text().as_deref() == Some(text);
    Ok(typed.origin().filter(is_unchanged).unwrap_or(typed))
}
