//! A daemon's choices, spelt out.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use crate::sort::as_set;
use crate::{Error, Step};

/// The most steps that a schedule lists.
const MOST_CHOICES: usize = 1_000_000;

/// A step, and the positions of the nodes that move on from it, ascending.
type Choice = (u64, Vec<usize>);

/// The nodes that move at some steps. It may end in a loop, which repeats for ever.
///
/// At a step that it leaves out, or at which none of its nodes is enabled, the seed chooses.
///
/// ```
/// // Node 3 moves, then 1 and 2 together, and from step 10 on nodes 0 and 1 take turns.
/// let schedule: tokbin::Schedule = "3,1.2,loop,10:0,1".parse()?;
/// assert_eq!(schedule.at(&1.into()), [1, 2]);
/// assert!(schedule.at(&2.into()).is_empty());
/// assert_eq!(schedule.at(&1_001.into()), [1]);
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Schedule {
    /// In order of step.
    choices: Arc<[Choice]>,
    /// So many of the last choices repeat. Their steps are consecutive.
    looped: usize,
}

impl Schedule {
    /// One choice for each step from 0, of which the last `looped` repeat.
    pub(crate) fn from_start(choices: impl Iterator<Item = Vec<usize>>, looped: usize) -> Self {
        Self {
            choices: (0..).zip(choices).collect(),
            looped,
        }
    }

    /// The number of steps that it lists, with one turn of the loop.
    pub fn len(&self) -> usize {
        self.choices.len()
    }

    /// Whether it leaves every step to the seed.
    pub fn is_empty(&self) -> bool {
        self.choices.is_empty()
    }

    /// The first step of its loop and the loop's length, if it has one.
    pub fn looping(&self) -> Option<(u64, u64)> {
        let (first, _) = self.choices.get(self.len() - self.looped)?;
        Some((*first, self.looped as u64))
    }

    /// The nodes that move on from `step`; none where the seed chooses.
    pub fn at(&self, step: &Step) -> &[usize] {
        let step = match self.looping() {
            Some((first, length)) if *step >= u128::from(first) => u128::from(
                first
                    + step
                        .saturating_sub(&u128::from(first).into())
                        .div_rem(length)
                        .1,
            ),
            _ => step.clamped(),
        };
        let found = self
            .choices
            .binary_search_by_key(&step, |choice| choice.0.into());
        found.map_or(&[], |index| &self.choices[index].1)
    }

    /// Each choice that it lists.
    pub(crate) fn choices(&self) -> impl Iterator<Item = &[usize]> {
        self.choices.iter().map(|(_, nodes)| &nodes[..])
    }

    /// The schedule as it is before `step`, in which `nodes` then move, and the seed chooses later.
    pub fn fork(&self, step: &Step, nodes: &[usize]) -> Result<Self, Error> {
        let too_late = || {
            Error::new(format!(
                "a schedule lists at most {MOST_CHOICES} steps, below 2^64; choose at an earlier step"
            ))
        };
        let step = u64::try_from(step.clamped()).map_err(|_| too_late())?;
        let stem = &self.choices[..self.len() - self.looped];
        let mut choices: Vec<Choice> = stem
            .iter()
            .filter(|choice| choice.0 < step)
            .cloned()
            .collect();
        let turns = self.looping().map_or(step, |(first, _)| first.min(step))..step;
        if (turns.end - turns.start).saturating_add(choices.len() as u64) >= MOST_CHOICES as u64 {
            return Err(too_late());
        }
        choices.extend(turns.map(|step| (step, self.at(&u128::from(step).into()).to_vec())));
        if !nodes.is_empty() {
            choices.push((step, as_set(nodes.to_vec())));
        }
        Ok(Self {
            choices: choices.into(),
            looped: 0,
        })
    }
}

impl FromStr for Schedule {
    type Err = Error;

    /// Reads items with commas between: `N.N…` for the next step, `STEP:N.N…`, and one `loop`.
    fn from_str(text: &str) -> Result<Self, Error> {
        let (mut choices, mut stem) = (Vec::<Choice>::new(), None);
        for item in text.split(',').map(str::trim) {
            let refuse = |remedy: &str| {
                let item = Error::quote(item);
                Error::new(format!("cannot use {item} in the schedule: {remedy}"))
            };
            if item == "loop" {
                if stem.replace(choices.len()).is_some() {
                    return Err(refuse("it can have only one loop"));
                }
                continue;
            }
            let unreadable =
                || refuse("give the nodes' positions for each step, as in 3,1.2,loop,0,1");
            let next = choices.last().map_or(Some(0), |last| last.0.checked_add(1));
            let (step, nodes) = match item.split_once(':') {
                Some((step, nodes)) => (step.parse().ok(), nodes),
                None => (next, item),
            };
            let step = step.ok_or_else(unreadable)?;
            let position = |text: &str| text.parse::<u32>().ok().map(|node| node as usize);
            let nodes: Option<Vec<usize>> = nodes.split('.').map(position).collect();
            if next.is_none_or(|next| step < next) {
                return Err(refuse("put the steps in order of time, each once"));
            } else if next != Some(step) && stem.is_some_and(|stem| choices.len() > stem) {
                return Err(refuse("a loop cannot leave out a step"));
            } else if choices.len() == MOST_CHOICES {
                return Err(refuse(&format!("it can list at most {MOST_CHOICES} steps")));
            }
            choices.push((step, as_set(nodes.ok_or_else(unreadable)?)));
        }
        if stem == Some(choices.len()) {
            return Err(Error::new(
                "the schedule's loop is empty; list its steps after it, as in 3,loop,0,1",
            ));
        }
        Ok(Self {
            looped: stem.map_or(0, |stem| choices.len() - stem),
            choices: choices.into(),
        })
    }
}

impl fmt::Display for Schedule {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut next = 0;
        for (index, (step, nodes)) in self.choices.iter().enumerate() {
            formatter.write_str(if index > 0 { "," } else { "" })?;
            if index + self.looped == self.len() {
                formatter.write_str("loop,")?;
            }
            if *step != next {
                write!(formatter, "{step}:")?;
            }
            for (place, node) in nodes.iter().enumerate() {
                write!(formatter, "{}{node}", if place > 0 { "." } else { "" })?;
            }
            next = step.wrapping_add(1);
        }
        Ok(())
    }
}
