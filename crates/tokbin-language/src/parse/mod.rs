//! Reading a text, a statement at a time. A name must be defined above its use, so none recurses.

mod cursor;
mod formula;
mod names;
mod operators;
mod quantifiers;
mod rules;

use cursor::{Form, Parser, SOFT_STATEMENTS, STATEMENTS};
use operators::{COMPUTES, IMPLIES};
use rules::{MOST_LISTED, check_room};

use crate::diagram::Term;
use crate::error::{Fallible, Span, nearest};
use crate::lexer::{self, END, NAME, NUMBER, Token, WORDS};
use crate::machine::{Machine, View};
use crate::pasted;
use crate::program::{
    ASPECTS, Aspect, Goal, Id, MOST_VARIABLES, Node, Predicate, Program, Quantity, Type, Variable,
    uses,
};

const MOST_GOALS: usize = 8;
/// What a goal and the picture may read.
const OBSERVED: u8 = uses::LOCAL | uses::MOVE | uses::DIST;

/// `former` has the words of the text that this one was edited from.
///
/// A text is tidied only if it cannot be read as it stands, since `AND` may be one of its names.
pub(crate) fn parse(text: &str, former: &[(String, u64)]) -> Fallible<Program> {
    read(text, former).or_else(|strict| {
        if text.len() > crate::LONGEST_TEXT {
            return Err(strict);
        }
        pasted::tidy(text)
            .and_then(|tidy| read(&tidy, former))
            .map_err(|lenient| {
                let between = text.as_bytes().get(lenient.span.start..strict.span.start);
                // The lexer sees the whole text first, so only the parser's getting further counts.
                let got_further =
                    between.is_some_and(|it| it.contains(&b'\n')) && lexer::tokens(text).is_ok();
                if got_further { strict } else { lenient }
            })
    })
}

fn read(text: &str, former: &[(String, u64)]) -> Fallible<Program> {
    let (mut parser, mut whole) = (Parser::new(text, lexer::tokens(text)?, former)?, 0u64);
    while parser.kind() != END {
        let (first, word) = (parser.at, parser.word());
        parser.statement()?;
        if !parser.peek(0).starts_line {
            return Err(parser.missing("an operator, or else start a new line"));
        }
        if !matches!(word, "algorithm" | "const") {
            whole = whole.rotate_left(7) ^ parser.hash(first);
        }
    }
    let words = std::mem::take(&mut parser.program.words);
    parser.program.words = words.map(|words| parser.unless_stale(words, whole));
    parser.warn_of_division();
    let end = parser.peek(0).span;
    complete(parser.program, end)
}

/// What can be said only of a whole text.
fn complete(mut program: Program, end: Span) -> Fallible<Program> {
    let (has_root, has_goal) = (!program.roots.is_empty(), !program.goals.is_empty());
    let lacking = match () {
        () if program.variables.is_empty() => {
            "the text declares no variable; add a line such as var k ∈ {0..2}"
        }
        () if has_goal => "",
        () if !has_root => {
            "the text has no goal, and no root to measure ranks from; add a line such as goal all: k = 0, or root k = 0"
        }
        () if program.shown[Aspect::Rank as usize].is_none() => {
            "the text has no goal, and does not say what the rank is; add a line such as goal all: k = 0, or show rank: k"
        }
        () => "",
    };
    if !lacking.is_empty() {
        return Err(end.problem(lacking, &[]));
    }
    let first_use = |bits: u8| {
        program
            .formulas
            .iter()
            .find(|it| it.uses & bits != 0)
            .map(|it| it.span)
    };
    if let Some(span) = first_use(uses::RING).filter(|_| !program.is_for_rings()) {
        return Err(span.problem(
            "only a ring has pred and succ; add the line assume ring",
            &[],
        ));
    }
    if !has_root {
        let rule = program.rules.iter().find(|rule| !rule.is_for_members);
        if let Some(span) = first_use(uses::ROOT | uses::DIST).or(rule.map(|rule| rule.span)) {
            return Err(span.problem(
                "this needs a root, and the text has none; add a line such as root true",
                &[],
            ));
        }
        program
            .rules
            .iter_mut()
            .for_each(|rule| rule.is_for_root = true);
    }
    Ok(program)
}

