//! Moving the playhead, and what is known of the run around it.

use std::ops::RangeInclusive;

use js_sys::BigInt;
use serde::Serialize;
use tokbin::{Budget, Era, Goal, Limit, MarkKind, Step, Trend, Verdict};
use tokbin_tasks::js::{Big, from_bigint, to_bigint};
use tokbin_tasks::judge::too_deep;
use wasm_bindgen::prelude::*;

use super::Player;
use crate::bridge::{Result, to_js};
use crate::track::Track;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Ending {
    name: &'static str,
    step: Big,
    period: Option<Big>,
    too_deep: Option<String>,
    fault: Option<String>,
    given_up: bool,
    right_since: Option<Big>,
    falling_apart: bool,
}

impl Ending {
    fn of(era: &Era) -> Option<Self> {
        let verdict = era.verdict()?;
        let ended_by =
            |cause| matches!(verdict, Verdict::Undecided { limit, .. } if *limit == cause);
        Some(Self {
            name: verdict.name(),
            step: verdict.step().into(),
            period: verdict.period().map(Big::from),
            too_deep: ended_by(Limit::Depth).then(too_deep),
            fault: era.fault().map(ToString::to_string),
            given_up: ended_by(Limit::Work),
            right_since: match era.trend() {
                Some(Trend::RightSince(step)) => Some(step.into()),
                _ => None,
            },
            falling_apart: era.trend() == Some(&Trend::FallingApart),
        })
    }
}

#[derive(Serialize)]
struct After {
    kind: &'static str,
    step: Big,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Status {
    step: Big,
    target: Big,
    era: usize,
    goal: Option<String>,
    after: Option<After>,
    verdict: Option<Ending>,
    ending: Option<Ending>,
    explored_to: Big,
    last_event: Big,
    conflicts: Option<usize>,
    moves: Option<Big>,
    rounds: Option<Big>,
}

type Marked = (MarkKind, RangeInclusive<Step>);

/// The marks of a cycle's first lap, repeated: the timeline stops recording once it knows the cycle.
fn later_laps(era: &Era, marks: &[Marked]) -> Vec<Marked> {
    const MOST_LAPS: usize = 400;
    let Some(Verdict::Cycle { step, period }) = era.verdict() else {
        return Vec::new();
    };
    let (first, last) = (step + 1, step + period);
    let in_lap = |(kind, steps): &Marked| {
        let (from, to) = (steps.start().max(&first), steps.end().min(&last));
        let recurs = matches!(kind, MarkKind::Join | MarkKind::Error) && from <= to;
        recurs.then(|| (*kind, from.clone()..=to.clone()))
    };
    let mut lap: Vec<Marked> = marks.iter().filter_map(in_lap).collect();
    // A wave of errors that goes on from one lap into the next has no gap there.
    let is_wave = |(kind, _): &Marked| *kind == MarkKind::Error;
    let wraps = lap
        .iter()
        .any(|mark| is_wave(mark) && *mark.1.end() == last);
    for mark in &mut lap {
        if wraps && is_wave(mark) && *mark.1.start() == first {
            mark.1 = step.clone()..=mark.1.end().clone();
        }
    }
    let end = era.next_event().cloned().unwrap_or(&last + u128::MAX);
    let (laps, mut repeated) = (MOST_LAPS / (1 + lap.len() / 8), Vec::new());
    for left in (0..laps.max(1)).rev() {
        lap.retain_mut(|(_, steps)| {
            // Further laps are too close to tell apart.
            let to = if left == 0 {
                end.clone()
            } else {
                steps.end() + period
            };
            *steps = steps.start() + period..=to.min(end.clone());
            !steps.is_empty()
        });
        repeated.extend(lap.iter().cloned());
    }
    repeated
}

/// Reads a step as links and the command do.
#[wasm_bindgen(js_name = parseStep)]
pub fn parse_step(text: &str) -> Result<BigInt> {
    Ok(to_bigint(&text.parse::<Step>()?))
}

#[wasm_bindgen]
impl Player {
    /// Sends the playhead towards `step`. With `glide`, a move of one step can be drawn as motion.
    #[wasm_bindgen(js_name = goTo)]
    pub fn go_to(&mut self, step: &BigInt, glide: bool) -> Result {
        self.target = from_bigint(step)?;
        self.tracks().for_each(|track| track.depart(glide));
        Ok(())
    }

    /// Moves the playhead some of the way, and says whether it is there.
    pub fn seek(&mut self, units: u32) -> bool {
        let target = &self.target.clone();
        self.on_all(|track| track.seek(target, &mut Budget::new(units.into())))
    }

