//! `tokbin link`.

use serde_json::json;
use tokbin_tasks::edit;

use crate::Exit;
use crate::input::{ScenarioArgs, SiteArg};
use crate::output::{Status, print};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    scenario: ScenarioArgs,
    #[command(flatten)]
    site: SiteArg,
    /// Open the run paused at this step
    #[arg(long, value_name = "N")]
    step: Option<tokbin::Step>,
    /// Show only the picture and its transport bar
    #[arg(long)]
    embed: bool,
    /// A heading of your own, of up to 100 characters
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// Your words to the reader, up to 1,000 characters
    #[arg(long, value_name = "TEXT")]
    note: Option<String>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn main(args: &Args) -> Exit {
    let mut link = args.scenario.open()?.link;
    link.view
        .pause_at(args.step.clone().or(link.view.paused_at()));
    link.view.embed |= args.embed;
    for (key, text) in [("title", &args.title), ("note", &args.note)] {
        if let Some(text) = text {
            edit::reword(&mut link, key, text)?;
        }
    }
    let address = args.site.address(&link);
    print(if args.json {
        json!({ "link": address }).to_string()
    } else {
        address
    })?;
    Ok(Status::Success)
}
