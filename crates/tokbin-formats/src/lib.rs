//! Graph files, permalinks and scenario files.
