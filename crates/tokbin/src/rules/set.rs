//! The interface that every rule set implements.

use tokbin_language::Algorithm;

use super::account::{About, Move, Predicate, Rule};
use super::state::{Look, State, StateSet, Variable};

/// Which program a node runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The one distinguished node.
    Root,
    /// Any other node.
    Member,
}

/// What a run must reach to have stabilized.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Goal {
    /// Right ranks and counters in lock-step: see [`is_legitimate`](crate::Network::is_legitimate).
    Legitimate,
    /// [Right](crate::Configuration::is_right), now and in every configuration that can follow.
    Settled,
}

/// Where a rule set comes from, and so how a link can bring it back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Source<'a> {
    /// [`Rules::named`](crate::Rules::named) makes it from this name and base, but for any
    /// [`overrides`](crate::Rules::overrides).
    Named(&'static str, u8),
    /// It was compiled from this text.
    Text(&'a str),
    /// It is Rust of your own, which no link can carry, whatever it calls itself.
    Custom,
}

/// No other crate can name this, so none can claim a [`Source`] for rules of its own.
pub struct Seal;

/// What a rule set has from its text, beyond what [`RuleSet`] can say.
pub struct Compiled {
    pub(super) algorithm: Algorithm,
    pub(super) text: String,
    /// Its name, if that and the overrides bring this very text back.
    pub(super) shipped: Option<&'static str>,
    pub(super) overrides: String,
    pub(super) base: u8,
}

/// A synchronous algorithm on anonymous nodes with at most 128 states, which builds ranks mod 3.
///
/// Implement it to run or check rules of your own, and wrap them with
/// [`Rules::custom`](crate::Rules::custom). Here is the textbook algorithm, in which a node takes
/// one more than the least distance around it:
///
/// ```
/// use std::sync::Arc;
/// use tokbin::{About, Budget, Goal, Look, Move, Network, Predicate, Role, Rule, Verdict};
/// use tokbin::{RuleSet, Rules, Scenario, Start, State, StateSet};
///
/// /// State number `d` is the distance `d`, up to this bound.
/// struct Textbook(u8);
///
/// impl Textbook {
///     fn wanted(&self, around: StateSet) -> State {
///         State(around.first().map_or(self.0, |least| self.0.min(least.0 + 1)))
///     }
/// }
///
/// impl RuleSet for Textbook {
///     fn about(&self) -> About {
///         About::new("textbook", "whole distances", "Each node stores its distance.")
///     }
///     fn list(&self) -> Vec<Rule> {
///         vec![Rule::new("R_min", "Off", "d := 1 + least d", "It follows its nearest neighbour.")]
///     }
///     fn states(&self) -> Vec<(String, Look)> {
///         (0..=self.0).map(|d| (d.to_string(), Look::ranked(d.into()))).collect()
///     }
///     fn root_states(&self) -> Vec<State> {
///         vec![State(0)]
///     }
///     fn fire(&self, role: Role, own: State, around: StateSet) -> Move {
///         match self.wanted(around) {
///             next if role == Role::Member && next != own => Move { rule: Some(0), next },
///             _ => Move { rule: None, next: own },
///         }
///     }
///     fn predicates(&self, role: Role, own: State, around: StateSet) -> Vec<Predicate> {
///         let off = role == Role::Member && self.wanted(around) != own;
///         vec![Predicate::new("Off", "Its distance does not fit its neighbours'", off, around)]
///     }
///     fn goal(&self) -> Goal {
///         Goal::Settled
///     }
/// }
///
/// let mut scenario = Scenario::new(Network::parse("path:4")?);
/// scenario.rules = Rules::custom(Arc::new(Textbook(5)))?;
/// scenario.start = Start::parse("0 5 5 5", &scenario.rules)?;
/// assert_eq!(scenario.run()?.explain(1).rule.unwrap().name, "R_min");
/// let verdict = scenario.run()?.verdict(&mut Budget::unlimited());
/// assert_eq!(verdict, Verdict::Stabilized { step: 3.into() });
///
/// // No state of these rules is Reset, so that start is refused.
/// scenario.start = Start::Reset;
/// assert!(scenario.run().is_err());
/// # Ok::<(), tokbin::Error>(())
/// ```
pub trait RuleSet: Send + Sync {
    /// Its name, and the words for menus and legends.
    fn about(&self) -> About;
    /// Its rules, in the order in which they are tried.
    fn list(&self) -> Vec<Rule>;
    /// Each state's notation and meaning. A [`State`] is a position in this list.
    fn states(&self) -> Vec<(String, Look)>;
    /// The states that the root can be in, its normal one first.
    fn root_states(&self) -> Vec<State>;
    /// A node's move. It sees its own state and the *set* of its neighbours' states, and no more.
    fn fire(&self, role: Role, own: State, around: StateSet) -> Move;

    /// The predicates that [`fire`](Self::fire) reads.
    fn predicates(&self, _role: Role, _own: State, _around: StateSet) -> Vec<Predicate> {
        Vec::new()
    }

    /// A state's variables.
    fn variables(&self, _state: State) -> Vec<Variable> {
        Vec::new()
    }

    /// How its runs are judged. Rules that do not count in lock-step want [`Goal::Settled`].
    fn goal(&self) -> Goal {
        Goal::Legitimate
    }

    /// Whether a legitimate configuration may have this state below that one, from distance 2 on.
    fn may_follow(&self, _child: Look, _parent: Look) -> bool {
        true
    }

    /// How many values its digit has. This is for display, and permits nothing.
    fn base(&self) -> u8 {
        self.counter_base().unwrap_or(2)
    }

    /// The permission to skip: a promise that tokens move exactly as in TokBin at this base.
    ///
    /// Quiet stretches are then jumped over without asking [`fire`](Self::fire), so a variant that
    /// changes any move must give `None`, and state its [`base`](Self::base) alone.
    fn counter_base(&self) -> Option<u8> {
        None
    }

    #[doc(hidden)]
    fn source(&self, _: Seal) -> Source<'_> {
        Source::Custom
    }

    #[doc(hidden)]
    fn compiled(&self, _: Seal) -> Option<&Compiled> {
        None
    }
}
