//! The first step of every start at once.
//!
//! Layer `i` holds the ways to choose states for the first `i` nodes of the plan. Those that give
//! every node the same view share a row. In the last layer the views are the next states, so each
//! row is a configuration of step 1, with the starts that lead to it.
//!
//! Sharing only saves work. A full layer is therefore passed on and emptied, and memory stays
//! bounded. Starts whose ranks are all right are kept apart, as they may have stabilized at step 0.
//! Whether one has settled follows from its next configuration, so those share rows among themselves.
//! Whether it is legitimate does not, so where that is the goal they share nothing.

use std::ops::Range;
use std::sync::Arc;
use std::task::Poll;

use super::endings::Endings;
use super::plan::{Configuration, MAX_NODES, Plan, RIGHTLY_RANKED};
use super::report::{Report, Starts, Tally};
use super::table::Table;
use crate::{Budget, Goal, Network, Rules, State};

/// Work units for one choice in one row.
const CHOICE_COST: u64 = 12;
/// Beyond this, growing a table would make for a long slice.
const MOST_ROWS: u64 = 1 << 21;
/// Room for the choices of one row, twice over.
const FEWEST_ROWS: u64 = 256;

struct Layer {
    /// Each key, with the count and the first of its starts.
    rows: Table<u64>,
    cursor: usize,
    /// The part of the whole job that its remaining rows stand for.
    credit: f64,
}

pub(super) struct LockStep {
    plan: Arc<Plan>,
    goal: Goal,
    /// The part of the starts to try, out of [`Self::PARTS`].
    share: Range<u64>,
    layers: Vec<Layer>,
    capacity: usize,
    /// The first layer with rows left, and the one whose rows are being passed on.
    top: usize,
    level: usize,
    endings: Endings,
    tally: Tally,
    progress: f64,
}

impl LockStep {
    pub(super) const PARTS: u64 = 1 << 32;

    /// The bytes below which a check of this many nodes does not fit.
    pub(super) fn least_bytes(nodes: usize) -> u64 {
        FEWEST_ROWS * bytes_per_row(nodes, Plan::WIDEST)
    }

    pub(super) fn new(
        network: &Network,
        rules: &Rules,
        plan: Arc<Plan>,
        share: Range<u64>,
        bytes: u64,
    ) -> Self {
        let nodes = plan.stages.len();
        let capacity =
            (bytes / bytes_per_row(nodes, plan.width)).clamp(FEWEST_ROWS, MOST_ROWS) as usize;
        let layer = |_| Layer {
            rows: Table::new(plan.width, 2),
            cursor: 0,
            credit: 0.0,
        };
        let mut layers: Vec<Layer> = (0..=nodes).map(layer).collect();
        let mut key = vec![0; plan.width];
        key[0] = RIGHTLY_RANKED;
        let row = layers[0].rows.add(&key);
        layers[0].rows.value(row)[0] = 1;
        layers[0].credit = 1.0;
        Self {
            endings: Endings::new(network, rules, Arc::clone(&plan), capacity),
            plan,
            goal: rules.goal(),
            share,
            layers,
            capacity,
            top: 0,
            level: 0,
            tally: Tally::default(),
            progress: 0.0,
        }
    }

    pub(super) fn progress(&self) -> f64 {
        if self.top == self.layers.len() {
            1.0
        } else {
            self.progress.min(1.0)
        }
    }

    pub(super) fn work(&mut self, budget: &mut Budget) -> Option<Report> {
        let last = self.plan.stages.len();
        while self.top <= last {
            let level = self.level;
            if budget.is_spent() {
                return None;
            } else if self.layers[level].cursor == self.layers[level].rows.len() {
                self.leave_layer();
            } else if level == last {
                if self.judge(self.layers[level].cursor, budget) {
                    self.take_row();
                }
            } else if self.layers[level + 1].rows.len() + FEWEST_ROWS as usize / 2 > self.capacity {
                self.level += 1;
            } else {
                let row = self.take_row();
                match self.plan.width {
                    1 => self.extend::<1>(row, budget),
                    2 => self.extend::<2>(row, budget),
                    _ => self.extend::<{ Plan::WIDEST }>(row, budget),
                }
            }
        }
        Some(self.tally.report(|number| self.plan.start(number)))
    }

    fn leave_layer(&mut self) {
        let layer = &mut self.layers[self.level];
        layer.cursor = 0;
        if self.level > self.top {
            layer.rows.clear();
            self.level -= 1;
        } else {
            layer.rows = Table::new(self.plan.width, 2);
            self.top += 1;
            self.level = self.top;
        }
    }

