//! The space-time diagram: nodes by depth downwards, against steps across.

mod plot;

use tokbin::{Network, Point, Rules, Run, Step};

use crate::Scene;
use crate::picture::shown_name;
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
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Shade {
    /// Not recorded, or not yet in the network.
    #[default]
    Blank,
    Reset,
    Stray,
    Error,
    Solid(u8),
    Pale(u8),
}

#[derive(Clone, Debug)]
struct Row {
    node: usize,
    cells: Vec<Cell>,
}

/// A record of consecutive steps, with a row for each node.
///
/// Above 64 nodes it keeps a shortest path to a deepest node and a sample of each depth. Above 260
/// depths it keeps evenly spaced ones.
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
}

impl SpaceTime {
    /// An empty diagram of `columns` steps, from 1 to 4,096, starting at `first_step`.
    pub fn new(network: &Network, first_step: u128, columns: usize) -> Self {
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
            rows: choose_nodes(network).into_iter().map(row).collect(),
            rare_tokens: true,
        }
    }

    /// The same diagram, `origin` steps later. The steps that it takes and gives count from there.
    #[must_use]
    pub fn counted_from(self, origin: Step) -> Self {
        Self { origin, ..self }
    }

    /// Fills in the column of the run's step. A step past the last column scrolls the diagram, and
    /// one before the first is ignored. After an edit, rows follow their nodes by name.
    pub fn record(&mut self, run: &Run) {
        let now = Some(run.current_step()).filter(|&now| *now >= self.origin);
        let now = now.and_then(|now| now.saturating_sub(&self.origin).to_u128());
        let Some(offset) = now.and_then(|now| now.checked_sub(self.first_step)) else {
            return;
        };
        if *run.network() != self.network {
            self.follow(run.network());
        }
        // An equal network that shares the run's graph is quick to compare next time.
        self.network = run.network().clone();
        self.rare_tokens = run.rules().counter_base().is_some();
        let scroll = offset.saturating_sub(self.columns as u128 - 1);
        self.first_step += scroll;
        let column = (offset - scroll) as usize;
        for Row { node, cells } in &mut self.rows {
            cells.drain(..scroll.min(self.columns as u128) as usize);
            cells.resize(self.columns, Cell::default());
            let look = run.rules().look(run.states()[*node]);
            let shade = match look.rank {
                _ if look.error => Shade::Error,
                _ if look.reset => Shade::Reset,
                None => Shade::Stray,
                Some(rank) if look.digit == 0 => Shade::Pale(rank % 3),
                Some(rank) => Shade::Solid(rank % 3),
            };
            let was_reset = column > 0 && cells[column - 1].shade == Shade::Reset;
            cells[column] = Cell {
                shade,
                token: look.token,
                joins: was_reset && look.rank.is_some() && !look.error,
            };
        }
    }

    /// Each row's name.
    fn names(&self) -> impl Iterator<Item = String> {
        let names = self.network.graph().names();
        self.rows.iter().map(|row| shown_name(&names[row.node]))
    }

    fn follow(&mut self, network: &Network) {
        let mut edited =
            Self::new(network, self.first_step, self.columns).counted_from(self.origin.clone());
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

    /// The key to its cells, each swatch drawn as a diagram of one row.
    pub(crate) fn legend(&self, rules: &Rules) -> Vec<(Scene, String)> {
        let cell = |shade| Cell {
            shade,
            ..Cell::default()
        };
        let (token, joins, pale) = (true, true, cell(Shade::Pale(1)));
        let entries = [
            (
                [0, 1, 2].map(|rank| cell(Shade::Solid(rank))),
                rules.about().open,
            ),
            (
                [0, 1, 2].map(|rank| cell(Shade::Pale(rank))),
                rules.about().shut,
            ),
            ([pale, Cell { token, ..pale }, pale], "token"),
            ([cell(Shade::Reset); 3], "reset"),
            ([cell(Shade::Reset), Cell { joins, ..pale }, pale], "joins"),
            ([cell(Shade::Error); 3], "error"),
        ];
        let occurs = |key: Cell| {
            let mut cells = self.rows.iter().flat_map(|row| &row.cells);
            match key.shade {
                Shade::Reset | Shade::Error => cells.any(|cell| cell.shade == key.shade),
                _ => !key.joins || cells.any(|cell| cell.joins),
            }
        };
        let swatch = |(cells, meaning): ([Cell; 3], &str)| {
            let mut record = Self::new(&self.network, 0, cells.len());
            let cells = cells.to_vec();
            record.rows = vec![Row { node: 0, cells }];
            record.rare_tokens = self.rare_tokens;
            (Plot::swatch(&record), meaning.to_owned())
        };
        entries
            .into_iter()
            .filter(|(cells, _)| occurs(cells[1]))
            .map(swatch)
            .collect()
    }

    /// The step whose column is under a pixel.
    pub fn step_at(&self, pixel: Point, size: [f32; 2]) -> Option<u128> {
        let column = Plot::new(self, size).column_at(pixel)?;
        self.first_step.checked_add(column as u128)
    }
}

/// The nodes that get rows, the nearest first.
fn choose_nodes(network: &Network) -> Vec<usize> {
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
