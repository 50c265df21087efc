//! Jumping over steps, exactly. `docs/skipping.md` has the argument.
//!
//! It holds only while all nodes move in every step. Under any other schedule, step plainly.

mod clocks;
mod counters;
mod stretch;
mod survey;
mod words;

use super::Run;
use crate::rules::Change;
use crate::{Budget, Network, Rules, State, Step};
use stretch::{Stretch, TokenModel};
use survey::Field;

/// Work units, for each node and edge, of looking for a stretch.
const SURVEY_COST: u64 = 10;
/// Plain steps of `pascal` are cheap, so this many times as much work goes into them first.
const CLOCK_PATIENCE: u64 = 3;

/// What a run remembers from one leap to the next.
#[derive(Clone, Debug, Default)]
pub(super) struct Skipper {
    model: Option<TokenModel>,
    /// The stretch that the run is in. It lasts until a plain step.
    stretch: Option<Box<Stretch>>,
    /// Work done in plain steps since the last survey. Surveys wait until they cost no more.
    stepped: u64,
    /// The last stretch was left for plain steps before its end, so it is no place for an anchor.
    declined: bool,
}

impl Skipper {
    pub(super) fn new(network: &Network, rules: &Rules) -> Self {
        Self {
            model: TokenModel::of(network, rules),
            stretch: None,
            stepped: 0,
            declined: false,
        }
    }

    #[inline]
    pub(super) fn note_plain_step(&mut self, cost: u64) {
        self.stretch = None;
        self.stepped = self.stepped.saturating_add(cost);
    }
}

impl Run {
    /// Takes one step or one jump, and not past `limit`, which must be ahead.
    ///
    /// A jump stops when the last node joins. One that starts after that must end in a
    /// configuration that `accept` allows. `observe` is told of each plain step, each join and the
    /// end of each stretch, and never of a pause for want of budget.
    pub(super) fn leap_with(
        &mut self,
        skipper: &mut Skipper,
        limit: Option<&Step>,
        budget: &mut Budget,
        accept: &dyn Fn(&[State]) -> bool,
        observe: &mut dyn FnMut(&Step, Change),
    ) {
        let stretch = skipper
            .stretch
            .take()
            .or_else(|| self.survey(skipper, limit, budget));
        if let Some(stretch) = stretch {
            if stretch.is_endless() && self.recurrence.period.is_none() {
                self.recurrence.period = stretch.period();
            }
            let has_end = limit.is_some() || !stretch.is_endless();
            if has_end && self.jump(skipper, stretch, limit, budget, accept, observe) {
                return;
            }
            skipper.declined = true;
        }
        let change = self.step_together(skipper, budget);
        observe(&self.now, change);
    }

    fn field(&self) -> Field<'_> {
        Field {
            network: &self.network,
            rules: &self.rules,
            states: self.kernel.states(),
            watched: self.watched,
        }
    }

    /// Looks for a stretch if that is due. Where there is none, cycle detection may drop anchor.
    #[inline]
    fn survey(
        &mut self,
        skipper: &mut Skipper,
        limit: Option<&Step>,
        budget: &mut Budget,
    ) -> Option<Box<Stretch>> {
        let wants_anchor = self.recurrence.wants_anchor();
        if let Some(model) = skipper.model {
            let cost = SURVEY_COST * (self.network.size() as u64 + 30);
            let patience = if matches!(model, TokenModel::Clocks) {
                CLOCK_PATIENCE
            } else {
                1
            };
            if skipper.stepped < patience * cost && (!wants_anchor || skipper.declined) {
                return None;
            }
            budget.spend(cost);
            (skipper.stepped, skipper.declined) = (0, false);
            if let Some(stretch) = Stretch::find(self.field(), model, &self.now, limit) {
                return Some(Box::new(stretch));
            }
        }
        if wants_anchor {
            self.drop_anchor();
        }
        None
    }

    /// Follows a stretch, and says whether it moved the run.
    fn jump(
        &mut self,
        skipper: &mut Skipper,
        mut stretch: Box<Stretch>,
        limit: Option<&Step>,
        budget: &mut Budget,
        accept: &dyn Fn(&[State]) -> bool,
        observe: &mut dyn FnMut(&Step, Change),
    ) -> bool {
        let (was_growing, mut now) = (stretch.is_growing(), self.now.clone());
        let stride = loop {
            let stride = stretch.stride(self.field(), &mut now, limit, budget);
            if stride.joined {
                observe(&now, Change::JOIN);
            }
            // Colours follow the ranks, so they catch up at each join.
            let must_land = stride.joined && (self.colouring.is_some() || !stretch.is_growing());
            if must_land || stride.is_last || Some(&now) == limit || budget.is_spent() {
                break stride;
            }
        };
        let later = stretch.states(self.states(), self.rules.root_states()[0]);
        budget.spend(later.len() as u64);
        if !was_growing && !accept(&later) {
            return false;
        }
        self.advance_colours(&now.saturating_sub(&self.now), budget);
        if let Some(colouring) = self.colouring.as_mut().filter(|_| stride.joined) {
            colouring.forget_ranks();
        }
        self.kernel.replace(later);
        self.now = now;
        if stride.is_last {
            skipper.declined = stride.declined;
            self.look_for_anchor();
            if !stride.joined {
                observe(&self.now, Change::default());
            }
        } else {
            skipper.stretch = Some(stretch);
        }
        true
    }
}
