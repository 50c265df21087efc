//! Getting [`tokbin`] scenarios in and out as text.
//!
//! - [`graph_file`] reads the common graph formats, and writes a graph with its states and tree.
//! - [`link`] reads and writes permalinks and scenario files, which hold a whole run.
//! - [`table`] writes the rows of a sweep as CSV.

mod annotate;
pub mod graph_file;
pub mod link;
pub mod table;
