/// An allowance of work, so that long jobs run in slices and callers can show progress or stop.
///
/// The engine has no clock. A unit is of the order of a nanosecond on a desktop processor, and
/// results never depend on how the work was sliced.
#[derive(Clone, Debug)]
pub struct Budget(u64);

impl Budget {
    /// An allowance of this many units.
    pub fn new(units: u64) -> Self {
        Self(units)
    }

    /// An allowance that outlasts any job that can finish.
    pub fn unlimited() -> Self {
        Self(u64::MAX)
    }

    /// Takes units from it.
    #[inline]
    pub fn spend(&mut self, units: u64) {
        self.0 = self.0.saturating_sub(units);
    }

    /// The units left.
    pub fn left(&self) -> u64 {
        self.0
    }

    /// Whether nothing is left.
    #[inline]
    pub fn is_spent(&self) -> bool {
        self.0 == 0
    }

    /// Lends at most `units` of it to `job`.
    pub fn lend<T>(&mut self, units: u64, job: impl FnOnce(&mut Budget) -> T) -> T {
        let lent = units.min(self.0);
        let mut share = Self(lent);
        let result = job(&mut share);
        self.spend(lent - share.0);
        result
    }
}
