//! The picture: drawing it, moving about in it, and finding nodes under the pointer.

use js_sys::BigInt;
use serde::Serialize;
use tokbin::{Daemon, Point};
use tokbin_draw::{Camera, Picture, Scene, daemon_legend, legend, legend_of};
use tokbin_tasks::drawing::rounded;
use tokbin_tasks::js::from_bigint;
use wasm_bindgen::prelude::*;

use super::Player;
use crate::bridge::{Result, to_js};
use crate::surface::Surface;

const ZOOM_RANGE: [f32; 2] = [0.2, 500.0];
/// The layout is made anew when the frame's shape has changed by more than this factor.
const RESHAPE: f32 = 1.45;

#[derive(Serialize)]
struct Swatch {
    size: [f32; 2],
    meaning: String,
}

#[wasm_bindgen]
impl Player {
    /// Draws a pane. Below 1, `phase` is how far the glide to the playhead has got.
    pub fn draw(
        &mut self,
        pane: usize,
        surface: &Surface,
        phase: f32,
        steady: bool,
        lit: &[usize],
    ) {
        if !self.stage.is_placed() {
            return surface.paint(Scene::default());
        }
        if pane == 0 && std::mem::replace(&mut self.frame, surface.size) != surface.size {
            self.held = None;
        }
        let (camera, selected) = (self.camera(surface.size), self.selected());
        let track = self
            .rival
            .as_ref()
            .filter(|_| pane > 0)
            .unwrap_or(&self.track);
        let places = self.stage.places(track.run().network(), &self.view.pins);
        let mut picture = Picture::new(track.run(), places, camera, surface.size);
        if let Some(previous) = track.previous().filter(|_| phase < 1.0) {
            (picture.run, picture.motion) = (previous, Some((track.run().states(), phase)));
        }
        let panel = self.view.panel.as_deref().filter(|_| !self.view.embed);
        // These panels speak of nodes by name.
        picture.names =
            self.view.names || matches!(panel, Some("inspect" | "break" | "daemon" | "draw"));
        picture.steady = steady;
        (picture.selected, picture.lit) = (selected, if pane == 0 { lit } else { &[] });
        picture.ports = panel == Some("inspect");
        surface.paint(picture.scene_with(&mut self.memories[pane.min(1)]));
    }

    #[wasm_bindgen(unchecked_return_type = "Swatch[]")]
    pub fn legend(&self) -> JsValue {
        let entries = self.swatches().into_iter();
        let swatches = entries.map(|(scene, meaning)| Swatch {
            size: scene.size,
            meaning,
        });
        to_js(&swatches.collect::<Vec<_>>())
    }

    /// Notes the marks at the playhead. From then on, the legend lists only those noted.
    #[wasm_bindgen(js_name = noteMarks)]
    pub fn note_marks(&mut self) {
        let mut seen = self.seen.unwrap_or_default();
        (0..2).for_each(|pane| seen[pane].note(self.pane(pane).run()));
        self.seen = Some(seen);
    }

    #[wasm_bindgen(js_name = drawSwatch)]
    pub fn draw_swatch(&self, index: usize, surface: &Surface) {
        let entries = self.swatches();
        if let Some((scene, _)) = entries.get(index) {
            surface.paint(scene.clone());
        }
    }

    /// Tells the player its frame's width over its height.
    pub fn reshape(&mut self, aspect: f32) -> Result {
        if (aspect / self.aspect).max(self.aspect / aspect) <= RESHAPE {
            return Ok(());
        }
        self.aspect = aspect;
        self.show(self.link())
    }

    /// The node nearest to a pixel, if its rim is within `reach` pixels.
    #[wasm_bindgen(js_name = nodeAt)]
    pub fn node_at(&mut self, surface: &Surface, x: f32, y: f32, reach: f32) -> Option<usize> {
        let gaps = self.gaps(surface, [x, y]).into_iter().enumerate();
        let (node, gap) = gaps.min_by(|a, b| a.1.total_cmp(&b.1))?;
        (gap <= reach).then_some(node)
    }

