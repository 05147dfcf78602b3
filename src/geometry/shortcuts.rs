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
    let has_diagonal = |p: Point<f64>, q: Point<f64>, r: Point<f64>, s: Point<f64>| {
        let same = |u: Point<f64>, v: Point<f64>| (u[0] == v[0]) & (u[1] == v[1]);
        let (one, other) = ([p[0], q[1]], [q[0], p[1]]);
        (same(r, one) & same(s, other)) | (same(r, other) & same(s, one))
    };
    has_diagonal(a, b, c, d) || has_diagonal(a, c, b, d) || has_diagonal(a, d, b, c)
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
/// of whole numbers, or of halves.
#[inline]
pub fn as_integers(points: [Point<f64>; 4]) -> Option<[Point<i32>; 4]> {
    let (mut offsets, mut integers) = ([0.0; 6], [[0; 2]; 4]);
    for (place, offset) in offsets.iter_mut().enumerate() {
        *offset = exact_difference(points[place / 2][place % 2], points[3][place % 2])?;
    }
    let largest = offsets.iter().fold(0.0, |largest: f64, offset| largest.max(offset.abs()));
    let unit = power_of_two_below(largest) / f64::from(MAX_INTEGER / 2);
    for (integer, offset) in integers.as_flattened_mut().iter_mut().zip(offsets) {
        *integer =
            Some((offset / unit) as i32).filter(|&steps| f64::from(steps) * unit == offset)?;
    }
    Some(integers)
}

/// `a - b`, if that needs no rounding. Of the two ways back, one is always exact (Dekker, 1971).
#[inline]
fn exact_difference(a: f64, b: f64) -> Option<f64> {
    let difference = a - b;
    (a - difference == b && difference + b == a).then_some(difference)
}
