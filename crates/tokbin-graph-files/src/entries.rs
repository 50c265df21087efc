//! From a matrix's entries to edges.

use tokbin::Error;

use super::draft::{Draft, check_size};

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
        let mut sorted = self.cells.clone();
        sorted.sort_unstable();
        let triangle = sorted.iter().all(|(a, b)| a <= b) || sorted.iter().all(|(a, b)| a >= b);
        for ((a, b), heavy) in self.cells.into_iter().zip(self.heavy) {
            let mirrored = !triangle && sorted.binary_search(&(b, a)).is_ok();
            if a <= b || !mirrored {
                draft.edge(a as usize, b as usize)?;
                draft.directed += usize::from(!triangle && !mirrored);
                draft.weighted += usize::from(heavy);
            }
        }
        Ok(())
    }
}
