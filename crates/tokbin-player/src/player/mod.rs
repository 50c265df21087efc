//! The player, whose methods are grouped by what the page does with them.

mod breaking;
mod charts;
mod choosing;
mod inspecting;
mod looking;
mod narrating;
mod playing;
mod scheduling;
#[cfg(test)]
mod tests;
mod typing;

use tokbin::{Budget, Network, Progress, Run, Scenario, Step};
use tokbin_draw::{Camera, Layout, Memory, Seen};
use tokbin_formats::link::{Link, Settings, View};
use tokbin_tasks::history::History;
use tokbin_tasks::{figure, open, rules};
use wasm_bindgen::prelude::*;

use crate::bridge::{Refusal, Result};
use crate::countdown::Countdown;
use crate::diagram::Diagram;
use crate::stage::Stage;
use crate::track::Track;

/// The most nodes and edges, together, that the page opens.
const LARGEST: u64 = 300_000;
/// Work done at once on a change, so that a small scenario is never seen half ready.
const HEAD_START: u64 = 1_000_000;
/// In nodes and edges. A larger layout has to wait for later frames anyway.
const SMALL: usize = 1000;

/// A scenario, a view of it, and a playhead.
#[wasm_bindgen]
pub struct Player {
    track: Track,
    /// The same scenario under the rule set that is shown beside it.
    rival: Option<Track>,
    /// The step that the playhead is at, or on its way to.
    target: Step,
    view: View,
    stage: Stage,
    /// The frame's width over its height, for layouts whose link does not fix one.
    aspect: f32,
    /// The size of the picture as last drawn.
    frame: [f32; 2],
    /// The view while a network is being drawn. It is no part of the link, and a new frame ends it.
    held: Option<Camera>,
    /// For each pane.
    memories: [Memory; 2],
    /// The marks of each pane that the legend is to keep to.
    seen: Option<[Seen; 2]>,
    history: History,
    notices: Vec<String>,
    studies: Studies,
    revision: u32,
    /// The scenario before the present stretch of typing, and the revision that it last gave.
    typing: Option<(Scenario, u32)>,
}

/// What the open panels have asked for. A change of scenario voids it all.
#[derive(Default)]
struct Studies {
    countdown: Option<Countdown>,
    diagram: Option<Diagram>,
    progress: Option<(Progress, bool)>,
}

#[wasm_bindgen]
impl Player {
    /// A player on the smallest network, ready to [`open`](Self::open) another.
    #[wasm_bindgen(constructor)]
    pub fn new(aspect: f32) -> Result<Self> {
        let network = Network::parse("path:2")?;
        Ok(Self {
            stage: Stage::new(&network, Layout::Layered, aspect),
            track: Track::new(Scenario::new(network))?,
            rival: None,
            target: Step::ZERO,
            view: View::default(),
            aspect,
            frame: [0.0; 2],
            held: None,
            memories: Default::default(),
            seen: None,
            history: History::default(),
            notices: Vec::new(),
            studies: Studies::default(),
            revision: 0,
            typing: None,
        })
    }

    /// Opens a permalink, and says whether it names a step to pause at.
    pub fn open(&mut self, link: &str) -> Result<bool> {
        let link = self.read(&Settings::from_link(link)?)?;
        let paused = link.view.step.is_some();
        self.commit(link)?;
        Ok(paused)
    }

    /// The permalink from its `#` on. It opens paused at the playhead if `paused` is set.
    pub fn fragment(&self, paused: bool, embed: bool) -> String {
        let mut link = self.link();
        (link.view.step, link.view.embed) = (link.view.step.filter(|_| paused), embed);
        link.fragment()
    }

    /// A number that changes whenever the scenario does.
    pub fn revision(&self) -> u32 {
        self.revision
    }

    /// What was done to the graph last opened to make it fit the model. It is told once.
    #[wasm_bindgen(js_name = takeNotices)]
    pub fn take_notices(&mut self) -> Vec<String> {
        let mut notices = std::mem::take(&mut self.notices);
        // The status says that for as long as it is so.
        notices.retain(|notice| Some(notice) != self.unmet().as_ref());
        notices
    }

