//! The one fault whose recovery a sweep measures.

use crate::random::{Purpose, Random};
use crate::{Action, Error, Run, StateId};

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
                let mut other_than = |own: Option<u64>, count: u64| {
                    let other = random.below_u64(count - u64::from(own.is_some()));
                    other + u64::from(own.is_some_and(|own| other >= own))
                };
                let (network, rules) = (run.network(), run.rules());
                let root = rules.has_root().then_some(network.root() as u64);
                let node = other_than(root, network.node_count() as u64) as usize;
                let own = run.configuration().state(node).0.into();
                let state = other_than(Some(own), rules.needs().states);
                Action::put(rules, vec![(node, StateId(state as u32))])
            }
        }
    }
}
