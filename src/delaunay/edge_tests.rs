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
    pub count: usize,
}

impl<C: Coordinate> EdgeTests<C> {
    #[inline(always)]
    pub fn get(&self, place: usize) -> (HalfEdge, [Point<C>; 4]) {
        let [a, b, c, d] = &self.points;
        (self.edges[place], [a[place], b[place], c[place], d[place]])
    }

    /// Adds `edge` after the first `count`, unless it is on the hull and so legal. There is room.
    /// The caller keeps the count in a register, and stores it when done.
    #[inline(always)]
    pub fn put(
        &mut self,
        count: &mut usize,
        view: View<C>,
        edge: HalfEdge,
        [a, b, c]: [Point<C>; 3],
        far: Slot,
    ) {
        let (place, points) = (*count % ROOM, [a, b, c, view.point(far)]);
        self.edges[place] = edge;
        (0..4).for_each(|which| self.points[which][place] = points[which]);
        *count += usize::from(far != INFINITE);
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
                    let is_later = twin < edge;
                    let far = view.links.apex(twin.min(edge)) * u32::from(is_later);
                    let corners = [points[(side + 1) % 3], points[(side + 2) % 3], points[side]];
                    self.put(&mut count, view, edge, corners, far);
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