    pub fn undo(&mut self) -> Result {
        let earlier = self.history.undo(self.link());
        self.revisit(earlier.ok_or_else(|| Refusal::new("there is nothing to undo"))?)
    }

    pub fn redo(&mut self) -> Result {
        let later = self.history.redo(self.link());
        self.revisit(later.ok_or_else(|| Refusal::new("there is nothing to redo"))?)
    }

    /// Does some of what the picture and the panels wait for, and says whether there was any.
    pub fn study(&mut self, units: u32) -> bool {
        let (budget, timeline) = (&mut Budget::new(units.into()), &mut self.track.timeline);
        match &mut self.studies {
            _ if !self.stage.is_placed() => self.stage.work(budget),
            Studies {
                countdown: Some(countdown),
                ..
            } if !countdown.is_done() => countdown.work(budget),
            Studies {
                diagram: Some(diagram),
                ..
            } if !diagram.is_done() => diagram.work(timeline, budget),
            Studies {
                progress: Some((progress, done @ false)),
                ..
            } => *done = progress.work(timeline, budget),
            _ => return false,
        }
        true
    }
}

impl Player {
    /// Drops what the panels have asked for.
    fn stop_studies(&mut self) {
        self.studies = Studies::default();
    }

    fn scenario(&self) -> &Scenario {
        self.track.timeline.scenario()
    }

    fn run(&self) -> &Run {
        self.track.run()
    }

    /// Pane 0 has the scenario's own rules, and pane 1 those beside them.
    fn pane(&self, pane: usize) -> &Track {
        self.rival
            .as_ref()
            .filter(|_| pane > 0)
            .unwrap_or(&self.track)
    }

    fn link(&self) -> Link {
        let mut link = Link::new(self.scenario().clone());
        link.view = self.view.clone();
        link.view.pause_at(Some(self.target.clone()));
        link
    }

    fn read(&mut self, settings: &Settings) -> Result<Link> {
        let opened = open::at_most(settings, LARGEST)?;
        self.notices = opened.notices;
        Ok(opened.link)
    }

    /// Shows `link`, as a change that can be undone.
    fn commit(&mut self, link: Link) -> Result {
        let replaced = (self.revision > 0).then(|| self.link());
        self.show(link).inspect_err(|_| self.notices.clear())?;
        if let Some(link) = replaced {
            self.history.remember(link);
        }
        Ok(())
    }

    /// Shows a link from the history, and leaves the panel, the pace and the theme as they are.
    fn revisit(&mut self, mut link: Link) -> Result {
        let (view, now) = (&mut link.view, &self.view);
        (view.panel, view.theme) = (now.panel.clone(), now.theme.clone());
        (view.speed, view.loops) = (now.speed, now.loops);
        (view.hides_outcome, view.present) = (now.hides_outcome, now.present.clone());
        self.show(link)
    }

    /// Shows `link`. After an error all is as it was.
    fn show(&mut self, link: Link) -> Result {
        let (layout, other) = (figure::layout_in(&link, self.aspect)?, rules::rival(&link)?);
        let Link { scenario, view, .. } = link;
        let keeps_rival = other.as_ref() == self.rival.as_ref().map(|old| old.timeline.scenario());
        let rival = other.filter(|_| !keeps_rival).map(Track::new).transpose()?;
        let is_new = self.revision == 0 || scenario != *self.scenario();
        self.track.switch_to(scenario)?;

        let network = &self.track.timeline.scenario().network;
        let aspect = view.aspect.unwrap_or(self.aspect);
        if !self.stage.is_for(network, layout, aspect) {
            self.stage = Stage::new(network, layout, aspect);
            if network.size() < SMALL {
                self.stage.work(&mut Budget::new(4 * HEAD_START));
            }
        }
        self.stage.forget_places();
        self.held = None;
        if is_new {
            self.stop_studies();
        }
        if !keeps_rival {
            self.rival = rival;
        }
        self.revision += u32::from(is_new || !keeps_rival);
        (self.target, self.view) = (view.paused_at().unwrap_or_default(), view);
        self.seek(if self.stage.is_placed() {
            HEAD_START as u32
        } else {
            0
        });
        Ok(())
    }
}
