//! The checks, from the quickest to the slowest.

use std::time::Instant;

use crate::options::Options;
use crate::process::{Run, announce, cargo, command, node};
use crate::setup::programs::{CHROMIUM, FIREFOX};
use crate::setup::rust::{WASM_TARGET, WasmToolchain};
use crate::setup::{cargo_tools, npm, rust};
use crate::{Result, paths, site};

type Stage = (&'static str, fn(&mut Checks) -> Result);

const STAGES: [Stage; 7] = [
    ("format", format),
    ("lint", lint),
    ("clippy", clippy),
    ("doc", doc),
    ("rust", rust_tests),
    ("types", types),
    ("browser", browser),
];

const DENY_WARNINGS: [&str; 4] = ["--all-targets", "--", "-D", "warnings"];

struct Checks<'a> {
    options: &'a Options,
    site_is_built: bool,
}

impl Checks<'_> {
    fn filter(&self) -> Option<&str> {
        self.options.word(1)
    }

    fn build_site(&mut self) -> Result {
        if self.site_is_built {
            return npm::install();
        }
        self.site_is_built = true;
        site::build(self.options.profile)
    }
}

pub fn run(options: &Options) -> Result {
    let mut stages = STAGES.to_vec();
    if let Some(chosen) = options.word(0) {
        stages.retain(|(name, _)| *name == chosen);
        if stages.is_empty() {
            let names = STAGES.map(|(name, _)| name).join(", ");
            return Err(format!("there is no stage `{chosen}`: choose from {names}"));
        }
        if options.word(1).is_some() && !["rust", "browser"].contains(&chosen) {
            return Err("only the stages `rust` and `browser` take a filter".into());
        }
    } else {
        set_up()?;
    }
    let mut checks = Checks {
        options,
        site_is_built: !options.build,
    };
    let mut passed = Vec::new();
    for (name, stage) in stages {
        announce(&format!("Checking: {name}"));
        let start = Instant::now();
        stage(&mut checks).map_err(|error| {
            format!("{error}\n\nTo repeat this stage alone: cargo xtask test {name}")
        })?;
        passed.push(format!("{name} ({} s)", start.elapsed().as_secs()));
    }
    announce(&format!("Passed: {}", passed.join(", ")));
    Ok(())
}

/// Each stage installs what it needs. Doing it all first brings any password prompt or missing
/// tool to the start of a whole run.
fn set_up() -> Result {
    npm::install()?;
    CHROMIUM.provide()?;
    FIREFOX.provide()?;
    WasmToolchain::provide()?;
    cargo_tools::trunk()?;
    cargo_tools::wasm_bindgen().map(drop)
}

fn format(_: &mut Checks) -> Result {
    rust::component("rustfmt", "fmt")?;
    cargo(&["fmt", "--all", "--check"]).run()
}

fn lint(_: &mut Checks) -> Result {
    npm::install()?;
    let biome = "node_modules/@biomejs/biome/bin/biome";
    command("node", &[biome, "check", "--error-on-warnings"]).run()
}

fn clippy(_: &mut Checks) -> Result {
    rust::component("clippy", "clippy")?;
    cargo(&["clippy", "--workspace"])
        .args(DENY_WARNINGS)
        .run()?;
    // The libraries are linted too, as these two crates' dependencies.
    WasmToolchain::provide()?
        .program("cargo-clippy")?
        .args(["clippy", "--target", WASM_TARGET])
        .args(["--package=tokbin-player", "--package=tokbin-wasm"])
        .args(DENY_WARNINGS)
        .run()
}

fn doc(_: &mut Checks) -> Result {
    cargo(&["doc", "--workspace", "--lib", "--no-deps"])
        .env("RUSTDOCFLAGS", "-D warnings")
        .run()
}

fn rust_tests(checks: &mut Checks) -> Result {
    cargo(&["test", "--workspace", "--no-fail-fast"])
        .args(checks.filter())
        .run()
}

fn types(checks: &mut Checks) -> Result {
    // The build writes the declarations of the two wasm modules.
    checks.build_site()?;
    paths::names(".", ".json")
        .iter()
        .filter(|name| name.starts_with("tsconfig"))
        .try_for_each(|name| {
            let project = format!("{name}.json");
            command("node", &["node_modules/typescript/bin/tsc", "-p", &project]).run()
        })
}

fn browser(checks: &mut Checks) -> Result {
    let mut runner = node(&["--test", "--test-reporter=spec", "--test-concurrency=1"]);
    for program in [CHROMIUM, FIREFOX] {
        let path = program.provide()?;
        runner.envs(program.setting.map(|name| (name, path)));
    }
    checks.build_site()?;
    if checks.options.build {
        cargo(&["build", "--package=tokbin-cli"]).run()?;
    }
    let tokbin = paths::executable(&paths::target().join("debug"), "tokbin");
    runner.env("TOKBIN_COMMAND", tokbin);
    if checks.options.profile == site::Profile::Dev {
        runner.env("TOKBIN_DEV_BUILD", "1");
    }

    runner
        .args(selection(checks.filter().unwrap_or_default())?)
        .run()
}

/// Node's arguments for the test files whose name contains `filter`, or else for such tests.
fn selection(filter: &str) -> Result<Vec<String>> {
    let path = |name: &String| format!("tests/browser/{name}.test.ts");
    let names = paths::names("tests/browser", ".test.ts");
    let named = names.iter().filter(|name| name.contains(filter));
    let mut arguments: Vec<String> = named.map(path).collect();
    if !arguments.is_empty() {
        return Ok(arguments);
    }
    // Node passes when a pattern matches nothing, so a slip of the finger is caught here.
    arguments.extend(names.iter().map(path));
    arguments.retain(|file| paths::read(file).is_ok_and(|text| text.contains(filter)));
    if arguments.is_empty() {
        return Err(format!("no browser test is named `{filter}`"));
    }
    let literal = filter.chars().map(|c| match c {
        c if c.is_ascii_punctuation() => format!("\\{c}"),
        c => c.to_string(),
    });
    let pattern: String = literal.collect();
    arguments.insert(0, format!("--test-name-pattern={pattern}"));
    Ok(arguments)
}
