//! Lists of lists of names: edges, a matrix, or each node's neighbours.

use tokbin::Error;

use super::item::{Call, Item};
use super::maps::square;
use super::reader::Reader;
use crate::Format;
use crate::column_names;
use crate::draft::Draft;
use crate::lists::rows::{self, Row};
use crate::rivals::{self, Fit};

const NOT_SQUARE: &str = "the lists look like a matrix, but it is not square; give as many rows as \
    columns, or pairs such as [(1, 2), (2, 3)]";
const NO_EDGES: &str = "the lists are too uneven for edges, and do not add up to an adjacency list; \
    give pairs such as [(1, 2), (2, 3)]";

impl<'a> Reader<'a> {
    /// Leaves the reading in `draft`, even with an error, for the sake of its choices.
    pub fn grid(
        &mut self,
        rows: &[&[Item<'a>]],
        call: Call,
        tuples: bool,
        draft: &mut Draft,
    ) -> Result<(), Error> {
        let Some(first) = rows.iter().find_map(|row| row.first()) else {
            return Err(Error::new("the list is empty; give one with edges in it"));
        };
        let (size, forced) = (rows.len(), self.format);
        let cells = || rows.iter().copied().flatten();
        let numeric = cells().all(|cell| cell.number().is_some());
        let is_square = numeric && rows.iter().all(|row| row.len() == size);
        let binary = numeric && cells().all(|cell| matches!(cell.number(), Some(-1.0 | 0.0 | 1.0)));
        let hollow = || (0..size).all(|node| rows[node][node].number() == Some(0.0));
        let is_matrix = match forced {
            Some(Format::Matrix) => true,
            Some(Format::AdjacencyList | Format::EdgeIndex) => false,
            _ => {
                is_square
                    && size > 1
                    && (call == Call::Matrix
                        || (size > 2 && (binary || hollow()))
                        || (size > 3 && !tuples))
            }
        };
        if is_matrix && is_square {
            draft.adopt(square(rows)?);
            return Ok(());
        }
        let wide = rows.iter().any(|row| row.len() > 2);
        if is_matrix
            || (forced.is_none()
                && binary
                && wide
                && size > 1
                && call != Call::Tensor
                && !(tuples && size == 2))
        {
            return Err(self.error(first, NOT_SQUARE));
        }
        let names: Vec<Row<'a>> = match cells().all(Item::is_atom) || !wide {
            // So many pairs are edges, and copying them would double the memory.
            true if wide || size <= 100_000 => rows
                .iter()
                .map(|row| row.iter().map(Item::name).collect())
                .collect(),
            _ => Vec::new(),
        };
        let source: rows::Source = &|| Box::new(names.iter().cloned());
        if forced == Some(Format::EdgeIndex) || (call == Call::Tensor && size == 2) {
            draft.adopt(rows::two_rows_anyhow(source)?);
            return Ok(());
        }
        if forced == Some(Format::AdjacencyList) {
            let evident = rows::headed(source, false).filter(|it| it.fit == Fit::Sure);
            let rival = rows::by_position(source, false)
                .or(evident)
                .or(rows::by_position(source, true));
            draft.adopt(rival.map_or_else(|| rows::headed_anyhow(source()), |it| Ok(it.draft))?);
            return Ok(());
        }
        draft.is(Format::Json);
        let usual = self.edges(rows, draft);
        if forced.is_some() {
            return usual;
        }
        let ragged = rows.iter().any(|row| row.len() != rows[0].len());
        let by_position = rows::by_position(source, usual.is_err());
        let headed = rows::headed(source, false).filter(|it| ragged || it.fit == Fit::Sure);
        let two_rows = rows::two_rows(source).map(|mut rival| {
            // NumPy's arrays have no commas, and are rarely a mere two weighted edges.
            if !self.text.contains(',') {
                rival.fit = rival.fit.max(Fit::Even);
            }
            rival
        });
        let rivals = match tuples && usual.is_ok() && !ragged {
            true => Vec::new(),
            false => [by_position, two_rows, headed]
                .into_iter()
                .flatten()
                .collect(),
        };
        rivals::settle(usual, rivals, draft)
    }

    /// Each row as two ends, and perhaps a weight, a key or attributes.
    fn edges(&mut self, rows: &[&[Item<'a>]], draft: &mut Draft) -> Result<(), Error> {
        let names: Vec<_> = rows[0].iter().map(Item::name).collect();
        let header =
            column_names::ends(&names).filter(|&(_, doubtful)| !doubtful && rows.len() > 1);
        let [a, b] = header.map_or([0, 1], |(ends, _)| ends);
        let body = &rows[usize::from(header.is_some())..];
        let first = body.iter().find_map(|row| row.first());
        let is_plain = |row: &[Item]| {
            row.len() > 3
                && row
                    .iter()
                    .all(|it| it.is_atom() && it.name().parse::<u64>().is_ok())
        };
        let ragged = body.iter().any(|row| row.len() != body[0].len());
        for row in body {
            let unclear = self.format.is_none()
                && header.is_none()
                && (row
                    .get(2)
                    .is_some_and(|third| third.is_flat() && row[0].is_flat())
                    || is_plain(row) && (ragged || body.len() == 1 || row.len() > 4));
            match (row.get(a), row.get(b), row.first().or(first)) {
                (Some(a), Some(b), _) if !unclear => self.join([a, b], draft)?,
                (_, _, Some(at)) => return Err(self.error(at, NO_EDGES)),
                _ => {}
            }
            draft.weighted += usize::from(
                row.get(2)
                    .is_some_and(|it| !it.is_null() && (it.is_atom() || !it.items.is_empty())),
            );
        }
        // In `("a", "knows", "b")`, the third name is a node.
        let is_node = |cell: &&Item| {
            cell.is_atom() && cell.number().is_none() && draft.find(&cell.name()).is_some()
        };
        let mut thirds = body.iter().filter_map(|row| row.get(2));
        match thirds
            .find(is_node)
            .filter(|_| self.format.is_none() && header.is_none())
        {
            Some(third) => Err(self.error(third, TRIPLES)),
            None => Ok(()),
        }
    }
}

const TRIPLES: &str = "a third name is a node too, as in triples, so the ends are unclear; give \
    pairs, or set the format (--format) to json to take the first two names";
