//! Any text as ASCII that LaTeX sets as text, with its default fonts and no package.

/// Each accent's command, the letters that have it, and the same letters without.
const ACCENTS: [(&str, &str, &str); 12] = [
    ("`", "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
    ("'", "áéíóúýćĺńŕśźÁÉÍÓÚÝĆĹŃŔŚŹ", "aeiouyclnrszAEIOUYCLNRSZ"),
    ("^", "âêîôûŵŷÂÊÎÔÛŴŶ", "aeiouwyAEIOUWY"),
    ("\"", "äëïöüÿÄËÏÖÜŸ", "aeiouyAEIOUY"),
    ("~", "ãñõĩũÃÑÕĨŨ", "anoiuANOIU"),
    ("=", "āēīōūĀĒĪŌŪ", "aeiouAEIOU"),
    (".", "ċėġżĊĖĠİŻ", "cegzCEGIZ"),
    ("c", "çşţșțķļņÇŞŢȘȚĶĻŅ", "cststklnCSTSTKLN"),
    ("H", "őűŐŰ", "ouOU"),
    ("r", "åůÅŮ", "auAU"),
    ("u", "ăğŭĂĞŬ", "aguAGU"),
    ("v", "čďěľňřšťžČĎĚĽŇŘŠŤŽ", "cdelnrstzCDELNRSTZ"),
];

const LETTERS: (&str, &str) = (
    "ßæÆœŒøØłŁı…–—‘’“”",
    "ss ae AE oe OE o O l L i dots textendash textemdash textquoteleft textquoteright textquotedblleft textquotedblright",
);

const MATHS: (&str, &str) = (
    "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ⊥⊤×→←∀∃∈∅∧∨¬≠≤≥∪∩−",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau \
     upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega bot top times \
     rightarrow leftarrow forall exists in emptyset wedge vee neg neq leq geq cup cap mathord-",
);

fn command((characters, names): (&str, &'static str), character: char) -> Option<&'static str> {
    let mut pairs = characters.chars().zip(names.split(' '));
    pairs.find_map(|(known, name)| (known == character).then_some(name))
}

fn accented(character: char) -> Option<String> {
    ACCENTS.iter().find_map(|(accent, with, without)| {
        let (_, letter) = with
            .chars()
            .zip(without.chars())
            .find(|pair| pair.0 == character)?;
        let dotless = if letter == 'i' { "\\" } else { "" };
        Some(format!("\\{accent}{{{dotless}{letter}}}"))
    })
}

/// A character that the fonts lack becomes `\tokbinchar{HEX}`.
pub fn escape(text: &str) -> String {
    let one = |character: char| {
        let code = u32::from(character);
        match character {
            'a'..='z' | 'A'..='Z' | '0'..='9' | '.' | '(' | ')' | '/' | '+' | '=' => {
                character.into()
            }
            ' ' => "\\ ".to_owned(),
            // Only the typewriter font has these in their ASCII places.
            '\\' | '{' | '}' | '_' | '^' | '~' | '<' | '>' | '|' | '"' => {
                format!("{{\\ttfamily\\char{code}}}")
            }
            // By number, so that none is active or forms a ligature.
            '!'..='~' => format!("\\char{code}{{}}"),
            _ => accented(character)
                .or_else(|| command(LETTERS, character).map(|name| format!("\\{name}{{}}")))
                .or_else(|| command(MATHS, character).map(|name| format!("$\\{name}$")))
                .unwrap_or_else(|| format!("\\tokbinchar{{{code:04X}}}")),
        }
    };
    text.chars().map(one).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_columns_of_each_table_are_of_one_length() {
        for (_, with, without) in ACCENTS {
            assert_eq!(with.chars().count(), without.len(), "{with}");
        }
        for (characters, names) in [LETTERS, MATHS] {
            assert_eq!(characters.chars().count(), names.split(' ').count());
        }
    }

    #[test]
    fn letters_keep_their_accents_and_the_rest_their_code_points() {
        assert_eq!(escape("Plzeň í"), r"Plze\v{n}\ \'{\i}");
        assert_eq!(escape("ßε中"), r"\ss{}$\varepsilon$\tokbinchar{4E2D}");
    }
}
