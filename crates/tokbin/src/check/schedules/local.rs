//! Each node's move and goal for every neighbourhood that it can have, filled in from any rules.

use super::numbering::{Digits, Numbering};
use crate::rules::GoalCounts;
use crate::{Budget, Configuration, Error, Network, State};

/// One node's table. A neighbourhood's place in it is the sum of each digit times its stride.
struct NodeTable {
    /// The node and its neighbours, each with its stride.
    strides: Vec<(usize, usize)>,
    len: usize,
    next: Vec<u32>,
    lines_met: Vec<u8>,
}

pub(super) struct LocalTables(Vec<NodeTable>);

impl LocalTables {
    /// Tables that have yet to be filled.
    pub(super) fn new(numbering: &Numbering) -> Self {
        let network: &Network = &numbering.network;
        let table = |node: usize| {
            let (mut strides, mut len) = (Vec::new(), 1);
            for other in network.graph().neighbours(node).chain([node]) {
                strides.push((other, len));
                len *= numbering.radix(other) as usize;
            }
            NodeTable {
                strides,
                len,
                next: Vec::new(),
                lines_met: Vec::new(),
            }
        };
        Self((0..network.node_count()).map(table).collect())
    }

    /// The entries that are filled, and all.
    pub(super) fn entries(&self) -> (u64, u64) {
        let add = |(filled, all), table: &NodeTable| {
            (filled + table.next.len() as u64, all + table.len as u64)
        };
        self.0.iter().fold((0, 0), add)
    }

    pub(super) fn bytes(&self) -> u64 {
        self.entries().1 * (size_of::<u32>() + size_of::<u8>()) as u64
    }

    /// Works until the tables are full, the rules fault, or the budget is spent.
    pub(super) fn fill(
        &mut self,
        numbering: &Numbering,
        budget: &mut Budget,
    ) -> Option<Result<(), Error>> {
        let (network, rules) = (&numbering.network, &numbering.rules);
        let mut states: Vec<State> = numbering.start(0);
        for (node, table) in self.0.iter_mut().enumerate() {
            table.next.reserve_exact(table.len - table.next.len());
            table.lines_met.reserve_exact(table.len - table.next.len());
            for place in table.next.len()..table.len {
                if budget.is_spent() {
                    return None;
                }
                budget.spend(2 * rules.move_cost());
                for &(other, stride) in &table.strides {
                    let digit = (place / stride) as u32 % numbering.radix(other);
                    rules.write(&mut states, other, numbering.state(other, digit));
                }
                let here = Configuration::new(network, rules, &states);
                let Some(next) = here.next(node).and_then(|next| numbering.digit(node, next))
                else {
                    return Some(Err(blame(here)));
                };
                table.next.push(next);
                table.lines_met.push(here.lines_met(node));
            }
            // So that a start which is blamed does not depend on the slices.
            states = numbering.start(0);
        }
        Some(Ok(()))
    }

    /// Tells `note` each node's next digit, and gives how many nodes meet each line of the goal.
    #[inline]
    pub(super) fn look_up(&self, digits: &Digits, mut note: impl FnMut(usize, u32)) -> GoalCounts {
        let mut counts = GoalCounts::default();
        for (node, table) in self.0.iter().enumerate() {
            let terms = table.strides.iter();
            let place: usize = terms
                .map(|&(node, stride)| digits[node] as usize * stride)
                .sum();
            note(node, table.next[place]);
            counts.replace(0, table.lines_met[place]);
        }
        counts
    }
}

fn blame(here: Configuration) -> Error {
    let cause = here.fault().map(|fault| fault.to_string());
    Error::new(format!(
        "from the start {} on {}, {}",
        here.rules.format(here.states, ","),
        here.network.graph().to_inline(),
        cause
            .as_deref()
            .unwrap_or("the root leaves its states; list more of them")
    ))
}
