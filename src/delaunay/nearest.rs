//! Phase 3 of the paper's point location: from a position to a vertex near it.
//!
//! In a Delaunay triangulation every vertex but the nearest has a neighbour that is nearer, so
//! moving to such neighbours finds the nearest. It meets only vertices in the disk about the
//! query through its start, which is what the paper's bound on this phase counts.

use super::position::Position;
use super::view::View;
use crate::geometry::{Coordinate, Point, precedes};
use crate::topology::{INFINITE, Slot, Topology};
use std::cmp::Ordering;

impl<C: Coordinate> View<'_, C> {
    /// Whether `challenger` is nearer to `query` than `best`. Ties follow the perturbation that
    /// shaped the triangles, so one vertex is nearest, from wherever the search starts.
    #[inline(always)]
    pub fn is_nearer(self, query: Point<C>, challenger: Slot, best: Slot) -> bool {
        let (a, b) = (self.point(challenger), self.point(best));
        match C::compare_distances(query, a, b) {
            Ordering::Equal if self.ranks.is_empty() => precedes(a, b),
            Ordering::Equal => self.ranks[challenger as usize] > self.ranks[best as usize],
            order => order.is_lt(),
        }
    }

    /// The vertex nearest to `query`, searched from `start`.
    #[inline]
    pub fn nearest(self, start: Slot, query: Point<C>) -> Slot {
        self.approach(start, query, usize::MAX).unwrap_or(start)
    }

    /// As [`nearest`](Self::nearest), unless it takes more than `budget` comparisons.
    #[inline(always)]
    pub fn approach(self, start: Slot, query: Point<C>, mut budget: usize) -> Option<Slot> {
        if self.counts.vertices < 2 {
            return Some(start);
        }
        let mut best = start;
        let mut corner = self.corner(start);
        let mut last = self.links.destination(corner);
        if self.counts.is_collinear() && last == INFINITE {
            // On a line the infinite vertex is a neighbour twice, so it cannot mark the end.
            corner = self.links.turn(corner);
            last = self.links.destination(corner);
        }
        // Clockwise about `best`, up to and including the neighbour `last`.
        loop {
            budget = budget.checked_sub(1)?;
            let neighbor = self.links.origin(corner);
            if neighbor != INFINITE && self.is_nearer(query, neighbor, best) {
                // The old best need not be tried again, but it bounds the new fan.
                (last, best) = (best, neighbor);
                corner = corner.next();
            } else if neighbor == last {
                return Some(best);
            } else {
                corner = self.links.turn_back(corner);
            }
        }
    }

    /// The nearest finite corner of the triangle at `position`: the paper's cheaper phase 3.
    #[inline]
    pub fn nearest_corner(self, position: Position, query: Point<C>) -> Slot {
        let Some(edge) = position.edge() else { return self.vertex_at(position) };
        let [apex, from, to] = self.links.corners(edge);
        let best = self.nearer_of(query, from, to);
        if apex == INFINITE { best } else { self.nearer_of(query, apex, best) }
    }

    /// Some vertex at `position`; `INFINITE` if there is none.
    #[inline(always)]
    pub fn vertex_at(self, position: Position) -> Slot {
        match position {
            Position::Empty => INFINITE,
            Position::Vertex(vertex) | Position::Apart(vertex) => vertex,
            Position::Edge(edge)
            | Position::Triangle(edge)
            | Position::Outside(edge)
            | Position::Beyond(edge) => self.links.origin(edge),
        }
    }

    #[inline(always)]
    pub fn nearer_of(self, query: Point<C>, a: Slot, b: Slot) -> Slot {
        std::hint::select_unpredictable(self.is_nearer(query, a, b), a, b)
    }
}
