//! The engine's tests, as one program, since each program is compiled and linked on its own.

mod altered;
mod check;
mod daemons;
mod engine;
mod language;
mod paper;
mod sweep;
mod textbook;
mod worst;
