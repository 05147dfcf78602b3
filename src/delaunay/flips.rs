//! Lawson's algorithm (1977): flipping illegal edges, in any order, makes any triangulation
//! Delaunay.

use super::edge_tests::EdgeTests;
use super::editor::Editor;
use super::view::View;
use crate::geometry::Coordinate;
use crate::support::memory;
use crate::support::simd::{Places, Simd};
use crate::topology::{HalfEdge, Slot, Topology};
use bytemuck::Zeroable;
use std::convert::Infallible;

/// The edges that may be illegal. Noting one cannot fail: without memory, all are suspect.
#[derive(Default)]
pub struct Suspects {
    edges: Vec<HalfEdge>,
    /// Whether some edge is missing from the list, and whether one ever was.
    is_incomplete: bool,
    has_overflowed: bool,
}

impl Suspects {
    #[inline]
    pub fn note(&mut self, edge: HalfEdge) {
        if memory::push(&mut self.edges, edge).is_err() {
            (self.is_incomplete, self.has_overflowed) = (true, true);
        }
    }

    /// As [`note`](Self::note), for a hot loop that seldom needs it.
    #[cold]
    #[inline(never)]
    pub fn defer(&mut self, edge: HalfEdge) {
        self.note(edge);
    }

    pub fn has_overflowed(&self) -> bool {
        self.has_overflowed
    }
}

/// Is asked before each flip of an illegal edge, and answers false to keep the edge. After an error
/// the level is a triangulation, but not yet Delaunay.
pub trait Permit<C, E>: FnMut(View<C>, HalfEdge) -> Result<bool, E> {}

impl<C, E, F: FnMut(View<C>, HalfEdge) -> Result<bool, E>> Permit<C, E> for F {}

/// The [`Permit`] of a level without constraints or undo.
#[inline(always)]
pub fn always<C>(_: View<C>, _: HalfEdge) -> Result<bool, Infallible> {
    Ok(true)
}

impl<C: Coordinate> Editor<'_, C> {
    /// Makes the level Delaunay, unless it takes `budget` flips. Returns their number.
    #[inline(never)]
    pub fn flip_illegal<E>(
        &mut self,
        suspects: &mut Suspects,
        budget: usize,
        permit: &mut impl Permit<C, E>,
    ) -> Result<usize, E> {
        let mut flips = 0;
        while let Some(edge) = suspects.edges.pop().filter(|_| flips < budget) {
            if self.view().is_illegal(edge) && permit(self.view(), edge)? {
                let twin = self.flip(edge);
                let outer = [edge, edge.previous(), twin, twin.previous()];
                outer.into_iter().for_each(|side| suspects.note(side));
                flips += 1;
            }
        }
        if std::mem::take(&mut suspects.is_incomplete) {
            while self.sweep(permit)? {}
        }
        Ok(flips)
    }

    /// As [`flip_illegal`](Self::flip_illegal), with all edges suspect.
    pub fn flip_all_illegal<E>(
        &mut self,
        simd: Option<Simd>,
        budget: usize,
        permit: &mut impl Permit<C, E>,
    ) -> Result<usize, E> {
        let (mut suspects, mut flips) = (Suspects::default(), 0);
        let (mut tests, mut illegal) = (EdgeTests::zeroed(), Places::new());
        // An edge that a flip moves to a triangle that has been passed is one of its suspects.
        let mut triangle = 0;
        while triangle < self.links.len() / 3 && flips < budget && !suspects.has_overflowed {
            let view = self.view();
            triangle = tests.fill_from(view, triangle);
            if let Some(simd) = simd {
                tests.find_illegal(simd, &view, &mut illegal);
                illegal.iter().for_each(|place| suspects.note(tests.edge(place).0));
            } else {
                (0..tests.count).for_each(|place| suspects.note(tests.edge(place).0));
            }
            flips += self.flip_illegal(&mut suspects, budget - flips, permit)?;
        }
        Ok(flips)
    }

    /// Flips the illegal edges that face each vertex in turn. Returns whether there were any.
    #[cold]
    fn sweep<E>(&mut self, permit: &mut impl Permit<C, E>) -> Result<bool, E> {
        let mut has_flipped = false;
        for vertex in 1..self.vertices.len() as Slot {
            if !self.view().is_live(vertex) {
                continue;
            }
            // A flip leaves the apex of its edge in place.
            let first = self.view().corner(vertex);
            let mut corner = Some(first);
            while let Some(edge) = corner {
                while self.view().is_illegal(edge) && permit(self.view(), edge)? {
                    self.flip(edge);
                    has_flipped = true;
                }
                corner = Some(self.links.turn(edge)).filter(|&next| next != first);
            }
        }
        Ok(has_flipped)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::delaunay::{Level, Position};
    use crate::topology::INFINITE;

    #[test]
    fn sweeps_alone_make_a_level_delaunay() {
        // Stretching a grid that is sheared keeps it a triangulation, but far from Delaunay.
        let mut level = Level::<i32>::new(false);
        level.reserve(400).unwrap();
        for point in (0..400).map(|index| [index % 20 * 7 + index / 20, index / 20 * 7]) {
            let position = match level.latest {
                INFINITE => Position::Empty,
                latest => level.view().straight_walk(latest, point),
            };
            level.insert(point, 0, position);
        }
        level.vertices.iter_mut().for_each(|vertex| vertex.point[0] *= 50);
        assert!(level.validate(|_| false).is_err());
        let mut suspects = Suspects { is_incomplete: true, ..Suspects::default() };
        let Ok(_) = level.editor().flip_illegal(&mut suspects, usize::MAX, &mut always);
        assert_eq!(level.validate(|_| false), Ok(()));
    }
}
