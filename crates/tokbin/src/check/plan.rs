//! The order in which nodes get their initial states, and what each choice does to the views.

use std::cmp::Reverse;

use super::view::{Automaton, Builder, Shape, Transitions, choices};
use crate::{Budget, Network, Rules, State};

pub(super) const MAX_NODES: usize = 16;

/// One state for each node, and then padding.
pub(super) type Configuration = [State; MAX_NODES];

/// The bit of a key's first word that marks a start whose ranks are all right so far.
pub(super) const RIGHTLY_RANKED: u64 = 1;

/// Where one node's view lies in a key.
#[derive(Clone, Copy)]
pub(super) struct Field {
    pub(super) word: usize,
    pub(super) shift: u32,
    pub(super) mask: u64,
}

impl Field {
    #[inline]
    pub(super) fn read(self, key: &[u64]) -> usize {
        (key[self.word] >> self.shift & self.mask) as usize
    }
}

/// What a stage does to one node's view.
pub(super) struct Update {
    pub(super) node: usize,
    pub(super) field: Field,
    pub(super) transitions: Transitions,
}

/// The choice of one node's initial state.
pub(super) struct Stage {
    pub(super) node: usize,
    pub(super) choices: Vec<State>,
    /// The place among them of each state that is one.
    pub(super) choice_of: [u8; 256],
    /// The choices with the rank that a legitimate configuration has there, as bits.
    pub(super) rightly_ranked: u128,
    /// A start's number is the sum of each choice times its place, so numbers sort as starts do.
    pub(super) place: u64,
    /// The views that change: the node's own, and its neighbours'.
    pub(super) updates: Vec<Update>,
}

impl Stage {
    /// The choice made here in the start with this number.
    pub(super) fn choice(&self, start: u64) -> usize {
        (start / self.place % self.choices.len() as u64) as usize
    }
}

pub(super) struct Plan {
    pub(super) stages: Vec<Stage>,
    /// One for each node, in node order.
    pub(super) fields: Vec<Field>,
    /// The words of a key: 1, 2 or [`Self::WIDEST`].
    pub(super) width: usize,
}

impl Plan {
    /// Enough for the most nodes, at 32 bits each, and the mark.
    pub(super) const WIDEST: usize = MAX_NODES / 2 + 1;

    /// The start with this number.
    pub(super) fn start(&self, number: u64) -> Vec<State> {
        let mut states = vec![State::default(); self.stages.len()];
        for stage in &self.stages {
            states[stage.node] = stage.choices[stage.choice(number)];
        }
        states
    }

    /// The next configuration, unless a node is in a state that it cannot start in.
    #[inline]
    pub(super) fn step(&self, states: &Configuration) -> Option<Configuration> {
        let mut choices = [0; MAX_NODES];
        for stage in &self.stages {
            let state = states[stage.node];
            choices[stage.node] = stage.choice_of[state.index()];
            (stage.choices[usize::from(choices[stage.node])] == state).then_some(())?;
        }
        Some(self.step_choices(&choices))
    }

    /// The next configuration, from the place of each node's state among its choices.
    #[inline]
    pub(super) fn step_choices(&self, choices: &[u8; MAX_NODES]) -> Configuration {
        let mut views = [0; MAX_NODES];
        for stage in &self.stages {
            let choice = usize::from(choices[stage.node]);
            for Update {
                node, transitions, ..
            } in &stage.updates
            {
                views[*node] =
                    transitions.next[views[*node] as usize * stage.choices.len() + choice];
            }
        }
        views.map(|view| State(view as u8))
    }
}

/// The automata that have been built for one rule set.
#[derive(Default)]
pub(super) struct Automata(Vec<(Shape, Automaton)>);

impl Automata {
    fn get(&self, wanted: Shape) -> Option<&Automaton> {
        let found = self.0.iter().find(|(shape, _)| *shape == wanted);
        found.map(|(_, automaton)| automaton)
    }
}

/// Builds a [`Plan`] in slices.
pub(super) struct Planner {
    network: Network,
    rules: Rules,
    shapes: Vec<Shape>,
    pub(super) automata: Automata,
    builder: Option<Builder>,
}

impl Planner {
    pub(super) fn new(network: &Network, rules: &Rules) -> Self {
        let mut shapes = Vec::new();
        for shape in (0..network.node_count()).map(|node| shape(network, node)) {
            if !shapes.contains(&shape) {
                shapes.push(shape);
            }
        }
        Self {
            network: network.clone(),
            rules: rules.clone(),
            shapes,
            automata: Automata::default(),
            builder: None,
        }
    }

