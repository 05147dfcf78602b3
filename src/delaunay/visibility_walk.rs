//! The visibility walk: cross any side that has the query beyond it, until none has.
//!
//! In a Delaunay triangulation it always ends (Edelsbrunner, 1990), but its length has no useful
//! bound, so callers give it a budget and then turn to the straight walk. It is kept for speed:
//! on a million random points, the straight walk alone makes insertions along the curve take 1.1 to
//! 1.2 times as long, and such queries 1.3 to 1.5 times.

use super::position::Position;
use super::view::View;
use crate::geometry::{Coordinate, Point};
use crate::support::memory::prefetch;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};
use std::hint::select_unpredictable;

impl<C: Coordinate> View<'_, C> {
    /// The position of `query`, unless it is more than about `budget` steps from `start`.
    #[inline(always)]
    pub fn visibility_walk(self, start: Slot, query: Point<C>, budget: usize) -> Option<Position> {
        if self.counts.is_collinear() {
            let nearest = self.approach(start, query, budget)?;
            return Some(self.position_by_line(nearest, query));
        }
        self.walk_from_edge(self.finite_corner(start), query, budget).ok()
    }

    /// As [`walk_from_edge`](Self::walk_from_edge), where `edge` may be a ghost's finite one.
    #[inline(always)]
    pub fn walk_on(
        self,
        edge: HalfEdge,
        query: Point<C>,
        budget: usize,
    ) -> Result<Position, HalfEdge> {
        let is_ghost = self.links.apex(edge) == INFINITE;
        self.walk_from_edge(if is_ghost { self.links.twin(edge) } else { edge }, query, budget)
    }

    /// Walks from the finite triangle of `edge`. When the budget ends, it tells where it was.
    #[inline(always)]
    pub fn walk_from_edge(
        self,
        mut edge: HalfEdge,
        query: Point<C>,
        budget: usize,
    ) -> Result<Position, HalfEdge> {
        let (links, point) = (self.links, |vertex: Slot| self.point(vertex));
        let (twin, [from, to]) = (links.twin(edge), links.ends(edge));
        let side = C::orient(point(from), point(to), query);
        let (is_behind, mut is_on_entry) = (side.is_lt(), side.is_eq());
        edge = select_unpredictable(is_behind, twin, edge);
        let (mut from, mut to) = select_unpredictable(is_behind, (to, from), (from, to));
        for _ in 0..budget {
            let apex = links.apex(edge);
            if apex == INFINITE {
                return Ok(Position::Outside(edge));
            }
            // Both ways out load while the apex does.
            let ways_out = [links.twin(edge.next()), links.twin(edge.previous())];
            ways_out.iter().for_each(|way| prefetch(self.links, way.index()));
            let after = C::orient(point(to), point(apex), query);
            let before = C::orient(point(apex), point(from), query);
            let otherwise = select_unpredictable(before.is_lt(), ways_out[1], HalfEdge::NONE);
            let onward = select_unpredictable(after.is_lt(), ways_out[0], otherwise);
            if onward == HalfEdge::NONE {
                return Ok(self.position_within(edge, [is_on_entry, after.is_eq(), before.is_eq()]));
            }
            (from, to) = select_unpredictable(after.is_lt(), (apex, to), (from, apex));
            (edge, is_on_entry) = (onward, false);
        }
        Err(edge)
    }

    /// The position of a point of the closed triangle, given which sides it is on, from `edge`.
    #[inline(always)]
    pub fn position_within(self, edge: HalfEdge, on_side: [bool; 3]) -> Position {
        match on_side {
            [false, false, false] => Position::Triangle(edge),
            [true, false, false] => Position::Edge(edge),
            [false, true, false] => Position::Edge(edge.next()),
            [false, false, true] => Position::Edge(edge.previous()),
            [false, true, true] => Position::Vertex(self.links.apex(edge)),
            [true, false, true] => Position::Vertex(self.links.origin(edge)),
            [true, true, _] => Position::Vertex(self.links.destination(edge)),
        }
    }
}
