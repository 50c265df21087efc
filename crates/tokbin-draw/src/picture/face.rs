//! What shows of a node, as its rules would have it.

use tokbin::{Configuration, Look, Marks, Rules};

use crate::theme::COLOURS;

/// What a rule set has to show.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Aspects {
    pub(crate) root: bool,
    pub(crate) ranks: bool,
    /// A bit, a digit or a clock.
    pub(crate) digits: bool,
    pub(crate) own_goal: bool,
    pub(crate) own_colours: bool,
    pub(crate) own_parents: bool,
    /// The later of just two colours. The earlier is drawn as none, so that this one stands out.
    pub(crate) highlight: Option<u32>,
    has_marks: bool,
}

impl Aspects {
    pub(crate) fn of(rules: &Rules) -> Self {
        let marks = ["colour", "label", "parent", "gauge", "signal", "pulse"];
        Self {
            root: rules.has_root(),
            ranks: rules.shows("rank"),
            digits: rules.shows("bit"),
            own_goal: rules.has_own_goal(),
            own_colours: rules.shows("colour"),
            own_parents: rules.shows("parent"),
            highlight: match rules.colours()[..] {
                [_, (later, _)] => Some(later),
                _ => None,
            },
            has_marks: marks.iter().any(|aspect| rules.shows(aspect)),
        }
    }

    pub(crate) fn has_arrows(self) -> bool {
        self.ranks || self.own_parents
    }

    pub(crate) fn body_of(self, colour: u32) -> Body {
        match self.highlight {
            None => Body::Coloured((colour % COLOURS as u32) as u8),
            Some(later) if colour == later => Body::Coloured(0),
            Some(_) => Body::Plain,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Body {
    /// By its rank, or as the text says.
    Coloured(u8),
    /// Under rules that give it no colour.
    Plain,
    /// Without a rank, and yet not Reset.
    Stray,
    #[default]
    Reset,
    Error,
}

/// The few characters that fit in a node.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Label([u8; 8]);

impl Label {
    pub(crate) fn new(text: &str) -> Self {
        let text = match text {
            "true" => "T",
            "false" => "F",
            other => other,
        };
        let (mut bytes, mut end) = ([0; 8], text.len());
        if end > 6 {
            end = (0..5).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
            '…'.encode_utf8(&mut bytes[end..]);
        }
        bytes[..end].copy_from_slice(&text.as_bytes()[..end]);
        Self(bytes)
    }

    pub(crate) fn text(&self) -> &str {
        let text = str::from_utf8(&self.0).unwrap_or_default();
        text.trim_end_matches('\0')
    }
}

/// All that shows of a node, but for its token.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Face {
    pub(crate) body: Body,
    pub(crate) label: Label,
    pub(crate) digit: Option<u8>,
    /// How far it has filled up, out of 255.
    pub(crate) gauge: Option<u8>,
    /// Its next move is a pulse.
    pub(crate) pulse: bool,
    /// It breaks the goal.
    pub(crate) wrong: bool,
    pub(crate) root: bool,
    pub(crate) black: Option<bool>,
}

impl Face {
    /// A body with no label.
    pub(crate) fn blank(body: Body) -> Self {
        Self {
            body,
            ..Self::default()
        }
    }

    /// A body with its numeral or sign.
    #[inline]
    pub(crate) fn lettered(body: Body) -> Self {
        let sign = match body {
            Body::Coloured(rank) => b'0' + rank,
            Body::Stray => b'?',
            Body::Error => b'!',
            Body::Plain | Body::Reset => 0,
        };
        Self {
            label: Label([sign, 0, 0, 0, 0, 0, 0, 0]),
            ..Self::blank(body)
        }
    }

    /// It leaves `black` unset, and `wrong` where the text has a goal: those are not the node's.
    #[inline]
    pub(crate) fn at(
        of: Configuration,
        aspects: Aspects,
        node: usize,
    ) -> (Self, Look, Option<Marks>) {
        let marks = aspects.has_marks.then(|| of.marks(node));
        let look = marks.as_ref().map_or_else(|| of.look(node), |of| of.look);
        let colour = marks.as_ref().and_then(|marks| marks.colour);
        let mut face = Self::lettered(match (colour, look.rank) {
            _ if look.error => Body::Error,
            (Some(colour), _) => aspects.body_of(colour),
            _ if look.reset || aspects.own_colours => Body::Reset,
            (_, Some(rank)) => Body::Coloured(rank % 3),
            _ if aspects.ranks => Body::Stray,
            _ => Body::Plain,
        });
        if !matches!(face.body, Body::Error | Body::Reset) {
            face.digit = aspects.digits.then_some(look.digit);
        }
        face.root = aspects.root && node == of.network.root();
        let is_off = |rank| usize::from(rank) != of.network.depth(node) % 3;
        face.wrong = !aspects.own_goal && !look.error && look.rank.is_some_and(is_off);
        if let Some(marks) = &marks {
            let share = |(part, whole): (u32, u32)| 255 * u64::from(part) / u64::from(whole.max(1));
            face.gauge = marks.gauge.map(|gauge| share(gauge).min(255) as u8);
            face.pulse = marks.pulse;
        }
        match marks.as_ref().and_then(|marks| marks.label.as_ref()) {
            Some(label) => face.label = Label::new(label),
            // Else nothing would tell one state from another.
            None if face.body == Body::Plain && !aspects.own_parents => {
                face.label = Label::new(&of.rules.spell(of.state(node)));
            }
            None => {}
        }
        (face, look, marks)
    }

    pub(crate) fn is_pale(&self) -> bool {
        self.digit == Some(0) || self.gauge.is_some_and(|level| level < u8::MAX)
    }
}
