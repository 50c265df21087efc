//! GraphML, read as a stream. Elements go by their local names, whatever their namespace.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use quick_xml::events::{BytesStart, Event};
use tokbin::Error;

use super::draft::{Attribute, Draft};
use super::text::{at_offset, number, too_deep};
use super::{MAX_DEPTH, entities};

/// What an open element is to us.
#[derive(Clone, Copy, Debug)]
enum Element {
    Document,
    Graph {
        directed: bool,
    },
    Node(usize),
    Edge,
    /// A node's data, or an element within it. Its text is the attribute's value.
    Data(usize, Option<Attribute>),
    Other,
}

#[derive(Default)]
struct Reader {
    /// With where each starts.
    open: Vec<(Element, usize)>,
    node_keys: HashMap<String, Option<Attribute>>,
    weight_keys: HashSet<String>,
    text: String,
    declared: Vec<bool>,
    nested: usize,
    hyperedges: usize,
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let mut xml = quick_xml::Reader::from_str(text);
    xml.config_mut().allow_dangling_amp = true;
    xml.config_mut().expand_empty_elements = true;
    let mut reader = Reader::default();
    draft.graphs = 0;
    loop {
        let start = xml.buffer_position() as usize;
        let fail = |cause: &str| at_offset(text.as_bytes(), start, cause);
        let event = xml.read_event().map_err(|cause| {
            let cause: String = cause
                .to_string()
                .chars()
                .filter(|c| !c.is_control())
                .take(200)
                .collect();
            fail(&format!(
                "{cause}; correct the XML, or export the file again"
            ))
        })?;
        let wants_text = matches!(reader.open.last(), Some((Element::Data(_, Some(_)), _)));
        match event {
            Event::Start(_) if reader.open.len() == MAX_DEPTH => return Err(fail(&too_deep())),
            Event::Start(tag) => {
                reader.flush(draft);
                let element = reader.start(&tag, draft);
                let element = element.map_err(|cause| fail(&cause.to_string()))?;
                reader.open.push((element, start));
            }
            Event::End(_) => {
                reader.flush(draft);
                reader.open.pop();
            }
            Event::Text(text) if wants_text => reader.text += &text,
            Event::CData(text) if wants_text => reader.text += &text,
            Event::GeneralRef(name) if wants_text => {
                reader.text += &entities::decode(&format!("&{};", &*name));
            }
            Event::DocType(definition) if definition.contains("<!ENTITY") => {
                return Err(fail(
                    "the file defines XML entities, which are never expanded; write their text in place",
                ));
            }
            Event::Eof => break,
            _ => {}
        }
    }
    if let Some(&(_, start)) = reader.open.last() {
        let cause = "this element is never closed; see if the file is cut short";
        return Err(at_offset(text.as_bytes(), start, cause));
    }
    let undeclared = draft.node_count() - reader.declared.iter().filter(|&&is| is).count();
    draft.tell("Added", undeclared, "node", " that only edges name");
    draft.tell(
        "Merged",
        reader.nested,
        "nested graph",
        " into the main one",
    );
    draft.tell("Skipped", reader.hyperedges, "hyperedge", "");
    Ok(())
}

/// The values of the attributes with these local names, in any case.
fn values<'t, const N: usize>(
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

impl Reader {
    /// Hands the text read so far to the node whose data it is.
    fn flush(&mut self, draft: &mut Draft) {
        if let Some(&(Element::Data(node, Some(attribute)), _)) = self.open.last()
            && (attribute == Attribute::ExactName || !self.text.trim().is_empty())
        {
            draft.details(node).set(attribute, &self.text);
        }
        self.text.clear();
    }

