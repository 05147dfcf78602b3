//! Removal. Small cavities are gift-wrapped. The others take expected time linear in the degree,
//! after Chew, "Building Voronoi diagrams for convex polygons in linear expected time" (1990).
//!
//! Neighbours are cut off as ears in random order, whatever their shape, until three are left.
//! Then they return in reverse order, each by the flips of an insertion. Lifted to the
//! paraboloid, the neighbours span a convex cone about the removed vertex, so in-circle tests
//! alone steer this correctly even while triangles are folded over.
//!
//! It works in place, so a removal cannot run out of memory.

use super::editor::Editor;
use crate::geometry::Coordinate;
use crate::support::{memory::prefetch, scramble};
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};
use std::hint::select_unpredictable;

impl<C: Coordinate> Editor<'_, C> {
    /// Unlinks `vertex`. Returns a former neighbour, and an edge of each of the two triangles
    /// that are no longer used; for the last vertex, `INFINITE` and `NONE`. Unless the level is
    /// Delaunay, `is_in_cavity` must tell the edges of the triangles at `vertex` from all others.
    #[inline]
    pub fn remove(
        &mut self,
        vertex: Slot,
        is_in_cavity: impl Fn(HalfEdge) -> bool,
    ) -> (Slot, [HalfEdge; 2]) {
        let outcome = if self.counts.vertices == 1 {
            (INFINITE, [HalfEdge::NONE; 2])
        } else if self.counts.is_collinear() {
            self.shorten_line(vertex)
        } else {
            self.fill_small_polygon(vertex)
                .unwrap_or_else(|| self.fill_by_ears(vertex, &is_in_cavity))
        };
        self.counts.vertices -= 1;
        outcome
    }

    /// Gift wrapping: each side in turn takes the neighbour whose circle holds no other. It is
    /// quadratic, but for the usual handful of neighbours, off the hull, it is the faster.
    #[inline]
    fn fill_small_polygon(&mut self, vertex: Slot) -> Option<(Slot, [HalfEdge; 2])> {
        const ROOM: usize = 16;
        // Side `i` of the cavity runs from `ring[i]` to the next, along `outers[i]`.
        let (mut ring, mut outers, mut triangles) =
            ([INFINITE; ROOM], [HalfEdge(0); ROOM], [HalfEdge(0); ROOM]);
        let (mut degree, first) = (0, self.view().corner(vertex));
        // The last triangle of the fan loads while the others are visited.
        prefetch(self.links, self.links.twin(first.previous()).index());
        for corner in self.links.fan(first) {
            let (neighbor, outer) = (self.links.origin(corner), self.links.twin(corner));
            if neighbor == INFINITE || degree == ROOM {
                return None;
            }
            self.view().prefetch_around(neighbor, 2);
            prefetch(self.links, outer.index());
            (ring[degree], outers[degree], triangles[degree]) = (neighbor, outer, corner);
            degree += 1;
        }

        // Each span is a stretch of the ring, with the edge that closes it from outside.
        let mut spans = [(0, degree as u8 - 1, outers[degree - 1]); ROOM];
        let mut waiting = 1;
        for &base in &triangles[2..degree] {
            waiting -= 1;
            let (low, high, outer) = spans[waiting];
            let (low, high, view) = (usize::from(low), usize::from(high), self.view());
            let tip = (low + 2..high).fold(low + 1, |best, other| {
                select_unpredictable(
                    view.encircles([high, low, best, other].map(|index| ring[index])),
                    other,
                    best,
                )
            });
            self.links.set_corners(base, [ring[tip], ring[high], ring[low]]);
            self.links.join(base, outer);
            self.vertices[ring[tip] as usize].corner = base;
            self.vertices[ring[high] as usize].corner = base.next();
            self.vertices[ring[low] as usize].corner = base.previous();
            for (low, high, side) in [(low, tip, base.next()), (tip, high, base.previous())] {
                // Right for a side of the cavity; for a longer span, later triangles overwrite it.
                self.links.join(side, outers[low]);
                spans[waiting] = (low as u8, high as u8, side);
                waiting += usize::from(high - low > 1);
            }
        }
        Some((ring[0], [triangles[0], triangles[1]]))
    }

    #[inline(never)]
    fn fill_by_ears(
        &mut self,
        vertex: Slot,
        is_in_cavity: &impl Fn(HalfEdge) -> bool,
    ) -> (Slot, [HalfEdge; 2]) {
        let mut corner = self.view().corner(vertex);
        let mut degree = self.links.fan(corner).count();
        // The ears that were cut off, as a stack. Until it returns, the tip of each holds the next
        // ear in its `corner` field.
        let mut ears = HalfEdge::NONE;
        let mut coin = u64::from(vertex);
        while degree > 3 {
            let tip = self.links.destination(corner);
            coin = scramble(coin);
            if tip == INFINITE || coin & 1 == 0 {
                corner = self.links.turn(corner);
                continue;
            }
            let ear = corner.previous();
            corner = self.flip(corner.next()).next();
            self.vertices[tip as usize].corner = std::mem::replace(&mut ears, ear);
            degree -= 1;
        }
        let unused = self.merge_three(corner);
        let [a, b, _] = self.links.corners(corner);
        while ears != HalfEdge::NONE {
            let ear = ears;
            let tip = &mut self.vertices[self.links.apex(ear) as usize];
            ears = std::mem::replace(&mut tip.corner, ear);
            self.restore_ear(ear, is_in_cavity);
        }
        (a.max(b), unused)
    }

    /// Merges the three triangles about the apex of `corner` into that of `corner`.
    fn merge_three(&mut self, corner: HalfEdge) -> [HalfEdge; 2] {
        let (after, before) = (self.links.turn(corner), self.links.turn_back(corner));
        self.links.link_mut(corner).apex = self.links.destination(after);
        self.links.join(corner.next(), self.links.twin(after));
        self.links.join(corner.previous(), self.links.twin(before));
        [corner, corner.next(), corner.previous()].into_iter().for_each(|kept| self.anchor(kept));
        self.counts.ghosts -= usize::from(!self.links.is_finite(corner));
        [after, before]
    }

    /// Flips the edges that face the tip of an ear, for as long as it conflicts beyond them.
    fn restore_ear(&mut self, mut corner: HalfEdge, is_in_cavity: &impl Fn(HalfEdge) -> bool) {
        let [tip, _, last] = self.links.corners(corner);
        loop {
            let beyond = self.links.corners(self.links.twin(corner));
            let far = beyond[0];
            if far != tip
                && is_in_cavity(self.links.twin(corner))
                && self.view().conflicts(beyond, tip)
                && !self.is_waiting(far)
            {
                self.flip(corner);
            } else if self.links.destination(corner) == last {
                return;
            } else {
                corner = self.links.turn(corner);
            }
        }
    }

    fn is_waiting(&self, vertex: Slot) -> bool {
        let corner = self.view().corner(vertex);
        corner == HalfEdge::NONE || self.links.apex(corner) != vertex
    }
}
