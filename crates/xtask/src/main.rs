//! Set-up, build, test and benchmark commands.

mod bench;
mod browsers;
mod census;
mod interop;
mod options;
mod paths;
mod process;
mod prove;
mod results;
mod serve;
mod setup;
mod site;
mod test;

use std::process::ExitCode;

use options::Options;

/// Every failure ends as a message for the person at the terminal.
type Result<T = ()> = std::result::Result<T, String>;

fn main() -> ExitCode {
    let mut given = options::parser(test::stage_names()).get_matches();
    let (task, options) = given.remove_subcommand().expect("clap requires one");
    match run(&task, &Options(options)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn run(task: &str, options: &Options) -> Result {
    match task {
        "serve" => serve::run(options.profile(), options.0.get_one("port").copied()),
        "dist" => site::build(options.profile()),
        "pack" => site::pack(),
        "test" => test::run(options),
        "interop" => interop::run(),
        "prove" => prove::run(),
        "bench" => bench::run(options.word("NAME")),
        "census" => census::run(options),
        "results" => results::run(options.word("NAME")),
        _ => unreachable!("clap knows no other command"),
    }
}
