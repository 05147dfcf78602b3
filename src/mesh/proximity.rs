//! The vertices near a point. Segments do not block the view, and regions do not matter.

use super::lifecycle::Mesh;
use crate::edit::VertexId;
use crate::error::{BatchError, Error, Result};
use crate::geometry::{Coordinate, Point, Points, Rectangle, as_doubles, check_point, measure};
use crate::queries::Nearby;
use crate::topology::INFINITE;

/// Which vertices a search wants.
#[derive(Clone, Copy)]
enum Reach {
    Count(usize),
    Radius(f64),
}

impl<C: Coordinate> Mesh<C> {
    /// The `k` vertices nearest to `point`, or all if there are fewer, nearest first. Ties go as
    /// in [`nearest`](Self::nearest).
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// assert_eq!(mesh.k_nearest([3.5, 0.5], 2)?, [1, 4]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn k_nearest(&self, point: Point<C>, k: usize) -> Result<Vec<VertexId>> {
        self.gather_one(point, Reach::Count(k))
    }

    /// [`k_nearest`](Self::k_nearest) for a batch, reported as by
    /// [`locate_many`](Self::locate_many). An error from `report` ends it.
    pub fn k_nearest_many(
        &self,
        points: &(impl Points<C> + ?Sized),
        k: usize,
        report: impl Fn(usize, &[VertexId]) -> Result<()> + Sync,
    ) -> Result<(), BatchError> {
        self.gather_many(points, Reach::Count(k), &report)
    }

    /// The vertices no farther from `point` than `radius`, by rising id.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// assert_eq!(mesh.within_radius([2.0, 0.0], 2.0)?, [0, 1, 4]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn within_radius(&self, point: Point<C>, radius: f64) -> Result<Vec<VertexId>> {
        self.gather_one(point, Reach::radius(radius)?)
    }

    /// [`within_radius`](Self::within_radius) for a batch, reported as by
    /// [`k_nearest_many`](Self::k_nearest_many).
    pub fn within_radius_many(
        &self,
        points: &(impl Points<C> + ?Sized),
        radius: f64,
        report: impl Fn(usize, &[VertexId]) -> Result<()> + Sync,
    ) -> Result<(), BatchError> {
        self.gather_many(points, Reach::radius(radius)?, &report)
    }

    /// The vertices in `bounds`, by rising id.
    ///
    /// ```
    /// # use delhier::{Mesh, Rectangle};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// let right_half = Rectangle { low: [2.0, 0.0], high: [4.0, 4.0] };
    /// assert_eq!(mesh.within_box(right_half)?, [1, 2, 4]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn within_box(&self, bounds: Rectangle<C>) -> Result<Vec<VertexId>> {
        bounds.check()?;
        let (low, high) = (as_doubles(bounds.low), as_doubles(bounds.high));
        let middle = [0, 1].map(|axis| C::from_double(low[axis].midpoint(high[axis])));
        let (mut view, mut nearby) = (self.view(), Nearby::default());
        if let Some(start) = self.finite_edge_at(self.position(middle, INFINITE)) {
            nearby.in_rectangle(view, start, bounds)?;
        } else if self.vertex_count() > 0 {
            // No triangle is known to meet the box, but a disk needs none.
            let corners = bounds.corners().into_iter().map(as_doubles);
            let radius = measure::reach(as_doubles(middle), corners);
            let nearest;
            (view, nearest) = self.find_nearest(middle, &mut nearby)?;
            nearby.in_disk(view, (middle, nearest), radius)?;
            nearby.found.retain(|&slot| bounds.holds(view.point(slot)));
        }
        nearby.found.iter_mut().for_each(|slot| *slot = view.label(*slot));
        nearby.found.sort_unstable();
        Ok(nearby.found)
    }

    fn gather_one(&self, point: Point<C>, reach: Reach) -> Result<Vec<VertexId>> {
        check_point(point)?;
        let mut nearby = Nearby::default();
        self.gather(point, reach, &mut nearby)?;
        Ok(nearby.found)
    }

    fn gather_many(
        &self,
        points: &(impl Points<C> + ?Sized),
        reach: Reach,
        report: &(dyn Fn(usize, &[VertexId]) -> Result<()> + Sync),
    ) -> Result<(), BatchError> {
        Self::check_points(points)?;
        Ok(self.core.hierarchy.answer_each(points, |index, point, nearby: &mut Nearby| {
            self.gather(point, reach, nearby)?;
            report(index, &nearby.found)
        })?)
    }

    /// Leaves ids in `nearby.found`.
    fn gather(&self, point: Point<C>, reach: Reach, nearby: &mut Nearby) -> Result<()> {
        if self.vertex_count() == 0 {
            return Ok(());
        }
        let (view, nearest) = self.find_nearest(point, nearby)?;
        match reach {
            Reach::Count(k) => nearby.first_few(view, (point, nearest), k)?,
            Reach::Radius(radius) => nearby.in_disk(view, (point, nearest), radius)?,
        }
        self.indexes.charge_triangles(&self.core.hierarchy, nearby.take_excess());
        nearby.found.iter_mut().for_each(|slot| *slot = view.label(*slot));
        if let Reach::Radius(_) = reach {
            nearby.found.sort_unstable();
        }
        Ok(())
    }
}

impl Reach {
    fn radius(radius: f64) -> Result<Self> {
        (radius >= 0.0).then_some(Self::Radius(radius)).ok_or(Error::BadOption)
    }
}
