//! Batches of points, read where the caller keeps them.

use super::coordinate::Point;

/// A batch of points that can be read in any order. Slices, arrays and vectors of `[x, y]` are
/// batches; implement it to pass other layouts without a copy.
pub trait Points<C>: Sync {
    /// How many points there are.
    fn count(&self) -> usize;

    /// Point number `index`, the same on every call.
    fn at(&self, index: usize) -> Point<C>;
}

impl<C: Copy, T: AsRef<[Point<C>]> + Sync + ?Sized> Points<C> for T {
    #[inline]
    fn count(&self) -> usize {
        self.as_ref().len()
    }

    #[inline]
    fn at(&self, index: usize) -> Point<C> {
        self.as_ref()[index]
    }
}
