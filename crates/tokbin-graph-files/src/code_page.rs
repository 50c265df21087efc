//! Text that is in no Unicode encoding: which code page it is in.

use tokbin::Error;

use super::decode::Decoding;
use super::survey::Choice;
use super::text::{at_offset, counted};
use super::unicode::{decoded, likeliest_code_page};

const WESTERN: &str = "Windows-1252";
/// In the order in which they are tried.
const OTHERS: [(&str, Script); 8] = [
    ("Windows-1251", Script::Cyrillic),
    ("KOI8-R", Script::Cyrillic),
    ("IBM866", Script::Cyrillic),
    ("Shift_JIS", Script::Han),
    ("EUC-KR", Script::Hangul),
    ("GBK", Script::Han),
    ("Big5", Script::Han),
    ("EUC-JP", Script::Han),
];
/// Windows-1252 from 0x80 to 0x9f. Elsewhere it agrees with Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Script {
    Cyrillic,
    Hangul,
    /// With or without kana.
    Han,
}

impl Script {
    /// Whether the text could be words in this script.
    fn suits(self, text: &str) -> bool {
        let is_letter = |c: char| match self {
            Self::Cyrillic => ('Ё'..='ґ').contains(&c),
            Self::Hangul => ('가'..='힣').contains(&c),
            Self::Han => matches!(c, '\u{3000}'..='\u{30ff}' | '\u{4e00}'..='\u{9fff}'),
        };
        let foreign = || text.chars().filter(|c| !c.is_ascii());
        // Under the wrong Cyrillic code page, capitals turn up in the middle of words.
        let pairs = text.chars().zip(text.chars().skip(1));
        let jumbled = pairs.filter(|&(a, b)| {
            let mixed = is_letter(a) != is_letter(b) && a.is_alphabetic() && b.is_alphabetic();
            self == Self::Cyrillic
                && (mixed || (is_letter(a) && a.is_lowercase() && b.is_uppercase()))
        });
        let faults = foreign().filter(|&c| !is_letter(c)).count() + jumbled.count();
        !text.contains('\u{fffd}') && 20 * faults <= foreign().count()
    }
}

/// Decodes bytes in the encoding that the user has named.
pub(super) fn named(label: &str, bytes: &[u8]) -> Result<String, Error> {
    let label = label.trim().to_ascii_lowercase().replace('_', "-");
    // Python's and Windows's names, where the web's differ.
    let known = match label.as_str() {
        "cp932" => "shift-jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "latin-1" => "latin1",
        other => other,
    };
    let shown = Error::quote(&label);
    let text = decoded(known, bytes).ok_or_else(|| {
        Error::new(format!(
            "there is no encoding {shown}; name one such as utf-8, windows-1251, shift_jis or gbk"
        ))
    })?;
    match text.find('\u{fffd}') {
        None => Ok(text),
        Some(offset) => {
            let cause = format!("the text is not {shown}; set another encoding (--encoding)");
            Err(at_offset(text.as_bytes(), offset, cause))
        }
    }
}

/// Decodes bytes that are not UTF-8, and tells how.
pub(super) fn guessed(bytes: &[u8], told: &mut Decoding) -> String {
    let (mut sound, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    if let Some(text) = declared(bytes).and_then(|label| named(label, bytes).ok()) {
        return text;
    }
    if sound >= stray {
        told.notices.push(format!(
            "Read {} as {WESTERN}, and the rest of the text as UTF-8.",
            counted(stray, "byte")
        ));
        let chunks = bytes.utf8_chunks();
        return chunks
            .flat_map(|chunk| chunk.valid().chars().chain(western(chunk.invalid())))
            .collect();
    }
    let pages = candidates(&sample(bytes));
    for (page, word) in &pages[1..] {
        told.choices
            .push(Choice::new(&format!("{word} ({page})"), "encoding", page));
    }
    let (page, word) = &pages[0];
    told.notices.push(format!(
        "Read the text as {page}, since it is not UTF-8. If {} looks wrong, set the encoding \
         (--encoding).",
        Error::quote(word)
    ));
    decoded_as(page, bytes)
}

fn western(bytes: &[u8]) -> impl Iterator<Item = char> {
    bytes.iter().map(|&byte| match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    })
}

