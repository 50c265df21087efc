//! States, sets of states, and what a state shows to an observer.

use std::ops::{BitAnd, BitOr, Sub};

/// One node's state: an index into its rule set's states, of which there are at most 128.
///
/// Under larger rule sets a node takes several: see [`Rules::read`](crate::Rules::read).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct State(pub u8);

impl State {
    /// The index, for tables.
    #[inline]
    pub fn index(self) -> usize {
        usize::from(self.0)
    }
}

/// One node's state, as a position among its rule set's states, of which there may be 2³².
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(pub u32);

impl From<State> for StateId {
    #[inline]
    fn from(state: State) -> Self {
        Self(state.0.into())
    }
}

impl StateId {
    /// The same state, under rules of up to 128.
    #[inline]
    pub(crate) fn narrow(self) -> State {
        State(self.0 as u8)
    }
}

/// A set of up to 128 states. It is all that a node can know of its neighbours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct StateSet(pub(crate) u128);

impl StateSet {
    /// The set with no member.
    pub const EMPTY: Self = Self(0);

    /// The set with one member.
    #[inline]
    pub fn of(state: State) -> Self {
        Self(1 << (state.0 & 127))
    }

    /// Whether it has a member.
    #[inline]
    pub fn any(self) -> bool {
        self.0 != 0
    }

    /// Whether it has two members or more: whether the nodes it stands for differ.
    #[inline]
    pub fn differ(self) -> bool {
        self.0 & self.0.wrapping_sub(1) != 0
    }

    /// Whether `state` is a member.
    #[inline]
    pub fn contains(self, state: State) -> bool {
        (self & Self::of(state)).any()
    }

    /// The lowest member.
    #[inline]
    pub fn first(self) -> Option<State> {
        self.any().then(|| State(self.0.trailing_zeros() as u8))
    }

    /// Its members, the lowest first.
    #[inline]
    pub fn iter(mut self) -> impl Iterator<Item = State> {
        std::iter::from_fn(move || {
            let first = self.first()?;
            self.0 &= self.0 - 1;
            Some(first)
        })
    }
}

impl BitAnd for StateSet {
    type Output = Self;
    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for StateSet {
    type Output = Self;
    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Sub for StateSet {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl FromIterator<State> for StateSet {
    #[inline]
    fn from_iter<I: IntoIterator<Item = State>>(states: I) -> Self {
        states
            .into_iter()
            .fold(Self::EMPTY, |set, state| set | Self::of(state))
    }
}

/// What a state means, in terms that every rule set shares. Pictures and the observer use it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Look {
    /// The distance from the root mod 3, as the node believes it.
    pub rank: Option<u8>,
    /// The node is in error.
    pub error: bool,
    /// The node is Reset.
    pub reset: bool,
    /// The node holds a token.
    pub token: bool,
    /// The node holds a token that its children may take in this step.
    pub offers: bool,
    /// The node has just let go of a token, and cannot take one yet.
    pub waiting: bool,
    /// TokBin's bit or digit, or `pascal`'s clock. A token moves on only where it is not 0.
    pub digit: u8,
}

impl Look {
    /// The rank of this depth, and nothing else. Set the other fields as needed.
    pub fn ranked(depth: usize) -> Self {
        Self {
            rank: Some((depth % 3) as u8),
            ..Self::default()
        }
    }

    pub(crate) fn from_shown(shown: tokbin_language::Shown) -> Self {
        Self {
            rank: shown.rank,
            error: shown.error,
            reset: shown.reset,
            token: shown.token,
            offers: shown.offers,
            waiting: shown.waiting,
            digit: shown.digit,
        }
    }
}

/// One of a state's variables, for display.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variable {
    /// Its letter in the rules.
    pub symbol: &'static str,
    /// What it is called.
    pub name: &'static str,
    /// Its value, as the rules write it.
    pub value: String,
    /// The bits that store it.
    pub bits: String,
}

impl Variable {
    /// A variable whose value is stored as `code`, in `width` bits.
    pub fn new(
        symbol: &'static str,
        name: &'static str,
        value: &str,
        code: u8,
        width: u32,
    ) -> Self {
        Self::wide(symbol, name, value, code.into(), width)
    }

    pub(super) fn wide(
        symbol: &'static str,
        name: &'static str,
        value: &str,
        code: u32,
        width: u32,
    ) -> Self {
        let bits = (0..width)
            .rev()
            .map(|bit| if code >> bit & 1 == 1 { '1' } else { '0' });
        Self {
            symbol,
            name,
            value: value.to_owned(),
            bits: bits.collect(),
        }
    }
}
