//! Tells a file's format from how it starts.

use super::text::content_lines;
use super::{Format, dot, gml, graph6, matrix_market, xml};

/// Text that names no format is [`Format::EdgeList`] until it has been read.
pub(super) fn detect(text: &str, hint: Option<Format>) -> Format {
    let start = text.trim_start();
    let first_lines = || content_lines(text).take(20).map(|(_, line)| line);
    let has = |mark: char| first_lines().any(|line| line.contains(mark));
    let is_code = first_lines().next().is_some_and(starts_code);
    if matrix_market::starts(text) {
        Format::MatrixMarket
    } else if graph6::starts(text, hint == Some(Format::Graph6)) {
        Format::Graph6
    } else if starts_xml(start) {
        match xml::root(start).as_deref() {
            Some("gexf") => Format::Gexf,
            _ => Format::GraphMl,
        }
    } else if starts_json(start) || first_lines().next().is_some_and(starts_json) {
        Format::Json
    } else if dot::starts(text) && !is_code {
        Format::Dot
    } else if gml::starts(text) && !is_code && !text.contains("Graph[{") {
        Format::Gml
    } else if first_lines().any(starts_pajek) {
        Format::Pajek
    } else {
        // A damaged start should get its own format's error, and not be read as a table.
        match hint {
            Some(Format::Dot) if has('{') => Format::Dot,
            Some(Format::Gml) if has('[') => Format::Gml,
            Some(Format::GraphMl) if has('<') => Format::GraphMl,
            Some(Format::Json) if start.starts_with(['{', '[']) => Format::Json,
            Some(Format::Pajek) if has('*') => Format::Pajek,
            Some(Format::MatrixMarket) if matrix_market::fits_its_size(text) => {
                Format::MatrixMarket
            }
            _ => Format::EdgeList,
        }
    }
}

fn starts_xml(start: &str) -> bool {
    let Some(tag) = start.strip_prefix('<') else {
        return false;
    };
    let name = tag.split(|c: char| c.is_whitespace() || c == '>').next();
    let local = name.and_then(|name| name.rsplit(':').next());
    tag.starts_with(['?', '!'])
        || matches!(local, Some("graphml" | "graph" | "gexf" | "html" | "svg"))
        || name.is_some_and(|name| start.trim_end().ends_with(&format!("</{name}>")))
}

fn starts_json(start: &str) -> bool {
    let mut marks = start.chars().filter(|c| !c.is_whitespace());
    matches!(
        (marks.next(), marks.next()),
        (Some('{'), Some('"' | '\'' | '}') | None) | (Some('['), Some('[' | '{' | '(' | ']'))
    ) || start.starts_with("{\n")
}

/// `graph = {`, `Graph({` and `Graph[{` would pass for the start of DOT or of GML.
fn starts_code(line: &str) -> bool {
    let rest = line.trim_start_matches(char::is_alphabetic).trim_start();
    let is_list = |rest: &str| rest.trim_start().starts_with('{');
    rest.starts_with(['=', '(', ':']) || rest.strip_prefix('[').is_some_and(is_list)
}

fn starts_pajek(line: &str) -> bool {
    let word = line
        .strip_prefix('*')
        .and_then(|rest| rest.split_whitespace().next());
    word.is_some_and(|word| {
        let mut sections = ["vertices", "network", "edges", "arcs"].iter();
        sections.any(|section| word.eq_ignore_ascii_case(section))
    })
}
