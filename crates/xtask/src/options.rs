//! The command line. clap's derive macros would add a quarter of a minute to a first `serve`.

use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use crate::site::Profile;

pub struct Options(pub ArgMatches);

pub fn parser(stages: impl IntoIterator<Item = &'static str>) -> Command {
    let task = |name, about| Command::new(name).about(about);
    let flag = |name, help| (Arg::new(name).long(name).help(help)).action(ArgAction::SetTrue);
    let dev = || {
        flag(
            "dev",
            "Build the site quickly, at the cost of size and speed",
        )
    };
    let name = || Arg::new("NAME").help("Only those whose name contains this");
    let port = Arg::new("port").long("port").value_name("N");
    Command::new("xtask")
        .bin_name("cargo xtask")
        .after_help("Each command first installs what it lacks. See docs/development.md.")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([
            task("serve", "Build the demo, serve it, and rebuild on change")
                .args([dev(), port.value_parser(value_parser!(u16).range(1..))]),
            task("dist", "Build the static site into dist/").arg(dev()),
            task("pack", "Pack the JavaScript API for npm, into target/npm/"),
            task("test", "Run every check, or one stage").args([
                Arg::new("STAGE").value_parser(PossibleValuesParser::new(stages)),
                Arg::new("FILTER").help("Part of a name, for `rust` and `browser`"),
                dev(),
                flag("no-build", "Test the site and the command as last built"),
                flag("all-browsers", "Fail where a browser would be skipped"),
            ]),
            task("interop", "Exchange files with LaTeX, NetworkX and others"),
            task("prove", "Check the Coq proofs, and their rules"),
            task("bench", "Run the benchmarks").arg(name()),
            task("census", "Check every rooted graph of one size")
                .args(["NODES", "RULES", "RES/MOD"].map(Arg::new)),
            task("results", "Run the sweeps of docs/results.md").arg(name()),
        ])
}

impl Options {
    pub fn word(&self, name: &str) -> Option<&str> {
        self.0.get_one::<String>(name).map(String::as_str)
    }

    pub fn has(&self, flag: &str) -> bool {
        self.0.get_flag(flag)
    }

    pub fn profile(&self) -> Profile {
        match self.has("dev") {
            true => Profile::Dev,
            false => Profile::Release,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(line: &str) -> Result<Options, String> {
        let words = std::iter::once("xtask").chain(line.split(' '));
        let mut all =
            (parser(["browser"]).try_get_matches_from(words)).map_err(|e| e.to_string())?;
        Ok(Options(all.remove_subcommand().unwrap().1))
    }

    #[test]
    fn flags_may_stand_between_the_stage_and_its_filter() {
        let options = parse("test browser --dev hosting").unwrap();
        assert_eq!(options.profile(), Profile::Dev);
        assert_eq!(options.word("STAGE"), Some("browser"));
        assert_eq!(options.word("FILTER"), Some("hosting"));
    }

    #[test]
    fn a_mistake_is_named() {
        for (line, named) in [
            ("tset", "'tset'"),
            ("test brwoser", "'brwoser'"),
            ("dist now", "'now'"),
            ("bench --dev", "'--dev'"),
            ("serve --port 70000", "65535"),
            ("serve --port", "--port"),
        ] {
            assert!(parse(line).err().unwrap().contains(named), "{line}");
        }
    }
}
