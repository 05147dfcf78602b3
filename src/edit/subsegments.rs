//! The list of subsegments on each constrained edge. It has several where segments overlap.

use super::transaction::Transaction;
use crate::constraints::{Constraints, Subsegment, SubsegmentId};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::{HalfEdge, Slot, Topology};

impl<C: Coordinate> Transaction<'_, C> {
    /// Sets the list of `edge` and its twin.
    #[inline]
    pub(super) fn set_subsegments(&mut self, edge: HalfEdge, list: SubsegmentId) -> Result<()> {
        for side in [edge, self.links().twin(edge)] {
            self.mesh.journal.save_edge(&self.mesh.constraints, side)?;
            self.mesh.constraints.on_edge[side.index()] = list;
        }
        Ok(())
    }

    /// Moves a list of subsegments onto `edge`.
    #[inline]
    pub(super) fn attach(&mut self, edge: HalfEdge, mut list: SubsegmentId) -> Result<()> {
        let mut first = self.constraints.first_on(edge);
        if first == NO_ID {
            return self.set_subsegments(edge, list);
        }
        while let Some(subsegment) = self.mesh.constraints.subsegments.get(list) {
            self.mesh
                .constraints
                .subsegments
                .set(list, Subsegment { sibling: first, ..subsegment })?;
            (first, list) = (list, subsegment.sibling);
        }
        self.set_subsegments(edge, first)
    }

    /// Frees the subsegments on `edge` whose segment is gone, and returns the list of the others.
    pub(super) fn without_orphans(&mut self, edge: HalfEdge) -> Result<SubsegmentId> {
        let (mut id, mut rest) = (self.constraints.first_on(edge), NO_ID);
        let Constraints { segments, subsegments, .. } = &mut self.mesh.constraints;
        while let Some(subsegment) = subsegments.get(id) {
            if segments.get(subsegment.segment).is_some() {
                subsegments.set(id, Subsegment { sibling: rest, ..subsegment })?;
                rest = id;
            } else {
                subsegments.remove(id)?;
            }
            id = subsegment.sibling;
        }
        Ok(rest)
    }

    /// Cuts each subsegment of a list in two at `via`. Returns the list of the halves that touch
    /// `end`, and that of the others.
    #[inline]
    pub(super) fn split_subsegments(
        &mut self,
        mut list: SubsegmentId,
        end: Slot,
        via: Slot,
    ) -> Result<[SubsegmentId; 2]> {
        let (arena, mut halves) = (&mut self.mesh.constraints.subsegments, [NO_ID; 2]);
        while let Some(whole) = arena.get(list) {
            let ([from, to], side) = (whole.ends, usize::from(whole.ends[0] != end));
            let next =
                arena.add(Subsegment { ends: [via, to], sibling: halves[1 - side], ..whole })?;
            arena.set(
                list,
                Subsegment { ends: [from, via], next, sibling: halves[side], ..whole },
            )?;
            (halves[side], halves[1 - side], list) = (list, next, whole.sibling);
        }
        Ok(halves)
    }

    /// The inverse: joins the subsegments that pass through a vertex, from one of two edges
    /// that leave it to the other. If one turns back instead, nothing changes and the result
    /// is `None`.
    pub(super) fn join_subsegments(
        &mut self,
        spokes: [HalfEdge; 2],
    ) -> Result<Option<SubsegmentId>> {
        let via = self.links().origin(spokes[0]);
        let mut arriving = Vec::new();
        for spoke in spokes {
            let mut id = self.constraints.first_on(spoke);
            while let Some(subsegment) = self.mesh.constraints.subsegments.get(id) {
                if subsegment.ends[1] == via {
                    if self.constraints.subsegments.at(subsegment.next).ends[1]
                        == subsegment.ends[0]
                    {
                        return Ok(None);
                    }
                    memory::push(&mut arriving, id)?;
                }
                id = subsegment.sibling;
            }
        }
        let (arena, mut joined) = (&mut self.mesh.constraints.subsegments, NO_ID);
        for id in arriving {
            let first = arena.at(id);
            let second = arena.at(first.next);
            arena.remove(first.next)?;
            arena.set(
                id,
                Subsegment { ends: [first.ends[0], second.ends[1]], sibling: joined, ..second },
            )?;
            joined = id;
        }
        Ok(Some(joined))
    }
}
