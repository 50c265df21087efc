//! JSON values that stay as text until they are needed, so that a large file takes little memory
//! and an error can name its line.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde_json::value::RawValue;
use tokbin::Error;

use crate::text::{at_offset, on_line};

/// The text of one well-formed value.
#[derive(Clone, Copy, Debug)]
pub(super) struct Value<'a>(&'a str);

#[derive(Debug, Default)]
pub(super) struct Object<'a>(pub Vec<(String, Value<'a>)>);

impl<'a> Object<'a> {
    /// The value of the first of these keys that the object has, in any case, and is not null.
    pub fn get(&self, keys: &[&str]) -> Option<Value<'a>> {
        keys.iter().find_map(|wanted| {
            let mut fields = self.0.iter().filter(|(_, value)| value.0 != "null");
            let found = fields.find(|(key, _)| key.eq_ignore_ascii_case(wanted));
            found.map(|&(_, value)| value)
        })
    }
}

impl<'a> Value<'a> {
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        let raw: &RawValue = serde_json::from_str(text).map_err(|error| {
            let message = error.to_string();
            let cause = message.split(" at line ").next().unwrap_or_default();
            let remedy = match error.is_eof() {
                true => "the JSON ends too soon; see if the file is cut short".into(),
                false => format!("{cause} at column {}; correct the JSON", error.column()),
            };
            on_line(error.line(), remedy)
        })?;
        Ok(Self(raw.get()))
    }

    /// An error on this value's line of the whole `text`.
    pub fn error(self, text: &str, cause: &str) -> Error {
        at_offset(
            text.as_bytes(),
            self.0.as_ptr().addr() - text.as_ptr().addr(),
            cause,
        )
    }

    pub fn is_string(self) -> bool {
        self.0.starts_with('"')
    }

    pub fn is_array(self) -> bool {
        self.0.starts_with('[')
    }

    pub fn array(self) -> Option<Vec<Self>> {
        let items: Vec<&RawValue> = self
            .0
            .starts_with('[')
            .then(|| serde_json::from_str(self.0))?
            .ok()?;
        Some(items.into_iter().map(|item| Self(item.get())).collect())
    }

    /// The fields, in the file's order.
    pub fn object(self) -> Option<Object<'a>> {
        let fields: BTreeMap<String, &RawValue> = self
            .0
            .starts_with('{')
            .then(|| serde_json::from_str(self.0))?
            .ok()?;
        let mut fields: Vec<_> = fields
            .into_iter()
            .map(|(key, raw)| (key, Self(raw.get())))
            .collect();
        fields.sort_unstable_by_key(|(_, value)| value.0.as_ptr());
        Some(Object(fields))
    }

    /// A string's content, or any other value as written. `1.0` is `1`, and a tuple has no spaces.
    pub fn text(self) -> Cow<'a, str> {
        match self.0.as_bytes()[0] {
            b'"' if !self.0.contains('\\') => self.0[1..self.0.len() - 1].into(),
            b'"' => serde_json::from_str::<String>(self.0).map_or(self.0.into(), Cow::from),
            b'[' => self
                .0
                .lines()
                .map(str::trim)
                .collect::<String>()
                .replace(", ", ",")
                .into(),
            _ => self.0.strip_suffix(".0").unwrap_or(self.0).into(),
        }
    }
}

/// Turns what Python writes, `NaN`, `Infinity` and tuples, into JSON.
pub(super) fn from_python(text: &str) -> String {
    let (mut json, mut rest, mut quoted) = (String::with_capacity(text.len()), text, false);
    while let Some(character) = rest.chars().next() {
        let swaps: &[_] = match quoted {
            true => &[("\\\\", "\\\\"), ("\\\"", "\\\"")],
            false => &[
                ("NaN", "null"),
                ("-Infinity", "null"),
                ("Infinity", "null"),
                ("(", "["),
                (")", "]"),
            ],
        };
        let same = &rest[..character.len_utf8()];
        let swap = swaps.iter().find(|(old, _)| rest.starts_with(old));
        let (old, new) = swap.copied().unwrap_or((same, same));
        quoted ^= old == "\"";
        json.push_str(new);
        rest = &rest[old.len()..];
    }
    json
}
