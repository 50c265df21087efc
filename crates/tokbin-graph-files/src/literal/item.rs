//! Values as programs print them: names, brackets around them, and signs between them.

use std::borrow::Cow;

use tokbin::Error;

use crate::text::{at_offset, is_missing, number, tidy};

/// Stands around a value of YAML that is one word whatever it holds. No file has this character.
pub(super) const ONE_WORD: char = '\0';

/// What stands between two values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sign {
    Colon,
    /// `=` or `:=`.
    Equals,
    /// `->` or `=>`, which may be a rule or a directed edge.
    Arrow,
    /// `<->`, `--` and the like.
    Edge,
}

/// What the name before a bracket does to its content.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Call {
    /// There is no name, or one that only wraps the content, as `list` or `EdgeView`.
    Plain,
    Matrix,
    /// A tensor, whose two rows are sources and targets.
    Tensor,
    /// Its first two arguments are the ends of an edge.
    Edge,
    /// It adds a list of edges to a graph.
    Edges,
    /// It changes no edge, as `print` or `add_node`.
    Idle,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Word,
    /// With its quotation marks.
    Quoted,
    /// With its opening bracket.
    Group(u8, Call),
    /// It has two items.
    Pair(Sign),
}

#[derive(Debug)]
pub(super) struct Item<'a> {
    /// All of its text, which also says where it stands.
    pub text: &'a str,
    pub kind: Kind,
    pub items: Box<[Item<'a>]>,
}

/// A dictionary's key and its value.
pub(super) type Entry<'i, 'a> = (&'i Item<'a>, &'i Item<'a>);

impl<'a> Item<'a> {
    pub fn new(text: &'a str, kind: Kind, items: Vec<Self>) -> Self {
        let items = items.into();
        Self { text, kind, items }
    }

    pub fn is_atom(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Quoted)
    }

    /// The items, if it is a list, a tuple, a set or a dictionary.
    pub fn list(&self) -> Option<&[Self]> {
        let is_group = matches!(self.kind, Kind::Group(..));
        let is_data = !matches!(self.call(), Call::Edge | Call::Idle | Call::Unknown);
        (is_group && is_data).then_some(&self.items)
    }

    pub fn call(&self) -> Call {
        match self.kind {
            Kind::Group(_, call) => call,
            _ => Call::Plain,
        }
    }

    pub fn is_tuple(&self) -> bool {
        self.kind == Kind::Group(b'(', Call::Plain)
    }

    /// Whether it is a list of names, which may itself be a name.
    pub fn is_flat(&self) -> bool {
        self.list()
            .is_some_and(|items| !items.is_empty() && items.iter().all(Self::is_atom))
    }

    pub fn pair(&self) -> Option<(Sign, &Self, &Self)> {
        match (self.kind, &*self.items) {
            (Kind::Pair(sign), [left, right]) => Some((sign, left, right)),
            _ => None,
        }
    }

    /// The keys and values, if it is a dictionary that has some.
    pub fn entries(&self) -> Option<Vec<(&Self, &Self)>> {
        entries(self.list()?)
    }

    /// The value under the first of these keys that a dictionary has, in any case.
    pub fn field(&self, keys: &str) -> Option<&Self> {
        let pairs = self.list()?.iter().map_while(Self::pair);
        let is = |key: &Self, wanted| key.is_atom() && key.name().eq_ignore_ascii_case(wanted);
        let under = |wanted| Some(pairs.clone().find(|it| is(it.1, wanted))?.2);
        keys.split(' ').find_map(under)
    }

    pub fn is_null(&self) -> bool {
        self.kind == Kind::Word
            && (is_missing(self.text) || ["", "~", "nil", "nothing"].contains(&self.text))
    }

    /// Its value as an entry of a matrix.
    pub fn number(&self) -> Option<f64> {
        let is = |word: &str| self.text.eq_ignore_ascii_case(word);
        match self.kind {
            Kind::Word if is("true") => Some(1.0),
            Kind::Word if is("false") || is("inf") || is("infinity") || self.is_null() => Some(0.0),
            Kind::Word | Kind::Quoted => number(&self.name()),
            _ => None,
        }
    }

    /// The name of the node that it stands for. `1.0` is `1`, and a tuple is as it was written.
    pub fn name(&self) -> Cow<'a, str> {
        let text = self.text;
        match self.kind {
            Kind::Word => {
                let whole = text.strip_suffix(".0").or(text.strip_suffix('.'));
                Cow::from(whole.filter(|it| it.parse::<i64>().is_ok()).unwrap_or(text))
            }
            Kind::Quoted => unquoted(text),
            Kind::Group(b'[', Call::Plain) => {
                let line: String = text.lines().map(str::trim).collect();
                line.replace(", ", ",").replace(ONE_WORD, "").into()
            }
            // NumPy 2 prints `(np.int64(0), np.int64(1))`.
            Kind::Group(b'(', Call::Plain) if text.contains("np.") => {
                let parts: Vec<_> = self.items.iter().map(|item| item.text).collect();
                format!("({})", parts.join(", ")).into()
            }
            _ => tidy(text).into(),
        }
    }
}

pub(super) fn entries<'i, 'a>(items: &'i [Item<'a>]) -> Option<Vec<Entry<'i, 'a>>> {
    let entry = |item: &'i Item<'a>| {
        let (sign, key, value) = item.pair()?;
        (sign != Sign::Edge).then_some((key, value))
    };
    let entries: Vec<_> = items.iter().map(entry).collect::<Option<_>>()?;
    (!entries.is_empty()).then_some(entries)
}

fn unquoted(text: &str) -> Cow<'_, str> {
    let mut inside = text.chars();
    inside.next();
    inside.next_back();
    let inside = inside.as_str();
    if !inside.contains('\\') {
        return inside.into();
    }
    let json = match text.starts_with('"') {
        true => inside.to_owned(),
        false => inside.replace("\\'", "'").replace('"', "\\\""),
    };
    // Python and YAML write `é` as `\xe9`.
    let parsed = |json: &str| serde_json::from_str::<String>(&format!("\"{json}\""));
    let name = parsed(&json).or_else(|_| parsed(&json.replace("\\x", "\\u00")));
    name.map_or(inside.into(), Cow::from)
}

/// Where a part of `whole` starts in it.
pub(super) fn offset(whole: &str, part: &str) -> usize {
    part.as_ptr().addr() - whole.as_ptr().addr()
}

/// An error on the line of a part of `whole`.
pub(super) fn error_at(whole: &str, part: &str, cause: &str) -> Error {
    at_offset(whole.as_bytes(), offset(whole, part), cause)
}

/// What stands between two parts of `whole`.
pub(super) fn gap<'a>(whole: &'a str, first: &str, second: &str) -> &'a str {
    let range = offset(whole, first) + first.len()..offset(whole, second);
    whole.get(range).unwrap_or_default()
}
