//! What a file says about one node, apart from its id.

use super::text::{number, percent_decode, tidy};

/// The attribute that holds a name, percent-encoded, where a label cannot.
pub(super) const EXACT_NAME: &str = "tokbin_name";
/// The attribute that marks the root.
pub(super) const ROOT: &str = "tokbin_root";

/// What a node's attribute means to us.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Attribute {
    Name,
    Label,
    ExactName,
    Root,
    X,
    Y,
    Longitude,
    Latitude,
}

impl Attribute {
    pub(super) fn from_key(key: &str) -> Option<Self> {
        const KEYS: [(&str, Attribute); 11] = [
            ("label", Attribute::Label),
            ("name", Attribute::Name),
            ("x", Attribute::X),
            ("y", Attribute::Y),
            ("longitude", Attribute::Longitude),
            ("lon", Attribute::Longitude),
            ("lng", Attribute::Longitude),
            ("latitude", Attribute::Latitude),
            ("lat", Attribute::Latitude),
            (EXACT_NAME, Attribute::ExactName),
            (ROOT, Attribute::Root),
        ];
        let known = KEYS.iter().find(|(name, _)| key.eq_ignore_ascii_case(name));
        known.map(|&(_, attribute)| attribute)
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Details {
    /// With its precedence: a name yields to a label, and a label to an exact name.
    label: Option<(u8, Box<str>)>,
    pub(super) plane: [Option<f32>; 2],
    pub(super) globe: [Option<f32>; 2],
    pub(super) root: bool,
}

impl Details {
    pub(super) fn set(&mut self, attribute: Attribute, value: &str) {
        let coordinate = || value.parse().ok().or(number(value).map(|wide| wide as f32));
        match attribute {
            Attribute::Name | Attribute::Label => {
                let label = tidy(value);
                if !label.is_empty() {
                    self.name(attribute as u8, label);
                }
            }
            Attribute::ExactName => self.name(attribute as u8, percent_decode(value)),
            Attribute::Root => self.root = matches!(value.trim(), "true" | "True" | "1"),
            Attribute::X => self.plane[0] = coordinate(),
            Attribute::Y => self.plane[1] = coordinate(),
            Attribute::Longitude => self.globe[0] = coordinate(),
            Attribute::Latitude => self.globe[1] = coordinate(),
        }
    }

    fn name(&mut self, precedence: u8, label: String) {
        if self
            .label
            .as_ref()
            .is_none_or(|(old, _)| *old <= precedence)
        {
            self.label = Some((precedence, label.into()));
        }
    }

    pub(super) fn label(&self) -> Option<&str> {
        self.label.as_ref().map(|(_, label)| &**label)
    }

    /// For formats whose `y` grows upwards.
    pub(super) fn flip(&mut self) {
        self.plane[1] = self.plane[1].map(|y| 0.0 - y);
    }
}
