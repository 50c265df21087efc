//! From arcs, such as a matrix's entries, to edges.

use tokbin::Error;

use super::draft::{Draft, check_size};

/// For each arc, whether its reverse is there too. A loop is its own.
pub(super) fn mirrored(arcs: &[(u32, u32)]) -> Vec<bool> {
    let edge = |(a, b): (u32, u32)| u64::from(a.min(b)) << 32 | u64::from(a.max(b));
    // Sorting brings the two together. A search for each would miss the cache at every step.
    let mut sorted: Vec<_> = arcs
        .iter()
        .zip(0u32..)
        .map(|(&(a, b), at)| (edge((a, b)), a < b, at))
        .collect();
    sorted.sort_unstable_by_key(|it| it.0);
    let mut mirrored: Vec<_> = arcs.iter().map(|(a, b)| a == b).collect();
    let runs = sorted.chunk_by(|a, b| a.0 == b.0);
    for &(.., at) in runs
        .filter(|run| run.iter().any(|it| it.1 != run[0].1))
        .flatten()
    {
        mirrored[at as usize] = true;
    }
    mirrored
}

/// The entries of a square matrix that are not zero.
#[derive(Debug, Default)]
pub(super) struct Entries {
    cells: Vec<(u32, u32)>,
    /// For each cell, whether its value is other than 1.
    heavy: Vec<bool>,
}

impl Entries {
    pub fn push(&mut self, row: usize, column: usize, value: f64) -> Result<(), Error> {
        if value != 0.0 {
            check_size(0, self.cells.len() as u64 / 2)?;
            self.cells.push((row as u32, column as u32));
            self.heavy.push(value != 1.0);
        }
        Ok(())
    }

    /// An entry and its mirror image are one edge. An entry without one has a direction, unless
    /// the file gives only a triangle.
    pub fn add_to(self, draft: &mut Draft) -> Result<(), Error> {
        let cells = || self.cells.iter();
        let triangle = cells().all(|(a, b)| a <= b) || cells().all(|(a, b)| a >= b);
        let mirrors = mirrored(if triangle { &[] } else { &self.cells });
        for (index, (&(a, b), heavy)) in cells().zip(self.heavy).enumerate() {
            let mirrored = !triangle && mirrors[index];
            if a <= b || !mirrored {
                draft.edge(a as usize, b as usize)?;
                draft.directed += usize::from(!triangle && !mirrored);
                draft.weighted += usize::from(heavy);
            }
        }
        Ok(())
    }
}
