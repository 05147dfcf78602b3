//! Testing many edges together. Their points are first copied side by side, so that a vector can
//! load them whole, and nothing branches on the outcome of one test.

use super::view::View;
use crate::geometry::lanes::{self, Pairs};
use crate::geometry::{Coordinate, Point};
use crate::support::simd::*;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};
use bytemuck::Zeroable;

/// Up to `ROOM` edges, each with four points: its origin, its destination, its apex and that of
/// its twin.
#[derive(Zeroable)]
pub struct EdgeTests<C> {
    points: [[Point<C>; ROOM]; 4],
    edges: [HalfEdge; ROOM],
    /// The twin of each as it was, and its apex. If that is `INFINITE`, the edge is legal.
    twins: [HalfEdge; ROOM],
    fars: [Slot; ROOM],
    pub count: usize,
}

impl<C: Coordinate> EdgeTests<C> {
    /// An edge, its twin and the apex of that.
    #[inline(always)]
    pub fn edge(&self, place: usize) -> (HalfEdge, HalfEdge, Slot) {
        (self.edges[place], self.twins[place], self.fars[place])
    }

    #[inline(always)]
    pub fn points(&self, place: usize) -> [Point<C>; 4] {
        let [a, b, c, d] = &self.points;
        [a[place], b[place], c[place], d[place]]
    }

    /// Stores the first edge of a finite triangle at `place`. The caller sets the count when done.
    #[inline(always)]
    pub fn put(
        &mut self,
        place: usize,
        view: View<C>,
        (edge, twin): (HalfEdge, HalfEdge),
        [a, b, c]: [Point<C>; 3],
    ) {
        let (place, far) = (place % ROOM, view.links.apex(twin));
        let points = [a, b, c, view.point(far)];
        (self.edges[place], self.twins[place], self.fars[place]) = (edge, twin, far);
        (0..4).for_each(|which| self.points[which][place] = points[which]);
    }

    /// Replaces the edges by those of the finite triangles from `first` on, each once, as far as
    /// they fit. Returns the triangle to go on from.
    #[inline(never)]
    pub fn fill_from(&mut self, view: View<C>, first: usize) -> usize {
        let (mut count, mut triangle) = (0, first);
        for links in &view.links.as_chunks::<3>().0[first..] {
            if count > ROOM - 3 {
                break;
            } else if links.iter().all(|link| link.apex != INFINITE) {
                let points = [
                    view.point(links[0].apex),
                    view.point(links[1].apex),
                    view.point(links[2].apex),
                ];
                for side in 0..3 {
                    let (edge, twin) = (HalfEdge((3 * triangle + side) as u32), links[side].twin);
                    // The later of the twins, whose other side is in the cache already. The earlier
                    // reads itself, which costs less than a branch.
                    let corners = [points[(side + 1) % 3], points[(side + 2) % 3], points[side]];
                    self.put(count, view, (edge, twin.min(edge)), corners);
                    count += usize::from(twin < edge);
                }
            }
            triangle += 1;
        }
        self.count = count;
        triangle
    }

    /// Lists the places of the illegal edges.
    #[inline(always)]
    pub fn find_illegal(&self, simd: Simd, view: &View<C>, illegal: &mut Places) {
        vectorized!(
            simd,
            illegal.choose(
                self.count,
                #[inline(always)]
                |at, in_use| self.test(simd, view, at, in_use)
            )
        )
    }

    /// The lanes of one `vector` that are in use and have an illegal edge.
    #[inline(always)]
    fn test(&self, simd: Simd, view: &View<C>, vector: usize, in_use: u64) -> u64 {
        let fars = self.fars.as_chunks::<WIDTH>().0[vector].simd_into(simd);
        let in_use = in_use & !Slots::simd_eq(fars, INFINITE).to_bitmask();
        let [a, b, c, d] = &self.points;
        let points = [
            Pairs::load(simd, a, vector),
            Pairs::load(simd, b, vector),
            Pairs::load(simd, c, vector),
            Pairs::load(simd, d, vector),
        ];
        let test = lanes::in_circle::<C>(points);
        let mut is_illegal = test.is_positive().to_bitmask();
        let mut unsure = !test.is_certain().to_bitmask() & in_use;
        if unsure != 0 && view.ranks.is_empty() {
            let ties = unsure & lanes::is_tie::<C>(points).to_bitmask();
            is_illegal |= ties & lanes::wins_tie(points).to_bitmask();
            unsure &= !ties;
        }
        if unsure != 0 {
            is_illegal |= self.settle(view, vector, unsure);
        }
        is_illegal & in_use
    }

    #[cold]
    #[inline(never)]
    fn settle(&self, view: &View<C>, vector: usize, unsure: u64) -> u64 {
        let is_illegal = |lane: usize| view.is_illegal(self.edges[vector * WIDTH + lane]);
        lanes_of(unsure).map(|lane| u64::from(is_illegal(lane)) << lane).sum()
    }
}
