//! Several edges on a line, with one separator inside each and another between them: `1,2;2,3`.

use std::collections::BTreeSet;

use tokbin::Error;

use super::rows::FEW;
use crate::Format;
use crate::draft::Draft;
use crate::text::{content_lines, is_brief};

/// Between edges, and inside one.
const SEPARATORS: [(&str, &str); 7] = [
    (";", ","),
    (";", " "),
    (",", " "),
    ("|", ","),
    ("|", " "),
    ("  ", " "),
    (" ", ","),
];

/// The line's edges, if it holds nothing else.
fn edges<'a>(line: &'a str, (between, inside): (&str, &str)) -> Option<Vec<[&'a str; 2]>> {
    let edge = |group: &'a str| {
        let ends = <[&str; 2]>::from(group.split_once(inside)?).map(str::trim);
        let is_name =
            |name: &&str| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_');
        ends.iter().all(is_name).then_some(ends)
    };
    let groups = line
        .split(between)
        .map(str::trim)
        .filter(|it| !it.is_empty());
    groups.map(edge).collect()
}

/// Reads the text if it is made of such edges.
pub(super) fn read(text: &str) -> Option<Result<Draft, Error>> {
    let lines = |separators| content_lines(text).map(move |(_, line)| edges(line, separators));
    let fits = |&separators: &(&'static str, &'static str)| {
        let top = lines(separators).take(FEW).collect::<Option<Vec<_>>>();
        let top = top.unwrap_or_default();
        let names = || top.iter().flatten().flatten().take(FEW);
        let is_linked = names().collect::<BTreeSet<_>>().len() < names().count();
        // Two on every line are more likely two names, such as `0,0 0,1` or `New York,New Jersey`.
        let is_clear = top.iter().any(|line| line.len() > 2)
            || (top.len() == 1 && top[0].len() == 2 && names().all(|name| is_brief(name)));
        is_clear && is_linked && lines(separators).all(|line| line.is_some())
    };
    let (separators, mut draft) = (
        SEPARATORS.into_iter().find(fits)?,
        Draft::new(Format::EdgeList),
    );
    let mut all = lines(separators).flatten().flatten();
    Some(
        all.try_for_each(|[a, b]| draft.join(a, b))
            .map(|()| draft.guessed()),
    )
}
