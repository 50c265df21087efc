//! Reading a text, a statement at a time. A name must be defined above its use, so none recurses.

mod cursor;
mod declarations;
mod formula;
mod making;
mod names;
mod observing;
mod operators;
mod quantifiers;
mod rules;
mod words;

use cursor::{Parser, SOFT_STATEMENTS, STATEMENTS};

use crate::error::{Fallible, Span, nearest};
use crate::lexer::{self, END, NAME, NUMBER, Token};
use crate::pasted;
use crate::program::{Aspect, Program, uses};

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
