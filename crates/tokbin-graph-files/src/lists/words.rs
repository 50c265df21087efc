//! Splits the lines of an adjacency list that has no marks but its separators.

use std::borrow::Cow;

use super::rows::Row;
use crate::table::{self, Rows, Separator};
use crate::text::{content_lines, is_brief};

/// Each row's names. The first may be set apart in one way and the others in another, as in
/// `a,"b;c"`, so those are split at whatever no first name holds.
pub(crate) fn words(text: &str) -> Box<dyn Iterator<Item = Row<'_>> + '_> {
    const MARKS: [char; 4] = ['\t', ',', ';', '|'];
    let lines = || content_lines(text).take(200).map(|(_, line)| line);
    let first_mark = lines().skip(1).chain(lines()).find_map(|line| {
        let (front, mark) = (line.split(MARKS).next()?, line.matches(MARKS).next()?);
        let spaced = front.trim().contains(' ')
            && front.split(' ').all(is_brief)
            && front.starts_with(char::is_numeric)
                == front.rsplit(' ').next()?.starts_with(char::is_numeric);
        Some(mark.chars().next().filter(|_| !spaced))
    });
    let separator = first_mark
        .flatten()
        .map_or(Separator::Spaces, Separator::Mark);
    let rows = move || {
        let (mut rows, mut row) = (Rows::new(text, separator), table::Row::default());
        // A malformed row becomes a list with its own head in it, twice, which no reading takes.
        let mut faults = std::iter::repeat_n(vec!["\"".into(); 3], 2);
        std::iter::from_fn(
            move || match faults.len() == 2 && rows.read(&mut row).is_ok() {
                true => Some(std::mem::take(&mut row.cells)).filter(|cells| !cells.is_empty()),
                false => faults.next(),
            },
        )
    };
    let heads: String = rows()
        .skip(1)
        .take(200)
        .map(|mut row| row.swap_remove(0))
        .collect();
    let splits: Vec<char> = MARKS
        .into_iter()
        .chain([' '])
        .filter(|&it| !heads.contains(it))
        .collect();
    Box::new(rows().map(move |mut row| {
        // In a longer row, `0,5` is a weight.
        let is_list = |cell: &Cow<str>| {
            cell.is_empty()
                || cell.ends_with(',')
                || cell.starts_with('[')
                || (row.len() == 2 && cell.contains(&splits[..]))
        };
        if row[1..].iter().any(is_list) {
            for cell in row.split_off(1) {
                let list = cell.strip_prefix('[').and_then(|it| it.strip_suffix(']'));
                let names = list.unwrap_or(&cell).split(&splits[..]);
                let names = names.map(|name| name.trim_matches([' ', '\'', '"']));
                row.extend(
                    names
                        .filter(|name| !name.is_empty())
                        .map(|name| name.to_owned().into()),
                );
            }
        }
        row
    }))
}
