//! The one source of randomness. Links depend on every bit of it, so it never changes.

/// What a stream of random numbers is for. Each purpose gets its own stream from one seed.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    Start = 0,
    Graph = 1,
    Ports = 2,
    Colours = 3,
    Fault = 4,
    Daemon = 5,
}

/// SplitMix64, with sampling methods that give the same values on every platform.
#[derive(Clone, Debug)]
pub(crate) struct Random(u64);

impl Random {
    pub(crate) fn new(seed: u64, purpose: Purpose) -> Self {
        Self(seed ^ mix(purpose as u64))
    }

    pub(crate) fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        mix(self.0)
    }

    /// A number below `bound`, by multiplication. The bias is under `bound` in 2^64.
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.below_u64(bound as u64) as usize
    }

    pub(crate) fn below_u64(&mut self, bound: u64) -> u64 {
        ((u128::from(self.next()) * u128::from(bound)) >> 64) as u64
    }

    /// `count` distinct numbers below `bound`, by a partial Fisher-Yates shuffle.
    pub(crate) fn sample(&mut self, count: usize, bound: usize) -> Vec<usize> {
        let mut pool: Vec<usize> = (0..bound).collect();
        for index in 0..count.min(bound) {
            pool.swap(index, index + self.below(bound - index));
        }
        pool.truncate(count);
        pool
    }

    /// The stream of one step, which needs none of those before it.
    pub(crate) fn at(self, step: u64) -> Self {
        Self(mix(mix(self.0) ^ step))
    }

    /// Makes the stream depend on `text` as well.
    pub(crate) fn absorb(mut self, text: &str) -> Self {
        for byte in text.bytes().chain([0xff]) {
            self.0 = mix(self.0 ^ u64::from(byte));
        }
        self
    }
}

fn mix(value: u64) -> u64 {
    let value = (value ^ (value >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let value = (value ^ (value >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    value ^ (value >> 31)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_start_stream_is_splitmix64_of_the_seed() {
        let mut random = Random::new(0, Purpose::Start);
        assert_eq!(
            [random.next(), random.next()],
            [0xe220_a839_7b1d_cdaf, 0x6e78_9e6a_a1b9_65f4]
        );
    }
}
