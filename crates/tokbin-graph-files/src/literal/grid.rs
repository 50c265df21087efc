//! Lists of lists of names: edges, a matrix, or each node's neighbours.

use tokbin::Error;

use super::item::{Call, Item};
use super::maps::square;
use super::reader::{EMPTY, Reader};
use crate::draft::{Draft, Reading};
use crate::judge::{self, Fit};
use crate::lists::rows::{self, Row};
use crate::{Format, column_names};

const NOT_SQUARE: &str = "the lists look like a matrix, but it is not square; give as many rows as \
    columns, or pairs such as [(1, 2), (2, 3)]";
const NO_EDGES: &str = "the lists are too uneven for edges, and do not add up to an adjacency list; \
    give pairs such as [(1, 2), (2, 3)]";
const TRIPLES: &str = "a third name is a node too, as in triples, so the ends are unclear; give \
    pairs, or set the format (--format) to json to take the first two names";
/// More pairs than this are edges, and copying them for a rival would double the memory.
const MOST_PAIRS: usize = 50_000;

impl<'a> Reader<'a> {
    pub fn grid(&mut self, rows: &[&[Item<'a>]], call: Call, tuples: bool) -> Reading {
        let cells = || rows.iter().copied().flatten();
        let first = cells().next().ok_or_else(|| Error::new(EMPTY))?;
        let (size, forced) = (rows.len(), self.format);
        let wide = rows.iter().any(|row| row.len() > 2);
        let is_square =
            rows.iter().all(|row| row.len() == size) && cells().all(|it| it.number().is_some());
        let binary = cells().all(|cell| matches!(cell.number(), Some(-1.0 | 0.0 | 1.0)));
        let hollow = || (0..size).all(|node| rows[node][node].number() == Some(0.0));
        let is_matrix = match (forced, size) {
            (Some(Format::Matrix), _) => true,
            (Some(Format::AdjacencyList | Format::EdgeIndex), _) | (_, 1) => false,
            _ if !is_square || call == Call::Matrix => is_square,
            (_, 2) => false,
            _ => binary || (size > 3 && !tuples) || (hollow() && forced.is_none()),
        };
        let is_oblong =
            binary && wide && size > 1 && call != Call::Tensor && !(tuples && size == 2);
        if is_matrix && is_square {
            return square(rows);
        } else if is_matrix || (forced.is_none() && is_oblong) {
            return Err(self.error(first, NOT_SQUARE).into());
        }
        let has_rivals = if wide {
            cells().all(Item::is_atom)
        } else {
            size <= MOST_PAIRS || forced.is_some()
        };
        let names = rows.iter().filter(|_| has_rivals);
        let names: Vec<Row<'a>> = names
            .map(|row| row.iter().map(Item::name).collect())
            .collect();
        let source: rows::Source = &|| Box::new(names.iter().cloned());
        if forced == Some(Format::EdgeIndex) || (call == Call::Tensor && size == 2) {
            return Ok(rows::two_rows_anyhow(source)?);
        }
        if forced == Some(Format::AdjacencyList) {
            let evident = rows::headed(source, false).filter(|it| it.fit == Fit::Sure);
            let rival = rows::by_position(source, false).or(evident);
            let rival = rival.or_else(|| rows::by_position(source, true));
            return Ok(rival.map_or_else(|| rows::headed_anyhow(source()), |it| Ok(it.draft))?);
        }
        let (usual, ragged) = (
            self.edges(rows),
            rows.iter().any(|it| it.len() != rows[0].len()),
        );
        if forced.is_some() || (tuples && usual.is_ok() && !ragged) {
            return usual;
        }
        let by_position = rows::by_position(source, usual.is_err());
        let headed = rows::headed(source, false).filter(|it| ragged || it.fit == Fit::Sure);
        let mut two_rows = rows::two_rows(source);
        // NumPy's arrays have no commas, and are rarely a mere two weighted edges.
        if let Some(rival) = two_rows.as_mut().filter(|_| !self.text.contains(',')) {
            rival.fit = rival.fit.max(Fit::Even);
        }
        judge::formats(
            usual,
            [by_position, two_rows, headed]
                .into_iter()
                .flatten()
                .collect(),
        )
    }

    /// Each row as two ends, and perhaps a weight, a key or attributes.
    fn edges(&mut self, rows: &[&[Item<'a>]]) -> Reading {
        let names: Vec<_> = rows[0].iter().map(Item::name).collect();
        let header = column_names::plain_ends(&names).filter(|_| rows.len() > 1);
        let ([a, b], body) = (
            header.unwrap_or([0, 1]),
            &rows[usize::from(header.is_some())..],
        );
        let (wary, mut draft) = (
            self.format.is_none() && header.is_none(),
            Draft::new(Format::Json),
        );
        let ragged = body.iter().any(|row| row.len() != body[0].len());
        let is_whole = |item: &Item| item.is_atom() && item.name().parse::<u64>().is_ok();
        let first = body.iter().find_map(|row| row.first());
        for row in body {
            let is_list = row.len() > 3
                && row.iter().all(is_whole)
                && (ragged || body.len() == 1 || row.len() > 4);
            let unclear = is_list || (row.len() > 2 && row[0].is_flat() && row[2].is_flat());
            match (row.get(a), row.get(b), row.first().or(first)) {
                (Some(a), Some(b), _) if !(wary && unclear) => self.join([a, b], &mut draft)?,
                (_, _, Some(at)) => Err(self.error(at, NO_EDGES))?,
                _ => {}
            }
            let data = row.get(2).filter(|it| !it.is_null());
            draft.weighted +=
                usize::from(data.is_some_and(|it| it.is_atom() || !it.items.is_empty()));
            draft.is_guess |= wary && data.is_some_and(Item::is_atom);
        }
        draft.place = draft.is_guess.then(|| "the first two places".into());
        // In `("a", "knows", "b")`, the third name is a node.
        let is_node =
            |it: &&Item| it.is_atom() && it.number().is_none() && draft.find(&it.name()).is_some();
        match body.iter().filter_map(|row| row.get(2)).find(is_node) {
            Some(third) if wary => Err(self.error(third, TRIPLES).into()),
            _ => Ok(draft),
        }
    }
}
