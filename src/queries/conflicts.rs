//! The triangles that a new point somewhere in a rectangle could destroy.
//!
//! Those in conflict with one point are connected, and include the one that holds it. So those of
//! all points of a rectangle are connected too, and a search from any of them finds the rest.

use crate::delaunay::{Position, View};
use crate::error::Result;
use crate::geometry::{Coordinate, Rectangle, as_doubles, circumdisk};
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Topology};

/// A search in a Delaunay triangulation that is not collinear.
pub struct Conflicts<'a, C> {
    view: View<'a, C>,
    found: Vec<u32>,
    is_found: Vec<bool>,
}

impl<'a, C: Coordinate> Conflicts<'a, C> {
    pub fn new(view: View<'a, C>) -> Result<Self> {
        Ok(Self { view, found: Vec::new(), is_found: memory::zeroed(view.links.len() / 3)? })
    }

    /// The triangles, ghosts included, that may be in conflict with a point in `bounds`. `start` is
    /// the position of any such point.
    pub fn with(&mut self, bounds: Rectangle<C>, start: Position) -> Result<&[u32]> {
        self.found.drain(..).for_each(|triangle| self.is_found[triangle as usize] = false);
        self.add(match start {
            Position::Vertex(vertex) => self.view.corner(vertex),
            _ => start.edge().expect("a mesh with triangles has no other positions"),
        })?;
        let mut searched = 0;
        while let Some(&triangle) = self.found.get(searched) {
            for side in HalfEdge::first_of(triangle).and_following() {
                let beyond = self.view.links.twin(side);
                if !self.is_found[beyond.triangle() as usize] && self.may_conflict(beyond, bounds) {
                    self.add(beyond)?;
                }
            }
            searched += 1;
        }
        Ok(&self.found)
    }

    fn add(&mut self, edge: HalfEdge) -> Result<()> {
        memory::push(&mut self.found, edge.triangle())?;
        self.is_found[edge.triangle() as usize] = true;
        Ok(())
    }

    /// The disk of a ghost is the open half-plane beyond its edge, with that edge.
    fn may_conflict(&self, edge: HalfEdge, bounds: Rectangle<C>) -> bool {
        match self.view.links.corners(edge.first()) {
            [INFINITE, from, to] | [to, INFINITE, from] | [from, to, INFINITE] => {
                let [from, to] = [from, to].map(|end| self.view.point(end));
                bounds.corners().into_iter().any(|corner| C::orient(from, to, corner).is_gt())
                    || bounds.meets([from, to])
            }
            corners => circumdisk::may_meet(
                corners.map(|corner| as_doubles(self.view.point(corner))),
                Rectangle { low: as_doubles(bounds.low), high: as_doubles(bounds.high) },
            ),
        }
    }
}
