//! Finding the tools that a command needs, and installing those that are missing.

pub mod apt;
pub mod bindgen;
pub mod npm;
pub mod programs;
pub mod rust;
