//! Lawson's algorithm (1977): flipping illegal edges, in any order, makes any triangulation
//! Delaunay.

use super::edge_tests::EdgeTests;
use super::editor::Editor;
use crate::geometry::Coordinate;
use crate::support::memory;
use crate::support::simd::{Places, Simd};
use crate::topology::{HalfEdge, Slot, Topology};

/// The edges that may be illegal. Noting one cannot fail: without memory, all are suspect.
#[derive(Default)]
pub struct Suspects {
    edges: Vec<HalfEdge>,
    has_overflowed: bool,
}

impl Suspects {
    #[inline]
    pub fn note(&mut self, edge: HalfEdge) {
        self.has_overflowed |= memory::push(&mut self.edges, edge).is_err();
    }

    pub fn has_overflowed(&self) -> bool {
        self.has_overflowed
    }
}

impl<C: Coordinate> Editor<'_, C> {
    /// Makes a level without constraints Delaunay. Returns the number of flips.
    #[inline(never)]
    pub fn flip_illegal(&mut self, suspects: &mut Suspects) -> usize {
        let mut flips = 0;
        while let Some(edge) = suspects.edges.pop() {
            if self.view().is_illegal(edge) {
                let twin = self.flip(edge);
                let outer = [edge, edge.previous(), twin, twin.previous()];
                outer.into_iter().for_each(|side| suspects.note(side));
                flips += 1;
            }
        }
        if suspects.has_overflowed {
            while self.sweep() {}
        }
        flips
    }

    /// As [`flip_illegal`](Self::flip_illegal), with all edges suspect.
    pub fn flip_all_illegal(&mut self, simd: Option<Simd>) -> usize {
        let (mut suspects, mut flips) = (Suspects::default(), 0);
        let (mut tests, mut illegal) = (EdgeTests::new(), Places::new());
        // An edge that a flip moves to a triangle that has been passed is one of its suspects.
        let mut triangle = 0;
        while triangle < self.links.len() / 3 && !suspects.has_overflowed {
            let view = self.view();
            triangle = tests.fill_from(view, triangle);
            if let Some(simd) = simd {
                tests.find_illegal(simd, &view, &mut illegal);
                illegal.iter().for_each(|place| suspects.note(tests.get(place).0));
            } else {
                (0..tests.count).for_each(|place| suspects.note(tests.get(place).0));
            }
            flips += self.flip_illegal(&mut suspects);
        }
        flips
    }

    /// Flips the illegal edges that face each vertex in turn. Returns whether there were any.
    #[cold]
    fn sweep(&mut self) -> bool {
        let mut has_flipped = false;
        for vertex in 1..self.vertices.len() as Slot {
            if !self.view().is_live(vertex) {
                continue;
            }
            // A flip leaves the apex of its edge in place.
            let first = self.view().corner(vertex);
            let mut corner = Some(first);
            while let Some(edge) = corner {
                while self.view().is_illegal(edge) {
                    self.flip(edge);
                    has_flipped = true;
                }
                corner = Some(self.links.turn(edge)).filter(|&next| next != first);
            }
        }
        has_flipped
    }
}
