//! Building the site: cargo, then wasm-bindgen, then the bundler.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};
use std::{env, fs, thread};

use crate::process::{Run, announce, command, node};
use crate::setup::rust::{WASM_TARGET, WasmToolchain};
use crate::setup::{bindgen, npm};
use crate::{Result, paths};

/// The first screen's module, and the worker's.
pub const WASM_CRATES: [&str; 2] = ["tokbin-player", "tokbin-wasm"];
/// Where `#player` and `#tools` point.
const GENERATED: &str = "web/generated";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Profile {
    Release,
    Dev,
}

impl Profile {
    pub fn flag(self) -> Option<&'static str> {
        (self == Self::Dev).then_some("--dev")
    }
}

pub fn build(profile: Profile) -> Result {
    npm::install()?;
    compile(profile)?;
    bundle(profile)
}

pub fn pack() -> Result {
    build(Profile::Release)?;
    announce("Packing the JavaScript API");
    node(&["web/build/pack.ts"]).run()
}

/// Writes the two modules, with their glue and declarations, to [`GENERATED`].
fn compile(profile: Profile) -> Result {
    let (toolchain, bindgen) = (WasmToolchain::provide()?, bindgen::provide()?);
    let name = match profile {
        Profile::Release => "wasm",
        Profile::Dev => "wasm-dev",
    };
    let built = toolchain.target_folder().join(WASM_TARGET).join(name);
    let build = |packages: &[&str], settings: &[&str]| {
        toolchain
            .program("cargo")?
            .args(["build", "--target", WASM_TARGET, "--profile", name])
            .args(packages.iter().flat_map(|package| ["--package", package]))
            .args(settings)
            .env("CARGO_ENCODED_RUSTFLAGS", rustflags(&toolchain, profile)?)
            .run()?;
        packages.iter().try_for_each(|package| {
            command(&bindgen, &["--target=web", "--out-dir", GENERATED])
                .args(["--out-name", package])
                .arg(built.join(package.replace('-', "_") + ".wasm"))
                .run()
        })
    };
    announce("Compiling the WebAssembly (a few minutes the first time)");
    if profile == Profile::Dev {
        return build(&WASM_CRATES, &[]);
    }
    let [player, tools] = WASM_CRATES;
    build(&[player], &["--config=.cargo/first-screen.toml"])?;
    thread::scope(|scope| {
        let shrinking = scope.spawn(|| shrink(player, &built));
        build(&[tools], &[])?;
        shrinking.join().expect("it does not panic")
    })
}

/// It takes a while, so the result is kept in `folder`, under a hash of what it came from.
fn shrink(package: &str, folder: &Path) -> Result {
    let script = "web/build/shrink.ts";
    let module = paths::root().join(format!("{GENERATED}/{package}_bg.wasm"));
    let failed = |error| format!("cannot shrink {}: {error}", module.display());
    let sources = (fs::read(&module).map_err(failed)?, paths::read(script)?);
    let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one(sources);
    let kept = folder.join(format!("shrunk-{hash:x}.wasm"));
    if !kept.exists() {
        node(&[script]).args([&module, &kept]).run()?;
    }
    fs::copy(&kept, &module).map(drop).map_err(failed)
}

fn bundle(profile: Profile) -> Result {
    announce("Bundling the site into dist/");
    node(&["web/build/site.ts"]).args(profile.flag()).run()
}

/// The user's flags, and those that keep this machine's folders out of panic messages.
fn rustflags(toolchain: &WasmToolchain, profile: Profile) -> Result<String> {
    let sysroot = toolchain.program("rustc")?.arg("--print=sysroot").answer();
    let library = sysroot.map(|sysroot| Path::new(&sysroot).join("lib/rustlib/src/rust"));
    let cargo_home = paths::setting("CARGO_HOME")
        .map(PathBuf::from)
        .or_else(|| Some(env::home_dir()?.join(".cargo")));
    // Where two prefixes match, the later one counts.
    let prefixes = [
        (Some(paths::root()), "tokbin"),
        (Some(paths::target()), "target"),
        (cargo_home, "cargo"),
        (library.as_ref().and_then(|l| l.canonicalize().ok()), "rust"),
        (library, "rust"),
    ];
    let remaps = prefixes.into_iter().filter_map(|(folder, name)| {
        Some(format!("--remap-path-prefix={}={name}", folder?.display()))
    });
    let own = env::var("RUSTFLAGS").unwrap_or_default();
    let flags: Vec<String> = own
        .split_whitespace()
        .map(String::from)
        // A draft is not published, and without these flags it can share another checkout's build.
        .chain(remaps.filter(|_| profile == Profile::Release))
        // Every browser that the page supports has these instructions.
        .chain(["-Ctarget-feature=+simd128".to_owned()])
        // Stripping saves a fifteenth of the download, but wasm-bindgen reads this section.
        .chain(["-Clink-arg=--keep-section=target_features".to_owned()])
        .collect();
    Ok(flags.join("\x1f"))
}
