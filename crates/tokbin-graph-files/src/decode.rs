//! From bytes to text whose lines end in `\n`.

use std::borrow::Cow;

use tokbin::Error;

use super::survey::Choice;
use super::text::at_offset;

/// What was guessed about a text's encoding, and what else it could be.
#[derive(Default)]
pub(super) struct Decoding {
    pub notices: Vec<String>,
    pub choices: Vec<Choice>,
}

/// The text of a file in any Unicode encoding, for the reader of scenario files.
pub fn unicode_text(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let lossy = |bytes: &[u8], _: &mut Decoding| String::from_utf8_lossy(bytes).into_owned();
    decode(bytes, &mut Decoding::default(), lossy).ok()
}

/// `legacy` decodes bytes that are in no Unicode encoding. Guesses are noted in `told`.
pub(crate) fn decode<'a>(
    bytes: &'a [u8],
    told: &mut Decoding,
    legacy: impl FnOnce(&[u8], &mut Decoding) -> String,
) -> Result<Cow<'a, str>, Error> {
    let eight_bit = |bytes: &'a [u8], told: &mut Decoding| match str::from_utf8(bytes) {
        Ok(text) => Cow::from(text),
        Err(_) => legacy(bytes, told).into(),
    };
    let text = match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes)?.into(),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes)?.into(),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes)?.into(),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes)?.into(),
        [0xef, 0xbb, 0xbf, rest @ ..] => eight_bit(rest, told),
        _ => match unmarked_utf16(bytes) {
            Some(unit) => {
                told.notices
                    .push("Read the text as UTF-16, which it looks like.".into());
                utf16(bytes, unit)?.into()
            }
            None => eight_bit(bytes, told),
        },
    };
    cleaned(text)
}

pub(super) fn cleaned(mut text: Cow<str>) -> Result<Cow<str>, Error> {
    // Joined files have a byte-order mark in the middle, and old ones end in Ctrl-Z or padding.
    if text.contains('\u{feff}') {
        text = text.replace('\u{feff}', "").into();
    }
    if text.ends_with(['\u{1a}', '\0']) {
        text = text.trim_end_matches(['\u{1a}', '\0']).to_owned().into();
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    if let Some(offset) = text.find('\0') {
        let cause = "the file holds binary data; export the graph as text, such as CSV or GraphML";
        return Err(at_offset(text.as_bytes(), offset, cause));
    }
    if text.trim().is_empty() {
        return Err(Error::new(
            "the file is empty; choose one with a graph in it",
        ));
    }
    Ok(without_fence(&text).map_or(text, Cow::from))
}

/// Text pasted with a Markdown code fence around it, as the same lines without the fence.
fn without_fence(text: &str) -> Option<String> {
    let (above, fenced) = text.split_at(text.len() - text.trim_start().len());
    let (_, code) = fenced.strip_prefix("```")?.split_once('\n')?;
    Some(format!(
        "{above}\n{}",
        code.trim_end().trim_end_matches('`')
    ))
}

/// In UTF-16 every separator and line end has a zero byte, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let start = &bytes[..bytes.len().min(4096)];
    let pairs = || start.chunks_exact(2);
    let little = pairs().filter(|pair| pair[0] != 0 && pair[1] == 0).count();
    let big = pairs().filter(|pair| pair[0] == 0 && pair[1] != 0).count();
    if little.max(big) < (start.len() / 20).max(2) || little.max(big) < 4 * little.min(big) {
        None
    } else if little > big {
        Some(u16::from_le_bytes)
    } else {
        Some(u16::from_be_bytes)
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Error> {
    let (units, rest) = bytes.as_chunks();
    let characters = char::decode_utf16(units.iter().copied().map(unit));
    collect(characters.map(Result::ok), rest, "UTF-16")
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, Error> {
    let (units, rest) = bytes.as_chunks();
    let characters = units.iter().map(|&bytes| char::from_u32(unit(bytes)));
    collect(characters, rest, "UTF-32")
}

fn collect(
    characters: impl Iterator<Item = Option<char>>,
    left_over: &[u8],
    encoding: &str,
) -> Result<String, Error> {
    let mut text = String::new();
    // A shell that appends a line end adds a single byte.
    let cut_short = left_over.iter().any(|byte| !byte.is_ascii_whitespace());
    for character in characters.chain(cut_short.then_some(None)) {
        let Some(character) = character else {
            let cause = format!("the {encoding} text is damaged; save the file again as UTF-8");
            return Err(at_offset(text.as_bytes(), text.len(), cause));
        };
        text.push(character);
    }
    Ok(text)
}

/// Whether the bytes start with a byte-order mark.
pub(super) fn is_marked(bytes: &[u8]) -> bool {
    let marks: [&[u8]; 4] = [b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff", b"\0\0\xfe\xff"];
    marks.iter().any(|mark| bytes.starts_with(mark))
}
