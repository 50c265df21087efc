//! Where things are.

use std::env;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use crate::Result;

/// An environment variable, unless it is unset or empty.
pub fn setting(name: &str) -> Option<OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}

/// The top of the checkout.
pub fn root() -> PathBuf {
    // Read when run, so that a checkout still works after it is moved.
    let package = setting("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    let mut root = PathBuf::from(package);
    root.pop();
    root.pop();
    root
}

/// Cargo's build folder.
pub fn target() -> PathBuf {
    root().join(setting("CARGO_TARGET_DIR").unwrap_or("target".into()))
}

/// The per-user folder for tools, which all checkouts share.
pub fn cache() -> Result<PathBuf> {
    setting("XDG_CACHE_HOME")
        .or_else(|| setting("LOCALAPPDATA"))
        .map(PathBuf::from)
        .or_else(|| Some(env::home_dir()?.join(".cache")))
        .map(|base| base.join("tokbin"))
        .ok_or_else(|| "there is no home folder to keep tools in: set XDG_CACHE_HOME".into())
}

pub fn executable(folder: &Path, name: &str) -> PathBuf {
    folder.join(format!("{name}{}", env::consts::EXE_SUFFIX))
}

/// The command, as the tests build it.
pub fn tokbin() -> PathBuf {
    executable(&target().join("debug"), "tokbin")
}

/// The first program of that name on PATH.
pub fn which(name: &str) -> Option<PathBuf> {
    env::split_paths(&setting("PATH")?)
        .map(|folder| executable(&folder, name))
        .find(|path| path.is_file())
}

/// PATH, with `first` ahead of it.
pub fn path_with(first: &Path) -> Result<OsString> {
    let path = setting("PATH").unwrap_or_default();
    env::join_paths(
        [first.to_owned()]
            .into_iter()
            .chain(env::split_paths(&path)),
    )
    .map_err(|error| format!("cannot extend PATH: {error}"))
}

/// The sorted names in a folder of the checkout that end in `suffix`, without it.
pub fn names(folder: &str, suffix: &str) -> Vec<String> {
    let entries = fs::read_dir(root().join(folder)).into_iter().flatten();
    let mut names: Vec<String> = entries
        .filter_map(|entry| {
            Some(
                entry
                    .ok()?
                    .file_name()
                    .to_str()?
                    .strip_suffix(suffix)?
                    .into(),
            )
        })
        .collect();
    names.sort();
    names
}

/// The text of a file of the checkout.
pub fn read(file: &str) -> Result<String> {
    fs::read_to_string(root().join(file)).map_err(|error| format!("cannot read {file}: {error}"))
}
