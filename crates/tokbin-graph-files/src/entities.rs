//! Character references such as `&amp;`, `&#233;` and `&eacute;`, in DOT, GML and GraphML.

use std::borrow::Cow;

/// HTML's names for U+00A0 to U+00FF.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy \
    reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 \
    frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml \
    Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave \
    Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil \
    egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml \
    divide oslash ugrave uacute ucirc uuml yacute thorn yuml";

fn character(name: &str) -> Option<char> {
    let code = match name {
        "amp" => return Some('&'),
        "lt" => return Some('<'),
        "gt" => return Some('>'),
        "quot" => return Some('"'),
        "apos" => return Some('\''),
        _ => match name.strip_prefix('#') {
            Some(digits) => match digits.strip_prefix(['x', 'X']) {
                Some(hex) => u32::from_str_radix(hex, 16).ok()?,
                None => digits.parse().ok()?,
            },
            None => 0xa0 + LATIN_1.split(' ').position(|known| known == name)? as u32,
        },
    };
    char::from_u32(code)
}

/// Replaces the references that it knows, once, and leaves any other `&` as it stands.
pub(super) fn decode(text: &str) -> Cow<'_, str> {
    let Some((first, rest)) = text.split_once('&') else {
        return text.into();
    };
    let mut decoded = first.to_owned();
    for part in rest.split('&') {
        let reference = part.split_once(';');
        let known = reference.and_then(|(name, after)| Some((character(name)?, after)));
        let (character, after) = known.unwrap_or(('&', part));
        decoded.push(character);
        decoded.push_str(after);
    }
    decoded.into()
}