fn decoded_as(page: &str, bytes: &[u8]) -> String {
    let other = (page != WESTERN).then(|| decoded(page, bytes));
    other.flatten().unwrap_or_else(|| western(bytes).collect())
}

/// The encoding that an XML declaration names.
fn declared(bytes: &[u8]) -> Option<&str> {
    let start = bytes.utf8_chunks().next()?.valid().trim_start();
    let (declaration, _) = start.strip_prefix("<?xml")?.split_once("?>")?;
    let (_, value) = declaration.split_once("encoding")?;
    let label = value.split(['"', '\'']).nth(1)?;
    (!label.to_ascii_lowercase().starts_with("utf")).then_some(label)
}

/// The first words that are not ASCII. No code page has a byte below `0` inside a character.
fn sample(bytes: &[u8]) -> Vec<u8> {
    let words = bytes.split(|&byte| byte < b'0' || b";<=>".contains(&byte));
    let foreign = words.filter(|word| !word.is_ascii() && word.len() < 1000);
    foreign.take(2000).collect::<Vec<_>>().join(&b' ')
}

/// Western words have an accent here and there, and those of other scripts hardly any ASCII.
fn looks_western(sample: &[u8]) -> bool {
    let words = || sample.split(|&byte| byte == b' ').filter(|it| it.len() > 1);
    let high = words().flatten().filter(|byte| !byte.is_ascii()).count();
    let letters = words().flatten().filter(|it| it.is_ascii_alphabetic());
    let has_run = |word: &[u8]| {
        word.windows(4)
            .any(|run| run.iter().all(|it| !it.is_ascii()))
    };
    high < 4 || (high < letters.count() && !words().any(has_run))
}

/// The code pages that the sample could be in, the likeliest first, each with its first word.
fn candidates(sample: &[u8]) -> Vec<(&'static str, String)> {
    let suitable = OTHERS
        .iter()
        .filter(|(page, script)| script.suits(&decoded_as(page, sample)));
    let mut pages: Vec<_> = suitable.map(|&(page, _)| page).collect();
    // Small letters under one Cyrillic code page are capitals under another, and GBK has a
    // character for nearly any two bytes, though those of everyday words are both high.
    pages.sort_by_key(|&page| {
        let text = decoded_as(page, sample);
        let letters = text.chars().filter(|c| !c.is_ascii());
        let capitals = letters.clone().filter(|c| c.is_uppercase()).count();
        let is_odd = |word: &[u8]| word.iter().filter(|&&byte| byte >= 0xa1).count() % 2 == 1;
        2 * capitals > letters.count()
            || (page == "GBK" && sample.split(|&it| it == b' ').any(is_odd))
    });
    if looks_western(sample) {
        pages.insert(0, WESTERN);
    } else {
        pages.push(WESTERN);
        // Without kana, a few Japanese names cannot be told from Chinese ones, which are commoner.
        let is_rare = |page: &str| {
            page == "EUC-JP"
                && sample.len() <= 60
                && !decoded_as(page, sample).contains(|c| ('ぁ'..='ヿ').contains(&c))
        };
        if let Some(likeliest) = likeliest_code_page(sample).filter(|page| !is_rare(page)) {
            // It knows more code pages, but a few short names can mislead it.
            match pages
                .iter()
                .position(|it| it.eq_ignore_ascii_case(likeliest))
            {
                Some(index) if pages[index] != WESTERN => pages[..=index].rotate_right(1),
                None if pages.len() == 1 || sample.len() > 60 => pages.insert(0, likeliest),
                _ => {}
            }
        }
    }
    let word = sample.split(|&byte| byte == b' ').next().unwrap_or(sample);
    let with_word = |page| (page, decoded_as(page, word).chars().take(20).collect());
    pages.into_iter().map(with_word).collect()
}
