//! Operators: how tightly each binds, and the types that it takes.

use super::cursor::Parser;
use crate::diagram::{FALSE, TRUE};
use crate::error::{Fallible, Span};
use crate::program::{Formula, Id, Node, Type};

/// How tightly operators bind, the loosest first.
pub(super) const IMPLIES: u8 = 1;
pub(super) const COMPARES: u8 = 4;
pub(super) const COMPUTES: u8 = 5;
pub(super) const TIGHTEST: u8 = 8;

pub(super) fn strength(sign: char) -> u8 {
    match sign {
        '⇒' => IMPLIES,
        '∨' => 2,
        '∧' => 3,
        '=' | '≠' | '<' | '≤' | '>' | '≥' | '∈' | '∉' | '⊆' => COMPARES,
        '%' => COMPUTES,
        '+' | '-' | '∪' | '∖' => 6,
        '*' | '∩' => 7,
        _ => 0,
    }
}

impl Parser<'_> {
    pub(super) fn combine(&mut self, sign: char, left: Id, right: Id) -> Fallible<Id> {
        let span = self.get(left).span.to(self.get(right).span);
        let on_sets = self.get(left).kind == Type::SET;
        let operands = match sign {
            '∧' | '∨' | '⇒' => Type::CONDITION,
            '∪' | '∩' | '∖' | '⊆' => Type::SET,
            '=' | '≠' => return self.equality(sign, left, right),
            '-' if on_sets => Type::SET,
            _ => Type::NUMBER,
        };
        self.want(left, operands)?;
        self.want(right, operands)?;
        match sign {
            '∧' | '∨' | '⇒' => self.logic(sign, left, right, operands),
            '∪' => self.logic('∨', left, right, operands),
            '∩' => self.logic('∧', left, right, operands),
            _ if on_sets => {
                let others = self.not(right)?;
                let difference = self.logic('∧', left, others, operands)?;
                if sign == '⊆' {
                    self.is_empty(difference)
                } else {
                    Ok(difference)
                }
            }
            '<' | '≤' => self.make(Node::Apply(sign, left, right), Type::CONDITION, span),
            '>' => self.make(Node::Apply('<', right, left), Type::CONDITION, span),
            '≥' => self.make(Node::Apply('≤', right, left), Type::CONDITION, span),
            _ => self.make(Node::Apply(sign, left, right), operands, span),
        }
    }

    fn equality(&mut self, sign: char, left: Id, right: Id) -> Fallible<Id> {
        let is_nothing = matches!(self.program.peel(right), Node::Constant(FALSE));
        if self.get(left).kind == Type::NUMBERS && self.get(right).kind == Type::SET && is_nothing {
            let span = self.get(left).span.to(self.get(right).span);
            let some = self.fold('∃', left, left, span)?;
            return if sign == '=' {
                self.not(some)
            } else {
                Ok(some)
            };
        }
        let kind = self.check_comparable(left, right)?;
        if kind == Type::NUMBERS {
            return Err(self.get(right).span.problem(
                "a set of numbers is compared only with ∅; ask with ∃ or ∀",
                &[],
            ));
        }
        let span = self.get(left).span.to(self.get(right).span);
        let mut equal = self.make(Node::Apply('=', left, right), Type::CONDITION, span)?;
        if kind == Type::SET {
            let differences = self.not(equal)?;
            equal = self.is_empty(differences)?;
        }
        if sign == '=' {
            Ok(equal)
        } else {
            self.not(equal)
        }
    }

    /// Refuses two formulas that can never be equal, and gives the type of the first.
    pub(super) fn check_comparable(&self, left: Id, right: Id) -> Fallible<Type> {
        let (left, right) = (self.get(left), self.get(right));
        if left.kind.meets(right.kind) {
            return Ok(left.kind);
        }
        Err(right.span.problem(
            "this is $, which the left side never is; that is $",
            &[&self.describe(right.kind), &self.describe(left.kind)],
        ))
    }

    fn is_empty(&mut self, set: Id) -> Fallible<Id> {
        let exists = self.make(Node::Fold('∃', set), Type::CONDITION, self.get(set).span)?;
        self.not(exists)
    }

    /// Gathers `each` over what may be in `set`: the neighbours, or some numbers.
    pub(super) fn fold(&mut self, sign: char, set: Id, each: Id, span: Span) -> Fallible<Id> {
        let node = match self.program.peel(set) {
            Node::Numbers(from, to, _) => Node::Over(sign, from, to, each),
            _ => Node::Fold(sign, each),
        };
        self.make(
            node,
            if sign == '∃' {
                Type::CONDITION
            } else {
                Type::NUMBER
            },
            span,
        )
    }

    /// `∧`, `∨`, `⇒` or `¬` on conditions, or on sets element by element. `¬` ignores `right`.
    pub(super) fn logic(&mut self, sign: char, left: Id, right: Id, kind: Type) -> Fallible<Id> {
        let span = self.get(left).span.to(self.get(right).span);
        let (no, yes) = (self.constant(FALSE, span)?, self.constant(TRUE, span)?);
        let (then, otherwise) = match sign {
            '∧' => (right, no),
            '∨' => (yes, right),
            '⇒' => (right, yes),
            _ => (no, yes),
        };
        self.make(Node::If(left, then, otherwise), kind, span)
    }

    pub(super) fn not(&mut self, id: Id) -> Fallible<Id> {
        self.logic('¬', id, id, Type::CONDITION)
    }

    /// Refuses a formula that is not of the type `wanted`. A number may also be a symbol at times.
    pub(super) fn want(&self, id: Id, wanted: Type) -> Fallible<Id> {
        let Formula { kind, span, .. } = self.get(id);
        let (fits, remedy) = match wanted {
            Type::NUMBER => (kind.meets(wanted), "use a number"),
            Type::CONDITION if kind == Type::SET || kind == Type::NUMBERS => {
                (false, "to ask whether it has a member, add ≠ ∅")
            }
            // Only a parameter can be any value. Each argument is checked in its turn.
            Type::CONDITION => (
                kind.is_within(wanted) || kind == Type::VALUE,
                "compare it with something, using = or ≠",
            ),
            Type::SET => (kind == wanted, "use N, or a set such as {u ∈ N | …}"),
            _ => (kind.is_within(wanted), "use a number or a symbol"),
        };
        if fits {
            return Ok(id);
        }
        Err(span.problem(
            "this is $, where $ is needed; $",
            &[&self.describe(kind), &self.describe(wanted), remedy],
        ))
    }

    pub(super) fn describe(&self, kind: Type) -> String {
        let mut words = match kind {
            Type::SET => return "a set of neighbours".to_owned(),
            Type::NUMBERS => return "a set of numbers".to_owned(),
            Type::STATE => return "a whole state".to_owned(),
            Type::CONDITION => return "a condition".to_owned(),
            Type::VALUE => return "a value".to_owned(),
            _ if kind.meets(Type::NUMBER) => "a number".to_owned(),
            _ => String::new(),
        };
        for (code, symbol) in self.program.symbols.iter().enumerate() {
            if kind.meets(Type::symbol(code as u32)) {
                words += if words.is_empty() { "" } else { " or " };
                words += symbol;
            }
        }
        words
    }
}
