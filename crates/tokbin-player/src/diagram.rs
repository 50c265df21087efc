//! A space-time diagram, recorded in slices.

use tokbin::{Budget, Cursor, Step, Timeline, Verdict};
use tokbin_draw::SpaceTime;

pub struct Diagram {
    /// Its first step, from which the record counts, and its number of steps.
    pub page: (Step, usize),
    pub record: SpaceTime,
    cursor: Cursor,
    recorded: usize,
}

impl Diagram {
    /// The page that holds `step`. Without a number of `columns`, it is fitted to the run.
    pub fn page(timeline: &Timeline, step: &Step, columns: Option<usize>) -> (Step, usize) {
        let small = |step: &Step| step.to_u128().filter(|&steps| steps <= 256);
        let verdict = timeline.eras()[timeline.era_of(step)].verdict();
        let lap = verdict.and_then(Verdict::period).and_then(small);
        let (origin, columns) = match (columns, verdict.map(Verdict::step).zip(lap)) {
            (Some(columns), _) => (&Step::ZERO, columns.max(1)),
            // Whole laps, so that every page of a loop is the same.
            (_, Some((start, lap))) if step >= start && lap > 1 => {
                (start, (lap * 8_u128.div_ceil(lap).max(2)) as usize)
            }
            (_, Some((start, lap))) => {
                let wanted = small(&(start + 2 * lap)).unwrap_or(64);
                (&Step::ZERO, wanted.clamp(8, 64) as usize)
            }
            _ => (&Step::ZERO, 64),
        };
        let column = &step.saturating_sub(origin) % &Step::from(columns as u128);
        (step.saturating_sub(&column), columns)
    }

    pub fn new(timeline: &Timeline, page: (Step, usize)) -> Self {
        let network = timeline.eras()[timeline.era_of(&page.0)].network();
        Self {
            record: SpaceTime::new(network, 0, page.1).counted_from(page.0.clone()),
            cursor: timeline.cursor(),
            recorded: 0,
            page,
        }
    }

    pub fn is_done(&self) -> bool {
        self.recorded == self.page.1
    }

    pub fn work(&mut self, timeline: &mut Timeline, budget: &mut Budget) {
        while !self.is_done() {
            let step = &self.page.0 + self.recorded as u128;
            if !timeline.reach(&mut self.cursor, &step, budget) {
                return;
            }
            self.record.record(self.cursor.run());
            self.recorded += 1;
            budget.spend(5_000);
        }
    }
}
