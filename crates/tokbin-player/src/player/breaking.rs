//! Faults and edits at the playhead. Each forks the run, and can be undone.

use tokbin::{Action, Point, State};
use tokbin_formats::link::Link;
use wasm_bindgen::prelude::*;

use super::Player;
use crate::bridge::{Refusal, Result, fresh_seed};
use crate::surface::Surface;

#[wasm_bindgen]
impl Player {
    #[wasm_bindgen(js_name = corruptShare)]
    pub fn corrupt_share(&mut self, percent: u8) -> Result {
        let seed = fresh_seed()?;
        self.act(Action::Corrupt { percent, seed })
    }

    /// Puts these nodes in random states, which are not all their present ones.
    pub fn corrupt(&mut self, nodes: Vec<usize>) -> Result {
        let (run, seed) = (self.run(), fresh_seed()?);
        nodes.iter().try_for_each(|&node| self.check(node))?;
        let changes = |action: &Action| {
            let differs = |&(node, state): &(usize, State)| run.states()[node] != state;
            matches!(action, Action::Set(writes) if writes.iter().any(differs))
        };
        let mut draws = (seed..seed + 64)
            .map(|seed| Action::scramble(run.network(), run.rules(), &nodes, seed));
        self.act(draws.find(changes).ok_or_else(|| {
            Refusal::new("under these rules the root has only one state; choose another node")
        })?)
    }

    #[wasm_bindgen(js_name = plantCycle)]
    pub fn plant_cycle(&mut self) -> Result {
        self.act(Action::FalseCycle(fresh_seed()?))
    }

    /// Sets one variable of a node, and changes the others only as far as its states require.
    #[wasm_bindgen(js_name = setVariable)]
    pub fn set_variable(&mut self, node: usize, symbol: &str, value: &str) -> Result {
        self.check(node)?;
        let rules = self.run().rules();
        let now = rules.variables(self.run().states()[node]);
        let likeness = |state| {
            let variables = rules.variables(state);
            let same = variables.iter().zip(&now).filter(|(a, b)| a == b).count();
            let fits = variables
                .iter()
                .any(|v| v.symbol == symbol && v.value == value);
            fits.then_some((same, std::cmp::Reverse(state)))
        };
        let best = self.allowed(node).into_iter().filter_map(likeness).max();
        let (_, state) = best.ok_or_else(|| {
            Refusal::new(format!("this node has no state with {symbol} = {value}"))
        })?;
        self.act(Action::Set(vec![(node, state.0)]))
    }

    /// Adds a node under a pixel, joined to the node nearest to it.
    #[wasm_bindgen(js_name = addNodeAt)]
    pub fn add_node_at(&mut self, surface: &Surface, x: f32, y: f32) -> Result {
        let neighbour = self.node_at(surface, x, y, f32::INFINITY).unwrap_or(0);
        let at = self.hold_camera(surface).to_layout([x, y], surface.size);
        self.add_node(neighbour, Some(at))
    }

    /// Adds a node where there is room beside `neighbour`, joined to it.
    #[wasm_bindgen(js_name = addNeighbour)]
    pub fn add_neighbour(&mut self, neighbour: usize) -> Result {
        self.add_node(neighbour, None)
    }

    #[wasm_bindgen(js_name = removeNode)]
    pub fn remove_node(&mut self, node: usize) -> Result {
        self.act(Action::RemoveNode(node))
    }

    /// Removes the edge between two nodes if there is one, and adds it if not.
    #[wasm_bindgen(js_name = toggleEdge)]
    pub fn toggle_edge(&mut self, a: usize, b: usize) -> Result {
        self.act(match self.run().network().graph().has_edge(a, b) {
            true => Action::RemoveEdge(a, b),
            false => Action::AddEdge(a, b),
        })
    }

    #[wasm_bindgen(js_name = moveRoot)]
    pub fn move_root(&mut self, node: usize) -> Result {
        if node == self.run().network().root() {
            return Err(Refusal::new(
                "that node is the root already; choose another",
            ));
        }
        self.act(Action::MoveRoot(node))
    }
}

impl Player {
    fn check(&self, node: usize) -> Result {
        match node < self.run().network().node_count() {
            true => Ok(()),
            false => Err(Refusal::new("that node is not in the graph at this step")),
        }
    }

    /// The states that a node can be in.
    pub(super) fn allowed(&self, node: usize) -> Vec<State> {
        let rules = self.run().rules();
        match node == self.run().network().root() {
            true => rules.root_states().to_vec(),
            false => rules.states().collect(),
        }
    }

    fn forked(&self, action: Action) -> Link {
        let (mut link, now) = (self.link(), self.run().now());
        (link.scenario, link.view.step) = (link.scenario.fork(now, action), Some(now));
        link
    }

    fn act(&mut self, action: Action) -> Result {
        self.change(self.forked(action))
    }

    /// The new node is chosen, and pinned so that later edits do not move it.
    fn add_node(&mut self, neighbour: usize, at: Option<Point>) -> Result {
        self.act(Action::AddNode(neighbour))?;
        let eras = self.track.timeline.eras();
        let network = eras[eras.len() - 1].network();
        let newcomer = network.node_count() - 1;
        let name = network.graph().names()[newcomer].clone();
        // A node of this name may have been here before, somewhere else.
        self.view.pins.retain(|(pinned, _)| *pinned != name);
        self.stage.forget_places();
        let at = at.unwrap_or_else(|| self.stage.places(network, &self.view.pins)[newcomer]);
        self.view.node = Some(name.clone());
        self.pin(name, at);
        Ok(())
    }
}
