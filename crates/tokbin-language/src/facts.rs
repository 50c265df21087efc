//! Conditions that were worked out beforehand, and the moves that they were seen to decide.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// A memory's word has a key above a move, which is a rule's number plus one above a state.
const MOVE_BITS: u32 = 23;
/// A key has a mark, a role, a state of 16 bits, and a bit for each condition on neighbours.
const MOST_QUESTIONS: usize = 64 - MOVE_BITS as usize - 18;
const SLOT_BITS: u32 = 16;

/// A *fact* is a bit: that some neighbour is in one of certain states.
#[derive(Default)]
pub(crate) struct Facts {
    /// For each state, those that it supplies as a neighbour and those that it asks for.
    pub(crate) by_state: Vec<[u128; 2]>,
    /// Those that need no neighbour.
    pub(crate) own: u128,
    /// For each condition, those that make it true.
    pub(crate) masks: Vec<u128>,
    /// The masks of the conditions on neighbours.
    questions: Vec<u128>,
    /// Recent moves that read nothing but a node's state and facts. One word is a whole entry, so
    /// threads can share them, and no result depends on what is here.
    memory: Vec<AtomicU64>,
}

impl Facts {
    /// Called once all the conditions are in.
    pub(crate) fn start_remembering(&mut self) {
        self.questions = self
            .masks
            .iter()
            .copied()
            .filter(|mask| mask & self.own == 0)
            .collect();
        if (1..=MOST_QUESTIONS).contains(&self.questions.len()) {
            self.memory.resize_with(1 << SLOT_BITS, AtomicU64::default);
        }
    }

    /// The facts that a node asks for and finds.
    #[inline]
    pub(crate) fn seen(&self, own: u32, around: &[u32]) -> u128 {
        let Some(facts) = self.by_state.get(own as usize) else {
            return 0;
        };
        let supplied = |&state: &u32| self.by_state.get(state as usize).map_or(0, |it| it[0]);
        facts[1]
            & around
                .iter()
                .map(supplied)
                .fold(self.own, |all, some| all | some)
    }

    /// Where the move of this case is kept, if moves are.
    #[inline]
    pub(crate) fn slot(&self, is_root: bool, own: u32, seen: u128) -> Option<Slot<'_>> {
        if self.memory.is_empty() {
            return None;
        }
        let node = (2 | u64::from(is_root)) << 16 | u64::from(own as u16);
        let key = self
            .questions
            .iter()
            .fold(node, |key, mask| key << 1 | u64::from(seen & mask != 0));
        let at = key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOT_BITS);
        Some(Slot {
            word: &self.memory[at as usize],
            key,
        })
    }
}

pub(crate) struct Slot<'a> {
    word: &'a AtomicU64,
    key: u64,
}

impl Slot<'_> {
    #[inline]
    pub(crate) fn recall(&self) -> Option<Option<(u8, u32)>> {
        let word = self.word.load(Relaxed);
        let rule = ((word >> 16) as u8 & 127).checked_sub(1);
        (word >> MOVE_BITS == self.key).then(|| rule.map(|rule| (rule, u32::from(word as u16))))
    }

    pub(crate) fn keep(&self, fired: Option<(u8, u32)>) {
        let code = fired.map_or(0, |(rule, next)| {
            (u64::from(rule) + 1) << 16 | u64::from(next)
        });
        self.word.store(self.key << MOVE_BITS | code, Relaxed);
    }
}
