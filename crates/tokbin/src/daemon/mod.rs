//! Who moves in a step.

mod choice;
mod schedule;

pub(crate) use choice::{Movers, adjacency};
pub use schedule::Schedule;

use crate::{Error, Goal, Rules};

/// What chooses the nodes that move in each step, among those that are *enabled*: whose next state
/// differs from their present one. The chosen nodes all read the old states, and then write.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Daemon {
    /// All of them, as the paper assumes.
    #[default]
    Sync,
    /// Any one.
    Central,
    /// Any set but the empty one.
    Distributed,
    /// Any such set in which no two are neighbours.
    LocallyCentral,
}

impl Daemon {
    /// Every daemon, the default first.
    pub fn all() -> impl Iterator<Item = Self> {
        [
            Self::Sync,
            Self::Central,
            Self::LocallyCentral,
            Self::Distributed,
        ]
        .into_iter()
    }

    /// The daemon of this name, in any case.
    pub fn named(name: &str) -> Result<Self, Error> {
        let is_meant = |daemon: &Self| daemon.name().eq_ignore_ascii_case(name);
        Self::all().find(is_meant).ok_or_else(|| {
            Error::new(format!(
                "unknown daemon {}; choose one of sync, central, locally-central, distributed",
                Error::quote(name)
            ))
        })
    }

    /// How runs of these rules are judged under it. Legitimacy means something in lock-step alone.
    pub fn goal(self, rules: &Rules) -> Goal {
        match self {
            Self::Sync => rules.goal(),
            _ => Goal::Settled,
        }
    }

    /// Its name in commands and links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sync => "sync",
            Self::Central => "central",
            Self::Distributed => "distributed",
            Self::LocallyCentral => "locally-central",
        }
    }
}
