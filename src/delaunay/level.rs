//! The storage of one level: its arrays, and the lists of free places threaded through them.
//!
//! Each vertex slot comes with room for two triangles, which by Euler's formula is always enough.

use super::editor::{Editor, Plain};
use super::position::Position;
use super::view::{Counts, Vertex, View};
use crate::error::Result;
use crate::geometry::{Coordinate, Point};
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Link, Slot, Topology};
use bytemuck::Zeroable;

pub struct Level<C> {
    pub vertices: Vec<Vertex<C>>,
    pub links: Vec<Link>,
    /// The order of insertion, by slot, if the level keeps it for the paper's tie rule.
    pub ranks: Option<Vec<u64>>,
    pub next_rank: u64,
    pub counts: Counts,
    /// The vertex nearest to the last change: the paper's "known vertex".
    pub latest: Slot,
    /// The first free slot. Each has the next as its `label`, and the last has `INFINITE`.
    free_slot: Slot,
    /// The first unused triangle. Each has the next as its first twin, and the last has `NONE`.
    free_triangle: HalfEdge,
}

/// What an undo must put back beside the contents of the arrays.
#[derive(Clone, Copy, Default)]
pub struct Snapshot {
    slots: usize,
    next_rank: u64,
    counts: Counts,
    latest: Slot,
    free_triangle: HalfEdge,
}

impl<C: Coordinate> Level<C> {
    pub const LINKS_PER_SLOT: usize = 6;

    /// The first edges of the two triangles that come with `slot`.
    #[inline(always)]
    pub fn triangles_beside(slot: Slot) -> [HalfEdge; 2] {
        [HalfEdge::first_of(2 * slot), HalfEdge::first_of(2 * slot + 1)]
    }

    pub fn new(keeps_ranks: bool) -> Self {
        Self {
            vertices: Vec::new(),
            links: Vec::new(),
            ranks: keeps_ranks.then(Vec::new),
            next_rank: 0,
            counts: Counts::default(),
            latest: INFINITE,
            free_slot: INFINITE,
            free_triangle: HalfEdge::NONE,
        }
    }

    pub fn has_room_for(&self, slots: usize) -> bool {
        slots <= self.capacity() + 1
    }

