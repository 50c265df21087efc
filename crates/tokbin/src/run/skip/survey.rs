//! Sorting the nodes of a configuration by what they can do next. `docs/skipping.md` has the terms.
//!
//! A node is *sound* when it hangs rightly from the root, along paths that all spell one word of
//! states. It then moves as its word does, for as long as its other neighbours let it.

use std::cmp::Ordering;

use super::words::{ROOT, Word};
use crate::{Kin, Network, Rules, State};

/// In place of a word: a node that is not sound.
const UNSOUND: u32 = u32::MAX;
/// A Reset node that joins when its parents, which have one word, next offer a token.
const RECRUIT: u32 = u32::MAX - 1;
/// A node beside a sound one that has been found to be no recruit.
const MISFIT: u32 = u32::MAX - 2;

fn is_word(place: u32) -> bool {
    place < MISFIT
}

/// What a survey looks at. Nodes that have become sound since `states` are still Reset in it.
#[derive(Clone, Copy)]
pub(super) struct Field<'a> {
    pub(super) network: &'a Network,
    pub(super) rules: &'a Rules,
    pub(super) states: &'a [State],
    /// This node is held if it is sound, so that no stretch passes over its next token.
    pub(super) watched: Option<usize>,
}

impl Field<'_> {
    fn is_still(self, node: usize) -> bool {
        let (own, around) = (self.states[node], self.network.around(self.states, node));
        self.rules.fire(self.network.role(node), own, around).next == own
    }

    fn is_reset(self, node: usize) -> bool {
        self.rules.look(self.states[node]).reset
    }
}

/// The recruits that wait for one word.
#[derive(Clone, Debug)]
pub(super) struct RecruitGroup {
    pub(super) word: u32,
    pub(super) recruits: Vec<u32>,
}

#[derive(Clone, Debug)]
pub(super) struct Survey {
    /// Each node's word, or one of the three values above.
    places: Vec<u32>,
    pub(super) words: Vec<Word>,
    /// The deepest sound level is whole, all below it is Reset, and the next level is one group.
    /// Every later level will then be one group too, so its nodes need not be looked at.
    by_levels: bool,
}

/// Where the sound nodes meet the others.
pub(super) struct Border {
    pub(super) groups: Vec<RecruitGroup>,
    /// The words of the held nodes, which may err when a token reaches them.
    pub(super) held: Vec<u32>,
}

impl Survey {
    /// `None` where a node moves that is neither free, a tip nor a recruit.
    ///
    /// Without `recruiting`, nothing is assumed of how nodes join, and tips are held.
    pub(super) fn take(field: Field, recruiting: bool) -> Option<(Self, Border)> {
        let (network, root) = (field.network, field.network.root());
        if field.states[root] != field.rules.root_states()[0] || !field.is_still(root) {
            return None;
        }
        let mut survey = Self {
            places: vec![UNSOUND; field.states.len()],
            words: vec![Word::new(ROOT, 0, field.rules.look(field.states[root]))],
            by_levels: false,
        };
        survey.places[root] = ROOT;
        let sound = survey.find_words(field)?;

        let (mut recruits, mut held) = (Vec::new(), Vec::new());
        for node in sound {
            let node = node as usize;
            if !survey.follows_word(field, node, recruiting.then_some(&mut recruits)) {
                field.is_still(node).then_some(())?;
                held.push(survey.places[node]);
            }
        }
        let rests = |(node, &place): (usize, &u32)| {
            is_word(place) || place == RECRUIT || field.is_still(node)
        };
        survey.places.iter().enumerate().all(rests).then_some(())?;

        let held = crate::sort::as_set(held);
        let mut groups: Vec<RecruitGroup> = Vec::new();
        let mut group_of = vec![usize::MAX; survey.words.len()];
        for recruit in recruits {
            let word = survey.places[network.dag_parents(recruit as usize).next()?];
            if group_of[word as usize] == usize::MAX {
                group_of[word as usize] = groups.len();
                let recruits = Vec::new();
                groups.push(RecruitGroup { word, recruits });
            }
            groups[group_of[word as usize]].recruits.push(recruit);
        }
        if let [group] = &groups[..] {
            let depth = survey.words[group.word as usize].depth as usize;
            let fits = |node: usize| match network.depth(node) <= depth {
                true => is_word(survey.places[node]),
                false => field.is_reset(node),
            };
            survey.by_levels =
                held.is_empty() && field.watched.is_none() && (0..field.states.len()).all(fits);
        }
        Some((survey, Border { groups, held }))
    }

