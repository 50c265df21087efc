//! Finding a state by what it shows, for starts, faults and a change of rules.

use crate::{Error, Goal, Look, Role, Rules, State, StateId, StateSet};

impl Rules {
    /// The Reset state, or an error that says that these rules have none.
    pub fn try_reset(&self) -> Result<State, Error> {
        self.narrow(self.reset_id()?)
    }

    pub(crate) fn reset_id(&self) -> Result<StateId, Error> {
        let found = match self.algorithm() {
            Some(algorithm) => algorithm.reset_state().map(StateId),
            None => self.first_with(|look| look.reset).map(StateId::from),
        };
        found.ok_or_else(|| self.lacks("Reset state"))
    }

    /// The state of a node that knows nothing yet: Reset, or else the first.
    pub fn blank(&self) -> StateId {
        self.reset_id().unwrap_or_default()
    }

    /// The first state of this depth's rank with no token and a digit of 0, if there is one.
    pub fn try_resting(&self, depth: usize) -> Result<State, Error> {
        self.narrow(self.resting_id(depth)?)
    }

    /// The same under any rules. It is looked for among the first 65,536 states.
    pub fn resting_id(&self, depth: usize) -> Result<StateId, Error> {
        let rests = |&state: &StateId| self.look_of(state) == Look::ranked(depth);
        self.listed().find(rests).ok_or_else(|| {
            self.lacks(&format!(
                "state of rank {} without a token or a set bit",
                depth % 3
            ))
        })
    }

    /// The state that a node of rank 0 enters on an error, if there is one.
    pub fn try_failed(&self) -> Result<State, Error> {
        let alone = StateSet::of(self.try_reset()?);
        Some(self.fire(Role::Member, self.try_resting(0)?, alone).next)
            .filter(|&next| self.look(next).error)
            .or_else(|| self.first_with(|look| look.error))
            .ok_or_else(|| self.lacks("error state"))
    }

    /// The Reset state.
    ///
    /// # Panics
    /// If there is none. [`try_reset`](Self::try_reset) suits any rules.
    pub fn reset(&self) -> State {
        self.try_reset().expect("use try_reset")
    }

    /// The state of this depth's rank with no token and a digit of 0.
    ///
    /// # Panics
    /// If there is none. [`try_resting`](Self::try_resting) suits any rules.
    pub fn resting(&self, depth: usize) -> State {
        self.try_resting(depth).expect("use try_resting")
    }

    /// The state that a node of rank 0 enters on an error.
    ///
    /// # Panics
    /// If there is none. [`try_failed`](Self::try_failed) suits any rules.
    pub fn failed(&self) -> State {
        self.try_failed().expect("use try_failed")
    }

    /// The state of this rule set that is most like `state` of the rule set `from`.
    pub fn translate(&self, role: Role, state: State, from: &Rules) -> State {
        self.translate_id(role, state.into(), from).narrow()
    }

    pub(crate) fn translate_id(&self, role: Role, state: StateId, from: &Rules) -> StateId {
        let (wanted, notation) = (from.look_of(state), from.spell(state));
        if self.width() > 1 {
            let alike = self.algorithm().and_then(|all| all.parse_state(&notation));
            let ranked = || self.resting_id(wanted.rank?.into()).ok();
            let found = alike
                .map(StateId)
                .or_else(ranked)
                .unwrap_or_else(|| self.blank());
            return if self.allows(role, found) {
                found
            } else {
                self.choice(role, 0)
            };
        }
        let likeness = |&candidate: &State| {
            let look = self.look(candidate);
            (
                self.notation(candidate) == notation,
                (
                    look.error == wanted.error,
                    look.rank == wanted.rank,
                    look.reset == wanted.reset,
                ),
                (
                    look.token == wanted.token,
                    look.digit == wanted.digit.min(1),
                ),
                look.waiting == wanted.waiting,
            )
        };
        let allowed = |state: &State| role == Role::Member || self.root_states().contains(state);
        self.states()
            .filter(allowed)
            .max_by_key(likeness)
            .unwrap_or_default()
            .into()
    }

    /// A resting state for each rank.
    pub(crate) fn resting_ranks(&self) -> Result<[StateId; 3], Error> {
        Ok([
            self.resting_id(0)?,
            self.resting_id(1)?,
            self.resting_id(2)?,
        ])
    }

    /// The root's state, and then a resting state for each depth down to `deepest`.
    ///
    /// Where states look alike, as whole distances do, it takes one that stays below the last.
    pub(crate) fn resting_depths(&self, deepest: usize) -> Result<Vec<StateId>, Error> {
        let mut chain = vec![self.choice(Role::Root, 0)];
        let resting = [0, 1, 2].map(|rank| self.resting_id(rank));
        for depth in 1..=deepest {
            let above = StateSet::of(chain[depth - 1].narrow());
            let stays = |&state: &State| {
                Look {
                    reset: false,
                    ..self.look(state)
                } == Look::ranked(depth)
                    && self.fire(Role::Member, state, above).next == state
            };
            let steady = (self.goal() == Goal::Settled).then(|| self.states().find(stays));
            let steady = steady.flatten().map(StateId::from);
            chain.push(steady.map_or_else(|| resting[depth % 3].clone(), Ok)?);
        }
        Ok(chain)
    }

    pub(crate) fn first_with(&self, wanted: impl Fn(Look) -> bool) -> Option<State> {
        self.states().find(|&state| wanted(self.look(state)))
    }

    fn lacks(&self, what: &str) -> Error {
        Error::new(format!(
            "the rule set {} has no {what}, which this start or fault needs; choose another, such as random states",
            self.name()
        ))
    }
}
