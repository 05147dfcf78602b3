//! Exact signs of polynomials in doubles, for when the filter is unsure.
//!
//! Orientation and in-circle go to `robust`, Shewchuk's adaptive predicates, where those neither
//! overflow nor underflow. All else is evaluated in the narrowest integers that cannot overflow.
//! The predicates are homogeneous, so the scaling that makes their inputs integers keeps the sign.

use super::coordinate::{Coordinate, Point};
use super::shortcuts;
use super::wide::{Dyadic, Integer, as_multiples, cross, dot, widen};
use bnum::BInt;
use robust::Coord;
use std::cmp::Ordering;

/// A predicate on `N` points, as a polynomial in the differences of their coordinates.
trait Predicate<const N: usize> {
    const DEGREE: u32;
    fn sign<T: Integer>(points: &[Point<T>; N]) -> Ordering;
}

struct Orient;

impl Predicate<3> for Orient {
    const DEGREE: u32 = 2;
    fn sign<T: Integer>(&[a, b, c]: &[Point<T>; 3]) -> Ordering {
        cross(c, a, b).cmp(&T::from(0))
    }
}

struct InCircle;

impl Predicate<4> for InCircle {
    const DEGREE: u32 = 4;
    fn sign<T: Integer>(&[a, b, c, d]: &[Point<T>; 4]) -> Ordering {
        (cross(d, a, b) * dot(c, a, b)).cmp(&(cross(c, a, b) * dot(d, a, b)))
    }
}

struct CompareDistances;

impl Predicate<3> for CompareDistances {
    const DEGREE: u32 = 2;
    fn sign<T: Integer>(&[query, a, b]: &[Point<T>; 3]) -> Ordering {
        dot(query, a, a).cmp(&dot(query, b, b))
    }
}

struct Obtuseness;

impl Predicate<3> for Obtuseness {
    const DEGREE: u32 = 2;
    fn sign<T: Integer>(&[a, corner, b]: &[Point<T>; 3]) -> Ordering {
        T::from(0).cmp(&dot(corner, a, b))
    }
}

struct CompareToRadius;

impl Predicate<3> for CompareToRadius {
    const DEGREE: u32 = 2;
    fn sign<T: Integer>(&[center, point, [radius, _]]: &[Point<T>; 3]) -> Ordering {
        dot(center, point, point).cmp(&(radius * radius))
    }
}

#[cold]
pub fn compare_to_radius(center: Point<f64>, point: Point<f64>, radius: f64) -> Ordering {
    evaluate::<3, CompareToRadius>([center, point, [radius, 0.0]])
}

pub fn compare_to_right_angle(a: Point<f64>, corner: Point<f64>, b: Point<f64>) -> Ordering {
    evaluate::<3, Obtuseness>([a, corner, b])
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
        None => evaluate::<3, Orient>(points),
    }
}

#[cold]
#[inline(never)]
pub fn in_circle(a: Pair, b: Pair, c: Pair, d: Pair) -> Ordering {
    let points = [a, b, c, d].map(Point::from);
    if shortcuts::is_upright_trapezoid(points) {
        return Ordering::Equal;
    } else if let Some([a, b, c, d]) = shortcuts::as_integers(points) {
        return i32::in_circle(a, b, c, d);
    }
    match for_robust(points) {
        Some([a, b, c, d]) => sign_of(robust::incircle(a, b, c, d)),
        None => evaluate::<4, InCircle>(points),
    }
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
    evaluate::<3, CompareDistances>([query, a, b].map(Point::from))
}

#[inline(never)]
fn evaluate<const N: usize, P: Predicate<N>>(points: [Point<f64>; N]) -> Ordering {
    let (points, unit, width) = as_multiples(points);
    // A difference adds a bit to each factor, the sums add two, and the sign takes one.
    match P::DEGREE * (width + 1) + 3 {
        ..=128 => evaluate_in::<N, P, i128>(&points, unit),
        129..=256 => evaluate_in::<N, P, BInt<4>>(&points, unit),
        257..=512 => evaluate_in::<N, P, BInt<8>>(&points, unit),
        513..=2048 => evaluate_in::<N, P, BInt<32>>(&points, unit),
        // Doubles span 2098 bits, so degree four needs 8399 at most.
        _ => evaluate_in::<N, P, BInt<132>>(&points, unit),
    }
}

#[inline(never)]
fn evaluate_in<const N: usize, P: Predicate<N>, T: Integer>(
    points: &[Point<Dyadic>; N],
    unit: i32,
) -> Ordering {
    P::sign(&widen::<N, T>(points, unit))
}
