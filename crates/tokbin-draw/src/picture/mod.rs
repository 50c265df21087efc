//! The picture of one step, still or on its way to the next.

mod edges;
mod face;
mod labels;
mod legend;
mod moment;
mod motion;
mod nodes;
mod routes;
mod signs;
mod turns;

use tokbin::{Look, Network, Point, Run, State};

use crate::geometry::{Vector, distance_to_curve, ease};
use crate::{Camera, Ink, Scene, Shape};
use edges::{Edges, Tie};
pub(crate) use face::{Aspects, Body, Face, Label};
pub(crate) use labels::{name_size, shown_name};
pub(crate) use legend::bodies;
pub use legend::{Seen, daemon_legend, legend, legend_of};
pub use moment::Memory;
use moment::Moment;
use nodes::{Nodes, Style};
use routes::Routes;

/// Among specks, edges outside the tree are drawn only if the graph has at most so many.
const MOST_AMONG_SPECKS: usize = 5000;

/// What to draw of a run. Set its fields, then ask for its [`scene`](Self::scene).
///
/// ```
/// use tokbin::{Network, Scenario};
/// use tokbin_draw::{Camera, Picture};
///
/// let run = Scenario::new(Network::parse("path:3")?).run()?;
/// let (positions, size) = ([[0.0, 0.0], [1.0, 0.0], [2.0, 0.0]], [400.0, 200.0]);
/// let mut picture = Picture::new(&run, &positions, Camera::fit(&positions, size), size);
/// let still = picture.scene();
/// let next = run.network().sweep(run.rules(), run.states());
/// picture.motion = Some((&next, 0.5));
/// assert_ne!(picture.scene(), still);
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Picture<'a> {
    /// The run, at the step to draw.
    pub run: &'a Run,
    /// Each node's place in the layout. With too few, the scene is empty.
    pub positions: &'a [Point],
    /// The view.
    pub camera: Camera,
    /// The frame's width and height in pixels.
    pub size: [f32; 2],
    /// The next configuration, and how far the step has gone, from 0 to 1.
    pub motion: Option<(&'a [State], f32)>,
    /// Leaves out tokens, digits and all else that would flash at high speed.
    pub steady: bool,
    /// Shows the nodes' names, where there is room.
    pub names: bool,
    /// A node to ring.
    pub selected: Option<usize>,
    /// Nodes to give a halo, as their edges to the selected node have.
    pub lit: &'a [usize],
    /// Numbers the selected node's ports.
    pub ports: bool,
}

/// One frame's worth of what all parts of the picture need.
struct Frame<'a> {
    picture: &'a Picture<'a>,
    network: &'a Network,
    style: Style,
    /// Each node's pixel.
    at: Vec<Point>,
    routes: Routes<'a>,
    now: &'a Moment,
    /// The same as `now` in a still picture.
    next: &'a Moment,
    /// 0 in a still picture.
    phase: f32,
}

impl<'a> Picture<'a> {
    /// A still picture, with nothing selected and no names.
    pub fn new(run: &'a Run, positions: &'a [Point], camera: Camera, size: [f32; 2]) -> Self {
        Self {
            run,
            positions,
            camera,
            size,
            motion: None,
            steady: false,
            names: false,
            selected: None,
            lit: &[],
            ports: false,
        }
    }

    /// The ends of the edge that is drawn nearest to a pixel, if that is within `reach` pixels.
    ///
    /// ```
    /// # use tokbin::{Network, Scenario};
    /// # use tokbin_draw::{Camera, Picture};
    /// let run = Scenario::new(Network::parse("path:3")?).run()?;
    /// let (positions, size) = ([[0.0, 0.0], [1.0, 0.0], [2.0, 0.0]], [400.0, 200.0]);
    /// let picture = Picture::new(&run, &positions, Camera::fit(&positions, size), size);
    /// assert_eq!(picture.edge_near([250.0, 103.0], 5.0), Some([1, 2]));
    /// assert_eq!(picture.edge_near([250.0, 110.0], 5.0), None);
    /// # Ok::<(), tokbin::Error>(())
    /// ```
    pub fn edge_near(&self, pixel: Point, reach: f32) -> Option<[usize; 2]> {
        let network = self.run.network();
        let positions = self.positions.get(..network.node_count())?;
        let routes = Routes::new(network, positions);
        let at = self.camera.to_layout(pixel, self.size);
        let gaps = network.graph().edges().map(|(a, b)| {
            let curve = edges::curve(positions[a], routes.control(a, b), positions[b]);
            (distance_to_curve(at, curve) * self.camera.scale, [a, b])
        });
        let nearest = gaps.min_by(|a, b| a.0.total_cmp(&b.0));
        nearest.and_then(|(gap, ends)| (gap <= reach).then_some(ends))
    }

