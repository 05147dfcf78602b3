//! The kernel for doubles. Each predicate is evaluated in floating point beside a proven bound
//! on its error; where the value does not clear the bound, [`exact`] decides.
//!
//! An overflow makes the bound infinite or NaN, which nothing clears. An underflow loses less
//! than the constant that each bound includes.

use super::coordinate::{Coordinate, Point};
use super::vector::{Vector, between, cross, dot};
use super::{exact, shortcuts};
use crate::error::{Error, Result};
use std::cmp::Ordering;

/// The largest relative error of one operation.
const ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// Times the sizes of its two products. Each has three roundings, and the last subtraction cannot
/// change a sign.
pub(super) const ORIENT_ERROR: f64 = 4.0 * ROUNDOFF;

/// Times the sizes of its two angles: four roundoffs from each, one from the products, and one to
/// spare.
pub(super) const IN_CIRCLE_ERROR: f64 = 10.0 * ROUNDOFF;

/// Added to the size of an angle. It covers underflow there, and its square covers underflow in
/// products of two results.
pub(super) const LEAST_ANGLE_SIZE: f64 = 1e-145;

/// The value of a predicate, whose sign is right if it is farther from zero than `error`.
#[derive(Clone, Copy)]
pub(super) struct Estimate {
    pub value: f64,
    pub error: f64,
}

impl Estimate {
    #[inline(always)]
    pub fn is_certain(self) -> bool {
        self.value.abs() > self.error
    }

    /// The sign, if it is certain. Callers use `match`, since a closure for the uncertain case
    /// would force their points out of registers.
    #[inline(always)]
    fn sign(self) -> Option<Ordering> {
        let sign = if self.value > 0.0 { Ordering::Greater } else { Ordering::Less };
        if self.is_certain() { Some(sign) } else { None }
    }

    #[inline(always)]
    pub fn orient(a: Point<f64>, b: Point<f64>, c: Point<f64>) -> Self {
        let (u, v) = (between(c, a), between(c, b));
        let (left, right) = (u[0] * v[1], u[1] * v[0]);
        let error = ORIENT_ERROR * (left.abs() + right.abs()) + f64::MIN_POSITIVE;
        Self { value: left - right, error }
    }

    #[inline(always)]
    pub fn in_circle(a: Point<f64>, b: Point<f64>, c: Point<f64>, d: Point<f64>) -> Self {
        let (cross_c, dot_c, size_c) = angle(c, a, b);
        let (cross_d, dot_d, size_d) = angle(d, a, b);
        let error = IN_CIRCLE_ERROR * (size_c * size_d);
        Self { value: cross_d * dot_c - cross_c * dot_d, error }
    }

    /// By how much `u` is the longer. Each of their parts has been rounded once at most.
    #[inline(always)]
    pub fn compare_lengths(u: Vector, v: Vector) -> Self {
        let (one, other) = (dot(u, u), dot(v, v));
        // Each squared length has four roundings.
        Self { value: one - other, error: 5.0 * ROUNDOFF * (one + other) + f64::MIN_POSITIVE }
    }
}

/// The cross and dot products of the vectors from `eye` to `a` and `b`, and a size such that
/// each of the two is off by hardly more than four roundoffs of it.
#[inline(always)]
fn angle(eye: Point<f64>, a: Point<f64>, b: Point<f64>) -> (f64, f64, f64) {
    let (u, v) = (between(eye, a), between(eye, b));
    let (cross, dot) = (cross(u, v), dot(u, v));
    // |cross| + |dot| >= |u| |v|, which by Cauchy-Schwarz bounds the terms of either sum.
    (cross, dot, cross.abs() + dot.abs() + LEAST_ANGLE_SIZE)
}

impl Coordinate for f64 {
    #[inline]
    fn check(self) -> Result<()> {
        self.is_finite().then_some(()).ok_or(Error::NotFinite)
    }

    #[inline(always)]
    fn orient(a: Point<f64>, b: Point<f64>, c: Point<f64>) -> Ordering {
        match Estimate::orient(a, b, c).sign() {
            Some(sign) => sign,
            None => exact::orient(a.into(), b.into(), c.into()),
        }
    }

    #[inline(always)]
    fn in_circle(a: Point<f64>, b: Point<f64>, c: Point<f64>, d: Point<f64>) -> Ordering {
        match Estimate::in_circle(a, b, c, d).sign() {
            Some(sign) => sign,
            None => exact::in_circle(a.into(), b.into(), c.into(), d.into()),
        }
    }

    #[inline(always)]
    fn quick_in_circle(a: Point<f64>, b: Point<f64>, c: Point<f64>, d: Point<f64>) -> (bool, bool) {
        let estimate = Estimate::in_circle(a, b, c, d);
        (estimate.value > 0.0, estimate.is_certain())
    }

    #[inline(always)]
    fn slow_in_circle(points @ [a, b, c, d]: [Point<f64>; 4]) -> Ordering {
        if shortcuts::is_upright_rectangle(points) {
            return Ordering::Equal;
        }
        exact::in_circle(a.into(), b.into(), c.into(), d.into())
    }

    #[inline(always)]
    fn compare_distances(query: Point<f64>, a: Point<f64>, b: Point<f64>) -> Ordering {
        match Estimate::compare_lengths(between(query, a), between(query, b)).sign() {
            Some(sign) => sign,
            None => exact::compare_distances(query.into(), a.into(), b.into()),
        }
    }
}

/// Whether `point` is no farther from `center` than `radius`, which may be infinite.
#[inline]
pub fn is_within(center: Point<f64>, point: Point<f64>, radius: f64) -> bool {
    let estimate = Estimate::compare_lengths(between(center, point), [radius, 0.0]);
    radius == f64::INFINITY
        || estimate
            .sign()
            .unwrap_or_else(|| exact::compare_to_radius(center, point, radius))
            .is_le()
}