    fn unbuilt(&self) -> impl Iterator<Item = Shape> + '_ {
        self.shapes
            .iter()
            .copied()
            .filter(|&shape| self.automata.get(shape).is_none())
    }

    /// The most bytes held at once, and the work units in all.
    pub(super) fn cost(&self) -> (u64, u64) {
        let costs = self.unbuilt().map(|shape| shape.cost(&self.rules));
        costs.fold((0, 0), |all, one| (all.0.max(one.0), all.1 + one.1))
    }

    pub(super) fn work(&mut self, budget: &mut Budget) -> Option<Plan> {
        for shape in self.unbuilt().collect::<Vec<_>>() {
            let builder = self
                .builder
                .get_or_insert_with(|| Builder::new(&self.rules, shape));
            self.automata.0.push((shape, builder.work(budget)?));
            self.builder = None;
        }
        Some(self.assemble())
    }

    fn assemble(&self) -> Plan {
        let (network, rules) = (&self.network, &self.rules);
        let count = network.node_count();
        let stage = |node: usize| {
            let later = (node + 1..count).map(|other| choices(rules, network.role(other)).len());
            let choices = choices(rules, network.role(node));
            let is_right =
                |&choice: &usize| network.is_rightly_ranked(rules, node, choices[choice]);
            let mut choice_of = [0; 256];
            (0..)
                .zip(&choices)
                .for_each(|(place, state)| choice_of[state.index()] = place);
            Stage {
                node,
                choice_of,
                rightly_ranked: (0..choices.len())
                    .filter(is_right)
                    .map(|choice| 1 << choice)
                    .sum(),
                place: later.map(|choices| choices as u64).product(),
                choices,
                updates: Vec::new(),
            }
        };
        let order = order(network);
        let mut stages: Vec<Stage> = order.iter().copied().map(stage).collect();
        let mut fields = Vec::new();
        let (mut word, mut shift) = (0, RIGHTLY_RANKED.count_ones());
        for node in 0..count {
            let reads = self.reads(node, &order);
            let views = reads.iter().flat_map(|(_, table)| table.next.iter());
            let bits = views.fold(1, |all, view| all | view).ilog2() + 1;
            if shift + bits > u64::BITS {
                (word, shift) = (word + 1, 0);
            }
            let field = Field {
                word,
                shift,
                mask: (1 << bits) - 1,
            };
            shift += bits;
            fields.push(field);
            for (stage, table) in reads {
                stages[stage].updates.push(Update {
                    node,
                    field,
                    transitions: table.clone(),
                });
            }
        }
        let width = if word < 2 { word + 1 } else { Plan::WIDEST };
        Plan {
            stages,
            fields,
            width,
        }
    }

    /// The stages at which a node's view changes, and how.
    fn reads(&self, node: usize, order: &[usize]) -> Vec<(usize, &Transitions)> {
        let automaton = self.automata.get(shape(&self.network, node));
        let automaton = automaton.expect("every node's shape is built");
        let (mut on_neighbour, mut read, mut reads) = (&automaton.blind, 0, Vec::new());
        for (stage, &other) in order.iter().enumerate() {
            if other == node {
                reads.push((stage, &automaton.own[read]));
                on_neighbour = &automaton.sighted;
            } else if self.network.graph().has_edge(node, other) {
                reads.push((stage, &on_neighbour[read]));
                read += 1;
            }
        }
        reads
    }
}

fn shape(network: &Network, node: usize) -> Shape {
    Shape {
        role: network.role(node),
        beside_root: network.depth(node) == 1,
        degree: network.graph().neighbours(node).len(),
    }
}

/// The root, and then always the node that leaves the fewest states still to be read by others.
fn order(network: &Network) -> Vec<usize> {
    let mut order = vec![network.root()];
    loop {
        let awaited = |&candidate: &usize| {
            let is_open = |other: usize| other != candidate && !order.contains(&other);
            let neighbours = |node: usize| network.graph().neighbours(node);
            let chosen = order.iter().chain([&candidate]);
            let waiting = chosen
                .filter(|&&node| neighbours(node).any(is_open))
                .count();
            let behind = neighbours(candidate)
                .filter(|&other| !is_open(other))
                .count();
            (waiting, Reverse(behind))
        };
        let open = (0..network.node_count()).filter(|node| !order.contains(node));
        match open.min_by_key(awaited) {
            Some(node) => order.push(node),
            None => return order,
        }
    }
}
