//! A stretch of steps in which only words move, and recruits join them level by level.

use super::clocks::Clocks;
use super::counters::Counters;
use super::survey::{Field, RecruitGroup, Survey};
use super::words::{self, Spelling};
use crate::{Budget, MAX_DEPTH, Network, Rules, Source, State, Step};

/// Work units for a counter in one jump, and for a node that joins.
const WORD_COST: u64 = 30;
const RECRUIT_COST: u64 = 60;
/// Each jump visits every counter. Beyond this many, and this many more for each step gained,
/// plain steps are cheaper.
const FEW_WORDS: u128 = 256;
const WORDS_A_STEP: u64 = 8;

/// What is known of how the sound nodes of a rule set move.
#[derive(Clone, Copy, Debug)]
pub(super) enum TokenModel {
    Counters { base: u8, recruiting: bool },
    Clocks,
}

impl TokenModel {
    pub(super) fn of(network: &Network, rules: &Rules) -> Option<Self> {
        // Rules from elsewhere may promise how their tokens move, but not how their nodes join.
        let recruiting = matches!(rules.source(), Source::Named(..));
        match rules.counter_base() {
            Some(base @ 2..) => Some(Self::Counters { base, recruiting }),
            // Such a run is over before a survey would pay.
            _ if network.node_count() < 32 && network.eccentricity() < 5 => None,
            _ => matches!(rules.source(), Source::Named("pascal", _)).then_some(Self::Clocks),
        }
    }
}

#[derive(Clone, Debug)]
enum Motion {
    Counters {
        counters: Counters,
        /// The step at which each group's recruits join.
        due: Vec<Step>,
        /// The step before a held node takes a token.
        end: Option<Step>,
    },
    Clocks(Clocks),
}

/// How one stride of a stretch ended.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Stride {
    /// Recruits joined in its last step.
    pub(super) joined: bool,
    /// The stretch can go no further.
    pub(super) is_last: bool,
    /// It could, but plain steps are cheaper.
    pub(super) declined: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Stretch {
    survey: Survey,
    groups: Vec<RecruitGroup>,
    motion: Motion,
    spelling: Spelling,
}

impl Stretch {
    /// The stretch that starts at `now`, if there is one. It may end soon after `limit`.
    pub(super) fn find(
        field: Field,
        model: TokenModel,
        now: &Step,
        limit: Option<&Step>,
    ) -> Option<Self> {
        let recruiting = !matches!(
            model,
            TokenModel::Counters {
                recruiting: false,
                ..
            }
        );
        let (survey, border) = Survey::take(field, recruiting)?;
        let words = &survey.words;
        let motion = match model {
            // A clock never rests, so a held node could err at any step.
            TokenModel::Clocks if !border.held.is_empty() => return None,
            TokenModel::Clocks => Motion::Clocks(Clocks::new(words)),
            TokenModel::Counters { base, .. } => {
                let counters = Counters::new(base);
                // Past the limit on depth, a wait can have millions of digits that nobody needs.
                let is_deep = field.network.eccentricity() > MAX_DEPTH;
                let mut wait = limit
                    .filter(|_| is_deep && !(border.held.is_empty() && border.groups.is_empty()))
                    .map(|limit| limit.saturating_sub(now) + u128::MAX);
                for &word in &border.held {
                    let own = counters.until_token(words, word, wait.as_ref());
                    wait = wait.into_iter().chain([own]).min();
                }
                if wait.as_ref().is_some_and(|wait| *wait <= 1) {
                    return None;
                }
                let due = |group: &RecruitGroup| {
                    now + &counters.until_passed_on(words, group.word, wait.as_ref())
                };
                Motion::Counters {
                    counters,
                    due: border.groups.iter().map(due).collect(),
                    end: wait.map(|wait| (now + &wait).saturating_sub(&1.into())),
                }
            }
        };
        Some(Self {
            survey,
            groups: border.groups,
            motion,
            spelling: Spelling::new(field.rules),
        })
    }

    /// Whether some node has yet to join, so that no step before that is legitimate.
    pub(super) fn is_growing(&self) -> bool {
        !self.groups.is_empty()
    }

    pub(super) fn is_endless(&self) -> bool {
        !self.is_growing() && !matches!(self.motion, Motion::Counters { end: Some(_), .. })
    }

