//! The compiler of tokbin's rule language, which `docs/language.md` teaches.
//!
//! This crate is a part of `tokbin`, with no promise of stability: use `tokbin::Rules::compile`.
//!
//! A text is read into typed formulas, and `machine` can evaluate any of them at any node. Moves
//! have two fast paths. With at most 128 states and nothing read but the set of the neighbours'
//! states, each state gets a *diagram*: a chain of tests, each of which asks whether that set
//! meets a mask. Every path that ends in a fault is shown impossible, so such rules cannot fail as
//! they run. For other texts, `tables` works out beforehand the conditions that read few variables,
//! and `facts` remembers the moves that those decide.

mod algorithm;
mod compile;
mod diagram;
mod error;
mod evaluate;
mod facts;
mod fault;
mod lexer;
mod machine;
mod masks;
mod parse;
mod pasted;
mod program;
mod reach;
mod roots;
mod show;
mod space;
mod tables;

pub use algorithm::{Algorithm, Finding, Uses};
pub use error::TextError;
pub use fault::Fault;
pub use machine::{Shape, View};
pub use program::{Aspect, Goal, Quantity, Rule, Variable};
pub use show::{Marks, Reading, Shown};

/// The longest text, in bytes.
pub const LONGEST_TEXT: usize = 16 << 10;

/// Reads and checks a text.
pub fn compile(text: &str) -> Result<Algorithm, TextError> {
    compile_edited(text, "")
}

/// Reads and checks a text, and drops the words that `original` gives to what has since changed.
pub fn compile_edited(text: &str, original: &str) -> Result<Algorithm, TextError> {
    let former = parse::parse(original, &[]).map_or(Vec::new(), |program| program.worded);
    parse::parse(text, &former)
        .and_then(|program| compile::compile(program, text))
        .map_err(|problem| problem.locate(text))
}

/// The text with these values written in for its constants.
pub fn with_constants(text: &str, values: &[(&str, i32)]) -> Result<String, TextError> {
    let program = parse::parse(text, &[]).map_err(|problem| problem.locate(text))?;
    let names: Vec<&str> = program.constants.iter().map(|it| it.0.as_str()).collect();
    if let Some((name, _)) = values.iter().find(|value| !names.contains(&value.0)) {
        let known = if names.is_empty() {
            "none".to_owned()
        } else {
            names.join(", ")
        };
        let problem = error::Span::default()
            .problem("the rules have no constant $; they have $", &[name, &known]);
        return Err(problem.locate(text));
    }
    let mut text = text.to_owned();
    for (name, _, span) in program.constants.iter().rev() {
        if let Some((_, value)) = values.iter().rfind(|value| value.0 == name) {
            text.replace_range(span.within(&text), &value.to_string());
        }
    }
    Ok(text)
}
