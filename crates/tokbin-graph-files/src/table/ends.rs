//! Which two columns hold the ends: those that the user names, or else those that the judge takes.

use tokbin::Error;

use super::header::{Layout, usual_width};
use super::rows::{self, Row, Rows};
use crate::ReadOptions;
use crate::column_names::{self, Naming};
use crate::judge::columns;
use crate::judge::traits::{Sharing, Traits};
use crate::survey::{Choice, Refusal};
use crate::text::{counted, is_missing, number, whole_number};

/// The columns that are tried, unless the header names others. Each pair costs a graph.
const MOST_COLUMNS: usize = 32;

/// Settles the layout's ends, and gives the other pairs that are worth a notice.
pub(super) fn choose(
    text: &str,
    rows: &Rows,
    sample: &[Row],
    options: &ReadOptions,
    layout: &mut Layout,
) -> Result<Vec<Choice>, Refusal> {
    if layout.guessed {
        layout.names = commented_names(text, rows, layout.body(sample));
    }
    let others = match &options.columns {
        Some(wanted) => take(wanted, sample, options.header, layout).map(|()| Vec::new())?,
        None if layout.body(sample).is_empty() => Vec::new(),
        None => judge(rows, sample, options.is_wary(), layout)?,
    };
    let body = layout.body(sample);
    layout.missing = options.is_wary() && has_missing_ends(body, layout.ends);
    let mut ends = body
        .iter()
        .flat_map(|row| layout.ends.map(|it| row.cell(it)));
    let is_empty = |end: &str| end.is_empty() || (layout.missing && is_missing(end));
    layout.whole = ends.all(|end| is_empty(end) || whole_number(end).is_some());
    Ok(others)
}

/// The words of a comment just above the rows, as `# time from to`, if each column has one.
fn commented_names(text: &str, rows: &Rows, body: &[Row]) -> Vec<String> {
    let above = body
        .first()
        .and_then(|row| text.lines().nth(row.line.checked_sub(2)?));
    let comment = above.and_then(|line| line.trim_start().strip_prefix(['#', '%', '~']));
    let names = Rows::new(comment.unwrap_or_default(), rows.separator).sample(1);
    let fits = |row: &&Row| {
        row.cells.len() == usual_width(body) && row.cells.iter().all(|it| number(it).is_none())
    };
    let names = names.iter().filter(fits).flat_map(|row| &row.cells);
    names.map(|name| name.to_string()).collect()
}

fn judge(
    rows: &Rows,
    sample: &[Row],
    wary: bool,
    layout: &mut Layout,
) -> Result<Vec<Choice>, Refusal> {
    let (width, first) = (usual_width(layout.body(sample)), layout.first);
    let mut named = column_names::all_ends(&layout.names);
    // Between spaces, `From Bus` is two names, and those after it stand over the wrong columns.
    let is_askew = !rows.is_delimited() && layout.names.len() > width;
    named.retain(|it| !is_askew || it.ends[0].max(it.ends[1]) < 2);
    // A comment may mean anything, so it only helps to choose among more than two columns.
    named.retain(|_| layout.header || width > 2);
    let reach = named.iter().flat_map(|it| it.ends).chain([first + 1]).max();
    let count = width.min(MOST_COLUMNS).max(reach.unwrap_or(0) + 1);
    let longer = (count > 2).then(|| rows.sample(rows::MANY));
    let body = layout.body(longer.as_deref().unwrap_or(sample));
    let all: Vec<_> = (0..count)
        .map(|it| rows::column(body, it, layout.name(it)))
        .collect();
    let is_free = wary || layout.header;
    let (ends, others) = match columns::choose(&all, &named, first) {
        Ok(verdict) if is_free => verdict,
        Ok((ends, _)) if ends != layout.ends => (layout.ends, vec![Choice::columns(ends)]),
        Err(refusal) if wary => return Err(refusal),
        _ => (
            named
                .first()
                .filter(|_| is_free)
                .map_or(layout.ends, |it| it.ends),
            Vec::new(),
        ),
    };
    let naming = named.iter().find(|it| it.ends == ends).map(|it| it.naming);
    layout.certain = naming == Some(Naming::Plain) && layout.header && others.is_empty();
    layout.ends = ends;
    let [a, b] = ends.map(|column| &all[column]);
    if wary && !layout.certain && (a.has_no_names() || b.has_no_names()) {
        let traits = Traits::of(a, b);
        if traits.sharing == Sharing::None && (width > first + 2 || !traits.is_connected) {
            let (choice, place) = (Choice::columns(ends), layout.place());
            let cause =
                format!("{place} hold dates or measurements, and no two columns look like ends");
            let words = format!("; open a table of edges, or {} to take these", choice.how());
            return Err(Refusal::from(Error::new(cause)).or(choice, &words));
        }
    }
    Ok(others)
}

/// Takes the columns that the user has named or numbered.
fn take(
    wanted: &[String; 2],
    sample: &[Row],
    header: Option<bool>,
    layout: &mut Layout,
) -> Result<(), Error> {
    let width = sample.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let mut column = |wanted: &String| {
        let number = wanted
            .parse()
            .ok()
            .filter(|it: &usize| (1..=width).contains(it));
        let position =
            |names: &[String]| names.iter().position(|it| it.eq_ignore_ascii_case(wanted));
        let known = number.map(|it| it - 1).or(position(&layout.names));
        // A name shows the first row to be a header.
        let in_first_row = || {
            let row = sample
                .get(layout.titles)
                .filter(|_| header != Some(false))?;
            layout.names = row.cells.iter().map(|name| name.to_string()).collect();
            (layout.header, layout.guessed) = (true, false);
            position(&layout.names)
        };
        known.or_else(in_first_row).ok_or_else(|| {
            let (columns, wanted) = (counted(width, "column"), Error::quote(wanted));
            Error::new(format!(
                "the table has {columns} and none named {wanted}; set the columns (--columns) to \
                 two of its header's names, or to numbers from 1"
            ))
        })
    };
    let ends = [column(&wanted[0])?, column(&wanted[1])?];
    if ends[0] == ends[1] {
        let cause = "the two columns (--columns) are one; choose two different ones";
        return Err(Error::new(cause));
    }
    (layout.ends, layout.certain, layout.chosen) = (ends, true, true);
    Ok(())
}

/// `NA` is a name only among other codes in capitals, or where it stands at both ends of edges.
fn has_missing_ends(body: &[Row], [a, b]: [usize; 2]) -> bool {
    let cells = body
        .iter()
        .flat_map(|row| [a, b].map(|it| (row.cell(it), row.is_quoted(it))));
    let mut others = cells.filter(|(cell, _)| !cell.is_empty() && !is_missing(cell));
    let is_code = |cell: &str| cell.len() == 2 && cell.bytes().all(|it| it.is_ascii_uppercase());
    let stands = |here, there| {
        body.iter()
            .any(|it| is_missing(it.cell(here)) && !is_missing(it.cell(there)))
    };
    others
        .clone()
        .all(|(cell, quoted)| quoted || number(cell).is_some())
        || !(others.all(|(cell, _)| is_code(cell)) || (stands(a, b) && stands(b, a)))
}
