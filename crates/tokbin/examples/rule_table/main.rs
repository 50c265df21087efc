//! Prints the engine's moves as a Coq table, to be compared with the proofs' rules.
//!
//! `rule_table RULES [altered]`. With `altered`, some moves are wrong, so the comparison must fail.
//! `cargo xtask prove` runs both.

mod hush;
mod small;

use std::process::ExitCode;

use tokbin::Error;

/// Coq's parser recurses along a list, so no list may be long.
const ROWS_A_PAGE: usize = 200;

/// Every string of one character from each alphabet, the last changing fastest.
fn words(alphabets: &[&str]) -> Vec<String> {
    alphabets
        .iter()
        .fold(vec![String::new()], |stems, letters| {
            let longer = |stem| letters.chars().map(move |last| format!("{stem}{last}"));
            stems.iter().flat_map(longer).collect()
        })
}

/// As many values of `width` bits to a number as fit Coq's 63, the first lowest.
fn packed(values: &[usize], width: usize) -> Vec<u64> {
    let number = |values: &[usize]| {
        let highest_first = values.iter().rev();
        highest_first.fold(0, |number, &value| number << width | value as u64)
    };
    values.chunks(63 / width).map(number).collect()
}

/// The same pseudo-random numbers in every run.
struct Draws(u64);

impl Draws {
    fn new() -> Self {
        Self(1)
    }

    fn below(&mut self, count: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1);
        (self.0 >> 33) as usize % count
    }
}

fn list(items: impl Iterator<Item = String>, separator: &str) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(separator))
}

fn table(name: &str, altered: bool) -> Result<String, Error> {
    let rows = match name {
        "hush" => hush::rows(altered)?,
        _ => small::rows(name, altered)?,
    };
    let row = |numbers: &Vec<u64>| list(numbers.iter().map(u64::to_string), "; ");
    let page = |rows: &[Vec<u64>]| list(rows.iter().map(row), ";\n");
    Ok(list(rows.chunks(ROWS_A_PAGE).map(page), ";\n"))
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let table = match &arguments[..] {
        [name] => table(name, false),
        [name, word] if word == "altered" => table(name, true),
        _ => Err(Error::new("usage: rule_table RULES [altered]")),
    };
    match table {
        Ok(table) => println!("{table}"),
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