    /// The period of an endless stretch, where arithmetic gives it.
    pub(super) fn period(&self) -> Option<Step> {
        let depth = words::deepest(&self.survey.words);
        match self.motion {
            Motion::Counters { counters, .. } if depth as usize <= MAX_DEPTH => {
                Some(counters.period(depth))
            }
            _ => None,
        }
    }

    /// Moves `now` on by a step or more, and no further than the next join or `limit`.
    ///
    /// An endless stretch needs a limit.
    pub(super) fn stride(
        &mut self,
        field: Field,
        now: &mut Step,
        limit: Option<&Step>,
        budget: &mut Budget,
    ) -> Stride {
        let (words, mut stride) = (&mut self.survey.words, Stride::default());
        let mut ripe = Vec::new();
        match &mut self.motion {
            Motion::Counters { counters, due, end } => {
                let stops = due.iter().chain(end.as_ref()).chain(limit);
                let stop = stops.min().cloned().unwrap_or_else(|| &*now + 1);
                let steps = stop.saturating_sub(now);
                counters.advance(words, &steps);
                budget.spend(WORD_COST * (words.len() as u64 + 10));
                stride.is_last = end.as_ref() == Some(&stop);
                stride.declined =
                    due.len() > 1 && steps.times(WORDS_A_STEP) + FEW_WORDS < words.len() as u128;
                for index in (0..due.len()).rev() {
                    if due[index] == stop {
                        due.swap_remove(index);
                        ripe.push(self.groups.swap_remove(index));
                    }
                }
                *now = stop;
            }
            Motion::Clocks(clocks) => {
                let most = limit.map_or(u128::MAX.into(), |limit| limit.saturating_sub(now));
                if self.groups.is_empty() {
                    *now = &*now + &clocks.turn(words::deepest(words), &most, budget);
                    return stride;
                }
                let most = u64::try_from(most.clamped()).unwrap_or(u64::MAX);
                let mut taken = 0;
                while ripe.is_empty() && taken < most && (taken == 0 || !budget.is_spent()) {
                    for index in (0..self.groups.len()).rev() {
                        if clocks.offers(self.groups[index].word) {
                            ripe.push(self.groups.swap_remove(index));
                        }
                    }
                    clocks.tick(budget);
                    taken += 1;
                }
                *now += taken.into();
            }
        }
        stride.joined = !ripe.is_empty();
        stride.is_last |= self.join(field, ripe, now, budget).is_none();
        stride.is_last |= stride.declined;
        stride
    }

    /// Has the recruits of these groups join. Gives `None` if one of them is then held.
    fn join(
        &mut self,
        field: Field,
        ripe: Vec<RecruitGroup>,
        now: &Step,
        budget: &mut Budget,
    ) -> Option<()> {
        let first = self.survey.words.len() as u32;
        for group in &ripe {
            budget.spend(RECRUIT_COST * group.recruits.len() as u64);
            match &mut self.motion {
                Motion::Counters { .. } => self.survey.enlist(group, 1),
                Motion::Clocks(clocks) => {
                    self.survey.enlist(group, 0);
                    clocks.add_last(&mut self.survey.words, budget);
                }
            }
        }
        for (word, group) in (first..).zip(&ripe) {
            let recruits = self.survey.recruits_below(field, &group.recruits)?;
            if recruits.is_empty() {
                continue;
            }
            self.groups.push(RecruitGroup { word, recruits });
            if let Motion::Counters { counters, due, end } = &mut self.motion {
                due.push(now + &counters.until_passed_on(&self.survey.words, word, end.as_ref()));
            }
        }
        Some(())
    }

    /// The configuration that it has reached, given one from earlier in it.
    pub(super) fn states(&mut self, earlier: &[State], root: State) -> Vec<State> {
        if let Motion::Clocks(clocks) = &self.motion {
            clocks.unpack(&mut self.survey.words);
        }
        let below_root = self.survey.words[1..].iter();
        let spelt = below_root.map(|&word| self.spelling.state(word));
        let of_word: Vec<State> = std::iter::once(root).chain(spelt).collect();
        self.survey.states(&of_word, earlier)
    }
}
