//! The kernel for 24-bit integers. Differences take 26 bits, so everything of degree two fits
//! `i64` and the in-circle test fits `i128`: no filter is needed, and ties cost nothing.

use super::coordinate::{Coordinate, Point};
use crate::error::{Error, Result};
use std::cmp::Ordering;

/// Integer coordinates run from `-MAX_INTEGER` to `MAX_INTEGER`, both included.
pub const MAX_INTEGER: i32 = 1 << 24;

type Vector = [i64; 2];

#[inline(always)]
fn vector(from: Point<i32>, to: Point<i32>) -> Vector {
    [0, 1].map(|axis| i64::from(to[axis]) - i64::from(from[axis]))
}

#[inline(always)]
fn cross(u: Vector, v: Vector) -> i64 {
    u[0] * v[1] - u[1] * v[0]
}

#[inline(always)]
fn dot(u: Vector, v: Vector) -> i64 {
    u[0] * v[0] + u[1] * v[1]
}

impl Coordinate for i32 {
    #[inline]
    fn check(self) -> Result<()> {
        let in_range = (-MAX_INTEGER..=MAX_INTEGER).contains(&self);
        in_range.then_some(()).ok_or(Error::OutOfRange)
    }

    #[inline(always)]
    fn orient(a: Point<i32>, b: Point<i32>, c: Point<i32>) -> Ordering {
        cross(vector(c, a), vector(c, b)).cmp(&0)
    }

    /// Compares the angles under which `c` and `d` see the chord from `a` to `b`. This equals
    /// the usual determinant, with ten products for its fifteen.
    #[inline(always)]
    fn in_circle(a: Point<i32>, b: Point<i32>, c: Point<i32>, d: Point<i32>) -> Ordering {
        let (ca, cb, da, db) = (vector(c, a), vector(c, b), vector(d, a), vector(d, b));
        let wide = |left: i64, right: i64| i128::from(left) * i128::from(right);
        (wide(cross(da, db), dot(ca, cb)) - wide(cross(ca, cb), dot(da, db))).cmp(&0)
    }

    #[inline(always)]
    fn quick_in_circle(a: Point<i32>, b: Point<i32>, c: Point<i32>, d: Point<i32>) -> (bool, bool) {
        let sign = Self::in_circle(a, b, c, d);
        (sign.is_gt(), sign.is_ne())
    }

    /// The quick test is unsure only of ties.
    #[inline(always)]
    fn slow_in_circle(_: [Point<i32>; 4]) -> Ordering {
        Ordering::Equal
    }

    #[inline(always)]
    fn compare_distances(query: Point<i32>, a: Point<i32>, b: Point<i32>) -> Ordering {
        let (to_a, to_b) = (vector(query, a), vector(query, b));
        dot(to_a, to_a).cmp(&dot(to_b, to_b))
    }
}
