//! The space-time diagram and the progress chart.

use tokbin::Progress;
use wasm_bindgen::prelude::*;

use super::Player;
use crate::diagram::Diagram;
use crate::surface::Surface;

#[wasm_bindgen]
impl Player {
    /// Draws the page of `columns` steps that holds the playhead, as far as it has been recorded.
    #[wasm_bindgen(js_name = drawDiagram)]
    pub fn draw_diagram(&mut self, surface: &Surface, columns: usize) {
        let now = self.run().now();
        let steps = Diagram::page(now, columns);
        let known = self
            .studies
            .diagram
            .take()
            .filter(|known| known.steps == steps);
        let diagram = known.unwrap_or_else(|| {
            let mut diagram = Diagram::new(&self.track.timeline, steps);
            diagram.work(
                &mut self.track.timeline,
                &mut tokbin::Budget::new(super::HEAD_START),
            );
            diagram
        });
        let diagram = self.studies.diagram.insert(diagram);
        surface.paint(&diagram.record.scene(surface.size, Some(now)));
    }

    /// The step under a pixel of the diagram.
    #[wasm_bindgen(js_name = diagramStepAt)]
    pub fn diagram_step_at(&self, surface: &Surface, x: f32, y: f32) -> Option<u128> {
        let diagram = self.studies.diagram.as_ref()?;
        diagram.record.step_at([x, y], surface.size)
    }

    /// Starts to count the nodes of each kind at these steps.
    #[wasm_bindgen(js_name = startCensus)]
    pub fn start_census(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "bigint[]")] steps: Vec<JsValue>,
    ) {
        let steps = steps.into_iter().flat_map(u128::try_from).collect();
        self.studies.progress = Some((Progress::new(&self.track.timeline, steps), false));
    }

    /// For drawing alone, six rounded numbers for each count so far: its step; the nodes in error,
    /// reset, wrongly ranked and rightly ranked; and the stale tokens.
    pub fn census(&self) -> Option<Vec<f64>> {
        let (progress, _) = self.studies.progress.as_ref()?;
        let mut numbers = Vec::new();
        for at in progress.taken() {
            numbers.push(at.step as f64);
            let counts = [at.error, at.reset, at.wrong, at.right, at.stale_tokens];
            numbers.extend(counts.map(|count| count as f64));
        }
        Some(numbers)
    }
}
