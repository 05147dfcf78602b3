//! Inserting, removing and reading segments.

use super::{Mesh, VertexId};
use crate::constraints::{Constraints, Crossings};
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::support::memory;
use crate::topology::{Edge, Topology};
use std::fmt;

/// Names a segment until it is removed. Ids are small, and freed ones are reused.
pub type SegmentId = u32;

/// Two vertices that the mesh must join by edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Segment {
    /// They may be the same.
    pub ends: [VertexId; 2],
    /// The caller's own.
    pub marker: i32,
}

/// An edge that lies on a segment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Piece {
    /// In the direction of the segment.
    pub ends: [VertexId; 2],
    /// Of overlapping segments, that with the lowest id.
    pub segment: SegmentId,
    /// That segment's marker.
    pub marker: i32,
}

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
        crate::BatchError { cause: self.cause, index: self.index }.fmt(formatter)
    }
}

impl std::error::Error for SegmentError {}

impl<C: Coordinate> Mesh<C> {
    /// Joins two vertices by edges that stay until the segment is removed. Vertices on the way
    /// divide it into pieces, and it may overlap other segments.
    pub fn insert_segment(
        &mut self,
        segment: Segment,
        crossings: Crossings,
    ) -> Result<SegmentId, SegmentError> {
        Ok(self.insert_segments([segment].into_iter(), crossings)?[0])
    }

    /// Inserts all of `segments` or none, and returns their ids. In a mesh that never had
    /// segments, segment `i` gets the id `i`.
    pub fn insert_segments(
        &mut self,
        segments: impl ExactSizeIterator<Item = Segment>,
        crossings: Crossings,
    ) -> Result<Vec<SegmentId>, SegmentError> {
        self.as_one_edit(|mesh| mesh.lay_segments(segments, crossings))
    }

    fn lay_segments(
        &mut self,
        segments: impl ExactSizeIterator<Item = Segment>,
        crossings: Crossings,
    ) -> Result<Vec<SegmentId>, SegmentError> {
        if crossings == Crossings::Split && !C::IS_FLOAT {
            return Err(Error::NeedsDoubles.into());
        }
        let (mut resolved, mut ids) =
            (memory::with_capacity(segments.len())?, memory::with_capacity(segments.len())?);
        for (index, Segment { ends: [from, to], marker }) in segments.enumerate() {
            let slot = |end| {
                self.ids
                    .slot(end)
                    .map_err(|cause| SegmentError { index: Some(index), ..cause.into() })
            };
            memory::push(&mut resolved, ([slot(from)?, slot(to)?], marker))?;
        }
        let (mut births, mut new_vertices) = (Vec::new(), Vec::new());
        if !resolved.is_empty() {
            self.operate(|surgery| {
                surgery.reserve_segments(resolved.len())?;
                for (index, &(ends, marker)) in resolved.iter().enumerate() {
                    if let Some((coming, _)) = resolved.get(index + 16) {
                        surgery.view().prefetch_around(coming[1], 1);
                    }
                    let id = surgery
                        .insert_segment(ends, marker, crossings, &mut births)?
                        .map_err(|other| {
                            let in_batch = ids.iter().position(|&id| id == other);
                            let crossed =
                                Some(in_batch.map_or(Crossed::Segment(other), Crossed::InBatch));
                            SegmentError {
                                cause: Error::SegmentsCross,
                                index: Some(index),
                                crossed,
                            }
                        })?;
                    memory::push(&mut ids, id)?;
                }
                new_vertices = memory::with_capacity(births.len())?;
                Ok::<_, SegmentError>(())
            })?;
        }
        self.new_vertices = new_vertices;
        births.into_iter().for_each(|birth| self.christen(birth));
        self.index_new_vertices();
        Ok(ids)
    }

    /// Makes a segment of each edge of the convex hull that is not on one yet.
    pub fn insert_hull_segments(&mut self, marker: i32) -> Result<()> {
        if self.vertex_count() >= 2 {
            self.operate(|surgery| surgery.close_hull(marker))?;
        }
        self.new_vertices.clear();
        self.forget_changes();
        Ok(())
    }