    /// A node's radius in pixels, and then each node's pixel, as x and y in turn.
    #[wasm_bindgen(js_name = nodePixels)]
    pub fn node_pixels(&mut self, surface: &Surface) -> Vec<f32> {
        let camera = self.camera(surface.size);
        let mut numbers = vec![camera.node_radius()];
        for &place in self.places() {
            numbers.extend(camera.to_screen(place, surface.size));
        }
        numbers
    }

    /// Every node whose rim is within `reach` pixels of a pixel.
    #[wasm_bindgen(js_name = nodesNear)]
    pub fn nodes_near(&mut self, surface: &Surface, x: f32, y: f32, reach: f32) -> Vec<usize> {
        let gaps = self.gaps(surface, [x, y]);
        (0..gaps.len())
            .filter(|&node| gaps[node] <= reach)
            .collect()
    }

    /// The two ends of the edge that passes within `reach` pixels of a pixel, if one does.
    #[wasm_bindgen(js_name = edgeAt)]
    pub fn edge_at(&mut self, surface: &Surface, x: f32, y: f32, reach: f32) -> Vec<usize> {
        let (camera, run) = (self.camera(surface.size), self.track.run());
        let places = self.stage.places(run.network(), &self.view.pins);
        let edge = Picture::new(run, places, camera, surface.size).edge_near([x, y], reach);
        edge.map_or_else(Vec::new, Vec::from)
    }

    pub fn select(&mut self, node: Option<usize>) {
        let names = self.run().network().graph().names();
        self.view.node = node.and_then(|node| names.get(node).cloned());
    }

    pub fn selected(&self) -> Option<usize> {
        self.run().network().graph().find(self.view.node.as_ref()?)
    }

    /// Starts a drag of a node, as one change to undo.
    pub fn grab(&mut self, surface: &Surface) {
        self.history.remember(self.link());
        self.hold_camera(surface);
    }

    /// Moves a node by some pixels. One that an edit has removed during the drag is left alone.
    pub fn drag(&mut self, surface: &Surface, node: usize, right: f32, down: f32) {
        let scale = self.camera(surface.size).scale;
        if let Some(&[x, y]) = self.places().get(node) {
            let name = self.run().network().graph().names()[node].clone();
            self.pin(name, [x + right / scale, y + down / scale]);
        }
    }

    /// Zooms by `factor` about a pixel, and then moves the picture by some pixels.
    pub fn steer(&mut self, surface: &Surface, about: &[f32], factor: f32, right: f32, down: f32) {
        let (&[x, y], size) = (about.try_into().unwrap_or(&[0.0; 2]), surface.size);
        let (mut camera, unit) = (self.camera(size), self.stage.unit_scale(size));
        let held = camera.to_layout([x, y], size);
        // Not `clamp`, whose panic would bring the printing of floats into the download.
        camera.scale = (camera.scale * factor)
            .max(unit * ZOOM_RANGE[0])
            .min(unit * ZOOM_RANGE[1]);
        let under = camera.to_layout([x + right, y + down], size);
        camera.centre = [0, 1].map(|axis| camera.centre[axis] + held[axis] - under[axis]);
        self.keep(camera, size);
    }

    /// Fits the graph if the frame crops it, unless the view has been zoomed in.
    ///
    /// Dragging and adding nodes hold the view still, which is right only for the frame of the time.
    #[wasm_bindgen(js_name = keepInView)]
    pub fn keep_in_view(&mut self, width: f32, height: f32) {
        let (camera, size) = (self.camera([width, height]), [width, height]);
        let is_out = |&place: &Point| {
            let [x, y] = camera.to_screen(place, size);
            x.min(width - x).min(y.min(height - y)) < camera.node_radius()
        };
        let is_held = !self.view.pins.is_empty() && self.view.camera.is_some_and(|at| at.1 <= 1.0);
        if is_held && self.places().iter().any(is_out) {
            self.view.camera = None;
        }
    }

