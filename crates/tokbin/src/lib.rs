//! The engine.

mod error;
mod graph;

pub use error::Error;
pub use graph::{Cleanup, Graph, GraphBuilder, MAX_EDGES, MAX_NODES, Point};
