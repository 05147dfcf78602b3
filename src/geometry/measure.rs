//! Numbers that are results and not decisions. Each is computed in doubles where that is accurate
//! to about twelve digits, and otherwise by [`rational`], so none fails on slivers or at any scale.

use super::coordinate::{Coordinate, Point, is_between, precedes};
use super::rational;
use super::vector::{between, cross, dot, length, zoomed};
use std::cmp::Ordering::{self, Equal, Greater, Less};

pub fn distance(a: Point<f64>, b: Point<f64>) -> f64 {
    length(between(a, b))
}

/// The radius of a disk about `center` that surely holds all of `points`, and is hardly larger.
pub fn reach(center: Point<f64>, points: impl Iterator<Item = Point<f64>>) -> f64 {
    (points.map(|point| distance(center, point)).fold(0.0, f64::max) * (1.0 + 1e-12)).next_up()
}

#[inline]
pub fn centroid(corners: [Point<f64>; 3]) -> Point<f64> {
    [0, 1].map(|axis| corners.iter().map(|corner| corner[axis] / 3.0).sum())
}

/// The parameter of a point on a segment: 0 at its first end, and 1 at its second.
pub fn parameter_along([from, to]: [Point<f64>; 2], point: Point<f64>) -> f64 {
    let overflows = (0..2).any(|axis| (to[axis] - from[axis]).is_infinite());
    let shrink = if overflows { 0.5 } else { 1.0 };
    let run = |end: Point<f64>, axis: usize| end[axis] * shrink - from[axis] * shrink;
    let axis = usize::from(run(to, 1).abs() > run(to, 0).abs());
    (run(point, axis) / run(to, axis)).clamp(0.0, 1.0)
}

/// The point of a segment that is nearest to another point.
#[derive(Clone, Copy)]
pub struct Foot {
    /// Where it is along the segment.
    pub parameter: f64,
    /// How far the other point is from it, and from the segment's line.
    pub distance: f64,
    pub height: f64,
}

/// Its distances are off by a few roundoffs of the way from `point` to the nearer end. They are the
/// same for either direction of the segment, whose ends may be the same.
#[inline]
pub fn foot_on_segment([from, to]: [Point<f64>; 2], point: Point<f64>) -> Foot {
    let is_reversed = precedes(to, from);
    let (from, to) = if is_reversed { (to, from) } else { (from, to) };
    let mut vectors = [between(from, to), between(from, point), between(to, point)];
    let mut unit = 1.0;
    if !(1e-200..1e200).contains(&(dot(vectors[0], vectors[0]) + dot(vectors[1], vectors[1]))) {
        let largest =
            [from, to, point].as_flattened().iter().fold(1e-300, |most, it| it.abs().max(most));
        unit = power_of_two_below(largest);
        vectors = [[from, to], [from, point], [to, point]].map(|[a, b]| zoomed(a, b, 1.0 / unit));
    }
    let [run, past_from, past_to] = vectors;
    let (length_squared, along) = (dot(run, run), dot(run, past_from));
    let parameter = if along > 0.0 { (along / length_squared).min(1.0) } else { 0.0 };
    let parameter = if dot(run, past_to) >= 0.0 && along > 0.0 { 1.0 } else { parameter };
    let offset = if parameter < 0.5 { past_from } else { past_to };
    let height = (cross(run, offset).abs() / length_squared.sqrt() * unit).max(0.0);
    let is_at_end = parameter == 0.0 || parameter == 1.0;
    let distance = if is_at_end { length(offset) * unit } else { height };
    Foot { parameter: if is_reversed { 1.0 - parameter } else { parameter }, distance, height }
}

/// The cross and dot products of the vectors from `corner` to `a` and `b`, if plain doubles give
/// the first to twelve digits, and with room for a further factor.
#[inline(always)]
fn well_conditioned(a: Point<f64>, corner: Point<f64>, b: Point<f64>) -> Option<(f64, f64)> {
    let (u, v) = (between(corner, a), between(corner, b));
    let (cross, dot) = (cross(u, v), dot(u, v));
    let is_in_range = |[x, y]: [f64; 2]| (1e-80..1e80).contains(&(x.abs() + y.abs()));
    (cross.abs() > 1e-3 * dot.abs() && is_in_range(u) && is_in_range(v)).then_some((cross, dot))
}

/// The cotangent of the angle at `corner`, counterclockwise from `a` to `b`; infinite if the three
/// are collinear.
#[inline]
pub fn cotangent(a: Point<f64>, corner: Point<f64>, b: Point<f64>) -> f64 {
    well_conditioned(a, corner, b).map_or_else(
        || rational::cotangent(a, corner, b).unwrap_or(f64::INFINITY),
        |(cross, dot)| dot / cross,
    )
}

