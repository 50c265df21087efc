//! What a user can ask of tokbin, written once for the command, the JavaScript API and the page.
//!
//! A front end translates its arguments, calls a task, and translates the result. This crate is
//! internal: any release may change any of it.

#![allow(missing_docs)]

pub mod check;
pub mod daemon;
pub mod drawing;
pub mod edit;
pub mod export;
pub mod fault;
pub mod figure;
pub mod history;
pub mod hunt;
#[cfg(feature = "js")]
pub mod js;
pub mod judge;
pub mod lap;
pub mod narration;
pub mod open;
pub mod report;
pub mod rules;
pub mod search;
pub mod sweep;
pub mod typing;
mod values;

pub type Result<T = ()> = std::result::Result<T, tokbin::Error>;
