//! A table that has been taken out of the dress in which it was printed.

use tokbin::Error;

use super::{Separator, read_split};
use crate::ReadOptions;
use crate::draft::Draft;
use crate::text::content_lines;

pub(crate) struct Undressed {
    pub(super) text: String,
    /// Whether tabs, and nothing else, now separate the cells.
    pub(super) tabbed: bool,
    /// Whether the first row is a header, if the dress says.
    pub(super) header: Option<bool>,
    /// How many edges the dress has promised.
    pub(super) edges: Option<usize>,
    /// How many lines of text stood around the table.
    pub(super) skipped: usize,
}

impl Undressed {
    pub(super) fn plain(text: String) -> Self {
        Self {
            text,
            tabbed: false,
            header: None,
            edges: None,
            skipped: 0,
        }
    }

    pub(super) fn tabbed(text: String) -> Self {
        Self {
            tabbed: true,
            ..Self::plain(text)
        }
    }

    pub fn read(&self, options: &ReadOptions, draft: &mut Draft) -> Result<(), Error> {
        let mut options = options.clone();
        options.header = options.header.or(self.header);
        match self.tabbed {
            true => read_split(&self.text, Separator::Mark('\t'), &options, draft),
            false => super::read(&self.text, &options, draft),
        }?;
        draft.tell("Skipped", self.skipped, "line", " outside the table");
        match self.edges {
            Some(edges) if edges != draft.edge_count() => Err(Error::new(format!(
                "igraph's summary promises {edges} edges, but {} can be read from it; save the \
                 graph with write_graph or write_edgelist",
                draft.edge_count()
            ))),
            _ => Ok(()),
        }
    }
}

/// The lines by which a dress is told.
pub(super) fn top(text: &str) -> impl Iterator<Item = &str> + Clone {
    content_lines(text).take(20).map(|(_, line)| line)
}
