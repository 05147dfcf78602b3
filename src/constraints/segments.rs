//! Inserting and removing segments.

use super::trace::Way;
use super::{Birth, Crossings, Segment, Strand, StrandId, Surgery};
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::{Edge, INFINITE, Slot, Topology};

impl<C: Coordinate> Surgery<'_, C> {
    pub fn reserve_segments(&mut self, additional: usize) -> Result<()> {
        self.marks.segments.reserve(additional)?;
        self.marks.strands.reserve(additional + additional / 8)
    }

    /// Returns the new segment's id, or else that of a segment that it may not cross.
    #[inline]
    pub fn insert_segment(
        &mut self,
        ends: [Slot; 2],
        marker: i32,
        crossings: Crossings,
        births: &mut Vec<Birth>,
    ) -> Result<Result<u32, u32>> {
        let mut first = NO_ID;
        let mut strand = Strand { segment: NO_ID, ends, next: NO_ID, sibling: NO_ID };
        if ends[0] != ends[1] {
            first = self.marks.strands.add(strand)?;
        }
        strand.segment = self.marks.segments.add(Segment { ends, marker, first })?;
        if first == NO_ID {
            return Ok(Ok(strand.segment));
        }
        self.marks.strands.set(first, strand)?;

        self.marks.scratch.pending.clear();
        let mut next = Some(first);
        while let Some(id) = next {
            let [from, to] = self.marks.strands.at(id).ends;
            match self.trace(from, to)? {
                Way::Vertex(via) => self.postpone_half(id, via)?,
                Way::Wall(wall) if crossings == Crossings::Refuse => {
                    return Ok(Err(self
                        .marks
                        .strands_on(wall)
                        .map(|other| other.segment)
                        .fold(NO_ID, u32::min)));
                }
                Way::Wall(wall) => {
                    if let Some(via) = self.settle_crossing([from, to], wall, births)? {
                        self.postpone_half(id, via)?;
                    }
                }
                open => {
                    let edge = self.open_edge(open, from, to)?;
                    self.attach(edge, id)?;
                    next = self.marks.scratch.pending.pop();
                }
            }
        }
        Ok(Ok(strand.segment))
    }

    /// Makes a segment of each bare edge of the hull, counterclockwise. No triangle changes.
    pub fn close_hull(&mut self, marker: i32) -> Result<()> {
        let mut ghost = self.view().corner(INFINITE);
        for _ in 0..self.level.census.ghosts {
            if !self.marks.is_wall(ghost) {
                let [to, from] = self.level.links.ends(ghost);
                let _crosses_nothing =
                    self.insert_segment([from, to], marker, Crossings::Refuse, &mut Vec::new())?;
            }
            ghost = self.level.links.turn_back(ghost);
        }
        Ok(())
    }

    /// Cuts a strand that is not laid yet at `via`. It keeps the first half.
    fn postpone_half(&mut self, id: StrandId, via: Slot) -> Result<()> {
        let [_, second] = self.split_strands(id, self.marks.strands.at(id).ends[0], via)?;
        memory::push(&mut self.marks.scratch.pending, second)
    }

    pub fn remove_segment(&mut self, segment: u32) -> Result<()> {
        let mut id = self.marks.segments.get(segment).ok_or(Error::NoSuchSegment)?.first;
        self.marks.segments.remove(segment)?;
        while let Some(Strand { ends: [from, to], next, .. }) = self.marks.strands.get(id) {
            let edge = self.edge_between(from, to);
            let rest = self.without_strand(edge, id)?;
            self.marks.strands.remove(id)?;
            self.set_wall(edge, rest)?;
            if rest == NO_ID {
                self.merge_regions(edge)?;
                self.tear_down(&[edge])?;
            }
            id = next;
        }
        Ok(())
    }

    /// Outside wins over inside, then the greater label, then the tighter limit on area.
    fn merge_regions(&mut self, edge: Edge) -> Result<()> {
        let strength = |side: Edge| {
            let region = self.marks.region(side.triangle());
            (region.is_outside, region.label, -region.area_limit())
        };
        let twin = self.level.links.twin(edge);
        let (winner, loser) =
            if strength(edge) > strength(twin) { (edge, twin) } else { (twin, edge) };
        self.flood(loser, self.region_at(winner))
    }
}
