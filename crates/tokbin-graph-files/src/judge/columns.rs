//! Which two columns of a table hold the ends. The points are given here, each with its reason.

use super::traits::{Column, Holds, Sharing, Traits};
use super::{CLEAR, CONNECTED, Candidate, Verdict, decide, undecided};
use crate::column_names::{Named, Naming};
use crate::survey::{Choice, Refusal};

/// For the first two columns, where no header names others. It draws level with shared numbers.
const FIRST: i32 = 4;
/// For ends that share none, few or many of their names: numbers, and then words. Weights and
/// counts may share numbers with ids, but words are not shared by chance.
const SHARED: [[i32; 3]; 2] = [[0, 1, 4], [0, 4, 6]];
/// For ends that share many names, and yet hardly ever meet in a row. Only edges do that.
const AVOIDS_LOOPS: i32 = 5;
/// For dates or measurements: more than the first place and holding together give.
const NO_NAMES: i32 = -7;
/// For a column in the range of times, or one that only numbers the rows: what the place gives.
const UNLIKELY_NAMES: i32 = -FIRST;
/// For numbers at one end and words at the other, which only a two-mode network has.
const MIXED: i32 = -2;
/// For many loops, or a handful of names that make up all the rows, as scores and flags do.
const CATEGORIES: i32 = -3;
/// For rows that repeat, where two other columns tell them apart, as the ratings of lines do.
const REPEATS: i32 = -5;
/// In fewer rows than this, a column may count up by chance.
const ENOUGH_ROWS: usize = 8;
/// Unnamed numbers are tried up to this far apart, as in `home, goals, goals, away`.
const FARTHEST: usize = 3;

struct Pair<'c> {
    ends: [usize; 2],
    columns: [&'c Column<'c>; 2],
    traits: Traits,
    /// The points for its place and its header.
    claim: i32,
}

impl<'c> Pair<'c> {
    fn new(all: &'c [Column], ends: [usize; 2], claim: i32) -> Self {
        let columns = ends.map(|column| &all[column]);
        let traits = Traits::of(columns[0], columns[1]);
        Self {
            ends,
            columns,
            traits,
            claim,
        }
    }

    /// The points that its columns lose by what they hold.
    fn flaws(&self) -> i32 {
        match self.columns {
            [a, b] if a.has_no_names() || b.has_no_names() => NO_NAMES,
            _ if self.traits.loops == self.traits.edges => NO_NAMES,
            [a, b] if a.may_be_times || b.may_be_times => UNLIKELY_NAMES,
            [a, b] if a.holds != b.holds => MIXED,
            _ => 0,
        }
    }

    fn is_flawed(&self) -> bool {
        self.flaws() < MIXED
    }

    /// Whether its graph could be a network that the table is about.
    fn is_sound(&self) -> bool {
        let [a, b] = self.columns;
        a.holds == b.holds && !a.has_no_names() && !self.traits.is_loopy()
    }

    fn is_apart(&self, other: &Self) -> bool {
        self.ends.iter().all(|end| !other.ends.contains(end))
    }

    fn shared(&self) -> i32 {
        let are_words = self.columns.iter().all(|it| it.holds == Holds::Words);
        let points = SHARED[usize::from(are_words)][self.traits.sharing as usize];
        points * i32::from(self.flaws() != NO_NAMES)
    }

    /// Whether it has a quarter fewer edges than the other. A few repeats say nothing.
    fn is_poorer(&self, other: &Self) -> bool {
        4 * self.traits.edges < 3 * other.traits.edges
    }

    /// The points for its graph. The first two columns get the benefit of some doubts.
    fn merit(&self, is_first: bool) -> i32 {
        let (traits, left) = (&self.traits, self.columns[0]);
        let rows = left.cells.len();
        // A tree or a ring may well list each node in turn, with its parent.
        let is_tree = traits.is_connected && traits.loops == 0 && traits.sharing == Sharing::Much;
        let is_in_turn = left.counts_from.is_some() || (left.grows && traits.loops > 0);
        let counts = rows > 2 && is_in_turn && (left.is_id || !is_tree);
        let by_count = UNLIKELY_NAMES / (1 + i32::from(rows < ENOUGH_ROWS && !left.is_id));
        // The hub of a star has no way to be at both ends.
        let is_star = is_first && traits.names[0] == 1 && self.flaws() == 0;
        let is_excused = is_first && !counts && 2 * traits.loops < traits.edges;
        let are_few = traits.nodes < ENOUGH_ROWS && rows >= 3 * traits.edges;
        let signs = [
            (traits.is_connected, CONNECTED),
            (is_star, CONNECTED),
            // Among many pairs that nothing speaks for, one may lack loops by chance.
            (
                traits.avoids_loops && self.claim > -2 && self.shared() > 0,
                AVOIDS_LOOPS,
            ),
            (counts, by_count),
            (traits.is_loopy() && !is_excused, CATEGORIES),
            (are_few && !is_first, CATEGORIES),
        ];
        let signs = signs.iter().map(|&(is, points)| i32::from(is) * points);
        self.shared() + self.flaws() + signs.sum::<i32>()
    }
}

/// Whether `other` gives a likelier graph than `ends`.
pub(crate) fn is_better(all: &[Column], other: [usize; 2], ends: [usize; 2]) -> bool {
    Pair::new(all, other, 0).merit(false) > Pair::new(all, ends, 0).merit(false)
}

