//! XML as a stream, for GraphML and GEXF. Elements go by their local names, in any namespace.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};
use tokbin::Error;

use super::details::Attribute;
use super::draft::Draft;
use super::text::{LACKS_AN_END, at_offset, tidy, too_deep};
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
                let cause = String::from_iter(tidy(&cause.to_string()).chars().take(200));
                Err(Error::new(
                    cause + "; correct the XML, or export the file again",
                ))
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
        _ => Err(Error::new(LACKS_AN_END)),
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

/// What both readers count.
#[derive(Default)]
pub(super) struct Tally {
    /// For each node, whether an element declares it.
    declared: Vec<bool>,
    pub nested: usize,
}

impl Tally {
    /// Adds the node that an element declares, with its label.
    pub fn node(&mut self, tag: &BytesStart, draft: &mut Draft) -> Result<usize, Error> {
        let [Some(id), label] = values(tag, ["id", "label"])? else {
            return Err(Error::new("the node has no id; give it one"));
        };
        let node = draft.node(&id)?;
        label.inspect(|label| draft.details(node).set(Attribute::Name, label));
        self.declared.resize(draft.node_count(), false);
        self.declared[node] = true;
        Ok(node)
    }

    /// Tells of the nodes that only edges name. An empty name among them is an end left out.
    pub fn tell(&self, draft: &mut Draft) -> Result<(), Error> {
        if draft
            .find("")
            .is_some_and(|node| self.declared.get(node) != Some(&true))
        {
            let cause = format!(
                "in the {} file, an edge has an empty source or target",
                draft.reading
            );
            return Err(Error::new(cause + "; fill it in, or remove the edge"));
        }
        let undeclared = draft.node_count() - self.declared.iter().filter(|&&is| is).count();
        draft.tell("Added", undeclared, "node", " that only edges name");
        draft.tell("Merged", self.nested, "nested graph", " into the main one");
        Ok(())
    }
}
