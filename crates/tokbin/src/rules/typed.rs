//! A rule set that was compiled from a text.

use tokbin_language::{Algorithm, Finding, TextError, View};

use super::account::{About, Move, Predicate, Rule};
use super::set::{Compiled, Goal, Role, RuleSet, Seal, Source};
use super::state::{Look, State, StateId, StateSet, Variable};
use super::words::keep;
use super::{texts, tokbin};

impl Compiled {
    pub(super) fn new(text: &str, shipped: Option<&'static str>) -> Result<Self, TextError> {
        let origin = texts::origin(text).filter(|_| shipped.is_none());
        let algorithm = match origin.and_then(texts::find) {
            Some((_, original)) => tokbin_language::compile_edited(text, original)?,
            None => tokbin_language::compile(text)?,
        };
        let states = 0..algorithm.state_count().min(128) as u32;
        Ok(Self {
            base: states.fold(2, |base, state| base.max(algorithm.look(state).digit + 1)),
            algorithm,
            text: text.to_owned(),
            shipped,
            overrides: String::new(),
        })
    }

    /// The states that a [`State`] can stand for: all or none.
    fn narrow_states(&self, count: u64) -> impl Iterator<Item = u32> + use<> {
        let is_narrow = self.algorithm.state_count() <= 128;
        0..if is_narrow { count as u32 } else { 0 }
    }

    pub(super) fn variables_of(&self, state: StateId) -> Vec<Variable> {
        let show = |(index, variable): (usize, &tokbin_language::Variable)| {
            let value = self.algorithm.value(state.0, index);
            let (position, value) = value.unwrap_or((0, "–".to_owned()));
            let width = u64::from(variable.size).next_power_of_two().ilog2();
            let name = words_or(&variable.words, "variable");
            Variable::wide(keep(&variable.name), name, &value, position, width)
        };
        let is_known = u64::from(state.0) < self.algorithm.state_count();
        let variables = self.algorithm.variables.iter().filter(|_| is_known);
        variables.enumerate().map(show).collect()
    }

    /// The predicates at a node that moves to `next`.
    pub(crate) fn predicates_in(&self, view: &View, next: StateId) -> Vec<Predicate> {
        let show = |finding: &Finding| {
            let places = view.ids.iter().zip(0..u128::BITS);
            let witnesses = places.filter(|(_, place)| finding.witnesses >> place & 1 == 1);
            Predicate {
                neighbours: witnesses.map(|(&node, _)| node as usize).collect(),
                ..self.predicate(finding, view.own, next.0, StateSet::EMPTY)
            }
        };
        self.algorithm.explain(view).iter().map(show).collect()
    }

    fn predicate(&self, finding: &Finding, own: u32, next: u32, by: StateSet) -> Predicate {
        let errs = |state| self.algorithm.look(state).error;
        Predicate {
            alarm: finding.is_cause && errs(next) && !errs(own),
            ..Predicate::new(keep(finding.name), keep(finding.meaning), finding.holds, by)
        }
    }

    /// Results must not pass for those of the shipped rules that a text was copied from.
    fn name(&self) -> &'static str {
        let name = self.algorithm.name.as_deref().unwrap_or("typed");
        match (self.shipped, texts::find(name)) {
            (Some(shipped), _) => shipped,
            (None, None) => keep(name),
            (None, Some((name, text))) if texts::at_base(text, self.base()) == self.text => {
                keep(&[name, "-typed"].concat())
            }
            (None, Some((name, _))) => keep(&[name, "-edited"].concat()),
        }
    }
}

/// The text's words, or where it has none, these.
fn words_or(words: &str, otherwise: &'static str) -> &'static str {
    if words.is_empty() {
        otherwise
    } else {
        keep(words)
    }
}

impl RuleSet for Compiled {
    fn about(&self) -> About {
        let Algorithm {
            words: [title, summary],
            legend: [open, shut],
            has_bit,
            ..
        } = &self.algorithm;
        let legend = if *has_bit {
            tokbin::legend(self.base())
        } else {
            ("", "")
        };
        About {
            name: self.name(),
            title: words_or(title, "your own rules"),
            summary: words_or(summary, "These rules were typed."),
            open: words_or(open, legend.0),
            shut: words_or(shut, legend.1),
        }
    }

    fn list(&self) -> Vec<Rule> {
        let show = |rule: &tokbin_language::Rule| {
            let has_looser_sign = ["∨", "or", "||", "\\/", "⇒", "=>", "implies"]
                .iter()
                .any(|sign| rule.guard.contains(sign));
            let (before, after) = match (!rule.is_for_members, has_looser_sign) {
                (true, true) => ("root ∧ (", ")"),
                (true, false) => ("root ∧ ", ""),
                (false, _) => ("", ""),
            };
            let guard = keep(&[before, &rule.guard, after].concat());
            Rule::new(
                keep(&rule.name),
                guard,
                keep(&rule.action),
                words_or(&rule.words, "This is the first rule whose guard holds."),
            )
        };
        self.algorithm.rules.iter().map(show).collect()
    }

    fn states(&self) -> Vec<(String, Look)> {
        let algorithm = &self.algorithm;
        let describe = |state| {
            (
                algorithm.notation(state),
                Look::from_shown(algorithm.look(state)),
            )
        };
        self.narrow_states(algorithm.state_count())
            .map(describe)
            .collect()
    }

    fn root_states(&self) -> Vec<State> {
        let state = |index| State(self.algorithm.root_state(index) as u8);
        self.narrow_states(self.algorithm.root_state_count())
            .map(state)
            .collect()
    }

    fn fire(&self, role: Role, own: State, around: StateSet) -> Move {
        let fire = || self.algorithm.fire(role == Role::Root, own.0, around.0);
        let fired = self.algorithm.has_masks().then(fire).flatten();
        Move {
            rule: fired.map(|(rule, _)| rule),
            next: fired.map_or(own, |(_, next)| State(next)),
        }
    }

    fn predicates(&self, role: Role, own: State, around: StateSet) -> Vec<Predicate> {
        if !self.algorithm.has_masks() {
            return Vec::new();
        }
        let next = self.fire(role, own, around).next;
        let findings = self.algorithm.findings(role == Role::Root, own.0, around.0);
        let show = |finding: &Finding| {
            self.predicate(
                finding,
                own.0.into(),
                next.0.into(),
                StateSet(finding.witnesses),
            )
        };
        findings.iter().map(show).collect()
    }

    fn variables(&self, state: State) -> Vec<Variable> {
        self.variables_of(state.into())
    }

    fn goal(&self) -> Goal {
        Goal::Settled
    }

    fn base(&self) -> u8 {
        self.base
    }

    fn compiled(&self, _: Seal) -> Option<&Compiled> {
        Some(self)
    }

    fn source(&self, _: Seal) -> Source<'_> {
        self.shipped
            .map_or(Source::Text(&self.text), |name| Source::Named(name, 2))
    }
}
