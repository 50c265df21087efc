//! The tasks, as every front end calls them.

mod daemon;
mod drawing;
mod narration;
mod tasks;
mod typed_rules;
