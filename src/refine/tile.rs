//! A cell of the k-d tree by which the queue keeps its work local.

use crate::geometry::{Bounds, Point};

#[derive(Clone, Copy)]
pub struct Tile {
    pub low: Point<f64>,
    pub high: Point<f64>,
    /// None of its tasks is earlier in the queue's list.
    pub first: usize,
    /// False once its halves have had their turn, and left only what reached across the cut.
    pub may_be_cut: bool,
}

impl Tile {
    pub const PLANE: Self =
        Self { low: [f64::MIN; 2], high: [f64::INFINITY; 2], first: 0, may_be_cut: true };

    #[inline(always)]
    pub fn holds(&self, [x, y]: Point<f64>) -> bool {
        (self.low[0] <= x) & (x < self.high[0]) & (self.low[1] <= y) & (y < self.high[1])
    }

    /// The lower and the upper part, cut across the middle of the longer side of `places`.
    pub fn halves(self, places: impl Iterator<Item = Point<f64>>) -> [Self; 2] {
        let bounds = Bounds::around(places.map(|place| place.map(|value| value / 2.0)));
        let axis = usize::from(bounds.size[1] > bounds.size[0]);
        let [mut lower, mut upper] = [self; 2];
        lower.high[axis] = 2.0 * bounds.low[axis] + bounds.size[axis];
        upper.low[axis] = lower.high[axis];
        [lower, upper]
    }
}
