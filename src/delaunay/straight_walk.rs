//! The straight walk: through the triangles that a line segment meets, in order. It ends in any
//! triangulation. Point location, segment insertion, refinement and profiles all step by it.
//!
//! Devillers calls it a march. His phase 1 turns about the start vertex until it faces the target,
//! and his phase 2 crosses edges:
//!
//! ```text
//!              left ---- far
//!             /  |      /
//!      from -----|-----/--> to
//!             \  |   /
//!              right
//! ```

use super::position::Position;
use super::view::View;
use crate::geometry::{Coordinate, Point, precedes};
use crate::support::counters::{Step, count};
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};
use std::cmp::Ordering::{self, Equal, Greater, Less};

/// Where a line leaves a triangle. Each variant holds a half-edge of that triangle.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exit {
    /// Between the ends of this edge, which runs from the right of the line to its left.
    Edge(HalfEdge),
    /// At the apex of this corner, whose triangle is finite.
    Vertex(HalfEdge),
}

/// A line segment across a level that is not collinear.
#[derive(Clone, Copy)]
pub struct Line<'a, C> {
    pub view: View<'a, C>,
    pub from: Point<C>,
    pub to: Point<C>,
}

impl<C: Coordinate> Line<'_, C> {
    /// `Greater` if `vertex` is left of the line.
    #[inline(always)]
    pub fn side(&self, vertex: Slot) -> Ordering {
        C::orient(self.from, self.to, self.view.point(vertex))
    }

    /// Whether the segment goes on beyond `exit`.
    #[inline(always)]
    pub fn passes(&self, exit: Exit) -> bool {
        match exit {
            Exit::Edge(edge) => self.view.side_of_edge(edge, self.to).is_lt(),
            Exit::Vertex(corner) => {
                let point = self.view.point(self.view.links.apex(corner));
                point != self.to && precedes(point, self.to) == precedes(self.from, self.to)
            }
        }
    }

    /// The exit from the next triangle; or, if the line leaves the hull, a ghost's edge there.
    #[inline(always)]
    pub fn step(&self, exit: Exit) -> Result<Exit, HalfEdge> {
        let entry = match exit {
            Exit::Edge(edge) => self.view.links.twin(edge),
            Exit::Vertex(corner) => return self.turn_about(corner),
        };
        count(Step::EdgeCrossed);
        match self.view.links.apex(entry) {
            INFINITE => Err(entry),
            far => Ok(match self.side(far) {
                Greater => Exit::Edge(entry.next()),
                Less => Exit::Edge(entry.previous()),
                Equal => Exit::Vertex(entry),
            }),
        }
    }

    /// The position of the segment's end, from an exit that it passes; and the steps to there.
    #[inline(always)]
    pub fn follow(&self, mut exit: Exit) -> (Position, usize) {
        let mut steps = 0;
        loop {
            steps += 1;
            match self.step(exit) {
                Ok(next) if self.passes(next) => exit = next,
                Ok(last) => return (self.end(last), steps),
                Err(hull_edge) => return (Position::Outside(hull_edge), steps),
            }
        }
    }

    /// The position of the segment's end, given the first exit that it does not pass.
    #[inline(always)]
    pub fn end(&self, exit: Exit) -> Position {
        let (Exit::Edge(edge) | Exit::Vertex(edge)) = exit;
        let is_on = |side| self.view.side_of_edge(side, self.to).is_eq();
        self.view.position_within(edge, [is_on(edge), is_on(edge.next()), is_on(edge.previous())])
    }

    /// Turns about a vertex on the line, to the triangle by which the line goes on.
    #[inline]
    fn turn_about(&self, mut corner: HalfEdge) -> Result<Exit, HalfEdge> {
        let links = self.view.links;
        let side = |end: Slot, hull_edge: HalfEdge| {
            (end != INFINITE).then(|| count(Step::TurnTest)).ok_or(hull_edge)?;
            Ok(self.side(end))
        };
        let mut right = side(links.origin(corner), corner.next())?;
        let mut left = right;
        while right.is_gt() {
            corner = links.turn_back(corner);
            right = side(links.origin(corner), corner.next())?;
        }
        if left.is_le() {
            left = side(links.destination(corner), corner.previous())?;
        }
        while left.is_lt() {
            (corner, right) = (links.turn(corner), left);
            left = side(links.destination(corner), corner.previous())?;
        }
        Ok(match (right, left) {
            (Equal, _) => Exit::Vertex(corner.next()),
            (_, Equal) => Exit::Vertex(corner.previous()),
            _ => Exit::Edge(corner),
        })
    }
}

impl<C: Coordinate> View<'_, C> {
    /// The position of `query`, by a straight walk from `start`.
    pub fn straight_walk(self, start: Slot, query: Point<C>) -> Position {
        if self.counts.is_collinear() {
            return self.position_by_line(self.nearest(start, query), query);
        } else if self.point(start) == query {
            return Position::Vertex(start);
        }
        count(Step::March);
        let line = Line { view: self, from: self.point(start), to: query };
        line.follow(Exit::Vertex(self.finite_corner(start))).0
    }
}
