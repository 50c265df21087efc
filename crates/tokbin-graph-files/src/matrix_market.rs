//! Matrix Market: a square matrix, as coordinates or as an array.

use tokbin::Error;

use super::draft::{Draft, check_size};
use super::entries::Entries;
use super::text::{content_lines, number, on_line};

/// The banner's words, in lower case.
fn banner(text: &str) -> Option<String> {
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    lines.take(20).find_map(|line| {
        let words = line.strip_prefix('%')?.trim_start_matches(['%', ' ']);
        let named = words.get(..12)?.eq_ignore_ascii_case("MatrixMarket");
        named.then(|| words.to_ascii_lowercase())
    })
}

pub(super) fn starts(text: &str) -> bool {
    banner(text).is_some()
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split_whitespace()
        .map(|word| word.trim_end_matches(','))
}

fn sizes(line: &str) -> Option<Vec<u64>> {
    words(line).take(4).map(|word| word.parse().ok()).collect()
}

/// Whether a file with no banner starts with its own size all the same.
pub(super) fn fits_its_size(text: &str) -> bool {
    let mut lines = content_lines(text);
    let size = lines.next().and_then(|(_, line)| sizes(line));
    matches!(size.as_deref(), Some(&[rows, columns, entries])
        if rows == columns && entries == lines.count() as u64)
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let banner = banner(text).unwrap_or_default();
    let array = banner.contains("array");
    let symmetric = banner.contains("symmetric") || banner.contains("hermitian");
    let mut lines = content_lines(text);
    let (size_line, size) = lines.next().unwrap_or((1, ""));
    let (rows, columns, promised) = match (sizes(size).as_deref(), array) {
        (Some(&[rows, columns]), true) => (rows, columns, 0),
        (Some(&[rows, columns, entries]), false) => (rows, columns, entries),
        _ => {
            let example = if array { "5 5" } else { "5 5 8" };
            let cause = format!("expected the matrix's size; add a line such as “{example}”");
            return Err(on_line(size_line, cause));
        }
    };
    check_size(rows.max(columns), promised / 2).map_err(|cause| on_line(size_line, cause))?;
    if rows != columns {
        let cause = format!("the matrix is {rows} by {columns}; a graph needs a square one");
        return Err(on_line(size_line, cause));
    }

    // An array goes column by column, and a symmetric one gives only its lower triangle.
    let skew = u64::from(banner.contains("skew"));
    let top = |column: u64| if symmetric { column + skew } else { 0 };
    let mut places = (0..rows).flat_map(|b| (top(b)..rows).map(move |a| (a as usize, b as usize)));
    let promised = match array {
        true => (0..rows).map(|column| rows - top(column)).sum(),
        false => promised,
    };
    let parts = if banner.contains("complex") { 2 } else { 1 };
    let (mut entries, mut found, mut zeros) = (Entries::default(), 0, 0);
    for (line, content) in lines {
        found += 1;
        if found > promised {
            let cause = format!("the size line promises only {promised} entries; correct it");
            return Err(on_line(line, cause));
        }
        let mut words = words(content);
        let mut index = || {
            let index = words.next()?.parse::<u64>().ok()?;
            (1..=rows).contains(&index).then(|| index as usize - 1)
        };
        let place = if array {
            places.next()
        } else {
            index().zip(index())
        };
        let Some((row, column)) = place else {
            let cause = format!("expected a row and a column, each from 1 to {rows}; correct them");
            return Err(on_line(line, cause));
        };
        let value = magnitude(words.take(parts))
            .ok_or_else(|| on_line(line, "the entry's value is not a number; correct it"))?;
        zeros += usize::from(value == 0.0 && !array);
        entries.push(row, column, value)?;
    }
    if found < promised {
        let cause = format!(
            "the size line promises {promised} entries, but {found} follow; \
             the file may be cut short"
        );
        return Err(on_line(size_line, cause));
    }
    draft.numbered(rows, 1)?;
    draft.tell("Skipped", zeros, "zero", " among the entries");
    entries.add_to(draft)?;
    if symmetric {
        draft.directed = 0;
    }
    Ok(())
}

/// 1 for a pattern, which has no values; otherwise the first part that is not zero.
fn magnitude<'a>(parts: impl Iterator<Item = &'a str>) -> Option<f64> {
    let mut value = None;
    for part in parts {
        let part = number(part).or(part.parse().ok())?;
        value = value.filter(|&value| value != 0.0).or(Some(part));
    }
    value.or(Some(1.0))
}
