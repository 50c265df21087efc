//! The engine, through its public interface.

mod cases;
mod colouring;
mod depth;
mod explanations;
mod growth;
mod input;
mod pinned;
mod properties;
mod skipping;
mod timeline;
mod values;
mod vectors;
