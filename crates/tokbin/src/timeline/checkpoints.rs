//! Saved configurations to seek from, in bounded memory.

use crate::{Run, State};

const MOST_BYTES: usize = 32 << 20;
const MOST_CHECKPOINTS: usize = 2048;
/// The work between checkpoints at first. It doubles whenever they are thinned.
const FIRST_SPACING: u64 = 2_000_000;

#[derive(Clone, Debug)]
pub(super) struct Checkpoint {
    pub(super) era: usize,
    pub(super) step: u128,
    pub(super) states: Vec<State>,
    pub(super) colours: Option<Vec<bool>>,
}

/// In order of era and step. The first is the start, and always stays.
#[derive(Clone, Debug)]
pub(super) struct Checkpoints {
    saved: Vec<Checkpoint>,
    pub(super) spacing: u64,
}

impl Checkpoints {
    pub(super) fn new(start: &Run) -> Self {
        let mut checkpoints = Self {
            saved: Vec::new(),
            spacing: FIRST_SPACING,
        };
        checkpoints.save(0, start);
        checkpoints
    }

    fn count_up_to(&self, era: usize, step: u128) -> usize {
        self.saved
            .partition_point(|saved| (saved.era, saved.step) <= (era, step))
    }

    pub(super) fn latest(&self, era: usize, step: u128) -> &Checkpoint {
        &self.saved[self.count_up_to(era, step) - 1]
    }

    pub(super) fn save(&mut self, era: usize, run: &Run) {
        let (step, at) = (run.now(), self.count_up_to(era, run.now()));
        if self.saved[..at]
            .last()
            .is_some_and(|last| (last.era, last.step) == (era, step))
        {
            return;
        }
        let colours = run.colours().map(<[bool]>::to_vec);
        let bytes = run.states().len() * if colours.is_some() { 2 } else { 1 };
        self.saved.insert(
            at,
            Checkpoint {
                era,
                step,
                states: run.states().to_vec(),
                colours,
            },
        );
        if self.saved.len() > (MOST_BYTES / bytes).clamp(2, MOST_CHECKPOINTS) {
            let mut keep = false;
            self.saved.retain(|_| {
                keep = !keep;
                keep
            });
            self.spacing = self.spacing.saturating_mul(2);
        }
    }

    pub(super) fn forget_after(&mut self, era: usize, step: u128) {
        self.saved.truncate(self.count_up_to(era, step));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Network, Scenario};

    #[test]
    fn checkpoints_thin_out_and_keep_the_start() {
        let mut run = Scenario::new(Network::parse("path:3").unwrap())
            .run()
            .unwrap();
        let mut checkpoints = Checkpoints::new(&run);
        for _ in 0..3 * MOST_CHECKPOINTS {
            run.step();
            checkpoints.save(0, &run);
            assert!(checkpoints.saved.len() <= MOST_CHECKPOINTS);
        }
        assert_eq!(checkpoints.latest(0, 0).step, 0);
        assert!(checkpoints.spacing > FIRST_SPACING);
    }
}
