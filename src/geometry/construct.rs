//! New points, rounded to doubles, and how near rounding can bring a point to a segment.

use super::{Coordinate, Point, exact};

pub use exact::crossing;

/// The numbers that the coordinates of new vertices are rounded to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Precision {
    /// Those of `f64`.
    #[default]
    Double,
    /// Those of `f32`, for callers that store no more. Their own points must be such too.
    Single,
}

impl Precision {
    #[inline(always)]
    pub(crate) fn round(self, point: Point<f64>) -> Point<f64> {
        match self {
            Self::Double => point,
            Self::Single => point.map(|value| f64::from(value as f32)),
        }
    }

    /// At least the gap between neighbouring numbers of this magnitude.
    #[inline(always)]
    pub(crate) fn gap_at(self, magnitude: f64) -> f64 {
        let (epsilon, least) = match self {
            Self::Double => (f64::EPSILON, f64::MIN_POSITIVE),
            Self::Single => (f32::EPSILON.into(), f32::MIN_POSITIVE.into()),
        };
        epsilon * if magnitude > least { magnitude } else { least }
    }
}

/// Whether `point` is in the diametral disk of a segment, and so near it that rounding its ends
/// a few times could have put the point on it.
pub fn is_within_rounding(
    [from, to]: [Point<f64>; 2],
    point: Point<f64>,
    precision: Precision,
) -> bool {
    let slack = |axis: usize| 2.0 * precision.gap_at(from[axis].abs().max(to[axis].abs()));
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

/// The cross and dot products of the vectors from `corner` to `a` and `b`, if plain doubles give
/// the first to twelve digits, and with room for a further factor.
#[inline(always)]
fn well_conditioned(a: Point<f64>, corner: Point<f64>, b: Point<f64>) -> Option<(f64, f64)> {
    let [u, v] = [a, b].map(|end| [end[0] - corner[0], end[1] - corner[1]]);
    let (cross, dot) = (u[0] * v[1] - u[1] * v[0], u[0] * v[0] + u[1] * v[1]);
    let is_in_range = |[x, y]: [f64; 2]| (1e-80..1e80).contains(&(x.abs() + y.abs()));
    (cross.abs() > 1e-3 * dot.abs() && is_in_range(u) && is_in_range(v)).then_some((cross, dot))
}

/// The cotangent of the angle at `corner`, counterclockwise from `a` to `b`; infinite if it is flat.
#[inline]
pub fn cotangent(a: Point<f64>, corner: Point<f64>, b: Point<f64>) -> f64 {
    well_conditioned(a, corner, b)
        .map_or_else(|| exact::cotangent(a, corner, b), |(cross, dot)| dot / cross)
}

/// The centre of the circle through three points, unless they are on one line. It is off by a
/// rounding and about `1e-12` radii at most, and infinite if it is beyond the doubles.
#[inline]
pub fn circumcenter([a, b, c]: [Point<f64>; 3]) -> Option<Point<f64>> {
    let Some((cross, _)) = well_conditioned(b, a, c) else { return exact::circumcenter([a, b, c]) };
    let [u, v] = [b, c].map(|end| [end[0] - a[0], end[1] - a[1]]);
    let [uu, vv] = [u, v].map(|[x, y]| x * x + y * y);
    let offset = [v[1] * uu - u[1] * vv, u[0] * vv - v[0] * uu];
    Some([0, 1].map(|axis| a[axis] + offset[axis] / (2.0 * cross)))
}
