//! The engine, through its public interface.

mod cases;
mod colouring;
mod explanations;
mod input;
mod pinned;
mod properties;
mod skipping;
mod timeline;
mod vectors;
