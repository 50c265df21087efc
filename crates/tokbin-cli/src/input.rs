//! The GRAPH argument and the options that make a scenario of it.

use std::io::Read;
use std::path::Path;

use tokbin::{Budget, Cursor, Error, Generator, Run, Step, Timeline};
use tokbin_formats::graph_file::{Format, MAX_BYTES, ReadOptions};
use tokbin_formats::link::Opened;
use tokbin_tasks::open::{self, Input, Overrides};

use crate::output::{Failure, in_slices, notice};

#[derive(clap::Args, Clone)]
pub struct ScenarioArgs {
    /// A generator (grid:4x5), edges in line (0-1,1-2), a file, - for standard input, or a permalink
    pub graph: String,
    /// repaired (default), another name that tokbin rules lists, or a FILE.rules
    #[arg(long, value_parser = crate::rules::value)]
    pub rules: Option<String>,
    /// The base of TokBin's counter, 2 (default) to 8
    #[arg(long)]
    pub base: Option<String>,
    /// Another value for a constant of the rules, as K=7
    #[arg(long = "const", value_name = "NAME=VALUE")]
    pub constants: Vec<String>,
    /// random (default), reset, legal, cycle, fuse, or one state for each node
    #[arg(long)]
    pub init: Option<String>,
    /// An integer that seeds what is random [default: 0]
    #[arg(long, allow_negative_numbers = true)]
    pub seed: Option<String>,
    /// A node's name, or center [default: the first node of the largest component]
    #[arg(long, allow_negative_numbers = true)]
    pub root: Option<String>,
    /// Shuffle the port numbers by this seed [default: node order]
    #[arg(long, value_name = "SEED", allow_negative_numbers = true)]
    pub ports: Option<String>,
    /// Also keep the paper's two-colouring
    #[arg(long, alias = "coloring")]
    pub colouring: bool,
    /// Timed faults and edits, as 40:corrupt:25:7,90:cut:1:2
    #[arg(long)]
    pub events: Option<String>,
    /// Who moves in a step: sync (default) is all nodes, central any one, distributed any set, locally-central any set without neighbours
    #[arg(long)]
    pub daemon: Option<String>,
    /// The positions of the nodes that the daemon moves in each step, as 3,1.2,loop,0,1 [default: by the seed]
    #[arg(long)]
    pub schedule: Option<String>,
    /// The file's format [default: told by its content]
    #[arg(long, help_heading = "Reading a file")]
    pub format: Option<Format>,
    /// Whether the file starts with a row of column names [default: told by its content]
    #[arg(long, value_name = "yes|no", value_parser = clap::builder::BoolishValueParser::new(), hide_possible_values = true, help_heading = "Reading a file")]
    pub header: Option<bool>,
    /// Which graph of a file of several, from 1
    #[arg(long, help_heading = "Reading a file")]
    pub index: Option<usize>,
    /// The two columns of a table that hold the ends, by name or from 1, as from,to or 1,3
    #[arg(long, value_name = "A,B", help_heading = "Reading a file")]
    pub columns: Option<String>,
    /// The text's encoding, such as windows-1251 or shift_jis [default: told by its content]
    #[arg(long, help_heading = "Reading a file")]
    pub encoding: Option<String>,
}

/// The option that turns a fragment into a whole address.
#[derive(clap::Args, Clone)]
pub struct SiteArg {
    /// The address of your copy of the page, to put before each link's #
    #[arg(long, value_name = "URL")]
    pub site: Option<String>,
}

impl SiteArg {
    pub fn address(&self, link: &tokbin_formats::link::Link) -> String {
        let site = self.site.as_deref().and_then(|site| site.split('#').next());
        site.unwrap_or_default().to_owned() + &link.fragment()
    }
}

impl ScenarioArgs {
    /// Reads GRAPH, applies the options over any that it brings, and prints the notices.
    pub fn open(&self) -> Result<Opened, Failure> {
        if self.names_a_file() {
            self.open_bytes(&self.read_file()?)
        } else {
            Ok(announce(open::text(&self.graph, &self.overrides())?))
        }
    }

    /// Whether GRAPH is a file or standard input.
    pub fn names_a_file(&self) -> bool {
        let text = self.graph.as_str();
        if text == "-" || (Generator::parse(text, 0).is_err() && Path::new(text).exists()) {
            return true;
        }
        let has_extension = Path::new(text)
            .extension()
            .and_then(|extension| extension.to_str())
            .is_some_and(|extension| {
                extension.starts_with(|c: char| c.is_ascii_alphabetic())
                    && extension.chars().all(|c| c.is_ascii_alphanumeric())
            });
        let looks_like_path = !text.contains(',')
            && (has_extension || text.contains(['/', '\\']) || !text.contains('-'));
        looks_like_path && !open::is_link(text) && !Generator::is_meant_by(text)
    }

    /// The bytes of the file that GRAPH names, up to one more than the readers take.
    pub fn read_file(&self) -> Result<Vec<u8>, Failure> {
        let mut bytes = Vec::new();
        let limit = MAX_BYTES as u64;
        let read = if self.graph == "-" {
            std::io::stdin().take(limit + 1).read_to_end(&mut bytes)
        } else {
            std::fs::File::open(&self.graph).and_then(|file| match file.metadata()?.len() {
                size if size > limit => Err(std::io::Error::other(format!(
                    "it is larger than the limit of {} MiB",
                    limit >> 20
                ))),
                _ => file.take(limit + 1).read_to_end(&mut bytes),
            })
        };
        read.map_err(|error| {
            Failure::Input(format!(
                "cannot read {}: {error}; GRAPH is a file, a generator (grid:4x5), edges in line (0-1,1-2) or a permalink",
                Error::quote(&self.graph)
            ))
        })?;
        Ok(bytes)
    }

    /// As [`open`](Self::open), for a file that has been read.
    pub fn open_bytes(&self, bytes: &[u8]) -> Result<Opened, Failure> {
        let mut options = ReadOptions::default();
        options.file_name = Some(self.graph.clone());
        (options.format, options.header, options.index) = (self.format, self.header, self.index);
        options.encoding.clone_from(&self.encoding);
        if let Some(columns) = &self.columns {
            options.set("columns", columns)?;
        }
        Ok(announce(open::file(bytes, &options, &self.overrides())?))
    }

    pub fn overrides(&self) -> Overrides {
        let mut overrides = Overrides::default();
        for (key, value) in [
            ("rules", &self.rules),
            ("base", &self.base),
            ("init", &self.init),
            ("seed", &self.seed),
            ("root", &self.root),
            ("ports", &self.ports),
            ("events", &self.events),
            ("daemon", &self.daemon),
            ("schedule", &self.schedule),
        ] {
            overrides.set(key, value.as_deref());
        }
        let constants = (!self.constants.is_empty()).then(|| self.constants.join(","));
        overrides.set("const", constants.as_deref());
        overrides.set("colouring", self.colouring.then_some("1"));
        overrides
    }
}

fn announce(Input { opened, .. }: Input) -> Opened {
    opened.notices.iter().for_each(|text| notice(text));
    opened
}

/// The run at `step`, with progress on a terminal.
pub fn run_at(timeline: &mut Timeline, step: &Step) -> Run {
    cursor_at(timeline, step).run().clone()
}

pub fn cursor_at(timeline: &mut Timeline, step: &Step) -> Cursor {
    let mut cursor = timeline.cursor();
    in_slices(&mut Budget::unlimited(), |budget| {
        if timeline.reach(&mut cursor, step, budget) {
            Ok(())
        } else {
            Err(cursor.run().current_step().clone())
        }
    });
    cursor
}
