//! What the `show` lines and the definitions make of a node.

use crate::algorithm::Algorithm;
use crate::diagram::{TRUE, Term};
use crate::machine::{View, Visit};
use crate::program::{Aspect, Id, SYMBOLS, Type};

/// What a state shows. The fields are those of `tokbin::Look`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Shown {
    pub rank: Option<u8>,
    pub error: bool,
    pub reset: bool,
    pub token: bool,
    pub offers: bool,
    pub waiting: bool,
    pub digit: u8,
}

/// All that a node shows among its neighbours.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Marks {
    /// Its rank, its token and their kin.
    pub shown: Shown,
    /// Its fill, unless it is hollow.
    pub colour: Option<u32>,
    /// The text in it. A colour has its value for one, unless the text gives another.
    pub label: Option<String>,
    /// The positions of the neighbours that it points to.
    pub parents: Vec<usize>,
    /// The positions of those to which it is sending something.
    pub signals: Vec<usize>,
    /// So many of so many.
    pub gauge: Option<(u32, u32)>,
    /// Whether a move that it makes now is a pulse.
    pub pulse: bool,
}

/// What a definition comes to at a node.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reading {
    /// A number, a symbol, `true` or `false`. It is empty where there is no value.
    Value(String),
    /// The positions of the neighbours in a set.
    Neighbours(Vec<usize>),
}

impl Algorithm {
    /// Each definition without parameters, by its name.
    pub fn readings(&self, view: &View) -> Vec<(&str, Reading)> {
        let definitions = &self.program.definitions;
        let formulas: Vec<Id> = definitions.iter().map(|it| it.1).collect();
        let (mut visit, mut readings) = (self.visit(view, &formulas), Vec::new());
        for &(ref name, id) in definitions {
            readings.push((
                name.as_str(),
                match self.program.formulas[id].kind {
                    Type::SET => Reading::Neighbours(visit.members(id)),
                    _ => Reading::Value(self.program.spell(visit.value(id))),
                },
            ));
        }
        readings
    }

    /// The words or the formula of an aspect that the text shows.
    pub fn aspect(&self, aspect: Aspect) -> Option<&str> {
        Some(&self.program.shown[aspect as usize].as_ref()?.1)
    }

    fn formula(&self, aspect: Aspect) -> Option<Id> {
        Some(self.program.shown[aspect as usize].as_ref()?.0)
    }

    fn is_own(&self, id: Id) -> bool {
        let formula = self.program.formulas[id];
        !formula.looks_around && formula.uses == 0
    }

    /// What a state shows by itself. An aspect that needs more is false.
    pub fn look(&self, state: u32) -> Shown {
        let mut visit = self.machine.at(View {
            own: state,
            ..View::default()
        });
        self.shown(&mut |id| {
            if self.is_own(id) {
                visit.value(id)
            } else {
                Term::Nothing
            }
        })
    }

    /// Whether [`look`](Self::look) can differ from what a node shows among its neighbours.
    pub fn looks_around(&self) -> bool {
        let aspects = [Aspect::Token, Aspect::Offers, Aspect::Waiting];
        aspects
            .iter()
            .any(|&aspect| self.formula(aspect).is_some_and(|id| !self.is_own(id)))
    }

    /// The first state that is Reset, among the first million.
    pub fn reset_state(&self) -> Option<u32> {
        let (reset, mut visit) = (
            self.formula(Aspect::Reset)?,
            self.machine.at(View::default()),
        );
        let error = self.formula(Aspect::Error);
        (0..self.state_count().min(1 << 20) as u32)
            .find(|&state| visit.holds_in(state, reset) && !error.is_some_and(|id| visit.holds(id)))
    }

