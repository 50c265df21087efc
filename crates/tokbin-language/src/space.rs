//! The states that the variables make, as numbers, and their notation.
//!
//! States are in the order of their values, the first variable slowest. So a state's number has a
//! digit for each variable, unless some states lack one. Then they are listed.

use crate::diagram::Term;
use crate::error::{Fallible, Span};

const MOST_STATES: u64 = 1 << 32;
const MOST_LISTED: usize = 1 << 16;
/// The position of a variable in a state that lacks it.
const LACKING: u32 = u32::MAX;

/// A variable's domain, and its place in a state's number.
#[derive(Default)]
pub(crate) struct Digit {
    /// Each is a symbol, or a first number with how many there are.
    runs: Vec<(Term, u32)>,
    /// How many numbers the domain begins with that equal their positions.
    plain: u32,
    pub(crate) size: u32,
    /// How many states in a row agree on it and on the variables before it.
    pub(crate) stride: u64,
    /// 2⁶⁴ over the stride of the variable before, rounded up.
    inverse: u64,
    /// Its symbols, as they are written in a state.
    spellings: Vec<(Term, String)>,
}

impl Digit {
    /// Adds `length` values from `first` on. If one is there already, gives that.
    pub(crate) fn extend(&mut self, first: Term, length: u32) -> Option<Term> {
        let run = (first, length);
        let twice = self.position(first).map(|_| first).or_else(|| {
            let mut firsts = self.runs.iter().map(|known| known.0);
            firsts.find(|&known| offset(run, known).is_some())
        });
        if first == Term::Number(self.size as i32) && self.plain == self.size {
            self.plain += length;
        }
        self.runs.push(run);
        self.size += length;
        twice
    }

    #[inline]
    pub(crate) fn position(&self, value: Term) -> Option<u32> {
        match value {
            Term::Number(number) if (number as u32) < self.plain => return Some(number as u32),
            _ => {}
        }
        let mut before = 0;
        for &run in &self.runs {
            if let Some(offset) = offset(run, value) {
                return Some(before + offset);
            }
            before += run.1;
        }
        None
    }

    #[inline]
    pub(crate) fn value(&self, mut position: u32) -> Term {
        if position < self.plain {
            return Term::Number(position as i32);
        }
        for &(first, length) in &self.runs {
            match first {
                _ if position >= length => position -= length,
                Term::Number(low) => return Term::Number(low + position as i32),
                _ => return first,
            }
        }
        Term::Nothing
    }

    /// A symbol is written as its first letter, unless two of the domain would then be alike.
    fn spell(&mut self, symbols: &[String]) {
        for is_short in [true, false] {
            let mut has_twins = false;
            self.spellings.clear();
            for &(value, _) in &self.runs {
                let Term::Symbol(code) = value else { continue };
                let spelling = match (symbols[code as usize].as_str(), is_short) {
                    ("⊥", _) => "_",
                    ("⊤", true) => "E",
                    ("⊤", false) => "top",
                    (name, true) => &name[..1],
                    (name, false) => name,
                };
                has_twins |= self.spellings.iter().any(|known| known.1 == spelling);
                self.spellings.push((value, spelling.to_owned()));
            }
            if !has_twins {
                return;
            }
        }
    }

    fn spelling(&self, value: Term) -> String {
        match (value, self.spellings.iter().find(|known| known.0 == value)) {
            (Term::Number(number), _) => number.to_string(),
            (_, known) => known.map_or(String::new(), |known| known.1.clone()),
        }
    }

    fn is_terse(&self) -> bool {
        let is_long =
            |run: &(Term, u32)| matches!(run.0, Term::Number(low) if low as u32 + run.1 > 10);
        !self.runs.iter().any(is_long) && self.spellings.iter().all(|known| known.1.len() == 1)
    }
}

fn offset((first, length): (Term, u32), value: Term) -> Option<u32> {
    match (first, value) {
        (Term::Number(low), Term::Number(number)) => {
            Some(number.wrapping_sub(low) as u32).filter(|&offset| offset < length)
        }
        _ => (first == value).then_some(0),
    }
}

pub(crate) struct Space {
    pub(crate) digits: Vec<Digit>,
    pub(crate) count: u64,
    /// Each state's positions, if some states lack a variable. Otherwise there are none.
    listed: Vec<Vec<u32>>,
}

impl Space {
    /// At first there is one state, with no variable.
    pub(crate) fn new(is_listed: bool) -> Self {
        Self {
            digits: Vec::new(),
            count: 1,
            listed: vec![Vec::new(); is_listed.into()],
        }
    }

    pub(crate) fn is_listed(&self) -> bool {
        !self.listed.is_empty()
    }

