//! Voronoi cells. They are read off the Delaunay triangulation, so a mesh with segments has none.

use super::lifecycle::Mesh;
use crate::edit::VertexId;
use crate::error::{Error, Result};
use crate::geometry::{Coordinate, Point, Rectangle, measure};
use crate::queries::{CellBuilder, Centers};
use crate::support::{memory, parallel};
use crate::topology::Slot;
use rustc_hash::FxHashMap;

/// The part of a box that is nearer to one vertex than to any other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell<Corners> {
    /// A strictly convex polygon, counterclockwise from the first corner by x and then y. There
    /// are no corners if the part has no area.
    pub corners: Corners,
    /// The area within them.
    pub area: f64,
}

impl<C: Coordinate> Mesh<C> {
    /// The Voronoi cell of `vertex` within `bounds`.
    ///
    /// ```
    /// # use delhier::{Mesh, Rectangle};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// let cell = mesh.voronoi_cell(4, Rectangle { low: [0.0, 0.0], high: [4.0, 4.0] })?;
    /// assert_eq!(cell.corners, [[0.0, 2.0], [2.0, 0.0], [4.0, 2.0], [2.0, 4.0]]);
    /// assert_eq!(cell.area, 8.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn voronoi_cell(
        &self,
        vertex: VertexId,
        bounds: Rectangle<f64>,
    ) -> Result<Cell<Vec<Point<f64>>>> {
        bounds.check().and(self.require_delaunay())?;
        let (centers, slot) = (Centers { view: self.view(), bounds }, self.core.ids.slot(vertex)?);
        let (mut builder, mut known) = (CellBuilder::default(), FxHashMap::default());
        let corners = builder.corners(centers, slot, |edge| centers.one(edge, &mut known))?;
        Ok(Cell { area: measure::area(corners.iter().copied()), corners: memory::copy(corners)? })
    }

    /// Calls `report` with each vertex and its cell, in any order and on any of the mesh's
    /// threads. An error from `report` ends it.
    pub fn voronoi_cells(
        &self,
        bounds: Rectangle<f64>,
        report: impl Fn(VertexId, Cell<&[Point<f64>]>) -> Result<()> + Sync,
    ) -> Result<()> {
        const SHARE: usize = 4096;
        bounds.check().and(self.require_delaunay())?;
        let (view, threads) = (self.view(), self.core.hierarchy.options.thread_count());
        let centers = Centers { view, bounds };
        let all = centers.all(threads)?;
        parallel::for_each(threads, (0..view.vertices.len()).step_by(SHARE), |start| {
            let mut builder = CellBuilder::default();
            for slot in (start as Slot..).take(SHARE).filter(|&slot| view.is_live(slot)) {
                let corners =
                    builder.corners(centers, slot, |edge| Ok(all[edge.triangle() as usize]))?;
                report(
                    view.label(slot),
                    Cell { corners, area: measure::area(corners.iter().copied()) },
                )?;
            }
            Ok(())
        })
    }

    pub(super) fn require_delaunay(&self) -> Result<()> {
        (self.segment_count() == 0).then_some(()).ok_or(Error::HasSegments)
    }
}
