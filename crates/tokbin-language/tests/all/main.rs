//! The compiler by itself. What the engine makes of a text is tested in `tokbin`.

mod forms;
mod limits;
mod mistakes;
mod random;

use tokbin_language::{Algorithm, View, compile};

#[track_caller]
fn compiled(text: &str) -> Algorithm {
    compile(text).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

/// Asks something of a case: a node's state and then its neighbours', whose ids are 5, 6 and so on.
#[track_caller]
fn at<T>(rules: &Algorithm, case: &str, ask: impl FnOnce(View) -> T) -> T {
    let states: Vec<u32> = case
        .split(' ')
        .map(|state| rules.parse_state(state).expect(state))
        .collect();
    let ids: Vec<u32> = (6..).take(states.len() - 1).collect();
    ask(View {
        is_root: false,
        own: states[0],
        id: 5,
        states: &states[1..],
        ids: &ids,
        dist: 2,
    })
}

/// The next state in a case, or its fault.
#[track_caller]
fn next(rules: &Algorithm, case: &str) -> String {
    at(rules, case, |view| match rules.step(&view) {
        Ok(fired) => rules.notation(fired.map_or(view.own, |fired| fired.1)),
        Err(fault) => rules.blame(fault, &view).to_string(),
    })
}
