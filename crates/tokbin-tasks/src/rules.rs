//! Changing a scenario's rules, and showing two rule sets side by side.

use serde::Serialize;
use tokbin::{Rules, Scenario, Start};
use tokbin_formats::link::{Link, rules_value};

use crate::{Result, values};

/// The rule set that these values of a link's `rules` and `base` stand for.
pub fn at_base(name: &str, base: &str) -> Result<Rules> {
    Ok(values::read(&[("rules", name), ("base", base)])?.rules)
}

/// The rule set of this name or text, at `base` if it is built in and has a counter.
pub fn near(name: &str, base: u8) -> Result<Rules> {
    Rules::named(name.trim(), base).or_else(|_| at_base(name, ""))
}

/// The link under other rules, with a notice if its states cannot all be kept.
pub fn switch(link: &Link, rules: &Rules, notices: &mut Vec<String>) -> Result<Link> {
    rules.admits(&link.scenario.network)?;
    notices.extend(rules.unmet(&link.scenario.network));
    let mut switched = link.clone();
    switched.scenario = link.scenario.with_rules(rules)?;
    if switched.scenario.with_rules(&link.scenario.rules)? != link.scenario {
        notices.push(format!(
            "Some given states do not exist under {}, and became the nearest that do.",
            rules.name()
        ));
    }
    if switched.scenario.run().is_err() && link.scenario.run().is_ok() {
        notices.push(format!(
            "{} has no states for the start “{}”, so the start is random now.",
            rules.name(),
            link.scenario.start.to_text(&link.scenario.rules)
        ));
        switched.scenario.start = Start::Random;
    }
    Ok(switched)
}

/// The scenario under the rule set that the link shows beside its own, if it shows one.
pub fn rival(link: &Link) -> Result<Option<Scenario>> {
    let under = |name| {
        link.scenario
            .with_rules(&near(name, link.scenario.rules.base())?)
    };
    link.view.versus.as_deref().map(under).transpose()
}

/// The link with its two rule sets exchanged.
pub fn swap_sides(link: &Link, notices: &mut Vec<String>) -> Result<Link> {
    let Some(rival) = rival(link)? else {
        return Ok(link.clone());
    };
    let mut swapped = switch(link, &rival.rules, notices)?;
    let mut own = link.scenario.rules.clone();
    // The second rule set has no key for constants, so they go in its text.
    if !own.overrides().is_empty() {
        own = Rules::compile(&own.text().unwrap_or_default())?;
    }
    swapped.view.versus = Some(rules_value(&own));
    Ok(swapped)
}

/// What `tokbin rules --json` prints.
#[derive(Serialize)]
pub struct Listing {
    pub name: &'static str,
    pub summary: &'static str,
    pub states: u64,
    /// What it costs and assumes, as a phrase.
    pub needs: String,
    pub goal_words: String,
    /// Each as `K=7`.
    pub constants: Vec<String>,
    pub text: String,
}

pub fn listing(rules: &Rules) -> Listing {
    Listing {
        name: rules.name(),
        summary: rules.about().summary,
        states: rules.needs().states,
        needs: rules.needs().to_string(),
        goal_words: rules.goal_words(),
        constants: rules
            .constants()
            .iter()
            .map(|one| format!("{}={}", one.name, one.value))
            .collect(),
        text: rules.text().unwrap_or_default(),
    }
}
