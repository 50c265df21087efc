//! Scenario files: a link's keys and values as one JSON object.

use serde::{Serialize, Serializer};
use serde_json::{Map, Value};
use tokbin::Error;

use super::rules::plain_text;
use super::settings::{KEYS, check_version};
use super::{Link, Settings, VERSION};
use crate::graph_file::unicode_text;

const FORMAT: &str = "tokbin-scenario";

impl Link {
    /// The scenario file, as JSON.
    pub fn to_json(&self) -> String {
        #[derive(Serialize)]
        struct File {
            format: &'static str,
            v: u32,
            #[serde(flatten, serialize_with = "in_order")]
            settings: Settings,
        }
        let file = File {
            format: FORMAT,
            v: VERSION,
            settings: self.settings(),
        };
        serde_json::to_string_pretty(&file).expect("text can always be written as JSON") + "\n"
    }
}

fn in_order<S: Serializer>(settings: &Settings, serializer: S) -> Result<S::Ok, S::Error> {
    // A file has room for typed rules as they were typed.
    let readable = |(key, value): (&'static str, &str)| {
        let text = ["rules", "versus"]
            .contains(&key)
            .then(|| plain_text(value).ok()?);
        (key, text.flatten().unwrap_or_else(|| value.to_owned()))
    };
    serializer.collect_map(settings.pairs(0..KEYS.len()).map(readable))
}

impl Settings {
    /// Reads a scenario file, or a file that holds just a permalink.
    ///
    /// Gives `None` for any other file, which may be a graph.
    pub fn from_file(bytes: &[u8]) -> Option<Result<Self, Error>> {
        let text = unicode_text(bytes)?;
        let text = text.trim();
        if text.starts_with('{') {
            let marker = format!("\"{FORMAT}\"");
            let is_marked = |(at, _)| {
                text[..at]
                    .trim_end()
                    .trim_end_matches(':')
                    .trim_end()
                    .ends_with("\"format\"")
            };
            return text
                .match_indices(&marker)
                .any(is_marked)
                .then(|| from_json(text));
        }
        // A graph file's first line may be a comment such as `#nodes=5`, so look for the version.
        let first = text.lines().next()?;
        let is_link =
            !first.contains(char::is_whitespace) && Self::is_link(first) && first.contains("v=");
        is_link.then(|| Self::from_link(text))
    }
}

fn from_json(text: &str) -> Result<Settings, Error> {
    let fields: Map<String, Value> = serde_json::from_str(text).map_err(|error| {
        Error::new(format!(
            "the scenario file is damaged: {error}; save it again"
        ))
    })?;
    let plain = |value: &Value| {
        value
            .as_str()
            .map_or_else(|| value.to_string(), str::to_owned)
    };
    check_version(
        &fields.get("v").map(plain).unwrap_or_default(),
        "scenario file",
    )?;
    let mut settings = Settings::default();
    for (key, value) in fields
        .iter()
        .filter(|(key, _)| !["format", "v"].contains(&key.as_str()))
    {
        if !(value.is_string() || value.is_number() || value.is_boolean()) {
            return Err(Error::new(format!(
                "in the scenario file, {} must be a string, as in a link",
                Error::quote(key)
            )));
        }
        settings.add(key, &plain(value))?;
    }
    Ok(settings)
}
