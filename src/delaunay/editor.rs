//! Writing to a level, or to one thread's part of it.

use super::{Census, Vertex, View};
use crate::geometry::Coordinate;
use crate::topology::{Edge, INFINITE, Link, Topology};

pub struct Editor<'a, C> {
    pub vertices: &'a mut [Vertex<C>],
    pub links: &'a mut [Link],
    pub ranks: &'a [u64],
    pub census: &'a mut Census,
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
    pub(super) fn anchor(&mut self, corner: Edge) {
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
