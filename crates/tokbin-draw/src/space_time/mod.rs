//! The space-time diagram: nodes by depth downwards, against steps across.

mod plot;

use tokbin::{Network, Point, Rules, Run, StateId, Step};

use crate::Scene;
use crate::picture::{Aspects, Body, Face, Label, bodies, shown_name};
use plot::Plot;

/// A network of up to this many nodes has a row for each.
const ALL_NODES: usize = 64;
const MOST_ROWS: usize = 260;
pub(crate) const MOST_COLUMNS: usize = 4096;

/// What a node shows at one step.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Cell {
    shade: Shade,
    token: bool,
    joins: bool,
    wrong: bool,
    /// The move that led here was a pulse.
    pulsed: bool,
    gauge: u8,
    label: Label,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Shade {
    /// Not recorded, or not yet in the network.
    #[default]
    Blank,
    Reset,
    Stray,
    Plain,
    Error,
    Solid(u8),
    Pale(u8),
}

impl Shade {
    fn of(face: Face, aspects: Aspects) -> Self {
        // Solid colour is kept for what is brief: a set bit, or a pulse.
        let is_solid = face.digit.map_or(aspects.own_colours, |digit| digit > 0);
        match face.body {
            Body::Coloured(colour) if is_solid && face.gauge.is_none() => Self::Solid(colour),
            Body::Coloured(colour) => Self::Pale(colour),
            Body::Plain => Self::Plain,
            Body::Stray => Self::Stray,
            Body::Reset => Self::Reset,
            Body::Error => Self::Error,
        }
    }
}

/// The order of the rows.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Order {
    Depth,
    Ring,
    /// Without a root, depth means nothing.
    Nodes,
}

#[derive(Clone, Debug)]
struct Row {
    node: usize,
    cells: Vec<Cell>,
}

/// A record of consecutive steps, with a row for each node.
///
/// Above 64 nodes it keeps a shortest path to a deepest node and a sample of each depth. Above 260
/// depths it keeps evenly spaced ones. Under rules for a ring, or without a root, it keeps up to
/// 260 evenly spaced nodes, in the ring's order or their own.
///
/// ```
/// use tokbin::{Network, Scenario};
/// use tokbin_draw::SpaceTime;
///
/// let mut run = Scenario::new(Network::parse("path:9")?).run()?;
/// let mut diagram = SpaceTime::new(run.network(), 0, 200);
/// for _ in 0..200 {
///     diagram.record(&run);
///     run.step();
/// }
/// let scene = diagram.scene([800.0, 240.0], Some(42));
/// assert_eq!(diagram.step_at([789.0, 100.0], scene.size), Some(199));
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SpaceTime {
    network: Network,
    /// Every other step is counted from this one.
    origin: Step,
    first_step: u128,
    columns: usize,
    rows: Vec<Row>,
    /// Tokens are brief and rare, as in a counter, so each can fill its cell.
    rare_tokens: bool,
    order: Order,
    /// The step last recorded, and the nodes whose next move was a pulse, with their states.
    pulsing: (Step, Vec<(usize, StateId)>),
}

impl SpaceTime {
    /// An empty diagram of `columns` steps, from 1 to 4,096, starting at `first_step`.
    pub fn new(network: &Network, first_step: u128, columns: usize) -> Self {
        Self::ordered(network, Order::Depth, first_step, columns)
    }

    fn ordered(network: &Network, order: Order, first_step: u128, columns: usize) -> Self {
        let columns = columns.clamp(1, MOST_COLUMNS);
        let row = |node| Row {
            node,
            cells: vec![Cell::default(); columns],
        };
        Self {
            network: network.clone(),
            origin: Step::ZERO,
            first_step,
            columns,
            rows: choose_nodes(network, order).into_iter().map(row).collect(),
            rare_tokens: true,
            order,
            pulsing: Default::default(),
        }
    }

    /// The same diagram, `origin` steps later. The steps that it takes and gives count from there.
    #[must_use]
    pub fn counted_from(self, origin: Step) -> Self {
        Self { origin, ..self }
    }

