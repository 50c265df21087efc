//! From formulas to a diagram of moves for each state, none of which can end in a fault.

use crate::diagram::{FALSE, TRUE, Term, Test, members, walk};
use crate::error::Fallible;
use crate::evaluate::Evaluator;
use crate::fault::Cause;
use crate::program::{Program, Rule};
use crate::reach::reach;
use crate::space::Space;

#[derive(Default)]
pub(crate) struct Masks {
    tests: Vec<Test>,
    /// For each state, the diagrams of a member's move and of the root's.
    moves: Vec<[Term; 2]>,
    /// For each state, the diagram of each predicate.
    findings: Vec<Vec<Term>>,
}

impl Masks {
    /// `roots` gains all that the root's rules can lead to. There are no masks if they cost too much.
    pub(crate) fn new(program: &Program, space: &Space, roots: &mut Vec<u8>) -> Fallible<Self> {
        let mut compiler = Compiler {
            evaluator: Evaluator::new(program, space),
        };
        match compiler.masks(roots) {
            Err(_) if compiler.evaluator.diagrams.spend(0) => Ok(Self::default()),
            result => result,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.moves.is_empty()
    }

    #[inline]
    pub(crate) fn fire(&self, is_root: bool, own: u8, around: u128) -> Option<(u8, u8)> {
        let term = self.moves.get(usize::from(own))?[usize::from(is_root)];
        match walk(&self.tests, term, around) {
            Term::Move(code) => Some(((code >> 8) as u8, code as u8)),
            _ => None,
        }
    }

    /// For each predicate that holds, the states that it holds by.
    pub(crate) fn witnesses(&self, own: u8, around: u128) -> Vec<Option<u128>> {
        let terms = self.findings.get(usize::from(own)).into_iter().flatten();
        terms.map(|&term| self.found_by(term, around)).collect()
    }

    /// The states found by tests that had to find one. If no test had to, all the states found.
    fn found_by(&self, mut term: Term, around: u128) -> Option<u128> {
        let (mut needed, mut found) = (0, 0);
        while let Term::Test(index) = term {
            let test = &self.tests[index as usize];
            term = test.no;
            if test.passes(around) {
                found |= test.mask & around;
                if walk(&self.tests, test.no, around) != TRUE {
                    needed |= test.mask & around;
                }
                term = test.yes;
            }
        }
        (term == TRUE).then_some(if needed == 0 { found } else { needed })
    }
}

struct Compiler<'a> {
    evaluator: Evaluator<'a>,
}

impl Compiler<'_> {
    fn masks(&mut self, found: &mut Vec<u8>) -> Fallible<Masks> {
        let (program, mut moves, mut findings) = (self.evaluator.program, Vec::new(), Vec::new());
        for own in 0..self.evaluator.space.count as usize {
            let mut terms = Vec::new();
            for predicate in &program.predicates {
                terms.push(self.evaluator.at(predicate.formula, own)?);
            }
            findings.push(terms);
            moves.push([self.moves(false, own)?, Term::Nothing]);
        }
        let mut done = 0;
        while let Some(&own) = found.get(done) {
            let term = self.moves(true, own.into())?;
            moves[usize::from(own)][1] = term;
            while let Some((Term::Move(code), _)) = reach(
                &mut self.evaluator.diagrams,
                term,
                &|end| matches!(end, Term::Move(code) if !found.contains(&(code as u8))),
            ) {
                found.push(code as u8);
            }
            self.evaluator.check_cost()?;
            done += 1;
        }
        let tests = std::mem::take(&mut self.evaluator.diagrams.tests);
        Ok(Masks {
            tests,
            moves,
            findings,
        })
    }

    /// The diagram of a node's move, which ends in `Nothing` where no guard holds.
    fn moves(&mut self, is_root: bool, own: usize) -> Fallible<Term> {
        let (program, mut term) = (self.evaluator.program, Term::Nothing);
        for (number, rule) in program.rules.iter().enumerate().rev() {
            if !rule.is_for(is_root) {
                continue;
            }
            let guard = self.evaluator.at(rule.condition, own)?;
            if guard == FALSE {
                continue;
            }
            let mut values = Vec::new();
            for assignment in &rule.assignments {
                values.push(self.evaluator.at(assignment.value, own)?);
            }
            let space = self.evaluator.space;
            let mut row: Vec<Term> = (0..space.digits.len())
                .map(|at| space.value(own as u32, at))
                .collect();
            let action = act(&mut self.evaluator, (number, rule), &values, &mut row);
            term = self.evaluator.diagrams.choose(guard, action, term);
            self.evaluator.check_cost()?;
        }
        let fault = reach(&mut self.evaluator.diagrams, term, &|end| {
            matches!(end, Term::Fault(_))
        });
        self.evaluator.check_cost()?;
        match fault {
            Some((Term::Fault(index), around)) => {
                let case = std::iter::once(own as u8).chain(members(around));
                let states: Vec<String> = case
                    .map(|state| self.evaluator.space.notation(state.into()))
                    .collect();
                Err(self.evaluator.faults[index as usize].blame(program, is_root, &states))
            }
            _ => Ok(term),
        }
    }
}

/// Makes the assignments whose `values` are left, and finds the state that `row` has become.
fn act(
    evaluator: &mut Evaluator,
    (number, rule): (usize, &Rule),
    values: &[Term],
    row: &mut [Term],
) -> Term {
    if let Some((&value, rest)) = values.split_first() {
        let variable = rule.assignments[rule.assignments.len() - values.len()].variable;
        return evaluator.then(value, &mut |evaluator, value| {
            row[variable] = value;
            act(evaluator, (number, rule), rest, row)
        });
    }
    evaluator
        .diagrams
        .spend(row.len().min(evaluator.space.count as usize / 2));
    match evaluator.space.find(&mut |variable| row[variable]) {
        Ok(next) => Term::Move((number as u32) << 8 | next),
        Err(variable) => {
            evaluator.fault(Cause::Outside(number as u8, variable as u8, row[variable]))
        }
    }
}
