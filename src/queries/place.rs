//! Where a point lies among the triangles that a caller sees, exactly or within a tolerance.
//!
//! Points that are in line only up to rounding leave slivers along the boundary, which join
//! vertices that are far apart:
//!
//! ```text
//!     a ___________________________ d      With a tolerance, a query in or just beyond
//!      \ `---- b ------- c ----'  /        the slivers a b c and a c d goes to the nearest
//!       \     /  \      / \      /         point of a b, b c or c d.
//! ```

use super::options::QueryOptions;
use crate::delaunay::Position;
use crate::edit::Triangulation;
use crate::error::Result;
use crate::geometry::measure::{Foot, foot_on_segment};
use crate::geometry::{Coordinate, Point, as_doubles, is_within};
use crate::topology::{HalfEdge, Slot, Topology};

/// Each half-edge is of a triangle to report, unless the mesh is collinear.
#[derive(Clone, Copy)]
pub enum Place {
    Outside,
    Triangle(HalfEdge),
    /// With whether the tolerance has moved the query there.
    Edge(HalfEdge, bool),
    /// The half-edge may be `NONE`.
    Vertex(Slot, HalfEdge),
}

/// A mesh as some options show it.
#[derive(Clone, Copy)]
pub struct Domain<'a, C> {
    pub mesh: &'a Triangulation<C>,
    pub options: QueryOptions,
}

impl<C: Coordinate> Domain<'_, C> {
    /// Where `position` is, with no tolerance.
    #[inline(always)]
    pub fn exact_place(self, position: Position) -> Place {
        self.place_among(
            position,
            #[inline(always)]
            |edge| self.is_inside(edge),
        )
    }

    /// Where `query` is, or has moved to, given its exact `position`.
    #[inline(always)]
    pub fn place(self, position: Position, query: Point<C>) -> Result<Place> {
        if self.options.tolerance == 0.0 || self.mesh.view().counts.is_collinear() {
            return Ok(self.exact_place(position));
        }
        match self.place_among(position, |edge| self.is_solid(edge)) {
            Place::Outside => self.nearest_place(position, query),
            place => Ok(place),
        }
    }

    /// Whether natural neighbours at `place` are safe from slivers, and from the boundary itself.
    pub fn is_clear_of_boundary(self, place: Place, query: Point<C>) -> bool {
        let is_near = |side: HalfEdge| {
            self.foot(side, as_doubles(query)).distance <= self.options.tolerance
                && !self.is_solid(self.mesh.links().twin(side))
        };
        match place {
            Place::Triangle(edge) => {
                self.options.tolerance == 0.0
                    || !edge.first().and_following().into_iter().any(is_near)
            }
            Place::Edge(edge, false) => {
                [edge, self.mesh.links().twin(edge)].map(|it| self.is_solid(it)) == [true; 2]
            }
            _ => false,
        }
    }

    #[inline(always)]
    fn place_among(self, position: Position, counts: impl Fn(HalfEdge) -> bool) -> Place {
        let view = self.mesh.view();
        let place = match position {
            Position::Triangle(edge) => counts(edge).then_some(Place::Triangle(edge)),
            Position::Edge(edge) => {
                let sides = [edge, view.links.twin(edge)].into_iter();
                let sides = sides.filter(|&side| counts(side) || view.counts.is_collinear());
                sides.min().map(|side| Place::Edge(side, false))
            }
            Position::Vertex(vertex) => {
                let corner = view.fan(vertex).find(|&corner| counts(corner));
                let corner = corner.or(view.counts.is_collinear().then_some(HalfEdge::NONE));
                corner.map(|corner| Place::Vertex(vertex, corner))
            }
            _ => None,
        };
        place.unwrap_or(Place::Outside)
    }

    #[inline(always)]
    pub(super) fn is_inside(self, edge: HalfEdge) -> bool {
        let is_short = |side| {
            let [from, to] = self.ends(side);
            is_within(from, to, self.options.max_length)
        };
        self.mesh.is_listed(edge.triangle())
            && (self.options.max_length == f64::INFINITY
                || edge.first().and_following().into_iter().all(is_short))
    }

    /// Whether a triangle is inside, and no sliver along the boundary.
    fn is_solid(self, edge: HalfEdge) -> bool {
        self.is_inside(edge) && self.sliver_base(edge, |_| None).is_none()
    }

    /// For a sliver along the boundary, the edge of the boundary that it lies along. The way there
    /// is across its longest side, and on across ever longer ones, unless a `shortcut` knows.
    #[inline(always)]
    pub(super) fn sliver_base(
        self,
        edge: HalfEdge,
        shortcut: impl Fn(HalfEdge) -> Option<HalfEdge>,
    ) -> Option<HalfEdge> {
        let (view, mut side) = (self.mesh.view(), self.longest_side(edge.first()));
        let corners = view.links.corners(side).map(|corner| as_doubles(view.point(corner)));
        while corners.iter().all(|&at| self.foot(side, at).distance < self.options.tolerance) {
            let beyond = view.links.twin(side);
            if !self.is_inside(beyond) {
                return Some(side);
            }
            side = shortcut(beyond)
                .or_else(|| Some(self.longest_side(beyond)).filter(|&it| it != beyond))?;
        }
        None
    }

    /// Of equals, `edge` itself.
    pub(super) fn longest_side(self, edge: HalfEdge) -> HalfEdge {
        let view = self.mesh.view();
        let [apex, from, to] = view.links.corners(edge).map(|corner| view.point(corner));
        let (other, shared, far) = if C::compare_distances(apex, from, to).is_gt() {
            (edge.previous(), from, to)
        } else {
            (edge.next(), to, from)
        };
        if C::compare_distances(shared, apex, far).is_gt() { other } else { edge }
    }

    #[inline]
    pub(super) fn foot(self, edge: HalfEdge, point: Point<f64>) -> Foot {
        foot_on_segment(self.ends(edge), point)
    }

    #[inline(always)]
    fn ends(self, edge: HalfEdge) -> [Point<f64>; 2] {
        self.mesh.links().ends(edge).map(|end| as_doubles(self.mesh.view().point(end)))
    }
}