/// The centre of the circle through three points, unless they are on one line. It is off by an ulp
/// and about `1e-12` radii at most, and infinite if it is beyond the doubles.
#[inline]
pub fn circumcenter([a, b, c]: [Point<f64>; 3]) -> Option<Point<f64>> {
    let Some((cross, _)) = well_conditioned(b, a, c) else {
        return rational::circumcenter([a, b, c]);
    };
    let (u, v) = (between(a, b), between(a, c));
    let (uu, vv) = (dot(u, u), dot(v, v));
    let offset = [v[1] * uu - u[1] * vv, u[0] * vv - v[0] * uu];
    Some([0, 1].map(|axis| a[axis] + offset[axis] / (2.0 * cross)))
}

/// Terms of the cross product of the vectors from `eye` to `a` and `b`: it is the first less the
/// second.
#[inline(always)]
fn cross_terms(eye: Point<f64>, a: Point<f64>, b: Point<f64>) -> [f64; 2] {
    [(a[0] - eye[0]) * (b[1] - eye[1]), (a[1] - eye[1]) * (b[0] - eye[0])]
}

/// Each cross product as a fraction of their sum. None would be negative but for rounding.
#[inline(always)]
fn fractions<const N: usize>(terms: [[f64; 2]; N]) -> Option<[f64; N]> {
    let size: f64 = terms.as_flattened().iter().map(|term| term.abs()).sum();
    let parts = terms.map(|[left, right]| (left - right).max(0.0));
    let total: f64 = parts.iter().sum();
    (total > 1e-3 * size && (1e-280..1e280).contains(&size)).then(|| parts.map(|part| part / total))
}

/// The weights of the counterclockwise corners of a triangle that holds `point`.
#[inline]
pub fn barycentric([a, b, c]: [Point<f64>; 3], point: Point<f64>) -> [f64; 3] {
    fractions([cross_terms(point, b, c), cross_terms(point, c, a), cross_terms(point, a, b)])
        .or_else(|| rational::barycentric([a, b, c], point))
        .unwrap_or([1.0 / 3.0; 3])
}

/// The parameter along a segment at which it crosses the line from `right` to `left`.
#[inline]
pub fn parameter_at_line([from, to]: [Point<f64>; 2], [right, left]: [Point<f64>; 2]) -> f64 {
    fractions([cross_terms(from, right, left), cross_terms(to, left, right)])
        .map(|[first, _]| first)
        .or_else(|| rational::parameter_at_line([from, to], [right, left]))
        .unwrap_or(0.0)
}

/// The area within a counterclockwise ring.
pub fn area(corners: impl Iterator<Item = Point<f64>>) -> f64 {
    // Halved first, so that no difference overflows.
    let mut halves = corners.map(|corner| corner.map(|value| value / 2.0));
    let (Some(first), Some(mut last)) = (halves.next(), halves.next()) else { return 0.0 };
    let fan = halves.map(|next| cross_terms(first, std::mem::replace(&mut last, next), next));
    let area = fan.fold(0.0, |sum, [left, right]| sum + 2.0 * (left - right));
    if area.is_nan() { f64::INFINITY } else { area.max(0.0) }
}

/// The greatest power of two that is no more than a positive `value`; 0 if that is subnormal.
#[inline(always)]
pub fn power_of_two_below(value: f64) -> f64 {
    f64::from_bits(value.to_bits() >> 52 << 52)
}

/// Up to three of `count` points, and weights that make `point` of them. It is in their convex hull,
/// or within rounding of that. The first is `start`, and the others lie most nearly behind `point`,
/// one on either side.
///
/// ```text
///                  .     left
///   start ----- point ----->
///            .           right
/// ```
pub fn convex_weights(
    count: usize,
    at: impl Fn(usize) -> Point<f64>,
    start: usize,
    point: Point<f64>,
) -> ([Option<usize>; 3], [f64; 3]) {
    let (mut left, mut right) = (None, None);
    for other in (0..count).filter(|&other| at(other) != at(start)) {
        let turn = |best: Option<usize>| best.map(|best| f64::orient(point, at(best), at(other)));
        match f64::orient(at(start), point, at(other)) {
            Greater if turn(left).is_none_or(Ordering::is_lt) => left = Some(other),
            Less if turn(right).is_none_or(Ordering::is_gt) => right = Some(other),
            Equal if at(other) == point || is_between(at(start), point, at(other)) => {
                (left, right) = (Some(other), None);
                break;
            }
            _ => {}
        }
    }
    let on_edge = |[from, to]: [usize; 2]| {
        let foot = foot_on_segment([at(from), at(to)], point);
        (foot.distance, [Some(from), Some(to), None], [1.0 - foot.parameter, foot.parameter, 0.0])
    };
    if let Some((right, left)) = right.zip(left)
        && f64::orient(at(right), at(left), point).is_ge()
    {
        return ([start, right, left].map(Some), barycentric([start, right, left].map(at), point));
    }
    let [left, right] = [left, right].map(|side| side.unwrap_or(start));
    let edges = [[start, left], [start, right], [right, left]].map(on_edge);
    let (_, places, weights) =
        edges.into_iter().fold(edges[0], |a, b| if b.0 < a.0 { b } else { a });
    (places, weights)
}
