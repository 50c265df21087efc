//! XML as a stream, for GraphML and GEXF. Elements go by their local names, in any namespace.

use std::borrow::Cow;
use std::collections::HashSet;

use quick_xml::events::{BytesStart, Event};
use tokbin::Error;

use super::details::Attribute;
use super::draft::Draft;
use super::text::{at_offset, too_deep};
use super::{MAX_DEPTH, entities};

pub(super) enum Piece<'a> {
    Start(&'a BytesStart<'a>),
    End,
    Text(&'a str),
}

/// Hands each piece of a well-formed document to `visit`, and gives its errors their line.
pub(super) fn walk(
    text: &str,
    mut visit: impl FnMut(Piece) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut xml = quick_xml::Reader::from_str(text);
    xml.config_mut().allow_dangling_amp = true;
    xml.config_mut().expand_empty_elements = true;
    let mut open = Vec::new();
    loop {
        let start = xml.buffer_position() as usize;
        let done = match xml.read_event() {
            Err(cause) => {
                let cause = cause.to_string();
                let cause: String = cause
                    .chars()
                    .filter(|c| !c.is_control())
                    .take(200)
                    .collect();
                Err(Error::new(format!(
                    "{cause}; correct the XML, or export the file again"
                )))
            }
            Ok(Event::Start(_)) if open.len() == MAX_DEPTH => Err(Error::new(too_deep())),
            Ok(Event::Start(tag)) => {
                open.push(start);
                visit(Piece::Start(&tag))
            }
            Ok(Event::End(_)) => {
                open.pop();
                visit(Piece::End)
            }
            Ok(Event::Text(text)) => visit(Piece::Text(&text)),
            Ok(Event::CData(text)) => visit(Piece::Text(&text)),
            Ok(Event::GeneralRef(name)) => {
                visit(Piece::Text(&entities::decode(&format!("&{};", &*name))))
            }
            Ok(Event::DocType(definition)) if definition.contains("<!ENTITY") => Err(Error::new(
                "the file defines XML entities, which are never expanded; write their text in place",
            )),
            Ok(Event::Eof) => break,
            Ok(_) => Ok(()),
        };
        done.map_err(|cause| at_offset(text.as_bytes(), start, cause))?;
    }
    let cause = "this element is never closed; see if the file is cut short";
    open.last().map_or(Ok(()), |&start| {
        Err(at_offset(text.as_bytes(), start, cause))
    })
}

/// The local name of the document's element.
pub(super) fn root(text: &str) -> Option<String> {
    let mut xml = quick_xml::Reader::from_str(text);
    loop {
        match xml.read_event().ok()? {
            Event::Start(tag) | Event::Empty(tag) => {
                return Some(tag.local_name().into_inner().to_owned());
            }
            Event::Eof => return None,
            _ => {}
        }
    }
}

/// The error for a document whose element is not the `expected` format's.
pub(super) fn other_format(root: &str, expected: &str) -> Error {
    let what = match root {
        "mxfile" | "mxGraphModel" => ", a draw.io diagram,",
        "svg" => ", a picture,",
        "html" => ", a web page,",
        "gxl" => ", which is GXL,",
        "osm" => ", an OpenStreetMap extract,",
        "RDF" => ", which is RDF,",
        "Workbook" => ", a spreadsheet,",
        _ => ",",
    };
    Error::new(format!(
        "the file holds {}{what} not {expected}; export the graph as GraphML",
        Error::quote(&format!("<{root}>"))
    ))
}

/// An edge's source and target.
pub(super) fn ends<'t>(tag: &'t BytesStart) -> Result<[Cow<'t, str>; 2], Error> {
    match values(tag, ["source", "target"])? {
        [Some(source), Some(target)] => Ok([source, target]),
        _ => Err(Error::new(
            "the edge lacks a source or a target; give it both",
        )),
    }
}

/// The values of the attributes with these local names, in any case.
pub(super) fn values<'t, const N: usize>(
    tag: &'t BytesStart,
    names: [&str; N],
) -> Result<[Option<Cow<'t, str>>; N], Error> {
    let mut values = [const { None }; N];
    // The check for repeated attributes would take quadratic time.
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute
            .map_err(|_| Error::new("an attribute is malformed; write it as name=\"value\""))?;
        let key = attribute.key.local_name().into_inner();
        if let Some(index) = names.iter().position(|name| name.eq_ignore_ascii_case(key)) {
            values[index] = Some(match attribute.value {
                Cow::Borrowed(value) => entities::decode(value),
                Cow::Owned(value) => entities::decode(&value).into_owned().into(),
            });
        }
    }
    Ok(values)
}

/// Adds the node that an element declares, with its label.
pub(super) fn node(tag: &BytesStart, draft: &mut Draft) -> Result<usize, Error> {
    let [Some(id), label] = values(tag, ["id", "label"])? else {
        return Err(Error::new("the node has no id; give it one"));
    };
    let node = draft.node(&id)?;
    if let Some(label) = label {
        draft.details(node).set(Attribute::Name, &label);
    }
    Ok(node)
}

/// Tells of the nodes that only edges name. An empty name among them is an end left out.
pub(super) fn tell_undeclared(draft: &mut Draft, declared: &HashSet<usize>) -> Result<(), Error> {
    if draft.find("").is_some_and(|node| !declared.contains(&node)) {
        return Err(Error::new(format!(
            "in the {} file, an edge has an empty source or target; fill it in, or remove the edge",
            draft.reading
        )));
    }
    let undeclared = draft.node_count() - declared.len();
    draft.tell("Added", undeclared, "node", " that only edges name");
    Ok(())
}
