//! Values that depend on the neighbours, as chains of tests on the set of their states.

/// A value, or a test that leads to one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Term {
    Number(i32),
    Symbol(u32),
    /// What a sum with a symbol gives, and what a variable holds in a state that lacks it.
    Nothing,
    /// In a diagram, the rule that fires times 256, plus the next state. Elsewhere, the rule.
    Move(u32),
    /// In a diagram, a position in the evaluator's list of faults. Elsewhere, the formula at fault.
    Fault(u32),
    Test(u32),
}

pub(crate) const FALSE: Term = Term::Symbol(0);
pub(crate) const TRUE: Term = Term::Symbol(1);

impl Term {
    pub(crate) fn of(holds: bool) -> Self {
        Self::Symbol(holds.into())
    }

    fn hash(self) -> u64 {
        match self {
            Self::Number(number) => number as u64 ^ 1 << 40,
            Self::Symbol(code) | Self::Move(code) | Self::Fault(code) => u64::from(code) | 1 << 41,
            Self::Nothing => 1 << 42,
            Self::Test(index) => index.into(),
        }
    }
}

/// Asks whether the neighbours show one of the states in `mask`, or with `two`, two of them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Test {
    pub(crate) mask: u128,
    pub(crate) two: bool,
    pub(crate) yes: Term,
    pub(crate) no: Term,
}

impl Test {
    #[inline]
    pub(crate) fn passes(&self, around: u128) -> bool {
        let met = around & self.mask;
        met & met.wrapping_sub(self.two.into()) != 0
    }

    fn hash(&self) -> usize {
        let parts = [
            self.mask as u64,
            (self.mask >> 64) as u64,
            self.yes.hash(),
            self.no.hash(),
        ];
        let mix = |hash: u64, &part: &u64| {
            (hash.rotate_left(29) ^ part).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        (parts.iter().fold(self.two.into(), mix) >> 40) as usize
    }
}

/// The value that `term` has among these neighbours. This is all that runs in a step.
#[inline]
pub(crate) fn walk(tests: &[Test], mut term: Term, around: u128) -> Term {
    while let Term::Test(index) = term {
        let test = &tests[index as usize];
        term = if test.passes(around) {
            test.yes
        } else {
            test.no
        };
    }
    term
}

/// The limits on cost: operations in compiling, tests in all, and tests in one move.
const MOST_WORK: usize = 10_000_000;
const MOST_TESTS: usize = 250_000;
const MOST_IN_A_ROW: u32 = 2_000;

/// What is known of a test while diagrams are being built.
struct Note {
    /// The most tests in a row from here.
    height: u32,
    /// The last traversal that came by, and what that made of it.
    visit: u32,
    result: Term,
}

/// All the tests. No two are alike, so like diagrams are equal terms.
pub(crate) struct Diagrams {
    pub(crate) tests: Vec<Test>,
    /// Every state, as a mask.
    pub(crate) all: u128,
    notes: Vec<Note>,
    /// A hash table of positions in `tests`, plus one.
    slots: Vec<u32>,
    visit: u32,
    work: usize,
}

impl Diagrams {
    pub(crate) fn new(states: u32) -> Self {
        Self {
            tests: Vec::new(),
            all: u128::MAX >> (128 - states),
            notes: Vec::new(),
            slots: vec![0; 256],
            visit: 0,
            work: 0,
        }
    }

    /// Counts work, and says whether a limit is passed. From then on no result means anything.
    pub(crate) fn spend(&mut self, work: usize) -> bool {
        self.work = self.work.saturating_add(work);
        self.work > MOST_WORK
    }

    pub(crate) fn get(&self, term: Term) -> Option<Test> {
        match term {
            Term::Test(index) => Some(self.tests[index as usize]),
            _ => None,
        }
    }

    /// A test, merged with the next where one can stand for both.
    pub(crate) fn test(&mut self, mask: u128, two: bool, yes: Term, no: Term) -> Term {
        if mask.count_ones() <= two.into() || yes == no {
            return no;
        }
        // A node always has a neighbour.
        if mask == self.all && !two {
            return yes;
        }
        if let Some(next) = self.get(yes) {
            if mask & !next.mask == 0 && (two || !next.two) {
                return self.test(mask, two, next.yes, no);
            }
            if next.mask & !mask == 0 && !two && next.no == no {
                return yes;
            }
        }
        if let Some(next) = self.get(no).filter(|_| !two) {
            if next.mask & !mask == 0 {
                return self.test(mask, false, yes, next.no);
            }
            if !next.two && next.yes == yes {
                return self.test(mask | next.mask, false, yes, next.no);
            }
        }
        self.share(Test { mask, two, yes, no })
    }

