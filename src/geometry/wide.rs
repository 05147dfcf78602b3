//! Doubles as wide integers.
//!
//! Every double is an integer times a power of two, so dividing several by the smallest such
//! power leaves integers. These have a fixed width; nothing is allocated.

use super::coordinate::Point;
use bnum::BInt;
use std::ops::{Add, Mul, Shl, Sub};

pub trait Integer:
    Copy
    + Ord
    + From<i64>
    + Shl<u32, Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
{
}

impl<const WORDS: usize> Integer for BInt<WORDS> {}

pub fn cross<T: Integer>(eye: Point<T>, a: Point<T>, b: Point<T>) -> T {
    (a[0] - eye[0]) * (b[1] - eye[1]) - (a[1] - eye[1]) * (b[0] - eye[0])
}

pub fn dot<T: Integer>(eye: Point<T>, a: Point<T>, b: Point<T>) -> T {
    (a[0] - eye[0]) * (b[0] - eye[0]) + (a[1] - eye[1]) * (b[1] - eye[1])
}

/// `odd * 2^exponent`, or zero.
#[derive(Clone, Copy)]
pub struct Dyadic {
    pub odd: i64,
    pub exponent: i32,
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
pub fn as_multiples<const N: usize>(points: [Point<f64>; N]) -> ([Point<Dyadic>; N], i32, u32) {
    let points = points.map(|point| point.map(Dyadic::new));
    let (mut unit, mut ceiling) = (i32::MAX, 0);
    for value in points.as_flattened().iter().filter(|value| value.odd != 0) {
        unit = unit.min(value.exponent);
        ceiling = ceiling.max(value.ceiling());
    }
    (points, unit, (ceiling - unit).max(0) as u32)
}

pub fn widen<const N: usize, T: Integer>(points: &[Point<Dyadic>; N], unit: i32) -> [Point<T>; N] {
    // Only a zero can have an exponent below the unit.
    points
        .map(|point| point.map(|value| T::from(value.odd) << (value.exponent - unit).max(0) as u32))
}