    /// Gives each sound node its word, and lists those other than the root.
    fn find_words(&mut self, field: Field) -> Option<Vec<u32>> {
        let (mut sound, mut deepest) = (Vec::new(), 0);
        // For each word, the latest one below it, and the one before that beside it.
        let mut kin: Vec<[Option<u32>; 2]> = vec![[None; 2]];
        for node in field.network.nearest_first().skip(1) {
            let depth = field.network.depth(node);
            if depth > deepest + 1 {
                break;
            }
            let Some(above) = self.sound_parent(field, node) else {
                // This is only an early way out. Each such node is looked at again.
                (field.is_reset(node) || field.is_still(node)).then_some(())?;
                continue;
            };
            let word = Word::new(above, depth as u32, field.rules.look(field.states[node]));
            let latest = kin[above as usize][0];
            let known = std::iter::successors(latest, |&index| kin[index as usize][1])
                .find(|&index| self.words[index as usize] == word);
            self.places[node] = known.unwrap_or_else(|| {
                kin[above as usize][0] = Some(self.words.len() as u32);
                kin.push([None, latest]);
                self.words.push(word);
                self.words.len() as u32 - 1
            });
            sound.push(node as u32);
            deepest = depth;
        }
        Some(sound)
    }

    /// The word that a node's parents share, if the node is sound.
    fn sound_parent(&self, field: Field, node: usize) -> Option<u32> {
        let Field {
            network,
            rules,
            states,
            ..
        } = field;
        let own = states[node];
        if !network.is_rightly_ranked(rules, node, own) {
            return None;
        }
        let mut shared = None;
        for other in network.graph().neighbours(node) {
            if network.depth(other) < network.depth(node) {
                let word = self.places[other];
                if !is_word(word) || shared.get_or_insert((word, states[other])).0 != word {
                    return None;
                }
            } else if rules.kin(own, states[other]) == Some(Kin::Parent) {
                return None;
            }
        }
        let (word, parent) = shared?;
        let misses_token = rules.look(own).waiting && rules.look(parent).offers;
        (word == ROOT || (!misses_token && rules.may_follow(own, parent))).then_some(word)
    }

    /// Whether a sound node is free or a tip. Any new recruits below it are added to the list.
    fn follows_word(
        &mut self,
        field: Field,
        node: usize,
        mut recruits: Option<&mut Vec<u32>>,
    ) -> bool {
        let (network, word) = (field.network, self.places[node]);
        let (depth, mut children) = (network.depth(node), None);
        let agrees = |other: usize| match network.depth(other).cmp(&depth) {
            Ordering::Less => true,
            Ordering::Equal => self.places[other] == word,
            Ordering::Greater => {
                if let (UNSOUND, Some(recruits)) = (self.places[other], &mut recruits) {
                    let fits = self.is_recruit(field, other, word);
                    self.places[other] = if fits { RECRUIT } else { MISFIT };
                    recruits.extend(fits.then_some(other as u32));
                }
                let place = self.places[other];
                (is_word(place) || place == RECRUIT) && *children.get_or_insert(place) == place
            }
        };
        field.watched != Some(node) && network.graph().neighbours(node).all(agrees)
    }

    /// Whether a node is Reset, with `word` in all of its true parents and no other rank around.
    fn is_recruit(&self, field: Field, node: usize, word: u32) -> bool {
        let (network, depth) = (field.network, field.network.depth(node));
        let fits = |other: usize| match self.places[other] {
            place if network.depth(other) < depth => place == word,
            place => !is_word(place) && field.is_reset(other),
        };
        field.is_reset(node) && network.graph().neighbours(node).all(fits)
    }

    /// Makes a group's recruits sound, with a new word that is last in the list.
    pub(super) fn enlist(&mut self, group: &RecruitGroup, digit: u8) {
        let (index, above) = (self.words.len() as u32, self.words[group.word as usize]);
        self.words.push(above.newborn(group.word, digit));
        for &recruit in &group.recruits {
            self.places[recruit as usize] = index;
        }
    }

    /// The recruits below nodes that have just joined; `None` if one of those is held.
    pub(super) fn recruits_below(&mut self, field: Field, joined: &[u32]) -> Option<Vec<u32>> {
        if self.by_levels {
            let below = field.network.depth(joined[0] as usize) + 1;
            return Some(field.network.level(below).to_vec());
        }
        let mut recruits = Vec::new();
        let follows = |&node: &u32| self.follows_word(field, node as usize, Some(&mut recruits));
        joined.iter().all(follows).then_some(recruits)
    }

    /// `earlier`, with each sound node in the state of its word.
    pub(super) fn states(&self, of_word: &[State], earlier: &[State]) -> Vec<State> {
        let state = |(&own, &place): (&State, &u32)| *of_word.get(place as usize).unwrap_or(&own);
        earlier.iter().zip(&self.places).map(state).collect()
    }
}
