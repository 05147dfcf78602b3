//! Inserting vertices.

use super::journal::Change;
use super::transaction::Transaction;
use crate::constraints::TriangleConstraints;
use crate::delaunay::Position;
use crate::error::Result;
use crate::geometry::{Coordinate, Point};
use crate::support::arena::NO_ID;
use crate::topology::{HalfEdge, Slot, Topology};

/// A vertex that is stored but not linked in yet, and the two triangles that it will add.
#[derive(Clone, Copy)]
pub(super) struct Allocation {
    pub vertex: Slot,
    spare: [HalfEdge; 2],
}

impl<C: Coordinate> Transaction<'_, C> {
    /// The position of `point`, which is probably near the vertex `hint`.
    #[inline(always)]
    pub fn locate(&self, point: Point<C>, hint: Slot) -> Position {
        self.hierarchy.locate_next(point, hint)
    }

    /// After this, insertions up to `total` vertices in all fail only if there is a journal.
    pub fn reserve(&mut self, total: usize) -> Result<()> {
        self.mesh.reserve(total)
    }

    /// Sets the next vertex's place in the order of insertion, for the paper's tie rule.
    #[inline]
    pub fn set_next_rank(&mut self, rank: u64) {
        self.mesh.hierarchy.base.next_rank = rank;
    }

    /// Adds a vertex at `position`, which is not that of another. On a constrained edge, it splits
    /// the subsegments there. `id` is the one that it keeps in a move, or else `NONE`.
    #[inline(always)]
    pub fn insert(&mut self, point: Point<C>, id: u32, position: Position) -> Result<Slot> {
        if self.has_journal() {
            let allocation = self.allocate(point, id)?;
            return self.link(allocation, position).map(|()| allocation.vertex);
        }
        self.reserve(self.hierarchy.base.len() + 1)?;
        let vertex = self.mesh.hierarchy.base.insert(point, id, position);
        self.record(Change::Inserted(vertex)).map(|()| vertex)
    }

    #[inline]
    pub(super) fn allocate(&mut self, point: Point<C>, id: u32) -> Result<Allocation> {
        // Removed vertices keep their slots until the commit.
        self.reserve(self.hierarchy.base.len() + self.journal.removals + 1)?;
        if self.constraints.is_in_use() {
            self.mesh.constraints.cover(self.mesh.hierarchy.base.vertices.len() + 1)?;
        }
        // Only its record could free the slot again, so that must not fail.
        self.mesh.journal.changes.try_reserve(1)?;
        let (vertex, spare) = self.mesh.hierarchy.base.allocate(point, id);
        self.record(Change::Inserted(vertex))?;
        if spare[0] != HalfEdge::NONE {
            spare.into_iter().try_for_each(|first| self.save(first))?;
        }
        Ok(Allocation { vertex, spare })
    }

    /// Links a vertex in, and gives the new triangles their regions and subsegments.
    pub(super) fn link(&mut self, allocation: Allocation, position: Position) -> Result<()> {
        let Allocation { vertex, spare } = allocation;
        let region = position.edge().map_or(0, |edge| self.region_at(edge));
        let split = match position {
            Position::Edge(edge) if self.constraints.is_constrained(edge) => {
                let beyond = self.region_at(self.links().twin(edge));
                let split = (self.constraints.first_on(edge), self.links().ends(edge), beyond);
                self.set_subsegments(edge, NO_ID).map(|()| Some(split))?
            }
            _ => None,
        };
        if let Some(edge) = position.edge().filter(|_| self.view().counts.is_collinear()) {
            self.save(edge)?;
            self.save(self.links().twin(edge))?;
        }
        let mesh = &mut *self.mesh;
        let recorder = &mut (&mut mesh.journal, &mesh.constraints);
        mesh.hierarchy.base.editor().insert(vertex, position, spare, recorder)?;

        let Some((subsegments, [from, to], beyond)) = split else {
            if self.constraints.is_in_use() && self.hierarchy.base.len() > 1 {
                let first = self.view().corner(vertex);
                self.inherit_constraints([first, first], region);
            }
            return Ok(());
        };
        // The two halves of the split edge part the fan into its left and its right side.
        let spokes = [from, to].map(|end| self.edge_between(vertex, end));
        self.inherit_constraints([spokes[1].next(), spokes[0].next()], region);
        self.inherit_constraints([spokes[0].next(), spokes[1].next()], beyond);
        let halves = self.split_subsegments(subsegments, from, vertex)?;
        spokes.into_iter().zip(halves).try_for_each(|(spoke, half)| self.attach(spoke, half))
    }

    /// Gives `region` to the new triangles about a vertex, counterclockwise from the corner `first`
    /// up to `end`. Each takes the subsegments of its outer edge from the twin.
    #[inline]
    fn inherit_constraints(&mut self, [first, end]: [HalfEdge; 2], region: u32) {
        let (links, constraints) = (&self.mesh.hierarchy.base.links, &mut self.mesh.constraints);
        let mut corner = first;
        loop {
            let value = TriangleConstraints { on_edges: [NO_ID; 3], region };
            constraints.set_triangle(corner.triangle(), value);
            constraints.on_edge[corner.index()] = constraints.first_on(links.twin(corner));
            corner = links.turn(corner);
            if corner == end {
                return;
            }
        }
    }
}
