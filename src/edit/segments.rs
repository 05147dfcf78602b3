//! Inserting and removing segments.

use super::crossing::Crossings;
use super::trace::Way;
use super::transaction::Transaction;
use crate::constraints::{Segment, Subsegment, SubsegmentId};
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

impl<C: Coordinate> Transaction<'_, C> {
    /// Comes before [`insert_segment`](Self::insert_segment). The mesh has a vertex.
    pub fn reserve_segments(&mut self, additional: usize) -> Result<()> {
        self.use_constraints()?;
        self.mesh.constraints.segments.reserve(additional)?;
        self.mesh.constraints.subsegments.reserve(additional + additional / 8)
    }

    /// Returns the new segment's id, or else that of a segment that it may not cross.
    #[inline]
    pub fn insert_segment(
        &mut self,
        ends: [Slot; 2],
        marker: i32,
        crossings: Crossings,
    ) -> Result<Result<u32, u32>> {
        let mut first = NO_ID;
        let mut subsegment = Subsegment { segment: NO_ID, ends, next: NO_ID, sibling: NO_ID };
        if ends[0] != ends[1] {
            first = self.mesh.constraints.subsegments.add(subsegment)?;
        }
        subsegment.segment = self.mesh.constraints.segments.add(Segment { ends, marker, first })?;
        if first == NO_ID {
            return Ok(Ok(subsegment.segment));
        }
        self.mesh.constraints.subsegments.set(first, subsegment)?;

        self.mesh.scratch.pending.clear();
        let mut next = Some(first);
        while let Some(id) = next {
            let [from, to] = self.mesh.constraints.subsegments.at(id).ends;
            match self.trace(from, to)? {
                Way::Vertex(via) => self.postpone_half(id, via)?,
                Way::Constrained(crossed) if crossings == Crossings::Refuse => {
                    let others =
                        self.constraints.subsegments_on(crossed).map(|other| other.segment);
                    return Ok(Err(others.fold(NO_ID, u32::min)));
                }
                Way::Constrained(crossed) => {
                    if let Some(via) = self.settle_crossing([from, to], crossed)? {
                        self.postpone_half(id, via)?;
                    }
                }
                open => {
                    let edge = self.open_edge(open, from, to)?;
                    self.attach(edge, id)?;
                    next = self.mesh.scratch.pending.pop();
                }
            }
        }
        Ok(Ok(subsegment.segment))
    }

    /// Makes a segment of each unconstrained edge of the hull, counterclockwise. No triangle
    /// changes.
    pub fn constrain_hull(&mut self, marker: i32) -> Result<()> {
        self.use_constraints()?;
        let mut ghost = self.view().corner(INFINITE);
        for _ in 0..self.view().counts.ghosts {
            if !self.constraints.is_constrained(ghost) {
                let [to, from] = self.links().ends(ghost);
                let _crosses_nothing =
                    self.insert_segment([from, to], marker, Crossings::Refuse)?;
            }
            ghost = self.links().turn_back(ghost);
        }
        Ok(())
    }

    /// Cuts a subsegment that is not an edge yet at `via`. It keeps the first half.
    fn postpone_half(&mut self, id: SubsegmentId, via: Slot) -> Result<()> {
        let [_, second] =
            self.split_subsegments(id, self.mesh.constraints.subsegments.at(id).ends[0], via)?;
        memory::push(&mut self.mesh.scratch.pending, second)
    }

    pub fn remove_segment(&mut self, segment: u32) -> Result<()> {
        let mut id = self.mesh.constraints.segments.get(segment).ok_or(Error::NoSuchSegment)?.first;
        self.mesh.constraints.segments.remove(segment)?;
        while let Some(Subsegment { ends: [from, to], next, .. }) =
            self.mesh.constraints.subsegments.get(id)
        {
            let edge = self.edge_between(from, to);
            let rest = self.without_subsegment(edge, id)?;
            self.mesh.constraints.subsegments.remove(id)?;
            self.set_subsegments(edge, rest)?;
            if rest == NO_ID {
                self.merge_regions(edge)?;
                self.unconstrain(&[edge])?;
            }
            id = next;
        }
        Ok(())
    }

    /// Makes constrained edges into plain ones, and flips until the level is constrained Delaunay
    /// again (Lawson, 1977). Each must have one region on both sides.
    pub(super) fn unconstrain(&mut self, edges: &[HalfEdge]) -> Result<()> {
        edges.iter().try_for_each(|&edge| self.set_subsegments(edge, NO_ID))?;
        self.mesh.scratch.stack.clear();
        memory::extend(&mut self.mesh.scratch.stack, edges.iter().copied())?;
        while let Some(edge) = self.mesh.scratch.stack.pop() {
            let twin = self.links().twin(edge);
            if self.constraints.is_constrained(edge) || !self.view().is_illegal(edge) {
                continue;
            }
            self.save(edge)?;
            self.save(twin)?;
            self.mesh.hierarchy.base.editor().flip(edge);
            let on_edge = &mut self.mesh.constraints.on_edge;
            on_edge[edge.index()] = std::mem::replace(&mut on_edge[twin.next().index()], NO_ID);
            on_edge[twin.index()] = std::mem::replace(&mut on_edge[edge.next().index()], NO_ID);
            let around = [edge, edge.previous(), twin, twin.previous()];
            memory::extend(&mut self.mesh.scratch.stack, around)?;
        }
        Ok(())
    }
}
