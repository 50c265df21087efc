//! Figures for print, and animations.

use js_sys::{Float32Array, Object};
use tokbin::Error;
use tokbin_tasks::figure::{self, Kind, Request};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::options::Options;
use crate::scenario::Scenario;

const KEYS: [&str; 11] = [
    "format",
    "kind",
    "step",
    "last",
    "theme",
    "layout",
    "positions",
    "names",
    "legend",
    "width",
    "columns",
];

#[wasm_bindgen]
impl Scenario {
    /// SVG or TikZ of a step, of a strip of steps, or of the space-time diagram.
    pub fn figure(
        &mut self,
        #[wasm_bindgen(unchecked_optional_param_type = "FigureOptions")] options: Option<Object>,
    ) -> Result<String> {
        let options = Options::new(options, &[&KEYS])?;
        let positions = |given: &JsValue| match given.dyn_ref::<Float32Array>() {
            Some(numbers) => Ok(numbers.to_vec().as_chunks().0.to_vec()),
            None => Err(JsError::new("positions must be a Float32Array")),
        };
        let request = Request {
            kind: match options.text("kind")?.as_deref() {
                None | Some("step") => Kind::Step,
                Some("strip") => Kind::Strip,
                Some("space-time") => Kind::SpaceTime,
                Some(other) => return Err(unknown("kind", other, "step, strip, space-time")),
            },
            tikz: match options.text("format")?.as_deref() {
                None | Some("svg") => false,
                Some("tikz") => true,
                Some(other) => return Err(unknown("format", other, "svg, tikz")),
            },
            step: options.value("step")?,
            last: options.value("last")?,
            theme: options.choice("theme")?,
            layout: options.choice("layout")?,
            positions: options.raw("positions").map(positions).transpose()?,
            names: options.value("names")?,
            legend: options.value("legend")?,
            width: options.value("width")?,
            columns: options.value("columns")?,
        };
        Ok(figure::draw(
            &self.opened.link,
            &mut self.timeline,
            request,
        )?)
    }
}

fn unknown(what: &str, given: &str, known: &str) -> JsError {
    let given = Error::quote(given);
    JsError::new(&format!("unknown {what} {given}; choose one of {known}"))
}

/// An animated GIF of pictures in one of the themes, which loops for ever.
#[wasm_bindgen]
pub struct Gif(tokbin_draw::Gif);

#[wasm_bindgen]
impl Gif {
    /// An animation with no frame yet. `theme` is `light`, `dark` or `grey`.
    #[wasm_bindgen(constructor)]
    pub fn new(width: u32, height: u32, theme: &str) -> Result<Self> {
        Ok(Self(tokbin_draw::Gif::new(width, height, theme.parse()?)?))
    }

    /// Adds a frame of four bytes a pixel, as a canvas gives them.
    pub fn frame(&mut self, rgba: &[u8], centiseconds: u16) -> Result<()> {
        Ok(self.0.frame(rgba, centiseconds)?)
    }

    /// The file. The animation cannot be used after this.
    pub fn finish(self) -> Result<Vec<u8>> {
        Ok(self.0.finish()?)
    }
}
