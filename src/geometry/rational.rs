//! Quotients of polynomials in doubles, correctly rounded, by the integers of
//! [`wide`](super::wide). Each gives nothing if its denominator is zero, and infinity if it is
//! beyond the doubles.

use super::coordinate::Point;
use super::wide::{Dyadic, Integer, as_multiples, cross, dot, widen};
use bnum::BInt;

/// `M` numerators over one denominator, from `N` points.
trait Formula<const N: usize, const M: usize> {
    /// The higher of the two degrees.
    const DEGREE: u32;
    /// Whether the results are coordinates, as against pure numbers.
    const IS_LENGTH: bool;
    fn terms<T: Integer>(points: [Point<T>; N]) -> ([T; M], T);
}

/// Where the lines through two pairs of points cross.
pub fn crossing([a, b]: [Point<f64>; 2], [c, d]: [Point<f64>; 2]) -> Option<Point<f64>> {
    struct Crossing;
    impl Formula<4, 2> for Crossing {
        const DEGREE: u32 = 3;
        const IS_LENGTH: bool = true;
        fn terms<T: Integer>([a, b, c, d]: [Point<T>; 4]) -> ([T; 2], T) {
            let (height_a, height_b) = (cross(a, c, d), cross(b, c, d));
            ([0, 1].map(|axis| a[axis] * height_b - b[axis] * height_a), height_b - height_a)
        }
    }
    evaluate::<4, 2, Crossing>([a, b, c, d])
}

/// How far from `a` to `b` the line through `c` and `d` is met.
pub fn parameter_at_line([a, b]: [Point<f64>; 2], [c, d]: [Point<f64>; 2]) -> Option<f64> {
    struct Parameter;
    impl Formula<4, 1> for Parameter {
        const DEGREE: u32 = 2;
        const IS_LENGTH: bool = false;
        fn terms<T: Integer>([a, b, c, d]: [Point<T>; 4]) -> ([T; 1], T) {
            ([cross(a, c, d)], cross(a, c, d) - cross(b, c, d))
        }
    }
    evaluate::<4, 1, Parameter>([a, b, c, d]).map(|[parameter]| parameter)
}

/// The centre of the circle through three points.
pub fn circumcenter(corners: [Point<f64>; 3]) -> Option<Point<f64>> {
    struct Center;
    impl Formula<3, 2> for Center {
        const DEGREE: u32 = 3;
        const IS_LENGTH: bool = true;
        fn terms<T: Integer>([a, b, c]: [Point<T>; 3]) -> ([T; 2], T) {
            let (scale, to_b, to_c) = (cross(a, b, c) << 1, dot(a, b, b), dot(a, c, c));
            let x = a[0] * scale + (c[1] - a[1]) * to_b - (b[1] - a[1]) * to_c;
            let y = a[1] * scale + (b[0] - a[0]) * to_c - (c[0] - a[0]) * to_b;
            ([x, y], scale)
        }
    }
    evaluate::<3, 2, Center>(corners)
}

/// The y of the point at `x` that is as far from `a` as from `b`.
pub fn bisector_at(a: Point<f64>, b: Point<f64>, x: f64) -> Option<f64> {
    struct Bisector;
    impl Formula<3, 1> for Bisector {
        const DEGREE: u32 = 2;
        const IS_LENGTH: bool = true;
        fn terms<T: Integer>([a, b, foot]: [Point<T>; 3]) -> ([T; 1], T) {
            ([dot(foot, b, b) - dot(foot, a, a)], (b[1] - a[1]) << 1)
        }
    }
    evaluate::<3, 1, Bisector>([a, b, [x, 0.0]]).map(|[y]| y)
}

