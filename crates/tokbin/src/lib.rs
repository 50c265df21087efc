//! Self-stabilizing breadth-first search in constant space, simulated exactly.
//!
//! This is the engine behind the tokbin demo of Blin, Petit and Tixeuil's algorithm
//! (arXiv:2505.06596). It has no I/O, clock or ambient randomness.
//!
//! - A [`Network`] is a connected [`Graph`] with a root and port numbers.
//! - [`Rules`] give a node's next [`State`] from its own and the *set* of its neighbours'.
//!   Rules from a text may have a goal of their own, read more, and have 2³² [`StateId`]s.
//! - A [`Configuration`] is one state for each node. In a *step* all nodes move at once.
//! - A [`Run`] is a configuration that moves forward. It has *stabilized* at its first
//!   [legitimate](Network::is_legitimate) step; its [`Verdict`] says whether and when.
//! - Under a [`Daemon`] only some nodes move in a step, by a seed or a [`Schedule`].
//! - A [`Scenario`] fixes a whole run, with timed faults and edits, and a [`Timeline`] reaches any
//!   step of it.
//! - [`check`] tries every start of a small network, and [`experiment`] measures larger ones.
//! - A [`Step`] is a number of any size. The functions that take or give `u128`, and
//!   [`Outcome`], are superseded. They keep working, up to 2^128 − 1.
//! - Long work takes a [`Budget`], and can be resumed.
//!
//! TokBin's time is exponential in the depth, but nearly all of its steps only tick a counter, and
//! the engine skips those exactly:
//!
//! ```
//! use tokbin::{Budget, Network, Scenario, Start};
//!
//! let mut scenario = Scenario::new(Network::parse("path:1025")?);
//! scenario.start = Start::Reset;
//! let verdict = scenario.run()?.verdict(&mut Budget::unlimited());
//! assert_eq!(verdict.name(), "stabilized");
//! assert_eq!(verdict.step().to_string().len(), 309);
//! # Ok::<(), tokbin::Error>(())
//! ```

mod budget;
pub mod check;
mod count;
mod daemon;
mod error;
pub mod experiment;
mod generate;
mod graph;
mod narrow;
mod network;
mod random;
mod rules;
mod run;
mod scenario;
mod sort;
mod step;
mod timeline;

pub use budget::Budget;
pub use count::parse_count;
pub use daemon::{Daemon, Schedule};
pub use error::Error;
pub use generate::Generator;
pub use graph::{Cleanup, Graph, GraphBuilder, MAX_EDGES, MAX_NODES, Point};
pub use narrow::Outcome;
pub use network::{Configuration, Kin, Marks, Network};
pub use rules::{
    About, Account, Constant, Goal, Look, Move, Needs, Predicate, Role, Rule, RuleSet, Rules,
    Source, State, StateId, StateSet, Variable,
};
pub use run::{Elapsed, Judge, Limit, MAX_DEPTH, Run, TokenWait, Trend, Verdict, Wait};
pub use scenario::{Action, Event, Scenario, Start};
pub use step::Step;
pub use timeline::{Census, Cursor, Era, MAX_EVENTS, Mark, MarkKind, Progress, Timeline};
pub use tokbin_language::TextError;
