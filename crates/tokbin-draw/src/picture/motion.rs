//! What moves between two steps: tokens, and the error wave.

use std::f32::consts::TAU;

use tokbin::Daemon;

use super::Frame;
use super::nodes::Tokens;
use crate::geometry::{Vector, ease, on_curve, polar};
use crate::{Ink, Scene, Shape};

impl Frame<'_> {
    /// Whether a node lets go of a token in this step. Without ranks, a holder that moves does.
    fn offers(&self, node: usize) -> bool {
        match self.now.aspects.ranks {
            true => self.now.looks[node].offers,
            false => self.now.looks[node].token && self.now.state(node) != self.next.state(node),
        }
    }

    /// Whether `taker` takes the token that its neighbour `giver` offers, or joins on it.
    fn passes(&self, giver: usize, taker: usize) -> bool {
        let [before, after] = self.looks(taker);
        if !self.now.aspects.ranks {
            return after.token && !before.token;
        }
        let below_giver = self.now.looks[giver].rank.map(|rank| (rank + 1) % 3);
        let is_sync = self.picture.run.daemon() == Daemon::Sync;
        (after.token || before.rank.is_none())
            && (is_sync || self.now.state(taker) != self.next.state(taker))
            && !after.error
            && !self.now.faces[taker].root
            && below_giver.is_some_and(|rank| after.rank == Some(rank))
    }

    pub(super) fn draw_tokens(&self, scene: &mut Scene) {
        if self.picture.steady {
            return;
        }
        let (phase, style) = (self.phase, self.style);
        let mut tokens = Tokens::new(style);
        let (mut gives, mut takes) = (vec![false; self.at.len()], vec![false; self.at.len()]);
        let travelled = ease(phase, 0.0, 0.9);
        // A token leaves its seat on the rim for the edge, and takes the next seat on arrival.
        let seated = 1.0 - ease(travelled, 0.0, 0.3) + ease(travelled, 0.7, 1.0);
        let offers = |&node: &usize| phase > 0.0 && self.offers(node);
        for giver in (0..self.at.len()).filter(offers) {
            for taker in self.network.graph().neighbours(giver) {
                if !self.passes(giver, taker) {
                    continue;
                }
                (gives[giver], takes[taker]) = (true, true);
                if self.may_show(giver, taker) {
                    let at = on_curve(self.curve(giver, taker), travelled);
                    let used_up = if self.looks(taker)[1].token { 0.0 } else { 1.0 };
                    let size = 1.0 - used_up * ease(phase, 0.7, 1.0);
                    tokens.add(at.plus(style.token_offset().times(seated)), size);
                }
            }
        }

        let mut sparks = Vec::new();
        let reach = style.token_radius() * (0.9 + 1.6 * ease(phase, 0.2, 0.95));
        let rays: [_; 8] = std::array::from_fn(|ray| polar(TAU * ray as f32 / 8.0, reach));
        for node in self.visible_nodes() {
            let [before, after] = self.looks(node);
            let seat = self.at[node].plus(style.token_offset());
            let replaced = self.offers(node) && takes[node];
            if before.token && after.token && !replaced {
                tokens.add(seat, 1.0);
            } else if before.token && !gives[node] {
                let bursts = !self.offers(node) && !after.error && style.is_detailed();
                let swell = if bursts { ease(phase, 0.0, 0.3) } else { 0.0 };
                tokens.add(seat, (1.0 + 0.35 * swell) * (1.0 - ease(phase, 0.25, 0.6)));
                if bursts {
                    sparks.extend(rays.map(|ray| Shape::Line {
                        from: seat.plus(ray.times(0.72)),
                        to: seat.plus(ray),
                    }));
                }
            } else if after.token && !takes[node] {
                tokens.add(seat, self.change());
            }
        }
        let glow = ease(phase, 0.25, 0.4) - ease(phase, 0.65, 1.0);
        scene.stroke(
            Ink::TokenRim,
            1.8 * style.line(),
            glow * glow,
            sparks.clone(),
        );
        scene.stroke(Ink::Token, 1.1 * style.line(), glow, sparks);
        tokens.draw(scene);
    }

    /// An error runs along the edges to the nodes that catch it, and rings out from each.
    pub(super) fn draw_error_wave(&self, scene: &mut Scene) {
        let (phase, style) = (self.phase, self.style);
        if phase == 0.0 || self.picture.steady || !style.is_round() {
            return;
        }
        let (mut streaks, mut rings) = (Vec::new(), Vec::new());
        let (tail, head) = (ease(phase, 0.35, 1.0), ease(phase, 0.0, 0.65));
        for node in 0..self.at.len() {
            let [before, after] = self.looks(node);
            if before.error || !after.error {
                continue;
            }
            if self.may_show(node, node) {
                let radius = style.radius * (1.0 + 1.1 * ease(phase, 0.45, 1.1));
                rings.push(Shape::circle(self.at[node], radius));
            }
            // A node without a rank does not catch errors: it has one of its own.
            for source in self.network.graph().neighbours(node) {
                if before.rank.is_some()
                    && self.looks(source)[0].error
                    && self.may_show(source, node)
                {
                    let path @ [start, control, end] = self.curve(source, node);
                    let legs = [start.towards(control, tail), control.towards(end, tail)];
                    streaks.push(Shape::Curve {
                        from: on_curve(path, tail),
                        control: legs[0].towards(legs[1], head),
                        to: on_curve(path, head),
                    });
                }
            }
        }
        let swell = |start| ease(phase, start, start + 0.15) - ease(phase, 0.7, 1.0);
        scene.stroke(Ink::Error, 2.0 * style.line(), swell(0.0), streaks);
        scene.stroke(Ink::Error, style.line(), 0.7 * swell(0.45), rings);
    }
}
