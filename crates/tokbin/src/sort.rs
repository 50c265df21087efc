//! Sorting where it takes little of the time.

use std::collections::BinaryHeap;

/// The items in ascending order.
///
/// The standard sort is up to 14 kB of WebAssembly for each type that it sorts, and a heap is under
/// one. Natively, speed is all that counts.
pub(crate) fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    if !cfg!(target_arch = "wasm32") {
        items.sort_unstable();
    } else if !items.is_sorted() {
        items = BinaryHeap::from(items).into_sorted_vec();
    }
    items
}

/// The items in ascending order, each once.
pub(crate) fn as_set<T: Ord>(items: Vec<T>) -> Vec<T> {
    let mut items = sorted(items);
    items.dedup();
    items
}
