//! Public vertex ids. A vertex may be stored in any slot, but callers know it by one id for life.

use crate::delaunay::View;
use crate::error::{Defect, Error, Result, require};
use crate::geometry::Coordinate;
use crate::support::{memory, parallel};
use crate::topology::{INFINITE, Slot};
use std::sync::atomic::Ordering;

/// Names a vertex until it is removed. Ids are small, and freed ones are reused.
pub type VertexId = u32;

/// Names a triangle until the next change to the mesh.
pub type TriangleId = u32;

/// Stands for "no vertex" or "no triangle" in flat arrays.
pub const NONE: u32 = u32::MAX;

/// The most vertices in a mesh, and the most points in a batch of insertions.
pub const MAX_VERTICES: usize = 1 << 29;

/// Marks the entry of a free id. Its other bits hold the next free id.
const FREE: u32 = 1 << 31;
const END: u32 = FREE - 1;

pub struct Ids {
    slots: Vec<Slot>,
    first_free: VertexId,
}

impl Ids {
    pub fn new() -> Self {
        Self { slots: Vec::new(), first_free: END }
    }

    /// The ids of a batch of `count`, for [`bind_all`](Self::bind_all) to fill.
    pub fn blank(count: usize) -> Result<Self> {
        Ok(Self { slots: memory::zeroed(count)?, first_free: END })
    }

    /// As [`blank`](Self::blank), in room that is there already.
    pub fn make_blank(&mut self, count: usize) {
        self.slots.resize(count, FREE);
        self.first_free = END;
    }

    /// The labels of the vertices and the `free` ids, in the order in which those will return.
    /// Together they must be all numbers below some limit, once each.
    pub fn with_free<C: Coordinate>(
        view: View<C>,
        free: impl DoubleEndedIterator<Item = VertexId> + ExactSizeIterator,
        threads: usize,
    ) -> Result<Self> {
        let limit = view.counts.vertices + free.len();
        if limit > MAX_VERTICES || view.slots().any(|slot| view.label(slot) as usize >= limit) {
            return Err(Error::BadBytes);
        }
        let mut ids = Self::blank(limit)?;
        ids.bind_all(view, threads);
        for id in free.rev() {
            ids.slots.get(id as usize).ok_or(Error::BadBytes)?;
            ids.release(id);
        }
        // If any id came twice, another is still blank.
        if ids.slots.contains(&INFINITE) { Err(Error::BadBytes) } else { Ok(ids) }
    }

    /// The free ids, in the order in which they will return.
    pub fn free(&self) -> impl Iterator<Item = VertexId> {
        let following = |&id: &VertexId| self.slots.get(id as usize)?.checked_sub(FREE);
        std::iter::successors(Some(self.first_free), following).take_while(|&id| id != END)
    }

    /// Binds the label of each vertex to its slot.
    pub fn bind_all<C: Coordinate>(&mut self, view: View<C>, threads: usize) {
        let slots = parallel::shared(&mut self.slots);
        parallel::for_each_range(threads, view.vertices.len(), |range| {
            for slot in range.map(|slot| slot as Slot).filter(|&slot| view.is_live(slot)) {
                slots[view.label(slot) as usize].store(slot, Ordering::Relaxed);
            }
        });
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { slots: memory::copy(&self.slots)?, ..*self })
    }

    pub fn clear(&mut self) {
        self.slots.clear();
        self.first_free = END;
    }

    pub fn array(&mut self) -> &mut dyn memory::Array {
        &mut self.slots
    }

    #[inline]
    pub fn capacity(&self) -> usize {
        self.slots.capacity()
    }

    pub fn heap_bytes(&self) -> usize {
        memory::bytes_of(&self.slots)
    }

    /// Every id is below this.
    pub fn limit(&self) -> usize {
        self.slots.len()
    }

    #[inline]
    pub fn slot(&self, id: VertexId) -> Result<Slot> {
        self.slots.get(id as usize).copied().filter(|&slot| slot < FREE).ok_or(Error::NoSuchVertex)
    }

    /// The ids in use, rising, with their slots.
    pub fn iter(&self) -> impl Iterator<Item = (VertexId, Slot)> {
        (0..).zip(self.slots.iter().copied()).filter(|&(_, slot)| slot < FREE)
    }

    /// Makes room for `total` ids in use.
    #[inline]
    pub fn reserve(&mut self, total: usize) -> Result<()> {
        memory::grow_to(&mut self.slots, total)
    }

    /// An unused id, which the caller goes on to [`bind`](Self::bind). Room must be reserved.
    #[inline]
    pub fn take(&mut self) -> VertexId {
        if self.first_free == END {
            self.slots.push(FREE);
            return self.slots.len() as VertexId - 1;
        }
        let id = self.first_free;
        self.first_free = self.slots[id as usize] - FREE;
        id
    }

    #[inline]
    pub fn bind(&mut self, id: VertexId, slot: Slot) {
        self.slots[id as usize] = slot;
    }

    #[inline]
    pub fn release(&mut self, id: VertexId) {
        self.slots[id as usize] = FREE + std::mem::replace(&mut self.first_free, id);
    }

    pub fn validate<C: Coordinate>(&self, view: View<C>) -> Result<(), Defect> {
        let is_mutual = |(id, slot)| view.is_live(slot) && view.label(slot) == id;
        require(self.iter().all(is_mutual), c"an id leads to the wrong vertex")?;
        require(self.iter().count() == view.counts.vertices, c"a vertex has no id")?;
        let free = self.free().take(self.limit() + 1).count();
        require(free + view.counts.vertices == self.limit(), c"the list of free ids is broken")
    }
}
