//! Running the browser tests in those browsers that can be had.

use std::path::{Path, PathBuf};
use std::{env, fs, thread};

use crate::options::Options;
use crate::process::{Run, announce, node};
use crate::setup::programs::{CHROMIUM, FIREFOX, Program, WEBKIT, XVFB};
use crate::site::Profile;
use crate::{Result, paths};

const FOLDER: &str = "tests/browser";

/// The tests that are to run, and their browsers.
pub struct Browsers {
    /// The test files' names.
    names: Vec<String>,
    /// Part of a test's name, where the filter is part of no file's.
    pattern: Option<String>,
    settings: Vec<(&'static str, PathBuf)>,
    pub skipped: Vec<String>,
}

impl Browsers {
    pub fn provide(options: &Options) -> Result<Self> {
        let mut chosen = Self::select(options.word("FILTER").unwrap_or_default())?;
        let mut failures = Vec::new();
        for browser in [&CHROMIUM, &FIREFOX, &WEBKIT] {
            let is_its = |name: &String| browser_of(name).title == browser.title;
            let its_names = Vec::from_iter(chosen.names.iter().filter(|&n| is_its(n)).cloned());
            if its_names.is_empty() {
                continue;
            }
            // A browser that the user names is one that they want.
            let is_required =
                options.has("all-browsers") || browser.setting.and_then(paths::setting).is_some();
            match provide(browser) {
                Ok(path) => chosen.settings.extend(browser.setting.zip(Some(path))),
                Err(error) if is_required => return Err(error),
                Err(error) => {
                    let (files, title) = (its_names.join(", "), browser.title);
                    let skipped = format!("the browser tests that need {title}: {files}");
                    announce(&format!("Skipping {skipped}\n{error}"));
                    chosen.names.retain(|name| !is_its(name));
                    chosen.skipped.push(skipped);
                    failures.push(title);
                }
            }
        }
        if chosen.names.is_empty() {
            return Err(format!("these tests need {}", failures.join(", or ")));
        }
        Ok(chosen)
    }

    /// The test files whose name contains `filter`, or else those that may have such tests.
    fn select(filter: &str) -> Result<Self> {
        let all = paths::names(FOLDER, ".test.ts");
        let (mut names, mut pattern) = (all.clone(), None);
        names.retain(|name| name.contains(filter));
        if names.is_empty() {
            names = all;
            names.retain(|name| paths::read(&file(name)).is_ok_and(|text| text.contains(filter)));
            let literal = filter.chars().map(|c| match c {
                c if c.is_ascii_punctuation() => format!("\\{c}"),
                c => c.to_string(),
            });
            pattern = Some(literal.collect());
        }
        // Node passes when a pattern matches nothing, so a slip of the finger is caught here.
        if names.is_empty() {
            return Err(format!("no browser test is named `{filter}`"));
        }
        Ok(Self {
            names,
            pattern,
            settings: Vec::new(),
            skipped: Vec::new(),
        })
    }

    pub fn run(self, profile: Profile) -> Result {
        let mut runner = node(&["--test", "--test-reporter=spec"]);
        // A test spends about a third of its time waiting for frames.
        let cores = thread::available_parallelism().map_or(1, usize::from);
        runner.arg(format!("--test-concurrency={}", cores.min(5) + 1));
        runner
            .args(
                self.pattern
                    .map(|text| format!("--test-name-pattern={text}")),
            )
            .args(self.names.iter().map(|name| file(name)))
            .env("TOKBIN_COMMAND", paths::tokbin())
            .envs((profile == Profile::Dev).then_some(("TOKBIN_DEV_BUILD", "1")))
            .envs(self.settings.clone());
        let has_snap = self.settings.iter().any(|(_, path)| is_snap(path));
        let Some(home) = env::home_dir().filter(|_| has_snap) else {
            return runner.run();
        };
        // A snap has a /tmp of its own, and shares only the home folder's unhidden files.
        let temporary = home.join(format!("tokbin-tests-{}", std::process::id()));
        fs::create_dir(&temporary)
            .map_err(|error| format!("cannot make {}: {error}", temporary.display()))?;
        let result = runner.env("TMPDIR", &temporary).run();
        // What a browser still holds open is no reason to fail.
        let _ = fs::remove_dir_all(&temporary);
        result
    }
}

fn file(name: &str) -> String {
    format!("{FOLDER}/{name}.test.ts")
}

fn browser_of(name: &str) -> &'static Program {
    match name {
        "firefox" => &FIREFOX,
        "webkit" => &WEBKIT,
        _ => &CHROMIUM,
    }
}

fn provide(browser: &Program) -> Result<PathBuf> {
    let path = browser.provide()?;
    if browser.title == WEBKIT.title {
        XVFB.provide()?;
    }
    Ok(path)
}

/// A snap is started through a link to `snap`, or by a script that names `/snap/bin`.
fn is_snap(program: &Path) -> bool {
    let is_script = fs::metadata(program).is_ok_and(|about| about.len() < 100_000);
    fs::canonicalize(program).is_ok_and(|real| real.ends_with("snap") || real.starts_with("/snap"))
        || is_script && fs::read_to_string(program).is_ok_and(|text| text.contains("/snap/bin/"))
}
