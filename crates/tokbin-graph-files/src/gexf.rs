//! Gephi's GEXF. Of a graph that changes over time, all nodes and edges are taken.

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
    /// The wanted graph, or a list of its nodes or edges.
    Graph,
    Node(usize),
    Other,
}

#[derive(Default)]
struct Reader {
    open: Vec<Element>,
    directed: bool,
    dynamic: bool,
    tally: Tally,
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let mut reader = Reader::default();
    draft.graphs = 0;
    xml::walk(text, |piece| {
        match piece {
            Piece::Start(tag) => {
                let element = reader.start(tag, draft)?;
                reader.open.push(element);
            }
            Piece::End => drop(reader.open.pop()),
            Piece::Text(_) => {}
        }
        Ok(())
    })?;
    reader.tally.tell(draft)?;
    if reader.dynamic {
        let notice = "Ignored the times of a graph that changes, and took all of its edges.";
        draft.notices.push(notice.into());
    }
    Ok(())
}

impl Reader {
    fn start(&mut self, tag: &BytesStart, draft: &mut Draft) -> Result<Element, Error> {
        let name = tag.local_name().into_inner();
        Ok(match (self.open.last(), name) {
            (None, "gexf") => Element::Document,
            (None, _) => return Err(xml::other_format(name, "GEXF")),
            (Some(Element::Document), "graph") => {
                draft.graphs += 1;
                if draft.graphs != draft.wanted {
                    return Ok(Element::Other);
                }
                let [kind, mode] = values(tag, ["defaultedgetype", "mode"])?;
                self.directed = kind.is_some_and(|kind| kind == "directed");
                self.dynamic = mode.is_some_and(|mode| mode == "dynamic");
                Element::Graph
            }
            (Some(Element::Graph), "nodes" | "edges") | (Some(Element::Node(_)), "edges") => {
                Element::Graph
            }
            (Some(Element::Node(_)), "nodes") => {
                self.tally.nested += 1;
                Element::Graph
            }
            (Some(Element::Graph), "node") => Element::Node(self.tally.node(tag, draft)?),
            (Some(Element::Graph), "edge") => {
                let [source, target] = xml::ends(tag)?;
                draft.join(&source, &target)?;
                let [kind, weight] = values(tag, ["type", "weight"])?;
                draft.directed += usize::from(kind.map_or(self.directed, |it| it == "directed"));
                let weight = weight.and_then(|weight| number(&weight));
                draft.weighted += usize::from(weight.is_some_and(|weight| weight != 1.0));
                Element::Other
            }
            (Some(&Element::Node(node)), "position") => {
                let [x, y] = values(tag, ["x", "y"])?.map(Option::unwrap_or_default);
                let details = draft.details(node);
                details.set(Attribute::X, &x);
                details.set(Attribute::Y, &y);
                details.flip();
                Element::Other
            }
            _ => Element::Other,
        })
    }
}