    /// Draws it. Nodes that the network lacks, and motion to another network, are ignored.
    pub fn scene(&self) -> Scene {
        self.scene_with(&mut Memory::default())
    }

    #[doc(hidden)]
    pub fn scene_with(&self, memory: &mut Memory) -> Scene {
        let mut scene = Scene::new(self.size);
        let (run, network) = (self.run, self.run.network());
        let Some(positions) = self.positions.get(..network.node_count()) else {
            return scene;
        };
        let first = memory.recall(run, run.states(), run.colours().map(<[bool]>::to_vec));
        let fits =
            |&(next, phase): &(&[State], f32)| next.len() == run.states().len() && phase > 0.0;
        let second = self.motion.filter(fits);
        let second =
            second.map(|(next, phase)| (memory.recall(run, next, first.next_colours()), phase));
        let (now, next, phase) = match &second {
            Some((second, phase)) if *phase < 1.0 => (&first, second, *phase),
            Some((second, _)) => (second, second, 0.0),
            None => (&first, &first, 0.0),
        };
        let to_screen = |&point: &Point| self.camera.to_screen(point, self.size);
        let frame = Frame {
            picture: self,
            network,
            style: Style::new(
                self.camera.node_radius(),
                now.aspects,
                now.colours.is_some(),
            ),
            at: positions.iter().map(to_screen).collect(),
            routes: Routes::new(network, positions),
            now,
            next,
            phase,
        };
        frame.draw_movers(&mut scene);
        frame.draw_halos(&mut scene);
        frame.draw_edges(&mut scene);
        frame.draw_error_wave(&mut scene);
        frame.draw_signals(&mut scene);
        frame.draw_pulses(&mut scene);
        frame.draw_names(&mut scene);
        frame.draw_nodes(&mut scene);
        frame.draw_enabled_nodes(&mut scene);
        frame.draw_tokens(&mut scene);
        frame.draw_ports(&mut scene);
        scene
    }
}

