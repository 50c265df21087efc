//! Writes node-link JSON.

use std::{fmt, io};

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};

use super::Export;

#[derive(Serialize)]
struct Document<'a> {
    directed: bool,
    multigraph: bool,
    graph: Attributes,
    nodes: Vec<Node<'a>>,
    edges: Vec<Edge<'a>>,
}

#[derive(Serialize)]
struct Attributes {}

#[derive(Serialize)]
struct Node<'a> {
    id: &'a str,
    state: &'a str,
    parent: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tokbin_name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    x: Option<f32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    y: Option<f32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tokbin_root: Option<bool>,
}

#[derive(Serialize)]
struct Edge<'a> {
    source: &'a str,
    target: &'a str,
}

impl<'a> Node<'a> {
    fn of(export: &'a Export, node: usize) -> Self {
        let position = export.graph.position(node);
        Self {
            id: &export.ids[node],
            state: &export.notes.states[node],
            parent: export.parent(node),
            label: export.label(node),
            tokbin_name: export.exact_name(node),
            x: position.map(|[x, _]| x),
            y: position.map(|[_, y]| y),
            tokbin_root: (node == export.notes.root).then_some(true),
        }
    }
}

/// A line for each item of a list, and strings that can stand inside a web page's `<script>`.
struct Lines {
    /// How many fields are still to go on the first line. Those after them start their own.
    on_first_line: usize,
    in_list: bool,
}

impl Formatter for Lines {
    fn begin_object_key<W: ?Sized + io::Write>(
        &mut self,
        out: &mut W,
        first: bool,
    ) -> io::Result<()> {
        let starts_line = self.on_first_line == 0 && !self.in_list;
        self.on_first_line = self.on_first_line.saturating_sub(1);
        out.write_all(match (first, starts_line) {
            (true, _) => b"",
            (_, true) => b",\n ",
            _ => b", ",
        })
    }

    fn begin_object_value<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn begin_array_value<W: ?Sized + io::Write>(
        &mut self,
        out: &mut W,
        first: bool,
    ) -> io::Result<()> {
        self.in_list = true;
        out.write_all(if first { b"\n  " } else { b",\n  " })
    }

    fn end_array_value<W: ?Sized + io::Write>(&mut self, _: &mut W) -> io::Result<()> {
        self.in_list = false;
        Ok(())
    }

    fn write_f32<W: ?Sized + io::Write>(&mut self, out: &mut W, value: f32) -> io::Result<()> {
        write!(out, "{value:?}")
    }

    fn write_string_fragment<W: ?Sized + io::Write>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        let safe = text.replace('<', "\\u003c").replace('\u{feff}', "\\ufeff");
        out.write_all(safe.as_bytes())
    }
}

fn append(out: &mut String, value: &impl Serialize, on_first_line: usize) -> fmt::Result {
    let (mut bytes, lines) = (
        Vec::new(),
        Lines {
            on_first_line,
            in_list: false,
        },
    );
    let written = value.serialize(&mut Serializer::with_formatter(&mut bytes, lines));
    *out += &String::from_utf8_lossy(&bytes);
    written.map_err(|_| fmt::Error)
}

/// One node as an object, on one line.
pub(super) fn node(out: &mut String, export: &Export, node: usize) -> fmt::Result {
    append(out, &Node::of(export, node), usize::MAX)
}

pub(super) fn write(out: &mut String, export: &Export) -> fmt::Result {
    let edge = |(a, b): (usize, usize)| Edge {
        source: &export.ids[a],
        target: &export.ids[b],
    };
    let document = Document {
        directed: false,
        multigraph: false,
        graph: Attributes {},
        nodes: (0..export.ids.len())
            .map(|node| Node::of(export, node))
            .collect(),
        edges: export.graph.edges().map(edge).collect(),
    };
    append(out, &document, 3).map(|()| out.push('\n'))
}