    /// Fills in the column of the run's step. A step past the last column scrolls the diagram, and
    /// one before the first only tells who pulses into it. After an edit, rows follow their nodes by name.
    pub fn record(&mut self, run: &Run) {
        let (rules, of) = (run.rules(), run.configuration());
        let (aspects, now) = (Aspects::of(rules), run.current_step());
        let order = match (rules.needs().ring, aspects.root) {
            (true, _) => Order::Ring,
            (_, true) => Order::Depth,
            _ => Order::Nodes,
        };
        let first = &self.origin + self.first_step;
        if now + 1 < first {
            return;
        }
        if *run.network() != self.network || order != self.order {
            self.follow(run.network(), order);
        }
        // An equal network that shares the run's graph is quick to compare next time.
        self.network = run.network().clone();
        self.rare_tokens = rules.counter_base().is_some() || !aspects.ranks;
        let (then, pulsing) = std::mem::replace(&mut self.pulsing, (now.clone(), Vec::new()));
        let offset = now
            .saturating_sub(&self.origin)
            .to_u128()
            .filter(|_| *now >= first);
        let column = offset.map(|offset| self.scroll_to(offset - self.first_step));
        let offenders = if aspects.own_goal {
            of.offenders()
        } else {
            Vec::new()
        };
        for Row { node, cells } in &mut self.rows {
            let ((face, look, _), state) = (Face::at(of, aspects, *node), of.state(*node));
            self.pulsing.1.extend(face.pulse.then_some((*node, state)));
            let Some(column) = column else { continue };
            let was_reset = column > 0 && cells[column - 1].shade == Shade::Reset;
            let has_moved = |&(who, was): &(usize, StateId)| who == *node && was != state;
            cells[column] = Cell {
                shade: Shade::of(face, aspects),
                token: look.token,
                joins: was_reset && look.rank.is_some() && !look.error,
                wrong: face.wrong || offenders.binary_search(node).is_ok(),
                pulsed: pulsing.iter().any(has_moved) && &then + 1 == *now,
                gauge: face.gauge.unwrap_or(0),
                label: face.label,
            };
        }
    }

    /// Makes room for the step `offset` after the first, and gives its column.
    fn scroll_to(&mut self, offset: u128) -> usize {
        let scroll = offset.saturating_sub(self.columns as u128 - 1);
        self.first_step += scroll;
        for Row { cells, .. } in &mut self.rows {
            cells.drain(..scroll.min(self.columns as u128) as usize);
            cells.resize(self.columns, Cell::default());
        }
        (offset - scroll) as usize
    }

    /// Each row's name.
    fn names(&self) -> impl Iterator<Item = String> {
        let names = self.network.graph().names();
        self.rows.iter().map(|row| shown_name(&names[row.node]))
    }

    fn follow(&mut self, network: &Network, order: Order) {
        let mut edited = Self::ordered(network, order, self.first_step, self.columns)
            .counted_from(self.origin.clone());
        let (old_names, names) = (self.network.graph().names(), network.graph().names());
        for row in &mut edited.rows {
            let same = |old: &&mut Row| old_names[old.node] == names[row.node];
            if let Some(old) = self.rows.iter_mut().find(same) {
                std::mem::swap(&mut row.cells, &mut old.cells);
            }
        }
        *self = edited;
    }

    /// Draws it in a frame of `size` pixels, with a line at the step `playhead`.
    pub fn scene(&self, size: [f32; 2], playhead: Option<u128>) -> Scene {
        Plot::new(self, size).scene(playhead)
    }

    /// A size for print: `width` pixels, or more where that would make the columns too thin.
    pub(crate) fn natural_size(&self, width: f32) -> [f32; 2] {
        Plot::natural_size(self, width)
    }

