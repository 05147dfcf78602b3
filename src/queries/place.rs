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

use crate::delaunay::Position;
use crate::edit::Triangulation;
use crate::error::{Error, Result};
use crate::geometry::measure::{Foot, foot_on_segment};
use crate::geometry::{Coordinate, Point, as_doubles, is_within};
use crate::support::builder::builder_methods;
use crate::support::heap;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};
use rustc_hash::FxHashSet;

/// How locating and interpolating treat the boundary. The default is exact.
///
/// ```
/// # use delhier::{Location, Mesh, QueryOptions};
/// let mut mesh = Mesh::new();
/// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]])?;
/// let options = QueryOptions::default().with_tolerance(1e-9);
/// assert_eq!(mesh.locate([2.0, -1e-12])?, Location::Outside);
/// assert!(matches!(mesh.locate_with(options, [2.0, -1e-12])?, Location::OnEdge { .. }));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct QueryOptions {
    /// A distance. Slivers that lie within it of an edge of the boundary are passed over. A query
    /// in one, or this near outside, moves to the nearest point of the other triangles.
    pub tolerance: f64,
    /// Triangles with a longer side count as outside.
    pub max_length: f64,
    /// Whether a query that is still outside moves to the nearest vertex.
    pub extrapolate: bool,
}

impl Default for QueryOptions {
    fn default() -> Self {
        Self { tolerance: 0.0, max_length: f64::INFINITY, extrapolate: false }
    }
}

impl QueryOptions {
    builder_methods! {
        with_tolerance(tolerance: f64);
        with_max_length(max_length: f64);
        with_extrapolate(extrapolate: bool);
    }