    /// Adds a variable. Where states are listed, `has_it` says which of those so far have it.
    pub(crate) fn add(
        &mut self,
        mut digit: Digit,
        has_it: &[bool],
        symbols: &[String],
        (name, span): (&str, Span),
    ) -> Fallible<()> {
        let size = u64::from(digit.size);
        let lacking = has_it.iter().filter(|&&has_it| !has_it).count() as u64;
        let count = (self.count - lacking) * size + lacking;
        let (most, limit) = match self.is_listed() {
            true => (MOST_LISTED as u64, "65,536 where a variable has an if"),
            false => (MOST_STATES, "2³²"),
        };
        if count > most {
            return Err(span.problem(
                "with $ a node has $ states, and the limit is $; make a domain smaller",
                &[name, &count.to_string(), limit],
            ));
        }
        for (row, &has_it) in std::mem::take(&mut self.listed).iter().zip(has_it) {
            for position in if has_it {
                0..=digit.size - 1
            } else {
                LACKING..=LACKING
            } {
                self.listed.push([row, &[position][..]].concat());
            }
        }
        digit.spell(symbols);
        self.digits.push(digit);
        self.count = count;
        let mut stride = 1;
        for digit in self.digits.iter_mut().rev() {
            digit.stride = stride;
            if self.listed.is_empty() {
                stride *= u64::from(digit.size);
            }
            digit.inverse = (u64::MAX / stride).wrapping_add(1);
        }
        Ok(())
    }

    /// The position of a variable's value in its domain.
    #[inline]
    pub(crate) fn position(&self, state: u32, variable: usize) -> u32 {
        if let Some(row) = self.listed.get(state as usize) {
            return row[variable];
        }
        // `state / stride % size` without dividing. Sixty-four bits of a fraction make it exact.
        let digit = &self.digits[variable];
        let (fraction, size) = (
            digit.inverse.wrapping_mul(state.into()),
            u64::from(digit.size),
        );
        (((fraction >> 32) * size + (((fraction & 0xffff_ffff) * size) >> 32)) >> 32) as u32
    }

    #[inline]
    pub(crate) fn value(&self, state: u32, variable: usize) -> Term {
        self.digits[variable].value(self.position(state, variable))
    }

    /// `next`, which has the variable as `own` has it, with another value. States are not listed.
    #[inline]
    pub(crate) fn assign(&self, own: u32, next: u32, variable: usize, value: Term) -> Option<u32> {
        let digit = &self.digits[variable];
        let change = digit
            .position(value)?
            .wrapping_sub(self.position(own, variable));
        Some(next.wrapping_add(change.wrapping_mul(digit.stride as u32)))
    }

    /// The state whose variables have these values, or the first variable that none has so.
    /// `value` is not asked for a variable that the state lacks.
    pub(crate) fn find(&self, value: &mut dyn FnMut(usize) -> Term) -> Result<u32, usize> {
        let (mut first, mut rows) = (0, &self.listed[..]);
        for (index, digit) in self.digits.iter().enumerate() {
            if rows.first().is_some_and(|row| row[index] == LACKING) {
                continue;
            }
            let position = digit.position(value(index)).ok_or(index)?;
            if self.is_listed() {
                let before = rows.partition_point(|row| row[index] < position);
                rows = &rows[before..rows.partition_point(|row| row[index] <= position)];
                first += before as u64;
            } else {
                first += u64::from(position) * digit.stride;
            }
        }
        Ok(first as u32)
    }

    fn is_terse(&self) -> bool {
        self.digits.iter().all(Digit::is_terse)
    }

    pub(crate) fn notation(&self, state: u32) -> String {
        let (mut notation, is_terse) = (String::new(), self.is_terse());
        for (index, digit) in self.digits.iter().enumerate() {
            let spelling = digit.spelling(self.value(state, index));
            if !is_terse && !notation.is_empty() && !spelling.is_empty() {
                notation.push('-');
            }
            notation += &spelling;
        }
        notation
    }

    pub(crate) fn parse(&self, notation: &str) -> Option<u32> {
        let (mut rest, is_terse) = (notation, self.is_terse());
        let state = self.find(&mut |index| {
            let parts = if is_terse {
                rest.split_at_checked(1)
            } else {
                rest.split_once('-')
            };
            let word;
            (word, rest) = parts.unwrap_or((rest, ""));
            let symbol = self.digits[index]
                .spellings
                .iter()
                .find(|known| known.1 == word);
            symbol.map_or(word.parse().map_or(Term::Nothing, Term::Number), |known| {
                known.0
            })
        });
        state.ok().filter(|&state| self.notation(state) == notation)
    }
}
