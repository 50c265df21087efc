//! Where the nodes are, in the layout and on the screen.

use std::collections::HashMap;

use tokbin::{Budget, Network, Point};
use tokbin_draw::{Camera, Layout, Placement, fill_places};

/// The layout of a scenario's first network. Later networks keep its places, by name.
pub struct Stage {
    network: Network,
    pub layout: Layout,
    pub aspect: f32,
    placement: Placement,
    placed: bool,
    /// The network on show, and its nodes' places.
    shown: Option<(Network, Vec<Point>)>,
}

impl Stage {
    pub fn new(network: &Network, layout: Layout, aspect: f32) -> Self {
        Self {
            network: network.clone(),
            layout,
            aspect,
            placement: Placement::new(network, layout, aspect),
            placed: false,
            shown: None,
        }
    }

    pub fn is_for(&self, network: &Network, layout: Layout, aspect: f32) -> bool {
        (self.layout, self.aspect) == (layout, aspect) && self.network == *network
    }

    pub fn is_placed(&self) -> bool {
        self.placed
    }

    pub fn work(&mut self, budget: &mut Budget) {
        self.placed = self.placement.work(budget);
        self.shown = None;
    }

    /// To be called when the pins change.
    pub fn forget_places(&mut self) {
        self.shown = None;
    }

    /// The places of the nodes of `network`, which is the first one or an edit of it.
    pub fn places(&mut self, network: &Network, pins: &[(String, Point)]) -> &[Point] {
        let places = match self.shown.take() {
            Some((known, places)) if known == *network => places,
            _ => self.work_out(network, pins),
        };
        &self.shown.insert((network.clone(), places)).1
    }

    fn work_out(&self, network: &Network, pins: &[(String, Point)]) -> Vec<Point> {
        let (graph, laid_out) = (network.graph(), self.placement.positions());
        if pins.is_empty() && std::ptr::eq(graph, self.network.graph()) {
            return laid_out.to_vec();
        }
        let names = self.network.graph().names().iter();
        let pinned = pins.iter().map(|(name, at)| (name, at));
        let known: HashMap<&String, &Point> = names.zip(laid_out).chain(pinned).collect();
        fill_places(graph, &|name| known.get(name).map(|&&at| at))
    }

    /// The scale that a link's zoom multiplies. Neither pins nor edits change it.
    pub fn unit_scale(&self, size: [f32; 2]) -> f32 {
        Camera::fit(self.placement.positions(), size).scale
    }
}
