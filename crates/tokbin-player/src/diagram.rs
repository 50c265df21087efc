//! A space-time diagram, recorded in slices.

use tokbin::{Budget, Cursor, Step, Timeline, Verdict};
use tokbin_draw::SpaceTime;

pub struct Diagram {
    /// Its first step, from which the record counts, and its number of steps.
    pub page: (Step, usize),
    pub record: SpaceTime,
    cursor: Cursor,
    /// With the step before the page, which tells who pulses into it.
    recorded: usize,
}

impl Diagram {
    /// The page that holds `step`. Without a number of `columns`, it is fitted to the run.
    pub fn page(timeline: &Timeline, step: &Step, columns: Option<usize>) -> (Step, usize) {
        let small = |step: &Step| step.to_u128().filter(|&steps| steps <= 256);
        let verdict = timeline.eras()[timeline.era_of(step)].verdict();
        let rules = &timeline.scenario().rules;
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
            // A pulse means little until it is seen to repeat.
            _ if rules.shows("pulse") => (&Step::ZERO, 256),
            _ => {
                let end = verdict.filter(|_| rules.has_own_goal() && !rules.shows("token"));
                let end = end.and_then(|verdict| small(verdict.step())).unwrap_or(64);
                (&Step::ZERO, (end + 4).next_multiple_of(8).min(64) as usize)
            }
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
        self.recorded > self.page.1
    }

    pub fn work(&mut self, timeline: &mut Timeline, budget: &mut Budget) {
        while !self.is_done() {
            let step = (&self.page.0 + self.recorded as u128).saturating_sub(&1.into());
            if !timeline.reach(&mut self.cursor, &step, budget) {
                return;
            }
            self.record.record(self.cursor.run());
            self.recorded += 1;
            let run = self.cursor.run();
            let judged = usize::from(run.rules().has_own_goal()) * run.network().size();
            budget.spend(5_000 + 50 * judged as u64);
        }
    }
}
