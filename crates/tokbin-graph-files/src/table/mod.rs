//! Tables: edge lists, CSV and adjacency matrices. Only their content tells them apart.

mod columns;
mod doubts;
mod dress;
mod edges;
mod exported;
mod frames;
mod header;
mod links;
mod matrix;
mod other_columns;
mod pairs;
mod printed;
mod rows;
mod sample;
mod shape;
mod undressed;

use std::cmp::Reverse;

pub(super) use dress::undress;
pub(super) use exported::{CSV_HEADER, EDGE_LIST_TITLE, NODE_COMMENT, is_export};
pub(super) use rows::{Row, Rows, Separator};
use tokbin::Error;

use super::draft::Draft;
use super::text::number;
use super::{Format, ReadOptions, Table, column_names};

const MARKS: [char; 4] = ['|', ',', ';', '\t'];

/// Where the options name no format, a reading that leaves something unexplained is an error.
pub(super) fn read(text: &str, options: &ReadOptions, draft: &mut Draft) -> Result<(), Error> {
    draft.is(Format::EdgeList);
    if options.format != Some(Format::Matrix) && exported::read_node_comments(text, draft)? {
        return exported::read_edge_list(text, draft);
    }
    let (declared, text) = declared_separator(text);
    if declared.is_none() && options.columns.is_none() {
        if matches!(options.format, None | Some(Format::EdgeList))
            && let Some(first_line) = links::start(text)
        {
            links::read(text, first_line, options.header, draft)?;
            return match options.is_wary() {
                true => links::check(text, draft),
                false => Ok(()),
            };
        }
        if options.is_wary() && pairs::read(text, draft)? {
            return Ok(());
        }
    }
    let separator = declared.unwrap_or_else(|| choose_separator(text));
    read_split(text, separator, options, draft)
}

fn read_split(
    text: &str,
    separator: Separator,
    options: &ReadOptions,
    draft: &mut Draft,
) -> Result<(), Error> {
    let (sample, rows) = (rows::sample(text, separator), Rows::new(text, separator));
    let spaced = !rows.is_delimited();
    draft.is(if spaced {
        Format::EdgeList
    } else {
        Format::Csv
    });
    if exported::is_csv(&sample) && options.columns.is_none() {
        return exported::read_csv(rows, draft);
    }
    if options.columns.is_none() && matrix::read(rows.clone(), &sample, options, draft)? {
        draft.is(Format::Matrix);
        return Ok(());
    }
    let layout = columns::layout(rows.clone(), &sample, options, draft)?;
    let seen = edges::read(rows, &layout, options.is_wary(), draft)?;
    match options.is_wary() {
        true => doubts::check(text, &sample, &layout, &seen, draft),
        false => Ok(()),
    }
}

/// Whether the header leaves no doubt that each row is an edge.
pub(super) fn names_its_ends(table: &Table) -> bool {
    table.ends != [0, 1]
        || column_names::ends(&table.columns).is_some_and(|(_, doubtful)| !doubtful)
}

/// Excel's first line `sep=;`, and the text with that line left empty.
fn declared_separator(text: &str) -> (Option<Separator>, &str) {
    let first = text.lines().next().unwrap_or_default();
    let mark = first.trim_matches('"').strip_prefix("sep=");
    match mark.map(str::parse) {
        Some(Ok(' ')) => (Some(Separator::Spaces), &text[first.len()..]),
        Some(Ok(mark)) => (Some(Separator::Mark(mark)), &text[first.len()..]),
        _ => (None, text),
    }
}

