//! The ids of a file's nodes. Looking them up is most of the work of reading a long list of edges.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

/// Numbers of up to this many digits need no hashing. Their pages take at most 40 MB.
const MOST_DIGITS: usize = 7;
const PAGE: usize = 1024;

/// Distinct strings, numbered from 0 as they come.
#[derive(Debug, Default)]
pub(super) struct Ids {
    /// All of them, end to end.
    text: String,
    ends: Vec<u32>,
    /// What stands before the number in the first id, as the `n` of `n0`.
    stem: String,
    /// For each number after that stem, one more than its index, or 0.
    pages: Vec<Option<Box<[u32; PAGE]>>>,
    others: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

fn part<'t>(text: &'t str, ends: &[u32], index: usize) -> &'t str {
    let start = index.checked_sub(1).map_or(0, |before| ends[before]);
    &text[start as usize..ends[index] as usize]
}

impl Ids {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn get(&self, index: usize) -> &str {
        part(&self.text, &self.ends, index)
    }

    /// The number after the stem, if this is its one plain spelling.
    fn number(&self, id: &str) -> Option<usize> {
        let (stem, digits) = id.as_bytes().split_at_checked(self.stem.len())?;
        let is_plain = matches!(digits, [_] | [b'1'..=b'9', ..]) && digits.len() <= MOST_DIGITS;
        let append = |sum, &it: &u8| {
            it.is_ascii_digit()
                .then(|| 10 * sum + usize::from(it - b'0'))
        };
        (is_plain && self.stem.bytes().eq(stem.iter().copied()))
            .then(|| digits.iter().try_fold(0, append))?
    }

    pub fn find(&self, id: &str) -> Option<usize> {
        let Some(number) = self.number(id) else {
            let is_it = |&index: &u32| self.get(index as usize) == id;
            return Some(*self.others.find(self.hasher.hash_one(id), is_it)? as usize);
        };
        (self.pages.get(number / PAGE)?.as_ref()?[number % PAGE] as usize).checked_sub(1)
    }

    /// Adds an id that [`Self::find`] does not know.
    pub fn push(&mut self, id: &str) {
        let index = self.ends.len() as u32;
        if index == 0 {
            let stem = id.trim_end_matches(|c: char| c.is_ascii_digit());
            self.stem += if stem.len() < id.len() { stem } else { "" };
        }
        self.text += id;
        self.ends.push(self.text.len() as u32);
        if let Some(number) = self.number(id) {
            let pages = self.pages.len().max(number / PAGE + 1);
            self.pages.resize(pages, None);
            let page = self.pages[number / PAGE].get_or_insert_with(|| Box::new([0; PAGE]));
            page[number % PAGE] = index + 1;
        } else {
            let hash = |&it: &u32| {
                self.hasher
                    .hash_one(part(&self.text, &self.ends, it as usize))
            };
            self.others.insert_unique(hash(&index), index, hash);
        }
    }
}
