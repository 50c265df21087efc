//! What separates a table's columns.

use std::cmp::Reverse;

use super::header::{self, usual_width};
use super::rows::{self, Row, Rows, Separator};
use crate::judge::traits::{Sharing, Traits};
use crate::text::number;

const MARKS: [char; 4] = ['|', ',', ';', '\t'];

/// Excel's first line `sep=;`, and the text with that line left empty.
pub(super) fn declared(text: &str) -> (Option<Separator>, &str) {
    let first = text.lines().next().unwrap_or_default();
    let mark = first.trim_matches('"').strip_prefix("sep=");
    match mark.map(str::parse) {
        Some(Ok(' ')) => (Some(Separator::Spaces), &text[first.len()..]),
        Some(Ok(mark)) => (Some(Separator::Mark(mark)), &text[first.len()..]),
        _ => (None, text),
    }
}

/// The mark that splits the first rows most evenly, or else white space.
pub(super) fn choose(text: &str) -> Separator {
    let sample = |separator| Rows::new(text, separator).sample(rows::FEW);
    let spaced = sample(Separator::Spaces);
    // Both `1 2 0,5` and `a b {'x': 1, 'y': 2}` have commas that separate nothing.
    let plainly_spaced = |row: &Row| {
        let whole = |column| row.cell(column).parse::<i64>().is_ok();
        (whole(0) && whole(1)) || (row.cell(2).starts_with('{') && !row.cell(0).ends_with(','))
    };
    let is_spaced = !spaced.is_empty() && spaced.iter().all(plainly_spaced);
    let torn = |sample: &[Row]| sample.iter().filter(|row| row.torn).count();
    let marks = MARKS.into_iter().filter(|&it| it == '\t' || !is_spaced);
    let scores = marks.filter_map(|mark| {
        let marked = sample(Separator::Mark(mark));
        let headed = header::find(&marked).is_some();
        let evenness = evenness(&marked, headed)?;
        let is_sound = || torn(&marked) <= torn(&spaced) && !yields(&marked, &spaced, mark);
        (headed || is_sound()).then(|| ((headed, Reverse(torn(&marked)), evenness), mark))
    });
    if let Some((_, mark)) = scores.max_by_key(|&(score, _)| score) {
        return Separator::Mark(mark);
    }
    if are_aligned(&sample(Separator::Gaps), &spaced) {
        return Separator::Gaps;
    }
    // Where spaces make no sense of the first row, a mark that finds it malformed names the fault.
    let is_senseless = spaced
        .first()
        .is_some_and(|row| row.cells.len() < 2 || row.torn);
    let fails = |&mark: &Separator| Rows::new(text, mark).read(&mut Row::default()).is_err();
    let mut marks = MARKS
        .into_iter()
        .map(Separator::Mark)
        .filter(|_| is_senseless);
    marks.find(fails).unwrap_or(Separator::Spaces)
}

/// How many rows a mark splits, with those that it splits alike counted twice. `None` if few.
fn evenness(sample: &[Row], headed: bool) -> Option<usize> {
    let splits = |row: &&Row| row.cells.len() >= 2;
    // A row of one word may be a node on its own, and so speaks for no separator.
    let is_joint = |c: char| c.is_whitespace() || ",;|".contains(c);
    let objects = |row: &&Row| !splits(row) && row.cell(0).contains(is_joint);
    let body = &sample[sample.iter().position(|row| splits(&row))?..];
    let (split, width) = (body.iter().filter(splits).count(), usual_width(sample));
    let plausible = split > body.iter().filter(objects).count()
        && 2 * split >= sample.iter().filter(objects).count();
    let alike = body.iter().filter(|row| row.cells.len() == width).count();
    (headed || plausible).then_some(split + alike)
}

/// Whether white space gives the likelier graph, so that the mark is a part of the names or, if
/// it is a tab, white space like any other.
fn yields(marked: &[Row], spaced: &[Row], mark: char) -> bool {
    let width = usual_width(spaced);
    let is_even = spaced.iter().all(|row| row.cells.len() == width);
    let sharing = |rows: &[Row]| {
        let first = rows.last().map_or(0, Row::margin);
        let [a, b] = [first, first + 1].map(|column| rows::column(rows, column, ""));
        Traits::of(&a, &b).sharing
    };
    // A row that the mark leaves whole is an edge, and no title, if another has one of its names.
    let is_missed = |(index, row): (usize, &Row)| {
        let is_whole = marked
            .iter()
            .any(|it| it.line == row.line && it.cells.len() == 1);
        let mut others = spaced[..index].iter().chain(&spaced[index + 1..]);
        is_whole && others.any(|it| it.cells[..2].iter().any(|it| row.cells[..2].contains(it)))
    };
    let has_space = marked
        .iter()
        .flat_map(|row| &row.cells)
        .any(|it| it.contains(' '));
    let is_gappy = |row: &Row| row.cell(0).is_empty() || row.cell(1).is_empty();
    let are_numbers = || {
        spaced
            .iter()
            .flat_map(|row| &row.cells)
            .all(|it| number(it).is_some())
    };
    let mingles = (is_even && width == 2 && (has_space || marked.iter().any(is_gappy)))
        || (has_space && are_numbers());
    (mark == '\t' && mingles)
        || (is_even && spaced.iter().enumerate().any(is_missed))
        || (is_even
            && mark != '\t'
            && sharing(marked) == Sharing::None
            && sharing(spaced) == Sharing::Much)
}

/// Whether wide gaps give every row the same columns, where single spaces do not.
fn are_aligned(gapped: &[Row], spaced: &[Row]) -> bool {
    let width = usual_width(gapped);
    let mut body = gapped.iter().skip_while(|row| row.cells.len() < 2);
    let is_spaced_name =
        |cell: &str| cell.contains(' ') && cell.split(' ').any(|it| number(it).is_none());
    2 * body.clone().count() > spaced.len()
        && body.clone().all(|row| row.cells.len() == width)
        && body.any(|row| is_spaced_name(row.cell(0)) || is_spaced_name(row.cell(1)))
}
