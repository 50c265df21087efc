//! The table for rules with few states: every state, against every set of neighbours or many.

use tokbin::{Error, Role, Rules, State, StateSet};

use crate::{Draws, packed, words};

const SAMPLED_SETS: usize = 2000;

/// Every set of up to three of `count` states, and a seeded sample of larger ones.
fn small_and_sampled_sets(count: usize, sound: u64) -> Vec<u64> {
    let mut sets = vec![0];
    for a in 0..count {
        for b in a..count {
            sets.extend((b..count).map(|c| 1 << a | 1 << b | 1 << c));
        }
    }
    sets.sort_unstable();
    sets.dedup();

    let mut draws = Draws::new();
    for index in 0..SAMPLED_SETS {
        // One neighbour in error decides most moves, so most sets are drawn without any.
        let pool = if index % 4 == 0 { u64::MAX } else { sound };
        let size = [4, 4, 4, 5, 5, 6, 8, 12, 18][index % 9];
        let mut set: u64 = 0;
        while set.count_ones() < size {
            set |= 1 << draws.below(count) & pool;
        }
        sets.push(set);
    }
    sets
}

/// The rows that `proofs/Tie.v` reads. If `altered`, no node sees an error beside it.
pub fn rows(name: &str, altered: bool) -> Result<Vec<Vec<u64>>, Error> {
    let rules = Rules::named(name, 2)?;
    let is_pascal = rules.name() == "pascal";
    // In the order of the lists `states` in proofs/Statements.v.
    let notation = if is_pascal {
        [vec!["_".into(), "E".into()], words(&["012", "01", "01"])].concat()
    } else {
        words(&["012_", "ftw", "01E"])
    };
    let states = rules.parse_all(&notation.join(" "))?;
    assert_eq!(states.len(), rules.state_count(), "a state is left out");
    let position = |state: State| states.iter().take_while(|&&other| other != state).count();
    let sound = states.iter().filter(|&&state| !rules.look(state).error);
    let sound: u64 = sound.map(|&state| 1 << position(state)).sum();
    let sets = if is_pascal {
        (0..1 << states.len()).collect()
    } else {
        small_and_sampled_sets(states.len(), sound)
    };

    let members = states.iter().map(|&own| (Role::Member, own));
    let roots = rules.root_states().iter().map(|&own| (Role::Root, own));
    let cases: Vec<(Role, State)> = members.chain(roots).collect();
    let row = |&set: &u64| {
        let visible = if altered { set & sound } else { set };
        let seen = (0..states.len()).filter(|index| visible >> index & 1 == 1);
        let around: StateSet = seen.map(|index| states[index]).collect();
        let next = |&(role, own)| position(rules.fire(role, own, around).next);
        let moves: Vec<usize> = cases.iter().map(next).collect();
        [vec![set], packed(&moves, 6)].concat()
    };
    Ok(sets.iter().map(row).collect())
}
