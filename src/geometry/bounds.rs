//! Bounding boxes. They steer sorting and starting places only, so rounding here costs at most
//! time and never changes an answer.

use super::coordinate::{Coordinate, Point};
use super::rectangle::Rectangle;

#[derive(Clone, Copy)]
pub struct Bounds {
    pub low: [f64; 2],
    /// Width and height; infinite if they overflow.
    pub size: [f64; 2],
}

impl Bounds {
    #[inline]
    pub fn around<C: Coordinate>(points: impl Iterator<Item = Point<C>>) -> Self {
        let Rectangle { low, high } = Rectangle::around(points);
        Self { low, size: [0, 1].map(|axis| high[axis] - low[axis]) }
    }

    /// Zero only if all the points are the same.
    #[inline]
    pub fn longer_side(&self) -> f64 {
        self.size[0].max(self.size[1])
    }

    /// The whole number nearest to `value - 1/2` from 0 to `last`, and 0 for NaN.
    #[inline(always)]
    pub fn step(value: f64, last: f64) -> u32 {
        /// Adding this leaves the rounded value in the low bits, faster than a checked cast.
        const SHIFT: f64 = (1u64 << 52) as f64;
        let value = value - 0.5;
        let value = if value > 0.0 { value } else { 0.0 };
        let value = if value < last { value } else { last };
        (value + SHIFT).to_bits() as u32
    }
}
