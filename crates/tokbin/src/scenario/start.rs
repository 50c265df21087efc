//! Initial configurations.

use super::false_cycle;
use crate::random::{Purpose, Random};
use crate::{Configuration, Error, Network, Role, Rules, State, StateId};

/// The most rounds, and visits of nodes and edges, in the search for a right configuration.
const MOST_ROUNDS: usize = 1_000;
const MOST_VISITS: usize = 20_000_000;

/// How a run begins.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Start {
    /// Each node in a uniform state of those it can be in.
    Random,
    /// Every node but the root Reset.
    Reset,
    /// Right ranks, with no token and every digit 0. Under rules with a goal of their own, the
    /// first right configuration when [blank](Rules::blank) nodes take turns, nearest the root first.
    Legal,
    /// As `Legal`, with a cycle of nodes that each take the one before for their parent.
    FalseCycle,
    /// On a `fuse` graph, the start in which an error burns round the ring.
    Fuse,
    /// One state for each node, in node order.
    States(Vec<State>),
}

const NAMED: [(&str, Start); 5] = [
    ("random", Start::Random),
    ("reset", Start::Reset),
    ("legal", Start::Legal),
    ("cycle", Start::FalseCycle),
    ("fuse", Start::Fuse),
];

impl Start {
    /// Reads a start's name, or states separated by commas or spaces.
    pub fn parse(text: &str, rules: &Rules) -> Result<Self, Error> {
        let text = text.trim();
        if let Some((_, start)) = NAMED
            .into_iter()
            .find(|(name, _)| name.eq_ignore_ascii_case(text))
        {
            return Ok(start);
        }
        if text.chars().all(|c| c.is_ascii_lowercase()) && rules.parse_id(text).is_err() {
            let (text, names) = (Error::quote(text), NAMED.map(|(name, _)| name).join(", "));
            return Err(Error::new(format!(
                "unknown start {text}; choose one of {names}, or give one state for each node"
            )));
        }
        rules.parse_all(text).map(Self::States)
    }

    /// The text that [`parse`](Self::parse) reads back.
    pub fn to_text(&self, rules: &Rules) -> String {
        match self {
            Self::States(states) => rules.format(states, ","),
            _ => NAMED
                .iter()
                .filter(|(_, start)| start == self)
                .map(|(name, _)| *name)
                .collect(),
        }
    }

    /// Each node's state.
    pub fn states(&self, network: &Network, rules: &Rules, seed: u64) -> Result<Vec<State>, Error> {
        let nodes = 0..network.node_count();
        let mut states;
        match self {
            Self::States(states) => return Ok(states.clone()),
            Self::Random => {
                let mut random = Random::new(seed, Purpose::Start);
                let draw = |node| random_state(network, rules, node, &mut random);
                return Ok(rules.pack(nodes.map(draw)));
            }
            Self::Reset => states = vec![rules.reset_id()?; nodes.len()],
            Self::Legal if rules.has_own_goal() => return first_right(network, rules),
            Self::Legal => {
                let resting = rules.resting_depths(network.eccentricity())?;
                states = nodes.map(|node| resting[network.depth(node)]).collect();
            }
            Self::FalseCycle => {
                states = rules
                    .unpack(&Self::Legal.states(network, rules, seed)?)
                    .collect();
                for (node, state) in false_cycle::plant(network, rules, seed)? {
                    states[node] = state;
                }
            }
            Self::Fuse => {
                if network
                    .generator()
                    .is_none_or(|generator| generator.family() != "fuse")
                {
                    return Err(Error::new(
                        "the start “fuse” needs a fuse graph, such as fuse:33; choose that, or another start",
                    ));
                }
                let (k, resting) = ((nodes.len() - 3) / 5, rules.resting_ranks()?);
                states = vec![rules.reset_id()?; nodes.len()];
                (0..3 * k).for_each(|j| states[3 + j] = resting[j % 3]);
                states[3 + 3 * k..3 + 4 * k].fill(resting[0]);
                states[3] = rules.try_failed()?.into();
            }
        }
        Ok(with_normal_root(network, rules, states))
    }
}

fn with_normal_root(network: &Network, rules: &Rules, mut states: Vec<StateId>) -> Vec<State> {
    if rules.has_root() {
        states[network.root()] = rules.choice(Role::Root, 0);
    }
    rules.pack(states)
}

fn first_right(network: &Network, rules: &Rules) -> Result<Vec<State>, Error> {
    let mut states = with_normal_root(network, rules, vec![rules.blank(); network.node_count()]);
    for _ in 0..(MOST_VISITS / network.size()).clamp(4, MOST_ROUNDS) {
        if Configuration::new(network, rules, &states).is_right() {
            return Ok(states);
        }
        for node in network.nearest_first() {
            if let Some(next) = Configuration::new(network, rules, &states).next(node) {
                rules.write(&mut states, node, next);
            }
        }
    }
    Err(Error::new(format!(
        "found no configuration of this graph that is right under {}, which the start “legal” needs; choose another, such as random states",
        rules.name()
    )))
}

pub(crate) fn random_state(
    network: &Network,
    rules: &Rules,
    node: usize,
    random: &mut Random,
) -> StateId {
    let role = rules.role(network, node);
    rules.choice(role, random.below_u64(rules.choice_count(role)))
}
