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
    /// Those of the sides that are constrained. Most cavities have none.
    pub subsegments: Vec<Side>,
    /// Their first edges.
    triangles: Vec<HalfEdge>,
    /// The edges that are yet to be tested, each with its destination.
    pending: Vec<(HalfEdge, Slot)>,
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
        self.subsegments.clear();
        self.triangles.clear();
        self.pending.clear();
        let (mut edge, [apex, mut from, mut to]) = (seed, view.links.corners(seed));
        memory::push(&mut self.triangles, seed.first())?;
        memory::extend(&mut self.pending, [(seed.previous(), from), (seed.next(), apex)])?;
        loop {
            let outer = view.links.twin(edge);
            let far = view.links.apex(outer);
            if mesh.constraints.is_constrained(edge) {
                memory::push(&mut self.subsegments, Side { outer, from, to })?;
            } else if view.encircles_newcomer([to, from, far], point) {
                memory::push(&mut self.triangles, outer.first())?;
                memory::push(&mut self.pending, (outer.previous(), to))?;
                (edge, to) = (outer.next(), far);
                continue;
            }
            memory::push(&mut self.sides, Side { outer, from, to })?;
            let Some(next) = self.pending.pop() else { return Ok(()) };
            (from, (edge, to)) = (to, next);
        }
    }
}

impl<C: Coordinate> Transaction<'_, C> {
    /// Inserts a provisional vertex whose cavity has just been found, and commits that; or else
    /// changes nothing that a roll back would not undo. The journal is empty.
    #[inline]
    pub fn fill_cavity(&mut self, cavity: &mut Cavity, point: Point<C>) -> Result<Slot> {
        let label = self.provisional_label()?;
        if self.change_log.is_some() {
            let vertex = self.insert(point, label, Position::Triangle(cavity.triangles[0]))?;
            return self.commit(|_, _| Ok(())).map(|()| vertex);
        }
        self.reserve(self.hierarchy.base.len() + 1)?;
        let Triangulation { hierarchy, constraints, journal, revision, .. } = &mut *self.mesh;
        let level = &mut hierarchy.base;
        cavity.triangles.try_reserve(2)?;
        constraints.cover(level.vertices.len() + 1)?;

        let (vertex, spare) = level.allocate(point, label);
        let region = constraints.regions.index_at(cavity.triangles[0].triangle());
        cavity.triangles.extend(spare);
        let fan = cavity.triangles.iter().copied().zip(cavity.sides.iter().copied());
        level.editor().fill_fan(vertex, fan);
        level.counts.vertices += 1;
        let plain = TriangleConstraints { on_edges: [NO_ID; 3], region };
        cavity.triangles.iter().for_each(|it| constraints.set_triangle(it.triangle(), plain));
        let view = level.view();
        for side in &cavity.subsegments {
            let edge = view.links.twin(side.outer);
            constraints.on_edge[edge.index()] = constraints.first_on(side.outer);
            constraints.may_be_illegal = constraints.may_be_illegal || view.is_illegal(edge);
        }
        journal.level = level.snapshot();
        *revision += 1;
        Ok(vertex)
    }
}