    fn share(&mut self, test: Test) -> Term {
        let slot = self.slot(&test);
        if self.slots[slot] != 0 {
            return Term::Test(self.slots[slot] - 1);
        }
        let height = 1 + self.height(test.yes).max(self.height(test.no));
        if height > MOST_IN_A_ROW || self.tests.len() == MOST_TESTS {
            self.spend(usize::MAX);
            return test.no;
        }
        self.tests.push(test);
        self.notes.push(Note {
            height,
            visit: 0,
            result: FALSE,
        });
        let count = self.tests.len();
        self.slots[slot] = count as u32;
        if 2 * count > self.slots.len() {
            self.slots = vec![0; 4 * self.slots.len()];
            for index in 0..count {
                let slot = self.slot(&self.tests[index]);
                self.slots[slot] = index as u32 + 1;
            }
        }
        Term::Test(count as u32 - 1)
    }

    fn slot(&self, test: &Test) -> usize {
        let mut slot = test.hash();
        loop {
            slot &= self.slots.len() - 1;
            match self.slots[slot] {
                taken if taken != 0 && self.tests[taken as usize - 1] != *test => slot += 1,
                _ => return slot,
            }
        }
    }

    fn height(&self, term: Term) -> u32 {
        match term {
            Term::Test(index) => self.notes[index as usize].height,
            _ => 0,
        }
    }

    /// The distinct values at the ends of a diagram.
    pub(crate) fn leaves(&mut self, term: Term) -> Vec<Term> {
        let mut leaves = Vec::new();
        self.map(term, &mut |leaf| {
            if !leaves.contains(&leaf) {
                leaves.push(leaf);
            }
            leaf
        });
        self.spend(leaves.len() * leaves.len() / 16);
        leaves
    }

    /// The diagram with each of its ends replaced.
    pub(crate) fn map(&mut self, term: Term, replace: &mut dyn FnMut(Term) -> Term) -> Term {
        self.visit += 1;
        self.rebuild(term, replace)
    }

    fn rebuild(&mut self, term: Term, replace: &mut dyn FnMut(Term) -> Term) -> Term {
        let Term::Test(index) = term else {
            return replace(term);
        };
        let index = index as usize;
        if self.notes[index].visit != self.visit && !self.spend(2) {
            let test = self.tests[index];
            let (yes, no) = (
                self.rebuild(test.yes, replace),
                self.rebuild(test.no, replace),
            );
            let unchanged = (yes, no) == (test.yes, test.no);
            let result = if unchanged {
                term
            } else {
                self.test(test.mask, test.two, yes, no)
            };
            (self.notes[index].visit, self.notes[index].result) = (self.visit, result);
        }
        self.notes[index].result
    }

    /// `yes` where `condition` is true and `no` where it is not. A fault stays one.
    pub(crate) fn choose(&mut self, condition: Term, yes: Term, no: Term) -> Term {
        self.map(condition, &mut |leaf| match leaf {
            TRUE => yes,
            Term::Fault(_) => leaf,
            _ => no,
        })
    }

    /// Whether some neighbour is in a state whose entry in `holds` is true.
    pub(crate) fn exists(&mut self, holds: &[Term]) -> Term {
        let mut groups: Vec<(u128, Term)> = Vec::new();
        for (state, &term) in holds.iter().enumerate() {
            match groups.iter_mut().find(|group| group.1 == term) {
                Some(group) => group.0 |= 1 << state,
                None => groups.push((1 << state, term)),
            }
        }
        self.spend(holds.len() * (1 + groups.len() / 16));
        let (mut result, mut covered) = (FALSE, 0);
        for &(mask, term) in groups.iter().rev() {
            if mask & !covered == 0 {
                continue;
            }
            result = if let Some(clique) = self.clique(holds, mask, term) {
                covered |= clique;
                self.test(clique, true, TRUE, result)
            } else {
                let present = self.choose(term, TRUE, result);
                self.test(mask, false, present, result)
            };
        }
        result
    }

    /// Recognizes “two of these differ”: some states, each of which asks for one of the others.
    fn clique(&self, holds: &[Term], mask: u128, term: Term) -> Option<u128> {
        let asks_for = |term| {
            let test = self.get(term)?;
            ((test.two, test.yes, test.no) == (false, TRUE, FALSE)).then_some(test.mask)
        };
        let clique = mask | asks_for(term)?;
        let fits = |state: u8| asks_for(holds[usize::from(state)]) == Some(clique & !(1 << state));
        members(clique).all(fits).then_some(clique)
    }
}

/// The states in a mask.
pub(crate) fn members(mut mask: u128) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let first = (mask != 0).then_some(mask.trailing_zeros() as u8)?;
        mask &= mask - 1;
        Some(first)
    })
}
