//! What may go wrong in a move, and the message that gives the case.

use crate::diagram::Term;
use crate::error::{Problem, Span};
use crate::program::{Id, Program};

/// Why a move could not be made. [`Algorithm::blame`](crate::Algorithm::blame) puts it in words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault(pub(crate) Cause);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    /// This min or max has no number to choose from.
    Nobody(u32),
    /// A rule leaves a variable with a value outside its domain.
    Outside(u8, u8, Term),
    /// A rule takes the root to a state that it was not known to have.
    Strays(u8),
    Costly,
}

/// What a formula gives once the operations allowed are used up. Any other fault is a formula's id.
pub(crate) const COSTLY: Term = Term::Fault(u32::MAX);

pub(crate) fn too_costly(span: Span) -> Box<Problem> {
    span.problem("the rules pass the limit on cost here; nest fewer quantifiers and names, or use smaller ranges", &[])
}

impl Cause {
    pub(crate) fn of(fault: Term) -> Self {
        match fault {
            Term::Fault(id) if fault != COSTLY => Self::Nobody(id),
            _ => Self::Costly,
        }
    }

    /// `states` are a node's and then its neighbours'.
    pub(crate) fn blame(self, program: &Program, is_root: bool, states: &[String]) -> Box<Problem> {
        let mut case = if is_root {
            "when the root is "
        } else {
            "when a node is "
        }
        .to_owned();
        for (position, state) in states.iter().enumerate() {
            case += match position {
                0 => "",
                1 => " and its neighbours are ",
                _ => ", ",
            };
            if position > 12 {
                case += "…";
                break;
            }
            case += state;
        }
        match self {
            Self::Nobody(id) => program.formulas[id as Id].span.problem(
                "this is a min or max over nobody $; first ask that the set has a member with a number, as in P ≠ ∅ ∧ …",
                &[&case],
            ),
            Self::Outside(rule, variable, value) => {
                let (rule, variable) = (&program.rules[usize::from(rule)], usize::from(variable));
                let assignment = rule.assignments.iter().find(|it| it.variable == variable);
                let (span, name) = (assignment.map_or(rule.span, |it| it.span), &program.variables[variable].name);
                match value {
                    Term::Nothing => span.problem(
                        "$ is left without a value $; give it one, and rule out symbols before arithmetic on them",
                        &[name, &case],
                    ),
                    _ => span.problem(
                        "$ becomes $, which is outside its domain, $; use mod or min, strengthen the guard, or widen the domain",
                        &[name, &program.spell(value), &case],
                    ),
                }
            }
            Self::Strays(rule) => program.rules[usize::from(rule)].span.problem(
                "this rule leads to a state that no root line allows, $; add a root line for it",
                &[&case],
            ),
            Self::Costly => program.rules.last().map_or(Span::default(), |rule| rule.span).problem(
                "a move passes the limit on cost $; nest fewer quantifiers, or use smaller ranges",
                &[&case],
            ),
        }
    }
}
