//! What a move changes, a table of all the moves of a small rule set, and a cache for a larger one.

use std::sync::atomic::{AtomicU64, Ordering};

use super::set::{Role, RuleSet};
use super::state::{Look, State, StateSet};

/// The most states for which a table of all neighbourhoods stays small: 256 kB.
pub(super) const MOST_TABLED: usize = 14;
const ENTRIES: usize = 1 << (MOST_TABLED + 4);

/// What happened in a step, beyond tokens moving.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Change(pub(crate) u8);

impl Change {
    const JOINED: u8 = 1;
    const ERRED: u8 = 2;
    const RERANKED: u8 = 4;

    /// That of a step in which Reset nodes take a rank, and no node errs.
    pub(crate) const JOIN: Self = Self(Self::JOINED | Self::RERANKED);

    #[inline]
    pub(crate) fn between(old: Look, new: Look) -> Self {
        let flag = |holds: bool, flag: u8| if holds { flag } else { 0 };
        Self(
            flag(
                (old.reset || old.error || old.rank.is_some_and(|rank| Some(rank) != new.rank))
                    && new.rank.is_some()
                    && !new.error,
                Self::JOINED,
            ) | flag(!old.error && new.error, Self::ERRED)
                | flag(old.rank != new.rank, Self::RERANKED),
        )
    }

    pub(crate) fn joined(self) -> bool {
        self.0 & Self::JOINED != 0
    }

    pub(crate) fn erred(self) -> bool {
        self.0 & Self::ERRED != 0
    }

    pub(crate) fn reranked(self) -> bool {
        self.0 & Self::RERANKED != 0
    }
}

/// Every move of a member, filled in from the readable rules.
pub(crate) struct MoveTable(Box<[u8; ENTRIES]>);

impl MoveTable {
    /// `looks` has one entry for each state.
    pub(super) fn new(set: &dyn RuleSet, looks: &[Look]) -> Option<Self> {
        if looks.len() > MOST_TABLED {
            return None;
        }
        let mut entries = vec![0; ENTRIES];
        for around in 1..1usize << looks.len() {
            for (own, &old) in looks.iter().enumerate() {
                let next = set
                    .fire(Role::Member, State(own as u8), StateSet(around as u128))
                    .next;
                let new = looks.get(next.index()).copied().unwrap_or_default();
                entries[around << 4 | own] = Change::between(old, new).0 << 4 | next.0;
            }
        }
        entries.into_boxed_slice().try_into().ok().map(Self)
    }

    /// The next state in the low four bits, and the [`Change`] above them.
    #[inline]
    pub(crate) fn entry(&self, around: u16, own: State) -> u8 {
        self.0[(usize::from(around) << 4 | own.index()) % ENTRIES]
    }
}

/// The moves that a text has lately made. A run meets few neighbourhoods, again and again, and
/// looking one up costs a tenth of its mask tests.
///
/// An entry holds a whole neighbourhood beside its move, so it is right whichever thread wrote it.
pub(crate) struct RecentMoves(Box<[AtomicU64]>);

impl RecentMoves {
    /// The most neighbours that fit in an entry, at 7 bits each.
    pub(crate) const MOST_NEIGHBOURS: usize = 6;
    const SLOT_BITS: u32 = 13;

    pub(super) fn new() -> Self {
        Self(
            (0..1 << Self::SLOT_BITS)
                .map(|_| AtomicU64::new(0))
                .collect(),
        )
    }

    /// A node's next state, from its own and then its neighbours'. `fire` gives it if need be.
    #[inline]
    pub(crate) fn next(
        &self,
        role: Role,
        own: State,
        around: impl Iterator<Item = State>,
        fire: impl FnOnce() -> State,
    ) -> State {
        let append = |key: u64, state: State| key << 7 | u64::from(state.0 & 127);
        let key = around.fold(append(2 | u64::from(role == Role::Root), own), append);
        let slot =
            &self.0[(key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - Self::SLOT_BITS)) as usize];
        let entry = slot.load(Ordering::Relaxed);
        if entry >> 8 == key {
            return State(entry as u8);
        }
        let next = fire();
        slot.store(key << 8 | u64::from(next.0), Ordering::Relaxed);
        next
    }
}
