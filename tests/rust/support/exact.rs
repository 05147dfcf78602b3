//! The textbook determinants in unbounded integers.

use super::{Coordinate, Point};
use num_bigint::BigInt;
use std::cmp::Ordering;

/// The points, all multiplied by one power of two that makes them whole.
pub fn whole<C: Coordinate, const N: usize>(points: [Point<C>; N]) -> [[BigInt; 2]; N] {
    let split = |value: C| {
        let (value, hidden_bit): (f64, _) = (value.into(), 1 << 52);
        let (exponent, fraction) =
            (value.abs().to_bits() >> 52, value.to_bits() as i64 % hidden_bit);
        let magnitude = (fraction & (hidden_bit - 1)) + if exponent == 0 { 0 } else { hidden_bit };
        (if value < 0.0 { -magnitude } else { magnitude }, exponent.max(1))
    };
    let parts = points.map(|point| point.map(split));
    let least = parts
        .as_flattened()
        .iter()
        .filter(|part| part.0 != 0)
        .map(|part| part.1)
        .min()
        .unwrap_or(0);
    parts.map(|point| {
        point.map(|(mantissa, exponent)| BigInt::from(mantissa) << exponent.saturating_sub(least))
    })
}

fn area(a: &[BigInt; 2], b: &[BigInt; 2], c: &[BigInt; 2]) -> BigInt {
    (&b[0] - &a[0]) * (&c[1] - &a[1]) - (&b[1] - &a[1]) * (&c[0] - &a[0])
}

fn squared_distance(a: &[BigInt; 2], b: &[BigInt; 2]) -> BigInt {
    (&a[0] - &b[0]).pow(2) + (&a[1] - &b[1]).pow(2)
}

pub fn orient<C: Coordinate>(a: Point<C>, b: Point<C>, c: Point<C>) -> Ordering {
    let [a, b, c] = whole([a, b, c]);
    area(&a, &b, &c).cmp(&BigInt::ZERO)
}

pub fn in_circle<C: Coordinate>(a: Point<C>, b: Point<C>, c: Point<C>, d: Point<C>) -> Ordering {
    let [a, b, c, d] = whole([a, b, c, d]);
    let term = |p, q, r| squared_distance(p, &d) * area(&d, q, r);
    (term(&a, &b, &c) + term(&b, &c, &a) + term(&c, &a, &b)).cmp(&BigInt::ZERO)
}

pub fn compare_distances<C: Coordinate>(query: Point<C>, a: Point<C>, b: Point<C>) -> Ordering {
    let [query, a, b] = whole([query, a, b]);
    squared_distance(&query, &a).cmp(&squared_distance(&query, &b))
}
