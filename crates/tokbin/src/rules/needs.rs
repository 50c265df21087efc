//! What a rule set costs, assumes, aims at and shows, as found from its text.

use std::fmt;

use tokbin_language::{Aspect, Quantity};

use crate::{Look, Rules};

/// The most lines of a goal, so that those which a node meets fit in a byte.
pub(crate) const MOST_GOAL_LINES: usize = 8;

/// Each aspect's name after `show`.
const ASPECTS: [(&str, Aspect); 13] = [
    ("rank", Aspect::Rank),
    ("bit", Aspect::Bit),
    ("error", Aspect::Error),
    ("reset", Aspect::Reset),
    ("token", Aspect::Token),
    ("offers", Aspect::Offers),
    ("waiting", Aspect::Waiting),
    ("colour", Aspect::Colour),
    ("label", Aspect::Label),
    ("parent", Aspect::Parent),
    ("gauge", Aspect::Gauge),
    ("signal", Aspect::Signal),
    ("pulse", Aspect::Pulse),
];

/// What a rule set asks of its nodes and its network. It displays as one phrase.
///
/// ```
/// let needs = tokbin::Rules::named("dijkstra", 2)?.needs();
/// assert_eq!(needs.to_string(), "7 states (3 bits) a node; uses a root and a ring; assumes nodes ≤ K");
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Needs {
    /// The states of a node other than the root.
    pub states: u64,
    /// The bits that number them.
    pub bits: u32,
    /// One node is distinguished.
    pub root: bool,
    /// Nodes read identifiers.
    pub identifiers: bool,
    /// Nodes count their neighbours.
    pub counting: bool,
    /// The network must be a ring.
    pub ring: bool,
    /// A move follows from a [`StateSet`](crate::StateSet), so [`Rules::fire`] can give it.
    pub fits_masks: bool,
    /// What else it assumes of the network, as its text has it.
    pub assumptions: Vec<String>,
}

impl fmt::Display for Needs {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (states, bits) = (self.states, self.bits);
        let plural = |count: u64| if count == 1 { "" } else { "s" };
        let (many_states, many_bits) = (plural(states), plural(bits.into()));
        let means = [
            (self.root, "a root"),
            (self.identifiers, "identifiers"),
            (self.counting, "counting"),
            (self.ring, "a ring"),
        ];
        let used = means.iter().filter(|means| means.0).map(|means| means.1);
        let used = match used.collect::<Vec<_>>().join(" and ") {
            none if none.is_empty() => "no root and no identifiers".to_owned(),
            some => some,
        };
        write!(
            formatter,
            "{states} state{many_states} ({bits} bit{many_bits}) a node; uses {used}"
        )?;
        match self.assumptions.is_empty() {
            true => Ok(()),
            false => write!(formatter, "; assumes {}", self.assumptions.join(" and ")),
        }
    }
}

impl Rules {
    /// What it asks of its nodes and its network.
    pub fn needs(&self) -> Needs {
        let uses = self.algorithm().map(|algorithm| &algorithm.uses);
        let assumptions = self
            .algorithm()
            .into_iter()
            .flat_map(|all| &all.assumptions);
        Needs {
            states: self.0.count,
            bits: self.0.count.next_power_of_two().ilog2(),
            root: self.has_root(),
            identifiers: uses.is_some_and(|uses| uses.ids),
            counting: uses.is_some_and(|uses| uses.counting),
            ring: uses.is_some_and(|uses| uses.ring),
            fits_masks: self.fits_masks(),
            assumptions: assumptions.filter(|&one| one != "ring").cloned().collect(),
        }
    }

    /// Whether one node runs rules of its own. If not, a network's root means nothing.
    #[inline]
    pub fn has_root(&self) -> bool {
        self.0.has_root
    }

    #[inline]
    pub(crate) fn fits_masks(&self) -> bool {
        self.0.fits_masks
    }

    /// Whether its text states a goal. If not, every rank must be the distance mod 3.
    #[inline]
    pub fn has_own_goal(&self) -> bool {
        self.0.has_own_goal
    }

    /// For each line of its goal, at how many nodes that must hold.
    #[inline]
    pub(crate) fn goal_lines(&self) -> &[Quantity] {
        &self.0.goal_lines
    }

    /// What is the case in a configuration that is right, as a clause.
    pub fn goal_words(&self) -> String {
        let clause = |goal: &tokbin_language::Goal| {
            let place = match goal.quantity {
                _ if !goal.words.is_empty() => return goal.words.clone(),
                Quantity::All => "every node",
                Quantity::Some => "some node",
                Quantity::One => "exactly one node",
                Quantity::None => "no node",
            };
            format!("“{}” holds at {place}", goal.formula)
        };
        match self.algorithm().filter(|_| self.has_own_goal()) {
            Some(all) => all
                .goals
                .iter()
                .map(clause)
                .collect::<Vec<_>>()
                .join(", and "),
            None => "every rank is the distance mod 3".to_owned(),
        }
    }

    /// Whether its nodes show this aspect, by the name that a text's `show` gives it.
    pub fn shows(&self, aspect: &str) -> bool {
        let has_it = |look: Look| match aspect {
            "rank" => look.rank.is_some(),
            "bit" => look.digit > 0,
            "error" => look.error,
            "reset" => look.reset,
            "token" => look.token,
            "offers" => look.offers,
            "waiting" => look.waiting,
            _ => false,
        };
        match self.algorithm() {
            Some(_) => self.legend(aspect).is_some(),
            None => self.first_with(has_it).is_some(),
        }
    }

    /// What its text says of an aspect that it shows: the words, or else the formula.
    pub fn legend_words(&self, aspect: &str) -> Option<String> {
        self.legend(aspect).map(str::to_owned)
    }

    fn legend(&self, aspect: &str) -> Option<&str> {
        let (_, aspect) = ASPECTS.into_iter().find(|(name, _)| *name == aspect)?;
        self.algorithm()?.aspect(aspect)
    }

    /// The colours that its nodes can show, up to 64, each with the value that it stands for.
    pub fn colours(&self) -> Vec<(u32, String)> {
        self.algorithm().map_or(Vec::new(), |all| all.colours())
    }
}

/// The number of nodes that meet each line of a goal.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct GoalCounts([u32; MOST_GOAL_LINES]);

impl GoalCounts {
    /// Takes in that a node now meets these lines, as bits, and met those before.
    #[inline]
    pub(crate) fn replace(&mut self, before: u8, now: u8) {
        let mut changed = before ^ now;
        while changed != 0 {
            let line = changed.trailing_zeros() as usize;
            self.0[line] =
                self.0[line] + u32::from(now >> line & 1) - u32::from(before >> line & 1);
            changed &= changed - 1;
        }
    }

    /// The lines that are met by too few or too many of so many nodes, with their positions.
    #[inline]
    pub(crate) fn failed(
        self,
        rules: &Rules,
        nodes: usize,
    ) -> impl Iterator<Item = (usize, Quantity)> {
        let lines = rules.goal_lines().iter().copied().enumerate();
        lines.filter(move |&(line, quantity)| !quantity.is_met(self.0[line] as usize, nodes))
    }

    #[inline]
    pub(crate) fn is_right(self, rules: &Rules, nodes: usize) -> bool {
        self.failed(rules, nodes).next().is_none()
    }
}
