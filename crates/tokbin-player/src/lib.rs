//! The page's player: a scenario, a playhead on it, and their picture on a canvas.
//!
//! This is all the WebAssembly that the first screen loads, and is private to the page. Steps cross
//! to JavaScript as `bigint`, so that none is rounded.

mod bridge;
mod countdown;
mod diagram;
mod player;
mod stage;
mod surface;
mod track;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
