//! What the readers of lists and of dictionaries share.

use std::borrow::Cow;
use std::collections::HashMap;

use tokbin::Error;

use super::item::{Call, Item, Kind, error_at, offset};
use crate::draft::{Draft, Reading};
use crate::{Format, ReadOptions, json};

pub(super) const EMPTY: &str = "the list is empty; give one with edges in it";
pub(super) const PROGRAM: &str = "the text is a program, whose result is not in it; run it, and \
    paste the edges that it prints, as with print(list(G.edges))";

pub(super) struct Reader<'a> {
    pub text: &'a str,
    /// The format that the user has named, which settles what a list of lists is.
    pub format: Option<Format>,
    pub wanted: usize,
    /// The first spelling of each tuple, by its text without spaces.
    spellings: HashMap<String, Cow<'a, str>>,
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a str, options: &ReadOptions) -> Self {
        Self {
            text,
            format: options.format,
            wanted: options.wanted(),
            spellings: HashMap::new(),
        }
    }

    pub fn error(&self, item: &Item, cause: &str) -> Error {
        error_at(self.text, item.text, cause)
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
        let has_indices = item.items.iter().all(|it| it.number().is_some());
        let is_indexed = item.call() == Call::Unknown && has_indices && item.text.ends_with(']');
        let has_pair = item.items.iter().any(|it| it.pair().is_some());
        let is_list = item.list().is_some_and(|it| !it.is_empty()) && !has_pair;
        match item.kind {
            // YAML's `*a` repeats a value from above.
            Kind::Word if name.starts_with('*') || name.contains(',') => {
                Err(self.expected("a name", item))
            }
            Kind::Word | Kind::Quoted => Ok(name),
            _ if is_list || is_indexed => {
                let key = name.replace(' ', "");
                Ok(self.spellings.entry(key).or_insert(name).clone())
            }
            _ => Err(self.expected("a name", item)),
        }
    }

    /// Adds an edge. If one end is missing, the other is a node alone.
    pub fn join(&mut self, ends: [&Item<'a>; 2], draft: &mut Draft) -> Result<(), Error> {
        let mut node = |end: &Item<'a>| match end.is_null() {
            true => Ok(None),
            false => draft.node(&self.name(end)?).map(Some),
        };
        let nodes = [node(ends[0])?, node(ends[1])?];
        draft.missing += nodes.iter().filter(|node| node.is_none()).count();
        nodes[0]
            .zip(nodes[1])
            .map_or(Ok(()), |(a, b)| draft.edge(a, b))
    }

    /// Hands records of nodes and edges to the reader of JSON, each on the line that it has here.
    pub fn records(&self, items: &[Item], bracket: u8) -> Reading {
        let mut json = String::new();
        self.write_list(items, bracket, &mut json, &mut 0);
        Ok(json::read(&json, 1)?)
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
            let is_name =
                is_object && value.is_tuple() && value.is_flat() && !item.text.contains("pos");
            match value.kind {
                Kind::Group(bracket, _) if !is_name => {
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
