//! GraphML.

use std::collections::{HashMap, HashSet};

use quick_xml::events::BytesStart;
use tokbin::Error;

use super::details::Attribute;
use super::draft::Draft;
use super::text::number;
use super::xml::{self, Piece, Tally, values};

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
    open: Vec<Element>,
    node_keys: HashMap<String, Option<Attribute>>,
    weight_keys: HashSet<String>,
    text: String,
    tally: Tally,
    hyperedges: usize,
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let mut reader = Reader::default();
    draft.graphs = 0;
    xml::walk(text, |piece| {
        match piece {
            Piece::Start(tag) => {
                reader.flush(draft);
                let element = reader.start(tag, draft)?;
                reader.open.push(element);
            }
            Piece::End => {
                reader.flush(draft);
                reader.open.pop();
            }
            Piece::Text(text) => {
                if let Some(Element::Data(_, Some(_))) = reader.open.last() {
                    reader.text += text;
                }
            }
        }
        Ok(())
    })?;
    reader.tally.tell(draft)?;
    draft.tell("Skipped", reader.hyperedges, "hyperedge", "");
    Ok(())
}

impl Reader {
    /// Hands the text read so far to the node whose data it is.
    fn flush(&mut self, draft: &mut Draft) {
        if let Some(&Element::Data(node, Some(attribute))) = self.open.last()
            && (attribute == Attribute::ExactName || !self.text.trim().is_empty())
        {
            draft.details(node).set(attribute, &self.text);
        }
        self.text.clear();
    }

    fn start(&mut self, tag: &BytesStart, draft: &mut Draft) -> Result<Element, Error> {
        let name = tag.local_name().into_inner();
        let parent = self.open.last().copied();
        Ok(match (parent, name) {
            (None, "graphml") => Element::Document,
            (None | Some(Element::Document), "graph") => {
                draft.graphs += 1;
                match draft.graphs == draft.wanted {
                    true => graph(tag)?,
                    false => Element::Other,
                }
            }
            (None, _) => return Err(xml::other_format(name, "GraphML")),
            (Some(Element::Document), "key") => self.key(tag)?,
            (Some(Element::Node(_) | Element::Edge), "graph") => {
                self.tally.nested += 1;
                graph(tag)?
            }
            (Some(Element::Graph { .. }), "node") => Element::Node(self.tally.node(tag, draft)?),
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
}

fn graph(tag: &BytesStart) -> Result<Element, Error> {
    let [default] = values(tag, ["edgedefault"])?;
    let directed = default.is_some_and(|default| default == "directed");
    Ok(Element::Graph { directed })
}

fn edge(tag: &BytesStart, default: bool, draft: &mut Draft) -> Result<Element, Error> {
    let ([source, target], [directed]) = (xml::ends(tag)?, values(tag, ["directed"])?);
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
