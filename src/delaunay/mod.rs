//! One Delaunay triangulation: a single level of the hierarchy.
//!
//! [`Level`] owns the arrays and hands out their free places. The algorithms work on borrowed
//! arrays, through [`View`] to read and [`Editor`] to write, so that threads can each build a
//! part of one level.

mod insert;
mod level;
mod line;
mod march;
mod merge;
mod nearest;
mod remove;
mod small_cavity;
mod validate;
mod walk;

pub use insert::Side;
pub use level::Level;

use crate::geometry::{Coordinate, Point, is_between, ties};
use crate::support::memory::{prefetch, prefetch_run};

use crate::topology::{Edge, INFINITE, Link, Slot, Topology};
use bytemuck::{Pod, Zeroable};
use std::cmp::Ordering;

#[derive(Clone, Copy, Zeroable)]
#[repr(C)]
pub struct Vertex<C> {
    pub point: Point<C>,
    /// A corner at this vertex; [`Edge::NONE`] if the slot is free.
    pub corner: Edge,
    /// The owner's name for it: a public id on the lowest level, the slot below on the others.
    pub label: u32,
}

// SAFETY: the fields are plain data, and for `i32` and `f64`, the only coordinates, fill the struct.
#[allow(unsafe_code)]
unsafe impl<C: Coordinate> Pod for Vertex<C> {}

/// Where a point lies in a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    Vertex(Slot),
    /// Strictly between the ends of this edge.
    Edge(Edge),
    /// Strictly inside the triangle of this edge.
    Triangle(Edge),
    /// Strictly left of this edge, whose apex is infinite.
    Outside(Edge),
    /// On the line of a flat level, past the destination of this edge, whose apex is infinite.
    Beyond(Edge),
    /// The level has this one vertex, elsewhere.
    Apart(Slot),
    /// The level has no vertex.
    Empty,
}

impl Position {
    /// The edge that this position is given by, if any.
    #[inline(always)]
    pub fn edge(self) -> Option<Edge> {
        match self {
            Self::Edge(edge) | Self::Triangle(edge) | Self::Outside(edge) | Self::Beyond(edge) => {
                Some(edge)
            }
            Self::Vertex(_) | Self::Apart(_) | Self::Empty => None,
        }
    }
}

/// The counts from which all others follow by Euler's formula.
#[derive(Clone, Copy, Default)]
pub struct Census {
    pub vertices: usize,
    pub ghosts: usize,
}

impl Census {
    #[inline]
    pub fn finite_triangles(self) -> usize {
        (2 * self.vertices).saturating_sub(2 + self.ghosts)
    }

    /// Whether all vertices are on one line, as fewer than three always are.
    #[inline]
    pub fn is_flat(self) -> bool {
        self.finite_triangles() == 0
    }

    pub fn finite_edges(self) -> usize {
        (3 * self.finite_triangles() + self.ghosts) / 2
    }
}

#[derive(Clone, Copy)]
pub struct View<'a, C> {
    pub vertices: &'a [Vertex<C>],
    pub links: &'a [Link],
    /// The order of insertion, by slot, under the paper's tie rule; otherwise empty.
    pub ranks: &'a [u64],
    pub census: Census,
}

pub struct Editor<'a, C> {
    pub vertices: &'a mut [Vertex<C>],
    pub links: &'a mut [Link],
    pub ranks: &'a [u64],
    pub census: &'a mut Census,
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

    /// Starts loading what is stored within `reach` slots of `vertex`. In curve order that is
    /// most of its surroundings, and these loads overlap where a walk's would come one by one.
    #[inline(always)]
    pub fn prefetch_around(self, vertex: Slot, reach: usize) {
        let first = (vertex as usize).wrapping_sub(reach);
        prefetch(self.vertices, vertex as usize);
        prefetch_run(
            self.links,
            first.wrapping_mul(Level::<C>::LINKS_PER_SLOT),
            (2 * reach + 1) * Level::<C>::LINKS_PER_SLOT,
        );
        prefetch_run(self.vertices, first, 2 * reach + 1);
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
        match C::quick_in_circle(self.point(a), self.point(b), self.point(c), self.point(d)) {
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

impl<C: Coordinate> Editor<'_, C> {
    #[inline(always)]
    pub fn view(&self) -> View<'_, C> {
        View { vertices: self.vertices, links: self.links, ranks: self.ranks, census: *self.census }
    }

    /// A copy for calls that are not inlined, so that a hot caller can keep its own in registers.
    #[inline(always)]
    pub fn reborrow(&mut self) -> Editor<'_, C> {
        Editor {
            vertices: self.vertices,
            links: self.links,
            ranks: self.ranks,
            census: self.census,
        }
    }

    /// Makes `corner` the one that its apex remembers.
    #[inline(always)]
    fn anchor(&mut self, corner: Edge) {
        self.vertices[self.links.apex(corner) as usize].corner = corner;
    }

    /// [`Topology::flip`], keeping the vertices and the census up to date.
    #[inline]
    pub fn flip(&mut self, edge: Edge) -> Edge {
        let twin = self.links.flip(edge);
        self.anchor(edge.next());
        self.anchor(twin.next());
        let infinite_in =
            |corners: [Edge; 2]| corners.map(|at| self.links.apex(at)).contains(&INFINITE);
        self.census.ghosts += usize::from(infinite_in([edge, twin]));
        self.census.ghosts -= usize::from(infinite_in([edge.next(), twin.next()]));
        twin
    }
}
