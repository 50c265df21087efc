//! All configurations by number, and the steps that a daemon can take between them.

use std::sync::Arc;

use super::local::LocalTables;
use super::numbering::Numbering;
use crate::Daemon;
use crate::check::plan::{MAX_NODES, Plan};
use crate::daemon::{Movers, adjacency};

/// A set of nodes, as bits.
pub(super) type Nodes = u16;

/// Work units for finding one node's move, and for looking at one step.
const NODE_COST: u64 = 8;
pub(super) const STEP_COST: u64 = 6;

/// What the nodes of one configuration can do.
pub(super) struct Options {
    pub(super) enabled: Nodes,
    pub(super) is_right: bool,
    from: u32,
    /// What each node's move adds to the configuration's number, mod 2^32.
    shifts: [u32; MAX_NODES],
}

impl Options {
    /// The configuration after these nodes have moved.
    #[inline]
    pub(super) fn after(&self, movers: Nodes) -> u32 {
        members(movers).fold(self.from, |number, node| {
            number.wrapping_add(self.shifts[node])
        })
    }
}

/// Where the nodes' moves are looked up.
pub(super) enum Moves {
    /// The fast path, for rules that read a set of states and aim at ranks.
    Automata(Arc<Plan>),
    Tables(LocalTables),
}

pub(super) struct Space {
    pub(super) numbering: Numbering,
    pub(super) moves: Moves,
    pub(super) daemon: Daemon,
    adjacent: Vec<Movers>,
}

impl Space {
    pub(super) fn new(numbering: Numbering, moves: Moves, daemon: Daemon) -> Self {
        let nodes: Vec<usize> = (0..numbering.network.node_count()).collect();
        Self {
            adjacent: adjacency(numbering.network.graph(), &nodes),
            numbering,
            moves,
            daemon,
        }
    }

    /// The number of configurations.
    pub(super) fn len(&self) -> usize {
        self.numbering.len()
    }

    /// Work units for [`options`](Self::options).
    pub(super) fn cost(&self) -> u64 {
        NODE_COST * self.adjacent.len() as u64
    }

    #[inline]
    pub(super) fn options(&self, from: u32) -> Options {
        let digits = self.numbering.spell(from);
        let mut options = Options {
            enabled: 0,
            is_right: true,
            from,
            shifts: [0; MAX_NODES],
        };
        let mut note = |node: usize, next: u32| {
            let shift = next.wrapping_sub(digits[node]);
            options.enabled |= Nodes::from(shift != 0) << node;
            options.shifts[node] = shift.wrapping_mul(self.numbering.place(node));
        };
        options.is_right = match &self.moves {
            Moves::Automata(plan) => {
                let states = plan.step_choices(&digits.map(|digit| digit as u8));
                plan.stages.iter().fold(true, |is_right, stage| {
                    note(
                        stage.node,
                        stage.choice_of[states[stage.node].index()].into(),
                    );
                    is_right & (stage.rightly_ranked >> digits[stage.node] & 1 == 1)
                })
            }
            Moves::Tables(tables) => {
                let counts = tables.look_up(&digits, note);
                counts.is_right(&self.numbering.rules, self.adjacent.len())
            }
        };
        options
    }

    /// The daemon's next choice after `movers`, in a fixed order that starts and ends with none.
    #[inline]
    pub(super) fn next_choice(&self, enabled: Nodes, movers: Nodes) -> Nodes {
        self.daemon
            .next_choice(enabled.into(), movers.into(), &self.adjacent) as Nodes
    }

    /// Every configuration that one step can lead to.
    pub(super) fn successors(&self, options: Options) -> impl Iterator<Item = u32> + '_ {
        let mut movers = 0;
        std::iter::from_fn(move || {
            movers = self.next_choice(options.enabled, movers);
            (movers != 0).then(|| options.after(movers))
        })
    }

    /// The nodes whose states differ between two configurations.
    pub(super) fn movers(&self, from: u32, to: u32) -> Nodes {
        let (from, to) = (self.numbering.spell(from), self.numbering.spell(to));
        (0..MAX_NODES).fold(0, |movers, node| {
            movers | Nodes::from(from[node] != to[node]) << node
        })
    }
}

#[inline]
pub(super) fn members(mut nodes: Nodes) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let node = (nodes != 0).then(|| nodes.trailing_zeros() as usize);
        nodes &= nodes.wrapping_sub(1);
        node
    })
}
