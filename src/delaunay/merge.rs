//! Joining two triangulations that a line separates, after Guibas and Stolfi, "Primitives for
//! the manipulation of general subdivisions" (1985).
//!
//! ```text
//!         (INFINITE)
//!   left_candidate   right_candidate      The seam closes upwards from the lower tangent.
//!            \        /                   Everything above `base` is ghosts, so both deleting
//!           left --> right                an edge and adding one are flips.
//!               base
//! ```

use super::editor::Editor;
use crate::geometry::{Coordinate, Point};
use crate::topology::{HalfEdge, INFINITE, Link, Slot, Topology};

impl<C: Coordinate> Editor<'_, C> {
    /// Joins two parts, each given by an edge whose apex is infinite, and returns such an edge.
    /// All of the first part `precedes` all of the second, in an order along some direction.
    pub fn merge(
        &mut self,
        hulls: [HalfEdge; 2],
        precedes: impl Fn(Point<C>, Point<C>) -> bool,
        [mut base, under]: [HalfEdge; 2],
    ) -> HalfEdge {
        let leaving_left = self.hull_edge_from_last(hulls[0], &precedes);
        let leaving_right = self.hull_edge_from_last(hulls[1], |a, b| precedes(b, a));
        let (leaving_left, entering_right) =
            self.lower_tangent(leaving_left, self.links.turn_back(leaving_right));
        let (entering_left, leaving_right) =
            (self.links.turn_back(leaving_left), self.links.turn(entering_right));
        self.add_bare_edge(
            self.links.origin(leaving_left),
            self.links.origin(leaving_right),
            [base, under],
        );
        self.links.chain(entering_left, base);
        self.links.chain(base, leaving_right);
        self.links.chain(entering_right, under);
        self.links.chain(under, leaving_left);

        loop {
            let left_candidate = self.candidate(base, |links| {
                let edge = links.turn_back(base);
                (edge, links.origin(edge))
            });
            let right_candidate = self.candidate(base, |links| {
                let edge = links.turn(base);
                (edge, links.destination(edge))
            });
            let [_, left, right] = self.links.corners(base);
            let right_wins = match (left_candidate, right_candidate) {
                (None, None) => return base,
                (Some(one), Some(other)) => self.view().encircles([left, right, one, other]),
                (one, _) => one.is_none(),
            };
            if right_wins {
                base = self.flip(base.next()).next();
            } else {
                self.flip(base.previous());
            }
        }
    }

    fn hull_edge_from_last(
        &self,
        hull: HalfEdge,
        precedes: impl Fn(Point<C>, Point<C>) -> bool,
    ) -> HalfEdge {
        let start = |edge: HalfEdge| self.view().point(self.links.origin(edge));
        let later = |best, edge| if precedes(start(best), start(edge)) { edge } else { best };
        self.links.fan(hull).fold(hull, later)
    }

    fn lower_tangent(
        &self,
        mut leaving_left: HalfEdge,
        mut entering_right: HalfEdge,
    ) -> (HalfEdge, HalfEdge) {
        loop {
            let [_, left, after_left] = self.links.corners(leaving_left);
            let [_, before_right, right] = self.links.corners(entering_right);
            if self.is_counterclockwise([right, left, after_left]) {
                leaving_left = self.links.turn(leaving_left);
            } else if self.is_counterclockwise([right, left, before_right]) {
                entering_right = self.links.turn_back(entering_right);
            } else {
                return (leaving_left, entering_right);
            }
        }
    }

    /// The vertex on one side that may form a triangle with `base`, after deleting the edges on
    /// that side that the seam makes illegal. `beside` gives the next hull edge and its far end.
    fn candidate(
        &mut self,
        base: HalfEdge,
        beside: impl Fn(&[Link]) -> (HalfEdge, Slot),
    ) -> Option<Slot> {
        let [_, left, right] = self.links.corners(base);
        if !self.is_counterclockwise([left, right, beside(self.links).1]) {
            return None;
        }
        loop {
            let (edge, candidate) = beside(self.links);
            let behind = self.links.apex(self.links.twin(edge));
            if behind == INFINITE || !self.view().encircles([left, right, candidate, behind]) {
                return Some(candidate);
            }
            self.flip(edge);
        }
    }

    fn is_counterclockwise(&self, corners: [Slot; 3]) -> bool {
        self.view().orient(corners).is_gt()
    }
}
