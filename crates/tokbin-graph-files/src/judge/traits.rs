//! What a table's columns hold, and what the graph of two of them is like.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use crate::column_names;
use crate::draft::Draft;
use crate::text::{is_date, is_missing, number, whole_number};

/// Whole numbers that tell a time: years, dates as `20210301`, and Unix's seconds and
/// milliseconds since 1989. Ids may fall in these ranges too.
const TIMES: [RangeInclusive<i64>; 4] = [
    1850..=2050,
    18_500_101..=20_501_231,
    600_000_000..=2_200_000_000,
    600_000_000_000..=2_200_000_000_000,
];
/// Chance has to promise this many loops before their absence means something: none of three
/// happens one time in twenty.
const TELLING_LOOPS: f64 = 3.0;

const GROUP_MARKS: [char; 4] = [' ', '\u{a0}', '\u{202f}', '\''];

/// As `2 001` or `12'500`.
fn is_grouped(cell: &str) -> bool {
    let mut groups = cell.split(GROUP_MARKS);
    let is_number = |group: &str| group.bytes().all(|it| it.is_ascii_digit());
    cell.contains(GROUP_MARKS)
        && groups.clone().all(is_number)
        && groups.next().is_some_and(|it| (1..=3).contains(&it.len()))
        && groups.all(|it| it.len() == 3)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Holds {
    Nothing,
    Words,
    WholeNumbers,
    Dates,
    Measurements,
}

#[derive(Debug)]
pub(crate) struct Column<'s> {
    /// Missing values are empty, and `2.0` and `2 000` are `2` and `2000`.
    pub cells: Vec<Cow<'s, str>>,
    pub holds: Holds,
    pub may_be_times: bool,
    /// Whether its name is that of ids.
    pub is_id: bool,
    /// Whether it holds whole numbers that never fall, as times do.
    pub is_sorted: bool,
    /// Whether it holds whole numbers that grow, as row numbers do even with some left out.
    pub grows: bool,
    /// Its first number, if each of the others is one more than the one before.
    pub counts_from: Option<i64>,
}

impl<'s> Column<'s> {
    pub fn new(name: &str, cells: impl Iterator<Item = &'s str>) -> Self {
        let plain = |cell: &'s str| match cell.contains('.').then(|| whole_number(cell)).flatten() {
            Some(number) => number.to_string().into(),
            None if is_grouped(cell) => cell.replace(GROUP_MARKS, "").into(),
            None => Cow::from(if is_missing(cell) { "" } else { cell }),
        };
        let cells: Vec<_> = cells.map(plain).collect();
        let filled = || cells.iter().filter(|cell| !cell.is_empty());
        let (count, values) = (filled().count(), filled().filter_map(|it| number(it)));
        let holds = match () {
            _ if count == 0 => Holds::Nothing,
            _ if 2 * filled().filter(|it| is_date(it)).count() > count => Holds::Dates,
            _ if 2 * values.clone().count() < count => Holds::Words,
            _ if column_names::is_quantity(name) => Holds::Measurements,
            _ if values.clone().any(|it| it.fract() != 0.0) => Holds::Measurements,
            _ => Holds::WholeNumbers,
        };
        let numbers: Option<Vec<i64>> = cells.iter().map(|cell| whole_number(cell)).collect();
        let numbers = numbers.filter(|it| !it.is_empty());
        let are =
            |test: fn(&i64, &i64) -> bool| numbers.as_ref().filter(|it| it.is_sorted_by(test));
        let is_in =
            |range: &RangeInclusive<i64>| numbers.iter().flatten().all(|it| range.contains(it));
        Self {
            may_be_times: numbers.is_some() && TIMES.iter().any(is_in),
            is_id: column_names::key(name).ends_with("id"),
            is_sorted: are(|a, b| a <= b).is_some(),
            grows: are(|a, b| a < b).is_some(),
            counts_from: are(|a, b| a + 1 == *b).map(|it| it[0]),
            cells,
            holds,
        }
    }

    pub fn has_no_names(&self) -> bool {
        matches!(self.holds, Holds::Dates | Holds::Measurements)
    }
}

/// How far two columns draw on the same names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Sharing {
    None,
    Little,
    Much,
}

/// The graph that two columns give.
#[derive(Debug, PartialEq)]
pub(crate) struct Traits {
    /// How many different names each column has.
    pub names: [usize; 2],
    pub nodes: usize,
    /// Without repeats, but with loops.
    pub edges: usize,
    pub loops: usize,
    pub sharing: Sharing,
    /// Whether it has far fewer loops than two unrelated columns of these names would give.
    pub avoids_loops: bool,
    pub is_connected: bool,
}

impl Traits {
    pub fn of(a: &Column, b: &Column) -> Self {
        let mut draft = Draft::default();
        let rows = a.cells.iter().zip(&b.cells);
        // A sample is far below the limits.
        let mut rows = rows.filter(|(a, b)| !a.is_empty() && !b.is_empty());
        rows.try_for_each(|(a, b)| draft.join(a, b)).ok();
        draft.edges.sort_unstable();
        draft.edges.dedup();
        let mut uses = vec![[0usize; 2]; draft.node_count()];
        for &(a, b) in &draft.edges {
            uses[a as usize][0] += 1;
            uses[b as usize][1] += 1;
        }
        let names = [0, 1].map(|end| uses.iter().filter(|it| it[end] > 0).count());
        let (nodes, edges) = (draft.node_count(), draft.edge_count());
        let loops = draft.edges.iter().filter(|(a, b)| a == b).count();
        let by_chance = uses.iter().map(|[a, b]| a * b).sum::<usize>() as f64 / edges as f64;
        let shared = names[0] + names[1] - nodes;
        // Small weights are all among the names of many nodes, so both sides have to count.
        let is_much = 2 * shared >= names[0].min(names[1]) && 5 * shared >= names[0].max(names[1]);
        Self {
            names,
            nodes,
            edges,
            loops,
            sharing: match shared {
                0 => Sharing::None,
                _ if is_much => Sharing::Much,
                _ => Sharing::Little,
            },
            avoids_loops: is_much && by_chance >= TELLING_LOOPS && 4.0 * (loops as f64) < by_chance,
            is_connected: draft.is_connected(),
        }
    }

    /// Scores and categories often agree in a row. A network has a loop here and there.
    pub fn is_loopy(&self) -> bool {
        10 * self.loops > self.edges
    }
}
