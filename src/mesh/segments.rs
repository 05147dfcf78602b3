//! Inserting, removing and reading segments.

use super::lifecycle::Mesh;
use super::segment_batch::{Plan, SegmentError, SegmentId, first_crossing};
use crate::edit::{Crossings, VertexId};
use crate::error::{BatchError, Error, Result};
use crate::geometry::Coordinate;
use crate::queries::Snapper;
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::{HalfEdge, Topology};

/// Two vertices that the mesh must join by edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Segment {
    /// They may be the same.
    pub ends: [VertexId; 2],
    /// The caller's own.
    pub marker: i32,
}

/// An edge that lies on a segment: a subsegment, or constrained edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Piece {
    /// In the direction of the segment.
    pub ends: [VertexId; 2],
    /// Of overlapping segments, that with the lowest id.
    pub segment: SegmentId,
    /// That segment's marker.
    pub marker: i32,
}

impl<C: Coordinate> Mesh<C> {
    /// Joins two vertices by edges that stay until the segment is removed. Vertices on the way
    /// divide it into pieces (subsegments), and it may overlap other segments.
    ///
    /// ```
    /// # use delhier::{Crossings, Mesh, Segment};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// let diagonal = mesh.insert_segment(Segment { ends: [0, 2], marker: 7 }, Crossings::Refuse)?;
    /// assert!(mesh.segment_vertices(diagonal)?.eq([0, 4, 2]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn insert_segment(
        &mut self,
        segment: Segment,
        crossings: Crossings,
    ) -> Result<SegmentId, SegmentError> {
        Ok(self.insert_segments([segment].into_iter(), crossings)?[0])
    }

    /// Inserts all of `segments` or none, and returns their ids. In a mesh that never had
    /// segments, segment `i` gets the id `i`.
    ///
    /// ```
    /// # use delhier::{Crossings, Mesh, Segment};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]])?;
    /// let diagonals = [[0, 2], [1, 3]].map(|ends| Segment { ends, marker: 0 });
    /// assert!(mesh.insert_segments(diagonals.into_iter(), Crossings::Refuse).is_err());
    ///
    /// mesh.insert_segments(diagonals.into_iter(), Crossings::Split)?;
    /// assert_eq!(mesh.point(mesh.new_vertices()[0].vertex)?, [2.0, 2.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn insert_segments(
        &mut self,
        segments: impl ExactSizeIterator<Item = Segment>,
        crossings: Crossings,
    ) -> Result<Vec<SegmentId>, SegmentError> {
        self.insert_snapped_segments(segments, crossings, 0.0)
    }

    /// As [`insert_segments`](Self::insert_segments), but segments that almost touch are joined.
    /// An end within `distance` of a vertex of another segment is replaced by that vertex. Any
    /// other end, old or new, draws the segments that pass within `distance` through itself. No
    /// vertex moves.
    ///
    /// ```
    /// # use delhier::{Crossings, Mesh, Segment};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [3.0, 1.0], [1.0, 0.333334], [1.0, 2.0]])?;
    /// let tee = [[0, 1], [2, 3]].map(|ends| Segment { ends, marker: 0 });
    /// let ids = mesh.insert_snapped_segments(tee.into_iter(), Crossings::Refuse, 1e-5)?;
    /// assert!(mesh.segment_vertices(ids[0])?.eq([0, 2, 1]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn insert_snapped_segments(
        &mut self,
        segments: impl ExactSizeIterator<Item = Segment>,
        crossings: Crossings,
        distance: f64,
    ) -> Result<Vec<SegmentId>, SegmentError> {
        if crossings == Crossings::Split && !C::IS_FLOAT {
            return Err(Error::NeedsDoubles.into());
        } else if !(0.0..f64::INFINITY).contains(&distance) {
            return Err(Error::BadOption.into());
        }
        let mut plan = Plan { segments: memory::with_capacity(segments.len())?, ..Plan::default() };
        // A crossing among the segments before a dead id is the earlier fault.
        let mut dead = None;
        for (index, Segment { ends, marker }) in segments.enumerate() {
            let [Ok(from), Ok(to)] = ends.map(|end| self.core.ids.slot(end)) else {
                dead = Some(SegmentError { index: Some(index), ..Error::NoSuchVertex.into() });
                break;
            };
            memory::push(&mut plan.segments, ([from, to], marker))?;
        }
        if distance > 0.0 {
            plan.snap(Snapper::new(&self.core, distance))?;
        }
        self.keeping_order(|mesh| {
            let attempt = |count: usize, is_trial: bool| {
                mesh.edit(|transaction| {
                    let ids = plan.insert(transaction, count, crossings)?;
                    if is_trial { Err(Error::Cancelled.into()) } else { dead.map_or(Ok(ids), Err) }
                })
            };
            first_crossing(
                plan.segments.len(),
                attempt,
                |&SegmentError { cause, index, .. }| BatchError { cause, index },
            )
        })
    }

    /// Makes a segment of each edge of the convex hull that is not on one yet.
    pub fn insert_hull_segments(&mut self, marker: i32) -> Result<()> {
        let has_edges = self.vertex_count() >= 2;
        self.edit(|transaction| {
            transaction.restart_new_vertices();
            if has_edges { transaction.constrain_hull(marker, |_| true) } else { Ok(()) }
        })
    }

    /// Removes a segment. Vertices that split it stay. If it parted two regions they become
    /// one: outside if either was, and otherwise the one with the greater label, or else the
    /// tighter limit on area.
    ///
    /// ```
    /// # use delhier::{Crossings, Error, Mesh, Segment};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// let side = mesh.insert_segment(Segment { ends: [0, 1], marker: 0 }, Crossings::Refuse)?;
    /// assert_eq!(mesh.remove(0), Err(Error::Pinned));
    /// mesh.remove_segment(side)?;
    /// mesh.remove(0)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn remove_segment(&mut self, segment: SegmentId) -> Result<()> {
        self.remove_segments(&[segment]).map_err(|error| error.cause)
    }

    /// Removes all of `segments` or none. An id that is listed twice is dead the second time.
    pub fn remove_segments(&mut self, segments: &[SegmentId]) -> Result<(), BatchError> {
        self.edit(|transaction| {
            let mut orphans = Vec::new();
            for (index, &id) in segments.iter().enumerate() {
                match transaction.constraints.segments.get(id).map(|segment| segment.polygon) {
                    Some(NO_ID) => transaction.forget_segment(id, &mut orphans)?,
                    Some(_) => return Err(BatchError::at(index, Error::PartOfPolygon)),
                    None => return Err(BatchError::at(index, Error::NoSuchSegment)),
                }
            }
            Ok(transaction.remove_subsegments(&orphans)?)
        })
    }

    /// The number of segments.
    pub fn segment_count(&self) -> usize {
        self.core.constraints.segments.len()
    }

    /// The segment ids, rising.
    pub fn segment_ids(&self) -> impl Iterator<Item = SegmentId> + Clone {
        self.core.constraints.segments.iter().map(|(id, _)| id)
    }

    /// A segment as it was inserted.
    pub fn segment(&self, id: SegmentId) -> Result<Segment> {
        let segment = self.core.constraints.segments.get(id).ok_or(Error::NoSuchSegment)?;
        Ok(Segment { ends: segment.ends.map(|end| self.view().label(end)), marker: segment.marker })
    }

    /// The vertices along a segment, from its first end to its second. Each two in a row are a
    /// piece.
    pub fn segment_vertices(
        &self,
        id: SegmentId,
    ) -> Result<impl Iterator<Item = VertexId> + Clone> {
        let constraints = &self.core.constraints;
        let segment = constraints.segments.get(id).ok_or(Error::NoSuchSegment)?;
        let slots = std::iter::once(segment.ends[0])
            .chain(constraints.subsegments_of(segment).map(|subsegment| subsegment.ends[1]));
        Ok(slots.map(|slot| self.view().label(slot)))
    }

    /// The segments that the edge between two vertices is a piece of; none if there is no such
    /// edge.
    pub fn edge_segments(
        &self,
        [from, to]: [VertexId; 2],
    ) -> Result<impl Iterator<Item = SegmentId> + Clone> {
        let edge = self.view().edge_between(self.core.ids.slot(from)?, self.core.ids.slot(to)?);
        let subsegments =
            edge.into_iter().flat_map(|edge| self.core.constraints.subsegments_on(edge));
        Ok(subsegments.map(|subsegment| subsegment.segment))
    }

    /// Each edge that lies on a segment (each constrained edge), once, outside or not.
    pub fn pieces(&self) -> impl Iterator<Item = Piece> + Clone {
        let (view, constraints) = (self.view(), &self.core.constraints);
        (0..view.links.len() as u32).map(HalfEdge).filter_map(move |edge| {
            let subsegment =
                constraints.subsegments_on(edge).min_by_key(|subsegment| subsegment.segment)?;
            let (segment, marker) =
                (subsegment.segment, constraints.segments.at(subsegment.segment).marker);
            (view.links.ends(edge) == subsegment.ends).then(|| Piece {
                ends: self.ends_of(edge),
                segment,
                marker,
            })
        })
    }
}
