//! What can be known of points that are seen one at a time, or by different ranks.

use crate::geometry::{Coordinate, Point, Rectangle};
use bytemuck::{Pod, Zeroable};

/// Their bounds, and whether they are all on one line.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Extent {
    low: Point<f64>,
    high: Point<f64>,
    /// The first point, the first other one, and the first that is off their line.
    witnesses: [Point<f64>; 3],
    witness_count: u64,
}

impl Extent {
    pub fn new() -> Self {
        Self { low: [f64::MAX; 2], high: [f64::MIN; 2], ..Self::zeroed() }
    }

    /// `point` is finite.
    #[inline]
    pub fn add(&mut self, point: Point<f64>) {
        self.widen(point);
        let [first, second, _] = self.witnesses;
        let is_witness = match self.witness_count {
            0 => true,
            1 => point != first,
            2 => f64::orient(first, second, point).is_ne(),
            _ => false,
        };
        if is_witness {
            self.witnesses[self.witness_count as usize] = point;
            self.witness_count += 1;
        }
    }

    #[cfg(feature = "c-interface")]
    pub fn join(mut self, other: &Self) -> Self {
        other.witnesses[..other.witness_count as usize].iter().for_each(|&point| self.add(point));
        if other.witness_count > 0 {
            self.widen(other.low);
            self.widen(other.high);
        }
        self
    }

    pub fn bounds(&self) -> Rectangle<f64> {
        if self.witness_count == 0 {
            return Rectangle { low: [0.0; 2], high: [0.0; 2] };
        }
        Rectangle { low: self.low, high: self.high }
    }

    pub fn is_collinear(&self) -> bool {
        self.witness_count < 3
    }

    #[inline]
    fn widen(&mut self, point: Point<f64>) {
        self.low = [0, 1].map(|axis| self.low[axis].min(point[axis]));
        self.high = [0, 1].map(|axis| self.high[axis].max(point[axis]));
    }
}