impl Parser<'_> {
    fn statement(&mut self) -> Fallible<()> {
        self.mentions = 0;
        let (word, first) = (self.word(), self.peek(0).span);
        let defines = match self.peek(1).kind {
            '(' => self.peek(2).span.of(self.text) == "v",
            next => matches!(next, '∷' | '≡' | '≔' | '='),
        };
        if defines && self.peek(1).kind != '(' && STATEMENTS.contains(&word) {
            self.new_name()?;
        }
        let is_keyword =
            STATEMENTS.contains(&word) || (SOFT_STATEMENTS.contains(&word) && !defines);
        self.at += usize::from(is_keyword);
        match (if is_keyword { word } else { "" }, self.peek(1).kind) {
            ("algorithm", _) if self.program.name.is_some() => Err(first.problem("the algorithm has a name already; keep one such line", &[])),
            ("algorithm", _) => {
                self.program.name = Some(self.word().to_owned());
                self.expect(NAME, "a name")?;
                self.program.words = [self.quoted(), self.quoted()];
                Ok(())
            }
            ("const", _) => self.definition(true),
            ("var", _) => self.variable(),
            ("show", _) => self.show(),
            ("goal", _) => self.goal(),
            ("assume", _) => self.assumption(),
            (_, '∷') => self.rule(is_keyword, word == "all" || !is_keyword),
            ("root", _) => {
                let condition = self.condition()?;
                self.program.roots.push(self.own(condition)?);
                Ok(())
            }
            ("", '≔' | '[') if self.target().is_some() => Err(first.problem("this assignment is outside any rule; if it belongs to the line above, end that with a semicolon", &[])),
            ("", '≡' | '≔' | '=' | '(') => self.definition(false),
            _ => Err(match nearest(word, &mut STATEMENTS.into_iter().chain(["goal", "assume"])) {
                Some(keyword) => first.problem("no line begins with “$”; did you mean $?", &[word, keyword]),
                None => first.problem("this line is not understood; write a rule as Name :: guard → action, and a definition as Name := formula", &[]),
            }),
        }
    }

    /// Refuses a formula that looks beyond the node's variables.
    fn own(&self, id: Id) -> Fallible<Id> {
        match self.get(id) {
            formula if formula.looks_around || formula.uses != 0 => Err(formula.span.problem(
                "this looks beyond the node's state; here use only its own variables",
                &[],
            )),
            _ => Ok(id),
        }
    }

    /// Refuses a formula that reads anything but constants, and what is `allowed`.
    fn fixed(&self, id: Id, allowed: u8) -> Fallible<Id> {
        let formula = self.get(id);
        if formula.looks_around || formula.reads != 0 || formula.uses & !allowed != 0 {
            let more = if allowed == 0 {
                "numbers, symbols"
            } else {
                "nodes, degree, depth, diameter"
            };
            return Err(formula.span.problem(
                "this is not constant; here use only $ and constants",
                &[more],
            ));
        }
        Ok(id)
    }

    fn definition(&mut self, is_constant: bool) -> Fallible<()> {
        let (name, names) = (self.new_name()?, self.names.len());
        let parameters = self.at + 1;
        if self.take('(') {
            let is_of_itself = self.take_word("v");
            while !is_of_itself && (self.at == parameters || self.take(',')) {
                let (span, parameter) = (self.peek(0).span, self.new_name()?);
                let any = self.make(Node::Constant(Term::Nothing), Type::VALUE, span)?;
                self.define_as(parameter, any, Form::Local);
            }
            self.expect(')', "a closing )")?;
        }
        if !self.take('≡') && !self.take('=') {
            self.expect('≔', "≡ or :=")?;
        }
        let (start, first) = (self.at, self.peek(0).span);
        let formula = self.formula(IMPLIES)?;
        let (span, has_words) = (
            self.since(first),
            self.kind() == WORDS && self.word().len() > 2,
        );
        let (quoted, words, found) = (self.quote(start), self.words(start), self.get(formula));
        if is_constant {
            self.fixed(formula, 0)?;
        }
        if self.names.len() > names {
            self.names.truncate(names);
            self.define_as(name, formula, Form::Template(parameters));
            return Ok(());
        }
        let has_value = found.kind == Type::SET || found.kind.is_within(Type::VALUE);
        if !is_constant && has_value && found.uses & uses::SHAPE == 0 {
            self.program.definitions.push((name.to_owned(), formula));
        }
        if is_constant {
            self.program
                .constants
                .push((name.to_owned(), formula, span));
        } else if found.kind.is_within(Type::CONDITION)
            && (found.looks_around || has_words)
            && found.uses & !uses::LOCAL == 0
        {
            check_room(
                self.program.predicates.len(),
                MOST_LISTED,
                "predicates",
                span,
            )?;
            let itself = 1 << self.program.predicates.len();
            self.program.predicates.push(Predicate {
                name: name.to_owned(),
                meaning: if words.is_empty() { quoted } else { words },
                formula,
                mentions: std::mem::replace(&mut self.mentions, itself),
            });
        }
        self.define(name, formula);
        Ok(())
    }

    fn variable(&mut self) -> Fallible<()> {
        let (index, first) = (self.program.variables.len(), self.peek(0).span);
        let name = self.new_name()?;
        let indices = if self.take('[') {
            Some(self.indices()?)
        } else {
            None
        };
        if !self.take(':') {
            self.expect('∈', "∈ or in, and a domain such as {0..2, ⊥}")?;
        }
        let (ranges, mut kind, mut most) = (self.ranges(true)?, Type(0), 0);
        for &(from, to) in &ranges {
            self.fixed(from, 0).and(self.fixed(to, 0))?;
            kind.0 |= self.get(from).kind.0;
            most = most.max(self.get(to).most);
        }
        let (span, mut condition) = (self.since(first), None);
        if self.is_taken(name) || (index == 0 && self.word() == "if") {
            return Err(span.problem(
                "$ is declared in terms of itself; give it a plain domain, such as {0..2, ⊥}",
                &[name],
            ));
        }
        if self.take_word("if") {
            let formula = self.condition()?;
            condition = Some(self.own(formula)?);
        }
        let (words, formula) = (self.quoted(), self.program.formulas.len());
        let (from, count) = indices.unwrap_or((0, 1));
        for at in 0..count {
            check_room(index + at, MOST_VARIABLES, "variables", span)?;
            let variable = self.make(Node::Variable(index + at), kind, first)?;
            self.program.formulas[variable].most = most;
            self.program.variables.push(Variable {
                name: match indices {
                    Some(_) => [name, "[", &(from + at as i32).to_string(), "]"].concat(),
                    None => name.to_owned(),
                },
                words: words.clone(),
                size: 0,
                span,
                ranges: ranges.clone(),
                condition,
            });
        }
        self.mentions = 0;
        self.define_as(
            name,
            formula,
            if indices.is_some() {
                Form::Array(from, count)
            } else {
                Form::Plain
            },
        );
        Ok(())
    }

    /// The rest of an array's `[0..2]`: its first index, and how many it has.
    fn indices(&mut self) -> Fallible<(i32, usize)> {
        let (first, from) = (self.peek(0).span, self.formula(COMPUTES)?);
        self.expect('…', "a range, as in [0..2]")?;
        let to = self.formula(COMPUTES)?;
        self.expect(']', "a closing ]")?;
        self.fixed(from, 0).and(self.fixed(to, 0))?;
        let machine = Machine::new(&self.program);
        let mut visit = machine.at(View::default());
        match (visit.value(from), visit.value(to)) {
            (Term::Number(from), Term::Number(to)) if from <= to => {
                Ok((from, (to.abs_diff(from) as usize).saturating_add(1)))
            }
            _ => Err(self.since(first).problem(
                "these are no indices; use a range of numbers that rises",
                &[],
            )),
        }
    }

    fn goal(&mut self) -> Fallible<()> {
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

    fn assumption(&mut self) -> Fallible<()> {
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

    fn show(&mut self) -> Fallible<()> {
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

    /// `k // 2` is `k` and a comment. It is taken for a division if the comment begins like a formula.
    fn warn_of_division(&mut self) {
        for at in 0..self.tokens.len() {
            let Token { kind, span, .. } = self.tokens[at];
            let rest = self.text[span.end..].trim_start_matches([' ', '\t']);
            let Some(comment) = rest.strip_prefix("//") else {
                continue;
            };
            let comment = comment.lines().next().unwrap_or_default().trim_start();
            let length = comment
                .find([' ', '\t', ')', ';', ',', '+', '-', '*'])
                .unwrap_or(comment.len());
            let (word, next) = (&comment[..length], comment[length..].trim_start());
            let is_operand = word.parse::<u32>().is_ok()
                || self.find(word.split('_').next().unwrap_or(word)).is_some();
            let is_prose = next.starts_with(|first: char| first.is_ascii_alphabetic())
                && !["mod ", "then ", "else ", "and ", "or "]
                    .iter()
                    .any(|word| next.starts_with(word));
            let is_bracket = comment
                .strip_prefix('(')
                .is_some_and(|it| it.contains(['+', '-', '*']));
            if matches!(kind, NAME | NUMBER | ')') && (is_bracket || (is_operand && !is_prose)) {
                let start = self.text.len() - rest.len();
                self.warn(Span { start, end: start + 2 }, "// begins a comment, and does not divide; if you mean a comment, begin it with #");
            }
        }
    }
}
