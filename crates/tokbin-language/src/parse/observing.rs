//! Reading what is said of a run and no node can read: goals, assumptions, and what is shown.

use super::cursor::Parser;
use super::operators::IMPLIES;
use super::rules::check_room;
use crate::error::Fallible;
use crate::program::{ASPECTS, Aspect, Goal, Quantity, Type, uses};

const MOST_GOALS: usize = 8;
/// What a goal and the picture may read.
const OBSERVED: u8 = uses::LOCAL | uses::MOVE | uses::DIST;

impl Parser<'_> {
    pub(super) fn goal(&mut self) -> Fallible<()> {
        let (start, span) = (self.at, self.peek(0).span);
        check_room(self.program.goals.len(), MOST_GOALS, "goals", span)?;
        let quantity = match self.word() {
            "all" => Quantity::All,
            "some" => Quantity::Some,
            "one" => Quantity::One,
            "none" => Quantity::None,
            _ => return Err(self.missing("all, some, one or none, and a colon")),
        };
        self.at += 1;
        self.expect(':', "a colon and a condition")?;
        let condition = self.condition()?;
        let found = self.get(self.readable(condition, OBSERVED)?);
        let (formula, words) = (self.quote(start + 2), self.words(start));
        let looks_around = found.looks_around || found.uses & uses::MOVE != 0;
        self.program.goals.push(Goal {
            quantity,
            formula,
            words,
            looks_around,
            condition,
        });
        Ok(())
    }

    pub(super) fn assumption(&mut self) -> Fallible<()> {
        let (start, mut condition) = (self.at, None);
        if !self.take_word("ring") {
            let formula = self.condition()?;
            condition = Some(self.fixed(formula, uses::SHAPE | uses::DIAMETER)?);
        }
        self.program
            .assumptions
            .push((self.quote(start), condition));
        Ok(())
    }

    pub(super) fn show(&mut self) -> Fallible<()> {
        loop {
            let (word, span) = (self.word(), self.peek(0).span);
            let spelt = if word == "color" { "colour" } else { word };
            let Some(aspect) = ASPECTS
                .iter()
                .position(|known| known.eq_ignore_ascii_case(spelt))
            else {
                return Err(self.missing(&["one of ", &ASPECTS.join(", ")].concat()));
            };
            if self.program.shown[aspect].is_some() {
                return Err(span.problem("$ is shown twice; keep one", &[word]));
            }
            self.at += 1;
            self.expect(':', "a colon and a formula")?;
            let (start, name) = (self.at, ASPECTS[aspect]);
            let formula = self.formula(IMPLIES)?;
            self.want(
                formula,
                match name {
                    "bit" if self.get(formula).kind.is_within(Type::CONDITION) => Type::CONDITION,
                    "rank" | "bit" | "gauge" => Type::NUMBER,
                    "colour" | "label" => Type::VALUE,
                    "parent" | "signal" => Type::SET,
                    _ => Type::CONDITION,
                },
            )?;
            // Runs are judged, started and struck by these, a state at a time.
            if aspect <= Aspect::Reset as usize {
                self.own(formula)?;
            }
            self.readable(formula, OBSERVED)?;
            let quoted = self.quote(start);
            if name == "gauge" {
                if !self.take_word("of") {
                    return Err(self.missing("of, and the number at which it is full"));
                }
                let top = self.formula(IMPLIES)?;
                self.program.gauge_top = self.own(self.want(top, Type::NUMBER)?)?;
            }
            let words = self.words(start);
            if name == "bit" {
                self.program.legend = [words.clone(), self.words(start)];
            }
            self.program.shown[aspect] =
                Some((formula, if words.is_empty() { quoted } else { words }));
            if !self.take(',') {
                return Ok(());
            }
        }
    }
}
