//! A link's title and note: plain text, in the words of whoever made it.

use tokbin::{Error, Graph};

const LONGEST_TITLE: usize = 100;
const LONGEST_NOTE: usize = 1000;

/// A title or a note as a link spells it: as a name, but with `+` for a space.
pub fn words_value(text: &str) -> String {
    let escaped = |word: &str| match word {
        "" => String::new(),
        _ => Graph::escape_name(word),
    };
    let words: Vec<String> = text.trim().split(' ').map(escaped).collect();
    words.join("+")
}

pub(super) fn read(key: &str, value: &str) -> Result<Option<String>, Error> {
    let text = Graph::unescape_name(&value.replace('+', " ")).map_err(|_| {
        Error::new(format!(
            "{key} has a damaged character: each ~ needs two hexadecimal digits, as in ~7E for ~ itself"
        ))
    })?;
    let (text, is_note) = (text.trim(), key == "note");
    let longest = if is_note { LONGEST_NOTE } else { LONGEST_TITLE };
    let length = text.chars().count();
    if length > longest {
        return Err(Error::new(format!(
            "{key} is too long: it has {length} characters, and the limit is {longest}"
        )));
    }
    match text
        .chars()
        .find(|&c| c.is_control() && !(is_note && c == '\n'))
    {
        Some(control) => Err(Error::new(format!(
            "{key} cannot hold the control character U+{:04X}; give plain text",
            u32::from(control)
        ))),
        None => Ok((length > 0).then(|| text.to_owned())),
    }
}
