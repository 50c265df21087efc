//! JSON values that stay as text until they are needed, so that a large file takes little memory
//! and an error can name its line.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde_json::from_str;
use serde_json::value::RawValue;
use tokbin::Error;

use crate::text::{at_offset, on_line};

/// The text of one well-formed value.
#[derive(Clone, Copy, Debug)]
pub(super) struct Value<'a>(&'a str);

#[derive(Debug, Default)]
pub(super) struct Object<'a>(pub Vec<(Cow<'a, str>, Value<'a>)>);

impl<'a> Object<'a> {
    /// The value of the first of these keys that the object has, in any case, and is not null.
    pub fn get(&self, keys: &str) -> Option<Value<'a>> {
        let fields = || self.0.iter().filter(|(_, value)| !value.is_null());
        let under = |wanted| Some(fields().find(|it| it.0.eq_ignore_ascii_case(wanted))?.1);
        keys.split(' ').find_map(under)
    }
}

impl<'a> Value<'a> {
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        let raw: &RawValue = from_str(text).map_err(|error| {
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
        let offset = self.0.as_ptr().addr() - text.as_ptr().addr();
        at_offset(text.as_bytes(), offset, cause)
    }

    pub fn is_null(self) -> bool {
        self.0 == "null"
    }

    pub fn is_string(self) -> bool {
        self.0.starts_with('"')
    }

    pub fn is_array(self) -> bool {
        self.0.starts_with('[')
    }

    pub fn array(self) -> Option<Vec<Self>> {
        let items: Vec<&RawValue> = self.is_array().then(|| from_str(self.0).ok())??;
        Some(items.into_iter().map(|item| Self(item.get())).collect())
    }

    /// The fields, in the file's order.
    pub fn object(self) -> Option<Object<'a>> {
        let fields: BTreeMap<String, &RawValue> =
            self.0.starts_with('{').then(|| from_str(self.0).ok())??;
        let field = |(key, raw): (String, &'a RawValue)| (key.into(), Self(raw.get()));
        let mut fields: Vec<_> = fields.into_iter().map(field).collect();
        fields.sort_unstable_by_key(|(_, value)| value.0.as_ptr());
        Some(Object(fields))
    }

    /// A string's content, or any other value as written. `1.0` is `1`, and a tuple has no spaces.
    pub fn text(self) -> Cow<'a, str> {
        match self.0.as_bytes()[0] {
            b'"' if !self.0.contains('\\') => self.0[1..self.0.len() - 1].into(),
            b'"' => from_str::<String>(self.0).map_or(self.0.into(), Cow::from),
            b'[' => String::from_iter(self.0.lines().map(str::trim))
                .replace(", ", ",")
                .into(),
            _ => self.0.strip_suffix(".0").unwrap_or(self.0).into(),
        }
    }
}
