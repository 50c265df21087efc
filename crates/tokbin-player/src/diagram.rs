//! A space-time diagram, recorded in slices.

use std::ops::RangeInclusive;

use tokbin::{Budget, Cursor, Timeline};
use tokbin_draw::SpaceTime;

pub struct Diagram {
    pub steps: RangeInclusive<u128>,
    pub record: SpaceTime,
    cursor: Cursor,
    unrecorded: RangeInclusive<u128>,
}

impl Diagram {
    /// The steps of the page that holds `step`, where each page has `columns` of them.
    pub fn page(step: u128, columns: usize) -> RangeInclusive<u128> {
        let columns = columns.max(1) as u128;
        let first = step - step % columns;
        first..=first.saturating_add(columns - 1)
    }

    pub fn new(timeline: &Timeline, steps: RangeInclusive<u128>) -> Self {
        let (first, last) = (*steps.start(), *steps.end());
        let network = timeline.eras()[timeline.era_at(first)].network();
        Self {
            record: SpaceTime::new(network, first, (last - first) as usize + 1),
            cursor: timeline.cursor(),
            unrecorded: steps.clone(),
            steps,
        }
    }

    pub fn is_done(&self) -> bool {
        self.unrecorded.is_empty()
    }

    pub fn work(&mut self, timeline: &mut Timeline, budget: &mut Budget) {
        while !self.is_done() && timeline.seek(&mut self.cursor, *self.unrecorded.start(), budget) {
            self.record.record(self.cursor.run());
            self.unrecorded.next();
            budget.spend(5_000);
        }
    }
}
