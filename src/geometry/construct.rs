//! New points, rounded to doubles, and how near rounding can bring a point to a segment.

use super::{Coordinate, Point, exact};

pub use exact::crossing;

/// Whether `point` is in the diametral disk of a segment, and so near it that rounding its ends
/// a few times could have put the point on it.
pub fn is_within_rounding([from, to]: [Point<f64>; 2], point: Point<f64>) -> bool {
    let slack = |axis: usize| {
        let size = from[axis].abs().max(to[axis].abs());
        2.0 * f64::EPSILON * size.max(f64::MIN_POSITIVE)
    };
    let side = |dx: f64, dy: f64| {
        let corner = [point[0] + dx * slack(0), point[1] + dy * slack(1)];
        f64::orient(from, to, corner.map(|value| value.clamp(f64::MIN, f64::MAX)))
    };
    let meets_box = side(-1.0, -1.0) != side(1.0, 1.0) || side(-1.0, 1.0) != side(1.0, -1.0);
    meets_box && exact::compare_to_right_angle(from, point, to).is_ge()
}

/// How far along a segment a point on it lies, from 0 to 1.
pub fn share_along([from, to]: [Point<f64>; 2], point: Point<f64>) -> f64 {
    let overflows = (0..2).any(|axis| (to[axis] - from[axis]).is_infinite());
    let shrink = if overflows { 0.5 } else { 1.0 };
    let run = |end: Point<f64>, axis: usize| end[axis] * shrink - from[axis] * shrink;
    let axis = usize::from(run(to, 1).abs() > run(to, 0).abs());
    (run(point, axis) / run(to, axis)).clamp(0.0, 1.0)
}
