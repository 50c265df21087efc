//! Text that names no format. Each reading is tried, and has to account for the whole of it.

use std::borrow::Cow;

use tokbin::Error;

use super::draft::Draft;
use super::lists::rows::{self, Row, Source};
use super::lists::words::words;
use super::lists::{marked, metis, sections};
use super::rivals::{self, Fit, Rival};
use super::text::content_lines;
use super::{Format, ReadOptions, dimacs, foreign, literal, table};

pub(super) fn read(text: &str, options: &ReadOptions, draft: &mut Draft) -> Result<(), Error> {
    let is_table = matches!(options.format, None | Some(Format::EdgeList | Format::Csv));
    if is_table && table::is_export(text) {
        return table::read(text, options, draft);
    }
    if is_table && dimacs::read(text, options.is_wary(), draft)? {
        draft.format = Format::EdgeList;
        return Ok(());
    }
    match options.format {
        _ if is_table && options.columns.is_some() => read_table(text, options, draft),
        None => {
            let extension = options.extension();
            if let Some(what) = foreign::recognise(text, &extension) {
                return Err(foreign::refusal(what));
            }
            detect(text, options, draft)
                .map_err(|error| foreign::explain(text).map_or(error, foreign::refusal))
        }
        Some(Format::EdgeList | Format::Csv) => read_table(text, options, draft),
        Some(format) => force(format, text, options, draft),
    }
}

fn read_table(text: &str, options: &ReadOptions, draft: &mut Draft) -> Result<(), Error> {
    match table::undress(text) {
        Some(undressed) => undressed.read(options, draft),
        None => table::read(text, options, draft),
    }
}

fn force(
    format: Format,
    text: &str,
    options: &ReadOptions,
    draft: &mut Draft,
) -> Result<(), Error> {
    if let Some(Ok(())) = literal::attempt(text, options, draft) {
        return Ok(());
    }
    let text = &*sections::wanted(text, draft).0;
    let source = &|| words(text);
    let forced = match format {
        Format::Metis => metis::read(text)?,
        Format::EdgeIndex => rows::two_rows_anyhow(source)?,
        Format::AdjacencyList => {
            let evident = marked::with_colons(text, false).or(sections::multiline(text).map(Ok));
            let best = list_rivals(text).into_iter().rev().max_by_key(|it| it.fit);
            let skipped = usize::from(options.header == Some(true));
            evident
                .or(best.filter(|_| skipped == 0).map(|rival| Ok(rival.draft)))
                .unwrap_or_else(|| rows::headed_anyhow(source().skip(skipped)))?
        }
        _ => return read_table(text, options, draft),
    };
    draft.adopt(forced);
    Ok(())
}

fn detect(text: &str, options: &ReadOptions, draft: &mut Draft) -> Result<(), Error> {
    let (text, order) = sections::wanted(text, draft);
    let undressed = table::undress(&text);
    let evident = match &undressed {
        Some(_) => None,
        None => evident_reading(&text),
    };
    if let Some(evident) = evident {
        draft.adopt(evident?);
        draft
            .notices
            .insert(0, format!("Read the text as {}.", draft.reading));
    } else if let Some(undressed) = undressed {
        undressed.read(options, draft)?;
    } else {
        match literal::attempt(&text, options, draft) {
            Some(Ok(())) => {}
            // Names may have brackets, so a table is still possible, if it has no fault at all.
            Some(Err(error)) => {
                let mut table = Draft::new(Format::EdgeList);
                read_rows(&text, options, &mut table).map_err(|_| error)?;
                draft.adopt(table);
            }
            None => read_rows(&text, options, draft)?,
        }
    }
    match order {
        Some(order) if order > draft.node_count() && draft.format != Format::EdgeList => {
            Err(Error::new(format!(
                "nauty's heading promises {order} nodes, but {} follow; see if the text is cut short",
                draft.node_count()
            )))
        }
        _ => Ok(()),
    }
}

/// The readings whose syntax no list of edges has.
fn evident_reading(text: &str) -> Option<Result<Draft, Error>> {
    sections::two_mode(text)
        .or_else(|| marked::with_colons(text, true))
        .or_else(|| sections::multiline(text).map(Ok))
        .or_else(|| sections::trivial(text).map(Ok))
}

/// Rows of names: a table of edges, a matrix, or one of their rivals.
fn read_rows(text: &str, options: &ReadOptions, draft: &mut Draft) -> Result<(), Error> {
    let mut usual = table::read(text, options, draft);
    let is_named = draft.table.as_ref().is_some_and(table::names_its_ends);
    let is_matrix = draft.format == Format::Matrix && draft.edge_count() > 0;
    if usual.is_ok() && (is_matrix || is_named || options.header.is_some()) {
        return usual;
    }
    let sure = |draft| Rival {
        fit: Fit::Sure,
        draft,
    };
    let mut rivals = Vec::new();
    match metis::read(text) {
        Ok(metis) if metis.edge_count() > 0 => rivals.push(sure(metis)),
        Err(error) if metis::resembles(text) => {
            usual = Err(error);
        }
        _ => {}
    }
    rivals.extend(sections::counted_pairs(text).map(sure));
    rivals.extend(rows::two_rows(&|| words(text)));
    rivals.extend(list_rivals(text));
    // Names with spaces, in two columns, are no reason to think of lists.
    let is_narrow = draft.table.as_ref().map_or(usual.is_ok(), |table| {
        table.columns.len() < 3 && draft.weighted == 0
    });
    rivals.retain(|it| !(is_narrow && it.fit == Fit::Faint && !it.draft.is_numbered()));
    let is_plural =
        |name: &str| ["neighbors", "neighbours", "adjacent"].contains(&&*name.to_lowercase());
    let is_announced = words(text)
        .next()
        .is_some_and(|row| row.len() == 2 && is_plural(&row[1]));
    let fit = if is_announced { Fit::Sure } else { Fit::Even };
    if is_announced || (options.extension() == "adjlist" && rivals.is_empty() && !is_narrow) {
        rivals.extend(
            rows::headed_anyhow(words(text).skip(usize::from(is_announced)))
                .map(|draft| Rival { fit, draft }),
        );
    }
    for rival in &mut rivals {
        if options.hint() == Some(rival.draft.format) {
            rival.fit = Fit::Sure;
        }
    }
    rivals::settle(usual, rivals, draft)
}

fn list_rivals(text: &str) -> Vec<Rival> {
    let lines = || content_lines(text).map(|(_, line)| marked::at_arrows(line));
    if lines().take(3).any(|line| line.is_some()) {
        let rival = rows::headed(&|| arrow_rows(text), true);
        // `0 -> 1 -> 4` is a path, unless the lists mirror one another and so have no direction.
        let is_path = |rival: &Rival| {
            let arcs: usize = arrow_rows(text).map(|row| row.len() - 1).sum();
            lines().flatten().any(|(_, chained)| chained) && arcs != 2 * rival.draft.edge_count()
        };
        return rival.into_iter().filter(|rival| !is_path(rival)).collect();
    }
    let source: Source = &|| words(text);
    let rivals = [
        rows::by_position(source, false),
        rows::headed(source, false),
    ];
    rivals.into_iter().flatten().collect()
}

fn arrow_rows(text: &str) -> Box<dyn Iterator<Item = Row<'_>> + '_> {
    let row = |(_, line)| marked::at_arrows(line).map_or(vec![Cow::from(line)], |(row, _)| row);
    Box::new(content_lines(text).map(row))
}