    /// What a node shows.
    pub fn show(&self, view: &View) -> Marks {
        let formulas: Vec<Id> = self.program.shown.iter().flatten().map(|it| it.0).collect();
        let visit = &mut self.visit(view, &formulas);
        let count = |visit: &mut Visit, id| match visit.value(id) {
            Term::Number(number) => number.max(0) as u32,
            _ => 0,
        };
        let label = self.formula(Aspect::Label).or(self.formula(Aspect::Colour));
        Marks {
            shown: self.shown(&mut |id| visit.value(id)),
            colour: self
                .formula(Aspect::Colour)
                .and_then(|id| self.colour(id, visit.value(id))),
            label: label.map(|id| self.program.spell(visit.value(id))),
            parents: self
                .formula(Aspect::Parent)
                .map_or(Vec::new(), |id| visit.members(id)),
            signals: self
                .formula(Aspect::Signal)
                .map_or(Vec::new(), |id| visit.members(id)),
            gauge: self.formula(Aspect::Gauge).map(|id| {
                let top = count(visit, self.program.gauge_top).max(1);
                (count(visit, id).min(top), top)
            }),
            pulse: self
                .formula(Aspect::Pulse)
                .is_some_and(|id| visit.holds(id)),
        }
    }

    /// A condition's colours, or those that states have by themselves, each with its value. There
    /// are at most 64.
    pub fn colours(&self) -> Vec<(u32, String)> {
        self.colours.get_or_init(|| self.find_colours()).clone()
    }

    fn find_colours(&self) -> Vec<(u32, String)> {
        let is_condition = |id: Id| self.program.formulas[id].kind.is_within(Type::CONDITION);
        if let Some(id) = self.formula(Aspect::Colour).filter(|&id| is_condition(id)) {
            let named = |value| Some((self.colour(id, value)?, self.program.spell(value)));
            return (0..2).map(Term::Symbol).filter_map(named).collect();
        }
        let (mut colours, mut visit) = (
            Vec::<(u32, String)>::new(),
            self.machine.at(View::default()),
        );
        let Some(id) = self.formula(Aspect::Colour).filter(|&id| self.is_own(id)) else {
            return colours;
        };
        for own in 0..self.state_count().min(1 << 16) {
            // A prime beyond 2³² scatters a sample over all the variables.
            visit.view.own = (own * 4_294_967_311 % self.state_count()) as u32;
            let value = visit.value(id);
            let Some(colour) = self.colour(id, value) else {
                continue;
            };
            let at = colours.partition_point(|known| known.0 < colour);
            if colours.get(at).is_none_or(|known| known.0 != colour) && at < 64 {
                colours.insert(at, (colour, self.program.spell(value)));
                colours.truncate(64);
            }
        }
        colours
    }

    /// A number is its own colour. The formula's symbols but `⊥` follow the numbers.
    fn colour(&self, id: Id, value: Term) -> Option<u32> {
        let formula = self.program.formulas[id];
        let is_colour = |&code: &u32| {
            SYMBOLS.get(code as usize) != Some(&"⊥") && formula.kind.meets(Type::symbol(code))
        };
        match value {
            Term::Number(number) => Some(number.unsigned_abs()),
            Term::Symbol(code) if is_colour(&code) => {
                let numbers = formula
                    .most
                    .saturating_add(formula.kind.meets(Type::NUMBER).into());
                Some(numbers.saturating_add((0..code).filter(is_colour).count() as u32))
            }
            _ => None,
        }
    }

    fn shown(&self, value: &mut dyn FnMut(Id) -> Term) -> Shown {
        use Aspect::{Bit, Error, Offers, Rank, Reset, Token, Waiting};
        let [rank, bit, error, reset, token, offers, waiting] =
            [Rank, Bit, Error, Reset, Token, Offers, Waiting]
                .map(|aspect| self.formula(aspect).map(&mut *value));
        let holds = |value| value == Some(TRUE);
        let digit = match bit {
            Some(Term::Number(digit)) => digit.clamp(0, 127) as u8,
            _ => holds(bit).into(),
        };
        let (sound, token) = (!holds(error), !holds(error) && holds(token));
        Shown {
            rank: match rank {
                Some(Term::Number(rank)) => Some(rank.rem_euclid(3) as u8),
                _ => None,
            },
            error: !sound,
            reset: sound && holds(reset),
            token,
            offers: token && offers.map_or(bit.is_none() || digit != 0, |value| value == TRUE),
            waiting: sound && holds(waiting),
            digit,
        }
    }
}
