//! What else reading a file has found out, for a front end that lets its user choose.

use tokbin::Error;

use super::Format;

/// Another way to read a text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// What the text would be taken for, such as `an adjacency list`.
    pub label: String,
    /// The option that chooses it: `format`, `header`, `columns` or `encoding`.
    pub option: &'static str,
    /// The option's value, as [`ReadOptions::set`](super::ReadOptions::set) takes it.
    pub value: String,
}

impl Choice {
    pub(super) fn new(label: &str, option: &'static str, value: impl ToString) -> Self {
        Self {
            label: label.to_owned(),
            option,
            value: value.to_string(),
        }
    }

    pub(super) fn format(label: &str, format: Format) -> Self {
        Self::new(label, "format", format)
    }

    pub(super) fn columns(ends: [usize; 2]) -> Self {
        let [a, b] = ends.map(|column| column + 1);
        let label = format!("columns {a} and {b}");
        Self::new(&label, "columns", format!("{a},{b}"))
    }

    /// How a user takes it.
    pub(super) fn how(&self) -> String {
        format!("set the {0} (--{0}) to {1}", self.option, self.value)
    }
}

/// The top of a table of edges.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Table {
    /// Each column's name, which is empty if it has none.
    pub columns: Vec<String>,
    /// The first few rows below the header.
    pub rows: Vec<Vec<String>>,
    /// The columns that were taken for the two ends, from 0.
    pub ends: [usize; 2],
}

/// Why a text gave no graph.
#[derive(Debug)]
pub(super) struct Refusal {
    pub error: Error,
    pub kind: Kind,
    pub table: Option<Box<Table>>,
}

#[derive(Debug)]
pub(super) enum Kind {
    /// The text has to be mended.
    Faulty,
    /// Each of these would read it, and the error names them.
    Undecided(Vec<Choice>),
}

impl Refusal {
    /// The same refusal with one more way out, which `words` put at the end of its message.
    pub fn or(mut self, choice: Choice, words: &str) -> Self {
        self.error = Error::new(format!("{}{words}", self.error));
        match &mut self.kind {
            Kind::Faulty => self.kind = Kind::Undecided(vec![choice]),
            Kind::Undecided(choices) => choices.push(choice),
        }
        self
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        let (kind, table) = (Kind::Faulty, None);
        Self { error, kind, table }
    }
}
