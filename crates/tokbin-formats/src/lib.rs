//! Graph files, permalinks and scenario files.

pub mod graph_file;
