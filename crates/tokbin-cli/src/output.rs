//! Exit statuses, failures, notices and progress.

use std::borrow::Cow;
use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use tokbin::{Budget, Error, Step, Verdict};

/// Work between two looks at the progress: some tens of milliseconds.
pub const SLICE: u64 = 30_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Success = 0,
    NeverStabilizes = 1,
    BadInput = 2,
    Undecided = 3,
}

impl From<&Verdict> for Status {
    fn from(verdict: &Verdict) -> Self {
        match verdict {
            Verdict::Stabilized { .. } => Self::Success,
            Verdict::Cycle { .. } => Self::NeverStabilizes,
            _ => Self::Undecided,
        }
    }
}

#[derive(Debug)]
pub enum Failure {
    Input(String),
    Output(io::Error),
}

impl Failure {
    pub fn report(self) -> Status {
        match self {
            // The reader has seen enough, as `head` does.
            Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => {
                return Status::Success;
            }
            Self::Output(error) => notice(&format!("error: cannot write the output: {error}")),
            Self::Input(message) => notice(&format!("error: {message}")),
        }
        Status::BadInput
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Input(error.to_string())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// The text with escapes, as JSON has them, for the characters beyond ASCII that a terminal obeys.
fn harmless(text: &str) -> Cow<'_, str> {
    let is_obeyed = |c: char| c >= '\u{7f}' && Error::is_unprintable(c);
    if !text.contains(is_obeyed) {
        return text.into();
    }
    let escaped = |c| match is_obeyed(c) {
        true => format!("\\u{:04x}", u32::from(c)),
        false => c.to_string(),
    };
    text.chars().map(escaped).collect()
}

/// Writes a line to standard error.
pub fn notice(text: &str) {
    let _ = writeln!(io::stderr(), "{}", harmless(text));
}

/// Writes a line to standard output. Unlike `println!`, it survives a closed pipe.
pub fn print(line: impl std::fmt::Display) -> Result<(), Failure> {
    Ok(writeln!(io::stdout(), "{}", harmless(&line.to_string()))?)
}

pub fn write_file(path: &Path, content: impl AsRef<[u8]>) -> Result<(), Failure> {
    std::fs::write(path, content).map_err(|error| cannot_write(path, error))
}

pub fn cannot_write(path: &Path, error: io::Error) -> Failure {
    Failure::Input(format!("cannot write {}: {error}", path.display()))
}

/// A bar that only a terminal shows. `count` is part of an indicatif template.
pub fn progress_bar(length: u64, count: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(&format!("{{bar:30}} {count}, about {{eta}} left"));
    ProgressBar::new(length).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

/// A name as a terminal can show it: with no control character to act on.
pub fn printable(name: &str) -> String {
    name.chars()
        .flat_map(|c| {
            if Error::is_unprintable(c) {
                c.escape_default().collect()
            } else {
                vec![c]
            }
        })
        .collect()
}

/// Calls `slice` until it gives a result or `budget` is spent. Otherwise it gives the step that it
/// has reached, which a terminal shows once the work has taken a moment.
pub fn in_slices<T>(
    budget: &mut Budget,
    mut slice: impl FnMut(&mut Budget) -> Result<T, Step>,
) -> Option<T> {
    let spinner = ProgressBar::new_spinner();
    let mut result = None;
    while result.is_none() && !budget.is_spent() {
        match budget.lend(SLICE, &mut slice) {
            Ok(done) => result = Some(done),
            Err(step) if spinner.elapsed() > Duration::from_millis(500) => {
                spinner.set_message(format!("at step {step:#}"))
            }
            Err(_) => {}
        }
    }
    spinner.finish_and_clear();
    result
}
