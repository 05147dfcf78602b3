//! The cuts of a k-d tree, chosen from a sample.

use crate::geometry::{Point, Rectangle, compare_points};
use crate::support::scramble;
use bytemuck::{Pod, Zeroable};
use std::cmp::Ordering;

/// A line across one axis. The points on it are parted by their other coordinate, so that even a
/// single row of a grid can be halved.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Cut {
    /// The least point of the upper side.
    pub pivot: Point<f64>,
    axis: u64,
}

impl Cut {
    /// Leaves a `fraction` of `sample` on the lower side, and moves those points to the front. The
    /// sample is of the points in `cell`.
    pub fn new(sample: &mut [Point<f64>], fraction: f64, cell: Rectangle<f64>) -> (Self, usize) {
        let Some(last) = sample.len().checked_sub(1) else {
            return (Self { pivot: cell.low, axis: 0 }, 0);
        };
        let mut quantile = |axis: u64, place: usize| {
            let order = |&a: &_, &b: &_| Self { pivot: b, axis }.side(a);
            *sample.select_nth_unstable_by(place, order).1
        };
        // The outer tenths are left out, so that a stray point does not choose the axis.
        let mut spread = |axis| {
            let [low, high] = [last / 10, last - last / 10].map(|place| quantile(axis, place));
            high[axis as usize] - low[axis as usize]
        };
        let axis = u64::from(spread(1) > spread(0));
        let lower = last.min(((last + 1) as f64 * fraction) as usize);
        (Self { pivot: quantile(axis, lower), axis }, lower)
    }

    /// `Less` for the lower side. A copy of the pivot is `Equal`, and on the upper side.
    #[inline]
    pub fn side(self, point: Point<f64>) -> Ordering {
        let turned = |[x, y]: Point<f64>| if self.axis == 0 { [x, y] } else { [y, x] };
        compare_points(turned(point), turned(self.pivot))
    }

    /// The cells of the lower and the upper side. Both include the line.
    pub fn halves(self, cell: Rectangle<f64>) -> [Rectangle<f64>; 2] {
        let (axis, mut halves) = (self.axis as usize, [cell; 2]);
        (halves[0].high[axis], halves[1].low[axis]) = (self.pivot[axis], self.pivot[axis]);
        halves
    }
}

/// Rising places below `count`, one from each `stride`. They are scattered, since even steps could
/// all fall in one column of a grid.
pub fn sample_places(count: usize, stride: usize, seed: u64) -> impl Iterator<Item = usize> {
    let offset = move |start: usize| scramble(scramble(seed) ^ start as u64) % stride as u64;
    let places = (0..count).step_by(stride).map(move |start| start + offset(start) as usize);
    places.filter(move |&place| place < count)
}
