//! What the names of a table's columns, or of a record's fields, say about the ends of its edges.

/// Names of the two ends' columns, most telling first.
const ENDS: [(&str, &str); 22] = [
    ("source", "target"),
    ("from", "to"),
    ("source", "destination"),
    ("source", "dest"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("src", "trg"),
    ("origin", "destination"),
    ("origin", "dest"),
    ("source", "cible"),
    ("quelle", "ziel"),
    ("origen", "destino"),
    ("sender", "receiver"),
    ("sender", "recipient"),
    ("parent", "child"),
    ("ego", "alter"),
    ("start", "end"),
    ("tail", "head"),
    ("von", "nach"),
    ("u", "v"),
    ("i", "j"),
];
/// From here on in [`ENDS`], the words could as well be the names of nodes.
const FIRST_DOUBTFUL: usize = 15;

/// A column's name in lower case, without punctuation.
pub(super) fn key(cell: &str) -> String {
    let letters = cell.chars().filter(|c| c.is_alphanumeric());
    letters.take(40).flat_map(char::to_lowercase).collect()
}

/// `sourceid` and `fromnode` as `source` and `from`.
fn stem(key: &str) -> &str {
    let affixes = ["id", "name", "label", "node", "vertex"];
    affixes.iter().fold(key, |key, affix| {
        let shorter = key.strip_suffix(affix).or(key.strip_prefix(affix));
        shorter.unwrap_or(key)
    })
}

/// The columns that are named as the two ends, and whether nodes might have such names too.
pub(super) fn ends(names: &[impl AsRef<str>]) -> Option<([usize; 2], bool)> {
    let keys: Vec<String> = names
        .iter()
        .take(200)
        .map(|name| key(name.as_ref()))
        .collect();
    let column = |name: &str| {
        let exact = keys.iter().position(|key| key == name);
        exact.or_else(|| keys.iter().position(|key| stem(key) == name))
    };
    let listed = (0..).zip(ENDS).find_map(|(rank, (source, target))| {
        Some(([column(source)?, column(target)?], rank >= FIRST_DOUBTFUL))
    });
    listed.or_else(|| {
        let stems = ["node", "vertex", "id", "name", "nodeid"];
        let ends = |stem: &str, [a, b]: [char; 2]| {
            let find = |last| {
                keys.iter()
                    .position(|key| key.strip_suffix(last) == Some(stem))
            };
            Some(([find(a)?, find(b)?], true))
        };
        let mut stems = stems.into_iter();
        stems.find_map(|stem| ends(stem, ['1', '2']).or(ends(stem, ['a', 'b'])))
    })
}

/// As [`ends`], for names that say it in more words: `from_station` and `to_station`, `gene1` and
/// `gene2`, `subject` and `object`. The flag says whether they are merely numbered.
pub(super) fn ends_in_more_words(names: &[impl AsRef<str>]) -> Option<([usize; 2], bool)> {
    const MORE: [(&str, &str); 8] = [
        ("subject", "object"),
        ("de", "vers"),
        ("origine", "destination"),
        ("origem", "destino"),
        ("откуда", "куда"),
        ("left", "right"),
        ("caller", "callee"),
        ("follower", "followee"),
    ];
    let keys: Vec<String> = names
        .iter()
        .take(200)
        .map(|name| key(name.as_ref()))
        .collect();
    let pair = |(a, b): (&str, &str), least: usize| {
        (0..keys.len()).find_map(|first| {
            let before = keys[first]
                .strip_prefix(a)
                .map(|rest| (rest, format!("{b}{rest}")));
            let after = keys[first]
                .strip_suffix(a)
                .map(|rest| (rest, format!("{rest}{b}")));
            let mut others = [before.filter(|_| a.len() > 1), after]
                .into_iter()
                .flatten();
            others.find_map(|(rest, other)| {
                let second = keys.iter().position(|key| *key == other)?;
                (rest.len() >= least && rest.chars().all(char::is_alphabetic))
                    .then_some([first, second])
            })
        })
    };
    let mut words = ENDS.into_iter().filter(|(a, _)| a.len() > 1).chain(MORE);
    let telling = words.find_map(|words| pair(words, 0));
    let mut marks = [
        ("1", "2", 1),
        ("0", "1", 2),
        ("a", "b", 3),
        ("i", "j", 3),
        ("u", "v", 3),
    ]
    .into_iter();
    let mut numbered = || marks.find_map(|(a, b, least)| pair((a, b), least));
    telling
        .map(|ends| (ends, false))
        .or_else(|| numbered().map(|ends| (ends, true)))
}

/// Whether a first column of this name only numbers the rows.
pub(super) fn is_row_number(name: &str) -> bool {
    const NAMES: &str = "unnamed0 index idx x 1 no nr n row rowid rownames rownumber edge edgeid eid \
        link linkid edgeno level0";
    let key = key(name);
    key.is_empty() || NAMES.split(' ').any(|known| known == key)
}
