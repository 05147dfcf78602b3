//! Inserting segments: first their records, and then their edges.

use super::crossing::Crossings;
use super::trace::Way;
use super::transaction::Transaction;
use crate::constraints::{Polygon, Segment, Subsegment, SubsegmentId};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::arena::NO_ID;
use crate::support::{memory, shuffle};
use crate::topology::{Slot, Topology};

/// The ids of a segment that was on its way in, and of one that it may not cross.
pub type CrossingPair = [u32; 2];

impl<C: Coordinate> Transaction<'_, C> {
    /// Comes before [`add_segment`](Self::add_segment). The mesh has a vertex.
    pub fn reserve_segments(&mut self, additional: usize) -> Result<()> {
        self.use_constraints()?;
        self.mesh.journal.reserve_edges(2 * additional)?;
        self.mesh.constraints.segments.reserve(additional)?;
        self.mesh.constraints.subsegments.reserve(additional + additional / 8)
    }

    /// Records a segment, as a side of `polygon` unless that is `NO_ID`, and returns its id.
    /// [`insert_segments`](Self::insert_segments) must follow.
    #[inline]
    pub fn add_segment(&mut self, ends: [Slot; 2], marker: i32, polygon: u32) -> Result<u32> {
        let constraints = &mut self.mesh.constraints;
        let owner = constraints.polygons.get(polygon);
        let previous = owner.map_or(NO_ID, |owner| owner.last_segment);
        let subsegment = Subsegment { segment: NO_ID, ends, next: NO_ID, sibling: NO_ID };
        let first =
            if ends[0] == ends[1] { NO_ID } else { constraints.subsegments.add(subsegment)? };
        let segment =
            constraints.segments.add(Segment { ends, marker, first, polygon, previous })?;
        if first != NO_ID {
            constraints.subsegments.set(first, Subsegment { segment, ..subsegment })?;
        }
        if let Some(owner) = owner {
            constraints.polygons.set(polygon, Polygon { last_segment: segment, ..owner })?;
        }
        Ok(segment)
    }

    /// Makes a segment that is not inserted yet go by way of `stops`, in order.
    pub fn reroute(&mut self, segment: u32, stops: &[Slot]) -> Result<()> {
        let mut rest = self.constraints.segments.at(segment).first;
        stops.iter().try_for_each(|&stop| self.cut(rest, stop).map(|second| rest = second))
    }

    /// Makes edges of segments that have been added.
    ///
    /// Short ones go in as they come, which is kind to the cache. In a bad order, each long one
    /// could destroy what the last had built, so those wait, and go in at random (Shewchuk and
    /// Brown, 2015).
    pub fn insert_segments(
        &mut self,
        segments: &[u32],
        crossings: Crossings,
    ) -> Result<Result<(), CrossingPair>> {
        const MOST_CROSSED_BY_SHORT: usize = 32;
        let most = if segments.len() > 1 { MOST_CROSSED_BY_SHORT } else { usize::MAX };
        let mut long = Vec::new();
        for (index, &segment) in segments.iter().enumerate() {
            self.prefetch_ends(&segments[index..]);
            let mut next = self.constraints.segments.at(segment).first;
            while let Some(subsegment) = self.constraints.subsegments.get(next) {
                if let Err(pair) = self.insert_subsegment(next, crossings, most, &mut long)? {
                    return Ok(Err(pair));
                }
                next = subsegment.next;
            }
        }
        shuffle(&mut long);
        while let Some(id) = long.pop() {
            if let Err(pair) = self.insert_subsegment(id, crossings, usize::MAX, &mut long)? {
                return Ok(Err(pair));
            }
        }
        Ok(Ok(()))
    }

    /// Loads what the `coming` segments will read: first a vertex, and later its triangle.
    #[inline(always)]
    fn prefetch_ends(&self, coming: &[u32]) {
        const LOOKAHEAD: usize = 16;
        let (view, constraints) = (self.view(), &self.constraints);
        let end = |place: usize| constraints.segments.at(coming[place]).ends[1];
        if coming.len() > LOOKAHEAD {
            view.prefetch_around(end(LOOKAHEAD), 3);
            let first = view.corner(end(LOOKAHEAD / 2)).index().wrapping_sub(12);
            memory::prefetch_run(view.links, first, 32);
            memory::prefetch_run(&constraints.on_edge, first, 32);
        }
    }

    /// Parts of it that cross more than `most` edges are left in `long`.
    #[inline]
    fn insert_subsegment(
        &mut self,
        first: SubsegmentId,
        crossings: Crossings,
        most: usize,
        long: &mut Vec<SubsegmentId>,
    ) -> Result<Result<(), CrossingPair>> {
        self.mesh.scratch.pending.clear();
        let mut next = Some(first);
        while let Some(id) = next {
            let Subsegment { segment, ends: [from, to], .. } = self.constraints.subsegments.at(id);
            let via = match self.trace_within(from, to, most)? {
                Some(Way::Vertex(via)) => via,
                Some(Way::Constrained(crossed)) if crossings == Crossings::Refuse => {
                    let others = self.constraints.subsegments_on(crossed).map(|it| it.segment);
                    return Ok(Err([segment, others.fold(NO_ID, u32::min)]));
                }
                Some(Way::Constrained(crossed)) => {
                    let Some(via) = self.settle_crossing([from, to], crossed)? else { continue };
                    via
                }
                open => {
                    match open {
                        Some(way) => {
                            self.open_edge(way, from, to).and_then(|at| self.attach(at, id))?
                        }
                        None => memory::push(long, id)?,
                    }
                    next = self.mesh.scratch.pending.pop();
                    continue;
                }
            };
            let second = self.cut(id, via)?;
            memory::push(&mut self.mesh.scratch.pending, second)?;
        }
        Ok(Ok(()))
    }

    /// Cuts a subsegment that is not an edge yet at `via`. It keeps the first half, and returns the
    /// second.
    fn cut(&mut self, id: SubsegmentId, via: Slot) -> Result<SubsegmentId> {
        Ok(self.split_subsegments(id, self.constraints.subsegments.at(id).ends[0], via)?[1])
    }

    /// Makes a segment of each edge of the hull, counterclockwise, unless it is on one that
    /// `will_do`. No triangle changes.
    pub fn constrain_hull(&mut self, marker: i32, will_do: impl Fn(Segment) -> bool) -> Result<()> {
        self.use_constraints()?;
        // From a fixed start, so that the ids of the segments do not depend on storage.
        let Some(mut ghost) = self.view().first_ghost() else { return Ok(()) };
        for _ in 0..self.view().counts.ghosts {
            ghost = self.links().turn_back(ghost);
            let segments = &self.constraints.segments;
            if !self.constraints.subsegments_on(ghost).any(|it| will_do(segments.at(it.segment))) {
                let [to, from] = self.links().ends(ghost);
                let segment = self.add_segment([from, to], marker, NO_ID)?;
                self.attach(ghost, self.constraints.segments.at(segment).first)?;
            }
        }
        Ok(())
    }
}
