//! Choosing among the readings of a text that does not say what it is.

use std::borrow::Cow;

use tokbin::Error;

use super::draft::Draft;

/// How well a reading accounts for a text, against taking each row for an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    /// It is possible, and nothing speaks for it. A notice mentions it.
    Faint,
    /// It is about as likely. The user has to choose.
    Even,
    /// The text has a structure that edges would hardly have by chance.
    Sure,
}

/// A reading of the whole text other than the usual one.
#[derive(Debug)]
pub(super) struct Rival {
    pub fit: Fit,
    pub draft: Draft,
}

/// Leaves the best reading in `draft`. `usual` says how the one that is there now has fared.
/// Of rivals that fit equally well, the first is taken.
pub(super) fn settle(
    usual: Result<(), Error>,
    rivals: Vec<Rival>,
    draft: &mut Draft,
) -> Result<(), Error> {
    let best = rivals.into_iter().rev().max_by_key(|rival| rival.fit);
    let Some(Rival { fit, draft: rival }) = best else {
        return usual;
    };
    let (is_even, [ours, theirs]) = (fit == Fit::Even, [&*draft, &rival].map(Side::of));
    match usual {
        Ok(()) if edges(draft) == edges(&rival) => {
            if fit == Fit::Sure && draft.node_count() != rival.node_count() {
                draft.adopt(rival);
            }
            Ok(())
        }
        _ if fit == Fit::Sure => {
            draft.adopt(rival);
            let mut notice = format!("Read the text as {}.", theirs.reading);
            if usual.is_ok() {
                notice += &format!(" It could also be {}: {}.", ours.reading, ours.how());
                ours.offer(draft);
            }
            draft.notices.insert(0, notice);
            Ok(())
        }
        Err(error) => {
            theirs.offer(draft);
            let (reading, how) = (theirs.reading, theirs.how());
            Err(Error::new(format!("{error}. It could be {reading}: {how}")))
        }
        Ok(()) if is_even || (rival.is_connected() && !draft.is_connected()) => {
            draft.choices.clear();
            ours.offer(draft);
            theirs.offer(draft);
            Err(Error::new(format!(
                "the text could be {} or {}; set the format (--format) to {} or to {}",
                ours.reading, theirs.reading, ours.format, theirs.format
            )))
        }
        Ok(()) => {
            draft.notices.push(format!(
                "Read the text as {}. It could also be {}: {}.",
                ours.reading,
                theirs.reading,
                theirs.how()
            ));
            theirs.offer(draft);
            Ok(())
        }
    }
}

/// A reading's names.
struct Side {
    reading: &'static str,
    format: &'static str,
}

impl Side {
    fn of(draft: &Draft) -> Self {
        Self {
            reading: draft.reading,
            format: draft.format.name(),
        }
    }

    fn how(&self) -> String {
        format!("for that, set the format (--format) to {}", self.format)
    }

    fn offer(&self, draft: &mut Draft) {
        draft.offer(self.reading, "format", self.format);
    }
}

/// The edges by the ids of their ends, without loops or repeats.
fn edges(draft: &Draft) -> Vec<[Cow<'_, str>; 2]> {
    let proper = draft.edges.iter().filter(|(a, b)| a != b);
    let named = proper.map(|&(a, b)| {
        let mut ends = [a, b].map(|end| draft.id(end as usize));
        ends.sort();
        ends
    });
    let mut edges: Vec<_> = named.collect();
    edges.sort_unstable();
    edges.dedup();
    edges
}