    fn start(&mut self, tag: &BytesStart, draft: &mut Draft) -> Result<Element, Error> {
        let name = tag.local_name().into_inner();
        let parent = self.open.last().map(|&(element, _)| element);
        Ok(match (parent, name) {
            (None, "graphml") => Element::Document,
            (None | Some(Element::Document), "graph") => {
                draft.graphs += 1;
                match draft.graphs == draft.wanted {
                    true => graph(tag)?,
                    false => Element::Other,
                }
            }
            (None, _) => {
                return Err(Error::new(format!(
                    "the file holds {}, not GraphML; export the graph as GraphML",
                    Error::quote(&format!("<{name}>"))
                )));
            }
            (Some(Element::Document), "key") => self.key(tag)?,
            (Some(Element::Node(_) | Element::Edge), "graph") => {
                self.nested += 1;
                graph(tag)?
            }
            (Some(Element::Graph { .. }), "node") => self.node(tag, draft)?,
            (Some(Element::Graph { directed }), "edge") => edge(tag, directed, draft)?,
            (Some(Element::Graph { .. }), "hyperedge") => {
                self.hyperedges += 1;
                Element::Other
            }
            (Some(Element::Node(node)), "data") => {
                let key = values(tag, ["key"])?[0].take().unwrap_or_default();
                let declared = self.node_keys.get(&*key).copied();
                Element::Data(node, declared.unwrap_or_else(|| Attribute::from_key(&key)))
            }
            (Some(Element::Edge), "data") => {
                let key = values(tag, ["key"])?[0].take().unwrap_or_default();
                draft.weighted += usize::from(self.weight_keys.contains(&*key));
                Element::Other
            }
            (Some(Element::Data(node, _)), _) => yed(tag, node, draft)?,
            _ => Element::Other,
        })
    }

    fn key(&mut self, tag: &BytesStart) -> Result<Element, Error> {
        if let [Some(id), name, owner] = values(tag, ["id", "attr.name", "for"])? {
            let name = name.as_ref().unwrap_or(&id);
            if name.eq_ignore_ascii_case("weight") {
                self.weight_keys.insert(id.to_string());
            }
            if matches!(owner.as_deref(), None | Some("node" | "all")) {
                self.node_keys
                    .insert(id.to_string(), Attribute::from_key(name));
            }
        }
        Ok(Element::Other)
    }

    fn node(&mut self, tag: &BytesStart, draft: &mut Draft) -> Result<Element, Error> {
        let [Some(id), label] = values(tag, ["id", "label"])? else {
            return Err(Error::new("the node has no id; give it one"));
        };
        let node = draft.node(&id)?;
        self.declared.resize(draft.node_count(), false);
        self.declared[node] = true;
        if let Some(label) = label {
            draft.details(node).set(Attribute::Name, &label);
        }
        Ok(Element::Node(node))
    }
}

fn graph(tag: &BytesStart) -> Result<Element, Error> {
    let [default] = values(tag, ["edgedefault"])?;
    let directed = default.is_some_and(|default| default == "directed");
    Ok(Element::Graph { directed })
}

fn edge(tag: &BytesStart, default: bool, draft: &mut Draft) -> Result<Element, Error> {
    let [Some(source), Some(target), directed] = values(tag, ["source", "target", "directed"])?
    else {
        return Err(Error::new(
            "the edge lacks a source or a target; give it both",
        ));
    };
    let directed = directed.map_or(default, |directed| directed == "true" || directed == "1");
    draft.directed += usize::from(directed);
    draft.join(&source, &target)?;
    Ok(Element::Edge)
}

/// The label and the box that yEd and yFiles keep inside a node's data.
fn yed(tag: &BytesStart, node: usize, draft: &mut Draft) -> Result<Element, Error> {
    let details = draft.details(node);
    let unnamed = details.label().is_none();
    match tag.local_name().into_inner() {
        "NodeLabel" | "Label.Text" if unnamed => {
            return Ok(Element::Data(node, Some(Attribute::Name)));
        }
        "Label" if unnamed => {
            let [text] = values(tag, ["text"])?;
            details.set(Attribute::Name, &text.unwrap_or_default());
        }
        "Geometry" | "RectD" => {
            let numbers = values(tag, ["x", "y", "width", "height"])?;
            let [x, y, width, height] = numbers.map(|value| number(&value?));
            for (axis, corner, size) in [(Attribute::X, x, width), (Attribute::Y, y, height)] {
                if let Some(corner) = corner {
                    details.set(axis, &(corner + size.unwrap_or(0.0) / 2.0).to_string());
                }
            }
        }
        _ => {}
    }
    Ok(Element::Data(node, None))
}
