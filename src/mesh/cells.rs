//! Voronoi cells. They are read off the Delaunay triangulation, so a mesh with segments has none.

use super::boundary::Rings;
use super::lifecycle::Mesh;
use super::overlay::Overlay;
use crate::edit::VertexId;
use crate::error::{Error, Result};
use crate::geometry::{Coordinate, Point, Points, Rectangle, check_point, measure};
use crate::queries::{CellBuilder, Centers, Diagram};
use crate::support::{memory, parallel};
use rustc_hash::FxHashMap;

/// The part of a box that is nearer to one vertex than to any other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell<Corners> {
    /// A convex polygon, counterclockwise from the first corner by x and then y. There are no
    /// corners if the part has no area.
    pub corners: Corners,
    /// The area within them.
    pub area: f64,
}

impl<C: Coordinate> Mesh<C> {
    /// The Voronoi cell of `vertex` within `bounds`. It is strictly convex.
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
        let (centers, slot) =
            (Centers { view: self.view(), bounds, merges: true }, self.core.ids.slot(vertex)?);
        let (mut builder, mut known) = (CellBuilder::default(), FxHashMap::default());
        let corners = builder.corners(centers, slot, |edge| centers.one(edge, &mut known))?;
        Ok(Cell { area: measure::area(corners.iter().copied()), corners: memory::copy(corners)? })
    }

    /// Calls `report` with each vertex and its cell, in any order and on any of the mesh's
    /// threads. An error from `report` ends it.
    ///
    /// Neighbours share their corners bit for bit. Where rounding leaves no convex cells that do,
    /// they are convex only up to that rounding, and differ by as much from those of
    /// [`voronoi_cell`](Self::voronoi_cell).
    pub fn voronoi_cells(
        &self,
        bounds: Rectangle<f64>,
        report: impl Fn(VertexId, Cell<&[Point<f64>]>) -> Result<()> + Sync,
    ) -> Result<()> {
        bounds.check().and(self.require_delaunay())?;
        let threads = self.core.hierarchy.options.thread_count();
        let report = |site, corners: &[Point<f64>]| {
            report(site, Cell { corners, area: measure::area(corners.iter().copied()) })
        };
        let diagram = Diagram::new(self.view(), bounds, threads)?;
        if diagram.is_coverage() {
            return parallel::for_each(threads, diagram.stretches.iter(), |cells| {
                cells.iter().try_for_each(|(site, corners)| report(site, corners))
            });
        }
        let mut overlay = Overlay::new(&diagram, &[])?;
        overlay.simplify(self.vertex_id_limit())?;
        let mut parts = overlay.parts()?.into_iter().peekable();
        self.core.ids.iter().try_for_each(|(site, _)| match parts.next_if(|part| part.0 == site) {
            Some((_, rings)) => report(site, &rings[0]),
            None => report(site, &[]),
        })
    }

    /// The Voronoi cells within a polygon, whose `rings` are as in
    /// [`insert_polygons`](Self::insert_polygons). A cell may fall into several parts, or none.
    /// Each comes with its vertex, by rising id. They cover the polygon, and share their corners
    /// bit for bit.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[1, 1], [3, 1]])?;
    /// let parts = mesh.voronoi_cells_within([[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]])?;
    /// assert_eq!(parts[1], (1, vec![vec![[2.0, 0.0], [4.0, 0.0], [2.0, 2.0]]]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn voronoi_cells_within(
        &self,
        rings: impl IntoIterator<Item: Points<f64>>,
    ) -> Result<Vec<(VertexId, Rings<Point<f64>>)>> {
        self.require_delaunay()?;
        let mut clip = Vec::new();
        for ring in rings {
            let points = memory::collect((0..ring.count()).map(|index| ring.at(index)))?;
            points.iter().try_for_each(|&point| check_point(point))?;
            memory::push(&mut clip, points)?;
        }
        let bounds = Rectangle::around(clip.iter().flatten().copied());
        if bounds.check().is_err() {
            return Ok(Vec::new());
        }
        // With one more ring around it, the polygon turns into what must be cut away.
        memory::push(&mut clip, memory::copy(&bounds.corners())?)?;
        let threads = self.core.hierarchy.options.thread_count();
        Overlay::new(&Diagram::new(self.view(), bounds, threads)?, &clip)?.parts()
    }

    pub(super) fn require_delaunay(&self) -> Result<()> {
        (self.segment_count() == 0).then_some(()).ok_or(Error::HasSegments)
    }
}