    /// The key to the cells that occur, each swatch drawn as a diagram of one row.
    pub(crate) fn legend(&self, rules: &Rules) -> Vec<(Scene, String)> {
        let (aspects, mut entries) = (Aspects::of(rules), Vec::new());
        let mut add = |occurs: fn(&Cell) -> bool, cells: &[Cell], meaning: &str| {
            if self.rows.iter().flat_map(|row| &row.cells).any(occurs) {
                let mut record = Self::new(&self.network, 0, cells.len());
                let cells = cells.to_vec();
                record.rows = vec![Row { node: 0, cells }];
                record.rare_tokens = self.rare_tokens;
                entries.push((Plot::swatch(&record), meaning.to_owned()));
            }
        };
        let cell = |shade| Cell {
            shade,
            ..Cell::default()
        };
        if aspects.digits {
            let [solid, pale] = [Shade::Solid, Shade::Pale].map(|of| [0, 1, 2].map(of).map(cell));
            add(
                |cell| matches!(cell.shade, Shade::Solid(_)),
                &solid,
                rules.about().open,
            );
            add(
                |cell| matches!(cell.shade, Shade::Pale(_)),
                &pale,
                rules.about().shut,
            );
        } else if aspects.ranks || aspects.own_colours {
            for (faces, meaning) in bodies(rules, aspects).into_iter().take(1) {
                let cells = faces.into_iter().map(|face| cell(Shade::of(face, aspects)));
                add(|_| true, &Vec::from_iter(cells), &meaning);
            }
        }
        let usual = cell(if aspects.ranks {
            Shade::Pale(1)
        } else {
            Shade::Plain
        });
        let (reset, words) = (cell(Shade::Reset), |of| {
            rules.legend_words(of).unwrap_or_default()
        });
        let (token, joins, wrong, pulsed) = (true, true, true, true);
        let offence = if aspects.own_goal {
            "breaks the goal"
        } else {
            "wrong rank"
        };
        let levels = [85, 170, 255].map(|gauge| Cell { gauge, ..usual });
        add(
            |cell| cell.token,
            &[usual, Cell { token, ..usual }, usual],
            "token",
        );
        add(
            |cell| cell.pulsed,
            &[usual, Cell { pulsed, ..usual }, usual],
            &words("pulse"),
        );
        add(|cell| cell.gauge > 0, &levels, &words("gauge"));
        add(|cell| cell.wrong, &[Cell { wrong, ..usual }; 3], offence);
        add(|cell| cell.shade == Shade::Reset, &[reset; 3], "reset");
        add(
            |cell| cell.joins,
            &[reset, Cell { joins, ..usual }, usual],
            "joins",
        );
        add(
            |cell| cell.shade == Shade::Error,
            &[cell(Shade::Error); 3],
            "error",
        );
        entries
    }

    /// The step whose column is under a pixel.
    pub fn step_at(&self, pixel: Point, size: [f32; 2]) -> Option<u128> {
        let column = Plot::new(self, size).column_at(pixel)?;
        self.first_step.checked_add(column as u128)
    }
}

/// The nodes that get rows.
fn choose_nodes(network: &Network, order: Order) -> Vec<usize> {
    let (graph, root, count) = (network.graph(), network.root(), network.node_count());
    let nodes: Vec<usize> = match order {
        Order::Depth => return by_depth(network),
        Order::Nodes => (0..count).collect(),
        Order::Ring => {
            let onwards = |&(last, node): &(usize, usize)| {
                Some((
                    node,
                    graph.neighbours(node).filter(|&next| next != last).min()?,
                ))
            };
            let walk = std::iter::successors(Some((root, root)), onwards);
            walk.take(count).map(|(_, node)| node).collect()
        }
    };
    nodes
        .into_iter()
        .step_by(count.div_ceil(MOST_ROWS))
        .collect()
}

/// The nearest to the root first.
fn by_depth(network: &Network) -> Vec<usize> {
    let order: Vec<usize> = network.nearest_first().collect();
    if order.len() <= ALL_NODES {
        return order;
    }
    let deepest = order.last().copied();
    let path: Vec<usize> =
        std::iter::successors(deepest, |&node| network.dag_parents(node).next()).collect();
    let (depths, others) = (path.len(), (ALL_NODES / path.len()).saturating_sub(1));
    let shown = depths.min(MOST_ROWS);
    let mut nodes = Vec::new();
    for row in 0..shown {
        let depth = row * (depths - 1) / (shown - 1);
        let on_path = path[depths - 1 - depth];
        let start_of = |depth| order.partition_point(|&node| network.depth(node) < depth);
        let layer = &order[start_of(depth)..start_of(depth + 1)];
        let sample = layer.iter().step_by(layer.len().div_ceil(others.max(1)));
        nodes.push(on_path);
        nodes.extend(sample.take(others).filter(|&&node| node != on_path));
    }
    nodes
}
