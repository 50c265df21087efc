//! What the names of a table's columns, or of a record's fields, say about the ends of its edges.

use super::text::among;

/// Names of the two ends, most telling first.
const PLAIN: &str = "source/target from/to source/destination source/dest src/dst src/dest \
    src/tgt src/trg origin/destination origin/dest source/cible quelle/ziel origen/destino \
    sender/receiver sender/recipient";
/// These could as well be the names of nodes.
const DOUBTFUL: &str = "parent/child ego/alter start/end tail/head von/nach u/v i/j";
const NUMBERED_NODES: &str = "node1/node2 nodea/nodeb vertex1/vertex2 vertexa/vertexb id1/id2 \
    ida/idb name1/name2 namea/nameb nodeid1/nodeid2 nodeida/nodeidb";
const RARER: &str = "subject/object de/vers origine/destination origem/destino откуда/куда \
    left/right caller/callee follower/followee";
/// Endings of two names that are otherwise one, each with the fewest letters before it.
const MARKS: [(&str, usize); 5] = [("1/2", 1), ("0/1", 2), ("a/b", 3), ("i/j", 3), ("u/v", 3)];
/// The two sides of a match, a road or a power line.
const SIDES: &str = "home/away home/visitor winner/loser team/opponent init/term fbus/tbus \
    frbus/tobus fnode/tnode anode/bnode";
const QUANTITIES: &str = "time timestamp date year month week day season age weight value w cost \
    length distance capacity rate rating score goals points rank price count duration lat lon";
const ROW_NUMBERS: &str = "unnamed0 index idx x 1 no nr n row rowid rownames rownumber edge edgeid \
    eid link linkid edgeno level0";
/// The columns to the right of these are not looked at.
const MOST_NAMES: usize = 200;

/// How surely two names are those of the ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Naming {
    /// As `source` and `target`, or `from_id` and `to_id`.
    Plain,
    /// As `start` and `end`.
    Doubtful,
    /// As `from_station` and `to_station`.
    Worded,
    /// As `gene1` and `gene2`, or `home` and `away`.
    Numbered,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Named {
    pub ends: [usize; 2],
    pub naming: Naming,
}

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

fn pairs(list: &str) -> impl Iterator<Item = (&str, &str)> {
    list.split(' ').filter_map(|pair| pair.split_once('/'))
}

/// Each pair of columns whose names could be those of the ends, the likeliest first.
pub(super) fn all_ends(names: &[impl AsRef<str>]) -> Vec<Named> {
    let keys: Vec<_> = names
        .iter()
        .take(MOST_NAMES)
        .map(|it| key(it.as_ref()))
        .collect();
    if keys
        .iter()
        .all(|key| key.bytes().all(|it| it.is_ascii_digit()))
    {
        return Vec::new();
    }
    let stems: Vec<_> = keys.iter().map(|key| stem(key)).collect();
    let exact = |name: &str| keys.iter().position(|key| key == name);
    let column = |name| exact(name).or_else(|| stems.iter().position(|&stem| stem == name));
    let whole = |list, naming| {
        let ends = pairs(list).filter_map(|(a, b)| Some([column(a)?, column(b)?]));
        ends.map(move |ends| Named { ends, naming })
    };
    let mut found: Vec<_> = whole(PLAIN, Naming::Plain).collect();
    found.extend(whole(DOUBTFUL, Naming::Doubtful).chain(whole(NUMBERED_NODES, Naming::Doubtful)));
    let worded = [PLAIN, DOUBTFUL, RARER]
        .into_iter()
        .flat_map(pairs)
        .filter(|it| it.0.len() > 1);
    let marked = MARKS
        .iter()
        .flat_map(|&(pair, least)| pairs(pair).map(move |it| (it, least)));
    let sides = pairs(SIDES).map(|it| (it, 0));
    let numbered = marked.chain(sides).map(|it| (it, Naming::Numbered));
    for (((a, b), least), naming) in worded.map(|it| ((it, 0), Naming::Worded)).chain(numbered) {
        let fits = |rest: &&str| rest.len() >= least && rest.chars().all(char::is_alphabetic);
        for (first, key) in keys.iter().enumerate() {
            let after = key.strip_prefix(a).filter(|rest| a.len() > 1 && fits(rest));
            let second = after.and_then(|rest| exact(&format!("{b}{rest}")));
            let second =
                second.or_else(|| exact(&format!("{}{b}", key.strip_suffix(a).filter(fits)?)));
            let ends = second.map(|second| [first, second]);
            found.extend(ends.map(|ends| Named { ends, naming }));
        }
    }
    found
}

/// The likeliest pair.
pub(super) fn ends(names: &[impl AsRef<str>]) -> Option<Named> {
    all_ends(names).first().copied()
}

/// The pair whose names leave no doubt.
pub(super) fn plain_ends(names: &[impl AsRef<str>]) -> Option<[usize; 2]> {
    ends(names)
        .filter(|it| it.naming == Naming::Plain)
        .map(|it| it.ends)
}

/// Whether a first column of this name only numbers the rows.
pub(super) fn is_row_number(name: &str) -> bool {
    let key = key(name);
    key.is_empty() || among(ROW_NUMBERS, &key)
}

/// Whether a word of the name, as in `RATE_A` or `startTime`, is that of a time or a quantity.
pub(super) fn is_quantity(name: &str) -> bool {
    let words = name.as_bytes().chunk_by(|a, b| {
        a.is_ascii_alphabetic()
            && b.is_ascii_alphabetic()
            && (a.is_ascii_uppercase() || b.is_ascii_lowercase())
    });
    words
        .flat_map(str::from_utf8)
        .any(|word| among(QUANTITIES, &word.to_lowercase()))
}
