//! The benchmarks. Each prints its own rows, with its baseline and the ratio.

use crate::process::{Run, announce, cargo, node};
use crate::setup::programs::{CHROMIUM, GCC, SPIN};
use crate::site::{self, Profile};
use crate::{Result, paths};

enum Kind {
    /// A `harness = false` bench target of this package.
    Cargo { package: String },
    /// A TypeScript file that measures the built site.
    Script { path: String },
}

pub fn run(filter: Option<&str>) -> Result {
    let mut benchmarks = discover();
    let names: Vec<&str> = benchmarks.iter().map(|(name, _)| name.as_str()).collect();
    let names = names.join(", ");
    let filter = filter.unwrap_or_default();
    benchmarks.retain(|(name, _)| name.contains(filter));
    if benchmarks.is_empty() {
        return Err(format!(
            "no benchmark's name contains `{filter}`: choose from {names}"
        ));
    }

    // All set-up comes first, so that the results stand together and nothing fails half way.
    let is_script = |(_, kind): &(String, Kind)| matches!(kind, Kind::Script { .. });
    if !benchmarks.iter().all(is_script) {
        SPIN.provide()?;
        GCC.provide()?;
    }
    let mut browser = None;
    if benchmarks.iter().any(is_script) {
        browser = CHROMIUM.setting.zip(Some(CHROMIUM.provide()?));
        site::build(Profile::Release)?;
    }

    for (name, kind) in &benchmarks {
        announce(&format!("Benchmark: {name}"));
        match kind {
            Kind::Cargo { package } => {
                cargo(&["bench", "--quiet", "--package", package, "--bench", name]).run()?;
            }
            Kind::Script { path } => node(&[path]).envs(browser.clone()).run()?,
        }
    }
    Ok(())
}

fn discover() -> Vec<(String, Kind)> {
    let mut found = Vec::new();
    for package in paths::names("crates", "") {
        let manifest = paths::read(&format!("crates/{package}/Cargo.toml")).unwrap_or_default();
        for name in bench_targets(&manifest) {
            let package = package.clone();
            found.push((name.to_owned(), Kind::Cargo { package }));
        }
    }
    for name in paths::names("tests/bench", ".ts") {
        let path = format!("tests/bench/{name}.ts");
        found.push((name, Kind::Script { path }));
    }
    let path = "web/build/download.ts".to_owned();
    found.push(("download".to_owned(), Kind::Script { path }));
    found
}

/// The names of a manifest's `[[bench]]` tables that have `harness = false`.
fn bench_targets(manifest: &str) -> Vec<&str> {
    manifest
        .split("\n[")
        .filter(|table| table.starts_with("[bench]]") && value(table, "harness") == Some("false"))
        .filter_map(|table| value(table, "name"))
        .collect()
}

fn value<'a>(table: &'a str, key: &str) -> Option<&'a str> {
    let mut pairs = table.lines().filter_map(|line| line.split_once('='));
    let (_, value) = pairs.find(|(name, _)| name.trim() == key)?;
    Some(value.split('#').next()?.trim().trim_matches('"'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_bench_targets_without_a_harness_are_found() {
        let manifest = "[package]\nname = \"p\"\n\
            [[bench]]\nharness = false # prints rows\nname = \"steps\"\n\
            [[bench]]\nname = \"harnessed\"\n\
            [[test]]\nname = \"other\"\nharness = false\n";
        assert_eq!(bench_targets(manifest), ["steps"]);
    }
}
