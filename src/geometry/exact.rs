//! Exact signs of polynomials in doubles, for when the filter is unsure.
//!
//! Orientation and in-circle go to `robust`, Shewchuk's adaptive predicates, where those neither
//! overflow nor underflow. All else is multiplied out, and summed in a long accumulator.

use super::accumulator::{Accumulator, exact_sign};
use super::coordinate::Point;
use super::measure::power_of_two_below;
use super::shortcuts;
use super::vector::{between, dot};
use super::wide::Dyadic;
use robust::Coord;
use std::cmp::Ordering;

/// The terms of the orientation of three points, each with its sign.
#[inline(always)]
fn orientation_terms([a, b, c]: [Point<Dyadic>; 3]) -> impl Iterator<Item = (i64, [Dyadic; 2])> {
    [[a, b], [b, c], [c, a]].into_iter().flat_map(|[p, q]| [(1, [p[0], q[1]]), (-1, [p[1], q[0]])])
}

/// Adds `sign` times the dot product of the vectors from `eye` to `a` and `b`.
fn add_dot_product(sum: &mut Accumulator, sign: i64, [eye, a, b]: [Point<Dyadic>; 3]) {
    for (sign, [p, q]) in [(sign, [a, b]), (-sign, [a, eye]), (-sign, [b, eye]), (sign, [eye, eye])]
    {
        (0..2).for_each(|axis| sum.add(sign, [p[axis], q[axis]]));
    }
}

#[cold]
pub fn compare_to_radius(center: Point<f64>, point: Point<f64>, radius: f64) -> Ordering {
    exact_sign([center, point, [radius, 0.0]], 2, |[center, point, [radius, _]], sum| {
        add_dot_product(sum, 1, [center, point, point]);
        sum.add(-1, [radius, radius]);
    })
}

/// Compares the angle at `corner` with a right angle.
pub fn compare_to_right_angle(a: Point<f64>, corner: Point<f64>, b: Point<f64>) -> Ordering {
    exact_sign([corner, a, b], 2, |points, sum| add_dot_product(sum, -1, points))
}

/// A point that travels in registers. An array would make the filters store theirs on every call.
type Pair = (f64, f64);

#[cold]
#[inline(never)]
pub fn orient(a: Pair, b: Pair, c: Pair) -> Ordering {
    let points = [a, b, c].map(Point::from);
    if shortcuts::is_upright_line(points) {
        return Ordering::Equal;
    }
    match for_robust(points) {
        Some([a, b, c]) => sign_of(robust::orient2d(a, b, c)),
        None => exact_sign(points, 2, |points, sum| {
            orientation_terms(points).for_each(|(sign, factors)| sum.add(sign, factors))
        }),
    }
}

#[cold]
#[inline(never)]
pub fn in_circle(a: Pair, b: Pair, c: Pair, d: Pair) -> Ordering {
    let points = [a, b, c, d].map(Point::from);
    if let Some(sign) = shortcuts::in_circle_by_integers(points) {
        return sign;
    }
    match for_robust(points) {
        Some([a, b, c, d]) => sign_of(robust::incircle(a, b, c, d)),
        None => estimate_by_terms(points).unwrap_or_else(|| in_circle_at_any_scale(points)),
    }
}

/// The first stage of Shewchuk's in-circle test, with room for underflow. It bounds the error of
/// each term, and so decides where x and y differ greatly in scale, as our own filter cannot.
fn estimate_by_terms([a, b, c, d]: [Point<f64>; 4]) -> Option<Ordering> {
    let offsets = [a, b, c].map(|point| between(d, point));
    // Scaling by a power of two keeps the sign. It is exact unless it shrinks what is tiny already.
    let largest = offsets.as_flattened().iter().fold(0.0, |most: f64, part| most.max(part.abs()));
    let zoom = 2f64.powi(200) / power_of_two_below(largest.max(2f64.powi(-800)));
    let [a, b, c] = offsets.map(|offset| offset.map(|part| part * zoom));
    let mut parts = [a, b, c].into_iter().flatten().zip(offsets.into_iter().flatten());
    if parts.any(|(new, old)| new / zoom != old) {
        return None;
    }
    let (mut value, mut size, mut heights) = (0.0, 0.0, 1.0);
    for [p, q, r] in [[a, b, c], [b, c, a], [c, a, b]] {
        let (height, left, right) = (dot(p, p), q[0] * r[1], q[1] * r[0]);
        value += height * (left - right);
        size += height * (left.abs() + right.abs());
        heights += height;
    }
    // Each term has eleven roundings at most. What a product loses by underflow is multiplied by a
    // height, or by a cross product, which is smaller than two heights. Overflow clears no bound.
    let error = 6.0 * f64::EPSILON * size + f64::MIN_POSITIVE * heights;
    (value.abs() > error).then(|| sign_of(value))
}

/// Expands the determinant by the heights of the points on the paraboloid.
#[inline(never)]
fn in_circle_at_any_scale(points: [Point<f64>; 4]) -> Ordering {
    exact_sign(points, 4, |[a, b, c, d], sum| {
        for (point, others) in [(a, [b, c, d]), (b, [c, a, d]), (c, [a, b, d]), (d, [b, a, c])] {
            orientation_terms(others).for_each(|(sign, [x, y])| {
                point.into_iter().for_each(|value| sum.add(sign, [value, value, x, y]));
            });
        }
    })
}

/// The points, if each coordinate is zero or from 2^-142 to 2^201 in size: the range for which
/// Shewchuk (1997) shows that no term of his predicates overflows or underflows.
#[inline]
pub(super) fn for_robust<const N: usize>(points: [Point<f64>; N]) -> Option<[Coord<f64>; N]> {
    const LEAST: f64 = f64::from_bits((1023 - 142) << 52);
    const MOST: f64 = f64::from_bits((1023 + 201) << 52);
    let is_in_range = |value: &f64| *value == 0.0 || (LEAST..=MOST).contains(&value.abs());
    points.as_flattened().iter().all(is_in_range).then(|| points.map(|[x, y]| Coord { x, y }))
}

#[inline]
fn sign_of(value: f64) -> Ordering {
    (value > 0.0).cmp(&(value < 0.0))
}

#[cold]
#[inline(never)]
pub fn compare_distances(query: Pair, a: Pair, b: Pair) -> Ordering {
    exact_sign([query, a, b].map(Point::from), 2, |[query, a, b], sum| {
        for (sign, point) in [(1, a), (-1, b)] {
            for axis in 0..2 {
                sum.add(sign, [point[axis], point[axis]]);
                sum.add(-2 * sign, [point[axis], query[axis]]);
            }
        }
    })
}
