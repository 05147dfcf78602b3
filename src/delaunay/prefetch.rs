//! Loading a neighbourhood into the cache. These loads overlap, where those of a walk or a cavity
//! would come one by one. A slot may be any number: a wrong one only wastes its loads.

use super::level::Level;
use super::view::View;
use crate::geometry::Coordinate;
use crate::support::memory::{prefetch, prefetch_run};
use crate::topology::Slot;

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
}
