//! Insertion in two steps: the cavity is found first, so that the caller can judge the fan that
//! would replace it. The second step then gets all its memory before it writes, and needs no
//! journal.

use super::transaction::Transaction;
use super::triangulation::Triangulation;
use crate::constraints::TriangleConstraints;
use crate::delaunay::{Position, Side};
use crate::error::Result;
use crate::geometry::{Coordinate, Point};
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::{HalfEdge, Slot, Topology};

/// The triangles that a point would replace.
#[derive(Default)]
pub struct Cavity {
    /// Its boundary, counterclockwise from the edge that the search began with.
    pub sides: Vec<Side>,
    /// Their first edges.
    pub triangles: Vec<HalfEdge>,
    pending: Vec<HalfEdge>,
}

impl Cavity {
    /// `point` is in the triangle of `seed` or on a plain edge of it, and segments enclose it.
    #[inline(always)]
    pub fn find<C: Coordinate>(
        &mut self,
        mesh: &Triangulation<C>,
        seed: HalfEdge,
        point: Point<C>,
    ) -> Result<()> {
        let view = mesh.view();
        self.sides.clear();
        self.triangles.clear();
        self.pending.clear();
        memory::push(&mut self.triangles, seed.first())?;
        memory::extend(&mut self.pending, [seed.previous(), seed.next()])?;
        let (mut edge, mut from) = (seed, view.links.origin(seed));
        loop {
            let (outer, to) = (view.links.twin(edge), view.links.destination(edge));
            if !mesh.constraints.is_constrained(edge)
                && view.encircles_newcomer([to, from, view.links.apex(outer)], point)
            {
                memory::push(&mut self.triangles, outer.first())?;
                memory::push(&mut self.pending, outer.previous())?;
                edge = outer.next();
                continue;
            }
            memory::push(&mut self.sides, Side { outer, from, to })?;
            let Some(next) = self.pending.pop() else { return Ok(()) };
            (edge, from) = (next, to);
        }
    }
}

impl<C: Coordinate> Transaction<'_, C> {
    /// Inserts a provisional vertex whose cavity has just been found, and commits that; or else
    /// changes nothing that a roll back would not undo. The journal is empty.
    #[inline]
    pub fn fill_cavity(&mut self, cavity: &Cavity, point: Point<C>) -> Result<Slot> {
        let label = self.provisional_label()?;
        if self.change_log.is_some() {
            let vertex = self.insert(point, label, Position::Triangle(cavity.triangles[0]))?;
            return self.commit(|_, _| Ok(())).map(|()| vertex);
        }
        self.reserve(self.hierarchy.base.len() + 1)?;
        let Triangulation { hierarchy, constraints, journal, revision, .. } = &mut *self.mesh;
        let level = &mut hierarchy.base;
        constraints.cover(level.vertices.len() + 1)?;

        let (vertex, spare) = level.allocate(point, label);
        let region = constraints.regions.index_at(cavity.triangles[0].triangle());
        let fan = cavity.triangles.iter().copied().chain(spare).zip(cavity.sides.iter().copied());
        level.editor().fill_fan(vertex, fan.clone());
        level.counts.vertices += 1;
        for (first, side) in fan {
            let on_edges = [constraints.first_on(side.outer), NO_ID, NO_ID];
            constraints.set_triangle(first.triangle(), TriangleConstraints { on_edges, region });
            if on_edges[0] != NO_ID && !constraints.may_be_illegal {
                constraints.may_be_illegal = level.view().is_illegal(first);
            }
        }
        journal.level = level.snapshot();
        *revision += 1;
        Ok(vertex)
    }
}
