//! States of any rule set, and how a configuration holds them.
//!
//! A configuration is a list of [`State`]s. Up to 128 states, each is one node's. Beyond that a node
//! takes several in a row, as the bytes of its [`StateId`] from the highest. Either way
//! configurations compare and sort node by node, so most of the engine need not know which it is.

use crate::{Error, Look, Role, Rules, State, StateId, Variable};

/// The states whose looks are kept in a table, and among which a start looks for one.
const MOST_LISTED: u64 = 1 << 16;
/// The most values of a variable that are listed.
const MOST_VALUES: u32 = 1_000;

/// These suit any rules. Those that take one [`State`] suit rules of up to 128 states.
impl Rules {
    /// The items that one node takes in a configuration.
    #[inline]
    pub(crate) fn width(&self) -> usize {
        self.0.width
    }

    /// A node's state in a configuration. Panics if it has no such node.
    #[inline]
    pub fn read(&self, states: &[State], node: usize) -> StateId {
        match self.width() {
            1 => states[node].into(),
            width => read_wide(&states[node * width..][..width]),
        }
    }

    /// Sets a node's state in a configuration. Panics if it has no such node.
    #[inline]
    pub fn write(&self, states: &mut [State], node: usize, mut state: StateId) {
        let width = self.width();
        if width == 1 {
            states[node] = state.narrow();
            return;
        }
        for item in states[node * width..][..width].iter_mut().rev() {
            (*item, state) = (state.narrow(), StateId(state.0 >> 8));
        }
    }

    /// The configuration with these states, in node order.
    pub fn pack(&self, states: impl IntoIterator<Item = StateId>) -> Vec<State> {
        let mut packed = Vec::new();
        for (node, state) in states.into_iter().enumerate() {
            packed.resize(packed.len() + self.width(), State(0));
            self.write(&mut packed, node, state);
        }
        packed
    }

    /// Each node's state in a configuration.
    pub fn unpack(&self, states: &[State]) -> impl ExactSizeIterator<Item = StateId> {
        (0..states.len() / self.width()).map(|node| self.read(states, node))
    }

    /// How a state is written; `?` for one that this rule set lacks.
    pub fn spell(&self, state: StateId) -> String {
        match self.algorithm() {
            _ if !self.allows(Role::Member, state) => "?".to_owned(),
            Some(algorithm) => algorithm.notation(state.0),
            None => self.notation(state.narrow()).to_owned(),
        }
    }

    /// Reads one state.
    pub fn parse_id(&self, text: &str) -> Result<StateId, Error> {
        let found = match self.algorithm().filter(|_| self.width() > 1) {
            Some(algorithm) => algorithm.parse_state(text).map(StateId),
            None => self.listed().find(|id| self.notation(id.narrow()) == text),
        };
        found.ok_or_else(|| {
            let last = StateId((self.0.count - 1) as u32);
            let examples = [
                self.resting_id(1),
                Ok(self.choice(Role::Root, 0)),
                self.reset_id(),
                self.try_failed().map(StateId::from),
            ];
            let mut examples = Vec::from_iter(examples.into_iter().flatten());
            if examples.len() == 1 {
                examples.push(last);
            }
            Error::new(format!(
                "{} is not a state of {self:?}; states look like {}",
                Error::quote(text),
                self.format(&self.pack(examples), ", ")
            ))
        })
    }

    /// What a state means, as far as it alone decides that.
    #[inline]
    pub fn look_of(&self, state: StateId) -> Look {
        match self.width() {
            1 => self.look(state.narrow()),
            _ => self.wide_look(state),
        }
    }

    #[inline(never)]
    fn wide_look(&self, state: StateId) -> Look {
        let evaluate = |state: StateId| {
            let algorithm = self.algorithm()?;
            let is_known = self.allows(Role::Member, state);
            is_known.then(|| Look::from_shown(algorithm.look(state.0)))
        };
        let list = || self.listed().filter_map(evaluate).collect();
        let listed = self.0.wide_looks.get_or_init(list).get(state.0 as usize);
        let look = listed.copied().or_else(|| evaluate(state));
        look.unwrap_or_default()
    }

