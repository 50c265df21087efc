use std::fmt;

/// Input that cannot be used. Its text names the cause and the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(String);

impl Error {
    /// An error with this text.
    pub fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }

    /// Whether a terminal would obey the character: a control, or one that turns the text around.
    #[doc(hidden)]
    pub fn is_unprintable(character: char) -> bool {
        character.is_control()
            || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    }

    /// Quotes a user's text for a message: cut short, and with control characters made visible.
    pub fn quote(text: &str) -> String {
        const SHOWN: usize = 40;
        let mut quoted = String::from("“");
        for character in text.chars().take(SHOWN) {
            quoted.push(if Self::is_unprintable(character) {
                '\u{fffd}'
            } else {
                character
            });
        }
        if text.chars().nth(SHOWN).is_some() {
            quoted.push('…');
        }
        quoted.push('”');
        quoted
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Error {}
