//! Finding a point: first a short walk from a good guess, then the paper's descent.

use super::levels::Hierarchy;
use super::options::Method;
use crate::delaunay::Position;
use crate::geometry::{Coordinate, Point};
use crate::topology::{INFINITE, Slot};

/// About what a descent costs, in steps of a walk. Giving up here keeps the paper's bound.
const WALK_BUDGET: usize = 64;

impl<C: Coordinate> Hierarchy<C> {
    /// The position of `query` in the base. `hint` is a vertex that may be near it, or `INFINITE`.
    #[inline(always)]
    pub fn locate(&self, query: Point<C>, hint: Slot) -> Position {
        self.walk_from_guess(query, hint).unwrap_or_else(|| self.descend(query, INFINITE))
    }

    /// As [`locate`](Self::locate), for a point that is about to be inserted.
    #[inline(always)]
    pub fn locate_new(&self, point: Point<C>) -> Position {
        let latest = self.base.latest;
        self.locate(point, if self.options.method == Method::Auto { latest } else { INFINITE })
    }

    /// As [`locate`](Self::locate), for a point that is very likely close to the vertex `hint`.
    /// The upper levels may lag behind the base.
    #[inline(always)]
    pub fn locate_next(&self, query: Point<C>, hint: Slot) -> Position {
        let nearby = (hint != INFINITE)
            .then(|| self.base.view().visibility_walk(hint, query, WALK_BUDGET / 4));
        nearby.flatten().unwrap_or_else(|| self.locate_afresh(query, hint))
    }

    #[inline(never)]
    fn locate_afresh(&self, query: Point<C>, hint: Slot) -> Position {
        self.walk_from_guess(query, hint).unwrap_or_else(|| self.descend(query, hint))
    }

    /// The position of `query`, if it is a short walk from `hint` or from the table's guess.
    #[inline(always)]
    pub fn walk_from_guess(&self, query: Point<C>, hint: Slot) -> Option<Position> {
        self.base.view().visibility_walk(self.guess(query, hint)?, query, WALK_BUDGET)
    }

    /// The position of `query`, if it is a very short walk from that of the `last` one. This
    /// starts in a triangle, since a vertex of it may have thousands more.
    #[inline(always)]
    pub fn walk_from_last(&self, query: Point<C>, last: Position) -> Option<Position> {
        let view = self.base.view();
        match last.edge() {
            Some(edge) if !view.counts.is_collinear() => {
                view.walk_on(edge, query, WALK_BUDGET / 4).ok()
            }
            _ if last == Position::Empty => None,
            _ => view.visibility_walk(view.vertex_at(last), query, WALK_BUDGET / 4),
        }
    }

    /// The vertex of the base nearest to `query`. The base must be Delaunay, and not empty.
    #[inline(always)]
    pub fn nearest(&self, query: Point<C>, hint: Slot) -> Slot {
        let approach = |start, budget| self.base.view().approach(start, query, budget);
        let nearby = (hint != INFINITE).then(|| approach(hint, WALK_BUDGET / 2)).flatten();
        let guessed = || approach(self.guess(query, hint)?, 2 * WALK_BUDGET);
        nearby.or_else(guessed).unwrap_or_else(|| self.descend_greedily(query))
    }

    #[inline(always)]
    fn guess(&self, query: Point<C>, hint: Slot) -> Option<Slot> {
        let view = self.base.view();
        match (self.table.start(view, query), hint) {
            (start, INFINITE) => start,
            (Some(start), hint) => Some(view.nearer_of(query, hint, start)),
            (None, hint) => Some(hint),
        }
    }
}
