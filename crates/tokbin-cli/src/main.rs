//! The `tokbin` command.

fn main() {}
