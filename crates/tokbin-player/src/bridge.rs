//! What crosses between Rust and JavaScript.

use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

/// A request that cannot be met, and has changed nothing. The page tells it from a crash by name.
#[derive(Debug)]
pub struct Refusal(String);

pub type Result<T = ()> = std::result::Result<T, Refusal>;

impl Refusal {
    pub fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }
}

impl From<tokbin::Error> for Refusal {
    fn from(error: tokbin::Error) -> Self {
        Self(error.to_string())
    }
}

impl From<Refusal> for JsValue {
    fn from(Refusal(message): Refusal) -> Self {
        let error = js_sys::Error::new(&message);
        error.set_name("Refusal");
        error.into()
    }
}

pub fn to_js(value: &impl Serialize) -> JsValue {
    value
        .serialize(&Serializer::new())
        .unwrap_or_else(|_| wasm_bindgen::throw_str("a value could not be handed to JavaScript"))
}

/// A seed that is short enough to read in a link.
pub fn fresh_seed() -> Result<u64> {
    match getrandom::u32() {
        Ok(number) => Ok(u64::from(number % 1_000_000)),
        Err(_) => Err(Refusal::new(
            "this browser gives no random numbers; type a seed instead",
        )),
    }
}
