//! An edit in progress, and the steps that all edits share.

use super::cavity::Cavity;
use super::journal::Tenant;
use super::pocket::Pocket;
use super::{Constraints, StrandId, VertexNotes};
use crate::delaunay::{Census, Level, View};
use crate::error::Result;
use crate::geometry::{Coordinate, Point};
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::{Edge, Slot, Topology};

/// An edit of a constrained level. It ends with `commit`, or after any error with `roll_back`.
pub struct Surgery<'a, C> {
    pub level: &'a mut Level<C>,
    pub marks: &'a mut Constraints,
    pub(super) before: (Census, Slot),
}

/// A vertex that the library made, as a weighted sum of older ones.
#[derive(Clone, Copy)]
pub struct Birth {
    pub vertex: Slot,
    /// On an edge the third is `INFINITE`, with no weight.
    pub parents: [Slot; 3],
    pub weights: [f64; 3],
}

/// Working space, kept between edits so that most allocate nothing.
#[derive(Default)]
pub struct Scratch {
    pub cavity: Cavity,
    pub pocket: Pocket,
    pub crossed: Vec<Edge>,
    pub pending: Vec<StrandId>,
    pub stack: Vec<Edge>,
}

/// The region of a triangle that is about to be replaced.
pub(super) const DUG: u32 = u32::MAX;

impl<'a, C: Coordinate> Surgery<'a, C> {
    /// The arrays of `marks` must cover the level, which has a vertex.
    #[inline]
    pub fn begin(level: &'a mut Level<C>, marks: &'a mut Constraints) -> Self {
        Self { before: (level.census, level.latest), level, marks }
    }

    #[inline(always)]
    pub fn view(&self) -> View<'_, C> {
        self.level.view()
    }

    /// Stores a vertex, which the caller goes on to link in.
    #[inline]
    pub fn stage(&mut self, point: Point<C>, label: u32) -> Result<Slot> {
        self.level.reserve(1 + self.marks.journal.removed.len())?;
        self.marks.cover(self.level.vertices.len() + 1)?;
        self.marks.journal.added.try_reserve(1)?;
        let slot = self.level.store(point, label);
        let triangles = self.level.take_triangles();
        self.marks.journal.added.push(Tenant { slot, triangles });
        self.marks.notes[slot as usize] = VertexNotes::default();
        triangles.into_iter().try_for_each(|spare| self.save(spare))?;
        Ok(slot)
    }

    /// Takes back the vertex that was staged last, before it is linked in.
    #[inline]
    pub fn unstage(&mut self) {
        if let Some(tenant) = self.marks.journal.added.pop() {
            self.marks.journal.forget(tenant.triangles);
            self.level.release(tenant.slot, tenant.triangles);
        }
    }

    /// The vertex that was staged last.
    #[inline(always)]
    pub(super) fn staged(&self) -> Tenant {
        *self.marks.journal.added.last().expect("a vertex is staged")
    }

    #[inline(always)]
    pub(super) fn region_at(&self, edge: Edge) -> u32 {
        self.marks.region_of[edge.triangle() as usize]
    }

    #[inline(always)]
    pub(super) fn set_region(&mut self, edge: Edge, region: u32) -> Result<()> {
        self.save(edge)?;
        self.marks.region_of[edge.triangle() as usize] = region;
        Ok(())
    }

    /// Gives `region` to the triangle of `start`, and to all that no wall separates from it.
    pub(super) fn flood(&mut self, start: Edge, region: u32) -> Result<()> {
        self.marks.scratch.stack.clear();
        let mut next = Some(start);
        while let Some(edge) = next {
            if self.region_at(edge) != region {
                self.set_region(edge, region)?;
                for side in edge.first().and_following() {
                    if !self.marks.is_wall(side) {
                        memory::push(&mut self.marks.scratch.stack, self.level.links.twin(side))?;
                    }
                }
            }
            next = self.marks.scratch.stack.pop();
        }
        Ok(())
    }

    /// Makes walls into plain edges, and flips until the level is constrained Delaunay again
    /// (Lawson, 1977). Each must have one region on both sides.
    pub(super) fn tear_down(&mut self, walls: &[Edge]) -> Result<()> {
        self.marks.scratch.stack.clear();
        for &wall in walls {
            self.set_wall(wall, NO_ID)?;
            memory::push(&mut self.marks.scratch.stack, wall)?;
        }
        while let Some(edge) = self.marks.scratch.stack.pop() {
            let twin = self.level.links.twin(edge);
            if self.marks.is_wall(edge) || !self.view().is_illegal(edge) {
                continue;
            }
            self.save(edge)?;
            self.save(twin)?;
            self.level.editor().flip(edge);
            let walls = &mut self.marks.walls;
            walls[edge.index()] = std::mem::replace(&mut walls[twin.next().index()], NO_ID);
            walls[twin.index()] = std::mem::replace(&mut walls[edge.next().index()], NO_ID);
            let around = [edge, edge.previous(), twin, twin.previous()];
            memory::extend(&mut self.marks.scratch.stack, around)?;
        }
        Ok(())
    }
}
