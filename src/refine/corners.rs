//! Sharp corners, where thin triangles cannot be avoided and trying to would never end.
//!
//! ```text
//!                  p ------       Walls are split on circles about a corner whose radii are
//!           ___--- |              powers of two, so that the splits of its two walls pair up
//!   corner <___    |              (Ruppert, 1995). A triangle whose shortest edge joins such
//!              --- q ------       a pair is left alone (Miller, Pav and Walkington, 2003).
//! ```

use super::Refiner;
use super::shape::Shape;
use crate::constraints::Constraints;
use crate::delaunay::View;
use crate::geometry::measure::power_of_two_below;
use crate::geometry::vector::{Vector, cross, dot};
use crate::topology::{Edge, INFINITE, Slot, Topology};

/// Tangents of corners so sharp that to fill them well would take thousands of triangles, and
/// hundreds of thousands. In the first only slivers are left alone.
const NEEDLE: f64 = 0.005;
const FINE_NEEDLE: f64 = 1e-4;
/// The width, for its length, of a channel that would take millions.
const HAIR: f64 = 1e-6;
/// Only so many edges of a hub are looked at.
const MOST_SPOKES: usize = 32;

/// The ends that `wall` had before refinement split it.
pub fn span_of(view: View<f64>, marks: &Constraints, wall: Edge) -> [Slot; 2] {
    let ends = view.links.ends(wall);
    ends.into_iter().find_map(|end| own_span(view, marks, end)).unwrap_or(ends)
}

fn own_span(view: View<f64>, marks: &Constraints, vertex: Slot) -> Option<[Slot; 2]> {
    Some(marks.notes[vertex as usize].span).filter(|span| span.iter().all(|&end| view.is_live(end)))
}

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

impl Refiner {
    /// Whether a thin triangle owes its shape to a sharp corner.
    pub(super) fn is_in_sharp_corner(
        &self,
        view: View<f64>,
        marks: &Constraints,
        shape: &Shape,
    ) -> bool {
        let shortest = shape.shortest;
        if marks.is_wall(shortest.next()) && marks.is_wall(shortest.previous()) {
            return true;
        }
        let [p, q] = view.links.ends(shortest);
        let is_paired = |wedge: Wedge| {
            let [to_p, to_q] =
                [p, q].map(|end| self.gauge.vector(view.point(wedge.corner), view.point(end)));
            // Between 45 and 60 degrees a few more splits usually mend it, so those are tried.
            let is_deep = wedge.arms.iter().all(|&arm| 1e6 * dot(to_p, to_p) < dot(arm, arm));
            wedge.is_sharper_than(if is_deep { 1.7 } else { 1.0 })
                && (dot(to_p, to_p) / dot(to_q, to_q) - 1.0).abs() < 0.002
        };
        let spans = own_span(view, marks, p).zip(own_span(view, marks, q));
        if spans.and_then(|(one, other)| self.wedge(view, one, other)).is_some_and(is_paired) {
            return true;
        }
        let is_needle_wall =
            |edge: Edge| marks.is_wall(edge) && self.is_in_needle(view, marks, edge, shape);
        shortest.first().and_following().into_iter().any(is_needle_wall)
    }

    /// Whether the apex of `wall` is on a segment that runs along the wall's own, and meets it
    /// or is only a hair away.
    fn is_in_needle(
        &self,
        view: View<f64>,
        marks: &Constraints,
        wall: Edge,
        shape: &Shape,
    ) -> bool {
        let segment_on = |edge: Edge| {
            marks.strands_on(edge).next().map(|strand| marks.segments.at(strand.segment).ends)
        };
        let along = |[from, to]: [Slot; 2]| self.gauge.vector(view.point(from), view.point(to));
        let reaches =
            |[a, b]: [Slot; 2], [c, d]: [Slot; 2]| view.orient([a, b, c]) != view.orient([a, b, d]);
        let Some(own) = segment_on(wall) else { return false };
        let (u, base) = (along(own), along(view.links.ends(wall)));
        let squared_gap = shape.twice_area.powi(2) / dot(base, base);
        let is_sliver = shape.twice_area < 4.0 * NEEDLE * shape.squares[2];
        let tangent = if is_sliver { NEEDLE } else { FINE_NEEDLE };
        let mut others = view
            .links
            .fan(wall)
            .take(MOST_SPOKES)
            .filter_map(|corner| segment_on(corner.previous()));
        squared_gap < NEEDLE * NEEDLE * dot(u, u)
            && others.any(|other| {
                let v = along(other);
                let is_a_hair_away = squared_gap < HAIR * HAIR * dot(u, u).min(dot(v, v));
                cross(u, v).abs() < tangent * dot(u, v).abs()
                    && (is_a_hair_away || (reaches(own, other) && reaches(other, own)))
            })
    }

    /// How far along `wall` to split it.
    pub(super) fn split_share(
        &self,
        view: View<f64>,
        marks: &Constraints,
        wall: Edge,
        length: f64,
    ) -> f64 {
        let is_corner = |end: Slot| {
            let meets_wall = |corner: Edge| {
                let other = view.links.origin(corner);
                let is_other_wall =
                    marks.is_wall(corner.previous()) && !view.links.ends(wall).contains(&other);
                let [from, to] = view.links.ends(wall);
                let arm = |tip: Slot| self.gauge.vector(view.point(end), view.point(tip));
                is_other_wall && dot(arm(other), arm(if end == from { to } else { from })) > 0.0
            };
            marks.notes[end as usize].span[0] == INFINITE
                && view.fan(end).take(MOST_SPOKES).any(meets_wall)
        };
        // The power of two between one and two thirds of the length.
        let shell = power_of_two_below(length * (2.0 / 3.0)) / length;
        match view.links.ends(wall).map(is_corner) {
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
            arms: [one, other].map(|end| self.gauge.vector(view.point(corner), view.point(end))),
        })
    }
}