    /// Gives an empty level `slots` slots for a loader to fill. It uses the memory that it has, if
    /// that is enough. Fresh memory is left untouched, for the thread that fills it.
    pub fn make_slots(&mut self, slots: usize) -> Result<()> {
        if !self.has_room_for(slots) {
            let ranks = self.ranks.is_some().then(|| memory::zeroed(slots)).transpose()?;
            let links = memory::zeroed(slots.saturating_mul(Self::LINKS_PER_SLOT))?;
            (self.vertices, self.links, self.ranks) = (memory::zeroed(slots)?, links, ranks);
        }
        self.vertices.resize(slots, Vertex::zeroed());
        self.links.resize(slots * Self::LINKS_PER_SLOT, Link::zeroed());
        self.ranks.iter_mut().for_each(|ranks| ranks.resize(slots, 0));
        Ok(())
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self {
            vertices: memory::copy(&self.vertices)?,
            links: memory::copy(&self.links)?,
            ranks: self.ranks.as_deref().map(memory::copy).transpose()?,
            ..*self
        })
    }

    /// Keeps the first `slots` slots, none of which may be on a free list, and the memory.
    pub fn truncate(&mut self, slots: usize) {
        self.vertices.truncate(slots);
        self.links.truncate(slots * Self::LINKS_PER_SLOT);
        self.ranks.iter_mut().for_each(|ranks| ranks.truncate(slots));
        (self.free_slot, self.free_triangle) = (INFINITE, HalfEdge::NONE);
    }

    pub fn clear(&mut self) {
        self.truncate(0);
        (self.counts, self.latest) = (Counts::default(), INFINITE);
    }

    /// Drops a level that has been replaced, as by [`memory::discard`].
    pub fn discard(self) {
        memory::discard(self.vertices);
        memory::discard(self.links);
        self.ranks.into_iter().for_each(memory::discard);
    }

    pub fn heap_bytes(&self) -> usize {
        let ranks = self.ranks.as_ref().map_or(0, memory::bytes_of);
        memory::bytes_of(&self.vertices) + memory::bytes_of(&self.links) + ranks
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.counts.vertices
    }

    #[inline(always)]
    pub fn view(&self) -> View<'_, C> {
        let ranks = self.ranks.as_deref().unwrap_or_default();
        View { vertices: &self.vertices, links: &self.links, ranks, counts: self.counts }
    }

    #[inline(always)]
    pub fn editor(&mut self) -> Editor<'_, C> {
        let ranks = self.ranks.as_deref().unwrap_or_default();
        Editor {
            vertices: &mut self.vertices,
            links: &mut self.links,
            ranks,
            counts: &mut self.counts,
        }
    }

    /// How many vertices there is room for.
    #[inline]
    pub fn capacity(&self) -> usize {
        let ranks = self.ranks.as_ref().map_or(usize::MAX, Vec::capacity);
        let slots = self.vertices.capacity().min(self.links.capacity() / Self::LINKS_PER_SLOT);
        slots.min(ranks).saturating_sub(1)
    }

    pub fn relabel(&mut self, new_label: impl Fn(u32) -> u32) {
        for vertex in
            self.vertices.iter_mut().skip(1).filter(|vertex| vertex.corner != HalfEdge::NONE)
        {
            vertex.label = new_label(vertex.label);
        }
    }

    /// After this, `additional` insertions allocate nothing.
    #[inline]
    pub fn reserve(&mut self, additional: usize) -> Result<()> {
        let slots = 1 + self.len() + additional;
        memory::grow_to(&mut self.vertices, slots)?;
        memory::grow_to(&mut self.links, slots.saturating_mul(Self::LINKS_PER_SLOT))?;
        self.ranks.iter_mut().try_for_each(|ranks| memory::grow_to(ranks, slots))
    }

    /// Adds a vertex at `position`, which is not that of another. Room must be reserved.
    #[inline]
    pub fn insert(&mut self, point: Point<C>, label: u32, position: Position) -> Slot {
        let (slot, spare) = self.allocate(point, label);
        let Ok(()) = self.editor().insert(slot, position, spare, &mut Plain);
        slot
    }

    /// Stores a vertex without linking it in, and returns its slot and the two triangles that it
    /// will add. The first vertex gets `HalfEdge::NONE` for those. Room must be reserved.
    #[inline]
    pub fn allocate(&mut self, point: Point<C>, label: u32) -> (Slot, [HalfEdge; 2]) {
        let slot = self.take_slot();
        self.vertices[slot as usize] = Vertex { point, label, corner: HalfEdge::zeroed() };
        if let Some(ranks) = &mut self.ranks {
            ranks[slot as usize] = self.next_rank;
            self.next_rank += 1;
        }
        self.latest = slot;
        (slot, if self.len() == 0 { [HalfEdge::NONE; 2] } else { self.take_triangles() })
    }

    /// Takes a vertex out of the triangulation, and returns the two triangles that it leaves
    /// unused, for [`release`](Self::release). See [`Editor::remove`] for `is_in_cavity`.
    #[inline]
    pub fn unlink(&mut self, slot: Slot, is_in_cavity: impl Fn(HalfEdge) -> bool) -> [HalfEdge; 2] {
        let unused;
        (self.latest, unused) = self.editor().remove(slot, is_in_cavity);
        self.vertices[slot as usize].corner = HalfEdge::NONE;
        unused
    }

    /// Puts a slot on its free list, and the triangles of two edges, unless they are `NONE`.
    #[inline]
    pub fn release(&mut self, slot: Slot, triangles: [HalfEdge; 2]) {
        let vertex = &mut self.vertices[slot as usize];
        (vertex.corner, vertex.label) = (HalfEdge::NONE, self.free_slot);
        self.free_slot = slot;
        if triangles[0] == HalfEdge::NONE {
            return;
        }
        for edge in triangles {
            let first = edge.first();
            self.links.set_corners(first, [INFINITE; 3]);
            self.links.link_mut(first).twin = self.free_triangle;
            self.free_triangle = first;
        }
    }

    #[inline]
    pub fn snapshot(&self) -> Snapshot {
        let Self { next_rank, counts, latest, free_triangle, .. } = *self;
        Snapshot { slots: self.vertices.len(), next_rank, counts, latest, free_triangle }
    }

    /// Returns to `before`, given the slots allocated since, latest first. None may have been
    /// released, and the caller has put back the triangles.
    pub fn restore(&mut self, before: Snapshot, allocated: impl Iterator<Item = Slot>) {
        for slot in allocated.filter(|&slot| (slot as usize) < before.slots) {
            self.release(slot, [HalfEdge::NONE; 2]);
        }
        let free_slot = self.free_slot;
        self.truncate(before.slots);
        (self.free_slot, self.free_triangle) = (free_slot, before.free_triangle);
        (self.next_rank, self.counts, self.latest) =
            (before.next_rank, before.counts, before.latest);
    }

    #[inline]
    fn take_slot(&mut self) -> Slot {
        // Twice on an empty level: the first slot goes to the infinite vertex.
        while self.free_slot == INFINITE {
            let slot = self.vertices.len() as Slot;
            self.vertices.push(Vertex::zeroed());
            self.links.extend([Link::zeroed(); 6]);
            self.ranks.iter_mut().for_each(|ranks| ranks.push(0));
            self.release(slot, Self::triangles_beside(slot));
        }
        let slot = self.free_slot;
        self.free_slot = self.vertices[slot as usize].label;
        slot
    }

    #[inline]
    fn take_triangles(&mut self) -> [HalfEdge; 2] {
        let taken = [self.free_triangle, self.links.twin(self.free_triangle)];
        self.free_triangle = self.links.twin(taken[1]);
        taken
    }

    pub(super) fn free_slots(&self) -> impl Iterator<Item = Slot> {
        let following = |&slot: &Slot| self.vertices.get(slot as usize).map(|free| free.label);
        std::iter::successors(Some(self.free_slot), following).take_while(|&slot| slot != INFINITE)
    }

    pub(super) fn free_triangles(&self) -> impl Iterator<Item = HalfEdge> {
        let following = |edge: &HalfEdge| self.links.get(edge.index()).map(|free| free.twin);
        std::iter::successors(Some(self.free_triangle), following)
            .take_while(|&edge| edge != HalfEdge::NONE)
    }
}
