//! The ties and near ties that grids are full of. They are the slowest case for an adaptive
//! predicate, and can be settled exactly at a fraction of the cost.

use super::coordinate::Point;
use super::measure::power_of_two_below;
use std::cmp::Ordering;

/// Whether both products of the orientation test are zero, as on a row or a column of a grid.
#[inline]
pub fn is_upright_line([a, b, c]: [Point<f64>; 3]) -> bool {
    (a[0] == c[0] || b[1] == c[1]) && (a[1] == c[1] || b[0] == c[0])
}

/// Whether these are, in some order, the corners of a cell of a grid, and so on one circle.
#[inline]
pub fn is_upright_rectangle([a, b, c, d]: [Point<f64>; 4]) -> bool {
    // No branches, since the order of the corners cannot be predicted.
    let is_two_pairs = |axis: usize| {
        let [a, b, c, d] = [a[axis], b[axis], c[axis], d[axis]];
        (a == b) & (c == d) | (a == c) & (b == d) | (a == d) & (b == c)
    };
    is_two_pairs(0) & is_two_pairs(1)
}

/// The exact in-circle test, where the offsets between the points need no rounding and are whole
/// numbers of one unit, below 2^62. That holds on any grid, turned or decimal, except near an axis.
/// The expression is that of the integer kernel.
#[inline]
pub fn in_circle_by_integers([a, b, c, d]: [Point<f64>; 4]) -> Option<Ordering> {
    let mut offsets = [[0.0; 2]; 3];
    for (offset, point) in offsets.iter_mut().zip([a, b, c]) {
        *offset = [exact_difference(point[0], d[0])?, exact_difference(point[1], d[1])?];
    }
    let largest = offsets.as_flattened().iter().fold(0.0, |most: f64, it| most.max(it.abs()));
    let unit = power_of_two_below(largest) / (1u64 << 61) as f64;
    let (per_unit, mut counts) = (1.0 / unit, [[0; 2]; 3]);
    // A count is kept only if it gives its offset back, so underflow in the unit does no harm.
    for (count, &offset) in counts.as_flattened_mut().iter_mut().zip(offsets.as_flattened()) {
        *count = Some((offset * per_unit) as i64).filter(|&count| count as f64 * unit == offset)?;
    }
    // Differences are below 2^63, so cross and dot products are below 2^127.
    let angle = |u: [i64; 2], v: [i64; 2]| {
        let times = |i: usize, j: usize| i128::from(u[i]) * i128::from(v[j]);
        (times(0, 1) - times(1, 0), times(0, 0) + times(1, 1))
    };
    let [a, b, c] = counts;
    let (cross_c, dot_c) = angle([a[0] - c[0], a[1] - c[1]], [b[0] - c[0], b[1] - c[1]]);
    let (cross_d, dot_d) = angle(a, b);
    Some(product(cross_d, dot_c).cmp(&product(cross_c, dot_d)))
}

/// The upper and lower halves of `a * b`, in two's complement.
#[inline(always)]
fn product(a: i128, b: i128) -> (i128, u128) {
    let halves = |value: i128| (i128::from((value >> 64) as i64), i128::from(value as u64));
    let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
    let lowest = a_low as u128 * b_low as u128;
    let first = a_high * b_low + (lowest >> 64) as i128;
    let second = a_low * b_high + i128::from(first as u64);
    let upper = a_high * b_high + (first >> 64) + (second >> 64);
    (upper, (second as u128) << 64 | u128::from(lowest as u64))
}

/// `a - b`, if that needs no rounding. Of the two ways back, one is always exact (Dekker, 1971).
#[inline]
fn exact_difference(a: f64, b: f64) -> Option<f64> {
    let difference = a - b;
    (a - difference == b && difference + b == a).then_some(difference)
}
