//! New points, rounded to doubles, and how near rounding can bring a point to a segment.

use super::coordinate::{Coordinate, Point};
use super::exact;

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
    meets_box && is_in_diametral_disk([from, to], point)
}

/// Whether `point` is in the closed disk that has a segment as its diameter.
pub fn is_in_diametral_disk([from, to]: [Point<f64>; 2], point: Point<f64>) -> bool {
    exact::compare_to_right_angle(from, point, to).is_ge()
}
