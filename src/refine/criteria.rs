//! The goals as thresholds: a bound on angles, and the lengths that are too short to make.

use super::goals::{Goals, Protect};
use super::shape::{Scale, Shape, greater};
use crate::edit::Triangulation;
use crate::geometry::vector::dot;
use crate::geometry::{Point, Precision};
use crate::topology::{HalfEdge, INFINITE, Topology};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

/// A least angle, in the forms that tests and constructions need.
#[derive(Clone, Copy)]
pub struct Bound {
    pub squared_sine: f64,
    /// Of an angle a little larger, so that what is built to it is good in spite of rounding.
    pub sine: f64,
    pub cosine: f64,
    /// How far an off-centre is from the shortest edge, in lengths of that edge.
    pub reach: f64,
    /// A vertex encroaches upon a subsegment if it lies in its diametral lens: if it sees it
    /// under an angle whose cosine is below minus this.
    lens_cosine: f64,
}

impl Bound {
    /// With `has_round_lens`, any vertex in the diametral disk encroaches, as in Ruppert's proof.
    pub fn new(degrees: f64, has_round_lens: bool) -> Self {
        let angle = degrees.to_radians();
        let built = (angle * 1.0005).min(FRAC_PI_4 * 1.3);
        let [sine, cosine] = [libm::sin(built), libm::cos(built)].map(rounded);
        // Within the lens of twice the angle, a vertex would make a thin triangle with the
        // subsegment. Any narrower, and splits of subsegments and of triangles set each other off
        // without end; much wider, and subsegments are split for nothing.
        let lens = if has_round_lens { FRAC_PI_2 } else { (2.0 * angle).clamp(0.5, FRAC_PI_2) };
        Self {
            squared_sine: rounded(libm::sin(angle).powi(2)),
            sine,
            cosine,
            reach: 0.5 * (1.0 + cosine) / sine,
            lens_cosine: rounded(libm::cos(lens)),
        }
    }

    #[inline(always)]
    pub fn is_missed_by(&self, shape: &Shape) -> bool {
        shape.is_sharper_than(self.squared_sine)
    }

    #[inline]
    pub fn encroaches(&self, scale: Scale, point: Point<f64>, [from, to]: [Point<f64>; 2]) -> bool {
        let (u, v) = (scale.vector(point, from), scale.vector(point, to));
        dot(u, v) < 0.0 && dot(u, v).powi(2) > self.lens_cosine.powi(2) * dot(u, u) * dot(v, v)
    }
}

/// Versions of libm may differ in the last bit of a sine, which must not change the mesh.
fn rounded(value: f64) -> f64 {
    const DROPPED: u64 = (1 << 12) - 1;
    f64::from_bits((value.to_bits() + DROPPED / 2) & !DROPPED)
}

pub struct Criteria {
    pub goals: Goals,
    pub bound: Bound,
    pub precision: Precision,
}

impl Criteria {
    pub fn new(goals: Goals, precision: Precision) -> Self {
        Self { goals, bound: Bound::new(goals.min_angle, goals.conforming), precision }
    }

    /// The square of the shortest length worth making among `points`. A good angle needs many
    /// ulps, where there are any to spare; a small area needs only a few.
    #[inline]
    pub fn squared_resolution(
        &self,
        scale: Scale,
        points: &[Point<f64>],
        is_for_size: bool,
    ) -> f64 {
        let size = points.as_flattened().iter().fold(0.0, |size, value| greater(value.abs(), size));
        let ulps = if is_for_size || self.precision != Precision::Double { 8.0 } else { 512.0 };
        greater(self.precision.gap_at(size) * scale.zoom * ulps, 1e-50).powi(2)
    }

    /// Whether the edge between two points would be shorter than the caller wants.
    #[inline]
    pub fn is_too_short(&self, scale: Scale, from: Point<f64>, to: Point<f64>) -> bool {
        scale.squared_distance(from, to) < (self.goals.min_edge * scale.zoom).powi(2)
    }

    /// Whether a conforming mesh is wanted, and a corner encroaches upon the side that faces it.
    /// An edge of the hull counts as constrained, since it will be before any vertex is added.
    #[inline(always)]
    pub fn must_conform(&self, mesh: &Triangulation<f64>, shape: &Shape) -> bool {
        let is_on_hull = || mesh.links().apex(mesh.links().twin(shape.longest)) == INFINITE;
        self.goals.conforming
            && shape.is_obtuse()
            && (mesh.constraints.is_constrained(shape.longest) || is_on_hull())
    }

    /// `edge` is constrained.
    #[inline]
    pub fn is_protected(&self, mesh: &Triangulation<f64>, edge: HalfEdge) -> bool {
        let is_inside = |side| mesh.constraints.is_inside(mesh.view(), side);
        match self.goals.protect {
            Protect::Nothing => false,
            Protect::Boundary => !is_inside(edge) || !is_inside(mesh.links().twin(edge)),
            Protect::Segments => true,
        }
    }
}
