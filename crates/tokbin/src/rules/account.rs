//! How a rule set describes itself, and accounts for a node's move.

use super::state::{State, StateId, StateSet};

/// The words that go with a rule set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct About {
    /// Its name in commands and links.
    pub name: &'static str,
    /// A few words to follow its name in a menu.
    pub title: &'static str,
    /// One sentence on what it is, and on what is known of it.
    pub summary: &'static str,
    /// For a legend: a node whose digit is not 0.
    pub open: &'static str,
    /// For a legend: a node whose digit is 0.
    pub shut: &'static str,
}

impl About {
    /// The words for a rule set without a digit. Set `open` and `shut` if it has one.
    pub fn new(name: Text, title: Text, summary: Text) -> Self {
        Self {
            name,
            title,
            summary,
            ..Self::default()
        }
    }
}

/// One guarded rule, for display. In its text, `_` starts a subscript, as in `Er_prg`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// Its name, as in the paper.
    pub name: &'static str,
    /// When it is enabled.
    pub guard: &'static str,
    /// What it writes.
    pub action: &'static str,
    /// One sentence on why it fires.
    pub why: &'static str,
}

impl Rule {
    /// A rule's name, its guard and its action as they are shown, and why it fires.
    pub const fn new(name: Text, guard: Text, action: Text, why: Text) -> Self {
        Self {
            name,
            guard,
            action,
            why,
        }
    }
}

/// What a node does in one step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    /// The position of the rule that fires in [`Rules::list`](crate::Rules::list), if one does.
    pub rule: Option<u8>,
    /// The state it leaves the node in.
    pub next: State,
}

/// A predicate's value at one node.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Predicate {
    /// Its name, as in the paper.
    pub name: &'static str,
    /// What is the case when it holds.
    pub meaning: &'static str,
    /// Whether it holds.
    pub holds: bool,
    /// Whether it is a cause for the node to enter an error.
    pub alarm: bool,
    /// The states of the neighbours that make it hold. Empty where it does not.
    pub witnesses: StateSet,
    /// Those neighbours themselves, under any rules, where the account is of a node of a network.
    pub neighbours: Vec<usize>,
}

/// Why a node does what it does next.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Account {
    /// Every predicate that the rules read.
    pub predicates: Vec<Predicate>,
    /// The rule that fires, if one does.
    pub rule: Option<Rule>,
    /// The node's next state, under rules of up to 128.
    pub next: State,
    /// The same under any rules.
    pub after: StateId,
    /// One sentence on why.
    pub reason: String,
}

/// Sees each predicate as the rules evaluate it. Stepping passes `()`, which costs nothing.
pub(super) trait Observer {
    fn note(&mut self, predicate: Predicate);

    #[inline(always)]
    fn fact(&mut self, name: Text, meaning: Text, holds: bool, by: StateSet) -> bool {
        self.note(Predicate::new(name, meaning, holds, by));
        holds
    }

    /// A cause of errors. The first that holds is given as the reason, so order them with care.
    #[inline(always)]
    fn alarm(&mut self, name: Text, meaning: Text, holds: bool, by: StateSet) -> bool {
        self.note(Predicate::new(name, meaning, holds, by).alarming());
        holds
    }
}

type Text = &'static str;

impl Predicate {
    /// A predicate's value, and the neighbours' states that it holds `by`, if it does.
    #[inline(always)]
    pub fn new(name: Text, meaning: Text, holds: bool, by: StateSet) -> Self {
        Self {
            name,
            meaning,
            holds,
            alarm: false,
            witnesses: if holds { by } else { StateSet::EMPTY },
            neighbours: Vec::new(),
        }
    }

    /// The same, as a cause for the node to enter an error.
    #[must_use]
    #[inline(always)]
    pub fn alarming(self) -> Self {
        Self {
            alarm: true,
            ..self
        }
    }

    /// Its meaning without the fine print, which stands last and in brackets.
    pub(super) fn gist(&self) -> Text {
        let opened = self
            .meaning
            .strip_suffix(')')
            .and_then(|rest| rest.rsplit_once(" ("));
        opened.map_or(self.meaning, |(gist, _)| gist)
    }
}

impl Observer for () {
    #[inline(always)]
    fn note(&mut self, _: Predicate) {}
}

impl Observer for Vec<Predicate> {
    fn note(&mut self, predicate: Predicate) {
        self.push(predicate);
    }
}
