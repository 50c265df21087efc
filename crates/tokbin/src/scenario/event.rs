//! Faults and edits.

use std::collections::HashSet;
use std::sync::Arc;

use super::false_cycle;
use super::start::random_state;
use crate::random::{Purpose, Random};
use crate::run::{Pace, check_state};
use crate::{Error, Graph, Network, Role, Rules, Run, State, StateId, Step};

/// A fault or an edit. Nodes are positions in the graph as it is at that moment.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Action {
    /// Puts nodes in given states, under rules of up to 128. [`put`](Self::put) suits any rules.
    Set(Vec<(usize, State)>),
    /// Puts a random share of the nodes, at least one, in random states.
    Corrupt {
        /// The share, from 0 to 100.
        percent: u8,
        /// Chooses the nodes and their states.
        seed: u64,
    },
    /// Plants a false cycle of ranks, chosen by this seed.
    FalseCycle(u64),
    /// Adds a [blank](Rules::blank) node, last in node order, joined to this one.
    AddNode(usize),
    /// Removes a node. Those after it move up one position.
    RemoveNode(usize),
    /// Adds an edge.
    AddEdge(usize, usize),
    /// Removes an edge.
    RemoveEdge(usize, usize),
    /// Makes a node the root, in the root's normal state. The old root keeps its state.
    MoveRoot(usize),
    /// A node misses the step that leads here, and so keeps the state of the step before.
    ///
    /// It needs lock-step, and must be the first event of its step, which cannot be 0.
    Miss(usize),
    /// As `Set`, under rules of more states.
    SetIds(Vec<(usize, StateId)>),
}

/// An action at a step. That step's configuration is the one after the action.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Event {
    /// When it happens, or `u128::MAX` if that is later. [`when`](Self::when) gives any step.
    pub step: u128,
    /// What happens.
    pub action: Action,
    /// The steps beyond `u128::MAX`.
    beyond: Step,
}

impl Event {
    /// `action` at `step`.
    pub fn at(step: Step, action: Action) -> Self {
        Self {
            step: step.clamped(),
            action,
            beyond: step.saturating_sub(&u128::MAX.into()),
        }
    }

    /// When it happens.
    pub fn when(&self) -> Step {
        match self.step {
            u128::MAX => &self.beyond + u128::MAX,
            step => step.into(),
        }
    }
}

/// An action, checked and worked out.
#[derive(Clone, Debug)]
pub(crate) struct Effect {
    pub(crate) network: Network,
    removed: Option<usize>,
    /// The effect applies one step early, and takes that step without this node.
    pub(crate) absent: Option<usize>,
    writes: Vec<(usize, StateId)>,
    /// Draws new colours for the nodes written.
    recolour: Option<Random>,
}

impl Action {
    /// Puts nodes in given states.
    pub fn put(rules: &Rules, writes: Vec<(usize, StateId)>) -> Self {
        let narrow =
            |&(node, state): &(usize, StateId)| Some((node, State(state.0.try_into().ok()?)));
        let narrowed = writes.iter().map(narrow).collect::<Option<_>>();
        narrowed
            .filter(|_| rules.width() == 1)
            .map_or(Self::SetIds(writes), Self::Set)
    }

    /// The nodes and states that it spells out, if it is one that does.
    pub fn writes(&self) -> Vec<(usize, StateId)> {
        match self {
            Self::Set(writes) => writes
                .iter()
                .map(|&(node, state)| (node, state.into()))
                .collect(),
            Self::SetIds(writes) => writes.clone(),
            _ => Vec::new(),
        }
    }

    /// Puts the given nodes in random states.
    pub fn scramble(network: &Network, rules: &Rules, nodes: &[usize], seed: u64) -> Self {
        let mut random = Random::new(seed, Purpose::Fault);
        let draw = |&node: &usize| (node, random_state(network, rules, node, &mut random));
        Self::put(rules, nodes.iter().map(draw).collect())
    }

    /// Whether it changes the network, and not only states.
    pub fn is_edit(&self) -> bool {
        !matches!(
            self,
            Self::Set(_)
                | Self::SetIds(_)
                | Self::Corrupt { .. }
                | Self::FalseCycle(_)
                | Self::Miss(_)
        )
    }

