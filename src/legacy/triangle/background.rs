//! Finding what the given triangles carried, for those that replace them.

use crate::error::Result;
use crate::indexed::{Builder, IndexedMesh, Table, side_of};
use crate::support::memory;
use crate::{Coordinate, Crossings, Location, Mesh, NONE, Point, Segment};

const CENTROID: [f64; 3] = [1.0 / 3.0; 3];

/// The old triangles, in a form that can be searched.
pub struct BackgroundMesh {
    mesh: Mesh<f64>,
    /// By triangle id: its index in the input, or `NONE`.
    index_of: Vec<u32>,
}

impl BackgroundMesh {
    pub fn new(old: &IndexedMesh, builder: &Builder) -> Result<Self> {
        let (mut mesh, id) =
            (builder.mesh.try_clone()?, |vertex: u32| builder.id_of[vertex as usize]);
        let mut edges = memory::with_capacity(old.edge_count())?;
        let sides = old.edges();
        edges.extend(sides.map(|side| Segment { ends: side.ends.map(id), marker: 0 }));
        mesh.insert_segments(edges.into_iter(), Crossings::Refuse).map_err(|error| error.cause)?;
        let mut index_of = memory::collect((0..mesh.triangle_id_limit()).map(|_| NONE))?;
        for (index, &corners) in (0..).zip(&old.triangles) {
            let [a, b, c] = old.vertices.points_at(corners);
            // A vertex on a side divides the triangle, and each part keeps a whole side.
            for corner in (0..3).filter(|_| f64::orient(a, b, c).is_gt()) {
                let beside = mesh.edge_triangles(side_of(corners, corner).map(id))?;
                if let Some(place) = beside.and_then(|[left, _]| index_of.get_mut(left as usize)) {
                    *place = index;
                }
            }
        }
        Ok(Self { mesh, index_of })
    }

    /// The old triangle under a weighted mean of three points.
    fn under(&self, points: [Point<f64>; 3], weights: [f64; 3]) -> Option<usize> {
        let mean = [0, 1].map(|axis| (0..3).map(|at| points[at][axis] * weights[at]).sum());
        let triangle = match self.mesh.locate(mean).ok()? {
            Location::InTriangle { triangle, .. } => triangle,
            Location::OnEdge { triangle, .. } | Location::OnVertex { triangle, .. } => triangle?,
            Location::Outside => return None,
        };
        Some(self.index_of[triangle as usize]).filter(|&index| index != NONE).map(|at| at as usize)
    }

    /// For each row of `mesh`, the least limit found under it, since it may span several.
    pub fn area_limits(&self, mesh: &Mesh<f64>, old_limits: &[f64]) -> Result<Vec<f64>> {
        const SAMPLES: [[f64; 3]; 4] =
            [CENTROID, [0.8, 0.1, 0.1], [0.1, 0.8, 0.1], [0.1, 0.1, 0.8]];
        let mut limits = memory::with_capacity(mesh.triangle_count())?;
        for [a, b, c] in mesh.triangles() {
            let points = [mesh.point(a)?, mesh.point(b)?, mesh.point(c)?];
            let found = SAMPLES.iter().filter_map(|&weights| self.under(points, weights));
            let found = found.map(|index| old_limits[index]).filter(|&limit| limit > 0.0);
            limits.push(found.fold(f64::INFINITY, f64::min));
        }
        Ok(limits)
    }

    pub fn attributes(&self, new: &IndexedMesh, old: &Table<Vec<f64>>) -> Result<Table<Vec<f64>>> {
        let length = new.triangles.len().saturating_mul(old.width);
        let (mut values, mut index) = (memory::with_capacity(length)?, 0);
        for corners in &new.triangles {
            let points = new.vertices.points_at(*corners);
            // Rounding can put the centroid of a sliver outside; the last row is near.
            index = self.under(points, CENTROID).unwrap_or(index);
            values.extend_from_slice(old.row(index));
        }
        Ok(Table { width: old.width, values })
    }
}
