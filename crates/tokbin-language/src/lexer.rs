//! From text to tokens. ASCII and the paper's symbols become the same signs.

use crate::LONGEST_TEXT;
use crate::error::{Fallible, Span};

const LONGEST_NAME: usize = 32;
const LONGEST_WORDS: usize = 200;

/// Each sign, and then its other spellings. Of two that begin alike, the longer comes first.
const SPELLINGS: &str = "\
    ∷:: ≔:= →-> →--> →⟶ ⇒=> ⇒⟹ ⇒implies === ≠!= ≠/= ≠<> ≤<= ≥>= ….. ∧/\\ ∧&& ∧& ∧and ∨\\/ ∨|| ∨or \
    ¬! ¬~ ¬not ∃exists ∀forall ∈in ∉notin ⊥bot ⊤top ∅empty ∪union ∩inter ∖\\ ∖minus ⊆subset %mod \
    -− *× *· |∣";
const SIGNS: &str = "∷≔≡→⇒=≠<≤>≥…∧∨¬∃∀∈∉⊥⊤∅∪∩∖⊆%+-*|:;,.(){}[]";

/// The kinds of token that are not signs.
pub(crate) const NAME: char = 'a';
pub(crate) const NUMBER: char = '0';
pub(crate) const WORDS: char = '"';
pub(crate) const END: char = '\0';

#[derive(Clone, Copy)]
pub(crate) struct Token {
    /// One of the signs, or one of the four other kinds.
    pub(crate) kind: char,
    pub(crate) span: Span,
    pub(crate) starts_line: bool,
}

/// Latin, Greek and Cyrillic letters. Unicode's own tables would be a kilobyte to download.
fn is_letter(character: char) -> bool {
    matches!(character, 'a'..='z' | 'A'..='Z' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ɏ' | 'Α'..='ω' | 'А'..='я')
}

/// What could steer a terminal, reorder a line on the screen, or break an XML file.
fn is_forbidden(character: char) -> bool {
    matches!(character, '\0'..='\x08' | '\x0b' | '\x0c' | '\x0e'..='\x1f' | '\x7f'..='\u{9f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

pub(crate) fn tokens(text: &str) -> Fallible<Vec<Token>> {
    for (start, character) in text.char_indices() {
        let span = Span {
            start,
            end: start + character.len_utf8(),
        };
        if span.end > LONGEST_TEXT {
            return Err(span.problem(
                "the text is longer than 16 KiB, which is the limit; shorten it",
                &[],
            ));
        }
        if is_forbidden(character) {
            return Err(span.problem("here is an invisible control character; delete it", &[]));
        }
    }
    let (mut tokens, mut start, mut starts_line) = (Vec::new(), 0, true);
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        if first == '#' || rest.starts_with("//") {
            start += length_while(rest, &|character| character != '\n');
        } else if first.is_whitespace() || first == '\u{feff}' {
            start += first.len_utf8();
            starts_line |= first == '\n';
        } else {
            let (kind, length, objection) = token(rest, first);
            let span = Span {
                start,
                end: start + length,
            };
            if let Some(objection) = objection {
                return Err(span.problem(objection, &[span.of(text)]));
            }
            tokens.push(Token {
                kind,
                span,
                starts_line,
            });
            (start, starts_line) = (span.end, false);
        }
    }
    let end = tokens.last().map_or(0, |last| last.span.end);
    tokens.push(Token {
        kind: END,
        span: Span { start: end, end },
        starts_line: true,
    });
    Ok(tokens)
}

fn length_while(text: &str, wanted: &dyn Fn(char) -> bool) -> usize {
    text.find(|character| !wanted(character))
        .unwrap_or(text.len())
}

/// The kind and the length of the token that `rest` begins with, and what is wrong with it.
fn token(rest: &str, first: char) -> (char, usize, Option<&'static str>) {
    if first.is_ascii_digit() {
        let length = length_while(rest, &|character| character.is_ascii_digit());
        return (
            NUMBER,
            length,
            (length > 9).then_some(
                "this number is above 999,999,999, which is the limit; use a smaller one",
            ),
        );
    }
    if first == '"' {
        let inside = &rest[1..][..length_while(&rest[1..], &|character| {
            !matches!(character, '"' | '\n' | '\r')
        })];
        return match rest[1 + inside.len()..].starts_with('"') {
            false => (
                WORDS,
                1,
                Some("these words are never closed; end them with \" on the same line"),
            ),
            true => (
                WORDS,
                inside.len() + 2,
                (inside.chars().count() > LONGEST_WORDS).then_some(
                    "these words are longer than 200 characters, which is the limit; shorten them",
                ),
            ),
        };
    }
    let in_name = |character: char| is_letter(character) || matches!(character, '0'..='9' | '_');
    let name = &rest[..if is_letter(first) {
        length_while(rest, &in_name)
    } else {
        0
    }];
    for entry in SPELLINGS.split(' ') {
        let mut characters = entry.chars();
        let (sign, spelling) = (characters.next().unwrap_or(END), characters.as_str());
        if name == spelling || (name.is_empty() && rest.starts_with(spelling)) {
            return (sign, spelling.len(), None);
        }
    }
    if !name.is_empty() {
        return (
            NAME,
            name.len(),
            (name.chars().count() > LONGEST_NAME).then_some(
                "this name is longer than 32 characters, which is the limit; shorten it",
            ),
        );
    }
    let objection = match first {
        _ if SIGNS.contains(first) => None,
        '‘' | '’' | '”' | '\'' => Some(
            "$ is not a sign of this language; put words between straight quotes, \"like this\"",
        ),
        '/' | '÷' => Some("there is no division; use mod, or multiply the other side"),
        '^' => Some("there are no powers; multiply, or write ∧ if you mean “and”"),
        '_' => Some("a name cannot begin with $; for “no rank” write ⊥ or bot"),
        '\u{300}'..='\u{36f}'
        | '\u{2000}'..='\u{200f}'
        | '\u{2060}'..='\u{206f}'
        | '\u{fe00}'..='\u{fe0f}' => {
            Some("here is an invisible character; delete it, or type this part again")
        }
        _ => Some("“$” is not a sign of this language; delete it, or begin a comment with #"),
    };
    (first, first.len_utf8(), objection)
}
