//! Moving the playhead, and what is known of the run around it.

use serde::Serialize;
use tokbin::{Budget, Limit, MarkKind, Outcome};
use wasm_bindgen::prelude::*;

use super::Player;
use crate::bridge::to_js;
use crate::track::Track;

#[derive(Serialize)]
struct Verdict {
    name: &'static str,
    step: u128,
    period: Option<u128>,
    overflow: bool,
}

impl From<Outcome> for Verdict {
    fn from(outcome: Outcome) -> Self {
        Self {
            name: outcome.name(),
            step: outcome.step(),
            period: outcome.period(),
            overflow: matches!(outcome, Outcome::Undecided { limit, .. } if limit == Limit::Overflow),
        }
    }
}

#[derive(Serialize)]
struct After {
    kind: &'static str,
    step: u128,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Status {
    step: u128,
    target: u128,
    era: usize,
    after: Option<After>,
    verdict: Option<Verdict>,
    ending: Option<Verdict>,
    explored_to: u128,
    last_event: u128,
    conflicts: Option<usize>,
}

#[wasm_bindgen]
impl Player {
    /// Sends the playhead towards `step`. With `glide`, a move of one step can be drawn as motion.
    #[wasm_bindgen(js_name = goTo)]
    pub fn go_to(&mut self, step: u128, glide: bool) {
        self.target = step;
        self.tracks().for_each(|track| track.depart(glide));
    }

    /// Moves the playhead some of the way, and says whether it is there.
    pub fn seek(&mut self, units: u32) -> bool {
        let target = self.target;
        self.on_all(|track| track.seek(target, &mut Budget::new(units.into())))
    }

    /// Gives up the rest of the way.
    pub fn halt(&mut self) {
        let steps = self.tracks().map(|track| track.run().now());
        self.target = steps.min().unwrap_or_default();
    }

    /// Works out some of the run's outcome and marks, and says whether they are all known.
    pub fn explore(&mut self, units: u32) -> bool {
        self.on_all(|track| track.timeline.explore(&mut Budget::new(units.into())))
    }

    pub fn target(&self) -> u128 {
        self.target
    }

    #[wasm_bindgen(unchecked_return_type = "Status")]
    pub fn status(&self, pane: usize) -> JsValue {
        let track = self.pane(pane);
        let (eras, events) = (track.timeline.eras(), &track.timeline.scenario().events);
        let passed = track.era().checked_sub(1).map(|index| &events[index]);
        to_js(&Status {
            step: track.run().now(),
            target: self.target,
            era: track.era(),
            after: passed.map(|event| After {
                kind: if event.action.is_edit() {
                    "edit"
                } else {
                    "fault"
                },
                step: event.step,
            }),
            verdict: eras[track.era()].outcome().map(Verdict::from),
            ending: eras[events.len()].outcome().map(Verdict::from),
            explored_to: track.timeline.explored_to(),
            last_event: eras[events.len()].start(),
            conflicts: track.run().colours().map(|_| track.run().conflicts().len()),
        })
    }

    #[wasm_bindgen(js_name = markCount)]
    pub fn mark_count(&self) -> usize {
        self.track.timeline.marks().len()
    }

    /// For drawing alone, three rounded numbers a mark: its first step, its last, and its kind,
    /// from 0 to 3 for a join, an error, a fault or edit, and stabilization.
    pub fn marks(&self) -> Vec<f64> {
        let kind = |kind| match kind {
            MarkKind::Join => 0.0,
            MarkKind::Error => 1.0,
            MarkKind::Stabilized => 3.0,
            _ => 2.0,
        };
        let marks = self.track.timeline.marks().iter();
        marks
            .flat_map(|mark| [mark.first as f64, mark.last as f64, kind(mark.kind)])
            .collect()
    }

    #[wasm_bindgen(js_name = nextMark)]
    pub fn next_mark(&self) -> Option<u128> {
        let next = |pane| self.pane(pane).timeline.next_mark(self.target);
        next(0).into_iter().chain(next(1)).min()
    }

    /// The step until which nothing but tokens moves, in either pane.
    #[wasm_bindgen(js_name = quietUntil)]
    pub fn quiet_until(&self) -> Option<u128> {
        let until = |pane| {
            let timeline = &self.pane(pane).timeline;
            let last = timeline.eras().last()?;
            let is_over =
                matches!(last.outcome(), Some(Outcome::Stabilized { step }) if step <= self.target);
            timeline
                .quiet_until(self.target)
                .or(is_over.then_some(u128::MAX))
        };
        Some(until(0)?.min(until(1)?)).filter(|&step| step < u128::MAX)
    }
}

impl Player {
    fn tracks(&mut self) -> impl Iterator<Item = &mut Track> {
        std::iter::once(&mut self.track).chain(&mut self.rival)
    }

    /// Whether `job` is done on every track. Each gets its turn, whatever the others answer.
    fn on_all(&mut self, job: impl Fn(&mut Track) -> bool) -> bool {
        self.tracks().fold(true, |done, track| job(track) & done)
    }
}
