//! The Graph Modelling Language: keys with values, which may be lists in brackets.

use std::borrow::Cow;
use std::fmt::Display;

use tokbin::Error;

use super::details::{Attribute, Details};
use super::draft::Draft;
use super::text::{LACKS_AN_END, UNCLOSED_QUOTE, at_offset, number, too_deep};
use super::{MAX_DEPTH, entities};

enum Value<'a> {
    Text(Cow<'a, str>),
    /// The opening bracket has been read.
    List,
}

struct Parser<'a> {
    text: &'a str,
    offset: usize,
    /// Where the last key starts.
    key_offset: usize,
    /// Where each list that is still open starts.
    open: Vec<usize>,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        Self {
            text,
            offset: 0,
            key_offset: 0,
            open: Vec::new(),
        }
    }

    fn error(&self, offset: usize, cause: impl Display) -> Error {
        at_offset(self.text.as_bytes(), offset, cause)
    }

    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    fn take_until(&mut self, stop: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(stop).unwrap_or(rest.len())];
        self.offset += taken.len();
        taken
    }

    fn word(&mut self) -> &'a str {
        self.take_until(|c| c.is_whitespace() || matches!(c, '[' | ']' | '"'))
    }

    /// Skips white space and comments, and says whether a line ended among them.
    fn skip_space(&mut self) -> bool {
        let mut new_line = self.offset == 0;
        loop {
            new_line |= self.take_until(|c| !c.is_whitespace()).contains('\n');
            if !self.rest().starts_with('#') {
                return new_line;
            }
            self.take_until(|c| c == '\n');
        }
    }

    /// The next key and value of the innermost open list, or `None` once that has closed.
    fn pair(&mut self) -> Result<Option<(&'a str, Value<'a>)>, Error> {
        let starts_line = self.skip_space();
        self.key_offset = self.offset;
        if self.rest().is_empty() {
            let cause = "this “[” is never closed; add its “]”, or see if the file is cut short";
            return self
                .open
                .last()
                .map_or(Ok(None), |&start| Err(self.error(start, cause)));
        }
        if self.rest().starts_with(']') && self.open.pop().is_some() {
            self.offset += 1;
            return Ok(None);
        }
        let key = self.word();
        if !key.starts_with(|c: char| c.is_alphabetic() || c == '_') {
            let found = self.text[self.key_offset..].split_whitespace().next();
            let found = Error::quote(found.unwrap_or_default());
            let cause = format!(
                "expected a key such as “id”, but found {found}; check the quotes and brackets before it"
            );
            return Err(self.error(self.key_offset, cause));
        }
        // A colour such as #ff0000 is a value, and no comment.
        self.take_until(|c| c == '\n' || !c.is_whitespace());
        if !self
            .rest()
            .strip_prefix('#')
            .is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
        {
            self.skip_space();
        }
        let value = match self.rest().chars().next() {
            Some('[') if self.open.len() == MAX_DEPTH => {
                return Err(self.error(self.offset, too_deep()));
            }
            Some('[') => {
                self.open.push(self.offset);
                self.offset += 1;
                Value::List
            }
            Some('"') => Value::Text(self.string()?),
            Some(']') | None => {
                let cause = format!("the key {} has no value; give it one", Error::quote(key));
                return Err(self.error(self.key_offset, cause));
            }
            Some(_) => Value::Text(self.unquoted(starts_line).into()),
        };
        Ok(Some((key, value)))
    }

    fn string(&mut self) -> Result<Cow<'a, str>, Error> {
        let start = self.offset;
        loop {
            self.offset += 1;
            let part = self.take_until(|c| c == '"');
            let Some(after) = self.rest().strip_prefix('"') else {
                return Err(self.error(start, UNCLOSED_QUOTE));
            };
            // GML has no escapes, yet some programs write `\"` inside a string.
            if !part.ends_with('\\') || after.matches(['"', '\n']).next() != Some("\"") {
                break;
            }
        }
        let body = &self.text[start + 1..self.offset];
        self.offset += 1;
        Ok(match body.contains('"') {
            true => entities::decode(&body.replace("\\\"", "\""))
                .into_owned()
                .into(),
            false => entities::decode(body),
        })
    }

    /// A word, or all the words of a line such as `label New York`.
    fn unquoted(&mut self, key_starts_line: bool) -> &'a str {
        let start = self.offset;
        let word = self.word();
        if key_starts_line && number(word).is_none() {
            let tail = self.rest().lines().next().unwrap_or_default();
            let mut words = tail.split_whitespace();
            let keyed = words
                .next()
                .is_some_and(|next| next.starts_with(char::is_lowercase));
            let more_pairs = keyed && words.count() % 2 == 1;
            if !more_pairs && !tail.contains(['[', ']', '"', '#']) {
                self.offset += tail.trim_end().len();
            }
        }
        &self.text[start..self.offset]
    }

    /// Reads to the end of the list just opened. `visit` gets each plain value with its key and
    /// the key of the list that holds it, which is empty for this list itself.
    fn flatten(&mut self, mut visit: impl FnMut(&str, &str, Cow<'a, str>)) -> Result<(), Error> {
        let mut inner = Vec::new();
        loop {
            match self.pair()? {
                Some((key, Value::List)) => inner.push(key),
                Some((key, Value::Text(text))) if inner.len() <= 1 => {
                    visit(inner.first().unwrap_or(&""), key, text);
                }
                None if inner.pop().is_none() => return Ok(()),
                _ => {}
            }
        }
    }

    fn node(&mut self, draft: &mut Draft) -> Result<usize, Error> {
        let (start, mut id, mut details) = (self.key_offset, None, Details::default());
        self.flatten(|list, key, value| match (list, Attribute::from_key(key)) {
            ("", _) if key.eq_ignore_ascii_case("id") => id = Some(value),
            ("", Some(attribute))
            | ("graphics", Some(attribute @ (Attribute::X | Attribute::Y))) => {
                details.set(attribute, &value);
            }
            ("LabelGraphics", _) if key == "text" => details.set(Attribute::Name, &value),
            _ => {}
        })?;
        let Some(id) = id.as_deref().or(details.label()) else {
            return Err(self.error(start, "the node has no id; give it one"));
        };
        let node = draft.node(id)?;
        *draft.details(node) = details;
        Ok(node)
    }

    fn edge(&mut self, draft: &mut Draft) -> Result<(), Error> {
        let (start, mut ends, mut weighted) = (self.key_offset, [None, None], false);
        self.flatten(|list, key, value| {
            let is = |name: &str| list.is_empty() && key.eq_ignore_ascii_case(name);
            weighted |= is("weight") || is("value");
            if let Some(end) = ["source", "target"].into_iter().position(is) {
                ends[end] = Some(value);
            }
        })?;
        let [Some(source), Some(target)] = ends else {
            return Err(self.error(start, LACKS_AN_END));
        };
        draft.weighted += usize::from(weighted);
        draft.join(&source, &target)
    }

    fn graph(&mut self, draft: &mut Draft) -> Result<(), Error> {
        // For each node, where an edge first named it, until the node itself is met.
        let mut awaited: Vec<Option<usize>> = Vec::new();
        let mut directed = false;
        while let Some((key, value)) = self.pair()? {
            let (start, is) = (self.key_offset, |name| key.eq_ignore_ascii_case(name));
            match value {
                Value::List if is("node") => {
                    let node = self.node(draft)?;
                    awaited.resize(draft.node_count(), Some(start));
                    if awaited[node].take().is_none() {
                        return Err(
                            self.error(start, "another node has this id; change one of them")
                        );
                    }
                }
                Value::List if is("edge") => {
                    self.edge(draft)?;
                    awaited.resize(draft.node_count(), Some(start));
                }
                Value::List => self.flatten(|_, _, _| {})?,
                Value::Text(text) => directed |= is("directed") && matches!(&*text, "1" | "true"),
            }
        }
        draft.directed = if directed { draft.edge_count() } else { 0 };
        match awaited.iter().flatten().next() {
            Some(&start) if awaited.contains(&None) => Err(self.error(
                start,
                "the edge ends at an id that no node has; add the node, or correct the id",
            )),
            _ => Ok(()),
        }
    }
}

pub(super) fn starts(text: &str) -> bool {
    let mut parser = Parser::new(text);
    let pairs = std::iter::from_fn(|| parser.pair().ok()?);
    let list = pairs
        .take(20)
        .find(|(_, value)| matches!(value, Value::List));
    list.is_some_and(|(key, _)| key.eq_ignore_ascii_case("graph"))
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let mut parser = Parser::new(text);
    draft.graphs = 0;
    while let Some((key, value)) = parser.pair()? {
        if let Value::List = value {
            let is_graph = key.eq_ignore_ascii_case("graph");
            draft.graphs += usize::from(is_graph);
            match is_graph && draft.graphs == draft.wanted {
                true => parser.graph(draft)?,
                false => parser.flatten(|_, _, _| {})?,
            }
        }
    }
    Ok(())
}
