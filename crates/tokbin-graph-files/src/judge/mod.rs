//! The one place that chooses among the readings of a text that does not say what it is.
//!
//! Each candidate gets points: some for what the text says of it, and some for the graph that it
//! gives. The usual reading stands unless another draws level. Another is taken only with a clear
//! lead. Anything between is refused, with the choices.

pub(super) mod columns;
pub(super) mod traits;

use tokbin::Error;

use super::draft::{Draft, Reading};
use super::survey::{Choice, Kind, Refusal};

/// The lead that overrules the usual reading. No one sign in the graph of a few rows gives it.
const CLEAR: i32 = 4;
/// A loser that comes this close is worth a notice. A challenger has to lead the others by it.
const NEAR: i32 = 2;
/// For a graph that holds together. It only breaks ties, since a few values that recur hold
/// together too.
const CONNECTED: i32 = 1;
/// More other readings than this help nobody to choose.
const MOST_OFFERED: usize = 3;

/// How well a text's pattern fits a reading, in points against taking each row for an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    /// It is possible, and nothing speaks for it.
    Faint = -1,
    /// It is about as likely, whichever graph holds together.
    Even = 1,
    /// Every row and section is accounted for, as edges would hardly be by chance.
    Sure = 5,
}

/// A reading of the whole text other than the usual one.
#[derive(Debug)]
pub(super) struct Rival {
    pub fit: Fit,
    pub draft: Draft,
}

impl Rival {
    pub fn new(fit: Fit, draft: Draft) -> Self {
        Self { fit, draft }
    }
}

struct Candidate<T> {
    reading: T,
    points: i32,
    choice: Choice,
}

/// The winner, and the losers that are worth a notice.
pub(super) type Verdict<T> = (T, Vec<Choice>);

/// The first candidate is the usual one. Without a winner, gives those to choose among.
fn decide<T>(mut all: Vec<Candidate<T>>) -> Result<Verdict<T>, Vec<Choice>> {
    let points = || all.iter().map(|it| it.points);
    let (usual, best) = (all[0].points, points().max().unwrap_or_default());
    let winner = points().position(|it| it == best).unwrap_or_default();
    let within = |margin| points().filter(|&it| it > best - margin).count();
    let is_decided = match winner {
        0 => within(1) == 1,
        _ => within(NEAR) == 1 && best - usual >= CLEAR,
    };
    let won = all.remove(winner);
    // The usual reading is named even when far behind, unless its own graph speaks against it.
    let keeps_usual = winner > 0 && (usual >= 0 || !is_decided);
    let is_kept = |at: usize, points: i32| points >= best - NEAR || (at == 0 && keeps_usual);
    let kept = (0..).zip(all).filter(|(at, it)| is_kept(*at, it.points));
    let kept = kept.take(MOST_OFFERED);
    let mut choices: Vec<Choice> = kept.map(|(_, it)| it.choice).collect();
    if is_decided {
        return Ok((won.reading, choices));
    }
    choices.insert(winner.min(1), won.choice);
    Err(choices)
}

fn undecided(subject: &str, choices: Vec<Choice>) -> Refusal {
    let labels: Vec<_> = choices.iter().map(|it| &*it.label).collect();
    let others = choices[1..].iter().map(|it| format!(" or to {}", it.value));
    let has_comma = labels.iter().any(|it| it.contains(','));
    let (labels, how) = (
        labels.join(if has_comma { ", or " } else { " or " }),
        choices[0].how(),
    );
    let others: String = others.collect();
    let error = Error::new(format!("the {subject} could be {labels}; {how}{others}"));
    let (kind, table) = (Kind::Undecided(choices), None);
    Refusal { error, kind, table }
}

/// Chooses between the usual reading, however it has fared, and the first of the best rivals.
pub(super) fn formats(usual: Reading, rivals: Vec<Rival>) -> Reading {
    let Some(Rival { fit, draft: rival }) = rivals.into_iter().rev().max_by_key(|it| it.fit) else {
        return usual;
    };
    let choice = |draft: &Draft| Choice::format(draft.reading, draft.format);
    let usual = match usual {
        Ok(usual) if usual.has_the_edges_of(&rival) => {
            let has_more = fit == Fit::Sure && usual.node_count() != rival.node_count();
            return Ok(if has_more { rival.guessed() } else { usual });
        }
        Ok(usual) => usual,
        Err(_) if fit == Fit::Sure => return Ok(rival.guessed()),
        Err(refusal) => {
            let choice = choice(&rival);
            let words = format!(". It could be {}: for that, {}", choice.label, choice.how());
            return Err(refusal.or(choice, &words));
        }
    };
    let table = usual.table.clone().map(Box::new);
    let candidate = |(draft, claim): (Draft, i32)| Candidate {
        points: claim + CONNECTED * i32::from(draft.is_connected()),
        choice: choice(&draft),
        reading: draft,
    };
    let decided = decide([(usual, 0), (rival, fit as i32)].map(candidate).into());
    let (mut draft, others) = decided.map_err(|choices| Refusal {
        table,
        ..undecided("text", choices)
    })?;
    others.into_iter().for_each(|it| draft.mention("It", it));
    Ok(draft.guessed())
}
