//! Node and the packages of package-lock.json.

use std::fs;

use crate::process::{Run, announce, command};
use crate::{Result, paths};

const OLDEST_NODE: (u32, u32) = (20, 11);

/// A copy of the lock file that node_modules was installed from.
const STAMP: &str = "node_modules/.installed-lock.json";

pub fn install() -> Result {
    check_node()?;
    let lock = paths::read("package-lock.json")?;
    if paths::read(STAMP).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    announce("Installing the npm packages into node_modules (under a minute)");
    let npm = if cfg!(windows) { "npm.cmd" } else { "npm" };
    let flags = [
        "--include=dev",
        "--ignore-scripts",
        "--no-audit",
        "--no-fund",
    ];
    command(npm, &["ci"]).args(flags).run()?;
    fs::write(paths::root().join(STAMP), lock)
        .map_err(|error| format!("cannot write {STAMP}: {error}"))
}

fn check_node() -> Result {
    let found = command("node", &["--version"]).answer();
    if found.as_deref().and_then(version) >= Some(OLDEST_NODE) {
        return Ok(());
    }
    let (major, minor) = OLDEST_NODE;
    Err(format!(
        "Node {major}.{minor} or later is needed, and PATH has {}. Get it from https://nodejs.org",
        found.as_deref().unwrap_or("none")
    ))
}

fn version(text: &str) -> Option<(u32, u32)> {
    let mut numbers = text.strip_prefix('v')?.split('.');
    Some((numbers.next()?.parse().ok()?, numbers.next()?.parse().ok()?))
}
