//! Voronoi cells within any polygon. They are overlaid with it in a second mesh, whose exact
//! decisions make the pieces fit together however the corners were rounded.

use super::boundary::Rings;
use super::lifecycle::Mesh;
use super::polygons::Polygon;
use crate::edit::VertexId;
use crate::error::Result;
use crate::geometry::{Coordinate, Point, Points, Rectangle, check_point};
use crate::queries::{NO_CLASS, boundaries};
use crate::support::memory;
use crate::topology::{HalfEdge, Topology};
use std::sync::{Mutex, PoisonError};

/// The label of what rounding has left between cells. As a class it is `NO_CLASS`.
const GAP: i32 = -1;

impl<C: Coordinate> Mesh<C> {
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
        let (mut clip, mut bounds) =
            (Vec::new(), Rectangle { low: [f64::MAX; 2], high: [f64::MIN; 2] });
        for ring in rings {
            let points = memory::collect((0..ring.count()).map(|index| ring.at(index)))?;
            for &point in &points {
                check_point(point)?;
                bounds.low = [0, 1].map(|axis| bounds.low[axis].min(point[axis]));
                bounds.high = [0, 1].map(|axis| bounds.high[axis].max(point[axis]));
            }
            memory::push(&mut clip, points)?;
        }
        if bounds.check().is_err() {
            return Ok(Vec::new());
        }
        let cells = Mutex::new(memory::with_capacity(self.vertex_count() + 1)?);
        self.voronoi_cells(bounds, |vertex, cell| {
            let cell = (vertex as i32, [memory::copy(cell.corners)?]);
            memory::push(&mut *cells.lock().unwrap_or_else(PoisonError::into_inner), cell)
        })?;
        let mut cells = cells.into_inner().unwrap_or_else(PoisonError::into_inner);
        cells.push((GAP, [memory::copy(&bounds.corners())?]));
        cells.sort_unstable_by_key(|&(label, _)| label);

        // With one more ring around it, the polygon turns into what must be cut away.
        memory::push(&mut clip, memory::copy(&bounds.corners())?)?;
        let cells = cells.iter().map(|(label, ring)| Polygon {
            rings: &ring[..],
            label: *label,
            cut: false,
        });
        let mut overlay = Mesh::new();
        let beyond = Polygon { rings: &clip[..], label: GAP, cut: true };
        overlay.insert_polygons(cells.chain([beyond])).map_err(|error| error.cause)?;
        boundaries(overlay.view(), &overlay.labels_without_gaps()?, |slot| {
            overlay.view().point(slot)
        })
    }

    /// The label of each triangle id. One in a gap takes that of a neighbour.
    fn labels_without_gaps(&self) -> Result<Vec<u32>> {
        let (ids, core) = (0..self.triangle_id_limit() as u32, &self.core);
        let label = |id| if core.is_listed(id) { core.constraints.region(id).label } else { GAP };
        let mut labels = memory::collect(ids.clone().map(|id| label(id) as u32))?;
        let mut filled = Vec::new();
        for id in ids.filter(|&id| label(id) != GAP) {
            let mut next = Some(id);
            while let Some(triangle) = next {
                for side in HalfEdge::first_of(triangle).and_following() {
                    let beyond = core.links().twin(side).triangle();
                    if labels[beyond as usize] == NO_CLASS && core.is_listed(beyond) {
                        labels[beyond as usize] = labels[triangle as usize];
                        memory::push(&mut filled, beyond)?;
                    }
                }
                next = filled.pop();
            }
        }
        Ok(labels)
    }
}
