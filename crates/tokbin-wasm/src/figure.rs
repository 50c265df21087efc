//! Figures for print, and animations.

use js_sys::{Float32Array, Object};
use tokbin::Error;
use tokbin_draw::{Figure, Layout, svg, tikz};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::options::Options;
use crate::scenario::Scenario;

const KEYS: [&str; 9] = [
    "format",
    "kind",
    "step",
    "last",
    "theme",
    "layout",
    "positions",
    "names",
    "legend",
];

#[wasm_bindgen]
impl Scenario {
    /// SVG or TikZ of a step, of a strip of steps, or of the space-time diagram.
    pub fn figure(
        &mut self,
        #[wasm_bindgen(unchecked_optional_param_type = "FigureOptions")] options: Option<Object>,
    ) -> Result<String> {
        let options = Options::new(options, &[&KEYS])?;
        let (figure, timeline) = (self.style(&options)?, &mut self.timeline);
        let first = options
            .value("step")?
            .or(self.opened.link.view.step)
            .unwrap_or(0);
        let last = |steps: u128| -> Result<u128> {
            Ok(options
                .value("last")?
                .unwrap_or(first.saturating_add(steps - 1)))
        };
        let scene = match options.text("kind")?.as_deref() {
            None | Some("step") => figure.step(timeline, first),
            Some("strip") => figure.strip(timeline, first..=last(5)?),
            Some("space-time") => figure.space_time(timeline, first..=last(96)?),
            Some(other) => Err(unknown("kind", other, "step, strip, space-time")),
        }?;
        let theme = options.choice("theme")?.unwrap_or_default();
        Ok(match options.text("format")?.as_deref() {
            None | Some("svg") => Ok(svg(&scene, theme)),
            Some("tikz") => tikz(&scene, theme),
            Some(other) => Err(unknown("format", other, "svg, tikz")),
        }?)
    }
}

impl Scenario {
    fn style(&self, options: &Options) -> Result<Figure> {
        let (view, mut figure) = (&self.opened.link.view, Figure::default());
        let named = view.layout.as_deref().map(str::parse).transpose()?;
        let linked = named.unwrap_or_else(|| Layout::best_for(&self.timeline.scenario().network));
        figure.layout = options.choice("layout")?.or(Some(linked));
        // A link's pins are places in its own layout, and mean nothing in another.
        if figure.layout == Some(linked) {
            figure.aspect = view.aspect.unwrap_or(figure.aspect);
            figure.pins.clone_from(&view.pins);
        }
        if let Some(numbers) = options.raw("positions") {
            let numbers = numbers.dyn_ref().map(Float32Array::to_vec);
            let numbers =
                numbers.ok_or_else(|| JsError::new("positions must be a Float32Array"))?;
            figure.positions = Some(numbers.as_chunks().0.to_vec());
        }
        figure.names = options.value("names")?.unwrap_or(view.names);
        figure.legend = options.value("legend")?.unwrap_or(true);
        Ok(figure)
    }
}

fn unknown(what: &str, given: &str, known: &str) -> Error {
    let given = Error::quote(given);
    Error::new(format!("unknown {what} {given}; choose one of {known}"))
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