    pub(crate) fn effect(&self, network: &Network, rules: &Rules) -> Result<Effect, Error> {
        let mut effect = Effect::none(network);
        let (graph, count) = (network.graph(), network.node_count());
        let name = |node: usize| {
            network
                .check_node(node)
                .map(|()| Error::quote(&graph.names()[node]))
        };
        match *self {
            Self::Set(_) | Self::SetIds(_) => {
                effect.writes = self.writes();
                for &(node, state) in &effect.writes {
                    network.check_node(node)?;
                    check_state(network, rules, node, state)?;
                }
            }
            Self::Corrupt { percent, seed } => {
                if percent > 100 {
                    return Err(Error::new(format!(
                        "cannot corrupt {percent}% of the nodes; choose 0 to 100"
                    )));
                }
                let mut random = Random::new(seed, Purpose::Fault);
                let victims =
                    random.sample(((count * usize::from(percent) + 50) / 100).max(1), count);
                let corrupt = |node| (node, random_state(network, rules, node, &mut random));
                effect.writes = victims.into_iter().map(corrupt).collect();
                effect.recolour = Some(Random::new(seed, Purpose::Colours));
            }
            Self::FalseCycle(seed) => effect.writes = false_cycle::plant(network, rules, seed)?,
            Self::AddNode(neighbour) => {
                network.check_node(neighbour)?;
                let taken: HashSet<&String> = graph.names().iter().collect();
                let free = (count..)
                    .map(|number| number.to_string())
                    .find(|name| !taken.contains(name));
                effect.network = rewired(network, free, graph.edges().chain([(neighbour, count)]));
                effect.writes.push((count, rules.blank()));
            }
            Self::RemoveNode(node) => {
                let name = name(node)?;
                let rest = graph.induced(|other| other != node);
                let objection = match () {
                    () if rules.role(network, node) == Role::Root => {
                        Some("it is the root; move the root first")
                    }
                    () if count == 2 => Some("a network needs two nodes or more"),
                    () if rest.component_count() > 1 => {
                        Some("that would disconnect the graph; add another path first")
                    }
                    () => None,
                };
                if let Some(objection) = objection {
                    return Err(Error::new(format!(
                        "cannot remove node {name}: {objection}"
                    )));
                }
                // Rules without a root can lose the node that stands for it.
                let root = (network.root() - usize::from(node < network.root())).min(count - 2);
                effect.network =
                    Network::rooted(Arc::new(rest), root).with_ports(network.port_seed());
                effect.removed = Some(node);
            }
            Self::AddEdge(a, b) => {
                let (from, to) = (name(a)?, name(b)?);
                if a == b || graph.has_edge(a, b) {
                    return Err(Error::new(format!(
                        "cannot join {from} to {to}: the graph has no loops or repeated edges"
                    )));
                }
                effect.network = rewired(network, None, graph.edges().chain([(a, b)]));
            }
            Self::RemoveEdge(a, b) => {
                let (from, to) = (name(a)?, name(b)?);
                if !graph.has_edge(a, b) {
                    return Err(Error::new(format!(
                        "there is no edge between {from} and {to} to remove"
                    )));
                }
                effect.network = rewired(
                    network,
                    None,
                    graph.edges().filter(|&edge| edge != (a.min(b), a.max(b))),
                );
                if effect.network.nearest_first().count() < count {
                    return Err(Error::new(format!(
                        "cannot remove the edge between {from} and {to}: that would disconnect the graph; add another path first"
                    )));
                }
            }
            Self::Miss(node) => {
                network.check_node(node)?;
                effect.absent = Some(node);
            }
            Self::MoveRoot(_) if !rules.has_root() => {
                let name = rules.name();
                return Err(Error::new(format!(
                    "{name} has no root to move: all nodes run the same rules"
                )));
            }
            Self::MoveRoot(node) => {
                effect.network = network.with_root(node)?;
                effect.writes.push((node, rules.choice(Role::Root, 0)));
            }
        }
        if self.is_edit() && rules.admits(&effect.network).is_err() {
            return Err(Error::new(format!(
                "that edit would break the ring, which {} needs; strike with a fault instead, or choose other rules",
                rules.name()
            )));
        }
        Ok(effect)
    }
}

fn rewired(
    network: &Network,
    newcomer: Option<String>,
    edges: impl Iterator<Item = (usize, usize)>,
) -> Network {
    let old = network.graph();
    let graph = Graph::assemble(
        old.names().iter().cloned().chain(newcomer).collect(),
        edges.map(|(a, b)| (a as u32, b as u32)).collect(),
        (0..old.node_count())
            .map(|node| old.position(node))
            .collect(),
    );
    Network::rooted(Arc::new(graph), network.root()).with_ports(network.port_seed())
}

impl Effect {
    /// The effect of nothing happening.
    pub(crate) fn none(network: &Network) -> Self {
        Self {
            network: network.clone(),
            removed: None,
            absent: None,
            writes: Vec::new(),
            recolour: None,
        }
    }

    pub(crate) fn write_count(&self) -> usize {
        self.writes.len()
    }

    pub(crate) fn apply(&self, run: &Run) -> Run {
        let kept = self
            .absent
            .map(|node| (node, run.configuration().state(node)));
        let stepped = kept.map(|_| {
            let mut run = run.clone();
            run.step();
            run
        });
        let run = stepped.as_ref().unwrap_or(run);
        let mut states = self.refit(run.states(), run.rules().width());
        let mut colours = run.colours().map(|colours| self.refit(colours, 1));
        for &(node, state) in self.writes.iter().chain(&kept) {
            run.rules().write(&mut states, node, state);
        }
        if let Some(colours) = &mut colours {
            if let Some(mut random) = self.recolour.clone() {
                self.writes
                    .iter()
                    .for_each(|&(node, _)| colours[node] = random.below(2) == 1);
            }
            colours[self.network.root()] = true;
        }
        Run::resume(
            &self.network,
            run.rules(),
            run.current_step().clone(),
            states,
            colours,
        )
        .paced(run.pace().map(Pace::interrupted))
    }

    /// `values` has `width` items for each node.
    fn refit<T: Clone + Default>(&self, values: &[T], width: usize) -> Vec<T> {
        let mut values = values.to_vec();
        if let Some(node) = self.removed {
            values.drain(node * width..(node + 1) * width);
        }
        values.resize(self.network.node_count() * width, T::default());
        values
    }
}
