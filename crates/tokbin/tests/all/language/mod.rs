//! The rule language, through `Rules::compile`.

mod errors;
mod hush;
mod meaning;
mod oracle;
mod shipped;

use proptest::test_runner::{Config, RngSeed};
use tokbin::Rules;

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(12),
        failure_persistence: None,
        ..Config::default()
    }
}

fn text_of(name: &str) -> String {
    Rules::named(name, 2).unwrap().text().unwrap()
}

#[track_caller]
fn compiled(text: &str) -> Rules {
    Rules::compile(text).unwrap_or_else(|error| panic!("{error}\n{text}"))
}
