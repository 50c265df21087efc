//! The checks that need other people's programs, which are too large to install for every run.

use crate::process::{Run, announce, cargo, command};
use crate::setup::apt;
use crate::setup::programs::EXCHANGED_WITH;
use crate::{Result, paths};

const SCRIPT: &str = "crates/tokbin-graph-files/tests/interop.py";
const PYTHON_PACKAGES: [&str; 4] = ["networkx", "pandas", "pydot", "scipy"];

pub fn run() -> Result {
    for program in &EXCHANGED_WITH {
        program.provide()?;
    }
    let home = paths::cache()?.join("python");
    let python = paths::executable(&home.join("bin"), "python");
    if command(&python, &["-m", "pip", "--version"])
        .answer()
        .is_none()
    {
        if apt::is_available() {
            apt::install(&["python3-venv"], "Python")?;
        }
        command("python3", &["-m", "venv"]).arg(&home).run()?;
    }
    command(&python, &["-m", "pip", "install", "--quiet"])
        .args(PYTHON_PACKAGES)
        .run()?;

    announce("Compiling the TikZ figures");
    cargo(&[
        "test",
        "--workspace",
        "--test=all",
        "--",
        "--ignored",
        "tikz",
    ])
    .run()?;
    announce("Exchanging files with NetworkX, Graphviz and nauty");
    command(&python, &[SCRIPT]).arg(paths::tokbin()).run()
}
