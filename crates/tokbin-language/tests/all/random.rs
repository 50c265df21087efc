//! Seeded random texts give the same moves by mask tests, by tables and by plain evaluation.

use tokbin_language::{Algorithm, View, compile};

const HEADS: [&str; 2] = [
    "var k ∈ {0..2, ⊥}\nvar b ∈ {0, 1}\n",
    "var k ∈ {⊥, 0..2}\nvar b ∈ {0, 1} if k ≠ ⊥\n",
];

struct Writer {
    seed: u64,
    neighbours: Vec<String>,
    numbers: Vec<String>,
    /// How many of the definitions `P`, `Q` and `Is(j)` may be used.
    defined: usize,
}

impl Writer {
    fn below(&mut self, count: usize) -> usize {
        self.seed = self
            .seed
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (self.seed >> 33) as usize % count
    }

    /// Replaces each of `¢` (a condition), `§` (a set), `¤` (a number) and `°` (a node). `«` names
    /// a neighbour and `‹` a number, after the set that follows and as far as `»` or `›`.
    fn fill(&mut self, form: &str, depth: usize) -> String {
        let mut text = String::new();
        for sign in form.chars() {
            let name = format!("u{}", self.neighbours.len() + self.numbers.len());
            match sign {
                '¢' | '§' | '¤' => text += &self.part(sign, depth),
                '°' => {
                    let back = self.below(2).min(self.below(self.neighbours.len() + 1));
                    text += self
                        .neighbours
                        .iter()
                        .rev()
                        .nth(back)
                        .map_or("v", String::as_str);
                }
                '@' => text += &name,
                '«' => self.neighbours.push(name),
                '‹' => self.numbers.push(name),
                '»' => drop(self.neighbours.pop()),
                '›' => drop(self.numbers.pop()),
                _ => text.push(sign),
            }
        }
        text
    }

    fn part(&mut self, kind: char, depth: usize) -> String {
        let number = self.numbers.last().map_or("2", String::as_str).to_owned();
        let (plain, nested): (&[&str], &[&str]) = match kind {
            '¢' => (
                &[
                    "k_° = k",
                    "k_° < ¤",
                    "b_° = b_°",
                    "° ≠ v",
                    "k_° ∈ {0, ⊥}",
                    "¤ = ¤",
                    if self.defined > 1 { "Q" } else { "true" },
                ],
                &[
                    "¬¢",
                    "¢ ∧ ¢",
                    "¢ ∨ ¢",
                    "¢ ⇒ ¢",
                    "∃ @ ∈ § | «¢»",
                    "∃ @ ∈ N | «¢»",
                    "∀ @ ∈ § | «¢»",
                    "§ ⊆ §",
                    "§ = §",
                    "∃ @ ∈ {0..2} | ‹¢›",
                    if self.defined > 2 {
                        "Is(¤)"
                    } else {
                        "¤ ≤ ¤"
                    },
                ],
            ),
            '§' => (
                &["N", if self.defined > 0 { "P" } else { "N" }],
                &["{@ ∈ § | «¢»}", "§ ∪ §", "§ ∖ §"],
            ),
            _ => (
                &["k_°", "b_°", "1", &number],
                &[
                    "¤ + ¤ mod 3",
                    "min(¤, ¤)",
                    "if ¢ then ¤ else ¤",
                    "max @ ∈ N | «max(0, ¤)»",
                    "min {@ ∈ {0..2} | ‹k ≠ 1 ∨ ¢›}",
                    "min @ ∈ § | «¤»",
                ],
            ),
        };
        let forms = if depth == 0 || self.below(5) == 0 {
            plain
        } else {
            nested
        };
        let form = forms[self.below(forms.len())];
        format!("({})", self.fill(form, depth.saturating_sub(1)))
    }

    fn text(&mut self) -> String {
        let mut text = String::new();
        for (defined, line) in ["P ≡ §\n", "Q ≡ ¢\n", "Is(j) ≡ ∃ w ∈ N | k_w = j\n"]
            .into_iter()
            .enumerate()
        {
            self.defined = defined;
            text += &self.fill(line, 1);
        }
        self.defined = 3;
        text + &self.fill("root true\ngoal all: true\nA :: ¢ → k := ⊥; b := 0\nroot B :: ¢ → b := max(0, ¤) mod 2\nall C :: ¢ → k := max(0, ¤); b := 1\n", 3)
    }
}

/// A move, where each state of the small text is `scale` states of this one.
fn step(rules: &Algorithm, scale: u32, view: View) -> Option<(u8, u32)> {
    let states: Vec<u32> = view.states.iter().map(|state| state * scale).collect();
    let view = View {
        own: view.own * scale,
        states: &states,
        ..view
    };
    let fired = rules
        .step(&view)
        .unwrap_or_else(|fault| panic!("{}", rules.blame(fault, &view)));
    fired.map(|(rule, next)| (rule, next / scale))
}

#[test]
fn random_texts_move_alike_by_every_path() {
    let mut writer = Writer {
        seed: 22,
        neighbours: Vec::new(),
        numbers: Vec::new(),
        defined: 0,
    };
    let (mut compared, mut fired) = (0, [0; 4]);
    for round in 0..800 {
        let (head, body) = (HEADS[round % 2], writer.text());
        let small = match compile(&format!("{head}{body}")) {
            Ok(small) => small,
            Err(error) if error.cause.contains(" when ") => continue,
            Err(error) => panic!("{error}\n{head}{body}"),
        };
        // A predicate that counts rules out masks, and too many states rule out tables.
        let mut others = vec![(1, format!("{head}{body}Crowded ≡ count(N) > 9"))];
        if round % 2 == 0 {
            others.push((10_000, format!("{head}var pad ∈ {{1..10000}}\n{body}")));
        }
        for (scale, text) in others {
            let other = super::compiled(&text);
            assert!(small.has_masks() && !other.has_masks(), "{text}");
            for case in 0..300 {
                let states: Vec<u32> = (0..2 + case % 5)
                    .map(|_| writer.below(small.state_count() as usize) as u32)
                    .collect();
                let view = View {
                    is_root: case % 3 == 0,
                    own: states[0],
                    states: &states[1..],
                    ..View::default()
                };
                let expected = step(&small, 1, view);
                assert_eq!(step(&other, scale, view), expected, "{view:?}\n{text}");
                fired[expected.map_or(3, |fired| usize::from(fired.0))] += 1;
            }
            compared += 1;
        }
    }
    assert!(
        compared > 500 && fired.iter().all(|&count| count > 5000),
        "{compared} {fired:?}"
    );
}
