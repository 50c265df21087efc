//! Graph files, in and out. The format is told by content; a file's name is only a hint.
//!
//! ```
//! use tokbin_formats::graph_file::{Format, ReadOptions, read};
//!
//! let file = read(b"From;To\nParis;Lyon\nLyon;Nice\n", &ReadOptions::default())?;
//! assert_eq!(file.format, Format::Csv);
//! assert_eq!(file.graph.names(), ["Paris", "Lyon", "Nice"]);
//! assert_eq!(file.notices, ["Read line 1 as a header."]);
//! # Ok::<(), tokbin::Error>(())
//! ```

mod decode;
mod detect;
mod dot;
mod draft;
mod entities;
mod entries;
mod format;
mod gml;
mod graph6;
mod graphml;
mod json;
mod matrix_market;
mod pajek;
mod table;
mod text;
mod write;

pub(crate) use decode::decode;
use draft::Draft;
pub use format::Format;
pub use graph6::{graph6, read_graph6_line};
use tokbin::{Error, Graph};
pub use write::{Annotations, write};

/// The largest file that [`read`] takes: 512 MiB.
pub const MAX_BYTES: usize = 512 << 20;

/// How deep the blocks of DOT, GML and GraphML may nest.
const MAX_DEPTH: usize = 100;

/// How to read a file. The defaults work everything out from its content.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The file's name. Its extension counts only where the content leaves the format open.
    pub file_name: Option<String>,
    /// The format, whatever the content looks like.
    pub format: Option<Format>,
    /// Whether an edge list or a matrix starts with a row of column names.
    pub header: Option<bool>,
    /// Which graph to read from a file of several, from 1. By default, the first.
    pub index: Option<usize>,
}

impl ReadOptions {
    fn hint(&self) -> Option<Format> {
        self.file_name.as_deref().and_then(Format::from_extension)
    }
}

/// What [`read`] found.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct GraphFile {
    /// The whole graph, made simple and undirected. It need not be connected.
    pub graph: Graph,
    /// The format that was read.
    pub format: Format,
    /// A sentence for each thing that was guessed, skipped or dropped.
    pub notices: Vec<String>,
    /// The name of the root, where the file marks one as [`write()`] does.
    pub root: Option<String>,
    /// The id and the name of each node whose name is not its id.
    aliases: Vec<(String, String)>,
}

impl GraphFile {
    /// The name of the node with this name or, failing that, with this id in the file.
    ///
    /// ```
    /// use tokbin_formats::graph_file::{ReadOptions, read};
    ///
    /// let file = read(b"graph { 3 [label=\"New York\"]; 3 -- 4 }", &ReadOptions::default())?;
    /// assert_eq!(file.resolve("3"), Some("New York"));
    /// assert_eq!(file.resolve("New York"), Some("New York"));
    /// # Ok::<(), tokbin::Error>(())
    /// ```
    pub fn resolve(&self, name_or_id: &str) -> Option<&str> {
        match self.graph.find(name_or_id) {
            Some(node) => Some(&self.graph.names()[node]),
            None => {
                let alias = self.aliases.iter().find(|(id, _)| id == name_or_id);
                alias.map(|(_, name)| name.as_str())
            }
        }
    }
}

/// Reads a graph file in any [`Format`], in UTF-8, UTF-16, UTF-32 or Windows-1252.
///
/// An error names the cause and, for a malformed file, the line.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<GraphFile, Error> {
    if bytes.len() > MAX_BYTES {
        return Err(Error::new(format!(
            "the file is larger than {} MiB, which is the limit; use a part of the graph",
            MAX_BYTES >> 20
        )));
    }
    let mut draft = Draft::new(options.index)?;
    let text = decode(bytes, &mut draft.notices)?;
    let guessed_encoding = !draft.notices.is_empty();
    let format = parse(&text, options, &mut draft).map_err(|error| match guessed_encoding {
        true => Error::new(format!(
            "{error} (the file is not UTF-8; saving it so may help)"
        )),
        false => error,
    })?;
    drop(text);
    draft.finish(format)
}

fn parse(text: &str, options: &ReadOptions, draft: &mut Draft) -> Result<Format, Error> {
    let detected = || detect::detect(text, options.hint());
    let format = options.format.unwrap_or_else(detected);
    match format {
        Format::EdgeList | Format::Csv | Format::Matrix => {
            return table::read(text, options, draft);
        }
        Format::Dot => dot::read(text, draft),
        Format::GraphMl => graphml::read(text, draft),
        Format::Gml => gml::read(text, draft),
        Format::Graph6 => graph6::read(text, draft),
        Format::Pajek => pajek::read(text, draft),
        Format::MatrixMarket => matrix_market::read(text, draft),
        Format::Json => json::read(text, draft),
    }?;
    Ok(format)
}
