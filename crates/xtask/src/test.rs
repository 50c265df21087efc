//! The checks, from the quickest to the slowest.

use std::fs::{self, File};
use std::process::{Child, Command};
use std::time::Instant;
use std::{env, io};

use crate::browsers::Browsers;
use crate::options::Options;
use crate::process::{Run, announce, cargo, command, node};
use crate::setup::rust::{WASM_TARGET, WasmToolchain};
use crate::setup::{bindgen, npm, rust};
use crate::{Result, paths, site};

type Stage = (&'static str, fn(&mut Checks) -> Result);

const STAGES: &[Stage] = &[
    ("format", format),
    ("lint", lint),
    ("clippy", clippy),
    ("doc", doc),
    ("rust", rust_tests),
    ("types", types),
    ("scripts", scripts),
    ("release", release),
    ("size", size),
    ("browser", browser),
];

const DENY_WARNINGS: [&str; 3] = ["--", "-D", "warnings"];
const SITE_LOG: &str = "site.log";

pub fn stage_names() -> impl Iterator<Item = &'static str> {
    STAGES.iter().map(|(name, _)| *name)
}

struct Checks<'a> {
    options: &'a Options,
    /// In a whole run the stage `rust` has built the command, and run the release's Rust tests.
    is_whole: bool,
    site_is_built: bool,
    /// The site's build, which in a whole run uses the cores that the Rust stages leave idle.
    building: Option<Child>,
    browsers: Option<Browsers>,
    /// What could not be checked, and why.
    skipped: Vec<String>,
}

impl Checks<'_> {
    fn cargo(&self, arguments: &[&str]) -> Command {
        let mut cargo = cargo(arguments);
        // Keeping the pieces for a later build slows a first one.
        cargo.envs(self.is_whole.then_some(("CARGO_INCREMENTAL", "0")));
        cargo
    }

    fn start_site(&mut self) -> io::Result<()> {
        fs::create_dir_all(paths::target())?;
        let log = File::create(paths::target().join(SITE_LOG))?;
        let mut dist = command(env::current_exe()?, &["dist"]);
        dist.args(self.options.profile().flag());
        self.building = Some(dist.stdout(log.try_clone()?).stderr(log).spawn()?);
        Ok(())
    }

    fn build_site(&mut self) -> Result {
        if std::mem::replace(&mut self.site_is_built, true) {
            return npm::install();
        }
        let Some(mut building) = self.building.take() else {
            return site::build(self.options.profile());
        };
        announce("Waiting for the site's build");
        if building.wait().is_ok_and(|status| status.success()) {
            return Ok(());
        }
        let log = fs::read_to_string(paths::target().join(SITE_LOG)).unwrap_or_default();
        Err(format!("the site did not build:\n{log}"))
    }
}

impl Drop for Checks<'_> {
    fn drop(&mut self) {
        // It may have ended by itself.
        let _ = self.building.as_mut().map(Child::kill);
    }
}

pub fn run(options: &Options) -> Result {
    let chosen = options.word("STAGE");
    if options.word("FILTER").is_some() && !matches!(chosen, Some("rust" | "browser")) {
        return Err("only the stages `rust` and `browser` take a filter".into());
    }
    let mut checks = Checks {
        options,
        is_whole: chosen.is_none(),
        site_is_built: options.has("no-build"),
        building: None,
        browsers: None,
        skipped: Vec::new(),
    };
    if checks.is_whole {
        set_up(&mut checks)?;
    }
    let mut passed = Vec::new();
    let is_chosen = |(name, _): &&Stage| chosen.is_none_or(|chosen| chosen == *name);
    for (name, stage) in STAGES.iter().filter(is_chosen) {
        announce(&format!("Checking: {name}"));
        let start = Instant::now();
        stage(&mut checks).map_err(|error| {
            format!("{error}\n\nTo repeat this stage alone: cargo xtask test {name}")
        })?;
        passed.push(format!("{name} ({} s)", start.elapsed().as_secs()));
    }
    announce(&format!("Passed: {}", passed.join(", ")));
    for skipped in &checks.skipped {
        announce(&format!("Skipped {skipped}"));
    }
    Ok(())
}

/// Each stage installs what it needs. Doing it all first brings any password prompt or missing
/// tool to the start of a whole run.
fn set_up(checks: &mut Checks) -> Result {
    npm::install()?;
    checks.browsers = Some(Browsers::provide(checks.options)?);
    WasmToolchain::provide()?;
    bindgen::provide()?;
    if checks.site_is_built {
        return Ok(());
    }
    (checks.start_site()).map_err(|error| format!("cannot start the site's build: {error}"))
}

fn format(_: &mut Checks) -> Result {
    rust::component("rustfmt", "fmt")?;
    cargo(&["fmt", "--all", "--check"]).run()?;
    let wrapper = format!("--manifest-path={}/Cargo.toml", bindgen::WRAPPER);
    cargo(&["fmt", "--check", &wrapper]).run()
}

fn lint(_: &mut Checks) -> Result {
    npm::install()?;
    let biome = "node_modules/@biomejs/biome/bin/biome";
    command("node", &[biome, "check", "--error-on-warnings"]).run()?;
    node(&["tests/module-circles.ts"]).run()
}

fn clippy(checks: &mut Checks) -> Result {
    rust::component("clippy", "clippy")?;
    checks
        .cargo(&["clippy", "--workspace", "--all-targets"])
        .args(DENY_WARNINGS)
        .run()?;
    // The libraries are linted too, as these two crates' dependencies.
    WasmToolchain::provide()?
        .program("cargo-clippy")?
        .env("CARGO_INCREMENTAL", "0")
        .args(["clippy", "--target", WASM_TARGET])
        .args(site::WASM_CRATES.map(|package| format!("--package={package}")))
        .args(DENY_WARNINGS)
        .run()
}

fn doc(checks: &mut Checks) -> Result {
    checks
        .cargo(&["doc", "--workspace", "--lib", "--no-deps"])
        .env("RUSTDOCFLAGS", "-D warnings")
        .run()
}

fn rust_tests(checks: &mut Checks) -> Result {
    checks
        .cargo(&["test", "--workspace", "--no-fail-fast"])
        .args(checks.options.word("FILTER"))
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

fn size(checks: &mut Checks) -> Result {
    if checks.options.profile() == site::Profile::Dev {
        checks
            .skipped
            .push("size: a --dev build is not made small".into());
        return Ok(());
    }
    checks.build_site()?;
    node(&["web/build/download.ts"]).run()
}

fn scripts(checks: &mut Checks) -> Result {
    checks.build_site()?;
    node_tests("tests/scripts")
}

fn release(checks: &mut Checks) -> Result {
    if !checks.is_whole {
        cargo(&["test", "--workspace", "--test=release"]).run()?;
    }
    checks.build_site()?;
    node_tests("tests/release")
}

fn node_tests(folder: &str) -> Result {
    let names = paths::names(folder, ".test.ts");
    node(&["--test", "--test-reporter=spec"])
        .args(names.iter().map(|name| format!("{folder}/{name}.test.ts")))
        .run()
}

fn browser(checks: &mut Checks) -> Result {
    let browsers = match checks.browsers.take() {
        Some(browsers) => browsers,
        None => Browsers::provide(checks.options)?,
    };
    checks.build_site()?;
    if !checks.is_whole && !checks.options.has("no-build") {
        // Built as for the tests: the package alone has other features, and so other dependencies.
        cargo(&["test", "--workspace", "--test=release", "--no-run"]).run()?;
    }
    checks.skipped.extend_from_slice(&browsers.skipped);
    browsers.run(checks.options.profile())
}
