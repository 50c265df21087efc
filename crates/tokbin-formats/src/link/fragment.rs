//! Settings as the fragment of an address: readable, guarded by a checksum, or compressed.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::TINFLStatus;
use tokbin::Error;

use super::settings::{GUARDED, KEYS, WORDS, check_version};
use super::{Settings, VERSION, mend};

/// A run longer than a line of mail gets a checksum. A shorter one stays free to edit.
const LONGEST_UNGUARDED: usize = 80;
/// A run that is longer than this, with its title and note, is compressed.
const LONGEST_READABLE: usize = 500;
const MOST_INFLATED: usize = 64 << 20;

impl Settings {
    /// Whether `text` is an attempt at a permalink.
    pub fn is_link(text: &str) -> bool {
        let head: String = text.trim().chars().take(4096).collect();
        mend::fragment(head.lines().next().unwrap_or_default())
            .split_once('=')
            .is_some_and(|(key, _)| ["v", "z", "sum"].contains(&key) || KEYS.contains(&key))
    }

    /// Reads a permalink, whole or from its `#` on, and verifies its checksum.
    ///
    /// What it picked up on its way does no harm: percent-encoding, line breaks, LaTeX's escapes,
    /// a PDF's tildes, and punctuation after it.
    pub fn from_link(text: &str) -> Result<Self, Error> {
        let fragment = &mend::fragment(text);
        // The version comes first, since a later one may change all the rest.
        for version in fragment
            .split('&')
            .filter_map(|pair| pair.strip_prefix("v="))
        {
            check_version(version, "link")?;
        }
        let (mut settings, mut packed, mut sum) = (Self::default(), None, None);
        for pair in pairs(fragment) {
            match pair? {
                ("v", _) => {}
                ("z", value) => packed = Some(value),
                ("sum", value) => sum = Some(value),
                (key, value) => settings.add(key, value)?,
            }
        }
        if let Some(packed) = packed {
            for pair in pairs(&inflate(packed)?) {
                let (key, value) = pair?;
                settings.add(key, value)?;
            }
        }
        let matches = sum
            .is_some_and(|sum| sum.eq_ignore_ascii_case(&checksum(&settings.joined(0..GUARDED))));
        match (matches, packed, sum) {
            (false, Some(_), _) => Err(cut_short()),
            (false, None, Some(_)) => Err(Error::new(
                "the link is cut short or altered: its checksum does not match; copy the whole of it again or, \
                 if you edited it on purpose, remove its sum=…",
            )),
            _ => Ok(settings),
        }
    }

    pub(super) fn to_fragment(&self) -> String {
        let (run, view) = (self.joined(0..GUARDED), self.joined(GUARDED..WORDS));
        let words = self.joined(WORDS..KEYS.len());
        let (version, sum) = (format!("#v={VERSION}"), format!("sum={}", checksum(&run)));
        let parts = if run.len() + words.len() > LONGEST_READABLE {
            let long = if words.is_empty() {
                run
            } else {
                format!("{run}&{words}")
            };
            // The checksum goes last, so that any cut is noticed, and no link ends in punctuation.
            let packed =
                URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(long.as_bytes(), 3));
            vec![version, view, format!("z={packed}"), sum]
        } else if run.len() > LONGEST_UNGUARDED {
            vec![version, sum, run, view, words]
        } else {
            vec![version, run, view, words]
        };
        let parts: Vec<_> = parts.into_iter().filter(|part| !part.is_empty()).collect();
        let fragment = parts.join("&");
        // Markdown and chats leave a last `_` or `~` out of the link. Every release takes `v` twice.
        match fragment.ends_with(|c: char| c.is_ascii_alphanumeric()) {
            true => fragment,
            false => format!("{fragment}&v={VERSION}"),
        }
    }

    fn joined(&self, range: std::ops::Range<usize>) -> String {
        self.pairs(range)
            .map(|(key, value)| format!("{key}={value}"))
            .collect::<Vec<_>>()
            .join("&")
    }
}

fn pairs(text: &str) -> impl Iterator<Item = Result<(&str, &str), Error>> {
    text.split('&').filter(|pair| !pair.is_empty()).map(|pair| {
        pair.split_once('=')
            .filter(|(_, value)| !value.is_empty())
            .ok_or_else(|| {
                Error::new(format!(
                    "the link is cut short or damaged: {} has no value; copy the whole of it again",
                    Error::quote(pair)
                ))
            })
    })
}

fn checksum(text: &str) -> String {
    static CRC: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);
    format!("{:08x}", CRC.checksum(text.as_bytes()))
}

fn inflate(packed: &str) -> Result<String, Error> {
    let bytes = URL_SAFE_NO_PAD
        .decode(packed.replace(char::is_whitespace, ""))
        .map_err(|_| cut_short())?;
    let inflated = miniz_oxide::inflate::decompress_to_vec_with_limit(&bytes, MOST_INFLATED).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => Error::new(format!(
            "the link inflates to more than {} MiB, which is the limit; share a scenario file instead",
            MOST_INFLATED >> 20
        )),
        _ => cut_short(),
    })?;
    String::from_utf8(inflated).map_err(|_| cut_short())
}

fn cut_short() -> Error {
    Error::new(
        "the link is cut short or damaged: its checksum does not match; copy the whole of it again, or ask for a scenario file",
    )
}