    /// Removes a segment. Vertices that split it stay. If it parted two regions they become
    /// one: outside if either was, and otherwise the one with the greater label, or else the
    /// tighter limit on area.
    pub fn remove_segment(&mut self, segment: SegmentId) -> Result<()> {
        self.remove_segments(&[segment]).map_err(|error| error.cause)
    }

    /// Removes all of `segments` or none. An id that is listed twice is dead the second time.
    pub fn remove_segments(&mut self, segments: &[SegmentId]) -> Result<(), crate::BatchError> {
        self.as_one_edit(|mesh| mesh.lift_segments(segments))
    }

    fn lift_segments(&mut self, segments: &[SegmentId]) -> Result<(), crate::BatchError> {
        let Some(&first) = segments.first() else { return Ok(()) };
        let blame = |index, cause| crate::BatchError {
            cause,
            index: (cause == Error::NoSuchSegment).then_some(index),
        };
        self.segment(first).map_err(|cause| blame(0, cause))?;
        self.operate(|surgery| {
            segments.iter().enumerate().try_for_each(|(index, &id)| {
                surgery.remove_segment(id).map_err(|cause| blame(index, cause))
            })
        })
    }

    /// The number of segments.
    pub fn segment_count(&self) -> usize {
        self.constraints.as_ref().map_or(0, |marks| marks.segments.len())
    }

    /// The segment ids, rising.
    pub fn segment_ids(&self) -> impl Iterator<Item = SegmentId> + Clone {
        self.constraints.iter().flat_map(|marks| marks.segments.iter().map(|(id, _)| id))
    }

    /// A segment as it was inserted.
    pub fn segment(&self, id: SegmentId) -> Result<Segment> {
        let segment = self.marks_with_segments()?.segments.get(id).ok_or(Error::NoSuchSegment)?;
        Ok(Segment { ends: segment.ends.map(|end| self.view().label(end)), marker: segment.marker })
    }

    /// The vertices along a segment, from its first end to its second. Each two in a row are a piece.
    pub fn segment_vertices(
        &self,
        id: SegmentId,
    ) -> Result<impl Iterator<Item = VertexId> + Clone> {
        let marks = self.marks_with_segments()?;
        let segment = marks.segments.get(id).ok_or(Error::NoSuchSegment)?;
        let slots = std::iter::once(segment.ends[0])
            .chain(marks.strands_of(segment).map(|strand| strand.ends[1]));
        Ok(slots.map(|slot| self.view().label(slot)))
    }

    /// The segments that the edge between two vertices is a piece of; none if there is no such edge.
    pub fn edge_segments(
        &self,
        [from, to]: [VertexId; 2],
    ) -> Result<impl Iterator<Item = SegmentId> + Clone> {
        let edge = self.view().edge_between(self.ids.slot(from)?, self.ids.slot(to)?);
        let strands = self
            .constraints
            .as_ref()
            .zip(edge)
            .into_iter()
            .flat_map(|(marks, edge)| marks.strands_on(edge));
        Ok(strands.map(|strand| strand.segment))
    }

    /// Each edge that lies on a segment, once, outside or not.
    pub fn pieces(&self) -> impl Iterator<Item = Piece> + Clone {
        let (view, marks) = (self.view(), self.constraints.as_ref());
        (0..view.links.len() as u32).map(Edge).filter_map(move |edge| {
            let strand = marks?.strands_on(edge).min_by_key(|strand| strand.segment)?;
            let (segment, marker) = (strand.segment, marks?.segments.at(strand.segment).marker);
            (view.links.ends(edge) == strand.ends).then(|| Piece {
                ends: self.ends_of(edge),
                segment,
                marker,
            })
        })
    }

    #[inline]
    pub(super) fn is_wall(&self, edge: Edge) -> bool {
        self.constraints.as_ref().is_some_and(|marks| marks.is_wall(edge))
    }

    /// Whether the mesh may fail to be Delaunay.
    #[inline]
    pub(super) fn has_walls(&self) -> bool {
        self.constraints.as_ref().is_some_and(Constraints::has_walls)
            && !self.view().census.is_flat()
    }

    fn marks_with_segments(&self) -> Result<&Constraints> {
        self.constraints.as_ref().ok_or(Error::NoSuchSegment)
    }
}
