//! The space-time diagram and the progress chart.

use js_sys::BigInt;
use tokbin::{Budget, Census, Progress, Step};
use tokbin_tasks::js::{from_bigint, to_bigint};
use wasm_bindgen::prelude::*;

use super::{HEAD_START, Player};
use crate::diagram::Diagram;
use crate::surface::Surface;

#[wasm_bindgen]
impl Player {
    /// Draws the page of `columns` steps that holds the playhead, as far as it has been recorded.
    #[wasm_bindgen(js_name = drawDiagram)]
    pub fn draw_diagram(&mut self, surface: &Surface, columns: Option<usize>) {
        let now = self.run().current_step().clone();
        let page = Diagram::page(&self.track.timeline, &now, columns);
        let known = self
            .studies
            .diagram
            .take()
            .filter(|known| known.page == page);
        let diagram = known.unwrap_or_else(|| {
            let mut diagram = Diagram::new(&self.track.timeline, page);
            diagram.work(&mut self.track.timeline, &mut Budget::new(HEAD_START));
            diagram
        });
        let diagram = self.studies.diagram.insert(diagram);
        let column = now.saturating_sub(&diagram.page.0).to_u128();
        surface.paint(diagram.record.scene(surface.size, column));
    }

    /// Whether the diagram that was last drawn is complete.
    pub fn recorded(&self) -> bool {
        self.studies.diagram.as_ref().is_some_and(Diagram::is_done)
    }

    /// The step under a pixel of the diagram.
    #[wasm_bindgen(js_name = diagramStepAt)]
    pub fn diagram_step_at(&self, surface: &Surface, x: f32, y: f32) -> Option<BigInt> {
        let diagram = self.studies.diagram.as_ref()?;
        let column = diagram.record.step_at([x, y], surface.size)?;
        Some(to_bigint(&(&diagram.page.0 + column)))
    }

    /// Starts to count the nodes of each kind at these steps.
    #[wasm_bindgen(js_name = startProgress)]
    pub fn start_progress(&mut self, steps: Vec<BigInt>) {
        let steps = steps.iter().flat_map(from_bigint).collect();
        self.studies.progress = Some((Progress::at(&self.track.timeline, steps), false));
    }

    /// For drawing alone, six numbers for each count so far: its step's log₁₀, and its [`counts`].
    pub fn progress(&self) -> Option<Vec<f64>> {
        let (progress, _) = self.studies.progress.as_ref()?;
        let row = |(step, at): (&Step, &Census)| std::iter::once(step.log10()).chain(counts(at));
        Some(
            progress
                .steps()
                .iter()
                .zip(progress.taken())
                .flat_map(row)
                .collect(),
        )
    }

    /// The [`counts`] at the playhead. The last is NaN where it would take long to find.
    #[wasm_bindgen(js_name = countsNow)]
    pub fn counts_now(&mut self) -> Vec<f64> {
        let (now, mut numbers) = (
            self.run().current_step().clone(),
            counts(&Census::of(self.run())),
        );
        let since = self.track.timeline.eras()[self.track.era()].first_step();
        let taken = self
            .studies
            .progress
            .iter()
            .flat_map(|(all, _)| all.steps().iter().zip(all.taken()));
        let mut earlier = taken.filter(|(step, _)| (since..=&now).contains(step));
        // Stale tokens that have died out stay so until the next fault.
        if !earlier.any(|(_, at)| at.stale_tokens == 0) {
            let mut single = Progress::at(&self.track.timeline, vec![now]);
            single.work(&mut self.track.timeline, &mut Budget::new(HEAD_START));
            numbers[4] = single.taken().first().map_or(f64::NAN, |at| counts(at)[4]);
        }
        numbers.to_vec()
    }
}

/// The nodes in error, reset, wrongly ranked and rightly ranked, and the stale tokens.
fn counts(at: &Census) -> [f64; 5] {
    [at.error, at.reset, at.wrong, at.right, at.stale_tokens].map(|count| count as f64)
}
