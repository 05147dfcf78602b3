//! Sharp corners of the input. Thin triangles cannot be avoided there, and splitting them would go
//! on without end.
//!
//! ```text
//!                  p ------       Subsegments are split on concentric shells about a corner, whose
//!           ___--- |              radii are powers of two, so that the splits on its two segments
//!   corner <___    |              pair up (Ruppert, 1995). A triangle whose shortest edge joins
//!              --- q ------       such a pair is left alone (Miller, Pav and Walkington, 2003).
//! ```

use super::needles::{MOST_SPOKES, is_in_needle};
use super::shape::{Scale, Shape};
use super::state::{Note, Notes};
use crate::constraints::Constraints;
use crate::delaunay::View;
use crate::geometry::Coordinate;
use crate::geometry::measure::power_of_two_below;
use crate::geometry::vector::{Vector, cross, dot};
use crate::topology::{HalfEdge, Slot, Topology};

/// Two spans that leave one corner.
pub struct Wedge {
    pub corner: Slot,
    arms: [Vector; 2],
}

impl Wedge {
    pub fn corner_of(one: [Slot; 2], other: [Slot; 2]) -> Option<Slot> {
        one.into_iter().find(|end| other.contains(end))
    }

    pub fn between(
        view: View<f64>,
        scale: Scale,
        [a, b]: [Slot; 2],
        [c, d]: [Slot; 2],
    ) -> Option<Self> {
        let ways = [[a, b, c, d], [a, b, d, c], [b, a, c, d], [b, a, d, c]];
        let [corner, one, _, other] =
            ways.into_iter().find(|way| way[0] == way[2] && way[1] != way[3])?;
        Some(Self {
            corner,
            arms: [one, other].map(|end| scale.vector(view.point(corner), view.point(end))),
        })
    }

    fn is_sharper_than(&self, tangent: f64) -> bool {
        cross(self.arms[0], self.arms[1]).abs() < tangent * dot(self.arms[0], self.arms[1])
    }
}

impl Notes {
    /// The span of a constrained edge: the ends that it had before refinement split it.
    pub(super) fn span_of(&self, view: View<f64>, edge: HalfEdge) -> [Slot; 2] {
        let ends = view.links.ends(edge);
        ends.into_iter().find_map(|end| self.own_span(view, end)).unwrap_or(ends)
    }

    /// The span that a vertex split, if both ends of that are still there.
    pub fn own_span<C: Coordinate>(&self, view: View<C>, vertex: Slot) -> Option<[Slot; 2]> {
        let Note { span, span_generations, .. } = self.at(vertex);
        let is_live = span.iter().all(|&end| view.is_live(end));
        (is_live && self.generations_of(span) == span_generations).then_some(span)
    }

    /// Whether a thin triangle owes its shape to a sharp corner.
    pub(super) fn is_in_sharp_corner(
        &self,
        view: View<f64>,
        constraints: &Constraints,
        shape: &Shape,
    ) -> bool {
        let (shortest, scale) = (shape.shortest, shape.scale);
        if constraints.is_constrained(shortest.next())
            && constraints.is_constrained(shortest.previous())
        {
            return true;
        }
        let [p, q] = view.links.ends(shortest);
        let is_paired = |wedge: Wedge| {
            let [to_p, to_q] =
                [p, q].map(|end| scale.vector(view.point(wedge.corner), view.point(end)));
            // Between 45 and 60 degrees a few more splits usually mend it, so those are tried.
            let is_deep = wedge.arms.iter().all(|&arm| 1e6 * dot(to_p, to_p) < dot(arm, arm));
            wedge.is_sharper_than(if is_deep { 1.7 } else { 1.0 })
                && (dot(to_p, to_p) / dot(to_q, to_q) - 1.0).abs() < 0.002
        };
        let spans = self.own_span(view, p).zip(self.own_span(view, q));
        if spans
            .and_then(|(one, other)| Wedge::between(view, scale, one, other))
            .is_some_and(is_paired)
        {
            return true;
        }
        let is_side_of_needle = |edge: HalfEdge| {
            constraints.is_constrained(edge) && is_in_needle(view, constraints, edge, shape)
        };
        shortest.first().and_following().into_iter().any(is_side_of_needle)
    }

    /// The parameter along `edge` at which to split it.
    pub(super) fn split_parameter(
        &self,
        view: View<f64>,
        constraints: &Constraints,
        edge: HalfEdge,
        scale: Scale,
    ) -> f64 {
        let [from, to] = view.links.ends(edge);
        let is_corner = |at_end: HalfEdge| {
            let end = view.links.apex(at_end);
            let meets_segment = |corner: HalfEdge| {
                let other = view.links.origin(corner);
                let is_other_segment = constraints.is_constrained(corner.previous())
                    && !view.links.ends(edge).contains(&other);
                let arm = |tip: Slot| scale.vector(view.point(end), view.point(tip));
                is_other_segment && dot(arm(other), arm(if end == from { to } else { from })) > 0.0
            };
            self.own_span(view, end).is_none()
                && view.links.fan(at_end).take(MOST_SPOKES).any(meets_segment)
        };
        let length = scale.squared_distance(view.point(from), view.point(to)).sqrt();
        // The power of two between one and two thirds of the length. The unit is a power of two too.
        let shell = power_of_two_below(length * (2.0 / 3.0)) / length;
        match [edge.next(), edge.previous()].map(is_corner) {
            [true, _] => shell,
            [false, true] => 1.0 - shell,
            [false, false] => 0.5,
        }
    }
}