    pub(crate) fn check(self) -> Result<()> {
        let is_sound = (0.0..f64::INFINITY).contains(&self.tolerance) && self.max_length >= 0.0;
        is_sound.then_some(()).ok_or(Error::BadOption)
    }
}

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
        self.place_among(position, |edge| self.is_inside(edge))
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
    fn is_inside(self, edge: HalfEdge) -> bool {
        let is_short = |side| {
            let [from, to] = self.ends(side);
            is_within(from, to, self.options.max_length)
        };
        self.mesh.is_listed(edge.triangle())
            && (self.options.max_length == f64::INFINITY
                || edge.first().and_following().into_iter().all(is_short))
    }

    /// Whether a triangle is inside, and no sliver along the boundary. The way out of such a sliver
    /// is across its longest side, and on across ever longer ones.
    fn is_solid(self, edge: HalfEdge) -> bool {
        if !self.is_inside(edge) {
            return false;
        }
        let (view, mut side) = (self.mesh.view(), self.longest_side(edge.first()));
        let corners = view.links.corners(side).map(|corner| as_doubles(view.point(corner)));
        while corners.iter().all(|&at| self.foot(side, at).distance < self.options.tolerance) {
            let beyond = view.links.twin(side);
            if !self.is_inside(beyond) {
                return false;
            }
            side = self.longest_side(beyond);
            if side == beyond {
                break;
            }
        }
        true
    }

    /// Of equals, `edge` itself.
    fn longest_side(self, edge: HalfEdge) -> HalfEdge {
        let view = self.mesh.view();
        let [apex, from, to] = view.links.corners(edge).map(|corner| view.point(corner));
        let (other, shared, far) = if C::compare_distances(apex, from, to).is_gt() {
            (edge.previous(), from, to)
        } else {
            (edge.next(), to, from)
        };
        if C::compare_distances(shared, apex, far).is_gt() { other } else { edge }
    }

    /// For a query that is in no solid triangle: a best-first search for the nearest. If there is
    /// none behind the slivers, they serve themselves.
    #[inline(never)]
    fn nearest_place(self, position: Position, query: Point<C>) -> Result<Place> {
        let (view, point) = (self.mesh.view(), as_doubles(query));
        let QueryOptions { tolerance, .. } = self.options;
        let start = match position {
            Position::Outside(ghost) => match self.nearest_hull_edge(ghost, query) {
                Some(ghost) => view.links.twin(ghost),
                None => return Ok(Place::Outside),
            },
            Position::Vertex(vertex) => view.finite_corner(vertex),
            _ => position.edge().expect("a mesh with triangles has no other positions"),
        };
        let exact = self.exact_place(position);
        let is_outside = matches!(exact, Place::Outside);
        let (mut seen, mut frontier) = (FxHashSet::default(), Vec::new());
        let is_less = |a: (f64, HalfEdge), b| a < b;
        let (mut inside, mut solid) = (None, None);
        let mut next = Some((0.0, start));
        while let Some((distance, edge)) = next {
            // A sliver may add its own thickness to the way.
            let reach = if is_outside && inside.is_none() { tolerance } else { 2.0 * tolerance };
            if distance > solid.map_or(reach, |(nearest, _)| nearest) {
                break;
            }
            seen.try_reserve(1)?;
            if view.links.is_finite(edge) && seen.insert(edge.triangle()) {
                let sides = edge
                    .first()
                    .and_following()
                    .map(|side| (self.foot(side, point).distance, side));
                let nearest = sides.into_iter().fold(sides[0], |a, b| if b < a { b } else { a });
                let improve = |best: &mut Option<_>| {
                    *best = best.filter(|&it| it < nearest).or(Some(nearest))
                };
                if self.is_inside(edge) {
                    improve(&mut inside);
                }
                if self.is_solid(edge) {
                    improve(&mut solid);
                }
                for (distance, side) in sides {
                    heap::push(&mut frontier, (distance, view.links.twin(side)), is_less)?;
                }
            }
            next = heap::pop(&mut frontier, is_less);
        }
        let Some((_, edge)) = solid.or(inside.filter(|_| is_outside)) else { return Ok(exact) };
        Ok(match self.foot(edge, point).parameter {
            0.0 => Place::Vertex(view.links.origin(edge), edge),
            1.0 => Place::Vertex(view.links.destination(edge), edge),
            _ => Place::Edge(edge, true),
        })
    }

    /// The edge of the hull nearest to `query`, which sees that of `ghost`; nothing if it is
    /// farther than the tolerance.
    fn nearest_hull_edge(self, mut ghost: HalfEdge, query: Point<C>) -> Option<HalfEdge> {
        /// After so many steps along the hull it is faster to start again by the nearest vertex.
        const PATIENCE: usize = 32;
        let (view, point) = (self.mesh.view(), as_doubles(query));
        let mut foot = self.foot(ghost, point);
        for step in 0.. {
            // The whole hull is behind the line of an edge.
            if foot.height > self.options.tolerance {
                return None;
            } else if step == PATIENCE
                && let start = self.mesh.hierarchy.nearest(query, INFINITE)
                && let Position::Outside(nearer) = view.straight_walk(start, query)
            {
                (ghost, foot) = (nearer, self.foot(nearer, point));
            }
            let beside = [view.links.turn(ghost), view.links.turn_back(ghost)];
            let mut beside = beside.into_iter().map(|next| (next, self.foot(next, point)));
            let is_nearer = |(next, it): &(HalfEdge, Foot)| {
                it.distance < foot.distance && view.side_of_edge(*next, query).is_ge()
            };
            let Some(nearer) = beside.find(is_nearer) else { break };
            (ghost, foot) = nearer;
        }
        (foot.distance <= self.options.tolerance).then_some(ghost)
    }

    #[inline]
    fn foot(self, edge: HalfEdge, point: Point<f64>) -> Foot {
        foot_on_segment(self.ends(edge), point)
    }

    #[inline(always)]
    fn ends(self, edge: HalfEdge) -> [Point<f64>; 2] {
        self.mesh.links().ends(edge).map(|end| as_doubles(self.mesh.view().point(end)))
    }
}
