//! Rules that the reader types.

use serde::Serialize;
use tokbin::{Network, Rules};
use tokbin_tasks::check::Subject;
use tokbin_tasks::{rules, typing};
use wasm_bindgen::prelude::*;

use super::Player;
use crate::bridge::{Result, to_js};

#[derive(Serialize)]
struct Origin {
    name: &'static str,
    text: Option<String>,
}

#[wasm_bindgen]
impl Player {
    #[wasm_bindgen(js_name = rulesText)]
    pub fn rules_text(&self) -> String {
        self.scenario().rules.text().unwrap_or_default()
    }

    /// The shipped rule set that the present one started from.
    #[wasm_bindgen(js_name = rulesOrigin, unchecked_return_type = "Origin | undefined")]
    pub fn rules_origin(&self) -> JsValue {
        to_js(&self.scenario().rules.origin().map(|origin| Origin {
            name: origin.name(),
            text: origin.text(),
        }))
    }

    /// A link that holds all that a check of every small graph depends on, and no more.
    #[wasm_bindgen(js_name = rulesFragment)]
    pub fn rules_fragment(&self) -> Result<String> {
        Ok(Subject::of(&self.link())
            .on(Network::parse("ring:3")?)
            .key()?)
    }

    #[wasm_bindgen(js_name = mistakeIn, unchecked_return_type = "Mistake | undefined")]
    pub fn mistake_in(&self, text: &str) -> JsValue {
        to_js(&typing::compile(text).err())
    }

    /// `text` is that of the present rules, as the editor has it.
    #[wasm_bindgen(js_name = warningsIn, unchecked_return_type = "Mistake[]")]
    pub fn warnings_in(&self, text: &str) -> JsValue {
        to_js(&typing::warnings(&self.scenario().rules, text))
    }

    /// The value of each definition at the chosen node.
    #[wasm_bindgen(unchecked_return_type = "[name: string, value: string][] | undefined")]
    pub fn readings(&self) -> JsValue {
        to_js(
            &self
                .selected()
                .map(|node| typing::readings(self.run().configuration(), node)),
        )
    }

    /// Replays the scenario under this text, or else gives its mistake and changes nothing.
    #[wasm_bindgen(js_name = typeRules, unchecked_return_type = "Mistake | undefined")]
    pub fn type_rules(&mut self, text: &str) -> Result<JsValue> {
        match typing::compile(text) {
            Ok(rules) => self.replay_under(&rules).map(|()| JsValue::UNDEFINED),
            Err(mistake) => Ok(to_js(&mistake)),
        }
    }
}

impl Player {
    /// One stretch of typing is one change to undo. Each of its texts converts the scenario that
    /// it began with, so that a half-typed domain loses no state of the start.
    pub(super) fn replay_under(&mut self, typed: &Rules) -> Result {
        let going_on = self.typing.clone().filter(|(_, at)| *at == self.revision);
        let mut before = self.link();
        if let Some((scenario, _)) = &going_on {
            before.scenario = scenario.clone();
        }
        let mut link = rules::switch(&before, typed, &mut self.notices)?;
        link.view.pause_at(None);
        match going_on {
            Some(_) => self.show(link),
            None => self.commit(link),
        }?;
        self.typing = Some((before.scenario, self.revision));
        Ok(())
    }
}
