//! Tables in which two other columns look more like the ends than the first two do.

use tokbin::Error;

use super::Row;
use super::header::{self, Layout};
use super::sample::{counts_from, distinct, is_indexed, is_wordy, loops, overlap, values};
use crate::column_names::key;
use crate::draft::Draft;
use crate::text::is_missing;

const MOST_COLUMNS: usize = 12;

/// The two columns of a graph name the same things, and hardly ever one thing in one row.
fn is_better(body: &[Row], pair: [usize; 2], ends: [usize; 2]) -> bool {
    let [a, b] = pair.map(|column| values(body, column));
    let shared = a.intersection(&b).filter(|it| !is_missing(it)).count();
    let (wordy, gained) = (
        is_wordy(body, pair[0]),
        distinct(body, pair) > distinct(body, ends),
    );
    let is_sound = wordy == is_wordy(body, pair[1])
        && loops(body, pair) <= body.len() / 20
        && 10 * distinct(body, pair) >= 9 * distinct(body, ends);
    let follows_number = pair == [1, 2] && ends == [0, 1] && is_indexed(body);
    let around_relation = pair == [ends[0], ends[1] + 1]
        && is_wordy(body, ends[1])
        && (gained || (!wordy && shared > 0));
    let after_letter = pair == [1, 2]
        && (gained || shared > 0)
        && !wordy
        && values(body, 0)
            .iter()
            .all(|it| ["e", "a", "E"].contains(it));
    // A star has one name in a column, and its leaves may be the numbers of its weights.
    let shares_much = shared > 0
        && (wordy || values(body, ends[0]).len() > 1)
        && (wordy || (2 * shared >= a.len().min(b.len()) && pair == ends.map(|it| it + 1)));
    is_sound
        && match overlap(body, ends) {
            false => shares_much || around_relation || after_letter || (wordy && follows_number),
            true => {
                follows_number
                    && loops(body, ends) > 0
                    && (shared > 0 || (body.len() > 2 && counts_from(body, 0, 0)))
            }
        }
}

pub(super) fn check(sample: &[Row], layout: &Layout, draft: &mut Draft) -> Result<(), Error> {
    let (body, ends) = (layout.body(sample), layout.ends);
    let width = header::usual_width(body).min(MOST_COLUMNS);
    if body.len() < 2 || width < 3 {
        return Ok(());
    }
    let is_named_weight =
        |column| layout.header && !layout.guessed && layout.weight == Some(column);
    let pairs = (0..width).flat_map(|a| (a + 1..width).map(move |b| [a, b]));
    let mut others =
        pairs.filter(|&[a, b]| [a, b] != ends && [b, a] != ends && !is_named_weight(b));
    let are_alike = overlap(body, [1, 2])
        || (counts_from(body, 0, 0) && is_wordy(body, 1) == is_wordy(body, 2));
    let could_be_numbered =
        ends == [0, 1] && !is_named_weight(2) && are_alike && loops(body, [1, 2]) == 0;
    let is_id = layout
        .header_row(sample)
        .is_some_and(|names| key(names.cell(0)).ends_with("id"));
    let after_id =
        (could_be_numbered && is_id && overlap(body, [1, 2]) && is_indexed(body)).then_some([1, 2]);
    if let Some(better) = others
        .find(|&pair| is_better(body, pair, ends))
        .or(after_id)
    {
        return Err(refusal(better, ends, draft));
    }
    // The first column of a path counts up too.
    let counts_rows =
        (0..2).any(|first| counts_from(body, 0, first) && !counts_from(&body[..2], 1, first + 1));
    if could_be_numbered && counts_rows && body.len() > 2 {
        let notice = "Took the ends from columns 1 and 2. If the first only numbers the rows, set \
                      the columns (--columns) to 2,3.";
        draft.notices.push(notice.into());
        draft.offer("columns 2 and 3", "columns", "2,3");
    }
    Ok(())
}

fn refusal(better: [usize; 2], ends: [usize; 2], draft: &mut Draft) -> Error {
    let what = match better {
        [0, 2] => ", as in SIF or in triples",
        [1, 2] => ", after a number, a time or a letter",
        _ => "",
    };
    let [[a, b], [c, d]] = [better, ends].map(|pair| pair.map(|column| column + 1));
    for (a, b) in [(a, b), (c, d)] {
        draft.offer(
            &format!("columns {a} and {b}"),
            "columns",
            format!("{a},{b}"),
        );
    }
    Error::new(format!(
        "the table's ends seem to be in columns {a} and {b}{what}, and not in {c} and {d}; set the \
         columns (--columns) to {a},{b} or to {c},{d}"
    ))
}
