//! The dual of an indexed mesh, whether or not that is Delaunay.

use super::edges::Side;
use super::indexed_mesh::IndexedMesh;
use super::table::Table;
use super::vertices::Vertices;
use crate::error::Result;
use crate::geometry::measure;
use crate::support::memory;
use crate::{NONE, Point};

impl IndexedMesh {
    /// The circumcentre of each triangle, and the attributes there. They have no markers.
    pub fn voronoi_vertices(&self) -> Result<Vertices> {
        let (vertices, width) = (&self.vertices, self.vertices.attributes.width);
        let mut points = memory::with_capacity(self.triangles.len())?;
        let mut values = memory::with_capacity(self.triangles.len().saturating_mul(width))?;
        for &corners in &self.triangles {
            let [a, b, c] = vertices.points_at(corners);
            // A mesh that a caller gave may have a degenerate triangle, which has no circle.
            let center = measure::circumcenter([a, b, c]);
            points.push(center.unwrap_or_else(|| measure::centroid([a, b, c])));
            if width > 0 {
                let weights = center.map_or([1.0 / 3.0; 3], |_| weights_of_center([a, b, c]));
                values.extend((0..width).map(|column| vertices.blend(column, corners, weights)));
            }
        }
        Ok(Vertices { points, attributes: Table { width, values }, markers: Vec::new() })
    }

    /// The direction of the Voronoi edge that is dual to `side`, if it is a ray.
    pub fn voronoi_ray(&self, side: Side) -> Option<Point<f64>> {
        let ends = (side.right == NONE).then(|| self.vertices.points_at(side.ends));
        ends.map(|[from, to]| [to[1] - from[1], from[0] - to[0]])
    }
}

/// The barycentric coordinates of the circumcentre: `(1 - cot B cot C) / 2` for the corner `A`.
fn weights_of_center(corners: [Point<f64>; 3]) -> [f64; 3] {
    let cotangents = [0, 1, 2]
        .map(|at| measure::cotangent(corners[(at + 1) % 3], corners[at], corners[(at + 2) % 3]));
    [0, 1, 2].map(|at| (1.0 - cotangents[(at + 1) % 3] * cotangents[(at + 2) % 3]) / 2.0)
}
