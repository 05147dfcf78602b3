//! Sharp corners of the input. Thin triangles cannot be avoided there, and splitting them would go
//! on without end.
//!
//! ```text
//!                  p ------       Subsegments are split on concentric shells about a corner, whose
//!           ___--- |              radii are powers of two, so that the splits on its two segments
//!   corner <___    |              pair up (Ruppert, 1995). A triangle whose shortest edge joins
//!              --- q ------       such a pair is left alone (Miller, Pav and Walkington, 2003).
//! ```

use super::criteria::Shape;
use super::refiner::Refiner;
use crate::constraints::Constraints;
use crate::delaunay::View;
use crate::geometry::measure::power_of_two_below;
use crate::geometry::vector::{Vector, cross, dot};
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

/// Tangents of corners so sharp that to fill them well would take thousands of triangles, and
/// hundreds of thousands. In the first kind, only triangles that are very thin are left alone.
const NEEDLE: f64 = 0.005;
const FINE_NEEDLE: f64 = 1e-4;
/// The width, for its length, of a channel between two segments that would take millions.
const NARROW_CHANNEL: f64 = 1e-6;
/// Only so many edges of a vertex are looked at.
const MOST_SPOKES: usize = 32;

/// Two spans that leave one corner.
struct Wedge {
    corner: Slot,
    arms: [Vector; 2],
}

impl Wedge {
    fn is_sharper_than(&self, tangent: f64) -> bool {
        cross(self.arms[0], self.arms[1]).abs() < tangent * dot(self.arms[0], self.arms[1])
    }
}

impl Refiner<'_> {
    /// The span of a constrained edge: the ends that it had before refinement split it.
    pub(super) fn span_of(&self, view: View<f64>, edge: HalfEdge) -> [Slot; 2] {
        let ends = view.links.ends(edge);
        ends.into_iter().find_map(|end| self.own_span(view, end)).unwrap_or(ends)
    }

    fn own_span(&self, view: View<f64>, vertex: Slot) -> Option<[Slot; 2]> {
        Some(self.notes.at(vertex).span).filter(|span| span.iter().all(|&end| view.is_live(end)))
    }

    /// Whether a thin triangle owes its shape to a sharp corner.
    pub(super) fn is_in_sharp_corner(
        &self,
        view: View<f64>,
        constraints: &Constraints,
        shape: &Shape,
    ) -> bool {
        let shortest = shape.shortest;
        if constraints.is_constrained(shortest.next())
            && constraints.is_constrained(shortest.previous())
        {
            return true;
        }
        let [p, q] = view.links.ends(shortest);
        let is_paired = |wedge: Wedge| {
            let [to_p, to_q] =
                [p, q].map(|end| self.criteria.vector(view.point(wedge.corner), view.point(end)));
            // Between 45 and 60 degrees a few more splits usually mend it, so those are tried.
            let is_deep = wedge.arms.iter().all(|&arm| 1e6 * dot(to_p, to_p) < dot(arm, arm));
            wedge.is_sharper_than(if is_deep { 1.7 } else { 1.0 })
                && (dot(to_p, to_p) / dot(to_q, to_q) - 1.0).abs() < 0.002
        };
        let spans = self.own_span(view, p).zip(self.own_span(view, q));
        if spans.and_then(|(one, other)| self.wedge(view, one, other)).is_some_and(is_paired) {
            return true;
        }
        let is_side_of_needle = |edge: HalfEdge| {
            constraints.is_constrained(edge) && self.is_in_needle(view, constraints, edge, shape)
        };
        shortest.first().and_following().into_iter().any(is_side_of_needle)
    }

    /// Whether the apex of the constrained `edge` is on a segment that runs nearly parallel to
    /// the edge's own, and meets it or leaves only a very narrow channel.
    fn is_in_needle(
        &self,
        view: View<f64>,
        constraints: &Constraints,
        edge: HalfEdge,
        shape: &Shape,
    ) -> bool {
        let segment_on = |side: HalfEdge| {
            constraints
                .subsegments_on(side)
                .next()
                .map(|subsegment| constraints.segments.at(subsegment.segment).ends)
        };
        let along = |[from, to]: [Slot; 2]| self.criteria.vector(view.point(from), view.point(to));
        let reaches =
            |[a, b]: [Slot; 2], [c, d]: [Slot; 2]| view.orient([a, b, c]) != view.orient([a, b, d]);
        let Some(own) = segment_on(edge) else { return false };
        let (u, base) = (along(own), along(view.links.ends(edge)));
        let squared_gap = shape.twice_area.powi(2) / dot(base, base);
        let is_sliver = shape.twice_area < 4.0 * NEEDLE * shape.squares[2];
        let tangent = if is_sliver { NEEDLE } else { FINE_NEEDLE };
        let mut others = view
            .links
            .fan(edge)
            .take(MOST_SPOKES)
            .filter_map(|corner| segment_on(corner.previous()));
        squared_gap < NEEDLE * NEEDLE * dot(u, u)
            && others.any(|other| {
                let v = along(other);
                let is_narrow =
                    squared_gap < NARROW_CHANNEL * NARROW_CHANNEL * dot(u, u).min(dot(v, v));
                cross(u, v).abs() < tangent * dot(u, v).abs()
                    && (is_narrow || (reaches(own, other) && reaches(other, own)))
            })
    }

    /// The parameter along `edge` at which to split it.
    pub(super) fn split_parameter(
        &self,
        view: View<f64>,
        constraints: &Constraints,
        edge: HalfEdge,
        length: f64,
    ) -> f64 {
        let is_corner = |end: Slot| {
            let meets_segment = |corner: HalfEdge| {
                let other = view.links.origin(corner);
                let is_other_segment = constraints.is_constrained(corner.previous())
                    && !view.links.ends(edge).contains(&other);
                let [from, to] = view.links.ends(edge);
                let arm = |tip: Slot| self.criteria.vector(view.point(end), view.point(tip));
                is_other_segment && dot(arm(other), arm(if end == from { to } else { from })) > 0.0
            };
            self.notes.at(end).span[0] == INFINITE
                && view.fan(end).take(MOST_SPOKES).any(meets_segment)
        };
        // The power of two between one and two thirds of the length.
        let shell = power_of_two_below(length * (2.0 / 3.0)) / length;
        match view.links.ends(edge).map(is_corner) {
            [true, _] => shell,
            [false, true] => 1.0 - shell,
            [false, false] => 0.5,
        }
    }

    fn wedge(&self, view: View<f64>, [a, b]: [Slot; 2], [c, d]: [Slot; 2]) -> Option<Wedge> {
        let ways = [[a, b, c, d], [a, b, d, c], [b, a, c, d], [b, a, d, c]];
        let [corner, one, _, other] =
            ways.into_iter().find(|way| way[0] == way[2] && way[1] != way[3])?;
        Some(Wedge {
            corner,
            arms: [one, other].map(|end| self.criteria.vector(view.point(corner), view.point(end))),
        })
    }
}
