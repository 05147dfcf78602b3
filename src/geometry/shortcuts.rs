//! Exact answers to the commonest close calls, without wide integers.

use super::Point;
use std::cmp::Ordering;

/// The orientation, on the rows and columns of a grid, or where the differences are exact, as
/// they are between close points.
#[inline]
pub fn orient(a: Point<f64>, b: Point<f64>, c: Point<f64>) -> Option<Ordering> {
    let left_vanishes = a[0] == c[0] || b[1] == c[1];
    let right_vanishes = a[1] == c[1] || b[0] == c[0];
    if left_vanishes && right_vanishes {
        return Some(Ordering::Equal);
    }
    let left = exact_product(exact_difference(a[0], c[0])?, exact_difference(b[1], c[1])?);
    let right = exact_product(exact_difference(a[1], c[1])?, exact_difference(b[0], c[0])?);
    left.partial_cmp(&right)
}

/// Whether these are, in some order, the corners of a cell of a grid, and so on one circle.
#[inline]
pub fn is_upright_rectangle([a, b, c, d]: [Point<f64>; 4]) -> bool {
    let has_diagonal = |p: Point<f64>, q: Point<f64>, r: Point<f64>, s: Point<f64>| {
        let same = |u: Point<f64>, v: Point<f64>| (u[0] == v[0]) & (u[1] == v[1]);
        let (one, other) = ([p[0], q[1]], [q[0], p[1]]);
        (same(r, one) & same(s, other)) | (same(r, other) & same(s, one))
    };
    has_diagonal(a, b, c, d) || has_diagonal(a, c, b, d) || has_diagonal(a, d, b, c)
}

/// `a - b`, if it needs no rounding (by Knuth's two-sum) and suits [`exact_product`].
#[inline]
pub(super) fn exact_difference(a: f64, b: f64) -> Option<f64> {
    let difference = a - b;
    let b_as_taken = a - difference;
    let is_exact = (a - (difference + b_as_taken)) + (b_as_taken - b) == 0.0;
    (is_exact && (difference == 0.0 || (1e-130..1e130).contains(&difference.abs())))
        .then_some(difference)
}

/// The rounded product and its error, after Dekker (1971).
#[inline]
pub(super) fn exact_product(a: f64, b: f64) -> (f64, f64) {
    let halves = |value: f64| {
        let scaled = value * 134_217_729.0;
        let high = scaled - (scaled - value);
        (high, value - high)
    };
    let (product, (a_high, a_low), (b_high, b_low)) = (a * b, halves(a), halves(b));
    (product, a_low * b_low - (((product - a_high * b_high) - a_low * b_high) - a_high * b_low))
}
