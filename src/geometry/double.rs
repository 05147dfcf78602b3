//! The kernel for doubles. Each predicate is evaluated in floating point beside a proven bound
//! on its error; where the value does not clear the bound, [`exact`] decides.
//!
//! An overflow makes the bound infinite or NaN, which nothing clears. An underflow loses less
//! than the constant that each bound includes.

use super::{Coordinate, Point, exact};
use crate::error::{Error, Result};
use std::cmp::Ordering;

/// The largest relative error of one operation.
const ROUNDOFF: f64 = f64::EPSILON / 2.0;

#[inline(always)]
fn vector(from: Point<f64>, to: Point<f64>) -> [f64; 2] {
    [to[0] - from[0], to[1] - from[1]]
}

#[inline(always)]
fn sign_beyond(value: f64, error: f64, exactly: impl FnOnce() -> Ordering) -> Ordering {
    if value.abs() > error {
        if value > 0.0 { Ordering::Greater } else { Ordering::Less }
    } else {
        exactly()
    }
}

/// The cross and dot products of the vectors from `eye` to `a` and `b`, and a size such that
/// each of the two is off by hardly more than four roundoffs of it.
#[inline(always)]
fn angle(eye: Point<f64>, a: Point<f64>, b: Point<f64>) -> (f64, f64, f64) {
    /// Covers underflow here, and its square covers underflow in products of two results.
    const FLOOR: f64 = 1e-145;
    let (u, v) = (vector(eye, a), vector(eye, b));
    let (cross, dot) = (u[0] * v[1] - u[1] * v[0], u[0] * v[0] + u[1] * v[1]);
    // |cross| + |dot| >= |u| |v|, which by Cauchy-Schwarz bounds the terms of either sum.
    (cross, dot, cross.abs() + dot.abs() + FLOOR)
}

/// The in-circle determinant, and a bound on its error.
#[inline(always)]
fn in_circle_estimate(a: Point<f64>, b: Point<f64>, c: Point<f64>, d: Point<f64>) -> (f64, f64) {
    let (cross_c, dot_c, size_c) = angle(c, a, b);
    let (cross_d, dot_d, size_d) = angle(d, a, b);
    // Four roundoffs from each angle, one from the products, and one to spare.
    (cross_d * dot_c - cross_c * dot_d, 10.0 * ROUNDOFF * (size_c * size_d))
}

impl Coordinate for f64 {
    #[inline]
    fn check(self) -> Result<()> {
        self.is_finite().then_some(()).ok_or(Error::NotFinite)
    }

    #[inline(always)]
    fn orient(a: Point<f64>, b: Point<f64>, c: Point<f64>) -> Ordering {
        let (u, v) = (vector(c, a), vector(c, b));
        let (left, right) = (u[0] * v[1], u[1] * v[0]);
        // Each product has three roundings; the last subtraction cannot change a sign.
        let error = 4.0 * ROUNDOFF * (left.abs() + right.abs()) + f64::MIN_POSITIVE;
        sign_beyond(left - right, error, || exact::orient(a.into(), b.into(), c.into()))
    }

    #[inline(always)]
    fn in_circle(a: Point<f64>, b: Point<f64>, c: Point<f64>, d: Point<f64>) -> Ordering {
        let (value, error) = in_circle_estimate(a, b, c, d);
        sign_beyond(value, error, || exact::in_circle(a.into(), b.into(), c.into(), d.into()))
    }

    #[inline(always)]
    fn quick_in_circle(a: Point<f64>, b: Point<f64>, c: Point<f64>, d: Point<f64>) -> (bool, bool) {
        let (value, error) = in_circle_estimate(a, b, c, d);
        (value > 0.0, value.abs() > error)
    }

    #[inline(always)]
    fn compare_distances(query: Point<f64>, a: Point<f64>, b: Point<f64>) -> Ordering {
        let squared = |[x, y]: [f64; 2]| x * x + y * y;
        let (to_a, to_b) = (squared(vector(query, a)), squared(vector(query, b)));
        // Each squared distance has four roundings.
        let error = 5.0 * ROUNDOFF * (to_a + to_b) + f64::MIN_POSITIVE;
        sign_beyond(to_a - to_b, error, || {
            exact::compare_distances(query.into(), a.into(), b.into())
        })
    }
}

/// Whether `point` is no farther from `center` than `radius`, which may be infinite.
#[inline]
pub fn is_within(center: Point<f64>, point: Point<f64>, radius: f64) -> bool {
    let [x, y] = vector(center, point);
    let (squared, limit) = (x * x + y * y, radius * radius);
    let error = 5.0 * ROUNDOFF * (squared + limit) + f64::MIN_POSITIVE;
    radius == f64::INFINITY
        || sign_beyond(squared - limit, error, || exact::compare_to_radius(center, point, radius))
            .is_le()
}
