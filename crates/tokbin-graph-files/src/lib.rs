//! Graph files, in and out. The format is told by content; a file's name is only a hint.
//!
//! ```
//! use tokbin_graph_files::{Format, ReadOptions, read};
//!
//! let file = read(b"From;To\nParis;Lyon\nLyon;Nice\n", &ReadOptions::default())?;
//! assert_eq!(file.format, Format::Csv);
//! assert_eq!(file.graph.names(), ["Paris", "Lyon", "Nice"]);
//! assert_eq!(file.notices, ["Read line 1 as a header."]);
//! # Ok::<(), tokbin::Error>(())
//! ```

mod code_page;
mod column_names;
mod decode;
mod details;
mod detect;
mod dimacs;
mod dot;
mod draft;
mod entities;
mod entries;
mod finish;
mod foreign;
mod format;
mod gexf;
mod gml;
mod graph6;
mod graphml;
mod gzip;
mod ids;
mod json;
mod judge;
mod lists;
mod literal;
mod matrix_market;
mod options;
mod pajek;
mod plain;
mod strays;
mod survey;
mod table;
mod text;
mod unicode;
mod write;
mod xml;

#[doc(hidden)]
pub use decode::unicode_text;
use decode::{Decoding, decode};
use draft::{Draft, Reading};
pub use format::Format;
pub use graph6::{graph6, read_graph6_line};
pub use options::ReadOptions;
use survey::Kind;
pub use survey::{Choice, Table};
use tokbin::{Error, Graph};
pub use write::{Annotations, write};

/// The largest file that [`read`] takes, before and after inflating: 512 MiB.
pub const MAX_BYTES: usize = 512 << 20;

/// How deep blocks and brackets may nest.
const MAX_DEPTH: usize = 100;
/// Each choice is tried on a text of up to this many bytes, where reading again costs little.
const MOST_TRIED: usize = 1 << 20;
/// See [`GraphFile::omitted`].
const MOST_ALONE: usize = 100_000;

/// What [`read`] found.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct GraphFile {
    /// The whole graph, made simple and undirected. It need not be connected.
    pub graph: Graph,
    /// The format that was read.
    pub format: Format,
    /// What the text was taken for, to follow “read as”: `an adjacency list`, say.
    pub reading: &'static str,
    /// A sentence for each thing that was guessed, skipped or dropped.
    pub notices: Vec<String>,
    /// The name of the root, where the file marks one as [`write()`] does.
    pub root: Option<String>,
    /// Nodes that the file only counts, as `*Vertices 5000000` does, and that have no edge. Up to
    /// 100,000 are in the graph, and this is 0. If there are more, they are left out.
    pub omitted: usize,
    /// The id and the name of each node whose name is not its id.
    aliases: Vec<(String, String)>,
}

impl GraphFile {
    /// The name of the node with this name or, failing that, with this id in the file.
    ///
    /// ```
    /// use tokbin_graph_files::{ReadOptions, read};
    ///
    /// let file = read(b"graph { 3 [label=\"New York\"]; 3 -- 4 }", &ReadOptions::default())?;
    /// assert_eq!(file.resolve("3"), Some("New York"));
    /// assert_eq!(file.resolve("New York"), Some("New York"));
    /// # Ok::<(), tokbin::Error>(())
    /// ```
    pub fn resolve(&self, name_or_id: &str) -> Option<&str> {
        let composed = |name: &str| unicode::composed(name).unwrap_or_else(|| name.to_owned());
        let (names, wanted) = (self.graph.names(), composed(name_or_id));
        let exact = self.graph.find(name_or_id).map(|node| &names[node]);
        let alias = self.aliases.iter().find(|(id, _)| id == name_or_id);
        let alike = || names.iter().find(|name| composed(name) == wanted);
        let name = exact.or(alias.map(|(_, name)| name)).or_else(alike);
        name.map(String::as_str)
    }
}

/// What [`survey`] found: the graph or the reason for none, and what a user may choose instead.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Survey {
    /// What [`read`] gives.
    pub file: Result<GraphFile, Error>,
    /// The other readings that a notice or the error speaks of.
    pub choices: Vec<Choice>,
    /// The text's first rows, if it was taken for a table of edges.
    pub table: Option<Table>,
}

/// Reads a graph file in any [`Format`] and any common encoding, gzipped or not.
///
/// Unless the options name a format, a reading has to account for the whole text. An error names
/// the cause and, for a malformed file, the line.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<GraphFile, Error> {
    survey(bytes, options).file
}

