//! Inserting and removing polygons.

use super::lifecycle::Mesh;
use super::segment_batch::first_crossing;
use crate::constraints::Region;
use crate::edit::{Batch, Crossings, MAX_VERTICES, Transaction};
use crate::error::{BatchError, Error, Result};
use crate::geometry::{Coordinate, Point, Points, check_point};
use crate::support::memory;
use crate::topology::Slot;
use std::ops::Range;

/// Names a polygon until it is removed. Ids are small, and freed ones are reused.
pub type PolygonId = u32;

/// An area to add to the inside of a mesh, or to cut out of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Polygon<Rings> {
    /// Each is a list of points, closed or not, in either direction. A place is in the polygon if
    /// it is in an odd number of them.
    pub rings: Rings,
    /// The label of its triangles, and the marker of its segments.
    pub label: i32,
    /// Whether it is outside, as an obstacle is.
    pub cut: bool,
}

/// Polygons, copied and checked, with their rings end to end.
struct Outlines<C> {
    points: Vec<Point<C>>,
    /// Ranges of `points`.
    rings: Vec<Range<usize>>,
    /// With ranges of `rings`.
    polygons: Vec<Polygon<Range<usize>>>,
}

impl<C: Coordinate> Outlines<C> {
    fn push(&mut self, polygon: Polygon<impl IntoIterator<Item: Points<C>>>) -> Result<()> {
        let (Polygon { rings, label, cut }, first_ring) = (polygon, self.rings.len());
        for ring in rings {
            let first = self.points.len();
            if ring.count() > MAX_VERTICES - first {
                return Err(Error::TooManyPoints);
            }
            for point in (0..ring.count()).map(|index| ring.at(index)) {
                check_point(point)?;
                if self.points[first..].last() != Some(&point) {
                    memory::push(&mut self.points, point)?;
                }
            }
            if matches!(self.points[first..], [start, .., end] if start == end) {
                self.points.pop();
            }
            memory::push(&mut self.rings, first..self.points.len())?;
        }
        memory::push(
            &mut self.polygons,
            Polygon { rings: first_ring..self.rings.len(), label, cut },
        )
    }

    /// Inserts the first `count` polygons, whose points are at `slots`.
    fn insert(
        &self,
        transaction: &mut Transaction<C>,
        slots: &[Slot],
        count: usize,
    ) -> Result<Vec<PolygonId>, BatchError> {
        let (mut ids, mut segments) = (memory::with_capacity(count)?, Vec::new());
        if !slots.is_empty() {
            transaction.reserve_segments(slots.len())?;
        }
        for polygon in &self.polygons[..count] {
            let id = transaction.add_polygon()?;
            for ring in self.rings[polygon.rings.clone()].iter().map(|ring| &slots[ring.clone()]) {
                for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                    let segment = transaction.add_segment([from, to], polygon.label, id)?;
                    memory::push(&mut segments, segment)?;
                }
            }
            ids.push(id);
        }
        let crossings = if C::IS_FLOAT { Crossings::Split } else { Crossings::Refuse };
        if let Err(pair) = transaction.insert_segments(&segments, crossings)? {
            let owners = pair.map(|segment| transaction.constraints.segments.at(segment).polygon);
            let index = ids.iter().rposition(|id| owners.contains(id));
            return Err(BatchError { cause: Error::SegmentsCross, index });
        }
        for (&id, &Polygon { label, cut, .. }) in ids.iter().zip(&self.polygons) {
            transaction.lay_polygon(id, Region { label, is_outside: cut, max_area: 0.0 })?;
        }
        transaction.give_vertices_to_polygons()?;
        Ok(ids)
    }
}

impl<C: Coordinate> Mesh<C> {
    /// Inserts all of `polygons` or none, with their vertices and segments, and returns their ids.
    ///
    /// Each lies over all that came before it: its triangles take its label, or are cut out. What
    /// no polygon covers is outside, unless [`mark_regions`](Self::mark_regions) has marked it, or
    /// the mesh had triangles and has only been cut. Crossings are split in a mesh of doubles, and
    /// refused in one of integers.
    ///
    /// ```
    /// # use delhier::{Location, Mesh, Polygon};
    /// let square = |low: f64, high: f64| [[low, low], [high, low], [high, high], [low, high]];
    /// let mut mesh = Mesh::new();
    /// let rings = vec![square(0.0, 9.0), square(1.0, 2.0)];
    /// let yard = Polygon { rings, label: 7, cut: false };
    /// let shed = Polygon { rings: vec![square(5.0, 6.0)], label: 0, cut: true };
    /// let ids = mesh.insert_polygons([yard, shed])?;
    /// assert_eq!(mesh.locate([5.5, 5.5])?, Location::Outside);
    ///
    /// mesh.remove_polygon(ids[1])?;
    /// assert!(mesh.triangle_labels().eq([7; 8]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn insert_polygons<Rings: IntoIterator<Item: Points<C>>>(
        &mut self,
        polygons: impl IntoIterator<Item = Polygon<Rings>>,
    ) -> Result<Vec<PolygonId>, BatchError> {
        let mut outlines = Outlines { points: Vec::new(), rings: Vec::new(), polygons: Vec::new() };
        for (index, polygon) in polygons.into_iter().enumerate() {
            outlines.push(polygon).map_err(|cause| BatchError::blaming(index, cause))?;
        }
        self.keeping_order(|mesh| mesh.insert_outlines(&outlines))
    }

    fn insert_outlines(&mut self, outlines: &Outlines<C>) -> Result<Vec<PolygonId>, BatchError> {
        let adds = outlines.polygons.iter().any(|polygon| !polygon.cut);
        let has_only_cuts = !adds && !outlines.polygons.is_empty();
        let clears = !self.core.constraints.regions.is_marked
            && (adds || (has_only_cuts && self.view().counts.is_collinear()));
        let batch = Batch::new(&outlines.points)?;
        let attempt = |count: usize, is_trial: bool| {
            self.edit(|transaction| {
                transaction.restart_new_vertices();
                if clears {
                    transaction.clear_background()?;
                }
                let slots = batch.insert(transaction)?;
                let ids = outlines.insert(transaction, &slots, count)?;
                if is_trial { Err(Error::Cancelled.into()) } else { Ok(ids) }
            })
        };
        first_crossing(outlines.polygons.len(), attempt, |&error| error)
    }

    /// Removes a polygon, and uncovers what was under it. Its segments go too, and so do the
    /// vertices that were made for polygons and that no segment needs any more.
    pub fn remove_polygon(&mut self, polygon: PolygonId) -> Result<()> {
        self.edit(|transaction| transaction.remove_polygon(polygon))
    }

    /// The polygon ids, rising.
    pub fn polygon_ids(&self) -> impl Iterator<Item = PolygonId> + Clone {
        self.core.constraints.polygons.iter().map(|(id, _)| id)
    }
}
