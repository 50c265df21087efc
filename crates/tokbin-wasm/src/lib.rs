//! The JavaScript API of tokbin: the npm package, and all that the page's worker does.
//!
//! Steps cross as `bigint`. Bad input throws an `Error` that names the cause and the remedy. Work
//! that can be long is a class whose `work` does a slice of it.

mod check;
mod figure;
mod hunt;
mod options;
mod rules;
mod scenario;
mod search;
mod survey;
mod sweep;

use serde::Serialize;
use tokbin::{Budget, Verdict};
use tokbin_tasks::js::Big;
use wasm_bindgen::prelude::*;

type Result<T> = std::result::Result<T, JsError>;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

#[wasm_bindgen(start, skip_typescript)]
fn start() {
    console_error_panic_hook::set_once();
}

fn to_js(value: &impl Serialize) -> Result<JsValue> {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    Ok(value.serialize(&serializer)?)
}

/// About `milliseconds` of work, or no limit.
fn budget(milliseconds: Option<f64>) -> Budget {
    let units = |milliseconds: f64| ((milliseconds * 1e6) as u64).max(1);
    milliseconds.map_or_else(Budget::unlimited, |length| Budget::new(units(length)))
}

/// How a run ends.
#[derive(Serialize)]
struct Ending {
    outcome: &'static str,
    step: Big,
    period: Option<Big>,
}

impl From<&Verdict> for Ending {
    fn from(verdict: &Verdict) -> Self {
        Self {
            outcome: verdict.name(),
            step: verdict.step().into(),
            period: verdict.period().map(Big::from),
        }
    }
}
