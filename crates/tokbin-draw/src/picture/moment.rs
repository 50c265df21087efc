//! What shows of a configuration, as its rules would have it.

use std::rc::Rc;

use tokbin::{Configuration, Look, Network, Rules, Run, State, StateId};

use super::face::{Aspects, Face};

/// A configuration, with all that is drawn of it wherever the camera is.
pub(super) struct Moment {
    network: Network,
    rules: Rules,
    states: Vec<State>,
    pub(super) aspects: Aspects,
    pub(super) looks: Vec<Look>,
    pub(super) faces: Vec<Face>,
    /// Each node's tree parent.
    pub(super) parents: Vec<Option<usize>>,
    /// Where the text names parents: each child with each of its others, in order.
    other_parents: Vec<[usize; 2]>,
    /// Each sender with each receiver, in order.
    pub(super) signals: Vec<[usize; 2]>,
    /// The two-colouring.
    pub(super) colours: Option<Vec<bool>>,
}

impl Moment {
    pub(super) fn new(of: Configuration, colours: Option<Vec<bool>>) -> Self {
        let (aspects, nodes) = (Aspects::of(of.rules), of.network.node_count());
        let mut moment = Self {
            network: of.network.clone(),
            rules: of.rules.clone(),
            states: of.states.to_vec(),
            aspects,
            looks: Vec::with_capacity(nodes),
            faces: Vec::with_capacity(nodes),
            parents: Vec::with_capacity(nodes),
            other_parents: Vec::new(),
            signals: Vec::new(),
            colours,
        };
        for node in 0..nodes {
            let (mut face, look, marks) = Face::at(of, aspects, node);
            face.black = moment.colours.as_ref().map(|colours| colours[node]);
            moment.faces.push(face);
            moment.looks.push(look);
            let (parents, signals) = marks.map(|of| (of.parents, of.signals)).unwrap_or_default();
            moment.parents.push(match aspects.own_parents {
                true => parents.first().copied(),
                false => aspects.ranks.then(|| of.tree_parent(node)).flatten(),
            });
            for (pairs, others) in [
                (&mut moment.other_parents, parents),
                (&mut moment.signals, signals),
            ] {
                // The standard sort would add kilobytes to the first screen.
                let others = std::collections::BinaryHeap::from(others).into_sorted_vec();
                pairs.extend(others.into_iter().map(|other| [node, other]));
            }
        }
        if aspects.own_goal {
            for node in of.offenders() {
                moment.faces[node].wrong = true;
            }
        }
        moment
    }

    pub(super) fn configuration(&self) -> Configuration<'_> {
        Configuration::new(&self.network, &self.rules, &self.states)
    }

    pub(super) fn state(&self, node: usize) -> StateId {
        self.rules.read(&self.states, node)
    }

    /// The root believes in no parent, whatever its neighbours' ranks.
    #[inline]
    pub(super) fn is_parent(&self, child: usize, other: usize) -> bool {
        match (self.looks[child].rank, self.looks[other].rank) {
            _ if self.aspects.own_parents => {
                self.other_parents.binary_search(&[child, other]).is_ok()
            }
            (Some(own), Some(its)) => (its + 1) % 3 == own % 3 && self.parents[child].is_some(),
            _ => false,
        }
    }

    /// The two-colouring of the next step.
    pub(super) fn next_colours(&self) -> Option<Vec<bool>> {
        let colours = self.colours.as_ref()?;
        let colour = |(parent, &own): (&Option<usize>, _)| parent.map_or(own, |at| !colours[at]);
        Some(self.parents.iter().zip(colours).map(colour).collect())
    }
}

/// The last two configurations drawn, so that a pan or a glide need not study them for each frame.
#[derive(Default)]
pub struct Memory(Vec<Rc<Moment>>);

impl Memory {
    pub(super) fn recall(
        &mut self,
        run: &Run,
        states: &[State],
        colours: Option<Vec<bool>>,
    ) -> Rc<Moment> {
        let (network, rules) = (run.network(), run.rules());
        let is_it = |known: &Rc<Moment>| {
            (known.states == states && known.colours == colours)
                && (known.network == *network && known.rules == *rules)
        };
        let moment = match self.0.iter().position(is_it) {
            Some(place) => self.0.remove(place),
            None => Rc::new(Moment::new(
                Configuration::new(network, rules, states),
                colours,
            )),
        };
        self.0.truncate(1);
        self.0.insert(0, Rc::clone(&moment));
        moment
    }
}