    /// Gives up the rest of the way.
    pub fn halt(&mut self) {
        let steps = self
            .tracks()
            .map(|track| track.run().current_step().clone());
        self.target = steps.min().unwrap_or_default();
    }

    /// Works out some of the run's outcome and marks, and says whether they are all known.
    pub fn explore(&mut self, units: u32) -> bool {
        self.on_all(|track| track.timeline.explore(&mut Budget::new(units.into())))
    }

    pub fn target(&self) -> BigInt {
        to_bigint(&self.target)
    }

    #[wasm_bindgen(unchecked_return_type = "Status")]
    pub fn status(&self, pane: usize) -> JsValue {
        let track = self.pane(pane);
        let (eras, events) = (track.timeline.eras(), &track.timeline.scenario().events);
        let rules = track.run().rules();
        let passed = track.era().checked_sub(1).map(|index| &events[index]);
        to_js(&Status {
            step: track.run().current_step().into(),
            target: (&self.target).into(),
            era: track.era(),
            goal: (rules.goal() == Goal::Settled).then(|| rules.goal_words()),
            after: passed.map(|event| After {
                kind: if event.action.is_edit() {
                    "edit"
                } else {
                    "fault"
                },
                step: Big(event.when()),
            }),
            verdict: self.told(&eras[track.era()]),
            ending: self.told(&eras[events.len()]),
            explored_to: self.known_to(track).into(),
            moves: track.run().elapsed().map(|elapsed| (&elapsed.moves).into()),
            rounds: track
                .run()
                .elapsed()
                .map(|elapsed| (&elapsed.rounds).into()),
            last_event: eras[events.len()].first_step().into(),
            conflicts: track.run().colours().map(|_| track.run().conflicts().len()),
        })
    }

    #[wasm_bindgen(js_name = markCount)]
    pub fn mark_count(&self) -> usize {
        self.track.timeline.marks().len()
    }

    /// For drawing alone, three numbers a mark: the log₁₀ of its first step and of its last, and
    /// its kind, from 0 to 3 for a join, an error, a fault or edit, and stabilization.
    pub fn marks(&self) -> Vec<f64> {
        let kind = |kind| match kind {
            MarkKind::Join => 0.0,
            MarkKind::Error => 1.0,
            MarkKind::Stabilized => 3.0,
            _ => 2.0,
        };
        let timeline = &self.track.timeline;
        let kinds = timeline.marks().iter().map(|mark| mark.kind);
        let mut marks: Vec<_> = kinds.zip(timeline.marked_steps().iter().cloned()).collect();
        for era in timeline.eras() {
            marks.extend(later_laps(era, &marks));
        }
        let numbers = |(of, steps): Marked| [steps.start().log10(), steps.end().log10(), kind(of)];
        marks.into_iter().flat_map(numbers).collect()
    }

    #[wasm_bindgen(js_name = nextMark)]
    pub fn next_mark(&self) -> Option<BigInt> {
        let next = |pane| self.pane(pane).timeline.mark_after(&self.target);
        next(0).into_iter().chain(next(1)).min().map(to_bigint)
    }

    /// The step until which nothing but tokens moves, in either pane.
    #[wasm_bindgen(js_name = quietUntil)]
    pub fn quiet_until(&self) -> Option<BigInt> {
        // The inner `None` is for a run in which nothing will happen again.
        let until = |pane| {
            let timeline = &self.pane(pane).timeline;
            let last = timeline.eras().last()?.verdict();
            let is_over =
                matches!(last, Some(Verdict::Stabilized { step }) if *step <= self.target);
            timeline
                .quiet_after(&self.target)
                .map(Some)
                .or(is_over.then_some(None))
        };
        until(0)?.into_iter().chain(until(1)?).min().map(to_bigint)
    }
}

impl Player {
    /// How an era ends. A hidden outcome is told once the playhead has seen it, a whole lap of it.
    fn told(&self, era: &Era) -> Option<Ending> {
        let verdict = era.verdict()?;
        let shown_at = verdict.step() + verdict.period().unwrap_or(&Step::ZERO);
        Ending::of(era).filter(|_| !self.view.hides_outcome || shown_at <= self.target)
    }

    /// The last step of which the reader may learn anything.
    fn known_to<'a>(&'a self, track: &'a Track) -> &'a Step {
        match self.view.hides_outcome {
            true => &self.target,
            false => track.timeline.explored(),
        }
    }

    fn tracks(&mut self) -> impl Iterator<Item = &mut Track> {
        std::iter::once(&mut self.track).chain(&mut self.rival)
    }

    /// Whether `job` is done on every track. Each gets its turn, whatever the others answer.
    fn on_all(&mut self, job: impl Fn(&mut Track) -> bool) -> bool {
        self.tracks().fold(true, |done, track| job(track) & done)
    }
}