    /// The current layer's next row. Most of the time goes to the last layers, and so does credit.
    fn take_row(&mut self) -> usize {
        let layer = &mut self.layers[self.level];
        let (row, credit) = (
            layer.cursor,
            layer.credit / (layer.rows.len() - layer.cursor) as f64,
        );
        layer.cursor += 1;
        layer.credit -= credit;
        let earned = [1.0, 0.6, 0.1]
            .get(self.plan.stages.len() - self.level)
            .unwrap_or(&0.0);
        self.progress += credit * earned;
        if let Some(next) = self.layers.get_mut(self.level + 1) {
            next.credit += credit * (1.0 - earned);
        }
        row
    }

    /// The choices of the current stage that fall in this search's share, as bits.
    ///
    /// Shares are runs of states of the first two nodes after the root. Starts that differ in rank
    /// there seldom meet, so little is done twice.
    fn choices(&self, start: u64) -> u128 {
        let below = |end: usize| u128::MAX.checked_shr(128 - end as u32).unwrap_or(0);
        let stages = &self.plan.stages;
        let count = stages[self.level].choices.len();
        if self.level != 2.min(stages.len() - 1) {
            return below(count);
        }
        let (before, pairs) = match self.level {
            2 => (stages[1].choice(start) * count, count * count),
            _ => (0, count),
        };
        let bound = |part: u64| {
            ((part * pairs as u64 / Self::PARTS) as usize)
                .saturating_sub(before)
                .min(count)
        };
        below(bound(self.share.end)) & !below(bound(self.share.start))
    }

    /// Passes one row on to the next layer, once for each set of choices that act alike.
    fn extend<const WIDTH: usize>(&mut self, row: usize, budget: &mut Budget) {
        let stage = &self.plan.stages[self.level];
        let words = self.layers[self.level].rows.row(row);
        let (count, first) = (words[WIDTH], words[WIDTH + 1]);
        let marked = match words[0] & RIGHTLY_RANKED {
            0 => 0,
            _ => stage.rightly_ranked,
        };
        let mut kept: [u64; WIDTH] = std::array::from_fn(|word| words[word]);
        kept[0] &= !RIGHTLY_RANKED;
        let mut offsets = [0; MAX_NODES];
        for (update, offset) in stage.updates.iter().zip(&mut offsets) {
            let field = update.field;
            *offset = field.read(words) * stage.choices.len();
            kept[field.word] &= !(field.mask << field.shift);
        }

        let mut left = self.choices(first);
        let next = &mut self.layers[self.level + 1].rows;
        budget.spend(1);
        while left != 0 {
            let choice = left.trailing_zeros() as usize;
            let is_marked = marked >> choice & 1 == 1;
            let (mut key, mut alike) = (kept, left & if is_marked { marked } else { !marked });
            key[0] |= RIGHTLY_RANKED * u64::from(is_marked);
            for (update, offset) in stage.updates.iter().zip(&offsets) {
                let (field, transitions) = (update.field, &update.transitions);
                key[field.word] |= u64::from(transitions.next[offset + choice]) << field.shift;
                alike &= transitions.alike[offset + choice];
            }
            let (row, is_new) = if is_marked && self.goal == Goal::Legitimate {
                alike = 1 << choice;
                (next.add(&key), true)
            } else {
                next.find_or_add(&key)
            };
            let (value, first) = (next.value(row), first + choice as u64 * stage.place);
            value[0] += count * u64::from(alike.count_ones());
            value[1] = if is_new { first } else { value[1].min(first) };
            left &= !alike;
            budget.spend(CHOICE_COST);
        }
    }

    /// Follows one configuration of step 1 towards its end, and says whether it got there.
    fn judge(&mut self, row: usize, budget: &mut Budget) -> bool {
        let (plan, words) = (&self.plan, self.layers[self.level].rows.row(row));
        let starts = Starts {
            count: words[plan.width],
            first: words[plan.width + 1],
        };
        let mut image = Configuration::default();
        for (state, field) in image.iter_mut().zip(&plan.fields) {
            *state = State(field.read(words) as u8);
        }
        budget.spend(CHOICE_COST * plan.fields.len() as u64);
        let is_right = words[0] & RIGHTLY_RANKED != 0;
        if is_right
            && self.goal == Goal::Legitimate
            && self.endings.is_legitimate(&plan.start(starts.first))
        {
            self.tally.add(starts, Some(0));
            if !self.endings.is_legitimate(&image) {
                self.tally.unclosed.add(starts);
            }
        } else {
            let Poll::Ready(steps) = self.endings.steps(&image, budget) else {
                return false;
            };
            self.tally.add(
                starts,
                steps.map(|steps| self.endings.one_earlier(steps, is_right)),
            );
        }
        true
    }
}

/// One row in each layer after the first, and one remembered ending.
fn bytes_per_row(nodes: usize, width: usize) -> u64 {
    nodes as u64 * Table::<u64>::bytes_per_row(width + 2) + Table::<u64>::bytes_per_row(3)
}
