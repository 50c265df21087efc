//! The formats and their names.

use std::fmt;
use std::str::FromStr;

use tokbin::Error;

/// A graph file format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Edges as two names with spaces between them, or as `a-b`, `a -- b` or `a -> b`.
    #[default]
    EdgeList,
    /// Edges as rows with commas, semicolons, tabs or bars between the columns.
    Csv,
    /// An adjacency matrix, with or without names.
    Matrix,
    /// Graphviz's DOT.
    Dot,
    /// GraphML.
    GraphMl,
    /// The Graph Modelling Language.
    Gml,
    /// nauty's graph6 and sparse6, which one file may mix.
    Graph6,
    /// Pajek's networks.
    Pajek,
    /// Matrix Market.
    MatrixMarket,
    /// JSON and its kin: lists and dictionaries as Python, YAML, Mathematica or Maple print them.
    Json,
    /// A line for each node, with its neighbours.
    AdjacencyList,
    /// The graphs of METIS and Chaco.
    Metis,
    /// Gephi's GEXF.
    Gexf,
    /// Two rows, in which each column is an edge, as PyTorch Geometric has it.
    EdgeIndex,
}

impl Format {
    /// Every format. All can be read.
    pub const ALL: &[Self] = &[
        Self::EdgeList,
        Self::Csv,
        Self::Matrix,
        Self::Dot,
        Self::GraphMl,
        Self::Gml,
        Self::Graph6,
        Self::Pajek,
        Self::MatrixMarket,
        Self::Json,
        Self::AdjacencyList,
        Self::Metis,
        Self::Gexf,
        Self::EdgeIndex,
    ];

    /// The formats that [`write`](super::write) takes.
    pub const WRITABLE: &[Self] = &[
        Self::EdgeList,
        Self::Csv,
        Self::Dot,
        Self::GraphMl,
        Self::Json,
    ];

    /// What a file of this format is, to follow “read as”; and its name with its file extensions.
    fn words(self) -> (&'static str, &'static [&'static str]) {
        match self {
            Self::EdgeList => ("an edge list", &["edgelist", "edges", "el", "ncol", "txt"]),
            Self::Csv => ("a table of edges", &["csv", "tsv"]),
            Self::Matrix => ("an adjacency matrix", &["matrix", "adj"]),
            Self::Dot => ("DOT", &["dot", "gv"]),
            Self::GraphMl => ("GraphML", &["graphml", "xml"]),
            Self::Gml => ("GML", &["gml"]),
            Self::Graph6 => ("graph6", &["graph6", "g6", "sparse6", "s6"]),
            Self::Pajek => ("a Pajek network", &["pajek", "net", "paj"]),
            Self::MatrixMarket => ("Matrix Market", &["mtx", "mm", "matrixmarket"]),
            Self::Json => ("a list of edges", &["json", "yaml", "yml"]),
            Self::AdjacencyList => ("an adjacency list", &["adjlist", "lst"]),
            Self::Metis => ("a METIS graph", &["metis", "graph"]),
            Self::Gexf => ("GEXF", &["gexf"]),
            Self::EdgeIndex => ("two rows with an edge in each column", &["edgeindex"]),
        }
    }

    /// The name that [`FromStr`] takes, such as `graphml`. It also serves as a file extension.
    pub fn name(self) -> &'static str {
        self.words().1[0]
    }

    pub(super) fn phrase(self) -> &'static str {
        self.words().0
    }

    /// The format that an extension suggests. It may come alone (`gv`) or end a name (`a.GV`).
    pub fn from_extension(extension: &str) -> Option<Self> {
        let extension = extension.rsplit('.').next()?.to_ascii_lowercase();
        let mut formats = Self::ALL.iter().copied();
        formats.find(|format| format.words().1.contains(&extension.as_str()))
    }

    pub(super) fn list(formats: &[Self]) -> String {
        let names: Vec<_> = formats.iter().map(|format| format.name()).collect();
        names.join(", ")
    }
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::from_extension(name).ok_or_else(|| {
            Error::new(format!(
                "there is no format {}; choose one of {}",
                Error::quote(name),
                Self::list(Self::ALL)
            ))
        })
    }
}
