//! Exact signs of polynomials in doubles.
//!
//! Every double is an integer times a power of two. The predicates are homogeneous, so dividing
//! all inputs by the smallest such power keeps the sign and leaves integers. These are then
//! evaluated in the narrowest fixed width that cannot overflow; nothing is allocated.

use super::Point;
use bnum::BInt;
use std::cmp::Ordering;
use std::ops::{Add, Mul, Shl, Sub};

pub(super) trait Integer:
    Copy
    + Ord
    + From<i64>
    + Shl<u32, Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
{
}

impl Integer for i128 {}
impl<const WORDS: usize> Integer for BInt<WORDS> {}

/// A predicate on `N` points, as a polynomial in the differences of their coordinates.
trait Predicate<const N: usize> {
    const DEGREE: u32;
    fn sign<T: Integer>(points: &[Point<T>; N]) -> Ordering;
}

pub(super) fn cross<T: Integer>(eye: Point<T>, a: Point<T>, b: Point<T>) -> T {
    (a[0] - eye[0]) * (b[1] - eye[1]) - (a[1] - eye[1]) * (b[0] - eye[0])
}

pub(super) fn dot<T: Integer>(eye: Point<T>, a: Point<T>, b: Point<T>) -> T {
    (a[0] - eye[0]) * (b[0] - eye[0]) + (a[1] - eye[1]) * (b[1] - eye[1])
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
    let [a, b, c] = [a, b, c].map(Point::from);
    // Rows and columns of a grid are the commonest tie, and need no arithmetic.
    let left_vanishes = a[0] == c[0] || b[1] == c[1];
    let right_vanishes = a[1] == c[1] || b[0] == c[0];
    if left_vanishes && right_vanishes {
        return Ordering::Equal;
    }
    orient_nearby(a, b, c).unwrap_or_else(|| evaluate::<3, Orient>([a, b, c]))
}

/// Decides without integers when the differences are exact, as they are between close points.
#[inline]
fn orient_nearby(a: Point<f64>, b: Point<f64>, c: Point<f64>) -> Option<Ordering> {
    let left = exact_product(exact_difference(a[0], c[0])?, exact_difference(b[1], c[1])?);
    let right = exact_product(exact_difference(a[1], c[1])?, exact_difference(b[0], c[0])?);
    left.partial_cmp(&right)
}

/// `a - b`, if it needs no rounding (by Knuth's two-sum) and suits [`exact_product`].
#[inline]
fn exact_difference(a: f64, b: f64) -> Option<f64> {
    let difference = a - b;
    let b_as_taken = a - difference;
    let is_exact = (a - (difference + b_as_taken)) + (b_as_taken - b) == 0.0;
    (is_exact && (difference == 0.0 || (1e-130..1e130).contains(&difference.abs())))
        .then_some(difference)
}

/// The rounded product and its error, after Dekker (1971).
#[inline]
fn exact_product(a: f64, b: f64) -> (f64, f64) {
    let halves = |value: f64| {
        let scaled = value * 134_217_729.0;
        let high = scaled - (scaled - value);
        (high, value - high)
    };
    let (product, (a_high, a_low), (b_high, b_low)) = (a * b, halves(a), halves(b));
    (product, a_low * b_low - (((product - a_high * b_high) - a_low * b_high) - a_high * b_low))
}

#[cold]
#[inline(never)]
pub fn in_circle(a: Pair, b: Pair, c: Pair, d: Pair) -> Ordering {
    let [a, b, c, d] = [a, b, c, d].map(Point::from);
    // So are the corners of its upright rectangles, here with the diagonal from `p` to `q`.
    let rectangle = |p: Point<f64>, q: Point<f64>, r: Point<f64>, s: Point<f64>| {
        let same = |u: Point<f64>, v: Point<f64>| (u[0] == v[0]) & (u[1] == v[1]);
        let (one, other) = ([p[0], q[1]], [q[0], p[1]]);
        (same(r, one) & same(s, other)) | (same(r, other) & same(s, one))
    };
    if rectangle(a, b, c, d) || rectangle(a, c, b, d) || rectangle(a, d, b, c) {
        return Ordering::Equal;
    }
    evaluate::<4, InCircle>([a, b, c, d])
}

#[cold]
#[inline(never)]
pub fn compare_distances(query: Pair, a: Pair, b: Pair) -> Ordering {
    evaluate::<3, CompareDistances>([query, a, b].map(Point::from))
}

/// `odd * 2^exponent`, or zero.
#[derive(Clone, Copy)]
pub(super) struct Dyadic {
    odd: i64,
    exponent: i32,
}

impl Dyadic {
    /// The exponent counts from the smallest subnormal.
    fn new(value: f64) -> Self {
        let bits = value.to_bits();
        let (field, fraction) = ((bits >> 52) as i32 & 0x7ff, bits as i64 & ((1 << 52) - 1));
        let magnitude = if field == 0 { fraction } else { fraction | 1 << 52 };
        let zeros = magnitude.trailing_zeros() % 64;
        let odd = magnitude >> zeros;
        Self {
            odd: if value.is_sign_negative() { -odd } else { odd },
            exponent: field.max(1) - 1 + zeros as i32,
        }
    }

    /// The magnitude is less than two to this power.
    fn ceiling(self) -> i32 {
        self.exponent + (64 - self.odd.unsigned_abs().leading_zeros()) as i32
    }
}

/// The points as multiples of two to the power `unit`, which have at most `width` bits.
pub(super) fn as_multiples<const N: usize>(
    points: [Point<f64>; N],
) -> ([Point<Dyadic>; N], i32, u32) {
    let points = points.map(|point| point.map(Dyadic::new));
    let (mut unit, mut ceiling) = (i32::MAX, 0);
    for value in points.as_flattened().iter().filter(|value| value.odd != 0) {
        unit = unit.min(value.exponent);
        ceiling = ceiling.max(value.ceiling());
    }
    (points, unit, (ceiling - unit).max(0) as u32)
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

pub(super) fn widen<const N: usize, T: Integer>(
    points: &[Point<Dyadic>; N],
    unit: i32,
) -> [Point<T>; N] {
    // Only a zero can have an exponent below the unit.
    points
        .map(|point| point.map(|value| T::from(value.odd) << (value.exponent - unit).max(0) as u32))
}
