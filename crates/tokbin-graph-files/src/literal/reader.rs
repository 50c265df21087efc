//! What the readers of lists and of dictionaries share.

use std::borrow::Cow;
use std::collections::HashMap;

use tokbin::Error;

use super::item::{Call, Item, Kind, offset};
use crate::Format;
use crate::draft::Draft;
use crate::json;
use crate::text::at_offset;

pub(super) const PROGRAM: &str = "the text is a program, whose result is not in it; run it, and \
    paste the edges that it prints, as with print(list(G.edges))";

pub(super) struct Reader<'a> {
    pub text: &'a str,
    /// The format that the user has named, which settles what a list of lists is.
    pub format: Option<Format>,
    /// The first spelling of each tuple, by its text without spaces.
    spellings: HashMap<String, Cow<'a, str>>,
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a str, format: Option<Format>) -> Self {
        let spellings = HashMap::new();
        Self {
            text,
            format,
            spellings,
        }
    }

    pub fn error(&self, item: &Item, cause: &str) -> Error {
        at_offset(self.text.as_bytes(), offset(self.text, item.text), cause)
    }

    /// An error that says what the item should have been.
    pub fn expected(&self, what: &str, item: &Item) -> Error {
        if item.call() == Call::Unknown || item.text.starts_with("for ") {
            return self.error(item, PROGRAM);
        }
        let found = Error::quote(item.text.lines().next().unwrap_or_default());
        let cause = format!(
            "expected {what} in this list, but found {found}; give pairs such as [(1, 2), (2, 3)], \
             a dictionary of neighbours or a square matrix"
        );
        self.error(item, &cause)
    }

    /// The name of the node that the item is. A tuple is one node however it is spaced.
    pub fn name(&mut self, item: &Item<'a>) -> Result<Cow<'a, str>, Error> {
        let name = item.name();
        let is_indexed =
            item.call() == Call::Unknown && item.items.iter().all(|it| it.number().is_some());
        let is_list = item
            .list()
            .is_some_and(|items| !items.is_empty() && items.iter().all(|it| it.pair().is_none()));
        match item.kind {
            // YAML's `*a` repeats a value from above.
            Kind::Word if name.starts_with('*') || name.contains(',') => {
                Err(self.expected("a name", item))
            }
            Kind::Word | Kind::Quoted => Ok(name),
            _ if is_list || (is_indexed && item.text.ends_with(']')) => {
                let key = name.replace(' ', "");
                Ok(self.spellings.entry(key).or_insert(name).clone())
            }
            _ => Err(self.expected("a name", item)),
        }
    }

    /// Adds an edge. If one end is missing, the other is a node alone.
    pub fn join(&mut self, ends: [&Item<'a>; 2], draft: &mut Draft) -> Result<(), Error> {
        let mut nodes = Vec::with_capacity(2);
        for end in ends.into_iter().filter(|end| !end.is_null()) {
            nodes.push(draft.node(&self.name(end)?)?);
        }
        match nodes[..] {
            [a, b] => draft.edge(a, b),
            _ => Ok(()),
        }
    }

    /// Hands records of nodes and edges to the reader of JSON, each on the line that it has here.
    pub fn records(&self, items: &[Item], bracket: u8) -> Result<Draft, Error> {
        let (mut json, mut draft) = (String::new(), Draft::new(Format::Json));
        self.write_list(items, bracket, &mut json, &mut 0);
        json::read(&json, &mut draft).map(|()| draft)
    }

    fn write_list(&self, items: &[Item], bracket: u8, json: &mut String, reached: &mut usize) {
        let is_object = bracket == b'{' && items.iter().all(|item| item.pair().is_some());
        json.push(if is_object { '{' } else { '[' });
        for (index, item) in items.iter().enumerate() {
            json.extend((index > 0).then_some(','));
            let start = offset(self.text, item.text).max(*reached);
            json.extend(self.text[*reached..start].matches('\n'));
            *reached = start;
            let value = match item.pair().filter(|_| is_object) {
                Some((_, key, value)) => {
                    *json += &format!("{}:", serde_json::Value::from(key.name()));
                    value
                }
                None => item,
            };
            let is = |word: &str| value.text.eq_ignore_ascii_case(word);
            match value.kind {
                Kind::Group(bracket, _)
                    if !(value.is_tuple()
                        && is_object
                        && value.is_flat()
                        && !item.text.contains("pos")) =>
                {
                    self.write_list(&value.items, bracket, json, reached);
                }
                Kind::Pair(_) => self.write_list(&value.items, b'[', json, reached),
                Kind::Word if value.is_null() => *json += "null",
                Kind::Word if is("true") || is("false") => *json += &value.text.to_lowercase(),
                Kind::Word if value.text.parse::<serde_json::Number>().is_ok() => {
                    *json += value.text
                }
                _ => *json += &serde_json::Value::from(value.name()).to_string(),
            }
        }
        json.push(if is_object { '}' } else { ']' });
    }
}
