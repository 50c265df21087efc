//! Opening input, with options in place of the settings that it brings.

use tokbin::{Daemon, Error, Generator, Graph};
use tokbin_formats::graph_file::{self, Choice, ReadOptions, Table};
use tokbin_formats::link::{Opened, Settings, rules_value};

use crate::{Result, rules};

/// The keys whose values spell out states, and so mean something under one rule set alone.
const WITH_STATES: [&str; 2] = ["init", "events"];
/// The keys that choose the rule set.
const OF_RULES: [&str; 3] = ["rules", "base", "const"];

/// A scenario that has been read and checked.
#[derive(Clone, Debug)]
pub struct Input {
    pub opened: Opened,
    /// `generator`, `edges`, `scenario`, or a graph format's name.
    pub source: &'static str,
}

/// Values for a link's keys, as a user gives them.
#[derive(Clone, Debug, Default)]
pub struct Overrides(Vec<(&'static str, String)>);

impl Overrides {
    /// The keys that every front end offers as options.
    pub const KEYS: [&str; 11] = [
        "rules",
        "base",
        "const",
        "init",
        "seed",
        "root",
        "ports",
        "colouring",
        "events",
        "daemon",
        "schedule",
    ];

    /// `None` leaves the key alone, and an empty value brings back its default.
    pub fn set(&mut self, key: &'static str, value: Option<&str>) {
        self.0.retain(|(known, _)| *known != key);
        self.0.extend(value.map(|value| match key {
            "root" => (key, Graph::escape_name(value)),
            _ => (key, value.to_owned()),
        }));
    }

    fn get(&self, key: &str) -> Option<&str> {
        let mut pairs = self.0.iter();
        pairs.find_map(|(known, value)| (*known == key).then_some(value.as_str()))
    }

    /// The settings of input that brings none of its own.
    pub fn settings(&self) -> Result<Settings> {
        self.apply_to(Settings::default())
    }

    fn apply_to(&self, mut settings: Settings) -> Result<Settings> {
        // Lock-step leaves no choices, so asking for it drops those that a link brings.
        let is_sync =
            |name: &str| name.trim().is_empty() || Daemon::named(name.trim()) == Ok(Daemon::Sync);
        if self.get("daemon").is_some_and(is_sync) {
            settings.set("schedule", "")?;
        }
        // A link's constants belong to its rules, and those given here join them.
        let same_rules = self
            .get("rules")
            .is_none_or(|rules| Some(rules.trim()) == settings.get("rules"));
        let kept = settings
            .get("const")
            .filter(|_| same_rules && self.get("const") != Some(""));
        let constants = Vec::from_iter(kept.into_iter().chain(self.get("const"))).join(",");
        for (key, value) in &self.0 {
            settings.set(key, value)?;
        }
        settings.set("const", &constants)?;
        Ok(settings)
    }
}

/// Whether `text` is meant as a permalink, even a damaged one.
pub fn is_link(text: &str) -> bool {
    text.contains('#') || Settings::is_link(text)
}

/// Opens a generator, edges in line or a permalink.
pub fn text(text: &str, overrides: &Overrides) -> Result<Input> {
    if is_link(text) {
        return scenario(Settings::from_link(text)?, overrides);
    }
    let mut settings = overrides.settings()?;
    settings.set("graph", text)?;
    Ok(Input {
        opened: settings.open()?,
        source: match Generator::is_meant_by(text) {
            true => "generator",
            false => "edges",
        },
    })
}

/// Opens the content of a graph file or a scenario file. A link or a generator will do too.
pub fn file(content: &[u8], how: &ReadOptions, overrides: &Overrides) -> Result<Input> {
    survey(content, how, overrides).input
}

/// What opening a file gave, and what a user who doubts it can choose among.
#[derive(Clone, Debug)]
pub struct Survey {
    pub input: Result<Input>,
    /// What a graph file was taken for.
    pub reading: Option<&'static str>,
    pub choices: Vec<Choice>,
    pub table: Option<Table>,
}

/// As [`file()`], with the other ways in which the content could be read.
pub fn survey(content: &[u8], how: &ReadOptions, overrides: &Overrides) -> Survey {
    if let Some(input) = how
        .format
        .is_none()
        .then(|| without_graph_file(content, overrides))
        .flatten()
    {
        return Survey {
            input,
            reading: None,
            choices: Vec::new(),
            table: None,
        };
    }
    let found = graph_file::survey(content, how);
    Survey {
        reading: found.file.as_ref().ok().map(|file| file.reading),
        input: found.file.and_then(|file| {
            Ok(Input {
                source: file.format.name(),
                opened: overrides.settings()?.open_file(file)?,
            })
        }),
        choices: found.choices,
        table: found.table,
    }
}

fn without_graph_file(content: &[u8], overrides: &Overrides) -> Option<Result<Input>> {
    if let Some(settings) = Settings::from_file(content) {
        return Some(settings.and_then(|settings| scenario(settings, overrides)));
    }
    let word = std::str::from_utf8(content).unwrap_or_default().trim();
    let is_generator = !word.contains(char::is_whitespace) && Generator::is_meant_by(word);
    is_generator.then(|| text(word, overrides))
}

/// Opens `settings`, unless their graph has more than `most` nodes and edges together.
pub fn at_most(settings: &Settings, most: u64) -> Result<Opened> {
    match settings.size_estimate() {
        size if size > most => Err(Error::new(format!(
            "the page takes up to {most} nodes and edges together, and this graph has about {size}; \
             choose a smaller one, or use the tokbin command"
        ))),
        _ => settings.open(),
    }
}

fn scenario(own: Settings, overrides: &Overrides) -> Result<Input> {
    let opened = match overrides.apply_to(own.clone())?.open() {
        Err(error) if OF_RULES.iter().any(|key| overrides.get(key).is_some()) => {
            converted(own, overrides).ok_or(error)?
        }
        as_written => as_written,
    }?;
    Ok(Input {
        opened,
        source: "scenario",
    })
}

/// Opens a link whose base or states do not suit the rules that were asked for, by converting them
/// as the page does. Gives `None` where the link cannot be opened under its own rules either.
fn converted(own: Settings, overrides: &Overrides) -> Option<Result<Opened>> {
    let mut former = overrides.clone();
    OF_RULES.into_iter().for_each(|key| former.set(key, None));
    for key in WITH_STATES {
        former.set(key, overrides.get(key).map(|_| ""));
    }
    let before = former.apply_to(own).ok()?.open().ok()?;
    Some(convert(before, overrides))
}

fn convert(mut opened: Opened, overrides: &Overrides) -> Result<Opened> {
    let former = &opened.link.scenario.rules;
    let own = rules_value(former);
    let name = overrides.get("rules").unwrap_or(&own);
    let wanted = match overrides.get("base") {
        Some(base) => rules::at_base(name, base)?,
        None => rules::near(name, former.base())?,
    };
    let constants = overrides.apply_to(opened.link.settings())?;
    let wanted = wanted.with_constants(constants.get("const").unwrap_or_default())?;
    let link = rules::switch(&opened.link, &wanted, &mut opened.notices)?;
    let mut settings = link.settings();
    for key in WITH_STATES {
        overrides
            .get(key)
            .map_or(Ok(()), |value| settings.set(key, value))?;
    }
    opened.link = settings.open()?.link;
    Ok(opened)
}
