//! Writing to a level, or to one thread's part of it.

use super::view::{Counts, Vertex, View};
use crate::geometry::Coordinate;
use crate::topology::{HalfEdge, INFINITE, Link, Topology};

/// What an insertion consults beside the level: the edges that must stay, and the undo journal.
pub trait Recorder<C> {
    type Error;

    fn is_constrained(&self, edge: HalfEdge) -> bool;

    /// Comes before any change to the triangle of `edge`. After an error the level is broken
    /// until the saved triangles are put back.
    fn save(&mut self, view: View<C>, edge: HalfEdge) -> Result<(), Self::Error>;
}

/// No constraints and no undo. It compiles to nothing.
pub struct Plain;

impl<C> Recorder<C> for Plain {
    type Error = std::convert::Infallible;

    #[inline(always)]
    fn is_constrained(&self, _: HalfEdge) -> bool {
        false
    }

    #[inline(always)]
    fn save(&mut self, _: View<C>, _: HalfEdge) -> Result<(), Self::Error> {
        Ok(())
    }
}

pub struct Editor<'a, C> {
    pub vertices: &'a mut [Vertex<C>],
    pub links: &'a mut [Link],
    pub ranks: &'a [u64],
    pub counts: &'a mut Counts,
}

impl<C: Coordinate> Editor<'_, C> {
    #[inline(always)]
    pub fn view(&self) -> View<'_, C> {
        View { vertices: self.vertices, links: self.links, ranks: self.ranks, counts: *self.counts }
    }

    /// A copy for calls that are not inlined, so that a hot caller can keep its own in registers.
    #[inline(always)]
    pub fn reborrow(&mut self) -> Editor<'_, C> {
        Editor {
            vertices: self.vertices,
            links: self.links,
            ranks: self.ranks,
            counts: self.counts,
        }
    }

    /// Makes `corner` the one that its apex remembers.
    #[inline(always)]
    pub(super) fn anchor(&mut self, corner: HalfEdge) {
        self.vertices[self.links.apex(corner) as usize].corner = corner;
    }

    /// [`Topology::flip`], keeping the vertices and the counts up to date.
    #[inline]
    pub fn flip(&mut self, edge: HalfEdge) -> HalfEdge {
        let twin = self.links.flip(edge);
        self.anchor(edge.next());
        self.anchor(twin.next());
        let infinite_in =
            |corners: [HalfEdge; 2]| corners.map(|at| self.links.apex(at)).contains(&INFINITE);
        self.counts.ghosts += usize::from(infinite_in([edge, twin]));
        self.counts.ghosts -= usize::from(infinite_in([edge.next(), twin.next()]));
        twin
    }
}
