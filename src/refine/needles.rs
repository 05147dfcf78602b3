//! Gaps between segments that almost coincide. To fill one with good triangles would take far more
//! of them than all the rest, so its triangles stay thin, and count as those of a sharp corner.

use super::shape::{Scale, Shape};
use crate::constraints::Constraints;
use crate::delaunay::{Side, View};
use crate::geometry::vector::{cross, dot};
use crate::topology::{HalfEdge, Slot, Topology};

/// Tangents of corners so sharp that to fill them well would take thousands of triangles, and
/// hundreds of thousands. In the first kind, only triangles that are very thin are left alone.
const NEEDLE: f64 = 0.005;
const FINE_NEEDLE: f64 = 1e-4;
/// A channel between two segments that do not meet is left alone if it is narrower than this part
/// of the longer, and than `FINE_NEEDLE` of the shorter.
const NARROW_CHANNEL: f64 = 1e-6;
/// Only so many edges of a vertex are looked at.
pub const MOST_SPOKES: usize = 32;

/// Whether the apex of the constrained `edge` is across such a gap from it.
pub fn is_in_needle(
    view: View<f64>,
    constraints: &Constraints,
    edge: HalfEdge,
    shape: &Shape,
) -> bool {
    let is_sliver = shape.twice_area < 4.0 * NEEDLE * shape.squares[2];
    let tangent = if is_sliver { NEEDLE } else { FINE_NEEDLE };
    let gap = Gap::beside(view, constraints, shape.scale, edge, view.links.apex(edge));
    let mut spokes = view.links.fan(edge).take(MOST_SPOKES).map(HalfEdge::previous);
    gap.is_some_and(|gap| spokes.any(|spoke| gap.is_closed_by(spoke, tangent)))
}

/// Whether a cavity with these constrained sides reaches across such a gap. A Steiner point there
/// would call for the next one further in, and so on to its end.
#[inline]
pub fn spans_needle(
    view: View<f64>,
    constraints: &Constraints,
    scale: Scale,
    sides: &[Side],
) -> bool {
    let sides = &sides[..sides.len().min(MOST_SPOKES)];
    let along = |side: &Side| scale.vector(view.point(side.from), view.point(side.to));
    // Along a smooth outline they all run much the same way, so that no two can face each other.
    let all_follow = |v| sides.iter().map(along).all(|u| dot(u, v) > NEEDLE * cross(u, v).abs());
    if sides.len() < 2 || all_follow(along(&sides[sides.len() / 2])) {
        return false;
    }
    sides.iter().enumerate().any(|(index, one)| {
        let u = along(one);
        sides[index + 1..].iter().any(|other| {
            let v = along(other);
            cross(u, v).abs() < -NEEDLE * dot(u, v)
                && Gap::beside(view, constraints, scale, one.outer, other.from)
                    .is_some_and(|gap| gap.is_closed_by(other.outer, FINE_NEEDLE))
        })
    })
}

/// The space between a segment and a vertex that is near it.
struct Gap<'a> {
    view: View<'a, f64>,
    constraints: &'a Constraints,
    scale: Scale,
    segment: [Slot; 2],
    squared_width: f64,
}

impl<'a> Gap<'a> {
    #[inline]
    fn beside(
        view: View<'a, f64>,
        constraints: &'a Constraints,
        scale: Scale,
        edge: HalfEdge,
        vertex: Slot,
    ) -> Option<Self> {
        let segment = segment_on(constraints, edge)?;
        let [from, to] = view.links.ends(edge).map(|end| view.point(end));
        let base = scale.vector(from, to);
        let squared_width =
            cross(base, scale.vector(from, view.point(vertex))).powi(2) / dot(base, base);
        let squared_length = scale.squared_distance(view.point(segment[0]), view.point(segment[1]));
        (squared_width < NEEDLE * NEEDLE * squared_length).then_some(Self {
            view,
            constraints,
            scale,
            segment,
            squared_width,
        })
    }

    /// Whether `edge` is on a segment that is parallel to this one within `tangent`, and meets it or
    /// leaves only a very narrow channel.
    fn is_closed_by(&self, edge: HalfEdge, tangent: f64) -> bool {
        let Some(other) = segment_on(self.constraints, edge) else { return false };
        let Self { view, scale, segment, squared_width, .. } = *self;
        let reaches =
            |[a, b]: [Slot; 2], [c, d]: [Slot; 2]| view.orient([a, b, c]) != view.orient([a, b, d]);
        let [u, v] =
            [segment, other].map(|[from, to]| scale.vector(view.point(from), view.point(to)));
        let (shorter, longer) = (dot(u, u).min(dot(v, v)), dot(u, u).max(dot(v, v)));
        let is_narrow =
            squared_width < (NARROW_CHANNEL.powi(2) * longer).min(FINE_NEEDLE.powi(2) * shorter);
        cross(u, v).abs() < tangent * dot(u, v).abs()
            && (is_narrow || (reaches(segment, other) && reaches(other, segment)))
    }
}

/// The ends of the segment with the least id on `edge`.
fn segment_on(constraints: &Constraints, edge: HalfEdge) -> Option<[Slot; 2]> {
    let segment = constraints.subsegments_on(edge).map(|subsegment| subsegment.segment).min()?;
    Some(constraints.segments.at(segment).ends)
}
