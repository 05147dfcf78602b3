//! The predicates on several points at once, one in each lane of a vector of doubles.
//!
//! For integers they are exact. A difference is at most 2^25, so a cross or a dot product is at
//! most 2^51, and a double holds it.
//!
//! For doubles they have the error bounds of the scalar filter. They compute the same expressions,
//! except that a product may be fused with a sum, which only leaves out a rounding.

use super::coordinate::{Coordinate, Point};
use super::double::{IN_CIRCLE_ERROR, LEAST_ANGLE_SIZE, ORIENT_ERROR};
use crate::support::simd::*;

/// A point or a vector in each lane.
#[derive(Clone, Copy)]
pub struct Pairs {
    pub x: Reals,
    pub y: Reals,
}

/// Values whose signs are right where they are farther from zero than `error`.
#[derive(Clone, Copy)]
pub struct Estimates {
    pub value: Reals,
    pub error: Reals,
}

impl Estimates {
    #[inline(always)]
    pub fn is_positive(self) -> Mask {
        self.value.simd_gt(self.error)
    }

    #[inline(always)]
    pub fn is_certain(self) -> Mask {
        self.value.abs().simd_gt(self.error)
    }
}

impl Pairs {
    /// The points of one `vector` of an array.
    #[inline(always)]
    pub fn load<C: Coordinate>(simd: Simd, points: &[Point<C>], vector: usize) -> Self {
        let [a, b, c, d] = points.as_chunks::<WIDTH>().0[vector];
        let along = |axis: usize| [a[axis].into(), b[axis].into(), c[axis].into(), d[axis].into()];
        Self { x: along(0).simd_into(simd), y: along(1).simd_into(simd) }
    }

    #[inline(always)]
    pub fn to(self, other: Self) -> Self {
        Self { x: other.x - self.x, y: other.y - self.y }
    }

    #[inline(always)]
    fn cross(self, other: Self) -> Reals {
        self.x.mul_sub(other.y, self.y * other.x)
    }

    #[inline(always)]
    fn dot(self, other: Self) -> Reals {
        self.x.mul_add(other.x, self.y * other.y)
    }

    /// As [`precedes`](super::precedes).
    #[inline(always)]
    fn precedes(self, other: Self) -> Mask {
        self.x.simd_lt(other.x) | (self.x.simd_eq(other.x) & self.y.simd_lt(other.y))
    }

    #[inline(always)]
    fn last(self, other: Self) -> Self {
        let is_first = self.precedes(other);
        Self { x: is_first.select(other.x, self.x), y: is_first.select(other.y, self.y) }
    }
}

/// Positive where `v` turns left from `u`. Both come from [`Pairs::to`], from the same points.
#[inline(always)]
pub fn orient<C: Coordinate>(u: Pairs, v: Pairs) -> Estimates {
    if !C::IS_FLOAT {
        return Estimates { value: u.cross(v), error: Reals::splat(u.x.simd, 0.0) };
    }
    let (left, right) = (u.x * v.y, u.y * v.x);
    let error = (left.abs() + right.abs()).mul_add(ORIENT_ERROR, f64::MIN_POSITIVE);
    Estimates { value: left - right, error }
}

/// Positive where `d` is inside the circle through the counterclockwise `a`, `b`, `c`.
#[inline(always)]
pub fn in_circle<C: Coordinate>([a, b, c, d]: [Pairs; 4]) -> Estimates {
    let (ca, cb, da, db) = (c.to(a), c.to(b), d.to(a), d.to(b));
    let (cross_c, dot_c, cross_d, dot_d) = (ca.cross(cb), ca.dot(cb), da.cross(db), da.dot(db));
    let right = cross_c * dot_d;
    if !C::IS_FLOAT {
        // Kahan's determinant. `lost` is exactly what rounding took from `right`: a whole number
        // below 2^50. `rest` is the whole number `left - right`, rounded, which changes it only
        // above 2^53, where it outweighs `lost` either way. So the sign is exact, zero included.
        let lost = cross_c.mul_sub_precise(dot_d, right);
        let rest = cross_d.mul_sub_precise(dot_c, right);
        return Estimates { value: rest - lost, error: Reals::splat(a.x.simd, 0.0) };
    }
    let size_c = cross_c.abs() + dot_c.abs() + LEAST_ANGLE_SIZE;
    let size_d = cross_d.abs() + dot_d.abs() + LEAST_ANGLE_SIZE;
    Estimates { value: cross_d.mul_sub(dot_c, right), error: size_c * size_d * IN_CIRCLE_ERROR }
}

/// Where `c`, `a`, `d`, `b` are known to be on one circle, given that [`in_circle`] was not certain.
/// For doubles, that is where they are the corners of a cell of a grid, in this order.
#[inline(always)]
pub fn is_tie<C: Coordinate>([a, b, c, d]: [Pairs; 4]) -> Mask {
    if !C::IS_FLOAT {
        return Mask::splat(a.x.simd, true);
    }
    let first = c.x.simd_eq(a.x) & a.y.simd_eq(d.y) & d.x.simd_eq(b.x) & b.y.simd_eq(c.y);
    let second = c.y.simd_eq(a.y) & a.x.simd_eq(d.x) & d.y.simd_eq(b.y) & b.x.simd_eq(c.x);
    first | second
}

/// Where [`ties::by_coordinates`](super::ties::by_coordinates) puts `d` inside, for points that
/// go round a circle as `c`, `a`, `d`, `b`. The last of the four counts as outside the circle of
/// the others, so the diagonal that it is on gives way.
#[inline(always)]
pub fn wins_tie([a, b, c, d]: [Pairs; 4]) -> Mask {
    c.last(d).precedes(a.last(b))
}
