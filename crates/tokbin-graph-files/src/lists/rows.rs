//! Rows of names that may be something other than an edge each. Only their pattern tells.

use std::borrow::Cow;

use tokbin::Error;

use super::Lists;
use crate::draft::Draft;
use crate::judge::{Fit, Rival};
use crate::text::{is_brief, number};
use crate::{Format, column_names};

pub(crate) type Row<'a> = Vec<Cow<'a, str>>;
/// Starts the rows afresh. Most readings give up after a few.
pub(crate) type Source<'s, 'a> = &'s dyn Fn() -> Box<dyn Iterator<Item = Row<'a>> + 'a>;

/// How many rows may be a title, a header or a count.
const MOST_ABOVE: usize = 2;
const NOT_TWO_ROWS: &str = "expected two rows of one length, the sources and the targets; choose \
    another format (--format)";

/// Each row as a node and its neighbours, whatever speaks against that.
pub(crate) fn headed_anyhow<'a>(rows: impl Iterator<Item = Row<'a>>) -> Result<Draft, Error> {
    let mut lists = Lists::new();
    for row in rows {
        add(&row, &mut lists)?;
    }
    lists.finish()
}

fn add(row: &Row, lists: &mut Lists) -> Result<(), Error> {
    let mut names = row.iter();
    names.next().map_or(Ok(()), |head| lists.head(head))?;
    names.try_for_each(|name| lists.neighbour(name))
}

/// Each row as a node and its neighbours, as NetworkX writes them. If `marked`, an arrow sets the
/// node apart.
pub(crate) fn headed(rows: Source, marked: bool) -> Option<Rival> {
    let whole = weigh(rows(), marked);
    let below = |above: usize| {
        let mut rival = weigh(rows().skip(above), marked).filter(|it| it.fit == Fit::Sure)?;
        let nodes = rival.draft.node_count();
        let edges = Ok(rival.draft.edge_count());
        let is_title = |row: Row| match row.first().map(|it| it.parse::<usize>()) {
            Some(Ok(count)) => count == nodes && row[1..].iter().all(|it| it.parse() == edges),
            first => first.is_some() && row.iter().all(|it| rival.draft.find(it).is_none()),
        };
        rows().take(above).all(is_title).then_some(())?;
        rival.draft.tell("Skipped", above, "line", " of title");
        Some(rival)
    };
    let is_sure = |rival: &Rival| rival.fit == Fit::Sure && rival.draft.is_connected();
    match whole.as_ref().is_some_and(is_sure) && rows().next()?.len() > 1 {
        true => whole,
        false => (1..=MOST_ABOVE).find_map(below).or(whole),
    }
}

fn weigh<'a>(rows: impl Iterator<Item = Row<'a>>, marked: bool) -> Option<Rival> {
    let (mut lists, mut widths, mut position) = (Lists::new(), 0u64, Vec::new());
    for row in rows.filter(|row| !row.is_empty()) {
        add(&row, &mut lists).ok()?;
        position.resize(lists.draft.node_count(), None);
        let head = *lists.heads.last()?;
        if position[head].replace(lists.heads.len()).is_some() {
            return None;
        }
        widths |= 1 << row.len().min(63);
    }
    if widths >> 3 == 0 || lists.heads.len() < 2 {
        return None;
    }
    let (closed, kinds) = (position.iter().all(Option::is_some), widths.count_ones());
    // NetworkX gives every node a row, and lists an edge with the earlier of its ends.
    let forward = |&(a, b): &(u32, u32)| position[a as usize] <= position[b as usize];
    let is_once = || widths & 2 != 0 && lists.arcs.iter().all(forward);
    let is_twice = || lists.is_symmetric() && (kinds > 1 || lists.is_simple());
    let fit = match () {
        _ if closed && (is_once() || is_twice()) => Fit::Sure,
        _ if !lists.is_simple() => return None,
        // Rows of two and of three may be edges, of which some have a weight.
        _ if closed && (kinds > 2 || (kinds == 2 && (marked || widths != 0b1100))) => Fit::Sure,
        _ => open_fit(&lists, kinds, marked)?,
    };
    let draft = lists.finish().ok()?;
    Some(Rival { fit, draft })
}

