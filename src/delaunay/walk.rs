//! The visibility walk: cross any side that has the query beyond it, until none has.
//!
//! It is the cheapest way to cover a few triangles, and in a Delaunay triangulation it always
//! ends (Edelsbrunner, 1990). Its length has no useful bound, so callers give it a budget.

use super::{Position, View};
use crate::geometry::{Coordinate, Point};
use crate::topology::{Edge, INFINITE, Slot, Topology};
use std::cmp::Ordering;

impl<C: Coordinate> View<'_, C> {
    /// The position of `query`, unless it is more than about `budget` steps from `start`.
    #[inline(always)]
    pub fn walk(self, start: Slot, query: Point<C>, budget: usize) -> Option<Position> {
        if self.census.is_flat() {
            let nearest = self.approach(start, query, budget)?;
            return Some(self.position_by_line(nearest, query));
        }
        self.walk_from_triangle(self.finite_corner(start), query, budget)
    }

    /// As [`walk`](Self::walk), from the finite triangle of `edge`.
    #[inline(always)]
    pub fn walk_from_triangle(
        self,
        mut edge: Edge,
        query: Point<C>,
        budget: usize,
    ) -> Option<Position> {
        let mut from = self.point(self.links.origin(edge));
        let mut to = self.point(self.links.destination(edge));
        let mut base = C::orient(from, to, query);
        if base.is_lt() {
            (edge, from, to, base) = (self.links.twin(edge), to, from, Ordering::Greater);
        }
        for _ in 0..=budget {
            let apex = self.links.apex(edge);
            if apex == INFINITE {
                return Some(Position::Outside(edge));
            }
            let apex = self.point(apex);
            let (after, before) = (C::orient(to, apex, query), C::orient(apex, from, query));
            if after.is_lt() {
                (edge, from) = (self.links.twin(edge.next()), apex);
            } else if before.is_lt() {
                (edge, to) = (self.links.twin(edge.previous()), apex);
            } else {
                return Some(
                    self.position_within(edge, [base, after, before].map(Ordering::is_eq)),
                );
            }
            base = Ordering::Greater;
        }
        None
    }

    /// The position of a point of the closed triangle, given which sides it is on, from `edge`.
    #[inline(always)]
    pub(super) fn position_within(self, edge: Edge, on_side: [bool; 3]) -> Position {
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