impl Frame<'_> {
    fn looks(&self, node: usize) -> [Look; 2] {
        [self.now, self.next].map(|moment| moment.looks[node])
    }

    fn selected(&self) -> Option<usize> {
        self.picture.selected.filter(|&node| node < self.at.len())
    }

    /// Whether anything drawn at or between two nodes can be in the frame.
    fn may_show(&self, a: usize, b: usize) -> bool {
        let margin = 3.0 * self.style.radius + self.picture.camera.scale;
        let (a, b) = (self.at[a], self.at[b]);
        (0..2).all(|axis| {
            let end = self.picture.size[axis] + margin;
            (a[axis] > -margin || b[axis] > -margin) && (a[axis] < end || b[axis] < end)
        })
    }

    fn visible_nodes(&self) -> impl Iterator<Item = usize> {
        (0..self.at.len()).filter(|&node| self.may_show(node, node))
    }

    /// An edge as a quadratic curve in pixels.
    fn curve(&self, from: usize, to: usize) -> [Point; 3] {
        let control = self.routes.control(from, to);
        let control = control.map(|at| self.picture.camera.to_screen(at, self.picture.size));
        edges::curve(self.at[from], control, self.at[to])
    }

    /// How far the nodes have changed. They wait until what moves has nearly arrived.
    fn change(&self) -> f32 {
        ease(self.phase, 0.5, 0.95)
    }

    fn draw_halos(&self, scene: &mut Scene) {
        let radius = self.style.radius;
        let (mut discs, mut bands) = (Vec::new(), Vec::new());
        let halo = |node: usize| Shape::circle(self.at[node], self.style.halo());
        for &node in self
            .picture
            .lit
            .iter()
            .filter(|&&node| node < self.at.len())
        {
            discs.push(halo(node));
            let joined = |&selected: &usize| self.network.graph().has_edge(selected, node);
            if let Some(selected) = self.selected().filter(joined) {
                let [from, control, to] = self.curve(selected, node);
                bands.push(Shape::Curve { from, control, to });
            }
        }
        scene.stroke(Ink::Focus, 0.55 * radius + 3.0, 0.3, bands);
        let ring = Vec::from_iter(self.selected().map(halo));
        scene.fill(Ink::Paper, 1.0, [&discs[..], &ring[..]].concat());
        scene.fill(Ink::Focus, 0.3, discs);
        scene.stroke(Ink::Focus, 2.5, 1.0, ring);
    }

    fn draw_edges(&self, scene: &mut Scene) {
        let [mut staying, mut going, mut coming] = [(); 3].map(|()| Edges::new(self.style));
        let is_sparse = self.network.graph().edge_count() <= MOST_AMONG_SPECKS;
        let root = self.now.aspects.root.then(|| self.network.root());
        let shows_all = self.style.is_round() || is_sparse || self.now.colours.is_some();
        // In a large graph each look at the far end of an edge misses the cache.
        let may_change = self.phase > 0.0 && (shows_all || self.now.parents != self.next.parents);
        let mut visit = |a: usize, b: usize| {
            if !self.may_show(a, b) {
                return;
            }
            let add = |edges: &mut Edges, tie: Tie| {
                if edges.shows(tie, self.at[a].minus(self.at[b]), is_sparse) {
                    let (from, to) = if tie.backwards { (b, a) } else { (a, b) };
                    edges.add(tie, self.curve(from, to), root == Some(to));
                }
            };
            let before = Tie::between(self.now, a, b);
            let after = may_change.then(|| Tie::between(self.next, a, b));
            match after.filter(|&after| after != before) {
                None => add(&mut staying, before),
                Some(after) => {
                    add(&mut going, before);
                    add(&mut coming, after);
                }
            }
        };
        if shows_all {
            let edges = self.network.graph().edges();
            edges.for_each(|(a, b)| visit(a, b));
        } else {
            // Only the tree can show, and most graphs have many more edges than it has.
            for node in 0..self.at.len() {
                let (before, after) = (self.now.parents[node], self.next.parents[node]);
                let fresh = |&new: &usize| after != before && self.now.parents[new] != Some(node);
                for parent in before.into_iter().chain(after.filter(fresh)) {
                    visit(node, parent);
                }
            }
        }
        let change = self.change();
        Edges::draw(
            [(staying, 1.0), (going, 1.0 - change), (coming, change)],
            scene,
        );
    }

    fn face(&self, moment: &Moment, node: usize) -> Face {
        let mut face = moment.faces[node];
        if self.picture.steady {
            if moment.aspects.own_colours && moment.configuration().is_enabled(node) {
                (face.body, face.label) = (Body::Plain, Label::default());
            }
            (face.digit, face.gauge) = (None, None);
        }
        face
    }

    /// A new body grows from the middle of the old one. Fading would mix their colours into mud.
    fn draw_nodes(&self, scene: &mut Scene) {
        let [mut below, mut above] = [(); 2].map(|()| Nodes::new(self.style));
        let change = self.change();
        for node in self.visible_nodes() {
            let (at, before) = (self.at[node], self.face(self.now, node));
            let after = (change > 0.0).then(|| self.face(self.next, node));
            let Some(after) = after.filter(|&after| after != before) else {
                below.add(at, before);
                continue;
            };
            let nearer = if change < 0.5 { before } else { after };
            if let (Some(from), Some(to), true) =
                (before.gauge, after.gauge, before.body == after.body)
            {
                let level = f32::from(from) + change * (f32::from(to) - f32::from(from));
                let gauge = Some(level.round() as u8);
                below.add(at, Face { gauge, ..nearer });
                continue;
            }
            if !self.style.is_detailed() || change >= 1.0 {
                below.add(at, nearer);
                continue;
            }
            below.add_colour(at, nearer);
            // It gives way a little, so that a star's points do not outlast it.
            below.add_body(at, before, 1.0 - 0.2 * change * change);
            above.add_body(at, after, change);
            above.add_marks(at, nearer);
        }
        below.draw(scene);
        above.draw(scene);
    }
}
