//! The one fault whose recovery a sweep measures.

use crate::random::{Purpose, Random};
use crate::{Action, Error, Run, State};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    Node,
    Share(u8),
    FalseCycle,
}

impl Fault {
    pub(super) fn parse(text: &str) -> Result<Option<Self>, Error> {
        let text = text.trim();
        let percent = text.strip_suffix('%').and_then(|text| text.parse().ok());
        Ok(Some(match (text, percent) {
            ("" | "none", _) => return Ok(None),
            ("node", _) => Self::Node,
            ("cycle", _) => Self::FalseCycle,
            (_, Some(percent @ 1..=100)) => Self::Share(percent),
            _ => {
                return Err(Error::new(format!(
                    "unknown fault {}; choose none, node, cycle, or a share from 1% to 100%",
                    Error::quote(text)
                )));
            }
        }))
    }

    pub(super) fn name(self) -> String {
        match self {
            Self::Node => "node".to_owned(),
            Self::Share(percent) => format!("{percent}%"),
            Self::FalseCycle => "cycle".to_owned(),
        }
    }

    pub(super) fn action(self, run: &Run, seed: u64) -> Action {
        match self {
            Self::Share(percent) => Action::Corrupt { percent, seed },
            Self::FalseCycle => Action::FalseCycle(seed),
            Self::Node => {
                // Never the root, and never the state it is in: each run has a real fault.
                let mut random = Random::new(seed, Purpose::Fault);
                let mut other_than = |own: usize, count: usize| {
                    let other = random.below(count - 1);
                    other + usize::from(other >= own)
                };
                let node = other_than(run.network().root(), run.states().len());
                let state = other_than(run.states()[node].index(), run.rules().state_count());
                Action::Set(vec![(node, State(state as u8))])
            }
        }
    }
}