/// The mark that splits the first rows most evenly, or else white space.
fn choose_separator(text: &str) -> Separator {
    let spaced = rows::sample(text, Separator::Spaces);
    // Both `1 2 0,5` and `a b {'x': 1, 'y': 2}` have commas that separate nothing.
    let plainly_spaced = |row: &Row| {
        let whole = |column| row.cell(column).parse::<i64>().is_ok();
        (whole(0) && whole(1)) || (row.cell(2).starts_with('{') && !row.cell(0).ends_with(','))
    };
    let marks: &[char] = match !spaced.is_empty() && spaced.iter().all(plainly_spaced) {
        true => &['\t'],
        false => &MARKS,
    };
    let torn = |sample: &[Row]| sample.iter().filter(|row| row.torn).count();
    let scores = marks.iter().filter_map(|&mark| {
        let sample = rows::sample(text, Separator::Mark(mark));
        let (headed, evenness) = score(&sample)?;
        let fit = (headed, Reverse(torn(&sample)), evenness);
        let sound = torn(&sample) <= torn(&spaced) && !misses_edges(&sample, &spaced);
        (headed || sound).then_some((fit, mark))
    });
    match scores.max_by_key(|&(score, _)| score) {
        // Tabs that only mingle with spaces are white space like them.
        Some(((false, ..), '\t')) if mingled(text, &spaced) => Separator::Spaces,
        Some((_, mark)) => Separator::Mark(mark),
        None if aligned(text, &spaced) => Separator::Gaps,
        None => failing_mark(text, &spaced).unwrap_or(Separator::Spaces),
    }
}

/// A mark under which the first row is malformed, where spaces make no sense of it either.
/// Reading by that mark names the fault.
fn failing_mark(text: &str, spaced: &[Row]) -> Option<Separator> {
    spaced
        .first()
        .filter(|row| row.cells.len() < 2 || row.torn)?;
    let mut marks = MARKS.into_iter().map(Separator::Mark);
    marks.find(|&mark| Rows::new(text, mark).read(&mut Row::default()).is_err())
}

/// Whether a mark reveals a header, and how many rows it splits alike. `None` if it splits few.
fn score(sample: &[Row]) -> Option<(bool, usize)> {
    let headed = header::find(sample).is_some();
    let splits = |row: &&Row| row.cells.len() >= 2;
    // A row of one word may be a node on its own, and so speaks for no separator.
    let objects = |row: &&Row| {
        !splits(row) && (row.cell(0)).contains(|c: char| c.is_whitespace() || ",;|".contains(c))
    };
    let body = &sample[sample.iter().position(|row| splits(&row))?..];
    let split = body.iter().filter(splits).count();
    let plausible = split > body.iter().filter(objects).count()
        && 2 * split >= sample.iter().filter(objects).count();
    let width = header::usual_width(sample);
    let alike = body.iter().filter(|row| row.cells.len() == width).count();
    (headed || plausible).then_some((headed, split + alike))
}

/// Whether spaces split every row alike, and a row that the mark leaves whole shares a name with
/// another. That row is an edge, and no title.
fn misses_edges(marked: &[Row], spaced: &[Row]) -> bool {
    let width = header::usual_width(spaced);
    let shares_a_name = |row: &Row| {
        let others = spaced.iter().filter(|other| other.line != row.line);
        let mut names = others.flat_map(|other| &other.cells[..2]);
        names.any(|name| row.cells[..2].contains(name))
    };
    let whole = |row: &&Row| {
        marked
            .iter()
            .any(|other| other.line == row.line && other.cells.len() == 1)
    };
    spaced.iter().all(|row| row.cells.len() == width)
        && spaced.iter().filter(whole).any(shares_a_name)
}

fn mingled(text: &str, spaced: &[Row]) -> bool {
    let tabbed = rows::sample(text, Separator::Mark('\t'));
    let numeric = |row: &Row| row.cells.iter().all(|cell| number(cell).is_some());
    let gappy = |row: &Row| row.cell(0).is_empty() || row.cell(1).is_empty();
    let full = spaced.iter().all(|row| row.cells.len() == 2);
    let split_further = |row: &Row| row.cells.iter().any(|cell| cell.contains(' '));
    (full && tabbed.iter().any(|row| gappy(row) || split_further(row)))
        || (spaced.iter().all(numeric) && tabbed.iter().any(split_further))
}

/// Whether wide gaps give every row the same columns, where single spaces do not.
fn aligned(text: &str, spaced: &[Row]) -> bool {
    let gapped = rows::sample(text, Separator::Gaps);
    let width = header::usual_width(&gapped);
    let mut body = gapped.iter().skip_while(|row| row.cells.len() < 2);
    let has_spaced_name = |row: &Row| {
        let words = row.cells.iter().take(2).filter(|cell| cell.contains(' '));
        words
            .flat_map(|cell| cell.split(' '))
            .any(|word| number(word).is_none())
    };
    2 * body.clone().count() > spaced.len()
        && body.clone().all(|row| row.cells.len() == width)
        && body.any(has_spaced_name)
}