/// As [`read`], with the other ways in which the file could be read.
///
/// ```
/// use tokbin_graph_files::{ReadOptions, read, survey};
///
/// let (text, mut options) = (b"0 1 2\n1 3\n2 3", ReadOptions::default());
/// let found = survey(text, &options);
/// assert!(found.file.is_err());
/// let choice = &found.choices[1];
/// assert_eq!(choice.label, "an adjacency list");
/// options.set(choice.option, &choice.value)?;
/// assert_eq!(read(text, &options)?.graph.edge_count(), 4);
/// # Ok::<(), tokbin::Error>(())
/// ```
pub fn survey(bytes: &[u8], options: &ReadOptions) -> Survey {
    let mut found = survey_once(bytes, options);
    if found.choices.is_empty() || gzip::inflated(bytes, MOST_TRIED).is_err() {
        return found;
    }
    // A damaged text may have a second fault, which only following a choice brings out.
    let mut fault = None;
    found.choices.retain(|choice| {
        let mut chosen = options.clone();
        let tried = choice.option != "encoding" && chosen.set(choice.option, &choice.value).is_ok();
        let error = tried
            .then(|| survey_once(bytes, &chosen).file.err())
            .flatten();
        error.map(|error| fault.get_or_insert(error)).is_none()
    });
    if let Some(fault) = fault.filter(|_| found.file.is_err() && found.choices.is_empty()) {
        found.file = Err(fault);
    }
    found
}

fn survey_once(bytes: &[u8], options: &ReadOptions) -> Survey {
    let mut decoding = Decoding::default();
    let (file, mut choices, table) = match draft(bytes, options, &mut decoding) {
        Ok(mut draft) => {
            let (choices, table) = (std::mem::take(&mut draft.choices), draft.table.take());
            draft.notices.splice(0..0, decoding.notices);
            draft.wanted = options.wanted();
            (finish::finish(draft, MOST_ALONE), choices, table)
        }
        Err(mut refusal) => {
            if !decoding.notices.is_empty() {
                let hint = "the file is not UTF-8; saving it so may help";
                refusal.error = Error::new(format!("{} ({hint})", refusal.error));
            }
            let choices = match refusal.kind {
                Kind::Faulty => Vec::new(),
                Kind::Undecided(choices) => choices,
            };
            (Err(refusal.error), choices, refusal.table.map(|it| *it))
        }
    };
    choices.append(&mut decoding.choices);
    Survey {
        file,
        choices,
        table,
    }
}

/// Leaves in `decoding` what was guessed about the encoding.
fn draft(bytes: &[u8], options: &ReadOptions, decoding: &mut Decoding) -> Reading {
    if options.wanted() == 0 {
        let cause = "graph numbers start at 1; set the graph number (--index) to 1 or more";
        return Err(Error::new(cause).into());
    }
    let bytes = gzip::inflated(bytes, options.max_bytes.unwrap_or(MAX_BYTES).min(MAX_BYTES))?;
    foreign::refuse_binary(&bytes)?;
    let text = match &options.encoding {
        Some(label) if !decode::is_marked(&bytes) => {
            decode::cleaned(code_page::named(label, &bytes)?.into())?
        }
        _ => decode(&bytes, decoding, code_page::guessed)?,
    };
    let draft = parse(&text, options)?;
    if options.columns.is_some() && !draft.has_columns {
        let remedy = "leave out the columns (--columns)";
        let cause = format!(
            "the file is {}, which has no columns to choose",
            draft.reading
        );
        return Err(Error::new(format!("{cause}; {remedy}")).into());
    }
    Ok(draft)
}

fn parse(text: &str, options: &ReadOptions) -> Reading {
    let detected = || detect::detect(text, options.hint());
    let mut draft = Draft::new(options.format.unwrap_or_else(detected));
    draft.wanted = options.wanted();
    match draft.format {
        Format::Dot => dot::read(text, &mut draft),
        Format::GraphMl => graphml::read(text, &mut draft),
        Format::Gexf => gexf::read(text, &mut draft),
        Format::Gml => gml::read(text, &mut draft),
        Format::Graph6 => graph6::read(text, &mut draft),
        Format::Pajek => pajek::read(text, &mut draft),
        Format::MatrixMarket => matrix_market::read(text, &mut draft),
        Format::Json => return literal::read_json(text, options),
        _ => return plain::read(text, options),
    }?;
    Ok(draft)
}
