//! The paper's two-colouring: one more bit, which no other rule reads.

use crate::{Network, Rules, State, Step};

/// Where a node's colour comes from: that of `source`, flipped or not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Origin {
    source: u32,
    flip: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Colouring {
    /// True is black.
    colours: Vec<bool>,
    /// One step's origins. Empty once ranks have changed.
    origins: Vec<Origin>,
    /// A step changes no colour while the ranks stay.
    settled: bool,
}

impl Colouring {
    pub(super) fn new(colours: Vec<bool>) -> Self {
        Self {
            colours,
            origins: Vec::new(),
            settled: false,
        }
    }

    pub(super) fn colours(&self) -> &[bool] {
        &self.colours
    }

    pub(super) fn forget_ranks(&mut self) {
        self.origins.clear();
        self.settled = false;
    }

    /// Takes `steps` steps in which the ranks are those of `states`, and gives the cost.
    ///
    /// Colours on a false cycle may turn for ever, so many steps are taken by repeated squaring.
    pub(super) fn advance(
        &mut self,
        network: &Network,
        rules: &Rules,
        states: &[State],
        steps: &Step,
    ) -> u64 {
        if self.settled {
            return 0;
        }
        let mut cost = 0;
        if self.origins.is_empty() {
            cost += 4 * network.size() as u64;
            self.origins.extend((0..network.node_count()).map(|node| {
                let parent = network.tree_parent(rules, states, node);
                Origin {
                    source: parent.unwrap_or(node) as u32,
                    flip: parent.is_some(),
                }
            }));
        }
        let mut stride = self.origins.clone();
        let mut steps = steps.clone();
        while steps > 0 && !self.settled {
            cost += 6 * self.colours.len() as u64;
            let odd;
            (steps, odd) = steps.div_rem(2);
            if odd == 1 {
                self.colours = self.through(&stride);
                self.settled = self.through(&self.origins) == self.colours;
            }
            if steps > 0 {
                let twice = |first: &Origin| {
                    let second = stride[first.source as usize];
                    Origin {
                        source: second.source,
                        flip: first.flip ^ second.flip,
                    }
                };
                stride = stride.iter().map(twice).collect();
            }
        }
        cost
    }

    fn through(&self, origins: &[Origin]) -> Vec<bool> {
        origins
            .iter()
            .map(|origin| self.colours[origin.source as usize] ^ origin.flip)
            .collect()
    }
}
