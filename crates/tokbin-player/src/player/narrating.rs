//! The line under the picture.

use tokbin_tasks::narration;
use wasm_bindgen::prelude::*;

use super::Player;
use crate::bridge::to_js;

#[wasm_bindgen(typescript_custom_section)]
const LINE: &str = r#"
export interface Line {
  phase: "broken" | "erring" | "cleared" | "growing" | "healthy";
  fact: string;
  gloss: string;
}"#;

#[wasm_bindgen]
impl Player {
    /// What the run is doing at the playhead. Only with `foretell` does it look ahead.
    #[wasm_bindgen(unchecked_return_type = "Line | undefined")]
    pub fn narration(&self, foretell: bool) -> JsValue {
        to_js(&narration::tell(&self.track.timeline, self.run(), foretell))
    }
}
