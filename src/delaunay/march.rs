//! Phases 1 and 2 of the paper's march: turn about the start vertex until facing the query,
//! then cross the triangles along the segment to it. It ends in any triangulation.

use super::{Position, View};
use crate::geometry::{Coordinate, Point};
use crate::support::counters::{Step, count};
use crate::topology::{Edge, INFINITE, Slot, Topology};
use std::cmp::Ordering;

impl<C: Coordinate> View<'_, C> {
    pub fn march(self, start: Slot, query: Point<C>) -> Position {
        if self.census.is_flat() {
            return self.position_by_line(self.nearest(start, query), query);
        }
        if self.point(start) == query {
            return Position::Vertex(start);
        }
        count(Step::March);
        match self.turn_towards(start, query) {
            Ok((corner, on_line)) => self.follow_segment(corner, on_line, query),
            Err(hull_edge) => Position::Outside(hull_edge),
        }
    }

    /// The corner at `start` whose closed wedge holds `query`, and which side of the segment a
    /// vertex on it must count as to keep to that wedge. Or else a hull edge that faces `query`.
    #[inline]
    fn turn_towards(self, start: Slot, query: Point<C>) -> Result<(Edge, Ordering), Edge> {
        let center = self.point(start);
        let side_of_spoke = |end: Slot| {
            count(Step::TurnTest);
            C::orient(center, self.point(end), query)
        };
        let mut corner = self.finite_corner(start);
        if side_of_spoke(self.links.origin(corner)).is_lt() {
            loop {
                corner = self.links.turn_back(corner);
                match self.links.origin(corner) {
                    INFINITE => return Err(corner.next()),
                    right if side_of_spoke(right).is_ge() => return Ok((corner, Ordering::Less)),
                    _ => {}
                }
            }
        }
        loop {
            let left = self.links.destination(corner);
            if left == INFINITE {
                return Err(corner.previous());
            }
            match side_of_spoke(left) {
                Ordering::Greater => corner = self.links.turn(corner),
                Ordering::Equal => return Ok((corner, Ordering::Greater)),
                Ordering::Less => return Ok((corner, Ordering::Less)),
            }
        }
    }

    /// ```text
    ///              left ---- far
    ///             /  |      /
    ///     start -----|-----/--> query       `exit` runs from `right` to `left`
    ///             \  |   /
    ///              right
    /// ```
    #[inline]
    fn follow_segment(self, mut exit: Edge, on_line: Ordering, query: Point<C>) -> Position {
        let [start, mut right, mut left] = self.links.corners(exit).map(|slot| self.point(slot));
        while C::orient(right, left, query).is_lt() {
            count(Step::EdgeCrossed);
            let entry = self.links.twin(exit);
            let far = match self.links.apex(entry) {
                INFINITE => return Position::Outside(entry),
                far => self.point(far),
            };
            if C::orient(query, far, start).then(on_line).is_gt() {
                (exit, left) = (entry.next(), far);
            } else {
                (exit, right) = (entry.previous(), far);
            }
        }
        let behind = self.point(self.links.apex(exit));
        let sides = [(right, left), (left, behind), (behind, right)];
        self.position_within(exit, sides.map(|(from, to)| C::orient(from, to, query).is_eq()))
    }
}