    pub fn fit(&mut self) {
        (self.view.camera, self.held) = (None, None);
        if self.view.pins.is_empty() && self.stage.aspect == self.aspect {
            self.view.aspect = None;
        }
    }

    /// The place of each node at a step, as x and y in turn, for a figure like the picture.
    #[wasm_bindgen(js_name = positionsAt)]
    pub fn positions_at(&mut self, step: &BigInt) -> Result<Vec<f32>> {
        let timeline = &self.track.timeline;
        let network = timeline.eras()[timeline.era_of(&from_bigint(step)?)].network();
        Ok(self.stage.places(network, &self.view.pins).concat())
    }

    /// Whether the layout is finished. Until then the picture is blank.
    #[wasm_bindgen(js_name = isPlaced)]
    pub fn is_placed(&self) -> bool {
        self.stage.is_placed()
    }

    /// The shape of frame that the layout was made for.
    pub fn aspect(&self) -> f32 {
        self.stage.aspect
    }
}

impl Player {
    fn swatches(&self) -> Vec<(Scene, String)> {
        let mut swatches: Vec<(Scene, String)> = Vec::new();
        for pane in 0..=usize::from(self.rival.is_some()) {
            let scenario = self.pane(pane).timeline.scenario();
            let (rules, is_sync) = (&scenario.rules, scenario.daemon == Daemon::Sync);
            let mut entries = match self.seen {
                Some(seen) => legend_of(rules, seen[pane]),
                None => legend(rules, scenario.colouring),
            };
            if self.seen.is_none() && !is_sync {
                entries.extend(daemon_legend(rules));
            }
            entries.retain(|entry| swatches.iter().all(|known| known.1 != entry.1));
            swatches.extend(entries);
        }
        swatches
    }

    pub(super) fn places(&mut self) -> &[Point] {
        self.stage
            .places(self.track.run().network(), &self.view.pins)
    }

    pub(super) fn camera(&mut self, size: [f32; 2]) -> Camera {
        match (self.held, self.view.camera) {
            (Some(camera), _) => camera,
            (_, Some((centre, zoom))) => Camera {
                centre,
                scale: zoom * self.stage.unit_scale(size),
            },
            _ => Camera::fit(self.places(), size),
        }
    }

    /// Keeps the view where it is, so that it does not follow a node that moves or is added.
    pub(super) fn hold_camera(&mut self, surface: &Surface) -> Camera {
        let camera = self.camera(surface.size);
        match self.is_drawing() {
            true => self.held = Some(camera),
            false => self.keep(camera, surface.size),
        }
        camera
    }

    fn keep(&mut self, camera: Camera, size: [f32; 2]) {
        self.held = None;
        let zoom = camera.scale / self.stage.unit_scale(size);
        self.view.camera = Some((camera.centre.map(rounded), rounded(zoom).max(0.001)));
        self.fix_layout();
    }

    pub(super) fn pin(&mut self, name: String, at: Point) {
        self.view.pins.retain(|(pinned, _)| *pinned != name);
        self.view.pins.push((name, at.map(rounded)));
        self.stage.forget_places();
        self.fix_layout();
    }

    /// Places mean something only in their own layout, so the link must now name it.
    fn fix_layout(&mut self) {
        self.view.layout = Some(self.stage.layout.name().to_owned());
        self.view.aspect = Some(self.stage.aspect);
    }

    /// The pixels from a pixel to each node's rim.
    fn gaps(&mut self, surface: &Surface, [x, y]: Point) -> Vec<f32> {
        let camera = self.camera(surface.size);
        let gap = |&place: &Point| {
            let [across, down] = camera.to_screen(place, surface.size);
            ((across - x).powi(2) + (down - y).powi(2)).sqrt() - camera.node_radius()
        };
        self.places().iter().map(gap).collect()
    }
}
