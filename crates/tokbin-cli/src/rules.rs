//! `tokbin rules`, and the values of `--rules`.

use std::borrow::Cow;
use std::io::{IsTerminal, Read, Write};
use std::path::Path;

use tokbin::{Error, Rules, TextError};
use tokbin_formats::graph_file::unicode_text;
use tokbin_formats::link::rules_value;
use tokbin_tasks::open::{self, Overrides};
use tokbin_tasks::rules;

use crate::Exit;
use crate::output::{Failure, Status, notice, print, printable};

/// Above the language's own limit, so that the compiler is the one to tell of it.
const MOST_BYTES: u64 = 1 << 20;
/// The most characters of a faulty line to show on each side of the fault.
const CONTEXT: usize = 50;

#[derive(clap::Args)]
#[command(after_help = "\
To try a change of your own:
  tokbin rules prose > mine.rules
  tokbin check --up-to 5 --rules mine.rules")]
pub struct Args {
    /// A rule set's name, a FILE.rules to check, or a permalink [default: list the names]
    name: Option<String>,
    /// The base of TokBin's counter, 2 (default) to 8
    #[arg(long, requires = "name")]
    base: Option<String>,
    /// Values for the text's constants, as in K=7,M=3
    #[arg(long = "const", value_name = "NAME=VALUE", requires = "name")]
    constants: Vec<String>,
    /// Print one JSON object for each rule set, with its text
    #[arg(long)]
    json: bool,
}

pub fn main(args: &Args) -> Exit {
    let sets = match &args.name {
        Some(name) => {
            vec![chosen(name, args.base.as_deref())?.with_constants(&args.constants.join(","))?]
        }
        None => Rules::shipped()
            .map(|name| Rules::named(name, 2))
            .collect::<Result<_, _>>()?,
    };
    for rules in &sets {
        let listing = rules::listing(rules);
        if args.json {
            print(serde_json::json!(listing))?;
        } else if args.name.is_some() {
            std::io::stdout().write_all(listing.text.as_bytes())?;
            // A person sees what the rules need, and a file gets the text alone.
            if std::io::stdout().is_terminal() {
                print(format!("\n# {}", rules.needs()))?;
            }
        } else {
            let (name, summary) = (listing.name, listing.summary);
            print(format!(
                "{name:<10} {:>5} states  {summary}",
                listing.states
            ))?;
        }
    }
    Ok(Status::Success)
}

fn chosen(name: &str, base: Option<&str>) -> Result<Rules, Failure> {
    if open::is_link(name) && !Path::new(name).exists() {
        let mut overrides = Overrides::default();
        overrides.set("base", base);
        return Ok(open::text(name, &overrides)?.opened.link.scenario.rules);
    }
    Ok(rules::at_base(
        &value(name).map_err(Failure::Input)?,
        base.unwrap_or_default(),
    )?)
}

/// What a link would say for a name or a file of rules. A name wins over a file of that name.
pub fn value(argument: &str) -> Result<String, String> {
    let path = Path::new(argument.trim());
    let is_rules_file = path
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("rules"));
    if Rules::named(argument, 2).is_ok() || !(is_rules_file || path.exists()) {
        return Ok(argument.to_owned());
    }
    let text =
        read(path).map_err(|error| format!("cannot read {}: {error}", Error::quote(argument)))?;
    match Rules::compile(&text) {
        Ok(rules) => {
            for warning in rules.warnings() {
                notice(&format!("Warning: {}", pointed(argument, &text, warning)));
            }
            Ok(rules_value(&rules))
        }
        Err(error) => Err(pointed(argument, &text, &error)),
    }
}

/// The same for each item of a list.
pub fn values(list: &str) -> Result<String, String> {
    let values: Result<Vec<_>, _> = list.split(',').map(value).collect();
    Ok(values?.join(","))
}

fn read(path: &Path) -> std::io::Result<String> {
    let mut bytes = Vec::new();
    std::fs::File::open(path)?
        .take(MOST_BYTES)
        .read_to_end(&mut bytes)?;
    // A character that could not be decoded would quietly change a name or some words.
    let is_whole = |text: &Cow<str>| !text.contains('\u{fffd}') || str::from_utf8(&bytes).is_ok();
    match unicode_text(&bytes).filter(is_whole) {
        _ if bytes.len() as u64 == MOST_BYTES => {
            Err(std::io::Error::other("it is far too long for rules"))
        }
        Some(text) => Ok(text.into_owned()),
        None if bytes.trim_ascii().is_empty() => Ok(String::new()),
        None => Err(std::io::Error::other(
            "it is not UTF-8 or UTF-16 text; save it in one of those",
        )),
    }
}

/// The error, and its line with the fault underlined.
fn pointed(file: &str, text: &str, error: &TextError) -> String {
    let (before, rest) = text.split_at(error.span.start);
    let before = before.rsplit('\n').next().unwrap_or_default();
    let before: String = before
        .chars()
        .skip(before.chars().count().saturating_sub(CONTEXT))
        .collect();
    let after: String = rest
        .lines()
        .next()
        .unwrap_or_default()
        .chars()
        .take(CONTEXT)
        .collect();
    let marked = text[error.span.clone()]
        .chars()
        .count()
        .min(after.chars().count());
    let [before, after] = [before, after].map(|part| printable(&part.replace('\t', " ")));
    let (indent, carets) = (
        " ".repeat(before.chars().count()),
        "^".repeat(marked.max(1)),
    );
    format!(
        "in {}, {error}\n  {before}{after}\n  {indent}{carets}",
        printable(file)
    )
}
