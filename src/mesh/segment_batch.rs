//! A batch of segments on its way in, and finding which of them to blame for a crossing.

use crate::constraints::SubsegmentId;
use crate::edit::{Crossings, Transaction};
use crate::error::{BatchError, Error, Result};
use crate::geometry::Coordinate;
use crate::queries::Snapper;
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::Slot;
use std::fmt;

/// Names a segment until it is removed. Ids are small, and freed ones are reused.
pub type SegmentId = u32;

/// The segment that a refused one crosses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Crossed {
    /// One that was in the mesh before.
    Segment(SegmentId),
    /// An earlier one of the same batch, by index.
    InBatch(usize),
}

/// Why segments were refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SegmentError {
    /// What was wrong.
    pub cause: Error,
    /// The first segment of the batch at fault, if the fault lies with one.
    pub index: Option<usize>,
    /// With [`Error::SegmentsCross`], what it crosses.
    pub crossed: Option<Crossed>,
}

impl From<Error> for SegmentError {
    fn from(cause: Error) -> Self {
        Self { cause, index: None, crossed: None }
    }
}

impl fmt::Display for SegmentError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        BatchError { cause: self.cause, index: self.index }.fmt(formatter)
    }
}

impl std::error::Error for SegmentError {}

#[derive(Default)]
pub(super) struct Plan {
    /// Ends and markers.
    pub segments: Vec<([Slot; 2], i32)>,
    /// What snapping asks for: the stops of each segment, and bends in the old ones.
    pub stops: Vec<Vec<Slot>>,
    pub bends: Vec<(SubsegmentId, Slot)>,
}

impl Plan {
    pub fn snap<C: Coordinate>(&mut self, mut snapper: Snapper<C>) -> Result<()> {
        for end in self.segments.iter_mut().flat_map(|(ends, _)| ends) {
            *end = snapper.snap_end(*end)?;
        }
        for &(ends, _) in &self.segments {
            memory::push(&mut self.stops, snapper.stops(ends)?)?;
        }
        self.bends = snapper.into_bends()?;
        Ok(())
    }

    /// Inserts the first `count` segments, and returns their ids.
    pub fn insert<C: Coordinate>(
        &self,
        transaction: &mut Transaction<C>,
        count: usize,
        crossings: Crossings,
    ) -> Result<Vec<SegmentId>, SegmentError> {
        transaction.restart_new_vertices();
        let mut ids = memory::with_capacity(count)?;
        if count > 0 {
            transaction.reserve_segments(count)?;
        }
        for bends in self.bends.chunk_by(|a, b| a.0 == b.0) {
            bends.iter().try_fold(bends[0].0, |id, &(_, via)| transaction.draw_through(id, via))?;
        }
        for &(ends, marker) in &self.segments[..count] {
            ids.push(transaction.add_segment(ends, marker, NO_ID)?);
        }
        ids.iter().zip(&self.stops).try_for_each(|(&id, stops)| transaction.reroute(id, stops))?;
        let Err(pair) = transaction.insert_segments(&ids, crossings)? else { return Ok(ids) };
        let [own, other] = pair.map(|segment| ids.iter().position(|&id| id == segment));
        let crossed = Some(own.min(other).map_or(Crossed::Segment(pair[1]), Crossed::InBatch));
        Err(SegmentError { cause: Error::SegmentsCross, index: own.max(other), crossed })
    }
}

/// Runs `attempt` on all `count` items. They do not go in in order, so one that it refuses for a
/// crossing may not be the first such. It then runs trials on those before, until they pass. A
/// trial that passes must end in [`Error::Cancelled`].
pub(super) fn first_crossing<T, E>(
    count: usize,
    mut attempt: impl FnMut(usize, bool) -> Result<T, E>,
    blame: impl Fn(&E) -> BatchError,
) -> Result<T, E> {
    let mut outcome = attempt(count, false);
    while let Err(error) = &outcome
        && let BatchError { cause: Error::SegmentsCross, index: Some(index @ 1..) } = blame(error)
    {
        match attempt(index, true) {
            Err(error) if blame(&error).cause == Error::Cancelled => break,
            earlier => outcome = earlier,
        }
    }
    outcome
}
