//! The states that the root can be in, which may be too many to list one by one.

use crate::diagram::FALSE;
use crate::error::Fallible;
use crate::machine::{Machine, View, Visit};
use crate::program::{Id, Node, Program};
use crate::space::Space;

const MOST_RUNS: usize = 1 << 16;

/// Runs of states in a row, the normal state first.
#[derive(Default)]
pub(crate) struct Roots {
    /// Each run's first and last state, and how many states are in the runs before it.
    runs: Vec<[u32; 3]>,
    pub(crate) count: u64,
}

impl Roots {
    /// Those that the text states. Without a root line, all.
    pub(crate) fn stated(program: &Program, machine: &Machine) -> Fallible<Self> {
        let (mut roots, space, mut reads) = (Self::default(), &machine.space, 0);
        let mut visit = machine.at(View::default());
        if program.roots.is_empty() {
            roots.add(0, (space.count - 1) as u32);
        }
        for (line, &condition) in program.roots.iter().enumerate() {
            let (formula, mut parts) = (program.formulas[condition], vec![condition]);
            split(program, &mut parts);
            reads |= formula.reads;
            let (mut state, mut is_met) = (0, false);
            while state < space.count {
                let skip = parts
                    .iter()
                    .map(|&part| ruled_out(program, space, &mut visit, part, state));
                let next = skip.max().unwrap_or(0);
                if next > state {
                    state = next;
                } else {
                    let (first, earlier) = (state as u32, &program.roots[..line]);
                    (state, is_met) = (next_change(space, reads, state, 1), true);
                    if !earlier
                        .iter()
                        .any(|&earlier| visit.holds_in(first, earlier))
                    {
                        roots.add(first, (state - 1) as u32);
                    }
                }
                if visit.is_spent() || roots.runs.len() > MOST_RUNS {
                    return Err(formula.span.problem(
                        "finding these states passes the limit on cost; give variables plain values, and declare those first",
                        &[],
                    ));
                }
            }
            if !is_met {
                return Err(formula.span.problem(
                    "no state is like this; give the root values that its variables have",
                    &[],
                ));
            }
        }
        Ok(roots)
    }

    pub(crate) fn add(&mut self, first: u32, last: u32) {
        match self.runs.last_mut() {
            Some(run) if run[1].checked_add(1) == Some(first) => run[1] = last,
            _ => self.runs.push([first, last, self.count as u32]),
        }
        self.count += u64::from(last - first) + 1;
    }

    pub(crate) fn get(&self, index: u32) -> u32 {
        let [first, last, before] = self.runs[self.runs.partition_point(|run| run[2] <= index) - 1];
        first.saturating_add(index - before).min(last)
    }

    pub(crate) fn contains(&self, state: u32) -> bool {
        self.runs
            .iter()
            .any(|run| (run[0]..=run[1]).contains(&state))
    }
}

/// Splits conditions at their `∧`s.
fn split(program: &Program, parts: &mut Vec<Id>) {
    let mut at = 0;
    while at < parts.len() && parts.len() < 128 {
        match program.peel(parts[at]) {
            Node::If(left, right, no) if matches!(program.peel(no), Node::Constant(FALSE)) => {
                parts[at] = left;
                parts.push(right);
            }
            _ => at += 1,
        }
    }
}

/// The state at which the last of these variables has changed so many times more.
fn next_change(space: &Space, variables: u64, state: u64, times: u32) -> u64 {
    let mut digits = space.digits.iter().enumerate();
    let last = digits.rfind(|digit| variables >> digit.0 & 1 == 1);
    let stride = last.map_or(space.count, |digit| digit.1.stride);
    (state / stride + u64::from(times)) * stride
}

/// A state before which, from `state` on, the condition fails.
fn ruled_out(program: &Program, space: &Space, visit: &mut Visit, id: Id, state: u64) -> u64 {
    if visit.holds_in(state as u32, id) {
        return state;
    }
    let mut times = 1;
    if let Node::Apply('=', left, right) = program.peel(id)
        && let Node::Variable(index) = program.peel(left)
        && program.formulas[right].reads == 0
        && !space.is_listed()
    {
        let (digit, now) = (&space.digits[index], space.position(state as u32, index));
        let wanted = digit
            .position(visit.value(right))
            .filter(|&wanted| wanted > now);
        times = wanted.unwrap_or(digit.size) - now;
    }
    next_change(space, program.formulas[id].reads, state, times)
}