/// The weights of three corners whose mean is `point`.
pub fn barycentric([a, b, c]: [Point<f64>; 3], point: Point<f64>) -> Option<[f64; 3]> {
    struct Weights;
    impl Formula<4, 3> for Weights {
        const DEGREE: u32 = 2;
        const IS_LENGTH: bool = false;
        fn terms<T: Integer>([a, b, c, point]: [Point<T>; 4]) -> ([T; 3], T) {
            ([cross(point, b, c), cross(point, c, a), cross(point, a, b)], cross(a, b, c))
        }
    }
    evaluate::<4, 3, Weights>([a, b, c, point])
}

/// The cotangent of the angle at `corner`, counterclockwise from `a` to `b`.
pub fn cotangent(a: Point<f64>, corner: Point<f64>, b: Point<f64>) -> Option<f64> {
    struct Cotangent;
    impl Formula<3, 1> for Cotangent {
        const DEGREE: u32 = 2;
        const IS_LENGTH: bool = false;
        fn terms<T: Integer>([a, corner, b]: [Point<T>; 3]) -> ([T; 1], T) {
            ([dot(corner, a, b)], cross(corner, a, b))
        }
    }
    evaluate::<3, 1, Cotangent>([a, corner, b]).map(|[cotangent]| cotangent)
}

/// That [`cotangent`] at `c`, less that at `d`.
pub fn cotangent_gap([a, b]: [Point<f64>; 2], c: Point<f64>, d: Point<f64>) -> Option<f64> {
    struct Gap;
    impl Formula<4, 1> for Gap {
        const DEGREE: u32 = 4;
        const IS_LENGTH: bool = false;
        fn terms<T: Integer>([a, b, c, d]: [Point<T>; 4]) -> ([T; 1], T) {
            let (at_c, at_d) = (cross(c, a, b), cross(d, a, b));
            ([dot(c, a, b) * at_d - dot(d, a, b) * at_c], at_c * at_d)
        }
    }
    evaluate::<4, 1, Gap>([a, b, c, d]).map(|[gap]| gap)
}

#[cold]
fn evaluate<const N: usize, const M: usize, F: Formula<N, M>>(
    points: [Point<f64>; N],
) -> Option<[f64; M]> {
    let (points, unit, width) = as_multiples(points);
    // The bits of a predicate, one more sum, and room to shift for the division.
    match F::DEGREE * (width + 1) + 4 + 64 {
        ..=512 => evaluate_in::<N, M, F, 8>(&points, unit),
        _ => evaluate_in::<N, M, F, 133>(&points, unit),
    }
}

#[inline(never)]
fn evaluate_in<const N: usize, const M: usize, F: Formula<N, M>, const WORDS: usize>(
    points: &[Point<Dyadic>; N],
    unit: i32,
) -> Option<[f64; M]> {
    let (numerators, denominator) = F::terms(widen::<N, BInt<WORDS>>(points, unit));
    let exponent = if F::IS_LENGTH { unit - 1074 } else { 0 };
    let divide = |numerator| rounded_quotient(numerator, denominator, exponent);
    (!denominator.is_zero()).then(|| numerators.map(divide))
}

/// The double nearest to `numerator / denominator * 2^exponent`.
#[inline(never)]
fn rounded_quotient<const WORDS: usize>(
    numerator: BInt<WORDS>,
    denominator: BInt<WORDS>,
    exponent: i32,
) -> f64 {
    let (top, bottom) = (numerator.unsigned_abs(), denominator.unsigned_abs());
    // A quotient of 62 or 63 bits, whose last is set if anything remains.
    let shift = 62 + bottom.bits() as i32 - top.bits() as i32;
    let (top, bottom) = (top << shift.max(0) as u32, bottom << (-shift).max(0) as u32);
    let quotient = (top / bottom).digits()[0] | u64::from(!(top % bottom).is_zero());
    let sign = if numerator.is_negative() == denominator.is_negative() { 1.0 } else { -1.0 };
    // In two steps, since the power alone may be out of range.
    let power = (exponent - shift).clamp(-2000, 2000);
    let two_to = |power: i32| f64::from_bits(((1023 + power) as u64) << 52);
    sign * quotient as f64 * two_to(power / 2) * two_to(power - power / 2) + 0.0
}
