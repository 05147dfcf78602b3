//! Upright rectangles, with exact tests.

use super::coordinate::{Coordinate, Point, check_point};
use crate::error::{Error, Result};

/// All points from `low` to `high` in both axes, its boundary included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rectangle<C> {
    /// The least x and y.
    pub low: Point<C>,
    /// The greatest x and y.
    pub high: Point<C>,
}

impl<C: Coordinate> Rectangle<C> {
    pub(crate) fn check(self) -> Result<()> {
        check_point(self.low).and(check_point(self.high))?;
        self.holds(self.low).then_some(()).ok_or(Error::BadOption)
    }

    #[inline]
    pub(crate) fn holds(self, point: Point<C>) -> bool {
        (0..2).all(|axis| self.low[axis] <= point[axis] && point[axis] <= self.high[axis])
    }

    pub(crate) fn corners(self) -> [Point<C>; 4] {
        [self.low, [self.high[0], self.low[1]], self.high, [self.low[0], self.high[1]]]
    }

    /// Whether all of `points` are beyond one of its sides.
    #[inline]
    pub(crate) fn is_clear_of(self, points: &[Point<C>]) -> bool {
        (0..2).any(|axis| {
            points.iter().all(|point| point[axis] < self.low[axis])
                || points.iter().all(|point| point[axis] > self.high[axis])
        })
    }

    #[inline]
    pub(crate) fn meets(self, [from, to]: [Point<C>; 2]) -> bool {
        let straddles = || {
            let sides = self.corners().map(|corner| C::orient(from, to, corner));
            sides.iter().any(|side| side.is_le()) && sides.iter().any(|side| side.is_ge())
        };
        self.holds(from) || (!self.is_clear_of(&[from, to]) && straddles())
    }
}

impl Rectangle<f64> {
    /// The least that holds `points`. Around none, `low` is above `high`.
    #[inline]
    pub(crate) fn around<C: Coordinate>(points: impl Iterator<Item = Point<C>>) -> Self {
        let (mut low, mut high) = ([f64::MAX; 2], [f64::MIN; 2]);
        points.for_each(|point| {
            for axis in 0..2 {
                let value: f64 = point[axis].into();
                // Unlike `min` and `max`, these need not look for NaN.
                low[axis] = if value < low[axis] { value } else { low[axis] };
                high[axis] = if value > high[axis] { value } else { high[axis] };
            }
        });
        Self { low, high }
    }
}
