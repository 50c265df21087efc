//! The tests of the readers and the writers, as one program.

mod guesses;
mod kinds;
mod languages;
mod round_trips;
mod support;
mod tables;
