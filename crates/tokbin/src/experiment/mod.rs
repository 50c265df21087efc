//! Experiments: sweeps that measure many runs, and a search for the worst start.
//!
//! A [`Plan`] numbers the runs of a sweep. Each is a [`Job`] that ends in a [`Row`], so a caller
//! can take them in any order, on any thread. A [`Search`] climbs towards slow starts, and shrinks
//! any that never stabilizes. Both work in slices, and give the same results however sliced.

mod search;
mod sweep;
mod trial;

pub use search::{Finding, Search, SearchOptions, SearchProgress};
pub use sweep::{Job, Plan, PlanOptions, Row};

/// The [`Budget`](crate::Budget) units that one run may take by default: a few seconds.
pub const DEFAULT_WORK: u64 = 2_000_000_000;
