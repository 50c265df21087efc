//! The text that Graphviz would show for a label.

use super::lexer::Token;
use crate::entities;

/// `None` for the fields of a record, which make a worse name than the node's id.
pub(super) fn text(label: &Token, id: &str) -> Option<String> {
    let source = label.id()?;
    let text = match label {
        Token::Html(_) => without_tags(source),
        _ if source.contains('|') && source.contains(['<', '{']) => return None,
        _ => without_escapes(source, id),
    };
    Some(entities::decode(&text).into_owned())
}

fn without_tags(html: &str) -> String {
    let mut parts = html.split('<');
    let mut text = parts.next().unwrap_or_default().to_owned();
    for (tag, after) in parts.filter_map(|part| part.split_once('>')) {
        let name = tag.split([' ', '/']).next().unwrap_or_default();
        if name.eq_ignore_ascii_case("br") || name.eq_ignore_ascii_case("td") {
            text.push(' ');
        }
        text.push_str(after);
    }
    text
}

fn without_escapes(label: &str, mut id: &str) -> String {
    let (mut text, mut characters) = (String::new(), label.chars());
    while let Some(character) = characters.next() {
        if character != '\\' {
            text.push(character);
            continue;
        }
        match characters.next() {
            // Only once, so that a label cannot multiply a long id.
            Some('N') => text.push_str(std::mem::take(&mut id)),
            Some('n' | 'l' | 'r' | 'G') => text.push(' '),
            other => text.extend(other),
        }
    }
    text
}
