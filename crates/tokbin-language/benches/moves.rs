//! A move under the text of `hush`, beside the same rules written by hand on a plain struct.

use std::hint::black_box;

use cpu_time::ThreadTime;
use tokbin_language::{Algorithm, View, compile};

const HUSH: &str = include_str!("../../tokbin/src/rules/texts/hush.rules");
const MOVES: usize = 300_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct State {
    rank: u8,
    heard: [bool; 3],
    last: u8,
    hushing: bool,
    voice: u8,
    colour: bool,
    verdict: bool,
    ready: bool,
    vote: bool,
}

impl State {
    fn of(hush: &Algorithm, state: u32) -> Self {
        let digit = |variable| hush.value(state, variable).unwrap().0 as u8;
        let bit = |variable| digit(variable) == 1;
        Self {
            rank: digit(0),
            heard: [1, 2, 3].map(bit),
            last: digit(4),
            hushing: bit(5),
            voice: digit(6),
            colour: bit(7),
            verdict: bit(8),
            ready: bit(9),
            vote: bit(10),
        }
    }

    fn hear(mut self, rank: u8) -> Self {
        self.heard[usize::from(rank)] ^= true;
        Self {
            last: rank,
            hushing: true,
            ..self
        }
    }
}

#[inline(never)]
fn by_hand(is_root: bool, own: State, around: &[State]) -> State {
    let hushed = around.iter().any(|u| u.hushing && u.last == own.rank);
    if hushed && own.voice > 0 {
        return State { voice: 0, ..own };
    }
    let (up, down) = ((own.rank + 2) % 3, (own.rank + 1) % 3);
    let is_caller =
        |u: &State, c: u8| u.rank == c && u.voice == 4 && u.colour != own.heard[usize::from(c)];
    let calls = |c: u8| around.iter().any(|u| is_caller(u, c));
    if !own.hushing || around.iter().all(|u| u.rank != own.last || u.voice == 0) {
        if !is_root && own.last != up && calls(own.last) {
            return State {
                rank: (own.last + 1) % 3,
                voice: 0,
                ..own.hear(own.last)
            };
        }
        if let Some(rival) = [down, own.rank].into_iter().find(|&c| calls(c)) {
            return own.hear(rival);
        }
        if is_root || calls(up) {
            let mut next = own.hear(up);
            next.voice = if hushed { 0 } else { 4.min(own.voice + 1) };
            let answer = if is_root {
                own.vote
            } else {
                around.iter().all(|u| !is_caller(u, up) || u.verdict)
            };
            if !own.heard[usize::from(up)] {
                next.ready = answer;
                next.vote = if answer {
                    around.iter().all(|u| u.rank != down || u.vote)
                } else {
                    own.colour
                };
            } else if own.ready {
                (next.colour, next.verdict, next.vote) = (!own.colour, answer, false);
            } else {
                next.colour = answer;
                next.vote = around
                    .iter()
                    .all(|u| u.heard[usize::from(own.rank)] == own.colour);
            }
            return next;
        }
        if own.hushing {
            return State {
                hushing: false,
                ..own
            };
        }
    }
    if !is_root && around.iter().all(|u| u.rank != up) {
        let least = around.iter().map(|u| u.rank).min().unwrap_or(0);
        return State {
            rank: (least + 1) % 3,
            voice: 0,
            ..own
        };
    }
    own
}

fn by_text(hush: &Algorithm, is_root: bool, own: u32, states: &[u32]) -> u32 {
    let fired = hush.step(&View {
        is_root,
        own,
        states,
        ..View::default()
    });
    fired.unwrap().map_or(own, |fired| fired.1)
}

/// Whether a node is the root, and its state followed by its neighbours'.
type Case<S> = (bool, Vec<S>);

/// The moves of lock-step runs on a square grid, each of so many steps from a random start.
fn cases(hush: &Algorithm, side: usize, steps: usize, only_enabled: bool) -> Vec<Case<u32>> {
    let (mut cases, mut seed) = (Vec::new(), 1u64);
    let neighbourhood = |node: usize| {
        let is_near =
            |&u: &usize| (u / side).abs_diff(node / side) + (u % side).abs_diff(node % side) == 1;
        std::iter::once(node)
            .chain((0..side * side).filter(is_near))
            .collect()
    };
    let neighbourhoods: Vec<Vec<usize>> = (0..side * side).map(neighbourhood).collect();
    while cases.len() < MOVES {
        let mut random = || {
            seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            ((seed >> 33) % hush.state_count()) as u32
        };
        let mut states: Vec<u32> = (0..side * side).map(|_| random()).collect();
        states[0] = hush.root_state(states[0] % hush.root_state_count() as u32);
        for _ in 0..steps {
            let before = states.clone();
            for (node, next) in states.iter_mut().enumerate() {
                let case: Vec<u32> = neighbourhoods[node].iter().map(|&u| before[u]).collect();
                *next = by_text(hush, node == 0, case[0], &case[1..]);
                if !only_enabled || *next != case[0] {
                    cases.push((node == 0, case));
                }
            }
        }
    }
    cases
}

/// Nanoseconds of processor time for a move.
fn time<S: Copy>(cases: &[Case<S>], step: impl Fn(bool, S, &[S]) -> S) -> f64 {
    let start = ThreadTime::now();
    for (is_root, states) in cases {
        black_box(step(*is_root, states[0], &states[1..]));
    }
    start.elapsed().as_secs_f64() * 1e9 / cases.len() as f64
}

fn main() {
    let hush = compile(HUSH).unwrap();
    let start = ThreadTime::now();
    black_box(compile(HUSH).unwrap());
    println!("Compiling hush takes {:.1?}.", start.elapsed());
    println!(
        "{:<44}{:>12}{:>12}{:>8}",
        "A move of hush", "text", "by hand", "ratio"
    );
    for (name, side, steps, only_enabled) in [
        ("every node of a run on grid:6x6", 6, 1000, false),
        ("the nodes that move in such a run", 6, 1000, true),
        ("the nodes that move in a run on grid:2x2", 2, 1000, true),
        ("random states that move", 6, 1, true),
    ] {
        let numbers = cases(&hush, side, steps, only_enabled);
        let decode = |(is_root, states): &Case<u32>| {
            (
                *is_root,
                states.iter().map(|&it| State::of(&hush, it)).collect(),
            )
        };
        let structs: Vec<Case<State>> = numbers.iter().map(decode).collect();
        for ((is_root, numbers), (_, structs)) in numbers.iter().zip(&structs) {
            let next = by_text(&hush, *is_root, numbers[0], &numbers[1..]);
            assert_eq!(
                State::of(&hush, next),
                by_hand(*is_root, structs[0], &structs[1..])
            );
        }
        let (mut text, mut hand) = (f64::MAX, f64::MAX);
        for _ in 0..7 {
            // A fresh copy, which remembers no move yet.
            let hush = compile(HUSH).unwrap();
            text = text.min(time(&numbers, |is_root, own, around| {
                by_text(&hush, is_root, own, around)
            }));
            hand = hand.min(time(&structs, by_hand));
        }
        println!("{name:<44}{text:>9.1} ns{hand:>9.1} ns{:>8.1}", text / hand);
    }
}
