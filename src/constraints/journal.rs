//! What a surgery has changed, so that it can be undone without allocating.

use super::{StrandId, Surgery};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::memory;
use crate::topology::{Edge, INFINITE, Link, Slot, Topology};

#[derive(Clone, Copy)]
struct SavedTriangle {
    first: Edge,
    links: [Link; 3],
    walls: [StrandId; 3],
    region: u32,
}

/// A vertex that came or went, with the two triangles that did so with it.
#[derive(Clone, Copy)]
pub struct Tenant {
    pub slot: Slot,
    pub triangles: [Edge; 2],
}

#[derive(Default)]
pub struct Journal {
    /// Each triangle as it was before its first change, but for twins that its neighbours set.
    triangles: Vec<SavedTriangle>,
    /// A bit for each triangle.
    is_saved: Vec<u64>,
    /// Changes of walls in triangles not yet saved. Most segments need no more than this.
    walls: Vec<(Edge, StrandId)>,
    pub added: Vec<Tenant>,
    /// These keep their slots until the commit.
    pub removed: Vec<Tenant>,
}

impl Journal {
    pub fn cover(&mut self, triangles: usize) -> Result<()> {
        memory::extend_to(&mut self.is_saved, triangles.div_ceil(64), 0)
    }

    #[inline(always)]
    fn has(&self, triangle: u32) -> bool {
        self.is_saved[triangle as usize / 64] >> (triangle % 64) & 1 == 1
    }

    /// Drops the records of the two triangles that were saved last.
    pub fn forget(&mut self, triangles: [Edge; 2]) {
        self.triangles.truncate(self.triangles.len() - 2);
        for triangle in triangles.map(Edge::triangle) {
            self.is_saved[triangle as usize / 64] &= !(1 << (triangle % 64));
        }
    }

    #[inline]
    fn clear(&mut self) {
        self.triangles
            .iter()
            .for_each(|saved| self.is_saved[saved.first.triangle() as usize / 64] = 0);
        memory::recycle(&mut self.triangles);
        memory::recycle(&mut self.walls);
        memory::recycle(&mut self.added);
        memory::recycle(&mut self.removed);
    }
}

impl<C: Coordinate> Surgery<'_, C> {
    /// Comes before any change to the triangle of `edge`.
    #[inline(always)]
    pub(super) fn save(&mut self, edge: Edge) -> Result<()> {
        let (marks, triangle) = (&mut *self.marks, edge.triangle());
        if !marks.journal.has(triangle) {
            let first = Edge::first_of(triangle);
            let (links, walls) = (three(&self.level.links, first), three(&marks.walls, first));
            let region = marks.region_of[triangle as usize];
            memory::push(
                &mut marks.journal.triangles,
                SavedTriangle { first, links, walls, region },
            )?;
            marks.journal.is_saved[triangle as usize / 64] |= 1 << (triangle % 64);
        }
        Ok(())
    }

    /// Sets the first strand of `edge` and its twin.
    #[inline]
    pub(super) fn set_wall(&mut self, edge: Edge, first: StrandId) -> Result<()> {
        for side in [edge, self.level.links.twin(edge)] {
            if !self.marks.journal.has(side.triangle()) {
                memory::push(
                    &mut self.marks.journal.walls,
                    (side, self.marks.walls[side.index()]),
                )?;
            }
            self.marks.walls[side.index()] = first;
        }
        Ok(())
    }

    /// The triangles whose corners, walls or region may have changed, perhaps with repeats.
    #[inline]
    pub fn touched(&self) -> impl Iterator<Item = u32> + Clone {
        let journal = &self.marks.journal;
        let edges = journal.triangles.iter().map(|saved| saved.first);
        edges.chain(journal.walls.iter().map(|&(edge, _)| edge)).map(Edge::triangle)
    }

    /// Each triangle that may have changed, with its former corners and whether it was outside.
    #[inline]
    pub fn replaced(&self) -> impl ExactSizeIterator<Item = (u32, [Slot; 3], bool)> {
        self.marks.journal.triangles.iter().map(|saved| {
            let was_outside = self.marks.regions[saved.region as usize].is_outside;
            (saved.first.triangle(), saved.links.map(|link| link.apex), was_outside)
        })
    }

    #[inline]
    pub fn commit(self) {
        let mut outside_count = self.marks.outside_count;
        for (triangle, corners, was_outside) in self.replaced() {
            let is_outside = self.marks.region(triangle).is_outside;
            outside_count +=
                usize::from(is_outside && self.level.links.is_finite(Edge::first_of(triangle)));
            outside_count -= usize::from(was_outside && !corners.contains(&INFINITE));
        }
        let marks = self.marks;
        marks.outside_count = outside_count;
        for (old, new) in marks.segments.changes() {
            new.iter()
                .flat_map(|segment| segment.ends)
                .for_each(|end| marks.notes[end as usize].pins += 1);
            old.iter()
                .flat_map(|segment| segment.ends)
                .for_each(|end| marks.notes[end as usize].pins -= 1);
        }
        marks
            .journal
            .removed
            .iter()
            .for_each(|tenant| self.level.release(tenant.slot, tenant.triangles));
        marks.segments.commit();
        marks.strands.commit();
        marks.journal.clear();
    }

    pub fn roll_back(self) {
        let (level, marks) = (self.level, self.marks);
        // Latest first, so that an older record has the last word on the twins.
        for saved in marks.journal.triangles.iter().rev() {
            level.links[saved.first.index()..][..3].copy_from_slice(&saved.links);
            marks.walls[saved.first.index()..][..3].copy_from_slice(&saved.walls);
            marks.region_of[saved.first.triangle() as usize] = saved.region;
            if saved.links.iter().any(|link| link.apex != INFINITE) {
                for (edge, link) in saved.first.and_following().into_iter().zip(saved.links) {
                    level.links.link_mut(link.twin).twin = edge;
                    level.vertices[link.apex as usize].corner = edge;
                }
            }
        }
        marks
            .journal
            .walls
            .iter()
            .rev()
            .for_each(|&(edge, first)| marks.walls[edge.index()] = first);
        marks
            .journal
            .added
            .iter()
            .rev()
            .for_each(|tenant| level.release(tenant.slot, tenant.triangles));
        (level.census, level.latest) = self.before;
        marks.segments.roll_back();
        marks.strands.roll_back();
        marks.journal.clear();
    }
}

#[inline(always)]
fn three<T: Copy>(by_edge: &[T], first: Edge) -> [T; 3] {
    let items = &by_edge[first.index()..first.index() + 3];
    [items[0], items[1], items[2]]
}
