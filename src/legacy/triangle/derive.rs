//! From a tiling to the output: markers, dropped vertices, edges, midpoints and the base.

use super::io::{Output, Table, Voronoi};
use super::switches::Switches;
use super::tiling::{self, Side, Tiling, side_of, undirected};
use super::voronoi;
use crate::NONE;
use crate::error::{Error, Result};
use crate::support::memory;
use bytemuck::Pod;
use rustc_hash::FxHashMap;

pub fn output(switches: &Switches, mut tiling: Tiling) -> Result<Output> {
    let (base, edge_count) = (switches.base(), tiling.edge_count());
    let midpoints = if switches.second_order { edge_count } else { 0 };
    if edge_count.max(tiling.vertices.len() + midpoints) >= i32::MAX as usize {
        return Err(Error::TooManyPoints);
    }
    for piece in tiling.pieces.iter().filter(|piece| piece.is_boundary()) {
        piece.ends.into_iter().for_each(|end| tiling.vertices.mark(end, 1));
    }
    if !tiling.is_dropped.is_empty() {
        drop_vertices(&mut tiling)?;
    }

    let (mut edges, mut edge_markers, mut dual) = (Vec::new(), Vec::new(), Voronoi::default());
    if switches.edges || switches.second_order {
        edges = memory::with_capacity(edge_count)?;
        tiling::edges(&tiling.triangles, &tiling.neighbors).for_each(|side| edges.push(side.ends));
        edge_markers = markers_of(&tiling, &edges)?;
    }
    if switches.voronoi {
        dual = voronoi::dual(&tiling, base)?;
    }
    let triangle_count = tiling.triangles.len();
    let triangles = if switches.second_order {
        let values = renumber(add_midpoints(&mut tiling, &edge_markers)?, base).into_flattened();
        Table { width: 6, values }
    } else {
        Table { width: 3, values: renumber(tiling.triangles, base).into_flattened() }
    };
    Ok(Output {
        points: tiling.vertices.points,
        point_attributes: tiling.vertices.attributes,
        point_markers: tiling.vertices.markers,
        triangle_count,
        triangles,
        triangle_attributes: tiling.triangle_attributes,
        neighbors: renumber(tiling.neighbors, base),
        segment_count: tiling.pieces.len(),
        segments: renumber(memory::collect(tiling.pieces.iter().map(|piece| piece.ends))?, base),
        segment_markers: memory::collect(tiling.pieces.iter().map(|piece| piece.final_marker()))?,
        edge_count,
        edges: renumber(edges, base),
        edge_markers,
        voronoi: dual,
        is_flat: tiling.is_flat,
        remarks: tiling.remarks,
    })
}

/// Counts from `base`, in place. `NONE` becomes -1.
pub fn renumber<const N: usize>(mut rows: Vec<[u32; N]>, base: i32) -> Vec<[i32; N]>
where
    [u32; N]: Pod,
    [i32; N]: Pod,
{
    if base != 0 {
        rows.iter_mut().flatten().for_each(|number| *number += u32::from(*number != NONE));
    }
    bytemuck::cast_vec(rows)
}

fn drop_vertices(tiling: &mut Tiling) -> Result<()> {
    let numbers = tiling.vertices.drop_some(&tiling.is_dropped)?;
    let ends = tiling.pieces.iter_mut().flat_map(|piece| &mut piece.ends);
    let mentions = tiling.triangles.iter_mut().flatten().chain(ends);
    mentions.for_each(|vertex| *vertex = numbers[*vertex as usize]);
    Ok(())
}

fn markers_of(tiling: &Tiling, edges: &[[u32; 2]]) -> Result<Vec<i32>> {
    // Most edges touch no piece, which spares them the hash table.
    let mut is_on_piece = memory::zeroed::<bool>(tiling.vertices.len())?;
    let mut marker_of = FxHashMap::default();
    marker_of.try_reserve(tiling.pieces.len())?;
    for piece in &tiling.pieces {
        piece.ends.into_iter().for_each(|end| is_on_piece[end as usize] = true);
        marker_of.entry(undirected(piece.ends)).or_insert(piece.final_marker());
    }
    memory::collect(edges.iter().map(|&ends| {
        let may_be_piece = ends.iter().all(|&end| is_on_piece[end as usize]);
        may_be_piece.then(|| marker_of.get(&undirected(ends)).copied()).flatten().unwrap_or(0)
    }))
}

/// Adds a vertex in the middle of each edge, and returns the six nodes of each triangle.
fn add_midpoints(tiling: &mut Tiling, edge_markers: &[i32]) -> Result<Vec<[u32; 6]>> {
    let Tiling { vertices, triangles, neighbors, .. } = tiling;
    let mut nodes =
        memory::collect(triangles.iter().map(|&[a, b, c]| [a, b, c, NONE, NONE, NONE]))?;
    for (side, &marker) in tiling::edges(triangles, neighbors).zip(edge_markers) {
        let Side { ends: [from, to], left, corner, right } = side;
        let ([a, b], middle) = (vertices.points_at(side.ends), vertices.len() as u32);
        let point = [0, 1].map(|axis| a[axis].midpoint(b[axis]));
        vertices.push(point, marker, [from, to, NONE], [0.5, 0.5, 0.0])?;
        nodes[left as usize][3 + corner] = middle;
        let beyond = triangles.get(right as usize).copied();
        let facing =
            beyond.and_then(|corners| (0..3).find(|&at| side_of(corners, at) == [to, from]));
        facing.into_iter().for_each(|corner| nodes[right as usize][3 + corner] = middle);
    }
    Ok(nodes)
}
