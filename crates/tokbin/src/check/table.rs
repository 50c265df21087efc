//! A hash table that numbers its rows in the order of their arrival.

const FREE: u32 = u32::MAX;
const FIRST_SLOTS: usize = 64;

/// Rows of one length, each a key and then some words for the caller, which start as zeros.
pub(super) struct Table<T> {
    stride: usize,
    key_length: usize,
    rows: usize,
    words: Vec<T>,
    /// Row numbers, by open addressing. At most half are taken.
    slots: Vec<u32>,
}

impl<T: Copy + Default + Eq + Into<u64>> Table<T> {
    pub(super) fn new(key_length: usize, value_length: usize) -> Self {
        Self {
            stride: key_length + value_length,
            key_length,
            rows: 0,
            words: Vec::new(),
            slots: vec![FREE; FIRST_SLOTS],
        }
    }

    /// The most that a row can take, with its slots and the room for both to double.
    pub(super) const fn bytes_per_row(length: usize) -> u64 {
        2 * (length * size_of::<T>() + 2 * size_of::<u32>()) as u64
    }

    pub(super) fn len(&self) -> usize {
        self.rows
    }

    #[inline]
    pub(super) fn row(&self, row: usize) -> &[T] {
        &self.words[row * self.stride..][..self.stride]
    }

    #[inline]
    pub(super) fn value(&mut self, row: usize) -> &mut [T] {
        &mut self.words[row * self.stride..][self.key_length..self.stride]
    }

    /// All rows, end to end.
    pub(super) fn into_words(self) -> Vec<T> {
        self.words
    }

    pub(super) fn clear(&mut self) {
        self.rows = 0;
        self.words.clear();
        self.slots.fill(FREE);
    }

    /// The row with this key, and whether it had to be added.
    #[inline(always)]
    pub(super) fn find_or_add(&mut self, key: &[T]) -> (usize, bool) {
        if 2 * self.rows >= self.slots.len() {
            self.grow();
        }
        let mut slot = self.home(key);
        while self.slots[slot] != FREE {
            let row = self.slots[slot] as usize;
            if self.words[row * self.stride..][..key.len()] == *key {
                return (row, false);
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        self.slots[slot] = self.rows as u32;
        (self.add(key), true)
    }

    /// Adds a row under a key that will never be looked for.
    #[inline(always)]
    pub(super) fn add(&mut self, key: &[T]) -> usize {
        self.rows += 1;
        self.words.extend_from_slice(key);
        self.words.resize(self.rows * self.stride, T::default());
        self.rows - 1
    }

    #[inline(always)]
    fn home(&self, key: &[T]) -> usize {
        let mix = |hash: u64, &word: &T| {
            let word = hash ^ word.into();
            (word ^ word >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        (key.iter().fold(0, mix) >> (64 - self.slots.len().trailing_zeros())) as usize
    }

    #[cold]
    fn grow(&mut self) {
        let taken = std::mem::take(&mut self.slots);
        let mut findable = vec![false; self.rows];
        for row in taken.into_iter().filter(|&row| row != FREE) {
            findable[row as usize] = true;
        }
        self.slots = vec![FREE; (2 * self.rows + 1).next_power_of_two()];
        for row in (0..self.rows).filter(|&row| findable[row]) {
            let mut slot = self.home(&self.row(row)[..self.key_length]);
            while self.slots[slot] != FREE {
                slot = (slot + 1) & (self.slots.len() - 1);
            }
            self.slots[slot] = row as u32;
        }
    }
}
