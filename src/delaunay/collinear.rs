//! The collinear state, with all vertices on one line. Each edge has a ghost on either side:
//!
//! ```text
//!        (INFINITE)
//!     a --> b --> c        The ghosts form one ring, along the line and back. So the first
//!     a <-- b <-- c        point off the line is an ordinary insertion, and taking it away
//!        (INFINITE)        an ordinary removal. Only changes within the line are special.
//! ```

use super::editor::Editor;
use super::position::Position;
use super::view::View;
use crate::geometry::{Coordinate, Point, is_between};
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};
use std::cmp::Ordering;

impl<C: Coordinate> View<'_, C> {
    /// The position of `query` in a collinear level, given the vertex nearest to it.
    pub(super) fn position_by_line(self, nearest: Slot, query: Point<C>) -> Position {
        let here = self.point(nearest);
        if here == query {
            return Position::Vertex(nearest);
        }
        let mut position = Position::Apart(nearest);
        for corner in self.fan(nearest).filter(|&corner| self.links.origin(corner) == INFINITE) {
            let arriving = corner.next();
            let neighbor = self.point(self.links.origin(arriving));
            position = match C::orient(neighbor, here, query) {
                Ordering::Greater => return Position::Outside(arriving),
                Ordering::Less => return Position::Outside(self.links.twin(arriving)),
                Ordering::Equal if is_between(neighbor, query, here) => {
                    return Position::Edge(arriving);
                }
                Ordering::Equal => Position::Beyond(arriving),
            };
        }
        position
    }
}

impl<C: Coordinate> Editor<'_, C> {
    /// Writes an edge from `from` to `to` as two ghosts, which the caller chains into the ring.
    pub(super) fn add_bare_edge(&mut self, from: Slot, to: Slot, [along, back]: [HalfEdge; 2]) {
        self.links.set_corners(along, [INFINITE, from, to]);
        self.links.set_corners(back, [INFINITE, to, from]);
        self.links.join(along, back);
        [along, along.next(), along.previous()].into_iter().for_each(|corner| self.anchor(corner));
        self.counts.ghosts += 2;
    }

    #[cold]
    pub(super) fn start_line(&mut self, vertex: Slot, other: Slot, [along, back]: [HalfEdge; 2]) {
        self.add_bare_edge(other, vertex, [along, back]);
        self.links.chain(along, back);
        self.links.chain(back, along);
    }

    /// Adds `vertex` past the destination of `last`.
    #[cold]
    pub(super) fn extend_line(&mut self, vertex: Slot, last: HalfEdge, spare: [HalfEdge; 2]) {
        self.splice_after(last, self.links.destination(last), vertex, spare);
    }

    /// Adds `vertex` inside `edge`, whose apex is infinite.
    #[cold]
    pub(super) fn split_line(&mut self, vertex: Slot, edge: HalfEdge, spare: [HalfEdge; 2]) {
        let end = self.links.destination(edge);
        self.set_destination(edge, vertex);
        self.splice_after(edge, vertex, end, spare);
    }

    fn set_destination(&mut self, edge: HalfEdge, vertex: Slot) {
        let twin = self.links.twin(edge);
        self.links.link_mut(edge.previous()).apex = vertex;
        self.links.link_mut(twin.next()).apex = vertex;
    }

    fn splice_after(&mut self, edge: HalfEdge, from: Slot, to: Slot, [along, back]: [HalfEdge; 2]) {
        self.add_bare_edge(from, to, [along, back]);
        let after = self.links.turn(edge);
        self.links.chain(edge, along);
        self.links.chain(along, after);
        let twin = self.links.twin(edge);
        let before = self.links.turn_back(twin);
        self.links.chain(before, back);
        self.links.chain(back, twin);
    }

    /// Takes out `vertex` with one of its edges. Returns the other end, and the two ghosts.
    #[cold]
    pub(super) fn shorten_line(&mut self, vertex: Slot) -> (Slot, [HalfEdge; 2]) {
        let mut corner = self.view().corner(vertex);
        if self.links.origin(corner) == INFINITE {
            corner = self.links.turn(corner);
        }
        let leaving = corner.previous();
        let ghosts = [leaving, self.links.twin(leaving)];
        let neighbor = self.links.destination(leaving);
        self.set_destination(self.links.turn_back(leaving), neighbor);
        for ghost in ghosts {
            let (before, after) = (self.links.turn_back(ghost), self.links.turn(ghost));
            self.links.chain(before, after);
            if ghost == ghosts[1] {
                self.anchor(after);
                self.anchor(after.next());
            }
        }
        self.counts.ghosts -= 2;
        (neighbor, ghosts)
    }
}
