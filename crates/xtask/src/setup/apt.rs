//! The packages of Debian and its relatives.

use std::fs;
use std::io::{IsTerminal, stdin};
use std::process::Command;

use crate::process::{Run, announce, command};
use crate::{Result, paths};

const INSTALL: [&str; 3] = ["install", "--yes", "--no-install-recommends"];

pub fn is_available() -> bool {
    paths::which("apt-get").is_some()
}

/// Debian itself, and not a relative such as Ubuntu, which has other packages.
pub fn is_debian() -> bool {
    let release = fs::read_to_string("/etc/os-release").unwrap_or_default();
    is_available() && release.lines().any(|line| line == "ID=debian")
}

/// Installs those of `packages` that are missing. Of `a|b`, the first that apt offers will do.
pub fn install(packages: &[&str], purpose: &str) -> Result {
    let mut missing = packages.to_vec();
    missing.retain(|choices| !choices.split('|').any(is_installed));
    if missing.is_empty() {
        return Ok(());
    }
    let names = || -> Vec<&str> { missing.iter().map(|&c| choose(c, is_offered)).collect() };
    let remedy = || {
        let (verb, names) = (INSTALL.join(" "), names().join(" "));
        format!("As root, run:\n\n    apt-get update && apt-get {verb} {names}")
    };
    if apt_get().is_none() {
        return Err(format!("{purpose} is missing. {}", remedy()));
    }
    announce(&format!(
        "Installing {purpose} with apt, as root: {} (a minute or two)",
        names().join(" ")
    ));
    let run =
        |arguments: &[&str]| apt_get().is_some_and(|mut apt| apt.args(arguments).run().is_ok());
    // One broken source fails the update, though the packages may come from another.
    run(&["update", "--quiet"]);
    if run(&[&INSTALL[..], &names()].concat()) {
        Ok(())
    } else {
        Err(format!("apt could not install {purpose}. {}", remedy()))
    }
}

fn choose(choices: &str, is_offered: impl Fn(&str) -> bool) -> &str {
    let first = choices.split('|').next().unwrap_or(choices);
    let offered = || choices.split('|').find(|name| is_offered(name));
    (first != choices).then(offered).flatten().unwrap_or(first)
}

fn is_offered(package: &str) -> bool {
    let mut query = command("apt-cache", &["policy", package]);
    let policy = query.env("LC_ALL", "C").answer().unwrap_or_default();
    policy.contains("Candidate: ") && !policy.contains("Candidate: (none)")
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_second_choice_is_for_systems_that_lack_the_first() {
        let choices = "firefox-esr|firefox";
        assert_eq!(choose(choices, |_| true), "firefox-esr");
        assert_eq!(choose(choices, |name| name == "firefox"), "firefox");
        assert_eq!(choose(choices, |_| false), "firefox-esr");
    }
}
