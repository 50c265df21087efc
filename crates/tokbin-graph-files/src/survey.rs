//! What else reading a file has found out, for a front end that lets its user choose.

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
