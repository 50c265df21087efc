//! Text that was pasted from a paper or from its LaTeX, put into the language's own signs.
//!
//! Every piece keeps its length in bytes, so a place in the tidy text is one in the original.

use crate::error::{Fallible, Span};

/// Each is what was pasted, a colon, and what it means.
const FORMS: &str = "\
    \\forall:∀ \\exists:∃ \\land:∧ \\wedge:∧ \\lor:∨ \\vee:∨ \\lnot:¬ \\neg:¬ \\in:∈ \\notin:∉ \\not:¬ \\ne:≠ \\neq:≠ \
    \\le:≤ \\leq:≤ \\ge:≥ \\geq:≥ \\to:→ \\rightarrow:→ \\longrightarrow:→ \\Rightarrow:⇒ \\implies:⇒ \\gets:≔ \
    \\leftarrow:≔ \\coloneqq:≔ \\equiv:≡ \\bot:⊥ \\perp:⊥ \\top:⊤ \\emptyset:∅ \\varnothing:∅ \\cup:∪ \\cap:∩ \
    \\setminus:∖ \\subseteq:⊆ \\mid:| \\mod:% \\bmod:% \\min:min \\max:max \\cdot:* \\times:* \\dots:… \\ldots:… \
    \\left: \\right: \\quad: \\{:{ \\}:} \\,: \\;: \
    AND:and OR:or NOT:not IN:in IF:if THEN:then ELSE:else EXISTS:∃ FORALL:∀ TRUE:true FALSE:false True:true False:false \
    ←:≔ ⟵:≔ ≜:≡ ⩽:≤ ⩾:≥ ⋀:∧ ⋁:∨ ⟂:⊥ –:- ⋅:* ᵤ:_u ᵥ:_v ℎ:h “:\" ”:\" \
    \u{200b}: \u{200c}: \u{200d}: \u{2060}: \u{ad}:";

fn is_in_name(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

fn name_length(text: &str) -> usize {
    text.find(|character| !is_in_name(character))
        .unwrap_or(text.len())
}

pub(crate) fn tidy(text: &str) -> Fallible<String> {
    let (mut tidy, mut start) = (String::new(), 0);
    // What ends the words or the comment that this is in.
    let mut enders = "";
    while let Some(first) = text[start..].chars().next() {
        let (rest, mut letter) = (&text[start..], [0; 4]);
        let mut length = match first {
            _ if !enders.is_empty() => first.len_utf8(),
            '\\' if rest[1..].starts_with(['{', '}', ',', ';']) => 2,
            '\\' => rest[1..]
                .find(|it: char| !it.is_ascii_alphabetic())
                .map_or(rest.len(), |at| at + 1),
            _ => name_length(rest).max(first.len_utf8()),
        };
        let (word, after) = rest.split_at(length);
        let form = FORMS
            .split(' ')
            .find_map(|form| form.strip_prefix(word)?.strip_prefix(':'));
        let piece = match (first, form) {
            ('\r', _) if !after.starts_with('\n') => "\n",
            _ if !enders.is_empty() && !enders.contains(first) => word,
            (_, Some(form)) => form,
            ('\\', _)
                if length > 2 && text.matches(&word[1..]).count() == text.matches(word).count() =>
            {
                let span = Span {
                    start,
                    end: start + length,
                };
                return Err(span.problem(
                    "$ is LaTeX that this language lacks; write plain names and signs",
                    &[word],
                ));
            }
            ('{', _) if tidy.ends_with('_') && after[name_length(after)..].starts_with('}') => {
                length += name_length(after) + 1;
                &after[..length - 2]
            }
            // Mathematical letters come in alphabets of 52.
            ('\u{1d400}'..='\u{1d6a3}', _) => {
                let at = ((first as u32 - 0x1d400) % 52) as u8;
                char::from(if at < 26 { b'A' + at } else { b'a' + at - 26 })
                    .encode_utf8(&mut letter)
            }
            _ => word,
        };
        enders = match first {
            _ if enders.contains(first) => "",
            _ if !enders.is_empty() => enders,
            '"' => "\"\r\n",
            '“' => "”\"\r\n",
            '#' => "\r\n",
            _ if rest.starts_with("//") => "\r\n",
            _ => "",
        };
        // Blanks make up the length, but neither part a name nor get into words.
        let is_joined = piece.starts_with(is_in_name) && first != '\\';
        if !is_joined && !piece.is_empty() {
            let before = start
                + if first == '“' {
                    length - piece.len()
                } else {
                    0
                };
            tidy += &" ".repeat(before - tidy.len());
        }
        tidy += piece;
        start += length;
    }
    tidy += &" ".repeat(start - tidy.len());
    Ok(tidy)
}
