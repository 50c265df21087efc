//! The rule sets, and the interface that they share.

mod account;
mod constants;
mod ids;
mod landmarks;
mod moves;
mod named;
mod needs;
mod pascal;
mod set;
mod state;
mod texts;
mod tokbin;
mod typed;
mod words;

use std::fmt;
use std::sync::{Arc, OnceLock};

use tokbin_language::{Algorithm, Aspect, Quantity};

pub use account::{About, Account, Move, Predicate, Rule};
pub use constants::Constant;
pub(crate) use moves::{Change, MoveTable, RecentMoves};
pub(crate) use needs::GoalCounts;
pub use needs::Needs;
pub use set::{Goal, Role, RuleSet, Source};
pub use state::{Look, State, StateId, StateSet, Variable};

use crate::Error;
use moves::MOST_TABLED;
use set::{Compiled, Seal};

struct Tables {
    set: Arc<dyn RuleSet>,
    list: OnceLock<Vec<Rule>>,
    count: u64,
    /// The items that a node takes in a configuration. With more than one, the next three are empty.
    width: usize,
    notation: Vec<String>,
    looks: [Look; 256],
    root_states: Vec<State>,
    wide_looks: OnceLock<Vec<Look>>,
    moves: OnceLock<Option<MoveTable>>,
    /// For a text that has masks.
    recent_moves: Option<OnceLock<RecentMoves>>,
    goal_lines: Vec<Quantity>,
    has_own_goal: bool,
    has_root: bool,
    is_for_rings: bool,
    fits_masks: bool,
    names_parents: bool,
    move_cost: u64,
}

/// A rule set, ready for use. Cloning it is cheap.
///
/// Equal rule sets make the same moves. Named and typed ones are equal when their
/// [`source`](Self::source)s and constants are. [Custom](Self::custom) ones of up to 14 states are compared move
/// by move; a larger one has too many moves for that, and equals only what wraps the same `Arc`.
///
/// ```
/// use tokbin::{Role, Rules, StateSet};
///
/// let rules = Rules::named("repaired", 2)?;
/// let (reset, sender) = (rules.parse("_f0")?, rules.parse("1t1")?);
/// let account = rules.explain(Role::Member, reset, StateSet::of(sender));
/// assert_eq!(account.rule.unwrap().name, "R_join");
/// assert_eq!(rules.notation(account.next), "2f1");
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone)]
pub struct Rules(Arc<Tables>);

impl Rules {
    /// Wraps a rule set of your own.
    pub fn custom(set: Arc<dyn RuleSet>) -> Result<Self, Error> {
        let (notation, meanings): (Vec<String>, Vec<Look>) = set.states().into_iter().unzip();
        let root_states = set.root_states();
        let known = |state: &State| state.index() < notation.len();
        let algorithm = set.compiled(Seal).map(|typed| &typed.algorithm);
        let is_unfit =
            notation.len() > 128 || root_states.is_empty() || !root_states.iter().all(known);
        if is_unfit && algorithm.is_none() {
            return Err(Error::new(
                "a rule set needs at most 128 states, one or more for the root",
            ));
        }
        let count = algorithm.map_or(notation.len() as u64, Algorithm::state_count);
        let goals = algorithm.map_or(&[][..], |algorithm| &algorithm.goals);
        Ok(Self(Arc::new(Tables {
            list: OnceLock::new(),
            count,
            // The highest bit stays free, as it is in a `State`, until the fourth byte needs it.
            width: ((2 * count - 1).ilog2() as usize / 8 + 1).min(4),
            notation,
            looks: std::array::from_fn(|index| meanings.get(index).copied().unwrap_or_default()),
            root_states,
            wide_looks: OnceLock::new(),
            moves: OnceLock::new(),
            recent_moves: algorithm
                .filter(|all| all.has_masks())
                .map(|_| OnceLock::new()),
            goal_lines: match goals {
                [] => vec![Quantity::All],
                _ => goals.iter().map(|goal| goal.quantity).collect(),
            },
            has_own_goal: !goals.is_empty(),
            has_root: algorithm.is_none_or(|algorithm| algorithm.uses.root),
            is_for_rings: algorithm.is_some_and(|algorithm| algorithm.uses.ring),
            fits_masks: algorithm.is_none_or(Algorithm::has_masks),
            names_parents: algorithm.is_some_and(|all| all.aspect(Aspect::Parent).is_some()),
            move_cost: match algorithm.filter(|all| !all.has_masks()) {
                Some(evaluated) => 30 + 10 * evaluated.variables.len() as u64,
                None => 12,
            },
            set,
        })))
    }

