//! Work on several threads, with results that do not depend on how many.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

use crate::output::Failure;

const MOST_THREADS: usize = 1024;
const PANICKED: &str = "another thread has panicked";

#[derive(clap::Args)]
pub struct ThreadsArg {
    /// How many threads work at once [default: one for each core]
    #[arg(long, value_name = "N", value_parser = parse_threads)]
    threads: Option<usize>,
}

impl ThreadsArg {
    pub fn count(&self) -> usize {
        let cores = || thread::available_parallelism().map_or(1, NonZeroUsize::get);
        self.threads.unwrap_or_else(cores)
    }
}

fn parse_threads(text: &str) -> Result<usize, String> {
    let count = text
        .parse()
        .ok()
        .filter(|count| (1..=MOST_THREADS).contains(count));
    count.ok_or_else(|| format!("give a number from 1 to {MOST_THREADS}"))
}

/// Results that wait for those before them.
struct Queue<R, F> {
    waiting: BTreeMap<usize, R>,
    delivered: usize,
    deliver: F,
    result: Result<(), Failure>,
}

impl<R, F: FnMut(R) -> Result<(), Failure>> Queue<R, F> {
    fn add(&mut self, position: usize, done: R) {
        self.waiting.insert(position, done);
        while self.result.is_ok()
            && let Some(done) = self.waiting.remove(&self.delivered)
        {
            self.result = (self.deliver)(done);
            self.delivered += 1;
        }
    }
}

/// Works on the items, and delivers each result as soon as it and all before it are known.
///
/// No item is begun once a delivery has failed.
pub fn in_order<T, R: Send>(
    threads: usize,
    items: impl Iterator<Item = T> + Send,
    work: impl Fn(T) -> R + Sync,
    deliver: impl FnMut(R) -> Result<(), Failure> + Send,
) -> Result<(), Failure> {
    let (items, stopped) = (Mutex::new(items.enumerate()), AtomicBool::new(false));
    let queue = Mutex::new(Queue {
        waiting: BTreeMap::new(),
        delivered: 0,
        deliver,
        result: Ok(()),
    });
    let next = || {
        let mut items = items.lock().expect(PANICKED);
        (!stopped.load(Ordering::Relaxed)).then(|| items.next())?
    };
    side_by_side(0..threads, |_| {
        while let Some((position, item)) = next() {
            let done = work(item);
            let mut queue = queue.lock().expect(PANICKED);
            queue.add(position, done);
            stopped.store(queue.result.is_err(), Ordering::Relaxed);
        }
    });
    queue.into_inner().expect(PANICKED).result
}

/// Does the first item on this thread, and each other on one of its own.
pub fn side_by_side<T: Send, R: Send>(
    items: impl IntoIterator<Item = T>,
    work: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    let mut items = items.into_iter();
    let first = items.next();
    thread::scope(|scope| {
        let others: Vec<_> = items.map(|item| scope.spawn(|| work(item))).collect();
        let others = others
            .into_iter()
            .map(|thread| thread.join().expect(PANICKED));
        first.map(&work).into_iter().chain(others).collect()
    })
}
