//! The quality criteria: measuring triangles, and placing Steiner points, in floating point.

use super::goals::Goals;
use crate::delaunay::View;
use crate::geometry::measure::power_of_two_below;
use crate::geometry::vector::{Vector, cross, dot, zoomed};
use crate::geometry::{Point, Precision};
use crate::topology::{HalfEdge, Topology};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};
use std::hint::select_unpredictable;

/// A triangle, in the unit of [`Criteria`].
pub struct Shape {
    pub shortest: HalfEdge,
    pub longest: HalfEdge,
    /// The squared lengths, rising.
    pub squares: [f64; 3],
    pub twice_area: f64,
}

impl Shape {
    #[inline]
    pub fn is_obtuse(&self) -> bool {
        // The margin keeps rounding from splitting right angles without end.
        self.squares[2] > (self.squares[0] + self.squares[1]) * (1.0 + 1e-12)
    }

    /// Whether the square of the sine of the smallest angle is under `bound`.
    #[inline]
    pub fn is_sharper_than(&self, bound: f64) -> bool {
        self.twice_area * self.twice_area < bound * self.squares[1] * self.squares[2]
    }
}

/// The goals as thresholds, and a unit of length in which fourth powers stay in range.
pub struct Criteria {
    unit: f64,
    zoom: f64,
    pub precision: Precision,
    /// The shortest length worth making, in ulps.
    grain: f64,
    squared_sine: f64,
    /// How far an off-centre is from the shortest edge, in lengths of that edge.
    reach: f64,
    /// A vertex encroaches upon a subsegment if it lies in its diametral lens: if it sees it
    /// under an angle whose cosine is below minus this.
    lens_cosine: f64,
}

impl Criteria {
    pub fn new(goals: &Goals, precision: Precision, sample: [Point<f64>; 3]) -> Self {
        let size = sample.as_flattened().iter().fold(0.0, |size: f64, value| size.max(value.abs()));
        let unit = power_of_two_below(size.clamp(1e-300, 1e300));
        let angle = goals.min_angle.to_radians();
        // A little short of the bound, so that the new triangle is good with room to spare; and
        // never so near that it has a shorter edge.
        let reach = 0.495 / (angle.min(FRAC_PI_4) / 2.0).tan();
        // Within the lens of twice the angle, a vertex would make a thin triangle with the
        // subsegment. Any narrower, and splits of subsegments and of triangles set each other off
        // without end; much wider, and subsegments are split for nothing.
        let lens = if goals.conforming { FRAC_PI_2 } else { (2.2 * angle).clamp(0.5, FRAC_PI_2) };
        let lens_cosine = lens.cos();
        // Floats have few bits to spare.
        let grain = if precision == Precision::Double { 512.0 } else { 8.0 };
        Self {
            unit,
            zoom: 1.0 / unit,
            precision,
            grain,
            squared_sine: angle.sin().powi(2),
            reach,
            lens_cosine,
        }
    }

    #[inline(always)]
    pub fn vector(&self, from: Point<f64>, to: Point<f64>) -> Vector {
        zoomed(from, to, self.zoom)
    }

    #[inline(always)]
    pub fn offset(&self, from: Point<f64>, by: Vector) -> Point<f64> {
        self.precision.round([
            (from[0] * self.zoom + by[0]) * self.unit,
            (from[1] * self.zoom + by[1]) * self.unit,
        ])
    }

    #[inline(always)]
    pub fn true_length(&self, squared: f64) -> f64 {
        squared.sqrt() * self.unit
    }

    #[inline(always)]
    pub fn true_area(&self, shape: &Shape) -> f64 {
        0.5 * shape.twice_area * self.unit * self.unit
    }

    #[inline(always)]
    pub fn measure(&self, view: View<f64>, first: HalfEdge) -> Shape {
        let [a, b, c] = first.and_following();
        let point = |corner: HalfEdge| view.point(view.links.apex(corner));
        let (ab, bc, ca) = (
            self.vector(point(a), point(b)),
            self.vector(point(b), point(c)),
            self.vector(point(c), point(a)),
        );
        let (facing_a, facing_b, facing_c) = (dot(bc, bc), dot(ca, ca), dot(ab, ab));
        let (low, high) = (lesser(facing_a, facing_b), greater(facing_a, facing_b));
        let (lower, higher) = select_unpredictable(facing_a < facing_b, (a, b), (b, a));
        Shape {
            shortest: select_unpredictable(facing_c < low, c, lower),
            longest: select_unpredictable(facing_c > high, c, higher),
            squares: [
                lesser(low, facing_c),
                lesser(high, greater(low, facing_c)),
                greater(high, facing_c),
            ],
            twice_area: cross(ab, bc),
        }
    }

    #[inline(always)]
    pub fn is_thin(&self, shape: &Shape) -> bool {
        shape.is_sharper_than(self.squared_sine)
    }

    /// The square of the shortest length worth making near `point`.
    #[inline]
    pub fn squared_resolution(&self, point: Point<f64>) -> f64 {
        let gap = self.precision.gap_at(greater(point[0].abs(), point[1].abs()));
        greater(gap * self.zoom * self.grain, 1e-70).powi(2)
    }

    /// The circumcentre, or the off-centre if that is nearer to the shortest edge.
    #[inline]
    pub fn new_point(&self, [apex, from, to]: [Point<f64>; 3], shape: &Shape) -> Point<f64> {
        let (along, half_cotangent) = (
            self.vector(from, to),
            dot(self.vector(apex, from), self.vector(apex, to)) / (2.0 * shape.twice_area),
        );
        let height = lesser(half_cotangent, self.reach);
        self.offset(from, [0.5 * along[0] - height * along[1], 0.5 * along[1] + height * along[0]])
    }

    /// From now on any vertex in the diametral disk encroaches, as in Ruppert's proof.
    pub fn widen_lens(&mut self) {
        self.lens_cosine = 0.0;
    }

    #[inline]
    pub fn encroaches(&self, point: Point<f64>, [from, to]: [Point<f64>; 2]) -> bool {
        let (u, v) = (self.vector(point, from), self.vector(point, to));
        dot(u, v) < 0.0 && dot(u, v).powi(2) > self.lens_cosine.powi(2) * dot(u, u) * dot(v, v)
    }
}

// Unlike `min` and `max`, these need not look for NaN.
#[inline(always)]
fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline(always)]
fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