    /// A state's variables.
    pub fn variables_of(&self, state: StateId) -> Vec<Variable> {
        match self.typed() {
            Some(typed) => typed.variables_of(state),
            None => self.variables(state.narrow()),
        }
    }

    /// The values of the variable with this symbol, up to a thousand.
    pub fn domain(&self, symbol: &str) -> Vec<String> {
        let mut values = Vec::new();
        if let Some(algorithm) = self.algorithm() {
            for (index, variable) in algorithm.variables.iter().enumerate() {
                let positions =
                    (0..variable.size.min(MOST_VALUES)).filter(|_| variable.name == symbol);
                values.extend(positions.map(|position| algorithm.value_text(index, position)));
            }
            return values;
        }
        for variable in self.states().flat_map(|state| self.variables(state)) {
            if variable.symbol == symbol && !values.contains(&variable.value) {
                values.push(variable.value);
            }
        }
        values
    }

    /// The state of this role that is most like `state`, and in which a variable has this value.
    pub fn with_value(
        &self,
        role: Role,
        state: StateId,
        symbol: &str,
        value: &str,
    ) -> Option<StateId> {
        if let Some(algorithm) = self.algorithm().filter(|_| self.width() > 1) {
            let variables = &algorithm.variables;
            let index = variables.iter().position(|known| known.name == symbol)?;
            let is_meant = |&position: &u32| algorithm.value_text(index, position) == value;
            // Among more values than can be tried, a number is found by counting from the first.
            let (size, number) = (variables[index].size, |text: &str| text.parse::<i64>().ok());
            let counted = number(value).zip(number(&algorithm.value_text(index, 0)));
            let counted = counted.map(|(value, first)| value.wrapping_sub(first) as u32);
            let ends = (0..size)
                .rev()
                .take(64)
                .chain(0..size.min(MOST_LISTED as u32));
            let position = counted
                .filter(|&at| at < size)
                .into_iter()
                .chain(ends)
                .find(is_meant)?;
            let changed = StateId(algorithm.with_value(state.0, index, position)?);
            return self.allows(role, changed).then_some(changed);
        }
        let now = self.variables_of(state);
        let likeness = |other: StateId| {
            let variables = self.variables_of(other);
            let is_set = |known: &Variable| known.symbol == symbol && known.value == value;
            let changed = variables.iter().zip(&now).filter(|(a, b)| a != b).count();
            (self.allows(role, other) && variables.iter().any(is_set)).then_some((changed, other))
        };
        Some(self.listed().filter_map(likeness).min()?.1)
    }

    /// The number of states that a node of this role can be in.
    pub fn choice_count(&self, role: Role) -> u64 {
        match (role, self.algorithm()) {
            (Role::Member, _) => self.0.count,
            (Role::Root, Some(algorithm)) => algorithm.root_state_count(),
            (Role::Root, None) => self.root_states().len() as u64,
        }
    }

    /// One of those, by an index below their number. The root's normal state is its first.
    pub fn choice(&self, role: Role, index: u64) -> StateId {
        match (role, self.algorithm()) {
            (Role::Member, _) => StateId(index as u32),
            (Role::Root, Some(algorithm)) => StateId(algorithm.root_state(index as u32)),
            (Role::Root, None) => self.root_states()[index as usize].into(),
        }
    }

    /// Whether a node of this role can be in this state.
    pub(crate) fn allows(&self, role: Role, state: StateId) -> bool {
        let is_roots = || match self.algorithm() {
            Some(algorithm) => algorithm.is_root_state(state.0),
            None => self.root_states().contains(&state.narrow()),
        };
        u64::from(state.0) < self.0.count && (role == Role::Member || is_roots())
    }

    /// The first states, in order: all, unless they are very many.
    pub(super) fn listed(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.0.count.min(MOST_LISTED) as u32).map(StateId)
    }
}

/// Out of line, so that the loops of smaller rule sets stay tight.
#[inline(never)]
fn read_wide(bytes: &[State]) -> StateId {
    let append = |high: u32, low: &State| high << 8 | u32::from(low.0);
    StateId(bytes.iter().fold(0, append))
}
