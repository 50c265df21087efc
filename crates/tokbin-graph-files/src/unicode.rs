//! All that needs large tables: code pages and normal forms. JavaScript has its own.

use tables::normalized;
pub(super) use tables::{decoded, likeliest_code_page};

/// The name in Unicode's composed form (NFC), unless it is so already.
pub(super) fn composed(name: &str) -> Option<String> {
    // Nothing below the combining accents has another form.
    let may_change = !name.is_ascii() && name.contains(|c| c >= '\u{300}');
    may_change
        .then(|| normalized(name))
        .filter(|composed| composed != name)
}

#[cfg(not(all(feature = "js", target_arch = "wasm32")))]
mod tables {
    use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
    use unicode_normalization::UnicodeNormalization;

    pub fn normalized(name: &str) -> String {
        name.nfc().collect()
    }

    /// `None` if no encoding has this label. Bytes that it lacks become U+FFFD.
    pub fn decoded(label: &str, bytes: &[u8]) -> Option<String> {
        let encoding = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())?;
        Some(encoding.decode_without_bom_handling(bytes).0.into_owned())
    }

    pub fn likeliest_code_page(bytes: &[u8]) -> Option<&'static str> {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(bytes, true);
        Some(detector.guess(None, Utf8Detection::Deny).name())
    }
}

#[cfg(all(feature = "js", target_arch = "wasm32"))]
mod tables {
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen]
    extern "C" {
        type TextDecoder;
        #[wasm_bindgen(constructor, catch)]
        fn new(label: &str) -> Result<TextDecoder, JsValue>;
        #[wasm_bindgen(method, catch)]
        fn decode(this: &TextDecoder, bytes: Vec<u8>) -> Result<String, JsValue>;

        type Text;
        #[wasm_bindgen(method)]
        fn normalize(this: &Text) -> String;
    }

    pub fn normalized(name: &str) -> String {
        JsValue::from(name).unchecked_into::<Text>().normalize()
    }

    pub fn decoded(label: &str, bytes: &[u8]) -> Option<String> {
        TextDecoder::new(label).ok()?.decode(bytes.to_vec()).ok()
    }

    pub fn likeliest_code_page(_: &[u8]) -> Option<&'static str> {
        None
    }
}
