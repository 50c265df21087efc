//! Edges in line, as `0-1,1-2,2-0`: how commands and links spell a graph.

use std::fmt::Write;

use super::{Cleanup, Graph, GraphBuilder};
use crate::Error;

impl Graph {
    /// Reads edges in line. An item is an edge `a-b`, a chain `a-b-c`, or a lone name, which only
    /// fixes node order. In a name, `~` and two hexadecimal digits stand for a byte of UTF-8.
    pub fn from_inline(text: &str) -> Result<(Self, Cleanup), Error> {
        let mut builder = GraphBuilder::new();
        for item in text.split(',') {
            let mut previous = None;
            for name in item.split('-') {
                // The page waits for this loop, and nearly every name needs no closer look.
                let is_plain = |byte: u8| byte > b' ' && byte < b'~';
                let node = match name {
                    _ if !name.is_empty() && name.bytes().all(is_plain) => builder.node(name)?,
                    _ if item.trim().is_empty() => break,
                    _ => builder.node(&Self::name_in(item.trim(), name.trim())?)?,
                };
                if let Some(previous) = previous.replace(node) {
                    builder.edge(previous, node)?;
                }
            }
        }
        Ok(builder.finish())
    }

    fn name_in(item: &str, name: &str) -> Result<String, Error> {
        if name.is_empty() || name.contains(char::is_whitespace) {
            return Err(Error::new(format!(
                "{} is not an edge; join two names with a hyphen and put commas between edges, as \
                 in 0-1,1-2",
                Error::quote(item)
            )));
        }
        match name.contains('~') {
            true => Self::unescape_name(name),
            false => Ok(name.to_owned()),
        }
    }

    /// Writes the graph so that [`from_inline`](Self::from_inline) gives the same names, node
    /// order and edges.
    pub fn to_inline(&self) -> String {
        let names: Vec<String> = self
            .names
            .iter()
            .map(|name| Self::escape_name(name))
            .collect();
        let numbers: Option<Vec<i128>> = self.names.iter().map(|name| name.parse().ok()).collect();
        let numeric = numbers.is_some_and(|numbers| numbers.is_sorted_by(|a, b| a < b));
        let mut introduced = 0;
        let in_order = self.edges().flat_map(|(a, b)| [a, b]).all(|node| {
            introduced += usize::from(node == introduced);
            node < introduced
        });
        let none_alone = (0..names.len()).all(|node| self.neighbours(node).len() > 0);

        let mut text = String::new();
        if !(none_alone && (numeric || in_order)) {
            text = names.join(",") + ",";
        }
        for (a, b) in self.edges() {
            text.extend([&names[a], "-", &names[b], ","]);
        }
        text.pop();
        text
    }

    /// A name in ASCII letters, digits, `_` and `~` alone, which no address bar or chat alters.
    pub fn escape_name(name: &str) -> String {
        let mut escaped = String::from(if name.is_empty() { "~" } else { "" });
        for byte in name.bytes() {
            if byte.is_ascii_alphanumeric() || byte == b'_' {
                escaped.push(char::from(byte));
            } else {
                let _ = write!(escaped, "~{byte:02X}");
            }
        }
        escaped
    }

    /// Undoes [`escape_name`](Self::escape_name).
    pub fn unescape_name(text: &str) -> Result<String, Error> {
        if text == "~" {
            return Ok(String::new());
        }
        let decode = || {
            let mut parts = text.split('~');
            let mut bytes = parts.next()?.as_bytes().to_vec();
            for part in parts {
                let (code, rest) = part.split_at_checked(2)?;
                bytes.push(u8::from_str_radix(code, 16).ok()?);
                bytes.extend(rest.bytes());
            }
            String::from_utf8(bytes).ok()
        };
        decode().ok_or_else(|| {
            Error::new(format!(
                "the name {} is damaged: each ~ needs two hexadecimal digits, as in ~7E for ~ itself",
                Error::quote(text)
            ))
        })
    }
}
