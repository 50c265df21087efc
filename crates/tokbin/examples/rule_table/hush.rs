//! The table for `hush`, whose sets of neighbours can only be sampled.

use std::collections::HashMap;

use tokbin::{Configuration, Error, Network, Rules, StateId};

use crate::{Draws, packed, words};

/// The eleven digits, in the order of the list `states` in proofs/Statements.v.
const DIGITS: [&str; 11] = [
    "012", "01", "01", "01", "012", "01", "01234", "01", "01", "01", "01",
];
/// Neighbours are more often loud or silent, and less often hushing, so that they are often heard.
const LIKELY_DIGITS: [&str; 11] = [
    "012",
    "01",
    "01",
    "01",
    "012",
    "0001",
    "0012344444",
    "01",
    "01",
    "01",
    "01",
];
const STATES: usize = 11_520;
/// The root's states have rank 0, so they are the first third.
const STATES_AND_ROOTS: usize = STATES + STATES / 3;
const RULES: [&str; 6] = ["Hush", "Adopt", "Note", "Beat", "Release", "Orphan"];

const MOST_NEIGHBOURS: usize = 8;
const SIZES: [usize; 12] = [1, 1, 2, 2, 2, 3, 3, 4, 5, 6, 7, MOST_NEIGHBOURS];
const MOVES_A_ROW: usize = 30;
/// Enough for every state, the root's too, to move eight times.
const ROWS: usize = 8 * STATES_AND_ROOTS / MOVES_A_ROW;
/// A prime, so that the rows go through all states, and each row has unlike ones.
const STRIDE: usize = 7919;

/// Node 0 has `size` neighbours. Unless it is the root, the last node is, which it does not see.
fn star(size: usize, is_root: bool) -> Result<Network, Error> {
    let rays: String = (1..=size).map(|leaf| format!("0-{leaf},")).collect();
    let network = Network::parse(&format!("{rays}1-{}", size + 1))?;
    network.with_root(if is_root { 0 } else { size + 1 })
}

/// The shipped text, but for a poll that always succeeds.
fn without_polls(rules: &Rules) -> Result<Rules, Error> {
    let text = rules.text().unwrap_or_default();
    let text = text.replace("Bit(AllHeard)", "1");
    Rules::compile(&text).map_err(|error| Error::new(error.to_string()))
}

/// The rows that `proofs/TieHush.v` reads. If `altered`, they are the first tenth of a wrong text's.
pub fn rows(altered: bool) -> Result<Vec<Vec<u64>>, Error> {
    let shipped = Rules::named("hush", 2)?;
    let (rules, rows) = if altered {
        (without_polls(&shipped)?, ROWS / 10)
    } else {
        (shipped, ROWS)
    };
    let names = rules.list().iter().map(|rule| rule.name);
    assert!(names.eq(RULES), "the rules have other names");
    assert_eq!(rules.state_count(), STATES, "a state is left out");

    let notation = words(&DIGITS);
    let states = notation.iter().map(|word| rules.parse_id(word));
    let states: Vec<StateId> = states.collect::<Result<_, _>>()?;
    let position: HashMap<&str, usize> = notation.iter().map(String::as_str).zip(0..).collect();

    let mut draws = Draws::new();
    let row = |row: usize| {
        let size = SIZES[draws.below(SIZES.len())];
        let mut digit = |digits: &str| char::from(digits.as_bytes()[draws.below(digits.len())]);
        let neighbour = |_| position[&String::from_iter(LIKELY_DIGITS.map(&mut digit))[..]];
        let neighbours: Vec<usize> = (0..size).map(neighbour).collect();
        let (of_member, of_root) = (star(size, false)?, star(size, true)?);

        let one_move = |index: usize| {
            let who = (row * MOVES_A_ROW + index) * STRIDE % STATES_AND_ROOTS;
            let network = if who < STATES { &of_member } else { &of_root };
            let nodes = [&[who % STATES], &neighbours[..], &[0]].concat();
            let cells = rules.pack(nodes.iter().map(|&node| states[node]));
            let configuration = Configuration::new(network, &rules, &cells);
            let next = configuration.next(0).expect("the rules do not fault");
            let rule = configuration.rule(0).map_or(RULES.len(), usize::from);
            (position[&rules.spell(next)[..]] + STATES * rule) << 14 | who
        };
        let moves: Vec<usize> = (0..MOVES_A_ROW).map(one_move).collect();
        // Repeating a neighbour leaves the set as it is.
        let filled = neighbours.iter().copied().cycle().take(MOST_NEIGHBOURS);
        Ok([packed(&filled.collect::<Vec<_>>(), 14), packed(&moves, 31)].concat())
    };
    (0..rows).map(row).collect()
}
