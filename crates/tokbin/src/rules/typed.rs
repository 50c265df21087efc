//! A rule set that was compiled from a text.

use tokbin_language::{Algorithm, TextError};

use super::account::{About, Move, Predicate, Rule};
use super::set::{Goal, Role, RuleSet, Seal, Source};
use super::state::{Look, State, StateSet, Variable};
use super::words::keep;
use super::{texts, tokbin};

pub(super) struct Typed {
    algorithm: Algorithm,
    text: String,
    /// Its name, if that alone brings this very text back.
    shipped: Option<&'static str>,
}

impl Typed {
    pub(super) fn new(text: &str, shipped: Option<&'static str>) -> Result<Self, TextError> {
        Ok(Self {
            algorithm: tokbin_language::compile(text)?,
            text: text.to_owned(),
            shipped,
        })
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

impl RuleSet for Typed {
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
            let (before, after) = match (rule.is_for_root, has_looser_sign) {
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
        let describe = |state: u32| {
            let tokbin_language::Shown {
                rank,
                error,
                reset,
                token,
                offers,
                waiting,
                digit,
            } = self.algorithm.look(state);
            (
                self.algorithm.notation(state),
                Look {
                    rank,
                    error,
                    reset,
                    token,
                    offers,
                    waiting,
                    digit,
                },
            )
        };
        (0..self.algorithm.state_count().min(128) as u32)
            .map(describe)
            .collect()
    }

    fn root_states(&self) -> Vec<State> {
        (0..self.algorithm.root_state_count().min(128) as u32)
            .map(|at| State(self.algorithm.root_state(at) as u8))
            .collect()
    }

    fn fire(&self, role: Role, own: State, around: StateSet) -> Move {
        match self.algorithm.fire(role == Role::Root, own.0, around.0) {
            Some((rule, next)) => Move {
                rule: Some(rule),
                next: State(next),
            },
            None => Move {
                rule: None,
                next: own,
            },
        }
    }

    fn predicates(&self, role: Role, own: State, around: StateSet) -> Vec<Predicate> {
        let errs = |state: State| self.algorithm.look(state.0.into()).error;
        let enters_error = errs(self.fire(role, own, around).next) && !errs(own);
        let show = |finding: &tokbin_language::Finding| Predicate {
            name: keep(finding.name),
            meaning: keep(finding.meaning),
            holds: finding.holds,
            alarm: enters_error && finding.is_cause,
            witnesses: StateSet(finding.witnesses),
        };
        self.algorithm
            .findings(role == Role::Root, own.0, around.0)
            .iter()
            .map(show)
            .collect()
    }

    fn variables(&self, state: State) -> Vec<Variable> {
        if u64::from(state.0) >= self.algorithm.state_count() {
            return Vec::new();
        }
        let show = |(index, variable): (usize, &tokbin_language::Variable)| {
            let (position, value) = self
                .algorithm
                .value(state.0.into(), index)
                .unwrap_or((0, "–".to_owned()));
            let (value, width) = (value.as_str(), variable.size.next_power_of_two().ilog2());
            Variable::new(
                keep(&variable.name),
                words_or(&variable.words, "variable"),
                value,
                position as u8,
                width,
            )
        };
        self.algorithm
            .variables
            .iter()
            .enumerate()
            .map(show)
            .collect()
    }

    fn goal(&self) -> Goal {
        Goal::Settled
    }

    fn base(&self) -> u8 {
        (0..self.algorithm.state_count().min(128) as u32).fold(2, |base, state| {
            base.max(self.algorithm.look(state).digit + 1)
        })
    }

    fn source(&self, _: Seal) -> Source<'_> {
        self.shipped
            .map_or(Source::Text(&self.text), |name| Source::Named(name, 2))
    }
}
