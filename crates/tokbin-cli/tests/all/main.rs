//! The command, as a script sees it.

mod check;
mod commands;
mod corpus;
mod daemons;
mod docs;
mod graph_files;
mod handed_in;
mod hunt;
mod render;
mod rules;
mod support;
mod sweep;
mod textbook;
mod worst;
