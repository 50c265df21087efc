//! Names that show a reading to be wrong, since they hold syntax that it has not accounted for.

use tokbin::Error;

use super::draft::Draft;
use super::text::{ABRIDGED, at_offset, is_brief, is_ellipsis, number};

const OPENING: [char; 3] = ['(', '[', '{'];
const CLOSING: [char; 3] = [')', ']', '}'];
const REMEDY: &str = "write one edge a line, as “a b”, and put quotes around any such name";

/// What stands between the names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Between {
    /// Commas, tabs or the like, under a header that names the ends and has as many cells as the
    /// rows. No name has then been cut out of anything.
    Columns,
    /// Commas, tabs or the like, so that a name may hold nearly anything.
    Marks,
    Spaces,
    /// Arrows, or the syntax of lists, after which names may have labels and weights.
    Syntax,
}

/// Refuses the draft if a name of it, which `text` does not have in quotes, is no name.
pub(super) fn check(text: &str, between: Between, draft: &Draft) -> Result<(), Error> {
    const MOST_QUOTED: usize = 20;
    let dressed = || {
        draft
            .ids()
            .filter(|name| !name.chars().all(char::is_alphanumeric))
    };
    let is_code =
        dressed().any(|name| excess(name) != 0) && text.contains(OPENING) && text.contains(CLOSING);
    let compounds = dressed().filter(|name| is_compound(name, draft)).count();
    let fault = |name: &str| {
        let is_open = excess(name) != 0 && (is_code || name.starts_with(OPENING));
        let is_markup = name.contains("</")
            || (name.starts_with('<') && name.ends_with('>') && !is_operator(name));
        if is_markup || (between == Between::Columns && !is_several(name, draft)) {
            None
        } else if is_open
            || name
                .chars()
                .all(|c| CLOSING.contains(&c) || ",;".contains(c))
        {
            Some("has a bracket left in it, as if cut out of a list")
        } else if is_operator(name)
            || has_syntax(name)
            || (between == Between::Spaces && name.contains("=\""))
        {
            Some("is syntax, and no name")
        } else if has_mark_left(name, between, draft) {
            Some("is a name with a mark or a label left on it")
        } else if is_several(name, draft) || (compounds > 1 && is_compound(name, draft)) {
            Some("looks like several names, as in an adjacency list or between mixed separators")
        } else {
            None
        }
    };
    let is_quoted = |name: &str| {
        let marks = [('"', '"'), ('\'', '\''), ('“', '”')];
        let doubled = name.replace('"', "\"\"");
        marks
            .iter()
            .any(|(open, close)| text.contains(&format!("{open}{doubled}{close}")))
    };
    if let Some(name) = dressed().find(|name| is_ellipsis(name) && !is_quoted(name)) {
        return Err(at(text, name, ABRIDGED));
    }
    let faults = dressed().filter_map(|name| Some((name, fault(name)?)));
    match faults.take(MOST_QUOTED).find(|(name, _)| {
        !is_quoted(name) || (name.contains([',', ';']) && is_compound(name, draft))
    }) {
        Some((name, fault)) => Err(at(
            text,
            name,
            &format!("{} {fault}; {REMEDY}", Error::quote(name)),
        )),
        None => Ok(()),
    }
}

/// An error on the first line that has this name.
pub(super) fn at(text: &str, name: &str, cause: &str) -> Error {
    match text.find(name) {
        Some(offset) => at_offset(text.as_bytes(), offset, cause),
        None => Error::new(cause),
    }
}

/// How many more brackets it opens than it closes.
pub(super) fn excess(name: &str) -> isize {
    name.matches(OPENING).count() as isize - name.matches(CLOSING).count() as isize
}

fn is_operator(name: &str) -> bool {
    name.chars().all(|c| "-=<>|&:~\\{}[]()–—→↔•".contains(c))
}

fn has_syntax(name: &str) -> bool {
    [
        "->", "<-", "=>", " -- ", "→", "↔", "\\[", " -[", "= [", "= {",
    ]
    .iter()
    .any(|arrow| name.contains(arrow))
}

/// As `b,` or `(b)` or `b[Label]` beside `b`.
fn has_mark_left(name: &str, between: Between, draft: &Draft) -> bool {
    let is_other = |part: &str| part != name && draft.find(part.trim()).is_some();
    let is_mark = |c: char| ",;:\"".contains(c) || OPENING.contains(&c) || CLOSING.contains(&c);
    let before = |marks: &[char]| name.split_once(marks).map(|(front, _)| front);
    is_other(name.trim_matches(is_mark))
        || name
            .strip_suffix('.')
            .is_some_and(|it| number(it).is_some() && is_other(it))
        || (matches!(between, Between::Spaces | Between::Syntax) && name.ends_with([',', ';', ':']))
        || (between == Between::Syntax
            && before(&['(', '[', '{', ':', '='])
                .is_some_and(|it| !it.ends_with(' ') && is_other(it)))
}

fn parts(name: &str) -> impl Iterator<Item = &str> + Clone {
    name.split([' ', ',', ';', '|'])
        .filter(|part| !part.is_empty())
}

/// As `2 3` or `b;c`, where one of them is a node.
fn is_several(name: &str, draft: &Draft) -> bool {
    let is_short = |part: &str| is_brief(part) || number(part).is_some();
    let is_node = |part: &str| draft.find(part).is_some();
    parts(name).count() >= 2
        && ((parts(name).all(is_short) && parts(name).any(is_node))
            || (name.contains([',', ';', '|']) && !name.contains(", ") && parts(name).all(is_node)))
}

/// As `Ada Bo`, where both are nodes. One such name may be chance.
fn is_compound(name: &str, draft: &Draft) -> bool {
    parts(name).count() >= 2 && parts(name).all(|part| draft.find(part).is_some())
}
