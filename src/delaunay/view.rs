//! Reading a level: its vertices, their surroundings, and predicates on slots.

use crate::geometry::{Coordinate, Point, is_between, precedes, ties};
use crate::topology::{HalfEdge, INFINITE, Link, Slot, Topology};
use bytemuck::{Pod, Zeroable};
use std::cmp::Ordering;
use std::hint::select_unpredictable;

#[derive(Clone, Copy, Zeroable)]
#[repr(C)]
pub struct Vertex<C> {
    pub point: Point<C>,
    /// A corner at this vertex; [`HalfEdge::NONE`] if the slot is free.
    pub corner: HalfEdge,
    /// The owner's name for it: a public id on the lowest level, the slot below on the others.
    pub label: u32,
}

// SAFETY: the fields are plain data, and for `i32` and `f64`, the only coordinates, fill the
// struct.
#[allow(unsafe_code)]
unsafe impl<C: Coordinate> Pod for Vertex<C> {}

/// The counts from which all others follow by Euler's formula.
#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub vertices: usize,
    pub ghosts: usize,
}

impl Counts {
    #[inline]
    pub fn finite_triangles(self) -> usize {
        (2 * self.vertices).saturating_sub(2 + self.ghosts)
    }

    /// Whether all vertices are on one line, as fewer than three always are.
    #[inline]
    pub fn is_collinear(self) -> bool {
        self.finite_triangles() == 0
    }

    pub fn finite_edges(self) -> usize {
        (3 * self.finite_triangles() + self.ghosts) / 2
    }
}

/// An edge of the boundary of a cavity, counterclockwise, with its twin outside.
#[derive(Clone, Copy)]
pub struct Side {
    pub outer: HalfEdge,
    pub from: Slot,
    pub to: Slot,
}

#[derive(Clone, Copy)]
pub struct View<'a, C> {
    pub vertices: &'a [Vertex<C>],
    pub links: &'a [Link],
    /// The order of insertion, by slot, under the paper's tie rule; otherwise empty.
    pub ranks: &'a [u64],
    pub counts: Counts,
}

impl<'a, C: Coordinate> View<'a, C> {
    #[inline(always)]
    pub fn point(self, vertex: Slot) -> Point<C> {
        self.vertices[vertex as usize].point
    }

    /// The points of the apex, origin and destination of `edge`.
    #[inline(always)]
    pub fn corner_points(self, edge: HalfEdge) -> [Point<C>; 3] {
        let [apex, from, to] = self.links.corners(edge);
        [self.point(apex), self.point(from), self.point(to)]
    }

    #[inline(always)]
    pub fn label(self, vertex: Slot) -> u32 {
        self.vertices[vertex as usize].label
    }

    #[inline(always)]
    pub fn corner(self, vertex: Slot) -> HalfEdge {
        self.vertices[vertex as usize].corner
    }

    /// Whether `slot`, which may be any number, holds a finite vertex.
    #[inline(always)]
    pub fn is_live(self, slot: Slot) -> bool {
        let stored = self.vertices.get(slot as usize);
        slot != INFINITE && stored.is_some_and(|vertex| vertex.corner != HalfEdge::NONE)
    }

    pub fn slots(self) -> impl Iterator<Item = Slot> + 'a {
        (1..self.vertices.len() as Slot).filter(move |&slot| self.is_live(slot))
    }

    /// The corners at `vertex`, counterclockwise, ghosts included.
    #[inline(always)]
    pub fn fan(self, vertex: Slot) -> impl Iterator<Item = HalfEdge> + Clone + 'a {
        let has_edges = self.counts.vertices >= 2;
        let fan = has_edges.then(|| self.links.fan(self.corner(vertex)));
        fan.into_iter().flatten()
    }

    /// The finite vertices joined to `vertex`, counterclockwise.
    #[inline]
    pub fn neighbors(self, vertex: Slot) -> impl Iterator<Item = Slot> + 'a {
        self.fan(vertex).map(move |corner| self.links.origin(corner)).filter(|&end| end != INFINITE)
    }

    /// The ghost whose edge starts at the first vertex by x and then y, if there are edges.
    pub fn first_ghost(self) -> Option<HalfEdge> {
        let point_at = |ghost: HalfEdge| self.point(self.links.origin(ghost));
        let earlier =
            |best, ghost| if precedes(point_at(ghost), point_at(best)) { ghost } else { best };
        self.fan(INFINITE).reduce(earlier)
    }

    /// A corner of a finite triangle at `vertex`. The level must not be collinear.
    #[inline(always)]
    pub fn finite_corner(self, vertex: Slot) -> HalfEdge {
        let mut corner = self.corner(vertex);
        while !self.links.is_finite(corner) {
            corner = self.links.turn(corner);
        }
        corner
    }

    /// The edge from `from` to `to`, found in time linear in the smaller of their degrees.
    #[inline]
    pub fn edge_between(self, from: Slot, to: Slot) -> Option<HalfEdge> {
        if self.counts.vertices < 2 {
            return None;
        }
        // The edges that arrive at each of the two, in turn.
        let firsts = [self.corner(from).next(), self.corner(to).next()];
        let [mut at_from, mut at_to] = firsts;
        loop {
            let twins = [self.links.twin(at_from), self.links.twin(at_to)];
            let [from_origin, to_origin] = [at_from, at_to].map(|edge| self.links.origin(edge));
            if (from_origin == to) | (to_origin == from) {
                return Some(select_unpredictable(from_origin == to, twins[0], at_to));
            }
            [at_from, at_to] = twins.map(HalfEdge::previous);
            if (at_from == firsts[0]) | (at_to == firsts[1]) {
                return None;
            }
        }
    }

    /// `edge` as a side of a cavity that its triangle is in.
    #[inline(always)]
    pub fn side(self, edge: HalfEdge) -> Side {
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

    /// `Greater` if `point` is left of `edge`, whose ends are finite.
    #[inline(always)]
    pub fn side_of_edge(self, edge: HalfEdge, point: Point<C>) -> Ordering {
        let [from, to] = self.links.ends(edge);
        C::orient(self.point(from), self.point(to), point)
    }

    /// Whether `edge` is between two finite triangles, and not Delaunay.
    #[inline]
    pub fn is_illegal(self, edge: HalfEdge) -> bool {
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

    /// As [`encircles`](Self::encircles), for the point of the next vertex to be inserted.
    #[inline(always)]
    pub fn encircles_newcomer(&self, [a, b, c]: [Slot; 3], point: Point<C>) -> bool {
        match C::quick_in_circle(self.point(a), self.point(b), self.point(c), point) {
            (is_inside, true) => is_inside,
            _ => self.encircles_ranked([a, b, c], point, || u64::MAX),
        }
    }

    // Takes the slots in pairs, which travel in registers.
    #[cold]
    #[inline(never)]
    fn encircles_exactly(&self, (a, b): (Slot, Slot), (c, d): (Slot, Slot)) -> bool {
        self.encircles_ranked([a, b, c], self.point(d), || self.ranks[d as usize])
    }

    #[cold]
    fn encircles_ranked(
        &self,
        [a, b, c]: [Slot; 3],
        point: Point<C>,
        rank: impl Fn() -> u64,
    ) -> bool {
        let points = [self.point(a), self.point(b), self.point(c), point];
        match C::slow_in_circle(points) {
            Ordering::Equal if self.ranks.is_empty() => ties::by_coordinates(points).is_gt(),
            Ordering::Equal => {
                let [a, b, c] = [a, b, c].map(|slot| self.ranks[slot as usize]);
                ties::by_ranks(points, [a, b, c, rank()]).is_gt()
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
