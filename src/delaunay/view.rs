//! Reading a level: its vertices, their surroundings, and predicates on slots.

use super::{Census, Side, Vertex};
use crate::geometry::{Coordinate, Point, is_between, ties};
use crate::topology::{Edge, INFINITE, Link, Slot, Topology};
use std::cmp::Ordering;

#[derive(Clone, Copy)]
pub struct View<'a, C> {
    pub vertices: &'a [Vertex<C>],
    pub links: &'a [Link],
    /// The order of insertion, by slot, under the paper's tie rule; otherwise empty.
    pub ranks: &'a [u64],
    pub census: Census,
}

impl<'a, C: Coordinate> View<'a, C> {
    #[inline(always)]
    pub fn point(self, vertex: Slot) -> Point<C> {
        self.vertices[vertex as usize].point
    }

    #[inline(always)]
    pub fn label(self, vertex: Slot) -> u32 {
        self.vertices[vertex as usize].label
    }

    #[inline(always)]
    pub fn corner(self, vertex: Slot) -> Edge {
        self.vertices[vertex as usize].corner
    }

    /// Whether `slot`, which may be any number, holds a finite vertex.
    #[inline(always)]
    pub fn is_live(self, slot: Slot) -> bool {
        let stored = self.vertices.get(slot as usize);
        slot != INFINITE && stored.is_some_and(|vertex| vertex.corner != Edge::NONE)
    }

    pub fn slots(self) -> impl Iterator<Item = Slot> + 'a {
        (1..self.vertices.len() as Slot).filter(move |&slot| self.is_live(slot))
    }

    /// The corners at `vertex`, counterclockwise, ghosts included.
    #[inline(always)]
    pub fn fan(self, vertex: Slot) -> impl Iterator<Item = Edge> + Clone + 'a {
        let has_edges = self.census.vertices >= 2;
        let fan = has_edges.then(|| self.links.fan(self.corner(vertex)));
        fan.into_iter().flatten()
    }

    /// The finite vertices joined to `vertex`, counterclockwise.
    #[inline]
    pub fn neighbors(self, vertex: Slot) -> impl Iterator<Item = Slot> + 'a {
        self.fan(vertex).map(move |corner| self.links.origin(corner)).filter(|&end| end != INFINITE)
    }

    /// A corner of a finite triangle at `vertex`. The level must not be flat.
    #[inline(always)]
    pub fn finite_corner(self, vertex: Slot) -> Edge {
        let mut corner = self.corner(vertex);
        while !self.links.is_finite(corner) {
            corner = self.links.turn(corner);
        }
        corner
    }

    /// The edge from `from` to `to`, found in time linear in the smaller of their degrees.
    #[inline]
    pub fn edge_between(self, from: Slot, to: Slot) -> Option<Edge> {
        self.fan(from).zip(self.fan(to)).find_map(|(at_from, at_to)| {
            let leaving = (self.links.origin(at_from) == to).then(|| at_from.previous());
            leaving.or_else(|| (self.links.destination(at_to) == from).then(|| at_to.next()))
        })
    }

    /// `edge` as a side of a hole that its triangle is in.
    #[inline(always)]
    pub fn side(self, edge: Edge) -> Side {
        Side {
            outer: self.links.twin(edge),
            from: self.links.origin(edge),
            to: self.links.destination(edge),
        }
    }

    #[inline(always)]
    pub fn orient(self, [a, b, c]: [Slot; 3]) -> Ordering {
        C::orient(self.point(a), self.point(b), self.point(c))
    }

    /// Whether `edge` is between two finite triangles, and not Delaunay.
    #[inline]
    pub fn is_illegal(self, edge: Edge) -> bool {
        let ([a, b, c], far) = (self.links.corners(edge), self.links.apex(self.links.twin(edge)));
        ![a, b, c, far].contains(&INFINITE) && self.encircles([a, b, c, far])
    }

    /// Whether `d` is inside the circle through the finite, counterclockwise `a`, `b`, `c`,
    /// with ties broken.
    #[inline(always)]
    pub fn encircles(&self, [a, b, c, d]: [Slot; 4]) -> bool {
        self.encircles_point([a, b, c, d], self.point(d))
    }

    /// As [`encircles`](Self::encircles), for a caller that has the `point` of `d` at hand.
    #[inline(always)]
    pub fn encircles_point(&self, [a, b, c, d]: [Slot; 4], point: Point<C>) -> bool {
        match C::quick_in_circle(self.point(a), self.point(b), self.point(c), point) {
            (is_inside, true) => is_inside,
            _ => self.encircles_exactly((a, b), (c, d)),
        }
    }

    // Takes the slots in pairs, which travel in registers.
    #[cold]
    #[inline(never)]
    fn encircles_exactly(&self, (a, b): (Slot, Slot), (c, d): (Slot, Slot)) -> bool {
        let points = [self.point(a), self.point(b), self.point(c), self.point(d)];
        match C::in_circle(points[0], points[1], points[2], points[3]) {
            Ordering::Equal if self.ranks.is_empty() => ties::by_coordinates(points).is_gt(),
            Ordering::Equal => {
                ties::by_ranks(points, [a, b, c, d].map(|slot| self.ranks[slot as usize])).is_gt()
            }
            sign => sign.is_gt(),
        }
    }

    /// Whether the finite `vertex` forbids the triangle `a`, `b`, `c`. The circle of a ghost is
    /// the open half-plane beyond its finite edge, with the inside of that edge.
    #[inline(always)]
    pub fn conflicts(self, [a, b, c]: [Slot; 3], vertex: Slot) -> bool {
        let (from, to) = match [a, b, c] {
            [INFINITE, from, to] | [to, INFINITE, from] | [from, to, INFINITE] => (from, to),
            _ => return self.encircles([a, b, c, vertex]),
        };
        let (from, to, point) = (self.point(from), self.point(to), self.point(vertex));
        match C::orient(from, to, point) {
            Ordering::Equal => is_between(from, point, to),
            side => side.is_gt(),
        }
    }
}