    /// The rule set itself, as for wrapping it in a variant.
    pub fn definition(&self) -> Arc<dyn RuleSet> {
        Arc::clone(&self.0.set)
    }

    /// Its name in commands and links.
    pub fn name(&self) -> &'static str {
        self.about().name
    }

    /// The words for menus and legends.
    pub fn about(&self) -> About {
        self.0.set.about()
    }

    /// The base of its counter; 2 where it has none.
    pub fn base(&self) -> u8 {
        self.0.set.base()
    }

    /// Where it comes from.
    pub fn source(&self) -> Source<'_> {
        self.0.set.source(Seal)
    }

    /// How its runs are judged.
    pub fn goal(&self) -> Goal {
        self.0.set.goal()
    }

    /// The base of its counter, if that is TokBin's own, whose quiet stretches can be skipped.
    pub fn counter_base(&self) -> Option<u8> {
        self.0.set.counter_base()
    }

    /// Its rules, in the order in which they are tried.
    pub fn list(&self) -> &[Rule] {
        self.0.list.get_or_init(|| self.0.set.list())
    }

    /// The number of states of a node other than the root, as far as `usize` goes.
    pub fn state_count(&self) -> usize {
        self.0.count.try_into().unwrap_or(usize::MAX)
    }

    /// Every state, in order; none if there are more than 128. See [`choice`](Self::choice).
    pub fn states(&self) -> impl Iterator<Item = State> + use<> {
        (0..self.0.notation.len() as u8).map(State)
    }

    /// The states that the root can be in, its normal one first; none under more than 128.
    pub fn root_states(&self) -> &[State] {
        &self.0.root_states
    }

    /// What a state means.
    #[inline]
    pub fn look(&self, state: State) -> Look {
        self.0.looks[state.index()]
    }

    /// A state's variables.
    pub fn variables(&self, state: State) -> Vec<Variable> {
        self.0.set.variables(state)
    }

    /// How a state is written, as `1t0`; `?` for one that this rule set lacks.
    pub fn notation(&self, state: State) -> &str {
        self.0
            .notation
            .get(state.index())
            .map_or("?", String::as_str)
    }

    /// A configuration in writing, with `separator` between its states.
    pub fn format(&self, states: &[State], separator: &str) -> String {
        let spelt = self.unpack(states).map(|state| self.spell(state));
        spelt.collect::<Vec<_>>().join(separator)
    }

    /// Reads one state, of at most 128. [`parse_id`](Self::parse_id) suits any rules.
    pub fn parse(&self, text: &str) -> Result<State, Error> {
        self.narrow(self.parse_id(text)?)
    }

    fn narrow(&self, state: StateId) -> Result<State, Error> {
        (self.width() == 1).then(|| state.narrow()).ok_or_else(|| {
            Error::new(format!(
                "{self:?} has more than the 128 states that a State can hold; use a StateId"
            ))
        })
    }

    /// Reads states separated by commas or spaces.
    pub fn parse_all(&self, text: &str) -> Result<Vec<State>, Error> {
        let words = text.split(|c: char| c == ',' || c.is_whitespace());
        let states = words.filter(|word| !word.is_empty());
        let states: Result<Vec<_>, _> = states.map(|word| self.parse_id(word)).collect();
        Ok(self.pack(states?))
    }

    /// A node's move, from its own state and the set of its neighbours' states.
    ///
    /// Rules that [need](Needs::fits_masks) more than that make none here: ask a
    /// [`Configuration`](crate::Configuration).
    #[inline]
    pub fn fire(&self, role: Role, own: State, around: StateSet) -> Move {
        self.0.set.fire(role, own, around)
    }

    /// The same move as [`fire`](Self::fire), with the predicates behind it.
    pub fn explain(&self, role: Role, own: State, around: StateSet) -> Account {
        let Move { rule, next } = self.fire(role, own, around);
        let predicates = self.0.set.predicates(role, own, around);
        self.account(own.into(), rule, next.into(), predicates)
    }

    pub(crate) fn account(
        &self,
        own: StateId,
        rule: Option<u8>,
        after: StateId,
        predicates: Vec<Predicate>,
    ) -> Account {
        let rule = rule.and_then(|index| self.list().get(usize::from(index)).copied());
        let enters_error = self.change(own, after).erred();
        let cause = predicates
            .iter()
            .find(|seen| enters_error && seen.alarm && seen.holds);
        let reason = match (cause, rule) {
            (Some(cause), _) => format!("{}, so it enters an error.", cause.gist()),
            (None, Some(rule)) => rule.why.to_owned(),
            (None, None) => "No guard holds, so its state stays.".to_owned(),
        };
        Account {
            predicates,
            rule,
            next: after.narrow(),
            after,
            reason,
        }
    }

    /// Its text, compiled, if it runs from one.
    #[inline]
    pub(crate) fn typed(&self) -> Option<&Compiled> {
        self.0.set.compiled(Seal)
    }

    #[inline]
    pub(crate) fn algorithm(&self) -> Option<&Algorithm> {
        Some(&self.typed()?.algorithm)
    }

    #[inline]
    pub(crate) fn is_for_rings(&self) -> bool {
        self.0.is_for_rings
    }

    /// Whether its text says who a node's parents are, so that they need not follow from ranks.
    #[inline]
    pub(crate) fn names_parents(&self) -> bool {
        self.0.names_parents
    }

    /// Whether a node's look may depend on more than its state, as with `token: enabled`.
    #[inline]
    pub(crate) fn has_shifting_looks(&self) -> bool {
        self.algorithm().is_some_and(Algorithm::looks_around)
    }

    /// Work units for finding one node's move, besides reading its neighbours.
    #[inline]
    pub(crate) fn move_cost(&self) -> u64 {
        self.0.move_cost
    }

    pub(crate) fn may_follow(&self, child: State, parent: State) -> bool {
        self.0.set.may_follow(self.look(child), self.look(parent))
    }

    /// A root with rules watches its neighbours, and so keeps them in step.
    pub(crate) fn root_has_rules(&self) -> bool {
        self.0.root_states.len() > 1
    }

    pub(crate) fn move_table(&self) -> Option<&MoveTable> {
        let fill = || {
            let looks = self.0.looks.get(..self.state_count());
            MoveTable::new(&*self.0.set, looks.filter(|_| self.fits_masks())?)
        };
        self.0.moves.get_or_init(fill).as_ref()
    }

    #[inline]
    pub(crate) fn recent_moves(&self) -> Option<&RecentMoves> {
        Some(self.0.recent_moves.as_ref()?.get_or_init(RecentMoves::new))
    }

    #[inline]
    pub(crate) fn change(&self, old: StateId, new: StateId) -> Change {
        Change::between(self.look_of(old), self.look_of(new))
    }

    fn has_the_content_of(&self, other: &Self) -> bool {
        let (mine, theirs) = (&self.0, &other.0);
        let traits = |rules: &Self| {
            (
                rules.about(),
                rules.goal(),
                rules.base(),
                rules.counter_base(),
            )
        };
        let acts_alike = |own| {
            let follows_alike =
                |parent| self.may_follow(own, parent) == other.may_follow(own, parent);
            let moves_alike =
                |role, around| self.fire(role, own, around) == other.fire(role, own, around);
            self.states().all(follows_alike)
                && (1..1 << self.state_count()).map(StateSet).all(|around| {
                    moves_alike(Role::Member, around)
                        && (!mine.root_states.contains(&own) || moves_alike(Role::Root, around))
                })
        };
        self.state_count() <= MOST_TABLED
            && traits(self) == traits(other)
            && (&mine.notation, &mine.looks, &mine.root_states)
                == (&theirs.notation, &theirs.looks, &theirs.root_states)
            && self.list() == other.list()
            && self.states().all(acts_alike)
    }
}

impl PartialEq for Rules {
    fn eq(&self, other: &Self) -> bool {
        match (self.source(), other.source()) {
            (Source::Custom, Source::Custom) => {
                Arc::ptr_eq(&self.0.set, &other.0.set) || self.has_the_content_of(other)
            }
            (mine, theirs) => mine == theirs && self.overrides() == other.overrides(),
        }
    }
}

impl Eq for Rules {}

impl fmt::Debug for Rules {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.goal() {
            Goal::Legitimate => write!(formatter, "{} at base {}", self.name(), self.base()),
            Goal::Settled if self.overrides().is_empty() => formatter.write_str(self.name()),
            Goal::Settled => write!(formatter, "{} with {}", self.name(), self.overrides()),
        }
    }
}
