//! From bytes to text whose lines end in `\n`.

use std::borrow::Cow;

use tokbin::Error;

use super::text::{at_offset, counted};

/// Windows-1252 from 0x80 to 0x9f. Elsewhere it agrees with Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

const PACKED: &str = "the file is compressed; unpack it first";
const NOT_TEXT: [(&[u8], &str); 8] = [
    (b"\x1f\x8b", PACKED),
    (b"\xfd7zXZ", PACKED),
    (b"\x28\xb5\x2f\xfd", PACKED),
    (b"BZh91AY&SY", PACKED),
    (
        b"PK\x03\x04",
        "the file is a workbook or a zip archive; save the sheet as CSV, or unpack the archive",
    ),
    (
        b"\xd0\xcf\x11\xe0",
        "the file is an Office document; save the sheet as CSV",
    ),
    (b"%PDF-", "the file is a PDF; choose a graph file"),
    (
        b"{\\rtf",
        "the file is rich text (RTF); save it as plain text",
    ),
];

pub(crate) fn decode<'a>(
    bytes: &'a [u8],
    notices: &mut Vec<String>,
) -> Result<Cow<'a, str>, Error> {
    if let Some((_, cause)) = NOT_TEXT.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        return Err(Error::new(*cause));
    }
    let mut text = match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes)?.into(),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes)?.into(),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes)?.into(),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes)?.into(),
        [0xef, 0xbb, 0xbf, rest @ ..] => eight_bit(rest, notices),
        _ => match unmarked_utf16(bytes) {
            Some(unit) => {
                notices.push("Read the text as UTF-16, which it looks like.".into());
                utf16(bytes, unit)?.into()
            }
            None => eight_bit(bytes, notices),
        },
    };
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

fn eight_bit<'a>(bytes: &'a [u8], notices: &mut Vec<String>) -> Cow<'a, str> {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.into();
    }
    let (mut sound, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    let legacy = |&byte: &u8| match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    if sound < stray {
        notices.push(
            "Read the text as Windows-1252, since it is not UTF-8. If names look wrong, save the \
             file as UTF-8."
                .into(),
        );
        return bytes.iter().map(legacy).collect();
    }
    notices.push(format!(
        "Read {} as Windows-1252, and the rest of the text as UTF-8.",
        counted(stray, "byte")
    ));
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(legacy));
    }
    text.into()
}
