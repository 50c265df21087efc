//! Programs that come from the system: the browsers, the benchmarks' baselines, Coq and more.

use std::path::PathBuf;

use super::apt;
use crate::{Result, paths};

pub struct Program {
    pub title: &'static str,
    /// The environment variable that overrides the search, and tells the tests its result.
    pub setting: Option<&'static str>,
    /// Names on PATH.
    names: &'static [&'static str],
    /// Paths below the folders where macOS and Windows keep applications.
    places: &'static [&'static str],
    debian: &'static [&'static str],
    macos: &'static str,
    windows: &'static str,
}

pub const CHROMIUM: Program = Program {
    title: "Chromium or Chrome",
    setting: Some("TOKBIN_CHROMIUM"),
    // The shell opens a page in two thirds of the whole browser's time.
    names: &[
        "chromium-headless-shell",
        "google-chrome",
        "chromium",
        "chromium-browser",
        "chrome",
    ],
    places: &[
        "Google Chrome.app/Contents/MacOS/Google Chrome",
        "Chromium.app/Contents/MacOS/Chromium",
        "Google/Chrome/Application/chrome.exe",
        "Microsoft/Edge/Application/msedge.exe",
    ],
    debian: &[
        "chromium-headless-shell|chromium|chromium-browser",
        "fonts-dejavu-core",
    ],
    macos: "brew install --cask google-chrome",
    windows: "winget install Google.Chrome",
};

pub const FIREFOX: Program = Program {
    title: "Firefox",
    setting: Some("TOKBIN_FIREFOX"),
    names: &["firefox-esr", "firefox"],
    places: &[
        "Firefox.app/Contents/MacOS/firefox",
        "Mozilla Firefox/firefox.exe",
    ],
    debian: &["firefox-esr|firefox"],
    macos: "brew install --cask firefox",
    windows: "winget install Mozilla.Firefox",
};

pub const WEBKIT: Program = Program {
    title: "WebKitGTK's driver",
    setting: Some("TOKBIN_WEBKIT"),
    names: &["WebKitWebDriver"],
    places: &[],
    debian: &["webkit2gtk-driver|webkitgtk-webdriver", "fonts-dejavu-core"],
    macos: "cargo xtask test browser webkit   (on Linux)",
    windows: "wsl --install Debian   (then run the tests there)",
};

/// WebKitGTK has no headless mode.
pub const XVFB: Program = Program {
    title: "Xvfb",
    setting: None,
    names: &["Xvfb"],
    places: &[],
    debian: &["xvfb"],
    macos: WEBKIT.macos,
    windows: WEBKIT.windows,
};

pub const SPIN: Program = Program {
    title: "the Spin model checker",
    setting: None,
    names: &["spin"],
    places: &[],
    debian: &["spin"],
    macos: "brew install spin",
    windows: "wsl --install Debian   (then run the benchmarks there)",
};

pub const GCC: Program = Program {
    title: "gcc",
    setting: None,
    names: &["gcc"],
    places: &[],
    debian: &["gcc", "libc6-dev"],
    macos: "xcode-select --install",
    windows: SPIN.windows,
};

pub const GENG: Program = Program {
    title: "nauty's geng",
    setting: None,
    names: &["nauty-geng", "geng"],
    places: &[],
    debian: &["nauty"],
    macos: "brew install nauty",
    windows: "wsl --install Debian   (then run the census there)",
};

pub const COQ: Program = Program {
    title: "Coq",
    setting: None,
    names: &["coqc"],
    places: &[],
    debian: &["coq", "libcoq-stdlib"],
    macos: "brew install coq",
    windows: "wsl --install Debian   (then check the proofs there)",
};

const fn plain(names: &'static [&'static str], debian: &'static [&'static str]) -> Program {
    Program {
        title: names[0],
        setting: None,
        names,
        places: &[],
        debian,
        macos: "brew install graphviz poppler python && brew install --cask mactex-no-gui",
        windows: "wsl --install Debian   (then run this there)",
    }
}

/// What `cargo xtask interop` runs.
pub const EXCHANGED_WITH: [Program; 4] = [
    plain(&["pdflatex"], &["texlive-latex-base", "texlive-pictures"]),
    plain(&["pdftotext"], &["poppler-utils"]),
    plain(&["dot"], &["graphviz"]),
    GENG,
];

impl Program {
    /// The program's path, after installing it if need be.
    pub fn provide(&self) -> Result<PathBuf> {
        if let Some(name) = self.setting
            && let Some(chosen) = paths::setting(name)
        {
            let chosen = paths::root().join(chosen);
            let complaint = format!("{name} is {}, which is not a file", chosen.display());
            return chosen.is_file().then_some(chosen).ok_or(complaint);
        }
        if self.find().is_none() && apt::is_available() {
            apt::install(self.debian, self.title)?;
        }
        self.find().ok_or_else(|| self.remedy())
    }

    fn find(&self) -> Option<PathBuf> {
        let folders = ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"]
            .into_iter()
            .filter_map(paths::setting)
            .map(PathBuf::from)
            .chain([PathBuf::from("/Applications")]);
        let applications =
            folders.flat_map(|folder| self.places.iter().map(move |place| folder.join(place)));
        let on_path = self.names.iter().filter_map(|name| paths::which(name));
        on_path.chain(applications).find(|path| path.is_file())
    }

    fn remedy(&self) -> String {
        let install = match std::env::consts::OS {
            "macos" => format!("Run:\n\n    {}", self.macos),
            "windows" => format!("Run:\n\n    {}", self.windows),
            _ => format!(
                "Install your system's `{}` package.",
                self.debian[0].replace('|', "` or `")
            ),
        };
        let elsewhere = match self.setting {
            Some(name) => format!("set {name} to its path"),
            None => "add its folder to PATH".to_owned(),
        };
        format!(
            "{} was not found. {install}\n\nIf you have it, {elsewhere}.",
            self.title
        )
    }
}
