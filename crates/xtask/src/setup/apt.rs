//! Debian's packages.

use std::io::{IsTerminal, stdin};
use std::process::Command;

use crate::process::{Run, announce, command};
use crate::{Result, paths};

const INSTALL: [&str; 3] = ["install", "--yes", "--no-install-recommends"];

pub fn is_available() -> bool {
    paths::which("apt-get").is_some()
}

/// Installs those of `packages` that are missing.
pub fn install(packages: &[&str], purpose: &str) -> Result {
    let mut missing = packages.to_vec();
    missing.retain(|package| !is_installed(package));
    if missing.is_empty() {
        return Ok(());
    }
    let (names, verb) = (missing.join(" "), INSTALL.join(" "));
    let remedy = format!("As root, run:\n\n    apt-get update && apt-get {verb} {names}");
    if apt_get().is_none() {
        return Err(format!("{purpose} is missing. {remedy}"));
    }
    announce(&format!(
        "Installing {purpose} with apt: {names} (a minute or two)"
    ));
    let run =
        |arguments: &[&str]| apt_get().is_some_and(|mut apt| apt.args(arguments).run().is_ok());
    // One broken source fails the update, though the packages may come from another.
    run(&["update", "--quiet"]);
    if run(&[&INSTALL[..], &missing].concat()) {
        Ok(())
    } else {
        Err(format!("apt could not install {purpose}. {remedy}"))
    }
}

fn is_installed(package: &str) -> bool {
    let mut query = command("dpkg-query", &["-W", "-f=${db:Status-Status}", package]);
    query.answer().as_deref() == Some("installed")
}

/// `apt-get` with root's rights, if they can be had without a prompt that nobody would see.
fn apt_get() -> Option<Command> {
    let program = if command("id", &["-u"]).answer().as_deref() == Some("0") {
        command("env", &[])
    } else if command("sudo", &["-n", "true"]).answer().is_some() || may_ask_for_password() {
        command("sudo", &["env"])
    } else {
        return None;
    };
    let mut apt = program;
    apt.args(["DEBIAN_FRONTEND=noninteractive", "apt-get"]);
    apt.args(["-o", "DPkg::Lock::Timeout=300"]);
    Some(apt)
}

fn may_ask_for_password() -> bool {
    let groups = command("id", &["-Gn"]).answer().unwrap_or_default();
    let is_administrator = groups
        .split(' ')
        .any(|group| ["sudo", "wheel", "admin"].contains(&group));
    is_administrator && stdin().is_terminal() && paths::which("sudo").is_some()
}
