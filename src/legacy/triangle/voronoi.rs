//! The switch `v`: the dual of the tiling, whether or not that is Delaunay.

use super::derive::renumber;
use super::io::{Table, Voronoi};
use super::tiling::{self, Tiling};
use crate::error::Result;
use crate::geometry::measure;
use crate::support::memory;
use crate::{NONE, Point};

pub fn dual(tiling: &Tiling, base: i32) -> Result<Voronoi> {
    let (vertices, width) = (&tiling.vertices, tiling.vertices.attributes.width);
    let mut points = memory::with_capacity(tiling.triangles.len())?;
    let mut values = memory::with_capacity(tiling.triangles.len().saturating_mul(width))?;
    for &corners in &tiling.triangles {
        let [a, b, c] = vertices.points_at(corners);
        // Only `r` can bring a flat triangle, which has no circle.
        let center = measure::circumcenter([a, b, c]);
        points.push(center.unwrap_or_else(|| measure::centroid([a, b, c])));
        if width > 0 {
            let weights = center.map_or([1.0 / 3.0; 3], |_| weights_of_center([a, b, c]));
            values.extend((0..width).map(|column| vertices.blend(column, corners, weights)));
        }
    }

    let mut edges = memory::with_capacity(tiling.edge_count())?;
    let mut directions = memory::zeroed::<Point<f64>>(tiling.edge_count())?;
    for (side, direction) in
        tiling::edges(&tiling.triangles, &tiling.neighbors).zip(&mut directions)
    {
        edges.push([side.left, side.right]);
        if side.right == NONE {
            let [from, to] = vertices.points_at(side.ends);
            *direction = [to[1] - from[1], from[0] - to[0]];
        }
    }
    let (edges, point_attributes) = (renumber(edges, base), Table { width, values });
    Ok(Voronoi { points, point_attributes, edges, directions })
}

/// The barycentric coordinates of the circumcentre: `(1 - cot B cot C) / 2` for the corner `A`.
fn weights_of_center(corners: [Point<f64>; 3]) -> [f64; 3] {
    let cotangents = [0, 1, 2]
        .map(|at| measure::cotangent(corners[(at + 1) % 3], corners[at], corners[(at + 2) % 3]));
    [0, 1, 2].map(|at| (1.0 - cotangents[(at + 1) % 3] * cotangents[(at + 2) % 3]) / 2.0)
}
