//! Getting [`tokbin`] scenarios in and out as text.
//!
//! - [`graph_file`] reads the common graph formats, and writes a graph with its states and tree.
//! - [`link`] reads and writes permalinks and scenario files, which hold a whole run.
//! - [`table`] writes the rows of a sweep as CSV.
//!
//! From a spreadsheet's edges to a stabilized tree in DOT, and a link that replays the run:
//!
//! ```
//! use tokbin::{Budget, Judge};
//! use tokbin_formats::graph_file::{self, Annotations, Format, ReadOptions};
//! use tokbin_formats::link::{Link, Settings};
//!
//! let csv = "From;To\nParis;Lyon\nLyon;Nice\nNice;Lyon\n";
//! let file = graph_file::read(csv.as_bytes(), &ReadOptions::default())?;
//! assert_eq!(file.notices, ["Read line 1 as a header.", "Dropped 1 repeated edge."]);
//!
//! let mut settings = Settings::default();
//! settings.set("root", "Nice")?;
//! let link = settings.open_on(file.graph)?.link;
//! assert_eq!(Link::parse(&link.fragment())?, link);
//!
//! let mut judge = Judge::until(link.scenario.run()?, None);
//! judge.decide(&mut Budget::unlimited());
//! let run = judge.run();
//! let dot = graph_file::write(Format::Dot, run.network().graph(), &Annotations::of_run(run))?;
//! let paris = dot.lines().find(|line| line.contains(r#""Paris" ["#));
//! assert!(paris.is_some_and(|line| line.contains(r#"parent="Lyon""#)));
//! # Ok::<(), tokbin::Error>(())
//! ```
//!
//! Nothing here touches a file or the network: bytes come in and strings go out. An
//! [`Error`](tokbin::Error) names the cause and the remedy, in words fit to show to the user.

pub mod link;
pub mod table;

#[doc(inline)]
pub use tokbin_graph_files as graph_file;
