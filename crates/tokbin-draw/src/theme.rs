//! Colours, by role and by theme.

use std::str::FromStr;

use tokbin::Error;

/// How many colours nodes have. Further values use them again, and their labels tell them apart.
pub(crate) const COLOURS: usize = 6;

/// The role of a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ink {
    /// The background.
    Paper,
    /// Text, and numerals on pale nodes.
    Text,
    /// Names, axes, and nodes without a rank.
    Muted,
    /// Numerals on solid nodes.
    Numeral,
    /// A solid node of this rank or colour, from 0 to 5, and a pale one's outline.
    Rank(u8),
    /// The inside of a pale node of this rank.
    Pale(u8),
    /// A pale node of this rank that is too small for an outline.
    Dim(u8),
    /// Errors, wrong ranks and clashing colours.
    Error,
    /// A token.
    Token,
    /// A token's outline.
    TokenRim,
    /// An edge to a tree parent.
    Tree,
    /// An edge to another parent, and the outline of a Reset node.
    Parent,
    /// Any other edge.
    Faint,
    /// A Reset node that is too small for an outline.
    Blank,
    /// The selection and its witnesses.
    Focus,
    /// Black, in the two-colouring.
    Black,
    /// White, in the two-colouring.
    White,
    /// The inside of a node that the rules give no colour.
    Plain,
}

impl Ink {
    /// The ink of a label on this one.
    pub(crate) fn lettering(self) -> Self {
        match self {
            Self::Rank(3..=5) => Self::Black,
            Self::Rank(_) | Self::Muted | Self::Error | Self::Tree => Self::Numeral,
            _ => Self::Text,
        }
    }
}

/// A value for each [`Ink`]. The hues are Okabe and Ito's, which colour-blind readers tell apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Theme {
    /// Dark on light.
    #[default]
    Light,
    /// Light on dark.
    Dark,
    /// Greys on white, for print.
    Grey,
}

impl Theme {
    /// An ink's red, green and blue, in sRGB.
    pub fn colour(self, ink: Ink) -> [u8; 3] {
        let by_theme: [u32; 3] = match ink {
            Ink::Paper => [0xfcfbf8, 0x15181e, 0xffffff],
            Ink::Text => [0x1d2330, 0xe6e8ee, 0x000000],
            Ink::Muted => [0x687080, 0x98a0b0, 0x606060],
            Ink::Numeral => [0xffffff, 0x10131a, 0xffffff],
            Ink::Rank(0) => [0x0b6cb0, 0x5cb3ec, 0x282828],
            Ink::Rank(1) => [0x008561, 0x35c496, 0x505050],
            Ink::Rank(3) => [0xe69f00, 0xe69f00, 0x989898],
            Ink::Rank(4) => [0x7cc6f2, 0xdfe4ff, 0xbcbcbc],
            Ink::Rank(5) => [0xf0e442, 0xf0e442, 0xe0e0e0],
            Ink::Rank(_) => [0xad4f8b, 0xe394c2, 0x727272],
            Ink::Pale(0) => [0xdcecf8, 0x1b3144, 0xdedede],
            Ink::Pale(1) => [0xd9f1e7, 0x16352f, 0xe8e8e8],
            Ink::Pale(3) => [0xfbeed0, 0x3d3116, 0xf4f4f4],
            Ink::Pale(4) => [0xe9f5fd, 0x353849, 0xf6f6f6],
            Ink::Pale(5) => [0xfcf9d6, 0x3b3a1b, 0xf8f8f8],
            Ink::Pale(_) => [0xf7e3ef, 0x3a2837, 0xf2f2f2],
            Ink::Dim(0) => [0xa3c8e6, 0x2d5575, 0xb4b4b4],
            Ink::Dim(1) => [0xa0d6c2, 0x215c4b, 0xc2c2c2],
            Ink::Dim(3) => [0xf3d28a, 0x6b4f12, 0xd8d8d8],
            Ink::Dim(4) => [0xbfe2f8, 0x565a72, 0xe0e0e0],
            Ink::Dim(5) => [0xf7f0a0, 0x605c22, 0xececec],
            Ink::Dim(_) => [0xe5bcd5, 0x69485f, 0xd0d0d0],
            Ink::Error => [0xcc4709, 0xff7a45, 0x000000],
            Ink::Token => [0xffbf1f, 0xffd24a, 0xffffff],
            Ink::TokenRim => [0x7a5200, 0x15181e, 0x000000],
            Ink::Tree => [0x3c4455, 0xc3c9d6, 0x202020],
            Ink::Parent => [0x878f9e, 0x7d879b, 0x8a8a8a],
            Ink::Faint => [0xb3b7c0, 0x525b6e, 0xb4b4b4],
            Ink::Blank => [0xb9bcc3, 0x4e5667, 0xd8d8d8],
            Ink::Focus => [0x5b5bd6, 0xa5a8ff, 0x505050],
            Ink::Black => [0x14171f, 0x000000, 0x000000],
            Ink::White => [0xffffff; 3],
            Ink::Plain => [0xeceef2, 0x2a2f3a, 0xf0f0f0],
        };
        let [_, red, green, blue] = by_theme[self as usize].to_be_bytes();
        [red, green, blue]
    }
}

impl FromStr for Theme {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name {
            "light" => Ok(Self::Light),
            "dark" => Ok(Self::Dark),
            "grey" | "gray" => Ok(Self::Grey),
            _ => Err(Error::new(format!(
                "unknown theme {}; choose one of light, dark, grey",
                Error::quote(name)
            ))),
        }
    }
}