/// The pairs that the header names. The first that holds names is the usual one.
fn named_pairs<'c>(all: &'c [Column], named: &[Named]) -> Vec<Pair<'c>> {
    let pair = |&Named { ends, naming }| match naming {
        Naming::Plain => Pair::new(all, ends, 3 * FIRST),
        Naming::Worded => Pair::new(all, ends, FIRST + FIRST / 2),
        Naming::Doubtful | Naming::Numbered => Pair::new(all, ends, FIRST),
    };
    let mut pairs: Vec<_> = named.iter().map(pair).collect();
    let is_usual = |pair: &Pair| !pair.is_flawed() || pair.claim == 3 * FIRST;
    let usual = pairs.iter().position(is_usual).unwrap_or(0);
    pairs.rotate_left(usual);
    for (at, pair) in pairs.iter_mut().enumerate() {
        pair.claim /= 1 + i32::from(at > 0 || pair.is_flawed());
    }
    pairs
}

/// The two columns as a candidate, if their graph speaks for them though no header does.
fn unnamed<'c>(
    all: &'c [Column],
    [a, b]: [usize; 2],
    usual: &Pair,
    first: usize,
) -> Option<Pair<'c>> {
    let (holds, place) = (all[a].holds, [a - first, b - first]);
    let is_near = holds == Holds::WholeNumbers && b - a <= FARTHEST;
    (holds == all[b].holds && (holds == Holds::Words || is_near)).then_some(())?;
    // Ends mostly stand side by side, and near the left.
    let mut pair = Pair::new(
        all,
        [a, b],
        -i32::from(b > a + 1) - i32::from(a > first + 1),
    );
    let (is_first, theirs) = (usual.ends == [first, first + 1], usual.traits.sharing);
    // `p knows q` has a word between its ends, and `e 1 2` or `7 p q` has something before them.
    let is_tagged = match place {
        _ if !is_first || theirs > Sharing::None => false,
        [0, 2] => all[a + 1].holds == Holds::Words,
        [1, 2] => usual.flaws() == MIXED && (usual.traits.names[0] == 1 || all[first].is_sorted),
        _ => false,
    };
    let follows_time =
        is_first && place == [1, 2] && all[first].is_sorted && theirs < Sharing::Much;
    pair.claim = match place {
        _ if is_tagged && usual.is_poorer(&pair) => FIRST + CONNECTED,
        _ if is_tagged => 0,
        [0, 1] if pair.shared() > 0 => FIRST / 2,
        [1, 2]
            if follows_time
                && pair.traits.sharing == Sharing::Much
                && pair.traits.nodes > ENOUGH_ROWS =>
        {
            FIRST / 2
        }
        [0, _] => pair.claim - 1,
        _ => pair.claim,
    };
    let is_left_over = usual.is_flawed() && b == a + 1;
    let has_reason = pair.shared() > 0 || is_tagged || is_left_over;
    (has_reason && pair.is_sound() && pair.flaws() >= usual.flaws()).then_some(pair)
}

/// The ends, and the other pairs that are worth a notice. The table starts at column `first`.
pub(crate) fn choose(
    all: &[Column],
    named: &[Named],
    first: usize,
) -> Result<Verdict<[usize; 2]>, Refusal> {
    let mut pairs = named_pairs(all, named);
    if pairs.is_empty() {
        pairs.push(Pair::new(all, [first, first + 1], FIRST));
    }
    // Against a header that names sound columns, only those before them stand a chance.
    let is_open = named.is_empty() || pairs[0].is_flawed();
    let limit = if is_open { all.len() } else { pairs[0].ends[0] };
    let places = (first..limit).flat_map(|a| (a + 1..limit).map(move |b| [a, b]));
    let others: Vec<_> = places
        .flat_map(|it| unnamed(all, it, &pairs[0], first))
        .collect();
    pairs.extend(others);
    let mut candidates: Vec<Candidate<_>> = Vec::new();
    for (at, pair) in pairs.iter().enumerate() {
        // Ids and their labels give one graph twice.
        let is_twin = |it: &Pair| it.is_apart(pair) && it.traits == pair.traits && it.shared() > 0;
        if pairs[..at]
            .iter()
            .any(|it| it.ends == pair.ends || (is_twin(it) && it.flaws() >= pair.flaws()))
        {
            continue;
        }
        let is_first = pair.ends == [first, first + 1];
        let is_richer = |it: &Pair| {
            it.is_apart(pair) && it.is_sound() && it.shared() >= FIRST && pair.is_poorer(it)
        };
        let repeats = !is_first && pair.claim <= FIRST && pairs.iter().any(is_richer);
        let mut points = pair.claim + pair.merit(is_first) + REPEATS * i32::from(repeats);
        // Ends that share next to nothing may be offered, but do not overrule the usual ones.
        if let Some(usual) = candidates.first().filter(|_| pair.shared() < FIRST) {
            points = points.min(usual.points + CLEAR - 1);
        }
        let (reading, mut choice) = (pair.ends, Choice::columns(pair.ends));
        if reading == [0, 2] && all[1].holds == Holds::Words {
            choice.label += ", as in SIF";
        }
        candidates.push(Candidate {
            reading,
            points,
            choice,
        });
    }
    decide(candidates).map_err(|mut choices| {
        // The challenger is the news.
        choices.rotate_left(1);
        undecided("ends", choices)
    })
}
