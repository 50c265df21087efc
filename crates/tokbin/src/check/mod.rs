//! Trying every initial configuration of a small network.
//!
//! The counts are exact, but the starts are not visited one by one. Nodes get their states one at
//! a time, and partial starts that no later choice can tell apart go on as one. What is left after
//! the last node is the set of configurations of step 1, which is far smaller, and each of those
//! is followed to its end. Only [`fire`](crate::Rules::fire) is asked, so
//! [custom](crate::Rules::custom) rules work too.
//!
//! Under a [`Daemon`](crate::Daemon) that has choices, every configuration is visited, and every
//! weakly fair schedule is considered. Rules that read more than a set of states, or have a goal of
//! their own, go that way in lock-step too. [`UpTo`] checks all small graphs in turn.
//!
//! ```
//! use tokbin::check::Checker;
//! use tokbin::{Budget, Network, Rules};
//!
//! let square = Network::parse("0-1,0-2,1-3,2-3")?;
//! let mut checker = Checker::new(&square, &Rules::named("prose", 2)?, 64 << 20)?;
//! let report = loop {
//!     if let Some(report) = checker.work(&mut Budget::new(1_000_000)) {
//!         break report;
//!     }
//!     println!("{:.0}%", 100.0 * checker.progress());
//! };
//! assert_eq!((report.configurations, report.failing), (46_656, 2_714));
//! # Ok::<(), tokbin::Error>(())
//! ```

mod checker;
mod endings;
mod graphs;
mod lockstep;
mod plan;
mod report;
mod schedules;
mod table;
mod up_to;
mod view;

pub use checker::Checker;
pub use graphs::RootedGraphs;
pub use report::Report;
pub use up_to::{Coverage, Finding, UpTo};
