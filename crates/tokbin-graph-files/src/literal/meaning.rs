//! In which shape a value has its graph.

use tokbin::Error;

use super::item::{self, Call, Item, Kind, Sign, gap};
use super::maps::Entry;
use super::reader::Reader;
use super::shapes::{as_entry, depth, is_deep, is_edge_record, names_a_graph};
use crate::Format;
use crate::column_names::{self, key};
use crate::draft::Draft;
use crate::lists::rows;
use crate::text::is_brief;

impl<'a> Reader<'a> {
    pub fn value(&mut self, value: &Item<'a>, call: Call, draft: &mut Draft) -> Result<(), Error> {
        let items = value
            .list()
            .ok_or_else(|| self.expected("a graph", value))?;
        let is_edge = |item: &Item| !item.is_atom();
        match items {
            // Mathematica, Maple and Sage may give the nodes before the edges.
            [nodes, edges]
                if nodes.list().is_some()
                    && edges
                        .list()
                        .is_some_and(|it| !it.is_empty() && it.iter().all(is_edge))
                    && depth(edges) > depth(nodes)
                    && !nodes.items.is_empty() =>
            {
                self.value(edges, call, draft)?;
                self.declare(nodes, draft)
            }
            _ => self.list(items, call, draft),
        }
    }

    pub fn list(&mut self, items: &[Item<'a>], call: Call, draft: &mut Draft) -> Result<(), Error> {
        if items.is_empty() {
            return Err(Error::new("the list is empty; give one with edges in it"));
        }
        if items.iter().all(Item::is_atom) {
            return self.flat(items, call, draft);
        }
        let is_link = |item: &Item| {
            item.call() == Call::Edge
                || item.pair().is_some_and(|(sign, a, b)| match sign {
                    Sign::Edge => true,
                    Sign::Arrow => {
                        b.pair().is_some()
                            || (a.is_atom() == b.is_atom()
                                && depth(a) == depth(b)
                                && a.items.len() == b.items.len())
                    }
                    _ => false,
                })
        };
        let read = if items.iter().all(is_link) {
            self.links(items)?
        } else if let Some(entries) = item::entries(items) {
            return self.dictionary(items, &entries, draft);
        } else if items.iter().take(100).any(is_edge_record) {
            self.records(items, b'[')?
        } else if let Some(entries) = items.iter().map(as_entry).collect::<Option<Vec<_>>>() {
            self.map(&entries)?
        } else if let Some(draft) = self.positional(items)? {
            draft
        } else {
            let rows =
                items.iter().map(
                    |item| match item.list().filter(|_| item.entries().is_none()) {
                        Some(row) => Ok(row),
                        None => Err(self.expected("an edge", item)),
                    },
                );
            let mut rows: Vec<&[Item]> = rows.collect::<Result<_, _>>()?;
            // Maple prints an empty row between each two of a matrix.
            if rows.len() == 2 * rows[0].len().max(2) - 1
                && rows.iter().skip(1).step_by(2).all(|it| it.is_empty())
            {
                rows.retain(|row| !row.is_empty());
            }
            return self.grid(&rows, call, items.iter().all(Item::is_tuple), draft);
        };
        draft.adopt(read);
        Ok(())
    }

    fn dictionary(
        &mut self,
        items: &[Item<'a>],
        entries: &[Entry<'_, 'a>],
        draft: &mut Draft,
    ) -> Result<(), Error> {
        let under = |keys: &[&str]| {
            entries
                .iter()
                .find(|(name, _)| keys.contains(&&*key(&name.name())))
                .map(|it| it.1)
        };
        let has_records = |list: &Item| {
            list.items
                .first()
                .is_some_and(|first| first.entries().is_some())
        };
        let is_neighbour = |name: &Item| {
            entries
                .iter()
                .flat_map(|it| &it.1.items)
                .take(10_000)
                .any(|it| it.pair().map_or(it, |pair| pair.1).text == name.text)
        };
        let is_wrapper = |&(name, value): &Entry| {
            name.is_atom() && names_a_graph(&name.name()) && is_deep(value) && !is_neighbour(name)
        };
        let nodes = under(&["nodes", "vertices"]).filter(|it| has_records(it));
        if nodes.is_some() && under(&["links", "edges", "adjacency"]).is_some() {
            draft.adopt(self.records(items, b'{')?);
        } else if let Some(nodes) = nodes.filter(|_| !entries.iter().take(20).any(is_wrapper)) {
            self.value(nodes, Call::Plain, draft)?;
        } else if let Some((columns, data)) = under(&["columns"]).zip(under(&["data"])) {
            self.frame(columns, data, draft)?;
        } else if entries.len() <= 20 && entries.iter().any(is_wrapper) {
            self.named(entries, draft)?;
        } else if let [(name, only)] = entries
            && (only
                .entries()
                .is_some_and(|it| it.iter().any(|(_, value)| value.is_flat()))
                || (only.is_flat() && names_a_graph(name.text)))
        {
            self.value(only, Call::Plain, draft)?;
        } else {
            draft.adopt(self.map(entries)?);
        }
        Ok(())
    }

    /// A data frame that pandas has split into the names of its columns and its rows.
    fn frame(
        &mut self,
        columns: &Item<'a>,
        data: &Item<'a>,
        draft: &mut Draft,
    ) -> Result<(), Error> {
        let names: Vec<_> = columns.items.iter().map(Item::name).collect();
        if column_names::ends(&names).is_some_and(|(_, doubtful)| !doubtful) {
            let rows: Vec<_> = [columns]
                .into_iter()
                .chain(&data.items)
                .map(|row| &*row.items)
                .collect();
            return self.grid(&rows, Call::Plain, true, draft);
        }
        self.value(data, Call::Plain, draft)?;
        match draft.is_numbered() {
            true => self.declare(columns, draft),
            false => Ok(()),
        }
    }

    /// `a <-> b`, `a -> b -> c` and `Edge(a, b)`.
    fn links(&mut self, items: &[Item<'a>]) -> Result<Draft, Error> {
        let mut draft = Draft::new(Format::Json);
        for mut item in items {
            while let [a, rest, ..] = &*item.items {
                let chained = item.pair().and(rest.pair());
                if [a, rest]
                    .iter()
                    .any(|end| end.pair().is_some_and(|it| it.0 == Sign::Equals))
                {
                    return Err(self.expected("a name", rest));
                }
                self.join([a, chained.map_or(rest, |(_, b, _)| b)], &mut draft)?;
                draft.directed += usize::from(
                    item.kind == Kind::Pair(Sign::Arrow) || item.text.starts_with("Directed"),
                );
                draft.weighted += usize::from(item.items.len() > 2);
                match chained {
                    Some((Sign::Edge | Sign::Arrow, ..)) => item = rest,
                    _ => break,
                }
            }
            if item.items.len() < 2 {
                return Err(self.expected("two ends", item));
            }
        }
        Ok(draft)
    }

    /// `[[(1, 5), (2, 3)], [(0, 5)], …]`: each node's neighbours in turn, with weights.
    fn positional(&mut self, items: &[Item<'a>]) -> Result<Option<Draft>, Error> {
        let is_row = |row: &Item| {
            row.kind == Kind::Group(b'[', Call::Plain)
                && row
                    .items
                    .iter()
                    .all(|it| it.is_flat() && it.items.len() == 2)
        };
        let rows = || {
            items
                .iter()
                .map(|row| row.items.iter().map(|it| it.items[0].name()).collect())
        };
        if !items.iter().all(is_row) {
            return Ok(None);
        }
        let rows: Vec<_> = rows().collect();
        let uneven = items.iter().any(|row| row.items.len() != 2);
        match rows::by_position(&|| Box::new(rows.iter().cloned()), uneven) {
            None if uneven => Err(self.expected("an edge", &items[0])),
            rival => Ok(rival.map(|rival| rival.draft)),
        }
    }

    /// Names alone: MATLAB's rows, a matrix's entries one after another, or edges as `1-2`.
    fn flat(&mut self, items: &[Item<'a>], call: Call, draft: &mut Draft) -> Result<(), Error> {
        let typed = |item: &Item<'a>| {
            let (a, b) = item.text.trim_matches(['"', '\'']).split_once('-')?;
            [a, b]
                .iter()
                .all(|end| !end.trim().is_empty() && is_brief(end))
                .then_some((a.trim(), b.trim()))
        };
        if let Some(edges) = items.iter().map(typed).collect::<Option<Vec<_>>>() {
            draft.is(Format::Json);
            return edges.into_iter().try_for_each(|(a, b)| draft.join(a, b));
        }
        let (text, side) = (self.text, items.len().isqrt());
        let ends_row = |a: &Item, b: &Item| {
            let gap = gap(text, a.text, b.text);
            gap.contains(';') || (gap.contains('\n') && !gap.contains(','))
        };
        let mut rows: Vec<&[Item]> = items.chunk_by(|a, b| !ends_row(a, b)).collect();
        if call == Call::Matrix
            && rows.len() == 1
            && side > 2
            && (0..side).all(|it| items[it * side + it].number() == Some(0.0))
        {
            rows = items.chunks(side).collect();
        }
        match rows.len() > 1
            && rows
                .iter()
                .all(|row| row.len() == rows[0].len() && row.len() > 1)
        {
            true => self.grid(&rows, call, false, draft),
            false => Err(self.expected("edges", &items[0])),
        }
    }
}
