//! Animated GIFs, from pixels that a canvas has painted.

use gif::{DisposalMethod, Encoder, Frame, Repeat};
use tokbin::Error;

use crate::{Ink, Theme};

const LARGEST_SIDE: u32 = 4096;
const MOST_BYTES: usize = 200 << 20;
/// The index of a pixel that stays as the frame before left it.
const UNCHANGED: u8 = 255;
const CACHE_BITS: u32 = 14;

/// An animation that loops for ever. A frame stores only what has changed.
///
/// ```
/// use tokbin_draw::{Gif, Theme};
///
/// let mut gif = Gif::new(2, 1, Theme::Light)?;
/// gif.frame(&[255, 191, 31, 255, 252, 251, 248, 255], 4)?;
/// assert!(gif.finish()?.starts_with(b"GIF89a"));
/// # Ok::<(), tokbin::Error>(())
/// ```
pub struct Gif {
    encoder: Encoder<Vec<u8>>,
    size: [usize; 2],
    palette: Vec<[u8; 3]>,
    /// Pixels met lately, with their nearest colours in the palette.
    cache: Vec<([u8; 4], u8)>,
    shown: Vec<u8>,
}

fn blend(from: [u8; 3], to: [u8; 3], part: u32, whole: u32) -> [u8; 3] {
    let mix = |from: u8, to: u8| u32::from(from) * (whole - part) + u32::from(to) * part;
    [0, 1, 2].map(|channel| ((mix(from[channel], to[channel]) + whole / 2) / whole) as u8)
}

/// The theme's inks, the paper first, and the blends that smooth edges and fades make of them.
fn palette(theme: Theme) -> Vec<[u8; 3]> {
    use Ink::*;
    let on_paper = [
        Text,
        Muted,
        Error,
        Token,
        Tree,
        Focus,
        Rank(0),
        Rank(1),
        Rank(2),
    ];
    let mut ramps = Vec::from(on_paper.map(|ink| (Paper, ink, 10)));
    ramps.extend([Parent, Faint, Black, White].map(|ink| (Paper, ink, 3)));
    ramps.extend([Dim(0), Dim(1), Dim(2), Blank].map(|ink| (Paper, ink, 2)));
    ramps.extend([Rank(3), Rank(4), Rank(5)].map(|ink| (Paper, ink, 3)));
    ramps.push((Paper, Plain, 1));
    ramps.extend([(Token, TokenRim, 5), (Error, Numeral, 5)]);
    for rank in 0..3 {
        let (solid, pale) = (Rank(rank), Pale(rank));
        ramps.extend([
            (solid, pale, 8),
            (solid, Numeral, 5),
            (pale, Text, 6),
            (Paper, pale, 3),
        ]);
        ramps.extend([
            (solid, Error, 6),
            (pale, Error, 5),
            (solid, Token, 4),
            (pale, Token, 3),
        ]);
    }
    let mut colours = vec![theme.colour(Paper)];
    for (from, to, steps) in ramps {
        for step in 1..=steps {
            let colour = blend(theme.colour(from), theme.colour(to), step, steps);
            colours.extend((!colours.contains(&colour)).then_some(colour));
        }
    }
    colours
}

fn failure(error: impl std::fmt::Display) -> Error {
    Error::new(format!("cannot write the GIF: {error}"))
}

impl Gif {
    /// An animation of pictures in `theme`, of 1 to 4,096 pixels each way.
    pub fn new(width: u32, height: u32, theme: Theme) -> Result<Self, Error> {
        if ![width, height]
            .iter()
            .all(|side| (1..=LARGEST_SIDE).contains(side))
        {
            return Err(Error::new(format!(
                "a GIF cannot be {width} by {height} pixels; choose 1 to {LARGEST_SIDE} each way"
            )));
        }
        let palette = palette(theme);
        let mut table = palette.concat();
        table.resize(3 * 256, 0);
        let mut encoder =
            Encoder::new(Vec::new(), width as u16, height as u16, &table).map_err(failure)?;
        encoder.set_repeat(Repeat::Infinite).map_err(failure)?;
        Ok(Self {
            encoder,
            size: [width as usize, height as usize],
            palette,
            cache: vec![([0; 4], 0); 1 << CACHE_BITS],
            shown: vec![UNCHANGED; (width * height) as usize],
        })
    }

    fn index_of(&mut self, pixel: [u8; 4]) -> u8 {
        let slot = u32::from_le_bytes(pixel).wrapping_mul(0x9e37_79b1) >> (32 - CACHE_BITS);
        let cached = &mut self.cache[slot as usize];
        if cached.0 != pixel {
            let [red, green, blue, alpha] = pixel;
            let colour = blend(self.palette[0], [red, green, blue], alpha.into(), 255);
            let distance = |&index: &usize| -> u32 {
                let apart = |channel: usize| colour[channel].abs_diff(self.palette[index][channel]);
                (0..3).map(|channel| u32::from(apart(channel)).pow(2)).sum()
            };
            let nearest = (0..self.palette.len()).min_by_key(distance);
            *cached = (pixel, nearest.unwrap_or(0) as u8);
        }
        cached.1
    }

    /// Adds a frame: four bytes a pixel, row by row, with the paper behind what is transparent.
    ///
    /// Once the file has passed 200 MiB, further frames are refused.
    pub fn frame(&mut self, rgba: &[u8], centiseconds: u16) -> Result<(), Error> {
        let [width, height] = self.size;
        if rgba.len() != 4 * width * height {
            return Err(Error::new(format!(
                "the frame has {} bytes; give four for each of {width} by {height} pixels",
                rgba.len()
            )));
        }
        if self.encoder.get_ref().len() > MOST_BYTES {
            return Err(Error::new(format!(
                "the GIF has passed {} MiB; choose fewer steps or a smaller size",
                MOST_BYTES >> 20
            )));
        }
        let mut changes = vec![UNCHANGED; width * height];
        let mut rows = None;
        for (place, &pixel) in rgba.as_chunks().0.iter().enumerate() {
            let index = self.index_of(pixel);
            if std::mem::replace(&mut self.shown[place], index) != index {
                changes[place] = index;
                rows.get_or_insert([place / width; 2])[1] = place / width;
            }
        }
        let [top, bottom] = rows.unwrap_or_default();
        let frame = Frame {
            delay: centiseconds,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            top: top as u16,
            width: width as u16,
            height: (bottom + 1 - top) as u16,
            buffer: changes[top * width..(bottom + 1) * width].into(),
            ..Frame::default()
        };
        self.encoder.write_frame(&frame).map_err(failure)
    }

    /// The file. It needs a frame.
    pub fn finish(self) -> Result<Vec<u8>, Error> {
        if self.shown[0] == UNCHANGED {
            return Err(Error::new("the GIF has no frame; add one or more"));
        }
        self.encoder.into_inner().map_err(failure)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_palette_leaves_the_last_index_free() {
        for theme in [Theme::Light, Theme::Dark, Theme::Grey] {
            assert!(palette(theme).len() <= usize::from(UNCHANGED));
        }
    }
}
