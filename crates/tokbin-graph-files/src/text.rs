//! Small helpers on text that several formats share.

use std::fmt::Display;

use tokbin::Error;

use super::MAX_DEPTH;

/// An error on a line, counted from 1.
pub(super) fn on_line(line: usize, cause: impl Display) -> Error {
    Error::new(format!("line {line}: {cause}"))
}

/// An error at a byte of the text.
pub(super) fn at_offset(text: &[u8], offset: usize, cause: impl Display) -> Error {
    let before = text.iter().take(offset);
    on_line(before.filter(|&&byte| byte == b'\n').count() + 1, cause)
}

/// The cause of an error for blocks that nest past the limit.
pub(super) fn too_deep() -> String {
    format!("blocks nest more than {MAX_DEPTH} deep, which is the limit; flatten the file")
}

pub(super) fn not_a_number(entry: &str) -> Error {
    let entry = Error::quote(entry);
    Error::new(format!("{entry} is not a number; write 0 or 1"))
}

/// Whether the word is one of those in a list with spaces between them.
pub(super) fn among(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// `1 loop` or `2 loops`.
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A finite number, with a decimal point or a decimal comma.
pub(super) fn number(text: &str) -> Option<f64> {
    let text = text.trim();
    let value = text.parse::<f64>().ok().or_else(|| {
        let respelt = text.contains([',', '−']);
        respelt.then(|| text.replace(',', ".").replace('−', "-").parse().ok())?
    });
    value.filter(|value| value.is_finite())
}

/// The integer that `7`, `7.0` or `7.0e+00` stands for.
pub(super) fn whole_number(text: &str) -> Option<i64> {
    let exact = |value: &f64| value.fract() == 0.0 && value.abs() < 1e15;
    text.parse().ok().filter(exact).map(|value| value as i64)
}

/// As `2021-03-01 14:00`, `1/3/21`, `14:00` or `1 Mar 2021`. `10.0.0.1` and `1.2.3` are names.
pub(super) fn is_date(cell: &str) -> bool {
    const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec january february march \
        april june july august september october november december";
    if !cell.bytes().any(|it| it.is_ascii_digit()) || !cell.contains([' ', '-', '/', '.', ':']) {
        return false;
    }
    let first = cell.split([' ', 'T']).next().unwrap_or_default();
    let digits = |part: &str| part.parse::<u16>().map_or(0, |_| part.len());
    let parts: Vec<_> = first
        .split(['-', '/', '.', ':'])
        .take(4)
        .map(digits)
        .collect();
    let mut words = cell.split([' ', '-', '/']);
    match parts[..] {
        [4, 1 | 2, 1 | 2] | [1 | 2, 1 | 2, 4] | [2, 2, 2] => true,
        [1 | 2, 1 | 2, 2] | [1 | 2, 2] if first.contains(['/', ':']) => true,
        _ => {
            words.clone().any(|it| digits(it) > 1)
                && words.any(|it| among(MONTHS, &it.to_lowercase()))
        }
    }
}

/// A name like `7`, `a` or `v12`, which is unlikely to be a part of a longer one.
pub(super) fn is_brief(name: &str) -> bool {
    let stem = name.trim().trim_end_matches(|c: char| c.is_ascii_digit());
    stem.chars().nth(1).is_none()
}

/// The ends of `1-2` or `a--b`, whose names are too brief to be one with a hyphen in it.
pub(super) fn typed_edge(word: &str) -> Option<[&str; 2]> {
    let (a, b) = word.split_once('-')?;
    let ends = [a.trim(), b.trim_start_matches('-').trim()];
    ends.iter()
        .all(|end| !end.is_empty() && is_brief(end))
        .then_some(ends)
}

/// How programs write that a value is missing.
pub(super) fn is_missing(cell: &str) -> bool {
    matches!(
        cell,
        "NA" | "N/A" | "n/a" | "<NA>" | "NaN" | "nan" | "None" | "NULL" | "null" | "Null" | "\\N"
    ) || matches!(cell, "#N/A" | "#REF!" | "#DIV/0!" | "#VALUE!")
}

pub(super) const UNCLOSED_QUOTE: &str = "a quotation mark is never closed; add the closing one";
pub(super) const LACKS_AN_END: &str = "the edge lacks a source or a target; give it both";
pub(super) const MISSING: &str = " such as NA or None as missing";

/// How programs write that they have left rows or columns out.
pub(super) fn is_ellipsis(cell: &str) -> bool {
    matches!(cell, ".." | "..." | "…" | "⋮" | "⋯")
}

pub(super) const ABRIDGED: &str = "the text has dots in place of a part of the graph; print the \
    whole of it, or save it to a file";

/// The text with each line changed, and each in its place, so that errors can name it.
pub(super) fn with_lines<'a, Line: AsRef<str>>(
    text: &'a str,
    mut change: impl FnMut(usize, &'a str) -> Line,
) -> String {
    let mut changed = String::new();
    for (number, line) in (1..).zip(text.lines()) {
        changed += change(number, line).as_ref();
        changed.push('\n');
    }
    changed
}

/// Tables of roads have a tilde before their comments, and notes such as `<NUMBER OF LINKS> 76`.
pub(super) fn is_comment(line: &str) -> bool {
    let is_note =
        |tag: &[u8]| tag.contains(&b' ') && tag.iter().all(|it| matches!(it, b'A'..=b'Z' | b' '));
    match line.as_bytes() {
        [b'#' | b'%', ..] | [b'/', b'/', ..] | [b'~', b' ' | b'\t', ..] => true,
        [b'<', rest @ ..] => rest
            .iter()
            .take(40)
            .position(|&it| it == b'>')
            .is_some_and(|end| is_note(&rest[..end])),
        _ => false,
    }
}

/// Each line that is neither empty nor a comment, trimmed, with its number.
pub(super) fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let lines = (1..).zip(text.lines().map(str::trim));
    lines.filter(|(_, line)| !line.is_empty() && !is_comment(line))
}

/// A label as one line, with single spaces and no control characters.
pub(super) fn tidy(label: &str) -> String {
    let words = label.split(|c: char| c.is_whitespace() || c.is_control());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    words.join(" ")
}

/// Any name in ASCII letters, digits and `%`, for formats that cannot hold it as it is.
pub(super) fn percent_encode(name: &str) -> String {
    percent_encoding::utf8_percent_encode(name, percent_encoding::NON_ALPHANUMERIC).to_string()
}

pub(super) fn percent_decode(encoded: &str) -> String {
    let name = percent_encoding::percent_decode_str(encoded);
    name.decode_utf8_lossy().into_owned()
}
