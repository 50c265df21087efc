//! The schedules that the search tries. Each node is offered a move at a period of its own, so
//! every such schedule is weakly fair, and repeats.

use super::dice::Dice;

/// Nodes with unrelated periods could take longer to come round together than any run lasts.
const LONGEST_LAP: u32 = 4_096;
/// A sleeper's period is below 2 to this power.
const SLEEP_BITS: usize = 9;

/// When a node is offered a move: at the beats that leave `phase` on division by `period`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Habit {
    pub(super) period: u32,
    pub(super) phase: u32,
    /// Within a beat, lower turns go first. Nodes with one turn move together, if the daemon allows.
    pub(super) turn: u32,
}

impl Habit {
    pub(super) const LOCK_STEP: Self = Self {
        period: 1,
        phase: 0,
        turn: 0,
    };

    pub(super) fn with_period(self, period: u32) -> Self {
        Self {
            period,
            phase: self.phase % period,
            ..self
        }
    }

    fn draw(longest: usize, turns: usize, dice: &mut Dice) -> Self {
        let period = 1 + dice.below(longest);
        Self {
            period: period as u32,
            phase: dice.below(period) as u32,
            turn: dice.below(turns) as u32,
        }
    }

    /// Naps and long sleeps are equally likely.
    fn sleepy(dice: &mut Dice) -> Self {
        Self::draw(2 << dice.below(SLEEP_BITS), 1, dice)
    }
}

/// The beats after which all habits come round together, unless that is too many.
pub(super) fn lap(habits: &[Habit]) -> Option<u32> {
    habits.iter().try_fold(1, |lap, habit| {
        let mut multiples = (lap..=LONGEST_LAP).step_by(lap as usize);
        multiples.find(|multiple| multiple % habit.period == 0)
    })
}

/// Lock-step, turns in some order, or uneven paces; and most often a node that sleeps.
pub(super) fn draw(count: usize, dice: &mut Dice) -> Vec<Habit> {
    let (longest, turns) = [(1, 1), (1, 1), (1, count), (4, 2)][dice.below(4)];
    let mut habits: Vec<Habit> = (0..count)
        .map(|_| Habit::draw(longest, turns, dice))
        .collect();
    while !dice.one_in(3) {
        vary(&mut habits, dice);
        if !dice.one_in(4) {
            break;
        }
    }
    habits
}

/// Gives one node another habit.
pub(super) fn vary(habits: &mut [Habit], dice: &mut Dice) {
    let node = dice.below(habits.len());
    let old = habits[node];
    habits[node] = match dice.below(4) {
        0 => Habit::draw(1, habits.len(), dice),
        _ => Habit::sleepy(dice),
    };
    if lap(habits).is_none() {
        habits[node] = old;
    }
}
