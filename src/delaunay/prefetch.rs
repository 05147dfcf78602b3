//! Loading a neighbourhood into the cache. These loads overlap, where those of a walk or a cavity
//! would come one by one. A slot may be any number: a wrong one only wastes its loads.

use super::level::Level;
use super::view::View;
use crate::geometry::Coordinate;
use crate::support::memory::{prefetch, prefetch_run};
use crate::topology::{HalfEdge, Link, Slot};
use bytemuck::Zeroable;

impl<C: Coordinate> View<'_, C> {
    /// Loads what is stored within `reach` slots of `vertex`. In curve order that is most of its
    /// surroundings.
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

    /// Loads a triangle at each of `seeds` and those within two steps of it, wherever they are
    /// stored. Each stage waits for memory once, for all seeds together.
    #[inline(never)]
    pub fn prefetch_by_links(self, seeds: [Slot; 9]) {
        let link = |edge: HalfEdge| self.links.get(edge.index()).copied().unwrap_or(Link::zeroed());
        let fetch_triangle = |edge: HalfEdge| {
            // It may lie across two cache lines.
            prefetch(self.links, edge.first().index());
            prefetch(self.links, edge.first().index() + 2);
        };
        let triangles = seeds.map(|seed| {
            let corner = self.vertices.get(seed as usize).map(|vertex| vertex.corner);
            corner.filter(|&corner| corner != HalfEdge::NONE).unwrap_or(HalfEdge(0)).first()
        });
        triangles.into_iter().for_each(fetch_triangle);

        let mut twins = [[HalfEdge(0); 3]; 9];
        for (triangle, twins) in triangles.into_iter().zip(&mut twins) {
            for (edge, twin) in triangle.and_following().into_iter().zip(twins) {
                *twin = link(edge).twin;
                prefetch(self.vertices, link(edge).apex as usize);
                fetch_triangle(*twin);
            }
        }
        for &twin in twins.as_flattened() {
            prefetch(self.vertices, link(twin).apex as usize);
            prefetch(self.links, link(twin.next()).twin.index());
            prefetch(self.links, link(twin.previous()).twin.index());
        }
    }
}
