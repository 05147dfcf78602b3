//! The lists of strands on pieces.

use super::{Strand, StrandId, Surgery};
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::support::arena::NO_ID;
use crate::topology::{Edge, Slot, Topology};

impl<C: Coordinate> Surgery<'_, C> {
    /// Moves a list of strands onto `edge`.
    #[inline]
    pub(super) fn attach(&mut self, edge: Edge, mut list: StrandId) -> Result<()> {
        let mut first = self.marks.walls[edge.index()];
        if first == NO_ID {
            return self.set_wall(edge, list);
        }
        while let Some(strand) = self.marks.strands.get(list) {
            self.marks.strands.set(list, Strand { sibling: first, ..strand })?;
            (first, list) = (list, strand.sibling);
        }
        self.set_wall(edge, first)
    }

    /// Takes a strand out of the list on `edge`, and returns the rest of that list.
    pub(super) fn without_strand(&mut self, edge: Edge, id: StrandId) -> Result<StrandId> {
        let (strands, first) = (&mut self.marks.strands, self.marks.walls[edge.index()]);
        let sibling = strands.at(id).sibling;
        if first == id {
            return Ok(sibling);
        }
        let mut before = first;
        while strands.at(before).sibling != id {
            before = strands.at(before).sibling;
        }
        strands.set(before, Strand { sibling, ..strands.at(before) })?;
        Ok(first)
    }

    /// Cuts each strand of a list in two at `via`. Returns the list of the halves that touch
    /// `end`, and that of the others.
    #[inline]
    pub(super) fn split_strands(
        &mut self,
        mut list: StrandId,
        end: Slot,
        via: Slot,
    ) -> Result<[StrandId; 2]> {
        let (strands, mut halves) = (&mut self.marks.strands, [NO_ID; 2]);
        while let Some(whole) = strands.get(list) {
            let ([from, to], side) = (whole.ends, usize::from(whole.ends[0] != end));
            let next =
                strands.add(Strand { ends: [via, to], sibling: halves[1 - side], ..whole })?;
            strands
                .set(list, Strand { ends: [from, via], next, sibling: halves[side], ..whole })?;
            (halves[side], halves[1 - side], list) = (list, next, whole.sibling);
        }
        Ok(halves)
    }

    /// The inverse: joins the strands that pass from one of two spokes to the other.
    pub(super) fn join_strands(&mut self, spokes: [Edge; 2]) -> Result<StrandId> {
        let via = self.level.links.origin(spokes[0]);
        let mut arriving = Vec::new();
        for spoke in spokes {
            let mut id = self.marks.walls[spoke.index()];
            while let Some(strand) = self.marks.strands.get(id) {
                if strand.ends[1] == via {
                    crate::support::memory::push(&mut arriving, id)?;
                }
                id = strand.sibling;
            }
        }
        let (strands, mut joined) = (&mut self.marks.strands, NO_ID);
        for id in arriving {
            let first = strands.at(id);
            let second = strands.at(first.next);
            if second.ends[1] == first.ends[0] {
                return Err(Error::Pinned);
            }
            strands.remove(first.next)?;
            strands.set(
                id,
                Strand { ends: [first.ends[0], second.ends[1]], sibling: joined, ..second },
            )?;
            joined = id;
        }
        Ok(joined)
    }
}
