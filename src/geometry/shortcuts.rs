//! The ties that grids are full of. A tie is the slowest case for an adaptive predicate, and these
//! can be settled exactly at a fraction of the cost.

use super::coordinate::Point;
use super::integer::MAX_INTEGER;
use super::measure::power_of_two_below;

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

/// Whether these are, in some order, the corners of an isosceles trapezoid whose parallel sides lie
/// along an axis, and so on one circle.
#[inline]
pub fn is_upright_trapezoid([a, b, c, d]: [Point<f64>; 4]) -> bool {
    let has_bases = |x: usize, [p, q, r, s]: [Point<f64>; 4]| {
        // The legs overhang equally, whichever way round the second base is.
        let mirror = |r: f64, s: f64| {
            exact_difference(p[x], r)
                .is_some_and(|overhang| Some(overhang) == exact_difference(s, q[x]))
        };
        p[1 - x] == q[1 - x] && r[1 - x] == s[1 - x] && (mirror(r[x], s[x]) || mirror(s[x], r[x]))
    };
    let pairings = [[a, b, c, d], [a, c, b, d], [a, d, b, c]];
    pairings.into_iter().any(|corners| has_bases(0, corners) || has_bases(1, corners))
}

/// The points, moved and scaled to fit the integer kernel, if that needs no rounding: as on a grid
/// of whole numbers, or on a stretch of any square grid where all steps were rounded alike.
#[inline]
pub fn as_integers(points: [Point<f64>; 4]) -> Option<[Point<i32>; 4]> {
    /// The offsets from the last point are counted in a unit that keeps them below this.
    const RANGE: i64 = 1 << 62;
    let (mut offsets, mut counts) = ([[0.0; 2]; 4], [[0; 2]; 4]);
    for (place, offset) in offsets.as_flattened_mut()[..6].iter_mut().enumerate() {
        *offset = exact_difference(points[place / 2][place % 2], points[3][place % 2])?;
    }
    let largest = offsets.as_flattened().iter().fold(0.0, |most: f64, it| most.max(it.abs()));
    let (unit, mut step) = (power_of_two_below(largest) / (RANGE / 2) as f64, 0);
    for (count, &offset) in counts.as_flattened_mut().iter_mut().zip(offsets.as_flattened()) {
        *count = Some((offset / unit) as i64).filter(|&count| count as f64 * unit == offset)?;
        // Euclid's greatest common divisor, given up once it is too small.
        let mut rest = count.abs();
        while rest >= RANGE / i64::from(MAX_INTEGER) {
            (step, rest) = (rest, step % rest);
        }
        (rest == 0).then_some(())?;
    }
    Some(counts.map(|point| point.map(|count| (count / step.max(1)) as i32)))
}

/// `a - b`, if that needs no rounding. Of the two ways back, one is always exact (Dekker, 1971).
#[inline]
fn exact_difference(a: f64, b: f64) -> Option<f64> {
    let difference = a - b;
    (a - difference == b && difference + b == a).then_some(difference)
}
