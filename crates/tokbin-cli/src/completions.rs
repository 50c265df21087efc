//! `tokbin completions`.

use clap::ValueHint;
use clap::builder::PossibleValuesParser;
use clap_complete::Shell;
use tokbin::{Daemon, Rules};
use tokbin_formats::graph_file::Format;

use crate::Exit;
use crate::output::{Status, print};

#[derive(clap::Args)]
pub struct Args {
    /// The shell. For bash, add to ~/.bashrc: source <(tokbin completions bash)
    #[arg(ignore_case = true)]
    shell: Shell,
}

pub fn main(args: &Args, command: clap::Command) -> Exit {
    let mut command = command.mut_subcommands(|subcommand| subcommand.mut_args(with_suggestions));
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "tokbin", &mut script);
    print(String::from_utf8_lossy(&script).trim_end())?;
    Ok(Status::Success)
}

/// These options take more than a fixed list, so only the shell gets one.
fn with_suggestions(option: clap::Arg) -> clap::Arg {
    let names = |formats: &[Format]| formats.iter().map(|format| format.name()).collect();
    let values: Vec<&'static str> = match option.get_id().as_str() {
        "graph" => return option.value_hint(ValueHint::FilePath),
        "rules" => Rules::shipped().collect(),
        "init" => vec!["random", "reset", "legal", "cycle", "fuse"],
        "format" => names(Format::ALL),
        "to" => [names(Format::WRITABLE), vec!["scenario"]].concat(),
        "header" => vec!["yes", "no"],
        "daemon" => Daemon::all().map(Daemon::name).collect(),
        _ => return option,
    };
    option.value_parser(PossibleValuesParser::new(values))
}
