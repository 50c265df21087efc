//! Text that names no format. Each kind of reading puts up its candidates, and the judge chooses.

use std::borrow::Cow;

use super::draft::Reading;
use super::judge::{self, Fit, Rival};
use super::lists::rows::{self, Row};
use super::lists::words::words;
use super::lists::{dialects, marked, metis, several};
use super::text::{among, content_lines};
use super::{Format, ReadOptions, column_names, dimacs, foreign, literal, table};

pub(super) fn read(text: &str, options: &ReadOptions) -> Reading {
    let is_table = matches!(options.format, None | Some(Format::EdgeList | Format::Csv));
    if is_table && table::is_export(text) {
        return table::read(text, options);
    }
    if let Some(problem) = is_table.then(|| dimacs::read(text, options)).flatten() {
        return problem;
    }
    match options.format {
        None if options.columns.is_some() => match table::sections::read(text, options) {
            Some(Ok(links)) => Ok(links),
            _ => read_table(text, options),
        },
        None => match foreign::recognise(text, &options.extension()) {
            Some(what) => Err(foreign::refusal(what).into()),
            None => several::read_one(text, options, |text| detect(text, options)).map_err(|own| {
                foreign::explain(text).map_or(own, |it| foreign::refusal(it).into())
            }),
        },
        Some(_) if is_table => read_table(text, options),
        Some(format) => match literal::attempt(text, options) {
            Some(Ok(draft)) => Ok(draft),
            _ => several::read_one(text, options, |text| force(format, text, options)),
        },
    }
}

fn read_table(text: &str, options: &ReadOptions) -> Reading {
    match table::undress(text) {
        Some(undressed) => table::read_undressed(&undressed, options),
        None => table::read(text, options),
    }
}

fn force(format: Format, text: &str, options: &ReadOptions) -> Reading {
    Ok(match format {
        Format::Metis => metis::read(text)?,
        Format::EdgeIndex => rows::two_rows_anyhow(&|| words(text))?,
        Format::AdjacencyList => {
            let evident = marked::with_colons(text, false).or(dialects::multiline(text).map(Ok));
            let best = list_rivals(text).into_iter().rev().max_by_key(|it| it.fit);
            let skipped = usize::from(options.header == Some(true) || is_announced(text));
            evident
                .or(best.filter(|_| skipped == 0).map(|rival| Ok(rival.draft)))
                .unwrap_or_else(|| rows::headed_anyhow(words(text).skip(skipped)))?
        }
        _ => read_table(text, options)?,
    })
}

fn detect(text: &str, options: &ReadOptions) -> Reading {
    if let Some(undressed) = table::undress(text) {
        return table::read_undressed(&undressed, options);
    }
    // No list of edges has the syntax of these.
    let evident = dialects::two_mode(text)
        .or_else(|| marked::with_colons(text, true))
        .or_else(|| {
            dialects::multiline(text)
                .or_else(|| dialects::trivial(text))
                .map(Ok)
        });
    if let Some(evident) = evident {
        return Ok(evident?.guessed());
    }
    match literal::attempt(text, options) {
        // Names may have brackets, so a table is still possible, if it has no fault at all.
        Some(value) => value.or_else(|refusal| read_rows(text, options).map_err(|_| refusal)),
        None => read_rows(text, options),
    }
}

/// Whether a header such as `node,neighbours` stands above the rows.
fn is_announced(text: &str) -> bool {
    let is_plural = |name: &str| among("neighbors neighbours adjacent", &name.to_lowercase());
    let first = words(text).next();
    first.is_some_and(|row| row.len() == 2 && is_plural(&row[1]))
}

/// Rows of names: a table of edges, a matrix, or one of their rivals.
fn read_rows(text: &str, options: &ReadOptions) -> Reading {
    if table::check_width(text).is_err() {
        // It can only be typed edges.
        return table::read(text, options);
    } else if let Some(links) = table::sections::read(text, options) {
        return Ok(links?);
    }
    let mut usual = table::read(text, options);
    let (draft, top) = match &usual {
        Ok(draft) => (Some(draft), draft.table.as_ref()),
        Err(refusal) => (None, refusal.table.as_deref()),
    };
    let is_named = top.is_some_and(|it| {
        let has_moved = it.ends != [0, 1] && it.columns.iter().any(|it| !it.is_empty());
        has_moved || column_names::plain_ends(&it.columns).is_some()
    });
    if draft.is_some() && (is_named || options.header.is_some()) {
        return usual;
    }
    let is_matrix = draft.is_some_and(|it| it.format == Format::Matrix && it.edge_count() > 0);
    // Names with spaces, in two columns, are no reason to think of lists.
    let is_narrow = top.map_or(draft.is_some(), |it| {
        it.columns.len() < 3 && draft.is_none_or(|it| it.weighted == 0)
    });
    let (sure, mut rivals) = (|draft| Rival::new(Fit::Sure, draft), Vec::new());
    match metis::read(text) {
        Ok(metis) if metis.edge_count() > 0 => rivals.push(sure(metis)),
        Err(error) if metis::lacks_weights(text) => return Err(error.into()),
        Err(error) if metis::resembles(text) => usual = Err(error.into()),
        _ if is_matrix => return usual,
        _ => {}
    }
    rivals.extend(dialects::counted_pairs(text).map(sure));
    rivals.extend(rows::two_rows(&|| words(text)));
    rivals.extend(list_rivals(text));
    rivals.retain(|it| !(is_narrow && it.fit == Fit::Faint && !it.draft.is_numbered()));
    let is_announced = is_announced(text);
    if is_announced || (options.extension() == "adjlist" && rivals.is_empty() && !is_narrow) {
        rivals.extend(rows::headed_anyhow(words(text).skip(is_announced.into())).map(sure));
    }
    let is_hinted = |rival: &&mut Rival| options.hint() == Some(rival.draft.format);
    for rival in rivals.iter_mut().filter(is_hinted) {
        rival.fit = Fit::Sure;
    }
    judge::formats(usual, rivals)
}

fn list_rivals(text: &str) -> Vec<Rival> {
    let lines = || content_lines(text).map(|(_, line)| marked::at_arrows(line));
    if lines().take(3).all(|line| line.is_none()) {
        let source: rows::Source = &|| words(text);
        let rivals = [rows::by_position, rows::headed].map(|read| read(source, false));
        return rivals.into_iter().flatten().collect();
    }
    // `0 -> 1 -> 4` is a path, unless the lists mirror one another and so have no direction.
    let is_path = |rival: &Rival| {
        let arcs: usize = arrow_rows(text).map(|row| row.len() - 1).sum();
        lines().flatten().any(|(_, chained)| chained) && arcs != 2 * rival.draft.edge_count()
    };
    let rival = rows::headed(&|| arrow_rows(text), true);
    rival.into_iter().filter(|rival| !is_path(rival)).collect()
}

fn arrow_rows(text: &str) -> Box<dyn Iterator<Item = Row<'_>> + '_> {
    let row = |(_, line)| marked::at_arrows(line).map_or(vec![Cow::from(line)], |(row, _)| row);
    Box::new(content_lines(text).map(row))
}