/// Judges lists by whether what follows each row's first two names could be nodes too.
fn open_fit(lists: &Lists, kinds: u32, marked: bool) -> Option<Fit> {
    let (names, headed) = (lists.draft.ids(), lists.headed());
    let (mut is_end, mut seconds, mut extras) = (headed.clone(), Vec::new(), Vec::new());
    for list in lists.arcs.chunk_by(|a, b| a.0 == b.0) {
        is_end[list[0].1 as usize] = true;
        seconds.push(list[0].1 as usize);
        extras.extend(list[1..].iter().map(|&(_, to)| to as usize));
    }
    let integers: Option<Vec<i64>> = names.clone().map(|name| name.parse().ok()).collect();
    let brief = names.clone().all(is_brief);
    let wordy = names.clone().all(|name| number(name).is_none());
    let one_type = wordy || integers.is_some();
    let (name_like, clear) = match integers {
        Some(integers) => {
            let (least, most) = (integers.iter().min()?, integers.iter().max()?);
            let gapless = most.abs_diff(*least) < integers.len() as u64;
            let some_head = kinds > 2 && extras.iter().any(|&extra| headed[extra]);
            let all_ends = extras.iter().all(|&extra| is_end[extra]);
            (gapless || some_head || all_ends, kinds > 2)
        }
        None => {
            let some_end = extras.iter().any(|&extra| is_end[extra]);
            (wordy && (some_end || brief), brief && some_end)
        }
    };
    // A second column of few words that head no row holds relations, as in SIF.
    let rows = seconds.len();
    let unheaded = seconds.iter().all(|&second| !headed[second]);
    seconds.sort_unstable();
    seconds.dedup();
    let relations = unheaded && seconds.len() < rows;
    (name_like || (kinds > 1 && one_type)).then_some(match kinds {
        _ if kinds == 1 || !name_like => Fit::Faint,
        _ if (clear || marked) && !relations => Fit::Sure,
        _ => Fit::Even,
    })
}

/// Row `i` as the neighbours of node `i`, counted from 0 or from 1. Unless they are known to be
/// `no_edges`, each edge has to be listed from both ends.
pub(crate) fn by_position(rows: Source, no_edges: bool) -> Option<Rival> {
    let (mut numbers, mut lengths) = (Vec::new(), Vec::new());
    for row in rows() {
        for (index, name) in row.iter().enumerate() {
            let number: u32 = name.parse().ok()?;
            (index == 0 || numbers.last() != Some(&number)).then_some(())?;
            numbers.push(number);
        }
        lengths.push(row.len());
        let is_due = lengths.len() >= 1024 && lengths.len().is_power_of_two() && !no_edges;
        (!(is_due && is_too_popular(&numbers, &lengths))).then_some(())?;
    }
    let build = |(first, above): (u32, usize)| {
        let count = lengths.len().checked_sub(above)?;
        let (counts, mut rest) = numbers.split_at(lengths[..above].iter().sum());
        let range = first..first + count as u32;
        let fits = counts.iter().all(|&it| it as usize == count) && counts.len() == above;
        (fits && rest.iter().all(|it| range.contains(it))).then_some(())?;
        let mut lists = Lists::new();
        lists.draft.numbered(count as u64, first.into()).ok()?;
        for (node, &length) in lengths[above..].iter().enumerate() {
            lists.heads.push(node);
            for &number in rest.split_off(..length)? {
                lists.arc((number - first) as usize).ok()?;
            }
        }
        lists.is_simple().then_some(lists)
    };
    let mut all = [(0, 0), (1, 0), (0, 1), (1, 1)]
        .into_iter()
        .filter_map(build);
    let symmetric = all.clone().find(Lists::is_symmetric);
    let fit = match symmetric.is_some() && lengths.iter().all(|&length| length == 2) {
        true => Fit::Faint,
        false => Fit::Sure,
    };
    let lists = symmetric.or_else(|| all.next().filter(|_| no_edges))?;
    let mut draft = lists.finish().ok()?;
    draft.reading = "each node's neighbours in turn";
    Some(Rival { fit, draft })
}

/// Whether rows of one length are pairs, or list some node more often than that length. It
/// spares a long list of edges a second reading.
fn is_too_popular(numbers: &[u32], lengths: &[usize]) -> bool {
    let mut sorted = numbers.to_vec();
    sorted.sort_unstable();
    let mut runs = sorted.chunk_by(|a, b| a == b);
    let is_even = lengths[1..].iter().all(|&it| it == lengths[1]);
    is_even && (lengths[1] == 2 || runs.any(|run| run.len() > lengths[1] + 1))
}

/// Two rows as the sources and the targets.
pub(crate) fn two_rows_anyhow(rows: Source) -> Result<Draft, Error> {
    let rows: Vec<Row> = rows().take(3).collect();
    let (sources, targets) = match &rows[..] {
        [sources, targets] if sources.len() == targets.len() => (sources, targets),
        _ => return Err(Error::new(NOT_TWO_ROWS)),
    };
    let mut draft = Draft::new(Format::EdgeIndex);
    let mut columns = sources.iter().zip(targets).peekable();
    columns.next_if(|(a, b)| column_names::plain_ends(&[a, b]).is_some());
    columns.try_for_each(|(a, b)| draft.join(a, b))?;
    Ok(draft)
}

pub(crate) fn two_rows(rows: Source) -> Option<Rival> {
    let draft = two_rows_anyhow(rows).ok()?;
    let (nodes, edges) = (draft.node_count(), draft.edge_count());
    let loops = draft.edges.iter().filter(|(a, b)| a == b).count();
    let fit = match edges {
        // Most names have to come twice, or the further columns are weights and dates.
        _ if edges < 3 || nodes > edges + 1 || 2 * loops >= edges => return None,
        _ if draft.find("").is_some() || !draft.is_connected() => return None,
        _ if rows().next()?.len() > edges => Fit::Sure,
        3 if loops > 0 => return None,
        3 if nodes > 3 => Fit::Faint,
        3 => Fit::Even,
        _ => Fit::Sure,
    };
    Some(Rival { fit, draft })
}
