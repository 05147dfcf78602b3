//! From an indexed mesh to the lists that Triangle's callers know.

use super::io::{Output, Voronoi};
use super::switches::Switches;
use crate::NONE;
use crate::error::Result;
use crate::indexed::{IndexedMesh, Table, Vertices};
use crate::support::memory;
use bytemuck::Pod;

pub fn of(switches: &Switches, mesh: IndexedMesh) -> Result<Output> {
    let (base, edge_count, triangle_count) =
        (switches.base(), mesh.edge_count(), mesh.triangles.len());
    let (mut edges, mut edge_markers) = (Vec::new(), Vec::new());
    if switches.edges || switches.second_order {
        edges = memory::with_capacity(edge_count)?;
        mesh.edges().for_each(|side| edges.push(side.ends));
        edge_markers = mesh.edge_markers()?;
    }
    let voronoi = if switches.voronoi { dual(&mesh, base)? } else { Voronoi::default() };
    let triangles = match &mesh.midpoints {
        Some(midpoints) => {
            let rows = mesh.triangles.iter().zip(midpoints);
            let nodes = memory::collect(rows.map(|(&[a, b, c], &[d, e, f])| [a, b, c, d, e, f]))?;
            Table { width: 6, values: renumber(nodes, base).into_flattened() }
        }
        None => Table { width: 3, values: renumber(mesh.triangles, base).into_flattened() },
    };
    let subsegments = mesh.subsegments.iter();
    Ok(Output {
        points: mesh.vertices.points,
        point_attributes: mesh.vertices.attributes,
        point_markers: mesh.vertices.markers,
        triangle_count,
        triangles,
        triangle_attributes: mesh.triangle_attributes,
        neighbors: renumber(mesh.neighbors, base),
        segment_count: subsegments.len(),
        segments: renumber(memory::collect(subsegments.clone().map(|it| it.ends))?, base),
        segment_markers: memory::collect(subsegments.map(|it| it.final_marker()))?,
        edge_count,
        edges: renumber(edges, base),
        edge_markers,
        voronoi,
        is_flat: mesh.is_collinear,
        remarks: mesh.remarks,
    })
}

fn dual(mesh: &IndexedMesh, base: i32) -> Result<Voronoi> {
    let Vertices { points, attributes: point_attributes, .. } = mesh.voronoi_vertices()?;
    let mut edges = memory::with_capacity(mesh.edge_count())?;
    let mut directions = memory::with_capacity(mesh.edge_count())?;
    for side in mesh.edges() {
        edges.push([side.left, side.right]);
        directions.push(mesh.voronoi_ray(side).unwrap_or_default());
    }
    Ok(Voronoi { points, point_attributes, edges: renumber(edges, base), directions })
}

/// Counts from `base`, in place. `NONE` becomes -1.
fn renumber<const N: usize>(mut rows: Vec<[u32; N]>, base: i32) -> Vec<[i32; N]>
where
    [u32; N]: Pod,
    [i32; N]: Pod,
{
    if base != 0 {
        rows.iter_mut().flatten().for_each(|number| *number += u32::from(*number != NONE));
    }
    bytemuck::cast_vec(rows)
}
