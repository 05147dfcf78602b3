//! Exact sums of products of doubles, in a long accumulator (Kulisch, 1981).
//!
//! A product has few digits wherever it lies in the range of exponents, so the cost hardly grows
//! when huge and tiny coordinates meet.

use super::coordinate::Point;
use super::wide::{Dyadic, as_multiples};
use std::cmp::Ordering;

/// Four factors of 53 bits, shifted within a digit, fill this many digits.
const PRODUCT_DIGITS: usize = 5;

pub struct Accumulator<'a> {
    /// In base 2^64, least first. The spare bits hold the carries until the end.
    digits: &'a mut [i128],
    /// No factor has a lower exponent.
    unit: i32,
}

impl Accumulator<'_> {
    /// Adds the product of a small `coefficient` and up to four `factors`.
    #[inline(always)]
    pub fn add<const DEGREE: usize>(&mut self, coefficient: i64, factors: [Dyadic; DEGREE]) {
        if factors.iter().any(|factor| factor.odd == 0) {
            return;
        }
        let shift: i32 = factors.iter().map(|factor| factor.exponent - self.unit).sum();
        let (mut product, mut coefficient) = ([0; PRODUCT_DIGITS], coefficient);
        product[0] = 1u64 << (shift % 64);
        for (done, factor) in factors.into_iter().enumerate() {
            let mut carry = 0;
            for digit in &mut product[..done + 2] {
                let wide = u128::from(*digit) * u128::from(factor.odd.unsigned_abs()) + carry;
                (*digit, carry) = (wide as u64, wide >> 64);
            }
            coefficient *= factor.odd.signum();
        }
        for (sum, digit) in self.digits[shift as usize / 64..][..=DEGREE].iter_mut().zip(product) {
            *sum += i128::from(coefficient) * i128::from(digit);
        }
    }

    fn sign(&self) -> Ordering {
        let (mut carry, mut has_rest) = (0, false);
        for digit in self.digits.iter() {
            has_rest |= (digit + carry) as u64 != 0;
            carry = (digit + carry) >> 64;
        }
        carry.cmp(&0).then(has_rest.cmp(&false))
    }
}

/// The sign of a polynomial in the coordinates of `points`, whose terms `expand` adds up. All terms
/// have the same `degree`.
#[inline(always)]
pub fn exact_sign<const N: usize>(
    points: [Point<f64>; N],
    degree: usize,
    expand: impl FnOnce([Point<Dyadic>; N], &mut Accumulator),
) -> Ordering {
    /// Doubles span 2098 bits.
    const MOST: usize = 4 * 2098 / 64 + PRODUCT_DIGITS;
    const FEW: usize = 12;
    let (points, unit, width) = as_multiples(points);
    let length = degree * width as usize / 64 + PRODUCT_DIGITS;
    let (mut short, mut long);
    let digits = if length <= FEW {
        short = [0; FEW];
        &mut short[..length]
    } else {
        long = [0; MOST];
        &mut long[..length]
    };
    let mut sum = Accumulator { digits, unit };
    expand(points, &mut sum);
    sum.sign()
}
